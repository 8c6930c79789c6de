// Takes a candidate Lyapunov or Dulac function or finds one, and shows the verdicts, each failure with a link to its
// witness.
#pragma once

#include "app/document/text_reader.h"
#include "app/panels/article_view.h"
#include "app/panels/parts.h"
#include "core/study/common/lyapunov_finder.h"

#include <QGridLayout>
#include <QPushButton>

namespace switchplane {

class CheckPanel : public QWidget {
    Q_OBJECT
public:
    CheckPanel(Document& document, TextReader& reader);

    /// Nothing while the check is under way.
    void present(const std::optional<std::vector<Finding>>& findings);
    void focusFirstField();
    /// Of the search.
    [[nodiscard]] Worker& worker() { return worker_; }
    [[nodiscard]] const Progress& progress() const { return progress_; }

signals:
    void copied(const QString& message);

private:
    /// What a search has found, and what it was for.
    struct Search {
        std::vector<Passage> passages;
        /// The model's text, with the functions in it.
        std::string text;
        Vector parameters;
    };

    QLineEdit* addField(QGridLayout& grid, int row, const std::string& keyword, const QString& label);
    void propose(const std::string& keyword, const QString& expression);
    void find();
    void take(const Workspace& searched, const FoundFunctions& found);
    void showSearch();

    Document& document_;
    TextReader& reader_;
    QLabel* verdicts_;
    QPushButton* findButton_;
    ArticleView* formulas_;
    QLineEdit* firstField_ = nullptr;
    std::vector<Finding> findings_;
    std::optional<Search> search_;
    /// Those that `formulas_` holds.
    std::size_t shownPassages_ = 0;
    Progress progress_;
    Worker worker_;
};

} // namespace switchplane
