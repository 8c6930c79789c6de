// The surface on which a function of three variables vanishes, as polygons from marching tetrahedra, and its parts on
// which other functions are positive. Every vertex is solved for and lies on the surface itself, not on a chord.
#pragma once

#include "core/flow/system/projection.h"

#include <memory>

namespace switchplane {

/// Its vertices are points: three variables, and then a time of zero.
class SurfaceMesh {
public:
    /// A connected part.
    struct Patch {
        Box extent;
        /// A point well inside it.
        Vector middle;
    };

    /// With this many cells along each side of the box.
    SurfaceMesh(Graph& graph, NodeId function, const Box& box, std::size_t cells);

    [[nodiscard]] bool isEmpty() const { return faces_.empty(); }
    /// The part on which `margin` is above `-slack`.
    [[nodiscard]] SurfaceMesh where(const Tape& margin, double slack = 0) const;

    /// The lines along which the latest `where` has cut, but for those in a face of the box. A loop ends at its start.
    [[nodiscard]] std::vector<std::vector<Vector>> cutLines() const;
    /// Without those that are only as wide as rounding errors.
    [[nodiscard]] std::vector<Patch> patches() const;

private:
    using Face = std::vector<std::size_t>;
    using Edge = std::pair<std::size_t, std::size_t>;

    SurfaceMesh(Box box, std::shared_ptr<const Projection> onto) : box_(std::move(box)), onto_(std::move(onto)) {}

    [[nodiscard]] Vector unitsAlong(const Edge& edge) const;
    [[nodiscard]] double areaOf(const Face& face) const;
    [[nodiscard]] Vector centreOf(const Face& face) const;
    [[nodiscard]] Vector innermostOf(const std::vector<const Face*>& faces, const Box& extent) const;

    Box box_;
    std::shared_ptr<const Projection> onto_;
    std::vector<Vector> vertices_;
    std::vector<Face> faces_;
    std::vector<Edge> cuts_;
};

} // namespace switchplane
