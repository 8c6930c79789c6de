#include "core/analysis/bifurcations/branch_seeds.h"

#include "core/expr/derivative.h"
#include "core/flow/system/modes.h"
#include "core/flow/system/sizes.h"
#include "core/numeric/newton.h"
#include "core/numeric/open_box.h"
#include "core/numeric/parallel.h"
#include "core/numeric/relative.h"
#include "core/numeric/zeros/zeros.h"

#include <bit>

namespace switchplane {
namespace {

/// By Laplace's expansion, with one minor for each set of columns. The matrix is given row by row.
NodeId determinantOf(Graph& graph, const Nodes& matrix, std::size_t size) {
    Nodes minors(std::size_t{1} << size, Graph::zero);
    minors[0] = Graph::one;
    for (std::size_t columns = 1; columns < minors.size(); ++columns) {
        const auto row = static_cast<std::size_t>(std::popcount(columns)) - 1;
        for (std::size_t column = 0; column < size; ++column) {
            if ((columns >> column & 1U) == 0)
                continue;
            const NodeId term =
                graph.apply(Op::Multiply, matrix[row * size + column], minors[columns ^ std::size_t{1} << column]);
            minors[columns] = graph.apply(Op::Subtract, term, minors[columns]);
        }
    }
    return minors.back();
}

class SeedSearch {
public:
    SeedSearch(Equations equations, const Sides& sides, const BranchOptions& options, std::size_t budget)
        : equations_(std::move(equations)), options_(options), budget_(budget), dimension_(equations_.dimension),
          functions_(restConditions(equations_, sides, dimension_ + 1)) {}

    BranchSeeds run(const std::vector<Station>& stations) {
        // The first shows whether there is no end of equilibria. If not, the others are searched side by side.
        keepZeros(stations.front(), zerosAt(stations.front(), true));
        const bool isOpen = !seeds_.keptToBox;
        std::vector<Zeros> found(stations.size());
        forEachInParallel(stations.size() - 1, [&](std::size_t i) { found[i + 1] = zerosAt(stations[i + 1], isOpen); });
        for (std::size_t i = 1; i < stations.size() && !options_.stop.stop_requested(); ++i)
            keepZeros(stations[i], isOpen && seeds_.keptToBox ? zerosAt(stations[i], false) : std::move(found[i]));
        searchTurns(stations[stations.size() / 2]);
        return std::move(seeds_);
    }

private:
    [[nodiscard]] Box boxOfUnknowns(bool isOpen) const {
        Box box = isOpen ? Box(dimension_, wholeLine) : options_.box;
        box.resize(functions_.size(), {0, 1});
        return box;
    }

    Nodes withValue(Graph& graph, const Nodes& roots, double value) const {
        return graph.rewrite(graph, roots, [&](NodeId, const Node& node) -> std::optional<NodeId> {
            if (node.op != Op::Input || node.inputIndex() < dimension_)
                return std::nullopt;
            return node.inputIndex() == dimension_ ? graph.constant(value) : graph.input(node.inputIndex() - 1);
        });
    }

    [[nodiscard]] Zeros zerosAt(const Station& station, bool isOpen) const {
        Graph graph = equations_.graph;
        ZeroProblem problem{withValue(graph, functions_, station.value),
                            withValue(graph, equations_.domain, station.value), station.sizes,
                            functions_.size() - dimension_};
        problem.sizes.resize(functions_.size(), 1);
        return findZeros(graph, problem, {boxOfUnknowns(isOpen), budget_, options_.stop});
    }

    void keepZeros(const Station& station, Zeros zeros) {
        constexpr std::size_t crowd = 20;
        constexpr std::size_t mostVariablesInABox = 10;
        seeds_.complete = seeds_.complete && zeros.complete;
        if (!zeros.complete && !seeds_.keptToBox && dimension_ <= mostVariablesInABox) {
            seeds_.keptToBox = zeros.points.size() >= crowd;
            zeros.points.resize(seeds_.keptToBox ? 0 : zeros.points.size());
            std::ranges::move(zerosAt(station, false).points, std::back_inserter(zeros.points));
        }
        for (const std::vector<Vector>& curve : zeros.continua) {
            constexpr double sameState = 1e-9;
            seeds_.metContinuum |= relativeDistance(curve.front(), curve[curve.size() / 2], station.sizes) > sameState;
        }
        for (Vector& place : zeros.points) {
            place.insert(place.begin() + static_cast<std::ptrdiff_t>(dimension_), station.value);
            seeds_.places.push_back(std::move(place));
        }
    }

    /// The zeros at which the slopes by the state and the weights are singular.
    void searchTurns(const Station& station) {
        // The determinant has a number of terms that doubles with each unknown.
        constexpr std::size_t mostUnknowns = 6;
        const std::size_t size = functions_.size();
        seeds_.turnsComplete = size <= mostUnknowns && !seeds_.metContinuum && seeds_.complete;
        if (!seeds_.turnsComplete)
            return;
        Graph& graph = equations_.graph;
        const Nodes slopes = jacobian(graph, functions_, size + 1);
        Nodes square;
        for (std::size_t i = 0; i < slopes.size(); ++i) {
            if (i % (size + 1) != dimension_)
                square.push_back(slopes[i]);
        }
        ZeroProblem problem{functions_, equations_.domain, pointAt(station.sizes, options_.range.magnitude())};
        problem.functions.push_back(determinantOf(graph, square, size));
        problem.sizes.resize(size + 1, 1);
        Box box = boxOfUnknowns(true);
        box.insert(box.begin() + static_cast<std::ptrdiff_t>(dimension_),
                   options_.range.widened(-endShare * options_.range.width()));
        const Zeros zeros = findZeros(graph, problem, {box, budget_ / 4, options_.stop});
        seeds_.turnsComplete = zeros.complete || !zeros.continua.empty();
        // Where two curves cross the zero is a multiple one, and both are found from there anyway.
        const Newton newton(graph, problem.functions, problem.sizes);
        std::ranges::copy_if(zeros.points, std::back_inserter(seeds_.turns),
                             [&](const Vector& zero) { return newton.isSimple(zero); });
    }

    /// A range often ends at a degenerate value, such as a rate of zero, where a search would get lost.
    static constexpr double endShare = 1e-6;

    Equations equations_;
    const BranchOptions& options_;
    std::size_t budget_;
    std::size_t dimension_;
    Nodes functions_;
    BranchSeeds seeds_;
};

} // namespace

std::vector<Station> stationsFor(const Model& model, const BranchOptions& options) {
    constexpr int gaps = 12;
    std::vector<Station> stations(gaps + 1);
    forEachInParallel(stations.size(), [&](std::size_t i) {
        // Off the round values, where bifurcations like to lie.
        const double value = options.range.at((static_cast<double>(i) + 0.0137) / (gaps + 0.031));
        stations[i] = {value,
                       typicalSizes(Equations(model, options.parametersAt(value), {.atRest = true}), options.scale)};
    });
    return stations;
}

BranchSeeds seedsFor(Equations equations, const Sides& sides, const std::vector<Station>& stations,
                     const BranchOptions& options, std::size_t budget) {
    return SeedSearch(std::move(equations), sides, options, budget).run(stations);
}

} // namespace switchplane
