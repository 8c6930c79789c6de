// A model while it is being read, with the checks that the readers of its statements share.
#pragma once

#include "core/model/model.h"
#include "core/model/scope.h"

namespace switchplane {

/// Every method throws `TextError` for a mistake in the model.
struct Draft {
    explicit Draft(Model& target) : model(target), scope(target) {}

    /// Returns `node` after checking that it depends on parameters alone.
    [[nodiscard]] NodeId fixed(NodeId node, Place place) const;
    /// A finite number, computed from these values of the parameters.
    double constant(const Syntax& syntax, const Vector& parameters);
    Interval interval(const std::vector<Syntax>& bounds, const Vector& parameters);
    /// The position in `known` of each item's name; none may repeat.
    static std::vector<std::size_t> indicesOf(const Statement& statement, const std::vector<std::string>& known,
                                              const std::string& role);
    /// The items' expressions in the order of the variables, all of which must be given.
    [[nodiscard]] std::vector<const Syntax*> coordinates(const Statement& statement) const;

    Model& model;
    Scope scope;
};

/// Checks the `freeze` statements. Each frozen variable's equation becomes a `FrozenEquation`, and its items are taken
/// out of `start`, `view` and the like.
void passOverFrozen(std::vector<Statement>& statements);

/// Whether this margin of the domain limits what is frozen, and neither the state nor the running time.
[[nodiscard]] bool boundsOnlyFrozen(const Model& model, NodeId margin);

/// Reads `view`, `start`, `time` and `preset`.
void readSetups(Draft& draft, const std::vector<Statement>& statements);

/// Reads the statements that describe a model without changing its equations.
void readAnnotations(Draft& draft, const std::vector<Statement>& statements);

/// The `Saying::statement` of each claim.
[[nodiscard]] std::set<std::string> claimingStatements(const Model& model);

} // namespace switchplane
