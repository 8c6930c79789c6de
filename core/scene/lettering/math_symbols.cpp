#include "core/scene/lettering/math_symbols.h"

#include <algorithm>
#include <map>

namespace switchplane {
namespace {

constexpr Formula::Kind letter = Formula::Kind::Italic;
constexpr Formula::Kind ordinary = Formula::Kind::Upright;
constexpr Formula::Kind sign = Formula::Kind::Sign;
constexpr Formula::Kind relation = Formula::Kind::Relation;

// clang-format off
const std::vector<MathSymbol> mathSymbols{
    {"alpha", U'α', letter}, {"beta", U'β', letter}, {"gamma", U'γ', letter}, {"delta", U'δ', letter},
    {"epsilon", U'ϵ', letter}, {"varepsilon", U'ε', letter}, {"zeta", U'ζ', letter}, {"eta", U'η', letter},
    {"theta", U'θ', letter}, {"vartheta", U'ϑ', letter}, {"iota", U'ι', letter}, {"kappa", U'κ', letter},
    {"lambda", U'λ', letter}, {"mu", U'μ', letter}, {"nu", U'ν', letter}, {"xi", U'ξ', letter},
    {"pi", U'π', letter}, {"varpi", U'ϖ', letter}, {"rho", U'ρ', letter}, {"varrho", U'ϱ', letter},
    {"sigma", U'σ', letter}, {"varsigma", U'ς', letter}, {"tau", U'τ', letter}, {"upsilon", U'υ', letter},
    {"phi", U'ϕ', letter}, {"varphi", U'φ', letter}, {"chi", U'χ', letter}, {"psi", U'ψ', letter},
    {"omega", U'ω', letter}, {"ell", U'ℓ', letter}, {"Gamma", U'Γ', ordinary}, {"Delta", U'Δ', ordinary},
    {"Theta", U'Θ', ordinary}, {"Lambda", U'Λ', ordinary}, {"Xi", U'Ξ', ordinary}, {"Pi", U'Π', ordinary},
    {"Sigma", U'Σ', ordinary}, {"Upsilon", U'Υ', ordinary}, {"Phi", U'Φ', ordinary}, {"Psi", U'Ψ', ordinary},
    {"Omega", U'Ω', ordinary}, {"infty", U'∞', ordinary}, {"partial", U'∂', ordinary}, {"nabla", U'∇', ordinary},
    {"emptyset", U'∅', ordinary}, {"forall", U'∀', ordinary}, {"exists", U'∃', ordinary}, {"neg", U'¬', ordinary},
    {"Re", U'ℜ', ordinary}, {"Im", U'ℑ', ordinary}, {"hbar", U'ℏ', ordinary}, {"ldots", U'…', ordinary},
    {"cdots", U'⋯', ordinary}, {"surd", U'√', ordinary}, {"sum", U'∑', ordinary}, {"prod", U'∏', ordinary},
    {"int", U'∫', ordinary}, {"langle", U'⟨', ordinary}, {"rangle", U'⟩', ordinary}, {"lfloor", U'⌊', ordinary},
    {"rfloor", U'⌋', ordinary}, {"lceil", U'⌈', ordinary}, {"rceil", U'⌉', ordinary}, {"Vert", U'‖', ordinary},
    {"dagger", U'†', ordinary}, {"ddagger", U'‡', ordinary}, {"triangle", U'△', ordinary},
    {"uparrow", U'↑', ordinary}, {"downarrow", U'↓', ordinary}, {"nearrow", U'↗', ordinary},
    {"searrow", U'↘', ordinary}, {"top", U'⊤', ordinary}, {"pm", U'±', sign}, {"mp", U'∓', sign},
    {"times", U'×', sign}, {"div", U'÷', sign}, {"cdot", U'·', sign}, {"circ", U'∘', sign}, {"bullet", U'•', sign},
    {"star", U'⋆', sign}, {"diamond", U'⋄', sign}, {"cup", U'∪', sign}, {"cap", U'∩', sign},
    {"setminus", U'∖', sign}, {"wedge", U'∧', sign}, {"vee", U'∨', sign}, {"oplus", U'⊕', sign},
    {"otimes", U'⊗', sign}, {"leq", U'≤', relation}, {"geq", U'≥', relation}, {"neq", U'≠', relation},
    {"approx", U'≈', relation}, {"equiv", U'≡', relation}, {"sim", U'∼', relation}, {"simeq", U'≃', relation},
    {"cong", U'≅', relation}, {"propto", U'∝', relation}, {"ll", U'≪', relation}, {"gg", U'≫', relation},
    {"in", U'∈', relation}, {"notin", U'∉', relation}, {"ni", U'∋', relation}, {"subset", U'⊂', relation},
    {"supset", U'⊃', relation}, {"subseteq", U'⊆', relation}, {"supseteq", U'⊇', relation},
    {"perp", U'⊥', relation}, {"parallel", U'∥', relation}, {"mid", U'∣', relation}, {"rightarrow", U'→', relation},
    {"leftarrow", U'←', relation}, {"leftrightarrow", U'↔', relation}, {"Rightarrow", U'⇒', relation},
    {"Leftarrow", U'⇐', relation}, {"Leftrightarrow", U'⇔', relation}, {"mapsto", U'↦', relation},
    {"rightleftharpoons", U'⇌', relation},
};
// clang-format on

const std::map<std::string_view, std::string_view> symbolSynonyms{{"le", "leq"},
                                                                  {"leqslant", "leq"},
                                                                  {"ge", "geq"},
                                                                  {"geqslant", "geq"},
                                                                  {"ne", "neq"},
                                                                  {"to", "rightarrow"},
                                                                  {"longrightarrow", "rightarrow"},
                                                                  {"gets", "leftarrow"},
                                                                  {"implies", "Rightarrow"},
                                                                  {"iff", "Leftrightarrow"},
                                                                  {"dots", "ldots"},
                                                                  {"varnothing", "emptyset"},
                                                                  {"|", "Vert"},
                                                                  {"land", "wedge"},
                                                                  {"lor", "vee"}};

/// Unicode had some capitals of each alphabet before it gave the alphabets a block, which has gaps in their places.
char32_t inAlphabet(char32_t capital, char32_t first, std::u32string_view older, std::u32string_view theirCharacters) {
    const std::size_t index = older.find(capital);
    return index == std::u32string_view::npos ? first + (capital - U'A') : theirCharacters[index];
}

} // namespace

const MathSymbol* symbolNamed(std::string_view command) {
    const auto synonym = symbolSynonyms.find(command);
    const auto found = std::ranges::find(mathSymbols, synonym == symbolSynonyms.end() ? command : synonym->second,
                                         &MathSymbol::command);
    return found == mathSymbols.end() ? nullptr : &*found;
}

const MathSymbol* symbolFor(char32_t character) {
    const auto found = std::ranges::find(mathSymbols, character, &MathSymbol::character);
    return found == mathSymbols.end() ? nullptr : &*found;
}

bool isFunctionName(std::string_view word) {
    static const std::set<std::string_view> names{
        "sin", "cos", "tan", "cot", "sec", "csc", "arcsin", "arccos", "arctan", "sinh", "cosh", "tanh", "exp", "ln",
        "log", "lg",  "max", "min", "sup", "inf", "lim",    "limsup", "liminf", "det",  "dim",  "arg",  "sgn"};
    return names.contains(word);
}

char32_t calligraphic(char32_t capital) {
    return inAlphabet(capital, U'\U0001D49C', U"BEFHILMR", U"ℬℰℱℋℐℒℳℛ");
}

char32_t doubleStruck(char32_t capital) {
    return inAlphabet(capital, U'\U0001D538', U"CHNPQRZ", U"ℂℍℕℙℚℝℤ");
}

} // namespace switchplane
