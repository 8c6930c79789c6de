#include "core/analysis/regimes/regime_map.h"

#include "core/analysis/regimes/populations.h"
#include "core/expr/words.h"
#include "core/flow/system/modes.h"
#include "core/flow/system/sizes.h"
#include "core/numeric/arclength.h"
#include "core/numeric/parallel.h"

#include <set>

namespace switchplane {
namespace {

struct Block {
    /// The first and last column, and row.
    std::array<std::size_t, 2> x;
    std::array<std::size_t, 2> y;
};

Vector parametersWith(const MapOptions& options, Vec2 values) {
    Vector parameters = options.parameters;
    parameters[options.axes[0].parameter] = values.x;
    parameters[options.axes[1].parameter] = values.y;
    return parameters;
}

/// Near the corners. On an edge a rate is often zero.
std::vector<Vector> cornerSets(const MapOptions& options) {
    constexpr std::array<Vec2, 4> places{{{0.03, 0.03}, {0.03, 0.97}, {0.97, 0.03}, {0.97, 0.97}}};
    const Rect rectangle{options.axes[0].range, options.axes[1].range};
    std::vector<Vector> sets;
    std::ranges::transform(places, std::back_inserter(sets),
                           [&](Vec2 place) { return parametersWith(options, rectangle.at(place)); });
    return sets;
}

/// With the model that is mapped.
Levels levelsOf(const Model& model, const MapOptions& options) {
    Levels levels = levelsThrough(options.start, model, options.parameters,
                                  {options.axes[0].parameter, options.axes[1].parameter}, options.scale);
    if (keepsToOrthant(model, cornerSets(options), options.start, options.scale)) {
        for (std::size_t i = 0; i < model.dimension(); ++i)
            levels.model.domain.push_back(levels.model.graph.input(i));
    }
    return levels;
}

std::optional<EquilibriumRoll> rollFor(const Model& model, const MapOptions& options) {
    // Off the middle, which is zero in many a range.
    constexpr double share = 0.6;
    if (!options.listsEquilibria)
        return std::nullopt;
    const Vec2 usual{options.axes[0].range.at(share), options.axes[1].range.at(share)};
    return EquilibriumRoll(model, parametersWith(options, usual), options.scale);
}

RegimeSearch searchFor(const MapOptions& options, const std::optional<EquilibriumRoll>& roll) {
    return {{options.axes[0].parameter, options.axes[1].parameter},
            options.box,
            options.scale,
            options.duration,
            options.stop,
            options.progress,
            roll ? &*roll : nullptr};
}

class Mapper {
public:
    Mapper(const Model& model, const MapOptions& options)
        : model_(model), options_(options), columns_(options.axes[0].count), rows_(options.axes[1].count),
          firstRow_(rows_ * options.shard / options.shards), endRow_(rows_ * (options.shard + 1) / options.shards),
          cells_(columns_ * rows_), sources_(cells_.size()), roll_(rollFor(model, options)) {}

    RegimeMap run() {
        // A regime that fits between the points of this lattice can be missed.
        constexpr std::size_t lattice = 24;
        const auto cuts = [](std::size_t count) {
            std::vector<std::size_t> result;
            for (std::size_t i = 0; i + 1 < count; i += std::max<std::size_t>(1, count / lattice))
                result.push_back(i);
            result.push_back(count - 1);
            return result;
        };
        const std::vector<std::size_t> xs = cuts(columns_);
        const std::vector<std::size_t> ys = cuts(rows_);
        std::vector<Block> blocks;
        for (std::size_t j = 1; j < ys.size(); ++j) {
            for (std::size_t i = 1; i < xs.size(); ++i)
                blocks.push_back({{xs[i - 1], xs[i]}, {ys[j - 1], ys[j]}});
        }
        // A cell may be a corner of a block beside its own, so a shard also looks one block further.
        const std::size_t margin = std::max<std::size_t>(1, rows_ / lattice);
        std::erase_if(blocks, [&](const Block& block) {
            return block.y[1] + margin < firstRow_ || block.y[0] > endRow_ + margin;
        });
        expectWork(options_.progress, 8 * xs.size() * ys.size());
        while (!blocks.empty() && !options_.stop.stop_requested())
            blocks = refine(blocks);
        forEachInParallel(options_.stop.stop_requested() ? 0 : endRow_ - firstRow_,
                          [this](std::size_t i) { fillRow(firstRow_ + i); });
        const auto rowAt = [this](std::size_t row) {
            return std::make_move_iterator(cells_.begin() + static_cast<std::ptrdiff_t>(row * columns_));
        };
        return {options_.axes, firstRow_, {rowAt(firstRow_), rowAt(endRow_)}};
    }

private:
    [[nodiscard]] std::array<std::size_t, 4> cornersOf(const Block& block) const {
        return {block.y[0] * columns_ + block.x[0], block.y[0] * columns_ + block.x[1],
                block.y[1] * columns_ + block.x[0], block.y[1] * columns_ + block.x[1]};
    }

