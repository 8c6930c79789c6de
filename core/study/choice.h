// The study that the settings have open in the panel.
#pragma once

#include "core/study/table.h"

namespace switchplane {

/// A map's colourings, as the command line and workspace files spell them. The second is `coloursByEquilibria`.
inline constexpr std::array<std::string_view, 2> colouringNames{"attractors", "equilibria"};

/// The rows of the table that the panel can show.
[[nodiscard]] std::vector<const Study*> panelStudies();
/// What `StudyChoice::name` may be: `StudyChoice::none`, and then the names of those rows.
[[nodiscard]] std::vector<std::string> choiceNames();

/// Null if none is open.
[[nodiscard]] const Study* chosenStudy(const Settings& settings);
/// Whether the open study draws a plot of its own. If not, its figure is the portrait.
[[nodiscard]] bool hasStudyPlot(const Settings& settings);
/// Whether the open study gives an article.
[[nodiscard]] bool hasArticle(const Settings& settings);
/// Whether the open study is a map, which has a choice of colourings.
[[nodiscard]] bool hasColourings(const Settings& settings);
/// How many parameters the open study varies; none if the model has too few.
[[nodiscard]] std::size_t variedCount(const Settings& settings);

/// Runs the open study. A slow one gives `preview` a coarse result first.
[[nodiscard]] StudyResult computeStudy(const ModelPtr& model, const Settings& settings,
                                       const std::stop_token& stop = {}, Progress* progress = nullptr,
                                       const std::function<void(StudyResult)>& preview = {});

/// The row of the table that gives an article.
[[nodiscard]] const Study& articleStudy();
/// Runs that study, whether or not it is open.
[[nodiscard]] StudyResult deriveArticle(const ModelPtr& model, Settings settings, const std::stop_token& stop = {},
                                        Progress* progress = nullptr);

/// The settings with all that does not affect the study wiped, so that equal results have equal keys.
[[nodiscard]] Settings studyKey(Settings settings);
/// The same for an article, whether or not its study is open. Of the parameters it keeps only the signs.
[[nodiscard]] Settings articleKey(const Settings& settings);

/// As `plotName`, for the open study's plot: "branch: sigma, I".
[[nodiscard]] std::string studyPlotName(const Model& model, const Settings& settings);

} // namespace switchplane
