#include "core/import/script/writer.h"

#include "core/expr/unicode.h"
#include "core/expr/words.h"
#include "core/import/script/formula.h"
#include "core/import/script/spellings.h"

#include <algorithm>
#include <cmath>

namespace switchplane::script {
namespace {

/// A formula gets a line of its own if it is used twice and longer than this, or if it nests deeper than this. The
/// first keeps the text from growing exponentially, and the second keeps it within what `.eqs` reads.
constexpr std::size_t longestRepeated = 100;
constexpr int deepestFormula = 40;
/// More orbits would hide one another.
constexpr std::size_t mostStarts = 12;

class Writer {
public:
    Writer(const Problem& problem, const Comments& comments)
        : problem_(problem), terms_(problem.store->terms), comments_(comments), spellings_(countUses()) {
        model_.remarks = problem.store->remarks;
    }

    TranslatedModel write() {
        chooseSpellings();
        for (auto& [id, use] : uses_)
            use.formula = formulaOf(id, use);
        for (std::size_t i = 0; i < variables_.size(); ++i) {
            const TermId rate = problem_.equations.rates[i];
            const Place place = terms_[rate].operands.empty() ? problem_.equations.place : terms_[rate].place;
            model_.add(variables_[i] + "' = " + take(rate).text, place);
        }
        for (const auto* const lines : {&definitions_, &parameters_}) {
            for (const auto& [place, text] : *lines)
                model_.add(text, place);
            model_.add("", problem_.equations.place);
        }
        if (!problem_.calls.empty())
            writeSetUp(problem_.calls.front());
        if (model_.text.ends_with("\n\n")) {
            model_.text.pop_back();
            model_.origins.pop_back();
        }
        return model_;
    }

private:
    struct Use {
        std::size_t count = 0;
        bool isRate = false;
        bool hasLine = false;
        std::string spelling;
        Formula formula;
    };

    /// Of an `if` with a gap, only the other side is left.
    [[nodiscard]] TermIds operandsOf(const Term& term) const {
        for (std::size_t side = 1; term.is("if") && side <= 2; ++side) {
            if (terms_[term.operands[side]].kind == Term::Kind::Gap)
                return {term.operands[3 - side]};
        }
        return term.operands;
    }

    [[nodiscard]] bool deservesLine(TermId id, const Use& use) const {
        const Term& term = terms_[id];
        if (term.kind != Term::Kind::Named)
            return term.kind == Term::Kind::Unvalued;
        if (!terms_.isParameter(id))
            return use.count > 1 || !(use.isRate || term.isReplaced);
        // Neither the 0 of `u = 0; if …, u = 1` nor that of `dz = 0` is a parameter.
        const bool isConstantRate = use.isRate && use.count == 1 && term.source != Term::Source::SetUp &&
                                    (term.source == Term::Source::Element || term.text[0] == 'd' || term.value == 0);
        const bool isFlag = terms_.isNumber(term.operands[0], 0) || terms_.isNumber(term.operands[0], 1);
        return !isConstantRate && !(term.isReplaced && isFlag);
    }

    /// Returns the functions that are called.
    std::set<std::string> countUses() {
        for (const TermId rate : problem_.equations.rates)
            uses_[rate] = {uses_[rate].count + 1, true, false, {}, {}};
        for (const TermId function : problem_.calls.empty() ? TermIds{} : problem_.calls.front().history)
            uses_[function].count += terms_[function].value ? 0 : 1;
        std::erase_if(uses_, [](const auto& entry) { return entry.second.count == 0; });
        std::set<std::string> functions;
        for (auto entry = uses_.end(); entry != uses_.begin();) {
            auto& [id, use] = *--entry;
            const Term& term = terms_[id];
            use.hasLine = deservesLine(id, use);
            if (term.kind == Term::Kind::Operation)
                functions.insert(term.text);
            for (const TermId operand : operandsOf(term)) {
                ++uses_[operand].count;
                uses_[operand].isRate |= use.isRate && term.kind == Term::Kind::Named && !use.hasLine;
            }
        }
        return functions;
    }

    void chooseSpellings() {
        // Variables and parameters have the first claim to a name, and no made-up one takes that of anything else.
        for (const std::string& name : problem_.equations.variables)
            variables_.push_back(spellings_.claim(name));
        for (const bool parameters : {true, false}) {
            for (auto& [id, use] : uses_) {
                if (use.hasLine && terms_.isParameter(id) == parameters)
                    use.spelling = spellings_.claim(terms_[id].text);
            }
        }
        for (std::size_t i = 0; i < variables_.size(); ++i) {
            if (variables_[i].empty())
                variables_[i] = spellings_.nearest(problem_.equations.variables[i]);
        }
        for (TermId id = 0; id < terms_.size(); ++id) {
            if (terms_[id].kind == Term::Kind::Named)
                namesOnLine_[terms_[id].place.line].insert(terms_[id].text);
        }
    }

    Formula take(TermId id) {
        Use& use = uses_.at(id);
        return --use.count == 0 ? std::move(use.formula) : use.formula;
    }

