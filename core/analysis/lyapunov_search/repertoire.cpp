#include "core/analysis/lyapunov_search/repertoire.h"

#include "core/expr/algebra.h"
#include "core/expr/cancel.h"
#include "core/expr/derivative.h"
#include "core/flow/system/system.h"
#include "core/numeric/open_box.h"

#include <bit>

namespace switchplane {
namespace {

using Shape = Summand::Shape;
using Variables = std::vector<std::size_t>;

/// The sums double with each further variable, and the cross terms grow as the square.
constexpr std::size_t mostCoupled = 8;

class RepertoireBuilder {
public:
    explicit RepertoireBuilder(const SearchSetting& setting)
        : setting_(setting), size_(setting.dimension()),
          rates_(setting.model.bind(setting.model.rates, setting.parameters, graph_)) {}

    Repertoire build() {
        std::vector<std::size_t> tierEnds;
        for (const auto addTier : {&RepertoireBuilder::addUsual, &RepertoireBuilder::addAlternatives,
                                   &RepertoireBuilder::addSums, &RepertoireBuilder::addRare}) {
            (this->*addTier)();
            tierEnds.push_back(summands_.size());
        }
        Repertoire repertoire{summands_, {}};
        for (const std::size_t end : tierEnds) {
            for (const Variables& omitted : omissions()) {
                Selection selection = selectionOf(end, omitted);
                // Beside the square of a sum, papers give a square to each variable that is fed by others.
                if (end > tierEnds[1])
                    std::stable_partition(selection.begin(), selection.end(),
                                          [this](std::size_t k) { return isSquareOfFed(k); });
                if (std::ranges::count(repertoire.selections, selection) == 0)
                    repertoire.selections.push_back(selection);
            }
        }
        return repertoire;
    }

private:
    [[nodiscard]] Variables variablesIn(NodeId node) const {
        Variables variables;
        for (std::size_t i = 0; i < size_; ++i) {
            if (setting_.model.graph.usesInputs({node}, i, i + 1))
                variables.push_back(i);
        }
        return variables;
    }

    /// Whether it is recruited from outside, as the susceptible are.
    [[nodiscard]] bool hasSource(std::size_t i) const {
        return Tape(graph_, {rates_[i]}).value(pointAt(Vector(size_))) > 0;
    }

    [[nodiscard]] bool isSquareOfFed(std::size_t summand) const {
        const Variables& variables = summands_[summand].variables;
        Vector point = pointAt(middleOf(setting_.box));
        point[variables.front()] = 0;
        return summands_[summand].shape == Shape::Square && summands_[summand].sign > 0 && variables.size() == 1 &&
               Tape(graph_, {rates_[variables.front()]}).value(point) != 0;
    }

    /// A term in several variables confines the first of them in one fixed order. So V is definite, as a triangular
    /// matrix is regular.
    [[nodiscard]] std::size_t pivotOf(const Variables& variables) const {
        return std::ranges::min(variables, {}, [this](std::size_t i) { return std::pair(!hasSource(i), i); });
    }

    /// The usual one first. Where V is pieced together, Leng and Chen give a variable with a source a square.
    [[nodiscard]] std::vector<Shape> ownShapesOf(std::size_t i) const {
        if (!setting_.isPopulation(i))
            return {Shape::Square};
        if (setting_.attractor[i] == 0)
            return {Shape::Linear, Shape::Square};
        if (!setting_.surfaces.empty() && hasSource(i))
            return {Shape::Square, Shape::Volterra};
        return {Shape::Volterra, Shape::Square};
    }

    void addUsual() {
        for (std::size_t i = 0; i < size_; ++i)
            summands_.push_back({.shape = ownShapesOf(i).front(), .variables = {i}, .confines = i});
        addPowerPotentials();
        addPotentials();
        for (const NodeId surface : setting_.surfaces) {
            const Variables variables = variablesIn(surface);
            if (sideOf(surface) == 0 && variables.size() == 1 && !setting_.isPopulation(variables[0]))
                summands_.push_back({Shape::Modulus, variables, surface, 0, 1, variables[0]});
            if (isRatioOfPositives(surface))
                addHinges(Shape::LogHinge, surface, variables);
        }
    }

