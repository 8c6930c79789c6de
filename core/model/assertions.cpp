#include "core/model/assertions.h"

#include "core/expr/unicode.h"

#include <iterator>
#include <sstream>

namespace switchplane {
namespace {

using Clause = std::vector<std::string>;
using Vocabulary = std::set<std::string>;

Vocabulary vocabularyOf(const std::string& words) {
    std::istringstream stream(words);
    return {std::istream_iterator<std::string>(stream), {}};
}

/// Chinese has no spaces, so its known phrases are replaced by English ones.
std::string inEnglish(std::string text) {
    static const std::vector<std::pair<std::string_view, std::string_view>> phrases{{"。", "."},
                                                                                    {"；", ";"},
                                                                                    {"：", ":"},
                                                                                    {"，", ","},
                                                                                    {"因此", "so"},
                                                                                    {"而且", "and"},
                                                                                    {"如果", "if"},
                                                                                    {"若", "if"},
                                                                                    {"当", "if"},
                                                                                    {"时", "if"},
                                                                                    {"除", "if"},
                                                                                    {"对", "if"},
                                                                                    {"全局", "globally"},
                                                                                    {"局部", "locally"},
                                                                                    {"渐近", "asymptotically"},
                                                                                    {"渐进", "asymptotically"},
                                                                                    {"稳定", "stable"},
                                                                                    {"吸引", "attracts"},
                                                                                    {"平衡点", "equilibrium"},
                                                                                    {"焦点", "focus"},
                                                                                    {"结点", "node"},
                                                                                    {"原点", "origin"},
                                                                                    {"地方病", "endemic"},
                                                                                    {"无病", "free"},
                                                                                    {"伪", "pseudo"},
                                                                                    {"实", "real"},
                                                                                    {"正", "positive"},
                                                                                    {"是", "is"},
                                                                                    {"都", "both"},
                                                                                    {"的", "the"},
                                                                                    {"和", "and"},
                                                                                    {"与", "and"},
                                                                                    {"沿", "along"},
                                                                                    {"每条", "every"},
                                                                                    {"轨线", "orbit"},
                                                                                    {"递减", "falls"},
                                                                                    {"不增", "never rises"},
                                                                                    {"守恒", "conserved"},
                                                                                    {"保持不变", "constant"},
                                                                                    {"不存在", "no"},
                                                                                    {"没有", "no"},
                                                                                    {"极限环", "cycle"},
                                                                                    {"闭轨", "cycle"}};
    for (const auto& [chinese, english] : phrases) {
        const std::string spaced = " " + std::string(english) + " ";
        std::string replaced;
        std::size_t from = 0;
        for (std::size_t at = 0; (at = text.find(chinese, from)) != std::string::npos; from = at + chinese.size())
            replaced.append(text, from, at - from).append(spaced);
        text = replaced.append(text, from);
    }
    return text;
}

/// E₀₁, E_01 and $E_{01}$ all become E01. Punctuation becomes words of its own.
std::string plainSpelling(const std::string& text) {
    constexpr std::u32string_view subscripts = U"₀₁₂₃₄₅₆₇₈₉ₐₑₕᵢₖₘₙₚᵣₛₜₓ∗";
    constexpr std::u32string_view lowered = U"0123456789aehikmnprstx*";
    std::u32string plain;
    for (const char32_t c : toCodePoints(text)) {
        if (const std::size_t at = subscripts.find(c); at != std::u32string_view::npos)
            plain += lowered[at];
        else if (std::u32string_view(U".,:;").find(c) != std::u32string_view::npos)
            plain += {U' ', c, U' '};
        else if (c == U'-')
            plain += U' ';
        else if (std::u32string_view(U"_${}^").find(c) == std::u32string_view::npos)
            plain += c;
    }
    return toUtf8(plain);
}

/// A comma ends a clause only before a conjunction; what stands before any other may be a condition.
std::vector<Clause> clausesOf(const std::string& text) {
    static const Vocabulary conjunctions = vocabularyOf("and so which");
    std::vector<Clause> clauses(1);
    std::istringstream stream(plainSpelling(inEnglish(text)));
    for (std::string word; stream >> word;) {
        Clause& clause = clauses.back();
        if (word == "." || word == ":" || word == ";") {
            clauses.emplace_back();
        } else if (!clause.empty() && clause.back() == "," && conjunctions.contains(word)) {
            clause.pop_back();
            clauses.emplace_back();
        } else {
            clause.push_back(word);
        }
    }
    return clauses;
}

std::string uncapitalised(std::string word) {
    if (word.front() >= 'A' && word.front() <= 'Z')
        word.front() = static_cast<char>(word.front() - 'A' + 'a');
    return word;
}

std::size_t countAmong(const Clause& clause, const std::string& words) {
    const Vocabulary wanted = vocabularyOf(words);
    return static_cast<std::size_t>(
        std::ranges::count_if(clause, [&](const std::string& word) { return wanted.contains(uncapitalised(word)); }));
}

bool hasAny(const Clause& clause, const std::string& words) {
    return countAmong(clause, words) > 0;
}

bool hasOnly(const Clause& clause, const std::string& words) {
    return countAmong(clause, words) == clause.size();
}

void readStability(const Clause& clause, const std::map<std::string, Landmark>& landmarks, Assertions& assertions) {
    static const std::string subject =
        "the real pseudo equilibrium equilibria focus node point steady state endemic disease free positive interior "
        "trivial unique ";
    Clause rest;
    std::vector<Landmark> named;
    for (const std::string& word : clause) {
        if (const auto found = landmarks.find(word); found != landmarks.end())
            named.push_back(found->second);
        else
            rest.push_back(word);
    }
    const bool isStable =
        hasAny(rest, "stable attracts") && countAmong(rest, "is are") <= 1 &&
        hasOnly(rest, subject + "is are both and locally globally asymptotically exponentially stable attracts");
    const bool drawsAll =
        hasAny(rest, "every all") && hasAny(rest, "reach reaches tend tends converge converges") && named.size() == 1 &&
        hasOnly(rest, subject + "every all orbit orbits solution solutions reach reaches tend tends converge "
                                "converges to in finite time");
    if (!isStable && !drawsAll)
        return;
    // What is said of one equilibrium must not pass to those of another clause.
    if (!assertions.stable.empty() || assertions.isGlobal)
        return;
    assertions.stable = std::move(named);
    assertions.areReal = hasAny(rest, "real");
    assertions.isGlobal = (drawsAll || hasAny(rest, "globally")) && assertions.stable.size() <= 1;
}

void readTrend(const Clause& clause, Assertions& assertions) {
    static const std::string setting = "v it each is strictly along on every all its that own side only orbit orbits "
                                       "solution solutions trajectory trajectories ";
    const bool falls =
        hasAny(clause, "falls decreases decreasing") && hasOnly(clause, setting + "falls decreases decreasing");
    const bool neverRises = hasAny(clause, "never") && hasAny(clause, "rises increases") &&
                            hasOnly(clause, setting + "never rises increases");
    const bool isConstant = hasAny(clause, "constant conserved") && hasOnly(clause, setting + "constant conserved");
    if (!falls && !neverRises && !isConstant)
        return;
    assertions.neverRises = true;
    assertions.neverFalls = assertions.neverFalls || isConstant;
    assertions.namesV = assertions.namesV || std::ranges::count(clause, "V") > 0;
}

bool excludesCycles(const Clause& clause) {
    return hasAny(clause, "no out") && hasAny(clause, "cycle cycles orbit orbits") &&
           hasOnly(clause, "b this there is are exists rules out no limit cycle cycles closed periodic orbit orbits");
}

} // namespace

Assertions assertionsIn(const std::string& words, const Model& model) {
    // A longer text is no caption, and would be read anew for every frame.
    constexpr std::size_t longestText = 2000;
    if (words.empty() || words.size() > longestText)
        return {};
    const std::vector<Clause> clauses = clausesOf(words);
    const auto isConditional = [](const Clause& clause) {
        return hasAny(clause, "if when whenever unless provided for while with without until except otherwise whether "
                              "not either or");
    };
    if (std::ranges::any_of(clauses, isConditional))
        return {};
    std::map<std::string, Landmark> landmarks{{"origin", {"", Nodes(model.dimension(), Graph::zero)}}};
    for (const Landmark& landmark : model.equilibriumNames) {
        landmarks.try_emplace(plainSpelling(landmark.name), landmark);
        landmarks.try_emplace(plainSpelling(plainText(typesetName(landmark.name))), landmark);
    }
    // A name that the file gives to several places does not say which is meant.
    std::erase_if(landmarks, [&](const auto& entry) {
        return std::ranges::count(model.equilibriumNames, entry.second.name, &Landmark::name) > 1;
    });
    Assertions assertions;
    for (const Clause& clause : clauses) {
        readStability(clause, landmarks, assertions);
        readTrend(clause, assertions);
        assertions.excludesCycles = assertions.excludesCycles || excludesCycles(clause);
    }
    return assertions;
}

} // namespace switchplane
