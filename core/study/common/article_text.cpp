#include "core/study/common/article_text.h"

#include "core/expr/words.h"
#include "core/study/common/report.h"

namespace switchplane {
namespace {

std::string readingText(const Reading& reading) {
    const std::string truth = !reading.holds ? "" : *reading.holds ? worded("holds") : worded("does not hold");
    return "   [" + reading.value + (reading.value.empty() || truth.empty() ? "" : ", ") + truth + "]";
}

std::string matrixText(const Passage& passage) {
    Table rows;
    for (const std::vector<Formula>& cells : passage.cells) {
        rows.push_back({"    "});
        for (const Formula& cell : cells)
            rows.back().push_back(plainText(cell));
    }
    return "  " + plainText(passage.formula) + " =\n" + aligned(rows);
}

} // namespace

std::string plainText(const std::vector<Passage>& passages, const std::vector<Reading>& readings) {
    std::string text;
    for (const Passage& passage : passages) {
        const std::string words = plainText(passage.text);
        const std::string end = (passage.reading ? readingText(readings.at(*passage.reading)) : "") + '\n';
        switch (passage.kind) {
        case Passage::Kind::Section: text += fmt::format("{}== {} ==\n", text.empty() ? "" : "\n", words); break;
        case Passage::Kind::Subsection: text += paragraph(words); break;
        case Passage::Kind::Prose:
        case Passage::Kind::Caveat: text += fmt::format("  {}{}", words, end); break;
        case Passage::Kind::Display:
            text += fmt::format("  {}{}{}{}", words, words.empty() ? "" : " ", plainText(passage.formula), end);
            break;
        case Passage::Kind::Matrix: text += matrixText(passage); break;
        case Passage::Kind::Regime: text += fmt::format("  {}: {}{}", plainText(passage.formula), words, end); break;
        }
    }
    return text;
}

} // namespace switchplane
