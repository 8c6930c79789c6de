// Another unit for a variable or for time, another order of the equations, another view or none at all: the equilibria,
// their verdicts and the bifurcations must stay what they are.
#include "tests/core/bare.h"

#include <numeric>

namespace switchplane {
namespace {

/// Rates in terms of X, Y and Z, with the parameter p.
std::vector<std::string> anyRates() {
    const auto c = [] { return fmt::format("{:.4f}", anyIn(0.2, 2)); };
    const auto oneOf = [](const std::vector<std::string>& choices) { return *rc::gen::elementOf(choices); };
    const std::string growth = oneOf(
        {"X*(" + c() + " - " + c() + "*X)", c() + " - " + c() + "*X", "X*(X - " + c() + "/4)*(1 + " + c() + " - X)"});
    const std::string meeting = oneOf({"X*Y", "X*Y/(1 + " + c() + "*X)", "X*Y/(1 + " + c() + "*Y)",
                                       "X^2*Y/(" + c() + " + X^2)", "Y*tanh(" + c() + "*X)"});
    const std::string control =
        oneOf({"0", "if(X > " + c() + ", " + c() + "*X, 0)", "if(Y > " + c() + ", " + c() + "*X, 0)",
               "if(Y > " + c() + "*X + 0.1, " + c() + "*Y, 0)"});
    const std::string first = growth + " - " + c() + "*" + meeting + " - " + control;
    if (*rc::gen::arbitrary<bool>())
        return {first, "p*" + meeting + " - " + c() + "*Y"};
    return {first, c() + "*Z - " + c() + "*Y", "p*" + meeting + " - " + c() + "*Z"};
}

/// The same model with x = unit·X, a unit of time, and its equations in some order.
struct Disguise {
    explicit Disguise(std::size_t dimension, bool isPlain) : units(dimension, 1), order(dimension) {
        std::iota(order.begin(), order.end(), 0);
        if (isPlain)
            return;
        std::ranges::generate(units, [] { return std::pow(10, anyIn(-12, 12)); });
        speed = std::pow(10, anyIn(-6, 6));
        std::rotate(order.begin(), order.begin() + *rc::gen::inRange(0, 2), order.end());
        viewSize = *rc::gen::element(0.0, 1e-3, 1.0, 1e4);
    }

    [[nodiscard]] std::string textOf(const std::vector<std::string>& rates) const {
        std::string text = "p = 1.5\n";
        for (const std::size_t i : order) {
            text += fmt::format("{0}' = {1}*({2})\n{3} = {0}/{4}\n", "xyz"[i], speed * units[i], rates[i], "XYZ"[i],
                                units[i]);
            text += viewSize > 0 ? fmt::format("view {} in [0, {}]\n", "xyz"[i], viewSize * units[i]) : "";
        }
        return text;
    }

    [[nodiscard]] bool shows(const Vector& state, const Vector& plain, double tolerance) const {
        return std::ranges::equal(state, order, [&](double value, std::size_t i) {
            return std::abs(value / units[i] - plain[i]) < tolerance * (1 + std::abs(plain[i]));
        });
    }

    Vector units;
    std::vector<std::size_t> order;
    double speed = 1;
    double viewSize = 0;
};

RC_GTEST_PROP(Symmetry, KeepsEquilibriaAndVerdicts, ()) {
    const std::vector<std::string> rates = anyRates();
    const Disguise disguise(rates.size(), false);
    const std::string text = Disguise(rates.size(), true).textOf(rates);
    RC_LOG() << text << '\n' << disguise.textOf(rates);
    const Survey plain = Bare(text).points();
    const Survey other = Bare(disguise.textOf(rates)).points();
    RC_ASSERT(plain.equilibria.complete && other.equilibria.complete);
    const std::vector<Equilibrium> found = other.everyEquilibrium();
    RC_ASSERT(found.size() == plain.equilibria.list.size());
    for (const Equilibrium& point : plain.equilibria.list) {
        RC_ASSERT(std::ranges::any_of(found, [&](const Equilibrium& twin) {
            return disguise.shows(twin.state, point.state, 1e-8) && describe(twin) == describe(point);
        }));
    }
}

void compareBifurcations() {
    const std::vector<std::string> rates = anyRates();
    const Disguise disguise(rates.size(), false);
    const std::string text = Disguise(rates.size(), true).textOf(rates);
    RC_LOG() << text << '\n' << disguise.textOf(rates);
    const Branches plain = Bare(text).branches("p", {0.3, 5});
    const Branches other = Bare(disguise.textOf(rates)).branches("p", {0.3, 5});
    RC_ASSERT(other.caveat == plain.caveat);
    RC_ASSERT(other.bifurcations.size() == plain.bifurcations.size());
    for (const Bifurcation& point : plain.bifurcations) {
        RC_ASSERT(std::ranges::any_of(other.bifurcations, [&](const Bifurcation& twin) {
            return twin.kind == point.kind && twin.criticality == point.criticality &&
                   twin.equilibrium == point.equilibrium && twin.detail == point.detail &&
                   agree(twin.value, point.value, 1e-7) &&
                   agree(twin.frequency, disguise.speed * point.frequency, 1e-5) &&
                   disguise.shows(twin.state, point.state, 1e-4);
        }));
    }
}

TEST(Symmetry, KeepsBifurcations) {
    checkOnCases(25, compareBifurcations);
}

} // namespace
} // namespace switchplane
