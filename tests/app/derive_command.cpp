#include "core/model/reader.h"
#include "tests/app/support.h"

namespace switchplane {
namespace {

const std::string exposedModel = "S' = A - beta*S*I - mu*S\nE' = beta*S*I - (mu + k)*E\nI' = k*E - (mu + g)*I\n"
                                 "A = 10\nbeta = 0.01\nmu = 0.1\nk = 0.3\ng = 0.2";

TEST(DeriveCommand, PrintsFormulasWithTheirPresentValues) {
    const Folder folder;
    const std::string table = folder.path("formulas.csv");
    const Outcome outcome = command({"derive", folder.write("seir.eqs", exposedModel), "--set", "A=20", "-o", table});
    EXPECT_THAT(outcome.out, HasSubstr("I* = (μ·(R0 − 1))/β   [40]"));
    EXPECT_THAT(outcome.out, HasSubstr("R0 > 1: E* is locally stable.   [holds]"));
    EXPECT_THAT(contentsOf(table), HasSubstr("equilibria/0/state/S,A/mu"));
}

TEST(DeriveCommand, BadChoicesNameTheirCause) {
    const Folder folder;
    const std::string model = folder.write("seir.eqs", exposedModel);
    const std::vector<std::array<std::string, 3>> cases{{"--infected", "E,J", "'J'"},
                                                        {"--new-infections", "3", "there is no gain 3"},
                                                        {"--new-infections", "1.5", "expected a whole number"},
                                                        {"--time-limit", "0", "--time-limit: expected a number"}};
    for (const auto& [option, value, cause] : cases) {
        const Outcome outcome = command({"derive", model, option, value});
        EXPECT_EQ(outcome.status, 2) << option;
        EXPECT_THAT(outcome.err, HasSubstr(cause));
    }
}

TEST(DeriveCommand, EveryShippedModelIsDerivedWithNothingLeftOut) {
    for (const ShippedModel& shipped : shippedModels()) {
        const Outcome outcome = command({"derive", shipped.name, "--json"});
        EXPECT_EQ(outcome.err, "") << shipped.name;
        EXPECT_EQ(outcome.status, 0) << shipped.name;
    }
}

TEST(DeriveCommand, ASavedWorkspaceKeepsItsChoiceOfNewInfections) {
    const Outcome outcome = command({"derive", SOURCE_DIR "/tests/data/workspaces/version-1-formulas.plane"});
    // Free virus counts as a new infection there, which gives √(skp/(dδc)).
    EXPECT_THAT(outcome.out, testing::ContainsRegex(R"(R0 = sqrt.*\[1\.7693\])"));
    EXPECT_THAT(outcome.out, HasSubstr("Taken as infected: I, V."));
}

} // namespace
} // namespace switchplane
