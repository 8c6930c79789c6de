// The search, on bare equations. What it finds is compared with the published function, and sampled apart from the
// prover.
#include "core/analysis/lyapunov_search/dulac_search.h"
#include "core/model/reader.h"
#include "core/numeric/spread_point.h"
#include "core/study/common/lyapunov_section.h"
#include "tests/core/bare.h"

namespace switchplane {
namespace {

const std::string volterraTerm = "G(u, c) = u - c - c*ln(u/c)\n";
const std::string sirEquations = "S' = A - beta*S*I - mu*S\nI' = beta*S*I - (mu + g)*I\n";
const std::string seirEquations =
    "S' = A - beta*S*I - mu*S\nE' = beta*S*I - (mu + k)*E\nI' = k*E - (mu + g)*I\nR' = g*I - mu*R\n";
const std::string seirEndemic = "S1 = (mu + k)*(mu + g)/(k*beta)\nE1 = (A - mu*S1)/(mu + k)\nI1 = k*E1/(mu + g)\n";
const std::string bareThreshold = "S' = A - beta*S*I - eta1*S + if(I < sigma, p*S, 0)\nI' = beta*S*I - eta2*I\n"
                                  "A = 8, beta = 0.05, eta1 = 0.3, eta2 = 0.8, p = 0.1\n";

class Searched {
public:
    explicit Searched(const std::string& text) : bare_(text), found(findFunctions(*bare_.model, bare_.settings)) {}

    [[nodiscard]] const Model& model() const { return *bare_.model; }

    /// Whether V is a positive multiple of this function, after every parameter has been moved by up to `nudge` of
    /// itself. `definitions` may be used in it.
    [[nodiscard]] testing::AssertionResult is(const std::string& published, const std::string& definitions = "",
                                              double nudge = 0.01) const {
        if (!found.lyapunov)
            return testing::AssertionFailure() << found.reason;
        const Tape values = tapeOf(volterraTerm + definitions, {found.lyapunov->function, published}, nudge);
        const Vector first = values.values(pointAt(spreadPoint(found.box, 1)));
        for (std::size_t k = 2; k < 50; ++k) {
            const Vector here = values.values(pointAt(spreadPoint(found.box, k)));
            if (!(first[0] / first[1] > 0) || !agree(here[0] / here[1], first[0] / first[1], 1e-6))
                return testing::AssertionFailure() << found.lyapunov->function;
        }
        return testing::AssertionSuccess();
    }

    /// By central differences: V does not rise and is not negative, and the formulas for V′ give its rate.
    [[nodiscard]] testing::AssertionResult survivesSampling() const {
        if (!found.lyapunov)
            return testing::AssertionFailure() << found.reason;
        const CandidateFormulas& formulas = *found.lyapunov;
        std::string constants;
        for (const auto* list : {&formulas.stars, &formulas.weights}) {
            for (const CandidateFormulas::Constant& each : *list)
                constants += each.formula.empty() ? fmt::format("{} = 0 + {}\n", each.name, each.value)
                                                  : fmt::format("{} = 0 + {}\n", each.name, each.formula);
        }
        std::string claimed = "0/0";
        for (const CandidateFormulas::Rate& rate : formulas.rates)
            claimed = rate.formula.empty()     ? claimed
                      : rate.condition.empty() ? rate.formula
                                               : fmt::format("if({}, {}, {})", rate.condition, rate.formula, claimed);
        const Tape values = tapeOf(constants, {formulas.function, formulas.named, claimed}, 0);
        for (std::size_t k = 1; k < 300; ++k) {
            const Vector point = pointAt(spreadPoint(found.box, k));
            const Vector here = values.values(point);
            const auto [rate, size] = differencedRate(values, point);
            if (!(rate <= 1e-5 * size) || !(here[0] >= 0) || !agree(here[1], here[0], 1e-6) ||
                std::abs(here[2] - rate) > 1e-5 * size)
                return testing::AssertionFailure() << formulas.function << " at sample " << k;
        }
        return testing::AssertionSuccess();
    }

    [[nodiscard]] std::vector<std::string> rates() const {
        std::vector<std::string> texts;
        for (const CandidateFormulas::Rate& rate : found.lyapunov.value_or(CandidateFormulas{}).rates)
            texts.push_back(rate.isEvident ? rate.formula : "not evident");
        return texts;
    }

private:
    [[nodiscard]] Tape tapeOf(const std::string& definitions, const std::vector<std::string>& texts,
                              double nudge) const {
        std::string source = bare_.model->source + "\n" + definitions;
        for (std::size_t k = 0; k < texts.size(); ++k)
            source += fmt::format("output sampled{} = {}\n", k, texts[k]);
        const ModelPtr model = readModel(source, "test.eqs");
        Vector parameters = bare_.settings.parameters;
        for (std::size_t k = 0; k < parameters.size(); ++k)
            parameters[k] *= 1 + nudge * std::sin(static_cast<double>(k + 1));
        Nodes outputs;
        for (const Output& output : model->outputs)
            outputs.push_back(output.value);
        Graph graph;
        outputs = model->bind(outputs, parameters, graph);
        return {graph, outputs};
    }

