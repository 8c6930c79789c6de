#include "core/analysis/formulas/formula_reader.h"
#include "core/symbolic/exact_matrix.h"
#include "core/symbolic/exact_solver.h"
#include "core/symbolic/facts.h"
#include "core/symbolic/printer.h"
#include "tests/core/support.h"

namespace switchplane {
namespace {

/// An algebra with the variables x and y, and the positive parameters a, b, c and p.
struct SmallAlgebra {
    explicit SmallAlgebra(const AlgebraLimits& limits = {})
        : model(readModel("x' = a*b*c*(1 - p)\ny' = 0\na = 2\nb = 3\nc = 5\np = 0.25", "test.eqs")),
          algebra(*model, model->setup.parameters, limits), reader(*model) {}

    Rational operator()(const std::string& text) {
        const NodeId node = reader.read(text);
        return algebra.of(
            algebra.graph().rewrite(reader.graph(), {node}, [](NodeId, const Node&) { return std::nullopt; }).front());
    }
    std::string printed(const std::string& text) {
        return FormulaPrinter(algebra, Spelling::Named).text((*this)(text));
    }
    double valueOf(const std::string& text, const Vector& inputs) {
        const NodeId node = reader.read(text);
        return Tape(reader.graph(), {node}).value(inputs);
    }

