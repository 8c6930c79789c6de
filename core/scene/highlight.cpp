#include "core/scene/highlight.h"

#include "core/analysis/bifurcations/bifurcation_words.h"
#include "core/expr/words.h"

namespace switchplane {
namespace {

/// The green of the cycles in the diagram.
constexpr Symbol highlightSymbol{Symbol::Shape::Square, Stability::Stable, false, 2};

std::vector<Bifurcation::Kind> bifurcationKinds() {
    std::vector<Bifurcation::Kind> kinds;
    for (int i = 0; i <= static_cast<int>(Bifurcation::Kind::Corner); ++i)
        kinds.push_back(static_cast<Bifurcation::Kind>(i));
    return kinds;
}

std::string titleOf(const Highlight& object) {
    for (const Bifurcation::Kind kind : bifurcationKinds()) {
        if (nameOf(kind) == object.kind)
            return titleOf(kind);
    }
    return object.isStable ? worded("selected stable cycle") : worded("selected unstable cycle");
}

/// As in the diagram. A cycle that bifurcates is neither stable nor unstable, and is drawn in full.
Ink inkOf(const Highlight& object) {
    return object.isStable || object.kind != plainCycleKind ? Ink::CycleExtent : Ink::UnstableCycleExtent;
}

} // namespace

std::vector<std::string> highlightKinds() {
    std::vector<std::string> names{std::string(plainCycleKind)};
    for (const Bifurcation::Kind kind : bifurcationKinds())
        names.emplace_back(nameOf(kind));
    return names;
}

Highlight highlightOf(const Cycle& cycle, Vector parameters) {
    Highlight object{std::move(parameters), std::string(plainCycleKind), cycle.stable};
    const Path& path = cycle.turn.path;
    const std::size_t count = std::min(path.size(), mostHighlightStates);
    for (std::size_t i = 0; i < count; ++i) {
        const std::size_t sample = i == 0 ? 0 : i * (path.size() - 1) / (count - 1);
        const std::span<const double> state = path.row(sample).first(cycle.extent.size());
        object.states.emplace_back(state.begin(), state.end());
    }
    // A cycle of no size, as at its birth, is a point.
    if (count == 0 || std::ranges::all_of(cycle.extent, [](Interval side) { return side.width() == 0; })) {
        object.states.assign(1, {});
        std::ranges::transform(cycle.extent, std::back_inserter(object.states.front()), &Interval::middle);
    }
    return object;
}

Highlight highlightOf(const Bifurcation& point, Vector parameters) {
    Highlight object = point.cycle ? highlightOf(*point.cycle, std::move(parameters))
                                   : Highlight{std::move(parameters), "", false, {point.state}};
    object.kind = nameOf(point.kind);
    return object;
}

const Highlight* currentHighlight(const Settings& settings) {
    return settings.highlight && settings.highlight->parameters == settings.parameters ? &*settings.highlight : nullptr;
}

void showHighlight(const Highlight& object, Settings& settings) {
    // As a share of the view: the room that is left beside the object.
    constexpr double margin = 0.05;
    // What pokes out by less than this share, as rounding does along an axis, moves nothing.
    constexpr double slack = 1e-3;
    settings.highlight = object;
    settings.parameters = object.parameters;
    for (std::size_t i = 0; i < settings.parameters.size(); ++i)
        settings.ranges[i] = settings.ranges[i].hull({settings.parameters[i], settings.parameters[i]});
    for (std::size_t i = 0; i < object.states.front().size(); ++i) {
        Interval& side = settings.view[i];
        Interval needed = side;
        for (const Vector& state : object.states)
            needed = needed.hull({state[i], state[i]});
        const Interval allowed = side.widened(slack * side.width());
        // A positive view stays so, as its axis may be logarithmic.
        if (needed.lo < allowed.lo)
            side.lo = needed.lo > 0 ? std::max(needed.at(-margin), needed.lo / 2) : needed.at(-margin);
        if (needed.hi > allowed.hi)
            side.hi = needed.at(1 + margin);
    }
}

void addHighlight(const Portrait& portrait, const Projector& project, Scene& scene) {
    const Settings& settings = portrait.settings;
    const Highlight* const object = currentHighlight(settings);
    const std::size_t time = portrait.model->dimension();
    const bool overTime = settings.layout == Layout::Time ||
                          (settings.layout != Layout::Pairs && std::ranges::count(settings.section.axes, time) > 0) ||
                          (settings.layout == Layout::Space && settings.camera.axis == time);
    if (object == nullptr || overTime)
        return;
    Polyline line;
    for (const Vector& state : object->states)
        line.push_back(project(pointAt(state)));
    if (line.size() == 1)
        scene.markers.push_back({line.front(), highlightSymbol, prose(titleOf(*object)), ""});
    else
        scene.strokes.push_back({inkOf(*object), {std::move(line)}});
}

void finishHighlight(Portrait& portrait) {
    const Highlight* const object = currentHighlight(portrait.settings);
    if (object == nullptr)
        return;
    Scene& scene = portrait.scene;
    const auto raise = [](Scene& plot) {
        std::stable_partition(plot.markers.begin(), plot.markers.end(),
                              [](const Marker& marker) { return marker.symbol != highlightSymbol; });
    };
    raise(scene);
    std::ranges::for_each(scene.panels, raise);
    if (!portrait.settings.shows(Layer::Legend))
        return;
    const Scene& plot = scene.panels.empty() ? scene : scene.panels.front();
    // The legend has an entry for every shape of marker, and does not know what this one stands for.
    std::erase_if(scene.legend, [](const LegendEntry& entry) {
        const Symbol* const symbol = std::get_if<Symbol>(&entry.key);
        return symbol != nullptr && symbol->shape == highlightSymbol.shape;
    });
    if (std::ranges::count(plot.markers, highlightSymbol, &Marker::symbol) > 0)
        scene.legend.push_back({highlightSymbol, prose(titleOf(*object))});
    if (std::ranges::count(plot.strokes, inkOf(*object), &Stroke::ink) > 0)
        scene.legend.push_back({inkOf(*object), prose(titleOf(*object))});
}

} // namespace switchplane
