#include "app/document/shared_edits.h"
#include "core/model/reader.h"
#include "tests/app/support.h"

#include <QComboBox>
#include <QInputDialog>
#include <QLabel>

namespace switchplane {
namespace {

class Presets : public Window {
protected:
    void saveAs(const QString& words) {
        trigger("savePreset");
        auto& dialog = find<QInputDialog>();
        dialog.setTextValue(words);
        dialog.accept();
        QTest::qWait(20);
        QApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        settle();
    }

    std::string shown() { return find<QComboBox>("presets").currentText().toStdString(); }
};

TEST_F(Presets, SavingIsOneStepAndLeavesThePictureAlone) {
    setParameter(document, 5, 16.0 / 3);
    zoomView(document, {0.5, 0.5}, {0.5, 0.5});
    addOrbit(document, {{20, 6, 0}});
    settle();
    const Workspace before = document.workspace();
    const int steps = document.history().count();
    saveAs("我的 图 2");
    Settings expected = before.settings;
    expected.preset = "我的_图_2";
    EXPECT_EQ(settings(), expected);
    EXPECT_EQ(shown(), "我的 图 2");
    EXPECT_THAT(find<QLabel>("regime").text().toStdString(), HasSubstr("Theorem 4.2"));
    EXPECT_EQ(document.history().count(), steps + 1);
    for (const std::string name : {"mine.eqs", "mine.plane"}) {
        window.files().filing().saveAs(QString::fromStdString(folder.path(name)));
        EXPECT_EQ(loadWorkspace(folder.path(name), "我的_图_2").settings.parameters, before.settings.parameters);
        EXPECT_EQ(command({"analyze", folder.path(name), "--preset", "我的_图_2"}).status, 0);
    }
    trigger("undo");
    EXPECT_EQ(document.workspace().text(), before.text());
    EXPECT_EQ(settings(), before.settings);
}

TEST_F(Presets, AnExistingOneIsReplacedOnlyAfterAsking) {
    setParameter(document, 5, 9);
    saveAs("fig1a");
    EXPECT_THAT(answer(QMessageBox::No), HasSubstr("Fig. 1a"));
    EXPECT_EQ(document.model().setupFor("fig1a").parameters[5], 8);
    saveAs("fig1a");
    answer(QMessageBox::Yes);
    EXPECT_EQ(document.model().setupFor("fig1a").parameters[5], 9);
    EXPECT_EQ(document.model().presets.size(), 4);
    EXPECT_THAT(shown(), HasSubstr("Fig. 1a"));
}

TEST_F(Presets, TheFirstOneEnablesTheList) {
    open(folder.write("decay.eqs", "x' = a - x\na = 1"));
    EXPECT_FALSE(find<QComboBox>("presets").isEnabled());
    saveAs("<b>one</b>");
    EXPECT_TRUE(find<QComboBox>("presets").isEnabled());
    EXPECT_EQ(shown(), "<b>one</b>");
}

TEST_F(Presets, WhatCannotBeSavedIsRefused) {
    open(folder.write("lag.eqs", "x' = -x(t - tau)\ntau = 1"));
    setParameter(document, 0, -1);
    saveAs("future");
    EXPECT_THAT(answer(QMessageBox::Ok), HasSubstr("negative"));
    paste("x' = a*(\na = 1");
    trigger("savePreset");
    EXPECT_THAT(answer(QMessageBox::Ok), testing::AllOf(HasSubstr("mistake"), HasSubstr("Line 1")));
    EXPECT_TRUE(document.model().presets.empty());
}

TEST_F(Presets, TheKeysStartFromTheOneThatIsShown) {
    for (const auto& [action, next] : {std::pair("nextPreset", "fig1c"), {"previousPreset", "fig1a"}}) {
        document.replace("", loadWorkspace("threshold"));
        ASSERT_THAT(shown(), HasSubstr("Fig. 1b"));
        trigger(action);
        EXPECT_EQ(settings().preset, next);
    }
    setParameter(document, 5, 3);
    trigger("nextPreset");
    EXPECT_EQ(settings().preset, "extinction");
    open(folder.write("two.eqs", "x' = a - x\na = 1\npreset p: a = 2\npreset q: a = 3"));
    trigger("previousPreset");
    EXPECT_EQ(settings().preset, "q");
}

} // namespace
} // namespace switchplane
