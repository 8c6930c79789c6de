#include "core/study/map/map_output.h"

#include "core/study/common/report.h"

namespace switchplane {
namespace {

const std::string& axisName(const Model& model, const RegimeMap& map, std::size_t axis) {
    return model.parameters[map.axes.at(axis).parameter].name;
}

Json valuesJson(const Model& model, const RegimeMap& map, Vec2 values) {
    return {{axisName(model, map, 0), values.x}, {axisName(model, map, 1), values.y}};
}

Vec2 valuesOfCell(const RegimeMap& map, std::size_t cell) {
    return {map.axes[0].at(cell % map.axes[0].count), map.axes[1].at(map.firstRow + cell / map.axes[0].count)};
}

Json cellsJson(const Model& model, const MapShard& shard) {
    const RegimeMap& map = shard.map;
    Json cells = Json::array();
    for (std::size_t i = 0; i < map.cells.size(); ++i) {
        Json parts = Json::array();
        for (const RegimePart& part : map.cells[i].value_or(Regime{})) {
            if (part.kind != "none")
                parts.push_back({{"kind", part.kind},
                                 {"name", plainText(part.words)},
                                 {"state", allFinite(part.state) ? stateJson(model, part.state) : Json()}});
        }
        cells.push_back({{"parameters", valuesJson(model, map, valuesOfCell(map, i))},
                         {shard.listsEquilibria ? "equilibria" : "attractors", std::move(parts)}});
    }
    return cells;
}

Json curvesJson(const Model& model, const MapShard& shard) {
    Json curves = Json::array();
    for (const BifurcationCurve& curve : shard.curves.curves) {
        Json points = Json::array();
        for (const Vec2 point : curve.points)
            points.push_back(valuesJson(model, shard.map, point));
        curves.push_back({{"kind", nameOf(curve.kind)}, {"points", std::move(points)}, {"lost", curve.isLost}});
    }
    return curves;
}

std::string curvesReport(const Model& model, const MapShard& shard) {
    const std::string& first = axisName(model, shard.map, 0);
    const std::string& second = axisName(model, shard.map, 1);
    Table curves{{"curve", "from " + first, second, "to " + first, second}};
    for (const BifurcationCurve& curve : shard.curves.curves) {
        const Vec2 from = curve.points.front();
        const Vec2 to = curve.points.back();
        const std::string remark = curve.isLost[0] || curve.isLost[1]      ? " (lost)"
                                   : from == to && curve.points.size() > 2 ? " (closed)"
                                                                           : "";
        curves.push_back(withNumbers({std::string(nameOf(curve.kind)) + remark}, {from.x, from.y, to.x, to.y}));
    }
    Table points{joined({"point", first, second}, model.variables)};
    for (const SpecialPoint& point : shard.curves.points)
        points.push_back(
            withNumbers(withNumbers({std::string(nameOf(point.kind))}, {point.at.x, point.at.y}), point.state));
    const auto ifAny = [](const Table& table) { return table.size() > 1 ? "\n" + aligned(table) : ""; };
    return ifAny(curves) + ifAny(points);
}

} // namespace

void writeMap(const Model& model, const MapShard& shard, const Csv::Sink& sink) {
    const RegimeMap& map = shard.map;
    Csv csv;
    if (shard.isFirst)
        csv.texts({axisName(model, map, 0), axisName(model, map, 1), "regime", "kind"}).texts(model.variables).endRow();
    for (std::size_t i = 0; i < map.cells.size(); ++i) {
        const std::optional<Regime>& cell = map.cells[i];
        if (!cell)
            continue;
        const std::string words = plainText(wordsFor(*cell));
        const Vec2 values = valuesOfCell(map, i);
        for (const RegimePart& part : cell->empty() ? Regime{{"none", {}, Vector(model.dimension(), NAN)}} : *cell) {
            csv.number(values.x).number(values.y).text(words).text(part.kind);
            for (const double value : part.state)
                std::isnan(value) ? csv.text("") : csv.number(value);
            csv.endRow();
        }
    }
    sink(csv.contents());
}

Json mapJson(const Model& model, const MapShard& shard) {
    Json json{{"cells", cellsJson(model, shard)},
              {"conserved", totalsJson(model, shard.map.totals)},
              {"note", shard.map.note}};
    if (!shard.isFirst)
        return json;
    json["curves"] = curvesJson(model, shard);
    json["points"] = Json::array();
    for (const SpecialPoint& point : shard.curves.points)
        json["points"].push_back({{"kind", nameOf(point.kind)},
                                  {"parameters", valuesJson(model, shard.map, point.at)},
                                  {"state", stateJson(model, point.state)}});
    json["complete"] = shard.curves.caveat.empty();
    return json;
}

std::string mapReport(const Model& model, const MapShard& shard) {
    std::map<std::string, std::size_t> counts;
    for (const std::optional<Regime>& regime : shard.map.cells)
        ++counts[plainText(wordsFor(regime.value_or(Regime{})))];
    Table table{{shard.listsEquilibria ? "equilibria" : "attractors", "cells"}};
    for (const auto& [words, count] : counts)
        table.push_back({words, std::to_string(count)});
    return aligned(table) + curvesReport(model, shard) + paragraph(shard.map.note);
}

} // namespace switchplane
