#include "core/expr/error.h"

#include "core/expr/unicode.h"
#include "core/expr/words.h"

#include <algorithm>

namespace switchplane {
namespace {

/// Edit distance in which swapping neighbours is one edit, and a change of case a third of one.
double editDistance(const std::u32string& a, const std::u32string& b) {
    const auto lower = [](char32_t c) { return c >= U'A' && c <= U'Z' ? c + (U'a' - U'A') : c; };
    std::vector cost(a.size() + 1, std::vector<double>(b.size() + 1));
    for (std::size_t i = 0; i <= a.size(); ++i) {
        for (std::size_t j = 0; j <= b.size(); ++j) {
            if (i == 0 || j == 0) {
                cost[i][j] = static_cast<double>(i + j);
                continue;
            }
            const double change = lower(a[i - 1]) == lower(b[j - 1]) ? 1.0 / 3 : 1;
            const double kept = cost[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : change);
            cost[i][j] = std::min({kept, cost[i - 1][j] + 1, cost[i][j - 1] + 1});
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                cost[i][j] = std::min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
    }
    return cost.back().back();
}

} // namespace

InputError TextError::inFile(const std::string& file) const {
    return InputError{file + ":" + std::to_string(place.line) + ":" + std::to_string(place.column) + ": " + what()};
}

std::string nearestName(const std::string& misspelt, const std::vector<std::string>& known) {
    constexpr std::size_t longestCompared = 64;
    const std::u32string typed = toCodePoints(misspelt).substr(0, longestCompared);
    // Any one-letter name is one edit from any other, so short names must match more closely.
    double best = std::min(2.5, 0.5 * static_cast<double>(typed.size()) + 0.1);
    std::string result;
    for (const std::string& name : known) {
        if (const double distance = editDistance(typed, toCodePoints(name).substr(0, longestCompared));
            distance < best) {
            best = distance;
            result = name;
        }
    }
    return result;
}

std::string suggestion(const std::string& misspelt, const std::vector<std::string>& known) {
    const std::string name = nearestName(misspelt, known);
    return name.empty() ? "" : worded("; did you mean '{}'?", name);
}

std::string quotedList(const std::vector<std::string>& names) {
    std::string result;
    for (const std::string& name : names)
        result += (result.empty() ? "'" : ", '") + name + "'";
    return result;
}

std::string argumentCountError(const std::string& function, std::size_t expected, std::size_t given) {
    return expected == 1 ? worded("'{}' takes 1 argument, but has {} here", function, given)
                         : worded("'{}' takes {} arguments, but has {} here", function, expected, given);
}

} // namespace switchplane
