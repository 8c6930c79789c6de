#include "core/scene/quantity_plane.h"

#include "core/expr/plain_form.h"
#include "core/scene/drawn_past.h"
#include "core/scene/first_picture/framing.h"
#include "core/scene/orbit_curves.h"

#include <boost/algorithm/string/trim.hpp>

namespace switchplane {
namespace {

class RestingPast final : public Past {
public:
    explicit RestingPast(std::span<const double> state) : state_(state) {}

    double value(Recall recall, double /*time*/) override { return state_[recall.variable]; }
    Interval range(Recall recall, Interval /*times*/) override {
        return {state_[recall.variable], state_[recall.variable]};
    }

private:
    std::span<const double> state_;
};

/// With margins and round ends, and from zero if it is never negative.
Interval rangeAround(Interval values) {
    Framing framing({.parameters = {}, .view = Box(1), .starts = {}, .unranged = {0}}, {0.5},
                    {values.lo >= 0 ? char{1} : char{0}});
    framing.addExtent({values});
    return framing.view().front();
}

} // namespace

QuantityPlane::QuantityPlane(const Portrait& portrait) : portrait_(portrait) {
    for (std::size_t axis = 0; axis < 2; ++axis) {
        if (const std::optional<QuantityAxis>& quantity = portrait.settings.quantities.at(axis))
            quantities_.at(axis).emplace(*portrait.model, portrait.settings.parameters, *portrait.system,
                                         quantity->formula);
    }
}

RichText QuantityPlane::labelOf(std::size_t axis) const {
    const std::optional<Quantity>& quantity = quantities_.at(axis);
    return quantity ? quantity->name()
                    : typesetName(coordinateName(*portrait_.model, portrait_.settings.section.axes.at(axis)));
}

bool QuantityPlane::looksBack() const {
    return std::ranges::any_of(quantities_, [](const auto& quantity) { return quantity && quantity->looksBack(); });
}

Vec2 QuantityPlane::placeOf(std::span<const double> sample) const {
    const System& system = *portrait_.system;
    const std::size_t pointSize = system.dimension() + 1;
    Vector completed;
    if (sample.size() != pointSize + system.surfaceCount()) {
        completed.assign(sample.begin(), sample.begin() + static_cast<std::ptrdiff_t>(pointSize));
        for (const Side side : system.sidesAt(completed))
            completed.push_back(side == Side::Above ? 1 : 0);
        sample = completed;
    }
    const Section& section = portrait_.settings.section;
    const auto along = [&](std::size_t axis) {
        const std::optional<Quantity>& quantity = quantities_.at(axis);
        return section.toPlane(axis, quantity ? quantity->at(sample) : sample[section.axes.at(axis)]);
    };
    return {along(0), along(1)};
}

Projector QuantityPlane::projector() const {
    return [this](std::span<const double> sample) {
        const RestingPast past(sample);
        return placeOf(sample);
    };
}

/// A quantity, and above all a delayed one, can change between samples that lie far apart because the state runs
/// straight.
Orbit QuantityPlane::densified(const Orbit& orbit) const {
    // Over the whole span. Several to a pixel, if time is on an axis.
    constexpr double evenSamples = 2000;
    const Path& path = orbit.path;
    Orbit dense{.endState = {}, .events = {}, .path = {path.pointSize, path.controlCount, {}, {}}};
    for (std::size_t i = 0; i < path.size(); ++i) {
        const std::size_t before = i - std::min<std::size_t>(i, 1);
        const double gap = std::abs(path.time(i) - path.time(before)) / portrait_.settings.duration;
        const int parts = 1 + static_cast<int>(std::min(gap, 1.0) * evenSamples);
        for (int part = 1; part <= parts; ++part) {
            for (std::size_t k = 0; k < path.row(i).size(); ++k)
                dense.path.values.push_back(Interval{path.row(before)[k], path.row(i)[k]}.at(1.0 * part / parts));
            dense.path.phases.push_back(path.phases[i]);
        }
    }
    return dense;
}

Track QuantityPlane::trackOf(std::size_t seed) const {
    const Solution& solution = portrait_.solutions[seed];
    const Solution dense{solution.backward ? std::optional(densified(*solution.backward)) : std::nullopt,
                         solution.forward ? std::optional(densified(*solution.forward)) : std::nullopt};
    const DrawnPast past(portrait_, seed);
    return orbitCurves(portrait_.settings.seeds[seed], dense,
                       [this](std::span<const double> sample) { return placeOf(sample); });
}

Vec2 QuantityPlane::placeAt(std::size_t seed, double time) const {
    const DrawnPast past(portrait_, seed);
    return placeOf(sampleAtTime(portrait_.solutions[seed], time));
}

void setAxisFormula(const ModelPtr& model, std::size_t axis, const std::string& formula, Settings& settings) {
    const std::string plain = boost::trim_copy(plainForm(formula));
    settings.layout = Layout::Plane;
    for (std::size_t i = 0; i <= model->dimension(); ++i) {
        if (plain == coordinateName(*model, i))
            return settings.setAxis(axis, i);
    }
    Settings trial = settings;
    trial.quantities = {};
    trial.quantities.at(axis) = {plain};
    trial.section.logarithmic = {};
    trial.layers.clear();
    const PortraitPtr portrait = computePortrait(model, trial, Quality::Draft);
    const QuantityPlane plane(*portrait);
    Interval values{HUGE_VAL, -HUGE_VAL};
    const auto add = [&](Vec2 place) {
        if (const double value = axis == 0 ? place.x : place.y; std::isfinite(value))
            values = values.hull({value, value});
    };
    for (std::size_t i = 0; i < trial.seeds.size(); ++i) {
        const std::vector<const Orbit*> parts = portrait->solutions[i].parts();
        const bool escapes = std::ranges::count(parts, Ending::Escaped, &Orbit::ending) > 0;
        add(portrait->scene.tracks[i].start);
        for (const Stroke& run : escapes ? std::span<const Stroke>{} : portrait->scene.tracks[i].runs)
            std::ranges::for_each(run.lines.front(), add);
    }
    for (const Equilibrium& point : portrait->survey.equilibria.list) {
        if (point.kind != Equilibrium::Kind::Virtual && liesIn(point, trial.searchBox()))
            add(plane.projector()(pointAt(point.state)));
    }
    const Interval range = rangeAround(values);
    settings.setQuantity(axis, {plain, range, range});
}

} // namespace switchplane
