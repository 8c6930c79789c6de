#include "app/document/derived_regimes.h"
#include "app/document/plane_file.h"
#include "app/document/shared_edits.h"
#include "app/paint/formula_html.h"
#include "app/panels/article_view.h"
#include "core/model/reader.h"
#include "core/study/choice.h"
#include "tests/app/article_support.h"
#include "tests/app/support.h"

#include <QClipboard>
#include <QLabel>
#include <QMenu>
#include <QTextDocumentFragment>
#include <QToolButton>

namespace switchplane {
namespace {

using testing::ElementsAre;

/// R₀ = βΛκ/(μ(κ + μ)(γ + μ)) = 2.
const std::string bareSeir = R"(S' = Lambda - beta*S*I - mu*S
E' = beta*S*I - (kappa + mu)*E
I' = kappa*E - (gamma + mu)*I
beta = 8 in [-1, 10]
Lambda = 1
mu = 1
kappa = 1
gamma = 1
domain S >= 0, E >= 0, I >= 0
start S = 1, E = 0.1, I = 0.1
)";

std::string withoutMarkup(const QString& html) {
    return QTextDocumentFragment::fromHtml(html).toPlainText().toStdString();
}

class FormulaStudy : public Window {
protected:
    void SetUp() override {
        Window::SetUp();
        document.replace("Open", workspaceFor(parseModel(bareSeir, "seir")));
        settle();
    }

    ArticleView& formulas() { return find<ArticleView>("formulas"); }
    ArticlePtr article() { return dynamic_cast<PassageList&>(*formulas().model()).article(); }

    std::string spoken() {
        QStringList rows;
        for (int i = 0; i < formulas().model()->rowCount(); ++i)
            rows << formulas().model()->index(i, 0).data(Qt::AccessibleTextRole).toString();
        return rows.join('\n').toStdString();
    }

    QList<QAction*> entriesOf(const QString& chooser) {
        QMenu* const menu = find<QPushButton>(chooser).menu();
        emit menu->aboutToShow();
        return menu->actions();
    }

    void toggle(const QString& chooser, int entry) {
        entriesOf(chooser).at(entry)->trigger();
        settle();
    }

