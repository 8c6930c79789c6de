// The choices that the user is told of.
#pragma once

#include "core/model/translation.h"

#include <set>

namespace switchplane::latex {

class RemarkList {
public:
    /// The same words are said only once, at their first place.
    void add(Place place, std::string text) {
        if (said_.insert(text).second)
            remarks.push_back({place, std::move(text)});
    }

    std::vector<Remark> remarks;

private:
    std::set<std::string> said_;
};

} // namespace switchplane::latex
