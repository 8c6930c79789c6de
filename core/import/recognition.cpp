#include "core/import/recognition.h"

#include "core/model/notation.h"
#include "core/model/statement.h"

#include <boost/algorithm/string/case_conv.hpp>

#include <algorithm>
#include <regex>
#include <set>

namespace switchplane {
namespace {

std::vector<std::string_view> trimmedLines(std::string_view text) {
    std::vector<std::string_view> lines;
    while (!text.empty()) {
        const std::size_t end = std::min(text.find_first_of("\r\n"), text.size());
        if (const std::size_t start = text.find_first_not_of(" \t"); start < end)
            lines.push_back(text.substr(start, end - start));
        text.remove_prefix(std::min(end + 1, text.size()));
    }
    return lines;
}

/// The line without what `.eqs` leaves free, where any notation may be quoted: comments, captions and descriptions.
std::string withoutFreeText(std::string_view line) {
    if (line.starts_with("title ") || line.starts_with("about "))
        return "";
    std::string code;
    bool isQuoted = false;
    for (const char c : line.substr(0, std::min(line.find('#'), line.find("＃")))) {
        isQuoted = isQuoted != (c == '"');
        if (!isQuoted)
            code += c;
    }
    return code;
}

bool holdsAny(std::string_view text, std::initializer_list<std::string_view> marks) {
    return std::ranges::any_of(marks, [&](std::string_view mark) { return text.find(mark) != std::string_view::npos; });
}

struct NotationMarks {
    bool python = false;
    bool matlab = false;
    bool xppaut = false;
    bool tex = false;
    bool derivative = false;
    bool equalsSign = false;

    void note(const std::string& line) {
        static const std::regex definesPython(R"(^def\s+\w+\s*\(|[=(,]\s*lambda\s+\w+(\s*,\s*[\w=.]+)+\s*:)");
        static const std::regex definesMatlab(R"(^function\b.*=.*\(|@\s*\([\w\s,~]*\)|^\w+\(1(,\s*[1:])?\)\s*=)");
        static const std::regex declaresXppaut(R"(^((p|par|params?|init|aux|number)\s+\w+|@\s*\w+)\s*=|^done\s*$)");
        // A mark stands early in its line, and the cost of a search grows quickly with the length.
        constexpr std::size_t longestSearched = 160;
        const std::string head = line.substr(0, longestSearched);
        const bool isTex = holdsAny(line, {"\\", "$", "^{", "_{"});
        tex |= isTex;
        derivative |= holdsAny(line, {"'", "′", "’", "dt", "d}t", "frac{d", "frac{\\mathrm{d}", "d t", "\\dot",
                                      "\\prime", "\\partial", "\\dv", "\\od", "\\diff", "\\begin{"});
        equalsSign |= holdsAny(line, {"=", "＝"});
        python |= holdsAny(head, {"def", "lambda"}) && std::regex_search(head, definesPython);
        matlab |= !isTex && holdsAny(head, {"function", "@", "(1"}) && std::regex_search(head, definesMatlab);
        xppaut |= std::regex_search(boost::to_lower_copy(head, std::locale::classic()), declaresXppaut,
                                    std::regex_constants::match_continuous);
    }

    /// Programs come first, since their labels and comments may hold TeX.
    [[nodiscard]] std::string_view suffix() const {
        if (python || matlab)
            return python ? ".py" : ".m";
        if (!derivative || !equalsSign)
            return "";
        return xppaut ? ".ode" : tex ? ".tex" : "";
    }
};

/// Enough of a model to tell it from another.
struct ModelOutline {
    std::string title;
    std::set<std::string> names;
    std::set<std::string> equations;

    explicit ModelOutline(std::string_view text) {
        // In bytes. The beginning tells enough, and the user is waiting.
        constexpr std::size_t longestRead = 50'000;
        for (const std::string_view line : trimmedLines(text.substr(0, longestRead))) {
            try {
                std::ranges::for_each(parseStatements(line), [this](const Statement& statement) { note(statement); });
            } catch (const TextError&) {
                continue;
            }
        }
    }

    void note(const Statement& statement) {
        if (statement.kind == Statement::Kind::Title)
            title = statement.caption;
        if (statement.kind == Statement::Kind::Equation)
            equations.insert(statement.name.text + "=" + plainText(typeset(statement.expressions.front())));
        if (statement.kind == Statement::Kind::Equation || statement.kind == Statement::Kind::Definition)
            names.insert(statement.name.text);
    }
};

std::size_t sharedCount(const std::set<std::string>& some, const std::set<std::string>& others) {
    return static_cast<std::size_t>(std::ranges::count_if(some, [&](const auto& one) { return others.contains(one); }));
}

} // namespace

std::string_view foreignSuffixOf(std::string_view utf8) {
    NotationMarks marks;
    for (const std::string_view line : trimmedLines(utf8)) {
        if (!line.starts_with('%'))
            marks.note(withoutFreeText(line));
    }
    if (marks.suffix().empty())
        return "";
    try {
        static_cast<void>(parseStatements(utf8));
        return "";
    } catch (const TextError&) {
        return marks.suffix();
    }
}

const ModelReader* readerOfText(std::string_view utf8) {
    return readerFor(std::string(foreignSuffixOf(utf8)));
}

bool holdsEquation(std::string_view eqs) {
    return !ModelOutline(eqs).equations.empty();
}

bool saysNothing(std::string_view eqs) {
    return std::ranges::all_of(trimmedLines(eqs), [](std::string_view line) { return line.starts_with('#'); });
}

bool isAnotherModel(std::string_view pasted, std::string_view present) {
    const ModelOutline after(pasted);
    const ModelOutline before(present);
    if (after.equations.empty())
        return false;
    if (!after.title.empty() && !before.title.empty())
        return after.title != before.title;
    if (after.equations == before.equations)
        return false;
    const bool keepsMostNames =
        3 * sharedCount(after.names, before.names) >= 2 * std::max(after.names.size(), before.names.size());
    return sharedCount(after.equations, before.equations) == 0 || !keepsMostNames;
}

} // namespace switchplane
