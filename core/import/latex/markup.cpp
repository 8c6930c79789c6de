#include "core/import/latex/markup.h"

#include "core/import/latex/vocabulary.h"

#include <algorithm>
#include <utility>

namespace switchplane::latex {
namespace {

constexpr std::string_view thinSpaces = "\\, \\; \\: \\> ~ \\enspace \\thinspace \\medspace \\thickspace";
constexpr std::string_view invisible =
    "\n $ \\! \\/ \\displaystyle \\textstyle \\scriptstyle \\nonumber \\notag \\limits \\nolimits \\hline \\small "
    "\\footnotesize \\normalsize \\large \\boxed \\mathop \\mathrel \\mathbin \\mathord \\smash \\lefteqn \\medskip "
    "\\smallskip \\bigskip \\allowbreak \\displaybreak \\relax \\protect \\strut \\mathstrut \\it \\bf \\middle \\big "
    "\\Big \\bigg \\Bigg \\noindent \\xspace \\qedhere \\shoveleft \\shoveright \\negthinspace";
constexpr std::string_view invisibleWithArgument =
    "\\label \\tag \\phantom \\hphantom \\vphantom \\vspace \\color \\textcolor \\noalign \\mspace \\footnote";
constexpr std::string_view openers = "\\left \\bigl \\Bigl \\biggl \\Biggl \\mleft";
constexpr std::string_view closers = "\\right \\bigr \\Bigr \\biggr \\Biggr \\mright";

class MarkupStripper {
public:
    Tokens run(Span mathematics) {
        read(mathematics, Font::Italic);
        return std::move(result_);
    }

private:
    using Kind = Token::Kind;
    /// In `Text` a word is a name, in `Prose` it is not.
    enum class Font { Italic, Upright, Text, Prose };

    void read(Span tokens, Font font) {
        if (++depth_ > deepestNesting)
            failTooDeep(at(tokens, 0).place);
        const Font outer = font;
        for (std::size_t i = 0; i < tokens.size();) {
            const Token& token = tokens[i];
            spaced_ |= token.spaced;
            if (token.isAny("$ \\( \\)") && outer >= Font::Text) {
                font = font == outer ? Font::Italic : outer;
                ++i;
            } else if (token.kind == Kind::Letter || (token.kind == Kind::Prose && isChinese(token))) {
                readWord(tokens, i, font);
            } else if (const std::size_t length = digitCommaAt(tokens, i); length > 0) {
                i += length;
                if (!seesThreeDigits(tokens, i) || (last().is("0") && !at(result_, result_.size() - 2).isDigit()))
                    add(Kind::Sign, ".", token);
            } else if (font == Font::Prose) {
                add(Kind::Prose, token.text, tokens[i++]);
            } else if (token.isDigit()) {
                add(Kind::Digit, token.text, tokens[i++]);
            } else if (++i; !readFont(token, tokens, i) && !readLayout(token, tokens, i)) {
                readSign(token, tokens, i);
            }
        }
        --depth_;
    }

    static bool seesThreeDigits(Span tokens, std::size_t i) {
        return std::ranges::count_if(between(tokens, i, i + 3), &Token::isDigit) == 3 && !at(tokens, i + 3).isDigit();
    }

    /// The length of a comma that is plainly part of a number: in braces as in `0{,}5`, or before `000`.
    static std::size_t digitCommaAt(Span tokens, std::size_t i) {
        if (!at(tokens, i - 1).isDigit() || !tokens[i].isAny("{ ,"))
            return 0;
        if (textOf(between(tokens, i, i + 3)) == "{,}" && at(tokens, i + 3).isDigit())
            return 3;
        return textOf(between(tokens, i, i + 4)) == ",000" && !tokens[i + 1].spaced ? 1 : 0;
    }

    void add(Kind kind, std::string text, const Token& source) {
        result_.push_back({kind, std::move(text), source.place, std::exchange(spaced_, false)});
        thinSpaces_ = 0;
    }

    [[nodiscard]] const Token& last() const { return at(result_, result_.size() - 1); }