    std::string regime() { return withoutMarkup(find<QLabel>("regime").text()); }
    bool awaitRegime() {
        return QTest::qWaitFor([&] { return regime().find("Derived from") != std::string::npos; }, 60'000);
    }
};

TEST_F(FormulaStudy, ValuesFollowADragAndOnlyASignDerivesAnew) {
    press(Qt::Key_F10);
    EXPECT_GT(formulas().height(), view.height());
    const ArticlePtr first = article();
    EXPECT_THAT(spoken(), HasSubstr("Now: 2."));
    document.beginGesture();
    setParameter(document, 0, 7);
    EXPECT_THAT(spoken(), HasSubstr("Now: 1.75."));
    EXPECT_EQ(article(), first);
    setParameter(document, 0, -1);
    EXPECT_THAT(spoken(), Not(HasSubstr("Now:")));
    document.endGesture();
    settle();
    EXPECT_NE(article(), first);
    trigger("study derive");
    EXPECT_GT(view.height(), window.height() / 2);
}

TEST_F(FormulaStudy, CopyingTakesTheFormulaAndNotTheFigure) {
    press(Qt::Key_F10);
    const std::vector<Passage>& passages = article()->passages;
    const auto row = std::ranges::find(passages, Passage::Kind::Matrix, &Passage::kind) - passages.begin();
    formulas().setCurrentIndex(formulas().model()->index(static_cast<int>(row), 0));
    QTest::keyClick(&formulas(), Qt::Key_C, Qt::ControlModifier);
    settle();
    EXPECT_THAT(QGuiApplication::clipboard()->text().toStdString(), HasSubstr("\\begin{pmatrix}"));
}

TEST_F(FormulaStudy, TheContentsLeadToASection) {
    press(Qt::Key_F10);
    const QString heading = entriesOf("contents").at(1)->text();
    toggle("contents", 1);
    EXPECT_EQ(formulas().indexAt({5, 1}).data().toString(), heading);
    EXPECT_TRUE(formulas().hasFocus());
}

TEST_F(FormulaStudy, ChoicesAreUndoneAndReturnToTheGuess) {
    press(Qt::Key_F10);
    EXPECT_EQ(find<QPushButton>("infected").text(), "Infected: E, I");
    EXPECT_FALSE(find<QPushButton>("guessInfected").isVisible());
    // The only new infection cannot be taken away.
    EXPECT_FALSE(entriesOf("newInfections").at(0)->isEnabled());
    toggle("newInfections", 1);
    EXPECT_THAT(settings().study.newInfections, ElementsAre(1, 2));
    // With both gains as new infections, the number is the square root.
    EXPECT_THAT(spoken(), HasSubstr("Now: 1.414"));
    toggle("infected", 1);
    EXPECT_THAT(settings().study.infected, ElementsAre(2));
    EXPECT_THAT(settings().study.newInfections, ElementsAre());
    document.history().undo();
    settle();
    EXPECT_THAT(settings().study.newInfections, ElementsAre(1, 2));
    find<QPushButton>("guessInfected").click();
    settle();
    EXPECT_THAT(settings().study.infected, ElementsAre());
    EXPECT_THAT(spoken(), HasSubstr("Now: 2."));
}

TEST_F(FormulaStudy, ABareModelGetsItsRegimeWithALinkToTheStudy) {
    ASSERT_TRUE(awaitRegime());
    EXPECT_THAT(regime(), HasSubstr("R0 > 1"));
    setParameter(document, 0, 2);
    settle();
    EXPECT_THAT(regime(), testing::AllOf(HasSubstr("R0 < 1"), Not(HasSubstr("R0 > 1"))));
    emit find<QLabel>("regime").linkActivated("#");
    settle();
    EXPECT_TRUE(formulas().isVisible());
}

TEST_F(FormulaStudy, TheRegimeAndTheStudyShareOneDerivation) {
    press(Qt::Key_F10);
    setParameter(document, 0, -1);
    settle();
    ASSERT_NE(article(), nullptr);
    EXPECT_EQ(find<DerivedRegimes>().articleFor(document.workspace().model, settings()), article());
}

TEST_F(FormulaStudy, TheFirstStartMattersOnlyWithAConservedTotal) {
    const auto derivesAnewForAnotherStart = [&] {
        const ArticlePtr before = article();
        document.edit("Move", [](Settings& moved) { moved.seeds.front().point[0] += 1; });
        settle();
        return article() != before;
    };
    press(Qt::Key_F10);
    EXPECT_FALSE(derivesAnewForAnotherStart());
    document.replace("Open", workspaceFor(parseModel(
                                 "S' = g*I - b*S*I\nI' = b*S*I - g*I\nb = 1\ng = 2\nstart S = 3, I = 1", "sis")));
    press(Qt::Key_F10);
    EXPECT_TRUE(derivesAnewForAnotherStart());
}

TEST_F(FormulaStudy, NothingIsShownWhereNoRegimeCanBeDerived) {
    document.replace("Open", workspaceFor(parseModel("x' = sin(x*y) + t\ny' = cos(x) - y", "forced")));
    settle();
    const auto& derived = find<DerivedRegimes>();
    ASSERT_TRUE(QTest::qWaitFor([&] { return !derived.isAwaited(); }, 60'000));
    EXPECT_FALSE(find<QLabel>("regime").isVisible());
}

TEST_F(FormulaStudy, TheReportIsSavedFromThePanel) {
    press(Qt::Key_F10);
    willChoose(folder.path("seir.pdf"));
    find<QToolButton>("studyReport").click();
    EXPECT_FALSE(window.isSettled());
    settle();
    EXPECT_THAT(outputOf("pdftotext", {QString::fromStdString(folder.path("seir.pdf")), "-"}),
                testing::AllOf(HasSubstr("What follows"), HasSubstr("level sets")));
    willChoose(folder.path("seir.docx"));
    find<QAction>("report").trigger();
    EXPECT_THAT(answer(QMessageBox::Ok), Not(HasSubstr("there is no message")));
    EXPECT_EQ(contentsOf(folder.path("seir.docx")), "");
}

Workspace seirWithChoices() {
    Workspace workspace = workspaceFor(parseModel(bareSeir, "seir"));
    workspace.settings.study.infected = {1, 2};
    workspace.settings.study.newInfections = {2};
    return workspace;
}

TEST(InfectedChoices, AreSavedByNameAndBadOnesAreNamed) {
    const Folder folder;
    const std::string saved = writePlane(seirWithChoices());
    EXPECT_EQ(loadWorkspace(folder.write("a.plane", saved)).settings.study, seirWithChoices().settings.study);
    const auto errorWith = [&](const std::string& key, const std::string& value) {
        nlohmann::json json = nlohmann::json::parse(saved);
        json["study"][key] = nlohmann::json::parse(value);
        return command({"analyze", folder.write("b.plane", json.dump())}).err;
    };
    EXPECT_EQ(errorWith("infected", R"(["I", "E"])"), "");
    EXPECT_THAT(errorWith("infected", R"(["E", "Q"])"), HasSubstr("'study.infected[1]' must be one of"));
    EXPECT_THAT(errorWith("infected", R"(["E", "E"])"), HasSubstr("'study.infected[1]' repeats"));
    EXPECT_THAT(errorWith("new_infections", "[0]"), HasSubstr("'study.new_infections[0]' must be between 1"));
    EXPECT_THAT(errorWith("new_infections", "[1.5]"), HasSubstr("must be a whole number"));
}

TEST(InfectedChoices, SurviveAnEditAsFarAsTheyStillFit) {
    const auto after = [](const std::string& text) {
        return withModel(seirWithChoices(), parseModel(text, "seir")).settings.study;
    };
    EXPECT_EQ(after(bareSeir + "time 20").newInfections, std::vector<std::size_t>{2});
    const StudyChoice widened = after("R' = gamma*I - mu*R\n" + bareSeir.substr(0, bareSeir.find("start")));
    EXPECT_THAT(widened.infected, ElementsAre(2, 3));
    EXPECT_THAT(widened.newInfections, ElementsAre());
    EXPECT_THAT(after("I' = -I").infected, ElementsAre(0));
}

TEST(FormulaInALabel, KeepsItsMeaningOnOneLine) {
    EXPECT_EQ(withoutMarkup(toHtml(written("(a + b)/(c*d) < a/b*c - sqrt(a)"))), "(a + b)/(cd) < (a/b) c − √(a)");
}

} // namespace
} // namespace switchplane
