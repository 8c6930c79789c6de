// MATLAB scripts. Each expected rate is the closed form that MATLAB's documentation gives the text.
#include "tests/core/script_support.h"

namespace switchplane {
namespace {

/// The body of a function of `t` and `y`, from line 2 on.
std::string matlabFunction(const std::string& body) {
    return "function dy = f(t, y)\n" + body + "\nend\n";
}

double matlabValue(const std::string& expression) {
    return matlab("f = @(t, y) " + expression + ";").rates({0.5}).at(0);
}

std::string matlabRefusal(const std::string& body) {
    return scriptRefusal(translateMatlab, matlabFunction(body));
}

TEST(Matlab, WholeScriptKeepsNamesDefinitionsAndComments) {
    const Script script = matlab(R"(clear all; close all; clc
global beta
beta = 0.3;  % infection rate
p.mu = 1/8; p.ET = 0.2;
%{
beta = 7;
%}
[t, y] = ode45(@(t, y) sis(t, y, p), 0:0.01:200, [0.99 0.01]', odeset('RelTol', 1e-8));
figure(1), plot(t, y(:, 1)', 'r-'); hold on
legend({'S', 'it''s I'})
function dy = sis(~, y, p)
global beta
S = y(1); I = y(2);
N = S + I;
if I > p.ET
    q = 0.5;
else
    q = 0;
end
dS = p.mu*I - (1 - q).*beta.*S.*I./N;
dy = [dS
      (1 - q)*beta*S*I/N - ... recovery
      p.mu*I];
end)");
    EXPECT_EQ(script.translation.text, "S' = mu*I - (1 - q)*beta*S*I/N\n"
                                       "I' = (1 - q)*beta*S*I/N - mu*I\n"
                                       "N = S + I\n"
                                       "q = if(I > ET, 0.5, 0)\n\n"
                                       "beta = 0.3 \"infection rate\"\n"
                                       "mu = 0.125 # 1/8\n"
                                       "ET = 0.2\n\n"
                                       "start S = 0.99, I = 0.01\n"
                                       "time 200\n");
    EXPECT_EQ(script.remarks(), "");
    EXPECT_EQ(script.translation.origins.at(2).line, 14);
}

TEST(Matlab, HasItsOwnPrecedence) {
    const std::vector<std::pair<std::string, double>> cases{
        {"2^3^2", 64},         {"-2^2", -4},          {"2^-1", 0.5},       {"2^-1^2", 0.25},
        {"1./4", 0.25},        {"2.^3'", 8},          {"4\\2", 0.5},       {"3 > 2 > 1", 0},
        {"1 < y < 2", 1},      {"~0 + 1", 2},         {"1 | 0 & 0", 1},    {"8/2/2", 2},
        {"1 - -y", 1.5},       {"heaviside(0)", 0.5}, {"mod(-1, 3)", 2},   {"sum([3 -1])", 2},
        {"numel([3 -1])", 2},  {"numel([3 - 1])", 1}, {"numel([3-1])", 1}, {"numel([y (1)])", 2},
        {"numel([y' y'])", 2}, {"[1 2]*[3; 4]", 11},  {"sum(1:2:6)", 9},   {"round(2.5)", 3},
        {"square(4)", -1},     {"log(exp(2))", 2}};
    for (const auto& [expression, value] : cases)
        EXPECT_DOUBLE_EQ(matlabValue(expression), value) << expression;
}

TEST(Matlab, RatesMayBeGatheredInAnyUsualWay) {
    for (const std::string body :
         {"dy = [y(2); -y(1)];", "dy = [y(2) -y(1)]';", "dy = zeros(2, 1); dy(1) = y(2); dy(2) = -y(1);",
          "dy(2,1) = -y(1); dy(1,1) = y(2);", "dy(1) = y(2); dy(end + 1) = -y(1); dy = dy(:);",
          "dy = zeros(size(y)); dy(1:2) = [y(2), -y(1)];", "[a, b] = deal(y(2), -y(1)); dy = vertcat(a, b);",
          "dy = [0 1; -1 0]*y;", "dy = [y(2, :); -y(1, :)];", "dy = [0 -1; 1 0]\\y;",
          "c = num2cell(y); [u, v] = c{:}; dy = [v; -u];", "dy = []; for i = [2 1], dy = [dy; (2*i - 3)*y(i)]; end"})
        expectRates(matlab(matlabFunction(body)), [](double x, double y, double) { return Vector{y, -x}; });
}

TEST(Matlab, VariablesAreNamedByTheirAssignments) {
    const auto variables = [](const std::string& body) { return matlab(matlabFunction(body)).model->variables; };
    EXPECT_THAT(variables("dy = [y(2); -y(1)];"), ElementsAre("y1", "y2"));
    EXPECT_THAT(variables("th = y(1); dth = y(2); dy = [dth; -sin(th)];"), ElementsAre("th", "dth"));
    EXPECT_THAT(variables("dx = y(2); dv = -y(1); dy = [dx; dv];"), ElementsAre("y1", "y2"));
    EXPECT_THAT(variables("in = y(1); exp = y(2); dy = [in; exp];"), ElementsAre("in_", "exp"));
    EXPECT_THAT(matlab("f = @(t, N) N*(1 - N);").model->variables, ElementsAre("y1"));
}

TEST(Matlab, ConditionsBecomeSwitches) {
    expectRates(
        matlab(matlabFunction(
            "u = 0; w = 2;\nif y(1) > 2 || t > 9, u = 1; elseif ~(y(2) < 1) && y(1) > 0, u = 3; w = w*y(1); end\n"
            "dy = [u + (y(2) >= 2)*w; sign(y(1)) + heaviside(t - 4) + w];")),
        [](double x, double y, double t) {
            const bool first = x > 2 || t > 9;
            const bool second = !first && y >= 1 && x > 0;
            const double w = second ? 2 * x : 2;
            return Vector{(first ? 1 : second ? 3 : 0) + (y >= 2 ? w : 0), (x > 0 ? 1 : -1) + (t > 4 ? 1 : 0) + w};
        });
}

TEST(Matlab, ConditionsThatCoverEveryCaseNeedNoElse) {
    expectRates(
        matlab(matlabFunction("x = y(1);\nif x < 1, u = 1; elseif x >= 1 && x <= 2, u = 2; elseif 2 < x, u = 4; end\n"
                              "if y(2) > 1, dy = [u; 0]; end\nif y(2) <= 1, dy = [0; u]; end")),
        [](double x, double y, double) {
            const double u = x < 1 ? 1 : x <= 2 ? 2 : 4;
            return y > 1 ? Vector{u, 0} : Vector{0, u};
        });
    EXPECT_THAT(matlabRefusal("if y(1) < 1, u = 1; elseif y(1) > 2, u = 2; end\ndy = u;"),
                isRefusal("2:1", "'u' is not given a value in every case"));
}

TEST(Matlab, SeasonsWrittenWithModAreSwitches) {
    expectRates(matlab(matlabFunction("T = 3; d = 1.1;\ndy = [mod(t, T) < d; mod(t - 1, 2) >= 0.5];")),
                [](double, double, double t) {
                    return Vector{std::fmod(t, 3) < 1.1 ? 1.0 : 0.0, std::fmod(t + 1, 2) >= 0.5 ? 1.0 : 0.0};
                });
}

TEST(Matlab, AnonymousFunctionsKeepTheValuesOfTheirMaking) {
    expectRates(matlab("k = 2; g = @(x) k*x; k = 5;\n[t, y] = ode45(@(t, y) [g(y(2)); k*y(1)], [0 1], [1 1]);\nk = 7;"),
                [](double x, double y, double) {
                    return Vector{2 * y, 5 * x};
                });
}

TEST(Matlab, NestedFunctionsShareVariablesAndLocalOnesDoNot) {
    expectRates(matlab(R"(function main
k = 2;
ode45(@rates, [0 1], [1; 1]);
    function dy = rates(t, y)
        dy = [k*y(1); hill(y(2), 2)];
    end
end
function r = hill(x, n)
k = 3;
if x < 0, r = 0; return, end
r = x^n/(k + x^n);
end)"),
                [](double x, double y, double) {
                    return Vector{2 * x, y < 0 ? 0 : y * y / (3 + y * y)};
                });
}

TEST(Matlab, ParametersWithoutValuesAreLeftOpen) {
    EXPECT_EQ(matlab("function dy = f(t, y, p, q, c)\nglobal g\nr = p(1);\ndy = r*y(1) - p(2)*q.beta + c*g;")
                  .translation.text,
              "y1' = r*y1 - p2*beta + c*g\n\nr = ?\np2 = ?\nbeta = ?\nc = ?\ng = ?\n");
}

TEST(Matlab, DefaultsApplyToArgumentsThatAreNotPassed) {
    for (const std::string head : {"if nargin < 3, a = 2; end\nif nargin < 4, b = 3; end\n",
                                   "arguments\nt\ny (:, 1) double\na double = 2\nb = 3\nend\n"})
        expectRates(matlab("function dy = f(t, y, a, b)\n" + head + "dy = [a*y(1); b];\nend"),
                    [](double x, double, double) {
                        return Vector{2 * x, 3};
                    });
}

TEST(Matlab, SeveralResultsPassThroughAnAnonymousFunction) {
    expectRates(matlab(matlabFunction("g = @(v) deal(v, 2*v);\n[a, b] = g(y(1:2));\ndy = a + b;")),
                [](double x, double y, double) {
                    return Vector{3 * x, 3 * y};
                });
}

TEST(Matlab, ElementsOfAVectorTakeTheirNamesFromTheFunction) {
    const Script script =
        matlab("ode45(@f, [0 9], 1, [], [0.5 4 7]);\nfunction dy = f(t, y, p)\nr = p(1);\ndy = r*y*(1 - y/p(2));");
    EXPECT_THAT(script.model->parameterNames(), ElementsAre("r", "p2"));
    EXPECT_THAT(script.model->setup.parameters, ElementsAre(0.5, 4));
}

TEST(Matlab, AConstantThatChoosesTheEquationsHasNoSlider) {
    const Script script =
        matlab(matlabFunction("n = 2; k = 3;\nswitch n\ncase 1, dy = -y(1);\ncase {2, 3}, dy = -k*y(1)^n;\nend"));
    EXPECT_THAT(script.model->parameterNames(), ElementsAre("k"));
    EXPECT_THAT(script.rates({2}), ElementsAre(-12));
}

TEST(Matlab, Dde23GivesLagsAndHistory) {
    // The second rate reads only the history, which is 2, so y2(1) = 4.
    const Script script = matlab("sol = dde23(@(t, y, Z) [-Z(1, 1); Z(2, 2)], [1, 3], @(t) [1 + t; 2], [0 1]);");
    const Case delayed(script.translation.text);
    EXPECT_THAT(delayed.orbit(delayed.model->setup.starts.at(0), 1).endState.at(1), DoubleNear(4, 1e-8));
    EXPECT_EQ(script.translation.text,
              "y1' = -y1(t - tau1)\ny2' = y2(t - tau2)\n\ntau1 = 1\ntau2 = 3\n\nhistory y1 = 1 + t, y2 = 2\ntime 1\n");
    EXPECT_EQ(matlab("function dy = f(t, y, Z)\nlag = Z(:, 1);\ndy = -lag(1);").translation.text,
              "y1' = -lag\nlag = y1(t - tau)\n\ntau = ?\n");
}

TEST(Matlab, LoopsOfSolverCallsGiveStartsOrARemark) {
    const Script starts = matlab("for k = 1:3\n  ode45(@(t, y) -y, [0 5], k);\nend");
    EXPECT_THAT(starts.model->setup.starts, ElementsAre(Vector{1}, Vector{2}, Vector{3}));
    EXPECT_EQ(starts.remarks(), "");
    const Script sweep = matlab("for r = 0.5:0.0001:2\n  ode45(@(t, y) -r*y, [0 5], 1);\nend");
    EXPECT_THAT(sweep.model->setup.parameters, ElementsAre(0.5));
    EXPECT_THAT(sweep.remarks(), isRefusal("2:3", "the first call is taken"));
}

TEST(Matlab, WhatTheSolverDoesBesidesIsToldOrRefused) {
    EXPECT_THAT(matlab("ode45(@(t, y) -y, [0 5], 1, odeset('Events', @stop));").remarks(),
                HasSubstr("'Events' is left out"));
    EXPECT_THAT(matlab("dde23(@(t, y, Z) -Z, 1, 0/0, [0 5]);").remarks(), HasSubstr("the history is left out"));
    EXPECT_THAT(matlab("ode45(@(t, y) t, [2 5], 1);").remarks(), HasSubstr("starts at t = 2"));
    EXPECT_THAT(matlab("k = 1;\nload values.mat\node45(@(t, y) k, [0 5], 1);").remarks(),
                isRefusal("2:1", "'load' is passed over"));
    EXPECT_THAT(scriptRefusal(translateMatlab, "ode15s(@(t, y) -y, [0 5], 1, odeset('Mass', 2));"),
                isRefusal("1:1", "mass matrix"));
    EXPECT_THAT(scriptRefusal(translateMatlab, "ode45(@lost, [0 5], 1);"), isRefusal("1:1", "unknown function 'lost'"));
    EXPECT_THAT(scriptRefusal(translateMatlab, "ode45(@(t, y) [1; 2], [0 5], [1 2 3]);"),
                HasSubstr("2 rates for 3 variables"));
}

TEST(Matlab, RefusalsNameThePlaceAndTheCause) {
    EXPECT_THAT(matlabRefusal("dy = -y + randn;"), isRefusal("2:11", "'randn' is random"));
    EXPECT_THAT(matlabRefusal("a = besselj(0, y);\ndy = a;"), isRefusal("2:5", "unknown function 'besselj'"));
    EXPECT_THAT(matlabRefusal("dy = floor(t);"), isRefusal("2:6", "'floor'"));
    EXPECT_THAT(matlabRefusal("dy = mod(t, 2);"), isRefusal("2:6", "remainder"));
    EXPECT_THAT(matlabRefusal("if y(1) == 1, dy = 0; else, dy = 1; end"), isRefusal("2:9", "equality"));
    EXPECT_THAT(matlabRefusal("persistent u\nif y > 1, u = 1; elseif y < 0, u = 0; end\ndy = u;"),
                isRefusal("2:12", "'u' keeps its value"));
    EXPECT_THAT(matlabRefusal("global u\nu = u + y(1);\ndy = u;"), isRefusal("3:1", "'u' keeps its value"));
    EXPECT_THAT(matlabRefusal("dy = y;\nwhile dy > 1, dy = dy/2; end"), isRefusal("3:1", "'while'"));
    EXPECT_THAT(matlabRefusal("dy = 2y;"), isRefusal("2:6", "write 2*y"));
    EXPECT_THAT(matlabRefusal("dy = (1 + y;"), isRefusal("2:6", "never closed"));
    EXPECT_THAT(matlabRefusal("dy = y(0);"), isRefusal("2:6", "out of range"));
    EXPECT_THAT(scriptRefusal(translateMatlab, "x = 1;"), isRefusal("1:1", "function dy = f(t, y)"));
}

TEST(Matlab, WhatTheRatesDoNotNeedIsPassedOver) {
    expectRates(
        matlab(matlabFunction("noise = randn; if t == 0, disp('start'), end\nwhile noise > 0, noise = noise - 1; end\n"
                              "if y(1) < -100, error('too low'); end\ndy = [y(2); t];")),
        [](double, double y, double t) {
            return Vector{y, t};
        });
}

} // namespace
} // namespace switchplane
