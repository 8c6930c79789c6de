#include "core/model/signature.h"

#include "core/expr/past.h"

#include <bit>
#include <limits>
#include <set>

namespace switchplane {
namespace {

using Signature = std::uint64_t;
using SignaturesByName = std::map<std::string, Signature>;

/// The largest prime whose products fit in 64 bits.
constexpr Signature modulus = 4'294'967'291;

Signature modularPower(Signature base, std::uint64_t exponent) {
    Signature result = 1;
    for (; exponent != 0; exponent /= 2) {
        if (exponent % 2 == 1)
            result = result * base % modulus;
        base = base * base % modulus;
    }
    return result;
}

Signature scrambled(std::initializer_list<std::uint64_t> parts) {
    std::uint64_t hash = 0;
    for (const std::uint64_t part : parts) {
        hash = (hash + part + 1) * 0x9E3779B97F4A7C15U;
        hash = (hash ^ (hash >> 29U)) * 0xBF58476D1CE4E5B9U;
        hash ^= hash >> 32U;
    }
    return hash % modulus;
}

Signature signatureOfName(const std::string& name) {
    return scrambled({std::hash<std::string>{}(name)});
}

/// A finite number is a whole one times a power of two, so it has an exact residue.
Signature signatureOfNumber(double value) {
    constexpr int digits = std::numeric_limits<double>::digits;
    if (!std::isfinite(value))
        return scrambled({std::bit_cast<std::uint64_t>(value)});
    int exponent = 0;
    const auto whole = static_cast<std::uint64_t>(std::ldexp(std::frexp(std::abs(value), &exponent), digits));
    // Powers repeat after modulus − 1, which makes a negative exponent positive.
    const auto power = static_cast<std::uint64_t>(static_cast<std::int64_t>(modulus - 1) + exponent - digits);
    const Signature size = whole % modulus * modularPower(2, power) % modulus;
    return value < 0 ? modulus - size : size;
}

Signature signatureOfNode(const Model& model, const Node& node, const std::vector<Signature>& known) {
    const Signature a = known[node.operands[0]];
    const Signature b = known[node.operands[1]];
    switch (node.op) {
    case Op::Constant: return signatureOfNumber(node.value);
    case Op::Negate: return (modulus - a) % modulus;
    case Op::Square: return a * a % modulus;
    case Op::Add: return (a + b) % modulus;
    case Op::Subtract: return (a + modulus - b) % modulus;
    case Op::Multiply: return a * b % modulus;
    case Op::Divide: return a * modularPower(b, modulus - 2) % modulus;
    case Op::Past:
        return scrambled(
            {a, signatureOfName(model.variables[Recall::from(model.graph[node.operands[1]].value).variable])});
    default: return scrambled({static_cast<std::uint64_t>(node.op), a, b, known[node.operands[2]]});
    }
}

/// One for each node. A parameter that is among `formulas` takes that signature.
std::vector<Signature> signaturesIn(const Model& model, const SignaturesByName& formulas) {
    std::vector<Signature> inputs;
    std::ranges::transform(model.variables, std::back_inserter(inputs), signatureOfName);
    inputs.push_back(signatureOfName("t"));
    for (const Parameter& parameter : model.parameters) {
        const auto formula = formulas.find(parameter.name);
        inputs.push_back(formula == formulas.end() ? signatureOfName(parameter.name) : formula->second);
    }
    std::vector<Signature> signatures(model.graph.size());
    for (NodeId id = 0; id < signatures.size(); ++id) {
        const Node node = model.graph[id];
        // The later inputs are the arguments of functions, which no rate uses.
        if (node.op != Op::Input)
            signatures[id] = signatureOfNode(model, node, signatures);
        else if (node.inputIndex() < inputs.size())
            signatures[id] = inputs[node.inputIndex()];
    }
    return signatures;
}

std::pair<SignaturesByName, std::set<Signature>> ratesAndDomain(const Model& model,
                                                                const std::vector<Signature>& signatures) {
    SignaturesByName rates;
    for (std::size_t i = 0; i < model.dimension(); ++i)
        rates[model.variables[i]] = signatures[model.rates[i]];
    std::set<Signature> domain;
    for (const NodeId margin : model.domain)
        domain.insert(signatures[margin]);
    return {rates, domain};
}

} // namespace

bool haveSameEquations(const Model& original, const Model& edited) {
    const std::vector<Signature> signatures = signaturesIn(edited, {});
    SignaturesByName formulas;
    for (const Readout& readout : edited.readouts)
        formulas[readout.name] = signatures[readout.value];
    return ratesAndDomain(original, signaturesIn(original, formulas)) == ratesAndDomain(edited, signatures);
}

} // namespace switchplane
