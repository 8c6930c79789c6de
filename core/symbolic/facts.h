// Proves signs of rational functions from the signs of their symbols and from further facts.
//
// A fact p > 0 that is linear in a symbol is solved for it, with p as a new positive symbol. If all terms of the
// function then agree, its sign is proved. This is sound but not complete, so a condition may stay that could have
// gone. Values at which something merely vanishes are left out throughout: a square counts as positive.
#pragma once

#include "core/symbolic/model_algebra.h"

namespace switchplane {

class Facts {
public:
    explicit Facts(ModelAlgebra& algebra) : algebra_(&algebra), positive_(algebra.knownPositives()) {}

    [[nodiscard]] Facts withPositive(const Rationals& values) const;
    [[nodiscard]] Facts withZero(const Rational& value) const;

    /// 1 or −1 where that is proved, and otherwise 0.
    [[nodiscard]] int signOf(const Rational& value) const;
    /// A polynomial of the same sign: the product of the factors whose signs are not known.
    [[nodiscard]] Rational essence(const Rational& value) const;
    /// Fewer and shorter polynomials that are all positive exactly where these values are. Nothing if they never are.
    [[nodiscard]] std::optional<Rationals> simplified(Rationals values) const;

private:
    void addZero(const Rational& value);
    [[nodiscard]] int signOfFactor(const Rational& factor) const;
    /// Whether the samples that agree with the facts show both signs.
    [[nodiscard]] bool isSeenToChange(const Rational& factor) const;
    [[nodiscard]] int prove(const Rational& factor) const;
    [[nodiscard]] int searchSign(const Rational& value, int depth, int& triesLeft) const;
    [[nodiscard]] int plainSign(const Rational& value) const;
    /// With the symbol solved from this fact and replaced by `solved` everywhere.
    [[nodiscard]] Facts eliminating(const Rational& fact, SymbolId symbol, const Rational& solved) const;

    ModelAlgebra* algebra_;
    std::map<SymbolId, int> signs_;
    Rationals positive_;
    Rationals zero_;
};

} // namespace switchplane
