// The published theorems, over random parameters. Every expected value is the papers' closed form.
#include "core/model/commentary.h"
#include "tests/core/support.h"

namespace switchplane {
namespace {

struct Prediction {
    Equilibrium::Kind kind;
    Vector state;
    std::string source;
};

/// The view holds the invariant region, so every attractor lies in it.
Box viewFor(double bound) {
    return {{0, 1.1 * bound}, {0, 1.1 * bound}};
}

Vector anyStart(const Case& model) {
    return {model.view[0].at(anyIn(0.02, 1)), model.view[1].at(anyIn(0.02, 1))};
}

Equilibrium checkAttractor(const Case& model, const Prediction& prediction) {
    std::vector<Equilibrium> attractors = model.equilibria();
    std::erase_if(attractors, [](const Equilibrium& point) {
        return point.kind == Equilibrium::Kind::Virtual || point.stability != Stability::Stable;
    });
    RC_ASSERT(attractors.size() == 1U);
    RC_ASSERT(attractors[0].kind == prediction.kind);
    RC_ASSERT(!attractors[0].name.empty());
    RC_ASSERT(scaledDistance(attractors[0].state, prediction.state, model.system.scale()) < 1e-9);
    const Orbit orbit = model.orbit(anyStart(model), 20'000, 1e-8);
    RC_ASSERT(orbit.ending == Ending::ReachedTime);
    RC_ASSERT(scaledDistance(orbit.endState, prediction.state, model.system.scale()) < 1e-5);
    const Claim* const regime = commentOn(*model.model, model.parameters).regime;
    RC_ASSERT(regime != nullptr);
    RC_ASSERT(regime->source.starts_with(prediction.source));
    RC_TAG(attractors[0].name);
    return attractors[0];
}

void checkPositiveAndBounded(const Case& model, double bound) {
    const Vector start = anyStart(model);
    const Path path = model.orbit(start, 100, 1e-8).path;
    RC_ASSERT(path.time(path.size() - 1) == 100);
    for (std::size_t i = 0; i < path.size(); ++i) {
        RC_ASSERT(path.row(i)[0] > 0);
        RC_ASSERT(path.row(i)[1] > 0);
        RC_ASSERT(path.row(i)[0] + path.row(i)[1] <= std::max(bound, start[0] + start[1]) * (1 + 1e-7));
    }
}

struct Threshold {
    double a = anyIn(2, 15), beta = anyIn(0.02, 0.15), eta1 = anyIn(0.15, 0.6), eta2 = anyIn(0.3, 1.2);
    double p = eta1 * anyIn(0.1, 0.8);
    double i1 = a / eta2 - (eta1 - p) / beta, i2 = a / eta2 - eta1 / beta;
    double sigma = std::max(0.3, Interval{i2, i1}.at(anyIn(-1, 2)));
    double bound = a / std::min(eta1 - p, eta2);
    Case model{"threshold",
               {{"A", a}, {"beta", beta}, {"eta1", eta1}, {"eta2", eta2}, {"p", p}, {"sigma", sigma}},
               viewFor(std::max(bound, sigma))};
};

struct Ratio {
    double a = anyIn(2, 20), beta = anyIn(0.02, 0.15), eta2 = anyIn(0.4, 1.2), eta1 = eta2 * anyIn(0.2, 0.9);
    double v = anyIn(0.1, 1.2), k = anyIn(0.1, 1.5);
    double bound = a / eta1;
    Case model{"ratio", {{"A", a}, {"beta", beta}, {"eta1", eta1}, {"eta2", eta2}, {"v", v}, {"k", k}}, viewFor(bound)};
};

RC_GTEST_PROP(ThresholdModel, HasTheAttractorThatTheTheoremsPredict, ()) {
    const Threshold m;
    RC_PRE(std::min({std::abs(m.i1), std::abs(m.sigma - m.i1), std::abs(m.sigma - m.i2)}) > 0.05);
    const double s = m.eta2 / m.beta;
    if (m.i1 < 0) {
        checkAttractor(m.model, {Equilibrium::Kind::Real, {m.a / (m.eta1 - m.p), 0}, ""});
    } else if (m.sigma > m.i1) {
        checkAttractor(m.model, {Equilibrium::Kind::Real, {s, m.i1}, "Theorem 4.1"});
    } else if (m.sigma < m.i2) {
        checkAttractor(m.model, {Equilibrium::Kind::Real, {s, m.i2}, "Theorem 4.3"});
    } else {
        const Equilibrium focus =
            checkAttractor(m.model, {Equilibrium::Kind::PseudoFocus, {s, m.sigma}, "Theorem 4.2"});
        RC_ASSERT(std::abs(focus.controls[0] - (m.beta * m.sigma * s + m.eta1 * s - m.a) / (m.p * s)) < 1e-9);
    }
}

RC_GTEST_PROP(ThresholdModel, StaysPositiveAndBounded, ()) {
    const Threshold m;
    checkPositiveAndBounded(m.model, m.bound);
}

RC_GTEST_PROP(ThresholdModel, NeverRaisesItsLyapunovFunction, ()) {
    const Threshold m;
    RC_PRE(m.i1 > 0.05);
    const double s = m.eta2 / m.beta;
    const double attractor = std::clamp(m.sigma, m.i2, m.i1);
    const auto integral = [&](double u) { return u - m.sigma - (u < m.sigma ? m.i1 : m.i2) * std::log(u / m.sigma); };
    Graph graph;
    const Nodes bound = m.model.model->bind({commentOn(*m.model.model, m.model.parameters).lyapunov->function},
                                            m.model.parameters, graph);
    const Tape shipped(graph, bound);
    const Path path = m.model.orbit(anyStart(m.model), 60).path;
    double before = HUGE_VAL;
    for (std::size_t i = 0; i < path.size(); ++i) {
        const auto point = path.row(i);
        const double value = std::pow(point[0] - s, 2) / 2 + s * (integral(point[1]) - integral(attractor));
        RC_ASSERT(value <= before + 1e-8 * (1 + value));
        RC_ASSERT(std::abs(shipped.value(point) - value) < 1e-9 * (1 + value));
        before = value;
    }
}

RC_GTEST_PROP(RatioModel, HasTheAttractorThatTheTheoremsPredict, ()) {
    const Ratio m;
    const double r1 = m.a * m.beta / (m.eta1 * m.eta2);
    const double c1 = m.a * m.beta - m.eta2 * (m.eta1 + m.k * m.eta2);
    const double c2 = m.a * m.beta - (m.eta2 + m.v) * (m.eta1 + m.k * m.eta2);
    RC_PRE(std::min({std::abs(r1 - 1), std::abs(c1), std::abs(c2)}) > 0.01);
    const auto endemic = [&](double s) { return Vector{s, (m.a - m.eta1 * s) / m.eta2}; };
    if (r1 < 1)
        checkAttractor(m.model, {Equilibrium::Kind::Real, {m.a / m.eta1, 0}, "Theorem 4.1"});
    else if (c1 < 0)
        checkAttractor(m.model, {Equilibrium::Kind::Real, endemic(m.eta2 / m.beta), "Theorem 4.2"});
    else if (c2 < 0)
        checkAttractor(m.model, {Equilibrium::Kind::Pseudo, endemic(m.a / (m.eta1 + m.k * m.eta2)), "Theorem 4.3"});
    else
        checkAttractor(m.model, {Equilibrium::Kind::Real, endemic((m.eta2 + m.v) / m.beta), "Theorem 4.4"});
}

RC_GTEST_PROP(RatioModel, StaysPositiveAndBounded, ()) {
    const Ratio m;
    checkPositiveAndBounded(m.model, m.bound);
}

RC_GTEST_PROP(RoguingModels, NameEveryPointThatTheEngineFinds, ()) {
    const Case model(*rc::gen::element<std::string>("roguing", "roguing-proportional"), {{"ET", anyIn(0.5, 15.5)}});
    const Survey found = model.points();
    RC_ASSERT(found.tangencies.size() == 2U);
    RC_ASSERT(std::abs(found.tangencies[0].state[0] - 8) + std::abs(found.tangencies[1].state[0] - 18) < 1e-9);
    const bool claimsPseudo =
        commentOn(*model.model, model.parameters).regime->caption.find("pseudo") != std::string::npos;
    RC_ASSERT(claimsPseudo ==
              (std::ranges::count(found.equilibria.list, Equilibrium::Kind::Pseudo, &Equilibrium::kind) == 1));
    for (const Equilibrium& point : found.equilibria.list)
        RC_ASSERT(!point.name.empty());
}

} // namespace
} // namespace switchplane
