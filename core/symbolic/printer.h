// Writes a rational function as `.eqs` text, in the way that a person would.
//
// It is factored, each factor is turned to be positive at the present values, and its terms are grouped in whichever
// way takes the fewest symbols and minus signs.
#pragma once

#include "core/symbolic/model_algebra.h"

namespace switchplane {

/// Whether an abbreviation appears by its name, or is written out.
enum class Spelling { Named, WrittenOut };

class FormulaPrinter {
public:
    FormulaPrinter(ModelAlgebra& algebra, Spelling spelling)
        : algebra_(algebra), spelling_(spelling), delays_(algebra.model().delayParameters()) {}

    /// From here on. Each alias is written in place of its symbol, and must need no brackets.
    void spell(Spelling spelling, std::map<SymbolId, std::string> aliases);

    [[nodiscard]] std::string text(const Rational& value);
    /// As a product, even where a sum would be shorter.
    [[nodiscard]] std::string factoredText(const Rational& value);
    /// How hard `text` is to read: about two for each symbol.
    [[nodiscard]] int cost(const Rational& value);
    /// By falling powers of a symbol that the denominator lacks.
    [[nodiscard]] std::string inPowersOf(const Rational& value, SymbolId symbol);
    /// Two sides with no minus sign before a term, of which the first less the second is the polynomial.
    [[nodiscard]] std::pair<Rational, Rational> sidesOf(const Rational& polynomial);

    /// The same value with each of these abbreviations used that makes it shorter.
    [[nodiscard]] Rational abbreviated(const Rational& value, const std::vector<SymbolId>& abbreviations);

private:
    /// A product with its sign apart.
    struct Summand {
        Rational value;
        bool isNegative = false;
        /// Above and below the bar.
        std::array<double, 2> numbers{};
        std::vector<std::pair<Rational, int>> factors{};
        int cost = 0;

        [[nodiscard]] bool hasBrackets() const;
    };
    using Sum = std::vector<Summand>;
    /// Parameters, with a delay last, then their sums, and then the same of the state.
    using PlaceInProduct = std::tuple<bool, std::size_t, bool, SymbolId>;

    [[nodiscard]] static int costOf(const Sum& sum);
    [[nodiscard]] int costOf(const Summand& summand);
    [[nodiscard]] Rational bestAbbreviated(const Rational& value, const std::vector<SymbolId>& abbreviations);
    [[nodiscard]] int appealOf(const Rational& value, SymbolId abbreviation);
    [[nodiscard]] PlaceInProduct placeInProduct(const Rational& factor) const;
    [[nodiscard]] Sum ordered(Sum sum) const;
    [[nodiscard]] Sum whole(const Rational& value);
    [[nodiscard]] const Summand& product(const Rational& value);
    /// With a difference turned round, if that spares the minus sign before it.
    [[nodiscard]] Summand leadingProduct(const Rational& value);
    [[nodiscard]] const Sum& grouped(const Rational& polynomial);
    [[nodiscard]] Sum shortest(const Rational& polynomial);
    [[nodiscard]] Sum sumOf(const Rationals& parts);
    [[nodiscard]] Rational oriented(const Rational& factor);
    [[nodiscard]] std::string sumText(const Sum& sum);
    [[nodiscard]] std::string productText(const Summand& summand);
    [[nodiscard]] std::string factorText(const Rational& factor, int exponent);
    [[nodiscard]] std::string symbolText(SymbolId symbol);
    [[nodiscard]] std::string operandText(const Rational& value);

    ModelAlgebra& algebra_;
    Spelling spelling_;
    std::vector<std::size_t> delays_;
    std::map<SymbolId, std::string> aliases_;
    std::map<Rational, Sum> groupings_;
    std::map<Rational, Summand> products_;
    std::map<std::pair<Rational, std::vector<SymbolId>>, Rational> abbreviated_;
};

} // namespace switchplane
