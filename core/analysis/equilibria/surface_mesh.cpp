#include "core/analysis/equilibria/surface_mesh.h"

#include "core/analysis/equilibria/chord_on_set.h"
#include "core/numeric/newton.h"
#include "core/numeric/open_box.h"

#include <boost/pending/disjoint_sets.hpp>

#include <map>

namespace switchplane {
namespace {

/// The corners of the cells, each with the function's value.
class Lattice {
public:
    Lattice(Tape function, const Box& box, std::size_t cells) : function_(std::move(function)), count_(cells + 1) {
        // The inner planes keep off round numbers, and off each other's, where one would lie in a surface.
        constexpr std::array offsets{0.137, 0.071, -0.113};
        for (std::size_t axis = 0; axis < 3; ++axis) {
            Vector& planes = planes_.at(axis);
            for (std::size_t i = 0; i <= cells; ++i)
                planes.push_back(
                    box[axis].at((static_cast<double>(i) + offsets.at(axis)) / static_cast<double>(cells)));
            planes.front() = box[axis].lo;
            planes.back() = box[axis].hi;
        }
        for (std::size_t corner = 0; corner < count_ * count_ * count_; ++corner)
            values_.push_back(function_.value(placeOf(corner)));
    }

    /// Kuhn's six in each cell, which fit those of the next cell.
    void forEachTetrahedron(const std::function<void(std::array<std::size_t, 4>)>& visit) const {
        const std::size_t last = count_ - 1;
        for (std::size_t first = 0; first < values_.size(); ++first) {
            if (first % count_ == last || first / count_ % count_ == last || first / count_ / count_ == last)
                continue;
            std::array steps{std::size_t{1}, count_, count_ * count_};
            for (bool more = true; more; more = std::ranges::next_permutation(steps).found) {
                const std::array corners{first, first + steps[0], first + steps[0] + steps[1],
                                         first + steps[0] + steps[1] + steps[2]};
                if (std::ranges::any_of(corners, [&](std::size_t i) { return isAbove(i) != isAbove(first); }))
                    visit(corners);
            }
        }
    }

    [[nodiscard]] bool isAbove(std::size_t corner) const { return values_[corner] > 0; }

    /// Nothing at a pole, or where the function is undefined.
    [[nodiscard]] std::optional<Vector> zeroBetween(std::size_t from, std::size_t to) const {
        // Of the values at the corners. What is left at a zero is far less, and at a pole or a jump far more.
        constexpr double mostResidual = 1e-6;
        const auto value = [&](const Vector& point) { return function_.value(point); };
        Vector zero = ChordOnSet({}, placeOf(from), placeOf(to), {}).signChange(value, {values_[from], values_[to]});
        const double size = std::abs(values_[from] - values_[to]);
        return std::abs(value(zero)) <= mostResidual * size ? std::optional(std::move(zero)) : std::nullopt;
    }

private:
    [[nodiscard]] Vector placeOf(std::size_t corner) const {
        return {planes_[0][corner % count_], planes_[1][corner / count_ % count_], planes_[2][corner / count_ / count_],
                0};
    }

