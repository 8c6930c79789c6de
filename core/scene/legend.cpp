#include "core/scene/legend.h"

#include "core/expr/words.h"
#include "core/scene/backdrop.h"

namespace switchplane {
namespace {

RichText textFor(Ink ink, const Portrait& portrait) {
    const auto nullcline = [&](std::size_t axis) { return portrait.scene.axisLabels.at(axis) + upright("′ = 0"); };
    switch (ink) {
    case Ink::Surface: return prose(worded("switching surface"));
    case Ink::SlidingSurface: return prose(worded("sliding region"));
    case Ink::Level: return prose(worded("level sets of ")) + typesetName("V");
    case Ink::NullclineX: return nullcline(0);
    case Ink::NullclineY: return nullcline(1);
    case Ink::Attracting: return prose(worded("sliding segment"));
    case Ink::Repelling: return prose(worded("repelling segment"));
    case Ink::Orbit: return prose(worded("orbit"));
    case Ink::SlidingOrbit: return prose(worded("orbit, sliding"));
    case Ink::TangentOrbit: return prose(worded("orbit through a tangency"));
    case Ink::StableManifold: return prose(worded("stable manifold"));
    case Ink::UnstableManifold: return prose(worded("unstable manifold"));
    case Ink::StableCycle: return prose(worded("stable cycle"));
    case Ink::UnstableCycle: return prose(worded("unstable cycle"));
    case Ink::Continuum: return prose(worded("continuum of rest points"));
    case Ink::Crossing: {
        const Wording* const wording =
            portrait.system->surfaceCount() == 1 ? wordingOf(*portrait.model, *portrait.system, 0) : nullptr;
        return wording != nullptr && wording->boundary.size() < 12 ? wording->boundary
                                                                   : prose(worded("switching line"));
    }
    default: break;
    }
    RichText text;
    for (const auto& [overlayInk, overlay] : activeOverlays(portrait)) {
        const bool isWithdrawn = portrait.standings.withdrawnRegions.contains(overlay);
        if (overlayInk == ink)
            text = text + prose(text.empty() ? "" : "; ") +
                   (isWithdrawn ? overlay->formula + prose(worded(" (not claimed invariant)")) : overlay->label);
    }
    return text;
}

std::string textFor(const Symbol& symbol) {
    const auto choose = [&](std::array<const char*, 3> words) {
        return translated(words.at(static_cast<std::size_t>(symbol.stability)));
    };
    const std::string stability = choose({phrase("stable"), phrase("unstable"), phrase("neutral or undecided")});
    switch (symbol.shape) {
    case Symbol::Shape::Disc: return qualified(symbol.isVirtual ? worded("virtual") : stability, worded("equilibrium"));
    case Symbol::Shape::Diamond: return qualified(stability, worded("pseudo-equilibrium"));
    case Symbol::Shape::RingedDiamond: return qualified(stability, worded("pseudo-focus"));
    case Symbol::Shape::Triangle:
        return qualified(choose({phrase("visible"), phrase("invisible"), phrase("degenerate")}), worded("tangency"));
    case Symbol::Shape::None:
    case Symbol::Shape::Square:
    case Symbol::Shape::Cross: break;
    }
    return worded("orbit stops early");
}

} // namespace

const Wording* wordingOf(const Model& model, const System& system, std::size_t surface) {
    const auto found = model.comparisons.find(system.equations().origins[surface]);
    return found == model.comparisons.end() ? nullptr : &found->second;
}

std::vector<LegendEntry> legendOf(const Portrait& portrait) {
    std::set<Ink> inks;
    std::set<std::tuple<bool, Symbol::Shape, Stability>> symbols;
    const auto collect = [&](const Scene& scene) {
        const auto note = [&](const Stroke& stroke) {
            const auto isSeen = [&](const Polyline& line) { return !clipped(line, scene.view.grown(1e-9)).empty(); };
            if (!inks.contains(stroke.ink) && std::ranges::any_of(stroke.lines, isSeen))
                inks.insert(stroke.ink);
        };
        // What has a colour of its own has its own entry too.
        for (const Stroke& stroke : scene.strokes) {
            if (!stroke.colour)
                note(stroke);
        }
        for (const Track& track : scene.tracks)
            std::ranges::for_each(track.runs, note);
        for (const Marker& marker : scene.markers) {
            if (!marker.symbol.colour)
                symbols.emplace(marker.symbol.isVirtual, marker.symbol.shape, marker.symbol.stability);
        }
    };
    collect(portrait.scene);
    std::ranges::for_each(portrait.scene.panels, collect);
    std::vector<LegendEntry> legend;
    for (const Ink ink :
         {Ink::Orbit, Ink::SlidingOrbit, Ink::Surface, Ink::SlidingSurface, Ink::Crossing, Ink::Attracting,
          Ink::Repelling, Ink::NullclineX, Ink::NullclineY, Ink::Level, Ink::Invariant, Ink::Curve, Ink::StableCycle,
          Ink::UnstableCycle, Ink::StableManifold, Ink::UnstableManifold, Ink::TangentOrbit, Ink::Continuum}) {
        if (inks.contains(ink))
            legend.push_back({ink, textFor(ink, portrait)});
    }
    for (const auto& [isVirtual, shape, stability] : symbols) {
        const Symbol symbol{shape, stability, isVirtual};
        legend.push_back({symbol, prose(textFor(symbol))});
    }
    std::ranges::copy(portrait.scene.legend, std::back_inserter(legend));
    return legend;
}

RichText controlName(const Model& model, const System& system, std::size_t surface) {
    const Wording* const wording = wordingOf(model, system, surface);
    return wording != nullptr ? wording->control : prose(worded("switch {}", surface + 1));
}

} // namespace switchplane
