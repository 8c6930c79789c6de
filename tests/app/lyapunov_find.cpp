// Finding a Lyapunov function on the command line and in the window.
#include "app/panels/check_panel.h"
#include "tests/app/support.h"

namespace switchplane {
namespace {

const std::string predatorAndPrey = "x' = r*x*(1 - x/K) - b*x*y\ny' = c*x*y - d*y\n"
                                    "r = 1, K = 10, b = 0.5, c = 0.25, d = 0.5\n";

TEST(FindCommand, GivesAFunctionThatTheUsualCheckAccepts) {
    const Folder folder;
    const std::string path = folder.write("prey.eqs", predatorAndPrey);
    const nlohmann::json found = command({"lyapunov", path, "--find", "--json"}).json();
    EXPECT_EQ(found["verdict"], "holds");
    EXPECT_EQ(found["least"]["verdict"], "holds");
    EXPECT_EQ(found["dulac"]["function"], "1/(x*y)");
    EXPECT_EQ(found["weights"][0]["formula"], "b/c");
    EXPECT_NEAR(found["attractor"]["y"].get<double>(), 1.6, 1e-9);
    // It is in the parameters, so it serves for other values too.
    const auto check = [&](const std::string& values) {
        return command({"lyapunov", path, "--function", found["function"], "--set", values, "--json"}).json();
    };
    EXPECT_EQ(check("K=7,c=0.3")["verdict"], "holds");
    EXPECT_THAT(command({"lyapunov", path, "--find"}).out, HasSubstr("V′ = -r/K*(x - xstar)^2"));
}

TEST(FindCommand, NoneFoundIsAResultAndMixedOptionsAreAMistake) {
    const Folder folder;
    const std::string path = folder.write("cycle.eqs", "x' = y\ny' = (1 - x^2)*y - x\n");
    const Outcome outcome = command({"lyapunov", path, "--find", "--json"});
    EXPECT_EQ(outcome.status, 0);
    EXPECT_EQ(outcome.json()["verdict"], "none-found");
    EXPECT_FALSE(outcome.json().contains("function"));
    EXPECT_THAT(outcome.json()["details"].get<std::string>(), HasSubstr("limit cycle"));
    EXPECT_EQ(command({"lyapunov", path, "--find", "--function", "x^2"}).status, 2);
}

TEST_F(Window, AFoundFunctionBecomesTheCandidateInOneStep) {
    open(folder.write("prey.eqs", predatorAndPrey));
    trigger("study lyapunov");
    const auto& formulas = find<ArticleView>("foundFormulas");
    EXPECT_FALSE(formulas.isVisible());
    find<QPushButton>("findLyapunov").click();
    settle();
    EXPECT_THAT(find<QLineEdit>("lyapunov").text().toStdString(), HasSubstr("ln(x/(d/c))"));
    EXPECT_EQ(find<QLineEdit>("dulac").text(), "1/(x*y)");
    EXPECT_THAT(find<QLabel>("verdicts").text().toStdString(), HasSubstr("V never rises"));
    EXPECT_EQ(document.model().lyapunovFunctions.size(), 1);
    EXPECT_TRUE(formulas.isVisible());

    const int rows = formulas.model()->rowCount();
    document.edit("Change", [](Settings& settings) { settings.parameters[0] = 1.5; });
    settle();
    EXPECT_EQ(formulas.model()->rowCount(), rows + 1) << "it warns that the values have changed";
    document.history().undo();
    document.history().undo();
    settle();
    EXPECT_EQ(document.model().source, predatorAndPrey);
    EXPECT_FALSE(formulas.isVisible());
}

TEST_F(Window, ASearchWithoutAResultSaysWhyAndChangesNothing) {
    const std::string text = "x' = -x(t - 1)\ny' = x - y\n";
    open(folder.write("delay.eqs", text));
    trigger("study lyapunov");
    const int steps = document.history().count();
    find<QPushButton>("findLyapunov").click();
    settle();
    const auto& formulas = find<ArticleView>("foundFormulas");
    EXPECT_TRUE(formulas.isVisible());
    EXPECT_THAT(formulas.model()->index(0, 0).data(Qt::AccessibleTextRole).toString().toStdString(),
                HasSubstr("delay"));
    EXPECT_EQ(document.history().count(), steps);
}

} // namespace
} // namespace switchplane
