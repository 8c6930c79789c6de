// Runs the command line and the window as a user would.
#pragma once

#include "app/cli/command_line.h"
#include "app/plot/phase_view.h"
#include "app/window/main_window.h"

#include <QAction>
#include <QApplication>
#include <QFile>
#include <QFileDialog>
#include <QLineEdit>
#include <QTemporaryDir>
#include <QTest>

#include <QMessageBox>
#include <QPlainTextEdit>
#include <QProcess>
#include <QPushButton>
#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

namespace switchplane {

using testing::HasSubstr;
using testing::Not;

struct Outcome {
    int status;
    std::string out;
    std::string err;

    [[nodiscard]] nlohmann::json json() const { return nlohmann::json::parse(out); }
};

inline Outcome command(const std::vector<std::string>& arguments) {
    std::ostringstream out;
    std::ostringstream err;
    const int status = runCommandLine(arguments, out, err);
    return {status, out.str(), err.str()};
}

inline std::string contentsOf(const std::string& path) {
    QFile file(QString::fromStdString(path));
    return file.open(QIODevice::ReadOnly) ? file.readAll().toStdString() : "";
}

inline std::string outputOf(const QString& program, const QStringList& arguments) {
    QProcess process;
    process.start(program, arguments);
    EXPECT_TRUE(process.waitForFinished());
    return process.readAllStandardOutput().toStdString();
}

class Folder {
public:
    [[nodiscard]] std::string path(const std::string& name) const { return folder_.path().toStdString() + "/" + name; }

    [[nodiscard]] std::string write(const std::string& name, const std::string& contents) const {
        QFile file(QString::fromStdString(path(name)));
        EXPECT_TRUE(file.open(QIODevice::WriteOnly));
        file.write(QByteArray::fromStdString(contents));
        return path(name);
    }

private:
    QTemporaryDir folder_;
};

/// The real window on the threshold model's Fig. 1b.
class Window : public testing::Test {
protected:
    void SetUp() override {
        window.resize(1400, 860);
        window.show();
        ASSERT_TRUE(QTest::qWaitForWindowActive(&window));
        settle();
    }

    void settle() {
        const auto idle = [&] { return window.isSettled(); };
        ASSERT_TRUE(QTest::qWaitFor(idle, 60'000));
        view.redraw();
    }

    template <class Widget>
    Widget& find(const QString& name = {}) {
        auto* const found = window.findChild<Widget*>(name);
        if (found == nullptr)
            throw std::runtime_error("no widget is named " + name.toStdString());
        return *found;
    }

    [[nodiscard]] QPoint at(Vec2 place) const { return view.sketch().frame.toDevice(place).toPoint(); }
    [[nodiscard]] const Settings& settings() const { return document.settings(); }

    void drag(QWidget& widget, QPoint from, QPoint to, Qt::KeyboardModifiers modifiers = {}) {
        QTest::mousePress(&widget, Qt::LeftButton, modifiers, from);
        for (int i = 1; i <= 8; ++i) {
            const QPointF position = from + (to - from) * i / 8;
            QMouseEvent move(QEvent::MouseMove, position, widget.mapToGlobal(position), Qt::NoButton, Qt::LeftButton,
                             modifiers);
            QApplication::sendEvent(&widget, &move);
            QTest::qWait(3);
        }
        QTest::mouseRelease(&widget, Qt::LeftButton, modifiers, to);
        settle();
    }

    void type(QLineEdit& field, const QString& text) {
        field.setFocus();
        field.selectAll();
        QTest::keyClicks(&field, text);
        QTest::keyClick(&field, Qt::Key_Return);
        settle();
    }

    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) {
        view.setFocus();
        QTest::keyClick(&view, key, modifiers);
        settle();
    }

    void trigger(const QString& action) {
        find<QAction>(action).trigger();
        settle();
    }

    void paste(const QString& text) {
        auto& editor = find<QPlainTextEdit>("editor");
        editor.selectAll();
        editor.insertPlainText(text);
        settle();
        QApplication::processEvents();
    }

    void open(const std::string& path) {
        window.files().openPath(QString::fromStdString(path));
        settle();
    }

    /// Answers the message on show, and returns its text.
    std::string answer(QMessageBox::StandardButton button) {
        if (!QTest::qWaitFor([] { return qobject_cast<QMessageBox*>(QApplication::activeModalWidget()) != nullptr; }))
            return "there is no message";
        auto* const box = qobject_cast<QMessageBox*>(QApplication::activeModalWidget());
        std::string text = box->text().toStdString();
        box->button(button)->click();
        QTest::qWait(20);
        settle();
        return text;
    }

    /// Gives this path to the next file dialog.
    void willChoose(const std::string& path) {
        QTimer::singleShot(0, &window, [path] {
            auto* const dialog = qobject_cast<QFileDialog*>(QApplication::activeModalWidget());
            ASSERT_NE(dialog, nullptr);
            dialog->setOption(QFileDialog::DontConfirmOverwrite);
            dialog->findChild<QLineEdit*>("fileNameEdit")->setText(QString::fromStdString(path));
            static_cast<QDialog*>(dialog)->accept();
        });
    }

    Folder folder;
    MainWindow window{loadWorkspace("threshold", "fig1b")};
    Document& document = window.document();
    PhaseView& view = find<PhaseView>();
};

} // namespace switchplane
