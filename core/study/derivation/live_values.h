// The present values of derived formulas, for any values of the parameters and with no algebra.
#pragma once

#include "core/analysis/formulas/derivation.h"
#include "core/study/common/article.h"

namespace switchplane {

/// Once it is filled, it is safe to share between threads.
class LiveValues {
public:
    explicit LiveValues(const Model& model, const Derivation& derivation);

    /// What is added from here on is taken at the point, or at each of its real roots.
    void enter(const Location& location);
    void leave() { locator_ = nullptr; }

    /// A condition that is added from here on has no value unless this holds.
    void assume(const std::string& condition) { assumed_ = reader_.read(condition); }

    /// Each returns the place of the new reading. Several formulas are read as the coordinates of a point. Where the
    /// condition `given` fails, there is no value. A formula of the state is read with numbers for its parameters.
    std::size_t addValue(const std::vector<std::string>& formulas, const std::string& given);
    std::size_t addCondition(const std::string& condition, const std::string& given);

    [[nodiscard]] std::vector<Reading> read(const Vector& parameters) const;

private:
    struct Entry {
        /// The outputs are `given`, and then a number for each gap between two of the texts.
        Tape tape;
        std::vector<std::string> texts;
        bool isCondition = false;
        std::shared_ptr<const PointLocator> locator{};
    };
    class Template;

    [[nodiscard]] bool moves(NodeId node) const;
    [[nodiscard]] std::vector<Vector> placesOf(const PointLocator& locator, const Vector& inputs) const;
    [[nodiscard]] static Reading readingOf(const Entry& entry, const std::vector<Vector>& places);

    DerivedReader reader_;
    std::vector<std::string> variables_;
    Vector inputs_;
    Vector scale_;
    std::size_t firstParameter_;
    std::size_t parameterCount_;
    std::shared_ptr<const PointLocator> locator_;
    NodeId assumed_ = Graph::one;
    std::vector<Entry> entries_;
};

} // namespace switchplane
