// Where the reading of a script has got to, and what it has cost.
#pragma once

#include "core/expr/error.h"

namespace switchplane::script {

/// Ends the reading. A `TextError` does not: it becomes the value of whatever needed the step that failed.
class Exhausted : public std::runtime_error {
public:
    Exhausted(Place where, const std::string& cause) : std::runtime_error(cause), place(where) {}

    Place place;
};

class Work {
public:
    /// Enough to go twice through the largest file, and about a second's worth.
    static constexpr std::size_t mostSteps = 3'000'000;

    /// Counts a level of recursion while it lives.
    class Descent {
    public:
        explicit Descent(Work& work);
        Descent(const Descent&) = delete;
        Descent& operator=(const Descent&) = delete;
        ~Descent() { --work_.depth_; }

    private:
        Work& work_;
    };

    void spend(std::size_t steps);
    [[nodiscard]] std::size_t spent() const { return spent_; }
    [[noreturn]] void refuse(const std::string& cause) const { throw TextError(place, cause); }
    /// For a function, an operator or a keyword.
    [[noreturn]] void refuseWord(const std::string& word) const;

    Place place;

private:
    std::size_t spent_ = 0;
    int depth_ = 0;
};

} // namespace switchplane::script
