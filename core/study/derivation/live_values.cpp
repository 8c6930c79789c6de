#include "core/study/derivation/live_values.h"

#include "core/expr/number.h"
#include "core/expr/words.h"
#include "core/numeric/open_box.h"

namespace switchplane {
namespace {

/// A minus sign joins the sign before it, and a factor of 1 is left out.
void appendNumber(std::string& text, double value, const std::string& after) {
    for (const auto& [sign, opposite] : {std::pair<std::string, std::string>{" + ", " − "}, {" − ", " + "}}) {
        if (value < 0 && text.ends_with(sign)) {
            text.replace(text.size() - sign.size(), sign.size(), opposite);
            value = -value;
        }
    }
    const std::string dot = "·";
    const std::string number = shownNumber(value + 0.0);
    const bool isUnit = (number == "1" || number == "−1") && after.starts_with(dot);
    text += isUnit ? number.substr(0, number.size() - 1) + after.substr(dot.size()) : number + after;
}

} // namespace

/// A formula's text with a gap for each part that does not depend on the state.
class LiveValues::Template {
public:
    explicit Template(LiveValues& owner) : owner_(owner) {}

    std::vector<std::string> texts{""};
    Nodes gaps;

    void add(const std::string& text) { texts.back() += text; }

    void add(const Syntax& syntax) {
        if (const NodeId node = owner_.reader_.read(syntax); !owner_.moves(node) && !isCondition(syntax)) {
            gaps.push_back(node);
            texts.emplace_back();
            return;
        }
        switch (syntax.kind) {
        case Syntax::Kind::Chain: return addChain(syntax);
        case Syntax::Kind::Brackets:
            add("(");
            add(syntax.operands[0]);
            return add(")");
        case Syntax::Kind::Prefix: add("−"); return add(syntax.operands[0]);
        case Syntax::Kind::Power:
            add(syntax.operands[0]);
            add("^");
            return add(syntax.operands[1]);
        case Syntax::Kind::Call: return addCall(syntax);
        default: return add(plainText(typeset(syntax)));
        }
    }

private:
    static bool isCondition(const Syntax& syntax) {
        return !syntax.operators.empty() && syntax.operators[0].find_first_of("+-*/") == std::string::npos;
    }

    /// The constant factors of a product become one number at its front, and the constant terms of a sum one in the
    /// place of the first.
    void addChain(const Syntax& chain) {
        const bool isProduct = chain.operators[0] == "*" || chain.operators[0] == "/";
        const std::string neutral = isProduct ? "*" : "+";
        Syntax constant{Syntax::Kind::Chain, "", {}, 0, {{Syntax::Kind::Number, "", {}, isProduct ? 1.0 : 0.0}}};
        std::vector<std::pair<std::string, const Syntax*>> parts;
        for (std::size_t i = 0; i < chain.operands.size(); ++i) {
            const std::string sign = i > 0 ? chain.operators[i - 1] : neutral;
            const Syntax& operand = chain.operands[i];
            if (isProduct && i == 0 && operand.kind == Syntax::Kind::Prefix &&
                owner_.moves(owner_.reader_.read(operand))) {
                add("−");
                parts.emplace_back(sign, operand.operands.data());
                continue;
            }
            if (isCondition(chain) || owner_.moves(owner_.reader_.read(operand))) {
                parts.emplace_back(sign, &chain.operands[i]);
                continue;
            }
            if (constant.operators.empty())
                parts.insert(isProduct ? parts.begin() : parts.end(), {neutral, &constant});
            constant.operators.push_back(sign);
            constant.operands.push_back(chain.operands[i]);
        }
        const std::map<std::string, std::string> signs{
            {"*", "·"}, {"/", "/"}, {"-", " − "}, {"and", " " + worded("and") + " "}, {"or", " " + worded("or") + " "}};
        for (const auto& [sign, operand] : parts) {
            if (operand != parts.front().second)
                add(signs.contains(sign) ? signs.at(sign) : " " + sign + " ");
            add(*operand);
        }
    }

    void addCall(const Syntax& call) {
        if (call.operands.size() > 1 || std::ranges::count(owner_.variables_, call.text) > 0)
            return add(plainText(typeset(call)));
        add(call.text + "(");
        add(call.operands[0]);
        add(")");
    }

