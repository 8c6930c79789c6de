#include "app/plot/phase_view.h"
#include "app/window/main_window.h"

#include <QApplication>
#include <QTemporaryDir>

#include <benchmark/benchmark.h>
#include <sys/resource.h>

#include <iostream>

namespace {

/// Opens the window as the program does, and prints the peak memory in MB once the first portrait is painted.
int showFirstPicture() {
    switchplane::MainWindow window(switchplane::loadWorkspace("threshold", "fig1b"));
    window.show();
    while (window.findChild<switchplane::PhaseView*>()->sketch().tracks.empty())
        QApplication::processEvents(QEventLoop::WaitForMoreEvents);
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    std::cout << static_cast<double>(usage.ru_maxrss) / 1024;
    return 0;
}

} // namespace

int main(int argc, char** argv) {
    // Neither a display nor the user's own settings are touched.
    const QTemporaryDir home;
    qputenv("QT_QPA_PLATFORM", "offscreen");
    for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"})
        qputenv(variable, home.path().toUtf8());
    qInstallMessageHandler([](QtMsgType, const QMessageLogContext&, const QString&) {});
    const QApplication application(argc, argv);
    if (QApplication::arguments().contains("--first-picture"))
        return showFirstPicture();
    benchmark::Initialize(&argc, argv);
    benchmark::RunSpecifiedBenchmarks();
}
