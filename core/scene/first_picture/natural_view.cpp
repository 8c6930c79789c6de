#include "core/scene/first_picture/natural_view.h"

#include "core/analysis/equilibria/equilibrium_search.h"
#include "core/expr/number.h"
#include "core/flow/events/trace.h"
#include "core/flow/system/sizes.h"
#include "core/numeric/open_box.h"
#include "core/numeric/spread_point.h"

namespace switchplane {
namespace {

constexpr Interval nothing{HUGE_VAL, -HUGE_VAL};

void include(Box& hull, std::span<const double> point) {
    for (std::size_t i = 0; i < hull.size(); ++i) {
        if (std::abs(point[i]) < 1e100)
            hull[i] = hull[i].hull({point[i], point[i]});
    }
}

class Fitter {
public:
    Fitter(const Model& model, const Setup& setup, Vector sizes)
        : model_(model), setup_(setup), sizes_(std::move(sizes)), hull_(model.dimension(), nothing),
          negligible_(model.dimension(), setup.starts.empty() ? negligibleShare : 0) {}

    Box fit() {
        for (const Vector& start : setup_.starts)
            include(hull_, start);
        addEquilibria();
        addOrbits();
        addSurfaces();
        return view();
    }

private:
    /// As a share of the typical size.
    static constexpr double negligibleShare = 1e-3;

    /// All that attract, and the others unless they lie far off or are too many to be meant, as for a pendulum.
    void addEquilibria() {
        constexpr std::size_t mostVariables = 8;
        constexpr std::size_t mostEquilibria = 16;
        constexpr std::size_t budget = 3000;
        // In typical sizes.
        constexpr double farOff = 300;
        constexpr double nearby = 10;
        if (sizes_.size() > mostVariables)
            return;
        const System system(model_, setup_.parameters, sizes_, {.atRest = true});
        const Equilibria found = findEquilibria(system, {Box(sizes_.size(), wholeLine), budget});
        const bool crowded = found.list.size() > mostEquilibria;
        for (const Equilibrium& point : found.list) {
            const double distance = remoteness(boxOf(point.state), sizes_);
            const bool attracts = point.stability == Stability::Stable && point.kind != Equilibrium::Kind::Virtual;
            if (point.extent.empty() && (distance < nearby || (!crowded && (attracts || distance < farOff))))
                includeFeature(point.state);
            for (const Vector& state : setup_.starts.empty() ? point.extent : std::vector<Vector>{}) {
                if (remoteness(boxOf(state), sizes_) < 2)
                    include(hull_, state);
            }
        }
    }

    /// However small it is, it is no leftover of something that has decayed.
    void includeFeature(const Vector& state) {
        include(hull_, state);
        for (std::size_t i = 0; i < state.size(); ++i)
            negligible_[i] = state[i] != 0 ? 0 : negligible_[i];
    }

    /// Of an orbit that the file did not ask for, only the later part counts: it shows the attractor.
    void addOrbits() {
        constexpr std::size_t probes = 5;
        const Box box = view();
        const System system(model_, setup_.parameters, widths(box));
        const bool given = !setup_.starts.empty();
        const double span = given ? setup_.duration : settlingTime(model_, setup_.parameters, setup_.duration);
        for (std::size_t k = 0; k < (given ? std::min(setup_.starts.size(), 2 * probes) : probes); ++k) {
            const Orbit orbit = trace(system, given ? setup_.starts[k] : spreadPoint(box, k),
                                      {.time = span,
                                       .relativeTolerance = 1e-5,
                                       .captureRadius = 1e-2,
                                       .escapeDistance = given ? 1e7 : 30,
                                       .workLimit = 3000,
                                       .recordEvents = false,
                                       .sampling = {1e-2},
                                       .givenHistory = given});
            const bool bounded = orbit.ending == Ending::ReachedTime || orbit.ending == Ending::WorkLimit;
            // What is still tiny where an orbit is cut short may be about to grow.
            if (orbit.ending == Ending::WorkLimit)
                std::ranges::fill(negligible_, negligibleShare);
            for (std::size_t i = 0; bounded && i < orbit.path.size(); ++i) {
                if (given || orbit.path.time(i) > orbit.endTime / 2)
                    include(hull_, orbit.path.row(i));
            }
        }
    }

