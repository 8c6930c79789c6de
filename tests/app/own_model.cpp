// A bare model in the window and on the command line: axes, limits, freezing, fates and notes.
#include "app/document/plane_file.h"
#include "app/panels/parts.h"
#include "tests/app/support.h"

#include <QInputDialog>
#include <QMenu>
#include <QTableView>
#include <QToolButton>

namespace switchplane {
namespace {

const QString bareRoguing = "S' = 12 - S*I - S\nI' = S*I - 2*I - if(I > ET, I, 0)\nET = 4";

class OwnModel : public Window {
protected:
    void begin(const QString& text) { open(folder.write("own.eqs", text.toStdString())); }

    void typeAxisFormula(const QString& formula) {
        auto* const dialog = qobject_cast<QInputDialog*>(QApplication::activeModalWidget());
        ASSERT_NE(dialog, nullptr);
        dialog->setTextValue(formula);
        dialog->accept();
        settle();
    }

    void chooseFromFreezeMenu(const QString& name) {
        QMenu* const menu = find<QToolButton>("freeze").menu();
        emit menu->aboutToShow();
        for (QAction* action : menu->actions()) {
            if (action->text() == name)
                action->trigger();
        }
        settle();
    }
};

TEST_F(OwnModel, AnExpressionOnAnAxisZoomsAndSurvivesInAWorkspace) {
    begin(bareRoguing);
    auto& chooser = find<QComboBox>("axis 1");
    emit chooser.activated(chooser.count() - 1);
    typeAxisFormula("S + J");
    EXPECT_FALSE(settings().plotsQuantity());
    typeAxisFormula("S + I");
    EXPECT_EQ(plainText(view.scene().axisLabels[0]), "S + I");
    const auto isPseudo = [](const Marker& marker) { return (marker.at - Vec2{6.4, 4}).length() < 1e-6; };
    EXPECT_TRUE(std::ranges::any_of(view.scene().markers, isPseudo));
    const Settings before = settings();
    QTest::mouseClick(&view, Qt::LeftButton, {}, view.rect().center() + QPoint(150, -150));
    press(Qt::Key_Right);
    EXPECT_EQ(settings().seeds, before.seeds);
    EXPECT_EQ(settings().view[0], before.view[0]);
    EXPECT_GT(settings().rect().x.lo, before.rect().x.lo);
    EXPECT_EQ(readPlane(writePlane(document.workspace()), "own.plane").settings, settings());
    trigger("home");
    EXPECT_EQ(settings().rect(), before.rect());
}

TEST_F(OwnModel, LimitsAreTypedInEitherOrder) {
    find<QToolButton>("limits").click();
    type(find<NumberField>("low 1"), "100");
    type(find<NumberField>("high 1"), "1000/8");
    type(find<NumberField>("high 2"), "2*pi");
    EXPECT_EQ(view.scene().view.x, (Interval{100, 125}));
    EXPECT_DOUBLE_EQ(view.scene().view.y.hi, 2 * std::numbers::pi);
    find<QFrame>("limitsPanel").close();
}

TEST_F(OwnModel, FrozenTimeGivesAForcedModelEquilibriaUntilItIsThawed) {
    const QString text = "x' = 2 + cos(t) - x\ny' = x - y\n";
    begin(text);
    EXPECT_TRUE(document.portrait()->survey.everyEquilibrium().empty());
    const Rect frame = settings().rect();
    const std::vector<Seed> seeds = settings().seeds;
    chooseFromFreezeMenu("t");
    ASSERT_EQ(document.portrait()->survey.everyEquilibrium().size(), 1U);
    EXPECT_NEAR(document.portrait()->survey.everyEquilibrium().front().state[1], 3, 1e-9);
    EXPECT_TRUE(std::ranges::count(view.scene().strokes, Ink::NullclineX, &Stroke::ink) > 0);
    EXPECT_EQ(settings().rect(), frame);
    EXPECT_EQ(settings().seeds, seeds);
    chooseFromFreezeMenu("t");
    EXPECT_EQ(document.model().source, text.toStdString());
}

TEST_F(OwnModel, TheListSaysWhereOrbitsEndAndNotesStayOffThePicture) {
    begin(bareRoguing + "\nstart S = 10, I = 1\nstart S = 3, I = 0\nunused = ?");
    const QAbstractItemModel& table = *find<QTableView>("orbits").model();
    const auto endOf = [&](int row) { return table.index(row, 2).data().toString(); };
    EXPECT_TRUE(QTest::qWaitFor([&] { return endOf(0) == "→ Eₚ"; })) << endOf(0).toStdString();
    EXPECT_EQ(endOf(1), "→ E₀");
    const auto& notes = find<QLabel>("warnings");
    EXPECT_THAT(notes.text().toStdString(), HasSubstr("unused"));
    EXPECT_GE(notes.mapToGlobal(QPoint()).y(), view.mapToGlobal(view.rect().bottomLeft()).y());
}

TEST(OwnModelCommands, FreezeAVariableAndFindAFate) {
    const Folder folder;
    const std::string path = folder.write("slow.eqs", "x' = z - x\ny' = x - 2*y\nz' = 0.01*(5 - z)");
    const nlohmann::json frozen = command({"analyze", path, "--freeze", "z=3", "--json"}).json();
    EXPECT_EQ(frozen["equilibria"][0]["state"], (nlohmann::json{{"x", 3}, {"y", 1.5}}));
    EXPECT_EQ(frozen["axes"], (nlohmann::json{"x", "y"}));
    EXPECT_THAT(command({"analyze", path, "--freeze", "w=3"}).err, HasSubstr("'w' is not a variable"));
    EXPECT_EQ(command({"analyze", path, "--freeze", "x=1,y=1,z=1"}).status, 2);
    const nlohmann::json orbit = command({"orbit", path, "--from", "x=0,y=0,z=0", "--fate", "--json"}).json();
    EXPECT_EQ(orbit["end"]["t"], 50);
    EXPECT_EQ(orbit["fate"]["name"], "Estar");
}

TEST(OwnModelCommands, ShowTheSwitchedVariableButKeepTheGridsPlane) {
    const Folder folder;
    const std::string path = folder.write("chain.eqs", "x' = if(z > 1, 1, 3) - x\ny' = x - y\nz' = y - z");
    EXPECT_EQ(command({"analyze", path, "--json"}).json()["axes"], (nlohmann::json{"x", "z"}));
    const Outcome grid = command({"orbit", path, "--grid", "1x2", "--view", "x=0:2,y=0:8", "--from", "z=5"});
    EXPECT_THAT(grid.out, testing::AllOf(HasSubstr("\n1,2,5,"), HasSubstr("\n1,6,5,")));
}

TEST(OwnModelCommands, WarnOfAMissingValueUnlessItIsSet) {
    const Folder folder;
    const std::string path = folder.write("open.eqs", "x' = a - b*x\na = ?\nb = ?");
    for (std::vector<std::string> call :
         {std::vector<std::string>{"analyze"}, {"figure", "-o", folder.path("open.svg")}}) {
        call.insert(call.end(), {path, "--set", "a=1"});
        EXPECT_EQ(command(call).err, "warning: No value is given for 'b', so 1 is used.\n");
    }
}

TEST(OwnModelCommands, DrawAQuantityWithinGivenLimits) {
    const Folder folder;
    const std::string figure = folder.path("total.svg");
    ASSERT_EQ(command({"figure", "threshold", "--axes", "max(S,I),V", "--x-limits", "10:30", "-o", figure}).status, 0);
    const Settings drawn = loadWorkspace(figure).settings;
    EXPECT_EQ(drawn.quantities[1]->formula, "V");
    EXPECT_EQ(drawn.rect().x, (Interval{10, 30}));
    EXPECT_THAT(command({"figure", "threshold", "--axes", "S+J,I", "-o", figure}).err, HasSubstr("unknown name 'J'"));
}

} // namespace
} // namespace switchplane
