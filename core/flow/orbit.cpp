#include "core/flow/orbit.h"

#include <array>

namespace switchplane {
namespace {

struct EndingWords {
    std::string_view name;
    std::string_view explanation;
};

constexpr std::array<EndingWords, 12> endings{{
    {"ok", "covers the whole time span"},
    {"escaped", "escapes far beyond the view"},
    {"left-domain", "leaves the model's domain"},
    {"not-unique", "stops where the solution is not unique"},
    {"focus-repels", "stops where the pseudo-focus that captured it turns repelling"},
    {"not-finite", "stops where the equations give no finite number"},
    {"stalled", "stops at a singularity of the equations"},
    {"work-limit", "is cut short, because it needs too many steps"},
    {"cancelled", "was cancelled"},
    {"negative-delay", "stops where a delay is negative, which asks for the future"},
    {"past-forgotten", "stops where a delay grows past twenty times its earlier length"},
    {"no-way-back", "cannot run backward, because the equations have a delay"},
}};

} // namespace

std::string_view nameOf(Ending ending) {
    return endings.at(static_cast<std::size_t>(ending)).name;
}

std::string_view explanationOf(Ending ending) {
    return endings.at(static_cast<std::size_t>(ending)).explanation;
}

std::string_view nameOf(Event::Kind kind) {
    constexpr std::array names{"cross", "slide", "leave", "capture"};
    return names.at(static_cast<std::size_t>(kind));
}

std::string_view nameOf(Phase phase) {
    constexpr std::array names{"free", "sliding", "captured"};
    return names.at(static_cast<std::size_t>(phase));
}

} // namespace switchplane
