// The evaluator's scopes: where a name is found, and how functions and classes are defined.
#include "core/expr/words.h"
#include "core/import/script/evaluator.h"
#include "core/import/script/indexing.h"
#include "core/import/script/library.h"

#include <algorithm>

namespace switchplane::script {
namespace {

bool isOwnName(const Function& function, const std::string& name) {
    return std::ranges::count(function.parameters, name, &Parameter::name) > 0 ||
           std::ranges::count(function.outputs, name) > 0;
}

const std::string& decoratorName(const Expression& decorator) {
    return decorator.kind == Expression::Kind::Call ? decorator.operands[0].text : decorator.text;
}

} // namespace

Evaluator::Evaluator(Store& store, SolverHook hook)
    : store_(store), hook_(std::move(hook)), functions_(newFrame(nullptr, {})), globals_(newFrame(nullptr, {})),
      script_(newFrame(nullptr, functions_)), frame_(script_) {
    if (!store.isMatlab())
        globals_ = script_;
}

void Evaluator::runScript(const Block& body) {
    hoistFunctions(body, functions_);
    run(body);
}

Value Evaluator::scriptValue(const std::string& name) {
    return lookUp(name, script_);
}

FrameId Evaluator::newFrame(const Function* function, std::optional<FrameId> parent) {
    Frame frame{function, parent, store_.tick()};
    frame.result = store_.newCell({{}, frame.birth});
    frame.returned = store_.newCell({numberValue(Terms::never), frame.birth});
    frames_.push_back(std::move(frame));
    return frames_.size() - 1;
}

CellId Evaluator::cellOf(FrameId frame, const std::string& name) {
    store_.work.spend(1 + name.size() / 16);
    const auto [entry, added] = frames_[frame].names.try_emplace(name);
    if (added)
        entry->second = store_.newCell({{}, frames_[frame].birth, name, frame});
    return entry->second;
}

Value Evaluator::lookUp(const std::string& name, std::optional<FrameId> frame) {
    for (; frame; frame = frames_[*frame].parent) {
        store_.work.spend(1 + name.size() / 16);
        const auto entry = frames_[*frame].names.find(name);
        if (entry == frames_[*frame].names.end())
            continue;
        const Cell& cell = store_.cells[entry->second];
        if (!cell.value.is(Value::Kind::Unset))
            return cell.value;
        if (store_.isMatlab() && cell.frame == globals_)
            return store_.free(name, {name, true});
    }
    return {};
}

Value Evaluator::valueOfName(const std::string& name) {
    if (const Value value = lookUp(name, frame_); !value.is(Value::Kind::Unset))
        return value;
    if (store_.isMatlab() && name == "nargin")
        return store_.number(static_cast<double>(frames_[frame_].argumentCount));
    if (store_.isMatlab() && name == "end" && indexing_) {
        const auto& [whole, position, count] = *indexing_;
        const Value axis = store_.number(static_cast<double>(position + 1));
        return count == 1 ? libraryResult(store_, "numel", {{whole}}) : libraryResult(store_, "size", {{whole, axis}});
    }
    if (const auto constant = libraryConstant(store_, importsEverything_ ? "." + name : name))
        return *constant;
    return store_.free(name, {name});
}

void Evaluator::declare(const Statement& statement) {
    for (const Expression& name : statement.expressions) {
        if (statement.kind == Statement::Kind::Import) {
            const std::string& path = statement.text;
            importsEverything_ |= name.text == "*" && isLibrary(path);
            const auto imported = [&] {
                return libraryConstant(store_, path).value_or(store_.text(path, Value::Kind::Library));
            };
            store_.write(cellOf(frame_, name.text),
                         isLibrary(path) ? store_.attempt(imported) : store_.free("import " + path, {name.text, true}));
        } else if (statement.kind == Statement::Kind::Persistent) {
            const std::string cause = worded(
                "'{}' keeps its value from one call to the next, so the rates do not follow from the state", name.text);
            store_.write(cellOf(frame_, name.text), store_.unknown({name.place, cause}));
        } else {
            FrameId owner =
                statement.kind == Statement::Kind::Global ? globals_ : frames_[frame_].parent.value_or(script_);
            while (statement.kind == Statement::Kind::Nonlocal && !frames_[owner].names.contains(name.text) &&
                   frames_[owner].function != nullptr)
                owner = frames_[owner].parent.value_or(script_);
            const CellId cell = cellOf(owner, name.text);
            // MATLAB gives a new global the value of the local variable that it replaces.
            if (store_.isMatlab() && store_.cells[cell].value.is(Value::Kind::Unset))
                store_.write(cell, store_.cells[cellOf(frame_, name.text)].value);
            frames_[frame_].names[name.text] = cell;
        }
    }
}

/// A nested MATLAB function shares each variable that a function around it also uses.
void Evaluator::shareWithParents(const Function& function) {
    for (auto outer = frames_[frame_].parent; outer && frames_[*outer].function != nullptr;
         outer = frames_[*outer].parent) {
        const Function& parent = *frames_[*outer].function;
        for (const std::string& name : function.usage.mentioned) {
            store_.work.spend(1 + (function.parameters.size() + function.outputs.size() + parent.parameters.size() +
                                   parent.outputs.size()) /
                                      8);
            if (!isOwnName(function, name) && (parent.usage.mentioned.contains(name) || isOwnName(parent, name)))
                frames_[frame_].names.try_emplace(name, cellOf(*outer, name));
        }
    }
}

Value Evaluator::closureFor(const Function& function) {
    Closure closure{&function, frame_};
    if (store_.isMatlab()) {
        // An anonymous function keeps the values that its variables have when it is made.
        closure.scope = newFrame(nullptr, {});
        for (const std::string& name : function.usage.mentioned)
            store_.write(cellOf(closure.scope, name), lookUp(name, frame_));
        return store_.closure(std::move(closure));
    }
    for (const Parameter& parameter : function.parameters) {
        const Value fallback = parameter.fallback ? tolerant(*parameter.fallback) : Value{};
        store_.work.place = parameter.place;
        closure.defaults.push_back(named(store_, fallback, parameter.name, Naming::Argument));
    }
    return store_.closure(std::move(closure));
}

void Evaluator::define(const Statement& statement) {
    static const std::set<std::string> harmless{"jit",          "njit",      "cfunc",         "vectorize",
                                                "cache",        "lru_cache", "wraps",         "interact",
                                                "staticmethod", "property",  "abstractmethod"};
    Closure closure = store_.closureOf(closureFor(*statement.function));
    store_.work.spend(statement.expressions.size());
    const auto has = [&](std::string_view name) {
        return std::ranges::count(statement.expressions, name, decoratorName) > 0;
    };
    if (const Frame& frame = frames_[frame_]; frame.isClass) {
        closure.scope = frame.parent.value_or(script_);
        closure.isMethod = !has("staticmethod");
        closure.callsItself = has("property");
    } else if (const auto& parameters = statement.function->parameters;
               !parameters.empty() && parameters[0].name == "self" && frame_ == script_) {
        // A method that was copied without its class.
        closure.bound.positional = {store_.free("self", {"self", true})};
    }
    Value value = store_.closure(std::move(closure));
    for (auto decorator = statement.expressions.rbegin(); decorator != statement.expressions.rend(); ++decorator) {
        if (!harmless.contains(decoratorName(*decorator)))
            value = store_.attempt([&] { return call(evaluate(*decorator), {{value}}); });
    }
    store_.write(cellOf(frame_, statement.text), value);
}

void Evaluator::defineClass(const Statement& statement) {
    const Function& body = *statement.function;
    Value type = store_.array({Array::Form::Class});
    for (const Parameter& bases : body.parameters) {
        const Value base = bases.fallback ? tolerant(*bases.fallback) : Value{};
        if (base.is(Value::Kind::Array) && store_.arrayOf(base)->form == Array::Form::Class)
            type = base;
    }
    const FrameId outer = frame_;
    const Setting inner(frame_, newFrame(&body, outer));
    frames_[frame_].isClass = true;
    run(body.body);
    // In the order of the text, which is that of a data class's arguments.
    for (const Statement& member : body.body) {
        const bool isFunction = member.kind == Statement::Kind::Define;
        if (!isFunction && member.kind != Statement::Kind::Assign && member.text != ":")
            continue;
        const Expression* const target = isFunction ? nullptr : &member.expressions.front();
        for (const Expression& name : target == nullptr || target->kind == Expression::Kind::Name
                                          ? std::vector{Expression{.text = isFunction ? member.text : target->text}}
                                          : target->operands)
            type = withField(store_, type, store_.text(name.text), store_.cells[cellOf(frame_, name.text)].value);
    }
    classes_.push_back(type);
    store_.write(cellOf(outer, statement.text), type);
}

void Evaluator::hoistFunctions(const Block& body, FrameId frame) {
    if (!store_.isMatlab())
        return;
    store_.work.spend(body.size() / 8);
    for (const Statement& statement : body) {
        if (statement.kind == Statement::Kind::Define)
            store_.write(cellOf(frame, statement.text),
                         store_.closure({.function = statement.function.get(), .scope = frame, .callsItself = true}));
    }
}

} // namespace switchplane::script
