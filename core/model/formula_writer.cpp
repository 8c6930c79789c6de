// From syntax to a Formula: which quotients are stacked, which brackets stay, and what stands between two factors.
#include "core/expr/parser.h"
#include "core/expr/words.h"
#include "core/model/formula.h"

#include <algorithm>
#include <map>
#include <span>
#include <utility>

namespace switchplane {
namespace {

class FormulaWriter {
public:
    FormulaWriter(const std::set<std::string>& ownNames, int& budget) : ownNames_(ownNames), budget_(budget) {}

    /// For a place that shows by itself where the expression begins and ends.
    Formula whole(const Syntax& syntax) { return row(write(bare(syntax))); }

private:
    using Part = Formula::Kind;
    using Node = Syntax::Kind;

    static const Syntax& bare(const Syntax& syntax) {
        return syntax.kind == Node::Brackets ? bare(syntax.operands[0]) : syntax;
    }
    static Formula word(std::string text) { return {Part::Upright, std::move(text)}; }

    template <class... Parts>
    static Formula row(Parts... parts) {
        Formula result;
        (result.append(std::move(parts)), ...);
        return result;
    }

    template <class... Parts>
    static Formula made(Part kind, Parts... parts) {
        Formula result{kind};
        (result.parts.push_back(std::move(parts)), ...);
        return result;
    }

    static bool isCutShort(const Formula& row) { return !row.isEmpty() && row.parts.back().text == "…"; }
    static bool isSigned(const Formula& row) { return row.parts[0].text == "−" || row.parts[0].text == "+"; }
    /// A sign may not follow another operator.
    static Formula guarded(Formula row) { return isSigned(row) ? made(Part::Brackets, std::move(row)) : row; }

    /// Outside the arguments of any function.
    static bool mentionsTime(const Syntax& syntax) {
        return syntax.text == "t" || (syntax.kind != Node::Call && std::ranges::any_of(syntax.operands, mentionsTime));
    }

    Formula write(const Syntax& syntax) {
        if (--budget_ < 0)
            return word("…");
        switch (syntax.kind) {
        case Node::Number: return number(syntax.text);
        case Node::Name: return formulaOfName(syntax.text);
        case Node::Call: return call(syntax);
        case Node::Brackets: return bracketed(bare(syntax));
        case Node::Power: return power(syntax);
        case Node::Prefix: return row(prefix(syntax), guarded(row(write(syntax.operands[0]))));
        case Node::Chain: break;
        }
        return syntax.operators[0] == "*" || syntax.operators[0] == "/" ? product(syntax) : chain(syntax);
    }

    static Formula prefix(const Syntax& syntax) {
        return word(syntax.text == "not" ? worded("not ") : syntax.text == "-" ? "−" : "+");
    }

    static Formula number(std::string text) {
        // Further digits are beyond any precision, and would only make the equation too wide to read.
        constexpr std::size_t mostDigits = 40;
        if (text.starts_with('-'))
            return row(word("−"), number(text.substr(1)));
        const std::size_t mark = text.find_first_of("eE");
        if (mark == std::string::npos)
            return word(text.size() > mostDigits ? text.substr(0, mostDigits) + "…" : text);
        const std::size_t digits = std::min(text.find_first_not_of("+-0", mark + 1), text.size() - 1);
        const Formula exponent = number((text[mark + 1] == '-' ? "-" : "") + text.substr(digits));
        const Formula scale = made(Part::Scripts, word("10"), Formula{}, exponent);
        text.resize(mark);
        return text == "1" ? scale : row(number(text), Formula{Part::Times, "×"}, scale);
    }

    Formula bracketed(const Syntax& inside) {
        Formula content = whole(inside);
        return content.parts.size() == 1 ? content : made(Part::Brackets, std::move(content));
    }