    /// Of the first output, with the size of its terms.
    [[nodiscard]] std::pair<double, double> differencedRate(const Tape& values, const Vector& point) const {
        Graph graph;
        const Nodes rates = bare_.model->bind(bare_.model->rates, bare_.settings.parameters, graph);
        const Vector field = Tape(graph, rates).values(point);
        std::pair<double, double> sums;
        for (std::size_t i = 0; i < field.size(); ++i) {
            Vector ahead = point;
            Vector behind = point;
            ahead[i] *= 1 + 1e-5;
            behind[i] *= 1 - 1e-5;
            const double term = (values.value(ahead) - values.value(behind)) / (ahead[i] - behind[i]) * field[i];
            sums = {sums.first + term, sums.second + std::abs(term)};
        }
        return sums;
    }

    Bare bare_;

public:
    FoundFunctions found;
};

TEST(Finder, RediscoversLengAndChensFunctionInAllThreeRegimes) {
    for (const int sigma : {8, 5, 3}) {
        const Searched threshold(bareThreshold + fmt::format("sigma = {}\n", sigma));
        EXPECT_TRUE(threshold.is("(S - eta2/beta)^2/2 + eta2/beta*(W(I) - W(min(I1, max(I2, sigma))))",
                                 "I1 = A/eta2 - (eta1 - p)/beta\nI2 = A/eta2 - eta1/beta\n"
                                 "W(u) = u - sigma - if(u < sigma, I1, I2)*ln(u/sigma)\n"));
        EXPECT_TRUE(threshold.survivesSampling());
        EXPECT_THAT(threshold.rates(), testing::UnorderedElementsAre("-(eta1 + beta*I)*(S - Sstar)^2",
                                                                     "-(eta1 + beta*I - p)*(S - Sstar)^2"));
        EXPECT_EQ(threshold.found.dulac, "1/(S*I)");
    }
}

TEST(Finder, RediscoversFanAndLiusThreeFunctions) {
    const std::string equations =
        "Sx' = r*Sx*(1 - Sx - Ix) - beta1*Sx*Ix - k*Sx*Sy\nIx' = beta1*Sx*Ix - k*Ix*Sy - d0*Ix\n"
        "Sy' = theta*k*Sx*Sy + (rho*theta - beta2)*k*Ix*Sy - d1*Sy\nIy' = (theta - rho*theta + beta2)*k*Ix*Sy - d2*Iy\n"
        "r = 1, beta1 = 1, k = 1, theta = 0.6, rho = 0.5, d2 = 0.3\n";
    const std::string weights = "a = (r + beta1)/beta1\nm = rho*theta - beta2\n"
                                "c = (beta1*theta*(1 - rho) + theta*r + beta1*beta2)/(beta1*theta*(theta - m))\n";
    for (const auto& [values, function] : std::map<std::string, std::string>{
             {"d0 = 1.1, d1 = 0.7, beta2 = 0.4", "G(Sx, 1) + a*Ix + Sy/theta + c*Iy"},
             {"d0 = 0.2, d1 = 0.65, beta2 = 0.4",
              "G(Sx, d0/beta1) + a*G(Ix, r*(beta1 - d0)/(beta1*(beta1 + r))) + Sy/theta + c*Iy"},
             {"d0 = 0.6, d1 = 0.24, beta2 = 0.1",
              "G(Sx, d1/(theta*k)) + a*Ix + G(Sy, r*(theta*k - d1)/(theta*k^2))/theta + c*Iy"}}) {
        const Searched model(equations + values);
        EXPECT_TRUE(model.is(function, weights)) << values;
        EXPECT_TRUE(model.survivesSampling()) << values;
    }
}

TEST(Finder, GivesTheUsualFunctionsWithEvidentRates) {
    struct Usual {
        std::string equations;
        std::string function;
        std::string definitions{};
    };
    const std::string virus = "x' = s - d*x - beta*x*v\ny' = beta*x*v - a*y\nv' = k*y - u*v\n"
                              "s = 1e4, d = 0.01, a = 0.7, k = 2100, u = 23\n";
    for (const Usual& usual : std::vector<Usual>{
             {sirEquations + "A = 11, mu = 0.13, g = 0.27, beta = 0.003", "G(S, A/mu) + I"},
             {sirEquations + "R' = g*I - mu*R\nA = 39, mu = 3.9e-5, g = 0.14, beta = 5e-7",
              "G(S, (mu + g)/beta) + G(I, A/(mu + g) - mu/beta)"},
             {"S' = A - beta*S*I/(1 + a*I) - mu*S\nI' = beta*S*I/(1 + a*I) - g*I\nA = 11, mu = 0.1, g = 0.4, a = 0.2, "
              "beta = 0.02",
              "G(S, (A - g*I1)/mu) + G(I, I1)", "I1 = (A*beta - mu*g)/(g*(beta + mu*a))\n"},
             {seirEquations + "A = 10, mu = 0.1, k = 0.3, g = 0.2, beta = 0.003", "G(S, A/mu) + E + (mu + k)/k*I"},
             {virus + "beta = 2.4e-8", "G(x, x1) + G(y, y1) + a/k*G(v, k*y1/u)",
              "x1 = a*u/(k*beta)\ny1 = (s - d*x1)/a\n"},
             {virus + "beta = 2.4e-9", "G(x, s/d) + y + a/k*v"},
             {"S' = D*(S0 - S) - m*S*x/(Y*(a + S))\nx' = m*S*x/(a + S) - D*x\nS0 = 10, m = 1.2, a = 2.3, Y = 0.45, "
              "D = 0.35",
              "G(S, S1) + m/(Y*(m - D))*G(x, Y*(S0 - S1))", "S1 = a*D/(m - D)\n"},
             {"x' = a*x - b*x*y\ny' = c*x*y - d*y\na = 1.1, b = 0.4, c = 0.13, d = 0.37", "c*G(x, d/c) + b*G(y, a/b)"},
             {"x' = x*(1 - x - a*y)\ny' = r*y*(1 - y - b*x)\na = 0.6, b = 0.5, r = 0.7",
              "r*b*G(x, (1 - a)/(1 - a*b)) + a*G(y, (1 - b)/(1 - a*b))"},
             {"S' = A - beta*S*I - mu*S + d*R\nI' = beta*S*I - (mu + g)*I\nR' = g*I - (mu + d)*R\n"
              "A = 11, mu = 0.13, g = 0.27, d = 0.21, beta = 0.003",
              "(S + I + R - A/mu)^2/2 + 2*mu/beta*I + mu/g*R^2"},
             {"x' = y\ny' = -g/L*sin(x) - c*y\ng = 9.81, L = 2, c = 0.3", "y^2/2 + g/L*(1 - cos(x))"},
             {"x' = y\ny' = -a*x - b*x^3 - c*y\na = 1.5, b = 0.7, c = 0.3", "y^2/2 + a*x^2/2 + b*x^4/4"},
             {"x' = y\ny' = -k*sign(x) - c*y\nk = 2, c = 0.3", "y^2/2 + k*abs(x)"},
             {"x' = u\nu' = -k*x + h*(y - x) - c*u\ny' = v\nv' = -h*(y - x) - d*v\nk = 2, h = 0.7, c = 0.3, d = 0.1",
              "u^2 + v^2 + k*x^2 + h*(x - y)^2"}}) {
        const Searched model(usual.equations);
        EXPECT_TRUE(model.is(usual.function, usual.definitions)) << usual.equations;
        EXPECT_TRUE(model.survivesSampling()) << usual.equations;
        EXPECT_THAT(model.rates(),
                    testing::AllOf(testing::Not(IsEmpty()), testing::Not(testing::Contains("not evident"))))
            << usual.equations;
    }
}

TEST(Finder, FindsSeirsFunctionAtAnyMagnitude) {
    checkOnCases(12, [] {
        const auto anyPower = [](double low, double high) { return std::pow(10, anyIn(low, high)); };
        const double population = anyPower(0, 9);
        const double g = anyPower(-6, 1);
        const double k = g * anyPower(-1, 1);
        const double mu = g * anyPower(-4, 0);
        const double beta = (1 + anyPower(-2, 1)) * (mu + k) * (mu + g) / (k * population);
        const Searched seir(seirEquations +
                            fmt::format("A = {}, mu = {}, k = {}, g = {}, beta = {}", mu * population, mu, k, g, beta));
        RC_ASSERT(static_cast<bool>(seir.is("G(S, S1) + G(E, E1) + (mu + k)/k*G(I, I1)", seirEndemic, 0)));
        RC_ASSERT(seir.found.omitted == std::vector<std::size_t>{3});
    });
}

TEST(Finder, APendulumsEnergyServesForSeveralTurns) {
    const Searched pendulum("x' = y\ny' = -sin(x) - 0.3*y\nview x in [-10, 10], y in [-4, 4]");
    EXPECT_TRUE(pendulum.is("y^2/2 + 1 - cos(x)"));
    EXPECT_TRUE(pendulum.found.hasOtherAttractor);
}

TEST(Finder, NumbersStandWhereThereIsNoFormula) {
    const Searched spring("x' = v\nv' = g - k*x - b*x^3 - c*v\ng = 9.81, k = 10, c = 0.5, b = 1");
    EXPECT_TRUE(spring.survivesSampling());
    EXPECT_THAT(spring.found.lyapunov.value_or(CandidateFormulas{}).stars,
                ElementsAre(testing::Field(&CandidateFormulas::Constant::formula, "")));
}

TEST(Finder, SaysWhyThereIsNone) {
    for (const auto& [equations, reason] : std::map<std::string, std::string>{
             {"x' = y\ny' = (1 - x^2)*y - x\nview x in [-4, 4], y in [-4, 4]", "limit cycle, of period 6.663"},
             {"S' = 10 - 0.1*S - 0.015*S*I\nI' = 0.015*S*I - 0.3*I - 2*I/(1 + I)", "two stable equilibria"},
             {"x' = x - x^3\ny' = -y\nview x in [-2, 2], y in [-1, 1]", "two stable equilibria"},
             {"x' = x\ny' = -y", "No stable equilibrium"},
             {"x' = -x(t - 1)", "delay"},
             {"x' = -x + sin(t)", "depend on time"},
             {"S' = -0.004*S*I\nI' = 0.004*S*I - 0.3*I\nR' = 0.3*I", "continuum"}}) {
        const Searched model(equations);
        EXPECT_FALSE(model.found.lyapunov) << equations;
        EXPECT_THAT(model.found.reason, HasSubstr(reason));
    }
}

TEST(Finder, StopsWhenCancelledOrOutOfTime) {
    const Bare model(bareThreshold + "sigma = 5");
    const std::stop_source source;
    source.request_stop();
    const FoundFunctions cancelled = findFunctions(*model.model, model.settings, source.get_token());
    EXPECT_FALSE(cancelled.lyapunov);
    EXPECT_TRUE(cancelled.isCutShort);
    EXPECT_THAT(cancelled.reason, HasSubstr("cancelled"));
    const FoundFunctions late = findFunctions(*model.model, model.settings, {}, nullptr, {});
    EXPECT_TRUE(late.isCutShort);
    EXPECT_THAT(late.reason, HasSubstr("ran out of time"));
}

TEST(Finder, FindsDulacExponentsThatAreNotWhole) {
    // With B = xᵃyᵇ, u = a + 1 and w = b + 1, div(BF)/B = (2u − w) + (u + 1 + 5w)·x − (5u + w + 1)·y. The three
    // coefficients have one sign only in a small triangle about (u, w) = (−0.13, −0.19), where all are negative.
    const Searched model("x' = x*(2 + x - 5*y)\ny' = y*(-1 + 5*x - y)\nview x in [0, 100], y in [0, 100]");
    const std::vector<Exponents> likely = likelyDulacExponents(model.model(), {}, model.found.box);
    ASSERT_THAT(likely, testing::Not(IsEmpty()));
    const double u = likely[0][0] + 1;
    const double w = likely[0][1] + 1;
    EXPECT_LE(std::max({2 * u - w, u + 1 + 5 * w, -(5 * u + w + 1)}), 1e-12);
    EXPECT_EQ(model.found.dulac, dulacText(model.model(), likely[0]));
}

TEST(Finder, TheSectionMarksHowSureEachStatementIs) {
    const Bare model(seirEquations + "A = 10, mu = 0.1, k = 0.3, g = 0.2, beta = 0.01");
    const LyapunovSection section = lyapunovSection(model.model, model.settings, {}, nullptr);
    EXPECT_THAT(section.function, HasSubstr("ln("));
    EXPECT_EQ(section.passages.at(0).kind, Passage::Kind::Section);
    std::map<std::optional<Rigour>, std::string> texts;
    for (const Passage& passage : section.passages)
        texts[passage.rigour] += plainText(passage.text) + plainText(passage.formula) + "\n";
    EXPECT_THAT(texts[Rigour::Exact], HasSubstr("V′"));
    EXPECT_THAT(texts[Rigour::Bounded], testing::AllOf(HasSubstr("V never rises"), HasSubstr("V is least at S = 40")));
    EXPECT_THAT(texts[std::nullopt], testing::AllOf(HasSubstr("not a global theorem"), HasSubstr("leaves out R")));
}

} // namespace
} // namespace switchplane
