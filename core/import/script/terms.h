// The formulas that a script computes. Unlike a Model's graph, they keep the author's names and order.
#pragma once

#include "core/import/script/work.h"

#include <deque>
#include <map>
#include <optional>
#include <tuple>

namespace switchplane::script {

/// A term's operands come before it.
using TermId = std::size_t;
using TermIds = std::vector<TermId>;

struct Term {
    enum class Kind {
        /// `text` is empty, `pi` or `truth`.
        Number,
        Time,
        Variable,
        /// A variable and its lag.
        Delayed,
        /// A parameter that the script gives no value.
        Unvalued,
        /// Its operand, under the name in `text`.
        Named,
        /// `text` is an operator or a function of `.eqs`, `negate`, or `mod`.
        Operation,
        /// Stands in an `if` for a branch that gives no value. `text` is the complaint, should it ever be taken.
        Gap
    };
    /// How a name came about.
    enum class Source { SetUp, Rates, Branch, Element, Result };

    Kind kind = Kind::Number;
    std::string text{};
    TermIds operands{};
    Place place{};
    /// With the parameters as the script sets them, unless it moves or one of them has no value.
    std::optional<double> value{};
    std::size_t variable = 0;
    Source source = Source::SetUp;
    /// Made of numbers alone.
    bool isLiteral = false;
    /// Depends on the state or on time.
    bool moves = false;
    bool isCondition = false;
    bool hasGap = false;
    /// Its value has decided the form of the equations, so it must not become a slider.
    bool isFixed = false;
    /// A later value of the same name has replaced it.
    bool isReplaced = false;
    /// It keeps its name from now on.
    bool isSettled = false;
    /// Named within a loop of the set-up.
    bool isSwept = false;

    [[nodiscard]] bool is(std::string_view operation) const { return kind == Kind::Operation && text == operation; }
    [[nodiscard]] bool compares() const { return is("<") || is("<=") || is(">") || is(">="); }
};

/// Equal terms have equal ids. A new one is placed where the work has got to.
class Terms {
public:
    static constexpr TermId never = 0;
    static constexpr TermId always = 1;

    explicit Terms(Work& work);

    [[nodiscard]] Term& operator[](TermId id) { return terms_[id]; }
    [[nodiscard]] const Term& operator[](TermId id) const { return terms_[id]; }
    [[nodiscard]] std::size_t size() const { return terms_.size(); }
    [[nodiscard]] bool isParameter(TermId id) const;
    [[nodiscard]] bool isNumber(TermId id, double value) const;
    [[nodiscard]] TermId unnamed(TermId id) const;

    TermId number(double value);
    TermId pi();
    TermId time();
    TermId variable(std::size_t index);
    TermId delayed(TermId variable, TermId lag);
    /// `key` tells apart those of one name.
    TermId unvalued(const std::string& name, std::size_t key);
    TermId named(const std::string& name, TermId body, Term::Source source);
    TermId gap(const TextError& complaint);
    TermId apply(const std::string& operation, TermIds operands);
    TermId select(TermId condition, TermId then, TermId otherwise);
    TermId both(TermId a, TermId b);
    TermId either(TermId a, TermId b);
    TermId negation(TermId condition);

    /// Marks every parameter in the term as fixed.
    void fix(TermId id);

private:
    TermId intern(Term term, std::uint64_t detail = 0);

    Work& work_;
    std::deque<Term> terms_;
    std::map<std::tuple<TermIds, std::uint64_t, Term::Kind, std::string>, TermId> ids_;
};

} // namespace switchplane::script
