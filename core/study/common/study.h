// What every study is given, what it returns, and its row in the table of studies.
#pragma once

#include "core/scene/csv.h"
#include "core/study/common/arguments.h"
#include "core/study/common/article.h"
#include "core/study/common/checks.h"

namespace switchplane {

/// The three texts are made on demand, since a map's run to megabytes.
struct StudyResult {
    /// Empty unless the job wanted one.
    Scene scene{};
    std::function<void(const Csv::Sink&)> csv{};
    std::function<std::string()> json{};
    /// What the subcommand prints for a person.
    std::function<std::string()> report{};
    /// What is uncertain or left out. The subcommand warns of each.
    std::vector<std::string> caveats{};
    /// A remark to show beside the scene. The report and the JSON have it already.
    std::string note{};
    std::vector<Finding> findings{};
    /// Null unless the result is one.
    ArticlePtr article{};
    /// Why there is no result; all else is then empty.
    std::string refusal{};

    void addCaveat(const std::string& caveat);
    [[nodiscard]] std::string wholeCsv() const;
    /// The caveats and the note, as one paragraph.
    [[nodiscard]] std::string remarks() const;
};

/// A study applies its arguments to the model and the settings, so that a figure can carry what it shows.
struct StudyJob {
    ModelPtr model;
    Settings settings;
    /// The window gives none: its choices are in the settings.
    StudyArguments arguments{};
    bool wantsScene = false;
    std::stop_token stop{};
    Progress* progress = nullptr;
    /// If there is one, a slow study hands it a coarse result first.
    std::function<void(StudyResult)> preview{};
};

/// Throws `InputError` for a bad argument.
using StudyFunction = StudyResult(StudyJob& job);

struct Study {
    /// Where the window shows the result.
    enum class Display {
        /// Always, beside the portrait. It has no figure of its own.
        SidePanel,
        /// In the portrait, as the first of `layers`.
        Layer,
        /// In the study panel, as its scene.
        Plot,
        /// In the study panel, as its findings. Its figure is the portrait.
        Verdicts,
        /// In the study panel, as its article. That depends on the parameters' signs alone. Its figure is the portrait.
        Article
    };

    /// Of the subcommand, and in `figure --study` and workspace files. Scripts and saved files rely on it.
    std::string name;
    StudyFunction* run = nullptr;
    /// For `--help`: what the subcommand does, and what `-o` writes.
    std::string summary;
    std::string outputHelp = "Write the data as CSV or JSON, or the picture as a figure";
    std::vector<StudyOption> options{};
    Display display = Display::Plot;
    /// Switched on when the study opens.
    std::vector<Layer> layers{};

    // The rest is for a study in the panel.
    /// A `phrase`, for the menu and the panel.
    std::string title{};
    /// Such as "F5".
    std::string key{};
    /// How many parameters the panel lets the user choose. They run over the ranges of their sliders.
    std::size_t variedCount = 0;
    bool showsVariable = false;

    [[nodiscard]] bool isInPanel() const { return display != Display::SidePanel && display != Display::Layer; }
    /// Makes it the open study, if it is one for the panel, and switches on its layers.
    void open(Settings& settings) const;
};

/// The job's portrait, for print. Throws `InputError` if this layer has no meaning for it.
[[nodiscard]] PortraitPtr portraitShowing(Layer layer, const StudyJob& job);

} // namespace switchplane
