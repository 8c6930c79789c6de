#include "core/import/latex/tabular.h"

#include "core/import/latex/bare_line.h"
#include "core/import/latex/markup.h"
#include "core/import/latex/quantity.h"
#include "core/import/latex/symbol_reader.h"

#include <algorithm>
#include <set>
#include <utility>

namespace switchplane::latex {
namespace {

struct Cell {
    Tokens tokens;
    bool isSymbol = false;
    bool isValue = false;
    bool isAssignment = false;
};

Cell cellOf(Span text, bool mayBePlain) {
    Cell cell;
    bool hasDollar = false;
    bool spaced = false;
    for (std::size_t i = 0; i < text.size();) {
        const Token& token = text[i++];
        hasDollar |= token.isAny("$ \\(");
        spaced |= token.spaced;
        if (isReference(token) || token.isAny("\\cline \\cmidrule \\noalign \\caption")) {
            takeOption(text, i);
            takeArgument(text, i);
        } else if (!token.isAny("$ \\( \\) \n \\toprule \\midrule \\bottomrule \\hline \\endhead")) {
            cell.tokens.push_back(token);
            cell.tokens.back().spaced = std::exchange(spaced, false);
        }
    }
    const Tokens named = withSymbols(withoutMarkup(cell.tokens));
    const Span content = trimmed(named);
    const auto isLetter = [](const Token& token) { return token.isName() && !token.spaced; };
    const bool isCompound = hasDollar && content.size() > 1 && std::ranges::all_of(content.subspan(1), isLetter);
    cell.isSymbol =
        at(content, 0).isName() && (content.size() == 1 || isCompound || textOf(content.subspan(1)) == "(0)");
    // A lone letter outside dollars may be a unit.
    cell.isSymbol &= hasDollar || mayBePlain || at(content, 0).text.size() > 1;
    cell.isValue = quantityOf(content, true).has_value();
    cell.isAssignment = at(content, 0).isName() && split(content, "=").size() > 1;
    return cell;
}

Tokens assignment(const Cell& symbol, const Cell& value) {
    Tokens tokens = symbol.tokens;
    tokens.push_back({Token::Kind::Sign, "=", value.tokens.front().place});
    append(tokens, value.tokens);
    return tokens;
}

bool headsValues(const Cell& cell) {
    const std::string text = textOf(cell.tokens);
    const auto has = [&](std::string_view word) { return text.find(word) != std::string::npos; };
    return has("Value") || has("value") || has("Baseline") || has("Estimate") || has("值");
}

} // namespace

std::vector<Tokens> valuesInTable(Span body) {
    // A longer cell is a description. It would be copied once for each of its values.
    constexpr std::size_t longestSymbol = 40;
    std::vector<Tokens> result;
    std::vector<Cell> symbolsAbove;
    std::set<std::size_t> valueColumns;
    bool isHeading = true;
    for (const Span row : split(body, "\\\\ \\tabularnewline")) {
        std::vector<Cell> cells;
        for (const Span cell : split(row, "&"))
            cells.push_back(cellOf(cell, cells.empty() || isHeading));
        const Cell* symbol = nullptr;
        for (std::size_t i = 0; i < cells.size(); ++i) {
            Cell& cell = cells[i];
            cell.isSymbol &= cell.tokens.size() <= longestSymbol;
            const bool counts = cell.isValue && (valueColumns.empty() || valueColumns.contains(i));
            if (isHeading && i > 0 && headsValues(cell))
                valueColumns.insert(i);
            else if (cell.isAssignment)
                result.push_back(cell.tokens);
            else if (cell.isValue && i < symbolsAbove.size() && symbolsAbove[i].isSymbol)
                result.push_back(assignment(symbolsAbove[i], cell));
            else if (counts && symbol != nullptr)
                result.push_back(assignment(*symbol, cell));
            else if (cell.isSymbol && (symbol == nullptr || cells[i - 1].isValue))
                symbol = &cell;
        }
        if (isHeading && std::ranges::count(cells, true, &Cell::isSymbol) > 1 &&
            std::ranges::none_of(cells, &Cell::isValue))
            symbolsAbove = std::move(cells);
        isHeading = isHeading && trimmed(row).empty();
    }
    return result;
}

} // namespace switchplane::latex
