#include "core/import/script/library.h"

#include "core/expr/words.h"

#include <limits>

namespace switchplane::script {
namespace {

bool isRandom(const std::string& path) {
    static const std::set<std::string> names{"rand",     "randn",  "randi",   "normrnd", "unifrnd",
                                             "poissrnd", "exprnd", "binornd", "wgn"};
    return names.contains(path) || path.find("random") != std::string::npos;
}

} // namespace

void requireCount(Store& store, const LibraryCall& call, std::size_t least, std::size_t most) {
    const std::size_t count = call.arguments.positional.size();
    if (count < least || count > most)
        store.work.refuseWord(call.name);
    for (const auto& [keyword, value] : call.arguments.keywords) {
        // An array of whole numbers would cut off what is put into it.
        const bool cuts = keyword == "dtype" && value.is(Value::Kind::Free) && store.freeOf(value).name == "int";
        if (cuts || (keyword != "dtype" && keyword != "copy"))
            store.work.refuseWord(keyword + "=");
    }
}

std::string lastPart(const std::string& path) {
    return path.substr(path.rfind('.') + 1);
}

bool isLibrary(const std::string& path) {
    static const std::set<std::string> modules{
        "numpy",       "np",   "math",  "scipy",      "sp",        "pylab", "integrate",
        "spi",         "jax",  "jnp",   "random",     "functools", "types", "dataclasses",
        "collections", "copy", "numba", "matplotlib", "plt",       "sympy", "torch"};
    return modules.contains(path.substr(0, path.find('.')));
}

std::optional<Value> libraryConstant(Store& store, const std::string& path) {
    const bool isMatlab = store.isMatlab();
    const std::string name = lastPart(path);
    if (name == "pi")
        return numberValue(store.terms.pi());
    // SciPy's constant of that name is the electron's charge.
    if (name == "e" && path != name && !path.ends_with("constants.e"))
        return numberValue(store.terms.apply("exp", {store.terms.number(1)}));
    if (name == "inf" || name == "Inf")
        return store.number(std::numeric_limits<double>::infinity());
    if (name == (isMatlab ? "true" : "True") || name == (isMatlab ? "false" : "False"))
        return numberValue(name.size() == 4 ? Terms::always : Terms::never);
    if (isMatlab && (name == "i" || name == "j"))
        store.work.refuse(worded("'{}' has no value here, so it is the imaginary unit; a model must be real", name));
    if (name == "nan" || name == "NaN")
        store.work.refuseWord(name);
    if (!isMatlab && name == "None")
        return Value{Value::Kind::None};
    if (!isMatlab && name == "__name__")
        return store.text("__main__");
    if (isMatlab && name == "eps")
        return store.number(std::numeric_limits<double>::epsilon());
    if (isMatlab && isRandom(name))
        return libraryResult(store, name, {});
    return std::nullopt;
}

Value libraryResult(Store& store, const std::string& path, const Arguments& arguments) {
    if (isRandom(path))
        store.work.refuse(worded("'{}' is random, and a model must not be; use a parameter", path));
    // These modules have other functions under NumPy's names, such as `square`.
    const bool hasNamesakes = path.find("signal.") != std::string::npos || path.find("stats.") != std::string::npos ||
                              path.find("plt.") != std::string::npos || path.starts_with("matplotlib");
    if (arguments.find(arguments.positional.size(), "out") != Value{})
        store.work.refuseWord("out=");
    const LibraryCall call{lastPart(path), arguments, path.find('.') != std::string::npos};
    for (const auto family : {mathematicalResult, piecewiseResult, arrayResult, matrixResult, containerResult}) {
        if (const std::optional<Value> result = hasNamesakes ? std::nullopt : family(store, call))
            return *result;
    }
    store.work.refuse(worded("unknown function '{}'; paste its definition too, or write it out", path));
}

} // namespace switchplane::script
