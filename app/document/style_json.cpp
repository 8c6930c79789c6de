#include "app/document/style_json.h"

namespace switchplane {
namespace {

using Ordered = nlohmann::ordered_json;

constexpr std::size_t mostEntries = 1000;

Appearance readAppearance(const JsonField& field) {
    Appearance appearance;
    appearance.lineWeight = field["line_width"].number(Appearance::weightLimits);
    appearance.orbitWeight = field["orbit_width"].number(Appearance::weightLimits);
    appearance.font = field["font"].text();
    appearance.legendPlace = static_cast<LegendPlace>(field["legend_place"].choice(legendPlaceNames));
    appearance.legendColumns = static_cast<int>(field["legend_columns"].number({0, Appearance::mostLegendColumns}));
    return appearance;
}

Ordered appearanceJson(const Appearance& appearance) {
    Ordered json;
    json["line_width"] = appearance.lineWeight;
    json["orbit_width"] = appearance.orbitWeight;
    json["font"] = appearance.font;
    json["legend_place"] = legendPlaceNames.at(static_cast<std::size_t>(appearance.legendPlace));
    json["legend_columns"] = appearance.legendColumns;
    return json;
}

Vec2 readPair(const JsonField& field, Interval limits = {-HUGE_VAL, HUGE_VAL}) {
    const std::vector<JsonField> numbers = field.items(2, 2);
    return {numbers[0].number(limits), numbers[1].number(limits)};
}

Annotation readAnnotation(const JsonField& field) {
    return {field["plot"].text(), static_cast<std::size_t>(field["panel"].number({0, mostEntries})),
            field["text"].text(), readPair(field["at"]),
            field.has("tip") ? std::optional(readPair(field["tip"])) : std::nullopt};
}

Ordered annotationJson(const Annotation& note) {
    Ordered json{{"plot", note.plot}, {"panel", note.panel}, {"text", note.text}, {"at", {note.at.x, note.at.y}}};
    if (note.tip)
        json["tip"] = {note.tip->x, note.tip->y};
    return json;
}

Inset readInset(const JsonField& field) {
    return {field["plot"].text(),
            {field["x"].range(), field["y"].range()},
            field.has("centre") ? std::optional(readPair(field["centre"], {0, 1})) : std::nullopt};
}

Ordered insetJson(const Inset& inset) {
    Ordered json{
        {"plot", inset.plot}, {"x", {inset.box.x.lo, inset.box.x.hi}}, {"y", {inset.box.y.lo, inset.box.y.hi}}};
    if (inset.centre)
        json["centre"] = {inset.centre->x, inset.centre->y};
    return json;
}

} // namespace

void readStyle(const JsonField& field, Settings& settings) {
    Styling& styling = settings.styling;
    styling.title = field["title"].text();
    styling.isGrey = field["grey"].flag();
    for (std::size_t axis = 0; axis < 2; ++axis) {
        styling.axisLabels.at(axis) = field["axis_labels"].items(2, 2)[axis].text();
        settings.section.logarithmic.at(axis) = field["logarithmic"].items(2, 2)[axis].flag();
    }
    if (field.has("third_axis_label"))
        styling.axisLabels[2] = field["third_axis_label"].text();
    if (field.has("appearance"))
        styling.appearance = readAppearance(field["appearance"]);
    for (const JsonField& note : field.itemsIfAny("annotations", mostEntries))
        styling.annotations.push_back(readAnnotation(note));
    if (field.has("inset"))
        styling.inset = readInset(field["inset"]);
    for (const JsonField& entry : field.itemsIfAny("other_axis_labels", mostEntries))
        styling.otherAxisLabels[entry["plot"].text()] = {entry["x"].text(), entry["y"].text()};
    for (const JsonField& level : field.itemsIfAny("levels", Styling::mostLevels))
        styling.levels.push_back(level.number());
    styling.showsLevelValues = !field.has("level_values") || field["level_values"].flag();
    for (const JsonField& entry : field["legend"].items(0, mostEntries))
        styling.legend[entry["entry"].text()] = entry["text"].text();
    for (const JsonField& entry : field["labels"].items(0, mostEntries))
        styling.labelOffsets[entry["label"].text()] = {entry["right"].number({-1e4, 1e4}),
                                                       entry["down"].number({-1e4, 1e4})};
}

Ordered styleJson(const Settings& settings) {
    const Styling& styling = settings.styling;
    Ordered json{{"title", styling.title},
                 {"axis_labels", std::array{styling.axisLabels[0], styling.axisLabels[1]}},
                 {"logarithmic", settings.section.logarithmic},
                 {"grey", styling.isGrey},
                 {"legend", Ordered::array()},
                 {"labels", Ordered::array()}};
    if (!styling.axisLabels[2].empty())
        json["third_axis_label"] = styling.axisLabels[2];
    json["appearance"] = appearanceJson(styling.appearance);
    json["levels"] = styling.levels;
    json["level_values"] = styling.showsLevelValues;
    for (const Annotation& note : styling.annotations)
        json["annotations"].push_back(annotationJson(note));
    if (styling.inset)
        json["inset"] = insetJson(*styling.inset);
    for (const auto& [plot, labels] : styling.otherAxisLabels)
        json["other_axis_labels"].push_back({{"plot", plot}, {"x", labels[0]}, {"y", labels[1]}});
    for (const auto& [entry, text] : styling.legend)
        json["legend"].push_back({{"entry", entry}, {"text", text}});
    for (const auto& [label, offset] : styling.labelOffsets)
        json["labels"].push_back({{"label", label}, {"right", offset.x}, {"down", offset.y}});
    return json;
}

} // namespace switchplane
