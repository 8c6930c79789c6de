#include "core/api/switchplane.h"
#include "core/study/table.h"
#include "tests/app/support.h"

#include <numbers>

namespace switchplane {
namespace {

using Words = std::vector<std::string>;

/// No view, no start and no name: the sliders' ranges and the view follow from the values.
const std::string harvestedPrey = "x' = r*x*(1 - x/K) - a*x*y/(1 + a*h*x)\n"
                                  "y' = e*a*x*y/(1 + a*h*x) - d*y - if(y > T, q*y, 0)\n"
                                  "r = 1\nK = 6000\na = 0.001\nh = 0.8\ne = 0.5\nd = 0.3\nq = 0.1\nT = 1500\n";

Words ownArgumentsOf(const std::string& study) {
    const std::map<std::string, Words> arguments{{"stability", {"--vary", "d=0.1:0.5"}},
                                                 {"branch", {"--vary=d=0.1:0.5"}},
                                                 {"basins", {"--grid", "4x3"}},
                                                 {"map", {"--vary", "d=0.1:0.5:3", "--vary", "T=100:3000:2"}},
                                                 {"lyapunov", {"--function", "x + y/e"}}};
    return arguments.contains(study) ? arguments.at(study) : Words{};
}

std::string printedJson(Words words, const Words& more) {
    words.insert(words.end(), more.begin(), more.end());
    words.emplace_back("--json");
    const Outcome outcome = command(words);
    EXPECT_EQ(outcome.status, 0) << outcome.err;
    return outcome.out;
}

std::string refusalOfStudy(const Simulation& simulation, const std::string& name, const Words& arguments) {
    try {
        return "accepted: " + simulation.study(name, arguments);
    } catch (const std::runtime_error& error) {
        return error.what();
    }
}

TEST(Library, EveryStudyReturnsWhatItsCommandPrints) {
    const Folder folder;
    const std::string file = folder.write("prey.eqs", harvestedPrey);
    Simulation simulation = Simulation::load(file);
    // Beyond the slider, so that the view must be fitted again.
    simulation.set("K", 90000);
    for (const Study& study : studies()) {
        const Words arguments = ownArgumentsOf(study.name);
        EXPECT_EQ(simulation.study(study.name, arguments),
                  printedJson({study.name, file, "--set", "K=90000"}, arguments))
            << study.name;
    }
}

TEST(Library, AStudyTakesTheOptionsOfTheModelAndLeavesTheSimulationAsItWas) {
    Simulation simulation = Simulation::load("threshold", "fig1a");
    simulation.set("A", 9);
    const std::string before = simulation.study("analyze");
    const Words options{"--preset", "fig1c", "--set", "sigma=8", "--set", "p=0.1", "--view", "S=0:20"};
    EXPECT_EQ(simulation.study("analyze", options), printedJson({"analyze", "threshold"}, options));
    EXPECT_EQ(simulation.study("analyze", {"--json"}), before);
    EXPECT_EQ(before, printedJson({"analyze", "threshold"}, {"--preset", "fig1a", "--set", "A=9"}));
}

TEST(Library, FindsThePredatorsInvasionAndItsHopfPoint) {
    // Below the threshold x* = d/(a(e − dh)). The predator invades at K = x*, and cycles begin at K = 2x* + 1/(ah).
    const double prey = 0.3 / (0.001 * (0.5 - 0.3 * 0.8));
    const Simulation simulation = Simulation::fromText(harvestedPrey);
    const auto json = nlohmann::json::parse(simulation.study("stability", {"--vary", "K=500:4000", "--set", "T=1e5"}));
    std::map<std::string, double> values;
    for (const auto& point : json["bifurcations"])
        values[point["kind"]] = point["value"];
    EXPECT_NEAR(values["transcritical"], prey, 1e-6 * prey);
    EXPECT_NEAR(values["hopf"], 2 * prey + 1 / (0.001 * 0.8), 1e-6 * prey);
    EXPECT_FALSE(json.contains("cycles"));
}

TEST(Library, TheSpectrumOfADelayHasItsRootsOnTheAxisAtTheCriticalLag) {
    // λ = −exp(−λτ) has the roots ±i at τ = π/2.
    Simulation simulation = Simulation::fromText("x' = -x(t - tau)\ntau = 1");
    simulation.set("tau", std::numbers::pi / 2);
    const auto json = nlohmann::json::parse(simulation.study("spectrum"));
    ASSERT_EQ(json["equilibria"].size(), 1);
    EXPECT_NEAR(json["equilibria"][0]["rightmost"][0], 0, 1e-9);
    EXPECT_NEAR(json["equilibria"][0]["rightmost"][1], 1, 1e-9);
    EXPECT_THAT(refusalOfStudy(simulation, "spectrum", {"--set", "tau=-1"}), testing::StartsWith("text:1:"));
}

TEST(Library, ABadCallOfAStudyNamesItsCause) {
    const Simulation simulation = Simulation::fromText(harvestedPrey);
    const std::vector<std::tuple<std::string, Words, std::string>> cases{
        {"brnch", {}, "did you mean 'branch'?"},
        {"figure", {}, "there are 'analyze'"},
        {"branch", {}, "--vary is required"},
        {"branch", {"--vary", "Q=0:1"}, "'Q' is not a parameter"},
        {"analyze", {"--vary", "K=1:2"}, "not expected"},
        {"analyze", {"-o", "points.csv"}, "not expected"},
        {"analyze", {"threshold"}, "not expected: threshold"},
        {"analyze", {"--help"}, "not expected: --help"},
        {"lyapunov", {}, "use --function"}};
    for (const auto& [name, arguments, cause] : cases)
        EXPECT_THAT(refusalOfStudy(simulation, name, arguments), HasSubstr(cause)) << name;
}

} // namespace
} // namespace switchplane
