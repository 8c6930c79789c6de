#include "core/import/latex/passage.h"

#include "core/import/latex/bare_line.h"
#include "core/import/latex/inline_formula.h"
#include "core/import/latex/sentence.h"
#include "core/import/latex/tabular.h"
#include "core/import/latex/vocabulary.h"

#include <utility>

namespace switchplane::latex {
namespace {

constexpr std::string_view displays =
    "equation align alignat flalign gather multline eqnarray displaymath dmath IEEEeqnarray empheq math";
constexpr std::string_view asides = "theorem thm lemma lem proposition prop corollary cor proof pf remark rem claim";
constexpr std::string_view unread =
    "verbatim lstlisting minted comment tikzpicture tikzcd picture thebibliography algorithmic filecontents";

/// A heading, and the end of a sentence, part two formulas as much as this many words do.
constexpr int headingWeight = 100;
constexpr int stopWeight = 3;

/// Takes `{name}` and gives the name without its star.
std::string takeEnvironment(Span text, std::size_t& index) {
    std::string name = textOf(takeArgument(text, index));
    if (name.ends_with('*'))
        name.pop_back();
    return name;
}

class PassageFinder {
public:
    explicit PassageFinder(Span text) : text_(text) {}

    std::vector<Passage> run() {
        skipPreamble();
        while (position_ < text_.size())
            read();
        for (Passage& passage : passages_)
            passage.setting.knowsHeaviside = setting_.knowsHeaviside;
        return std::move(passages_);
    }

private:
    [[nodiscard]] const Token& peek(std::size_t ahead = 0) const { return at(text_, position_ + ahead); }

    void skipPreamble() {
        for (std::size_t i = 0; i < text_.size();) {
            if (text_[i++].is("\\begin") && takeEnvironment(text_, i) == "document") {
                position_ = i;
                isDocument_ = true;
                return;
            }
        }
    }

    void read() {
        if (position_ >= proseEnd_ && readBareLine())
            return;
        const Token& token = peek();
        if (token.kind == Token::Kind::Letter || token.kind == Token::Kind::Prose)
            return readWord();
        if (readBareNumber())
            return;
        ++position_;
        if (const Tokens comparison = sentence_.openComparison(); !comparison.empty() && token.isAny(". , ;"))
            add(comparison, false);
        if (!token.is(".") || !peek().isDigit() || peek().spaced)
            sentence_.readSign(token);
        if (token.is("$") && peek().is("$") && !peek().spaced) {
            ++position_;
            add(takeUntil(text_, position_, "$", true), true);
            position_ += peek().is("$") ? 1 : 0;
        } else if (token.isAny("$ \\(")) {
            readInline(token.is("$") ? "$" : "\\)");
        } else if (token.is("\\[")) {
            add(takeUntil(text_, position_, "\\]", true), true);
        } else if (token.isAny("\\begin \\end")) {
            readEnvironment(token.is("\\begin"));
        } else if (token.isAny("\\section \\chapter \\appendix")) {
            setting_.words += headingWeight;
        } else if (token.is("\n") && peek().is("\n")) {
            setting_.proofWord = 0;
            sentence_.readSign({Token::Kind::Sign, ";", token.place});
        } else if (token.is(".") && !peek().isDigit()) {
            setting_.words += stopWeight;
            setting_.isIntroduced = setting_.isConcluded = false;
        } else if (isReference(token)) {
            takeOption(text_, position_);
            takeArgument(text_, position_);
        }
    }

    void readWord() {
        const Place place = peek().place;
        const std::string word = takeWord(text_, position_);
        ++setting_.words;
        hasNumber_ = false;
        lead_ = keywordFor(word);
        // "Unless otherwise stated" and 其他参数 open no case.
        if (lead_ == "otherwise" && (sentence_.endsIn("unless Unless stated specified noted") ||
                                     listed(wordAt(text_, position_), "stated specified noted 参")))
            lead_.clear();
        sentence_.readWord(word, place);
        setting_.isSupposed = supposes(word) || (setting_.isSupposed && listed(lead_, "and or"));
        if (introduces(word) || concludes(word)) {
            setting_.isIntroduced = introduces(word);
            setting_.isConcluded = !setting_.isIntroduced;
        }
        if (listed(word, "Lyapunov Liapunov Proof proof Dulac 证明"))
            setting_.proofWord = setting_.words;
        setting_.knowsHeaviside |= listed(word, "Heaviside heaviside 阶跃");
        if (lead_ == "otherwise")
            add(Tokens{{Token::Kind::Keyword, lead_, place}}, false);
    }

    Span takeBody(const std::string& environment) {
        const std::size_t start = position_;
        while (position_ < text_.size()) {
            const std::size_t end = position_++;
            if (text_[end].is("\\end") && takeEnvironment(text_, position_) == environment)
                return between(text_, start, end);
        }
        return between(text_, start, position_);
    }

