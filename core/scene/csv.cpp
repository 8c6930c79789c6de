#include "core/scene/csv.h"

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
    contents_ += '\n';
    inRow_ = false;
}

std::string orbitsCsv(const Model& model, const std::vector<Solution>& solutions) {
    const std::size_t dimension = model.dimension();
    const std::size_t controls = solutions.empty() ? 0 : solutions.front().parts().front()->path.controlCount;
    Csv csv;
    csv.text("orbit").text("t").texts(model.variables);
    for (std::size_t k = 0; k < controls; ++k)
        csv.text(controls == 1 ? "control" : fmt::format("control{}", k + 1));
    csv.text("phase").endRow();
    for (std::size_t i = 0; i < solutions.size(); ++i) {
        forEachSample(solutions[i], [&](std::span<const double> row, Phase phase) {
            csv.number(static_cast<double>(i + 1)).number(row[dimension]).numbers(row.first(dimension));
            csv.numbers(row.subspan(dimension + 1)).text(nameOf(phase)).endRow();
        });
    }
    return csv.contents();
}

std::string eventsCsv(const Model& model, const std::vector<Solution>& solutions) {
    Csv csv;
    csv.text("orbit").text("kind").text("t").texts(model.variables).text("status").endRow();
    for (std::size_t i = 0; i < solutions.size(); ++i) {
        const auto number = static_cast<double>(i + 1);
        for (const Orbit* orbit : solutions[i].parts()) {
            for (const Event& event : orbit->events)
                csv.number(number).text(nameOf(event.kind)).number(event.time).numbers(event.state).text("").endRow();
            csv.number(number)
                .text("end")
                .number(orbit->endTime)
                .numbers(orbit->endState)
                .text(nameOf(orbit->ending))
                .endRow();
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

std::string basinsCsv(const Model& model, const Section& section, const Basins& basins) {
    Csv csv;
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
    return csv.contents();
}

} // namespace switchplane
