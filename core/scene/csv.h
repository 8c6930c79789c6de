// Results as CSV text: RFC 4180 quoting, a decimal point in every locale, and numbers that read back exactly.
#pragma once

#include "core/scene/portrait.h"

namespace switchplane {

class Csv {
public:
    using Sink = std::function<void(std::string_view)>;

    Csv() = default;
    /// Hands the rows on as they pile up, and the last ones on `flush`.
    explicit Csv(Sink sink) : sink_(std::move(sink)) {}

    /// Text that a spreadsheet would run as a formula gets a leading apostrophe.
    Csv& text(std::string_view value);
    Csv& texts(const std::vector<std::string>& values, std::string_view prefix = "");
    Csv& number(double value);
    Csv& numbers(std::span<const double> values);
    void endRow();
    void flush();

    [[nodiscard]] const std::string& contents() const { return contents_; }

private:
    Csv& cell(std::string_view value);

    Sink sink_;
    std::string contents_;
    bool inRow_ = false;
};

/// The parts of the next two tables, for an orbit that is written while it is followed. Orbits count from 1.
void addSampleHeader(Csv& csv, const Model& model, std::size_t controlCount);
void addSample(Csv& csv, const Model& model, std::size_t orbit, std::span<const double> row, Phase phase);
void addEventHeader(Csv& csv, const Model& model);
void addEvents(Csv& csv, std::size_t orbit, std::span<const Event> events);
void addEnding(Csv& csv, std::size_t orbit, const Orbit& ended);

/// A row for each sample: the orbit's number, time, state, each surface's control, and the phase.
[[nodiscard]] std::string orbitsCsv(const Model& model, const std::vector<Solution>& solutions);
/// A row for each event, and one for the end of each orbit with its status.
[[nodiscard]] std::string eventsCsv(const Model& model, const std::vector<Solution>& solutions);
[[nodiscard]] std::string surveyCsv(const Model& model, const Survey& survey);
/// These two have a row for each point of each curve.
[[nodiscard]] std::string cyclesCsv(const Model& model, const std::vector<Cycle>& cycles);
[[nodiscard]] std::string separatricesCsv(const Model& model, const std::vector<Separatrix>& separatrices);
/// A row for each cell centre: the number and kind of its attractor, or `escaped` or `undecided`.
void addBasins(Csv& csv, const Model& model, const Section& section, const Basins& basins);
[[nodiscard]] std::string basinsCsv(const Model& model, const Section& section, const Basins& basins);

} // namespace switchplane
