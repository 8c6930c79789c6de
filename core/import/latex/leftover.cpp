#include "core/import/latex/leftover.h"

#include "core/expr/words.h"
#include "core/import/latex/sentence.h"
#include "core/import/latex/symbol_names.h"

#include <algorithm>

namespace switchplane::latex {
namespace {

/// In tokens. What lies further from an inequality's sign is not looked at.
constexpr std::size_t longestSide = 60;
/// Definitions within definitions, as in H(Z) = I - σN with N = S + I, are written out this often for one side.
constexpr int mostExpansions = 6;

/// What an inequality is made of. Two with the same parts count as one threshold, as I < σ and I - σ > 0 do.
struct Threshold {
    std::set<std::string> states;
    /// The parameters and the numbers other than 0.
    std::set<std::string> bounds;

    bool operator<(const Threshold& other) const {
        return std::tie(states, bounds) < std::tie(other.states, other.bounds);
    }
};

bool endsSide(const Token& token) {
    return token.isRelation() || token.isLayout() || token.isAny(", ; :") || token.kind == Token::Kind::Keyword ||
           token.kind == Token::Kind::Prose;
}

/// The side of the relation at this index that lies in the direction +1 or -1.
Span sideOf(Span tokens, std::size_t relation, int direction) {
    std::size_t length = 0;
    int depth = 0;
    for (std::size_t i = relation + direction; i < tokens.size() && length < longestSide; i += direction, ++length) {
        const Token::Kind kind = tokens[i].kind;
        depth += direction * (kind == Token::Kind::Open ? 1 : kind == Token::Kind::Close ? -1 : 0);
        if (depth < 0 || (depth == 0 && endsSide(tokens[i])))
            break;
    }
    return tokens.subspan(direction > 0 ? relation + 1 : relation - length, length);
}

class LeftoverChecker {
public:
    LeftoverChecker(const Clauses& clauses, const Context& context)
        : clauses_(clauses), dynamics_(context.dynamics), glossary_(context.glossary), usage_(context.usage),
          remarks_(context.remarks) {}

    void run() {
        for (const Tokens& comparison : usage_.comparisons) {
            for (std::size_t i = 0; i < comparison.size(); ++i) {
                if (comparison[i].isRelation())
                    noteUsed(comparison, i);
            }
        }
        for (const Clause& clause : clauses_) {
            if (clause.setting.isAside && !dynamics_.first.isAside)
                continue;
            noteProduct(clause);
            for (std::size_t i = 0; i < clause.tokens.size(); ++i) {
                const bool isInterval =
                    clause.tokens[i].is("\\in") && at(clause.tokens, i + 1).isAny("( [") && clause.isConditional();
                if (isInterval || clause.tokens[i].isAny("< <= > >="))
                    check(clause, i);
            }
            if (clause.tokens[0].is("otherwise"))
                alternatives_.insert(clause.setting.sentence);
        }
        for (const std::string& name : usage_.names)
            refuseSwitch(name);
    }

private:
    void collect(Span tokens, Threshold& threshold, int& expansions) const {
        for (std::size_t i = 0; i < tokens.size();) {
            if (const std::optional<double> number = takeNumber(tokens, i)) {
                if (*number != 0)
                    threshold.bounds.insert(numberText(*number));
                continue;
            }
            const Token& token = tokens[i++];
            if (!token.isName() || token.text == dynamics_.time || glossary_.isState(token.text))
                continue;
            const Meaning* function = glossary_.function(token.text);
            const Meaning* meaning = function != nullptr ? function : glossary_.plain(token.text);
            if (dynamics_.isVariable(token.text))
                threshold.states.insert(token.text);
            else if (meaning != nullptr && meaning->first().varies && ++expansions <= mostExpansions)
                collect(between(meaning->first().body, 0, longestSide), threshold, expansions);
            else
                threshold.bounds.insert(token.text);
        }
    }

    [[nodiscard]] Threshold thresholdAt(Span tokens, std::size_t relation) const {
        Threshold threshold;
        for (const int direction : {-1, 1}) {
            int expansions = 0;
            collect(sideOf(tokens, relation, direction), threshold, expansions);
        }
        return threshold;
    }

    void noteUsed(Span comparison, std::size_t relation) {
        const Threshold threshold = thresholdAt(comparison, relation);
        used_.insert(threshold);
        usedBounds_.insert(threshold.bounds.begin(), threshold.bounds.end());
        usedPlaces_.emplace(comparison[relation].place.line, comparison[relation].place.column);
    }

    /// A bound on a start, a rate or a limit is no threshold, and nor is one on time unless it follows "if".
    [[nodiscard]] bool isThreshold(const Clause& clause, Span left, Span right, const Threshold& threshold) const {
        const Span whole(left.data(), right.data() + right.size());
        const std::string text = textOf(whole);
        const auto isOfAnalysis = [](const Token& t) { return t.order > 0 || t.isAny("\\lim \\limsup \\liminf"); };
        if (std::ranges::any_of(whole, isOfAnalysis) || text.find("(0)") != std::string::npos)
            return false;
        if (at(left, 0).is(unnamedSubject))
            return used_.empty() || !std::ranges::includes(usedBounds_, threshold.bounds);
        if (threshold.states.empty())
            return textOf(left) == dynamics_.time && clause.isConditional() && !threshold.bounds.empty() &&
                   textOf(right) != "t_0";
        return !threshold.bounds.empty() || (dynamics_.varies(left) && dynamics_.varies(right));
    }

