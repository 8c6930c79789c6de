#include "core/scene/lettering/inline_math.h"

#include "core/expr/error.h"
#include "core/expr/unicode.h"
#include "core/expr/words.h"
#include "core/model/notation.h"
#include "core/scene/lettering/math_source.h"
#include "core/scene/lettering/math_symbols.h"

#include <algorithm>
#include <map>
#include <utility>

namespace switchplane {
namespace {

using Part = Formula::Kind;

enum class Alphabet { Usual, Roman, Calligraphic, DoubleStruck };

/// Commands that stand for a character or a space. Those with no text only guide TeX's own layout.
const std::map<std::string, std::string> plainCommands{
    {",", "\u2009"}, {":", " "},      {";", " "},      {" ", " "},    {"quad", "\u2003"},   {"qquad", "\u2003\u2003"},
    {"%", "%"},      {"$", "$"},      {"#", "#"},      {"&", "&"},    {"_", "_"},           {"{", "{"},
    {"}", "}"},      {"lbrace", "{"}, {"rbrace", "}"}, {"vert", "|"}, {"lvert", "|"},       {"rvert", "|"},
    {"ast", "*"},    {"prime", "′"},  {"degree", "°"}, {"!", ""},     {"displaystyle", ""}, {"textstyle", ""},
    {"limits", ""},  {"big", ""},     {"bigl", ""},    {"bigr", ""},  {"Big", ""},          {"Bigl", ""},
    {"Bigr", ""}};

const std::map<std::string, std::string> accentCommands{{"hat", "hat"},         {"widehat", "hat"}, {"tilde", "tilde"},
                                                        {"widetilde", "tilde"}, {"bar", "bar"},     {"overline", "bar"},
                                                        {"dot", "dot"},         {"ddot", "ddot"},   {"vec", "vec"}};

const std::map<std::string, Alphabet> alphabetCommands{
    {"mathrm", Alphabet::Roman},       {"mathsf", Alphabet::Roman},         {"operatorname", Alphabet::Roman},
    {"mathit", Alphabet::Usual},       {"mathcal", Alphabet::Calligraphic}, {"mathscr", Alphabet::Calligraphic},
    {"mathbb", Alphabet::DoubleStruck}};

bool isLetterOrDigit(char32_t c) {
    return isLatinLetter(c) || isDigit(c);
}

/// Such as eta1, R0 and Sstar. Any other letters are a product, as in LaTeX.
bool isSpelledName(const std::string& word) {
    const RichText runs = typesetName(word);
    return runs.front().style == TextRun::Style::Italic && plainText(runs).size() + runs.size() > 2;
}

/// A sign with nothing to its left belongs to what follows, and gets no room.
void addSign(Part kind, std::string text, Formula& row) {
    const bool isLeading = row.parts.empty() || row.parts.back().kind == Part::Sign ||
                           row.parts.back().kind == Part::Relation || row.parts.back().kind == Part::Comma ||
                           row.parts.back().text == "(" || row.parts.back().text == "[";
    const bool isProduct = text == "·" || text == "×";
    row.append({kind == Part::Sign && isLeading ? Part::Upright : isProduct ? Part::Times : kind, std::move(text)});
}

class InlineReader {
public:
    explicit InlineReader(std::u32string_view text) : source_(text) {}

    Formula whole() {
        Formula formula = row();
        if (!source_.isAtEnd())
            throw InputError(source_.peek() == U'}' ? worded("a '}' closes nothing")
                                                    : worded("'\\right' has no '\\left'"));
        return formula;
    }

private:
    Formula row() {
        Formula result;
        for (source_.skipSpaces(); !source_.isAtEnd() && source_.peek() != U'}' && source_.peekCommand() != "right";
             source_.skipSpaces()) {
            if (source_.takeIf(U"_"))
                result.attach(Formula::Script::Lowered, script("_"));
            else if (source_.takeIf(U"^"))
                result.attach(Formula::Script::Raised, script("^"));
            else if (isLatinLetter(source_.peek()))
                addWord(result);
            else
                addToken(result);
        }
        return result;
    }

