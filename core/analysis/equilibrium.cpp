#include "core/analysis/equilibrium.h"

#include "core/expr/number.h"

namespace switchplane {

std::string_view nameOf(Equilibrium::Kind kind) {
    constexpr std::array names{"real", "boundary", "pseudo-focus", "pseudo", "virtual"};
    return names.at(static_cast<std::size_t>(kind));
}

std::string_view nameOf(Equilibrium::Type type) {
    constexpr std::array names{"node", "focus", "saddle", "centre", "degenerate", "continuum"};
    return names.at(static_cast<std::size_t>(type));
}

std::string_view nameOf(Stability stability) {
    constexpr std::array names{"stable", "unstable", "undecided"};
    return names.at(static_cast<std::size_t>(stability));
}

std::string describe(const Equilibrium& equilibrium) {
    using Kind = Equilibrium::Kind;
    using Type = Equilibrium::Type;
    const Kind kind = equilibrium.kind;
    const Type type = equilibrium.type;
    const bool pseudo = kind == Kind::Pseudo || kind == Kind::PseudoFocus;
    const std::string place = kind == Kind::Virtual || kind == Kind::Boundary ? std::string(nameOf(kind)) + " " : "";
    if (type == Type::Continuum)
        return "continuum of " + place + (pseudo ? "pseudo-equilibria" : "equilibria");
    const std::string noun = type == Type::Degenerate ? (pseudo                            ? "pseudo-equilibrium"
                                                         : equilibrium.eigenvalues.empty() ? "equilibrium"
                                                                                           : "degenerate point")
                                                      : (pseudo ? "pseudo-" : "") + std::string(nameOf(type));
    if (equilibrium.stability == Stability::Undecided)
        return place + noun + (type == Type::Centre ? " (to first order)" : ", stability undecided");
    if (type == Type::Saddle && equilibrium.stability == Stability::Unstable)
        return place + noun;
    const std::string stability = std::string(nameOf(equilibrium.stability)) + " ";
    return (kind == Kind::Virtual ? place + stability : stability + place) + noun +
           (equilibrium.byTestOrbits ? " (by test orbits)" : "");
}

std::string eigenvalueText(const Equilibrium& equilibrium, int digits) {
    constexpr int mostRoots = 2;
    std::string text;
    int count = 0;
    for (const std::complex<double> value : equilibrium.eigenvalues) {
        if (value.imag() < 0)
            continue;
        if (!equilibrium.linearisation.empty() && ++count > mostRoots)
            return text + ", …";
        const double real = std::abs(value.real()) < 1e-13 * std::abs(value) ? 0 : value.real();
        text += (text.empty() ? "" : ", ") + shownNumber(real, digits);
        text += value.imag() > 0 ? " ± " + shownNumber(value.imag(), digits) + "i" : "";
    }
    return text;
}

} // namespace switchplane
