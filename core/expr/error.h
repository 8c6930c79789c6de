// How bad input is reported: the place, the cause, and the nearest known name.
#pragma once

#include <stdexcept>
#include <string>
#include <vector>

namespace switchplane {

/// Counted from 1; columns count characters, not bytes.
struct Place {
    int line = 1;
    int column = 1;
};

/// A mistake in what the user gave us. `what()` is the whole message.
class InputError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// A mistake at a place in a text whose file name is not known yet.
class TextError : public InputError {
public:
    TextError(Place where, const std::string& cause) : InputError(cause), place(where) {}
    /// The same mistake as `file:line:column: cause`.
    [[nodiscard]] InputError inFile(const std::string& file) const;

    Place place;
};

/// A name that the model does not define. An editor can offer to define it, or to replace it.
class UnknownName : public TextError {
public:
    UnknownName(Place where, const std::string& cause, std::string unknown, std::string likely)
        : TextError(where, cause), name(std::move(unknown)), replacement(std::move(likely)) {}

    std::string name;
    /// Empty if nothing is likely.
    std::string replacement;
};

/// Empty if no known name is close.
[[nodiscard]] std::string nearestName(const std::string& misspelt, const std::vector<std::string>& known);

/// "; did you mean 'sigma'?", or nothing if no known name is close.
[[nodiscard]] std::string suggestion(const std::string& misspelt, const std::vector<std::string>& known);

/// "'a', 'b', 'c'".
[[nodiscard]] std::string quotedList(const std::vector<std::string>& names);

[[nodiscard]] std::string argumentCountError(const std::string& function, std::size_t expected, std::size_t given);

} // namespace switchplane
