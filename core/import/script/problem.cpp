#include "core/import/script/problem.h"

#include "core/expr/words.h"
#include "core/import/script/candidates.h"
#include "core/import/script/library.h"

#include <algorithm>

namespace switchplane::script {
namespace {

class ProblemFinder {
public:
    explicit ProblemFinder(Problem& problem)
        : problem_(problem), store_(*problem.store),
          evaluator_(store_, [this](const std::string& path, const Arguments& arguments) {
              return offer(lastPart(path), arguments);
          }) {}

    void find(const Block& script) {
        evaluator_.runScript(script);
        const bool isFunctionFile = store_.isMatlab() && !script.empty() && script[0].kind == Statement::Kind::Define;
        callEach([&](Value function, const Function& code) {
            return code.name == "main" ||
                   (isFunctionFile && &code == script[0].function.get() && !takesTimeAndState(store_, function));
        });
        callEach([](Value, const Function& code) {
            return std::ranges::any_of(code.usage.called, isSolver) && !code.usage.mentioned.contains(code.name);
        });
        if (isSolved())
            return;
        // The right-hand side may be made by another function.
        if (std::ranges::none_of(definedFunctions(store_, evaluator_),
                                 [&](Value function) { return takesTimeAndState(store_, function); }))
            callEach([](Value, const Function& code) { return code.usage.definesFunctions; });
        if (!isSolved())
            problem_.equations = readRates(store_, evaluator_, likeliestRightHandSide(store_, evaluator_));
    }

    [[nodiscard]] bool isSolved() const { return !problem_.equations.rates.empty(); }

private:
    /// With free parameters, until one of them calls a solver.
    void callEach(const std::function<bool(Value, const Function&)>& isWanted) {
        for (const Value function : isSolved() ? Values{} : definedFunctions(store_, evaluator_)) {
            if (!isSolved() && isWanted(function, *store_.closureOf(function).function))
                store_.attempt([&] { return evaluator_.call(function, {}); });
        }
    }

    bool offer(const std::string& name, const Arguments& arguments) {
        if (!isSolver(name) || store_.inRates)
            return isSolver(name);
        const Place place = store_.work.place;
        try {
            SolverCall call = readSolverCall(store_, evaluator_, name, arguments);
            Equations equations = readRates(store_, evaluator_, call.side);
            if (!isSolved())
                problem_.equations = equations;
            if (equations.rates == problem_.equations.rates) {
                problem_.calls.push_back(std::move(call));
                return true;
            }
        } catch (const TextError& error) {
            if (!isSolved())
                throw Exhausted(error.place, error.what());
        }
        store_.remark(place,
                      worded("a solver is called again with other equations or other values; the first call is taken"));
        throw Exhausted(place, "");
    }

    Problem& problem_;
    Store& store_;
    Evaluator evaluator_;
};

} // namespace

Problem findProblem(const Program& program) {
    Problem problem{std::make_unique<Store>(program.language)};
    ProblemFinder finder(problem);
    try {
        finder.find(program.body);
    } catch (const Exhausted& end) {
        // What comes after the first solver call can only add starts.
        if (!finder.isSolved())
            throw TextError(end.place, end.what());
    }
    return problem;
}

} // namespace switchplane::script
