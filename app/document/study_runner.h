// Keeps the result of the document's study up to date, in the background. A zoomed study is computed anew over the
// ranges that are seen.
#pragma once

#include "app/document/document.h"
#include "core/study/zoom.h"

namespace switchplane {

class StudyRunner : public QObject {
    Q_OBJECT
public:
    explicit StudyRunner(Document& document);

    /// Null at first. It may be of earlier settings.
    [[nodiscard]] const std::shared_ptr<const StudyResult>& result() const { return result_; }
    /// Whether the result is of the present settings, though perhaps of an earlier zoom.
    [[nodiscard]] bool isCurrent() const { return isCurrent_; }
    /// False while a finer result is on its way.
    [[nodiscard]] bool isFinal() const { return isCurrent_ && isFinal_ && !zoomPause_.isActive(); }
    /// Whether the result is of the present settings, with no zoom, and was not cancelled.
    [[nodiscard]] bool isComplete() const { return isCurrent_ && result_ && result_ == whole_; }
    [[nodiscard]] bool isSettled() const { return !worker_.isBusy() && !zoomPause_.isActive(); }
    [[nodiscard]] Worker& worker() { return worker_; }
    [[nodiscard]] const Progress& progress() const { return progress_; }

    [[nodiscard]] const StudyZoom& zoom() const { return followed_.settings.studyZoom; }
    /// The result's plot, as the zoom shows it.
    [[nodiscard]] Scene sceneSeen() const;

signals:
    void changed();

private:
    void follow();
    void submit(const Settings& settings, bool wantsPreview, std::chrono::milliseconds grace);

    Document& document_;
    /// As last followed, so that a change of the zoom alone is noticed.
    Workspace followed_;
    /// Of what is being computed.
    Settings key_;
    std::shared_ptr<const StudyResult> result_;
    /// The finished result without a zoom, so that the way home is instant.
    std::shared_ptr<const StudyResult> whole_;
    bool isCurrent_ = false;
    bool isFinal_ = false;
    QTimer zoomPause_;
    Progress progress_;
    Worker worker_;
};

} // namespace switchplane
