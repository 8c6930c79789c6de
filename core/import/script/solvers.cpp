#include "core/import/script/solvers.h"

#include "core/expr/words.h"
#include "core/import/script/arrays.h"
#include "core/import/script/gaps.h"

#include <boost/algorithm/string/predicate.hpp>

#include <cmath>

namespace switchplane::script {
namespace {

using Order = RightHandSide::Order;

const std::set<std::string> matlabSolvers{"ode45",  "ode23",   "ode113", "ode15s", "ode23s",
                                          "ode23t", "ode23tb", "ode78",  "ode89"};
const std::set<std::string> foreignSolvers{"ode15i", "ddesd",     "ddensd", "bvp4c",    "bvp5c", "pdepe",
                                           "fde12",  "solve_bvp", "itoint", "stratint", "ddeint"};

class SolverReader {
public:
    SolverReader(Store& store, Evaluator& evaluator, const Arguments& arguments)
        : store_(store), evaluator_(evaluator), arguments_(arguments) {
        call_.side.place = store.work.place;
    }

    SolverCall read(const std::string& name) {
        if (foreignSolvers.contains(name))
            store_.work.refuse(worded("'{}' solves a kind of equation that cannot be translated", name));
        if (name == "dde23")
            readDde23();
        else if (name == "solve_ivp")
            readSolveIvp();
        else if (name == "odeint" || name == "lsode")
            readOdeint();
        else
            readOde45();
        return call_;
    }

private:
    void readOde45() {
        readFunction(arguments_.find(0, ""));
        readSpan(arguments_.find(1, ""));
        readStart(arguments_.find(2, ""));
        readOptions(3);
        // A function that is named in quotes gets a flag before its parameters.
        Values& parameters = call_.side.parameters.positional;
        if (arguments_.positional[0].is(Value::Kind::Text) && !parameters.empty() &&
            function().parameters.size() == parameters.size() + 3)
            parameters.insert(parameters.begin(), store_.text(""));
    }

    void readDde23() {
        readFunction(arguments_.find(0, ""));
        const Values lags = flattened(store_, store_.known(arguments_.find(1, "")));
        for (std::size_t i = 0; i < lags.size(); ++i) {
            const std::string name = lags.size() == 1 ? "tau" : fmt::format("tau{}", i + 1);
            call_.side.lags.push_back(scalar(store_, named(store_, lags[i], name, Naming::Argument)));
        }
        readSpan(arguments_.find(3, ""));
        readOptions(4);
        Value history = arguments_.find(2, "");
        history = history.is(Value::Kind::Text) ? evaluator_.scriptValue(store_.textOf(history)) : history;
        const Value failure = store_.attempt([&] {
            if (history.is(Value::Kind::Closure)) {
                const Setting inRates(store_.inRates, true);
                Arguments given = call_.side.parameters;
                given.positional.insert(given.positional.begin(), numberValue(store_.terms.time()));
                history = evaluator_.call(history, given, Naming::Entry);
            }
            TermIds functions;
            for (const Value item : itemsOf(store_, history)) {
                functions.push_back(scalar(store_, item));
                if (!std::isfinite(store_.terms[functions.back()].value.value_or(0)))
                    store_.work.refuse(worded("this is not a finite number"));
            }
            requireNoGap(store_, functions);
            call_.history = functions;
            readStart(history);
            return Value{};
        });
        if (failure.is(Value::Kind::Unknown))
            store_.remark(store_.reasonOf(failure).place,
                          worded("the history is left out: {}", store_.reasonOf(failure).what()));
    }

    void readSolveIvp() {
        readFunction(arguments_.find(0, "fun"));
        readSpan(arguments_.find(1, "t_span"));
        readStart(arguments_.find(2, "y0"));
        readParameters(arguments_.find(8, "args"));
        if (const Value events = arguments_.find(6, "events");
            !events.is(Value::Kind::Unset) && !events.is(Value::Kind::None))
            remarkOption("events");
    }

    void readOdeint() {
        readFunction(arguments_.find(0, "func"));
        readStart(arguments_.find(1, "y0"));
        readSpan(arguments_.find(2, "t"));
        readParameters(arguments_.find(3, "args"));
        const Value timeFirst = arguments_.find(arguments_.positional.size(), "tfirst");
        if (!timeFirst.is(Value::Kind::Unset) && constant(store_, timeFirst) != 0)
            return;
        call_.side.order = Order::StateFirst;
        if (call_.side.function.is(Value::Kind::Closure)) {
            const std::size_t first = store_.closureOf(call_.side.function).bound.positional.size();
            if (first < function().parameters.size() && function().parameters[first].name == "t")
                store_.work.refuse(
                    worded("this solver passes the state first, but the function takes 't' first; add tfirst=True"));
        }
    }

