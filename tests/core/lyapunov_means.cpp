// The check on functions whose rate vanishes on a whole curve, as SEIR's does.
#include "core/analysis/lyapunov/circuits.h"
#include "core/study/common/checks.h"
#include "tests/core/bare.h"

namespace switchplane {
namespace {

/// Korobeinikov's function has the weights 1, 1 and 4/3 at the equilibrium (40, 15, 15).
Checks seirChecks(const std::string& secondWeight, const std::string& thirdWeight, const std::string& more = "") {
    const Bare seir("S' = 10 - 0.01*S*I - 0.1*S" + more + "\nE' = 0.01*S*I - 0.4*E\nI' = 0.3*E - 0.3*I\n" +
                    "G(u, c) = u - c - c*ln(u/c)\nview S in [0, 120], E in [0, 60], I in [0, 60]\n" +
                    fmt::format("lyapunov G(S, 40) + {}*G(E, 15) + {}*G(I, 15)", secondWeight, thirdWeight));
    return runChecks(*seir.model, seir.settings);
}

TEST(Means, SeirsFunctionHoldsUpToTheEdges) {
    const Check check = seirChecks("1", "4/3").lyapunov.value_or(Check{});
    EXPECT_EQ(check.verdict, Verdict::Holds);
    EXPECT_EQ(check.value, leastSlack);
    EXPECT_LT(check.box.at(1).lo, 1e-20);
}

TEST(Means, AWrongWeightOrASmallPushStillFails) {
    EXPECT_EQ(seirChecks("1", "1.3334").lyapunov.value_or(Check{}).verdict, Verdict::Fails);
    EXPECT_EQ(seirChecks("0.9999", "4/3").lyapunov.value_or(Check{}).verdict, Verdict::Fails);
    // It leaves the equilibrium in place, and makes V rise beside the line on which V′ vanished.
    EXPECT_EQ(seirChecks("1", "4/3", " + 1e-5*(I - 15)").lyapunov.value_or(Check{}).verdict, Verdict::Fails);
}

TEST(Means, CircuitsUseUpASumThatVanishesAtThePoint) {
    // 5(2 − x − 1/x) + 7(3 − 1/x − x/y − y).
    const std::vector<Circuit> circuits =
        circuitsOf({{{0, 0}, 31}, {{1, 0}, -5}, {{-1, 0}, -12}, {{1, -1}, -7}, {{0, 1}, -7}});
    const auto isCircuit = [](const std::vector<std::size_t>& outer, double weight) {
        return testing::AllOf(testing::Field(&Circuit::outer, outer),
                              testing::Field(&Circuit::weight, DoubleNear(weight, 1e-14)));
    };
    EXPECT_THAT(circuits, testing::UnorderedElementsAre(isCircuit({1, 2}, 5), isCircuit({2, 3, 4}, 7)));
    // 2.001 − x − 1/x and 2 − x − 1/y are positive somewhere.
    EXPECT_THAT(circuitsOf({{{0}, 2.001}, {{1}, -1}, {{-1}, -1}}), IsEmpty());
    EXPECT_THAT(circuitsOf({{{0, 0}, 2}, {{1, 0}, -1}, {{0, -1}, -1}}), IsEmpty());
}

TEST(Means, NegativePopulationsInTheViewAreLeftOut) {
    const Bare logistic("x' = x*(1 - x)\nview x in [-1, 3]\nlyapunov x - ln(x)");
    const Check check = runChecks(*logistic.model, logistic.settings).lyapunov.value_or(Check{});
    EXPECT_EQ(check.verdict, Verdict::Holds);
    EXPECT_GT(check.box.at(0).lo, 0);
}

TEST(Means, VIsLeastAtAnAttractorThatIsOneRoundingAway) {
    const Bare model("S' = A - beta*S*I - eta1*S + if(I < 5, p*S, 0)\nI' = beta*S*I - 0.8*I\n"
                     "A = 3, beta = 0.05, eta1 = 0.3, p = 0.1\nlyapunov (S - A/(eta1 - p))^2/2 + A/(eta1 - p)*I");
    EXPECT_EQ(runChecks(*model.model, model.settings).least.value_or(Check{}).verdict, Verdict::Holds);
}

} // namespace
} // namespace switchplane
