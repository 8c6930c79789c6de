// The library's linear algebra.
#include "core/import/script/library.h"
#include "core/import/script/matrices.h"

#include <algorithm>

namespace switchplane::script {
namespace {

Value rotated(Store& store, const LibraryCall& call) {
    const Values& given = call.arguments.positional;
    Array result{.items = itemsOf(store, given[0])};
    const Array* const array = store.arrayOf(given[0]);
    if (array == nullptr || result.items.empty() || (array->rows > 1 && array->columns() > 1) ||
        result.items[0].isArray())
        store.work.refuseWord(call.name);
    const auto size = std::ssize(result.items);
    const long long shift = (wholeNumber(store, given[1]) % size + size) % size;
    std::rotate(result.items.begin(), result.items.end() - shift, result.items.end());
    result.rows = array->rows;
    result.followsState = array->followsState;
    store.askedStateLength |= array->followsState;
    return store.array(std::move(result));
}

Value dotProduct(Store& store, const LibraryCall& call) {
    const Values& given = call.arguments.positional;
    if (!store.isMatlab())
        return matrixProduct(store, given[0], given[1]);
    const Array* const left = store.arrayOf(given[0]);
    if (left != nullptr && left->rows > 1 && left->columns() > 1)
        store.work.refuseWord(call.name);
    const Values right = itemsOf(store, given[1]);
    return matrixProduct(store, store.array({.items = itemsOf(store, given[0])}),
                         store.array({.items = right, .rows = right.size()}));
}

} // namespace

std::optional<Value> matrixResult(Store& store, const LibraryCall& call) {
    const std::string& name = call.name;
    const Values& given = call.arguments.positional;
    if (name == "vertcat" || name == "horzcat")
        return concatenated(store, given, name == "vertcat");
    if (name == "transpose" || name == "inv" || name == "diag" || name == "real") {
        requireCount(store, call, 1, 1);
        return name == "real" ? given[0]
                              : (name == "inv"    ? inverted
                                 : name == "diag" ? diagonal
                                                  : transposed)(store, given[0]);
    }
    const bool rotates = name == "roll" || name == "circshift";
    if (!rotates && name != "dot" && name != "matmul" && (name != "solve" || store.isMatlab()))
        return std::nullopt;
    requireCount(store, call, 2, 2);
    if (name == "solve")
        return matrixProduct(store, inverted(store, given[0]), given[1]);
    return rotates ? rotated(store, call) : dotProduct(store, call);
}

} // namespace switchplane::script
