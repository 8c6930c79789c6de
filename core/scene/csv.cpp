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

} // namespace switchplane
