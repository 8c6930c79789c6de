// Knows what each name in a model means, and turns syntax trees into nodes of the model's graph.
#pragma once

#include "core/model/model.h"
#include "core/model/statement.h"

#include <map>

namespace switchplane {

/// Every method throws `TextError` for a mistake in the model. The statements must outlive the scope.
class Scope {
public:
    explicit Scope(Model& model) : graph_(model.graph), comparisons_(model.comparisons), lags_(model.lags) {}

    void declareVariable(const Token& name, std::size_t index);
    void declareInput(const Token& name, std::size_t index);
    /// For a name that stands for a node which the graph has already.
    void declareValue(const Token& name, NodeId value);
    void declareTime(std::size_t index);
    /// Makes the name of a variable, or `t`, stand for this input.
    void declareFrozen(const Token& name, std::size_t index);
    void declareDefinition(const Statement& definition);

    NodeId number(const Syntax& syntax);
    NodeId condition(const Syntax& syntax);
    /// For a comparison, or several joined by `and`: expressions that are all non-negative where it holds.
    Nodes margins(const Syntax& syntax);
    /// The value of a definition. A function is tried on stand-in arguments, so that its mistakes are found too.
    NodeId definition(const Statement& statement);
    /// The expression with the running time in place of a frozen `t`.
    NodeId withRunningTime(NodeId node);

private:
    struct Value {
        NodeId node;
        bool isCondition = false;
        bool operator<(const Value& other) const {
            return std::pair(node, isCondition) < std::pair(other.node, other.isCondition);
        }
    };
    struct Meaning {
        int line = 0;
        NodeId input = Graph::zero;
        const Statement* definition = nullptr;
        /// By arguments, so that definitions that use each other many times are read once each.
        std::map<std::vector<Value>, Value> expansions{};
        /// A variable that is frozen is still one: it may be written with a delay.
        bool isVariable = false;
    };
    using Locals = std::map<std::string, Value>;

    void declare(const Token& name, Meaning meaning);
    Value read(const Syntax& syntax, const Locals& locals);
    Value readNode(const Syntax& syntax, const Locals& locals);
    NodeId readCondition(const Syntax& syntax, const Locals& locals);
    Value readNumber(const Syntax& syntax);
    Value readName(const Syntax& syntax, const Locals& locals);
    Value readBrackets(const Syntax& syntax, const Locals& locals);
    Value readCall(const Syntax& syntax, const Locals& locals);
    Value readDelayed(const Syntax& call, NodeId variable, const Locals& locals);
    NodeId earlierTime(NodeId written);
    Value readChain(const Syntax& syntax, const Locals& locals);
    void noteComparison(NodeId comparison, const Syntax& left, const std::string& sign, const Syntax& right);
    Value expand(Meaning& meaning, const std::vector<Value>& arguments, Place place);

    Graph& graph_;
    std::map<NodeId, Wording>& comparisons_;
    std::vector<Lag>& lags_;
    std::map<std::string, Meaning> meanings_;
    /// What `t` means, unless it is frozen.
    NodeId runningTime_ = Graph::zero;
    std::vector<std::string> expanding_;
    int depth_ = 0;
    std::size_t nodesRead_ = 0;
};

} // namespace switchplane
