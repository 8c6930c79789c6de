// An article's passages with their present readings, as the rows that a view and a screen reader know.
#pragma once

#include "core/study/common/article.h"

#include <QAbstractListModel>

namespace switchplane {

class PassageList : public QAbstractListModel {
    Q_OBJECT
public:
    using QAbstractListModel::QAbstractListModel;

    /// Null for none. The readings go with the old article.
    void setArticle(ArticlePtr article);
    /// Tells no view, since that would lay the rows out anew.
    void read(const Vector& parameters);
    void forgetReadings() { readings_.clear(); }

    [[nodiscard]] const ArticlePtr& article() const { return article_; }
    [[nodiscard]] const Passage& passageAt(int row) const;
    /// Null if it has none.
    [[nodiscard]] const Reading* readingAt(int row) const;
    [[nodiscard]] bool hasFormulaAt(int row) const;

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;

private:
    [[nodiscard]] QString spoken(int row) const;
    [[nodiscard]] QString tip(int row) const;

    ArticlePtr article_;
    std::vector<Reading> readings_;
};

} // namespace switchplane