    void check(const Clause& clause, std::size_t relation) {
        const Span left = sideOf(clause.tokens, relation, -1);
        const Span right = sideOf(clause.tokens, relation, 1);
        const Threshold threshold = thresholdAt(clause.tokens, relation);
        const Place sign = clause.tokens[relation].place;
        if (left.empty() || usedPlaces_.contains({sign.line, sign.column}) || used_.contains(threshold))
            return;
        const bool counts = isThreshold(clause, left, right, threshold);
        // A value may also switch with the sign of a variable.
        if (counts || (clause.isConditional() && !threshold.states.empty()))
            unread_.insert(clause.setting.sentence);
        const Place place = left[0].place;
        const auto isHere = [&](const Remark& remark) {
            return remark.place.line == place.line && remark.place.column == place.column;
        };
        if (!counts || reported_.size() == mostReported || !reported_.insert(threshold).second ||
            std::ranges::any_of(remarks_.remarks, isHere))
            return;
        remarks_.remarks.push_back({place, worded("this condition is not part of the model, so a threshold may be "
                                                  "missing; write a switch with cases")});
    }

    /// Two values, or one and an "otherwise", of which one stands in a sentence with a condition that was not read.
    void refuseSwitch(const std::string& name) const {
        const Meaning* meaning = glossary_.plain(name);
        if (meaning != nullptr && (!meaning->first().condition.empty() || meaning->first().body[0].is("\\cases")))
            return;
        const std::span<const Definition> all = glossary_.statements(name);
        const auto isOther = [&](const Definition& other) { return other.isNear && differ(all[0], other); };
        const bool changes = std::ranges::any_of(all, isOther);
        for (const Definition& definition : all) {
            const Clause& clause = *definition.clause;
            const int sentence = clause.setting.sentence;
            // As in "u = 1 when x is far above T, and 0 otherwise".
            const auto next = static_cast<std::size_t>(&clause - clauses_.data()) + 1;
            const bool leadsCondition = next < clauses_.size() && clauses_[next].lead == "if" &&
                                        clauses_[next].setting.sentence == sentence && alternatives_.contains(sentence);
            if (!(unread_.contains(sentence) || leadsCondition) || clause.lead == "if" || !definition.isNear ||
                clause.setting.isTabular)
                continue;

            const bool hasAlternative = alternatives_.contains(sentence) || alternatives_.contains(sentence + 1);
            if (hasAlternative || changes)
                throw TextError(clause.place(),
                                worded("'{0}' changes under conditions that are not understood; write it as {0} = "
                                       "\\begin{{cases}} 1 & x > c \\\\ 0 & \\text{{otherwise}} \\end{{cases}}",
                                       spelled(name)));
        }
    }

    void noteProduct(const Clause& clause) {
        const std::vector<Span> sides = clause.sides();
        const auto isCapital = [](const Token& t) { return t.isName() && t.text.size() == 1 && t.text[0] <= 'Z'; };
        const auto isVariable = [&](const Token& token) { return dynamics_.isVariable(token.text); };
        const std::optional<Quantity> value = sides.size() == 2 ? quantityOf(sides[1]) : std::nullopt;
        if (value && value->value != 0 && sides[0].size() > 1 && std::ranges::all_of(sides[0], isCapital) &&
            std::ranges::any_of(sides[0], isVariable))
            remarks_.add(clause.place(), worded("'{0}' is read as a product, so this value is left out; for one name, "
                                                "write \\mathrm{{{0}}} everywhere",
                                                textOf(sides[0])));
    }

    /// More would bury the other remarks.
    static constexpr std::size_t mostReported = 20;

    const Clauses& clauses_;
    const Dynamics& dynamics_;
    const Glossary& glossary_;
    const Usage& usage_;
    RemarkList& remarks_;
    std::set<Threshold> used_;
    std::set<std::string> usedBounds_;
    std::set<std::pair<int, int>> usedPlaces_;
    std::set<Threshold> reported_;
    /// The sentences with a condition that was not read, and those with "otherwise".
    std::set<int> unread_;
    std::set<int> alternatives_;
};

} // namespace

void notePassedOver(const std::string& name, const Meaning& meaning, RemarkList& remarks) {
    const Clause& clause = *meaning.first().clause;
    requireWhole(clause);
    if (meaning.first().quantity.value_or(Quantity()).mayBeScaled)
        remarks.add(clause.place(), worded("a scale stands near the value of '{}', and is not applied; if it "
                                           "should be, write it into the number",
                                           name));
    const bool listsMore = meaning.isValue() && at(clause.sequel, 0).isAny(", or") &&
                           quantityOf(split(Span(clause.sequel).subspan(1), ", and or").front());
    if (meaning.rival != nullptr || listsMore)
        remarks.add(
            listsMore ? clause.sequel[0].place : meaning.rival->clause->place(),
            worded("'{}' is given more than once; what line {} says first is taken", name, clause.place().line));
}

void checkLeftovers(const Clauses& clauses, const Context& context) {
    LeftoverChecker(clauses, context).run();
}

} // namespace switchplane::latex
