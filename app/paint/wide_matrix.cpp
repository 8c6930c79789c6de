#include "app/paint/wide_matrix.h"

#include "core/expr/words.h"

#include <algorithm>
#include <numeric>

namespace switchplane {
namespace {

/// The J of J(E₁). A product such as FV⁻¹ has no letter of its own.
Formula letterOfMatrix(const Formula& name) {
    Formula row;
    row.append(name);
    const auto isAfterName = [](const Formula& part) {
        return part.kind == Formula::Kind::Brackets || part.kind == Formula::Kind::Relation;
    };
    if (row.isEmpty() || (row.parts.size() > 1 && !isAfterName(row.parts[1])))
        return {Formula::Kind::Italic, "M"};
    return row.parts[0].kind == Formula::Kind::Scripts ? row.parts[0].parts[0] : row.parts[0];
}

Formula nameOfEntry(const Passage& matrix, std::size_t row, std::size_t column) {
    constexpr std::size_t mostWithOneDigit = 9;
    const bool needsComma = std::max(matrix.cells.size(), matrix.cells[row].size()) > mostWithOneDigit;
    const std::string index = std::to_string(row + 1) + (needsComma ? "," : "") + std::to_string(column + 1);
    return {Formula::Kind::Scripts, "", {letterOfMatrix(matrix.formula), {Formula::Kind::Upright, index}, {}}};
}

struct MatrixEntry {
    std::size_t row;
    std::size_t column;
    double width;
    double widthOfName;
    bool isNamed = false;
};

double widthOfColumns(const std::vector<MatrixEntry>& entries) {
    std::vector<double> columns;
    for (const MatrixEntry& entry : entries) {
        columns.resize(std::max(columns.size(), entry.column + 1));
        columns[entry.column] = std::max(columns[entry.column], entry.isNamed ? entry.widthOfName : entry.width);
    }
    return std::accumulate(columns.begin(), columns.end(), 0.0);
}

} // namespace

FittedMatrix fitMatrix(const Passage& matrix, double room, const std::function<double(const Formula&)>& widthOf) {
    std::vector<MatrixEntry> entries;
    for (std::size_t row = 0; row < matrix.cells.size(); ++row) {
        for (std::size_t column = 0; column < matrix.cells[row].size(); ++column)
            entries.push_back(
                {row, column, widthOf(matrix.cells[row][column]), widthOf(nameOfEntry(matrix, row, column))});
    }
    const auto saving = [](const MatrixEntry& entry) { return entry.isNamed ? 0 : entry.width - entry.widthOfName; };
    bool fits = true;
    while (fits && !entries.empty() && widthOfColumns(entries) > room) {
        MatrixEntry& longest = *std::ranges::max_element(entries, {}, saving);
        fits = saving(longest) > 0;
        longest.isNamed = true;
    }
    FittedMatrix fitted{matrix.cells, {}};
    for (const MatrixEntry& entry : entries) {
        Formula& cell = fitted.cells[entry.row][entry.column];
        if (fits ? !entry.isNamed : plainText(cell) == "0")
            continue;
        const Formula name = nameOfEntry(matrix, entry.row, entry.column);
        Formula& equation = fitted.entries.emplace_back();
        equation.append(name);
        equation.append({Formula::Kind::Relation, "="});
        equation.append(cell);
        cell = name;
    }
    if (!fits)
        fitted.cells.clear();
    return fitted;
}

RichText wordsForEntries(const Passage& matrix) {
    const TextRun name{plainText(matrix.formula), TextRun::Style::Upright, TextRun::Level::Base, matrix.formula};
    return RichText{name} + prose(worded(" has {} rows, and these entries that are not zero:", matrix.cells.size()));
}

} // namespace switchplane
