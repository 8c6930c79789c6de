#include "app/plot/study_view.h"
#include "tests/app/figure_support.h"

#include <QInputDialog>
#include <numbers>

namespace switchplane {
namespace {

TEST(Inset, ShowsTheTurnsThatAZoomWouldShow) {
    const Folder folder;
    const std::string model = folder.write(
        "a.eqs", "x' = -x/10 - y\ny' = x - y/10\nstart x = 1, y = 0\ntime 150\nview x in [-3, 3], y in [-3, 3]");
    const Drawn drawn(model + " --inset -1e-4:1e-4,-1e-4:1e-4");
    ASSERT_EQ(drawn.plot().insets().size(), 1);
    EXPECT_EQ(drawn.warnings(), "");
    const Plot& inset = drawn.plot().insets().front();
    // The orbit is r = exp(−θ/10), so that ln r + θ/10 is a multiple of 2π/10.
    int count = 0;
    for (const QPolygonF& line : inset.sketch().tracks.front().front().lines) {
        for (qsizetype i = 1; i < line.size(); ++i) {
            const Vec2 middle = inset.sketch().frame.toData((line[i - 1] + line[i]) / 2);
            const double offTurn =
                std::remainder(std::log(middle.length()) + std::atan2(middle.y, middle.x) / 10, std::numbers::pi / 5);
            EXPECT_LT(std::abs(offTurn) * middle.length(), 3e-7);
            ++count;
        }
    }
    EXPECT_GT(count, 100);
    EXPECT_THAT(Drawn(model + " --inset -1e-4:1e-4,-1e-4:1e-4 --size 40x40").warnings(),
                HasSubstr("too small for one"));
    EXPECT_THAT(figure("lorenz --inset 0:1,0:1", folder.path("a.pdf")).err,
                HasSubstr("only the portrait in one plane"));
}

TEST(Annotations, StandAtTheirValuesOnALogarithmicAxisAndStayText) {
    const Drawn drawn("sir-threshold --log y --y-limits 1e-4:1 --text '0.5,0.01:<b>a:b</b>' --arrow 0.2,0.001:0.4,0.1 "
                      "--text 9,9:far");
    const Frame& frame = drawn.plot().sketch().frame;
    ASSERT_EQ(drawn.plot().callouts().size(), 2);
    EXPECT_NEAR(drawn.plot().callouts()[0].box.center().y(), frame.area.center().y(), 1e-6);
    EXPECT_NEAR(drawn.plot().callouts()[1].arrow->y2(), frame.area.top() + frame.area.height() / 4, 1e-6);
    EXPECT_THAT(drawn.warnings(), HasSubstr("outside the view"));
    EXPECT_THAT(figureFile(drawn.page, drawn.workspace, FigureFormat::Svg), HasSubstr("&lt;b&gt;a:b&lt;/b&gt;"));
}

class Annotating : public Window {
protected:
    void word(const QString& text) {
        auto& dialog = find<QInputDialog>();
        dialog.setTextValue(text);
        dialog.accept();
        QApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        settle();
    }

    [[nodiscard]] const std::vector<Annotation>& annotations() const { return settings().styling.annotations; }
};

TEST_F(Annotating, ATextIsPlacedMovedRewordedAndUndone) {
    trigger("addText");
    QTest::mouseClick(&view, Qt::LeftButton, {}, at({35, 11}));
    word("$R_0>1$");
    drag(view, at({35, 11}), at({8, 12}));
    ASSERT_EQ(annotations().size(), 1);
    EXPECT_LT((annotations()[0].at - Vec2{8, 12}).length(), 0.2);
    EXPECT_EQ(settings().seeds.size(), 5);
    EXPECT_EQ(settings().view, settings().home);
    QTest::mouseDClick(&view, Qt::LeftButton, {}, at({8, 12}));
    word("");
    EXPECT_THAT(annotations(), testing::IsEmpty());
    trigger("undo");
    EXPECT_EQ(plainText(view.scene().callouts.at(0).text), "R0 > 1");
    document.edit("", [](Settings& changed) { changed.setAxis(0, 1); });
    settle();
    EXPECT_THAT(view.scene().callouts, testing::IsEmpty());
}

TEST_F(Annotating, AnArrowAndAnInsetAreDraggedOut) {
    trigger("addArrow");
    drag(view, at({8, 1}), at({12, 3}));
    word("");
    drag(view, at({12, 3}), at({14, 4}));
    EXPECT_LT((annotations().at(0).tip.value() - Vec2{14, 4}).length(), 0.2);
    EXPECT_LT((annotations().at(0).at - Vec2{8, 1}).length(), 0.2);
    trigger("addInset");
    drag(view, at({15, 5.5}), at({17, 4.5}));
    ASSERT_EQ(view.scene().insets.size(), 1);
    EXPECT_NEAR(view.scene().insets[0].view.x.lo, 15, 0.1);
    const QPoint centre = view.plots().front().insetCard().center().toPoint();
    drag(view, centre, centre + QPoint(-20, 15));
    EXPECT_LT(QLineF(view.plots().front().insetCard().center(), centre + QPoint(-20, 15)).length(), 2);
    EXPECT_EQ(settings().seeds.size(), 5);
}

TEST_F(Annotating, EscapeGivesUpAToolAndAStudyTakesItsOwnText) {
    trigger("addText");
    press(Qt::Key_Escape);
    QTest::mouseClick(&view, Qt::LeftButton, {}, at({42, 12}));
    EXPECT_EQ(settings().seeds.size(), 6);
    trigger("study branch");
    auto& study = find<StudyView>();
    study.redraw();
    trigger("addText");
    QTest::mouseClick(&study, Qt::LeftButton, {}, study.sketch().frame.toDevice({10, 10}).toPoint());
    word("real");
    EXPECT_EQ(study.scene().callouts.size(), 1);
    EXPECT_THAT(view.scene().callouts, testing::IsEmpty());
}

} // namespace
} // namespace switchplane
