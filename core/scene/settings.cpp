#include "core/scene/settings.h"

#include "core/expr/words.h"
#include "core/scene/first_picture/first_picture.h"
#include "core/scene/first_picture/natural_view.h"
#include "core/scene/first_picture/slider_ranges.h"
#include "core/scene/lettering/caption.h"

namespace switchplane {
namespace {

bool hasSwitch(const Model& model) {
    return std::ranges::any_of(model.graph.reachable(model.rates), [&](NodeId id) {
        return isComparison(model.graph[id].op) && model.graph.usesInputs({id}, 0, model.firstParameterInput());
    });
}

Interval sideInPlane(const Section& section, std::size_t axis, Interval side) {
    if (section.logarithmic.at(axis) && side.lo <= 0)
        side = {1e-4 * side.magnitude(), side.magnitude()};
    return {section.toPlane(axis, side.lo), section.toPlane(axis, side.hi)};
}

/// Varies a delay or, failing that, a threshold.
StudyChoice firstStudy(const Model& model, const Settings& settings) {
    std::vector<std::size_t> likely = model.delayParameters();
    for (const auto& comparison : model.comparisons) {
        for (std::size_t i = 0; i < model.parameters.size() && likely.empty(); ++i) {
            const std::size_t input = model.firstParameterInput() + i;
            if (model.graph.usesInputs({comparison.first}, input, input + 1) &&
                model.graph.usesInputs({comparison.first}, 0, model.dimension()))
                likely.push_back(i);
        }
    }
    const std::size_t first = likely.empty() ? 0 : likely.front();
    const std::size_t second = first == 0 && model.parameters.size() > 1 ? 1 : 0;
    return {.parameters = {first, second}, .variable = std::min(settings.section.axes[1], model.dimension() - 1)};
}

} // namespace

Rect Settings::sectionRect() const {
    return {sideInPlane(section, 0, view[section.axes[0]]), sideInPlane(section, 1, view[section.axes[1]])};
}

Rect Settings::rect() const {
    const auto sideOf = [this](std::size_t axis) {
        const std::optional<QuantityAxis>& quantity = quantities.at(axis);
        return sideInPlane(section, axis, quantity && plotsQuantity() ? quantity->view : view[section.axes.at(axis)]);
    };
    return {sideOf(0), sideOf(1)};
}

void Settings::setRect(const Rect& rect) {
    // A logarithmic axis stops short of the smallest numbers.
    constexpr double leastLogarithm = -200;
    std::vector<std::pair<Interval*, Interval>> changes;
    for (std::size_t axis = 0; axis < 2; ++axis) {
        const Interval side = axis == 0 ? rect.x : rect.y;
        const Interval wanted{section.fromPlane(axis, side.lo), section.fromPlane(axis, side.hi)};
        const std::optional<QuantityAxis>& quantity = quantities.at(axis);
        const double width = (quantity && plotsQuantity() ? quantity->home : home[section.axes.at(axis)]).width();
        const bool fits = wanted.width() > 1e-10 * std::max(width, wanted.magnitude()) && wanted.width() < 1e9 * width;
        if (!fits || (section.logarithmic.at(axis) && side.lo <= leastLogarithm))
            return;
        changes.emplace_back(&shownRange(axis), wanted);
    }
    for (const auto& [side, wanted] : changes)
        *side = wanted;
}

Interval& Settings::shownRange(std::size_t axis) {
    if (axis >= quantities.size())
        return view[camera.axis];
    std::optional<QuantityAxis>& quantity = quantities.at(axis);
    return quantity && plotsQuantity() ? quantity->view : view[section.axes.at(axis)];
}

void Settings::goHome() {
    view = home;
    for (std::optional<QuantityAxis>& quantity : quantities) {
        if (quantity)
            quantity->view = quantity->home;
    }
}

void Settings::setDuration(double span) {
    duration = span;
    home.back() = view.back() = {0, span};
}

void Settings::setAxis(std::size_t axis, std::size_t coordinate) {
    const std::array slots{&section.axes.front(), &section.axes.back(), &camera.axis};
    const auto hasQuantity = [this](std::size_t slot) { return slot < quantities.size() && quantities.at(slot); };
    const auto from = static_cast<std::size_t>(
        std::ranges::find_if(slots, [&](const std::size_t* slot) { return *slot == coordinate; }) - slots.begin());
    // A label stays with what it names. On anything else it would make the figure wrong.
    std::string& label = styling.axisLabels.at(axis);
    const bool trades = from < slots.size() && !hasQuantity(from);
    if (hasQuantity(axis) || !trades)
        label.clear();
    if (trades)
        std::swap(label, styling.axisLabels.at(from));
    for (std::size_t* const slot : slots)
        *slot = *slot == coordinate ? *slots.at(axis) : *slot;
    *slots.at(axis) = coordinate;
    hasGuessedAxis = false;
    if (axis < quantities.size())
        quantities.at(axis).reset();
}

void Settings::setQuantity(std::size_t axis, const QuantityAxis& quantity) {
    if (!quantities.at(axis) || quantities.at(axis)->formula != quantity.formula)
        styling.axisLabels.at(axis).clear();
    quantities.at(axis) = quantity;
}

void Settings::dropGuessedAxis() {
    if (hasGuessedAxis)
        setAxis(1, 1);
}

bool Settings::allows(Layout wanted) const {
    return home.size() >= (wanted == Layout::Space ? 3 : wanted == Layout::Pairs ? 4 : 2);
}

Box Settings::searchBox() const {
    Box box;
    for (std::size_t i = 0; i + 1 < home.size(); ++i)
        box.push_back(home[i].hull(view[i]));
    return box;
}

void takeFirstPicture(const Model& model, Settings& settings) {
    Setup setup = model.setupFor(settings.preset);
    setup.parameters = settings.parameters;
    const bool usesHistory = model.hasHistory() && !setup.starts.empty();
    setup = firstPicture(model, setup);
    settings.duration = setup.duration;
    settings.home = setup.view;
    settings.home.push_back({0, setup.duration});
    settings.view = settings.home;
    settings.seeds.clear();
    for (const Vector& start : setup.starts)
        settings.seeds.push_back({pointAt(start), Seed::Direction::Forward, usesHistory});
    settings.section.base = settings.seeds.empty() ? Vector(settings.home.size()) : settings.seeds.front().point;
}

Settings settingsFor(const Model& model, const std::string& preset) {
    const Setup& setup = model.setupFor(preset);
    Settings settings;
    settings.preset = preset;
    settings.parameters = setup.parameters;
    settings.unvalued = unvaluedParameters(model);
    settings.unranged = setup.unranged;
    takeFirstPicture(model, settings);
    settings.ranges = sliderRanges(model, settings.parameters, settings.home);
    settings.section.axes = model.dimension() == 1 ? std::array<std::size_t, 2>{1, 0} : settings.section.axes;
    for (std::size_t i = 0; i < model.axes.size(); ++i)
        settings.setAxis(i, model.axes[i]);
    if (const std::size_t second = firstAxes(model, setup)[1]; second != settings.section.axes[1]) {
        settings.setAxis(1, second);
        settings.hasGuessedAxis = true;
    }
    settings.layout = model.axes.size() == 3 ? Layout::Space : Layout::Plane;
    settings.layers = {Layer::Regions, Layer::Switching, Layer::Markers, Layer::Legend};
    if (model.dimension() <= 2)
        settings.layers.insert(Layer::Field);
    if (model.dimension() == 2 && model.lags.empty() && !hasSwitch(model))
        settings.layers.insert(Layer::Nullclines);
    settings.study = firstStudy(model, settings);
    return settings;
}

Box naturalView(const Model& model, const Settings& settings) {
    Setup setup = model.setupFor(settings.preset);
    setup.parameters = settings.parameters;
    return naturalView(model, setup);
}

Vector scaleOf(const Model& model, const Settings& settings) {
    return widths(naturalView(model, settings));
}

std::vector<std::size_t> unvaluedParameters(const Model& model) {
    std::vector<std::size_t> indices;
    for (std::size_t i = 0; i < model.parameters.size(); ++i) {
        if (!model.parameters[i].hasValue)
            indices.push_back(i);
    }
    return indices;
}

std::string unvaluedWarning(const Model& model, const Settings& settings) {
    std::vector<std::string> names;
    for (const std::size_t i : settings.unvalued) {
        if (settings.parameters[i] == model.setup.parameters[i])
            names.push_back(model.parameters[i].name);
    }
    return names.empty() ? "" : worded("No value is given for {}, so 1 is used.", quotedList(names));
}

std::string coordinateName(const Model& model, std::size_t index) {
    return index < model.dimension() ? model.variables[index] : "t";
}

std::string plotName(const Model& model, const Settings& settings) {
    const auto nameOn = [&](std::size_t axis) {
        const std::optional<QuantityAxis>& quantity = settings.quantities.at(axis);
        return quantity && settings.plotsQuantity() ? quantity->formula
                                                    : coordinateName(model, settings.section.axes.at(axis));
    };
    if (settings.layout == Layout::Plane)
        return nameOn(0) + ", " + nameOn(1);
    if (settings.layout == Layout::Space)
        return fmt::format("space: {}, {}, {}", nameOn(0), nameOn(1), coordinateName(model, settings.camera.axis));
    return std::string(layoutNames.at(static_cast<std::size_t>(settings.layout)));
}

RichText coordinateLabel(const Model& model, const Settings& settings, std::size_t index) {
    const std::array coordinates{settings.section.axes[0], settings.section.axes[1], settings.camera.axis};
    const auto axis = static_cast<std::size_t>(std::ranges::find(coordinates, index) - coordinates.begin());
    const bool hasQuantity = axis < settings.quantities.size() && settings.quantities.at(axis);
    if (axis == coordinates.size() || hasQuantity || settings.styling.axisLabels.at(axis).empty())
        return typesetName(coordinateName(model, index));
    // `applyStyling` gives these.
    std::vector<std::string> warnings;
    return captionText(settings.styling.axisLabels.at(axis), warnings);
}

} // namespace switchplane
