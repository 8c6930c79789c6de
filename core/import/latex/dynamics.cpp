#include "core/import/latex/dynamics.h"

#include "core/expr/words.h"
#include "core/import/latex/quantity.h"
#include "core/import/latex/run.h"

#include <algorithm>

namespace switchplane::latex {
namespace {

// How many words of prose may stand between the parts of one system.
/// "and", before any equation.
constexpr int longestLink = 3;
/// "The recovered then follow", before an equation that depends on the others.
constexpr int longestBridge = 15;
/// A sentence or two, before the equations of another region.
constexpr int longestInterlude = 80;

class SystemFinder {
public:
    SystemFinder(const Clauses& clauses, RemarkList& remarks) : clauses_(clauses), remarks_(remarks) {}

    Dynamics run() {
        noteDefinitions();
        std::vector<Run> runs = runsOf(clauses_);
        if (runs.empty())
            throw TextError({}, worded("there is no differential equation; write one as \\frac{dx}{dt} = -x"));
        const std::span<Run> rest(std::ranges::min_element(runs, {}, [&](const Run& run) { return rankOf(run); }),
                                  runs.end());
        dynamics_.first = settingOf(rest[0]);
        for (const Equation& equation : rest[0])
            dynamics_.equations[equation.variable];
        noteVarying();
        takeConditionsFromProse(rest, clauses_, dynamics_, remarks_);
        accept(rest[0]);
        for (const Run& run : rest.subspan(1))
            consider(run);
        dynamics_.time = dynamics_.time.empty() ? "t" : dynamics_.time;
        noteVarying();
        dropIdleConditions();
        refuseJumps();
        noteConstraints();
        return std::move(dynamics_);
    }

private:
    [[nodiscard]] const Setting& settingOf(const Run& run) const { return clauses_[run[0].clause].setting; }
    [[nodiscard]] Place placeOf(const Equation& equation) const { return clauses_[equation.clause].place(); }

    void noteDefinitions() {
        for (std::size_t i = 0; i < clauses_.size(); ++i) {
            const std::vector<Span> sides = clauses_[i].sides();
            if (const auto head = headOf(sides[0]); head && sides.size() > 1 && !quantityOf(sides[1]))
                firstFormula_.try_emplace(head->name, i);
        }
    }

    void noteVarying() {
        for (const auto& entry : dynamics_.equations)
            dynamics_.varying.insert(entry.first);
        // Twice, for a region that is defined by a function that is defined after it.
        for (int round = 0; round < 2; ++round) {
            for (const auto& [name, index] : firstFormula_) {
                if (dynamics_.varies(clauses_[index].sides()[1]))
                    dynamics_.varying.insert(name);
            }
        }
    }

    /// The first run of the lowest rank is the model. An introduction may have `x' = f(x)` or `x' = 0` before it.
    [[nodiscard]] int rankOf(const Run& run) const {
        const auto isGeneral = [&](const Equation& equation) {
            const auto head = headOf(equation.right);
            return (head && !head->arguments.empty() && !firstFormula_.contains(head->name) &&
                    head->arguments != std::vector<std::string>{"t"}) ||
                   textOf(equation.right) == "0";
        };
        const bool isOfFunction = run.size() == 1 && !run[0].time.empty() && !listed(run[0].time, "t tau T");
        const Setting& setting = settingOf(run);
        return (std::ranges::all_of(run, isGeneral) ? 8 : 0) + (setting.isAside ? 4 : 0) + (isOfFunction ? 2 : 0) +
               (setting.isDisplayed ? 0 : 1);
    }

    void accept(const Run& run) {
        for (const Equation& equation : run) {
            if (!equation.refusal.empty())
                throw TextError(placeOf(equation), equation.refusal);
            if (equation.variable.starts_with("bf:") || equation.variable.ends_with("~vec"))
                throw TextError(placeOf(equation), causeOfRefusal({Token::Kind::Open, "\\matrix", {}}));
            requireWhole(clauses_[equation.clause]);
            if (dynamics_.time.empty())
                dynamics_.time = equation.time;
            if (!equation.time.empty() && equation.time != dynamics_.time)
                throw TextError(placeOf(equation), worded("all derivatives must be by the same independent variable"));
            std::vector<Equation>& rows = dynamics_.equations[equation.variable];
            if (rows.empty())
                dynamics_.variables.push_back(equation.variable);
            rows.push_back(equation);
            regions_.insert(equation.variable + " " + textOf(equation.condition));
            for (const Token& token : clauses_[equation.clause].tokens)
                dynamics_.mentioned.insert(token.text);
        }
        dynamics_.last = settingOf(run);
    }

    /// As in N = S + I, whose derivative follows from the model and is no part of it.
    [[nodiscard]] bool isDerived(const Equation& equation) const {
        const auto found = firstFormula_.find(equation.variable);
        return found != firstFormula_.end() && found->second < equation.clause && !dynamics_.isVariable(found->first);
    }

