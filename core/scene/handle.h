// Lets a switching line be dragged: finds the parameter that moves it, and the value that puts it through a point.
#pragma once

#include "core/scene/portrait.h"

namespace switchplane {

class LineHandle {
public:
    /// For the switching line nearest to `place`. Nothing if no parameter moves it.
    [[nodiscard]] static std::optional<LineHandle> nearest(const Portrait& portrait, Vec2 place);

    [[nodiscard]] std::size_t parameter() const { return parameter_; }
    /// Within the slider's range. Nothing if no value will do.
    [[nodiscard]] std::optional<double> valueThrough(Vec2 place) const;

private:
    LineHandle(const Portrait& portrait, NodeId function, std::size_t parameter);

    Settings settings_;
    std::size_t parameter_;
    Tape valueAndSlope_;
};

} // namespace switchplane
