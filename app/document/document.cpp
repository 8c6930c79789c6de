#include "app/document/document.h"

#include "core/scene/highlight.h"
#include "core/study/zoom.h"

namespace switchplane {

using namespace std::chrono_literals;

namespace {

bool giveSamePortrait(const Settings& first, Settings second) {
    second.studyZoom = first.studyZoom;
    return first == second;
}

} // namespace

class Document::Change : public QUndoCommand {
public:
    Change(Document& document, const QString& action, Workspace after)
        : QUndoCommand(action), document_(document), before_(document.workspace_), after_(std::move(after)),
          gesture_(document.inGesture_ ? document.gesture_ : -1) {}

    void undo() override { document_.become(before_); }
    void redo() override { document_.become(after_); }
    [[nodiscard]] int id() const override { return gesture_; }
    void amend(const Workspace& after) const { after_ = after; }

    bool mergeWith(const QUndoCommand* other) override {
        if (other->text() != text())
            return false;
        after_ = static_cast<const Change*>(other)->after_;
        setObsolete(after_ == before_);
        return true;
    }

private:
    Document& document_;
    Workspace before_;
    /// The undo stack hands out its commands as constant.
    mutable Workspace after_;
    int gesture_;
};

Document::Document(Workspace workspace) : workspace_(std::move(workspace)) {
    history_.setUndoLimit(500);
    gestureEnd_.setSingleShot(true);
    refinement_.setSingleShot(true);
    connect(&preparer_, &Worker::failed, &worker_, &Worker::failed);
    connect(&gestureEnd_, &QTimer::timeout, this, &Document::endGesture);
    connect(&refinement_, &QTimer::timeout, this, [this] { recompute(Quality::Screen); });
    recompute(Quality::Screen);
}

const Portrait* Document::currentPortrait() const {
    return portrait_ && portrait_->model == workspace_.model ? portrait_.get() : nullptr;
}

void Document::replace(const QString& action, Workspace workspace) {
    if (currentHighlight(workspace.settings) == nullptr)
        workspace.settings.highlight.reset();
    if (workspace != workspace_)
        history_.push(new Change(*this, action, std::move(workspace)));
}

void Document::edit(const QString& action, const std::function<void(Settings&)>& change) {
    Workspace edited = workspace_;
    if (const Portrait* const shown = currentPortrait();
        shown != nullptr && shown->settings.preset == settings().preset)
        edited.settings.names = shown->survey.givenNames;
    change(edited.settings);
    dropZoomOfOtherAxes(model(), settings(), model(), edited.settings);
    replace(action, std::move(edited));
}

void Document::editWhenReady(const QString& action, const Preparation& prepare) {
    preparer_.submit(
        [this, action, prepare, before = workspace_](const std::stop_token& stop) -> std::function<void()> {
            const std::function<void(Workspace&)> change = prepare(before);
            if (stop.stop_requested())
                return [] {};
            return [this, action, change, model = before.model, preset = before.settings.preset] {
                if (model != workspace_.model || preset != workspace_.settings.preset)
                    return;
                Workspace edited = workspace_;
                change(edited);
                dropZoomOfOtherAxes(*model, settings(), *edited.model, edited.settings);
                replace(action, std::move(edited));
            };
        });
}

void Document::amend(const Workspace& workspace) {
    if (const auto* const latest = static_cast<const Change*>(history_.command(history_.index() - 1)))
        latest->amend(workspace);
    become(workspace);
}

void Document::beginGesture() {
    // A slider jumps to the click before it reports the press, and that jump belongs to the drag.
    gesture_ += inGesture_ ? 0 : 1;
    gestureEnd_.stop();
    inGesture_ = true;
}

void Document::endGesture() {
    inGesture_ = false;
    if (refinement_.isActive())
        recompute(Quality::Screen);
}

void Document::continueBriefGesture() {
    if (inGesture_ && !gestureEnd_.isActive())
        return;
    if (!inGesture_)
        beginGesture();
    gestureEnd_.start(500ms);
}

std::optional<std::size_t> Document::selected() const {
    const std::size_t count = settings().seeds.size();
    return selected_ && count > 0 ? std::optional(std::min(*selected_, count - 1)) : std::nullopt;
}

void Document::select(std::optional<std::size_t> seed) {
    if (std::exchange(selected_, seed) != seed)
        emit selectionChanged();
}

bool Document::isSettled() const {
    return portrait_ && !worker_.isBusy() && !preparer_.isBusy() && !refinement_.isActive();
}

void Document::cancel() {
    refinement_.stop();
    worker_.cancel();
}

void Document::become(const Workspace& workspace) {
    const bool otherModel = workspace.model != workspace_.model;
    const bool otherPicture = otherModel || !giveSamePortrait(workspace.settings, workspace_.settings);
    workspace_ = workspace;
    if (otherPicture)
        recompute(inGesture_ ? Quality::Draft : Quality::Screen);
    if (otherModel)
        emit modelChanged();
    emit changed();
}

void Document::recompute(Quality quality) {
    refinement_.stop();
    if (quality == Quality::Draft)
        refinement_.start(200ms);
    const auto job = [this, workspace = workspace_, quality, previous = portrait_](const std::stop_token& stop) {
        const auto showing = [this](const PortraitPtr& result) {
            return [this, result] {
                portrait_ = result;
                emit portraitChanged();
            };
        };
        const auto preview = [&](const PortraitPtr& coarse) { worker_.deliverEarly(showing(coarse)); };
        return showing(
            computePortrait(workspace.model, workspace.settings, quality, stop, &progress_, preview, previous.get()));
    };
    worker_.submit(job, quality == Quality::Draft ? 150ms : 0ms);
}

} // namespace switchplane
