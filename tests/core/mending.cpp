#include "core/model/mending.h"

#include "core/model/signature.h"
#include "tests/core/support.h"

#include <fmt/core.h>

namespace switchplane {
namespace {

const std::string otherRates = "\ny' = 0\nS' = 0\nI' = 0\n";

Offers offersForText(const std::string& text) {
    try {
        static_cast<void>(parseModel(text, ""));
    } catch (const UnknownName& error) {
        return offersFor(text, error);
    }
    return {};
}

Offers offersForRate(const std::string& rate) {
    return offersForText("x' = " + rate + otherRates);
}

std::string firstRate(const std::string& text) {
    return text.empty() ? "" : text.substr(5, text.find('\n') - 5);
}

TEST(Mending, WritesEveryProductAndDefinesWhatIsLeft) {
    const std::vector<std::pair<std::string, std::string>> cases{
        {"rx(1-x/K) - axy/(1+wx)", "r*x*(1-x/K) - a*x*y/(1+w*x)"},
        {"Lambda - betaSI - muS + β₁SI", "Lambda - beta*S*I - mu*S + β₁*S*I"},
        {"k1x - k_2xy^2 + eta1S + beta_hSI + rmaxx", "k1*x - k_2*x*y^2 + eta1*S + beta_h*S*I + rmax*x"},
        {"betaS(t)I(t-tau) + x(t/2)", "beta*S(t)I(t-tau) + x(t/2)"},
        {"sigma(y - x) + x(1 - x(t - 1)) + r (1 - y)", "sigma*(y - x) + x*(1 - x(t - 1)) + r (1 - y)"},
        {"exy + rxe^(-bx) + e^-ay + bsin(x)", "e*x*y + r*x*exp(-b*x) + exp(-a*y) + b*sin(x)"},
        {"betaSI/N - muN + x(2*back)\nN = S + I\nback = t/4", "beta*S*I/N - mu*N + x(2*back)"},
        {"𝑎𝑥𝑦 # ax", "a*x*y # ax"}};
    for (const auto& [typed, mended] : cases) {
        const Mending mending = offersForRate(typed).all;
        EXPECT_EQ(firstRate(mending.text), mended);
        EXPECT_EQ(refusalOf(mending.text), "accepted") << typed;
    }
    EXPECT_THAT(offersForRate("rx(1-x/K) - axy/(1+wx)").all.parameters, ElementsAre("r", "K", "a", "w"));
}

TEST(Mending, WordsAndSymbolsStayWhole) {
    for (const std::string name : {"beta", "delta", "gamma", "xi", "eta1", "K_x", "x0", "xmax", "Sstar", "decay", "ET",
                                   "capacity", "Iext", "Km", "r_prey", "input", "rate", "感染率"}) {
        const Offers offers = offersForRate(name);
        EXPECT_THAT(offers.spelling, testing::Not(HasSubstr("*"))) << name;
        EXPECT_THAT(offers.all.parameters, ElementsAre(name));
    }
}

TEST(Mending, WhatHasTwoReadingsIsOfferedButLeftAlone) {
    const std::vector<std::pair<std::string, std::string>> cases{
        {"xK", "x*K"},
        {"abcx", "a*b*c*x"},
        {"1/ax", "1/(a*x)"},
        {"2^-ax", "2^-(a*x)"},
        {"1/ax^2", ""},
        {"1/rx(1 - x)", ""},
        {"sin(wt)", "sin(w*t)"},
        {"sinx", "sin(x)"},
        {"H(x - 1)", "H*(x - 1)"},
        {"f(x)", ""},
        {"muv\nu' = 0\nv' = 0", "mu*v"},
        {"if(x > 1 AND y > 1, 1, 0)", "if(x > 1 and y > 1, 1, 0)"}};
    for (const auto& [typed, offered] : cases) {
        const Offers offers = offersForRate(typed);
        EXPECT_EQ(firstRate(offers.respelt), offered) << typed;
        EXPECT_EQ(offers.all.text, fmt::format("x' = {}{}", typed, otherRates));
        EXPECT_THAT(offers.all.undecided, SizeIs(1)) << typed;
    }
    EXPECT_THAT(offersForRate("ax - by + ab").all.undecided, ElementsAre("ab"));
    EXPECT_THAT(offersForRate("ex + e^-sin(x)").all.parameters, IsEmpty());
}

TEST(Mending, MessagesPutTheProductFirstAndDropNoFactor) {
    const std::vector<std::pair<std::string, std::string>> cases{
        {"wx", "1:6: unknown name 'wx'; for a product, write w*x"},
        {"rx(1-x)", "1:6: unknown function 'rx'; for a product, write r*x*(...)"},
        {"rK\nK = 1", "1:6: unknown name 'rK'"},
        {"beta\neta = 1", "1:6: unknown name 'beta'"},
        {"sigam\nsigma = 1", "1:6: unknown name 'sigam'; did you mean 'sigma'?"},
        {"sqr(x)", "1:6: unknown function 'sqr'; did you mean 'sqrt'?"},
        {"Exp(x)", "1:6: unknown function 'Exp'; did you mean 'exp'?"},
        {"1\nmu = 0.5 per day", "2:10: unknown name 'per'; put a unit in quotes, as in r = 0.5 \"per day\""},
        {"e^x", "1:6: unknown name 'e'; did you mean 'exp(...)'?"},
        {"1\nlyapunov x wehre x > 0", "2:12: unknown name 'wehre'; did you mean 'where'?"}};
    for (const auto& [typed, message] : cases)
        EXPECT_EQ(refusalOf(fmt::format("x' = {}{}", typed, otherRates)), "test.eqs:" + message);
}

RC_GTEST_PROP(Mending, AModelWithItsSignsLeftOutIsRestored, ()) {
    const auto anyCoefficient = [] { return *rc::gen::element<std::string>("a", "c", "K", "k1", "beta", "mu", "γ"); };
    const auto anyVariables = [] { return *rc::gen::element<std::string>("x", "x*y", "S*I", "y²", "x*I(t-1)"); };
    std::string strict = "x' = 1";
    for (int terms = *rc::gen::resize(100, rc::gen::inRange(1, 5)); terms > 0; --terms) {
        strict += " - " + anyCoefficient() + "*" + anyVariables();
        if (*rc::gen::arbitrary<bool>())
            strict += *rc::gen::element<std::string>("*", "/") + "(1+" + anyCoefficient() + "*" + anyVariables() + ")";
    }
    std::string typed = strict;
    std::erase(typed, '*');
    const Mending mending = offersForText(typed + otherRates).all;
    strict += otherRates;
    for (const std::string& name : mending.parameters)
        strict += name + " = 1\n";
    RC_ASSERT(haveSameEquations(*parseModel(strict, ""), *parseModel(mending.text, "")));
}

} // namespace
} // namespace switchplane
