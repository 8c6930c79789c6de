// Writes names and expressions as a mathematician would: `eta1*S` becomes η₁S.
#pragma once

#include "core/model/formula.h"

#include <span>
#include <string>
#include <vector>

namespace switchplane {

/// A stretch of plain text in one style. It is never markup, whatever characters it holds.
struct TextRun {
    enum class Style { Prose, Upright, Italic };
    enum class Level { Base, Subscript, Superscript };
    enum class Emphasis { None, Italic, Bold };

    std::string text;
    Style style = Style::Prose;
    Level level = Level::Base;
    /// Unless it is empty, a figure shows this, and the text is only its reading on one line.
    Formula formula{};
    /// Of prose in a figure, such as the name of a species.
    Emphasis emphasis = Emphasis::None;

    bool operator==(const TextRun&) const = default;
};

using RichText = std::vector<TextRun>;

[[nodiscard]] RichText operator+(RichText left, const RichText& right);
[[nodiscard]] RichText prose(std::string text);
[[nodiscard]] RichText upright(std::string text);

/// Greek letters by their names; trailing digits, or what follows `_`, as a subscript; a trailing `star` as *.
[[nodiscard]] RichText typesetName(const std::string& name);
[[nodiscard]] RichText typeset(const Syntax& expression);

/// Runs that are not prose as one row, in which a subscript and a superscript that follow each other are stacked.
[[nodiscard]] Formula formulaOf(std::span<const TextRun> runs);

/// The runs joined, without their styles.
[[nodiscard]] std::string plainText(const RichText& text);

/// "beta" for β; empty for anything but a Greek letter.
[[nodiscard]] std::string nameOfGreek(const std::string& letter);

} // namespace switchplane
