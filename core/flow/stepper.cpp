#include "core/flow/stepper.h"

#include "core/flow/history.h"
#include "core/flow/law.h"

namespace switchplane {
namespace {

/// Explicit steps before the stiff method gets a trial. Each failed trial doubles the wait.
constexpr std::size_t firstPatience = 100;
/// Enough for the stiff method's step to grow by orders of magnitude, if it can.
constexpr std::size_t trialSteps = 12;

/// For order 5 the power is 3/16, which is near enough and several times quicker than `pow`.
double rootOf(double ratio, int order) {
    const double fourth = std::sqrt(std::sqrt(ratio));
    const double eighth = std::sqrt(fourth);
    return order == 4 ? fourth : eighth * std::sqrt(eighth);
}

} // namespace

Stepper::Stepper(const Vector& scale, double relativeTolerance, History* history, bool alwaysDense)
    : scale_(scale), relativeTolerance_(relativeTolerance), history_(history),
      alwaysDense_(alwaysDense || history != nullptr),
      explicit_(dormandPrince(scale.size() + 1)), from_{Vector(scale.size() + 1), Vector(scale.size() + 1)}, to_(from_),
      error_(scale.size() + 1), step_{0, std::vector<Quintic>(scale.size() + 1)}, patience_(firstPatience) {}

void Stepper::restart(const Law& law, const Vector& point, double longestFirstStep) {
    law_ = &law;
    // Only the explicit method's dense output leaves a surface exactly along the field, as a tangent exit needs.
    if (stiff_) {
        useMethod(false);
        patience_ = trialSteps;
    }
    stepsWithMethod_ = 0;
    nextDuration_ = std::min(nextDuration_, longestFirstStep);
    moveTo(point);
}

void Stepper::moveTo(const Vector& point) {
    from_.point = point;
    law_->field.evaluate(from_.point, from_.rate);
}

double Stepper::errorRatio(const Vector& error) const {
    double largest = 0;
    for (std::size_t i = 0; i < scale_.size(); ++i) {
        if (!std::isfinite(error[i] + to_.point[i] + to_.rate[i]))
            return HUGE_VAL;
        const double size = std::max(std::abs(from_.point[i]), std::abs(to_.point[i]));
        const double allowed =
            relativeTolerance_ * size + scale_[i] * errorFloor(relativeTolerance_, law_->proportional[i]);
        largest = std::max(largest, std::abs(error[i]) / allowed);
    }
    return largest;
}

double Stepper::attempt(Method& method) {
    constexpr int mostRounds = 10;
    // A step that looks into itself is repeated on its own dense output until it no longer changes.
    Vector change;
    for (int round = 0; round < mostRounds; ++round) {
        if (history_ != nullptr)
            history_->usedGuess();
        method.attempt(*law_, from_, step_.duration, to_, error_);
        const double ratio = errorRatio(error_);
        const bool overlaps = history_ != nullptr && history_->usedGuess() && std::isfinite(ratio);
        if ((ratio <= 1 && (alwaysDense_ || !law_->guards.empty())) || overlaps)
            method.interpolate(from_, to_, step_);
        if (history_ != nullptr && (ratio <= 1 || overlaps))
            history_->guess(step_, from_.point.back());
        if (!overlaps)
            return ratio;
        std::ranges::transform(change, to_.point, change.begin(), std::minus());
        if (round > 0 && errorRatio(change) < 0.1 * std::max(1.0, ratio))
            return ratio;
        change = to_.point;
    }
    history_->guessLine(from_.point, from_.rate);
    return 30;
}

bool Stepper::advance(double longest, double remaining) {
    constexpr int mostAttempts = 400;
    chooseMethod(remaining);
    metUndefined_ = false;
    for (int tries = 0; tries < mostAttempts && nextDuration_ > 0; ++tries) {
        Method& method = stiff_ ? *implicit_ : *explicit_;
        step_.duration = std::min(nextDuration_, longest);
        const double ratio = attempt(method);
        // A step that was only cut short says nothing against a longer one.
        const double unused = ratio < 0.1 && longest < nextDuration_ ? nextDuration_ : 0;
        const double mostGrowth = tries == 0 ? 5 : 1;
        nextDuration_ =
            std::max(unused, step_.duration * std::clamp(0.85 / rootOf(ratio, method.errorOrder()), 0.2, mostGrowth));
        if (ratio <= 1) {
            std::swap(from_, to_);
            ++stepsWithMethod_;
            return true;
        }
        if (std::isinf(ratio) && stiff_)
            useMethod(false); // The Jacobian may be infinite where the field is not.
        else if (std::isinf(ratio))
            metUndefined_ = true;
    }
    return false;
}

void Stepper::chooseMethod(double remaining) {
    // Stiffness is what makes an implicit method's steps much longer than an explicit one's, so we measure just that.
    constexpr double worthwhileGain = 3;
    constexpr double worthwhileSteps = 300;
    if (!stiff_ && stepsWithMethod_ >= patience_ && remaining > worthwhileSteps * nextDuration_) {
        if (mayBeStiff())
            useMethod(true);
        else
            stepsWithMethod_ = 0;
    } else if (stiff_ && stepsWithMethod_ >= trialSteps && nextDuration_ < worthwhileGain * explicitDuration_) {
        patience_ = stepsWithMethod_ == trialSteps ? 2 * patience_ : firstPatience;
        useMethod(false);
    }
}

bool Stepper::mayBeStiff() const {
    const Vector slopes = law_->jacobian().values(from_.point);
    for (std::size_t row = 0; row < scale_.size(); ++row) {
        double sum = 0;
        for (std::size_t i = 0; i < scale_.size(); ++i)
            sum += std::abs(slopes[row * (scale_.size() + 1) + i]) * scale_[i];
        if (!(sum * nextDuration_ < 0.7 * scale_[row]))
            return true;
    }
    return false;
}

void Stepper::useMethod(bool stiff) {
    if (stiff && !implicit_)
        implicit_ = rosenbrock(error_.size());
    if (stiff)
        explicitDuration_ = nextDuration_;
    else
        nextDuration_ = std::min(nextDuration_, explicitDuration_);
    stiff_ = stiff;
    stepsWithMethod_ = 0;
}

} // namespace switchplane
