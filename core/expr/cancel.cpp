#include "core/expr/cancel.h"

#include <boost/multiprecision/cpp_bin_float.hpp>

#include <bit>
#include <random>

namespace switchplane {
namespace {

using Precise = boost::multiprecision::cpp_bin_float_100;

/// Past these sizes a product is left as it is.
constexpr std::size_t mostProducts = 3000;
constexpr int highestPower = 40;
/// The share of a sum that its last few digits make up.
constexpr double lastDigits = 1e-95;

struct Coefficient {
    /// With the constants as they are, and then with each set of nudges. One set alone could cancel by chance.
    std::array<Precise, 5> values{};
    /// The sum of the sizes of what was added up, which bounds the error of the hundred digits.
    Precise size = 0;
};

using Laurent = std::map<Monomial, Coefficient>;

/// Constants that differ by a power of two share their rounding error, and so their nudges. Powers of two have none.
Laurent constantTerm(double value) {
    if (value == 0)
        return {};
    int exponent = 0;
    const double mantissa = std::frexp(std::abs(value), &exponent);
    Coefficient coefficient{{}, std::abs(value)};
    coefficient.values.fill(value);
    std::minstd_rand random(1 + std::bit_cast<std::uint64_t>(mantissa) % (std::minstd_rand::modulus - 1));
    random.discard(3);
    for (std::size_t k = 1; k < coefficient.values.size() && mantissa != 0.5; ++k) {
        const double share = 2 * static_cast<double>(random()) / std::minstd_rand::modulus - 1;
        coefficient.values.at(k) += value * Expansion::nudge * share;
    }
    return {{{}, coefficient}};
}

Laurent powerOf(NodeId base, int power) {
    return {{power == 0 ? Monomial{} : Monomial{{base, power}}, {{1, 1, 1, 1, 1}, 1}}};
}

void multiplyBy(Monomial& product, const Monomial& other) {
    for (const auto& [base, power] : other)
        product[base] += power;
    std::erase_if(product, [](const auto& factor) { return factor.second == 0; });
}

/// Returns false, and leaves the sum unfinished, if the product is too large.
bool addProduct(const Laurent& a, const Laurent& b, Laurent& sum) {
    if (a.size() * b.size() + sum.size() > mostProducts)
        return false;
    for (const auto& [left, first] : a) {
        for (const auto& [right, second] : b) {
            Monomial product = left;
            multiplyBy(product, right);
            if (std::ranges::any_of(product, [](const auto& factor) { return std::abs(factor.second) > highestPower; }))
                return false;
            Coefficient& total = sum[product];
            for (std::size_t k = 0; k < total.values.size(); ++k)
                total.values.at(k) += first.values.at(k) * second.values.at(k);
            total.size += first.size * second.size;
        }
    }
    return true;
}

void dropZeros(Laurent& sum) {
    std::erase_if(sum, [](const auto& term) {
        const Precise noise = lastDigits * term.second.size;
        return std::ranges::all_of(term.second.values, [&](const Precise& value) { return abs(value) <= noise; });
    });
}

Laurent reciprocal(NodeId id, const Laurent& divisor) {
    if (divisor.size() != 1 || divisor.begin()->second.values[0] == 0)
        return powerOf(id, -1);
    Monomial powers = divisor.begin()->first;
    Coefficient coefficient = divisor.begin()->second;
    for (auto& factor : powers)
        factor.second = -factor.second;
    for (Precise& value : coefficient.values)
        value = 1 / value;
    coefficient.size = abs(coefficient.values[0]);
    return {{powers, coefficient}};
}

Laurent multipliedOut(NodeId id, const Node& node, const Laurent& a, const Laurent& b) {
    Laurent result;
    bool done = false;
    switch (node.op) {
    case Op::Constant: return std::isfinite(node.value) ? constantTerm(node.value) : powerOf(id, 1);
    case Op::Negate: done = addProduct(a, constantTerm(-1), result); break;
    case Op::Add:
    case Op::Subtract: done = addProduct(b, constantTerm(node.op == Op::Add ? 1 : -1), result = a); break;
    case Op::Multiply: done = addProduct(a, b, result); break;
    case Op::Square: done = addProduct(a, a, result); break;
    case Op::Divide: done = addProduct(a, reciprocal(node.operands[1], b), result); break;
    default: break;
    }
    dropZeros(result);
    return done ? result : powerOf(id, 1);
}

Term termOf(const Monomial& powers, const Coefficient& coefficient) {
    Precise doubt = 0;
    for (const Precise& value : coefficient.values)
        doubt = std::max<Precise>(doubt, abs(value - coefficient.values[0]));
    return {powers, coefficient.values[0].convert_to<double>(), doubt.convert_to<double>()};
}

int powerIn(const Monomial& powers, NodeId base) {
    const auto found = powers.find(base);
    return found == powers.end() ? 0 : found->second;
}

/// Puts `replacement` in the place of each positive power of `base`, unless that grows too large.
void substitute(Laurent& sum, NodeId base, const Laurent& replacement) {
    std::vector<Laurent> powers{powerOf(base, 0)};
    Laurent result;
    for (const auto& [monomial, coefficient] : sum) {
        const int power = std::max(0, powerIn(monomial, base));
        while (std::ssize(powers) <= power) {
            Laurent next;
            if (!addProduct(powers.back(), replacement, next))
                return;
            powers.push_back(std::move(next));
        }
        Monomial rest = monomial;
        multiplyBy(rest, {{base, -power}});
        if (!addProduct({{rest, coefficient}}, powers[static_cast<std::size_t>(power)], result))
            return;
    }
    dropZeros(result);
    sum = std::move(result);
}

/// The lowest power of each base among the terms that do not cancel.
Monomial commonFactor(const Laurent& sum) {
    std::optional<Monomial> common;
    for (const auto& [monomial, coefficient] : sum) {
        if (termOf(monomial, coefficient).cancels())
            continue;
        Monomial lowest = common.value_or(monomial);
        lowest.insert(monomial.begin(), monomial.end());
        for (auto& [base, power] : lowest)
            power = std::min(powerIn(common ? *common : monomial, base), powerIn(monomial, base));
        common = std::move(lowest);
    }
    return common.value_or(Monomial{});
}

/// Moves a power of `base` from the sum to the form's factor: an even one, if the base may change its sign.
void extract(Laurent& sum, NodeId base, int power, int sign, LocalForm& form) {
    power -= sign == 0 && power % 2 != 0 ? 1 : 0;
    const int flip = power % 2 != 0 ? sign : 1;
    Laurent rest;
    if (power == 0 || !addProduct(sum, {{{{base, -power}}, constantTerm(flip).begin()->second}}, rest))
        return;
    sum = std::move(rest);
    multiplyBy(form.factor, {{base, power}});
    form.sign *= flip;
}

} // namespace

struct Expansion::Sums {
    Laurent whole;
    /// Those that are sums themselves.
    std::map<NodeId, Laurent> divisors;
};

Expansion::Expansion(const Graph& graph, NodeId root, const Nodes& vanishing) {
    Sums sums;
    std::map<NodeId, Laurent> known;
    for (const NodeId id : graph.reachable({root})) {
        const Node node = graph[id];
        const NodeId second = node.operands[1];
        if (std::ranges::count(vanishing, id) == 0)
            known[id] = multipliedOut(id, node, known[node.operands[0]], known[second]);
        if (node.op == Op::Divide && known[second].size() > 1)
            sums.divisors[second] = known[second];
    }
    sums.whole = std::move(known[root]);
    sums_ = std::make_shared<const Sums>(std::move(sums));
}

LocalForm Expansion::about(const std::vector<Shift>& shifts, const std::function<int(NodeId)>& signOf) const {
    LocalForm form;
    Laurent sum = sums_->whole;
    const auto clear = [&](NodeId base) {
        if (const int power = powerIn(commonFactor(sum), base); power < 0)
            extract(sum, base, power, signOf(base), form);
    };
    // The outermost first, because a divisor may have divisors of its own.
    for (auto divisor = sums_->divisors.rbegin(); divisor != sums_->divisors.rend(); ++divisor) {
        clear(divisor->first);
        substitute(sum, divisor->first, divisor->second);
    }
    for (const auto& [base, power] : commonFactor(sum)) {
        if (power < 0 || std::ranges::count(shifts, base, &Shift::input) > 0)
            extract(sum, base, power, signOf(base), form);
    }
    for (const Shift& shift : shifts) {
        Laurent replacement = constantTerm(shift.centre);
        replacement.merge(powerOf(shift.offset, 1));
        substitute(sum, shift.input, replacement);
    }
    for (const auto& [base, power] : commonFactor(sum)) {
        if (std::ranges::count(shifts, base, &Shift::offset) > 0)
            extract(sum, base, power, signOf(base), form);
    }
    form.terms.reserve(sum.size());
    for (const auto& [monomial, coefficient] : sum)
        form.terms.push_back(termOf(monomial, coefficient));
    return form;
}

Expr productOf(Graph& graph, const Monomial& powers) {
    Expr product{&graph, Graph::one};
    for (const auto& [base, power] : powers)
        product = product * Expr{&graph, base}.with(Op::Power, product.number(power));
    return product;
}

} // namespace switchplane
