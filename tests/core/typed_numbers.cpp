#include "core/expr/number.h"
#include "core/model/builtin.h"
#include "core/study/common/option_values.h"
#include "tests/core/support.h"

#include <fmt/core.h>

#include <numbers>

namespace switchplane {
namespace {

TEST(TypedNumber, MayBeAConstantExpression) {
    const std::vector<std::pair<std::string, double>> cases{{"1/3", 1.0 / 3},
                                                            {"2*pi", 2 * std::numbers::pi},
                                                            {"2π", 2 * std::numbers::pi},
                                                            {"sqrt(2)", std::numbers::sqrt2},
                                                            {"1e-3", 0.001},
                                                            {"10^-5", 1e-5},
                                                            {"-2^2", -4},
                                                            {"2^3^2", 512},
                                                            {"1 - 2 - 3", -4},
                                                            {"3×10⁻⁴", 3e-4},
                                                            {"（１＋２）／４", 0.75},
                                                            {"max(1,2,-7)", 2},
                                                            {"ln(2)/7", std::numbers::ln2 / 7}};
    for (const auto& [text, value] : cases)
        EXPECT_DOUBLE_EQ(parseNumber(text), value) << text;
}

Vector valuesAfterSetting(const std::string& list) {
    const ModelPtr model = parseModel("x' = a - b*x\na = 7\nb = 8", "");
    Settings settings = settingsFor(*model);
    applyAssignments(*model, {list}, settings);
    return settings.parameters;
}

TEST(TypedNumber, KeepsItsCommasInAList) {
    EXPECT_EQ(valuesAfterSetting("a=max(1,2)"), (Vector{2, 8}));
    EXPECT_EQ(valuesAfterSetting("b=min(max(1,2),3), a=max（4，5）,"), (Vector{5, 2}));
}

TEST(TypedNumber, WithADecimalCommaInAListGetsAHint) {
    const auto refusalOf = [](const std::string& list) -> std::string {
        try {
            return fmt::format("accepted as {}", valuesAfterSetting(list).front());
        } catch (const InputError& error) {
            return error.what();
        }
    };
    EXPECT_THAT(refusalOf("a=0,5"), testing::EndsWith("write a point: a=0.5"));
    EXPECT_THAT(refusalOf("a=1, b=-12,5e-3"), testing::EndsWith("write a point: b=-12.5e-3"));
    for (const std::string list : {"a=0.5,3", "a=1,b", "a=pi,5", "5", ""})
        EXPECT_THAT(refusalOf(list), testing::EndsWith("in '" + list + "'"));
    EXPECT_THAT(refusalOf("a=max(1,b=2"), testing::HasSubstr("is not a number"));
}

TEST(TypedNumber, IsRefusedWithItsCause) {
    const std::vector<std::pair<std::string, std::string>> cases{{"0,5", "write decimals with a point"},
                                                                 {"1/0,5", "write decimals with a point"},
                                                                 {"sqrt(0,5)", "write decimals with a point"},
                                                                 {"2*(0,5)", "write decimals with a point"},
                                                                 {"1 000", "no space"},
                                                                 {"1 1/2", "no space"},
                                                                 {"1/0", "not a finite number"},
                                                                 {"1/(1/0)", "not a finite number"},
                                                                 {"step(sqrt(-1))", "not a finite number"},
                                                                 {"ln(0)^0", "not a finite number"},
                                                                 {"10^400", "not a finite number"},
                                                                 {"2*beta", "'beta' has no value"},
                                                                 {"t", "'t' has no value"},
                                                                 {"2e", "exp(1)"},
                                                                 {"sqr(2)", "did you mean 'sqrt'"},
                                                                 {"1/2pi", "ambiguous"},
                                                                 {"1 < 2", "condition"},
                                                                 {"1/", "the line ends"},
                                                                 {std::string(5000, '('), "nests"}};
    for (const auto& entry : cases)
        EXPECT_THAT([&] { return parseNumber(entry.first); },
                    testing::ThrowsMessage<InputError>(testing::HasSubstr(entry.second)))
            << entry.first;
}

TEST(TypedNumber, KnowsEveryFunctionOfTheModels) {
    for (const auto& [name, function] : builtins()) {
        if (name == "if")
            continue;
        const std::string call = name + (function.argumentCount == 1 ? "(0.3)" : "(0.3, -0.7)");
        const ModelPtr model = readModel("x' = " + call, "test.eqs");
        EXPECT_DOUBLE_EQ(parseNumber(call), model->evaluate(model->rates, {}).front()) << call;
    }
}

RC_GTEST_PROP(TypedNumber, AFractionIsItsQuotient, (int numerator, unsigned short denominator)) {
    const double expected = numerator / (denominator + 1.0);
    RC_ASSERT(parseNumber(fmt::format("{}/{}", numerator, denominator + 1)) == expected);
    RC_ASSERT(parseNumber(fmt::format("{}", expected)) == expected);
}

} // namespace
} // namespace switchplane