    void readWord(Span tokens, std::size_t& i, Font font) {
        const std::size_t start = i;
        const Token& first = tokens[start];
        std::string word = takeWord(tokens, i);
        const bool standsAlone = !binds(last()) && !last().is("{");
        if (const std::string keyword = keywordFor(word); !keyword.empty() && (font != Font::Italic || standsAlone))
            return add(Kind::Keyword, keyword, first);
        if (font == Font::Prose || first.kind == Kind::Prose)
            return add(Kind::Prose, word, first);
        if (font == Font::Italic) {
            for (const Token& letter : between(tokens, start, i))
                add(Kind::Name, letter.text, letter);
            return;
        }
        while (word.size() > 1 && word.size() < longestName &&
               (at(tokens, i).isDigit() || at(tokens, i).kind == Kind::Letter) && !tokens[i].spaced)
            word += tokens[i++].text;
        add(Kind::Name, word, first);
        result_.back().upright = true;
    }

    static bool isChinese(const Token& token) { return static_cast<unsigned char>(token.text[0]) > 0x7F; }
    static bool binds(const Token& token) { return token.isOperator() || token.isRelation() || token.isAny("^ _"); }

    /// Several words, or any in brackets, are a comment on the formula and no part of it.
    static bool isComment(Span text) {
        int words = 0;
        for (std::size_t i = 0; i < text.size() && !text[i].is("$");) {
            if (text[i].kind != Kind::Letter)
                ++i;
            else if (const std::string word = takeWord(text, i); word.size() > 1 && keywordFor(word).empty())
                ++words;
        }
        return words > 1 || (text.size() > 1 && text[0].is("(") && text.back().is(")"));
    }

    bool readFont(const Token& token, Span tokens, std::size_t& i) {
        const bool isText = token.isAny("\\text \\mbox \\hbox \\textrm \\textit \\textbf \\textnormal \\textup \\emph "
                                        "\\textsf \\intertext \\shortintertext");
        if (!isText && !token.isAny("\\mathrm \\mathit \\mathsf \\mathtt \\operatorname \\rm"))
            return false;
        i += at(tokens, i).is("*") ? 1 : 0;
        const std::size_t start = i;
        Span content = takeArgument(tokens, i);
        if (token.is("\\rm") && !at(tokens, start).is("{")) {
            while (at(tokens, i).kind == Kind::Letter)
                ++i;
            content = between(tokens, start, i);
        }
        const bool isArgument = last().isAny("^ _ \\dot \\ddot \\bar \\hat \\tilde");
        if (isArgument)
            add(Kind::Open, "{", token);
        read(content, !isText ? Font::Upright : isComment(content) ? Font::Prose : Font::Text);
        if (isArgument)
            add(Kind::Close, "}", token);
        return true;
    }

    bool readLayout(const Token& token, Span tokens, std::size_t& i) {
        if (token.isAny(thinSpaces)) {
            spaced_ = true;
            if (++thinSpaces_ == 2)
                add(Kind::Command, "\\quad", token);
        } else if (token.isAny(invisibleWithArgument) || token.is("\\hspace")) {
            i += at(tokens, i).is("*") ? 1 : 0;
            takeArgument(tokens, i);
            if (token.is("\\hspace"))
                add(Kind::Command, "\\quad", token);
        } else if (token.isAny("\\kern \\mkern \\hskip \\eqno")) {
            while (at(tokens, i).isDigit() || at(tokens, i).isAny(token.is("\\eqno") ? "( ) . { }" : "- ."))
                ++i;
            i += at(tokens, i).kind == Kind::Letter ? 2 : 0;
        } else if (token.isAny(openers) || token.isAny(closers)) {
            readDelimiter(token, tokens, i);
        } else if (token.is("\\begin")) {
            beginEnvironment(token, tokens, i);
        } else if (token.is("\\end")) {
            takeArgument(tokens, i);
            endEnvironment(token);
        } else if (token.isAny("\\cases \\eqalign \\underbrace \\overbrace")) {
            readEnclosed(token, tokens, i);
        } else {
            return token.isAny(invisible);
        }
        return true;
    }

    void readEnclosed(const Token& token, Span tokens, std::size_t& i) {
        const bool hasRows = token.isAny("\\cases \\eqalign");
        if (hasRows)
            openEnvironment(token.text.substr(1), token);
        read(takeArgument(tokens, i), Font::Italic);
        if (hasRows)
            return endEnvironment(token);
        if (at(tokens, i).isAny("^ _")) {
            i += at(tokens, i + 1).isAny("\\text \\mbox \\mathrm \\textrm") ? 2 : 1;
            takeArgument(tokens, i);
        }
    }

