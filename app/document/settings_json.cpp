#include "app/document/settings_json.h"

#include "app/document/highlight_json.h"
#include "app/document/study_json.h"
#include "app/document/style_json.h"
#include "core/expr/words.h"
#include "core/scene/highlight.h"

namespace switchplane {
namespace {

using Ordered = nlohmann::ordered_json;

constexpr std::array<std::string_view, 3> directionNames{"forward", "backward", "both"};
constexpr std::size_t mostOrbits = 100'000;
/// Matching them to the points found takes time that grows with the cube of their number.
constexpr std::size_t mostNames = 200;

std::vector<std::string> coordinateNames(const Model& model) {
    std::vector<std::string> names = model.variables;
    names.emplace_back("t");
    return names;
}

Ordered toJson(double value) {
    return value;
}

Ordered toJson(Interval range) {
    return {range.lo, range.hi};
}

template <class Value>
Ordered byName(const std::vector<std::string>& names, const std::vector<Value>& values) {
    Ordered json = Ordered::object();
    for (std::size_t i = 0; i < names.size(); ++i)
        json[names[i]] = toJson(values[i]);
    return json;
}

Vector numbersIn(const JsonField& field, const std::vector<std::string>& names) {
    Vector values;
    std::ranges::transform(names, std::back_inserter(values),
                           [&](const std::string& name) { return field[name].number(); });
    return values;
}

Box rangesIn(const JsonField& field, const std::vector<std::string>& names) {
    Box box;
    std::ranges::transform(names, std::back_inserter(box),
                           [&](const std::string& name) { return field[name].range(); });
    return box;
}

void readArrangement(const JsonField& root, const std::vector<std::string>& names, Settings& settings) {
    const std::size_t axisCount = std::min<std::size_t>(3, names.size());
    const std::vector<JsonField> axes = root["axes"].items(axisCount, axisCount);
    std::set<std::size_t> seen;
    for (std::size_t i = 0; i < axes.size(); ++i) {
        if (!seen.insert(axes[i].choice(names)).second)
            axes[i].fail(worded("repeats an axis"));
        settings.setAxis(i, axes[i].choice(names));
    }
    settings.section.base = numbersIn(root["slice"], names);
    settings.layout = static_cast<Layout>(root["layout"].choice(layoutNames));
    if (!settings.allows(settings.layout))
        root["layout"].fail(worded("needs more variables than the model has"));
    settings.camera.azimuth = root["camera"]["azimuth"].number({-360, 360});
    settings.camera.elevation = root["camera"]["elevation"].number({-90, 90});
    for (const JsonField& layer : root["layers"].items(0, layerNames.size()))
        settings.layers.insert(static_cast<Layer>(layer.choice(layerNames)));
}

Seed readSeed(const JsonField& field, const std::vector<std::string>& names) {
    Seed seed{numbersIn(field["start"], names),
              static_cast<Seed::Direction>(field["direction"].choice(directionNames))};
    seed.givenHistory = field.has("history") && field["history"].flag();
    if (field.has("colour"))
        seed.colour = static_cast<std::size_t>(field["colour"].number({0, 5}));
    if (field.has("line"))
        seed.dash = static_cast<Dash>(field["line"].choice(dashNames));
    return seed;
}

Ordered seedJson(const Seed& seed, const std::vector<std::string>& names) {
    Ordered json{{"start", byName(names, seed.point)},
                 {"direction", directionNames.at(static_cast<std::size_t>(seed.direction))}};
    if (seed.givenHistory)
        json["history"] = true;
    if (seed.colour)
        json["colour"] = *seed.colour;
    if (seed.dash != Dash::Solid)
        json["line"] = dashNames.at(static_cast<std::size_t>(seed.dash));
    return json;
}

void readQuantities(const JsonField& field, Settings& settings) {
    for (std::size_t axis = 0; axis < 2; ++axis) {
        if (const std::string name = axis == 0 ? "x" : "y"; field.has(name))
            settings.quantities.at(axis) = {field[name]["formula"].text(), field[name]["home"].range(),
                                            field[name]["view"].range()};
    }
}

Ordered quantitiesJson(const Settings& settings) {
    Ordered json = Ordered::object();
    for (std::size_t axis = 0; axis < 2; ++axis) {
        if (const std::optional<QuantityAxis>& quantity = settings.quantities.at(axis))
            json[axis == 0 ? "x" : "y"] = {
                {"formula", quantity->formula}, {"home", toJson(quantity->home)}, {"view", toJson(quantity->view)}};
    }
    return json;
}

Interval readLimits(const JsonField& field) {
    // What the command line takes. Wider or narrower, the arithmetic of an axis would overflow.
    constexpr Interval widths{1e-150, 2e150};
    if (!widths.contains(field.range().width()))
        field.fail(worded("is too narrow or too wide to be drawn"));
    return field.range();
}

SeriesChoice readSeries(const JsonField& field) {
    SeriesChoice series{field["plots"].text(), static_cast<std::size_t>(field["orbit"].number({1, mostOrbits})) - 1,
                        field["logarithmic"].flag()};
    for (std::size_t axis = 0; axis < 2; ++axis) {
        if (const std::string name = axis == 0 ? "x" : "y"; field.has(name))
            series.limits.at(axis) = readLimits(field[name]);
    }
    return series;
}

Ordered seriesJson(const SeriesChoice& series) {
    Ordered json{{"plots", series.plots}, {"orbit", series.seed + 1}, {"logarithmic", series.isLogarithmic}};
    for (std::size_t axis = 0; axis < 2; ++axis) {
        if (const std::optional<Interval>& limits = series.limits.at(axis))
            json[axis == 0 ? "x" : "y"] = toJson(*limits);
    }
    return json;
}

NameMemory readNames(const JsonField& field, const Model& model) {
    NameMemory memory;
    for (const JsonField& point : field.items(0, mostNames))
        memory.points.push_back(
            {point["family"].text(), point["name"].text(), numbersIn(point["state"], model.variables)});
    std::erase_if(memory.points, [](const NamedPoint& point) { return point.name.empty(); });
    return memory;
}

Ordered namesJson(const NameMemory& memory, const Model& model) {
    Ordered json = Ordered::array();
    for (const NamedPoint& point : memory.points) {
        if (json.size() < mostNames)
            json.push_back(
                {{"family", point.family}, {"name", point.name}, {"state", byName(model.variables, point.state)}});
    }
    return json;
}

} // namespace

Settings readSettings(const JsonField& root, const Model& model) {
    const std::vector<std::string> names = coordinateNames(model);
    Settings settings;
    settings.preset = root["preset"].text();
    settings.unranged = model.setupFor(settings.preset).unranged;
    settings.parameters = numbersIn(root["parameters"], model.parameterNames());
    settings.unvalued = unvaluedParameters(model);
    settings.ranges = rangesIn(root["ranges"], model.parameterNames());
    for (const JsonField& orbit : root["orbits"].items(0, mostOrbits))
        settings.seeds.push_back(readSeed(orbit, names));
    settings.duration = root["time"].number({std::numeric_limits<double>::denorm_min(), HUGE_VAL});
    settings.home = rangesIn(root["home"], names);
    settings.view = rangesIn(root["view"], names);
    readArrangement(root, names, settings);
    if (root.has("study"))
        readStudy(root["study"], model, settings);
    if (root.has("style"))
        readStyle(root["style"], settings);
    if (root.has("quantities"))
        readQuantities(root["quantities"], settings);
    if (root.has("series"))
        settings.series = readSeries(root["series"]);
    if (root.has("names"))
        settings.names = readNames(root["names"], model);
    if (root.has("selection"))
        settings.highlight = readHighlight(root["selection"], model);
    return settings;
}

Ordered settingsJson(const Settings& settings, const Model& model) {
    const std::vector<std::string> names = coordinateNames(model);
    Ordered json{{"preset", settings.preset},
                 {"parameters", byName(model.parameterNames(), settings.parameters)},
                 {"ranges", byName(model.parameterNames(), settings.ranges)},
                 {"time", settings.duration},
                 {"home", byName(names, settings.home)},
                 {"view", byName(names, settings.view)},
                 {"axes", Ordered::array()},
                 {"slice", byName(names, settings.section.base)},
                 {"layout", layoutNames.at(static_cast<std::size_t>(settings.layout))},
                 {"camera", {{"azimuth", settings.camera.azimuth}, {"elevation", settings.camera.elevation}}},
                 {"layers", Ordered::array()},
                 {"study", studyJson(settings, model)},
                 {"style", styleJson(settings)},
                 {"orbits", Ordered::array()}};
    for (const std::size_t axis : {settings.section.axes[0], settings.section.axes[1], settings.camera.axis}) {
        if (axis < names.size())
            json["axes"].push_back(names[axis]);
    }
    for (const Layer layer : settings.layers)
        json["layers"].push_back(layerNames.at(static_cast<std::size_t>(layer)));
    for (const Seed& seed : settings.seeds)
        json["orbits"].push_back(seedJson(seed, names));
    if (settings.quantities[0] || settings.quantities[1])
        json["quantities"] = quantitiesJson(settings);
    if (settings.series != SeriesChoice{})
        json["series"] = seriesJson(settings.series);
    if (!settings.names.points.empty())
        json["names"] = namesJson(settings.names, model);
    if (const Highlight* const object = currentHighlight(settings))
        json["selection"] = highlightJson(*object, model);
    return json;
}

} // namespace switchplane
