#include "core/scene/fit_view.h"

#include "core/analysis/equilibria.h"
#include "core/analysis/modes.h"
#include "core/flow/trace.h"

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
    Fitter(const Model& model, const Setup& setup)
        : model_(model), setup_(setup), hull_(model.dimension(), nothing),
          negligible_(setup.starts.empty() ? 1e-3 : 1e-100) {}

    Box fit() {
        for (const Vector& start : setup_.starts)
            include(hull_, start);
        addEquilibria();
        addOrbits();
        addSurfaces();
        return view();
    }

private:
    /// Ever wider boxes are searched, until one holds too many to be meant, as for a pendulum.
    void addEquilibria() {
        constexpr std::size_t mostVariables = 5;
        constexpr std::size_t mostEquilibria = 16;
        for (const double growth : {1.0, 1e2, 1e4, 1e7}) {
            Box box = setup_.view;
            for (const std::size_t i : setup_.unranged)
                box[i] = {growth * box[i].lo, growth * box[i].hi};
            const System system(model_, setup_.parameters, widths(box), {.atRest = true});
            if (box.size() > mostVariables || system.surfaceCount() > 3 || !allFinite(widths(box)))
                return;
            const Equilibria found = findEquilibria(system, {box, 1500});
            if (growth > 1 && (!found.complete || found.list.size() > mostEquilibria))
                return;
            for (const Equilibrium& point : found.list) {
                // Far away, a function that decays is zero by underflow.
                if (point.extent.empty() && (growth == 1 || point.type != Equilibrium::Type::Degenerate))
                    include(hull_, point.state);
                if (growth == 1 && !point.extent.empty() && setup_.starts.empty())
                    std::ranges::for_each(point.extent, [&](const Vector& state) { include(hull_, state); });
            }
        }
    }

    /// Of an orbit that the file did not ask for, only the later part counts: it shows the attractor.
    void addOrbits() {
        constexpr std::size_t probes = 5;
        const Box box = view();
        const System system(model_, setup_.parameters, widths(box));
        const bool given = !setup_.starts.empty();
        for (std::size_t k = 0; k < (given ? std::min(setup_.starts.size(), 2 * probes) : probes); ++k) {
            const Orbit orbit = trace(system, given ? setup_.starts[k] : spreadPoint(box, k),
                                      {.time = setup_.duration,
                                       .relativeTolerance = 1e-5,
                                       .captureRadius = 1e-2,
                                       .escapeDistance = given ? 1e7 : 30,
                                       .workLimit = 8000 / (1 + box.size()),
                                       .recordEvents = false,
                                       .sampling = {1e-2},
                                       .givenHistory = given});
            const bool bounded = orbit.ending == Ending::ReachedTime || orbit.ending == Ending::WorkLimit;
            // What is still tiny where an orbit is cut short may be about to grow.
            if (orbit.ending == Ending::WorkLimit)
                negligible_ = 1e-3;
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
        Box box = setup_.view;
        for (const std::size_t i : setup_.unranged)
            box[i] = hull_[i].empty() || hull_[i].magnitude() < negligible_ ? Interval{-2, 2} : roomy(hull_[i]);
        const System system(model_, setup_.parameters, widths(box));
        for (const std::size_t i : setup_.unranged) {
            Box negative = box;
            negative[i].hi = -1e-9 * box[i].width();
            negative.push_back({0, 0});
            const Box margins = Tape(system.equations().graph, system.equations().domain).ranges(negative);
            if (box[i].lo < 0 && box[i].hi > 0 &&
                std::ranges::any_of(margins, [](Interval range) { return range.hi < 0; }))
                box[i].lo = 0;
        }
        return box;
    }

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
    Box hull_;
    /// A smaller range says nothing about the scale. Without a start, it may be of something that has decayed to zero.
    double negligible_;
};

} // namespace

Box fittedView(const Model& model, const Setup& setup) {
    try {
        return setup.unranged.empty() ? setup.view : Fitter(model, setup).fit();
    } catch (const std::length_error&) {
        return setup.view;
    }
}

} // namespace switchplane
