// What a text says that each name means. Of all that it says, one statement is chosen.
#pragma once

#include "core/import/latex/dynamics.h"
#include "core/import/latex/quantity.h"

#include <deque>

namespace switchplane::latex {

struct Definition {
    const Clause* clause = nullptr;
    /// Without time, where that is the only one, and without a name for the whole state such as Z.
    std::vector<std::string> arguments;
    Span body;
    std::optional<Quantity> quantity;
    /// Where it holds: the condition after it, or its `premise` in a text that puts conditions first.
    Tokens condition;
    /// The condition before it, as in "if x < 1, then u = 0".
    Tokens premise;
    /// Whether it depends on time or on the state.
    bool varies = false;
    /// Whether it was written as a function of time.
    bool takesTime = false;
    /// Whether it stands before the system or soon after it.
    bool isNear = false;
    /// Whether it stands amid other prose, with no word such as "where", and so may be meant as something else.
    bool isCasual = false;
    /// Whether its condition was found further off in its sentence.
    bool isPairedLoosely = false;
};

[[nodiscard]] bool differ(const Definition& a, const Definition& b);

struct Meaning {
    /// One definition, or one for each region.
    std::vector<const Definition*> rows;
    /// A different one that was passed over.
    const Definition* rival = nullptr;

    [[nodiscard]] const Definition& first() const { return *rows.front(); }
    [[nodiscard]] bool isValue() const {
        return first().quantity && first().condition.empty() && first().arguments.empty();
    }
    [[nodiscard]] bool varies() const { return first().varies || !first().condition.empty(); }
};

class Glossary {
public:
    Glossary(const Clauses& clauses, const Dynamics& dynamics);

    // Each gives null if the text does not say.
    [[nodiscard]] const Meaning* plain(const std::string& name) const { return find(name); }
    [[nodiscard]] const Meaning* function(const std::string& name) const { return find(name + "("); }
    /// For a variable, or the `rateOf` one.
    [[nodiscard]] const Meaning* start(const std::string& variable) const { return find(variable + "(0)"); }
    /// Its one argument stands for time.
    [[nodiscard]] const Meaning* history(const std::string& variable) const { return find(variable + "(-"); }

    /// Where the name is given a range in place of a value.
    [[nodiscard]] const Clause* range(const std::string& name) const;
    /// All that the text says of a plain name.
    [[nodiscard]] std::span<const Definition> statements(const std::string& name) const;

    [[nodiscard]] bool hasValue(const std::string& name) const { return plain(name) && plain(name)->isValue(); }
    /// Whether the name stands for the whole state, as Z does in H(Z) = I - kS.
    [[nodiscard]] bool isState(const std::string& name) const { return states_.contains(name); }

private:
    [[nodiscard]] const Meaning* find(const std::string& key) const;
    void noteState(const Clause& clause);
    void noteIndexed(const std::string& name);
    void note(std::size_t index);
    void note(Span side, Span body, std::size_t index);
    /// Fills in the arguments, and gives the key under which the definition is kept, or nothing.
    [[nodiscard]] std::string keyOf(Span side, std::size_t index, Definition& definition) const;
    [[nodiscard]] bool speaksOfPast(std::size_t index) const;
    [[nodiscard]] int rankOf(const Definition& definition) const;
    [[nodiscard]] Meaning chosen(const std::vector<Definition>& candidates) const;

    const Clauses& clauses_;
    const Dynamics& dynamics_;
    std::set<std::string> states_;
    /// The names that stand on some left side.
    std::set<std::string> heads_;
    std::map<std::string, std::vector<Definition>> definitions_;
    std::map<std::string, Meaning> meanings_;
    std::map<std::string, const Clause*> ranges_;
    /// The rows that `noteIndexed` makes, and their bodies.
    std::deque<Definition> indexed_;
    std::deque<Token> indexedNames_;
};

} // namespace switchplane::latex
