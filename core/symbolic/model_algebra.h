// A model's expressions as exact rational functions of its variables and parameters.
//
// Whatever is not rational, such as exp(−μτ) or a delayed value, becomes one more symbol that remembers its operands.
#pragma once

#include "core/model/model.h"
#include "core/symbolic/rational.h"

#include <deque>

namespace switchplane {

struct AlgebraSymbol {
    enum class Kind {
        /// A variable, time or a parameter. Its id is that of its input in the model's graph.
        Input,
        /// `op` of `operands`.
        Function,
        /// A variable at an earlier time. `operands` are the variable and the delay.
        Delayed,
        /// One of our own: an abbreviation for its one operand or, with none, an unknown.
        Named
    };

    Kind kind = Kind::Input;
    std::string name{};
    /// Zero if it is not known. A parameter has the sign of its value; a variable has none.
    int sign = 0;
    Op op = Op::Input;
    Rationals operands{};
    NodeId node = Graph::zero;
};

using Substitution = std::map<SymbolId, Rational>;

/// For one thread at a time. The model must outlive it, and it must outlive all that it makes.
class ModelAlgebra {
public:
    ModelAlgebra(const Model& model, Vector parameters, const AlgebraLimits& limits);

    [[nodiscard]] const Model& model() const { return model_; }
    [[nodiscard]] const Vector& parameters() const { return parameters_; }
    [[nodiscard]] Ring& ring() { return ring_; }
    /// Begins as a copy of the model's, with the same ids.
    [[nodiscard]] Graph& graph() { return graph_; }
    [[nodiscard]] const AlgebraSymbol& operator[](SymbolId symbol) const { return symbols_[symbol]; }

    [[nodiscard]] Rational number(double value) { return ring_.number(value); }
    [[nodiscard]] Rational symbol(SymbolId id) { return ring_.symbol(id); }
    [[nodiscard]] Rational of(NodeId node);
    [[nodiscard]] Rationals of(const Nodes& nodes);
    /// With abbreviations written out. Each unknown is a further input, whose index is its id.
    [[nodiscard]] NodeId nodeOf(const Rational& value);
    /// For an operation that is not arithmetic.
    [[nodiscard]] Rational apply(Op op, Rationals operands);

    /// The name as it is if nothing else has it, and otherwise with a further number. It is then taken.
    [[nodiscard]] std::string freeName(const std::string& wanted);
    /// The same for the first of these that is free, or else for the last.
    [[nodiscard]] std::string firstFreeName(const std::vector<std::string>& wanted);
    [[nodiscard]] bool isTaken(const std::string& name) const { return takenNames_.contains(name); }
    [[nodiscard]] SymbolId addUnknown(const std::string& name, int sign = 0);
    [[nodiscard]] SymbolId addAbbreviation(const std::string& name, const Rational& meaning);

    /// Also through the operands of its symbols.
    [[nodiscard]] bool dependsOn(const Rational& value, SymbolId symbol) const;
    /// Only through those, as exp(x) hides x.
    [[nodiscard]] bool hides(const Rational& value, SymbolId symbol) const;
    /// Whether it is a parameter p for which the model writes 1 − p.
    [[nodiscard]] bool isShare(SymbolId symbol);
    /// Whether it depends on the state or on time.
    [[nodiscard]] bool moves(SymbolId symbol) const;
    [[nodiscard]] bool dependsOnState(const Rational& value) const;
    /// Delayed values count as independent of the present ones.
    [[nodiscard]] Rational derivative(const Rational& value, SymbolId by);
    /// The rate of change when each variable moves at its entry of `field`.
    [[nodiscard]] Rational lieDerivative(const Rational& value, const Rationals& field);
    /// One symbol after another, so no value may hold a symbol that is replaced later. It reaches into functions.
    [[nodiscard]] Rational substituted(const Rational& value, const Substitution& values);
    /// With every delayed value the present one.
    [[nodiscard]] Rational atRest(const Rational& value);
    /// What is positive by the nature of the functions met so far: 1 − exp(−a) for a positive a.
    [[nodiscard]] Rationals knownPositives();
    [[nodiscard]] std::vector<SymbolId> delayedSymbols() const;

    /// NaN if it depends on the state or on an unknown.
    [[nodiscard]] double presentValue(const Rational& value);
    /// Its values at a fixed set of scattered points, where each symbol has its sign. They suggest, and prove nothing.
    [[nodiscard]] Vector samples(const Rational& value);
    /// 1 or −1 if the terms above the bar agree on a sign and so do those below, and otherwise 0. `signs` go before the
    /// symbols' own.
    [[nodiscard]] int evidentSign(const Rational& value, const std::map<SymbolId, int>& signs = {}) const;
    /// For `Facts`, which is asked the same many times: by the question and the facts, the answer.
    [[nodiscard]] std::map<std::vector<Rationals>, int>& provedSigns() { return provedSigns_; }

private:
    [[nodiscard]] Rational convert(NodeId id, const Rationals& operands);
    [[nodiscard]] Rational intern(AlgebraSymbol added);
    [[nodiscard]] int signOfFunction(Op op, const Rationals& operands) const;
    /// The first is at the present values.
    [[nodiscard]] Vector valuesOf(const Rational& value, std::size_t count);
    [[nodiscard]] const Vector& columnOf(SymbolId id);

    const Model& model_;
    Vector parameters_;
    Graph graph_;
    Ring ring_;
    std::deque<AlgebraSymbol> symbols_;
    std::set<std::string> takenNames_;
    std::map<NodeId, Rational> converted_;
    std::map<SymbolId, Vector> columns_;
    std::map<std::vector<Rationals>, int> provedSigns_;
};

} // namespace switchplane
