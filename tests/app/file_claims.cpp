#include "app/document/plane_file.h"
#include "tests/app/support.h"

#include <QLabel>

namespace switchplane {
namespace {

class FileClaims : public Window {
protected:
    void replaceInText(const QString& from, const QString& to) {
        paste(QString::fromStdString(document.workspace().text()).replace(from, to));
    }

    std::string shownClaims() {
        return (find<QLabel>("regime").text() + find<QLabel>("readouts").text() + find<QLabel>("about").text())
            .toStdString();
    }

    static auto allStand() {
        return testing::AllOf(HasSubstr("The file says"), HasSubstr("Theorem 4.2"),
                              HasSubstr("V falls along every orbit"), HasSubstr("Leng and Chen"));
    }

    static auto noneStands() {
        return testing::AllOf(HasSubstr("withdrawn"), Not(HasSubstr("Theorem")), Not(HasSubstr("globally stable")),
                              Not(HasSubstr("V falls")), Not(HasSubstr("Leng and Chen")));
    }
};

TEST_F(FileClaims, GoWithAnEditOfTheEquationsAndReturnWithItsUndoing) {
    replaceInText("A = 8 in", "# a note\nA = 8.1 in");
    replaceInText("S in [0, 45]", "S in [0, 50]");
    replaceInText("beta*S*I - eta2*I", "I*(beta*S - eta2)");
    EXPECT_THAT(shownClaims(), allStand());
    EXPECT_FALSE(find<QLabel>("edited").isVisible());
    ASSERT_TRUE(QTest::qWaitFor([&] { return !document.inGesture(); }));
    replaceInText("I*(beta*S - eta2)", "I*(beta*S - eta2) + 0.09*I^2");
    EXPECT_THAT(shownClaims(), noneStands());
    trigger("undo");
    EXPECT_THAT(shownClaims(), allStand());
}

TEST_F(FileClaims, StayWithdrawnInAWorkspaceUntilTheUserVouchesForThem) {
    replaceInText("gamma*p*S", "1.01*gamma*p*S");
    const std::string path = folder.path("edited.plane");
    window.files().filing().saveAs(QString::fromStdString(path));
    trigger("new smooth");
    open(path);
    EXPECT_THAT(shownClaims(), noneStands());
    EXPECT_TRUE(command({"analyze", path, "--json"}).json()["regime"].is_null());
    emit find<QLabel>("edited").linkActivated("#");
    settle();
    EXPECT_THAT(shownClaims(), HasSubstr("Theorem 4.2"));
    EXPECT_TRUE(window.isWindowModified());
    EXPECT_THAT(writePlane(document.workspace()), Not(HasSubstr("\"original\"")));
}

TEST_F(FileClaims, AreNotPrintedWhenTheResultsContradictThem) {
    const QString text = QString::fromStdString(document.model().source);
    const std::string path =
        folder.write("a.eqs", QString(text).replace("- eta2*I", "- eta2*I + 0.09*I^2").toStdString());
    const Outcome outcome = command({"analyze", path});
    EXPECT_THAT(outcome.out, Not(HasSubstr("Theorem")));
    EXPECT_THAT(outcome.err, HasSubstr("withdrawn"));
    const nlohmann::json json = command({"analyze", path, "--json"}).json();
    EXPECT_TRUE(json.at("regime").is_null());
    EXPECT_EQ(json.at("withdrawn_regime").at("source"), "Theorem 4.2");
}

} // namespace
} // namespace switchplane
