#include "app/panels/equation_view.h"
#include "app/paint/latex_text.h"
#include "core/model/reader.h"
#include "core/model/statement.h"
#include "tests/app/support.h"

namespace switchplane {
namespace {

TEST(Typesetting, EveryShippedModelFitsANarrowPanel) {
    for (const ShippedModel& shipped : shippedModels())
        EXPECT_LE(layOutSheet(formulaSheetOf(*parseModel(shipped.text, "")), 17, 240).width, 240) << shipped.name;
}

TEST(Typesetting, LongSumsBreakWhereverTheyStand) {
    const std::string sum = "1 + x + x^2 + x^3 + x^4 + x^5 + x^6 + x^7 + x^8 + x^9";
    for (const std::string& right :
         {sum, "x*(" + sum + ")", "(" + sum + ")/2", "sqrt(" + sum + ")", "if(x > 0, " + sum + ", 0)"}) {
        const FormulaSheet sheet = formulaSheetOf(*parseModel("x' = " + right, ""));
        const MathBox wide = layOutSheet(sheet, 17, 2000);
        const MathBox narrow = layOutSheet(sheet, 17, 260);
        EXPECT_GT(wide.width, 300) << right;
        EXPECT_LE(narrow.width, 260) << right;
        EXPECT_GT(narrow.descent, wide.descent) << right;
    }
}

TEST(Typesetting, TexKeepsWordsUprightAndApart) {
    const Syntax condition = parseStatements("x' = axy*x > 0 or y > 0").front().expressions.front();
    EXPECT_EQ(toLatex(typeset(condition)).source, R"(${\mathrm{axy}\cdot x > 0\mathrm{\ or\ }y > 0}$)");
}

TEST_F(Window, WhatCannotBeBrokenScrolls) {
    auto& equations = find<EquationView>("equations");
    const auto* const bar = equations.findChild<QScrollBar*>();
    EXPECT_THAT(equations.accessibleDescription().toStdString(), HasSubstr("dI/dt = β·S·I − η2·I"));
    EXPECT_FALSE(bar->isVisible());
    const QString name(40, 'W');
    paste("x' = -" + name + "\n" + name + " = 1");
    EXPECT_TRUE(bar->isVisible());
    EXPECT_TRUE(QTest::qWaitFor([&] { return equations.rect().contains(bar->geometry()); }));
}

TEST_F(Window, EquationsTakeTheThemesColour) {
    for (int turn = 0; turn < 2; ++turn) {
        trigger("dark");
        QApplication::processEvents();
        const QImage image = find<EquationView>("equations").grab().toImage();
        int inked = 0;
        for (int y = 0; y < image.height(); ++y) {
            for (int x = 0; x < image.width(); ++x)
                inked += image.pixelColor(x, y) == QApplication::palette().windowText().color() ? 1 : 0;
        }
        EXPECT_GT(inked, 30);
    }
}

} // namespace
} // namespace switchplane
