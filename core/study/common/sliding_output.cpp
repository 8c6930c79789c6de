#include "core/study/common/sliding_output.h"

#include "core/analysis/equilibria/sliding_words.h"
#include "core/scene/sliding_rows.h"
#include "core/study/common/report.h"

namespace switchplane {

Json slidingSetsJson(const Model& model, const SlidingSets& sets) {
    Json json{{"sliding_box", boxJson(model, sets.box)},
              {"sliding_regions", Json::array()},
              {"fold_lines", Json::array()},
              {"two_folds", Json::array()},
              {"cusps", Json::array()}};
    for (const SlidingRegion& region : sets.regions)
        json["sliding_regions"].push_back({{"kind", nameOf(region.kind)},
                                           {"surface", region.surface},
                                           {"extent", boxJson(model, region.extent)},
                                           {"state", stateJson(model, region.state)}});
    for (const FoldLine& line : sets.lines) {
        Json points = Json::array();
        for (const Vector& state : line.states)
            points.push_back(stateJson(model, state));
        json["fold_lines"].push_back({{"surface", line.surface},
                                      {"off", nameOf(line.contacts[0])},
                                      {"on", nameOf(line.contacts[1])},
                                      {"from", points.front()},
                                      {"to", points.back()},
                                      {"points", points}});
    }
    for (const Tangency& point : sets.points) {
        const FoldPointType type = typeOfFoldPoint(point);
        Json entry{{"state", stateJson(model, point.state)},
                   {"surface", point.surface},
                   {"off", nameOf(point.contacts[0])},
                   {"on", nameOf(point.contacts[1])}};
        if (type != FoldPointType::Cusp)
            entry["type"] = nameOf(type);
        json[type == FoldPointType::Cusp ? "cusps" : "two_folds"].push_back(std::move(entry));
    }
    return json;
}

std::string slidingSetsReport(const Model& model, const System& system, const SlidingSets& sets) {
    constexpr int digits = 8;
    Table table{{}, {"switching surface", "of", "where"}};
    for (const SlidingRow& row : slidingRows(model, system, sets, digits))
        table.push_back({row.what, plainText(row.owner), row.place});
    const std::string box = boxText(model, sets.box);
    if (table.size() == 2)
        return paragraph("No sliding region or fold line was found with " + box + ".");
    return aligned(table) + "Regions and lines are traced with " + box + ".\n";
}

} // namespace switchplane
