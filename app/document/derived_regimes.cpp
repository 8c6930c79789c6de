#include "app/document/derived_regimes.h"

#include "core/study/choice.h"

namespace switchplane {
namespace {

ArticlePtr articleWithRegimes(const ModelPtr& model, const Settings& settings, const std::stop_token& stop) {
    try {
        const ArticlePtr article = deriveArticle(model, settings, stop).article;
        const bool hasRegimes = article && article->read &&
                                std::ranges::count(article->passages, Passage::Kind::Regime, &Passage::kind) > 0;
        return hasRegimes ? article : nullptr;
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

DerivedRegimes::DerivedRegimes(Document& document, QObject* parent) : QObject(parent), document_(document) {
    // Longer than the time between two keys of someone typing.
    calm_.setInterval(400);
    calm_.setSingleShot(true);
    connect(&calm_, &QTimer::timeout, this, &DerivedRegimes::derive);
    connect(&document, &Document::changed, this, &DerivedRegimes::follow);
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
    if (underWay_ && !underWay_->serves(document_.workspace().model, articleKey(document_.settings()))) {
        worker_.cancel();
        underWay_.reset();
    }
    if (!underWay_ && isAwaited())
        calm_.start();
}

void DerivedRegimes::derive() {
    // Enough to undo a few edits, or to drag a few sliders through zero and back.
    constexpr std::size_t mostKept = 16;
    if (!isAwaited())
        return;
    if (document_.inGesture() || !document_.isSettled())
        return calm_.start();
    underWay_ = {document_.workspace().model, articleKey(document_.settings()), nullptr};
    worker_.submit([this, entry = *underWay_,
                    settings = document_.settings()](const std::stop_token& stop) mutable -> std::function<void()> {
        entry.article = articleWithRegimes(entry.model, settings, stop);
        if (stop.stop_requested())
            return [] {};
        return [this, entry] {
            if (entries_.size() == mostKept)
                entries_.erase(entries_.begin());
            entries_.push_back(entry);
            underWay_.reset();
            emit changed();
        };
    });
}

} // namespace switchplane
