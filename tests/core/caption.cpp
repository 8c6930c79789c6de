#include "core/scene/lettering/caption.h"
#include "core/expr/unicode.h"
#include "tests/core/formula_support.h"
#include "tests/core/support.h"

#include <rapidcheck/gtest.h>

namespace switchplane {
namespace {

/// Words as they are, and formulas in angle brackets in the manner of TeX, with upright letters in quotes.
std::string readingOf(const std::string& text) {
    std::vector<std::string> warnings;
    std::string reading;
    const RichText runs = captionText(text, warnings);
    for (auto run = runs.begin(); run != runs.end();) {
        const auto end =
            std::find_if(run, runs.end(), [](const TextRun& other) { return other.style == TextRun::Style::Prose; });
        reading += end == run ? run->text : "<" + structureOf(formulaOf(std::span(run, end))) + ">";
        run = end == run ? run + 1 : end;
    }
    return warnings.empty() ? reading : reading + " ! " + warnings.front();
}

void expectRead(const std::vector<std::pair<std::string, std::string>>& examples) {
    for (const auto& [text, reading] : examples)
        EXPECT_EQ(readingOf(text), reading) << text;
}

TEST(Captions, LatexIsReadAsTexWouldSetIt) {
    expectRead({{R"($\beta=0.05$)", "<β = 0.05>"},
                {"$R_0>1$ and $S(t)$", "<R_{0} > 1> and <S(t)>"},
                {"$E_1^*$, $E^{*}_{1}$", "<E_{1}^{*}>, <E_{1}^{*}>"},
                {R"($\frac{\beta SI}{1+\alpha I}$)", "<frac{βSI}{1 + αI}>"},
                {R"($\frac12x_iy_i$)", "<frac{1}{2}x_{i}y_{i}>"},
                {R"($e^{-\mu\tau}$)", "<e^{−μτ}>"},
                {R"($x\in(-1, 2]$)", "<x ∈ (−1, 2]>"},
                {R"($\mathcal{R}_0\le\sqrt{a}$)", "<ℛ_{0} ≤ sqrt{a}>"},
                {R"($I_{\text{max}}\ne{\rm d}x$)", "<I_{'max'} ≠ 'd'x>"},
                {R"($\left(\frac{a}{b}\right)^2$)", "<(frac{a}{b})^{2}>"},
                {R"($k\ln S'$)", "<k 'ln' S′>"},
                {R"($2\times10^{-3}$)", "<2×10^{−3}>"},
                {"$$x+1$$", "<x + 1>"}});
}

TEST(Captions, NamesMayBeSpelledAsInAModel) {
    expectRead({{"$tau=2.5$", "<τ = 2.5>"},
                {"$eta1*S<=R0$", "<η_{1}·S ≤ R_{0}>"},
                {"$r_max=10^-3$", "<r_{'max'} = 10^{−3}>"},
                {"$Sstar-eta1S+api$", "<S^{*} − η_{1}S + api>"},
                {"$τ≥1,000$", "<τ ≥ 1,000>"}});
}

TEST(Captions, ALoneNameIsSetAsTheModelsOwnNamesAre) {
    for (const std::string name : {"eta1", "I_c", "Sx", "k_on_max", "E01", "Sstar", "感染者", "β1"}) {
        std::vector<std::string> warnings;
        EXPECT_EQ(captionText("$" + name + "$", warnings), typesetName(name)) << name;
    }
}

TEST(Captions, DollarsThatAreMoneyStay) {
    for (const std::string text : {"Cost $5 to $10", "$5-$10", "$20,000 and $30,000", "a $ b $ c", "$", "$$",
                                   "5$ or 6$", R"(50% of a_b \input)"})
        EXPECT_EQ(readingOf(text), text);
    expectRead({{R"(\$x\$)", "$x$"}, {"$5, $x$ = 2", "$5, <x> = 2"}, {R"($c=\$5$)", "<c = $5>"}});
}

TEST(Captions, WordsTakeEmphasisAndEscapes) {
    std::vector<std::string> warnings;
    const RichText text = captionText(R"(50\% of \textit{Aphis gossypii} \& \textbf{$x$ more})", warnings);
    EXPECT_EQ(plainText(text), "50% of Aphis gossypii & x more");
    EXPECT_EQ(text.at(1), (TextRun{.text = "Aphis gossypii", .emphasis = TextRun::Emphasis::Italic}));
    EXPECT_EQ(text.at(2).emphasis, TextRun::Emphasis::None);
    EXPECT_EQ(text.back().emphasis, TextRun::Emphasis::Bold);
    EXPECT_THAT(warnings, IsEmpty());
    EXPECT_THAT(readingOf(R"(\underline{a})"), HasSubstr(R"('\underline' is not known)"));
    EXPECT_THAT(readingOf("Profit (US$/ha) vs cost (US$/ha)"), HasSubstr("For a dollar sign"));
}

TEST(Captions, WhatCannotBeSetIsShownAsTypedWithItsCause) {
    const std::vector<std::pair<std::string, std::string>> examples{{R"($\oiint x$)", R"('\oiint' is not known)"},
                                                                    {"$x_{1$", "'{' is not closed"},
                                                                    {"$x}$", "'}' closes nothing"},
                                                                    {"$x^$", "must follow '^'"},
                                                                    {R"($\frac{a}$)", R"(must follow '\frac')"},
                                                                    {R"($\left(x$)", R"(has no '\right')"},
                                                                    {R"($\sqrt[3]{x}$)", "write a power"},
                                                                    {R"($\beta = 1 $)", "no space just inside"},
                                                                    {"$" + std::string(200, '{') + "$", "too deeply"}};
    for (const auto& [text, cause] : examples)
        EXPECT_THAT(readingOf(text), testing::AllOf(testing::StartsWith(text + " ! "), testing::HasSubstr(cause)));
}

RC_GTEST_PROP(Captions, NoDigitOrChineseCharacterIsEverLost, ()) {
    const std::vector<std::string> pieces{"$",      "$",       "{",      "}",     "^", "_", " ", "\\",
                                          "7",      "感",      "x",      "eta",   "-", ",", "*", "\\frac",
                                          "\\left", "\\right", "\\text", "\\hat", "(", ")"};
    std::string text;
    for (const std::string& piece :
         *rc::gen::resize(25, rc::gen::container<std::vector<std::string>>(rc::gen::elementOf(pieces))))
        text += piece;
    std::vector<std::string> warnings;
    const std::u32string shown = toCodePoints(plainText(captionText(text, warnings)));
    for (const char32_t c : {U'7', U'感'})
        RC_ASSERT(std::ranges::count(shown, c) == std::ranges::count(toCodePoints(text), c));
}

} // namespace
} // namespace switchplane
