// Which regime holds in each face between a map's curves. All places are in the unit square of the map.
//
// Next to a bifurcation orbits settle slowly and cycles are tiny, so a face is judged only by the cells well inside it,
// or else by searches at its deepest points. If those disagree, a border runs through it that is no known curve.
#pragma once

#include "core/analysis/regimes/regime_map.h"
#include "core/numeric/arrangement.h"

namespace switchplane {

class FaceRegimes {
public:
    /// Searches at values of the two parameters.
    using Probe = std::function<std::vector<std::optional<Regime>>(const Polyline&)>;

    /// The map must be whole. If `allowsChaos` is false, an orbit that does not settle is only slow.
    FaceRegimes(const Arrangement& faces, const RegimeMap& map, const Rect& view, const Probe& probe, bool allowsChaos);

    /// The position in `regimes` of the one that holds there.
    [[nodiscard]] std::size_t labelAt(Vec2 place) const;
    /// Closed loops, parts of which are the borders that only the cells show.
    [[nodiscard]] Lines cellOutlines() const;

    /// One for each wording. It is missing where the work was stopped.
    std::vector<std::optional<Regime>> regimes;

private:
    /// A regime that is painted over those before it, within the loops.
    struct Coat {
        std::size_t label;
        Lines loops{};
    };
    /// The label of each cell that has a say in a face.
    using Votes = std::map<std::size_t, std::size_t>;

    std::size_t labelOf(const std::optional<Regime>& regime);
    [[nodiscard]] bool isUnsettled(std::size_t label) const;
    [[nodiscard]] std::vector<Votes> votesOf(const RegimeMap& map, const Vector& depths);
    void dropNoise(Votes& votes, bool allowsChaos) const;
    [[nodiscard]] std::vector<Coat> coatsFor(const Votes& votes) const;
    void fillSlivers();

    const Arrangement& faces_;
    Grid grid_;
    std::vector<RichText> words_;
    /// For each face. The first coat covers all of it.
    std::vector<std::vector<Coat>> coats_;
};

/// Also of a regime that is missing.
[[nodiscard]] RichText wordsForCell(const std::optional<Regime>& regime);

} // namespace switchplane
