#include "app/paint/latex_text.h"
#include "core/expr/unicode.h"
#include "core/scene/lettering/caption.h"
#include "tests/app/figure_support.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QImageReader>

namespace switchplane {
namespace {

constexpr int comparedDpi = 300;

QImage imageIn(const std::string& path) {
    return QImage(QString::fromStdString(path)).convertToFormat(QImage::Format_RGB32);
}

/// Orbits with their squares and arrowheads, and sliding segments. Text is never coloured.
int unmatchedColour(const QImage& one, const QImage& other) {
    const auto isVivid = [](QRgb pixel) { return std::abs(qRed(pixel) - qBlue(pixel)) > 130; };
    const auto isColoured = [](QRgb pixel) { return std::abs(qRed(pixel) - qBlue(pixel)) > 70; };
    return unmatchedPixels(one, other, isVivid, isColoured) + unmatchedPixels(other, one, isVivid, isColoured);
}

TEST(Formats, AnEpsShowsWhatThePngShows) {
    const Folder folder;
    const std::string options = R"(ratio --preset fig5 --show levels --dpi 300 --title '感染 $\frac{a}{b}$ (%) \')";
    ASSERT_EQ(figure(options, folder.path("a.png")).status, 0);
    ASSERT_EQ(figure(options, folder.path("a.eps")).status, 0);
    // 85 × 80 mm is 240.9 × 226.8 pt.
    EXPECT_THAT(contentsOf(folder.path("a.eps")),
                testing::StartsWith("%!PS-Adobe-3.0 EPSF-3.0\n%%BoundingBox: 0 0 241 227\n"));
    const QImage eps = rendered(folder.path("a.eps"), comparedDpi);
    const QImage png = imageIn(folder.path("a.png"));
    const auto isBlack = [](QRgb pixel) { return qGray(pixel) < 60; };
    const auto isDark = [](QRgb pixel) { return qGray(pixel) < 160; };
    EXPECT_EQ(unmatchedColour(eps, png), 0);
    EXPECT_EQ(unmatchedPixels(png, eps, isBlack, isDark) + unmatchedPixels(eps, png, isBlack, isDark), 0);
    EXPECT_GT(unmatchedColour(eps, png.mirrored()), 1000);
}

TEST(Formats, ATiffHasThePixelsOfThePngAndItsResolution) {
    const Folder folder;
    for (const std::string name : {"a.png", "a.tif"})
        ASSERT_EQ(figure("threshold --dpi 300", folder.path(name)).status, 0);
    EXPECT_THAT(contentsOf(folder.path("a.tif")), testing::StartsWith("II*"));
    const QImage tiff(QString::fromStdString(folder.path("a.tif")));
    EXPECT_EQ(tiff, imageIn(folder.path("a.png")));
    EXPECT_NEAR(tiff.dotsPerMeterX(), 300 / 0.0254, 1);
    ASSERT_EQ(figure("threshold --dpi 100 --grey", folder.path("b.tiff")).status, 0);
    EXPECT_EQ(QImage(QString::fromStdString(folder.path("b.tiff"))).format(), QImage::Format_Grayscale8);
}

TEST(Formats, AGifHoldsTheFramesOfTheSweep) {
    const Folder folder;
    for (const std::string name : {"s.png", "s.gif"})
        ASSERT_EQ(figure("threshold --sweep sigma=2:8:3 --dpi 90 --fps 4", folder.path(name)).status, 0);
    QImageReader gif(QString::fromStdString(folder.path("s.gif")));
    ASSERT_EQ(gif.imageCount(), 3);
    EXPECT_EQ(gif.loopCount(), -1);
    for (const std::string name : {"s-001.png", "s-002.png", "s-003.png"}) {
        const QImage frame = gif.read();
        const QImage exact = imageIn(folder.path(name));
        EXPECT_EQ(gif.nextImageDelay(), 250);
        ASSERT_EQ(frame.size(), exact.size());
        int same = 0;
        int worst = 0;
        for (int i = 0; i < frame.width() * frame.height(); ++i) {
            const QPoint pixel(i % frame.width(), i / frame.width());
            same += frame.pixel(pixel) == exact.pixel(pixel) ? 1 : 0;
            worst = std::max(worst, std::abs(qGray(frame.pixel(pixel)) - qGray(exact.pixel(pixel))));
        }
        EXPECT_GT(same, 0.7 * frame.width() * frame.height());
        EXPECT_LT(worst, 16);
    }
    EXPECT_THAT(figure("threshold", folder.path("a.gif")).err, HasSubstr("add --sweep"));
}

TEST(Formats, TheWorkspaceCanBeLeftOut) {
    const Folder folder;
    for (const std::string name : {"a.svg", "a.png"}) {
        ASSERT_EQ(figure("ratio --dpi 60 --no-workspace", folder.path(name)).status, 0);
        EXPECT_THAT(command({"analyze", folder.path(name)}).err, HasSubstr("carries no workspace"));
    }
    ASSERT_EQ(command({"spectrum", "ratio", "--no-workspace", "-o", folder.path("b.svg")}).status, 0);
    EXPECT_THAT(contentsOf(folder.path("b.svg")), Not(HasSubstr("<metadata")));
}

TEST(Tex, ThePublishedFiguresCompileAndShowWhatThePngShows) {
    const Folder folder;
    for (const std::string preset : {"fig1a", "fig1b", "fig1c", "fig3", "fig4", "fig5", "fig6"}) {
        const std::string options =
            fmt::format("{} --preset {} --dpi 300", preset < "fig3" ? "threshold" : "ratio", preset);
        ASSERT_EQ(figure(options, folder.path("a.png")).status, 0);
        ASSERT_EQ(figure(options, folder.path("a.tex")).status, 0);
        ASSERT_EQ(texErrors(folder, "a"), "") << preset;
        EXPECT_EQ(unmatchedColour(rendered(folder.path("paper.pdf"), comparedDpi), imageIn(folder.path("a.png"))), 0)
            << preset;
    }
}

TEST(Tex, ItsTextIsThatOfThePdf) {
    const Folder folder;
    const auto wordsOf = [&](const std::string& name) {
        const QString text =
            QString::fromStdString(outputOf("pdftotext", {QString::fromStdString(folder.path(name)), "-"}));
        QStringList words = text.split(QRegularExpression(R"(\s+)"), Qt::SkipEmptyParts);
        // TeX draws an underscore as a rule.
        words = words.join('_').split('_');
        words.sort();
        return words.join(' ').toStdString();
    };
    const std::string options = "lotka-volterra --hide markers --title '#1: 50% & a_b {c} \\input $5'";
    for (const std::string name : {"a.tex", "a.pdf"})
        ASSERT_EQ(figure(options, folder.path(name)).status, 0);
    ASSERT_EQ(texErrors(folder, "a"), "");
    EXPECT_EQ(wordsOf("paper.pdf"), wordsOf("a.pdf"));
}

TEST(Tex, EveryCharacterAndEveryFormulaCompiles) {
    std::vector<std::string> texts{
        "⁺ ≈ ≠ ∈ √ ϕ", R"(\textit{é \$5} \textbf{≈ b})", "感染者，$I_c$ 😀 한글",
        R"($\hat x_{\bar y}^{*2}\boldsymbol{\beta}'\left|\frac{\sqrt{a}}{b}\right|\mathbb{R}\text{a-b é 中}$)",
        R"($\!$$\,$ $^1_2$ $x'^2''$ $\mathrm{\Delta}_{\mathcal{C}}\%\$\{\vec v\ddot{x}$)"};
    for (const auto& [first, last] :
         {std::pair(0x20, 0x180), {0x2B0, 0x400}, {0x1D2C, 0x1DC0}, {0x2000, 0x2330}, {0x27E0, 0x27F0}}) {
        // One to a text, since a character that TeX lacks turns its whole text into outlines.
        for (int c = first; c < last; ++c) {
            const std::string letter = toUtf8(std::u32string(1, static_cast<char32_t>(c)));
            if (const std::string both = fmt::format("{0} ${0}+x_{0}$", letter);
                toLatex(prose(letter)).needs == LatexText::Needs::Nothing)
                texts.push_back(both);
        }
    }
    EXPECT_GT(texts.size(), 400);
    Scene scene;
    std::vector<std::string> warnings;
    for (const std::string& text : texts)
        scene.callouts.push_back({0, captionText(text, warnings), {0.5, 0.5}, std::nullopt});
    const Folder folder;
    const Workspace workspace = loadWorkspace("ratio");
    static_cast<void>(
        folder.write("a.tex", figureFile(pageFor(scene, workspace.figure), workspace, FigureFormat::Tex)));
    EXPECT_EQ(texErrors(folder, "a"), "");
}

TEST(Tex, ALongOrbitIsThinnedOrRefusedWithAdvice) {
    const Folder folder;
    for (const char* options : {"lorenz --time 500", "lorenz --time 1700"}) {
        ASSERT_EQ(figure(options, folder.path("a.tex")).status, 0);
        EXPECT_EQ(texErrors(folder, "a"), "");
        // A paper must have room for its own packages and other figures.
        const QString log = QString::fromStdString(contentsOf(folder.path("paper.log")));
        const int words = QRegularExpression(R"((\d+) words of memory)").match(log).captured(1).toInt();
        EXPECT_THAT(words, testing::AllOf(testing::Gt(0), testing::Lt(3'300'000))) << options;
    }
    const Outcome tooLong = figure("lorenz --time 4000 --size 600x600", folder.path("b.tex"));
    EXPECT_EQ(tooLong.status, 2);
    EXPECT_THAT(tooLong.err, HasSubstr("save it as PDF"));
    EXPECT_EQ(contentsOf(folder.path("b.tex")), "");
}

TEST(Tex, AxesOfAnySizeAndStudiesCompile) {
    const Folder folder;
    for (const std::string options :
         {"threshold --x-limits 16:16.0000001 --y-limits 0:1e-20",
          "threshold --x-limits 0:1e9 --log y --y-limits 1e-90:1e9",
          "hbv-delay --language zh --panel '--study stability' --panel '--series all' --panel '--layout time'"}) {
        ASSERT_EQ(figure(options, folder.path("a.tex")).status, 0) << options;
        EXPECT_EQ(texErrors(folder, "a"), "") << options;
    }
}

TEST(Tex, AnAuthorsOwnPlotLiesInTheUnitsOfTheAxes) {
    const Folder folder;
    const std::string model =
        folder.write("a.eqs", "x' = x\ny' = 2*y\nstart x = 1, y = 1\ntime 4\nview x in [1, 100], y in [1, 10000]");
    ASSERT_EQ(figure(model + " --log xy --hide field,legend,nullclines", folder.path("a.tex")).status, 0);
    // The orbit is y = x², up to x = e⁴. A white line along it must leave nothing of it, or of its arrowheads.
    const QString erasure = R"(\addplot[white, line width=9pt, line cap=round, domain=1:exp(4)] {x^2};)";
    const auto blueIn = [&](const QString& source) {
        static_cast<void>(folder.write("b.tex", source.toStdString()));
        EXPECT_EQ(texErrors(folder, "b"), "");
        return unmatchedColour(rendered(folder.path("paper.pdf"), 100), {});
    };
    QString source = QString::fromStdString(contentsOf(folder.path("a.tex")));
    EXPECT_GT(blueIn(source), 100);
    EXPECT_EQ(
        blueIn(
            source.replace(R"(\end{axis})", erasure + R"(\end{axis})").replace("hide axis", "hide axis, clip=false")),
        0);
}

TEST_F(Window, TheDialogWritesAGifAndKeepsTheResolutionOfStills) {
    trigger("export");
    find<QComboBox>("format").setCurrentText("GIF");
    find<QDoubleSpinBox>("frames").setValue(2);
    EXPECT_EQ(find<QDoubleSpinBox>("animationDpi").value(), 200);
    willChoose(folder.path("sweep"));
    find<QPushButton>("save").click();
    settle();
    QImageReader gif(QString::fromStdString(folder.path("sweep.gif")));
    EXPECT_EQ(gif.imageCount(), 2);
    EXPECT_EQ(gif.size().width(), qRound(85 / 25.4 * 200));
    EXPECT_EQ(document.workspace().figure.dpi, 600);
}

} // namespace
} // namespace switchplane
