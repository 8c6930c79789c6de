#include "tests/app/support.h"

#include <QImage>
#include <QXmlStreamReader>

namespace switchplane {
namespace {

TEST(CommandLine, BadInputIsNamedAndExitsWithTwo) {
    const std::vector<std::pair<std::vector<std::string>, std::string>> cases{
        {{"analyse", "ratio"}, "did you mean 'analyze'?"},
        {{"analyze", "treshold"}, "did you mean 'threshold'?"},
        {{"analyze", "ratio", "--preset", "fig7"}, "'fig3', 'fig4'"},
        {{"analyze", "ratio", "--set", "k=0,5"}, "expected NAME=VALUE"},
        {{"orbit", "ratio", "--from", "S=-1,I=1"}, "outside the model's domain"},
        {{"orbit", "ratio", "--rtol", "0"}, "--rtol: '0' is not between"},
        {{"orbit", "ratio", "--grid", "2.5x2"}, "whole numbers"},
        {{"figure", "ratio", "-o", "a.jpg"}, "must end in one of .pdf, .svg"},
        {{"figure", "ratio", "-o", "a.png", "--size", "600x600", "--dpi", "2400"}, "lower the DPI"},
        {{"figure", "ratio", "-o", "a.png", "--show", "level"}, "did you mean 'levels'?"},
        {{"orbit"}, "FILE is required"}};
    for (const auto& [arguments, message] : cases) {
        const Outcome outcome = command(arguments);
        EXPECT_EQ(outcome.status, 2) << message;
        EXPECT_THAT(outcome.err, HasSubstr(message));
        EXPECT_EQ(outcome.out, "");
    }
}

TEST(CommandLine, ListsTheModelsAndItself) {
    EXPECT_THAT(command({"--version"}).out, HasSubstr("Switchplane "));
    EXPECT_THAT(command({"orbit", "--help"}).out, HasSubstr("--rtol"));
    EXPECT_THAT(command({"models"}).out, testing::AllOf(HasSubstr("threshold"), HasSubstr("--preset fig6")));
}

TEST(CommandLine, PresetsEndWhereThePublishedFiguresDo) {
    const std::vector<std::tuple<std::string, std::string, double, double>> figures{
        {"threshold", "fig1a", 16, 6}, {"threshold", "fig1b", 16, 5}, {"threshold", "fig1c", 16, 4},
        {"ratio", "fig3", 8.333, 0},   {"ratio", "fig4", 20, 2.5},    {"ratio", "fig5", 14.563, 8.738},
        {"ratio", "fig6", 13, 14.8}};
    for (const auto& [model, preset, s, i] : figures) {
        const auto end =
            command({"orbit", model, "--preset", preset, "--time", "500", "--json"}).json()["end"]["state"];
        EXPECT_NEAR(end["S"], s, 5e-4) << preset;
        EXPECT_NEAR(end["I"], i, 5e-4) << preset;
    }
}

TEST(CommandLine, WarnsOfABrokenAssumption) {
    const Outcome outcome = command({"analyze", "threshold", "--set", "p=0.4"});
    EXPECT_EQ(outcome.status, 0);
    EXPECT_THAT(outcome.err, HasSubstr("warning: The assumption p < η1 is broken"));
}

TEST(CommandLine, AGridHasARowForEachCellCentreWhateverTheThreads) {
    const Folder folder;
    const std::string model = folder.write("drift.eqs", "x' = 1\ny' = 0\nview x in [0, 2], y in [0, 4]");
    const QStringList rows =
        QString::fromStdString(command({"orbit", model, "--grid", "2x1", "--time", "1"}).out).split('\n');
    ASSERT_EQ(rows.size(), 4);
    EXPECT_EQ(rows[0], "start_x,start_y,end_x,end_y,status");
    EXPECT_TRUE(rows[2].startsWith("1.5,2,") && rows[2].endsWith(",ok"));
    EXPECT_NEAR(rows[2].split(',')[2].toDouble(), 2.5, 1e-12);
    EXPECT_EQ(command({"orbit", "ratio", "--grid", "9x9", "--threads", "1"}).out,
              command({"orbit", "ratio", "--grid", "9x9", "--threads", "2"}).out);
}

TEST(CommandLine, TheShardsOfAMapConcatenate) {
    const Folder folder;
    const auto csvOf = [&](const std::string& shard) {
        const std::string path = folder.path("map.csv");
        const Outcome outcome = command(
            {"map", "threshold", "--vary", "A=1.01:16:50", "--vary", "sigma=0.52:13:50", "--shard", shard, "-o", path});
        EXPECT_EQ(outcome.status, 0) << outcome.err;
        return contentsOf(path);
    };
    const std::string whole = csvOf("1/1");
    EXPECT_EQ(std::ranges::count(whole, '\n'), 1 + 50 * 50);
    EXPECT_TRUE(csvOf("1/3") + csvOf("2/3") + csvOf("3/3") == whole);
}

TEST(Figure, PdfHasTheSizeAskedForWithTextAsTextAndNoImage) {
    const Folder folder;
    const QString path = QString::fromStdString(folder.path("图.pdf"));
    ASSERT_EQ(command({"figure", "ratio", "--size", "127x101.6", "-o", path.toStdString()}).status, 0);
    EXPECT_THAT(outputOf("pdfinfo", {path}), HasSubstr("360 x 288 pts"));
    EXPECT_THAT(outputOf("pdftotext", {path, "-"}), HasSubstr("sliding segment"));
    EXPECT_THAT(contentsOf(path.toStdString()), Not(HasSubstr("/Subtype /Image")));
}

TEST(Figure, SvgKeepsTextAsTextAndCurvesWithinTheAxes) {
    const Folder folder;
    const std::string model = folder.write(
        "a.eqs", "x' = x\ny' = 2*y\nstart x = 1, y = 1\nview x in [0, 9], y in [0, 9]\ncurve x = 3 \"<b>&amp; 阈值\"");
    ASSERT_EQ(command({"figure", model, "--show", "curves", "-o", folder.path("a.svg")}).status, 0);
    QXmlStreamReader svg(QByteArray::fromStdString(contentsOf(folder.path("a.svg"))));
    QString text;
    int coordinates = 0;
    while (!svg.atEnd()) {
        svg.readNext();
        EXPECT_TRUE(svg.name() != u"image" && svg.name() != u"b");
        for (const QString& pair : svg.attributes().value("points").toString().split(' ', Qt::SkipEmptyParts)) {
            EXPECT_TRUE(QRectF(-20, -20, 680, 640)
                            .contains(pair.section(',', 0, 0).toDouble(), pair.section(',', 1).toDouble()))
                << pair.toStdString();
            ++coordinates;
        }
        if (svg.isStartElement() && svg.name() == u"text")
            text += svg.readElementText();
    }
    EXPECT_FALSE(svg.hasError());
    EXPECT_GT(coordinates, 100);
    EXPECT_THAT(text.toStdString(), HasSubstr("<b>&amp; 阈值"));
}

TEST(Figure, PngHasTheResolutionAskedFor) {
    const Folder folder;
    ASSERT_EQ(
        command({"figure", "threshold", "--size", "101.6x76.2", "--dpi", "150", "-o", folder.path("a.png")}).status, 0);
    const QImage image(QString::fromStdString(folder.path("a.png")));
    EXPECT_EQ(image.size(), QSize(600, 450));
    EXPECT_NEAR(image.dotsPerMeterX() * 0.0254, 150, 0.1);
}

TEST(Figure, AFailedWriteSaysWhy) {
    const Folder folder;
    const Outcome outcome = command({"figure", "threshold", "-o", folder.path("missing/a.pdf")});
    EXPECT_EQ(outcome.status, 1);
    EXPECT_THAT(outcome.err, testing::AllOf(HasSubstr("missing/a.pdf"), HasSubstr("No such file or directory")));
}

} // namespace
} // namespace switchplane
