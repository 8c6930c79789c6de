// Remembers where families of cycles have been followed, so that none is followed twice.
#pragma once

#include "core/analysis/collocation/cycle_outline.h"

namespace switchplane {

/// Whether a cycle lies on the family between two successive ones. `error` is that of its own fingerprint.
[[nodiscard]] bool liesOnChord(const Fingerprint& cycle, const Fingerprint& from, const Fingerprint& to,
                               double error = 0);

class CycleTracks {
public:
    void add(std::vector<Fingerprint> family) { families_.push_back(std::move(family)); }
    [[nodiscard]] bool passThrough(const Fingerprint& cycle, double error = 0) const;

private:
    std::vector<std::vector<Fingerprint>> families_;
};

} // namespace switchplane
