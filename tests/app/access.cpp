#include "core/model/reader.h"
#include "tests/app/support.h"

#include <QAbstractItemView>
#include <QAbstractSpinBox>
#include <QAccessible>
#include <QComboBox>
#include <QHeaderView>
#include <QLabel>
#include <QScreen>
#include <QSettings>
#include <QSlider>
#include <QSplitter>
#include <QToolBar>
#include <qcustomplot.h>

namespace switchplane {
namespace {

bool isPartOfAControl(const QWidget* widget) {
    for (const QWidget* parent = widget->parentWidget(); parent != nullptr; parent = parent->parentWidget()) {
        if (parent->inherits("QAbstractSpinBox") || parent->inherits("QComboBox") ||
            parent->inherits("QAbstractItemView") || parent->inherits("QTabBar") || parent->inherits("QLineEdit"))
            return true;
    }
    return widget->objectName().startsWith("qt_");
}

TEST_F(Window, EveryControlHasAnAccessibleName) {
    document.replace("", loadWorkspace("eco-epidemic"));
    settle();
    for (const char* action : {"edit", "addPanel", "study lyapunov", "style", "help", "gallery", "export"})
        trigger(action);
    int count = 0;
    for (QWidget* widget : window.findChildren<QWidget*>()) {
        const bool isControl = std::ranges::any_of(std::array{"QAbstractButton", "QSlider", "QLineEdit", "QComboBox",
                                                              "QAbstractSpinBox", "QAbstractItemView", "QPlainTextEdit",
                                                              "QProgressBar", "switchplane::Canvas"},
                                                   [&](const char* type) { return widget->inherits(type); });
        if (!isControl || isPartOfAControl(widget))
            continue;
        ++count;
        // On Linux a combo box reports its entry as its name, so its own is asked for.
        const QString name = widget->inherits("QComboBox")
                                 ? widget->accessibleName()
                                 : QAccessible::queryAccessibleInterface(widget)->text(QAccessible::Name);
        EXPECT_FALSE(name.isEmpty()) << widget->metaObject()->className() << " " << widget->objectName().toStdString()
                                     << " in " << widget->parent()->metaObject()->className();
    }
    EXPECT_GT(count, 80);
}

TEST_F(Window, TheCheatSheetListsTheKeysOfTheMenus) {
    trigger("help");
    EXPECT_THAT(find<QLabel>("cheatSheet").text().toStdString(),
                testing::AllOf(HasSubstr("Ctrl+Shift+E"), HasSubstr("Regime map"), Not(HasSubstr("&amp;"))));
}

TEST_F(Window, ANarrowWindowKeepsItsToolsAndScales) {
    auto* const bar = window.findChild<QToolBar*>();
    window.resize(1600, 700);
    settle();
    const int roomy = bar->sizeHint().width();
    window.resize(roomy - 40, 540);
    document.replace("", loadWorkspace("threshold", "fig1b"));
    settle();
    EXPECT_TRUE(QTest::qWaitFor([&] { return bar->widgetForAction(&find<QAction>("export"))->isVisible(); }));
    int axes = 0;
    for (QCustomPlot* plot : window.findChildren<QCustomPlot*>()) {
        if (!plot->isVisible())
            continue;
        plot->replot();
        for (const QCPAxisRect* rect : plot->axisRects()) {
            for (const QCPAxis* axis : rect->axes(QCPAxis::atBottom | QCPAxis::atLeft)) {
                ++axes;
                EXPECT_GE(
                    std::ranges::count_if(axis->tickVector(), [&](double at) { return axis->range().contains(at); }),
                    2);
            }
        }
    }
    EXPECT_EQ(axes, 6);
    window.resize(1600, 700);
    EXPECT_TRUE(QTest::qWaitFor([&] { return bar->sizeHint().width() == roomy; }));
}

TEST(SmallScreen, AFirstWindowLeavesRoomForItsTitleBar) {
    const MainWindow window(loadWorkspace("threshold"));
    const int titleBar = 37;
    ASSERT_LT(window.screen()->availableSize().height(), 900);
    EXPECT_LE(window.height() + titleBar, window.screen()->availableSize().height());
}

TEST_F(Window, ASizeFromALargerScreenIsNotKept) {
    const QRect screen = window.screen()->availableGeometry();
    window.resize(3 * screen.size());
    settle();
    qobject_cast<QSplitter*>(window.centralWidget())->setSizes({screen.width(), screen.width(), screen.width()});
    window.close();
    MainWindow next(loadWorkspace("ratio"));
    next.restoreLayout();
    next.show();
    next.findChild<QAction*>("study branch")->trigger();
    next.findChild<QAction*>("series")->trigger();
    ASSERT_TRUE(QTest::qWaitFor([&] { return next.isSettled(); }, 60'000));
    EXPECT_TRUE(screen.contains(next.frameGeometry()));
    EXPECT_GE(next.findChild<PhaseView*>()->width(), screen.width() / 3);
    QSettings().clear();
}

TEST_F(Window, SlidersKeepTheirTracksBesideAStudyAtTwiceTheScale) {
    window.resize(1920 / 2, 1080 / 2 - 40);
    for (const char* study : {"study stability", "study branch"}) {
        trigger(study);
        type(find<QLineEdit>("high sigma"), "250000");
        view.setFocus();
        QTest::qWait(20);
        EXPECT_EQ(window.size(), QSize(960, 500));
        EXPECT_GE(find<QSlider>("slider sigma").width(), 100);
    }
}

TEST_F(Window, TheAxesBarShowsForEveryModelUntilItIsHidden) {
    EXPECT_TRUE(find<QWidget>("axesBar").isVisible());
    press(Qt::Key_B, Qt::ControlModifier);
    document.replace("", loadWorkspace("eco-epidemic"));
    settle();
    EXPECT_FALSE(find<QWidget>("axesBar").isVisible());
}

TEST_F(Window, TheLayoutIsRemembered) {
    trigger("series");
    trigger("axes");
    trigger("edit");
    window.resize(780, 560);
    window.close();
    MainWindow next(loadWorkspace("ratio"));
    next.restoreLayout();
    next.show();
    EXPECT_FALSE(next.findChild<QAction*>("series")->isChecked());
    EXPECT_FALSE(next.findChild<QWidget*>("axesBar")->isVisible());
    EXPECT_EQ(next.height(), window.height());
    QSettings().clear();
}

} // namespace
} // namespace switchplane
