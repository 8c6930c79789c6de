#include "app/document/study_runner.h"

namespace switchplane {

StudyRunner::StudyRunner(Document& document) : document_(document) {
    // Longer than the time between two notches of a wheel.
    zoomPause_.setInterval(300);
    zoomPause_.setSingleShot(true);
    connect(&zoomPause_, &QTimer::timeout, this, [this] {
        follow();
        emit changed();
    });
    connect(&document, &Document::changed, this, &StudyRunner::follow);
    connect(&worker_, &Worker::failed, this, [this](const QString& cause) {
        result_ = std::make_shared<StudyResult>(StudyResult{.caveats = {cause.toStdString()}});
        isCurrent_ = true;
        emit changed();
    });
    follow();
}

Scene StudyRunner::sceneSeen() const {
    if (!result_)
        return {};
    return seenThrough(whole_ ? inColoursOf(whole_->scene, result_->scene) : result_->scene, zoom());
}

void StudyRunner::follow() {
    const Workspace& workspace = document_.workspace();
    const bool sameModel = workspace.model == followed_.model;
    const bool sameWhole = sameModel && studyKey(workspace.settings) == studyKey(followed_.settings);
    const bool otherZoom = workspace.settings.studyZoom != zoom();
    followed_ = workspace;
    if (otherZoom && sameWhole && !zoom().empty()) {
        zoomPause_.start();
        return emit changed();
    }
    if (otherZoom)
        zoomPause_.stop();
    if (!sameWhole)
        whole_ = nullptr;
    const Settings settings = overVisibleRanges(workspace.settings);
    Settings key = studyKey(settings);
    if (isCurrent_ && result_ && result_->article && !result_->article->restsOnStart) {
        Settings withOldStart = key;
        withOldStart.seeds = key_.seeds;
        if (sameModel && withOldStart == key_)
            return;
    }
    if (sameModel && key == key_) {
        if (otherZoom)
            emit changed();
        return;
    }
    const bool comparable = sameModel && key.study == key_.study;
    key_ = std::move(key);
    // After a zoom the old picture is still true, and finer than a preview.
    const bool onlyRefines = sameWhole && isCurrent_ && (!zoom().empty() || whole_ != nullptr);
    result_ = onlyRefines && zoom().empty() ? whole_ : comparable ? result_ : nullptr;
    isCurrent_ = onlyRefines;
    isFinal_ = false;
    if (key_.study.isOpen() || worker_.isBusy())
        submit(settings, !onlyRefines,
               std::chrono::milliseconds(comparable && !sameWhole && document_.inGesture() ? 400 : 0));
    emit changed();
}

void StudyRunner::submit(const Settings& settings, bool wantsPreview, std::chrono::milliseconds grace) {
    using Result = std::shared_ptr<const StudyResult>;
    const auto job = [this, settings, wantsPreview, model = followed_.model,
                      known = zoom().empty() ? whole_ : nullptr](const std::stop_token& stop) -> std::function<void()> {
        if (!settings.study.isOpen())
            return [] {};
        const auto showing = [&](const Result& result, bool isFinal) {
            return [this, model, settings, result, isFinal, isComplete = isFinal && !stop.stop_requested()] {
                if (model != followed_.model || settings.study != key_.study)
                    return;
                result_ = result;
                isCurrent_ = studyKey(settings) == key_;
                isFinal_ = isFinal;
                if (isComplete && studyKey(settings) == studyKey(followed_.settings))
                    whole_ = result;
                emit changed();
            };
        };
        if (known)
            return showing(known, true);
        std::function<void(StudyResult)> preview;
        if (wantsPreview)
            preview = [&](StudyResult coarse) {
                worker_.deliverEarly(showing(std::make_shared<StudyResult>(std::move(coarse)), false));
            };
        return showing(std::make_shared<StudyResult>(computeStudy(model, settings, stop, &progress_, preview)), true);
    };
    worker_.submit(job, grace);
}

} // namespace switchplane
