#include "app/panels/parts.h"
#include "tests/app/support.h"

#include <numbers>

namespace switchplane {
namespace {

TEST_F(Window, FieldsTakeConstantExpressions) {
    auto& field = find<QLineEdit>("value A");
    type(field, "1/3");
    EXPECT_EQ(settings().parameters[0], 1.0 / 3);
    type(field, "1/0");
    EXPECT_THAT(field.accessibleDescription().toStdString(), HasSubstr("not a finite number"));
    EXPECT_EQ(field.text(), "1/0");
    QTest::keyClick(&field, Qt::Key_Escape);
    EXPECT_EQ(field.text(), "0.333333333333");
    type(find<QLineEdit>("high A"), "2*pi");
    EXPECT_EQ(settings().ranges[0].hi, 2 * std::numbers::pi);
    type(find<QLineEdit>("duration"), "10^2");
    EXPECT_EQ(settings().duration, 100);
    // Rounding a number to show it must not change it.
    EXPECT_EQ(settings().parameters[0], 1.0 / 3);
}

TEST_F(Window, TheExportDialogTakesThemToo) {
    trigger("export");
    auto& width = find<QDoubleSpinBox>("width");
    for (const auto& [text, value] : {std::pair("174/2", 87.0), {"4*25.4 mm", 101.6}, {"1/3", 101.6}, {"x", 101.6}}) {
        width.selectAll();
        QTest::keyClicks(&width, text);
        width.interpretText();
        EXPECT_EQ(width.value(), value) << text;
    }
}

TEST_F(Window, NoFieldCutsItsNumberOff) {
    for (const double value : {3e6, 12345.0, 250000.0, 123456789.0, 1e-7 / 3, -1e-123 / 7, 1e100, 100.0, 0.1 + 0.2}) {
        document.edit("", [value](Settings& settings) {
            settings.ranges[0] = {-std::abs(value), std::abs(value)};
            settings.parameters[0] = value;
        });
        QTest::qWait(20);
        for (const auto& [name, held] :
             {std::pair("value A", value), {"low A", -std::abs(value)}, {"high A", std::abs(value)}}) {
            const auto& field = find<QLineEdit>(name);
            EXPECT_NEAR(field.text().toDouble(), held, 5e-4 * std::abs(held)) << name;
            EXPECT_GE(field.width(), field.fontMetrics().horizontalAdvance(field.text()) + 6) << name << " " << held;
        }
    }
}

TEST(CommandLine, NumbersMayBeConstantExpressions) {
    const Folder folder;
    const std::string model = folder.write("decay.eqs", "x' = -a*x\ny' = -y\na = 1");
    const Outcome orbit = command({"orbit", model, "--set", "a=1/3", "--from", "x=sqrt(2),y=1", "--time", "-3*ln(2)",
                                   "--rtol", "10^-10", "--view", "x=-pi:2*pi", "--json"});
    ASSERT_EQ(orbit.status, 0) << orbit.err;
    EXPECT_NEAR(orbit.json()["end"]["state"]["x"], 2 * std::numbers::sqrt2, 1e-7);
    const Outcome branch = command({"branch", model, "--vary", "a=1/4:1/2", "--json"});
    EXPECT_EQ(branch.status, 0) << branch.err;
    EXPECT_THAT(command({"orbit", model, "--set", "a=1/0"}).err, HasSubstr("--set a: '1/0' is not a finite number"));
}

} // namespace
} // namespace switchplane
