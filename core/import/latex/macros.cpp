#include "core/import/latex/macros.h"

#include "core/expr/words.h"

#include <algorithm>
#include <map>
#include <optional>

namespace switchplane::latex {
namespace {

/// Far more than the macros of a long paper give, and reached in a moment by one that uses itself.
constexpr std::size_t mostExpandedTokens = 500'000;

/// Commands of the packages physics, commath, derivative and siunitx, and abbreviations that journals provide.
constexpr std::string_view packageMacros = R"(
\def\dd{\mathrm{d}} \let\dif\dd \let\ud\dd \let\rmd\dd \def\rme{\mathrm{e}}
\newcommand\dv[3][1]{\frac{\dd^{#1}#2}{\dd#3^{#1}}} \let\od\dv \let\odv\dv
\def\pdv#1#2{\frac{\partial#1}{\partial#2}} \def\abs#1{\lvert#1\rvert} \def\ensuremath#1{{#1}}
\newcommand\num[2][]{#2} \newcommand\si[2][]{\text{(#2)}} \let\unit\si \newcommand\SI[3][]{#2\si{#3}})";

struct Macro {
    std::size_t argumentCount = 0;
    /// If the first argument is optional, what stands in for it.
    std::optional<Tokens> fallback{};
    Tokens body{};
    /// Made by `\let` from a command that was no macro then, and so is not expanded again.
    bool isFinal = false;
};

class Expander {
public:
    Tokens run(Tokens tokens) {
        pending_ = std::move(tokens);
        std::ranges::reverse(pending_);
        Tokens result;
        result.reserve(pending_.size());
        while (!pending_.empty()) {
            Token token = take();
            if (token.kind != Token::Kind::Command || !obey(token))
                result.push_back(std::move(token));
        }
        return result;
    }

private:
    [[nodiscard]] bool sees(std::string_view sign) const { return !pending_.empty() && pending_.back().is(sign); }

    Token take() {
        if (pending_.empty())
            return {};
        Token token = std::move(pending_.back());
        pending_.pop_back();
        return token;
    }

    bool accept(std::string_view sign) { return sees(sign) && !take().text.empty(); }

    Tokens takeUntil(std::string_view end) {
        Tokens tokens;
        for (int depth = 0; !pending_.empty() && !(depth == 0 && accept(end));) {
            depth += sees("{") ? 1 : sees("}") ? -1 : 0;
            tokens.push_back(take());
        }
        return tokens;
    }

    Tokens takeGroup() {
        while (accept("\n")) {
        }
        if (pending_.empty())
            return {};
        return accept("{") ? takeUntil("}") : Tokens{take()};
    }

    /// False if the token is to be kept.
    bool obey(Token& token) {
        if (token.isAny("\\newcommand \\renewcommand \\providecommand \\DeclareRobustCommand")) {
            defineCommand();
        } else if (token.isAny("\\def \\gdef \\edef")) {
            definePrimitively();
        } else if (token.is("\\let")) {
            defineAlias();
        } else if (token.is("\\DeclareMathOperator")) {
            defineOperator();
        } else if (token.is("\\iffalse")) {
            while (!pending_.empty() && !take().isAny("\\fi \\else")) {
            }
        } else if (const auto found = macros_.find(token.text); found == macros_.end()) {
            return false;
        } else if (found->second.isFinal) {
            token.kind = found->second.body.front().kind;
            token.text = found->second.body.front().text;
            return false;
        } else {
            expand(found->second, token);
        }
        return true;
    }

    void defineCommand() {
        accept("*");
        const std::string name = textOf(takeGroup());
        Macro macro;
        if (accept("[")) {
            const Tokens count = takeUntil("]");
            macro.argumentCount = at(count, 0).isDigit() ? static_cast<std::size_t>(count[0].text[0] - '0') : 0;
        }
        if (accept("["))
            macro.fallback = takeUntil("]");
        macro.body = takeGroup();
        macros_[name] = std::move(macro);
    }

    void definePrimitively() {
        const std::string name = take().text;
        Macro macro;
        bool isDelimited = false;
        while (!pending_.empty() && !sees("{")) {
            const Token token = take();
            macro.argumentCount += token.is("#") ? 1 : 0;
            isDelimited |= !token.is("#") && !token.isDigit() && !token.is("\n");
        }
        macro.body = takeGroup();
        if (!isDelimited && macro.argumentCount <= 9)
            macros_[name] = std::move(macro);
    }

    void defineAlias() {
        const std::string name = take().text;
        accept("=");
        const Token meaning = take();
        const auto found = macros_.find(meaning.text);
        if (found != macros_.end())
            spend(found->second.body.size() + found->second.fallback.value_or(Tokens()).size(), meaning);
        macros_[name] = found != macros_.end() ? found->second : Macro{.body = {meaning}, .isFinal = true};
    }

    void defineOperator() {
        accept("*");
        const std::string name = textOf(takeGroup());
        Tokens body = scan("\\operatorname{");
        append(body, takeGroup());
        append(body, scan("}"));
        macros_[name] = {.body = std::move(body)};
    }

    void spend(std::size_t count, const Token& use) {
        spent_ += count;
        if (spent_ > mostExpandedTokens)
            throw TextError(use.place, worded("the macro '{}' uses itself, or is too long when written out", use.text));
    }

    void expand(const Macro& macro, const Token& use) {
        std::vector<Tokens> arguments;
        if (macro.fallback) {
            spend(macro.fallback->size(), use);
            arguments.push_back(accept("[") ? takeUntil("]") : *macro.fallback);
        }
        while (arguments.size() < macro.argumentCount) {
            if (std::ranges::all_of(pending_, [](const Token& token) { return token.is("\n"); }))
                throw TextError(use.place, worded("the formula ends too early"));
            arguments.push_back(takeGroup());
        }
        spend(macro.body.size() + 1, use);
        Tokens result;
        for (std::size_t i = 0; i < macro.body.size(); ++i) {
            const Token& next = at(macro.body, i + 1);
            const auto index = static_cast<std::size_t>(next.isDigit() ? next.text[0] - '1' : -1);
            if (macro.body[i].is("#") && index < arguments.size()) {
                spend(arguments[index].size(), use);
                append(result, arguments[index]);
                ++i;
            } else if (!macro.body[i].is("\n")) {
                result.push_back(macro.body[i]);
                result.back().place = use.place;
            }
        }
        if (!result.empty())
            result.front().spaced = true;
        pending_.insert(pending_.end(), result.rbegin(), result.rend());
    }

    /// The tokens still to be read, the next one last.
    Tokens pending_;
    std::map<std::string, Macro> macros_;
    std::size_t spent_ = 0;
};

} // namespace

Tokens expandMacros(Tokens tokens) {
    Expander expander;
    expander.run(scan(packageMacros));
    return expander.run(std::move(tokens));
}

} // namespace switchplane::latex
