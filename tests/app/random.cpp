#include "app/document/shared_edits.h"
#include "core/model/reader.h"
#include "tests/app/support.h"

#include <QComboBox>
#include <QSlider>
#include <malloc.h>

#include <QTextBlock>
#include <random>

namespace switchplane {
namespace {

int numberFrom(const char* variable, int otherwise) {
    return qEnvironmentVariableIsSet(variable) ? qEnvironmentVariableIntValue(variable) : otherwise;
}

/// Does what a hurried user might, and rarely waits for the picture.
class Monkey {
public:
    explicit Monkey(unsigned seed) : random_(seed) { reopen(); }

    void act() {
        const std::size_t roll = below(100);
        if (roll < 28)
            command();
        else if (roll < 42)
            moveSlider();
        else if (roll < 54)
            typeNumber();
        else if (roll < 72)
            useMouse();
        else if (roll < 82)
            editText();
        else if (roll < 89)
            chooseEntry();
        else if (roll < 98)
            window_->document().replace("", loadWorkspace(any(shippedModels()).name));
        else
            reopen();
        QTest::qWait(any(std::array{0, 0, 2, 10, 40}));
        for (QDialog* dialog : window_->findChildren<QDialog*>())
            dialog->close();
    }

    /// Returns to the first picture with no history, and says whether the window drew it.
    bool rest() {
        Document& document = window_->document();
        if (auto* const play = window_->findChild<QAction*>("play"); play->isChecked())
            play->trigger();
        document.replace("", loadWorkspace("threshold", "fig1b"));
        const bool settled = QTest::qWaitFor([&] { return window_->isSettled(); }, 120'000);
        document.history().clear();
        QApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        return settled && document.portrait()->settings == document.settings();
    }

private:
    std::size_t below(std::size_t count) { return random_() % count; }

    template <class List>
    typename List::value_type any(const List& list) {
        return *std::next(list.begin(), static_cast<std::ptrdiff_t>(below(static_cast<std::size_t>(list.size()))));
    }

    template <class Widget>
    Widget* anyShown() {
        QList<Widget*> widgets = window_->findChildren<Widget*>();
        widgets.removeIf([](const Widget* widget) { return !widget->isVisible() || !widget->isEnabled(); });
        return widgets.isEmpty() ? nullptr : any(widgets);
    }

    void reopen() {
        window_.reset();
        window_ = std::make_unique<MainWindow>(loadWorkspace(any(shippedModels()).name));
        window_->resize(1100, 700);
        window_->show();
    }

    void command() {
        // These would wait for an answer in a file dialog, or end the program.
        static const QRegularExpression modal("^(|open|save.*|report|.*Csv|quit|about|language.*|new .*)$");
        QList<QAction*> actions = window_->findChildren<QAction*>();
        actions.removeIf([](const QAction* action) { return modal.match(action->objectName()).hasMatch(); });
        (below(4) == 0 ? window_->findChild<QAction*>(any(std::array{"undo", "undo", "redo"})) : any(actions))
            ->trigger();
    }

    void moveSlider() {
        if (auto* const slider = anyShown<QSlider>())
            QTest::keyClick(
                slider, any(std::array{Qt::Key_Home, Qt::Key_End, Qt::Key_PageUp, Qt::Key_PageDown, Qt::Key_Right}));
    }

    void typeNumber() {
        if (auto* const field = anyShown<QLineEdit>()) {
            field->selectAll();
            QTest::keyClicks(field,
                             any(std::array{"0", "-1", "1e300", "-1e300", "1e-300", "1e9", "0.5", "7", "x", "1e999"}));
            QTest::keyClick(field, Qt::Key_Return);
        }
    }

    void useMouse() {
        auto* const canvas = anyShown<Canvas>();
        if (canvas == nullptr || canvas->size().isEmpty())
            return;
        const auto place = [&] {
            return QPoint(static_cast<int>(below(1000)) * canvas->width() / 1000,
                          static_cast<int>(below(1000)) * canvas->height() / 1000);
        };
        const QPoint from = place();
        if (below(4) == 0) {
            QWheelEvent wheel(from, canvas->mapToGlobal(from), {}, {0, any(std::array{120, -120, 24'000, -24'000})}, {},
                              {}, Qt::NoScrollPhase, false);
            QApplication::sendEvent(canvas, &wheel);
            return;
        }
        const Qt::KeyboardModifiers keys =
            any(std::array{Qt::NoModifier, Qt::NoModifier, Qt::ShiftModifier, Qt::ControlModifier});
        const QPoint to = below(2) == 0 ? from : place();
        QTest::mousePress(canvas, Qt::LeftButton, keys, from);
        // An undo in the middle of a drag takes away what is being dragged.
        if (below(8) == 0)
            window_->document().history().undo();
        QMouseEvent move(QEvent::MouseMove, to, canvas->mapToGlobal(to), Qt::NoButton, Qt::LeftButton, keys);
        QApplication::sendEvent(canvas, &move);
        QTest::mouseRelease(canvas, Qt::LeftButton, keys, to);
    }

    void editText() {
        auto* const editor = window_->findChild<QPlainTextEdit*>("editor");
        QTextCursor cursor(editor->document()->findBlockByNumber(
            static_cast<int>(below(static_cast<std::size_t>(std::min(editor->blockCount(), 30))))));
        cursor.movePosition(QTextCursor::EndOfBlock, below(3) == 0 ? QTextCursor::KeepAnchor : QTextCursor::MoveAnchor);
        cursor.insertText(any(std::array{"", "/0", "*1e200", " + sign(t - 1)", "(", "\nq' = -q", "\nk9 = 2", "^0.5"}));
    }

    void chooseEntry() {
        if (auto* const box = anyShown<QComboBox>(); box != nullptr && below(2) == 0)
            QTest::keyClick(box, any(std::array{Qt::Key_Up, Qt::Key_Down}));
        else if (below(4) == 0)
            window_->document().cancel();
        else
            window_->findChild<QAbstractButton*>("layout " + QString::fromUtf8(any(layoutNames)))->click();
        window_->document().edit(
            "", [this](Settings& settings) { settings.section.logarithmic.at(below(2)) = below(5) == 0; });
    }

    std::mt19937 random_;
    std::unique_ptr<MainWindow> window_;
};

TEST(Random, ActionsLeaveTheWindowWorkingAndMemoryFlat) {
    const int actions = numberFrom("SWITCHPLANE_ACTIONS", 240);
    Monkey monkey(static_cast<unsigned>(numberFrom("SWITCHPLANE_SEED", 1)));
    std::array<double, 4> megabytes{};
    for (double& inUse : megabytes) {
        for (int i = 0; i < actions / 4; ++i)
            monkey.act();
        ASSERT_TRUE(monkey.rest());
        inUse = static_cast<double>(mallinfo2().uordblks + mallinfo2().hblkhd) / 1e6;
        std::cout << "heap at rest: " << inUse << " MB\n";
    }
    // Caches of glyphs and thumbnails fill early. Under a sanitizer these read zero, and its own leak check takes over.
    EXPECT_LT(megabytes[3], std::max(megabytes[0], megabytes[1]) + 25);
}

} // namespace
} // namespace switchplane
