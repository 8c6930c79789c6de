#include "core/study/derivation/article_writer.h"

#include "core/expr/words.h"

namespace switchplane {

ArticleWriter::ArticleWriter(const Model& model, const Derivation& derivation)
    : ownNames_(model.variables.begin(), model.variables.end()),
      values_(std::make_shared<LiveValues>(model, derivation)) {
    for (const Parameter& parameter : model.parameters)
        ownNames_.insert(parameter.name);
}

Syntax ArticleWriter::shownSyntax(const std::string& text) {
    // Nobody typed a number this long: it comes from a quotient of typed ones.
    constexpr std::size_t longestNumber = 12;
    const std::function<void(Syntax&)> round = [&](Syntax& syntax) {
        if (syntax.kind == Syntax::Kind::Number && syntax.text.size() > longestNumber) {
            syntax.text = fmt::format("{:.6g}", syntax.number);
            hasRounded_ = true;
        }
        if (syntax.kind == Syntax::Kind::Name)
            mentioned_.insert(syntax.text);
        std::ranges::for_each(syntax.operands, round);
    };
    Syntax syntax = syntaxOf(text);
    round(syntax);
    return syntax;
}

Formula ArticleWriter::formula(const std::string& text) {
    // The printer has bounded the length already, and a formula that is cut short is of no use.
    int budget = std::numeric_limits<int>::max();
    return formulaOf(shownSyntax(text), ownNames_, budget);
}

RichText ArticleWriter::inLine(const std::string& text) {
    return typeset(shownSyntax(text));
}

void ArticleWriter::add(Passage::Kind kind, RichText text) {
    passages_.push_back({kind, std::move(text)});
}

void ArticleWriter::display(RichText lead, Formula shown, const std::vector<std::string>& values, const Stated& given) {
    Passage passage{
        .kind = Passage::Kind::Display, .text = std::move(lead), .formula = std::move(shown), .rigour = Rigour::Exact};
    const auto isNumber = [](const std::string& value) {
        return value.find_first_not_of("0123456789.-") == std::string::npos;
    };
    if (!std::ranges::all_of(values, isNumber))
        passage.reading = values_->addValue(values, given.named);
    passages_.push_back(std::move(passage));
}

void ArticleWriter::define(const Formula& name, const Stated& value, const std::string& lead) {
    display(filledIn(lead, {}), relation(name, "=", formula(value.named)), {value.named});
}

void ArticleWriter::matrix(Formula name, const StatedMatrix& entries, const Stated& given) {
    if (entries.size() == 1)
        return display({}, relation(name, "=", formula(entries[0][0].named)), {entries[0][0].named}, given);
    Passage passage{.kind = Passage::Kind::Matrix, .formula = std::move(name), .rigour = Rigour::Exact};
    for (const std::vector<Stated>& row : entries) {
        passage.cells.emplace_back();
        for (const Stated& entry : row)
            passage.cells.back().push_back(formula(entry.named));
    }
    passages_.push_back(std::move(passage));
}

void ArticleWriter::condition(const std::array<std::string, 3>& words, const Stated& condition, const Stated& given,
                              const std::vector<RichText>& parts) {
    if (condition.named != alwaysTrue.named && condition.named != neverTrue.named) {
        passages_.push_back({.kind = Passage::Kind::Display,
                             .text = filledIn(words[0], parts),
                             .formula = formula(condition.named),
                             .rigour = Rigour::Exact,
                             .reading = values_->addCondition(condition.named, given.named)});
    } else if (const std::string& sentence = words.at(condition.named == alwaysTrue.named ? 1 : 2); !sentence.empty()) {
        passages_.push_back({.text = filledIn(sentence, parts), .rigour = Rigour::Exact});
    }
}

void ArticleWriter::regime(const Stated& condition, RichText outcome) {
    const Formula shown =
        condition == alwaysTrue ? Formula{Formula::Kind::Upright, worded("always")} : formula(condition.named);
    passages_.push_back({.kind = Passage::Kind::Regime,
                         .text = std::move(outcome),
                         .formula = shown,
                         .rigour = Rigour::Exact,
                         .reading = values_->addCondition(condition.named, alwaysTrue.named)});
}

void ArticleWriter::prepend(const std::function<void()>& write) {
    const std::ptrdiff_t body = std::ssize(passages_);
    write();
    std::rotate(passages_.begin(), passages_.begin() + body, passages_.end());
}

Article ArticleWriter::finish() {
    return {std::move(passages_), [values = values_](const Vector& parameters) { return values->read(parameters); }};
}

} // namespace switchplane
