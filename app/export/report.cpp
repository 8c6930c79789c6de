#include "app/export/report.h"

#include "app/document/files.h"
#include "app/export/figure.h"
#include "app/export/report_pdf.h"
#include "app/export/report_tex.h"
#include "app/paint/reading_text.h"
#include "core/expr/number.h"
#include "core/expr/words.h"
#include "core/model/edit.h"
#include "core/model/formula_sheet.h"
#include "core/model/reader.h"
#include "core/model/statement.h"
#include "core/scene/backdrop.h"
#include "core/scene/ticks.h"
#include "core/study/common/article_parts.h"
#include "core/study/common/lyapunov_section.h"

namespace switchplane {
namespace {

Passage displayed(Formula left, const Formula& right) {
    return {Passage::Kind::Display, {}, relation(std::move(left), "=", right)};
}

/// Between whole statements.
Formula wideComma() {
    return {Formula::Kind::Row, "", {{Formula::Kind::Comma}, {Formula::Kind::Upright, "\u2009"}}};
}

/// Empty if the model has none.
Formula domainFormula(const Model& model) {
    // Of syntax: several lines of the page.
    int nodes = 400;
    Formula list;
    for (const Statement& statement : parseStatements(model.source)) {
        for (std::size_t i = 0; statement.kind == Statement::Kind::Domain && i < statement.expressions.size(); ++i) {
            if (!list.isEmpty())
                list.append(wideComma());
            list.append(formulaOf(statement.expressions[i], {}, nodes));
        }
    }
    return list;
}

std::vector<Passage> modelPassages(const Portrait& portrait) {
    using Kind = Passage::Kind;
    const Model& model = *portrait.model;
    std::vector<Passage> passages{{Kind::Section, prose(worded("The model"))}};
    const bool isWithdrawn =
        portrait.standings.about.isWithdrawn() || model.outdated.contains(model.aboutSaying.statement);
    if (!model.about.empty() && !isWithdrawn)
        passages.push_back({Kind::Prose, prose(model.about)});
    const FormulaSheet sheet = formulaSheetOf(model);
    for (const FormulaSheet::Line& line : sheet.lines)
        passages.push_back(displayed(line.left, line.right));
    if (sheet.omitted > 0)
        passages.push_back({Kind::Caveat, prose(worded("Equations that are left out here: {}.", sheet.omitted))});
    if (const Formula domain = domainFormula(model); !domain.isEmpty())
        passages.push_back({Kind::Display, prose(worded("on the domain")), domain});
    if (const std::string warning = unvaluedWarning(model, portrait.settings); !warning.empty())
        passages.push_back({Kind::Caveat, prose(warning)});
    for (const Claim* assumption : portrait.commentary.brokenAssumptions)
        passages.push_back({Kind::Caveat, warningFor(*assumption)});
    return passages;
}

std::vector<Report::Parameter> parameterRows(const Model& model, const Settings& settings) {
    // Enough for any value that was typed, so that a reader can repeat the computation.
    constexpr int digits = 10;
    std::vector<Report::Parameter> rows;
    for (std::size_t i = 0; i < model.parameters.size(); ++i)
        rows.push_back({formulaOfName(model.parameters[i].name), figureNumber(settings.parameters[i], digits),
                        prose(model.parameters[i].description)});
    return rows;
}

/// In a table, if the file says what any of them means.
void addParameterValues(const Model& model, const Settings& settings, Report& report) {
    const std::vector<Report::Parameter> rows = parameterRows(model, settings);
    if (std::ranges::any_of(model.parameters, [](const Parameter& one) { return !one.description.empty(); })) {
        report.tableCaption = prose(worded("Table 1. The parameters and their present values."));
        report.tableHeads = {prose(worded("Parameter")), prose(worded("Value")), prose(worded("Meaning"))};
        report.parameters = rows;
        return;
    }
    Formula list;
    for (const Report::Parameter& row : rows) {
        if (!list.isEmpty())
            list.append(wideComma());
        list.append(relation(row.name, "=", formulaOf(row.value)));
    }
    if (!list.isEmpty())
        report.model.push_back({Passage::Kind::Display, prose(worded("The present values are")), list});
}

Passage keyToMarks() {
    return {Passage::Kind::Prose,
            prose(worded(
                "A mark in the margin says how a statement is known: {} exactly, by algebra, for all values of the "
                "parameters that have the present signs; {} by interval arithmetic, at the present values; {} "
                "only numerically. What stands to the right of a formula is its present value.",
                markOf(Rigour::Exact), markOf(Rigour::Bounded), markOf(Rigour::Numerical)))};
}

/// With the level sets of this function, or of none if it is empty.
PortraitPtr portraitWithLevels(const ModelPtr& model, Settings settings, const std::string& function,
                               const std::stop_token& stop, Progress* progress) {
    settings.layers.erase(Layer::Rising);
    settings.layers.erase(Layer::Levels);
    // The user's levels were chosen for another function.
    settings.styling.levels.clear();
    if (function.empty())
        return computePortrait(model, settings, Quality::Print, stop, progress);
    settings.layers.insert(Layer::Levels);
    const ModelPtr withFunction = parseEdit(withCandidate(model->source, "lyapunov", function), model);
    return computePortrait(withFunction, settings, Quality::Print, stop, progress);
}

RichText captionOfPortrait(const Portrait& portrait) {
    const bool hasLevels = std::ranges::any_of(
        portrait.scene.strokes, [](const Stroke& stroke) { return stroke.ink == Ink::Level && !stroke.lines.empty(); });
    RichText caption =
        prose(hasLevels ? worded("Figure 1. Orbits at the present values, computed numerically, with level sets of V.")
                        : worded("Figure 1. Orbits at the present values, computed numerically."));
    for (const RichText& warning : portrait.warnings)
        caption = caption + prose(" ") + warning;
    return caption;
}

} // namespace

std::string Report::readingOf(const Passage& passage) const {
    const bool hasReading = passage.reading && *passage.reading < readings.size();
    // On paper, a formula with its parameters filled in would only repeat it.
    const bool isShown = hasReading && !isExpression(readings[*passage.reading]);
    return isShown ? readingText(passage, readings[*passage.reading]).toStdString() : "";
}

Report reportOf(const ModelPtr& model, const Settings& settings, const Article& article, const std::stop_token& stop,
                Progress* progress) {
    const LyapunovSection lyapunov = lyapunovSection(model, settings, stop, progress);
    const PortraitPtr portrait = portraitWithLevels(model, settings, lyapunov.function, stop, progress);
    Report report;
    if (stop.stop_requested())
        return report;
    report.title = prose(model->title.empty() ? worded("Analysis of a model") : model->title);
    report.byline = prose(worded("Derived from the equations by Switchplane {}", SWITCHPLANE_VERSION));
    report.model = modelPassages(*portrait);
    addParameterValues(*model, settings, report);
    report.results = {keyToMarks()};
    std::ranges::copy(article.passages, std::back_inserter(report.results));
    std::ranges::copy(lyapunov.passages, std::back_inserter(report.results));
    if (article.read)
        report.readings = article.read(settings.parameters);
    report.portrait.scene = portrait->scene;
    if (report.portrait.scene.appearance.font.empty())
        report.portrait.scene.appearance.font = "serif";
    // Nearly as wide as the text, and low enough to share a page.
    report.figure = {.width = 140, .height = 112, .textSize = 9};
    report.figureCaption = captionOfPortrait(*portrait);
    for (const RichText& warning : portrait->warnings)
        report.portrait.warnings.push_back(plainText(warning));
    return report;
}

std::string markOf(Rigour rigour) {
    const std::array marks{"●", "◊", "○"};
    return marks.at(static_cast<std::size_t>(rigour));
}

bool isReportPath(const std::string& path) {
    return suffixOf(path) == "pdf" || suffixOf(path) == "tex";
}

void checkReportPath(const std::string& path) {
    if (!isReportPath(path))
        throw InputError(worded("cannot write a report as '{}'; end the name in .pdf or .tex", path));
}

ReportFile reportFile(const Report& report, const std::string& path) {
    checkReportPath(path);
    const Page page = pageFor(report.portrait.scene, report.figure);
    return {suffixOf(path) == "pdf" ? reportPdf(report, page) : reportTex(report, page),
            warningsOf(report.portrait, page)};
}

} // namespace switchplane
