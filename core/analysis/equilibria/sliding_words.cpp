#include "core/analysis/equilibria/sliding_words.h"

#include "core/expr/words.h"

namespace switchplane {

Side tangentSide(const std::array<Tangency::Contact, 2>& contacts) {
    if (contacts[0] == Tangency::Contact::None)
        return Side::Above;
    return contacts[1] == Tangency::Contact::None ? Side::Below : Side::On;
}

FoldPointType typeOfFoldPoint(const Tangency& point) {
    const auto [below, above] = point.contacts;
    if (tangentSide(point.contacts) != Side::On)
        return FoldPointType::Cusp;
    if (below == Tangency::Contact::Degenerate || above == Tangency::Contact::Degenerate)
        return FoldPointType::Degenerate;
    if (below != above)
        return FoldPointType::Mixed;
    return below == Tangency::Contact::Visible ? FoldPointType::Visible : FoldPointType::Invisible;
}

std::string_view nameOf(FoldPointType type) {
    constexpr std::array names{"visible", "invisible", "mixed", "degenerate", "cusp"};
    return names.at(static_cast<std::size_t>(type));
}

std::string describe(FoldPointType type) {
    constexpr std::array phrases{phrase("visible two-fold"), phrase("invisible two-fold (Teixeira)"),
                                 phrase("visible–invisible two-fold"), phrase("degenerate two-fold"),
                                 phrase("cusp of a fold line")};
    return translated(phrases.at(static_cast<std::size_t>(type)));
}

std::string describe(const SlidingRegion& region) {
    return region.kind == Stretch::Kind::Attracting ? worded("sliding region") : worded("repelling region");
}

std::string describe(const FoldLine& line) {
    const auto [below, above] = line.contacts;
    if (tangentSide(line.contacts) != Side::On)
        return qualified(translated(nameOf(std::max(below, above))), worded("fold line"));
    const std::string first = translated(nameOf(below));
    return below == above ? worded("fold line of both fields, {}", first)
                          : worded("fold line of both fields, {} and {}", first, translated(nameOf(above)));
}

} // namespace switchplane
