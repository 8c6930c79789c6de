// Mathematics as a paper sets it out, with no sizes or fonts. The window, the terminal and the reports show the same
// one.
#pragma once

#include "core/expr/interval.h"
#include "core/model/notation.h"

#include <functional>
#include <memory>
#include <optional>

namespace switchplane {

/// How surely a statement is known.
enum class Rigour {
    /// By algebra, for all values of the parameters that have the present signs.
    Exact,
    /// By interval arithmetic, at the present values and on a stated box.
    Bounded,
    /// By computation in floating point.
    Numerical
};

struct Passage {
    enum class Kind {
        Section,
        Subsection,
        Prose,
        /// Prose that says what is missing or uncertain.
        Caveat,
        /// `formula` on a line of its own. `text`, if any, is a few words before it, such as "Real if".
        Display,
        /// `formula` is the name of the matrix in `cells`.
        Matrix,
        /// A row of the table of regimes: `formula` is the condition, and `text` what follows from it.
        Regime
    };

    Kind kind = Kind::Prose;
    RichText text{};
    Formula formula{};
    /// Row by row.
    std::vector<std::vector<Formula>> cells{};
    std::optional<Rigour> rigour{};
    /// Its place among the article's readings, if it has a value.
    std::optional<std::size_t> reading{};
};

/// What a formula or a condition comes to at one set of parameter values.
struct Reading {
    /// Such as "3.6235", "(16, 5)" or "none". It may be empty for a condition.
    std::string value{};
    /// Of a condition.
    std::optional<bool> holds{};
};

/// A term by which an infected variable grows.
struct Gain {
    /// Such as "E: βSI".
    RichText label;
    bool isNewInfection = false;
};

struct Article {
    std::vector<Passage> passages{};
    /// Takes the parameters' values. It is quick enough for every frame of a drag, and any thread may call it.
    std::function<std::vector<Reading>(const Vector&)> read{};
    /// Those on which the reproduction numbers rest, whether they were guessed or chosen.
    std::vector<std::size_t> infected{};
    std::vector<Gain> gains{};
    /// What the table of regimes leaves out; empty if it covers every equilibrium.
    RichText regimeCaveat{};
    /// False if the first start has no part in it, as when no total is conserved.
    bool restsOnStart = true;
};

using ArticlePtr = std::shared_ptr<const Article>;

} // namespace switchplane
