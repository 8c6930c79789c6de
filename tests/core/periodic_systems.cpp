#include "core/numeric/arnoldi.h"
#include "core/numeric/collocation_rule.h"
#include "core/numeric/cyclic_system.h"
#include "tests/core/bare.h"

namespace switchplane {
namespace {

double integralOfPower(const CollocationRule& rule, int power) {
    double sum = 0;
    for (const CollocationPoint& point : rule)
        sum += point.weight * std::pow(point.at, power);
    return sum;
}

TEST(CollocationRules, HaveTheOrdersOfGaussAndRadau) {
    for (int power = 0; power <= 10; ++power) {
        EXPECT_NEAR(integralOfPower(gaussRule(), power + 1), 1.0 / (power + 2), 1e-14);
        EXPECT_NEAR(integralOfPower(radauRule(), power), 1.0 / (power + 1), 1e-14);
    }
}

RC_GTEST_PROP(CollocationRules, InterpolateAChebyshevPolynomial, ()) {
    const auto order = *rc::gen::inRange<std::size_t>(0, collocationDegree + 1);
    const auto k = static_cast<double>(order);
    const double angle = anyIn(0.1, 3);
    const double at = (1 + std::cos(angle)) / 2;
    const auto apply = [&](const NodeWeights& weights) {
        double sum = 0;
        for (std::size_t i = 0; i < weights.size(); ++i)
            sum += weights[i] * std::cos(k * std::acos(2 * collocationNodes()[i] - 1));
        return sum;
    };
    RC_ASSERT(std::abs(apply(valueWeights(at)) - std::cos(k * angle)) < 1e-12);
    RC_ASSERT(std::abs(apply(slopeWeights(at)) - 2 * k * std::sin(k * angle) / std::sin(angle)) < 1e-10);
    RC_ASSERT(std::abs(apply(chebyshevWeights(order)) - 1) < 1e-12);
}

RC_GTEST_PROP(CyclicSystems, HaveTheSolutionOfTheDenseOne, ()) {
    const auto count = *rc::gen::inRange<std::size_t>(2, 6);
    const auto overlap = *rc::gen::inRange<std::size_t>(1, 4);
    const auto border = *rc::gen::inRange<std::size_t>(1, 4);
    const std::size_t rows = overlap * *rc::gen::inRange<std::size_t>(1, 4);
    const std::size_t ring = count * rows;
    CyclicSystem system(count, rows, overlap, border);
    Matrix dense(system.size(), system.size());
    const Vector entries = irregularVector(dense.values.size() + *rc::gen::inRange<std::size_t>(0, 1000));
    auto entry = entries.rbegin();
    for (std::size_t row = 0; row < ring; ++row) {
        for (std::size_t k = 0; k < rows + overlap + border; ++k) {
            const std::size_t column = k < rows + overlap ? (row - row % rows + k) % ring : ring + k - rows - overlap;
            dense(row, column) += system.blockRow(row)[k] = *entry++;
        }
    }
    for (std::size_t row = ring; row < dense.rows; ++row) {
        for (std::size_t column = 0; column < dense.columns; ++column)
            system.add(row, column, dense(row, column) = *entry++);
    }
    if (*rc::gen::arbitrary<bool>()) {
        system.add(0, ring - 1, 0.5);
        dense(0, ring - 1) += 0.5;
    }
    const Vector right(dense.rows, 1);
    const Vector wanted = solved(dense, right);
    const double size = scaledDistance(wanted, Vector(dense.rows), right);
    RC_ASSERT(scaledDistance(system.solve({right}).value_or(std::vector(1, Vector(dense.rows))).front(), wanted,
                             right) < 1e-9 * size * size);
}

TEST(RitzValues, AreTheLargestEigenvaluesButTheKnownOne) {
    // Upper triangular, so the diagonal holds the eigenvalues: 1, −2, and then 2⁻ᵏ.
    const auto map = [](const Vector& x) {
        Vector image(x.size());
        for (std::size_t k = 0; k < x.size(); ++k)
            image[k] = (k == 1 ? -2 : std::ldexp(1, -static_cast<int>(k))) * x[k] + (k < 3 ? x[k + 1] : 0);
        return image;
    };
    Vector known(200);
    known[0] = 3;
    const auto values = ritzValues(map, known, 20);
    EXPECT_NEAR(values.front().real(), 0.25, 1e-10);
    EXPECT_NEAR(values.back().real(), -2, 1e-10);
}

} // namespace
} // namespace switchplane