    Formula chain(const Syntax& syntax) {
        static const std::map<std::string, std::string> signs{{"-", "−"}, {"<=", "≤"}, {">=", "≥"}};
        Formula result = row(write(syntax.operands[0]));
        for (std::size_t i = 0; i < syntax.operators.size() && !isCutShort(result); ++i) {
            const std::string& sign = syntax.operators[i];
            const bool adds = sign == "+" || sign == "-";
            std::string shown = signs.contains(sign) ? signs.at(sign) : sign;
            if (sign == "and" || sign == "or")
                shown = sign == "and" ? worded("and") : worded("or");
            Formula operand = row(write(syntax.operands[i + 1]));
            result.append({adds ? Part::Sign : Part::Relation, shown});
            result.append(adds ? guarded(std::move(operand)) : std::move(operand));
        }
        return result;
    }

    /// The factors up to a `/` go above a bar and the divisors after it below, so `a*b/c*d` is (ab/c)d.
    Formula product(const Syntax& syntax) {
        std::vector<const Syntax*> factors;
        for (const Syntax& operand : syntax.operands)
            factors.push_back(&operand);
        Formula sign;
        if (factors[0]->kind == Node::Prefix) {
            sign = prefix(*factors[0]);
            factors[0] = factors[0]->operands.data();
        }
        Formula result;
        const auto endOfRun = [&](std::size_t end, const char* operation) {
            while (end < factors.size() && syntax.operators[end - 1] == operation)
                ++end;
            return end;
        };
        for (std::size_t begin = 0; begin < factors.size() && !isCutShort(result);) {
            const std::size_t bar = endOfRun(begin + 1, "*");
            const std::size_t end = budget_ > 0 ? endOfRun(bar, "/") : bar;
            const auto above = std::span(factors).subspan(begin, bar - begin);
            const auto below = std::span(factors).subspan(bar, end - bar);
            multiply(result, below.empty() ? multiplied(above) : quotient(above, below), *factors[begin]);
            begin = end;
        }
        return row(std::move(sign), std::move(result));
    }

    Formula quotient(std::span<const Syntax*> above, std::span<const Syntax*> below) {
        const auto side = [&](std::span<const Syntax*> factors) {
            return factors.size() == 1 ? whole(*factors[0]) : multiplied(factors);
        };
        Formula numerator = isRaised_ ? multiplied(above) : side(above);
        Formula denominator = side(below);
        if (!isRaised_)
            return made(Part::Fraction, std::move(numerator), std::move(denominator));
        if (denominator.parts.size() > 1)
            denominator = made(Part::Brackets, std::move(denominator));
        return row(std::move(numerator), word("/"), std::move(denominator));
    }

    Formula multiplied(std::span<const Syntax*> factors) {
        Formula result;
        for (std::size_t i = 0; i < factors.size() && !isCutShort(result); ++i)
            multiply(result, write(*factors[i]), *factors[i]);
        return result;
    }

    void multiply(Formula& product, Formula next, const Syntax& source) const {
        Formula factor = row(guarded(row(std::move(next))));
        if (!product.isEmpty()) {
            // Side by side, x*(t - 1) would be a delayed value, and 1/2*x in an exponent would be 1/(2x).
            const bool looksDelayed = factor.parts[0].kind == Part::Brackets &&
                                      baseOf(product.parts.back()).kind == Part::Italic && mentionsTime(source);
            const bool followsSlash = product.parts.size() > 1 && product.parts.end()[-2].text == "/";
            product.append({Part::Times, looksDelayed || followsSlash ? "·" : between(product.parts.back(), factor)});
        }
        product.append(std::move(factor));
    }

    static const Formula& baseOf(const Formula& part) {
        return part.kind == Part::Scripts ? baseOf(part.parts[0]) : part;
    }
    static bool isNumeral(const Formula& part) { return baseOf(part).text.find_first_of("0123456789.") == 0; }
    static bool isExponential(const Formula& part) { return baseOf(part).text == "e"; }
    static bool isWord(const Formula& part) {
        return baseOf(part).kind == Part::Upright && !isNumeral(part) && !isExponential(part);
    }

    /// Single letters touch. A name of several letters is set off by a dot, as is whatever could pass for more digits.
    static std::string between(const Formula& left, const Formula& factor) {
        const Formula& right = factor.parts[0];
        const bool isCall = factor.parts.size() > 1 && baseOf(factor.parts[1]).kind == Part::Brackets;
        if (isNumeral(right) || (isNumeral(left) && right.kind == Part::Fraction) || isWord(left) ||
            (isWord(right) && !isCall))
            return "·";
        const auto touches = [](const Formula& part) {
            return baseOf(part).kind == Part::Italic || baseOf(part).kind == Part::Brackets || isNumeral(part);
        };
        return touches(left) && touches(right) && !isCall ? "" : " ";
    }

