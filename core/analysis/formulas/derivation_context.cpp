#include "core/analysis/formulas/derivation_context.h"

#include "core/expr/words.h"

#include <numeric>

namespace switchplane {
namespace {

/// A second or two. The published models need under a tenth of it for any one part.
constexpr double workOfPart = 3e7;

} // namespace

DerivationContext::DerivationContext(ModelAlgebra& ownAlgebra, Derivation& ownResult)
    : algebra(ownAlgebra), result(ownResult), printer(algebra, Spelling::Named), subsystems(algebra),
      referee(algebra, result), domain(model().domain), meaningful(domain),
      eigenvalue(algebra.addUnknown(algebra.firstFreeName({"lambda", "xi", "zeta"}))) {
    result.eigenvalueName = algebra[eigenvalue].name;
    result.reader.define(result.eigenvalueName, result.reader.graph().input(model().dimension()));
    for (const SymbolId control : subsystems.controls())
        result.reader.define(algebra[control].name, result.reader.graph().input(control));
}

std::vector<SymbolId> DerivationContext::variables() const {
    std::vector<SymbolId> all(model().dimension());
    std::iota(all.begin(), all.end(), 0);
    return all;
}

Rationals DerivationContext::onLevels(Rationals functions) {
    for (const ExactTotal& total : totals)
        functions.push_back(total.sum - algebra.symbol(total.level));
    return functions;
}

Rational DerivationContext::withoutPole(const Rational& margin) {
    const int sign = algebra.dependsOnState(margin.denominator()) ? inDomain().signOf(margin.denominator()) : 0;
    return sign == 0 ? margin : sign * margin.numerator();
}

void DerivationContext::speakOf(const Subsystem* subsystem) {
    vocabulary.abbreviations = shorthands;
    for (const auto& [name, mode] : reproductionNumbers) {
        if (mode == subsystem)
            vocabulary.abbreviations.push_back(name);
    }
}

void DerivationContext::define(const NamedFormula& formula) {
    result.reader.define(formula.name, result.reader.read(formula.value.named));
}

Rationals DerivationContext::withNames(Rationals values, const Stater& stater, std::vector<NamedFormula>& defined,
                                       std::size_t columns) {
    // In the printer's units, of about two for a symbol.
    constexpr int longestUnnamed = 10;
    const auto nameOf = [&](char letter, std::size_t k) {
        return letter +
               (columns == 0 ? std::to_string(k) : std::to_string(k / columns + 1) + std::to_string(k % columns + 1));
    };
    const auto isFree = [&](char letter) {
        for (std::size_t k = 0; k < values.size(); ++k) {
            if (algebra.isTaken(nameOf(letter, k)))
                return false;
        }
        return true;
    };
    constexpr std::string_view letters = "abcpqwzuvmn";
    const char letter = *std::find_if(letters.begin(), letters.end() - 1, isFree);
    for (std::size_t k = 0; k < values.size(); ++k) {
        if (values[k].size() > longestUnnamed || stater.cost(values[k]) > longestUnnamed)
            values[k] = named(nameOf(letter, k), values[k], stater, defined);
    }
    return values;
}

ExactMatrix DerivationContext::withNames(ExactMatrix matrix, const Stater& stater, std::vector<NamedFormula>& defined) {
    Rationals entries;
    for (const Rationals& row : matrix)
        entries = both(entries, row);
    entries = withNames(entries, stater, defined, matrix.size());
    for (std::size_t k = 0; k < entries.size(); ++k)
        matrix[k / matrix.size()][k % matrix.size()] = entries[k];
    return matrix;
}

Rational DerivationContext::named(const std::string& name, const Rational& value, const Stater& stater,
                                  std::vector<NamedFormula>& defined) {
    const NamedFormula formula{algebra.freeName(name), stater.value(value)};
    define(formula);
    defined.push_back(formula);
    return algebra.symbol(algebra.addAbbreviation(formula.name, value));
}

std::string DerivationContext::nameInFile(const Rational& value) const {
    for (const SymbolId name : definitions) {
        if (algebra[name].operands.front() == value)
            return algebra[name].name;
    }
    return "";
}

void DerivationContext::addComparisons(const std::string& name, const Rational& value) {
    vocabulary.comparisons.push_back({name, "0", value});
    for (const NodeId surface : subsystems.surfaces()) {
        const Rational function = algebra.of(surface);
        for (const SymbolId threshold : function.symbols()) {
            if (algebra[threshold].kind == AlgebraSymbol::Kind::Input && threshold > model().dimension() &&
                !value.has(threshold))
                vocabulary.comparisons.push_back({algebra[threshold].name, name, algebra.symbol(threshold) - value});
        }
    }
}

NodeId DerivationContext::nodeOfCondition(const std::vector<Nodes>& alternatives, Op test) {
    Graph& graph = algebra.graph();
    NodeId any = Graph::zero;
    for (const Nodes& margins : alternatives) {
        NodeId all = Graph::one;
        for (const NodeId margin : margins)
            all = graph.apply(Op::Multiply, all, graph.apply(test, margin));
        any = graph.apply(Op::Max, any, all);
    }
    return any;
}

bool DerivationContext::attempt(const std::string& subject, const std::function<void()>& work, double share) {
    const auto leaveOut = [&](const std::string& reason) {
        result.gaps.push_back(worded("{}: left out, because {}.", subject, reason));
        return false;
    };
    try {
        return algebra.ring().tryWithin(share * workOfPart, work) || leaveOut(worded("the formulas grow too large"));
    } catch (const Unconfirmed&) {
        return leaveOut(worded("the numerical check did not confirm the formulas"));
    } catch (const std::domain_error&) {
        return leaveOut(worded("the equations are singular there"));
    } catch (const TextError& error) {
        return leaveOut(worded("a formula cannot be written with this model's names ({})", error.what()));
    }
}

} // namespace switchplane
