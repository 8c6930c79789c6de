#include "core/analysis/regimes/regime.h"

#include "core/analysis/equilibria/survey.h"
#include "core/expr/words.h"

namespace switchplane {
namespace {

RichText placeWords(const Model& model, const System& system, const Equilibrium& point) {
    constexpr std::size_t mostNamed = 4;
    RichText words = prose(!point.extent.empty()                          ? worded("continuum")
                           : point.kind == Equilibrium::Kind::PseudoFocus ? worded("pseudo-focus")
                           : boundCount(point.sides) > 0                  ? worded("pseudo-equilibrium")
                                                                          : worded("equilibrium"));
    std::size_t count = 0;
    const auto add = [&](const RichText& fact) {
        words = ++count > mostNamed ? words : words + prose(count == 1 ? worded(" with ") : ", ") + fact;
    };
    for (std::size_t i = 0; i < point.state.size() && point.extent.empty(); ++i) {
        if (point.state[i] == 0 && !system.equations().domain.empty())
            add(typesetName(model.variables[i]) + upright(" = 0"));
    }
    for (std::size_t k = 0; k < point.sides.size() && point.extent.empty(); ++k) {
        const auto wording = model.comparisons.find(system.equations().origins[k]);
        if (wording != model.comparisons.end() && (isFree(point.sides[k]) || point.sides.size() > 1))
            add(!isFree(point.sides[k]) ? wording->second.boundary
                                        : wording->second.sides.at(static_cast<std::size_t>(point.sides[k])));
    }
    return words;
}

RichText counted(RichText words, std::ptrdiff_t count) {
    constexpr std::array<std::pair<const char*, const char*>, 3> plurals{
        {{"equilibrium", phrase("{} equilibria")},
         {"pseudo-equilibrium", phrase("{} pseudo-equilibria")},
         {"pseudo-focus", phrase("{} pseudo-foci")}}};
    if (count == 1)
        return words;
    std::string& noun = words.front().text;
    for (const auto& [one, several] : plurals) {
        if (noun == translated(one) || noun.starts_with(translated(one) + worded(" with "))) {
            noun.replace(0, translated(one).size(), worded(several, count));
            return words;
        }
    }
    for (const Cycle::Kind kind : {Cycle::Kind::Smooth, Cycle::Kind::Crossing, Cycle::Kind::Sliding}) {
        if (words == cycleWords(kind))
            return prose(worded("{} {} cycles", count, translated(nameOf(kind))));
    }
    return upright(std::to_string(count) + " × ") + words;
}

/// Of parts with one status.
RichText listed(std::span<const RegimePart> parts) {
    const std::string_view status = parts.front().status;
    const std::string separator = status.empty() ? worded(" and ") : ", ";
    RichText words;
    for (auto first = parts.begin(); first != parts.end();) {
        const auto last =
            std::find_if(first, parts.end(), [&](const RegimePart& part) { return part.words != first->words; });
        words = words + prose(words.empty() ? "" : separator) + counted(first->words, last - first);
        first = last;
    }
    return status.empty() ? words : words + prose(" " + translated(status));
}

} // namespace

RichText cycleWords(Cycle::Kind kind) {
    return prose(qualified(translated(nameOf(kind)), worded("cycle")));
}

RegimePart partFor(const Model& model, const Vector& parameters, const System& system, const Equilibrium& point) {
    const std::string name = landmarkAt(model, model.equilibriumNames, point.state, parameters, system);
    RegimePart part{nameOf(point.kind), name.empty() ? placeWords(model, system.atRest(), point) : typesetName(name),
                    point.state, point.sides};
    for (std::size_t k = 0; k < point.sides.size(); ++k) {
        if (!isFree(point.sides[k])) {
            part.sides[k] = Side::On;
            part.weights.push_back(point.controls[k]);
        }
    }
    part.isContinuum = !point.extent.empty();
    return part;
}

RichText wordsFor(const Regime& regime) {
    RichText words;
    for (auto first = regime.begin(); first != regime.end();) {
        const auto last =
            std::find_if(first, regime.end(), [&](const RegimePart& part) { return part.status != first->status; });
        words = words + prose(words.empty() ? "" : worded("; ")) + listed({first, last});
        first = last;
    }
    return words.empty() ? prose(worded("no attractor found")) : words;
}

} // namespace switchplane
