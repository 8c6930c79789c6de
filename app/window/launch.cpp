#include "app/window/launch.h"

#include "app/window/language.h"
#include "app/window/main_window.h"
#include "core/model/edit.h"

#include <QApplication>

#include <iostream>

namespace switchplane {
namespace {

int withApplication(const std::function<int()>& work) {
    std::string name = "switchplane";
    std::array<char*, 2> arguments{name.data(), nullptr};
    int count = 1;
    const QApplication application(count, arguments.data());
    QApplication::setOrganizationName("Switchplane");
    QApplication::setApplicationName("Switchplane");
    return work();
}

} // namespace

int openWindow(Workspace workspace) {
#ifdef Q_OS_LINUX
    if (std::ranges::all_of(std::array{"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"}, qEnvironmentVariableIsEmpty))
        throw std::runtime_error(
            "there is no display for the window; 'switchplane --help' lists the commands that need none");
#endif
    return withApplication([&] {
        QApplication::setDesktopFileName("switchplane");
        // A change of language makes a new window around the same work.
        for (bool isFirst = true;; isFirst = false) {
            const Language language(Language::preferred());
            workspace.model = reread(*workspace.model);
            MainWindow window(workspace);
            window.restoreLayout();
            window.show();
            if (isFirst)
                window.files().offerRecovery();
            const int status = QApplication::exec();
            if (!window.wantsRestart())
                return status;
            workspace = window.document().workspace();
        }
    });
}

void withoutDisplay(const std::function<void()>& work) {
    if (QApplication::instance() != nullptr)
        return work();
    qputenv("QT_QPA_PLATFORM", "offscreen");
    // A desktop's theme plugin would look for the display, and its scale factors would reach the figure.
    for (const char* variable : {"QT_QPA_PLATFORMTHEME", "QT_SCALE_FACTOR", "QT_SCREEN_SCALE_FACTORS", "QT_FONT_DPI"})
        qunsetenv(variable);
    qInstallMessageHandler([](QtMsgType, const QMessageLogContext&, const QString& message) {
        // Qt's complaint about a missing desktop folder is no news to a script.
        if (!message.startsWith("QStandardPaths"))
            std::cerr << message.toStdString() << '\n';
    });
    QApplication::setDesktopSettingsAware(false);
    withApplication([&] {
        work();
        return 0;
    });
}

} // namespace switchplane
