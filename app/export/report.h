// What a report says: the model, its derived formulas with their present values, a Lyapunov function and a portrait.
#pragma once

#include "app/document/workspace.h"
#include "app/export/picture.h"
#include "core/study/common/article.h"

namespace switchplane {

struct Report {
    struct Parameter {
        Formula name;
        RichText value;
        RichText meaning;
    };

    RichText title;
    RichText byline;
    /// In the order of the page: the model, the table of its parameters, the results, and the figure.
    std::vector<Passage> model;
    RichText tableCaption;
    std::array<RichText, 3> tableHeads;
    /// Empty if the model lists them in a line.
    std::vector<Parameter> parameters;
    std::vector<Passage> results;
    Picture portrait;
    FigureOptions figure;
    RichText figureCaption;
    /// For the passages of both parts.
    std::vector<Reading> readings;

    /// Empty if it has none.
    [[nodiscard]] std::string readingOf(const Passage& passage) const;
};

/// Searches for a Lyapunov function and computes the portrait, so it is not for the GUI thread.
[[nodiscard]] Report reportOf(const ModelPtr& model, const Settings& settings, const Article& article,
                              const std::stop_token& stop = {}, Progress* progress = nullptr);

/// What stands in the margin beside a passage.
[[nodiscard]] std::string markOf(Rigour rigour);

struct ReportFile {
    std::string bytes;
    std::vector<std::string> warnings;
};

/// Whether it ends in .pdf or .tex.
[[nodiscard]] bool isReportPath(const std::string& path);
/// Throws `InputError` for any other.
void checkReportPath(const std::string& path);
/// In the format of the path's suffix. Throws `InputError` for a report that cannot be made.
[[nodiscard]] ReportFile reportFile(const Report& report, const std::string& path);

} // namespace switchplane