    /// One token, or a group in braces.
    Formula argument(const std::string& owner) {
        source_.skipSpaces();
        if (source_.isAtEnd() || std::u32string_view(U"}_^").find(source_.peek()) != std::u32string_view::npos)
            throw InputError(worded("something must follow '{}'", owner));
        Formula result;
        addToken(result);
        return result;
    }

    /// Without braces TeX takes one character, but nobody means that by r_max, E_01 or 10^-3.
    Formula script(const std::string& mark) {
        constexpr std::size_t shortestWord = 3;
        Formula result;
        const std::string word = source_.peekWhile(isLatinLetter);
        const bool isLowerCase = std::ranges::all_of(word, [](char c) { return c >= 'a'; });
        const bool hasOwnScript = source_.peek(word.size()) == static_cast<char32_t>(mark.front());
        if (!hasOwnScript && ((isLowerCase && word.size() >= shortestWord) || (!word.empty() && isSpelledName(word))))
            result.append(formulaOfName(source_.take(word.size())));
        else if (source_.peek() == U'-' && isDigit(source_.peek(1)))
            addToken(result);
        if (const std::string digits = source_.peekWhile(isDigit); !digits.empty())
            result.append({Part::Upright, source_.take(digits.size())});
        return result.isEmpty() ? argument(mark) : result;
    }

    void addWord(Formula& result) {
        const std::string letters = source_.peekWhile(isLatinLetter);
        std::string word = source_.peekWhile(isLetterOrDigit);
        if (!isSpelledName(word))
            word = word.substr(0, word.find_first_not_of("0123456789", letters.size()));
        const bool followsNumber = !result.parts.empty() && result.parts.back().text.find_first_of("0123456789") == 0;
        if (alphabet_ == Alphabet::Roman || (followsNumber && letters == "e" && word != letters))
            result.append({Part::Upright, source_.take(letters.size())});
        else if (alphabet_ != Alphabet::Usual)
            addToken(result);
        else if (isFunctionName(letters))
            addFunction(source_.take(letters.size()), result);
        else if (isSpelledName(word))
            result.append(formulaOfName(source_.take(word.size())));
        else
            result.append({Part::Italic, source_.take(letters.size())});
    }

    void addFunction(const std::string& name, Formula& result) {
        if (!result.parts.empty() &&
            (result.parts.back().kind == Part::Italic || result.parts.back().kind == Part::Scripts))
            result.append({Part::Times, " "});
        result.append({Part::Upright, name});
        source_.skipSpaces();
        if (isLetterOrDigit(source_.peek()) || (source_.peek() == U'\\' && source_.peekCommand() != "left"))
            result.append({Part::Times, " "});
    }

    void addToken(Formula& result) {
        // Far more than can be read in print, and far less than the stack holds.
        constexpr int deepest = 24;
        if (++depth_ > deepest)
            throw InputError(worded("it is nested too deeply"));
        if (source_.peek() == U'\\')
            addCommand(source_.takeCommand(), result);
        else if (source_.takeIf(U"{"))
            result.append(group());
        else
            addCharacter(result);
        --depth_;
    }

    /// After its opening brace.
    Formula group() {
        const Alphabet outer = alphabet_;
        Formula content = row();
        alphabet_ = outer;
        if (!source_.takeIf(U"}"))
            throw InputError(worded("a '{' is not closed"));
        return content;
    }

    void addCharacter(Formula& result) {
        if (source_.takeIf(U"<="))
            return addSign(Part::Relation, "≤", result);
        if (source_.takeIf(U">="))
            return addSign(Part::Relation, "≥", result);
        const char32_t c = source_.peek();
        const std::string text = source_.take();
        const bool isCapital = c >= U'A' && c <= U'Z';
        const bool groupsDigits =
            !result.parts.empty() && isDigit(source_.peek()) && source_.peekWhile(isDigit).size() == 3;
        if (const MathSymbol* const symbol = symbolFor(c))
            addSymbol(*symbol, result);
        else if (c == U'+' || c == U'-' || c == U'−')
            addSign(Part::Sign, c == U'+' ? "+" : "−", result);
        else if (c == U'=' || c == U'<' || c == U'>')
            addSign(Part::Relation, text, result);
        else if (c == U'*' && !result.parts.empty() && (isLetterOrDigit(source_.peek()) || source_.peek() == U'('))
            addSign(Part::Sign, "·", result);
        else if (c == U',' && !groupsDigits)
            result.append({Part::Comma});
        else if (isCapital && alphabet_ > Alphabet::Roman)
            result.append(
                {Part::Upright,
                 toUtf8(std::u32string(1, alphabet_ == Alphabet::Calligraphic ? calligraphic(c) : doubleStruck(c)))});
        else if (isLatinLetter(c) && alphabet_ != Alphabet::Roman)
            result.append({Part::Italic, text});
        else
            result.append({Part::Upright, c == U'\'' ? "′" : c == U'~' ? " " : text});
    }