    void addSurfaces() {
        const Box box = view();
        const System system(model_, setup_.parameters, widths(box), {.atRest = true});
        for (std::size_t k = 0; k < system.surfaceCount(); ++k) {
            Vector foot;
            std::ranges::transform(box, std::back_inserter(foot), &Interval::middle);
            foot.push_back(0);
            if (system.onto({k}).apply(foot, 2) && system.inDomain(foot))
                include(hull_, foot);
        }
    }

    [[nodiscard]] Box view() const {
        Box box(sizes_.size());
        for (std::size_t i = 0; i < box.size(); ++i)
            box[i] = hull_[i].empty() || hull_[i].magnitude() <= (negligible_[i] + 1e-100) * sizes_[i]
                         ? aroundZero(sizes_[i])
                         : roomy(hull_[i]);
        const System system(model_, setup_.parameters, widths(box));
        const Tape domain(system.equations().graph, system.equations().domain);
        for (std::size_t i = 0; i < box.size(); ++i) {
            Box negative = box;
            negative[i].hi = -1e-9 * box[i].width();
            negative.push_back({0, 0});
            if (box[i].lo < 0 && box[i].hi > 0 &&
                std::ranges::any_of(domain.ranges(negative), [](Interval range) { return range.hi < 0; }))
                box[i].lo = 0;
        }
        return box;
    }

    [[nodiscard]] static Interval aroundZero(double size) { return Interval{}.widened(rounded(2 * size, size)); }

    /// With margins and round ends. A quantity that keeps its sign is shown from zero.
    [[nodiscard]] Interval roomy(Interval range) const {
        // Negative equilibria alone do not make the positive side, where populations live, uninteresting.
        if (setup_.starts.empty() && range.hi < 1e-3 * range.magnitude())
            range.hi = -range.lo;
        const double growth = setup_.starts.empty() ? 0.5 : 0.12;
        const double slack = 1e-3 * range.magnitude();
        const Interval fromZero = range.hull({0, 0});
        const double margin = growth * fromZero.width();
        const double unit = std::pow(10, std::floor(std::log10(fromZero.width()))) / 2;
        return {range.lo > -slack ? 0 : unit * std::floor((range.lo - margin) / unit),
                range.hi < slack ? 0 : unit * std::ceil((range.hi + margin) / unit)};
    }

    const Model& model_;
    const Setup& setup_;
    Vector sizes_;
    Box hull_;
    /// A range below this share of the typical size says nothing: it may be of something that has decayed to zero.
    Vector negligible_;
};

} // namespace

Vector typicalSizesFor(const Model& model, const Setup& setup) {
    Vector guess(model.dimension());
    for (std::size_t i = 0; i < guess.size(); ++i) {
        for (const Vector& start : setup.starts)
            guess[i] = std::max(guess[i], std::abs(start[i]));
        if (!std::isnormal(guess[i]))
            guess[i] = std::ranges::count(setup.unranged, i) > 0 ? 1 : setup.view[i].magnitude() / 2;
    }
    return typicalSizes(Equations(model, setup.parameters, {.atRest = true}), guess);
}

double settlingTime(const Model& model, const Vector& parameters, double span) {
    // In the time of a typical change. The longest leaves room for a slow variable beside fast ones.
    constexpr Interval spans{20, 2e4};
    Setup setup = model.setup;
    setup.parameters = parameters;
    const double rate = typicalRate(Equations(model, parameters, {.atRest = true}), typicalSizesFor(model, setup));
    // A delay sets a pace of its own, and a span that is not the file's was taken from the orbits.
    const double longest = model.lags.empty() && model.setup.hasDuration ? spans.hi / rate : HUGE_VAL;
    return std::isnormal(rate) ? std::clamp(span, spans.lo / rate, longest) : span;
}

Box naturalView(const Model& model, const Setup& setup) {
    try {
        return Fitter(model, setup, typicalSizesFor(model, setup)).fit();
    } catch (const std::length_error&) {
        return setup.view;
    }
}

} // namespace switchplane
