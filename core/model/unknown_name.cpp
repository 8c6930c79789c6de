#include "core/model/unknown_name.h"

#include "core/expr/unicode.h"
#include "core/expr/words.h"
#include "core/model/notation.h"

#include <fmt/core.h>

#include <set>

namespace switchplane {
namespace {

bool isGreek(const std::string& name) {
    const std::u32string shown = toCodePoints(typesetName(name).front().text);
    return shown.size() == 1 && U'Α' <= shown[0] && shown[0] <= U'ω';
}

/// The name as a product of the fewest factors that `fits` accepts, or nothing.
template <class Test>
std::string asProduct(const std::string& name, const Test& fits) {
    constexpr std::size_t longest = 40;
    const std::u32string text = toCodePoints(name);
    if (text.size() > longest)
        return {};
    std::vector<std::vector<std::string>> best(text.size() + 1);
    for (std::size_t end = 1; end <= text.size(); ++end) {
        for (std::size_t from = end == text.size() ? 1 : 0; from < end; ++from) {
            const std::string factor = toUtf8(text.substr(from, end - from));
            const bool better = best[end].empty() || best[from].size() + 1 < best[end].size();
            if ((from == 0 || !best[from].empty()) && better && fits(factor, from)) {
                best[end] = best[from];
                best[end].push_back(factor);
            }
        }
    }
    std::string product;
    for (const std::string& factor : best.back())
        product += (product.empty() ? "" : "*") + factor;
    return product;
}

} // namespace

UnknownName unknownName(const std::string& name, Place place, bool isCalled, const std::vector<std::string>& known) {
    const std::set<std::string> names(known.begin(), known.end());
    const std::string cause = isCalled ? worded("unknown function '{}'", name) : worded("unknown name '{}'", name);
    // Greek names hide many short ones: beta is not b*e*t*a, nor a misspelt eta.
    const bool whole = isGreek(name) && typesetName(name).size() == 1;
    std::string product =
        whole ? "" : asProduct(name, [&](const std::string& factor, std::size_t) { return names.contains(factor); });
    const std::string nearest = nearestName(name, known);
    if (product.empty() && nearest.empty() && !whole)
        product = asProduct(name, [&](const std::string& factor, std::size_t from) {
            return from == 0 ? isGreek(factor) : names.contains(factor);
        });
    if (!product.empty())
        return {place, worded("{}; for a product, write {}", cause, product), name, product};
    return {place, cause + suggestion(name, known), name, nearest};
}

} // namespace switchplane
