#include "core/analysis/bifurcations/boundary_points.h"

#include "core/expr/words.h"

#include <set>

namespace switchplane {
namespace {

/// By the rightmost roots, which in the plane is the usual type.
std::optional<Equilibrium::Type> leadingType(const Equilibrium& point) {
    using Type = Equilibrium::Type;
    // A repeated real root splits by the square root of the rounding error.
    constexpr double leastTurn = 1e-7;
    if (point.eigenvalues.empty())
        return std::nullopt;
    const std::complex<double> first = point.eigenvalues.front();
    const bool isNeutral = point.type == Type::Centre || point.type == Type::Degenerate;
    if (std::abs(first.imag()) > leastTurn * std::abs(first))
        return isNeutral && point.stability != Stability::Unstable ? Type::Centre : Type::Focus;
    if (isNeutral)
        return std::nullopt;
    // With a delay there are always roots to the left, listed or not.
    const bool someDecay = point.eigenvalues.back().real() < 0 || !point.linearisation.empty();
    return first.real() > 0 && someDecay ? Type::Saddle : Type::Node;
}

/// The equilibria that slide on the fewest surfaces are those whose own field vanishes. If two fields do, and differ in
/// type, the point has none.
std::optional<Equilibrium::Type> typeAmong(const std::vector<const Equilibrium*>& meeting) {
    std::size_t fewest = SIZE_MAX;
    for (const Equilibrium* point : meeting)
        fewest = std::min(fewest, boundCount(point->sides));
    std::set<std::optional<Equilibrium::Type>> types;
    for (const Equilibrium* point : meeting) {
        if (boundCount(point->sides) == fewest)
            types.insert(leadingType(*point));
    }
    return types.size() == 1 ? *types.begin() : std::nullopt;
}

} // namespace

void judgeBoundary(Bifurcation& point, const std::vector<Branch>& branches,
                   const std::function<bool(const BranchPoint&)>& isThere) {
    std::vector<const Equilibrium*> meeting;
    std::size_t beyond = 0;
    for (const Branch& branch : branches) {
        const auto& points = branch.points;
        for (const auto& [end, inner] :
             {std::pair(&points.front(), &points[1]), std::pair(&points.back(), &points[points.size() - 2])}) {
            if (end->equilibrium.kind != Equilibrium::Kind::Virtual && isThere(*end)) {
                meeting.push_back(&end->equilibrium);
                beyond += inner->value > end->value ? 1 : 0;
            }
        }
    }
    // The equilibria either pass from one side of the value to the other, or end together.
    if (meeting.size() > 1)
        point.detail = beyond > 0 && beyond < meeting.size() ? phrase("persistence") : phrase("non-smooth fold");
    point.equilibrium = typeAmong(meeting);
}

} // namespace switchplane
