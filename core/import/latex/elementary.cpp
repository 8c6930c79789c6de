// The elementary functions, with or without brackets.
#include "core/expr/words.h"
#include "core/import/latex/formula_reader.h"
#include "core/import/latex/symbol_names.h"
#include "core/import/latex/vocabulary.h"

#include <utility>

namespace switchplane::latex {

std::string FormulaReader::seenBuiltin() const {
    const Token& token = peek();
    if (token.kind == Token::Kind::Command)
        return token.is("\\sqrt") ? "" : builtinFor(token.text.substr(1));
    const bool isDefined =
        context_.glossary.function(token.text) || context_.glossary.plain(token.text) || isVariable(token.text);
    return token.isName() && !isDefined ? builtinFor(listed(token.text, "log_10") ? "lg" : token.text) : "";
}

Term FormulaReader::builtin(std::string name) {
    static const std::map<std::string, std::string> reciprocals{
        {"cot", "tan"}, {"sec", "cos"}, {"csc", "sin"}, {"coth", "tanh"}, {"sech", "cosh"}};
    const Place start = tokens_[position_++].place;
    const Span base = name == "log" && peek().is("_") ? (++position_, takeBrackets()) : Span();
    Span exponent = peek().is("^") ? (++position_, takeBrackets()) : Span();
    if (textOf(exponent) == "-1") {
        if (!listed(name, "sin cos tan"))
            throw TextError(start, worded("the inverse of '{}' is not supported", name));
        name = "a" + name;
        exponent = {};
    }
    if (name == "log" && base.empty())
        context_.remarks.add(start, worded("'{}' is read as {}", "\\log", "ln"));
    if (name == "log")
        name = textOf(base) == "10" ? "log10" : "ln";
    const auto reciprocal = reciprocals.find(name);
    const std::string function = reciprocal == reciprocals.end() ? name : reciprocal->second;
    const bool wasBuiltin = std::exchange(enclosure_.isBuiltin, true);
    Term term = peek().isAny("( [ { \\{") ? call(Kind::Builtin, function, takeBrackets(), start)
                                          : termOf(Kind::Builtin, function, start, bareArgument(name));
    enclosure_.isBuiltin = wasBuiltin;
    if (reciprocal != reciprocals.end())
        term = termOf(Kind::Product, "", start, Term{Kind::Number, "1", start}, inverse(std::move(term)));
    if (name == "ln" && !base.empty() && textOf(base) != "e")
        term = termOf(Kind::Product, "", start, std::move(term),
                      inverse(termOf(Kind::Builtin, "ln", start, inner(base).formula())));
    return exponent.empty() ? term : termOf(Kind::Power, "", start, std::move(term), inner(exponent).formula());
}

/// In `\cos \omega t \, x` the argument ends with the first factor that varies.
Term FormulaReader::bareArgument(const std::string& function) {
    FormulaReader rest = inner(tokens_.subspan(position_));
    rest.openBars_ = openBars_;
    Term argument{Kind::Product, "", place()};
    const auto goesOn = [&] { return rest.seesFactor() && rest.seenBuiltin().empty(); };
    bool varies = false;
    do {
        const std::size_t start = rest.position_;
        argument.operands.push_back(rest.power());
        const Span factor = between(rest.tokens_, start, rest.position_);
        varies = context_.dynamics.varies(factor) || isArgument(factor[0].text);
    } while (!varies && goesOn() && rest.peek().kind != Token::Kind::Open);
    const bool isUsual = argument.operands.size() == 1 || argument.operands.back().kind == Kind::Time ||
                         (argument.operands.size() == 2 && argument.operands[0].kind == Kind::Number);
    if (!isUsual || goesOn() || rest.peek().is("/"))
        context_.remarks.add(argument.place, worded("the argument of '{}' has no brackets, and is read as {}", function,
                                                    written(argument, spelled)));
    position_ += rest.position_;
    return argument.operands.size() == 1 ? std::move(argument.operands[0]) : std::move(argument);
}

} // namespace switchplane::latex