    static void addSymbol(const MathSymbol& symbol, Formula& result) {
        addSign(symbol.kind, toUtf8({&symbol.character, 1}), result);
    }

    void addCommand(const std::string& name, Formula& result) {
        const std::string owner = "\\" + name;
        if (const MathSymbol* const symbol = symbolNamed(name)) {
            addSymbol(*symbol, result);
        } else if (const auto plain = plainCommands.find(name); plain != plainCommands.end()) {
            result.append(plain->second.empty() ? Formula{} : Formula{Part::Upright, plain->second});
        } else if (isFunctionName(name)) {
            addFunction(name, result);
        } else if (name == "frac" || name == "dfrac" || name == "tfrac") {
            result.append({Part::Fraction, "", {argument(owner), argument(owner)}});
        } else if (name == "sqrt" && source_.peek() != U'[') {
            result.append({Part::Radical, "", {argument(owner)}});
        } else if (accentCommands.contains(name)) {
            result.append({Part::Accent, accentCommands.at(name), {argument(owner)}});
        } else if (alphabetCommands.contains(name)) {
            result.append(argumentIn(alphabetCommands.at(name), owner));
        } else if (name == "mathbf" || name == "boldsymbol" || name == "bm") {
            result.append({Part::Bold, "", {argumentIn(name == "mathbf" ? Alphabet::Roman : alphabet_, owner)}});
        } else if (name == "rm") {
            alphabet_ = Alphabet::Roman;
        } else if (name == "text" || name == "textrm" || name == "mbox" || name == "textit") {
            result.append({name == "textit" ? Part::Italic : Part::Upright, words(owner)});
        } else if (name == "left") {
            result.append(fenced());
        } else {
            throw InputError(name == "sqrt" ? worded("a root with an index is not known; write a power")
                                            : worded("the command '{}' is not known", owner));
        }
    }

    Formula argumentIn(Alphabet alphabet, const std::string& owner) {
        const Alphabet outer = std::exchange(alphabet_, alphabet);
        Formula content = argument(owner);
        alphabet_ = outer;
        return content;
    }

    /// What stands in braces, with its spaces.
    std::string words(const std::string& owner) {
        source_.skipSpaces();
        if (!source_.takeIf(U"{"))
            throw InputError(worded("something must follow '{}'", owner));
        std::string text;
        while (!source_.takeIf(U"}")) {
            if (source_.isAtEnd())
                throw InputError(worded("a '{' is not closed"));
            const std::string command = source_.peekCommand();
            if (!command.empty() && !plainCommands.contains(command))
                throw InputError(worded("the command '{}' is not known", "\\" + command));
            text += command.empty() ? source_.take() : plainCommands.at(source_.takeCommand());
        }
        return text;
    }

    /// After \left. Only round brackets and bars grow with what they hold.
    Formula fenced() {
        const std::string opening = plainText(argument("\\left"));
        const Formula content = row();
        if (!source_.takeIf(U"\\right"))
            throw InputError(worded("'\\left' has no '\\right'"));
        const std::string closing = plainText(argument("\\right"));
        if (opening + closing == "()" || opening + closing == "||")
            return {opening == "(" ? Part::Brackets : Part::Bars, "", {content}};
        Formula result;
        result.append({Part::Upright, opening == "." ? "" : opening});
        result.append(content);
        result.append({Part::Upright, closing == "." ? "" : closing});
        return result;
    }

    MathSource source_;
    Alphabet alphabet_ = Alphabet::Usual;
    int depth_ = 0;
};

} // namespace

Formula readInlineMath(std::u32string_view source) {
    return InlineReader(source).whole();
}

} // namespace switchplane
