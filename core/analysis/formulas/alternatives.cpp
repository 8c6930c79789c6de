#include "core/analysis/formulas/alternatives.h"

#include <algorithm>

namespace switchplane {
namespace {

/// Drops an alternative that another covers, and a sign whose opposite another one covers. False if there is none.
bool mergeOnce(Alternatives& condition) {
    for (auto own = condition.begin(); own != condition.end(); ++own) {
        for (const Rationals& other : condition) {
            if (&other == &*own)
                continue;
            if (containsAll(*own, other)) {
                condition.erase(own);
                return true;
            }
            for (std::size_t i = 0; i < own->size(); ++i) {
                if (containsAll(both(withoutEntry(*own, i), {-(*own)[i]}), other)) {
                    *own = withoutEntry(*own, i);
                    return true;
                }
            }
        }
    }
    return false;
}

} // namespace

Rationals both(Rationals a, const Rationals& b) {
    a.insert(a.end(), b.begin(), b.end());
    return a;
}

Alternatives both(const Alternatives& a, const Alternatives& b) {
    Alternatives all;
    for (const Rationals& own : a) {
        for (const Rationals& other : b)
            all.push_back(both(own, other));
    }
    return all;
}

Alternatives simplified(const Alternatives& condition, const Facts& facts) {
    Alternatives result;
    for (const Rationals& alternative : condition) {
        if (std::optional<Rationals> shorter = facts.simplified(alternative))
            result.push_back(std::move(*shorter));
    }
    while (mergeOnce(result)) {
    }
    return result;
}

Facts assuming(const Alternatives& condition, const Facts& facts) {
    return facts.withPositive(sharedPart(condition));
}

Rationals sharedPart(const Alternatives& condition) {
    Rationals shared = condition.empty() ? Rationals{} : condition.front();
    for (const Rationals& alternative : condition)
        std::erase_if(shared, [&](const Rational& value) { return !containsAll(alternative, {value}); });
    return shared;
}

Rationals withoutEntry(Rationals values, std::size_t index) {
    values.erase(values.begin() + static_cast<std::ptrdiff_t>(index));
    return values;
}

bool containsAll(const Rationals& all, const Rationals& some) {
    return std::ranges::all_of(some, [&](const Rational& value) { return std::ranges::count(all, value) > 0; });
}

} // namespace switchplane