    ModelPtr model;
    ModelAlgebra algebra;
    DerivedReader reader;
};

std::string anyPolynomial(int mostTerms, const std::vector<std::string>& symbols) {
    std::string text = "0";
    for (int terms = *rc::gen::resize(100, rc::gen::inRange(2, mostTerms + 1)); terms > 0; --terms) {
        text += *rc::gen::element<std::string>(" + 1", " - 1", " + 2", " - 0.3");
        for (int factors = *rc::gen::resize(100, rc::gen::inRange(0, 3)); factors > 0; --factors)
            text += "*" + *rc::gen::elementOf(symbols);
    }
    return "(" + text + ")";
}

TEST(Symbolic, DecimalsAreExact) {
    SmallAlgebra read;
    EXPECT_TRUE(read("0.1*x + 0.2*x - 0.3*x").isZero());
    EXPECT_EQ(read("x/3*0.7"), read("7*x/30"));
    EXPECT_EQ(read("2.4e-18*x") * read("1e19"), read("24*x"));
}

TEST(Symbolic, FunctionsOfParametersAreKept) {
    SmallAlgebra read;
    EXPECT_EQ(read.printed("exp(-a*b)*x + exp(-b*a)*x"), "2*exp(-a*b)*x");
    EXPECT_EQ(read.algebra.derivative(read("x*exp(-a*x)"), 0), read("(1 - a*x)*exp(-a*x)"));
    EXPECT_EQ(read.algebra.substituted(read("b*exp(-a*x) + x^c"), {{0, read("0")}}), read("b"));
}

TEST(Symbolic, PrintsAsAPersonWould) {
    SmallAlgebra read;
    EXPECT_EQ(read.printed("(a*a - b*b)/(a + b)/c"), "(a - b)/c");
    EXPECT_EQ(read.printed("-a - b"), "-(a + b)");
    EXPECT_EQ(read.printed("-(b - a*c)/(-a - b)/(-1)"), "(a*c - b)/(a + b)");
    EXPECT_EQ(read.printed("a - b*x - c*p*x"), "a - (b + c*p)*x");
    EXPECT_EQ(read.printed("5.869*a + b"), "b + 5.869*a");
    EXPECT_EQ(read.printed("a*p - a"), "-a*(1 - p)");
}

RC_GTEST_PROP(Symbolic, WhatIsPrintedReadsBackAsTheSameFunction, ()) {
    SmallAlgebra read;
    const std::vector<std::string> symbols{"a", "b", "p", "x", "exp(-c)"};
    const Rational below = read(anyPolynomial(3, symbols));
    RC_PRE(!below.isZero());
    const Rational value = read(anyPolynomial(5, symbols) + "*" + anyPolynomial(2, symbols)) / below;
    const std::string text = FormulaPrinter(read.algebra, Spelling::Named).text(value);
    const Vector inputs{0.37, 0, 0, 1.3, 2.9, 0.71, 0.43};
    const NodeId node = read.algebra.nodeOf(value);
    const double expected = Tape(read.algebra.graph(), {node}).value(inputs);
    RC_ASSERT(std::abs(read.valueOf(text, inputs) - expected) <= 1e-9 * (1 + std::abs(expected)));
}

TEST(Symbolic, SolvesEveryCaseOnce) {
    SmallAlgebra read;
    const auto families = solveExactly(read.algebra, {read("x*(a - x - b*y)"), read("y*(c - y - p*x)")}, {0, 1});
    std::vector<std::pair<Rational, Rational>> points;
    points.reserve(families.size());
    for (const SolutionFamily& family : families)
        points.emplace_back(family.values.at(0), family.values.at(1));
    EXPECT_THAT(points,
                testing::UnorderedElementsAre(std::pair(read("0"), read("0")), std::pair(read("a"), read("0")),
                                              std::pair(read("0"), read("c")),
                                              std::pair(read("(a - b*c)/(1 - b*p)"), read("(c - a*p)/(1 - b*p)"))));
}

TEST(Symbolic, EliminatesWhereNothingIsLinear) {
    SmallAlgebra read;
    const auto families = solveExactly(read.algebra, {read("x^2 + y^2 - a"), read("x^2 - y^2 - b")}, {0, 1});
    ASSERT_THAT(families, SizeIs(1));
    EXPECT_TRUE(vanishesAt(read.algebra, read("2*x^2 - a - b"), families[0].roots));
    EXPECT_TRUE(vanishesAt(read.algebra, read("2*y^2 - a + b"), families[0].roots));
    EXPECT_FALSE(vanishesAt(read.algebra, read("x - y"), families[0].roots));
}

TEST(Symbolic, APoleIsNoSolution) {
    SmallAlgebra read;
    EXPECT_THAT(solveExactly(read.algebra, {read("x*y/(x + y)"), read("x - a*y")}, {0, 1}), IsEmpty());
}

TEST(Symbolic, InvertsAndTakesDeterminants) {
    SmallAlgebra read;
    const ExactMatrix vandermonde{
        {read("1"), read("a"), read("a^2")}, {read("1"), read("b"), read("b^2")}, {read("1"), read("c"), read("c^2")}};
    EXPECT_EQ(determinant(vandermonde), read("(b - a)*(c - a)*(c - b)"));
    const ExactMatrix product = vandermonde * inverseOf(vandermonde).value();
    EXPECT_EQ(characteristicPolynomial(product, read("x")), read("(x - 1)^3"));
    EXPECT_EQ(irreducibleBlocks(product).size(), 3);
}

TEST(Symbolic, ProvesWhatFollowsFromFacts) {
    SmallAlgebra read;
    const Facts facts = Facts(read.algebra).withPositive({read("a*b - c*(1 + a)"), read("1 - p")});
    EXPECT_EQ(facts.signOf(read("b - c")), 1);
    EXPECT_EQ(facts.signOf(read("a*p - a - b*p")), -1);
    EXPECT_EQ(facts.signOf(read("a - c")), 0);
    EXPECT_FALSE(facts.simplified({read("c - b")}));
}

TEST(Symbolic, AnEquationThatSplitsProvesNothingByOneFactor) {
    // With a = 0.1, b = 3 and p = 2, the larger root is 1.05 for c = 3.15, and 1.15 for c = 1.15.
    SmallAlgebra read;
    const Rational quadratic = read("c*a + p*x^2 - (p + a*b + a)*x");
    const Facts facts = Facts(read.algebra).withZero(quadratic).withPositive({quadratic.partial(0), read("x - 1")});
    EXPECT_EQ(facts.signOf(read("x - 1 - a")), 0);
}

RC_GTEST_PROP(Symbolic, AProvedSignHoldsWhereTheFactsDo, ()) {
    // The facts are made true of one point, at which the proof is then tried.
    SmallAlgebra read;
    const Vector inputs{anyIn(-2, 2), 0, 0, anyIn(0.1, 3), anyIn(0.1, 3), anyIn(0.1, 3), anyIn(0.1, 3)};
    const auto positiveThere = [&] {
        const std::string text = anyPolynomial(3, {"a", "b", "c", "x"});
        RC_PRE(std::abs(read.valueOf(text, inputs)) > 1e-6);
        return read.valueOf(text, inputs) > 0 ? read(text) : -read(text);
    };
    const Rational first = positiveThere();
    const Rational second = positiveThere();
    const Facts facts = Facts(read.algebra).withPositive({first, second});
    RC_ASSERT(facts.signOf(positiveThere()) >= 0);
    RC_ASSERT(facts.signOf(first + read("a") * second) >= 0);
    RC_ASSERT(facts.simplified({first, second, positiveThere()}).has_value());
}

TEST(Symbolic, LargeWorkIsRefusedAndAStopIsHeard) {
    std::stop_source source;
    SmallAlgebra read({source.get_token()});
    EXPECT_THROW(static_cast<void>(read("(1 + a + b + c + p + x + y)^40")), TooLarge);
    EXPECT_FALSE(read.algebra.ring().tryWithin(100, [&] { static_cast<void>(read("(a + b + c)^6")); }));
    EXPECT_EQ(read("(a + b + c)^6").size(), 28);
    source.request_stop();
    EXPECT_THROW(static_cast<void>(read("a + x")), Interrupted);
}

TEST(Symbolic, ADecayIsBelowOne) {
    SmallAlgebra read;
    const Rational lost = read("c + b - b*exp(-a*c)");
    const Rational open = read("1 - exp(b - a)");
    EXPECT_EQ(Facts(read.algebra).signOf(lost), 1);
    EXPECT_EQ(Facts(read.algebra).signOf(open), 0);
}

} // namespace
} // namespace switchplane
