// Gives a tape's 0/0 its limit, by L'Hôpital's rule: the tape is run on Taylor series along rays from the point.
// The recurrences are those of Griewank and Walther, Evaluating Derivatives, chapter 13.
#include "core/expr/tape.h"

#include <numbers>

namespace switchplane {
namespace {

/// Each zero that cancels in a quotient costs one term. A term that is not known is NaN.
constexpr std::size_t seriesLength = 10;
using Series = std::array<double, seriesLength>;

Series onlyValue(double value) {
    Series result;
    result.fill(NAN);
    result[0] = value;
    return result;
}

std::size_t leadingZeros(const Series& a) {
    return static_cast<std::size_t>(std::ranges::find_if(a, [](double term) { return term != 0; }) - a.begin());
}

Series withoutFirst(Series a, std::size_t count) {
    std::fill(std::shift_left(a.begin(), a.end(), static_cast<std::ptrdiff_t>(count)), a.end(), NAN);
    return a;
}

/// Positive just beyond the point.
bool leadsPositive(const Series& a) {
    return withoutFirst(a, leadingZeros(a))[0] > 0;
}

Series seriesSum(Series a, const Series& b, double sign) {
    // What is left of terms that cancel is rounding, and would hide a zero.
    constexpr double rounding = 1e-14;
    for (std::size_t k = 0; k < seriesLength; ++k) {
        const double sum = a[k] + sign * b[k];
        a[k] = std::abs(sum) < rounding * std::abs(a[k]) ? 0 : sum;
    }
    return a;
}

Series seriesProduct(const Series& a, const Series& b) {
    Series result{};
    for (std::size_t k = 0; k < seriesLength; ++k) {
        for (std::size_t j = 0; j <= k; ++j)
            result[k] += a[j] * b[k - j];
    }
    return result;
}

Series seriesQuotient(const Series& a, const Series& b) {
    const std::size_t common = std::min(leadingZeros(a), leadingZeros(b));
    const Series divisor = withoutFirst(b, common);
    Series result = withoutFirst(a, common);
    for (std::size_t k = 0; k < seriesLength; ++k) {
        for (std::size_t j = 1; j <= k; ++j)
            result[k] -= divisor[j] * result[k - j];
        result[k] /= divisor[0];
    }
    return result;
}

/// f(a), given the derivative of f of each order at the value of a.
Series composed(Series a, const std::function<double(double)>& derivativeOfOrder) {
    a[0] = 0;
    Series result{derivativeOfOrder(0)};
    Series power{1};
    for (std::size_t order = 1; order < seriesLength; ++order) {
        power = seriesProduct(power, a);
        const auto real = static_cast<double>(order);
        const double coefficient = derivativeOfOrder(real) / std::tgamma(real + 1);
        for (std::size_t k = order; k < seriesLength; ++k)
            result[k] += coefficient * power[k];
    }
    return result;
}

/// f(a), given its value and f′(a).
Series integrated(double value, const Series& slope, const Series& a) {
    Series result{value};
    for (std::size_t k = 1; k < seriesLength; ++k) {
        for (std::size_t j = 1; j <= k; ++j)
            result[k] += static_cast<double>(j) * a[j] * slope[k - j] / static_cast<double>(k);
    }
    return result;
}

Series seriesPower(const Series& a, double exponent) {
    const std::size_t zeros = leadingZeros(a);
    const double shift = static_cast<double>(zeros) * exponent;
    if (shift < 0 || shift != std::round(shift) || shift >= seriesLength)
        return onlyValue(std::pow(a[0], exponent));
    const Series rest = withoutFirst(a, zeros);
    Series result = composed(rest, [&](double order) {
        double factor = 1;
        for (int k = 0; k < static_cast<int>(order); ++k)
            factor *= exponent - k;
        return factor * std::pow(rest[0], exponent - order);
    });
    std::fill(result.begin(), std::shift_right(result.begin(), result.end(), static_cast<std::ptrdiff_t>(shift)), 0);
    return result;
}

Series computeSeries(Op op, const Series& a, const Series& b, const Series& c) {
    const double x = a[0];
    const double value = compute(op, x, b[0], c[0]);
    const auto cycle = [&](const std::array<double, 4>& derivatives) {
        return composed(a, [&](double order) { return derivatives.at(static_cast<std::size_t>(order) % 4); });
    };
    const auto oneAndSquare = [&](double sign) { return seriesSum({1}, seriesProduct(a, a), sign); };
    switch (op) {
    case Op::Negate: return seriesSum({}, a, -1);
    case Op::Add: return seriesSum(a, b, 1);
    case Op::Subtract: return seriesSum(a, b, -1);
    case Op::Square: return seriesProduct(a, a);
    case Op::Multiply: return seriesProduct(a, b);
    case Op::Divide: return seriesQuotient(a, b);
    case Op::Sqrt: return seriesPower(a, 0.5);
    case Op::Power: return b == Series{b[0]} ? seriesPower(a, b[0]) : onlyValue(value);
    case Op::Exp: return cycle({value, value, value, value});
    case Op::Sin: return cycle({value, std::cos(x), -value, -std::cos(x)});
    case Op::Cos: return cycle({value, -std::sin(x), -value, std::sin(x)});
    case Op::Sinh: return cycle({value, std::cosh(x), value, std::cosh(x)});
    case Op::Cosh: return cycle({value, std::sinh(x), value, std::sinh(x)});
    case Op::Tan: return seriesQuotient(computeSeries(Op::Sin, a, b, c), computeSeries(Op::Cos, a, b, c));
    case Op::Tanh: return integrated(value, seriesPower(computeSeries(Op::Cosh, a, b, c), -2), a);
    case Op::Ln: return integrated(value, seriesQuotient({1}, a), a);
    case Op::Atan: return integrated(value, seriesQuotient({1}, oneAndSquare(1)), a);
    case Op::Asin: return integrated(value, seriesPower(oneAndSquare(-1), -0.5), a);
    case Op::Exprel: return composed(a, [&](double order) { return exprel(x, b[0] + order); });
    case Op::Abs: return seriesSum({}, a, leadsPositive(a) ? 1 : -1);
    case Op::Min: return leadsPositive(seriesSum(a, b, -1)) ? b : a;
    case Op::Max: return leadsPositive(seriesSum(a, b, -1)) ? a : b;
    case Op::Positive:
    case Op::NonNegative: return {value};
    case Op::Select: return x != 0 ? b : c;
    default: return onlyValue(value);
    }
}

/// Along the first ray every input rises, along the second it falls, and the third has other, mixed slopes.
double slopeOnRay(int ray, std::size_t input) {
    const double spread = std::fmod(static_cast<double>(input + 1) * std::numbers::phi, 1.0);
    if (ray < 2)
        return (ray == 0 ? 1 : -1) * (1 + spread);
    return (input % 2 == 0 ? 1 : -1) * (std::numbers::e - 2 * spread * spread);
}

} // namespace

void Tape::takeLimits(const double* registers, std::span<double> out) const {
    constexpr int rayCount = 3;
    constexpr double agreement = 1e-9;
    const auto isZeroOverZero = [&](const Instruction& step) {
        return step.op == Op::Divide && registers[step.operands[0]] == 0 && registers[step.operands[1]] == 0;
    };
    if (std::ranges::none_of(code_, isZeroOverZero))
        return;
    Vector limits(out.size());
    std::vector<Series> series;
    series.reserve(registerCount());
    for (int ray = 0; ray < rayCount; ++ray) {
        series.clear();
        for (const std::size_t input : inputs_)
            series.push_back({registers[series.size()], slopeOnRay(ray, input)});
        for (const double constant : constants_)
            series.push_back({constant});
        for (const auto& [op, operands] : code_)
            series.push_back(computeSeries(op, series[operands[0]], series[operands[1]], series[operands[2]]));
        for (std::size_t i = 0; i < out.size(); ++i) {
            const double limit = series[outputs_[i]][0];
            if (ray == 0)
                limits[i] = limit;
            else if (!(std::abs(limit - limits[i]) <= agreement * std::abs(limit)) || std::isinf(limit))
                limits[i] = NAN;
        }
    }
    for (std::size_t i = 0; i < out.size(); ++i)
        out[i] = std::isnan(out[i]) ? limits[i] : out[i];
}

} // namespace switchplane
