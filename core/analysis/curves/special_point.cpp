#include "core/analysis/curves/special_point.h"

#include "core/expr/words.h"

#include <array>

namespace switchplane {
namespace {

struct PointWords {
    const char* name;
    const char* initials;
    const char* title;
};

const PointWords& wordsOf(SpecialPoint::Kind kind) {
    static constexpr std::array<PointWords, 7> table{{{"cusp", "CP", phrase("cusp")},
                                                      {"bogdanov-takens", "BT", phrase("Bogdanov–Takens")},
                                                      {"bautin", "GH", phrase("Bautin")},
                                                      {"zero-hopf", "ZH", phrase("zero-Hopf")},
                                                      {"double-hopf", "HH", phrase("double Hopf")},
                                                      {"boundary-fold", "BF", phrase("fold on a surface")},
                                                      {"boundary-hopf", "BH", phrase("Hopf on a surface")}}};
    return table.at(static_cast<std::size_t>(kind));
}

} // namespace

std::string_view nameOf(SpecialPoint::Kind kind) {
    return wordsOf(kind).name;
}

std::string titleOf(SpecialPoint::Kind kind) {
    return translated(wordsOf(kind).title);
}

std::string_view initialsOf(SpecialPoint::Kind kind) {
    return wordsOf(kind).initials;
}

} // namespace switchplane
