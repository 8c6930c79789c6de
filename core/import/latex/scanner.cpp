#include "core/import/latex/scanner.h"

#include "core/expr/plain_form.h"
#include "core/expr/unicode.h"
#include "core/expr/words.h"
#include "core/model/notation.h"

#include <map>

namespace switchplane::latex {
namespace {

constexpr std::u32string_view lineEnds = U"\r\n\u2028\u2029";

bool isLatin(char32_t c) {
    return (U'a' <= c && c <= U'z') || (U'A' <= c && c <= U'Z');
}

/// Empty if the character stands for no command.
std::string commandFor(char32_t c) {
    static const std::map<char32_t, std::string> commands{
        {U'ϵ', "epsilon"}, {U'ε', "varepsilon"}, {U'ϕ', "phi"},   {U'φ', "varphi"}, {U'ϑ', "vartheta"},
        {U'ϱ', "varrho"},  {U'ℓ', "ell"},        {U'≤', "le"},    {U'≥', "ge"},     {U'≠', "neq"},
        {U'∈', "in"},      {U'∞', "infty"},      {U'≡', "equiv"}, {U'≜', "equiv"},  {U'≔', "equiv"},
        {U'≈', "approx"},  {U'∂', "partial"},    {U'∫', "int"},   {U'∑', "sum"},    {U'∇', "nabla"},
        {U'±', "pm"},      {U'∆', "Delta"},      {U'～', "sim"},  {U'〜', "sim"},   {U'∼', "sim"}};
    for (const char32_t form : {c, plainForm(c)}) {
        if (const auto found = commands.find(form); found != commands.end())
            return found->second;
    }
    return U'Α' <= plainForm(c) && plainForm(c) <= U'ω' ? nameOfGreek(toUtf8(std::u32string{plainForm(c)})) : "";
}

class Scanner {
public:
    explicit Scanner(std::string_view utf8) : text_(toCodePoints(utf8)) {}

    Tokens run() {
        position_ = lineStart_ = text_.starts_with(U'\uFEFF') ? 1 : 0;
        while (position_ < text_.size()) {
            place_.column = static_cast<int>(position_ - lineStart_) + 1;
            read(text_[position_++]);
        }
        return std::move(tokens_);
    }

private:
    [[nodiscard]] char32_t peek() const { return position_ < text_.size() ? text_[position_] : U'\0'; }

    void add(Token::Kind kind, std::string text) {
        tokens_.push_back({kind, std::move(text), place_, spaced_});
        spaced_ = false;
    }

    void read(char32_t c) {
        if (c == replacementCharacter || c == U'\0')
            throw TextError(place_, worded("this is not text in UTF-8, UTF-16 or GBK; the file may be damaged"));
        if (lineEnds.find(c) != std::u32string_view::npos)
            return endLine(c);
        if (c == U'%' && !seesPercent())
            position_ = std::min(text_.find_first_of(lineEnds, position_), text_.size());
        else if (isSpace(c))
            spaced_ = true;
        else if (plainForm(c) == U'\\')
            command();
        else if (c < U'\x80' || !readUnicode(c))
            character(plainForm(c));
    }

    /// Text that was not written for TeX has `q = 5%,` with no backslash, and no comment looks like that.
    [[nodiscard]] bool seesPercent() const {
        if (spaced_ || tokens_.empty() || !tokens_.back().isDigit())
            return false;
        const std::size_t start = text_.find_last_not_of(U"0123456789. ", position_ - 2);
        const bool followsValue =
            start != std::u32string::npos && (plainForm(text_[start]) == U'=' || text_[start] == U'为');
        return followsValue && (position_ == text_.size() ||
                                std::u32string_view(U",.;)$\r\n").find(plainForm(peek())) != std::u32string_view::npos);
    }

    void endLine(char32_t c) {
        position_ += c == U'\r' && peek() == U'\n' ? 1 : 0;
        add(Token::Kind::LineEnd, "\n");
        lineStart_ = position_;
        ++place_.line;
        spaced_ = true;
    }

    void command() {
        const std::size_t start = position_;
        while (isLatin(peek()) && position_ < start + longestName)
            ++position_;
        if (position_ == start && (peek() <= U' ' || peek() >= U'\x80'))
            return add(Token::Kind::Command, "\\;");
        position_ += position_ == start ? 1 : 0;
        add(Token::Kind::Command, "\\" + toUtf8(text_.substr(start, position_ - start)));
    }

    void character(char32_t c) {
        using Kind = Token::Kind;
        const bool isChinese = U'\u3400' <= c && c <= U'\u9FFF';
        const Kind kind = isLatin(c)               ? Kind::Letter
                          : U'0' <= c && c <= U'9' ? Kind::Digit
                          : c == U'{'              ? Kind::Open
                          : c == U'}'              ? Kind::Close
                          : isChinese              ? Kind::Prose
                                                   : Kind::Sign;
        if (kind == Kind::Letter && (peek() == U'\u0307' || peek() == U'\u0308'))
            add(Kind::Command, text_[position_++] == U'\u0307' ? "\\dot" : "\\ddot");
        add(kind, toUtf8(std::u32string{c}));
    }

    bool readUnicode(char32_t c) {
        constexpr std::u32string_view dotted = U"ẋẏżẇṙṡṗṅṠİṘĖṄṖẊẎŻ";
        if (const std::string name = commandFor(c); !name.empty()) {
            add(Token::Kind::Command, "\\" + name);
        } else if (const std::size_t index = dotted.find(c); index != std::u32string_view::npos) {
            add(Token::Kind::Command, "\\dot");
            character(U"xyzwrspnSIRENPXYZ"[index]);
        } else {
            return readScript(c, U'^', U"⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺") || readScript(c, U'_', U"₀₁₂₃₄₅₆₇₈₉₋₊");
        }
        return true;
    }

    bool readScript(char32_t c, char32_t sign, std::u32string_view forms) {
        if (forms.find(c) == std::u32string_view::npos)
            return false;
        character(sign);
        character(U'{');
        for (--position_; forms.find(peek()) != std::u32string_view::npos; ++position_)
            character(U"0123456789-+"[forms.find(peek())]);
        character(U'}');
        return true;
    }

    std::u32string text_;
    std::size_t position_ = 0;
    std::size_t lineStart_ = 0;
    Place place_;
    bool spaced_ = false;
    Tokens tokens_;
};

} // namespace

Tokens scan(std::string_view utf8) {
    return Scanner(utf8).run();
}

} // namespace switchplane::latex