    Formula formulaOf(TermId id, const Use& use) {
        const Term& term = terms_[id];
        Formula formula = bodyOf(term);
        const bool isUnwieldy =
            formula.nesting > deepestFormula || (use.count > 1 && formula.text.size() > longestRepeated);
        if (!use.hasLine && !isUnwieldy)
            return formula;
        const std::string name =
            !use.spelling.empty() ? use.spelling : spellings_.nearest(use.hasLine ? term.text : "term");
        if (terms_.isParameter(id))
            writeParameter(term, name, formula);
        else
            definitions_.emplace_back(term.place, name + " = " + formula.text + (use.hasLine ? captionOf(term) : ""));
        return {name};
    }

    Formula bodyOf(const Term& term) {
        std::vector<Formula> operands;
        for (const TermId operand : operandsOf(term))
            operands.push_back(take(operand));
        if (term.isLiteral && !std::isfinite(term.value.value_or(0)))
            throw TextError(term.place, worded("this is not a finite number"));
        if (term.is("mod"))
            throw TextError(term.place,
                            worded("a remainder can only be compared with a constant, as in mod(t, T) < d"));
        switch (term.kind) {
        case Term::Kind::Number: return term.text == "pi" ? Formula{"pi"} : numberFormula(term.value.value_or(0));
        case Term::Kind::Time: return {"t"};
        case Term::Kind::Variable: return {variables_.at(term.variable)};
        case Term::Kind::Unvalued: return {"?"};
        case Term::Kind::Delayed: {
            const Formula time = appliedFormula("-", {{"t"}, operands[1]});
            return {operands[0].text + "(" + time.text + ")", Formula::Binding::Atom, time.nesting + 1};
        }
        default:
            return operands.size() == 1 && (term.kind == Term::Kind::Named || term.is("if"))
                       ? std::move(operands[0])
                       : appliedFormula(term.text, std::move(operands));
        }
    }

    void writeParameter(const Term& term, const std::string& name, const Formula& formula) {
        const std::string value = term.value ? numberFormula(*term.value).text : formula.text;
        if (term.isSwept && problem_.calls.empty())
            model_.remarks.push_back(
                {term.place, worded("'{}' is set in a loop; its last value, {}, is taken", name, value)});
        // In brackets, a number is a definition.
        if (term.isFixed && term.value)
            parameters_.emplace_back(term.place,
                                     fmt::format("{} = ({}){} # {}", name, formula.text, captionOf(term),
                                                 worded("sets the form of the equations, so it has no slider")));
        else
            parameters_.emplace_back(term.place, name + " = " + value + captionOf(term) +
                                                     (formula.text == value ? "" : " # " + formula.text));
    }

    std::string captionOf(const Term& term) {
        const auto comment = comments_.find(term.place.line);
        if (term.kind != Term::Kind::Named || comment == comments_.end() || comment->second.empty() ||
            namesOnLine_[term.place.line].size() > 1 || !captioned_.insert(term.place.line).second)
            return "";
        std::u32string caption = toCodePoints(comment->second);
        std::ranges::replace(caption, U'"', U'\'');
        std::ranges::replace_if(
            caption, [](char32_t c) { return c < U' ' || c == replacementCharacter; }, U' ');
        return " \"" + toUtf8(caption) + "\"";
    }

    std::string coordinates(const std::function<std::string(std::size_t)>& value) {
        std::string text;
        for (std::size_t i = 0; i < variables_.size(); ++i)
            text += (i == 0 ? "" : ", ") + variables_[i] + " = " + value(i);
        return text;
    }

    void writeSetUp(const SolverCall& first) {
        const Place place = first.side.place;
        // Fifteen digits hide the rounding in 1 - 0.01 - 0.2, and in the end of a grid of times.
        const auto digits = [](double value) { return fmt::format("{:.15g}", value + 0.0); };
        const bool usesTime =
            std::ranges::any_of(uses_, [&](const auto& entry) { return terms_[entry.first].kind == Term::Kind::Time; });
        if (usesTime && first.firstTime.value_or(0) != 0)
            model_.remarks.push_back({place, worded("the solver starts at t = {}, but orbits here start at t = 0",
                                                    digits(first.firstTime.value_or(0)))});
        if (first.start.empty() && first.history.size() == variables_.size()) {
            const auto function = [&](std::size_t i) {
                const std::optional<double> value = terms_[first.history[i]].value;
                return value ? digits(*value) : take(first.history[i]).text;
            };
            model_.add("history " + coordinates(function), place);
        }
        std::set<std::vector<double>> starts;
        for (const SolverCall& call : problem_.calls) {
            if (!call.start.empty() && starts.size() < mostStarts && starts.insert(call.start).second)
                model_.add("start " + coordinates([&](std::size_t i) { return digits(call.start[i]); }),
                           call.side.place);
        }
        const double span = first.firstTime && first.lastTime ? *first.lastTime - *first.firstTime : 0;
        if (span > 0 && std::isfinite(span))
            model_.add("time " + digits(span), place);
    }

    const Problem& problem_;
    const Terms& terms_;
    const Comments& comments_;
    /// The terms that the model needs, each after its operands.
    std::map<TermId, Use> uses_;
    Spellings spellings_;
    std::vector<std::string> variables_;
    std::vector<std::pair<Place, std::string>> definitions_;
    std::vector<std::pair<Place, std::string>> parameters_;
    std::map<int, std::set<std::string>> namesOnLine_;
    std::set<int> captioned_;
    TranslatedModel model_;
};

} // namespace

TranslatedModel writeProblem(const Problem& problem, const Comments& comments) {
    return Writer(problem, comments).write();
}

} // namespace switchplane::script
