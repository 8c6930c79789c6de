// Follows a script with formulas in place of numbers.
//
// Nothing of the script is executed: only the arithmetic, the containers and the flow of control are known here. A step
// that is not understood gives an unknown value, so plotting and printing pass without a word, and the step is refused
// only if the equations need its value. Both sides of a condition on the state are followed, and then merged.
#pragma once

#include "core/import/script/naming.h"

#include <utility>

namespace switchplane::script {

class Evaluator {
public:
    /// Is offered each call of a library function, by its path, and says whether it was a solver.
    using SolverHook = std::function<bool(const std::string&, const Arguments&)>;

    Evaluator(Store& store, SolverHook hook);

    void runScript(const Block& body);
    /// A parameter that is left without a value becomes free. Throws `TextError`.
    Value call(Value callee, Arguments arguments, Naming naming = Naming::Argument);
    /// What the name holds at the script's own level, or `Unset`.
    [[nodiscard]] Value scriptValue(const std::string& name);
    [[nodiscard]] const Values& classes() const { return classes_; }
    [[nodiscard]] const Values& instances() const { return instances_; }
    /// With a method bound to the object. Throws `TextError`.
    Value attribute(Value whole, const std::string& name);

private:
    struct Frame {
        const Function* function = nullptr;
        std::optional<FrameId> parent;
        std::size_t birth = 0;
        std::map<std::string, CellId> names{};
        CellId result = 0;
        /// The condition on which the function has returned by now.
        CellId returned = 0;
        std::size_t argumentCount = 0;
        bool isClass = false;
    };
    enum class Jump { None, Break, Continue };
    using Action = std::function<void()>;

    // frames.cpp
    FrameId newFrame(const Function* function, std::optional<FrameId> parent);
    CellId cellOf(FrameId frame, const std::string& name);
    Value lookUp(const std::string& name, std::optional<FrameId> frame);
    Value valueOfName(const std::string& name);
    void declare(const Statement& statement);
    void shareWithParents(const Function& function);
    Value closureFor(const Function& function);
    void define(const Statement& statement);
    void defineClass(const Statement& statement);
    void hoistFunctions(const Block& body, FrameId frame);

    // expressions.cpp: each of these throws `TextError`, but for `tolerant`.
    Value evaluate(const Expression& expression);
    Value tolerant(const Expression& expression);
    /// As `tolerant`, but with every result of a MATLAB function.
    Value allResults(const Expression& expression);
    Value evaluateKind(const Expression& expression);
    Value chain(const Expression& expression);
    Value shortCircuit(const Expression& expression);
    Value comparisons(const Expression& expression);
    Value choice(const Expression& expression);
    Value range(const Expression& expression);
    Value matrix(const Expression& expression);
    Value dictionary(const Expression& expression);
    Value comprehension(const Expression& expression);
    Values subscripts(const Expression& expression, Value whole);
    Value indexed(const Expression& expression, Value whole);

    // calls.cpp
    Arguments arguments(const Expression& expression, std::size_t first);
    /// Gives all the results of a MATLAB function.
    Value evaluateCall(const Expression& expression);
    Value callMethod(const Expression& expression, Value receiver);
    Value callLibrary(const std::string& path, const Arguments& arguments);
    Value callClosure(const Closure& closure, Arguments arguments, Naming naming);
    void bindParameters(const Closure& closure, const Arguments& arguments, Naming naming);
    Value instantiate(Value type, const Arguments& arguments);

    // evaluator.cpp
    void run(const Block& block, std::size_t first = 0);
    void run(const Statement& statement);
    void runAssignment(const Statement& statement);
    void runUpdate(const Statement& statement);
    void assign(const Expression& target, Value value, Naming naming);
    void assignName(const std::string& name, Value value, Naming naming);
    void assignPart(const Expression& target, Value value);
    bool isAssigned(const Expression& holder);
    void unpack(const Expression& targets, Value value);
    void finish(Value result);
    Value outputs();

    // control.cpp
    void runIf(const Statement& statement, std::size_t first);
    /// A number that is a condition, or an unknown value.
    Value test(const Expression& expression);
    void branch(Value test, Place place, const Action& then, const Action& otherwise);
    Value mergedCell(const Cell& cell, Value test, Place place, Value then, Value otherwise);
    void unlessReturned(const Action& action);
    void runLoop(const Statement& loop);
    /// Whether the loop came to its end.
    bool unroll(const Statement& loop);
    void abandon(const Statement& loop);
    void forget(const Block& block, Value unknown);
    void forget(const Expression& target, Value unknown);

    Store& store_;
    SolverHook hook_;
    std::deque<Frame> frames_;
    /// MATLAB keeps its functions and its globals apart from the script's variables.
    FrameId functions_;
    FrameId globals_;
    FrameId script_;
    FrameId frame_;
    std::set<const Function*> active_;

    Values classes_;
    Values instances_;
    /// What MATLAB's `end` stands for: the array, the subscript's position, and the number of subscripts.
    std::optional<std::tuple<Value, std::size_t, std::size_t>> indexing_;
    Jump jump_ = Jump::None;
    /// A `break` or `continue` has stood under a condition that may go either way.
    bool jumpsSometimes_ = false;
    bool importsEverything_ = false;
    /// The count of steps at which the outermost loop is given up.
    std::size_t loopLimit_ = 0;
};

/// Sets a variable for as long as it lives.
template <class Type>
class Setting {
public:
    Setting(Type& variable, Type value) : variable_(variable), outer_(std::exchange(variable, std::move(value))) {}
    Setting(const Setting&) = delete;
    Setting& operator=(const Setting&) = delete;
    ~Setting() { variable_ = std::move(outer_); }

private:
    Type& variable_;
    Type outer_;
};

} // namespace switchplane::script
