// Guesses what was meant by a name that a model does not define, or calls although it is no function.
#pragma once

#include "core/model/lines.h"
#include "core/model/name_split.h"
#include "core/model/statement.h"

namespace switchplane {

/// A name where it stands. The pointers lead into the statements.
struct NameUse {
    const Statement* statement;
    const Syntax* name;
    /// Whether it is a divisor or an exponent, so that a product in its place needs brackets.
    bool isBound = false;
    /// What it is raised to, if anything.
    const Syntax* exponent = nullptr;
};

/// The place after a name.
[[nodiscard]] Place endOf(const Syntax& name);

struct NameGuess {
    /// How to write it, such as `r*x*(...)`. Empty if it is likeliest to be one name.
    std::string spelling{};
    /// What writes that. None if the user must say how far it reaches.
    std::vector<Splice> splices{};
    /// The names in the spelling that are not defined either.
    std::vector<std::string> undefined{};
    /// Whether no other reading is likely.
    bool isSure = false;
    bool mayBeParameter = false;
    /// Whether the name ends in the `e` of an exponential.
    bool isExponential = false;
};

/// The statements must outlive it.
class NameGuesser {
public:
    explicit NameGuesser(const std::vector<Statement>& statements);

    /// In the order of the text: each undefined name, and each call of what is no function, except for plain delays.
    [[nodiscard]] const std::vector<NameUse>& uses() const { return uses_; }
    /// Null if there is none.
    [[nodiscard]] const NameUse* useAt(Place place) const;
    /// As if the text defined `parameters` too.
    [[nodiscard]] NameGuess guess(const NameUse& use, const std::vector<std::string>& parameters = {}) const;
    /// The error with what to write: a product, or else a known name that is spelt alike.
    [[nodiscard]] UnknownName explained(const UnknownName& error) const;

    [[nodiscard]] bool defines(const std::string& name) const { return known_.values.contains(name); }

private:
    void collect(const NameUse& use);
    [[nodiscard]] bool mayBeTime(const Syntax& syntax, const Statement& statement) const;
    [[nodiscard]] NameGuess callGuess(const NameUse& use, const NameSplit& split, const DefinedNames& known) const;
    [[nodiscard]] std::string nearestTo(const NameUse& use, const NameGuess& guess) const;

    DefinedNames known_;
    std::set<std::string> functions_;
    /// The names that have an equation, and those that have a formula.
    std::set<std::string> states_;
    std::set<std::string> formulas_;
    bool hasTimedFormula_ = false;
    std::vector<NameUse> uses_;
};

} // namespace switchplane
