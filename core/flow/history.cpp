#include "core/flow/history.h"

#include <utility>

namespace switchplane {

History::History(const System& system, const Vector& start, bool given)
    : windows(system.equations().lags.size(), {-HUGE_VAL, HUGE_VAL}), system_(system), start_(start), given_(given),
      end_(start.back()), pieces_(1), powers_(system.dimension()), hints_(windows.size()) {
    guessLine(start, Vector(start.size()));
}

void History::guessLine(const Vector& point, const Vector& rate) {
    pieces_.back() = {point.back(), 1};
    const std::span guess = std::span(powers_).last(system_.dimension());
    for (std::size_t i = 0; i < guess.size(); ++i)
        guess[i] = {point[i], std::isfinite(rate[i]) ? rate[i] : 0};
}

void History::guess(const Step& step, double from) {
    constexpr Powers binomials{1, 5, 10, 10, 5, 1};
    pieces_.back() = {from, step.duration};
    const std::span guess = std::span(powers_).last(system_.dimension());
    for (std::size_t i = 0; i < guess.size(); ++i) {
        Powers differences = step.coordinates[i].coefficients;
        for (std::size_t level = 1; level < differences.size(); ++level) {
            for (std::size_t k = differences.size() - 1; k >= level; --k)
                differences[k] -= differences[k - 1];
        }
        std::ranges::transform(differences, binomials, guess[i].begin(), std::multiplies());
    }
}

bool History::usedGuess() {
    return std::exchange(usedGuess_, false);
}

void History::commit(double until) {
    if (until <= end_)
        return;
    starts_.push_back(std::exchange(end_, until));
    pieces_.push_back(pieces_.back());
    for (std::size_t i = 0; i < system_.dimension(); ++i)
        powers_.push_back(powers_[powers_.size() - system_.dimension()]);
}

void History::forgetBefore(double time) {
    const auto count = std::ranges::upper_bound(starts_, time) - starts_.begin() - 2;
    if (count <= 0)
        return;
    starts_.erase(starts_.begin(), starts_.begin() + count);
    pieces_.erase(pieces_.begin(), pieces_.begin() + count);
    powers_.erase(powers_.begin(), powers_.begin() + count * static_cast<std::ptrdiff_t>(system_.dimension()));
}

bool History::isBeforeStart(std::size_t lag, double time) const {
    return windows[lag].hi <= start_.back() || (time < start_.back() && windows[lag].lo < start_.back());
}

std::size_t History::pieceAt(std::size_t lag, double time) {
    const Interval window = windows[lag];
    // The piece that starts on the window's upper end lies outside it.
    time = time >= window.hi ? std::nextafter(window.hi, -HUGE_VAL) : std::max(time, window.lo);
    if (time >= end_ || starts_.empty()) {
        usedGuess_ = true;
        return starts_.size();
    }
    fellShort_ = fellShort_ || time < starts_.front();
    std::size_t& hint = hints_[lag];
    for (const std::size_t piece : {hint, hint + 1}) {
        if (piece < starts_.size() && starts_[piece] <= time &&
            (piece + 1 == starts_.size() || time < starts_[piece + 1]))
            return hint = piece;
    }
    return hint = static_cast<std::size_t>(
               std::max<std::ptrdiff_t>(0, std::ranges::upper_bound(starts_, time) - starts_.begin() - 1));
}

History::Powers History::derivativeOf(std::size_t piece, Recall recall) const {
    Powers powers = powers_[piece * system_.dimension() + recall.variable];
    for (std::size_t order = 0; order < recall.order; ++order) {
        for (std::size_t k = 1; k < powers.size(); ++k)
            powers[k - 1] = static_cast<double>(k) * powers[k] / pieces_[piece].duration;
        powers.back() = 0;
    }
    return powers;
}

double History::value(Recall recall, double time) {
    if (isBeforeStart(recall.lag, time))
        return initialRange(recall, {time, time}).middle();
    const std::size_t piece = pieceAt(recall.lag, time);
    const Powers c = derivativeOf(piece, recall);
    const double s = (time - pieces_[piece].start) / pieces_[piece].duration;
    return c[0] + s * (c[1] + s * (c[2] + s * (c[3] + s * (c[4] + s * c[5]))));
}

Interval History::initialRange(Recall recall, Interval times) const {
    const std::vector<Tape>& tapes = system_.delays().history[recall.variable];
    if (!given_ || recall.order >= tapes.size()) {
        const double constant = recall.order == 0 ? start_[recall.variable] : 0;
        return {constant, constant};
    }
    // A history such as sqrt(-t) has no continuation past the start.
    const Interval range = tapes[recall.order].range(Box{times});
    return range.empty()
               ? tapes[recall.order].range(Box{{std::min(times.lo, start_.back()), std::min(times.hi, start_.back())}})
               : range;
}

Interval History::range(Recall recall, Interval times) {
    Interval result{HUGE_VAL, -HUGE_VAL};
    if (isBeforeStart(recall.lag, times.lo))
        result = initialRange(recall, times);
    if (isBeforeStart(recall.lag, times.hi))
        return result;
    const std::size_t first = pieceAt(recall.lag, isBeforeStart(recall.lag, times.lo) ? start_.back() : times.lo);
    const std::size_t last = pieceAt(recall.lag, times.hi);
    const auto startOf = [&](std::size_t piece) { return piece < starts_.size() ? starts_[piece] : end_; };
    for (std::size_t piece = first; piece <= last; ++piece) {
        const Interval part{piece == first ? times.lo : startOf(piece), piece == last ? times.hi : startOf(piece + 1)};
        // Taylor's expansion about the middle of the part bounds the polynomial on it.
        Powers c = derivativeOf(piece, recall);
        const double middle = (part.middle() - pieces_[piece].start) / pieces_[piece].duration;
        for (std::size_t level = 0; level + 1 < c.size(); ++level) {
            for (std::size_t k = c.size() - 1; k > level; --k)
                c[k - 1] += middle * c[k];
        }
        double radius = 0;
        for (std::size_t k = c.size() - 1; k > 0; --k)
            radius = (radius + std::abs(c[k])) * part.width() / pieces_[piece].duration / 2;
        result = result.hull(Interval{c[0], c[0]}.widened(radius + 1e-15 * std::abs(c[0])));
    }
    return result;
}

} // namespace switchplane
