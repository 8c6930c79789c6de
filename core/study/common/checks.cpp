#include "core/study/common/checks.h"

#include "core/analysis/equilibria/equilibrium_search.h"
#include "core/analysis/lyapunov/taylor_bounds.h"
#include "core/expr/number.h"
#include "core/expr/words.h"
#include "core/flow/system/orthant.h"
#include "core/model/commentary.h"

#include <fmt/core.h>

namespace switchplane {
namespace {

constexpr std::string_view candidateMark = " # candidate\n";

/// Where the candidate's line begins, and its length.
std::pair<std::size_t, std::size_t> candidateLine(const std::string& text, const std::string& keyword) {
    for (std::size_t from = 0, end = 0; (end = text.find('\n', from)) != std::string::npos; from = end + 1) {
        const std::string_view line = std::string_view(text).substr(from, end + 1 - from);
        if (line.starts_with(keyword + " ") && line.ends_with(candidateMark))
            return {from, line.size()};
    }
    return {0, 0};
}

std::string detailsOf(const Model& model, const Check& check, const std::string& quantity) {
    if (check.verdict == Verdict::Undecided)
        return check.reason;
    if (check.verdict == Verdict::Fails)
        return check.reason + " " +
               worded("At {}, by {}.", pointText(model, check.witness), shownNumber(check.value, 3));
    std::string box;
    for (std::size_t i = 0; i < check.box.size(); ++i)
        box += fmt::format("{}{} ∈ [{}, {}]", i == 0 ? "" : ", ", model.variables[i], shownNumber(check.box[i].lo),
                           shownNumber(check.box[i].hi));
    if (check.value == 0)
        return worded("Interval arithmetic gives {} ≤ 0 on {}, within the domain and where the function applies.",
                      quantity, box);
    return worded("Interval arithmetic gives {} ≤ 0, to within {} of its terms at the same point, on {}, within the "
                  "domain and where the function applies.",
                  quantity, shownNumber(check.value, 2), box);
}

/// A compass search, in which each coordinate moves by shares of itself.
Vector lowestNear(const Tape& function, Vector state) {
    constexpr int mostSweeps = 40;
    const auto heightAt = [&](const Vector& at) { return function.range(boxOf(pointAt(at))); };
    Interval height = heightAt(state);
    Vector before;
    for (int sweep = 0; sweep < mostSweeps && state != before; ++sweep) {
        before = state;
        for (int halvings = 0; halvings <= std::numeric_limits<double>::digits; ++halvings) {
            for (std::size_t i = 0; i < 2 * state.size(); ++i) {
                Vector moved = state;
                moved[i / 2] += std::ldexp(i % 2 == 0 ? -moved[i / 2] : moved[i / 2], -halvings);
                if (const Interval there = heightAt(moved); there.hi < height.lo)
                    std::tie(state, height) = std::pair(std::move(moved), there);
            }
        }
    }
    return state;
}

/// A multiple root is located to a few digits only, and a continuum has many points. This is the one among them where
/// the function is least.
Vector lowestPointOf(const Equilibrium& point, const Tape& function, const Tape& rates) {
    const auto ratesNear = [&](const Vector& state) {
        constexpr double blur = 1e-13;
        Box box = boxOf(pointAt(state));
        for (Interval& side : box)
            side = side.widened(blur * side.magnitude() + std::numeric_limits<double>::min());
        return rates.ranges(box);
    };
    const Vector lowest = lowestNear(function, point.state);
    const auto restsAt = [&, found = rates.values(pointAt(point.state))](double share) {
        Vector state = lowest;
        for (std::size_t i = 0; i < state.size(); ++i)
            state[i] += share * (point.state[i] - lowest[i]);
        return std::ranges::equal(ratesNear(state), found, [&](Interval rate, double own) {
            return rate.overlaps(Interval{}.widened(boundCount(point.sides) == 0 ? std::abs(own) : 0));
        });
    };
    // A point in between tells one equilibrium from two. It is off centre, because they like round numbers.
    const bool isSame = restsAt(0) && (point.type == Equilibrium::Type::Continuum || restsAt(0.37));
    return isSame ? lowest : point.state;
}

/// The equilibrium that may attract and at which the function is least.
Vector attractorAmong(const std::vector<Equilibrium>& equilibria, const Tape& function, const Tape& rates) {
    // The search takes seconds with hundreds of variables.
    constexpr std::size_t mostSearched = 32;
    Vector attractor;
    for (const Equilibrium& point : equilibria) {
        if (point.kind == Equilibrium::Kind::Virtual || point.stability == Stability::Unstable)
            continue;
        const Vector state = point.state.size() <= mostSearched ? lowestPointOf(point, function, rates) : point.state;
        const double lowest = attractor.empty() ? NAN : function.value(pointAt(attractor));
        if (std::isnan(lowest) || function.value(pointAt(state)) < lowest)
            attractor = state;
    }
    return attractor;
}

/// The one of three sentences, for holds, undecided and fails, that says what was found.
std::string conclusionOf(const Check& check, const std::array<std::string, 3>& sentences) {
    return sentences.at(static_cast<std::size_t>(check.verdict));
}

/// A function such as ln S speaks of populations alone. If the box has negative ones, at which it has no value, it is
/// checked without them.
Box boxFor(const Model& model, const Vector& parameters, NodeId function, const Box& box) {
    Box orthant = withinOrthant(model, parameters, box);
    Graph graph;
    const Tape value(graph, model.bind({function}, parameters, graph));
    for (std::size_t i = 0; i < box.size(); ++i) {
        Vector point = pointAt(middleOf(orthant));
        const bool isUsable = std::isfinite(value.value(point));
        point[i] = box[i].lo;
        if (orthant[i] != box[i] && isUsable && std::isnan(value.value(point)))
            return orthant;
    }
    return box;
}

} // namespace

std::string pointText(const Model& model, const Vector& state) {
    std::string text;
    for (std::size_t i = 0; i < state.size(); ++i)
        text += (i == 0 ? "" : ", ") + model.variables[i] + " = " + shownNumber(state[i]);
    return text;
}

Box withinOrthant(const Model& model, const Vector& parameters, Box box) {
    const VariableSet nonNegative = provedNonNegative(model, parameters);
    for (std::size_t i = 0; i < box.size(); ++i)
        box[i].lo = nonNegative[i] != 0 && box[i].hi > 0 ? std::max(0.0, box[i].lo) : box[i].lo;
    return box;
}

Checks runChecks(const Model& model, const Settings& settings, const std::stop_token& stop, Progress* progress) {
    const Commentary commentary = commentOn(model, settings.parameters);
    CheckOptions options{
        .parameters = settings.parameters, .box = settings.searchBox(), .stop = stop, .progress = progress};
    Checks checks;
    if (commentary.lyapunov == nullptr && commentary.dulac == nullptr)
        return checks;
    std::vector<Equilibrium> equilibria =
        findEquilibria(System(model, settings.parameters, scaleOf(model, settings)), {options.box, 100'000, stop}).list;
    for (const Equilibrium& point : equilibria)
        options.landmarks.push_back(point.state);
    if (commentary.dulac != nullptr) {
        options.box = boxFor(model, settings.parameters, commentary.dulac->function, settings.searchBox());
        checks.dulac = checkDulac(model, commentary.dulac->function, options);
    }
    if (commentary.lyapunov == nullptr)
        return checks;
    const NodeId function = commentary.lyapunov->function;
    options.box = boxFor(model, settings.parameters, function, settings.searchBox());
    std::erase_if(equilibria, [&](const Equilibrium& point) { return !liesIn(point, options.box); });
    Graph graph;
    const Tape value(graph, model.bind({function}, settings.parameters, graph));
    const Tape rates(graph, model.bind(model.rates, settings.parameters, graph));
    checks.attractor = attractorAmong(equilibria, value, rates);
    if (!checks.attractor.empty())
        options.landmarks.insert(options.landmarks.begin(), checks.attractor);
    checks.lyapunov = checkLyapunov(model, function, options);
    if (!checks.attractor.empty())
        checks.least = checkLeast(model, function, checks.attractor, options);
    return checks;
}

std::vector<Finding> findingsOf(const Model& model, const Checks& checks) {
    std::vector<Finding> findings;
    if (const std::optional<Check>& check = checks.lyapunov) {
        const std::array sentences{worded("V never rises"), worded("It is not known whether V rises anywhere"),
                                   worded("V rises somewhere")};
        findings.push_back(
            {"lyapunov", sentences[0], conclusionOf(*check, sentences), *check, detailsOf(model, *check, "V′")});
    }
    if (const std::optional<Check>& check = checks.least) {
        const std::string point = pointText(model, checks.attractor);
        const std::array sentences{worded("V is least at {}", point),
                                   worded("It is not known whether V is least at {}", point),
                                   worded("V is not least at {}", point)};
        findings.push_back(
            {"least", sentences[0], conclusionOf(*check, sentences), *check, detailsOf(model, *check, "V* − V")});
    }
    if (const std::optional<Check>& check = checks.dulac) {
        const std::array sentences{worded("div(BF) keeps one sign"),
                                   worded("It is not known whether div(BF) rules out cycles"),
                                   worded("div(BF) takes both signs")};
        const std::string scope = check->verdict == Verdict::Holds
                                      ? worded(" This rules out cycles within one mode, not those that cross or slide.")
                                      : "";
        findings.push_back({"dulac", sentences[0], conclusionOf(*check, sentences), *check,
                            detailsOf(model, *check, "±div(BF)") + scope});
    }
    return findings;
}

std::string withCandidate(const std::string& text, const std::string& keyword, const std::string& expression) {
    const auto [from, length] = candidateLine(text, keyword);
    return (expression.empty() ? "" : keyword + " " + expression + std::string(candidateMark)) +
           std::string(text).erase(from, length);
}

std::string candidateIn(const std::string& text, const std::string& keyword) {
    const auto [from, length] = candidateLine(text, keyword);
    return length <= keyword.size() + candidateMark.size()
               ? ""
               : text.substr(from + keyword.size() + 1, length - keyword.size() - 1 - candidateMark.size());
}

} // namespace switchplane
