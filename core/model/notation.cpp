#include "core/model/notation.h"

#include "core/expr/parser.h"
#include "core/expr/unicode.h"
#include "core/expr/words.h"

#include <algorithm>
#include <map>

namespace switchplane {
namespace {

using Style = TextRun::Style;
using Level = TextRun::Level;

const std::map<std::string, std::string> greekLetters{
    {"alpha", "α"}, {"beta", "β"},  {"gamma", "γ"}, {"delta", "δ"},  {"epsilon", "ε"}, {"zeta", "ζ"}, {"eta", "η"},
    {"theta", "θ"}, {"iota", "ι"},  {"kappa", "κ"}, {"lambda", "λ"}, {"mu", "μ"},      {"nu", "ν"},   {"xi", "ξ"},
    {"pi", "π"},    {"rho", "ρ"},   {"sigma", "σ"}, {"tau", "τ"},    {"phi", "φ"},     {"chi", "χ"},  {"psi", "ψ"},
    {"omega", "ω"}, {"Gamma", "Γ"}, {"Delta", "Δ"}, {"Theta", "Θ"},  {"Xi", "Ξ"},      {"Pi", "Π"},   {"Lambda", "Λ"},
    {"Sigma", "Σ"}, {"Phi", "Φ"},   {"Psi", "Ψ"},   {"Omega", "Ω"},  {"upsilon", "υ"}};

std::string withGreek(const std::string& word) {
    const auto found = greekLetters.find(word);
    return found == greekLetters.end() ? word : found->second;
}

/// Such as the ₁ and the ᴿ of E₁ᴿ.
bool isScriptLetter(char32_t c) {
    return (c >= U'\u02B0' && c <= U'\u02FF') || (c >= U'\u1D2C' && c <= U'\u1DBF') ||
           (c >= U'\u2070' && c <= U'\u209F') || c == U'ⱽ';
}

/// Only a single letter is slanted, so that the name `axy` cannot be taken for a product. Slanted Chinese characters
/// are hard to read, and digits are never slanted.
Style styleOf(const std::string& word) {
    std::u32string letters = toCodePoints(word);
    std::erase_if(letters, isScriptLetter);
    return letters.size() == 1 && letters[0] > U'9' && letters[0] < U'\u3000' ? Style::Italic : Style::Upright;
}

/// Whether a product reads well with this factor written next to its neighbours, as in βSI.
bool juxtaposes(const Syntax& factor) {
    if (factor.kind == Syntax::Kind::Power)
        return juxtaposes(factor.operands.front());
    if (factor.kind == Syntax::Kind::Name)
        return typesetName(factor.text).front().style == Style::Italic;
    return factor.kind == Syntax::Kind::Brackets;
}

std::string prefixSign(const std::string& sign) {
    if (sign == "not")
        return worded("not ");
    return sign == "-" ? "−" : sign + " ";
}

std::string separator(const Syntax& chain, std::size_t index) {
    static const std::map<std::string, std::string> signs{{"-", " − "}, {"<=", " ≤ "}, {">=", " ≥ "}, {"/", "/"}};
    const std::string& sign = chain.operators[index];
    if (sign == "and" || sign == "or")
        return " " + (sign == "and" ? worded("and") : worded("or")) + " ";
    if (sign != "*")
        return signs.contains(sign) ? signs.at(sign) : " " + sign + " ";
    const Syntax* left = &chain.operands[index];
    while (left->kind == Syntax::Kind::Prefix)
        left = &left->operands.front();
    const bool afterDivision = index > 0 && chain.operators[index - 1] == "/";
    const bool leftFits = left->kind == Syntax::Kind::Number || juxtaposes(*left);
    return leftFits && !afterDivision && juxtaposes(chain.operands[index + 1]) ? "" : "·";
}

/// Appends to one result, so that the cost does not grow with the depth of nesting.
class Typesetter {
public:
    [[nodiscard]] RichText take() { return std::move(runs_); }

    template <class... Parts>
    void write(const Parts&... parts) {
        (append(parts), ...);
    }

private:
    void append(std::string text) { runs_.push_back({std::move(text), Style::Upright}); }
    void append(const RichText& text) { runs_.insert(runs_.end(), text.begin(), text.end()); }