    void readDelimiter(const Token& token, Span tokens, std::size_t& i) {
        const Token& delimiter = at(tokens, i);
        std::size_t next = i + 1;
        while (at(tokens, next).isAny("{ \n \\! \\, \\displaystyle"))
            ++next;
        const bool bracesRows = delimiter.isAny("\\{ \\lbrace") && at(tokens, next).isAny("\\begin \\eqalign");
        const bool endsRows = delimiter.isAny("\\} \\rbrace") && result_.size() <= environmentEnd_ + 1 &&
                              environmentEnd_ > 0 && last().isAny("} \\quad \\endcases");
        hasBrace_ = bracesRows;
        if (delimiter.isAny("| \\vert"))
            add(token.isAny(openers) ? Kind::Open : Kind::Close, token.isAny(openers) ? "\\lvert" : "\\rvert", token);
        if (bracesRows || endsRows || delimiter.isAny(". | \\vert"))
            ++i;
    }

    void beginEnvironment(const Token& token, Span tokens, std::size_t& i) {
        const std::string name = textOf(takeArgument(tokens, i));
        if (listed(textOf(between(tokens, i, i + 3)), "[t] [b] [c]"))
            i += 3;
        if (listed(name, "array alignedat"))
            takeArgument(tokens, i);
        if (name.ends_with("numcases"))
            read(takeArgument(tokens, i), Font::Italic);
        openEnvironment(name, token);
    }

    void openEnvironment(const std::string& name, const Token& token) {
        const bool inBrackets = last().isAny("( [") || (last().is("{") && at(result_, result_.size() - 2).isAny("( ["));
        const bool isMatrix = name.find("matrix") == 1 || (inBrackets && listed(name, "array matrix"));
        const bool isCases = std::exchange(hasBrace_, false) || name.find("cases") != std::string::npos;
        environments_.emplace_back(isCases ? "cases" : isMatrix ? "matrix" : "");
        if (isCases || isMatrix)
            add(Kind::Open, "\\" + environments_.back(), token);
        else
            add(Kind::Command, "\\quad", token);
    }

    void endEnvironment(const Token& token) {
        if (environments_.empty() || environments_.back().empty())
            add(Kind::Command, "\\quad", token);
        else
            add(Kind::Close, "\\end" + environments_.back(), token);
        if (!environments_.empty())
            environments_.pop_back();
        environmentEnd_ = result_.size();
    }

    void readSign(const Token& token, Span tokens, std::size_t& i) {
        Token sign = standardized(token);
        if (sign.isAny("< > :") && at(tokens, i).is("="))
            sign.text = (sign.is(":") ? "" : sign.text) + tokens[i++].text;
        else if (sign.is("=") && at(tokens, i).is(":"))
            ++i;
        else if (sign.is("\\\\") && seesLength(tokens, i))
            takeOption(tokens, i);
        else if (sign.isAny("\\stackrel \\overset"))
            return readStacked(token, tokens, i);
        add(sign.kind, sign.text, token);
    }

    static bool seesLength(Span tokens, std::size_t i) {
        const std::string option = textOf(takeOption(tokens, i));
        const bool hasUnit = option.size() > 2 && listed(option.substr(option.size() - 2), "mm cm pt ex em in");
        return hasUnit || option.ends_with("skip") || option.ends_with("jot");
    }

    /// A dot above is a derivative; anything above `=` only says that it defines.
    void readStacked(const Token& token, Span tokens, std::size_t& i) {
        const std::string above = textOf(takeArgument(tokens, i));
        if (listed(above, ". \\cdot \\bullet"))
            return add(Kind::Command, "\\dot", token);
        const bool defines = textOf(takeArgument(tokens, i)) == "=";
        add(defines ? Kind::Sign : Kind::Command, defines ? "=" : token.text, token);
    }

    Tokens result_;
    /// For each open environment: "cases", "matrix", or nothing if it only aligns.
    std::vector<std::string> environments_;
    std::size_t environmentEnd_ = 0;
    bool hasBrace_ = false;
    bool spaced_ = false;
    int thinSpaces_ = 0;
    int depth_ = 0;
};

} // namespace

Tokens withoutMarkup(Span mathematics) {
    return MarkupStripper().run(mathematics);
}

} // namespace switchplane::latex
