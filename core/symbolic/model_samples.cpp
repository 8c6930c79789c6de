// Values of rational functions in floating point: at the present parameters, and at scattered ones.
#include "core/symbolic/model_algebra.h"

#include <random>

namespace switchplane {
namespace {

constexpr std::size_t sampleCount = 200;

/// Scattered over four decades, so that a sign which is not fixed is likely to be seen to change.
Vector scattered(double present, int sign, SymbolId seed) {
    constexpr double decades = 4;
    // Most conditions on variables are asked where they are positive.
    constexpr double shareNegative = 0.2;
    std::mt19937 random(static_cast<unsigned>(seed));
    const auto share = [&] { return static_cast<double>(random()) / std::mt19937::max(); };
    const double size = std::abs(present) > 0 ? std::abs(present) : 1;
    Vector column{present};
    while (column.size() < sampleCount) {
        const double direction = sign != 0 ? sign : share() < shareNegative ? -1 : 1;
        column.push_back(direction * size * std::pow(10, decades * (share() - 0.5)));
    }
    return column;
}

} // namespace

const Vector& ModelAlgebra::columnOf(SymbolId id) {
    if (const auto known = columns_.find(id); known != columns_.end())
        return known->second;
    const AlgebraSymbol& own = symbols_[id];
    Vector column;
    if (own.kind == AlgebraSymbol::Kind::Function) {
        column = samples(own.operands.front());
        std::ranges::transform(column, samples(own.operands.back()), column.begin(),
                               [&](double a, double b) { return compute(own.op, a, b, 0); });
    } else if (own.kind == AlgebraSymbol::Kind::Named && !own.operands.empty()) {
        column = samples(own.operands.front());
    } else {
        const bool isParameter = own.kind == AlgebraSymbol::Kind::Input && id >= model_.firstParameterInput();
        column = scattered(isParameter ? parameters_[id - model_.firstParameterInput()] : NAN, own.sign, id);
    }
    return columns_[id] = std::move(column);
}

Vector ModelAlgebra::valuesOf(const Rational& value, std::size_t count) {
    const auto polynomial = [&](const Rational& side) {
        Vector sum(count);
        for (const Monomial& monomial : side.monomials()) {
            Vector term(count, monomial.coefficient);
            for (const auto& [id, exponent] : monomial.powers) {
                const double* const column = columnOf(id).data();
                for (int k = 0; k < exponent; ++k)
                    std::transform(term.data(), term.data() + count, column, term.data(), std::multiplies());
            }
            std::transform(sum.data(), sum.data() + count, term.data(), sum.data(), std::plus());
        }
        return sum;
    };
    Vector values = polynomial(value.numerator());
    std::ranges::transform(values, polynomial(value.denominator()), values.begin(), std::divides());
    return values;
}

double ModelAlgebra::presentValue(const Rational& value) {
    return valuesOf(value, 1).front();
}

Vector ModelAlgebra::samples(const Rational& value) {
    // Floating point is far quicker than exact arithmetic.
    constexpr std::size_t workOfTerm = 20;
    ring_.spend(static_cast<double>(value.size() * workOfTerm));
    return valuesOf(value, sampleCount);
}

} // namespace switchplane
