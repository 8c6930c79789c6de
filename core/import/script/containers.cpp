// The library's functions and methods for lists, dictionaries and structures.
#include "core/expr/words.h"
#include "core/import/script/indexing.h"
#include "core/import/script/library.h"
#include "core/import/script/operators.h"

#include <boost/algorithm/string/classification.hpp>
#include <boost/algorithm/string/split.hpp>

namespace switchplane::script {
namespace {

using Form = Array::Form;

/// Takes dictionaries, MATLAB's pairs of name and value, and keywords.
Value updated(Store& store, Value record, const Values& given, const Arguments& arguments) {
    for (std::size_t i = 0; i < given.size(); ++i) {
        const Array* const other = store.arrayOf(given[i]);
        if (given[i].is(Value::Kind::Text) && i + 1 < given.size()) {
            record = withField(store, record, given[i], given[i + 1]);
            ++i;
        } else if (other != nullptr && other->hasKeys()) {
            for (std::size_t k = 0; k < other->keys.size(); ++k)
                record = withField(store, record, other->keys[k], other->items[k]);
        } else {
            for (const Value pair : itemsOf(store, given[i])) {
                const Values entry = unpacked(store, pair, 2);
                record = withField(store, record, entry[0], entry[1]);
            }
        }
    }
    for (const auto& [keyword, value] : arguments.keywords)
        record = withField(store, record, store.text(keyword), value);
    return record;
}

Value zipped(Store& store, const Values& sequences) {
    std::vector<Values> columns;
    std::size_t length = sequences.empty() ? 0 : Store::largestArray;
    for (const Value sequence : sequences) {
        columns.push_back(itemsOf(store, sequence));
        length = std::min(length, columns.back().size());
    }
    Array result{Form::List};
    for (std::size_t k = 0; k < length; ++k) {
        Array row{Form::Tuple};
        for (const Values& column : columns)
            row.items.push_back(column[k]);
        result.items.push_back(store.array(std::move(row)));
    }
    return store.array(std::move(result));
}

Value namedTuple(Store& store, Value fields) {
    Array type{Form::Class};
    std::vector<std::string> names;
    if (fields.is(Value::Kind::Text))
        boost::split(names, store.textOf(fields), boost::is_any_of(", "));
    else
        type.keys = itemsOf(store, fields);
    for (const std::string& name : names) {
        if (!name.empty())
            type.keys.push_back(store.text(name));
    }
    type.items.resize(type.keys.size());
    return store.array(std::move(type));
}

Value copied(Store& store, Value value, bool isDeep) {
    const Work::Descent descent(store.work);
    if (!value.isArray())
        return value;
    Array copy = *store.arrayOf(value);
    for (Value& item : copy.items)
        item = isDeep || copy.form == Form::Numeric ? copied(store, item, isDeep) : item;
    return store.array(std::move(copy));
}

std::optional<Value> matlabContainerResult(Store& store, const std::string& name, const Values& given) {
    if (name == "struct" || name == "odeset" || name == "ddeset")
        return updated(store, store.array({Form::Record}), given, {});
    if (name == "deal")
        return store.array({Form::Tuple, given});
    if (name == "num2cell" && given.size() == 1 && given[0].is(Value::Kind::Free))
        return given[0];
    if (name == "num2cell" && given.size() == 1)
        return store.array({Form::List, itemsOf(store, given[0])});
    if (name == "strcmp" && given.size() == 2)
        return binaryResult(store, "==", given[0], given[1]);
    if (name == "isfield" && given.size() == 2)
        return numberValue(findField(store, given[0], given[1]).is(Value::Kind::Unset) ? Terms::never : Terms::always);
    return std::nullopt;
}

} // namespace

std::optional<Value> containerResult(Store& store, const LibraryCall& call) {
    const std::string& name = call.name;
    const Values& given = call.arguments.positional;
    if (store.isMatlab())
        return matlabContainerResult(store, name, given);
    if (name == "dict" || name == "OrderedDict" || name == "SimpleNamespace" || (name == "replace" && !given.empty()))
        return updated(store, store.array({name == "dict" || name == "OrderedDict" ? Form::Dictionary : Form::Record}),
                       given, call.arguments);
    if (name == "namedtuple" && given.size() == 2 && call.arguments.keywords.empty())
        return namedTuple(store, given[1]);
    if (name == "zip")
        return zipped(store, given);
    if (name == "enumerate" && !given.empty()) {
        const Value start = call.arguments.find(1, "start");
        const auto count = static_cast<double>(itemsOf(store, given[0]).size());
        return zipped(
            store, {progression(store, start.is(Value::Kind::Unset) ? 0 : constant(store, start), 1, count), given[0]});
    }
    if (name == "partial" && !given.empty() && given[0].is(Value::Kind::Closure)) {
        Closure closure = store.closureOf(given[0]);
        closure.bound.positional.insert(closure.bound.positional.end(), given.begin() + 1, given.end());
        std::ranges::copy(call.arguments.keywords, std::back_inserter(closure.bound.keywords));
        return store.closure(std::move(closure));
    }
    if (given.size() != 1)
        return std::nullopt;
    if ((name == "list" || name == "tuple") && given[0].isArray())
        return store.array({name == "list" ? Form::List : Form::Tuple, itemsOf(store, given[0]), 1,
                            store.arrayOf(given[0])->followsState});
    if (name == "copy" || name == "deepcopy")
        return copied(store, given[0], name == "deepcopy");
    if (name == "list" || name == "tuple" || name == "jit" || name == "njit" || name == "vectorize")
        return given[0];
    return std::nullopt;
}

std::optional<Value> methodResult(Store& store, const LibraryCall& call) {
    const std::string& name = call.name;
    const Values& given = call.arguments.positional;
    const Value receiver = given[0];
    const Array* const array = store.arrayOf(receiver);
    if (name == "get" && given.size() > 1) {
        // Without the dictionary, the default is the only value that the script gives.
        const Value field = array == nullptr && given.size() > 2 ? Value{} : findField(store, receiver, given[1]);
        return !field.is(Value::Kind::Unset) ? field : given.size() > 2 ? given[2] : Value{Value::Kind::None};
    }
    if (name == "astype" && given.size() == 2 && given[1].is(Value::Kind::Free))
        return mathematicalResult(store, {store.freeOf(given[1]).name, {{receiver}}});
    if (name == "item" && given.size() == 1)
        return numberValue(scalar(store, receiver));
    if (array == nullptr)
        return std::nullopt;
    if (name == "tolist")
        return containerResult(store, {"list", call.arguments});
    if (array->hasKeys() && (name == "keys" || name == "values" || name == "items")) {
        const Value keys = store.array({Form::Tuple, array->keys});
        const Value values = store.array({Form::Tuple, array->items});
        return name == "keys" ? keys : name == "values" ? values : zipped(store, {keys, values});
    }
    if (array->hasKeys() && name == "update") {
        updated(store, receiver, {given.begin() + 1, given.end()}, call.arguments);
        return Value{Value::Kind::None};
    }
    if (array->form == Form::List && (name == "append" || name == "extend") && given.size() == 2) {
        Array longer = *array;
        std::ranges::copy(name == "append" ? Values{given[1]} : itemsOf(store, given[1]),
                          std::back_inserter(longer.items));
        store.mutate(receiver, std::move(longer));
        return Value{Value::Kind::None};
    }
    return std::nullopt;
}

} // namespace switchplane::script
