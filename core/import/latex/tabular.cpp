#include "core/import/latex/tabular.h"

#include "core/import/latex/bare_line.h"
#include "core/import/latex/markup.h"
#include "core/import/latex/quantity.h"
#include "core/import/latex/scale.h"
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
    bool isBareNumber = false;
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
    cell.isSymbol |= hasDollar && content.size() == 3 && textOf(content.first(2)) == "1/" && content[2].isName();
    // A lone letter outside dollars may be a unit.
    cell.isSymbol &= hasDollar || mayBePlain || at(content, 0).text.size() > 1;
    const std::optional<Quantity> quantity = quantityOf(content, true);
    cell.isValue = quantity || isRange(content, true);
    cell.isBareNumber = quantity && quantity->unit.empty() && split(content, "\\pm").size() == 1;
    cell.isAssignment = at(content, 0).isName() && split(content, "=").size() > 1;
    return cell;
}

Tokens assignment(const Cell& symbol, const Cell& value, Span scale = {}) {
    Tokens tokens = symbol.tokens;
    tokens.push_back({Token::Kind::Sign, "=", value.tokens.front().place});
    // Words after the number are cut off later, so the scale goes before them.
    const auto words = std::ranges::find_if(value.tokens, [](const Token& token) {
        return token.kind == Token::Kind::Prose || token.isAny("\\text \\mbox");
    });
    const auto end = words - (words != value.tokens.begin() && words[-1].is("/") ? 1 : 0);
    append(tokens, Span(value.tokens.begin(), end));
    append(tokens, scale);
    append(tokens, Span(end, value.tokens.end()));
    return tokens;
}

bool headsValues(const Cell& cell) {
    const std::string text = textOf(cell.tokens);
    const auto has = [&](std::string_view word) { return text.find(word) != std::string::npos; };
    return has("Value") || has("value") || has("Baseline") || has("Estimate") || has("值");
}

Tokens doubtAt(const Cell& value) {
    return {{Token::Kind::Sign, std::string(doubtfulScale), value.tokens[0].place}};
}

/// The columns in which a cell that is no number has a scale, as a row of units may.
std::set<std::size_t> columnsWithScale(const std::vector<std::vector<Cell>>& rows) {
    std::set<std::size_t> columns;
    for (const std::vector<Cell>& cells : rows) {
        for (std::size_t i = 0; i < cells.size(); ++i) {
            if (!cells[i].isBareNumber && mentionsScale(cells[i].tokens))
                columns.insert(i);
        }
    }
    return columns;
}

std::vector<std::vector<Cell>> rowsOf(Span body) {
    std::vector<std::vector<Cell>> rows;
    for (const Span row : split(body, "\\\\ \\tabularnewline")) {
        if (trimmed(row).empty())
            continue;
        std::vector<Cell>& cells = rows.emplace_back();
        for (const Span cell : split(row, "&"))
            cells.push_back(cellOf(cell, cells.empty() || rows.size() == 1));
    }
    return rows;
}

/// What the rest of its row, and its heading, say of the scale of the value in this column: one sign or nothing.
Tokens scaleFor(const std::vector<Cell>& cells, std::size_t column, const std::vector<Cell>& headings) {
    // No table of parameters is wider, and each value looks at all of its row.
    constexpr std::size_t mostColumns = 20;
    const auto heading = [&](std::size_t i) { return i < headings.size() ? Span(headings[i].tokens) : Span(); };
    bool isInDoubt = mentionsScale(heading(column));
    for (std::size_t i = 0; cells.size() <= mostColumns && i < cells.size(); ++i) {
        const Span tokens = cells[i].tokens;
        if (i == column || cells[i].isSymbol || !mentionsScale(tokens))
            continue;
        const std::string title = textOf(heading(i));
        const bool isUnitColumn =
            title.find("nit") == 1 || title.find("{Unit") != std::string::npos || title.starts_with("单位");
        const bool isSuffix = i == column + 1 && !tokens[0].isDigit() && tokens[0].kind != Token::Kind::Letter;
        const std::optional<Token> scale = leadingScale(tokens);
        if (scale && (isUnitColumn || isSuffix) && cells[column].isBareNumber)
            return {*scale};
        // Another number, such as a range or a second value, has its own scale.
        const bool isNumber = cells[i].isBareNumber || (cells[i].isValue && !scale) || tokens[0].is("[");
        isInDoubt |= isUnitColumn || !isNumber;
    }
    return isInDoubt ? doubtAt(cells[column]) : Tokens();
}

} // namespace

std::vector<Tokens> valuesInTable(Span body) {
    // A longer cell is a description. It would be copied once for each of its values.
    constexpr std::size_t longestSymbol = 40;
    std::vector<Tokens> result;
    std::vector<Cell> symbolsAbove;
    std::vector<Cell> headings;
    std::set<std::size_t> valueColumns;
    std::vector<std::vector<Cell>> rows = rowsOf(body);
    const std::set<std::size_t> scaledColumns = columnsWithScale(rows);
    for (std::vector<Cell>& cells : rows) {
        const bool isHeading = &cells == rows.data();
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
                result.push_back(
                    assignment(symbolsAbove[i], cell, scaledColumns.contains(i) ? doubtAt(cell) : Tokens()));
            else if (counts && symbol != nullptr)
                result.push_back(assignment(*symbol, cell, scaleFor(cells, i, headings)));
            else if (cell.isSymbol && (symbol == nullptr || cells[i - 1].isValue))
                symbol = &cell;
        }
        if (isHeading && std::ranges::none_of(cells, &Cell::isValue))
            headings = cells;
        if (isHeading && std::ranges::count(cells, true, &Cell::isSymbol) > 1 &&
            std::ranges::none_of(cells, &Cell::isValue))
            symbolsAbove = std::move(cells);
    }
    return result;
}

} // namespace switchplane::latex
