// Sets derived formulas as the passages of an article, each with its reading.
#pragma once

#include "core/study/common/article_parts.h"
#include "core/study/derivation/live_values.h"

namespace switchplane {

class ArticleWriter {
public:
    ArticleWriter(const Model& model, const Derivation& derivation);

    [[nodiscard]] Formula formula(const std::string& text);
    [[nodiscard]] RichText inLine(const std::string& text);

    void add(Passage::Kind kind, RichText text);
    void say(const std::string& sentence, const std::vector<RichText>& parts = {}) {
        add(Passage::Kind::Prose, filledIn(sentence, parts));
    }
    /// `values` are the formulas that its reading is of.
    void display(RichText lead, Formula shown, const std::vector<std::string>& values,
                 const Stated& given = alwaysTrue);
    void define(const Formula& name, const Stated& value, const std::string& lead = "");
    void matrix(Formula name, const StatedMatrix& entries, const Stated& given = alwaysTrue);
    /// The words that lead to the condition, and the sentences for one that always and one that never holds.
    void condition(const std::array<std::string, 3>& words, const Stated& condition, const Stated& given = alwaysTrue,
                   const std::vector<RichText>& parts = {});
    void regime(const Stated& condition, RichText outcome);

    /// True the first time that it is asked of a name.
    bool introduces(const std::string& name) { return introduced_.insert(name).second; }
    [[nodiscard]] bool mentions(const std::string& name) const { return mentioned_.contains(name); }
    [[nodiscard]] bool hasRounded() const { return hasRounded_; }
    /// What this writes goes before all that there is.
    void prepend(const std::function<void()>& write);
    [[nodiscard]] LiveValues& values() { return *values_; }
    [[nodiscard]] Article finish();

private:
    [[nodiscard]] Syntax shownSyntax(const std::string& text);

    std::set<std::string> ownNames_;
    std::set<std::string> introduced_;
    std::set<std::string> mentioned_;
    bool hasRounded_ = false;
    std::shared_ptr<LiveValues> values_;
    std::vector<Passage> passages_;
};

} // namespace switchplane
