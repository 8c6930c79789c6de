// The study `spectrum`: the eigenvalues or characteristic roots of each equilibrium, in the complex plane.
#include "core/expr/words.h"
#include "core/scene/effort.h"
#include "core/scene/global_layers.h"
#include "core/study/common/report.h"
#include "core/study/common/result_of.h"

namespace switchplane {
namespace {

struct Spectra {
    /// Those that are not virtual, and have roots.
    Equilibria equilibria;
    std::string caveat;
    bool hasDelay = false;

    [[nodiscard]] std::string note() const {
        const bool isBlank = caveat.empty() && equilibria.list.empty();
        return isBlank ? worded("No equilibrium in the view has eigenvalues to show.") : "";
    }
};

Spectra spectraFor(const StudyJob& job) {
    const Model& model = *job.model;
    const Settings& settings = job.settings;
    const System system(model, settings.parameters, scaleOf(model, settings));
    const std::size_t budget = effortFor(Quality::Screen).searchBudget;
    const Survey found = survey(model, settings.parameters, system, {settings.searchBox(), budget, job.stop},
                                settings.unranged, settings.names);
    Spectra spectra{found.equilibria, caveatFor(found, system), system.hasDelay()};
    std::erase_if(spectra.equilibria.list, [](const Equilibrium& point) {
        return point.kind == Equilibrium::Kind::Virtual || point.eigenvalues.empty();
    });
    return spectra;
}

/// The next of 1, 2 and 5 times a power of ten, so that the axes keep still during most of a drag.
double roundedUp(double value) {
    const double power = std::pow(10, std::floor(std::log10(value)));
    return power * (value <= 2 * power ? 2 : value <= 5 * power ? 5 : 10);
}

/// Symmetric about the real axis, with room on both sides of the imaginary one.
Rect frameAroundRoots(const Rect& roots) {
    // Keeps a marker clear of the border.
    constexpr double padding = 1.08;
    // Roots that hug the imaginary axis get a frame at most this much higher than wide.
    constexpr double tallest = 20;
    // Each side of the imaginary axis gets at least this fraction of the roots' size, so that the axis is seen.
    constexpr double sideFraction = 5;
    const double size = roots == Rect{} ? 1 : std::max(roots.x.magnitude(), roots.y.hi / tallest);
    const double left = roundedUp(padding * std::max(-roots.x.lo, size / sideFraction));
    const double right = roundedUp(padding * std::max(roots.x.hi, size / sideFraction));
    const double height = roundedUp(padding * std::max(roots.y.hi, size / 2));
    return {{-left, right}, {-height, height}};
}

Scene spectrumScene(const Spectra& spectra) {
    constexpr std::array shapes{Symbol::Shape::Disc, Symbol::Shape::Diamond, Symbol::Shape::Triangle,
                                Symbol::Shape::Square};
    // A delay's roots run off to the left without end, and only the first few bear on stability.
    constexpr std::size_t mostFramed = 7;
    // A longer legend would crowd out the plot.
    constexpr std::size_t mostNamed = 12;
    Scene scene;
    Rect hull;
    for (std::size_t k = 0; k < spectra.equilibria.list.size(); ++k) {
        const Equilibrium& point = spectra.equilibria.list[k];
        const Symbol symbol{shapes.at(k % shapes.size()), point.stability, false, k};
        if (k < mostNamed)
            scene.legend.push_back({symbol, titleOf(point) + prose(" " + describe(point))});
        for (std::size_t i = 0; i < point.eigenvalues.size(); ++i) {
            const Vec2 root{point.eigenvalues[i].real(), point.eigenvalues[i].imag()};
            scene.markers.push_back({root, symbol, {}, describe(point)});
            if (i < mostFramed || !spectra.hasDelay)
                hull = {hull.x.hull({root.x, root.x}), hull.y.hull({root.y, root.y})};
        }
    }
    const Rect view = frameAroundRoots(hull);
    scene.view = view;
    scene.axisLabels = {upright("Re ") + typesetName("lambda"), upright("Im ") + typesetName("lambda")};
    scene.strokes.push_back({Ink::Guide, {{{0, view.y.lo}, {0, view.y.hi}}, {{view.x.lo, 0}, {view.x.hi, 0}}}});
    return scene;
}

void writeSpectra(const Model& model, const Spectra& spectra, const Csv::Sink& sink) {
    Csv csv;
    csv.text("name").text("kind").texts(model.variables).text("real").text("imaginary").endRow();
    for (const Equilibrium& point : spectra.equilibria.list) {
        for (const std::complex<double> root : point.eigenvalues) {
            csv.text(point.name).text(nameOf(point.kind)).numbers(point.state);
            csv.number(root.real()).number(root.imag()).endRow();
        }
    }
    sink(csv.contents());
}

Json spectraJson(const Model& model, const Spectra& spectra) {
    Json json{{"equilibria", Json::array()},
              {"complete", spectra.equilibria.complete},
              {"box", boxJson(model, spectra.equilibria.box)},
              {"warnings", Json::array()},
              {"note", spectra.note()}};
    for (const Equilibrium& point : spectra.equilibria.list)
        json["equilibria"].push_back(equilibriumJson(model, point));
    if (!spectra.caveat.empty())
        json["warnings"].push_back(spectra.caveat);
    return json;
}

std::string spectraReport(const Model& model, const Spectra& spectra) {
    if (spectra.equilibria.list.empty())
        return "No equilibrium with eigenvalues was found in the view.\n";
    Table table{joined(joined({"name", "what"}, model.variables), {"real", "imaginary"})};
    for (const Equilibrium& point : spectra.equilibria.list) {
        std::vector<std::string> lead = withNumbers({point.name, describe(point)}, point.state);
        for (const std::complex<double> root : point.eigenvalues) {
            table.push_back(withNumbers(lead, {root.real(), root.imag()}));
            std::ranges::fill(lead, "");
        }
    }
    return aligned(table);
}

} // namespace

StudyResult runSpectrum(StudyJob& job) {
    const Spectra spectra = spectraFor(job);
    StudyResult result = resultOf(job.model, spectra, writeSpectra, spectraJson, spectraReport);
    if (job.wantsScene)
        result.scene = spectrumScene(spectra);
    result.addCaveat(spectra.caveat);
    result.note = spectra.note();
    return result;
}

} // namespace switchplane
