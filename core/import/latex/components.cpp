#include "core/import/latex/components.h"

#include <algorithm>
#include <map>

namespace switchplane::latex {
namespace {

/// Named vectors are copied at each use. This many tokens are far more than any paper needs.
constexpr std::size_t mostCopiedTokens = 200'000;

/// The entries of `(a, b)`, `(a, b)^T` or a column; empty for anything else.
std::vector<Span> entriesOf(Span side) {
    if (at(side, 0).kind != Token::Kind::Open || side[0].is("\\cases"))
        return {};
    const std::size_t end = closing(side, 0) + 1;
    if (end > side.size() || (end < side.size() && !listed(textOf(side.subspan(end)), "^{T} ^{\\top} ^{\\intercal} '")))
        return {};
    Span inside = side.subspan(1, end - 2);
    const bool isMatrix = side[0].is("\\matrix") || at(inside, 0).is("\\matrix");
    inside = trimmed(at(inside, 0).is("\\matrix") ? unbracketed(inside) : inside);
    std::vector<Span> entries = split(inside, isMatrix ? "\\\\" : ",");
    std::ranges::transform(entries, entries.begin(), trimmed);
    const auto isEntry = [](Span entry) { return !entry.empty() && split(entry, "&").size() == 1; };
    return entries.size() > 1 && std::ranges::all_of(entries, isEntry) ? entries : std::vector<Span>();
}

class VectorParter {
public:
    explicit VectorParter(const Clauses& clauses) {
        for (const Clause& clause : clauses) {
            const std::vector<Span> sides = clause.sides();
            const auto head = headOf(sides[0]);
            if (head && sides.size() > 1 && !entriesOf(sides.back()).empty())
                vectors_.try_emplace(head->name, Vector{head->arguments, entriesOf(sides.back())});
        }
    }

    /// Empty if the clause cannot be parted.
    Clauses parts(const Clause& clause) {
        const std::vector<Span> sides = clause.sides();
        const std::vector<Tokens> lefts = sides.size() > 1 ? leftEntries(sides[0]) : std::vector<Tokens>();
        const std::vector<Tokens> rights = lefts.empty() ? lefts : rightEntries(sides.back(), lefts.size());
        Clauses result;
        for (std::size_t i = 0; i < rights.size(); ++i) {
            result.push_back({lefts[i], clause.setting, clause.lead});
            result.back().tokens.push_back({Token::Kind::Sign, "=", clause.place()});
            append(result.back().tokens, rights[i]);
        }
        return result;
    }

private:
    struct Vector {
        std::vector<std::string> arguments;
        std::vector<Span> entries;
    };

    std::vector<Tokens> copies(const std::vector<Span>& entries) {
        std::vector<Tokens> result;
        for (const Span entry : entries) {
            if ((copied_ += entry.size()) > mostCopiedTokens)
                return {};
            result.emplace_back(entry.begin(), entry.end());
        }
        return result;
    }

    /// Also for Z', Z(0) and d/dt (x, y).
    std::vector<Tokens> leftEntries(Span side) {
        const Token& first = at(side, 0);
        const std::string argument = side.size() == 4 ? textOf(side.last(3)) : "";
        const bool isRate = first.order > 0 && (side.size() == 1 || argument == "(t)");
        const auto named = vectors_.find(first.text);
        const bool isOperator = first.is("\\derivative");
        if (!isOperator && (named == vectors_.end() || !(isRate || argument == "(0)")))
            return copies(entriesOf(side));
        std::vector<Tokens> entries = copies(isOperator ? entriesOf(side.subspan(1)) : named->second.entries);
        for (Tokens& entry : entries) {
            if (!headOf(entry))
                return {};
            entry.resize(1);
            entry[0].order = first.order;
            entry[0].by = first.by;
            entry[0].place = first.place;
            append(entry, argument == "(0)" ? side.last(3) : Span());
        }
        return entries;
    }

    /// A named field counts only with the arguments that it was defined with, or with one name for them all.
    std::vector<Tokens> valueEntries(Span value) {
        const auto head = headOf(value);
        const auto named = head ? vectors_.find(head->name) : vectors_.end();
        if (named == vectors_.end())
            return copies(entriesOf(value));
        const auto isWhole = [&](const std::vector<std::string>& names) {
            return names.empty() || (names.size() == 1 && vectors_.contains(names[0]));
        };
        const std::vector<std::string>& own = named->second.arguments;
        return head->arguments == own || isWhole(head->arguments) || isWhole(own) ? copies(named->second.entries)
                                                                                  : std::vector<Tokens>();
    }

    std::vector<Tokens> rightEntries(Span side, std::size_t count) {
        const bool hasCases = at(side, 0).is("\\cases") && closing(side, 0) + 1 == side.size();
        std::vector<Tokens> result = hasCases ? std::vector(count, Tokens{side.front()}) : valueEntries(side);
        for (const Span part : hasCases ? split(trimmed(unbracketed(side)), "\\\\") : std::vector<Span>()) {
            const Span row = trimmed(part);
            const Span value = split(row, "& , \\quad if otherwise").front();
            const std::vector<Tokens> entries = valueEntries(value);
            if (entries.size() != count || (copied_ += count * (row.size() - value.size())) > mostCopiedTokens)
                return {};
            for (std::size_t i = 0; i < count; ++i) {
                append(result[i], entries[i]);
                append(result[i], row.subspan(value.size()));
                result[i].push_back({Token::Kind::Command, "\\\\", side.front().place});
            }
        }
        for (std::size_t i = 0; hasCases && i < count; ++i)
            result[i].push_back(side.back());
        return result.size() == count ? result : std::vector<Tokens>();
    }

    std::map<std::string, Vector> vectors_;
    std::size_t copied_ = 0;
};

} // namespace

Clauses byComponents(Clauses clauses) {
    VectorParter parter(clauses);
    std::vector<Clauses> parts;
    for (const Clause& clause : clauses)
        parts.push_back(parter.parts(clause));
    Clauses result;
    for (std::size_t i = 0; i < clauses.size(); ++i) {
        if (parts[i].empty())
            result.push_back(std::move(clauses[i]));
        std::ranges::move(parts[i], std::back_inserter(result));
    }
    return result;
}

} // namespace switchplane::latex
