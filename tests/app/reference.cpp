// Runs the cases of data/reference through the command line. Each case names the source of its expected values.
#include "core/model/reader.h"
#include "tests/app/support.h"

namespace switchplane {
namespace {

using nlohmann::json;

const std::string referenceFolder = SOURCE_DIR "/tests/data/reference/";

/// In units of the point's own two coordinates.
double distanceToPolyline(const json& polyline, const json& point) {
    const auto placeOf = [&](const json& vertex) {
        const auto offset = [&](const auto& item) {
            return vertex.at(item.key()).template get<double>() / item.value().template get<double>() - 1;
        };
        return Vec2{offset(point.begin()), offset(std::next(point.begin()))};
    };
    double least = HUGE_VAL;
    for (std::size_t k = 1; k < polyline.size(); ++k)
        least = std::min(least, distanceToSegment({}, placeOf(polyline[k - 1]), placeOf(polyline[k])));
    return least;
}

/// Whether all that `wanted` states is in `got`.
bool matches(const json& got, const json& wanted, double tolerance) {
    if (wanted.is_number())
        return got.is_number() &&
               std::abs(got.get<double>() - wanted.get<double>()) <= tolerance * (1 + std::abs(wanted.get<double>()));
    if (wanted.is_array())
        return got.is_array() && std::equal(got.begin(), got.end(), wanted.begin(), wanted.end(),
                                            [&](const json& a, const json& b) { return matches(a, b, tolerance); });
    if (!wanted.is_object())
        return got == wanted;
    if (wanted.contains("not"))
        return !got.is_null() && !matches(got, wanted["not"], tolerance);
    if (wanted.contains("passes"))
        return distanceToPolyline(got, wanted["passes"]) <= tolerance;
    if (wanted.contains("has")) {
        const auto count = [&](const json& list, const json& item) {
            return std::count_if(list.begin(), list.end(),
                                 [&](const json& each) { return matches(each, item, tolerance); });
        };
        return std::all_of(wanted["has"].begin(), wanted["has"].end(),
                           [&](const json& item) { return count(got, item) >= count(wanted["has"], item); });
    }
    const auto items = wanted.items();
    return std::all_of(items.begin(), items.end(), [&](const auto& item) {
        return got.contains(item.key()) && matches(got[item.key()], item.value(), tolerance);
    });
}

/// Each text that is a formula in these names becomes its value, or its truth.
json evaluatedAt(json result, const json& values) {
    std::string parameters;
    for (const auto& [name, value] : values.items())
        parameters += name + " = " + value.dump() + "\n";
    if (result.is_structured()) {
        for (json& part : result)
            part = evaluatedAt(part, values);
    } else if (result.is_string()) {
        const std::string text = result;
        try {
            const ModelPtr model = parseModel(parameters + "unused' = " + text, "");
            const double value = model->evaluate(model->rates, model->setup.parameters).front();
            return text.find_first_of("<>") == std::string::npos ? json(value) : json(value != 0);
        } catch (const TextError&) {
            // It is a name or a word.
        }
    }
    return result;
}

/// Returns what is left of `got` after each wanted item has taken one.
json afterPairing(json got, const json& wanted, double tolerance) {
    for (const json& item : wanted) {
        const auto twin = std::find_if(got.begin(), got.end(),
                                       [&](const json& candidate) { return matches(candidate, item, tolerance); });
        if (twin == got.end())
            ADD_FAILURE() << "missing " << item << " in " << got;
        else
            got.erase(twin);
    }
    return got;
}

/// A case may speak of some kinds only.
json kindsAmong(const json& list, const json& spec) {
    json kept = json::array();
    for (const json& item : list) {
        if (!spec.contains("among") || std::count(spec["among"].begin(), spec["among"].end(), item.at("kind")) > 0)
            kept.push_back(item);
    }
    return kept;
}

class Reference : public testing::TestWithParam<std::string> {};

TEST_P(Reference, GivesTheKnownAnswer) {
    const json spec = json::parse(GetParam());
    std::vector<std::string> arguments{spec["command"], referenceFolder + spec["model"].get<std::string>(), "--json"};
    for (const json& argument : spec["args"])
        arguments.push_back(argument);
    const Outcome outcome = command(arguments);
    ASSERT_EQ(outcome.status, spec.contains("refused") ? 2 : 0) << outcome.err;
    for (const json& word : spec.value("refused", json::array()))
        EXPECT_THAT(outcome.err, HasSubstr(word.get<std::string>()));
    if (spec.contains("refused"))
        return;
    const json result = spec.contains("at") ? evaluatedAt(outcome.json(), spec["at"]) : outcome.json();
    const double tolerance = spec.value("tolerance", 1e-6);
    EXPECT_TRUE(matches(result, spec.value("equal", json::object()), tolerance)) << result;
    for (const std::string mode : {"same_set", "contains"}) {
        const json lists = spec.value(mode, json::object());
        for (const auto& list : lists.items()) {
            const json rest = afterPairing(kindsAmong(result.at(list.key()), spec), list.value(), tolerance);
            EXPECT_TRUE(mode == "contains" || rest.empty()) << "unexpected " << rest;
        }
    }
}

std::vector<std::string> referenceCases() {
    std::vector<std::string> cases;
    for (const char* book : {"cases.json", "trust.json", "derive.json", "bifurcation.json"}) {
        for (const json& spec : json::parse(contentsOf(referenceFolder + book)))
            cases.push_back(spec.dump());
    }
    return cases;
}

INSTANTIATE_TEST_SUITE_P(Cases, Reference, testing::ValuesIn(referenceCases()), [](const auto& entry) {
    std::string name = json::parse(entry.param)["model"];
    name = name.substr(name.find('/') + 1, name.rfind('.') - name.find('/') - 1);
    std::ranges::replace(name, '-', '_');
    return name + "_" + std::to_string(entry.index);
});

} // namespace
} // namespace switchplane
