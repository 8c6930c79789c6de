#include "core/flow/events/orbit.h"

#include "core/expr/words.h"

#include <array>

namespace switchplane {
namespace {

struct EndingWords {
    std::string_view name;
    std::string_view explanation;
};

constexpr std::array<EndingWords, 13> endings{{
    {"ok", phrase("covers the whole time span")},
    {phrase("escaped"), phrase("escapes, growing without bound")},
    {phrase("left-domain"), phrase("leaves the model's domain")},
    {phrase("not-unique"), phrase("stops where the solution is not unique")},
    {phrase("focus-repels"), phrase("stops where the pseudo-focus that captured it turns repelling")},
    {phrase("not-finite"), phrase("stops where the equations give no finite number")},
    {phrase("stalled"), phrase("stops at a singularity of the equations")},
    {phrase("work-limit"), phrase("is cut short, because it needs too many steps")},
    {phrase("cancelled"), phrase("was cancelled")},
    {phrase("negative-delay"), phrase("stops where a delay is negative, which asks for the future")},
    {phrase("past-forgotten"), phrase("stops where a delay grows past twenty times its earlier length")},
    {phrase("no-way-back"), phrase("cannot run backward, because the equations have a delay")},
    {phrase("underflow"), phrase("stops where a variable grows back after it was too small to follow")},
}};

} // namespace

std::string_view nameOf(Ending ending) {
    return endings.at(static_cast<std::size_t>(ending)).name;
}

std::string explanationOf(Ending ending) {
    return translated(endings.at(static_cast<std::size_t>(ending)).explanation);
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
