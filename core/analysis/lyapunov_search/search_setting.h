// What the parts of the search share: the model at its present values, a box, and the attractor.
#pragma once

#include "core/analysis/lyapunov_search/summand.h"
#include "core/model/model.h"

namespace switchplane {

struct SearchSetting {
    SearchSetting(const Model& original, Vector values, Box place, Vector rest);

    [[nodiscard]] std::size_t dimension() const { return attractor.size(); }
    [[nodiscard]] bool isPopulation(std::size_t i) const { return box[i].lo >= 0; }
    /// The distance from the attractor at which the equations stop being nearly linear.
    [[nodiscard]] double unitOf(std::size_t i) const;
    /// In `target`, with numbers for the parameters.
    [[nodiscard]] Nodes bind(const std::vector<Summand>& summands, Graph& target) const;
    /// Of one of the model's nodes.
    [[nodiscard]] double valueAt(NodeId node, const Vector& state) const;

    const Model& model;
    Vector parameters;
    Box box;
    Vector attractor;
    /// The model's switching functions, of which no two are multiples of each other.
    Nodes surfaces;
};

/// Whether the second derivatives by the variables all vanish, as far as a few points in the box show.
[[nodiscard]] bool isAffine(Graph& graph, const Nodes& functions, const Box& box);

} // namespace switchplane