    Tape function_;
    std::size_t count_;
    std::array<Vector, 3> planes_;
    Vector values_;
};

} // namespace

SurfaceMesh::SurfaceMesh(Graph& graph, NodeId function, const Box& box, std::size_t cells)
    : SurfaceMesh(box, std::make_shared<Projection>(graph, Nodes{function}, widths(box))) {
    const Lattice lattice(Tape(graph, {function}), box, cells);
    std::map<Edge, std::optional<std::size_t>> vertexOn;
    lattice.forEachTetrahedron([&](std::array<std::size_t, 4> corners) {
        const auto isAbove = [&](std::size_t corner) { return lattice.isAbove(corner); };
        std::partition(corners.begin(), corners.end(), isAbove);
        const auto aboveCount = static_cast<std::size_t>(std::ranges::count_if(corners, isAbove));
        Face face;
        for (std::size_t above = 0; above < aboveCount; ++above) {
            for (const std::size_t below : std::span(corners).subspan(aboveCount)) {
                const auto [entry, isNew] = vertexOn.try_emplace({corners.at(above), below});
                if (auto zero = isNew ? lattice.zeroBetween(corners.at(above), below) : std::nullopt) {
                    entry->second = vertices_.size();
                    vertices_.push_back(std::move(*zero));
                }
                if (!entry->second)
                    return;
                face.push_back(*entry->second);
            }
        }
        // Into the order in which they lie around a quadrangle.
        if (face.size() == 4)
            std::swap(face[2], face[3]);
        faces_.push_back(std::move(face));
    });
}

Vector SurfaceMesh::unitsAlong(const Edge& edge) const {
    // An edge in a face of the box, or in a flat surface that has cut the mesh, stays there.
    constexpr double roundingShare = 1e-12;
    Vector units = widths(box_);
    for (std::size_t i = 0; i < units.size(); ++i)
        units[i] =
            std::abs(vertices_[edge.first][i] - vertices_[edge.second][i]) < roundingShare * units[i] ? 0 : units[i];
    return units;
}

SurfaceMesh SurfaceMesh::where(const Tape& margin, double slack) const {
    const auto room = [&](const Vector& point) { return margin.value(point) + slack; };
    Vector rooms(vertices_.size());
    std::ranges::transform(vertices_, rooms.begin(), room);
    SurfaceMesh part(box_, onto_);
    // A vertex that is kept counts as lying on the edge from itself to itself.
    std::map<Edge, std::size_t> vertexOn;
    const auto vertexFor = [&](std::size_t inner, std::size_t outer) {
        const auto [entry, isNew] = vertexOn.try_emplace({inner, outer}, part.vertices_.size());
        if (isNew && inner == outer) {
            part.vertices_.push_back(vertices_[inner]);
        } else if (isNew) {
            const ChordOnSet chord(*onto_, vertices_[inner], vertices_[outer], unitsAlong({inner, outer}));
            part.vertices_.push_back(chord.signChange(room, {rooms[inner], rooms[outer]}));
        }
        return entry->second;
    };
    // Sutherland and Hodgman's clipping, from a vertex that stays.
    for (Face face : faces_) {
        const auto start = std::ranges::find_if(face, [&](std::size_t i) { return rooms[i] > 0; });
        if (start == face.end())
            continue;
        std::rotate(face.begin(), start, face.end());
        Face& kept = part.faces_.emplace_back();
        for (std::size_t k = 0; k < face.size(); ++k) {
            const std::size_t from = face[k];
            const std::size_t to = face[(k + 1) % face.size()];
            if (rooms[from] > 0) {
                kept.push_back(vertexFor(from, from));
                if (!(rooms[to] > 0))
                    kept.push_back(vertexFor(from, to));
            } else if (rooms[to] > 0) {
                part.cuts_.emplace_back(kept.back(), vertexFor(to, from));
                kept.push_back(part.cuts_.back().second);
            }
        }
    }
    return part;
}

std::vector<std::vector<Vector>> SurfaceMesh::cutLines() const {
    const auto liesInFace = [&](const Vector& from, const Vector& to) {
        for (std::size_t i = 0; i < box_.size(); ++i) {
            if (from != to && from[i] == to[i] && (from[i] == box_[i].lo || from[i] == box_[i].hi))
                return true;
        }
        return false;
    };
    std::map<std::size_t, std::vector<std::size_t>> neighbours;
    for (const auto& [from, to] : cuts_) {
        if (!liesInFace(vertices_[from], vertices_[to])) {
            neighbours[from].push_back(to);
            neighbours[to].push_back(from);
        }
    }
    std::vector<std::vector<Vector>> lines;
    // First from the loose ends. What is left then are loops.
    for (const std::size_t degree : {1, 2}) {
        for (const auto& [start, links] : neighbours) {
            if (links.size() != degree)
                continue;
            std::vector<Vector> line{vertices_[start]};
            for (std::size_t at = start; !neighbours[at].empty();) {
                const std::size_t next = neighbours[at].back();
                std::erase(neighbours[at], next);
                std::erase(neighbours[next], at);
                at = next;
                if (vertices_[at] != line.back())
                    line.push_back(vertices_[at]);
            }
            if (line.size() > 1)
                lines.push_back(std::move(line));
        }
    }
    return lines;
}

double SurfaceMesh::areaOf(const Face& face) const {
    const auto side = [&](std::size_t k, std::size_t axis) {
        return (vertices_[face[k]][axis % 3] - vertices_[face[0]][axis % 3]) / box_[axis % 3].width();
    };
    std::array<double, 3> normal{};
    for (std::size_t k = 2; k < face.size(); ++k) {
        for (std::size_t i = 0; i < 3; ++i)
            normal.at(i) += side(k - 1, i + 1) * side(k, i + 2) - side(k - 1, i + 2) * side(k, i + 1);
    }
    return std::hypot(normal[0], normal[1], normal[2]) / 2;
}

Vector SurfaceMesh::centreOf(const Face& face) const {
    Vector middle = vertices_[face.front()];
    for (std::size_t k = 1; k < face.size(); ++k)
        middle = pointBetween(middle, vertices_[face[k]], 1 / static_cast<double>(k + 1));
    onto_->apply(middle, 1);
    return middle;
}

std::vector<SurfaceMesh::Patch> SurfaceMesh::patches() const {
    // Of the area of the box's side.
    constexpr double leastArea = 1e-10;
    boost::disjoint_sets_with_storage<> sets(vertices_.size());
    for (const Face& face : faces_) {
        for (const std::size_t vertex : face)
            sets.union_set(face.front(), vertex);
    }
    std::map<std::size_t, std::vector<const Face*>> parts;
    for (const Face& face : faces_)
        parts[sets.find_set(face.front())].push_back(&face);
    std::vector<Patch> patches;
    for (const auto& [root, faces] : parts) {
        Box extent(box_.size(), {HUGE_VAL, -HUGE_VAL});
        double area = 0;
        for (const Face* face : faces) {
            area += areaOf(*face);
            for (const std::size_t vertex : *face) {
                for (std::size_t i = 0; i < extent.size(); ++i)
                    extent[i] = extent[i].hull({vertices_[vertex][i], vertices_[vertex][i]});
            }
        }
        if (area > leastArea)
            patches.push_back({extent, innermostOf(faces, extent)});
    }
    return patches;
}

Vector SurfaceMesh::innermostOf(const std::vector<const Face*>& faces, const Box& extent) const {
    const Vector centre = middleOf(extent);
    const Vector units = widths(box_);
    // A small face may be a sliver on the rim.
    const auto merit = [&](const Face* face) {
        constexpr double nearEnough = 0.1;
        return areaOf(*face) / (nearEnough + scaledDistance(vertices_[face->front()], centre, units));
    };
    return centreOf(*std::ranges::max(faces, {}, merit));
}

} // namespace switchplane
