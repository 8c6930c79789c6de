// What a state demands of the weights. V′ and V are linear in them, so each demand is a linear inequality.
#pragma once

#include "core/analysis/lyapunov_search/sampling.h"
#include "core/analysis/lyapunov_search/search_setting.h"
#include "core/expr/tape.h"

namespace switchplane {

/// Σ weight·entry ≤ 0. Each entry is a range that allows for rounding.
struct WeightCondition {
    Vector state;
    Box entries;

    /// By how much these weights surely break it, as a share of its terms. Not positive if they may meet it.
    [[nodiscard]] double excess(const Vector& weights) const;
};

/// The conditions that V does not rise, in a mode or along sliding motion, and that it is least at the attractor.
/// Each summand is scaled so that its rate is typically 1, and weights refer to the scaled ones.
class WeightConditions {
public:
    /// `reach` is as for `StateSampler`.
    WeightConditions(const SearchSetting& setting, const std::vector<Summand>& summands, double reach);

    [[nodiscard]] const std::vector<WeightCondition>& all() const { return conditions_; }
    /// What the summands were divided by.
    [[nodiscard]] const Vector& scales() const { return scales_; }

    /// Adds those of a state, and of the nearest states on the surfaces.
    void add(const Vector& state);
    /// Climbs from the samples that come nearest to refuting these weights. Returns whether they are refuted, by
    /// conditions that are now among the others.
    [[nodiscard]] bool refute(const Vector& weights);

private:
    using Conditions = std::vector<WeightCondition>;

    void findScales();
    [[nodiscard]] Vector flattestState(const Vector& weights) const;
    [[nodiscard]] Conditions conditionsAt(const Vector& state, bool withSurfaces) const;
    [[nodiscard]] Box velocityAt(const Vector& state) const;
    void addRate(const Vector& state, const Box& velocity, Conditions& conditions) const;
    void addHeight(const Vector& state, Conditions& conditions) const;
    void addSurface(Vector state, std::size_t surface, Conditions& conditions) const;
    void keep(const Vector& state, Box entries, Conditions& conditions) const;

    const SearchSetting& setting_;
    std::vector<Summand> summands_;
    StateSampler sampler_;
    Tape field_;
    Tape domain_;
    Tape heights_;
    /// The inputs are a point and a velocity.
    Tape rates_;
    /// Each gives a switching function and its gradient.
    std::vector<Tape> surfaces_;
    Vector scales_;
    Conditions conditions_;
};

} // namespace switchplane
