// The one editable state, its undo history, and the portrait that follows it.
#pragma once

#include "app/document/worker.h"
#include "app/document/workspace.h"
#include "core/scene/portrait.h"

#include <QUndoStack>

namespace switchplane {

class Document : public QObject {
    Q_OBJECT
public:
    explicit Document(Workspace workspace);

    [[nodiscard]] const Workspace& workspace() const { return workspace_; }
    [[nodiscard]] const Model& model() const { return *workspace_.model; }
    [[nodiscard]] const Settings& settings() const { return workspace_.settings; }
    /// Null at first, and a little behind the workspace while work is under way.
    [[nodiscard]] const PortraitPtr& portrait() const { return portrait_; }
    /// The portrait, if it is of the present model.
    [[nodiscard]] const Portrait* currentPortrait() const;

    /// Each is one step to undo, named `action`. A change that changes nothing is no step.
    void replace(const QString& action, Workspace workspace);
    void edit(const QString& action, const std::function<void(Settings&)>& change);

    /// For an edit that needs a search first. `prepare` runs in the background on a copy of the workspace, and returns
    /// the change, which is made unless the model or the preset has been replaced meanwhile.
    using Preparation = std::function<std::function<void(Workspace&)>(const Workspace&)>;
    void editWhenReady(const QString& action, const Preparation& prepare);

    /// Completes the latest step instead of adding one.
    void amend(const Workspace& workspace);

    /// The edits between these two are one step, and are drawn as drafts.
    void beginGesture();
    void endGesture();
    /// For a wheel or a held key: a gesture that ends by itself when no edit follows.
    void continueBriefGesture();
    [[nodiscard]] bool inGesture() const { return inGesture_; }

    [[nodiscard]] std::optional<std::size_t> selected() const;
    void select(std::optional<std::size_t> seed);

    [[nodiscard]] QUndoStack& history() { return history_; }
    [[nodiscard]] Worker& worker() { return worker_; }
    [[nodiscard]] Worker& preparer() { return preparer_; }
    [[nodiscard]] const Progress& progress() const { return progress_; }
    /// Whether the portrait shows the workspace in full quality.
    [[nodiscard]] bool isSettled() const;
    void cancel();

signals:
    /// Comes before `changed`.
    void modelChanged();
    void changed();
    void portraitChanged();
    void selectionChanged();

private:
    class Change;

    void become(const Workspace& workspace);
    void recompute(Quality quality);

    Workspace workspace_;
    PortraitPtr portrait_;
    std::optional<std::size_t> selected_ = 0;
    QUndoStack history_;
    int gesture_ = 0;
    bool inGesture_ = false;
    QTimer gestureEnd_;
    QTimer refinement_;
    Progress progress_;
    Worker worker_;
    Worker preparer_;
};

} // namespace switchplane
