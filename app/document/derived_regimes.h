// Derives the regimes of a model whose file gives none, in the background and only while the window is calm.
#pragma once

#include "app/document/document.h"
#include "core/study/common/article.h"

namespace switchplane {

class DerivedRegimes : public QObject {
    Q_OBJECT
public:
    DerivedRegimes(Document& document, QObject* parent);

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

    Document& document_;
    std::vector<Entry> entries_;
    std::optional<Entry> underWay_;
    QTimer calm_;
    Worker worker_;
};

} // namespace switchplane
