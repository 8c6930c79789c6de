#include "core/numeric/collocation_rule.h"

#include "core/numeric/root.h"

#include <numbers>
#include <utility>

namespace switchplane {
namespace {

/// Legendre's polynomials of the rule's degree and of one less, moved to [0, 1].
std::pair<double, double> legendrePair(double at) {
    const double x = 2 * at - 1;
    double lower = 1;
    double upper = x;
    for (std::size_t k = 1; k < collocationDegree; ++k) {
        const auto order = static_cast<double>(k);
        lower = std::exchange(upper, ((2 * order + 1) * x * upper - order * lower) / (order + 1));
    }
    return {upper, lower};
}

double zeroBetween(const std::function<double(double)>& f, double low, double high) {
    return narrowSignChange(f, {low, high}, f(low), f(high), 0).middle();
}

CollocationPoint collocationPointAt(double at, double weight) {
    return {at, weight, valueWeights(at), slopeWeights(at)};
}

/// What makes each of Lagrange's products 1 at its own node.
const NodeWeights& lagrangeFactors() {
    static const NodeWeights factors = [] {
        const NodeWeights& nodes = collocationNodes();
        NodeWeights result{};
        for (std::size_t i = 0; i < nodes.size(); ++i) {
            result[i] = 1;
            for (std::size_t k = 0; k < nodes.size(); ++k)
                result[i] /= k == i ? 1 : nodes[i] - nodes[k];
        }
        return result;
    }();
    return factors;
}

} // namespace

const NodeWeights& collocationNodes() {
    static const NodeWeights nodes = [] {
        NodeWeights result{};
        for (std::size_t i = 0; i < result.size(); ++i)
            result[i] = (1 - std::cos(std::numbers::pi * static_cast<double>(i) / collocationDegree)) / 2;
        return result;
    }();
    return nodes;
}

NodeWeights valueWeights(double at) {
    const NodeWeights& nodes = collocationNodes();
    NodeWeights weights = lagrangeFactors();
    double before = 1;
    double after = 1;
    for (std::size_t i = 0; i < nodes.size(); ++i) {
        weights[i] *= before;
        weights[collocationDegree - i] *= after;
        before *= at - nodes[i];
        after *= at - nodes[collocationDegree - i];
    }
    return weights;
}

NodeWeights slopeWeights(double at) {
    const NodeWeights& nodes = collocationNodes();
    NodeWeights weights{};
    for (std::size_t i = 0; i < nodes.size(); ++i) {
        double product = lagrangeFactors()[i];
        for (std::size_t k = 0; k < nodes.size(); ++k) {
            if (k == i)
                continue;
            weights[i] = weights[i] * (at - nodes[k]) + product;
            product *= at - nodes[k];
        }
    }
    return weights;
}

NodeWeights chebyshevWeights(std::size_t order) {
    const auto halvedAtEnds = [](std::size_t index) { return index % collocationDegree == 0 ? 0.5 : 1; };
    NodeWeights weights{};
    for (std::size_t i = 0; i < weights.size(); ++i) {
        const double angle =
            std::numbers::pi * static_cast<double>(order * (collocationDegree - i)) / collocationDegree;
        weights[i] = 2 * halvedAtEnds(order) * halvedAtEnds(i) * std::cos(angle) / collocationDegree;
    }
    return weights;
}

const CollocationRule& gaussRule() {
    static const CollocationRule rule = [] {
        CollocationRule points{};
        // One zero lies between each two of Chebyshev's extrema.
        for (std::size_t i = 0; i < points.size(); ++i) {
            const double at = zeroBetween([](double u) { return legendrePair(u).first; }, collocationNodes()[i],
                                          collocationNodes()[i + 1]);
            const double slope = collocationDegree * legendrePair(at).second;
            points[i] = collocationPointAt(at, 4 * at * (1 - at) / (slope * slope));
        }
        return points;
    }();
    return rule;
}

const CollocationRule& radauRule() {
    static const CollocationRule rule = [] {
        const auto difference = [](double u) { return legendrePair(u).first - legendrePair(u).second; };
        CollocationRule points{};
        // One zero lies between each two of Gauss's points, and the last is 1.
        for (std::size_t i = 0; i < points.size(); ++i) {
            const double at =
                i + 1 == points.size() ? 1 : zeroBetween(difference, gaussRule()[i].at, gaussRule()[i + 1].at);
            const double slope = collocationDegree * legendrePair(at).second;
            points[i] = collocationPointAt(at, at / (slope * slope));
        }
        return points;
    }();
    return rule;
}

} // namespace switchplane
