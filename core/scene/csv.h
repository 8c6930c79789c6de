// Results as CSV text: RFC 4180 quoting, a decimal point in every locale, and numbers that read back exactly.
#pragma once

#include "core/scene/portrait.h"

namespace switchplane {

class Csv {
public:
    /// Text that a spreadsheet would run as a formula gets a leading apostrophe.
    Csv& text(std::string_view value);
    Csv& texts(const std::vector<std::string>& values, std::string_view prefix = "");
    Csv& number(double value);
    Csv& numbers(std::span<const double> values);
    void endRow();

    [[nodiscard]] const std::string& contents() const { return contents_; }

private:
    Csv& cell(std::string_view value);

    std::string contents_;
    bool inRow_ = false;
};

/// A row for each sample: the orbit's number, time, state, each surface's control, and the phase.
[[nodiscard]] std::string orbitsCsv(const Model& model, const std::vector<Solution>& solutions);
/// A row for each event, and one for the end of each orbit with its status.
[[nodiscard]] std::string eventsCsv(const Model& model, const std::vector<Solution>& solutions);
[[nodiscard]] std::string surveyCsv(const Model& model, const Survey& survey);
/// These two have a row for each point of each curve.
[[nodiscard]] std::string cyclesCsv(const Model& model, const std::vector<Cycle>& cycles);
[[nodiscard]] std::string separatricesCsv(const Model& model, const std::vector<Separatrix>& separatrices);
/// A row for each cell centre: the number and kind of its attractor, or `escaped` or `undecided`.
[[nodiscard]] std::string basinsCsv(const Model& model, const Section& section, const Basins& basins);

} // namespace switchplane
