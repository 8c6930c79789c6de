// What the manual and the presets say of the shipped models.
#include "core/analysis/cycle_branches/cycle_branches.h"
#include "tests/core/bare.h"

namespace switchplane {
namespace {

Branches alongFirstSlider(const std::string& name) {
    const ModelPtr model = loadModel(name);
    return followBranches(*model, branchOptionsFor(*model, settingsFor(*model), 0));
}

std::size_t stableCountIn(const std::string& name, const std::string& preset) {
    const ModelPtr model = loadModel(name);
    const Settings settings = settingsFor(*model, preset);
    const System system(*model, settings.parameters, scaleOf(*model, settings));
    const Survey found = survey(*model, settings.parameters, system, {settings.searchBox()});
    return static_cast<std::size_t>(std::ranges::count_if(found.equilibria.list, [](const Equilibrium& point) {
        return point.kind != Equilibrium::Kind::Virtual && point.stability == Stability::Stable;
    }));
}

TEST(ShippedBifurcations, EachModelWithADelayHasOneSupercriticalHopfPoint) {
    // Zeros of the characteristic determinant by SciPy. Runge–Kutta just beyond each settles on a small cycle.
    for (const auto& [name, value] : std::map<std::string, double>{{"sir-delay", 1.815539949},
                                                                   {"cholera", 11.070947307},
                                                                   {"food-chain", 0.601115200},
                                                                   {"epidemic-two-delays", 5.922614447},
                                                                   {"virus-chain", 0.746720279}}) {
        const auto isSupercritical = testing::Field(&Bifurcation::criticality, Criticality::Supercritical);
        EXPECT_THAT(alongFirstSlider(name).bifurcations,
                    ElementsAre(testing::AllOf(isPoint("hopf", value), isSupercritical)))
            << name;
    }
}

TEST(ShippedBifurcations, ThePresetsHaveTheStatesOfRestThatTheyName) {
    const std::vector<std::tuple<std::string, std::string, std::size_t>> presets{
        {"morris-lecar", "hopf", 1},       {"morris-lecar", "spiking", 0}, {"morris-lecar", "snic", 0},
        {"morris-lecar", "homoclinic", 2}, {"bazykin", "cycle", 0},        {"bazykin", "steady", 1},
        {"bazykin", "bistable", 2},        {"food-chain", "steady", 1},    {"food-chain", "cycle", 0}};
    for (const auto& [name, preset, count] : presets)
        EXPECT_EQ(stableCountIn(name, preset), count) << name << " " << preset;
    for (const std::string name : {"sir-delay", "cholera", "epidemic-two-delays", "virus-chain"}) {
        EXPECT_EQ(stableCountIn(name, "steady"), 1) << name;
        EXPECT_EQ(stableCountIn(name, "waves"), 0) << name;
    }
}

TEST(ShippedBifurcations, ThePestCycleGrazesBucklesAndCrosses) {
    const ModelPtr model = loadModel("pest");
    const BranchOptions options = branchOptionsFor(*model, settingsFor(*model), 0);
    Branches branches = followBranches(*model, options);
    addCycleBranches(*model, options, model->setup.duration, branches);
    // By SciPy: the smooth cycle's largest x, and the orbit from the visible tangency meeting each tangency.
    EXPECT_THAT(branches.bifurcations,
                testing::IsSupersetOf({isPoint("grazing", 89.9647097), isPoint("switching-sliding", 78.07895033),
                                       isPoint("crossing-sliding", 46.89829307)}));
}

} // namespace
} // namespace switchplane