    [[nodiscard]] bool isNewRegion(const Equation& equation, bool inSamePassage) const {
        const auto found = dynamics_.equations.find(equation.variable);
        if (found == dynamics_.equations.end())
            return inSamePassage;
        const Equation& first = found->second[0];
        return !equation.condition.empty() && !first.condition.empty() && equation.order == first.order &&
               !regions_.contains(equation.variable + " " + textOf(equation.condition)) &&
               (inSamePassage || !isDomain(equation.condition, dynamics_) || !isDomain(first.condition, dynamics_));
    }

    void consider(const Run& run) {
        const Setting& setting = settingOf(run);
        const int distance = setting.words - dynamics_.last.words;
        const bool inSamePassage = setting.passage == dynamics_.last.passage;
        const bool isArgument = (setting.isAside && !dynamics_.first.isAside) ||
                                setting.proofWord > dynamics_.last.words ||
                                std::ranges::all_of(run, [&](const Equation& e) { return isDerived(e); });
        const bool isMention = !setting.isDisplayed && dynamics_.first.isDisplayed;
        const auto any = [&](auto holds) { return std::ranges::any_of(run, holds); };
        bool belongs = false;
        if (any([&](const Equation& e) { return dynamics_.isVariable(e.variable); })) {
            belongs = distance <= longestInterlude &&
                      std::ranges::all_of(run, [&](const Equation& e) { return isNewRegion(e, inSamePassage); });
            isClosed_ |= !belongs && !isMention && !isArgument;
        } else {
            const bool isNeeded = any([&](const Equation& e) { return dynamics_.mentioned.contains(e.variable); });
            const bool isCoupled = any([&](const Equation& e) { return dynamics_.varies(e.right); });
            belongs = isNeeded || (!isMention && distance <= (isCoupled ? longestBridge : longestLink));
            if (belongs && !isClosed_ && !isArgument && distance > (isNeeded ? longestInterlude : longestLink))
                remarks_.add(placeOf(run[0]), worded("this equation is taken as part of the system on line {}",
                                                     placeOf(dynamics_.equations[dynamics_.variables[0]][0]).line));
        }
        if (belongs && !isClosed_ && (!isArgument || inSamePassage))
            accept(run);
        else if (!isArgument && !(isMention && textOf(run[0].right) == "0"))
            remarks_.add(placeOf(run[0]),
                         worded("only the first system is read; the equations from here on are left out"));
    }

    /// A variable with one equation follows it everywhere, unless that equation says "if".
    void dropIdleConditions() {
        const bool hasRegions =
            std::ranges::any_of(dynamics_.equations, [](const auto& entry) { return entry.second.size() > 1; });
        for (auto& [variable, rows] : dynamics_.equations) {
            Tokens& condition = rows[0].condition;
            if (rows.size() > 1)
                continue;
            const bool restricts = dynamics_.varies(condition) && !(hasRegions && rows[0].sharesCondition);
            const bool isOfTimeSpan = at(condition, 1).isName(dynamics_.time) && at(condition, 2).is("\\in");
            if (restricts && condition[0].is("if") && !isOfTimeSpan)
                continue;
            if (restricts && !isDomain(condition, dynamics_))
                remarks_.add(condition[0].place,
                             worded("this condition is left out; the equations are taken to hold everywhere"));
            condition.clear();
        }
    }

    void refuseJumps() {
        for (const Clause& clause : clauses_) {
            const std::string name = jumpingVariable(clause);
            if (name.empty() || (name != "t" && !dynamics_.isVariable(name)) || clause.setting.isAside)
                continue;
            if (clause.setting.passage >= dynamics_.first.passage &&
                clause.setting.words <= dynamics_.last.words + longestBridge)
                throw TextError(clause.place(), worded("impulses are not supported; leave out the jumps"));
            if (clause.setting.isDisplayed)
                remarks_.add(clause.place(), worded("the impulses are left out"));
        }
    }

    /// An equation among the system's rows that neither gives a rate nor defines a name, such as 0 = x + z.
    void noteConstraints() {
        for (const Clause& clause : clauses_) {
            const std::vector<Span> sides = clause.sides();
            const auto isPlain = [](const Token& token) { return token.order == 0 && !token.is("("); };
            if (clause.setting.passage == dynamics_.last.passage && sides.size() > 1 && !headOf(sides[0]) &&
                std::ranges::all_of(sides[0], isPlain) && dynamics_.varies(clause.tokens))
                remarks_.add(clause.place(), worded("this equation defines no name, and is left out"));
        }
    }

    const Clauses& clauses_;
    RemarkList& remarks_;
    Dynamics dynamics_;
    /// For each name that the text defines by a formula, the first such clause.
    std::map<std::string, std::size_t> firstFormula_;
    /// Each variable with each of its conditions.
    std::set<std::string> regions_;
    /// Whether a second system has begun.
    bool isClosed_ = false;
};

} // namespace

bool Dynamics::varies(Span tokens) const {
    return std::ranges::any_of(tokens, [&](const Token& token) {
        return token.isName() && (token.text == (time.empty() ? "t" : time) || varying.contains(token.text));
    });
}

Dynamics dynamicsOf(const Clauses& clauses, RemarkList& remarks) {
    return SystemFinder(clauses, remarks).run();
}

} // namespace switchplane::latex
