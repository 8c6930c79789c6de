#include "core/import/latex/symbol_reader.h"

#include "core/import/latex/leibniz.h"
#include "core/import/latex/vocabulary.h"

#include <algorithm>

namespace switchplane::latex {
namespace {

/// Each prime may add a variable.
constexpr std::size_t mostPrimes = 9;

/// What an index or a label says, in letters, digits and underscores. Empty if it has anything else.
std::string labelOf(Span script) {
    std::string label;
    for (const Token& token : script) {
        if (token.isName() || token.isDigit() || token.kind == Token::Kind::Keyword)
            label += token.text;
        else if (token.kind == Token::Kind::Prose)
            label += listed(token.text, "( ) - . ,") ? "" : token.text;
        else if (token.isAny("+ - *"))
            label += token.is("+") ? "plus" : token.is("-") ? "minus" : "star";
        else if (token.isAny(", ."))
            label += '_';
        else if (token.isAny("\\max \\min \\infty \\inf \\sup \\dagger \\circ \\lim"))
            label += token.is("\\infty") ? "inf" : token.text.substr(1);
        else if (!token.isAny("{ } ( ) _ ^ \\to \\rightarrow \\mathcal"))
            return "";
    }
    return label.size() <= longestName ? label : "";
}

/// Whether a superscript tells names apart, as in S^*, S^0, k^+ and x^{\max}, and is no exponent.
bool isLabel(Span script) {
    while (at(script, 0).is("{") && unbracketed(script).size() < script.size())
        script = unbracketed(script);
    const Span inside = unbracketed(script);
    const auto isMark = [](const Token& token) { return token.isAny("* + - \\max \\min \\infty \\dagger \\circ"); };
    const bool isWord = script.size() == 1 && script[0].upright && script[0].text.size() > 1;
    const bool isOrdinal = inside.size() == 1 && at(script, 0).is("(") && inside[0].isDigit();
    const bool isCharge = script.size() == 2 && script[0].isDigit() && script[1].is("+");
    return !script.empty() && (std::ranges::all_of(script, isMark) || isWord || isOrdinal || isCharge ||
                               listed(textOf(script), "0 max min"));
}

class SymbolReader {
public:
    Tokens run(Span tokens) {
        read(tokens);
        return withSlashDerivatives(std::move(result_));
    }

private:
    using Kind = Token::Kind;

    void read(Span tokens) {
        if (++depth_ > deepestNesting)
            failTooDeep(at(tokens, 0).place);
        for (std::size_t i = 0; i < tokens.size();) {
            const Token& token = tokens[i];
            if (token.is("{")) {
                readGroup(tokens, i);
                continue;
            }
            ++i;
            if (token.is("\\frac")) {
                const Span numerator = takeArgument(tokens, i);
                readFraction(token, numerator, takeArgument(tokens, i));
            } else if (token.isAny("\\dot \\ddot \\dddot \\bar \\hat \\tilde \\check \\breve \\underline \\vec "
                                   "\\mathbf \\mathcal \\mathscr \\mathfrak \\mathbb")) {
                readAccent(token, tokens, i);
            } else {
                result_.push_back(token);
                if (token.isName())
                    readScripts(tokens, i);
                else if (token.isAny("^ _"))
                    readExponent(takeScript(tokens, i), token);
                else if (token.is("\\sqrt"))
                    readRoot(token, tokens, i);
            }
        }
        --depth_;
    }

    /// Also takes `^-5` and `^10` whole, which TeX would misprint and no author means otherwise.
    static Span takeScript(Span tokens, std::size_t& i) {
        const std::size_t start = i;
        const Span script = takeArgument(tokens, i);
        if (at(tokens, start).is("\\frac")) {
            takeArgument(tokens, i);
            takeArgument(tokens, i);
            return between(tokens, start, i);
        }
        const bool isNumber =
            at(tokens, start).isDigit() || (at(tokens, start).is("-") && at(tokens, start - 2).isDigit());
        while (isNumber && at(tokens, i).isDigit() && !tokens[i].spaced && !at(tokens, i + 1).is("."))
            ++i;
        return isNumber ? between(tokens, start, i) : script;
    }

    void readExponent(Span tokens, const Token& source) {
        result_.push_back({Kind::Open, "{", source.place});
        readOver(tokens);
        result_.push_back({Kind::Close, "}", source.place});
    }

    void readRoot(const Token& root, Span tokens, std::size_t& i) {
        if (at(tokens, i).is("[")) {
            const std::size_t end = std::min(closing(tokens, i) + 1, tokens.size());
            read(between(tokens, i, end));
            i = end;
        }
        readExponent(takeArgument(tokens, i), root);
    }

