#include "core/import/script/work.h"

#include "core/expr/words.h"

namespace switchplane::script {

Work::Descent::Descent(Work& work) : work_(work) {
    // Room for the deepest expression within a few calls, on a small stack.
    constexpr int deepest = 400;
    work.spend(1);
    if (work.depth_ == deepest)
        throw Exhausted(work.place, worded("the calls, conditions or arrays nest too deeply here"));
    ++work.depth_;
}

void Work::spend(std::size_t steps) {
    spent_ += steps;
    if (spent_ > mostSteps)
        throw Exhausted(place,
                        worded("the script takes too long to follow; keep only the equations and their constants"));
}

void Work::refuseWord(const std::string& word) const {
    refuse(worded("'{}' cannot be translated in this form; write it out with numbers, names and arithmetic", word));
}

} // namespace switchplane::script
