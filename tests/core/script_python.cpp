// Python scripts. Each expected rate is the closed form that Python and NumPy give the text.
#include "tests/core/script_support.h"

#include <algorithm>

namespace switchplane {
namespace {

/// The body of a function of `t` and `y`, from line 2 on.
std::string pythonFunction(const std::string& body) {
    std::string text = "def f(t, y):\n    ";
    for (const char c : body)
        text += c == '\n' ? "\n    " : std::string(1, c);
    return text + "\n";
}

std::string pythonRefusal(const std::string& body) {
    return scriptRefusal(translatePython, pythonFunction(body));
}

TEST(Python, WholeScriptKeepsNamesDefinitionsAndComments) {
    const Script script = python(R"(#!/usr/bin/env python3
import numpy as np, matplotlib.pyplot as plt
from scipy.integrate import odeint
from numba import njit

N = 1_000  # population
b, g = 0.2, 1./10

@njit(cache=True)
def deriv(y: np.ndarray, t: float, beta, gamma, k=0.6) -> list:
    """The "SI" model,
    with removal."""
    S, I = y
    removed = gamma*I if I > k*S else 0.0
    dSdt = -beta * S * I / N
    return [dSdt,
            beta * S * I / N - removed]

if __name__ == "__main__":
    t = np.linspace(0, 160, 16000)
    S, I = odeint(deriv, (N - 1, 1), t, args=(b, g)).T
    with open('out.txt', 'w') as file:
        print(f"{S[-1]:.2f}", {k: v for k, v in zip(t, S)}, file=file)
    plt.plot(t, S[::2], label='S')
)");
    EXPECT_EQ(script.translation.text, "S' = -beta*S*I/N\n"
                                       "I' = beta*S*I/N - removed\n"
                                       "removed = if(I > k*S, gamma*I, 0)\n\n"
                                       "N = 1000 \"population\"\n"
                                       "beta = 0.2\n"
                                       "gamma = 0.1 # 1/10\n"
                                       "k = 0.6\n\n"
                                       "start S = 999, I = 1\n"
                                       "time 160\n");
    EXPECT_EQ(script.remarks(), "");
}

TEST(Python, HasItsOwnPrecedenceAndFunctions) {
    const std::vector<std::pair<std::string, double>> cases{{"2**3**2", 512},
                                                            {"-2**2", -4},
                                                            {"2**-1", 0.5},
                                                            {"3 > 2 > 1", 1},
                                                            {"1 < y[0] < 2", 0},
                                                            {"not 1 > 2", 1},
                                                            {"-7 // 2", -4},
                                                            {"-1 % 3", 2},
                                                            {"0 or 3", 3},
                                                            {"y[0] > 0 and 3 or 4", 3},
                                                            {"1 if y[0] > 1 else 2 if y[0] > 0 else 3", 2},
                                                            {"round(2.5)", 2},
                                                            {"math.log(8, 2)", 3},
                                                            {"np.heaviside(0, 0.25)", 0.25},
                                                            {"np.clip(y, 0.75, None)", 0.75},
                                                            {"np.where(y > 1, 1, 2)", 2},
                                                            {"np.maximum(y, 3)", 3},
                                                            {"min(4, 2, 3)", 2},
                                                            {"np.select([y < 0, y < 1, y < 2], [1, 2, 3])", 2},
                                                            {"np.piecewise(y[0], [y[0] < 1, y[0] < 2], [1, 2])", 2},
                                                            {"np.interp(y[0], [0, 2, 3], [1, 5, 0])", 2},
                                                            {"sum(i*i for i in range(4) if i != 2)", 10},
                                                            {"len([0]*3 + [1])", 4},
                                                            {"np.dot([1, 2], [3, 4])", 11},
                                                            {"np.linalg.solve([[2, 1], [1, 3]], [4, 7])[1]", 2},
                                                            {"np.roll([1, 2, 3], 1)[0]", 3}};
    for (const auto& [expression, value] : cases)
        EXPECT_DOUBLE_EQ(python("f = lambda t, y: " + expression).rates({0.5}).at(0), value) << expression;
}

TEST(Python, RatesMayBeGatheredInAnyUsualWay) {
    for (const std::string body :
         {"return y[1], -y[0]", "x, v = y\nreturn np.array([v, -x], dtype=float)",
          "dy = np.zeros(2); dy[0] = y[1]; dy[1] -= y[0]\nreturn dy",
          "dy = np.empty_like(y)\ndy[:] = y[::-1]\ndy[1:] *= -1\nreturn dy",
          "dy = []\ndy.append(y[1])\ndy += [-y[0]]\nreturn dy", "return np.array([[0, 1], [-1, 0]]) @ y",
          "return np.concatenate([y[1:2], -y[:1]])", "x, *rest = y\nreturn [*rest[:1], -x] + [0*y[1]][1:]",
          "return [s*y[i] for i, s in {1: 1, 0: -1}.items()]"})
        expectRates(python(pythonFunction(body)), [](double x, double y, double) { return Vector{y, -x}; });
}

TEST(Python, ParametersMayBePassedInAnyUsualWay) {
    const std::string call = "\nsolve_ivp(f, (0, 1), [1, 1]";
    for (const std::string& text :
         {"def f(t, y, a, b): return [a*y[0], b]" + call + ", args=(2, 3))",
          "def f(t, y, p):\n a, b = p\n return [a*y[0], b]" + call + ", args=([2, 3],))",
          "def f(t, y, p): return [p['a']*y[0], p.get('b', 3)]" + call + ", args=({'a': 2},))",
          "def g(t, y, a, b): return [a*y[0], b]\np = dict(a=2, b=9)\np['b'] = 3\nf = lambda t, y: g(t, y, **p)" +
              call + ")",
          "def g(t, y, a, b=3): return [a*y[0], b]\nf = functools.partial(g, a=2)" + call + ")",
          "def make(a, b):\n def g(t, y): return [a*y[0], b]\n return g\nf = make(2, 3)" + call + ")",
          "class M:\n b = 3\n def __init__(self, a): self.a = a\n def g(self, t, y): return [self.a*y[0], self.b]\nf = "
          "M(2).g" +
              call + ")",
          "@dataclass\nclass P:\n a: float\n b: float = 3\np = P(2)\ndef f(t, y): return [p.a*y[0], p.b]" + call + ")",
          "a = 9\ndef f(t, y): return [a*y[0], b]\na, b = 2, 3" + call + ")\na = 7"})
        expectRates(python(text), [](double x, double, double) { return Vector{2 * x, 3}; });
}

TEST(Python, TheOrderOfTimeAndStateFollowsTheSolverOrTheNames) {
    const auto forced = [](double x, double y, double t) { return Vector{y + t, x}; };
    expectRates(python("def f(z, t): return [z[1] + t, z[0]]"), forced);
    expectRates(python("odeint(lambda z, s: [z[1] + s, z[0]], [0, 0], [0, 1])"), forced);
    expectRates(python("odeint(lambda s, z: [z[1] + s, z[0]], [0, 0], [0, 1], tfirst=True)"), forced);
    EXPECT_THAT(python("def f(s, z): return [z[1] + s, z[0]]").remarks(), HasSubstr("'s' is taken for time"));
    EXPECT_THAT(scriptRefusal(translatePython, "odeint(lambda t, y: -y, 1, [0, 1])"), isRefusal("1:1", "tfirst=True"));
}

TEST(Python, EarlyReturnsAreCases) {
    const Script script = python(
        pythonFunction("x, v = y\nu = 1\nif x > 2:\n if v > 1:\n  return [1, 2]\n u += v\nelif x < 0:\n return [v, 0]\n"
                       "if 0.5 < v <= 2: u *= 3\nreturn [u, x]"));
    expectRates(script, [](double x, double v, double) {
        const double u = (x > 2 ? 1 + v : 1) * (0.5 < v && v <= 2 ? 3 : 1);
        return x > 2 && v > 1 ? Vector{1, 2} : x < 0 ? Vector{v, 0} : Vector{u, x};
    });
    EXPECT_THAT(pythonRefusal("if y[0] > 1:\n return [1]"), isRefusal("1:1", "does not return a value in every case"));
}

TEST(Python, ReassignmentAndSharingKeepTheirMeaning) {
    expectRates(python("k = 5\ndef twice(k): return 2*k\n" +
                       pythonFunction("x, v = y\nx, v = v, x + twice(1)\nx = x*k\n"
                                      "a = b = [x, v]\nc = a.copy()\nif t > 3: b[0] = 0\nreturn [a[0], c[0] + v]")),
                [](double x, double y, double t) {
                    return Vector{t > 3 ? 0 : 5 * y, 5 * y + x + 2};
                });
    EXPECT_THAT(pythonRefusal("dy = np.zeros(2)\nhead = dy[:1]\nhead[0] = y[1]\nreturn dy"),
                isRefusal("4:5", "shares its elements"));
}

TEST(Python, ASwitchMayBeTestedForEquality) {
    expectRates(python(pythonFunction("mode = 0\nif y[0] > 1: mode = 1\nif y[1] > 2: mode = 2\nreturn [3 if mode == 1 "
                                      "else 4, 5 if mode else 6]")),
                [](double x, double y, double) {
                    return Vector{x > 1 && y <= 2 ? 3.0 : 4.0, x > 1 || y > 2 ? 5.0 : 6.0};
                });
}

TEST(Python, NamesThatWouldClashAreChanged) {
    const Script script =
        python("sin, pi = 2, 3\ndef f(time, y):\n t, v = y\n return [sin*math.sin(time) + t, pi*math.pi*p['a b']]");
    EXPECT_THAT(script.model->variables, ElementsAre("t_", "v"));
    EXPECT_THAT(script.model->parameterNames(), ElementsAre("sin_", "pi_", "a_b"));
    expectRates(script, [](double x, double, double t) { return Vector{2 * std::sin(t) + x, 3 * std::acos(-1)}; });
}

TEST(Python, ChoicesWithoutASolverCallAreTold) {
    const Script script =
        python("def rk4_step(t, y, h): return y + h*f(t, y)\ndef f(t, y, r): return [r*y[0]]\nfor r in [1, 2]: pass");
    EXPECT_THAT(script.rates({3}), ElementsAre(6));
    EXPECT_THAT(script.remarks(),
                testing::AllOf(HasSubstr("2:1: no solver call says which"), HasSubstr("no solver call passes 'r'"),
                               HasSubstr("'r' is set in a loop")));
}

TEST(Python, ANumberOfVariablesThatIsLeftOpenIsTold) {
    EXPECT_THAT(python(pythonFunction("return [y[i - 1] - y[i] for i in range(len(y))]")).remarks(),
                HasSubstr("how many variables"));
    EXPECT_EQ(python(pythonFunction("dy = np.zeros(len(y))\ndy[0] = y[1]\nreturn dy")).remarks(), "");
    EXPECT_EQ(python(pythonFunction("return -y")).remarks(), "");
}

TEST(Python, AFunctionThatCallsTheSolverIsEnteredUncalled) {
    EXPECT_EQ(python("def simulate(r, days=30):\n  return odeint(lambda N, t: r*N, 2, np.linspace(0, days))")
                  .translation.text,
              "y1' = r*y1\n\nr = ?\n\nstart y1 = 2\ntime 30\n");
}

TEST(Python, RefusalsNameThePlaceAndTheCause) {
    EXPECT_THAT(pythonRefusal("total = 0\nwhile total < 1:\n total += y[0]\nreturn [total]"),
                isRefusal("3:5", "'while'"));
    EXPECT_THAT(pythonRefusal("u = 0\nfor i in range(3):\n if y[0] > i: break\n u += 1\nreturn [u]"),
                isRefusal("3:5", "'for'"));
    EXPECT_THAT(pythonRefusal("return [np.random.normal()]"), isRefusal("2:13", "is random"));
    EXPECT_THAT(pythonRefusal("return [y[0]^2]"), isRefusal("2:17", "write '**'"));
    EXPECT_THAT(pythonRefusal("return [np.max(y[0], 0)]"), isRefusal("2:13", "'max'"));
    EXPECT_THAT(pythonRefusal("return [(y[0] > 1) + (y[0] > 2)]"), isRefusal("2:24", "adds two comparisons"));
    EXPECT_THAT(pythonRefusal("dy = np.zeros(1)\nfill(dy, y)\nreturn dy"), isRefusal("3:5", "unknown function 'fill'"));
    EXPECT_THAT(pythonRefusal("dy = np.empty(2)\ndy[0] = y[1]\nreturn dy"), isRefusal("2:10", "never given a value"));
    EXPECT_THAT(pythonRefusal("np.clip(y, 0, 1, out=y)\nreturn y"), isRefusal("2:5", "'out='"));
    EXPECT_THAT(pythonRefusal("a, b = [0], [0]\nc = a if t > 1 else b\nc[0] = 1\nreturn a"),
                isRefusal("4:5", "shares"));
    EXPECT_THAT(pythonRefusal("return [f(t, y)]"), isRefusal("2:13", "calls itself"));
    EXPECT_THAT(pythonRefusal("x = 1\n  return [x]"), isRefusal("3:7", "indentation"));
    EXPECT_THAT(scriptRefusal(translatePython, "on = [0]\ndef f(t, y):\n if y[0] > 1: on[0] = 1\n return [on[0]]"),
                HasSubstr("uses again in the next call"));
    EXPECT_THAT(scriptRefusal(translatePython, "k = 1\nfor i in range(10**6): k *= 1.1\ndef f(t, y): return [k]"),
                isRefusal("2:1", "'for'"));
}

TEST(Python, TextMayBePastedFromAnywhere) {
    const auto decay = [](double x, double y, double) { return Vector{-2 * x, y}; };
    expectRates(python("\uFEFFdef f(t, y):\r\n\tβ = 2  # 感染率\r\n\treturn [-β*y[0], \\\r\n y[1]]"), decay);
    expectRates(python("```python\n%matplotlib inline\n    def f(t，y)：\n    \u00A0\u00A0return [−2∗y[0], y[1]]\n    "
                       "print 'done'\n```"),
                decay);
    expectRates(python(">>> def f(t, y):\n...     return [-2*y[0], y[1]]\n>>> f(0, [1, 1])\n[-2, 1]"), decay);
    expectRates(python("    def f(self, t, y):\n        return [-2*self.k*y[0], y[1]]"), decay);
}

} // namespace
} // namespace switchplane
