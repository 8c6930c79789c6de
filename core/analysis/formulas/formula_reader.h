// Reads derived formulas back from their text, so that what is checked and evaluated is what the user sees.
#pragma once

#include "core/expr/parser.h"
#include "core/model/model.h"

namespace switchplane {

/// One formula or condition, twice as `.eqs` text.
struct Stated {
    /// With the names that the derivation or the file defines.
    std::string named{};
    /// With only parameters, variables and built-in functions.
    std::string writtenOut{};

    bool operator==(const Stated&) const = default;
};

struct NamedFormula {
    std::string name{};
    Stated value{};
};

/// Throws `TextError`.
[[nodiscard]] Syntax syntaxOf(const std::string& text);

/// Its graph has the model's inputs, and after them those of unknowns such as a control.
class DerivedReader {
public:
    explicit DerivedReader(const Model& model);

    void define(const std::string& name, NodeId value) { names_[name] = value; }
    /// A delayed value is read as the present one. Throws `TextError`.
    [[nodiscard]] NodeId read(const std::string& text) { return read(syntaxOf(text)); }
    [[nodiscard]] NodeId read(const Syntax& syntax);
    [[nodiscard]] Graph& graph() { return host_.graph; }
    [[nodiscard]] const Graph& graph() const { return host_.graph; }

private:
    Model host_;
    std::map<std::string, NodeId> names_;
};

} // namespace switchplane
