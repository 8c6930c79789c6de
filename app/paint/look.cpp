#include "app/paint/look.h"

namespace switchplane {
namespace {

constexpr QRgb orange = 0xE69F00;
constexpr QRgb skyBlue = 0x56B4E9;
constexpr QRgb green = 0x009E73;
constexpr QRgb yellow = 0xF0E442;
constexpr QRgb blue = 0x0072B2;
constexpr QRgb vermilion = 0xD55E00;
constexpr QRgb purple = 0xCC79A7;
/// For level sets, since each of the others has a meaning already.
constexpr QRgb brown = 0x8C6D3F;
constexpr QRgb sand = 0xD9BE8C;

/// Opaque, because some journals refuse figures with transparency.
QColor mixed(const QColor& base, const QColor& colour, float share) {
    const auto mix = [share](float from, float to) { return from + share * (to - from); };
    return QColor::fromRgbF(mix(base.redF(), colour.redF()), mix(base.greenF(), colour.greenF()),
                            mix(base.blueF(), colour.blueF()));
}

/// The colour map of van der Walt and Smith, through nine of its colours.
QColor viridis(double share) {
    constexpr std::array<QRgb, 9> stops{0x440154, 0x472D7B, 0x3B528B, 0x2C728E, 0x21918C,
                                        0x28AE80, 0x5EC962, 0xADDC30, 0xFDE725};
    const std::size_t below = std::min(stops.size() - 2, static_cast<std::size_t>(8 * share));
    return mixed(stops.at(below), stops.at(below + 1), static_cast<float>(8 * share - static_cast<double>(below)));
}

} // namespace

QColor Look::paper() const {
    return dark ? 0x1B1E23 : 0xFFFFFF;
}

QColor Look::ink() const {
    return dark ? 0xE6E8EB : 0x1A1A1A;
}

QColor Look::faint() const {
    return mixed(paper(), ink(), dark ? 0.72F : 0.64F);
}

QColor Look::levelInk() const {
    return toned(dark ? sand : brown);
}

QColor Look::highlight() const {
    return mixed(paper(), skyBlue, dark ? 0.35F : 0.45F);
}

QColor Look::toned(const QColor& colour) const {
    const int level = qGray(colour.rgb());
    return grey ? QColor(level, level, level) : colour;
}

QColor Look::tint(const Fill& fill) const {
    if (grey && fill.kind == Fill::Kind::Region)
        return toned(mixed(paper(), ink(), 0.06F * static_cast<float>(fill.index % 3)));
    return toned(ownTint(fill));
}

QColor Look::ownTint(const Fill& fill) const {
    constexpr std::array colours{orange, skyBlue, green, purple, yellow};
    const double share = fill.count < 2 ? 0.5 : static_cast<double>(fill.index) / static_cast<double>(fill.count - 1);
    switch (fill.kind) {
    case Fill::Kind::Region: break;
    // Both are paled, so that curves and names stay legible on them.
    case Fill::Kind::Basin: return mixed(paper(), viridis(0.2 + 0.8 * share), 0.32F);
    case Fill::Kind::Regime: return mixed(paper(), viridis(0.12 + 0.88 * share), dark ? 0.55F : 0.66F);
    case Fill::Kind::Escaped: return paper();
    case Fill::Kind::Undecided: return mixed(paper(), ink(), 0.14F);
    case Fill::Kind::Rising: return mixed(paper(), vermilion, 0.3F);
    }
    return mixed(paper(), colours.at(fill.index % colours.size()), dark ? 0.06F : 0.075F);
}

QColor Look::seriesColour(std::size_t index) const {
    const std::array colours{dark ? skyBlue : blue, vermilion, green, purple, orange, dark ? yellow : skyBlue};
    return grey ? toned(mixed(ink(), paper(), 0.27F * static_cast<float>(index % 3)))
                : colours.at(index % colours.size());
}

QPen Look::axisPen() const {
    return {ink(), appearance.lineWeight * (isScreen() ? 1 : 0.9 * unit), Qt::SolidLine, Qt::FlatCap, Qt::MiterJoin};
}

QPen Look::leaderPen(const QColor& colour) const {
    return {colour, 0.65 * appearance.lineWeight * unit, Qt::SolidLine, Qt::FlatCap, Qt::MiterJoin};
}

QPen Look::pen(Ink kind, Colour colour, Dash dash) const {
    const bool isSubject = kind >= Ink::Orbit && kind != Ink::Guide;
    const double weight =
        fineness() * appearance.lineWeight * (isSubject || kind == Ink::Attracting ? appearance.orbitWeight : 1);
    const auto make = [&](const QColor& own, double width, const QList<qreal>& dashes = {}) {
        QPen result(colour ? seriesColour(*colour) : toned(own), weight * width * unit, Qt::SolidLine, Qt::FlatCap,
                    Qt::RoundJoin);
        if (!dashes.isEmpty())
            result.setDashPattern(dashes);
        return result;
    };
    const double hairline = isScreen() ? 1 : 0.7;
    // In grey, wider and paler lines tell cycles from equilibria.
    const QColor cycleInk = grey ? mixed(paper(), ink(), 0.55F) : QColor(green);
    switch (kind) {
    case Ink::Frame: return make(mixed(paper(), ink(), 0.45F), hairline);
    case Ink::Surface: return make(mixed(paper(), ink(), 0.2F), hairline);
    case Ink::SlidingSurface: return make(mixed(paper(), orange, 0.8F), 1.3);
    case Ink::FoldLine: return make(vermilion, 1.6);
    case Ink::Field: return make(mixed(paper(), ink(), isShaded ? 0.58F : dark ? 0.34F : 0.24F), hairline);
    case Ink::Level: return make(mixed(paper(), levelInk(), 0.6F), hairline);
    case Ink::Invariant: return make(faint(), 1.2, {8, 3, 1.5, 3});
    case Ink::Curve: return make(ink(), 1.3, {1.2, 2.2});
    case Ink::NullclineX: return make(green, 1.6, {6, 2.5});
    case Ink::NullclineY: return make(purple, 1.6, {2.5, 1.5});
    case Ink::Crossing: return make(mixed(paper(), ink(), 0.8F), 1.2, {5, 3});
    case Ink::Attracting: return make(mixed(paper(), orange, dark ? 0.7F : 0.6F), 7);
    case Ink::Repelling: return make(mixed(paper(), purple, 0.7F), 6, {0.6, 0.5});
    case Ink::Orbit:
        return make(grey ? ink() : QColor(dark ? skyBlue : blue), grey ? 1.2 : 1.5,
                    dash == Dash::Solid    ? QList<qreal>{}
                    : dash == Dash::Dashed ? QList<qreal>{4, 2.5}
                                           : QList<qreal>{1, 1.6});
    case Ink::SlidingOrbit: return make(grey ? ink() : QColor(vermilion), grey ? 3.2 : 2.8);
    case Ink::TangentOrbit: return make(mixed(paper(), ink(), 0.75F), 1.4, {1.2, 1.6});
    case Ink::StableManifold: return make(green, 2.2);
    case Ink::UnstableManifold: return make(purple, 2.2, {4, 1.5});
    case Ink::UnstableCycle: return make(ink(), 2, {3, 2});
    case Ink::StableCycle: return make(ink(), 2.4);
    case Ink::CycleExtent: return make(cycleInk, 3.2);
    case Ink::UnstableCycleExtent: return make(cycleInk, 2.4, {1.4, 1});
    case Ink::Border: return make(ink(), 1.4);
    case Ink::Continuum: return make(ink(), 4);
    case Ink::Guide: return make(mixed(paper(), ink(), 0.35F), hairline);
    case Ink::Virtual: return make(faint(), 1.2, {1.2, 2.2});
    case Ink::Undecided: return make(ink(), 1.6, {5, 1.5, 1, 1.5});
    case Ink::Unstable: return make(ink(), 1.5, {4, 2.5});
    case Ink::Stable: return make(ink(), 2.3);
    }
    return {};
}

} // namespace switchplane
