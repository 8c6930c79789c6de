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

TEST(Notation, OnlyOneLevelOfPowerIsRaised) {
    const RichText text = typeset(parseStatements("x' = a^b^c").front().expressions.front());
    std::string raised;
    for (const TextRun& run : text)
        raised += run.level == TextRun::Level::Superscript ? run.text : "";
    EXPECT_EQ(raised, "c");
}

} // namespace
} // namespace switchplane
