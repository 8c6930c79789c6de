#include "core/analysis/formulas/infection.h"

#include "core/expr/past.h"
#include "core/symbolic/exact_matrix.h"

namespace switchplane {
namespace {

class TermSplitter {
public:
    struct Part {
        NodeId node;
        bool drawsOnPool = false;
    };

    explicit TermSplitter(DerivationContext& context)
        : context_(context), graph_(context.algebra.graph()), inputs_(context.result.inputs) {
        // Near the disease-free state, and with a parameter that is switched off taken as switched on.
        constexpr double small = 1e-6;
        for (std::size_t i = 0; i < inputs_.size(); ++i)
            inputs_[i] = i < context.result.scale.size() ? small * context.result.scale[i]
                         : inputs_[i] == 0               ? small
                                                         : inputs_[i];
    }

    [[nodiscard]] bool isPositive(NodeId node) const { return Tape(graph_, atRest(graph_, {node})).value(inputs_) > 0; }

    [[nodiscard]] std::vector<Part> partsOf(NodeId id) const {
        const Node node = graph_[id];
        const bool splits = node.op == Op::Add || node.op == Op::Subtract || node.op == Op::Negate ||
                            node.op == Op::Multiply || node.op == Op::Divide;
        if (!splits || !moves(id))
            return {{id}};
        std::vector<Part> parts = node.op == Op::Multiply ? factorParts(node.operands[0]) : partsOf(node.operands[0]);
        if (node.op == Op::Multiply)
            return crossed(parts, factorParts(node.operands[1]));
        if (node.op == Op::Negate || node.op == Op::Divide) {
            for (Part& part : parts)
                part.node = graph_.apply(node.op, part.node, node.operands[1]);
            return parts;
        }
        for (const Part& part : partsOf(node.operands[1]))
            parts.push_back({node.op == Op::Add ? part.node : graph_.apply(Op::Negate, part.node), part.drawsOnPool});
        return parts;
    }

private:
    [[nodiscard]] bool moves(NodeId id) const {
        return graph_.usesInputs({id}, 0, context_.model().firstParameterInput());
    }

    [[nodiscard]] std::vector<Part> factorParts(NodeId id) const {
        std::vector<Part> parts = partsOf(id);
        const auto isConstant = [this](const Part& part) { return !moves(part.node); };
        const bool isPool =
            parts.size() > 1 && std::ranges::any_of(parts, isConstant) &&
            std::ranges::all_of(parts, [&](const Part& part) { return isPositive(part.node) == isConstant(part); });
        return isPool ? std::vector<Part>{{id, true}} : parts;
    }

    [[nodiscard]] std::vector<Part> crossed(const std::vector<Part>& left, const std::vector<Part>& right) const {
        // No model of an epidemic has more terms in one rate.
        constexpr std::size_t mostParts = 200;
        if (left.size() * right.size() > mostParts)
            throw TooLarge();
        context_.algebra.ring().spend(static_cast<double>(graph_.size()));
        std::vector<Part> parts;
        for (const Part& a : left) {
            for (const Part& b : right)
                parts.push_back({graph_.apply(Op::Multiply, a.node, b.node), a.drawsOnPool || b.drawsOnPool});
        }
        return parts;
    }

