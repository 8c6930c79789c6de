// Short ways to get from a MATLAB or Python text to its rates.
#pragma once

#include "core/expr/tape.h"
#include "core/import/script/script.h"
#include "core/model/reader.h"
#include "tests/core/support.h"

#include <fmt/core.h>

#include <cmath>

namespace switchplane {

using Translate = TranslatedModel (*)(std::string_view);

struct Script {
    Script(Translate translate, const std::string& text)
        : translation(translate(text)), model(parseModel(translation.text, "test")) {}

    [[nodiscard]] Vector rates(Vector state, double time = 0) const {
        state.push_back(time);
        state.insert(state.end(), model->setup.parameters.begin(), model->setup.parameters.end());
        return Tape(model->graph, model->rates).values(state);
    }

    /// A line for each, with its place.
    [[nodiscard]] std::string remarks() const {
        std::string lines;
        for (const Remark& remark : translation.remarks)
            lines += fmt::format("{}:{}: {}\n", remark.place.line, remark.place.column, remark.text);
        return lines;
    }

    TranslatedModel translation;
    ModelPtr model;
};

inline Script matlab(const std::string& text) {
    return {translateMatlab, text};
}

inline Script python(const std::string& text) {
    return {translatePython, text};
}

/// Compares a planar model with its closed form, at points on every side of the tests' thresholds.
inline void expectRates(const Script& script, const std::function<Vector(double x, double y, double t)>& closedForm) {
    ASSERT_EQ(script.model->dimension(), 2) << script.translation.text;
    for (int k = 1; k <= 40; ++k) {
        const double x = 1.3 + 1.9 * std::sin(2.7 * k);
        const double y = 1.3 + 1.9 * std::cos(1.9 * k);
        const double t = 0.283 * k;
        ASSERT_THAT(script.rates({x, y}, t), isNear(closedForm(x, y, t), 1e-10))
            << "at " << x << ", " << y << ", " << t << "\n"
            << script.translation.text;
    }
}

inline std::string scriptRefusal(Translate translate, const std::string& text) {
    try {
        return "accepted:\n" + translate(text).text;
    } catch (const TextError& error) {
        return fmt::format("{}:{}: {}", error.place.line, error.place.column, error.what());
    }
}

inline auto isRefusal(const std::string& place, const std::string& cause) {
    return testing::AllOf(testing::StartsWith(place + ": "), HasSubstr(cause));
}

} // namespace switchplane
