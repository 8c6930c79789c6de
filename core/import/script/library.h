// The functions and constants of MATLAB, Python and NumPy that a model may use.
#pragma once

#include "core/import/script/store.h"

namespace switchplane::script {

/// A function as it is called: by the last part of its path.
struct LibraryCall {
    std::string name;
    Arguments arguments;
    /// Reached through a module, as `np.max` is and Python's own `max` is not.
    bool isQualified = false;
};

/// Throws `TextError` unless it has that many arguments, and no keyword that would change its result.
void requireCount(Store& store, const LibraryCall& call, std::size_t least, std::size_t most);

/// Each gives nothing for a name that it does not know, and throws `TextError` for arguments that it cannot take.
[[nodiscard]] std::optional<Value> mathematicalResult(Store& store, const LibraryCall& call);
[[nodiscard]] std::optional<Value> arrayResult(Store& store, const LibraryCall& call);
[[nodiscard]] std::optional<Value> matrixResult(Store& store, const LibraryCall& call);
[[nodiscard]] std::optional<Value> piecewiseResult(Store& store, const LibraryCall& call);
[[nodiscard]] std::optional<Value> containerResult(Store& store, const LibraryCall& call);
/// For a method of one of Python's arrays or dictionaries, which is the first argument.
[[nodiscard]] std::optional<Value> methodResult(Store& store, const LibraryCall& call);

/// Tries all but the methods. Throws `TextError` for an unknown function.
[[nodiscard]] Value libraryResult(Store& store, const std::string& path, const Arguments& arguments);
/// `pi`, `numpy.e` or `True`.
[[nodiscard]] std::optional<Value> libraryConstant(Store& store, const std::string& path);
/// Whether the first part of the path is a module that we know, or a usual name for one.
[[nodiscard]] bool isLibrary(const std::string& path);
[[nodiscard]] std::string lastPart(const std::string& path);

} // namespace switchplane::script
