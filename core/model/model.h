// Everything that a model file says, checked and turned into expressions. A Model never changes once it is read.
#pragma once

#include "core/expr/graph.h"
#include "core/model/notation.h"
#include "core/numeric/interval.h"

#include <map>
#include <memory>

namespace switchplane {

struct Parameter {
    std::string name;
    Interval range;
    std::string description;
};

/// Where exploring begins: the file's own values, or those of a preset.
struct Setup {
    Vector parameters;
    Box view;
    std::vector<Vector> starts;
    double duration = 0;
    /// The variables to which the file gives no range. Theirs in `view` is only a first guess.
    std::vector<std::size_t> unranged{};
    bool operator==(const Setup&) const = default;
};

struct Preset {
    std::string name;
    std::string caption;
    Setup setup;
};

/// A definition that depends on parameters alone.
struct Readout {
    std::string name;
    NodeId value;
    std::string description;
};

/// A condition on the parameters with what follows from it: a regime, or an assumption.
struct Claim {
    NodeId holds;
    RichText condition;
    std::string caption;
    std::string source;
};

/// A function of the state that applies while `when` holds; it is NaN wherever the file's `where` excludes it.
struct Overlay {
    NodeId function;
    NodeId when;
    RichText label;
};

/// The name of whichever equilibrium or tangency is found at this place.
struct Landmark {
    std::string name;
    Nodes coordinates;
};

/// A quantity that is plotted against time beside the variables.
struct Output {
    std::string name;
    NodeId value;
};

struct Region {
    std::string name;
    NodeId inside;
};

/// How the file words a comparison.
struct Wording {
    /// Such as I = σ.
    RichText boundary;
    /// The definition that is 1 where the comparison holds and 0 elsewhere or, failing that, "share of I < σ".
    RichText control;
};

struct Model {
    /// The `.eqs` text that it was read from.
    std::string source;
    std::string title;
    std::string about;
    std::vector<std::string> variables;
    std::vector<Parameter> parameters;
    Setup setup;
    std::vector<Preset> presets;
    /// The coordinates that the file wants plotted, if it says: two, or three for a view in space.
    std::vector<std::size_t> axes;

    /// Its inputs are the variables, then time, then the parameters.
    Graph graph;
    Nodes rates;
    /// The model has meaning where none of these is negative.
    Nodes domain;
    /// The equations and the definitions that they use, for display.
    std::vector<RichText> equations;
    std::map<NodeId, Wording> comparisons;

    std::vector<Readout> readouts;
    std::vector<Output> outputs;
    std::vector<Claim> regimes;
    std::vector<Claim> assumptions;
    std::vector<Overlay> lyapunovFunctions;
    /// Each is drawn where its function is zero.
    std::vector<Overlay> invariantRegions;
    std::vector<Overlay> curves;
    std::vector<Landmark> equilibriumNames;
    std::vector<Landmark> tangencyNames;
    std::vector<Region> regions;

    [[nodiscard]] std::size_t dimension() const { return variables.size(); }
    [[nodiscard]] std::size_t firstParameterInput() const { return variables.size() + 1; }
    [[nodiscard]] std::vector<std::string> parameterNames() const;
    /// The file's own setup for an empty name. Throws `InputError` for an unknown one.
    [[nodiscard]] const Setup& setupFor(const std::string& preset) const;

    /// Copies expressions into `target` with numbers in place of the parameters.
    Nodes bind(const Nodes& expressions, const Vector& values, Graph& target) const;
    /// The values of expressions that depend on parameters alone.
    [[nodiscard]] Vector evaluate(const Nodes& expressions, const Vector& values) const;
};

using ModelPtr = std::shared_ptr<const Model>;

} // namespace switchplane