    [[nodiscard]] Vector parametersAt(std::size_t cell) const {
        return parametersWith(options_, {options_.axes[0].at(cell % columns_), options_.axes[1].at(cell / columns_)});
    }

    [[nodiscard]] RegimeSearch regimeSearch() const { return searchFor(options_, roll_); }

    [[nodiscard]] Regime search(std::size_t cell) const { return regimeAt(model_, parametersAt(cell), regimeSearch()); }

    [[nodiscard]] Regime regimeOf(std::size_t cell) const { return cells_[cell].value_or(Regime{}); }

    /// Searches the blocks' corners, and returns the quarters of those that are not of one regime.
    std::vector<Block> refine(const std::vector<Block>& blocks) {
        std::set<std::size_t> unknown;
        for (const Block& block : blocks)
            std::ranges::copy_if(cornersOf(block), std::inserter(unknown, unknown.end()),
                                 [this](std::size_t cell) { return !cells_[cell]; });
        std::vector<Vector> sets;
        sets.reserve(unknown.size());
        for (const std::size_t cell : unknown)
            sets.push_back(parametersAt(cell));
        auto regimes = regimesAt(model_, sets, regimeSearch());
        for (auto regime = regimes.begin(); const std::size_t cell : unknown)
            cells_[cell] = std::move(*regime++);
        std::vector<Block> smaller;
        for (const Block& block : blocks) {
            const auto corners = cornersOf(block);
            const auto agrees = [&, words = wordsFor(regimeOf(corners[0]))](std::size_t cell) {
                return wordsFor(regimeOf(cell)) == words;
            };
            if (std::ranges::all_of(corners, agrees)) {
                for (std::size_t y = block.y[0]; y <= block.y[1]; ++y)
                    std::fill_n(sources_.begin() + static_cast<std::ptrdiff_t>(y * columns_ + block.x[0]),
                                block.x[1] - block.x[0] + 1, block);
            } else if (block.x[1] - block.x[0] > 1 || block.y[1] - block.y[0] > 1) {
                for (const auto& x : halves(block.x)) {
                    for (const auto& y : halves(block.y))
                        smaller.push_back({x, y});
                }
            }
        }
        return smaller;
    }

    static std::vector<std::array<std::size_t, 2>> halves(const std::array<std::size_t, 2>& ends) {
        const std::size_t middle = (ends[0] + ends[1]) / 2;
        return middle == ends[0] ? std::vector{ends}
                                 : std::vector{std::array{ends[0], middle}, std::array{middle, ends[1]}};
    }

    struct Mode {
        Arclength solver;
        /// None is negative where an equilibrium of the mode is real.
        Tape margins;
    };

    [[nodiscard]] Mode modeFor(Equations& equations, const Sides& sides) const {
        const Nodes functions = restConditions(equations, sides, equations.dimension + 1);
        Vector fixedScale(1 + boundCount(sides), 1);
        fixedScale.front() = options_.axes[0].range.width();
        const Nodes margins = sideMargins(equations, sides);
        return {Arclength(equations.graph, functions, typicalSizes(equations, options_.scale), fixedScale),
                Tape(equations.graph, margins)};
    }

