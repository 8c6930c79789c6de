#include "core/model/notation.h"
#include "core/model/statement.h"
#include "tests/core/support.h"

namespace switchplane {
namespace {

std::string typesetFormula(const std::string& formula) {
    return plainText(typeset(parseStatements("x' = " + formula).front().expressions.front()));
}

TEST(Notation, FormulasReadAsInPrint) {
    EXPECT_EQ(typesetFormula("-beta*(x - 1)/2"), "−β(x − 1)/2");
    EXPECT_EQ(typesetFormula("max(x, phi(y))*rate"), "max(x, φ(y))·rate");
    EXPECT_EQ(typesetFormula("if(x <= 1 or y > 0, 2, x^2)"), "{2 if x ≤ 1 or y > 0, else x^2}");
}

TEST(Notation, ANameOfSeveralLettersIsNoProduct) {
    const auto styleOfName = [](const std::string& name) { return typesetName(name).front().style; };
    for (const char* word : {"axy", "ET", "βSI", "rate_1", "Sxstar", "猎物"})
        EXPECT_EQ(styleOfName(word), TextRun::Style::Upright) << word;
    for (const char* letter : {"a", "beta", "eta1", "S_p", "r_max", "Sstar", "E₁ᴿ"})
        EXPECT_EQ(styleOfName(letter), TextRun::Style::Italic) << letter;
    EXPECT_EQ(typesetName("r_max").back().style, TextRun::Style::Upright);
    EXPECT_EQ(typesetFormula("a*x*y - c*axy*x - 甲*乙"), "axy − c·axy·x − 甲·乙");
}

TEST(Notation, OnlyOneLevelOfPowerIsRaised) {
    const RichText text = typeset(parseStatements("x' = a^b^c").front().expressions.front());
    std::string raised;
    for (const TextRun& run : text)
        raised += run.level == TextRun::Level::Superscript ? run.text : "";
    EXPECT_EQ(raised, "c");
}

} // namespace
} // namespace switchplane
