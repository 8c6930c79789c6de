// Short ways to get from LaTeX to numbers and messages.
#pragma once

#include "core/expr/tape.h"
#include "core/import/latex/latex.h"
#include "core/model/reader.h"
#include "tests/core/support.h"

#include <fmt/core.h>

namespace switchplane {

inline std::string texText(const std::string& latex) {
    return translateLatex(latex).text;
}

inline std::string texFirstLine(const std::string& latex) {
    const std::string text = texText(latex);
    return text.substr(0, text.find('\n'));
}

/// The line of the parameter b.
inline std::string texValue(const std::string& prose) {
    const std::string text = texText("$$x' = -bx$$ " + prose);
    const std::size_t start = text.find("\nb = ") + 1;
    return text.substr(start, text.find('\n', start) - start);
}

inline std::string texRemarks(const std::string& latex) {
    std::string text;
    for (const Remark& remark : translateLatex(latex).remarks)
        text += fmt::format("{}:{}: {}\n", remark.place.line, remark.place.column, remark.text);
    return text;
}

inline std::string texRefusal(const std::string& latex) {
    try {
        static_cast<void>(parseModel(texText(latex), "test"));
    } catch (const TextError& error) {
        return fmt::format("{}:{}: {}", error.place.line, error.place.column, error.what());
    }
    return "accepted";
}

/// The rates of a model without delays. `values` has every variable, and may have t and parameters.
inline Vector texRates(const std::string& latex, const std::map<std::string, double>& values) {
    const ModelPtr model = parseModel(texText(latex), "test");
    Vector inputs;
    for (const std::string& variable : model->variables)
        inputs.push_back(values.at(variable));
    inputs.push_back(values.contains("t") ? values.at("t") : 0);
    for (std::size_t i = 0; i < model->parameters.size(); ++i) {
        const auto given = values.find(model->parameters[i].name);
        inputs.push_back(given == values.end() ? model->setup.parameters[i] : given->second);
    }
    return Tape(model->graph, model->rates).values(inputs);
}

} // namespace switchplane
