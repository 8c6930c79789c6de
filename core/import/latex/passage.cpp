#include "core/import/latex/passage.h"

#include "core/import/latex/bare_line.h"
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
        ++position_;
        if (token.is("$") && peek().is("$") && !peek().spaced) {
            ++position_;
            add(takeUntil("$", true), true);
            position_ += peek().is("$") ? 1 : 0;
        } else if (token.isAny("$ \\(")) {
            readInline(takeUntil(token.is("$") ? "$" : "\\)", false));
        } else if (token.is("\\[")) {
            add(takeUntil("\\]", true), true);
        } else if (token.isAny("\\begin \\end")) {
            readEnvironment(token.is("\\begin"));
        } else if (token.isAny("\\section \\chapter \\appendix")) {
            setting_.words += headingWeight;
        } else if (token.is("\n") && peek().is("\n")) {
            setting_.proofWord = 0;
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
        lead_ = keywordFor(word);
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

    /// Inline mathematics ends with its paragraph, so that one stray dollar does not turn the whole text inside out.
    Span takeUntil(std::string_view end, bool isDisplayed) {
        const std::size_t start = position_;
        while (position_ < text_.size() && !peek().is(end) && (isDisplayed || !peek().is("\n") || !peek(1).is("\n"))) {
            if (peek().is("{"))
                takeArgument(text_, position_);
            else
                ++position_;
        }
        return between(text_, start, position_++);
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

    /// In `$\beta$ = 0.5`, `$\beta =$ 0.5` and `$\beta$ = 2 $\times 10^{-3}$` the value lies outside the dollars.
    void readInline(Span mathematics) {
        Tokens tokens(mathematics.begin(), mathematics.end());
        while (peek().is("~"))
            ++position_;
        const Token& last = at(mathematics, mathematics.size() - 1);
        const bool isScaled =
            last.isDigit() && (peek().isAny("* \\times \\%") || (peek().is("$") && peek(1).is("\\times")));
        if (peek().is("=") || last.is("=") || isScaled) {
            while (peek().isDigit() || peek().isAny("= ~ - / * ^ { } \\times \\% \\,") || seesWithinNumber())
                tokens.push_back(text_[position_++]);
            const bool goesOn = tokens.back().isAny("= ~ -") || peek(1).isAny("\\times \\cdot ^");
            if (peek().is("$") && goesOn) {
                ++position_;
                append(tokens, takeUntil("$", false));
            }
        }
        add(tokens, false);
    }

    [[nodiscard]] bool seesWithinNumber() const {
        const bool marksExponent = (peek().is("e") || peek().is("E")) && text_[position_ - 1].isDigit();
        return (peek().isAny(". ,") && peek(1).isDigit() && !peek(1).spaced) ||
               (marksExponent && !peek().spaced && (peek(1).isDigit() || peek(1).is("-")));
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
        passages_.push_back({{tokens.begin(), tokens.end()}, setting_, std::exchange(lead_, "")});
        setting_.isSupposed &= !isDisplayed;
        setting_.isConcluded &= !isDisplayed;
    }

    Span text_;
    std::size_t position_ = 0;
    /// Up to here, the text is known to hold no mathematics without delimiters.
    std::size_t proseEnd_ = 0;
    std::size_t bareEnd_ = 0;
    int asideDepth_ = 0;
    /// In a whole document, a bare line is prose with a sign in it, and no displayed equation.
    bool isDocument_ = false;
    Setting setting_;
    std::string lead_;
    std::vector<Passage> passages_;
};

} // namespace

std::vector<Passage> passagesOf(Span text) {
    return PassageFinder(text).run();
}

} // namespace switchplane::latex
