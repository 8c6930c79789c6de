// Derives the regimes of a model whose file gives none, in the background and only while the window is calm.
#pragma once

#include "app/document/study_runner.h"

namespace switchplane {

class DerivedRegimes : public QObject {
    Q_OBJECT
public:
    /// While the study of formulas is open, its result serves.
    DerivedRegimes(Document& document, const StudyRunner& study, QObject* parent);

    /// One that has regimes, for this model at values with these signs; otherwise null.
    [[nodiscard]] ArticlePtr articleFor(const ModelPtr& model, const Settings& settings) const;
    /// Whether the document's own regimes are yet to be tried.
    [[nodiscard]] bool isAwaited() const;

signals:
    void changed();

private:
    struct Entry {
        ModelPtr model;
        Settings key;
        /// Null if no regime could be derived.
        ArticlePtr article;

        [[nodiscard]] bool serves(const ModelPtr& other, Settings otherKey) const;
    };

    [[nodiscard]] const Entry* entryFor(const ModelPtr& model, const Settings& settings) const;
    void follow();
    void derive();
    void takeFromStudy();
    void keep(const Entry& entry);

    Document& document_;
    const StudyRunner& study_;
    std::vector<Entry> entries_;
    std::optional<Entry> underWay_;
    QTimer calm_;
    Worker worker_;
};

} // namespace switchplane
