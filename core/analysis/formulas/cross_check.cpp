#include "core/analysis/formulas/cross_check.h"

#include "core/analysis/formulas/found_points.h"
#include "core/expr/words.h"
#include "core/numeric/open_box.h"

#include <utility>

namespace switchplane {
namespace {

/// A search takes far longer than the check of a formula, so only the most telling probes get one.
constexpr std::size_t mostSearches = 6;

/// What the formulas say of a point at one probe.
struct Prediction {
    DerivedPoint* point;
    Vector state;
    /// Nothing where they do not say, or rounding leaves it open.
    std::vector<bool> stabilities;
};

class CrossChecker {
public:
    explicit CrossChecker(DerivationContext& context)
        : context_(context), predictions_(context.referee.probes().size()) {
        for (DerivedPoint& point : context.result.points)
            predict(point);
    }

    /// For each point that only the engine can judge, one at which it is stable and one at which it is not.
    [[nodiscard]] std::vector<std::size_t> tellingProbes() const {
        std::set<std::pair<const DerivedPoint*, bool>> seen;
        std::vector<std::size_t> probes;
        for (std::size_t k = 0; k < predictions_.size() && probes.size() < mostSearches; ++k) {
            bool isNew = k == 0;
            for (const Prediction& prediction : predictions_[k]) {
                const bool needsEngine =
                    prediction.point->kind != DerivedPoint::Kind::Mode || prediction.point->characteristic;
                isNew |= needsEngine && !prediction.stabilities.empty() &&
                         seen.emplace(prediction.point, prediction.stabilities.front()).second;
            }
            if (isNew)
                probes.push_back(k);
        }
        return probes;
    }

    void compare(std::size_t probe, const std::vector<Equilibrium>& equilibria) {
        for (const Equilibrium& found : equilibria) {
            if (found.kind == Equilibrium::Kind::Virtual || found.kind == Equilibrium::Kind::Boundary ||
                !found.extent.empty() || found.type == Equilibrium::Type::Degenerate)
                continue;
            const auto twin = std::ranges::find_if(predictions_[probe], [&](const Prediction& prediction) {
                return isSameState(prediction.state, found.state, context_.result.scale);
            });
            if (twin == predictions_[probe].end())
                noteMissing();
            else if (found.stability != Stability::Undecided && !found.byTestOrbits &&
                     std::ranges::count(twin->stabilities, found.stability != Stability::Stable) > 0)
                withdrawStability(*twin->point);
        }
    }

private:
    void predict(DerivedPoint& point) {
        DerivedReader& reader = context_.result.reader;
        const PointLocator locator(point.location, reader, context_.result.scale);
        const Nodes conditions{
            reader.read(point.real.named),
            reader.read("(" + context_.result.hypotheses.named + ") and (" + point.exists.named + ")"),
            reader.read(point.stable.value_or(neverTrue).named),
            reader.read(point.stableIfItExists.value_or(neverTrue).named), reader.read(point.regime.named)};
        const Tape tape(reader.graph(), conditions);
        for (std::size_t k = 0; k < predictions_.size(); ++k) {
            for (const Box& located : locator.locate(context_.referee.probes()[k])) {
                const Box truths = tape.ranges(located);
                if (!(truths[0].hi > 0))
                    continue;
                Prediction prediction{&point, middleOf(located), {}};
                prediction.state.resize(context_.model().dimension());
                const auto add = [&](Interval truth, bool isClaimed) {
                    if (isClaimed && truth.lo == truth.hi && !point.isNeutral && !point.isOnSurface)
                        prediction.stabilities.push_back(truth.lo > 0);
                };
                add(truths[2], point.stable.has_value());
                add(truths[3], point.stableIfItExists && truths[1].lo > 0);
                add(truths[4], point.stableIfItExists && truths[1].lo > 0);
                predictions_[k].push_back(std::move(prediction));
            }
        }
    }

    void noteMissing() {
        // Such an equation may have more roots than are ever listed.
        if (std::ranges::any_of(context_.result.points,
                                [](const DerivedPoint& point) { return point.location.isTranscendental; }))
            return;
        if (std::exchange(context_.result.isComplete, false))
            context_.result.gaps.push_back(
                worded("The numerical search finds an equilibrium that the formulas do not give. It may exist only at "
                       "special values, or at a singular point."));
    }

    void withdrawStability(DerivedPoint& point) {
        if (!point.stable && !point.stableIfItExists)
            return;
        point.forgetStability();
        context_.attempt(worded("The stability of {}", plainText(typesetName(point.name))),
                         [] { throw Unconfirmed(); });
    }

    DerivationContext& context_;
    std::vector<std::vector<Prediction>> predictions_;
};

} // namespace

void crossCheck(DerivationContext& context, const Survey& present, const ZeroSearch& search) {
    // The engine sees a conserved total as a continuum, and says nothing of its points.
    if (!context.totals.empty())
        return;
    const Model& model = context.model();
    CrossChecker checker(context);
    for (const std::size_t k : checker.tellingProbes()) {
        context.algebra.ring().spend(0);
        if (k == 0 && std::ranges::count(context.algebra.parameters(), 0) == 0) {
            checker.compare(k, present.everyEquilibrium());
            continue;
        }
        const System system(model, context.referee.parametersAt(k), context.result.scale);
        checker.compare(k, findEquilibriaAnywhere(system, search, Box(model.dimension(), wholeLine)).list);
    }
}

} // namespace switchplane
