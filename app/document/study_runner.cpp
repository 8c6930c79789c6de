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

void StudyRunner::setZoom(StudyZoom zoom) {
    if (zoom == zoom_)
        return;
    zoom_ = std::move(zoom);
    if (zoom_.empty()) {
        zoomPause_.stop();
        follow();
    } else {
        zoomPause_.start();
    }
    emit changed();
}

Scene StudyRunner::sceneSeen() const {
    if (!result_)
        return {};
    return seenThrough(whole_ ? inColoursOf(whole_->scene, result_->scene) : result_->scene, zoom_);
}

bool StudyRunner::keepsAxes(const Workspace& workspace) const {
    const Settings& settings = workspace.settings;
    const Settings& before = followed_.settings;
    if (workspace.origin != followed_.origin || settings.study != before.study ||
        variedCount(settings) != variedCount(before) || workspace.model->variables != followed_.model->variables)
        return false;
    for (std::size_t axis = 0; axis < variedCount(settings); ++axis) {
        const std::size_t varied = settings.study.parameters.at(axis);
        // A typed range is meant to be seen, but a value beyond the slider's end widens it only in passing.
        const Interval widened = before.ranges[varied].hull({settings.parameters[varied], settings.parameters[varied]});
        const bool keepsRange = settings.ranges[varied] == before.ranges[varied] || settings.ranges[varied] == widened;
        if (!keepsRange || workspace.model->parameters[varied].name != followed_.model->parameters[varied].name)
            return false;
    }
    return true;
}

void StudyRunner::follow() {
    const Workspace& workspace = document_.workspace();
    const bool sameModel = workspace.model == followed_.model;
    const bool sameWhole = sameModel && studyKey(workspace.settings) == studyKey(followed_.settings);
    const bool losesZoom = !zoom_.empty() && !keepsAxes(workspace);
    followed_ = workspace;
    if (losesZoom)
        zoom_.clear();
    if (!sameWhole)
        whole_ = nullptr;
    const Settings settings = overVisibleRanges(workspace.settings, zoom_);
    Settings key = studyKey(settings);
    if (sameModel && key == key_) {
        if (losesZoom)
            emit changed();
        return;
    }
    const bool comparable = sameModel && key.study == key_.study;
    key_ = std::move(key);
    // After a zoom the old picture is still true, and finer than a preview.
    const bool onlyRefines = sameWhole && isCurrent_ && (!zoom_.empty() || whole_ != nullptr);
    result_ = onlyRefines && zoom_.empty() ? whole_ : comparable ? result_ : nullptr;
    isCurrent_ = onlyRefines;
    isFinal_ = false;
    if (key_.study.isOpen() || worker_.isBusy())
        submit(settings, !onlyRefines, std::chrono::milliseconds(comparable && document_.inGesture() ? 400 : 0));
    emit changed();
}

void StudyRunner::submit(const Settings& settings, bool wantsPreview, std::chrono::milliseconds grace) {
    using Result = std::shared_ptr<const StudyResult>;
    const auto job = [this, settings, wantsPreview, model = followed_.model,
                      known = zoom_.empty() ? whole_ : nullptr](const std::stop_token& stop) -> std::function<void()> {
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
