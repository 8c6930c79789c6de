// The values that a script's names can hold, and the cells that hold them.
#pragma once

#include "core/import/script/syntax.h"
#include "core/import/script/terms.h"
#include "core/model/translation.h"

#include <functional>

namespace switchplane::script {

using CellId = std::size_t;
using FrameId = std::size_t;

/// An entry in one of the Store's tables, so that no value owns another.
struct Value {
    enum class Kind {
        Unset,
        /// What could not be worked out, with the reason. It is an error only if the equations come to need it.
        Unknown,
        None,
        Number,
        Text,
        Array,
        /// One of Python's mutable things: a cell that holds an `Array`.
        Object,
        Closure,
        /// A dotted path, such as `numpy.exp`.
        Library,
        /// What the script uses but never sets. Its use tells whether it is a number, a vector or a structure.
        Free
    };

    Kind kind = Kind::Unset;
    std::size_t id = 0;

    [[nodiscard]] bool is(Kind other) const { return kind == other; }
    [[nodiscard]] bool isArray() const { return is(Kind::Array) || is(Kind::Object); }
    [[nodiscard]] bool isMissing() const { return is(Kind::Unset) || is(Kind::Unknown) || is(Kind::None); }
    bool operator==(const Value&) const = default;
};

using Values = std::vector<Value>;

[[nodiscard]] inline Value numberValue(TermId term) {
    return {Value::Kind::Number, term};
}

struct Array {
    enum class Form {
        /// In MATLAB, the several results of a call.
        Tuple,
        /// In MATLAB, a cell array.
        List,
        Numeric,
        Dictionary,
        Record,
        Class,
        /// Start, stop and step.
        Slice,
        /// A range too long to write out: the first number and the step. `rows` is its length.
        Progression
    };

    Form form = Form::Numeric;
    /// MATLAB's matrices go column by column; Python's are arrays of arrays.
    Values items{};
    std::size_t rows = 1;
    /// Its length follows that of the state.
    bool followsState = false;
    Values keys{};
    /// A `Free` value that has the fields which are not among the keys.
    Value rest{};

    [[nodiscard]] bool hasKeys() const {
        return form == Form::Dictionary || form == Form::Record || form == Form::Class;
    }
    [[nodiscard]] std::size_t size() const { return form == Form::Progression ? rows : items.size(); }
    [[nodiscard]] std::size_t columns() const { return rows == 0 ? 0 : items.size() / rows; }
};

struct Arguments {
    Values positional{};
    std::vector<std::pair<std::string, Value>> keywords{};

    /// `Unset` if it is given in neither way.
    [[nodiscard]] Value find(std::size_t position, std::string_view keyword) const;
};

struct Closure {
    const Function* function = nullptr;
    FrameId scope = 0;
    /// One for each parameter, or none.
    Values defaults{};
    Arguments bound{};
    /// Its first parameter awaits an object.
    bool isMethod = false;
    /// Naming it calls it: a MATLAB function that is not a handle, or a Python property.
    bool callsItself = false;
    /// For a lambda, the first name that it was given.
    std::string name{};
};

struct Free {
    std::string name;
    /// An argument or a global may be a vector. Any other name before a bracket is a function that we lack.
    bool isDeclared = false;
    /// Named after its place in a vector, for want of anything better.
    bool isElement = false;
    bool isSettled = false;
    bool isNumber = false;
    bool hasParts = false;
};

struct Cell {
    Value value;
    /// By `Store::tick`.
    std::size_t birth = 0;
    /// Empty for an object.
    std::string name{};
    std::optional<FrameId> frame{};
};

/// The name that the right-hand side gives to a variable.
struct Alias {
    std::string name;
    std::size_t variable;
    bool isHelpers;
};

/// The new contents of cells.
using Changes = std::map<CellId, Value>;

class Store {
public:
    /// A 100 by 100 matrix.
    static constexpr std::size_t largestArray = 10'000;

    explicit Store(Language spoken) : language(spoken) {}
    Store(const Store&) = delete;
    Store& operator=(const Store&) = delete;
    ~Store() = default;

    [[nodiscard]] bool isMatlab() const { return language == Language::Matlab; }
    Value number(double value) { return numberValue(terms.number(value)); }
    Value text(const std::string& contents, Value::Kind kind = Value::Kind::Text);
    Value unknown(const TextError& reason);
    /// In Python, all but tuples, classes and ranges become objects.
    Value array(Array contents);
    Value immutable(Array contents);
    Value closure(Closure contents);
    /// The same `key` gives the same value.
    Value free(const std::string& key, Free contents);

    [[nodiscard]] const std::string& textOf(Value value) const { return *texts_[value.id]; }
    [[nodiscard]] Closure& closureOf(Value value) { return closures_[value.id]; }
    [[nodiscard]] std::size_t closureCount() const { return closures_.size(); }
    [[nodiscard]] Free& freeOf(Value value) { return frees_[value.id]; }
    [[nodiscard]] const TextError& reasonOf(Value value) const { return reasons_[value.id]; }
    /// These two throw the reason for an unknown value. The second is null for anything but an array.
    Value known(Value value) const; // NOLINT(modernize-use-nodiscard)
    [[nodiscard]] const Array* arrayOf(Value value) const;
    /// What an object holds, or else the value itself.
    [[nodiscard]] Value contentsOf(Value value) const {
        return value.is(Value::Kind::Object) ? cells[value.id].value : value;
    }
    /// What `compute` returns, or an unknown value if it throws `TextError`.
    Value attempt(const std::function<Value()>& compute);

    std::size_t tick() { return ++clock_; }
    CellId newCell(Cell cell);
    void write(CellId cell, Value value);
    /// Runs `action`, takes back what it wrote to cells older than itself, and returns that.
    Changes rehearse(const std::function<void()>& action);
    /// NumPy's slices share their elements. Once either object is changed, the other becomes unknown.
    void share(Value view, Value base);
    void mutate(Value object, Array contents);

    /// Warns once of each text.
    void remark(Place place, const std::string& text);

    Language language;
    Work work;
    Terms terms{work};
    std::deque<Cell> cells;
    std::vector<Remark> remarks;

    /// Within the right-hand side, as opposed to the set-up around it.
    bool inRates = false;
    /// Within a function that the right-hand side calls.
    bool inHelper = false;
    /// How many loops, and how many conditions that may go either way, enclose the present statement.
    int loops = 0;
    int branches = 0;
    std::vector<Alias> aliases;

    /// By how many variables the state has been found too short.
    std::size_t shortfall = 0;
    bool askedStateLength = false;

private:
    struct Journal {
        std::size_t start;
        Changes before;
    };

    std::map<std::string, std::size_t> textIds_;
    std::vector<const std::string*> texts_;
    std::deque<TextError> reasons_;
    std::deque<Array> arrays_;
    std::deque<Closure> closures_;
    std::map<std::string, std::size_t> freeIds_;
    std::deque<Free> frees_;
    std::vector<Journal> journals_;
    std::multimap<CellId, CellId> bases_;
    std::multimap<CellId, CellId> views_;
    std::size_t clock_ = 0;
};

} // namespace switchplane::script