    void append(const Syntax& expression) {
        const std::string& text = expression.text;
        switch (expression.kind) {
        case Syntax::Kind::Number: return write(text.starts_with('-') ? "−" + text.substr(1) : text);
        case Syntax::Kind::Name: return write(typesetName(text));
        case Syntax::Kind::Call: return appendCall(expression);
        case Syntax::Kind::Brackets: return write("(", expression.operands[0], ")");
        case Syntax::Kind::Power: return appendPower(expression);
        case Syntax::Kind::Prefix: return write(prefixSign(text), expression.operands[0]);
        case Syntax::Kind::Chain: break;
        }
        write(expression.operands[0]);
        for (std::size_t i = 0; i < expression.operators.size(); ++i)
            write(separator(expression, i), expression.operands[i + 1]);
    }

    void appendPower(const Syntax& power) {
        RichText exponent = typeset(power.operands[1]);
        if (std::ranges::any_of(exponent, [](const TextRun& run) { return run.level != Level::Base; }))
            return write(power.operands[0], "^", exponent);
        for (TextRun& run : exponent)
            run.level = Level::Superscript;
        write(power.operands[0], exponent);
    }

    void appendCall(const Syntax& call) {
        if (call.text == "if" && call.operands.size() == 3)
            return write("{", call.operands[1], worded(" if "), call.operands[0], worded(", else "), call.operands[2],
                         "}");
        const RichText name = typesetName(call.text);
        write(toCodePoints(name.front().text).size() > 1 ? upright(call.text) : name);
        for (const Syntax& argument : call.operands)
            write(&argument == call.operands.data() ? "(" : ", ", argument);
        write(")");
    }

    RichText runs_;
};

} // namespace

RichText operator+(RichText left, const RichText& right) {
    left.insert(left.end(), right.begin(), right.end());
    return left;
}

RichText prose(std::string text) {
    return {{std::move(text), Style::Prose}};
}

RichText upright(std::string text) {
    return {{std::move(text), Style::Upright}};
}

RichText typesetName(const std::string& name) {
    constexpr std::string_view star = "star";
    std::string_view stem = name;
    while (stem.size() > star.size() && stem.ends_with(star))
        stem.remove_suffix(star.size());
    if (stem.size() < name.size())
        return typesetName(std::string(stem)) + upright(std::string((name.size() - stem.size()) / star.size(), '*'));
    const std::size_t underscore = name.find('_', 1);
    const bool marked = underscore != std::string::npos && underscore + 1 < name.size();
    const std::size_t split = marked ? underscore : name.find_last_not_of("0123456789") + 1;
    const std::string base = withGreek(name.substr(0, split));
    const std::string index = withGreek(name.substr(marked ? split + 1 : split));
    RichText result{{base, styleOf(base)}};
    if (!index.empty())
        result.push_back({index, styleOf(index), Level::Subscript});
    return result;
}

RichText typeset(const Syntax& expression) {
    Typesetter typesetter;
    typesetter.write(expression);
    return typesetter.take();
}

Formula formulaOf(std::span<const TextRun> runs) {
    Formula row;
    for (const TextRun& run : runs) {
        const Formula::Kind kind = run.style == Style::Italic ? Formula::Kind::Italic : Formula::Kind::Upright;
        Formula part = run.formula.isEmpty() ? Formula{kind, run.text} : run.formula;
        const bool isStar = !run.text.empty() && run.text.find_first_not_of('*') == std::string::npos;
        if (run.level == Level::Subscript)
            row.attach(Formula::Script::Lowered, std::move(part));
        else if (run.level == Level::Superscript || isStar)
            row.attach(Formula::Script::Raised, std::move(part));
        else
            row.append(std::move(part));
    }
    return row;
}

std::string plainText(const RichText& text) {
    std::string result;
    for (const TextRun& run : text)
        result += (run.level == Level::Superscript ? "^" : "") + run.text;
    return result;
}

std::string nameOfGreek(const std::string& letter) {
    const auto found = std::ranges::find_if(greekLetters, [&](const auto& entry) { return entry.second == letter; });
    return found == greekLetters.end() ? "" : found->first;
}

} // namespace switchplane
