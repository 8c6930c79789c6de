#include "core/import/script/rates.h"

#include "core/expr/words.h"
#include "core/import/script/arrays.h"
#include "core/import/script/gaps.h"
#include "core/import/script/operators.h"

#include <algorithm>

namespace switchplane::script {
namespace {

constexpr std::size_t mostVariables = 500;

Arguments argumentsOf(Store& store, const RightHandSide& side, std::size_t dimension) {
    Array state{.rows = store.isMatlab() ? dimension : 1, .followsState = true};
    for (std::size_t i = 0; i < dimension; ++i)
        state.items.push_back(numberValue(store.terms.variable(i)));
    Array past{.rows = dimension, .followsState = true};
    for (const TermId lag : side.lags) {
        for (const Value variable : state.items)
            past.items.push_back(numberValue(store.terms.delayed(variable.id, lag)));
    }
    Values leading{store.array(std::move(state))};
    if (side.order != RightHandSide::Order::StateAlone)
        leading.insert(side.order == RightHandSide::Order::TimeFirst ? leading.begin() : leading.end(),
                       numberValue(store.terms.time()));
    if (!side.lags.empty())
        leading.push_back(store.array(std::move(past)));
    Arguments arguments = side.parameters;
    arguments.positional.insert(arguments.positional.begin(), leading.begin(), leading.end());
    return arguments;
}

/// The rates in a tuple, or an unknown value.
Value callOnce(Store& store, Evaluator& evaluator, const RightHandSide& side, std::size_t dimension) {
    store.aliases.clear();
    store.shortfall = 0;
    store.askedStateLength = false;
    return store.attempt([&] {
        Value result = evaluator.call(side.function, argumentsOf(store, side, dimension), Naming::Entry);
        if (const Array* const several = store.arrayOf(result);
            several != nullptr && store.isMatlab() && several->form == Array::Form::Tuple)
            result = itemAt(store, *several, 0);
        if (store.known(result).isMissing())
            store.work.refuse(worded("the function does not return the rates"));
        Array rates{Array::Form::Tuple, flattened(store, result)};
        if (rates.items.size() > dimension)
            store.shortfall = std::max(store.shortfall, rates.items.size() - dimension);
        for (Value& rate : rates.items)
            rate = numberValue(scalar(store, rate));
        if (rates.items.size() != dimension)
            store.work.refuse(worded("the function returns {} rates for {} variables", rates.items.size(), dimension));
        return store.array(std::move(rates));
    });
}

/// What one call leaves behind is unknown to the next, so the call is repeated until it leaves nothing new.
Value callAsAnyOther(Store& store, Evaluator& evaluator, const RightHandSide& side, std::size_t dimension) {
    Value rates;
    const auto settle = [&] {
        for (bool leavesMore = true; leavesMore;) {
            leavesMore = false;
            store.work.place = side.place;
            for (const auto& [id, after] :
                 store.rehearse([&] { rates = callOnce(store, evaluator, side, dimension); })) {
                const Cell& cell = store.cells[id];
                const std::string cause = cell.name.empty()
                                              ? worded("the function changes an array or an object that it uses again "
                                                       "in the next call, so the rates do not follow from the state")
                                              : worded("'{}' keeps its value from one call to the next, so the rates "
                                                       "do not follow from the state",
                                                       cell.name);
                const Place place = after.is(Value::Kind::Number) && !store.terms[after.id].isLiteral
                                        ? store.terms[after.id].place
                                        : side.place;
                const Value next = blotted(store, cell.value, after, store.unknown({place, cause}));
                leavesMore |= next != cell.value;
                store.write(id, next);
            }
        }
    };
    store.rehearse(settle);
    return rates;
}

/// Room that is made for a rate and left at zero does not count.
bool takesAnotherVariable(Store& store, Evaluator& evaluator, const RightHandSide& side, std::size_t dimension) {
    const Value rates = callAsAnyOther(store, evaluator, side, dimension + 1);
    return rates.isArray() && store.terms[store.arrayOf(rates)->items.back().id].moves;
}

bool looksLikeRate(const std::string& name) {
    return (name.size() > 1 && name[0] == 'd') || name.find("dot") != std::string::npos ||
           name.find("prime") != std::string::npos;
}

std::vector<std::string> variableNames(Store& store, const TermIds& rates) {
    // In `dx = y(2)`, the name is that of a rate. In `theta = y(1); dtheta = y(2)`, it is that of a variable.
    std::vector<bool> isRate(rates.size());
    for (const TermId rate : rates) {
        if (store.terms[rate].kind == Term::Kind::Variable)
            isRate.at(store.terms[rate].variable) = true;
    }
    const bool takesStateApart =
        std::ranges::any_of(store.aliases, [&](const Alias& alias) { return !isRate.at(alias.variable); });
    std::ranges::stable_sort(store.aliases, {}, &Alias::isHelpers);
    std::vector<std::string> names(rates.size());
    for (const bool isLastResort : {false, true}) {
        for (const auto& [name, variable, isHelpers] : store.aliases) {
            const bool namesRate =
                rates.size() > 1 && isRate.at(variable) && (looksLikeRate(name) || store.aliases.size() == 1);
            if (names[variable].empty() && (!namesRate || (isLastResort && takesStateApart)))
                names[variable] = name;
        }
    }

    for (std::size_t i = 0; i < names.size(); ++i)
        names[i] = names[i].empty() ? fmt::format("y{}", i + 1) : names[i];
    return names;
}

} // namespace

Equations readRates(Store& store, Evaluator& evaluator, const RightHandSide& side) {
    // Each try finds at least one more place where the state is too short, and real functions have two or three.
    constexpr int mostTries = 12;
    const Setting inRates(store.inRates, true);
    const Setting loops(store.loops, 0);
    const Setting branches(store.branches, 0);
    std::size_t dimension = side.dimension.value_or(1);
    Value rates;
    for (int tries = 0; tries < mostTries; ++tries) {
        if (dimension > mostVariables)
            throw TextError(side.place, worded("a model may have at most {} variables", mostVariables));
        rates = callAsAnyOther(store, evaluator, side, dimension);
        if (side.dimension || store.shortfall == 0)
            break;
        dimension += store.shortfall;
    }
    Equations equations{{}, {}, side.place};
    for (const Value rate : store.arrayOf(rates)->items)
        equations.rates.push_back(rate.id);
    requireNoGap(store, equations.rates);
    equations.variables = variableNames(store, equations.rates);
    const bool isOneNumber = dimension == 1 && !store.askedStateLength;
    if (!side.dimension && !isOneNumber && takesAnotherVariable(store, evaluator, side, equations.rates.size()))
        store.remark(side.place, worded("no start says how many variables there are; the number taken is {}",
                                        equations.rates.size()));
    return equations;
}

} // namespace switchplane::script
