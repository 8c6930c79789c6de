// The study of formulas: its article, and the choices on which the reproduction numbers rest.
#pragma once

#include "app/document/study_runner.h"
#include "app/panels/article_view.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace switchplane {

class FormulaPanel : public QWidget {
    Q_OBJECT
public:
    FormulaPanel(Document& document, StudyRunner& runner);

    [[nodiscard]] ArticleView& view() { return *view_; }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QPushButton* addChooser(const char* name, const QString& meaning, void (FormulaPanel::*fill)(QMenu&));
    void listSections(QMenu& menu);
    void listVariables(QMenu& menu);
    void listGains(QMenu& menu);
    void choose(const std::vector<std::size_t>& infected, const std::vector<std::size_t>& newInfections);
    /// Those chosen or, failing that, those guessed.
    [[nodiscard]] std::vector<std::size_t> infected() const;
    void showResult();
    void showState();
    void showChoices();

    Document& document_;
    StudyRunner& runner_;
    /// Null unless it is of the present settings.
    ArticlePtr article_;
    /// Of the article in the view, which may be waiting for its successor.
    ModelPtr shownModel_;
    QHBoxLayout* row_;
    QPushButton* contents_;
    QPushButton* infected_;
    QPushButton* gains_;
    QPushButton* guess_;
    QLabel* state_;
    ArticleView* view_;
};

} // namespace switchplane
