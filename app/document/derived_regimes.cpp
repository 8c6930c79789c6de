#include "app/document/derived_regimes.h"

#include "core/study/choice.h"

namespace switchplane {
namespace {

ArticlePtr ifItHasRegimes(const ArticlePtr& article) {
    const bool hasRegimes =
        article && article->read && std::ranges::count(article->passages, Passage::Kind::Regime, &Passage::kind) > 0;
    return hasRegimes ? article : nullptr;
}

ArticlePtr articleWithRegimes(const ModelPtr& model, const Settings& settings, const std::stop_token& stop) {
    try {
        return ifItHasRegimes(deriveArticle(model, settings, stop).article);
    } catch (const std::exception&) {
        // Nobody asked for this work. The study says why it fails, to whoever opens it.
        return nullptr;
    }
}

} // namespace

bool DerivedRegimes::Entry::serves(const ModelPtr& other, Settings otherKey) const {
    if (article && !article->restsOnStart)
        otherKey.seeds = key.seeds;
    return model == other && key == otherKey;
}

DerivedRegimes::DerivedRegimes(Document& document, const StudyRunner& study, QObject* parent)
    : QObject(parent), document_(document), study_(study) {
    // Longer than the time between two keys of someone typing.
    calm_.setInterval(400);
    calm_.setSingleShot(true);
    connect(&calm_, &QTimer::timeout, this, &DerivedRegimes::derive);
    connect(&document, &Document::changed, this, &DerivedRegimes::follow);
    connect(&study, &StudyRunner::changed, this, &DerivedRegimes::takeFromStudy);
    follow();
}

const DerivedRegimes::Entry* DerivedRegimes::entryFor(const ModelPtr& model, const Settings& settings) const {
    const Settings key = articleKey(settings);
    const auto found = std::ranges::find_if(entries_, [&](const Entry& entry) { return entry.serves(model, key); });
    return found == entries_.end() ? nullptr : &*found;
}

ArticlePtr DerivedRegimes::articleFor(const ModelPtr& model, const Settings& settings) const {
    const Entry* const entry = entryFor(model, settings);
    return entry != nullptr ? entry->article : nullptr;
}

bool DerivedRegimes::isAwaited() const {
    // A larger model would mostly use up the whole time limit, and give nothing.
    constexpr std::size_t mostVariables = 8;
    const Workspace& workspace = document_.workspace();
    return workspace.model->regimes.empty() && workspace.model->dimension() <= mostVariables && !workspace.isBlank() &&
           entryFor(workspace.model, workspace.settings) == nullptr;
}

void DerivedRegimes::follow() {
    const Workspace& workspace = document_.workspace();
    const bool isLeftToStudy = hasArticle(workspace.settings) && !study_.isCurrent();
    if (underWay_ && (isLeftToStudy || !underWay_->serves(workspace.model, articleKey(workspace.settings)))) {
        worker_.cancel();
        underWay_.reset();
    }
    if (!underWay_ && isAwaited())
        calm_.start();
}

void DerivedRegimes::takeFromStudy() {
    const Workspace& workspace = document_.workspace();
    if (hasArticle(workspace.settings) && study_.isComplete() && isAwaited())
        keep({workspace.model, articleKey(workspace.settings), ifItHasRegimes(study_.result()->article)});
}

void DerivedRegimes::keep(const Entry& entry) {
    // Enough to undo a few edits, or to drag a few sliders through zero and back.
    constexpr std::size_t mostKept = 16;
    if (entries_.size() == mostKept)
        entries_.erase(entries_.begin());
    entries_.push_back(entry);
    emit changed();
}

void DerivedRegimes::derive() {
    if (!isAwaited())
        return;
    if (document_.inGesture() || !document_.isSettled() || (hasArticle(document_.settings()) && !study_.isSettled()))
        return calm_.start();
    underWay_ = {document_.workspace().model, articleKey(document_.settings()), nullptr};
    worker_.submit([this, entry = *underWay_,
                    settings = document_.settings()](const std::stop_token& stop) mutable -> std::function<void()> {
        entry.article = articleWithRegimes(entry.model, settings, stop);
        if (stop.stop_requested())
            return [] {};
        return [this, entry] {
            underWay_.reset();
            keep(entry);
        };
    });
}

} // namespace switchplane