    void readEnvironment(bool begins) {
        const std::string name = takeEnvironment(text_, position_);
        if (listed(name, asides)) {
            asideDepth_ = std::max(0, asideDepth_ + (begins ? 1 : -1));
            setting_.isAside = asideDepth_ > 0;
        } else if (!begins) {
            position_ = name == "document" ? text_.size() : position_;
        } else if (listed(name, displays)) {
            if (listed(name, "empheq dmath"))
                takeOption(text_, position_);
            if (listed(name, "alignat IEEEeqnarray empheq"))
                takeArgument(text_, position_);
            add(takeBody(name), true);
        } else if (listed(name, "tabular tabularx tabulary longtable tblr tabu")) {
            takeOption(text_, position_);
            if (at(text_, position_).is("{"))
                takeArgument(text_, position_);
            setting_.isSupposed = false;
            for (const Tokens& row : valuesInTable(takeBody(name))) {
                add(row, false);
                passages_.back().setting.isTabular = true;
            }
        } else if (listed(name, unread)) {
            takeBody(name);
        }
    }

    void readInline(std::string_view end) {
        const bool opensBracket = at(text_, position_ - 2).is("(");
        const Span mathematics = takeUntil(text_, position_, end);
        Tokens formula(mathematics.begin(), mathematics.end());
        takeContinuation(formula, text_, position_);
        if (!statesRelation(formula) && !sentence_.isAttribute() && readValuesInWords(formula))
            return;
        addInline(formula);
        Passage& passage = passages_.back();
        passage.setting.isConditional |= peek().is("时") || (opensBracket && peek().is(")"));
        if (statesRelation(formula) && seesDenial(text_, position_)) {
            passage.setting.isConditional = false;
            passage.lead = "not";
        }
    }

    void addInline(Span formula) {
        const Tokens comparison = sentence_.comparisonWith(formula);
        add(formula, false);
        if (!comparison.empty())
            add(comparison, false);
    }

    /// A number in the prose counts as a bound, as in "exceeds 50", and as a case, as in "and 0 otherwise".
    bool readBareNumber() {
        const Token& previous = at(text_, position_ - 1);
        const bool isInWord = !peek().spaced && (previous.isDigit() || previous.kind == Token::Kind::Letter);
        const bool isNumber = peek().isDigit() || (peek().is("-") && peek(1).isDigit());
        if (!isNumber || isInWord || std::exchange(hasNumber_, true))
            return false;
        std::size_t end = position_;
        const Tokens number = takeValue(text_, end, true);

        const bool leadsCase = listed(keywordFor(wordAt(text_, end)), "if otherwise");
        const bool followsOtherwise = !passages_.empty() && passages_.back().lead == "otherwise" &&
                                      sentence_.holdsOnly("it is equals to set 为 取 是 等 于 情 况 形 下");
        if (number.empty() || !(leadsCase || followsOtherwise || !sentence_.comparisonWith(number).empty()))
            return false;
        position_ = end;
        addInline(number);
        return true;
    }

    /// In "$a$ and $b$ are 1 and 2" the earlier names are passages already.
    bool readValuesInWords(const Tokens& formula) {
        std::size_t end = position_;
        const std::vector<Tokens> values = takeValuesInWords(text_, end, sentence_.endsIn("set fix Set Fix setting"));
        std::vector<Span> names = split(formula, ",");
        for (auto earlier = passages_.rbegin(); names.size() < values.size() && earlier != passages_.rend();
             ++earlier) {
            if (earlier->setting.sentence != sentence_.number() || statesRelation(earlier->tokens))
                break;
            names.insert(names.begin(), earlier->tokens);
        }
        if (names.size() != values.size())
            return false;
        Tokens statements;
        for (std::size_t i = 0; i < names.size(); ++i) {
            append(statements, names[i]);
            statements.push_back({Token::Kind::Sign, "=", values[i][0].place});
            append(statements, values[i]);
            statements.push_back({Token::Kind::Command, "\\\\", values[i][0].place});
        }
        position_ = end;
        add(statements, false);
        return true;
    }

    bool readBareLine() {
        const BareLine line = bareLineAt(text_, position_);
        if (line.mathematics.empty()) {
            proseEnd_ = line.end;
            return false;
        }
        const bool continues = position_ == bareEnd_ + 1 && !passages_.empty() && text_[bareEnd_].is("\n");
        if (continues) {
            passages_.back().tokens.push_back({Token::Kind::Command, "\\\\", peek().place});
            append(passages_.back().tokens, line.mathematics);
        } else {
            add(line.mathematics, !isDocument_);
        }
        position_ = bareEnd_ = line.end;
        return true;
    }

    void add(Span tokens, bool isDisplayed) {
        setting_.passage = passages_.size();
        setting_.isDisplayed = isDisplayed;
        setting_.sentence = sentence_.number();
        setting_.isConditional = sentence_.isConditional();
        sentence_.readFormula(tokens);
        hasNumber_ = false;
        passages_.push_back({{tokens.begin(), tokens.end()}, setting_, std::exchange(lead_, "")});
        setting_.isSupposed &= !isDisplayed;
        setting_.isConcluded &= !isDisplayed;
    }

    Span text_;
    std::size_t position_ = 0;
    /// Up to here, the text is known to hold no mathematics without delimiters.
    std::size_t proseEnd_ = 0;
    std::size_t bareEnd_ = 0;
    /// Whether the prose has had a number since the last word or formula.
    bool hasNumber_ = false;
    int asideDepth_ = 0;
    /// In a whole document, a bare line is prose with a sign in it, and no displayed equation.
    bool isDocument_ = false;
    Setting setting_;
    Sentence sentence_;
    std::string lead_;
    std::vector<Passage> passages_;
};

} // namespace

std::vector<Passage> passagesOf(Span text) {
    return PassageFinder(text).run();
}

} // namespace switchplane::latex
