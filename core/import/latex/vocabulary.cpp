#include "core/import/latex/vocabulary.h"

#include <boost/algorithm/string/case_conv.hpp>

#include <array>

namespace switchplane::latex {
namespace {

std::string lowerCase(const std::string& word) {
    return boost::to_lower_copy(word, std::locale::classic());
}

/// Each list begins with the word that the others stand for.
std::string headOfList(const std::string& word, std::span<const std::string_view> lists) {
    for (const std::string_view list : lists) {
        if (listed(word, list))
            return std::string(list.substr(0, list.find(' ')));
    }
    return "";
}

} // namespace

std::string keywordFor(const std::string& word) {
    static constexpr std::array<std::string_view, 6> lists{
        "if If for For when When whenever while 若 当 如果",
        "and 且 并且 和",
        "or 或 或者",
        "otherwise Otherwise else elsewhere others 其他 其它 否则 反之",
        "where Where with 其中",
        "not"};
    return headOfList(word, lists);
}

bool supposes(const std::string& word) {
    return listed(lowerCase(word), "if when whenever at case iff unless near 若 当 如果");
}

bool introduces(const std::string& word) {
    return listed(lowerCase(word), "where with here let letting define defined defining denote denotes set setting "
                                   "take choose given 其中 令 记 取 定义");
}

bool concludes(const std::string& word) {
    return listed(lowerCase(word),
                  "hence thus therefore so gives get obtain yields implies follows solving find 得 故 因此 所以");
}

bool isCommonWord(const std::string& word) {
    return !keywordFor(word).empty() || listed(word, "is are the which that then denotes represents such given here "
                                                     "Here per subject being gives respectively");
}

bool isUnit(const std::string& word) {
    return listed(word, "day days year years yr week weeks month months hour hours hr sec ms msec mV mS nS pF pA nA "
                        "Hz mM nM mol mmol ml mL mg kg cm mm km cell cells individuals people persons rad 天 日 年 月 "
                        "周 小 秒 人 头 只");
}

bool isGreek(const std::string& name) {
    return listed(name, "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau "
                        "upsilon phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega "
                        "varepsilon vartheta varkappa varpi varrho varsigma varphi varGamma varDelta varTheta "
                        "varLambda varXi varPi varSigma varPhi varPsi varOmega ell hbar");
}

std::string builtinFor(const std::string& name) {
    static constexpr std::array<std::string_view, 7> lists{"asin arcsin",
                                                           "acos arccos",
                                                           "atan arctan",
                                                           "tan tg",
                                                           "log10 lg",
                                                           "sign sgn Sign Sgn signum",
                                                           "step Heaviside heaviside Heav heav"};
    const bool keepsName = listed(name, "exp ln log sqrt sin cos sinh cosh tanh abs min max cot sec csc coth sech");
    return keepsName ? name : headOfList(name, lists);
}

Token standardized(Token token) {
    static constexpr std::array<std::string_view, 25> synonyms{
        "= \\equiv \\triangleq \\coloneqq \\eqqcolon \\doteq \\approx \\simeq \\defeq",
        "< \\lt \\ll",
        "> \\gt \\gg",
        "<= \\le \\leq \\leqslant \\leqq",
        ">= \\ge \\geq \\geqslant \\geqq",
        "\\neq \\ne",
        "* \\cdot \\times \\ast \\star \\cdotp \\bullet",
        "/ \\div \\slash",
        "| \\vert \\mid",
        ": \\colon",
        "[ \\lbrack",
        "] \\rbrack",
        "\\{ \\lbrace",
        "\\} \\rbrace",
        "\\\\ \\cr \\newline",
        "\\quad \\qquad \\hfill",
        "\\frac \\dfrac \\tfrac \\cfrac \\nicefrac \\sfrac",
        "\\bar \\overline",
        "\\hat \\widehat",
        "\\tilde \\widetilde",
        "\\mathbf \\boldsymbol \\bm \\pmb",
        "\\dots \\ldots \\cdots",
        "\\gets \\leftarrow \\longleftarrow",
        "and \\land \\wedge \\&",
        "or \\lor \\vee",
    };

    if (const std::string head = headOfList(token.text, synonyms); !head.empty())
        token.text = head;
    const std::string letter = token.text.substr(token.text.starts_with("\\up") && token.text != "\\upsilon" ? 3 : 1);
    if (token.kind == Token::Kind::Command && isGreek(letter)) {
        token.kind = Token::Kind::Name;
        token.text = letter;
    } else if (listed(token.text, "and or")) {
        token.kind = Token::Kind::Keyword;
    } else if (listed(token.text, "( [ \\{ \\lvert")) {
        token.kind = Token::Kind::Open;
    } else if (listed(token.text, ") ] \\} \\rvert")) {
        token.kind = Token::Kind::Close;
    } else if (!token.text.starts_with('\\') && token.kind == Token::Kind::Command) {
        token.kind = Token::Kind::Sign;
    }
    return token;
}

std::string takeWord(Span tokens, std::size_t& index) {
    std::string word = tokens[index++].text;
    if (tokens[index - 1].kind == Token::Kind::Prose) {
        std::string pair = word + at(tokens, index).text;
        if (pair == word || (keywordFor(pair).empty() && !listed(pair, "证明 阶跃 定义 因此 所以")))
            return word;
        ++index;
        return pair;
    }
    while (at(tokens, index).kind == Token::Kind::Letter && !tokens[index].spaced && word.size() < longestName)
        word += tokens[index++].text;
    return word;
}

} // namespace switchplane::latex
