#include "core/scene/ticks.h"

#include "core/expr/number.h"

#include <algorithm>
#include <array>
#include <fmt/core.h>

namespace switchplane {
namespace {

/// The decimal exponents within which a number is short enough to be written out.
constexpr Interval plainExponents{-3, 4};
/// As a share of a step. An end of the range counts as a tick, though rounding has moved it by this much.
constexpr double tickSlack = 1e-6;

std::string withTrueMinus(const std::string& number) {
    return number.starts_with('-') ? "−" + number.substr(1) : number;
}

std::string decimalText(double value, int decimals) {
    std::string text = fmt::format("{:.{}f}", value, std::max(0, decimals));
    if (decimals > 0)
        text.erase(text.find_last_not_of('0') + 1);
    if (text.ends_with('.'))
        text.pop_back();
    return withTrueMinus(text);
}

RichText timesPowerOfTen(const std::string& factor, int exponent) {
    return {{factor.empty() ? "10" : factor + "×10"},
            {withTrueMinus(std::to_string(exponent)), TextRun::Style::Prose, TextRun::Level::Superscript}};
}

int exponentOf(double value) {
    return static_cast<int>(std::floor(std::log10(value) + 1e-9));
}

/// The multiples of the step that lie in the range, by their factors.
Interval multiplesIn(Interval range, double step) {
    return {std::ceil(range.lo / step - tickSlack), std::floor(range.hi / step + tickSlack)};
}

/// 1, 2 or 5 times a power of ten.
double roundStep(Interval range, int count) {
    const double wanted = range.width() / count;
    const double power = std::pow(10, exponentOf(wanted));
    constexpr std::array factors{1.0, 2.0, 5.0, 10.0};
    const double nearest =
        *std::ranges::min_element(factors, {}, [&](double factor) { return std::abs(factor - wanted / power); });
    // One tick alone gives no scale.
    for (const double factor : {10.0, 5.0, 2.0, 1.0, 0.5}) {
        if (factor <= nearest && multiplesIn(range, factor * power).width() >= 1)
            return factor * power;
    }
    return 0.2 * power;
}

std::vector<Tick> evenTicks(Interval range, int count) {
    const double step = roundStep(range, count);
    const Interval multiples = multiplesIn(range, step);
    const bool isPlain = plainExponents.contains(exponentOf(multiples.magnitude() * step));
    std::vector<Tick> ticks;
    for (int i = 0; i <= multiples.width(); ++i) {
        const double value = (multiples.lo + i) * step;
        const int exponent = isPlain || value == 0 ? 0 : exponentOf(std::abs(value));
        const std::string digits = decimalText(value / std::pow(10, exponent) + 0.0, exponent - exponentOf(step));
        ticks.push_back({value, isPlain || value == 0 ? prose(digits) : timesPowerOfTen(digits, exponent)});
    }
    return ticks;
}

std::vector<Tick> decadeTicks(Interval range, int count) {
    // With more decades than this for each number, minor ticks would run together.
    constexpr double widestWithMinors = 1.6;
    const double step = roundStep(range, count);
    const int stride = static_cast<int>(std::lround(std::max(1.0, step)));
    const bool isPlain = plainExponents.contains(std::ceil(range.lo)) && plainExponents.contains(std::floor(range.hi));
    std::vector<Tick> ticks;
    for (int decade = static_cast<int>(std::floor(range.lo)); decade <= range.hi + tickSlack; ++decade) {
        for (int digit = 1; digit <= 9; ++digit) {
            const double place = decade + std::log10(digit);
            const bool isNumbered =
                digit == 1 ? decade % stride == 0 : step < 1 && range.width() < 2 && (digit == 2 || digit == 5);
            if (!range.widened(tickSlack).contains(place) || (!isNumbered && range.width() > widestWithMinors * count))
                continue;
            const RichText label = isPlain ? prose(decimalText(digit * std::pow(10, decade), -decade))
                                           : timesPowerOfTen(digit == 1 ? "" : std::to_string(digit), decade);
            ticks.push_back({place, isNumbered ? label : RichText{}});
        }
    }
    return ticks;
}

} // namespace

std::vector<Tick> ticksIn(Interval range, int count, bool isLogarithmic) {
    // As a share of its values, and outright: a narrower range has too few numbers in it to count steps.
    constexpr double narrowestShare = 1e-13;
    constexpr double narrowest = 1e-290;
    // In decades. Less may hold only one of 1, 2 and 5.
    constexpr double leastForDecades = 0.8;
    if (!std::isfinite(range.width()) || range.width() <= narrowestShare * range.magnitude() + narrowest)
        return {};
    if (!isLogarithmic)
        return evenTicks(range, count);
    if (range.width() >= leastForDecades)
        return decadeTicks(range, count);
    std::vector<Tick> ticks = ticksIn({std::pow(10, range.lo), std::pow(10, range.hi)}, count);
    for (Tick& tick : ticks)
        tick.place = std::log10(tick.place);
    return ticks;
}

RichText figureNumber(double value, int digits) {
    if (value == 0 || !std::isfinite(value))
        return prose(shownNumber(value));
    const std::string scientific = fmt::format("{:.{}e}", value, digits - 1);
    const int exponent = std::stoi(scientific.substr(scientific.find('e') + 1));
    if (plainExponents.contains(exponent))
        return prose(decimalText(value, digits - 1 - exponent));
    const std::string factor = decimalText(value / std::pow(10, exponent), digits - 1);
    return timesPowerOfTen(factor == "1" ? "" : factor, exponent);
}

RichText valueEquation(const RichText& name, double value, int digits) {
    RichText number = figureNumber(value, digits);
    for (TextRun& run : number)
        run.style = TextRun::Style::Upright;
    return name + upright(" = ") + number;
}

} // namespace switchplane