    /// Moves the part to where it is at the cell, by Newton's method from its place in the block's corners.
    bool continued(RegimePart& part, std::size_t index, std::size_t cell, const Mode& mode) const {
        const Block& block = sources_[cell];
        const std::size_t row = cell / columns_;
        const double u =
            static_cast<double>(cell % columns_ - block.x[0]) / static_cast<double>(block.x[1] - block.x[0]);
        const double v = static_cast<double>(row - block.y[0]) / static_cast<double>(block.y[1] - block.y[0]);
        const std::array shares{(1 - u) * (1 - v), u * (1 - v), (1 - u) * v, u * v};
        const std::size_t size = part.state.size();
        Vector guess(size + 1 + part.weights.size());
        for (std::size_t k = 0; k < shares.size(); ++k) {
            const auto& regime = cells_[cornersOf(block).at(k)];
            if (!regime || (*regime)[index].sides != part.sides)
                return false;
            for (std::size_t i = 0; i + 1 < guess.size(); ++i)
                guess[i < size ? i : i + 1] +=
                    shares.at(k) * (i < size ? (*regime)[index].state[i] : (*regime)[index].weights[i - size]);
        }
        guess[size] = options_.axes[0].at(cell % columns_);
        const auto place = mode.solver.corrected(guess, unitVector(guess.size(), size));
        const auto isBroken = [](double margin) { return margin < 0; };
        if (!place || std::ranges::any_of(mode.margins.values(*place), isBroken) != (part.kind == "virtual"))
            return false;
        part.state.assign(place->begin(), place->begin() + static_cast<std::ptrdiff_t>(size));
        part.weights.assign(place->begin() + static_cast<std::ptrdiff_t>(size) + 1, place->end());
        return std::ranges::all_of(part.weights, [](double weight) { return weight >= 0 && weight <= 1; });
    }

    void fillRow(std::size_t row) {
        Equations equations(model_, parametersAt(row * columns_), {true, options_.axes[0].parameter});
        std::map<Sides, Mode> modes;
        for (std::size_t cell = row * columns_; cell < (row + 1) * columns_ && !options_.stop.stop_requested();
             ++cell) {
            if (cells_[cell])
                continue;
            Regime regime = regimeOf(cornersOf(sources_[cell])[0]);
            bool holds = true;
            for (std::size_t i = 0; i < regime.size() && holds; ++i) {
                RegimePart& part = regime[i];
                if (part.kind == "cycle" || part.kind == "other" || part.kind == "none" || part.isContinuum) {
                    std::ranges::fill(part.state, NAN);
                } else if (holds = part.sides.size() == equations.surfaces().size() && part.kind != "boundary"; holds) {
                    const auto mode = modes.contains(part.sides)
                                          ? modes.find(part.sides)
                                          : modes.emplace(part.sides, modeFor(equations, part.sides)).first;
                    holds = continued(part, i, cell, mode->second);
                }
            }
            cells_[cell] = holds ? std::move(regime) : search(cell);
        }
    }

    const Model& model_;
    const MapOptions& options_;
    std::size_t columns_;
    std::size_t rows_;
    std::size_t firstRow_;
    std::size_t endRow_;
    std::vector<std::optional<Regime>> cells_;
    /// For each cell, a block around it whose corners agree.
    std::vector<Block> sources_;
    std::optional<EquilibriumRoll> roll_;
};

} // namespace

RegimeMap mapRegimes(const Model& model, const MapOptions& options) {
    const Levels levels = levelsOf(model, options);
    RegimeMap map = Mapper(levels.model, options).run();
    map.totals = levels.totals;
    map.note = levels.note();
    if (levels.model.domain != model.domain)
        map.note +=
            (map.note.empty() ? "" : " ") + worded("The variables stay non-negative, so negative values are left out.");
    return map;
}

std::vector<std::optional<Regime>> regimesAtPlaces(const Model& model, const MapOptions& options,
                                                   const Polyline& places) {
    const Levels levels = levelsOf(model, options);
    const std::optional<EquilibriumRoll> roll = rollFor(levels.model, options);
    std::vector<Vector> sets;
    for (const Vec2 place : places)
        sets.push_back(parametersWith(options, place));
    return regimesAt(levels.model, sets, searchFor(options, roll));
}

PlaneCurves mapCurves(const Model& model, const MapOptions& options, const Rect& rectangle) {
    // The sliders of the two parameters must play no part, and may stand at a degenerate value.
    constexpr Vec2 usual{0.6, 0.6};
    const ParameterPlane plane{parametersWith(options, rectangle.at(usual)),
                               {options.axes[0].parameter, options.axes[1].parameter},
                               {rectangle.x, rectangle.y},
                               options.box,
                               options.scale,
                               options.duration,
                               options.stop};
    const CurvesOf subject = options.listsEquilibria ? CurvesOf::Equilibria : CurvesOf::EquilibriaAndCycles;
    return curvesIn(levelsOf(model, options).model, plane, subject, options.progress);
}

} // namespace switchplane
