#include "core/model/signature.h"
#include "tests/core/support.h"

#include <fmt/core.h>

namespace switchplane {
namespace {

const std::string looseContext = "\ny' = 0\na = 2\nb = 3\ne = 5\nf(u) = u^2\nwave = 2 + sin(t)\nback = t - 1\n";

bool readAlike(const std::string& loose, const std::string& strict) {
    return haveSameEquations(*parseModel("x' = " + loose + looseContext, ""),
                             *parseModel("x' = " + strict + looseContext, ""));
}

TEST(LooseText, ASpaceMultiplies) {
    const std::vector<std::pair<std::string, std::string>> cases{
        {"a x y - b x", "a*x*y - b*x"},
        {"a x (1 - x/b)^2 y", "a*x*(1 - x/b)^2*y"},
        {"a x y/(1 + b x)", "a*x*y/(1 + b*x)"},
        {"x^2 y + x^a (1 - y) + 10^-3 x + e^(a x) y", "x^2*y + x^a*(1 - y) + 10^-3*x + e^(a*x)*y"},
        {"a sin (b t) f (x + 1) y", "a*sin(b*t)*f(x + 1)*y"},
        {"a [1 - x] y", "a*(1 - x)*y"},
        {"a x (1 - x(t - b))", "a*x*(1 - x(t - b))"},
        {"x (-a + t) + y (t/2 - 1) + x(sin(t))", "x(t - a) + y(t/2 - 1) + x(sin(t))"},
        {"x (wave - x)", "x*(wave - x)"},
        {"x (t - a) y (t/2) x (back) y (0.5*t)", "x(t - a)*y(t/2)*x(t - 1)*y(0.5*t)"},
        {"if(a x > y and b y < 1, a x, 0)", "if(a*x > y and b*y < 1, a*x, 0)"},
        {"g(x)\ng(v) = v (1 - v)", "x*(1 - x)"}};
    for (const auto& [loose, strict] : cases)
        EXPECT_TRUE(readAlike(loose, strict)) << loose;
}

TEST(LooseText, WhatIsAmbiguousIsNamedWithItsSpelling) {
    const std::vector<std::pair<std::string, std::string>> cases{
        {"a/b x", "1:10: '/b x' is ambiguous; write '/(b*x)' or '/b*x'"},
        {"x/b (1 - a x)", "write '/(b*(1 - a x))' or '/b*(1 - a x)'"},
        {"e^2 x", "write '^(2*x)' or '^2*x'"},
        {"2^-a t", "write '^(-a*t)' or '^-a*t'"},
        {"sin x", "'sin' is a function; write sin(...)"},
        {"a(1 - x)", "write a*(...)"},
        {"a*x(1 - x(t - 1))", "write x*(...)"},
        {"a*x(wave - x)", "write x*(...)"},
        {"x (1 - a t)", "write x*(...) for a product, or x(...) for a delayed value"},
        {"y[0]", "expected an operator such as '*'"},
        {"x 2", "expected an operator such as '*'"},
        {"x if x > 0 else 0", "1:8: write a choice as if(CONDITION, A, B)"},
        {"1\nc = 0,5, d = 1", "as in 0.5"},
        {"1\nc = 1 d = 2", "2:7: write ',' between two assignments"},
        {"a x z' = 1", "1:10: write ',' between two assignments"},
        {"1\nx(0) = 1 y(0) = 2", "2:10: write ',' between two assignments"},
        {"1\nc = 1 inn [0,2]", "2:11: write a range as: in [LOW, HIGH]"},
        {"a x, if x > 0", "write a choice as"},
        {"1; view x in [0, 1]", "one statement a line"},
        {"1\nstart x = 1; y = 2", "one statement a line"},
        {"1\nx(0) = 1", "2:1: the start has no value for 'y'; add y(0) = VALUE"},
        {"1\nx(0) = 1, y(0) = 2\nx(0) = 3", "3:1: x(0) is given twice"},
        {"1\nx(1) = 1", "write x(0) = VALUE"},
        {"1\nx(0) = 1, y(0) = 2, a(0) = 3", "2:21: 'a' is not a variable"}};
    for (const auto& [text, message] : cases)
        EXPECT_THAT(refusalOf(fmt::format("x' = {}{}", text, looseContext)), HasSubstr(message));
}

TEST(LooseText, AssignmentsShareALineAndInitialValuesMakeOneStart) {
    const ModelPtr model = parseModel("dS/dt = -beta S I; I' = beta S I - g(I), g(u) = time u\n"
                                      "I(0)=2,beta=0.1 in [0, 1] \"rate\"； time=3, S(0) = 5 time,\n"
                                      "start S = 1, I = 1",
                                      "");
    EXPECT_THAT(model->variables, ElementsAre("S", "I"));
    EXPECT_THAT(model->parameterNames(), ElementsAre("beta", "time"));
    EXPECT_EQ(model->parameters[0].description, "rate");
    EXPECT_THAT(model->setup.starts, ElementsAre(Vector{15, 2}, Vector{1, 1}));
}

TEST(LooseText, AQuestionMarkIsAParameterWithoutItsValue) {
    const ModelPtr model = parseModel("x' = r x - k\nr = ? in [0, 4] \"growth\", k = 1", "");
    EXPECT_THAT(model->setup.parameters, ElementsAre(1, 1));
    EXPECT_FALSE(model->parameters[0].hasValue);
    EXPECT_TRUE(model->parameters[1].hasValue);
    EXPECT_EQ(model->parameters[0].range, (Interval{0, 4}));
    EXPECT_THAT(refusalOf("x' = ?"), HasSubstr("found '?'"));
}

/// A random sum of products, with `@` for each multiplication.
std::string anySum(int depth) {
    const auto anyFactor = [depth] {
        const std::string name = *rc::gen::element<std::string>("a", "b", "x", "y");
        switch (*rc::gen::resize(100, rc::gen::inRange(0, depth == 0 ? 3 : 6))) {
        case 0: return name + *rc::gen::element<std::string>("^2", "²", "^a", "^-1");
        case 3: return "(" + anySum(depth - 1) + ")";
        case 4: return "(" + anySum(depth - 1) + ")^2";
        case 5: return *rc::gen::element<std::string>("f(", "sin (") + anySum(depth - 1) + ")";
        default: return name + "";
        }
    };
    const auto anyTerm = [&] {
        std::string term = *rc::gen::element<std::string>("", "", "2.5@") + anyFactor();
        for (int more = *rc::gen::resize(100, rc::gen::inRange(0, 3)); more > 0; --more)
            term += "@" + anyFactor();
        return term + *rc::gen::element<std::string>("", "", "/b");
    };
    const std::string first = anyTerm();
    return *rc::gen::element<std::string>("", "-") + first + *rc::gen::element<std::string>(" + ", " - ") + anyTerm();
}

RC_GTEST_PROP(LooseText, LooseAndStrictSpellingsGiveTheSameRates, ()) {
    std::string loose = anySum(2);
    std::string strict = loose;
    std::ranges::replace(loose, '@', ' ');
    std::ranges::replace(strict, '@', '*');
    RC_ASSERT(readAlike(loose, strict));
}

} // namespace
} // namespace switchplane
