// Where a derived point lies: as formulas, and as numbers for any values of the parameters.
#pragma once

#include "core/analysis/formulas/formula_reader.h"
#include "core/expr/tape.h"

namespace switchplane {

struct Location {
    struct Coordinate {
        /// Of a variable, or of a control.
        std::size_t input = 0;
        /// Empty if it is too short to need one.
        std::string name{};
        Stated value{};
    };

    /// The variables in their order, and then the controls.
    std::vector<Coordinate> coordinates{};
    /// Of a root of a quadratic: the polynomial, and the names that it and the root use.
    std::optional<Stated> quadratic{};
    std::size_t quadraticIn = 0;
    std::vector<NamedFormula> auxiliaries{};
    /// With no closed form: what vanishes, and the input that each fixes. The coordinates are in terms of those.
    std::vector<Stated> equations{};
    std::vector<std::size_t> roots{};
    bool isTranscendental = false;
    /// Of a continuum: the inputs that may have any value.
    std::vector<std::size_t> free{};

    [[nodiscard]] bool hasClosedForm() const { return equations.empty(); }
};

/// Safe to share between threads.
class PointLocator {
public:
    /// `scale` is the typical size of each variable.
    PointLocator(const Location& location, DerivedReader& reader, const Vector& scale);

    /// The inputs with the point in them, once for each real root. Each side bounds the rounding.
    [[nodiscard]] std::vector<Box> locate(const Box& inputs) const;

private:
    [[nodiscard]] std::vector<Box> withRoots(const Box& inputs) const;

    std::vector<std::size_t> inputs_;
    Tape coordinates_;
    std::vector<std::size_t> roots_;
    Vector sizes_;
    Graph graph_;
    Nodes equations_;
};

/// Each value with this relative error.
[[nodiscard]] Box blurred(const Vector& values, double error);

} // namespace switchplane
