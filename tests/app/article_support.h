// Articles that are built by hand, so that what shows them is tested apart from the algebra.
#pragma once

#include "core/expr/number.h"
#include "core/model/statement.h"
#include "core/study/common/article.h"

namespace switchplane {

inline Formula written(const std::string& expression) {
    int budget = 10'000;
    return formulaOf(parseStatements("x' = " + expression).front().expressions.front(), {}, budget);
}

inline Formula writtenEquation(const std::string& name, const std::string& expression) {
    Formula equation = written(name);
    equation.append({Formula::Kind::Relation, "="});
    equation.append(written(expression));
    return equation;
}

/// Such as a1*beta*S + a2*beta*S + …
inline std::string longSum(int terms) {
    std::string sum = "a1*beta*S";
    for (int i = 2; i <= terms; ++i)
        sum += " + a" + std::to_string(i) + "*beta*S";
    return sum;
}

/// A passage of every kind. The first parameter is R₀.
inline Article sampleArticle() {
    using Kind = Passage::Kind;
    const std::vector<std::vector<Formula>> jacobian{{written("-beta*I - eta1"), written("-beta*S")},
                                                     {written("beta*I"), written("A/eta2")}};
    Article article;
    article.passages = {
        {Kind::Section, prose("Equilibria")},
        {Kind::Prose, prose("The rate ") + typesetName("eta1") + prose(" is <b>positive</b> & 50% of \\input{x}.")},
        {Kind::Display, {}, writtenEquation("R0", "A*beta/(eta2*(eta1 - p))"), {}, Rigour::Exact, 0},
        {Kind::Display, prose("Real if"), written("R0 > 1 and sigma >= I1"), {}, Rigour::Bounded, 1},
        {Kind::Matrix, {}, written("J"), jacobian, Rigour::Exact},
        {Kind::Caveat, prose("One equilibrium has no closed form."), {}, {}, Rigour::Numerical},
        {Kind::Subsection, prose("Regimes")},
        {Kind::Regime, typesetName("E1") + prose(" is locally stable"), written("R0 > 1"), {}, Rigour::Exact, 1},
        {Kind::Regime, typesetName("E0") + prose(" is locally stable"), written("R0 < 1"), {}, Rigour::Exact, 2}};
    article.read = [](const Vector& values) {
        return std::vector<Reading>{{shownNumber(values[0])}, {"", values[0] > 1}, {"", values[0] < 1}};
    };
    return article;
}

/// What is far wider than any page: a sum, a fraction, a root, a product, two matrices and a row of a table.
inline std::vector<Passage> widePassages() {
    using Kind = Passage::Kind;
    const std::string sum = longSum(30);
    std::string product = "(a + b)";
    for (int i = 0; i < 30; ++i)
        product += "*(a + b" + std::to_string(i) + ")";
    const Formula entry = written(longSum(8));
    std::vector<std::vector<Formula>> large(30, std::vector(30, written("0")));
    large[11][2] = entry;
    return {{Kind::Display, prose("Real if"), written(sum + " > 0 and -(" + sum + ")^2 < 1")},
            {Kind::Display, {}, writtenEquation("x", "(" + sum + " + sqrt(" + sum + "))/(" + product + ")")},
            {Kind::Display, {}, writtenEquation("y", "if(" + sum + " > 1, " + product + ", 0)")},
            {Kind::Matrix, {}, written("J"), {{entry, written("0"), entry}, {written("1"), entry, written("k")}}},
            {Kind::Matrix, {}, written("K"), large},
            {Kind::Prose, prose("See " + std::string(300, 'w') + " and ") +
                              RichText{{"sum", TextRun::Style::Upright, TextRun::Level::Base, written(sum)}}},
            {Kind::Regime, prose("Everything is stable"), written("(" + sum + ")/(" + sum + ") > " + product)}};
}

} // namespace switchplane