    DerivationContext& context_;
    Graph& graph_;
    Vector inputs_;
};

bool isNamedAsInfected(const std::string& name) {
    return name.starts_with('I') || name == "i" || name.starts_with("i_") || name.starts_with("inf") ||
           name.find("染") != std::string::npos;
}

std::vector<SymbolId> variablesAbove(DerivationContext& context, const RateTerm& term) {
    std::vector<SymbolId> variables = context.variables();
    std::erase_if(variables, [&](SymbolId variable) { return !term.value.numerator().has(variable); });
    return variables;
}

/// With the chance to survive a delay, such as exp(−μτ), taken as 1.
Rational withoutSurvival(ModelAlgebra& algebra, const Rational& value) {
    Rational result = value;
    for (const SymbolId symbol : value.symbols()) {
        if (algebra[symbol].op == Op::Exp && !algebra.moves(symbol))
            result = result.with(symbol, algebra.number(1));
    }
    return result;
}

Substitution allZero(ModelAlgebra& algebra, const std::vector<std::size_t>& variables) {
    Substitution zeros;
    for (const std::size_t variable : variables)
        zeros.emplace(variable, algebra.number(0));
    return zeros;
}

/// Whether the mode's region has no point at which these are all zero, as that of a treatment at its capacity.
bool keepsAwayFromZero(DerivationContext& context, const Subsystem& mode, const std::vector<std::size_t>& variables) {
    ModelAlgebra& algebra = context.algebra;
    const auto isOutside = [&](const Rational& margin) {
        const Rational atZero =
            algebra.substituted(algebra.atRest(context.withoutPole(margin)), allZero(algebra, variables));
        return context.inDomain().signOf(atZero) < 0;
    };
    return std::ranges::all_of(context.subsystems.marginsOf(mode),
                               [&](const Nodes& cell) { return std::ranges::any_of(algebra.of(cell), isOutside); });
}

struct InfectionRoles {
    std::set<std::size_t> receivers;
    std::set<std::size_t> hosts;
};

void addRoles(DerivationContext& context, const std::vector<RateTerm>& terms, InfectionRoles& roles) {
    ModelAlgebra& algebra = context.algebra;
    const auto isNamedSo = [&](const RateTerm& term) {
        return isNamedAsInfected(context.model().variables[term.variable]);
    };
    for (const RateTerm& loss : terms) {
        if (loss.isGain || variablesAbove(context, loss).size() < 2)
            continue;
        std::vector<const RateTerm*> gains;
        Rational balance = withoutSurvival(algebra, loss.value);
        for (const RateTerm& gain : terms) {
            if (gain.variable == loss.variable || algebra.dependsOnState(gain.value / loss.value))
                continue;
            balance = balance + withoutSurvival(algebra, gain.value);
            if (gain.isGain)
                gains.push_back(&gain);
        }
        for (const RateTerm* gain : gains) {
            const bool isExact = balance.isZero() || withoutSurvival(algebra, gain->value + loss.value).isZero();
            if (isExact || isNamedSo(*gain)) {
                roles.receivers.insert(gain->variable);
                roles.hosts.insert(loss.variable);
            }
        }
    }
    for (const RateTerm& gain : terms) {
        // As in y(1 − x) for x′, but not in logistic growth.
        const bool isFromAnother = !algebra.substituted(gain.value, {{gain.variable, algebra.number(0)}}).isZero() &&
                                   variablesAbove(context, gain).size() > 1;
        if (gain.isGain && gain.drawsOnPool && (isFromAnother || isNamedSo(gain)))
            roles.receivers.insert(gain.variable);
    }
}

} // namespace

std::vector<RateTerm> rateTermsOf(DerivationContext& context, const Subsystem& mode) {
    const TermSplitter splitter(context);
    std::vector<RateTerm> terms;
    for (std::size_t i = 0; i < mode.rates.size(); ++i) {
        for (const auto& [node, drawsOnPool] : splitter.partsOf(mode.rates[i])) {
            const Rational written = context.algebra.of(node);
            if (!written.isZero())
                terms.push_back(
                    {i, node, written, context.algebra.atRest(written), splitter.isPositive(node), drawsOnPool});
        }
    }
    return terms;
}

std::vector<std::size_t> guessInfected(DerivationContext& context) {
    InfectionRoles roles;
    std::vector<RateTerm> all;
    for (const Subsystem& mode : context.subsystems.modes()) {
        const std::vector<RateTerm> terms = rateTermsOf(context, mode);
        addRoles(context, terms, roles);
        all.insert(all.end(), terms.begin(), terms.end());
    }
    std::erase_if(roles.hosts, [&](std::size_t host) { return roles.receivers.contains(host); });
    const std::size_t size = context.model().dimension();
    ExactMatrix feeds(size, Rationals(size, context.algebra.number(0)));
    for (const RateTerm& term : all) {
        for (const SymbolId source : variablesAbove(context, term)) {
            if (term.isGain && !roles.hosts.contains(source))
                feeds[term.variable][source] = context.algebra.number(1);
        }
    }
    std::vector<std::size_t> infected;
    for (const Indices& loop : irreducibleBlocks(feeds)) {
        if (std::ranges::any_of(loop, [&](std::size_t i) { return roles.receivers.contains(i); }))
            infected.insert(infected.end(), loop.begin(), loop.end());
    }
    std::ranges::sort(infected);
    const auto isPopulation = [&](std::size_t i) {
        return context.inDomain().signOf(context.algebra.symbol(i)) > 0 ||
               isNamedAsInfected(context.model().variables[i]);
    };
    return std::ranges::any_of(infected, isPopulation) && canDieOut(context, infected) ? infected
                                                                                       : std::vector<std::size_t>{};
}

bool diesOutIn(DerivationContext& context, const Subsystem& mode, const std::vector<std::size_t>& variables) {
    ModelAlgebra& algebra = context.algebra;
    return std::ranges::all_of(variables, [&](std::size_t variable) {
        return algebra.substituted(algebra.atRest(mode.field[variable]).numerator(), allZero(algebra, variables))
            .isZero();
    });
}

bool canDieOut(DerivationContext& context, const std::vector<std::size_t>& variables) {
    return std::ranges::all_of(context.subsystems.modes(), [&](const Subsystem& mode) {
        return diesOutIn(context, mode, variables) || keepsAwayFromZero(context, mode, variables);
    });
}

bool looksLikeNewInfection(DerivationContext& context, const RateTerm& gain) {
    const auto isUninfected = [&](SymbolId variable) {
        return std::ranges::count(context.result.infected, variable) == 0;
    };
    return gain.drawsOnPool || std::ranges::any_of(variablesAbove(context, gain), isUninfected);
}

std::size_t chiefInfected(const Model& model, const std::vector<std::size_t>& infected) {
    const auto named =
        std::ranges::find_if(infected, [&](std::size_t i) { return isNamedAsInfected(model.variables[i]); });
    return named == infected.end() ? infected.front() : *named;
}

} // namespace switchplane
