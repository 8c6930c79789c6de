// Everything that a model file says, checked and turned into expressions. A Model never changes once it is read.
#pragma once

#include "core/expr/error.h"
#include "core/expr/graph.h"
#include "core/expr/interval.h"
#include "core/model/notation.h"

#include <map>
#include <memory>
#include <set>

namespace switchplane {

struct Parameter {
    std::string name;
    Interval range;
    std::string description;
    /// False for `r = ?`, which stands at 1 until the user sets it.
    bool hasValue = true;
    /// Whether `range` is the file's, and no guess.
    bool hasRange = false;
    /// Whether it is time or a variable, held still by `freeze`.
    bool isFrozen = false;
};

/// Where exploring begins: the file's own values, or those of a preset.
struct Setup {
    Vector parameters;
    Box view;
    std::vector<Vector> starts;
    double duration = 0;
    /// The variables to which the file gives no range. Theirs in `view` is only a first guess.
    std::vector<std::size_t> unranged{};
    /// Whether `duration` is the file's, and no default.
    bool hasDuration = false;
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

/// A statement by which the file claims something of its equations.
struct Saying {
    /// Its caption as written, whatever the interface's language.
    std::string words;
    /// All of it, apart from spacing and comments.
    std::string statement;
};

/// A condition on the parameters with what follows from it: a regime, or an assumption.
struct Claim {
    NodeId holds;
    RichText condition;
    std::string caption;
    std::string source;
    Saying saying{};
};

/// A function of the state that applies while `when` holds; it is NaN wherever the file's `where` excludes it.
struct Overlay {
    NodeId function;
    NodeId when;
    RichText label;
    /// The label that it would have with no caption.
    RichText formula{};
    Saying saying{};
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

/// The earlier time in a delayed value such as `x(t - tau)`.
struct Lag {
    NodeId time;
    Place place;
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
    /// Where it is false and where it is true, such as I > σ and I < σ.
    std::array<RichText, 2> sides;
};

struct Model {
    /// The `.eqs` text that it was read from.
    std::string source;
    std::string title;
    std::string about;
    /// What the reader of another notation chose or left out, each with its place in the original.
    std::vector<std::string> remarks;
    std::vector<std::string> variables;
    std::vector<Parameter> parameters;
    Setup setup;
    std::vector<Preset> presets;
    /// The coordinates that the file wants plotted, if it says: two, or three for a view in space.
    std::vector<std::size_t> axes;

    /// Its inputs are the variables, then time, then the parameters.
    Graph graph;
    Nodes rates;
    std::vector<Lag> lags;
    /// For each variable, its values before the start as a function of time, if the file gives them.
    std::vector<std::optional<NodeId>> history;
    /// The model has meaning where none of these is negative.
    Nodes domain;
    std::map<NodeId, Wording> comparisons;

    std::vector<Readout> readouts;
    std::vector<Output> outputs;
    std::vector<Claim> regimes;
    std::vector<Claim> assumptions;
    std::vector<Overlay> lyapunovFunctions;
    std::vector<Overlay> dulacFunctions;
    /// Each is drawn where its function is zero.
    std::vector<Overlay> invariantRegions;
    std::vector<Overlay> curves;
    std::vector<Landmark> equilibriumNames;
    std::vector<Landmark> tangencyNames;
    std::vector<Region> regions;

    Saying aboutSaying;
    /// The model as it was before the first edit; null if there has been none.
    std::shared_ptr<const Model> original;
    /// The `Saying::statement` of each claim that was made for other equations.
    std::set<std::string> outdated;

    [[nodiscard]] std::size_t dimension() const { return variables.size(); }
    [[nodiscard]] std::size_t firstParameterInput() const { return variables.size() + 1; }
    [[nodiscard]] std::vector<std::string> parameterNames() const;
    [[nodiscard]] bool hasHistory() const;
    /// The parameters on which some delay depends.
    [[nodiscard]] std::vector<std::size_t> delayParameters() const;
    /// Throws `TextError` if a delay that does not depend on the state is negative within the time span.
    void checkDelays(const Vector& values, double duration) const;
    /// The file's own setup for an empty name. Throws `InputError` for an unknown one.
    [[nodiscard]] const Setup& setupFor(const std::string& preset) const;

    /// The name of the first landmark at this state, or nothing.
    [[nodiscard]] std::string nameAt(const std::vector<Landmark>& landmarks, const Vector& state, const Vector& values,
                                     const Vector& scale) const;

    /// Copies expressions into `target` with numbers in place of the parameters, but for those to which `asInputs`
    /// gives the index of an input.
    Nodes bind(const Nodes& expressions, const Vector& values, Graph& target,
               const std::map<std::size_t, std::size_t>& asInputs = {}) const;
    /// The values of expressions that depend on parameters alone.
    [[nodiscard]] Vector evaluate(const Nodes& expressions, const Vector& values) const;
};

using ModelPtr = std::shared_ptr<const Model>;

} // namespace switchplane
