// What the two fields do along each switching line: cross it, slide along it, or touch it.
#pragma once

#include "core/flow/system/system.h"
#include "core/numeric/section.h"
#include "core/numeric/zeros/zeros.h"

#include <string>

namespace switchplane {

struct Tangency {
    enum class Contact { None, Visible, Invisible, Degenerate };

    Vector state;
    std::size_t surface = 0;
    /// Of the field below the surface and of the field above it.
    std::array<Contact, 2> contacts{};
    std::string name{};
};

struct Tangencies {
    std::vector<Tangency> list;
    /// False if some may be missing in the view.
    bool complete = true;
};

struct Stretch {
    enum class Kind { Crossing, Attracting, Repelling };

    Kind kind;
    std::size_t surface;
    Polyline line;
};

/// Of a tangent field, from the range of the second derivative of H along it.
[[nodiscard]] Tangency::Contact contactOf(Interval bend, bool above);

/// Where the search cannot be finished, the bounded `view` is searched too, and `complete` then speaks of that.
[[nodiscard]] Zeros zerosInViewAtLeast(const Graph& graph, const ZeroProblem& problem, ZeroSearch search,
                                       const Box& view);

/// For planar systems that do not depend on time; otherwise there are none. A double tangency is listed once.
/// The search's box may be open. Where it cannot be searched in full, the bounded `view` is searched too.
[[nodiscard]] Tangencies findTangencies(const System& system, const Vector& sizes, const ZeroSearch& search,
                                        const Box& view);

/// The switching lines on the section, within the domain, cut where their kind changes. An end next to one of
/// `tangencies` is moved onto it.
[[nodiscard]] std::vector<Stretch> findStretches(const System& system, const Section& section, const Grid& grid,
                                                 const std::vector<Tangency>& tangencies);

[[nodiscard]] std::string_view nameOf(Tangency::Contact contact);
[[nodiscard]] std::string_view nameOf(Stretch::Kind kind);
/// Such as "visible tangency" or "double tangency, invisible and invisible".
[[nodiscard]] std::string describe(const Tangency& tangency);

} // namespace switchplane
