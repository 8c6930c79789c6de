#include "core/study/common/option_values.h"

#include "core/expr/error.h"
#include "core/expr/number.h"
#include "core/expr/plain_form.h"
#include "core/scene/quantity_plane.h"
#include "core/study/common/report.h"

#include <boost/algorithm/string/trim.hpp>
#include <fmt/core.h>

#include <sstream>

namespace switchplane {
namespace {

/// A separator at the very end is forgiven. An empty text is one empty item.
std::vector<std::string> splitAt(const std::string& text, char separator) {
    if (text.empty())
        return {""};
    std::vector<std::string> items;
    std::istringstream stream(text);
    for (std::string item; std::getline(stream, item, separator);)
        items.push_back(item);
    return items;
}

/// For `a=0,5`, which the comma has cut into these two items. Empty if they are not the halves of a number.
std::string decimalPointHint(const std::string& before, const std::string& after) {
    constexpr std::string_view digits = "0123456789";
    const std::size_t lead = before.find_last_not_of(digits);
    const bool endsInWholeNumber = lead != std::string::npos && lead + 1 < before.size() && before[lead] != '.';
    if (!endsInWholeNumber || after.find_first_of(digits) != 0)
        return "";
    return fmt::format("; for a decimal, write a point: {}.{}", boost::trim_copy(before), after);
}

} // namespace

std::vector<std::pair<std::size_t, std::string>> namedValues(const std::string& option, const std::string& text,
                                                             const std::vector<std::string>& known,
                                                             const std::string& role) {
    std::vector<std::pair<std::size_t, std::string>> result;
    std::vector<std::string> items = splitOutsideBrackets(plainForm(text));
    // A comma at the very end is forgiven.
    if (items.size() > 1 && items.back().empty())
        items.pop_back();
    for (std::size_t i = 0; i < items.size(); ++i) {
        const std::string& item = items[i];
        const std::size_t equals = item.find('=');
        if (equals == std::string::npos)
            throw InputError(fmt::format("{}: expected NAME=VALUE, but found '{}' in '{}'{}", option, item, text,
                                         i == 0 ? "" : decimalPointHint(items[i - 1], item)));
        const std::string name = boost::trim_copy(item.substr(0, equals));
        const auto index = static_cast<std::size_t>(std::ranges::find(known, name) - known.begin());
        if (const std::string hint = suggestion(name, known); index == known.size())
            throw InputError(
                fmt::format("{}: '{}' is not a {}{}", option, name, role,
                            hint.empty() && !known.empty() ? "; the model has " + quotedList(known) : hint));
        if (std::ranges::count(result, index, &std::pair<std::size_t, std::string>::first) > 0)
            throw InputError(fmt::format("{}: '{}' is given twice", option, name));
        result.emplace_back(index, item.substr(equals + 1));
    }
    return result;
}

double numberOf(const std::string& option, const std::string& text, Interval limits) {
    try {
        const double value = parseNumber(text);
        if (!limits.contains(value))
            throw InputError(fmt::format("'{}' is not between {} and {}", text, limits.lo, limits.hi));
        return value;
    } catch (const InputError& error) {
        throw InputError(option + ": " + error.what());
    }
}

std::array<double, 2> pairOf(const std::string& option, const std::string& text, char separator, Interval limits) {
    const std::size_t cut = text.find(separator);
    if (cut == std::string::npos)
        throw InputError(
            fmt::format("{}: expected two numbers joined by '{}', but found '{}'", option, separator, text));
    return {numberOf(option, text.substr(0, cut), limits), numberOf(option, text.substr(cut + 1), limits)};
}

std::array<std::size_t, 2> gridOf(const std::string& text) {
    const std::array<double, 2> cells = pairOf("--grid", text, 'x', {1, 4096});
    if (cells[0] != std::floor(cells[0]) || cells[1] != std::floor(cells[1]))
        throw InputError("--grid: '" + text + "' must be two whole numbers");
    return {static_cast<std::size_t>(cells[0]), static_cast<std::size_t>(cells[1])};
}

std::size_t choiceOf(const std::string& role, const std::string& name, const std::vector<std::string>& known) {
    const auto found = std::ranges::find(known, name);
    if (found == known.end())
        throw InputError("unknown " + role + " '" + name + "' (there are " + quotedList(known) + ")" +
                         suggestion(name, known));
    return static_cast<std::size_t>(found - known.begin());
}

Vector stateOf(const Model& model, const std::string& text, const Vector& defaults) {
    Vector state = defaults;
    state.resize(model.dimension(), NAN);
    if (!text.empty()) {
        for (const auto& [index, value] : namedValues("--from", text, model.variables, "variable"))
            state[index] = numberOf("--from " + model.variables[index], value);
    }
    for (std::size_t i = 0; i < state.size(); ++i) {
        if (std::isnan(state[i]))
            throw InputError(
                fmt::format("'{0}' has no starting value; give one with --from {0}=VALUE", model.variables[i]));
    }
    return state;
}

void assignParameter(std::size_t parameter, double value, Settings& settings) {
    settings.parameters[parameter] = value;
    std::erase(settings.unvalued, parameter);
    settings.ranges[parameter] = settings.ranges[parameter].hull({value, value});
}

void applyAssignments(const Model& model, const std::vector<std::string>& assignments, Settings& settings) {
    for (const std::string& list : assignments) {
        for (const auto& [index, text] : namedValues("--set", list, model.parameterNames(), "parameter")) {
            const double value = numberOf("--set " + model.parameters[index].name, text);
            assignParameter(index, value, settings);
        }
    }
}

void refitView(const Model& model, Settings& settings) {
    if (model.setupFor(settings.preset).parameters != settings.parameters)
        takeFirstPicture(model, settings);
}

void checkDelays(const Model& model, const Settings& settings, const std::string& file) {
    try {
        model.checkDelays(settings.parameters, settings.duration);
    } catch (const TextError& error) {
        throw error.inFile(file);
    }
}

void applyView(const Model& model, const std::string& text, Settings& settings) {
    if (text.empty())
        return;
    for (const auto& [index, range] : namedValues("--view", text, joined(model.variables, {"t"}), "variable")) {
        settings.home[index] = settings.view[index] = viewRangeOf("--view", range);
        std::erase(settings.unranged, index);
    }
}

void applyAxes(const Model& model, const std::string& text, Settings& settings) {
    if (text.empty())
        return;
    const std::vector<std::string> names = splitAt(plainForm(text), ',');
    if (names.size() < 2 || names.size() > 3 || std::set(names.begin(), names.end()).size() < names.size())
        throw InputError("--axes: expected two or three different names, but found '" + text + "'");
    for (std::size_t i = 0; i < names.size(); ++i)
        settings.setAxis(i, choiceOf("axis", names[i], joined(model.variables, {"t"})));
    settings.layout = names.size() == 3 ? Layout::Space : Layout::Plane;
}

void applyAxisFormulas(const ModelPtr& model, const std::string& text, Settings& settings) {
    const std::vector<std::string> formulas = splitOutsideBrackets(plainForm(text));
    if (formulas.size() != 2 || formulas[0] == formulas[1])
        return applyAxes(*model, text, settings);
    for (std::size_t axis = 0; axis < 2; ++axis) {
        try {
            setAxisFormula(model, axis, formulas[axis], settings);
        } catch (const InputError& error) {
            throw InputError(fmt::format("--axes: in '{}': {}", formulas[axis], error.what()));
        }
    }
}

Interval viewRangeOf(const std::string& option, const std::string& text) {
    const auto [low, high] = pairOf(option, text, ':', {-1e150, 1e150});
    if (!(high - low > 1e-10 * std::abs(high) + 1e-150))
        throw InputError(fmt::format("{}: the range '{}' must rise from its first number to its second", option, text));
    return {low, high};
}

void applyLimits(const std::string& option, const std::string& text, std::size_t axis, Settings& settings) {
    if (text.empty())
        return;
    settings.shownRange(axis) = viewRangeOf(option, text);
}

void applySlice(const Model& model, const std::string& text, Settings& settings) {
    if (text.empty())
        return;
    for (const auto& [index, value] : namedValues("--slice", text, model.variables, "variable"))
        settings.section.base[index] = numberOf("--slice", value);
}

std::size_t applyVaried(const Model& model, const std::string& text, std::size_t axis, Settings& settings) {
    const auto named = namedValues("--vary", text, model.parameterNames(), "parameter");
    const std::vector<std::string> parts = splitAt(named.empty() ? "" : named.front().second, ':');
    if (named.size() != 1 || parts.size() < 2 || parts.size() > 3)
        throw InputError("--vary: expected NAME=LO:HI, but found '" + text + "'");
    const Interval range{numberOf("--vary", parts[0], {-1e150, 1e150}), numberOf("--vary", parts[1], {-1e150, 1e150})};
    if (!(range.width() > 1e-10 * range.magnitude()))
        throw InputError("--vary: the range in '" + text + "' must rise from its first number to its second");
    const std::size_t parameter = named.front().first;
    for (const double end : {range.lo, range.hi}) {
        Vector values = settings.parameters;
        values[parameter] = end;
        try {
            model.checkDelays(values, settings.duration);
        } catch (const TextError& error) {
            throw InputError(fmt::format("--vary: at {} on line {}, {}", end, error.place.line, error.what()));
        }
    }
    settings.study.vary(axis, parameter);
    settings.ranges[parameter] = range;
    const double count = parts.size() == 3 ? numberOf("--vary", parts[2], {2, 4096}) : 0;
    if (count != std::floor(count))
        throw InputError("--vary: the count in '" + text + "' must be a whole number");
    return static_cast<std::size_t>(count);
}

} // namespace switchplane