    Formula raised(const Syntax& exponent) {
        const bool wasRaised = std::exchange(isRaised_, true);
        Formula result = whole(exponent);
        isRaised_ = wasRaised;
        return result;
    }

    Formula power(const Syntax& syntax) {
        const Syntax& source = bare(syntax.operands[0]);
        Formula base = whole(source);
        const Formula& last = base.parts.back();
        const bool hasRoom = last.kind == Part::Scripts ? last.parts[2].isEmpty()
                                                        : last.kind != Part::Fraction && last.kind != Part::Radical;
        if (!hasRoom || (base.parts.size() > 1 && source.kind != Node::Call))
            base = row(made(Part::Brackets, std::move(base)));
        Formula& bearer = base.parts.back();
        if (bearer.kind != Part::Scripts)
            bearer = made(Part::Scripts, std::move(bearer), Formula{}, Formula{});
        bearer.parts[2] = raised(syntax.operands[1]);
        return base;
    }

    static bool isShort(const Syntax& syntax, int& nodesLeft) {
        return --nodesLeft >= 0 && syntax.text != "if" && syntax.text != "exp" &&
               std::ranges::all_of(syntax.operands, [&](const Syntax& part) { return isShort(part, nodesLeft); });
    }

    Formula call(const Syntax& syntax) {
        // A longer exponent is easier to read as exp(…), at full size.
        int exponentNodes = 12;
        const std::string builtin = ownNames_.contains(syntax.text) ? "" : syntax.text;
        const Syntax& first = syntax.operands[0];
        if (builtin == "exp" && !ownNames_.contains("e") && isShort(first, exponentNodes))
            return made(Part::Scripts, word("e"), Formula{}, raised(first));
        if (builtin == "sqrt" || builtin == "abs")
            return made(builtin == "abs" ? Part::Bars : Part::Radical, whole(first));
        if (isChoice(syntax)) {
            Formula cases{Part::Cases, "}"};
            addCases(cases, syntax, {});
            return cases;
        }
        Formula arguments = whole(first);
        for (std::size_t i = 1; i < syntax.operands.size() && !isCutShort(arguments); ++i) {
            arguments.append({Part::Comma});
            arguments.append(whole(syntax.operands[i]));
        }
        return row(builtin == "atan2" ? word(builtin) : formulaOfName(syntax.text),
                   made(Part::Brackets, std::move(arguments)));
    }

    static bool isChoice(const Syntax& syntax) {
        return syntax.kind == Node::Call && syntax.text == "if" && syntax.operands.size() == 3;
    }

    /// The cases of a value that applies where all the `conditions` hold.
    void addCases(Formula& cases, const Syntax& value, std::vector<const Syntax*> conditions) {
        if (isChoice(value) && --budget_ >= 0) {
            conditions.push_back(&bare(value.operands[0]));
            addCases(cases, bare(value.operands[1]), conditions);
            conditions.pop_back();
            return addCases(cases, bare(value.operands[2]), conditions);
        }
        cases.parts.push_back(whole(value));
        Formula when = row(word(conditions.empty() ? worded("otherwise") : worded("if") + " "));
        for (std::size_t i = 0; i < conditions.size() && !isCutShort(when); ++i) {
            const Syntax& condition = *conditions[i];
            const bool isLoose = conditions.size() > 1 && std::ranges::count(condition.operators, "or") > 0;
            if (i > 0)
                when.append({Part::Relation, worded("and")});
            when.append(isLoose ? bracketed(condition) : write(condition));
        }
        cases.parts.push_back(std::move(when));
    }

    const std::set<std::string>& ownNames_;
    int& budget_;
    /// In an exponent, a quotient is written with a slash.
    bool isRaised_ = false;
};

} // namespace

Formula formulaOf(const Syntax& expression, const std::set<std::string>& ownNames, int& budget) {
    return FormulaWriter(ownNames, budget).whole(expression);
}

} // namespace switchplane
