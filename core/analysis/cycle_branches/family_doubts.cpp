#include "core/analysis/cycle_branches/family_doubts.h"

#include "core/expr/number.h"
#include "core/expr/words.h"

namespace switchplane {

std::vector<std::string> FamilyDoubts::sentences() const {
    constexpr int digits = 5;
    // Of the range. The last stretch before a homoclinic loop is shorter.
    constexpr double visibleShare = 1e-3;
    std::vector<std::string> list;
    if (!lost.empty()) {
        const std::string first = shownNumber(std::ranges::min(lost), digits);
        const std::string last = shownNumber(std::ranges::max(lost), digits);
        list.push_back(first == last ? worded("A family of cycles was lost at {}.", first)
                                     : worded("Families of cycles were lost at values from {} to {}.", first, last));
    }
    if (!unexplained.empty())
        list.push_back(worded("Near {} a cycle bifurcates in a way that could not be located.",
                              shownNumber(unexplained.front(), digits)));
    if (blindShare > visibleShare)
        list.push_back(worded("Some cycles are so unstable that, of their bifurcations, only folds can be located."));
    if (cascadeLimit > 0)
        list.push_back(worded("Period doublings are followed only to {} times the period.", cascadeLimit));
    if (isOutOfWork)
        list.push_back(worded("There are too many families of cycles to follow them all."));
    return list;
}

} // namespace switchplane
