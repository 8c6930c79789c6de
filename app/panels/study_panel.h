// A study with its choices: which parameters it varies, and what it shows.
#pragma once

#include "app/document/study_runner.h"
#include "app/panels/check_panel.h"
#include "app/panels/formula_panel.h"
#include "app/plot/study_view.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QLabel>
#include <QToolButton>

namespace switchplane {

class StudyPanel : public QWidget {
    Q_OBJECT
public:
    StudyPanel(Document& document, StudyRunner& runner, TextReader& reader);

    [[nodiscard]] StudyView& view() { return *view_; }
    [[nodiscard]] CheckPanel& checks() { return *checks_; }
    void setHomeIcon(const QIcon& icon);
    /// Puts the cursor in the study's first field, or in its article, if it has either.
    void focusInput();

signals:
    void figureWanted();
    void tableWanted();
    void reportWanted();
    void said(const QString& message);

private:
    QComboBox* addChooser(const char* name, const QString& meaning,
                          const std::function<void(Settings&, std::size_t)>& choose);
    void rebuild();
    void showChoices();
    void showResult();

    Document& document_;
    StudyRunner& runner_;
    QHBoxLayout* row_;
    QComboBox* kind_;
    std::array<QComboBox*, 2> parameters_;
    QComboBox* variable_;
    QComboBox* colouring_;
    QLabel* caveat_;
    StudyView* view_;
    CheckPanel* checks_;
    FormulaPanel* formulas_;
    QToolButton* reportButton_ = nullptr;
    QToolButton* homeButton_ = nullptr;
    QToolButton* figureButton_ = nullptr;
    QToolButton* tableButton_ = nullptr;
};

} // namespace switchplane
