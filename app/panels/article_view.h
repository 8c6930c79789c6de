// An article, typeset, with the present value of each formula. A click or Enter copies a formula as LaTeX.
#pragma once

#include "app/paint/passage_layout.h"
#include "app/panels/passage_list.h"

#include <QListView>
#include <QTimer>

namespace switchplane {

class ArticleView : public QListView {
    Q_OBJECT
public:
    ArticleView();

    /// Null for none. The place in the article is kept as far as it can be.
    void setArticle(ArticlePtr article, const Vector& parameters);
    /// For passages that have no readings.
    void setPassages(std::vector<Passage> passages);
    /// Only reads and repaints, so it suits every frame of a drag.
    void setParameters(const Vector& parameters);
    /// Fades the article and drops its readings, until it is set again.
    void markOutdated();
    /// Brings this passage to the top.
    void goTo(int row);

    /// False while passages that are out of sight still wait for their layout.
    [[nodiscard]] bool isLaidOut() const { return !slices_.isActive(); }

signals:
    void copied(const QString& message);

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void updateGeometries() override;

private:
    class Delegate;

    struct Row {
        SetPassage set;
        /// False if it is yet to be set for the present width and font.
        bool isFresh = false;
    };

    [[nodiscard]] Measure measure() const;
    [[nodiscard]] int margin() const;
    void layOutAnew();
    [[nodiscard]] SetPassage setRow(std::size_t index) const;
    void layOutSlice();
    void paintRow(QPainter& painter, const QStyleOptionViewItem& option, int row) const;
    [[nodiscard]] QColor colourOf(const Reading& reading) const;
    void copy(const QModelIndex& index);

    PassageList* list_;
    std::vector<Row> rows_;
    double laidWidth_ = 0;
    bool isOutdated_ = false;
    QTimer slices_;
    /// The row that says that it was copied, until `feedback_` runs out.
    int copiedRow_ = -1;
    QTimer feedback_;
};

} // namespace switchplane