    const Function& function() { return *store_.closureOf(call_.side.function).function; }

    void readFunction(Value given) {
        const bool isName = given.is(Value::Kind::Text) || given.is(Value::Kind::Library);
        const Value value = isName ? evaluator_.scriptValue(store_.textOf(given)) : store_.known(given);
        if (!value.is(Value::Kind::Closure) && (store_.isMatlab() || !value.is(Value::Kind::Object))) {
            const std::string name = isName                        ? store_.textOf(given)
                                     : given.is(Value::Kind::Free) ? store_.freeOf(given).name
                                                                   : "?";
            store_.work.refuse(worded("unknown function '{}'; paste its definition too, or write it out", name));
        }
        call_.side.function = value;
    }

    std::optional<double> numberOf(Value value) {
        const Value number = store_.attempt([&] { return store_.number(constant(store_, value)); });
        const std::optional<double> result =
            number.is(Value::Kind::Number) ? store_.terms[number.id].value : std::nullopt;
        return result && std::isfinite(*result) ? result : std::nullopt;
    }

    const Array* sequenceOf(Value value) {
        const Array* const array = store_.contentsOf(value).is(Value::Kind::Array) ? store_.arrayOf(value) : nullptr;
        return array != nullptr && !array->hasKeys() && array->size() > 0 ? array : nullptr;
    }

    void readSpan(Value span) {
        if (const Array* const times = sequenceOf(span); times != nullptr && times->size() > 1) {
            call_.firstTime = numberOf(itemAt(store_, *times, 0));
            call_.lastTime = numberOf(itemAt(store_, *times, times->size() - 1));
        }
    }

    void readStart(Value start) {
        if (!start.is(Value::Kind::Number) && sequenceOf(start) == nullptr)
            return;
        const Values items = flattened(store_, start);
        // An element that the script does not give may stand for several.
        if (items.empty() || std::ranges::any_of(items, [](Value item) { return !item.is(Value::Kind::Number); }))
            return;
        call_.side.dimension = items.size();
        for (const Value item : items) {
            if (const std::optional<double> number = numberOf(item))
                call_.start.push_back(*number);
        }
        call_.start.resize(call_.start.size() == items.size() ? items.size() : 0);
    }

    void readParameters(Value given) {
        if (given.is(Value::Kind::Unset) || given.is(Value::Kind::None) || given.is(Value::Kind::Free))
            return;
        const Array* const several = store_.arrayOf(given);
        call_.side.parameters.positional =
            several != nullptr && !several->hasKeys() ? itemsOf(store_, given) : Values{given};
    }

    void readOptions(std::size_t position) {
        const Values& given = arguments_.positional;
        if (given.size() <= position)
            return;
        call_.side.parameters.positional.assign(given.begin() + static_cast<std::ptrdiff_t>(position) + 1, given.end());
        const Array* const options = store_.arrayOf(given[position]);
        for (std::size_t k = 0; options != nullptr && k < options->keys.size(); ++k) {
            const std::string name = options->keys[k].is(Value::Kind::Text) ? store_.textOf(options->keys[k]) : "";
            const auto is = [&](std::string_view option) {
                return boost::iequals(name, option, std::locale::classic());
            };
            if (is("Mass"))
                store_.work.refuse(worded("a mass matrix cannot be translated; solve the equations for the rates"));
            if (is("Events") || is("NonNegative") || is("InitialY"))
                remarkOption(name);
        }
    }

    void remarkOption(const std::string& name) {
        store_.remark(call_.side.place,
                      worded("the solver's option '{}' is left out, so orbits may differ from the script's", name));
    }

    Store& store_;
    Evaluator& evaluator_;
    const Arguments& arguments_;
    SolverCall call_;
};

} // namespace

bool isSolver(const std::string& name) {
    return matlabSolvers.contains(name) || foreignSolvers.contains(name) || name == "dde23" || name == "lsode" ||
           name == "solve_ivp" || name == "odeint";
}

SolverCall readSolverCall(Store& store, Evaluator& evaluator, const std::string& name, const Arguments& arguments) {
    return SolverReader(store, evaluator, arguments).read(name);
}

} // namespace switchplane::script
