#include "app/panels/article_view.h"
#include "app/paint/formula_latex.h"
#include "app/paint/reading_text.h"
#include "app/paint/wide_matrix.h"
#include "app/window/theme.h"
#include "tests/app/article_support.h"
#include "tests/app/support.h"

#include <QAccessible>
#include <QClipboard>
#include <QScrollBar>
#include <QSignalSpy>

namespace switchplane {
namespace {

class ShownArticle : public testing::Test {
protected:
    void SetUp() override {
        view.resize(700, 600);
        view.show();
        ASSERT_TRUE(QTest::qWaitForWindowActive(&view));
        view.setArticle(std::make_shared<Article>(sampleArticle()), {2.5});
        awaitLayout();
    }

    void awaitLayout() {
        ASSERT_TRUE(QTest::qWaitFor([&] { return view.isLaidOut(); }, 60'000));
    }
    [[nodiscard]] QRect placeOf(int row) const { return view.visualRect(view.model()->index(row, 0)); }
    QImage pictureOfRow(int row) { return view.viewport()->grab(placeOf(row)).toImage(); }
    std::string spoken(int row) {
        return QAccessible::queryAccessibleInterface(&view)->child(row)->text(QAccessible::Name).toStdString();
    }
    static std::string clipboard() { return QGuiApplication::clipboard()->text().toStdString(); }

    ArticleView view;
};

TEST_F(ShownArticle, ReadingsFollowTheParametersAndNothingMoves) {
    EXPECT_THAT(spoken(2), HasSubstr("Now: 2.5."));
    EXPECT_EQ(spoken(7), "R0 > 1: E1 is locally stable This holds now.");
    const QImage words = pictureOfRow(1);
    const QImage value = pictureOfRow(2);
    const QImage condition = pictureOfRow(3).convertToFormat(QImage::Format_Mono, Qt::ThresholdDither);
    const QRect last = placeOf(8);
    view.setParameters({0.123456});
    EXPECT_THAT(spoken(2), HasSubstr("Now: 0.12"));
    EXPECT_THAT(spoken(3), HasSubstr("does not hold"));
    EXPECT_EQ(pictureOfRow(1), words);
    EXPECT_NE(pictureOfRow(2), value);
    EXPECT_NE(pictureOfRow(3).convertToFormat(QImage::Format_Mono, Qt::ThresholdDither), condition);
    EXPECT_EQ(placeOf(8), last);
}

TEST_F(ShownArticle, AClickOrAKeyCopiesLatex) {
    const QSignalSpy said(&view, &ArticleView::copied);
    QTest::mouseClick(view.viewport(), Qt::LeftButton, {}, placeOf(2).center());
    EXPECT_EQ(clipboard(), R"(R_0 = \frac{A\beta}{\eta_2 (\eta_1 - p)})");
    QTest::keyClick(&view, Qt::Key_Down);
    QTest::keyClick(&view, Qt::Key_Return);
    EXPECT_EQ(clipboard(), R"(R_0 > 1 \text{ and } \sigma \geq I_1)");
    QTest::keyClick(&view, Qt::Key_Down);
    QTest::keyClick(&view, Qt::Key_C, Qt::ControlModifier);
    const std::string matrix = "J = \\begin{pmatrix}\n  -\\beta I - \\eta_1 & -\\beta S \\\\\n"
                               "  \\beta I & \\frac{A}{\\eta_2}\n\\end{pmatrix}";
    EXPECT_EQ(clipboard(), matrix);
    QTest::mouseClick(view.viewport(), Qt::LeftButton, {}, placeOf(1).center());
    EXPECT_EQ(clipboard(), matrix);
    EXPECT_EQ(said.count(), 3);
}

TEST_F(ShownArticle, ALongArticleKeepsItsPlaceWhenItIsNarrowed) {
    const std::vector<Passage> once = sampleArticle().passages;
    std::vector<Passage> passages;
    for (int i = 0; i < 50; ++i)
        passages.insert(passages.end(), once.begin(), once.end());
    view.setPassages(passages);
    awaitLayout();
    EXPECT_THAT(spoken(2), Not(HasSubstr("Now")));
    view.scrollTo(view.model()->index(300, 0), QListView::PositionAtTop);
    const int height = view.verticalScrollBar()->maximum();
    view.resize(300, 600);
    awaitLayout();
    EXPECT_GT(view.verticalScrollBar()->maximum(), height);
    EXPECT_EQ(view.indexAt({5, 1}).row(), 300);
}

TEST_F(ShownArticle, ItFollowsTheTheme) {
    applyTheme(true);
    QApplication::processEvents();
    const QImage dark = pictureOfRow(2);
    applyTheme(false);
    int lightest = 0;
    for (int i = 0; i < dark.width() * dark.height(); ++i)
        lightest = std::max(lightest, qGray(dark.pixel(i % dark.width(), i / dark.width())));
    EXPECT_LT(qGray(dark.pixel(1, 1)), 60);
    EXPECT_GT(lightest, 190);
}

TEST(PassageLayout, WideFormulasAreBrokenRatherThanShrunk) {
    for (const Passage& passage : widePassages()) {
        const SetPassage set = setPassage(passage, {14, 600}, true);
        EXPECT_GT(set.scale, 0.95) << plainText(passage.formula);
        EXPECT_GT(set.height, 40);
    }
}

TEST(PassageLayout, AWideMatrixNamesItsLongestEntries) {
    const Passage matrix{Passage::Kind::Matrix, {}, written("J"), {{written(longSum(3)), written("0")}}};
    EXPECT_TRUE(fitMatrix(matrix, 100, widthInTex).entries.empty());
    const FittedMatrix named = fitMatrix(matrix, 4, widthInTex);
    EXPECT_EQ(latexOfMatrix({}, named.cells), "\\begin{pmatrix}\n  J_{11} & 0\n\\end{pmatrix}");
    const FittedMatrix listed = fitMatrix(matrix, 1, widthInTex);
    EXPECT_TRUE(listed.cells.empty());
    ASSERT_EQ(listed.entries.size(), 1U);
    EXPECT_EQ(latexOf(listed.entries[0]), R"(J_{11} = a_1 \beta S + a_2 \beta S + a_3 \beta S)");
}

TEST(ReadingText, RaisesPowersAndTellsNumbersFromExpressions) {
    EXPECT_EQ(readingText({}, {"(2e−05, 1.5e+20)"}), "(2×10⁻⁵, 1.5×10²⁰)");
    EXPECT_EQ(readingText({}, {"3·S^2 − I^0.5"}), "3·S² − I^0.5");
    EXPECT_TRUE(isExpression({"3·S^2"}));
    EXPECT_FALSE(isExpression({"(2e−05, 1)"}));
    EXPECT_FALSE(isExpression({"none"}));
}

TEST(LatexOfFormula, IsWhatAPersonWouldWrite) {
    const std::vector<std::pair<std::string, std::string>> examples{
        {"Sstar^2 + x_beta^10", R"((S^*)^2 + x_\beta^{10})"},
        {"exp(-mu*tau)*K", R"(\mathrm{e}^{-\mu \tau}\,K)"},
        {"(1 - x/K)*sqrt(a)", R"(\left(1 - \frac{x}{K}\right)\,\sqrt{a})"},
        {"ln(x)*ET", R"(\ln(x) \cdot \mathrm{ET})"},
        {"a_b_c + 捕食率", R"(a_{\mathrm{b\text{\_}c}} + \text{捕食率})"},
        {"if(x < 1, a, 0)",
         R"(\left.\begin{cases} a & \text{if }x < 1 \\ 0 & \mathrm{otherwise} \end{cases}\right\})"}};
    for (const auto& [source, expected] : examples)
        EXPECT_EQ(latexOf(written(source)), expected);
}

} // namespace
} // namespace switchplane
