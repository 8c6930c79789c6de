#include "app/document/slider_marks.h"

#include "core/analysis/cycle_branches/cycle_branches.h"
#include "core/scene/first_picture/natural_view.h"
#include "core/study/common/scope.h"

namespace switchplane {
namespace {

Marks marksAlong(const Model& model, const Settings& settings, std::size_t parameter, bool withCycles,
                 const std::stop_token& stop) {
    BranchOptions options = branchOptionsFor(model, settings, parameter);
    options.stop = stop;
    options.resolution = 60;
    Branches branches = followBranches(model, options);
    const bool showsStability = std::ranges::count(model.delayParameters(), parameter) > 0 && branches.caveat.empty();
    if (withCycles)
        addCycleBranches(model, options, settlingTime(model, settings.parameters, settings.duration), branches);
    return {branches.bifurcations, stableStretches(branches), showsStability, withCycles};
}

} // namespace

SliderMarks::SliderMarks(Document& document) : document_(document) {
    calm_.setSingleShot(true);
    calm_.start(300);
    connect(&calm_, &QTimer::timeout, this, &SliderMarks::findNext);
    connect(&document, &Document::changed, this, [this] {
        worker_.cancel();
        calm_.start();
    });
}

Settings SliderMarks::keyFor(std::size_t parameter) const {
    const Settings& settings = document_.settings();
    Settings key;
    key.parameters = settings.parameters;
    key.parameters[parameter] = 0;
    key.ranges = {settings.ranges[parameter]};
    key.home = settings.home;
    // The first start fixes the conserved totals.
    if (!settings.seeds.empty())
        key.seeds = {{settings.seeds.front().point}};
    return key;
}

const Marks* SliderMarks::of(std::size_t parameter) const {
    const auto found = entries_.find(parameter);
    const bool fits = found != entries_.end() && found->second.model == document_.workspace().model &&
                      found->second.key == keyFor(parameter);
    return fits ? &found->second.marks : nullptr;
}

void SliderMarks::findNext() {
    // Nobody asked for this work, so it is only done where it is light.
    constexpr std::size_t mostParameters = 16;
    constexpr std::size_t mostVariables = 6;
    constexpr std::size_t mostVariablesForCycles = 3;
    constexpr std::size_t mostSurfaces = 3;
    const Portrait* const portrait = document_.currentPortrait();
    if (document_.inGesture() || !document_.isSettled() || portrait == nullptr)
        return calm_.start();
    const Model& model = document_.model();
    if (model.dimension() > mostVariables || portrait->system->surfaceCount() > mostSurfaces)
        return;
    std::vector<std::size_t> order = model.delayParameters();
    for (std::size_t i = 0; i < std::min(model.parameters.size(), mostParameters); ++i)
        order.push_back(i);
    // The equilibria are quicker, so every slider gets theirs first.
    if (const auto next = std::ranges::find(order, nullptr, [this](std::size_t i) { return of(i); });
        next != order.end())
        return find(*next, false);
    if (model.dimension() > mostVariablesForCycles || portrait->system->hasDelay())
        return;
    if (const auto next = std::ranges::find_if(order, [this](std::size_t i) { return !of(i)->includesCycles; });
        next != order.end())
        find(*next, true);
}

void SliderMarks::find(std::size_t parameter, bool withCycles) {
    Settings atHome = document_.settings();
    atHome.view = atHome.home;
    worker_.submit([this, entry = Entry{document_.workspace().model, keyFor(parameter), {}}, atHome, parameter,
                    withCycles](const std::stop_token& stop) mutable -> std::function<void()> {
        entry.marks = marksAlong(*entry.model, atHome, parameter, withCycles, stop);
        if (stop.stop_requested())
            return [] {};
        return [this, entry, parameter] {
            entries_[parameter] = entry;
            emit changed();
            findNext();
        };
    });
}

} // namespace switchplane
