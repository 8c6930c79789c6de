// What lies outside the view: the window lists it and brings it in, and a workspace keeps what has no range.
#include "tests/app/support.h"

#include <QLabel>

namespace switchplane {
namespace {

TEST_F(Window, ListsEquilibriaOutsideTheViewAndShowsThem) {
    paste("x' = x*(x - 1)*(1 - x/5e6)\ny' = x - 2*y\nview x in [-1, 2], y in [-1, 2]");
    auto& list = find<QLabel>("equilibria");
    const auto outside = [&] { return list.text().section("Outside the view", 1).toStdString(); };
    EXPECT_THAT(outside(), HasSubstr("stable node"));
    EXPECT_THAT(outside(), HasSubstr("There is no other equilibrium."));
    emit list.linkActivated("0");
    settle();
    EXPECT_TRUE(settings().rect().contains({5e6, 2.5e6}));
    EXPECT_EQ(outside(), "");
    trigger("undo");
    EXPECT_EQ(settings().view, settings().home);
}

TEST_F(Window, AWorkspaceSearchesAllOfAVariableThatHasNoRange) {
    paste("x' = x*(x - 1)*(x + 5e9)\ny' = -y");
    const std::string path = folder.path("bare.plane");
    willChoose(path);
    trigger("save");
    const auto result = command({"analyze", path, "--json"}).json();
    EXPECT_EQ(result["equilibria"].size(), 3);
    EXPECT_EQ(result["box"]["x"], nlohmann::json::parse("[null, null]"));
    EXPECT_EQ(result["complete"], true);
}

} // namespace
} // namespace switchplane
