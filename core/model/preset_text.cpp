#include "core/model/preset_text.h"

#include "core/expr/plain_form.h"
#include "core/expr/unicode.h"
#include "core/model/lines.h"
#include "core/model/statement.h"

#include <fmt/format.h>

namespace switchplane {
namespace {

/// The words as they can stand between quotes, on one line.
std::string captionFrom(const std::string& words) {
    std::u32string caption;
    for (const char32_t c : toCodePoints(words)) {
        const bool endsLine = c < U' ' || c == U'\u2028' || c == U'\u2029';
        const bool isBlank = endsLine || isSpace(c) || c == replacementCharacter;
        if (!isBlank)
            caption += c == U'"' ? U'\'' : c;
        else if (!caption.empty() && !caption.ends_with(U' '))
            caption += U' ';
    }
    return toUtf8(caption.substr(0, caption.find_last_not_of(U' ') + 1));
}

bool isOneName(const std::u32string& text) {
    try {
        const std::vector<Token> tokens = tokenize(text, 1);
        return tokens.front().kind == Token::Kind::Name && tokens.front().text == toUtf8(text);
    } catch (const TextError&) {
        return false;
    }
}

/// "Fig. 2b" gives Fig_2b, or Fig_2b_2 if that is taken.
std::string freePresetName(const Model& model, const std::string& caption) {
    std::u32string stem;
    for (const char32_t c : toCodePoints(plainForm(caption))) {
        if (isOneName({U'p', c}))
            stem += c;
        else if (!stem.empty() && !stem.ends_with(U'_'))
            stem += U'_';
    }
    stem.erase(stem.find_last_not_of(U'_') + 1);
    const std::string wanted = (isOneName(stem) ? "" : "preset") + toUtf8(stem);
    std::string name = wanted;
    for (int i = 2; std::ranges::count(model.presets, name, &Preset::name) > 0; ++i)
        name = fmt::format("{}_{}", wanted, i);
    return name;
}

std::string presetStatement(const Model& model, const std::string& name, const std::string& caption,
                            const Vector& values) {
    std::string line = "preset " + name + (caption.empty() ? "" : " \"" + caption + "\"");
    for (std::size_t i = 0; i < values.size(); ++i)
        line += fmt::format("{} {} = {}", i == 0 ? ":" : ",", model.parameters[i].name, values[i] + 0.0);
    return line;
}

Place placeAfter(const Token& token) {
    return {token.place.line, token.place.column + token.length};
}

std::u32string lineOfStatement(const std::string& text, const Statement& statement) {
    const std::u32string characters = toCodePoints(text);
    return std::u32string(sourceLines(characters).at(static_cast<std::size_t>(statement.place.line - 1)));
}

/// Any comment stays.
Splice replacingPreset(const Model& model, const Statement& preset, const Vector& values) {
    const std::vector<Token> tokens = tokenize(lineOfStatement(model.source, preset), preset.place.line);
    const Token& last = tokens[tokens.size() - 2];
    return {preset.place, placeAfter(last), presetStatement(model, preset.name.text, preset.untranslated, values)};
}

Splice addingBelow(const std::string& text, const Statement& statement, const std::string& line) {
    const Place end{statement.place.line, static_cast<int>(lineOfStatement(text, statement).size()) + 1};
    return {end, end, (text.find("\r\n") == std::string::npos ? "\n" : "\r\n") + line};
}

} // namespace

const Preset* presetCalled(const Model& model, const std::string& words) {
    for (const auto field : {&Preset::caption, &Preset::name}) {
        if (const auto found = std::ranges::find(model.presets, captionFrom(words), field);
            found != model.presets.end())
            return &*found;
    }
    return nullptr;
}

PresetEdit withPresetSaved(const Model& model, const std::string& words, const Vector& values,
                           const std::string& parent) {
    const std::vector<Statement> statements = parseStatements(model.source);
    const Preset* const replaced = presetCalled(model, words);
    const std::string caption = captionFrom(words);
    const std::string name = replaced != nullptr ? replaced->name : freePresetName(model, caption);
    const Statement* lastPreset = nullptr;
    std::vector<Splice> splices;
    for (const Statement& statement : statements) {
        if (statement.kind == Statement::Kind::Preset) {
            if (statement.name.text == name)
                return {spliced(model.source, {replacingPreset(model, statement, values)}), name};
            lastPreset = &statement;
        } else if (std::ranges::count(statement.presets, parent, &Token::text) > 0) {
            const Place end = placeAfter(statement.presets.back());
            splices.push_back({end, end, ", " + name});
        }
    }
    const std::string line = presetStatement(model, name, caption, values);
    if (lastPreset == nullptr)
        return {withLinesAdded(model.source, {line}), name};
    splices.push_back(addingBelow(model.source, *lastPreset, line));
    return {spliced(model.source, std::move(splices)), name};
}

} // namespace switchplane
