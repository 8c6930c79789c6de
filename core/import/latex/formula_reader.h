// Reads formulas and conditions into terms. The grammar is in formula_reader.cpp, built-in functions in
// elementary.cpp, what a name and the brackets after it mean in application.cpp, and conditions in condition.cpp.
#pragma once

#include "core/import/latex/glossary.h"
#include "core/import/latex/term_tree.h"

namespace switchplane::latex {

/// What one reading of the whole model learns, and a second one needs from the beginning.
struct Usage {
    /// Whether `e` stands somewhere without an exponent.
    bool hasPlainE = false;
    /// Whether a definition is used at another time, as in N(t - τ), so that definitions must take time as an argument.
    bool shiftsDefinitions = false;
    /// The functions that are plainly called somewhere.
    std::set<std::string> called;
    /// The inequalities and the names that the model is made of.
    std::vector<Tokens> comparisons;
    std::set<std::string> names;
    /// The tokens in all brackets so far, each counted once for every bracket around it.
    std::size_t bracketed = 0;
};

struct Context {
    const Dynamics& dynamics;
    const Glossary& glossary;
    Usage& usage;
    RemarkList& remarks;
    std::string time;
    /// Of the function that is being defined.
    std::vector<std::string> arguments{};
    /// On the left side of an equation, its variable.
    std::string subject{};
    /// Whether variables keep their `(t)`, because this is a definition that takes time as an argument.
    bool showsTime = false;
};

/// A function's symbol differs from that of a parameter with the same letter.
[[nodiscard]] inline std::string functionSymbol(const std::string& name) {
    return name + "(";
}

/// What a part of a formula stands in.
struct Enclosure {
    int depth = 0;
    bool isCondition = false;
    bool isBuiltin = false;
};

/// Every method throws `TextError` for what it does not understand.
class FormulaReader {
public:
    /// Errors in an empty formula are reported at `place`.
    FormulaReader(Span tokens, const Context& context, Place place, Enclosure enclosure = {});

    Term formula();
    Term condition();
    /// Adds a row to a term of the kind `Cases`.
    void addRow(Term& cases, Span value, Span condition) const;

private:
    using Kind = Term::Kind;

    [[nodiscard]] const Token& peek(std::size_t ahead = 0) const { return at(tokens_, position_ + ahead); }
    [[nodiscard]] Place place() const;
    [[nodiscard]] FormulaReader inner(Span tokens) const;
    [[noreturn]] void fail() const;
    bool acceptOperator(std::string_view signs, std::string& sign);
    /// Takes brackets of any shape, and gives what stands in them.
    Span takeBrackets();
    [[nodiscard]] bool seesFactor() const;

    Term sum();
    Term product();
    Term power();
    Term raised(Term base);
    Term atom();
    Term group();
    Term number();
    Term root();
    Term bars();

    [[nodiscard]] std::string seenBuiltin() const;
    Term builtin(std::string name);
    Term bareArgument(const std::string& function);
    Term name();
    Term exponential(const Token& letter, Span exponent);
    [[nodiscard]] std::string symbolOf(const Token& name) const;
    [[nodiscard]] bool isVariable(const std::string& symbol) const;
    [[nodiscard]] bool isArgument(const std::string& symbol) const;
    Term plainName(const std::string& symbol, Place place);
    /// Nothing if the brackets after the name hold a factor.
    std::optional<Term> application(const std::string& symbol, Span inside, Place place);
    std::optional<Term> atTime(const std::string& symbol, Span inside, Place place);
    std::optional<Term> undefinedApplication(const std::string& symbol, Span inside, Place place);
    Term call(Kind kind, const std::string& function, Span arguments, Place place);

    Term cases();
    Term indicator();
    Term comparison();
    Term membership(Span element, Span set);

    Span tokens_;
    const Context& context_;
    Place place_;
    Enclosure enclosure_;
    std::size_t position_ = 0;
    int openBars_ = 0;
};

} // namespace switchplane::latex
