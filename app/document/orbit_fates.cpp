#include "app/document/orbit_fates.h"

#include "core/scene/first_picture/natural_view.h"

namespace switchplane {
namespace {

bool haveSameFates(const Portrait& known, const ModelPtr& model, const Settings& settings) {
    return known.model == model && known.settings.parameters == settings.parameters &&
           known.settings.duration == settings.duration;
}

} // namespace

OrbitFates::OrbitFates(Document& document) : document_(document) {
    connect(&document, &Document::portraitChanged, this, &OrbitFates::follow);
}

std::optional<Fate> OrbitFates::of(std::size_t seed, bool backward) const {
    const Settings& settings = document_.settings();
    if (!known_ || !haveSameFates(*known_, document_.workspace().model, settings) || seed >= settings.seeds.size())
        return std::nullopt;
    const auto found = fates_.find({settings.seeds[seed].point, backward, settings.seeds[seed].givenHistory});
    return found == fates_.end() ? std::nullopt : std::optional(found->second);
}

void OrbitFates::follow() {
    const PortraitPtr portrait = document_.portrait();
    // A drag needs every core for its frames.
    if (portrait->quality == Quality::Draft || portrait->wasStopped)
        return worker_.cancel();
    const Fates kept = known_ && haveSameFates(*known_, portrait->model, portrait->settings) ? fates_ : Fates{};
    worker_.submit([this, portrait, kept](const std::stop_token& stop) -> std::function<void()> {
        return [this, portrait, fates = completed(kept, *portrait, stop)] {
            known_ = portrait;
            fates_ = fates;
            emit changed();
        };
    });
}

OrbitFates::Fates OrbitFates::completed(Fates fates, const Portrait& portrait, const std::stop_token& stop) {
    // Nobody reads a longer list.
    constexpr std::size_t mostOrbits = 200;
    const Settings& settings = portrait.settings;
    const std::vector<Equilibrium> equilibria = portrait.survey.everyEquilibrium();
    const double span =
        std::max(settings.duration, settlingTime(*portrait.model, settings.parameters, settings.duration));
    for (std::size_t i = 0; i < std::min(settings.seeds.size(), mostOrbits); ++i) {
        const Seed& seed = settings.seeds[i];
        for (const bool backward : {false, true}) {
            const Fates::key_type key{seed.point, backward, seed.givenHistory};
            const bool isDrawn =
                (backward ? portrait.solutions[i].backward : portrait.solutions[i].forward).has_value();
            if (!isDrawn || fates.contains(key))
                continue;
            const Fate fate =
                fateOf(*portrait.system, equilibria, {seed.point, backward ? -span : span, seed.givenHistory, stop});
            if (stop.stop_requested())
                return fates;
            fates[key] = fate;
        }
    }
    return fates;
}

} // namespace switchplane
