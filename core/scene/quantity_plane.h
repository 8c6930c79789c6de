// The plane with a quantity on an axis: orbits and points are mapped into it, and nothing else has a place there.
#pragma once

#include "core/scene/quantity.h"
#include "core/scene/tracks.h"

namespace switchplane {

class QuantityPlane {
public:
    /// Throws `InputError` like `Quantity`. The portrait must outlive it.
    explicit QuantityPlane(const Portrait& portrait);

    [[nodiscard]] RichText labelOf(std::size_t axis) const;
    [[nodiscard]] bool looksBack() const;
    /// For a point at rest, or a sample of an orbit if no axis looks back.
    [[nodiscard]] Projector projector() const;
    [[nodiscard]] Track trackOf(std::size_t seed) const;
    /// Where the seed's orbit is at this time.
    [[nodiscard]] Vec2 placeAt(std::size_t seed, double time) const;

private:
    /// A point without controls gets those of the sides on which it lies.
    [[nodiscard]] Vec2 placeOf(std::span<const double> sample) const;
    [[nodiscard]] Orbit densified(const Orbit& orbit) const;

    const Portrait& portrait_;
    std::array<std::optional<Quantity>, 2> quantities_;
};

/// Puts the formula on the first or second axis, with a range that holds the orbits. A coordinate's name is that
/// coordinate. It follows the orbits, so it is not for the GUI thread. Throws `InputError` like `Quantity`.
void setAxisFormula(const ModelPtr& model, std::size_t axis, const std::string& formula, Settings& settings);

} // namespace switchplane
