#include "app/editor/paste_dialog.h"
#include "app/panels/equation_view.h"
#include "tests/app/support.h"

#include <QClipboard>
#include <QComboBox>
#include <QLabel>
#include <QMimeData>

namespace switchplane {
namespace {

class Pasting : public Window {
protected:
    static constexpr const char* decay = "u'=-k*u\nv'=u-v\npar k=2\ninit u=7\ndone\n";

    void pasteOnPicture(const QString& text) {
        QGuiApplication::clipboard()->setText(text);
        press(Qt::Key_V, Qt::ControlModifier);
    }

    void pasteInEditor(const QString& text, bool overAll) {
        if (!editor.isVisible())
            trigger("edit");
        QGuiApplication::clipboard()->setText(text);
        overAll ? editor.selectAll() : editor.moveCursor(QTextCursor::End);
        QTest::keyClick(&editor, Qt::Key_V, Qt::ControlModifier);
        settle();
    }

    [[nodiscard]] bool showsDialog() const {
        return std::ranges::any_of(window.findChildren<PasteDialog*>(), &QWidget::isVisible);
    }

    template <class Widget>
    Widget& inDialog(const QString& name = {}) {
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        auto& dialog = find<PasteDialog>();
        EXPECT_TRUE(QTest::qWaitFor([&] { return dialog.isSettled(); }, 60'000));
        return *dialog.findChild<Widget*>(name);
    }

    void click(const QString& button) {
        inDialog<QPushButton>(button).click();
        settle();
    }

    QPlainTextEdit& editor = find<QPlainTextEdit>("editor");
};

TEST_F(Pasting, TheTranslationIsShownFirstAndThenBeginsANewModelInOneStep) {
    const Workspace before = document.workspace();
    pasteInEditor(decay, false);
    EXPECT_EQ(inDialog<QComboBox>("notation").currentText(), "XPPAUT");
    EXPECT_THAT(inDialog<QPlainTextEdit>("translation").toPlainText().toStdString(), HasSubstr("k = 2"));
    EXPECT_EQ(inDialog<EquationView>().accessibleDescription(), "du/dt = −k·u\ndv/dt = u − v");
    EXPECT_TRUE(document.workspace() == before);
    click("useTranslation");
    EXPECT_FALSE(showsDialog());
    EXPECT_THAT(document.model().variables, testing::ElementsAre("u", "v"));
    EXPECT_TRUE(settings() == workspaceFor(document.workspace().model).settings);
    EXPECT_TRUE(window.files().filing().hasUnsavedWork());
    EXPECT_EQ(document.history().count(), 1);
    window.activateWindow();
    ASSERT_TRUE(QTest::qWaitForWindowActive(&window));
    editor.setFocus();
    QTest::keyClick(&editor, Qt::Key_Z, Qt::ControlModifier);
    EXPECT_TRUE(document.workspace() == before);
}

TEST_F(Pasting, ARefusalIsUnderlinedAndMendedInPlace) {
    pasteOnPicture("x'=-a*x\ny'=x-wrong*y\npar a=1\ndone");
    auto& source = inDialog<QPlainTextEdit>("source");
    EXPECT_FALSE(inDialog<QPushButton>("useTranslation").isEnabled());
    EXPECT_THAT(inDialog<QLabel>("notes").text().toStdString(), HasSubstr("Line 2"));
    QTextCursor mistake = source.extraSelections().value(0).cursor;
    ASSERT_EQ(mistake.selectedText(), "wrong");
    mistake.insertText("a");
    click("useTranslation");
    EXPECT_THAT(document.model().source, HasSubstr("y' = x - a*y"));
}

TEST_F(Pasting, CancelChangesNothingAndPlainTextIsInsertedAsItIs) {
    const std::string before = document.workspace().text();
    pasteInEditor(decay, false);
    find<PasteDialog>().reject();
    EXPECT_EQ(document.history().count(), 0);
    pasteInEditor(decay, false);
    click("pastePlain");
    EXPECT_EQ(document.workspace().text(), before + decay);
}

TEST_F(Pasting, PiecesAndEditsOfTheModelStayEdits) {
    const std::string path = folder.write("mine.eqs", "x' = -a*x\ny' = x - y\na = 1\n");
    open(path);
    document.edit("", [](Settings& settings) { settings.parameters[0] = 2.5; });
    pasteInEditor("z' = y - z\n", false);
    EXPECT_EQ(document.model().dimension(), 3);
    pasteInEditor("x' = -a*x\ny' = x - 2*y\nz' = y - z\na = 1\n", true);
    EXPECT_FALSE(showsDialog());
    EXPECT_THAT(document.model().source, HasSubstr("2*y"));
    EXPECT_EQ(settings().parameters[0], 2.5);
    EXPECT_EQ(window.files().filing().path().toStdString(), path);
}

TEST_F(Pasting, AnotherModelInheritsNeitherSlidersNorFile) {
    const std::string mine = "x' = -a*x\ny' = x - y\na = 1\nview x in [-90, 90], y in [-90, 90]\n";
    const std::string path = folder.write("mine.eqs", mine);
    open(path);
    document.edit("", [](Settings& settings) { settings.parameters[0] = 2.5; });
    pasteInEditor("x' = y\ny' = -x - a*y\na = 1\n", true);
    EXPECT_THAT(answer(QMessageBox::Discard), HasSubstr("Save the equations, sliders and orbits"));
    EXPECT_EQ(settings().parameters[0], 1);
    EXPECT_TRUE(settings() == workspaceFor(document.workspace().model).settings);
    willChoose(folder.path("other.plane"));
    trigger("save");
    EXPECT_EQ(contentsOf(path), mine);
    EXPECT_THAT(contentsOf(folder.path("other.plane")), HasSubstr("-x - a*y"));
}

TEST_F(Pasting, APastedModelKeepsTheFileItWasSavedInWhenAStepIsUndone) {
    pasteOnPicture("x' = -a*x\na = 1");
    document.edit("", [](Settings& settings) { settings.parameters[0] = 2; });
    willChoose(folder.path("mine.eqs"));
    trigger("saveModel");
    trigger("undo");
    EXPECT_EQ(window.files().filing().path().toStdString(), folder.path("mine.eqs"));
    EXPECT_FALSE(window.files().filing().isModified());
}

TEST_F(Pasting, SecondThoughtsAboutUnsavedWorkKeepBothTheWorkAndTheSource) {
    document.edit("", [](Settings& settings) { settings.parameters[0] = 9; });
    pasteOnPicture(decay);
    click("useTranslation");
    answer(QMessageBox::Cancel);
    EXPECT_TRUE(showsDialog());
    EXPECT_EQ(settings().parameters[0], 9);
}

TEST_F(Pasting, EachNotationGivesTheSameEquations) {
    const std::vector<std::pair<QString, QString>> sources{
        {"LaTeX", R"(\[ \frac{dx}{dt} = rx(1 - x/K) \] where $r = 2$ and $K = 3$.)"},
        {"MATLAB", "function dy = f(t, y)\nr = 2; K = 3;\nx = y(1);\ndy = r*x*(1 - x/K);\nend"},
        {"Python", "def f(t, y, r=2, K=3):\n    x = y[0]\n    return [r*x*(1 - x/K)]"}};
    for (const auto& [notation, source] : sources) {
        pasteOnPicture(source);
        EXPECT_EQ(inDialog<QComboBox>("notation").currentText(), notation);
        EXPECT_EQ(inDialog<EquationView>().accessibleDescription().toStdString(), "dx/dt = r·x·(1 − x/K)");
        inDialog<QComboBox>("notation").setCurrentText("XPPAUT");
        EXPECT_FALSE(inDialog<QPushButton>("useTranslation").isEnabled());
        find<PasteDialog>().reject();
        window.activateWindow();
        ASSERT_TRUE(QTest::qWaitForWindowActive(&window));
    }
}

TEST_F(Pasting, ParametersWithoutAValueAreNamed) {
    pasteOnPicture(R"($\dot x = \alpha - \beta x$, $\beta = 2$)");
    const std::string notes = inDialog<QLabel>("notes").text().toStdString();
    EXPECT_THAT(notes, testing::AllOf(HasSubstr("No value"), HasSubstr("α"), Not(HasSubstr("β"))));
}

TEST_F(Pasting, AFileInAnotherNotationIsNeverWritten) {
    const std::vector<std::pair<std::string, std::string>> files{{"a.tex", R"($\dot x = -2x$)"},
                                                                 {"b.m", "f = @(t, y) -2*y(1);"},
                                                                 {"c.py", "def f(t, y):\n    return [-2*y[0]]"}};
    for (const auto& [name, text] : files) {
        open(folder.write(name, text));
        EXPECT_EQ(document.model().dimension(), 1) << name;
        willChoose(folder.path(name + ".eqs"));
        trigger("save");
        EXPECT_EQ(contentsOf(folder.path(name)), text);
        EXPECT_EQ(contentsOf(folder.path(name + ".eqs")), document.model().source);
    }
}

TEST_F(Window, AReadersRemarksAreListedBesideTheEquations) {
    EXPECT_FALSE(find<QLabel>("remarks").isVisible());
    auto model = std::make_shared<Model>(*parseModel("x' = -x", ""));
    model->remarks = {"/papers/a.tex:3:1: <b> and a/b are left out"};
    document.replace("", workspaceFor(model));
    EXPECT_TRUE(find<QLabel>("remarks").isVisible());
    EXPECT_THAT(find<QLabel>("remarks").text().toStdString(), HasSubstr(">a.tex:3:1: &lt;b&gt; and a/b are left out"));
}

TEST_F(Pasting, DroppedTextCountsAsPasted) {
    trigger("edit");
    QMimeData data;
    data.setText(decay);
    QDragEnterEvent enter({20, 20}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QDropEvent drop({20, 20}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QApplication::sendEvent(editor.viewport(), &enter);
    QApplication::sendEvent(editor.viewport(), &drop);
    EXPECT_TRUE(showsDialog());
    EXPECT_EQ(document.history().count(), 0);
}

TEST_F(Pasting, ARefusedFileIsMendedInTheDialogAndLeftAsItWas) {
    const std::string text = "x'=-wrong*x\ndone\n";
    const std::string path = folder.write("decay.ode", text);
    open(path);
    inDialog<QPlainTextEdit>("source").extraSelections().value(0).cursor.insertText("3");
    click("useTranslation");
    EXPECT_EQ(document.model().title, "decay");
    EXPECT_FALSE(window.files().filing().savesInPlace());
    EXPECT_EQ(contentsOf(path), text);
}

TEST_F(Pasting, AnEmptyClipboardGivesAFieldThatRecognisesWhatComes) {
    pasteOnPicture("");
    EXPECT_FALSE(inDialog<QPushButton>("useTranslation").isEnabled());
    inDialog<QPlainTextEdit>("source").insertPlainText(decay);
    EXPECT_EQ(inDialog<QComboBox>("notation").currentText(), "XPPAUT");
    EXPECT_TRUE(inDialog<QPushButton>("useTranslation").isEnabled());
}

TEST_F(Pasting, MarkupStaysTextAndTooMuchIsRefused) {
    pasteOnPicture("x \"<img src=a>\"");
    EXPECT_THAT(inDialog<QLabel>("notes").text().toStdString(), HasSubstr("&lt;img"));
    find<PasteDialog>().reject();
    pasteInEditor(QString(2'000'000, 'x'), false);
    EXPECT_THAT(answer(QMessageBox::Ok), HasSubstr("1 MiB"));
    EXPECT_EQ(document.history().count(), 0);
}

} // namespace
} // namespace switchplane