    void addAlternatives() {
        for (std::size_t i = 0; i < size_; ++i) {
            if (const std::vector<Shape> shapes = ownShapesOf(i); shapes.size() > 1)
                summands_.push_back({.shape = shapes.back(), .variables = {i}, .confines = i});
        }
        for (const NodeId surface : setting_.surfaces) {
            addHinges(Shape::LinearHinge, surface, variablesIn(surface));
            addHinges(Shape::SquareHinge, surface, variablesIn(surface));
        }
    }

    /// Those in whose rate the nonlinear terms cancel, such as S + I, and the total.
    void addSums() {
        constexpr std::size_t mostSums = 12;
        std::vector<Variables> sums;
        for (unsigned bits = size_ <= mostCoupled ? (1U << size_) - 1 : 0; bits > 0 && sums.size() < mostSums; --bits) {
            Variables variables;
            Expr rate{&graph_, Graph::zero};
            for (std::size_t i = 0; i < size_; ++i) {
                if ((bits >> i & 1U) != 0 && setting_.isPopulation(i)) {
                    variables.push_back(i);
                    rate = rate + Expr{&graph_, rates_[i]};
                }
            }
            if (std::ssize(variables) == std::popcount(bits) && variables.size() > 1 &&
                (variables.size() == size_ || isAffine(graph_, {rate.id}, setting_.box)))
                sums.push_back(variables);
        }
        for (const Shape shape : {Shape::Square, Shape::Volterra}) {
            for (const Variables& sum : sums) {
                if (shape == Shape::Square || setting_.attractor[pivotOf(sum)] > 0)
                    summands_.push_back({.shape = shape, .variables = sum, .confines = pivotOf(sum)});
            }
        }
    }

    void addRare() {
        for (std::size_t i = 0; i < size_; ++i) {
            if (setting_.isPopulation(i) && attractor()[i] > 0)
                summands_.push_back({.shape = Shape::Reciprocal, .variables = {i}, .confines = i});
        }
        // For a spring that softens, and for a double well.
        for (const Summand& summand : std::vector(summands_)) {
            if (summand.shape == Shape::PowerPotential && !summand.takesEitherSign()) {
                summands_.push_back({Shape::PowerPotential, summand.variables, Graph::zero, summand.power, -1});
                summands_.push_back({Shape::Square, summand.variables, Graph::zero, 0, -1});
            }
        }
        for (std::size_t i = 0; i < size_ && size_ <= mostCoupled; ++i) {
            for (std::size_t k = 0; k < i; ++k)
                summands_.push_back({Shape::Cross, {k, i}});
        }
        for (const NodeId surface : size_ <= mostCoupled ? setting_.surfaces : Nodes{}) {
            for (std::size_t i = 0; i < size_; ++i) {
                if (i != variablesIn(surface).back())
                    addHinges(Shape::CrossHinge, surface, {i});
            }
        }
    }

    void addPowerPotentials() {
        std::set<std::pair<std::size_t, int>> forces;
        for (const NodeId rate : rates_) {
            for (const Term& term : Expansion(graph_, rate).about({}, [](NodeId) { return 0; }).terms) {
                if (term.powers.size() != 1)
                    continue;
                const auto [base, power] = *term.powers.begin();
                if (graph_[base].op == Op::Input && power > 1 && !setting_.isPopulation(graph_[base].inputIndex()))
                    forces.emplace(graph_[base].inputIndex(), power);
            }
        }
        for (const auto& [i, power] : forces)
            summands_.push_back(
                {Shape::PowerPotential, {i}, Graph::zero, power, 1, power % 2 == 1 ? std::optional(i) : std::nullopt});
    }

