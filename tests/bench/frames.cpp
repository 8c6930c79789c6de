// From a slider's move to the finished frame, in the real window.
#include "app/plot/phase_view.h"
#include "app/window/main_window.h"
#include "core/scene/spread.h"

#include <QApplication>
#include <QSlider>

#include <benchmark/benchmark.h>

namespace switchplane {
namespace {

constexpr std::size_t orbitCount = 20;

Workspace withSpreadOrbits(const char* model, const char* preset) {
    Workspace workspace = loadWorkspace(model, preset);
    workspace.settings.seeds.clear();
    workspace.settings.seeds =
        spreadSeeds(*computePortrait(workspace.model, workspace.settings, Quality::Draft), orbitCount);
    return workspace;
}

/// Notes that the plot has been painted.
class PaintWatch : public QObject {
public:
    bool painted = false;

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        painted = painted || event->type() == QEvent::Paint;
        return false;
    }
};

/// The time covers the edit, the background computation, and the painting of both plots and all panels.
void sliderToFrame(benchmark::State& state, const char* model, const char* preset, const char* parameter) {
    using Clock = std::chrono::steady_clock;
    MainWindow window(withSpreadOrbits(model, preset));
    window.resize(1440, 900);
    window.show();
    Document& document = window.document();
    PaintWatch watch;
    window.findChild<PhaseView*>()->findChild<QWidget*>()->installEventFilter(&watch);
    QObject::connect(&document, &Document::portraitChanged, &watch, [&] { watch.painted = false; });
    const auto finishFrame = [&] {
        while (document.worker().isBusy() || !watch.painted)
            QApplication::processEvents(QEventLoop::WaitForMoreEvents);
        QApplication::processEvents();
    };
    finishFrame();
    auto* const slider = window.findChild<QSlider*>(QString("slider ") + parameter);
    const int middle = slider->value();
    slider->setSliderDown(true);
    Vector times;
    for ([[maybe_unused]] auto iteration : state) {
        const auto start = Clock::now();
        slider->setValue(middle - 19 + 2 * static_cast<int>(times.size() % 20));
        finishFrame();
        times.push_back(std::chrono::duration<double, std::milli>(Clock::now() - start).count());
    }
    std::ranges::sort(times);
    state.counters["median_ms"] = times[times.size() / 2];
    state.counters["p95_ms"] = times[times.size() * 95 / 100];
    state.counters["median_over_16ms"] = times[times.size() / 2] / 16;
}

[[maybe_unused]] const bool framesRegistered = [] {
    const auto add = [](const char* model, const char* preset, const char* parameter) {
        benchmark::RegisterBenchmark((std::string("sliderToFrame/") + preset).c_str(), sliderToFrame, model, preset,
                                     parameter)
            ->Iterations(200)
            ->UseRealTime()
            ->Unit(benchmark::kMillisecond);
    };
    for (const char* preset : {"fig1a", "fig1b", "fig1c"})
        add("threshold", preset, "sigma");
    for (const char* preset : {"fig3", "fig4", "fig5", "fig6"})
        add("ratio", preset, "k");
    return true;
}();

} // namespace
} // namespace switchplane
