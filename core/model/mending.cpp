#include "core/model/mending.h"

#include "core/model/unknown_name.h"

#include <algorithm>
#include <span>

namespace switchplane {
namespace {

/// Far more than a paper's model has. Any others are mended by the next click.
constexpr std::size_t mostUses = 500;

template <class Item>
void addOnce(std::vector<Item>& list, const Item& item) {
    if (std::ranges::count(list, item) == 0)
        list.push_back(item);
}

std::string withParameters(const std::string& text, std::vector<std::string> names) {
    for (std::string& name : names)
        name += " = 1";
    return withLinesAdded(text, names);
}

Mending mendingOf(const std::string& text, const NameGuesser& guesser) {
    Mending mending;
    std::vector<Splice> splices;
    std::vector<const NameUse*> words;
    bool leavesExponential = false;
    for (const NameUse& use : std::span(guesser.uses()).first(std::min(guesser.uses().size(), mostUses))) {
        const std::string& name = use.name->text;
        const NameGuess guess = guesser.guess(use);
        if (guess.isSure) {
            std::ranges::copy(guess.splices, std::back_inserter(splices));
            addOnce(mending.products, {name, guess.spelling});
            for (const std::string& factor : guess.undefined)
                addOnce(mending.parameters, factor);
        } else if (guess.spelling.empty() && guess.mayBeParameter) {
            addOnce(mending.parameters, name);
            words.push_back(&use);
        } else if (!guesser.defines(name)) {
            addOnce(mending.undecided, name);
            leavesExponential = leavesExponential || guess.isExponential;
        }
    }
    // Once a and b are parameters, ab may be their product.
    for (const NameUse* word : words) {
        std::vector<std::string> others = mending.parameters;
        std::erase(others, word->name->text);
        if (!guesser.guess(*word, others).spelling.empty())
            addOnce(mending.undecided, word->name->text);
    }
    // Defining a name would silence the question about its other use.
    std::erase_if(mending.parameters, [&](const std::string& name) {
        return std::ranges::count(mending.undecided, name) > 0 || (leavesExponential && name == "e");
    });
    mending.text = withParameters(spliced(text, splices), mending.parameters);
    return mending;
}

} // namespace

Offers offersFor(const std::string& text, const UnknownName& error) {
    const std::vector<Statement> statements = parseStatements(text);
    const NameGuesser guesser(statements);
    const NameUse* const use = guesser.useAt(error.place);
    if (use == nullptr)
        return {};
    Offers offers;
    const NameGuess guess = guesser.guess(*use);
    if (!guess.splices.empty()) {
        offers.spelling = guess.spelling;
        offers.respelt = spliced(text, guess.splices);
    } else if (guess.spelling.empty() && !error.replacement.empty() && !error.replacement.ends_with('*')) {
        offers.spelling = error.replacement;
        offers.respelt = spliced(text, {{error.place, endOf(*use->name), error.replacement}});
    }
    if (guess.mayBeParameter) {
        offers.parameter = use->name->text;
        offers.withParameter = withParameters(text, {offers.parameter});
    }
    offers.all = mendingOf(text, guesser);
    return offers;
}

} // namespace switchplane