    LiveValues& owner_;
};

LiveValues::LiveValues(const Model& model, const Derivation& derivation)
    : reader_(derivation.reader), variables_(model.variables), inputs_(derivation.inputs), scale_(derivation.scale),
      firstParameter_(model.firstParameterInput()), parameterCount_(model.parameters.size()) {}

void LiveValues::enter(const Location& location) {
    locator_ = location.free.empty() ? std::make_shared<PointLocator>(location, reader_, scale_) : nullptr;
}

bool LiveValues::moves(NodeId node) const {
    // Time stands for the λ of a characteristic equation.
    return reader_.graph().usesInputs({node}, locator_ ? firstParameter_ - 1 : 0, firstParameter_);
}

std::size_t LiveValues::addValue(const std::vector<std::string>& formulas, const std::string& given) {
    Template text(*this);
    for (const std::string& formula : formulas) {
        text.add(&formula != formulas.data() ? ", " : formulas.size() > 1 ? "(" : "");
        text.add(syntaxOf(formula));
    }
    text.add(formulas.size() > 1 ? ")" : "");
    const NodeId guard = reader_.read(given);
    text.gaps.insert(text.gaps.begin(), moves(guard) ? Graph::one : guard);
    entries_.push_back({Tape(reader_.graph(), text.gaps), text.texts, false, locator_});
    return entries_.size() - 1;
}

std::size_t LiveValues::addCondition(const std::string& condition, const std::string& given) {
    const Nodes outputs{reader_.graph().apply(Op::Multiply, assumed_, reader_.read(given)), reader_.read(condition)};
    if (moves(outputs[0]) || moves(outputs[1]))
        return addValue({condition}, given);
    entries_.push_back({Tape(reader_.graph(), outputs), {}, true, locator_});
    return entries_.size() - 1;
}

Reading LiveValues::readingOf(const Entry& entry, const std::vector<Vector>& places) {
    Reading reading;
    for (const Vector& place : places) {
        const Vector values = entry.tape.values(place);
        if (!(values[0] > 0) || !allFinite(values))
            continue;
        if (entry.isCondition) {
            reading.holds = reading.holds.value_or(false) || values[1] > 0;
            continue;
        }
        reading.value += (reading.value.empty() ? "" : "; ") + entry.texts.front();
        for (std::size_t k = 1; k < values.size(); ++k)
            appendNumber(reading.value, values[k], entry.texts[k]);
    }
    if (!reading.holds && reading.value.empty())
        reading = !entry.isCondition ? Reading{worded("none at these values")}
                  : places.empty()   ? Reading{"", false}
                                     : Reading{worded("does not apply")};
    return reading;
}

std::vector<Vector> LiveValues::placesOf(const PointLocator& locator, const Vector& inputs) const {
    // Small enough to stand for the limit, and large enough to leave a quadratic's root half its digits.
    constexpr double nearlyZero = 1e-9;
    constexpr double agreement = 1e-4;
    const auto placesWith = [&](double inPlaceOfZero) {
        Vector own = inputs;
        const auto parameters = own.begin() + static_cast<std::ptrdiff_t>(firstParameter_);
        std::replace(parameters, parameters + static_cast<std::ptrdiff_t>(parameterCount_), 0.0, inPlaceOfZero);
        std::vector<Vector> places;
        std::ranges::transform(locator.locate(boxOf(own)), std::back_inserter(places), middleOf);
        return places;
    };
    std::vector<Vector> places = placesWith(0);
    if (!places.empty())
        return places;
    // A formula may divide by a parameter that is switched off. The point is still there if it has a limit.
    places = placesWith(nearlyZero);
    const std::vector<Vector> further = places.empty() ? places : placesWith(2 * nearlyZero);
    const auto agrees = [&](const Vector& a, const Vector& b) { return scaledDistance(a, b, scale_) < agreement; };
    return std::ranges::equal(places, further, agrees) ? places : std::vector<Vector>{};
}

std::vector<Reading> LiveValues::read(const Vector& parameters) const {
    Vector inputs = inputs_;
    std::ranges::copy(parameters, inputs.begin() + static_cast<std::ptrdiff_t>(firstParameter_));
    std::map<const PointLocator*, std::vector<Vector>> places{{nullptr, {inputs}}};
    std::vector<Reading> readings;
    for (const Entry& entry : entries_) {
        const auto [known, isNew] = places.try_emplace(entry.locator.get());
        if (isNew)
            known->second = placesOf(*entry.locator, inputs);
        readings.push_back(readingOf(entry, known->second));
    }
    return readings;
}

} // namespace switchplane