    void readOver(Span tokens) {
        const std::vector<Span> parts = split(tokens, "\\over");
        if (parts.size() == 2)
            readFraction(tokens.front(), parts[0], parts[1]);
        else
            read(tokens);
    }

    /// A reader sees no braces, so `a{b + c}` is ab + c. They count after a function or a slash, and before a power.
    void readGroup(Span tokens, std::size_t& i) {
        const Token& brace = tokens[i];
        const Token& before = at(result_, result_.size() - 1);
        const bool followsFunction = (before.kind == Kind::Command && !builtinFor(before.text.substr(1)).empty()) ||
                                     (before.upright && !builtinFor(before.text).empty());
        const bool isOperand = followsFunction || before.is("/");
        const Span content = takeArgument(tokens, i);
        const std::size_t start = result_.size();
        readOver(content);
        if (result_.size() > start)
            result_[start].spaced |= brace.spaced;
        if (result_.size() == start + 1 && result_.back().isName() && !isOperand) {
            readScripts(tokens, i);
        } else if (result_.size() > start && (isOperand || at(tokens, i).is("^"))) {
            result_.insert(result_.begin() + static_cast<std::ptrdiff_t>(start), brace);
            result_.push_back({Kind::Close, "}", brace.place});
        }
    }

    void readFraction(const Token& token, Span numerator, Span denominator) {
        const std::size_t start = result_.size();
        result_.push_back({Kind::Command, "\\frac", token.place, token.spaced});
        readExponent(numerator, token);
        const std::size_t middle = result_.size();
        readExponent(denominator, token);
        const Span above = between(result_, start + 2, middle - 1);
        if (auto derivative = derivativeOf(above, between(result_, middle + 1, result_.size() - 1))) {
            derivative->place = token.place;
            derivative->spaced = true;
            result_.resize(start);
            result_.push_back(std::move(*derivative));
        }
    }

    void readAccent(const Token& accent, Span tokens, std::size_t& i) {
        const std::size_t start = result_.size();
        read(takeArgument(tokens, i));
        // An accent over several letters makes them one name.
        while (result_.size() > start + 1 && result_.size() < start + longestName && result_.back().isName() &&
               result_[result_.size() - 2].isName()) {
            result_[result_.size() - 2].text += result_.back().text;
            result_.pop_back();
        }
        const bool isOneName = result_.size() == start + 1 || textOf(between(result_, start + 1, start + 5)) == "(t)";
        if (!isOneName || !at(result_, start).isName()) {
            result_.insert(result_.begin() + static_cast<std::ptrdiff_t>(start), accent);
            return;
        }
        Token& name = result_[start];
        name.place = accent.place;
        name.spaced = true;
        if (accent.text.ends_with("dot"))
            name.order += static_cast<int>(accent.text.size() - std::string_view("\\dot").size()) + 1;
        else if (accent.text.starts_with("\\math"))
            name.text = accent.text.substr(5) + ":" + name.text;
        else
            name.text.insert(std::min(name.text.find_first_of("_^"), name.text.size()), "~" + accent.text.substr(1));
        if (result_.size() == start + 1)
            readScripts(tokens, i);
    }

    /// An exponent is held back, because in `x^2_1` an index follows it.
    void readScripts(Span tokens, std::size_t& i) {
        const Token* raise = nullptr;
        Span exponent;
        while (at(tokens, i).isAny("_ ^ ' \\prime")) {
            Token& name = result_.back();
            const std::size_t start = i++;
            const Token& sign = tokens[start];
            const Span script = sign.isAny("_ ^") ? takeScript(tokens, i) : tokens.subspan(start, 1);
            const auto isPrime = [](const Token& token) { return token.isAny("' \\prime"); };
            const bool fits = !script.empty() && script.size() + static_cast<std::size_t>(name.order) <= mostPrimes;
            if (!sign.is("_") && fits && std::ranges::all_of(script, isPrime)) {
                name.order += static_cast<int>(script.size());
                name.primed = true;
            } else if (sign.is("_") && !labelOf(script).empty()) {
                name.text.insert(std::min(name.text.find('^'), name.text.size()), "_" + labelOf(script));
            } else if (sign.is("^") && isLabel(script) && name.text != "e") {
                name.text += "^" + labelOf(script);
            } else if (sign.is("^") && raise == nullptr) {
                raise = &sign;
                exponent = script;
            } else {
                i = start;
                break;
            }
            if (name.text.size() > longestName)
                break;
        }
        if (raise != nullptr) {
            result_.push_back(*raise);
            readExponent(exponent, *raise);
        }
    }

    Tokens result_;
    int depth_ = 0;
};

} // namespace

Tokens withSymbols(Span tokens) {
    return SymbolReader().run(tokens);
}

} // namespace switchplane::latex
