#include "core/scene/csv.h"

#include "core/analysis/equilibria/sliding_words.h"
#include "core/scene/tracks.h"

#include <fmt/core.h>

namespace switchplane {

Csv& Csv::cell(std::string_view value) {
    contents_ += inRow_ ? "," : "";
    contents_ += value;
    inRow_ = true;
    return *this;
}

Csv& Csv::text(std::string_view value) {
    std::string safe = value.find_first_of("=+-@\t\r") == 0 ? "'" : "";
    for (const char c : value)
        safe.append(c == '"' ? 2 : 1, c);
    return cell(value.find_first_of(",\"\r\n") == std::string_view::npos ? safe : '"' + safe + '"');
}

Csv& Csv::texts(const std::vector<std::string>& values, std::string_view prefix) {
    for (const std::string& value : values)
        text(std::string(prefix) + value);
    return *this;
}

Csv& Csv::number(double value) {
    return cell(fmt::format("{}", value + 0.0));
}

Csv& Csv::numbers(std::span<const double> values) {
    for (const double value : values)
        number(value);
    return *this;
}

void Csv::endRow() {
    constexpr std::size_t chunk = 65'536;
    contents_ += '\n';
    inRow_ = false;
    if (contents_.size() >= chunk)
        flush();
}

void Csv::flush() {
    if (sink_) {
        sink_(contents_);
        contents_.clear();
    }
}

void addSampleHeader(Csv& csv, const Model& model, std::size_t controlCount) {
    csv.text("orbit").text("t").texts(model.variables);
    for (std::size_t k = 0; k < controlCount; ++k)
        csv.text(controlCount == 1 ? "control" : fmt::format("control{}", k + 1));
    csv.text("phase").endRow();
}

void addSample(Csv& csv, const Model& model, std::size_t orbit, std::span<const double> row, Phase phase) {
    const std::size_t dimension = model.dimension();
    csv.number(static_cast<double>(orbit)).number(row[dimension]).numbers(row.first(dimension));
    csv.numbers(row.subspan(dimension + 1)).text(nameOf(phase)).endRow();
}

void addEventHeader(Csv& csv, const Model& model) {
    csv.text("orbit").text("kind").text("t").texts(model.variables).text("status").endRow();
}

void addEvents(Csv& csv, std::size_t orbit, std::span<const Event> events) {
    for (const Event& event : events) {
        csv.number(static_cast<double>(orbit)).text(nameOf(event.kind));
        csv.number(event.time).numbers(event.state).text("").endRow();
    }
}

void addEnding(Csv& csv, std::size_t orbit, const Orbit& ended) {
    csv.number(static_cast<double>(orbit)).text("end");
    csv.number(ended.endTime).numbers(ended.endState).text(nameOf(ended.ending)).endRow();
}

std::string orbitsCsv(const Model& model, const std::vector<Solution>& solutions) {
    Csv csv;
    addSampleHeader(csv, model, solutions.empty() ? 0 : solutions.front().parts().front()->path.controlCount);
    for (std::size_t i = 0; i < solutions.size(); ++i)
        forEachSample(solutions[i],
                      [&](std::span<const double> row, Phase phase) { addSample(csv, model, i + 1, row, phase); });
    return csv.contents();
}

std::string eventsCsv(const Model& model, const std::vector<Solution>& solutions) {
    Csv csv;
    addEventHeader(csv, model);
    for (std::size_t i = 0; i < solutions.size(); ++i) {
        for (const Orbit* orbit : solutions[i].parts()) {
            addEvents(csv, i + 1, orbit->events);
            addEnding(csv, i + 1, *orbit);
        }
    }
    return csv.contents();
}

std::string surveyCsv(const Model& model, const Survey& survey) {
    Csv csv;
    csv.text("name").text("kind").texts(model.variables).text("stability").text("description").endRow();
    for (const Equilibrium& point : survey.equilibria.list)
        csv.text(point.name)
            .text(nameOf(point.kind))
            .numbers(point.state)
            .text(nameOf(point.stability))
            .text(describe(point))
            .endRow();
    for (const Tangency& point : survey.tangencies)
        csv.text(point.name).text("tangency").numbers(point.state).text("").text(describe(point)).endRow();
    for (const Tangency& point : survey.slidingSets.points)
        csv.text("").text("tangency").numbers(point.state).text("").text(describe(typeOfFoldPoint(point))).endRow();
    return csv.contents();
}

std::string cyclesCsv(const Model& model, const std::vector<Cycle>& cycles) {
    Csv csv;
    csv.texts({"cycle", "kind", "stability", "period", "t"}).texts(model.variables).endRow();
    for (std::size_t k = 0; k < cycles.size(); ++k) {
        const Path& path = cycles[k].turn.path;
        for (std::size_t i = 0; i < path.size(); ++i) {
            csv.number(static_cast<double>(k + 1))
                .text(nameOf(cycles[k].kind))
                .text(cycles[k].stable ? "stable" : "unstable");
            csv.number(cycles[k].period).number(path.time(i)).numbers(path.row(i).first(model.dimension())).endRow();
        }
    }
    return csv.contents();
}

std::string separatricesCsv(const Model& model, const std::vector<Separatrix>& separatrices) {
    Csv csv;
    csv.texts({"curve", "kind", "t"}).texts(model.variables).endRow();
    for (std::size_t k = 0; k < separatrices.size(); ++k) {
        const Path& path = separatrices[k].orbit.path;
        for (std::size_t i = 0; i < path.size(); ++i)
            csv.number(static_cast<double>(k + 1))
                .text(nameOf(separatrices[k].kind))
                .number(path.time(i))
                .numbers(path.row(i).first(model.dimension()))
                .endRow();
    }
    return csv.contents();
}

void addBasins(Csv& csv, const Model& model, const Section& section, const Basins& basins) {
    csv.texts(model.variables).texts({"attractor", "kind"}).endRow();
    for (std::size_t cell = 0; cell < basins.cells.size(); ++cell) {
        const int owner = basins.cells[cell];
        const Vector start = section.pointAt(cellCentre(basins.grid, cell));
        csv.numbers(std::span(start).first(model.dimension()));
        if (owner >= 0)
            csv.number(owner + 1).text(basins.attractors[static_cast<std::size_t>(owner)].kind());
        else
            csv.text("").text(owner == Basins::escaped ? "escaped" : "undecided");
        csv.endRow();
    }
}

std::string basinsCsv(const Model& model, const Section& section, const Basins& basins) {
    Csv csv;
    addBasins(csv, model, section, basins);
    return csv.contents();
}

} // namespace switchplane
