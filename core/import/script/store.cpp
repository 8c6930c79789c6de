#include "core/import/script/store.h"

#include "core/expr/words.h"

#include <algorithm>
#include <utility>

namespace switchplane::script {

Value Arguments::find(std::size_t position, std::string_view keyword) const {
    for (const auto& [name, value] : keywords) {
        if (name == keyword)
            return value;
    }
    return position < positional.size() ? positional[position] : Value{};
}

Value Store::text(const std::string& contents, Value::Kind kind) {
    work.spend(1 + contents.size() / 16);
    const auto [entry, added] = textIds_.try_emplace(contents, texts_.size());
    if (added)
        texts_.push_back(&entry->first);
    return {kind, entry->second};
}

Value Store::unknown(const TextError& reason) {
    // An exception takes as long as this many steps.
    work.spend(20);
    reasons_.push_back(reason);
    return {Value::Kind::Unknown, reasons_.size() - 1};
}

Value Store::immutable(Array contents) {
    work.spend(3 + (contents.items.size() + contents.keys.size()) / 2);
    if (contents.items.size() > largestArray)
        work.refuse(worded("an array may have at most {} elements", largestArray));
    arrays_.push_back(std::move(contents));
    return {Value::Kind::Array, arrays_.size() - 1};
}

Value Store::array(Array contents) {
    using enum Array::Form;
    const Array::Form form = contents.form;
    const Value value = immutable(std::move(contents));
    if (isMatlab() || form == Tuple || form == Class || form == Slice || form == Progression)
        return value;
    return {Value::Kind::Object, newCell({value, tick()})};
}

Value Store::closure(Closure contents) {
    work.spend(4 + contents.defaults.size() + contents.bound.positional.size() + contents.bound.keywords.size());
    if (contents.name.empty())
        contents.name = contents.function->name;
    work.spend(contents.name.size() / 16);
    closures_.push_back(std::move(contents));
    return {Value::Kind::Closure, closures_.size() - 1};
}

Value Store::free(const std::string& key, Free contents) {
    work.spend(4 + (key.size() + contents.name.size()) / 16);
    const auto [entry, added] = freeIds_.try_emplace(key, frees_.size());
    if (added)
        frees_.push_back(std::move(contents));
    else
        frees_[entry->second].isDeclared |= contents.isDeclared;
    return {Value::Kind::Free, entry->second};
}

Value Store::known(Value value) const {
    if (value.is(Value::Kind::Unknown))
        throw TextError(reasons_[value.id]);
    return value;
}

const Array* Store::arrayOf(Value value) const {
    value = known(contentsOf(value));
    return value.is(Value::Kind::Array) ? &arrays_[value.id] : nullptr;
}

Value Store::attempt(const std::function<Value()>& compute) {
    try {
        return compute();
    } catch (const TextError& reason) {
        return unknown(reason);
    }
}

CellId Store::newCell(Cell cell) {
    work.spend(3 + cell.name.size() / 16);
    cells.push_back(std::move(cell));
    return cells.size() - 1;
}

void Store::write(CellId cell, Value value) {
    if (!journals_.empty() && cells[cell].birth < journals_.back().start)
        journals_.back().before.try_emplace(cell, cells[cell].value);
    cells[cell].value = value;
}

Changes Store::rehearse(const std::function<void()>& action) {
    journals_.push_back({tick(), {}});
    action();
    Changes changes = std::move(journals_.back().before);
    journals_.pop_back();
    work.spend(changes.size());
    for (auto& [cell, value] : changes)
        std::swap(value, cells[cell].value);
    return changes;
}

void Store::share(Value view, Value base) {
    if (!view.is(Value::Kind::Object) || !base.is(Value::Kind::Object))
        return;
    bases_.emplace(view.id, base.id);
    views_.emplace(base.id, view.id);
}

void Store::mutate(Value object, Array contents) {
    write(object.id, immutable(std::move(contents)));
    std::set<CellId> reached{object.id};
    for (const auto* const links : {&bases_, &views_}) {
        for (std::vector<CellId> pending(reached.begin(), reached.end()); !pending.empty();) {
            const auto [first, last] = links->equal_range(pending.back());
            pending.pop_back();
            for (auto link = first; link != last; ++link) {
                work.spend(1);
                if (reached.insert(link->second).second)
                    pending.push_back(link->second);
            }
        }
    }
    reached.erase(object.id);
    if (reached.empty())
        return;
    const Value stale =
        unknown({work.place, worded("this also changes an array that shares its elements; take a copy first")});
    for (const CellId cell : reached)
        write(cell, stale);
}

void Store::remark(Place place, const std::string& text) {
    // More would go unread.
    constexpr std::size_t mostRemarks = 20;
    if (remarks.size() < mostRemarks && std::ranges::count(remarks, text, &Remark::text) == 0)
        remarks.push_back({place, text});
}

} // namespace switchplane::script
