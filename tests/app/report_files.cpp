#include "app/export/report.h"
#include "core/model/reader.h"
#include "tests/app/article_support.h"
#include "tests/app/support.h"

#include <QRegularExpression>

namespace switchplane {
namespace {

using testing::AllOf;

/// Makes report.pdf of report.tex. Returns TeX's errors, missing characters and lines that run into the margin.
std::string troubleInTex(const Folder& folder) {
    QProcess tex;
    tex.setWorkingDirectory(QString::fromStdString(folder.path("")));
    tex.start("pdflatex", {"-interaction=nonstopmode", "-halt-on-error", "report.tex"});
    std::string trouble = tex.waitForFinished(-1) && tex.exitCode() == 0 ? "" : "pdflatex failed\n";
    static const QRegularExpression bad("^(!|Missing character|Overfull|LaTeX Warning: Float too large)");
    for (const QString& line : QString::fromStdString(contentsOf(folder.path("report.log"))).split('\n'))
        trouble += line.contains(bad) ? line.toStdString() + "\n" : "";
    return trouble;
}

std::string textOfReport(const Folder& folder) {
    const QString path = QString::fromStdString(folder.path("report.pdf"));
    return QString::fromStdString(outputOf("pdftotext", {"-layout", path, "-"})).simplified().toStdString();
}

/// In points, the least room beside or below any word.
double narrowestMargin(const Folder& folder) {
    const QString path = QString::fromStdString(folder.path("report.pdf"));
    static const QRegularExpression word(R"re(xMin="([\d.-]+)".*xMax="([\d.]+)" yMax="([\d.]+)")re");
    double margin = HUGE_VAL;
    for (const auto& match : word.globalMatch(QString::fromStdString(outputOf("pdftotext", {"-bbox", path, "-"}))))
        margin = std::min({margin, match.captured(1).toDouble(), 595 - match.captured(2).toDouble(),
                           842 - match.captured(3).toDouble()});
    return margin;
}

/// Every kind of passage, what is too wide for a page, a table that is too long for one, and awkward words.
Report awkwardReport() {
    const Workspace workspace = workspaceFor(parseModel(R"(title 50% of \input{/no/file} & $5 ~ [a]
about 植物病害, 繁體 and Жук.
株' = r*株*(1 - 株/K_max)
r = 1.25 "]*\end{longtable} 增长率"
K_max = 2e-7
domain 株 >= 0)",
                                                        ""));
    Article article = sampleArticle();
    const Passage row = article.passages.back();
    article.passages.insert(article.passages.end(), 50, row);
    std::ranges::copy(widePassages(), std::back_inserter(article.passages));
    return reportOf(workspace.model, workspace.settings, article);
}

void expectAwkwardText(const std::string& text) {
    EXPECT_THAT(text, AllOf(HasSubstr(R"(50% of \input{/no/file} & $5)"), HasSubstr("植物病害"), HasSubstr("增长率"),
                            HasSubstr("1.25"), HasSubstr("holds"), HasSubstr("by interval arithmetic"),
                            HasSubstr("One equilibrium has no closed form."), HasSubstr("Figure 1.")));
    // The table goes on under a head of its own, and the wide row is another table.
    EXPECT_GE(QString::fromStdString(text).count("What follows"), 3);
}

TEST(ReportFile, TexCompilesWithNothingInTheMarginAndTextStaysText) {
    const Folder folder;
    static_cast<void>(folder.write("report.tex", reportFile(awkwardReport(), "report.tex").bytes));
    ASSERT_EQ(troubleInTex(folder), "");
    expectAwkwardText(textOfReport(folder));
    EXPECT_GT(narrowestMargin(folder), 35);
}

TEST(ReportFile, PdfHasNumberedA4PagesWithNothingInTheMargin) {
    const Folder folder;
    const QString path =
        QString::fromStdString(folder.write("report.pdf", reportFile(awkwardReport(), "report.pdf").bytes));
    expectAwkwardText(textOfReport(folder));
    EXPECT_GT(narrowestMargin(folder), 30);
    EXPECT_THAT(outputOf("pdfinfo", {path}), HasSubstr("(A4)"));
    const QString second = QString::fromStdString(outputOf("pdftotext", {"-layout", "-f", "2", "-l", "2", path, "-"}));
    EXPECT_TRUE(second.simplified().endsWith(" 2"));
}

TEST(ReportCommand, WritesThePublishedModelInBothFormatsAndLanguages) {
    const Folder folder;
    const auto derive = [&](const std::string& name, const std::string& language) {
        return command({"derive", "threshold", "--language", language, "-o", folder.path(name)}).status;
    };
    ASSERT_EQ(derive("report.tex", "zh"), 0);
    ASSERT_EQ(troubleInTex(folder), "");
    EXPECT_THAT(textOfReport(folder),
                AllOf(HasSubstr("具有经济阈值的植物病害模型"), HasSubstr("感染率"), HasSubstr("图 1")));
    ASSERT_EQ(derive("report.pdf", "en"), 0);
    // R₁ = Aβ/(η₂(η₁ − p)) = 2.5 and R₂ = Aβ/(η₁η₂) = 5/3.
    EXPECT_THAT(textOfReport(folder), AllOf(HasSubstr("0.05 infection rate"), HasSubstr(" 2.5 "), HasSubstr(" 1.6667 "),
                                            HasSubstr("What follows"), HasSubstr("level sets")));
    ASSERT_EQ(derive("portrait.svg", "en"), 0);
    EXPECT_THAT(contentsOf(folder.path("portrait.svg")), HasSubstr("<svg"));
}

TEST(ReportCommand, ListsParametersThatHaveNoMeaningInALine) {
    const Folder folder;
    const std::string model = folder.write("logistic.eqs", "x' = r*x*(1 - x/K)\nr = 1.5\nK = -2e-7");
    ASSERT_EQ(command({"derive", model, "-o", folder.path("report.tex")}).status, 0);
    EXPECT_THAT(contentsOf(folder.path("report.tex")),
                AllOf(HasSubstr("r = 1.5,"), HasSubstr("K = -2\\times 10^{-7}"), Not(HasSubstr("Table 1"))));
}

TEST(ReportCommand, NamesTheLanguagesThatItHas) {
    const Outcome outcome = command({"derive", "threshold", "--language", "fr"});
    EXPECT_EQ(outcome.status, 2);
    EXPECT_THAT(outcome.err, HasSubstr("unknown language 'fr' (there are 'en'"));
}

} // namespace
} // namespace switchplane
