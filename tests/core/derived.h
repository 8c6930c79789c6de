// Derives a model, and reads its formulas at other values.
#pragma once

#include "core/analysis/formulas/derive.h"
#include "core/scene/settings.h"
#include "core/study/common/article_text.h"
#include "core/study/derivation/derivation_article.h"
#include "tests/core/support.h"

namespace switchplane {

using NamedValues = std::map<std::string, double>;

struct Derived {
    explicit Derived(const std::string& textOrName, DerivationOptions options = {})
        : model(Case(textOrName).model), result(derive(*model, filled(*model, std::move(options)))) {}

    static DerivationOptions filled(const Model& model, DerivationOptions options) {
        const Settings settings = settingsFor(model);
        options.parameters = settings.parameters;
        options.scale = scaleOf(model, settings);
        options.view = settings.searchBox();
        options.start.assign(settings.seeds.front().point.begin(), settings.seeds.front().point.end() - 1);
        return options;
    }

    /// Of the form that is written out, with a reader that knows none of the derivation's names.
    [[nodiscard]] double at(const Stated& formula, const NamedValues& values = {}, const Vector& state = {}) const {
        Vector inputs = pointAt(state.empty() ? Vector(model->dimension(), NAN) : state);
        std::ranges::copy(Case::withValues(*model, values), std::back_inserter(inputs));
        DerivedReader reader(*model);
        const NodeId node = reader.read(formula.writtenOut);
        return Tape(reader.graph(), {node}).value(inputs);
    }

    [[nodiscard]] Vector stateOf(const Location& location, const NamedValues& values = {}) const {
        Vector state;
        for (std::size_t i = 0; i < model->dimension(); ++i)
            state.push_back(at(location.coordinates[i].value, values));
        return state;
    }

    [[nodiscard]] const DerivedPoint& point(const std::string& name) const {
        const auto found = std::ranges::find(result.points, name, &DerivedPoint::name);
        if (found == result.points.end())
            throw std::runtime_error("there is no point " + name);
        return *found;
    }

    [[nodiscard]] Article article() const { return articleOf(*model, model->setup.parameters, result); }
    [[nodiscard]] std::string text(const NamedValues& values = {}) const {
        const Article whole = article();
        return plainText(whole.passages, whole.read(Case::withValues(*model, values)));
    }

    /// The outcomes of the rows that hold.
    [[nodiscard]] std::string regimeAt(const NamedValues& values) const {
        const Article whole = article();
        const std::vector<Reading> readings = whole.read(Case::withValues(*model, values));
        std::string outcomes;
        for (const Passage& passage : whole.passages) {
            if (passage.kind == Passage::Kind::Regime && readings.at(passage.reading.value()).holds == true)
                outcomes += plainText(passage.text);
        }
        return outcomes;
    }

    ModelPtr model;
    Derivation result;
};

} // namespace switchplane