    void addPotentials() {
        const Model& model = setting_.model;
        for (const NodeId force : model.graph.reachable(model.rates)) {
            const Node node = model.graph[force];
            if (!hasPotential(node.op) || variablesIn(force).empty())
                continue;
            const NodeId argument = model.bind({node.operands[0]}, setting_.parameters, graph_).front();
            if (degreeOf(graph_, argument) != 1)
                continue;
            Graph plain;
            const Nodes slope = jacobian(plain, {plain.apply(node.op, plain.input(0))}, 1);
            const double stiffness = Tape(plain, slope).value(Vector{setting_.valueAt(node.operands[0], attractor())});
            summands_.push_back(
                {Shape::Potential, variablesIn(force), force, 0, stiffness < 0 ? -1 : 1, pivotOf(variablesIn(force))});
        }
    }

    [[nodiscard]] const Vector& attractor() const { return setting_.attractor; }

    /// Of the attractor: the sign of the switching function, or zero on the surface.
    int sideOf(NodeId surface) {
        // A pseudo-equilibrium is located more closely than this share of each unit.
        constexpr double blur = 1e-10;
        Box around = boxOf(attractor());
        for (std::size_t i = 0; i < size_; ++i)
            around[i] = around[i].widened(blur * setting_.unitOf(i));
        const Interval range = rangeOf(surface, around);
        return range.lo > 0 ? 1 : range.hi < 0 ? -1 : 0;
    }

    Interval rangeOf(NodeId node, const Box& box) {
        const Nodes bound = setting_.model.bind({node}, setting_.parameters, graph_);
        return Tape(graph_, bound).range(box);
    }

    bool isRatioOfPositives(NodeId surface) {
        const Node node = setting_.model.graph[surface];
        const auto isPositive = [this](NodeId side) {
            return std::ranges::all_of(variablesIn(side), [this](std::size_t i) { return setting_.isPopulation(i); }) &&
                   setting_.valueAt(side, middleOf(setting_.box)) > 0;
        };
        return node.op == Op::Subtract && isPositive(node.operands[0]) && isPositive(node.operands[1]);
    }

    /// On the attractor's own side V keeps its plain form.
    void addHinges(Shape shape, NodeId surface, const Variables& variables) {
        for (const int sign : {1, -1}) {
            if (sign != sideOf(surface))
                summands_.push_back({shape, variables, surface, 0, sign});
        }
    }

    /// Those that act on no others and decay at a fixed rate, as the recovered do. They settle when the others have.
    Variables passiveVariables() {
        const Nodes slopes = jacobian(graph_, rates_, size_);
        Variables passive;
        for (std::size_t round = 0; round < size_ * size_ && passive.size() + 1 < size_; ++round) {
            const std::size_t i = size_ - 1 - round % size_;
            bool acts = std::ranges::count(passive, i) > 0;
            for (std::size_t k = 0; k < size_; ++k)
                acts =
                    acts || (k != i && std::ranges::count(passive, k) == 0 && graph_.usesInputs({rates_[k]}, i, i + 1));
            if (!acts && graph_.constantValue(slopes[i * size_ + i]).value_or(0) < 0)
                passive.push_back(i);
        }
        return passive;
    }

    /// The sets of variables that V may leave out, in the order to try. Papers drop a linear passive equation at once.
    std::vector<Variables> omissions() {
        const Variables passive = passiveVariables();
        Nodes passiveRates;
        for (const std::size_t i : passive)
            passiveRates.push_back(rates_[i]);
        if (isAffine(graph_, rates_, setting_.box) && setting_.surfaces.empty())
            return {{}};
        if (isAffine(graph_, passiveRates, setting_.box))
            return {passive, {}};
        return {{}, passive};
    }

    [[nodiscard]] Selection selectionOf(std::size_t end, const Variables& omitted) const {
        Selection selection;
        for (std::size_t k = 0; k < end; ++k) {
            if (std::ranges::find_first_of(summands_[k].variables, omitted) == summands_[k].variables.end())
                selection.push_back(k);
        }
        return selection;
    }

    const SearchSetting& setting_;
    std::size_t size_;
    Graph graph_;
    Nodes rates_;
    std::vector<Summand> summands_;
};

} // namespace

Repertoire repertoireFor(const SearchSetting& setting) {
    return RepertoireBuilder(setting).build();
}

} // namespace switchplane
