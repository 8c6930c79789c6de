#include "app/window/language_page.h"

#include "app/window/screen_fit.h"

#include <QDialogButtonBox>
#include <QFontDatabase>
#include <QScreen>
#include <QTextBrowser>
#include <QVBoxLayout>

namespace switchplane {
namespace {

/// What to type, and what it means.
using LanguageRows = QList<std::pair<QString, QString>>;

QString pageHeading(const QString& title) {
    return "<h3>" + title.toHtmlEscaped() + "</h3>";
}

QString pageSection(const QString& title, const LanguageRows& rows) {
    QString html = pageHeading(title) + "<table width='100%' cellspacing=0 cellpadding=3>";
    for (const auto& [code, meaning] : rows)
        html += QString("<tr><td width='52%'><code>%1</code></td><td>%2</td></tr>")
                    .arg(code.toHtmlEscaped().replace('\n', "<br>"), meaning.toHtmlEscaped());
    return html + "</table>";
}

} // namespace

LanguagePage::LanguagePage(QWidget& window) : QDialog(&window) {
    setWindowTitle(tr("Model language"));
    auto* const page = new QTextBrowser;
    page->setObjectName("languagePage");
    page->setAccessibleName(windowTitle());
    page->document()->setDefaultStyleSheet(
        QString("code, pre { font-family: '%1', monospace } td { border-top: 1px solid rgba(128, 128, 128, 60) }")
            .arg(QFontDatabase::systemFont(QFontDatabase::FixedFont).family()));
    page->setHtml("<p>" + tr("Write one statement a line, in any order. # starts a comment.").toHtmlEscaped() +
                  "</p><pre>" + example().toHtmlEscaped() + "</pre>" + definitions() + expressions() +
                  switchesAndDelays() + pictureStatements() + claims() + pasting());
    auto* const buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* const layout = new QVBoxLayout(this);
    layout->addWidget(page);
    layout->addWidget(buttons);

    const QSize room = largestSizeFor(window).boundedTo(window.size());
    QRect place(QPoint(), QSize(std::min(660, 11 * room.width() / 20), room.height()));
    place.moveBottomRight(window.geometry().intersected(window.screen()->availableGeometry()).bottomRight());
    setGeometry(place);
}

QString LanguagePage::example() {
    return QString("title %1\n"
                   "x' = r*x*(1 - x/K) - x*y\n"
                   "y' = x*y - d*y - if(y > T, h*y, 0)\n"
                   "r = 1\nK = 2\nd = 0.5\nh = 0.6\n"
                   "T = 0.6 in [0, 1.5] \"%2\"")
        .arg(tr("Harvesting above a threshold"), tr("threshold"));
}

QString LanguagePage::definitions() {
    return pageSection(
        tr("Equations and parameters"),
        {{"S' = A - beta*S*I\ndI/dt = beta*S*I - mu*I", tr("A variable and its rate. The first two are the axes.")},
         {"beta = 0.05 in [0, 0.2] \"…\"",
          tr("A parameter, with a slider: its value is a plain number. The range and the words may be left out.")},
         {"A = 8; mu = 0.3", tr("Several assignments may share a line.")},
         {"r = ?", tr("A parameter without a value. It is 1 until you set it.")},
         {"R0 = A*beta/mu \"…\"", tr("A definition. One of parameters alone is a live read-out.")},
         {"f(u, v) = u/(1 + v)", tr("A function.")},
         {"freeze z = 0.5 in [0, 2]", tr("Holds a variable, or the time t, still as a slider.")},
         {"domain S >= 0, I >= 0", tr("Where the model has meaning. Orbits end at its edge.")}});
}

QString LanguagePage::expressions() {
    return pageSection(tr("Expressions"),
                       {{"+ - * / ^ ( )  1e-3  pi  t", tr("Arithmetic, numbers and time. -2^2 is -4.")},
                        {"2x  3(x + 1)  beta S I", tr("Products. Without a space or a *, SI is one name.")},
                        {"exp ln log log10 sqrt abs min max\nsin cos tan asin acos atan atan2\nsinh cosh tanh",
                         tr("Functions. log is the natural logarithm.")},
                        {"< <= > >= and or not", tr("Conditions. They may chain, as in a < x < b.")},
                        {"beta  eta1  S_p  Sstar",
                         tr("Names show as β, η₁, Sₚ and S*. They may be Greek or Chinese, and case matters.")}});
}

QString LanguagePage::switchesAndDelays() {
    return pageSection(
        tr("Switches and delays"),
        {{"if(I < sigma, p*S, 0)\nstep(I - sigma)  sign(x)",
          tr("Each comparison that depends on the state or on time is a switching surface, along which orbits may "
             "slide. abs, min and max never slide.")},
         {"S(t - tau)", tr("The value of S at an earlier time.")},
         {"history S = 5 + sin(t)", tr("The past before the start. Without it, the past is constant.")}});
}

QString LanguagePage::pictureStatements() {
    return pageSection(
        tr("The picture (all optional)"),
        {{"title …\nabout …", tr("The title, and a description.")},
         {"start S = 5, I = 2\nS(0) = 5", tr("Where an orbit starts, with every variable. start may repeat.")},
         {"view S in [0, 45], I in [0, 14]", tr("The first view.")},
         {"time 80", tr("The time span.")},
         {"axes S, I", tr("What is plotted. Three ask for the 3D view.")},
         {"output N = S + I", tr("One more quantity to plot.")},
         {"preset low \"…\": A = 3, mu = 1\ntime 200 for low",
          tr("A set of parameter values. view, start and time may be given for it.")},
         {"equilibrium E1: S = A/mu, I = 0\ntangency T1: S = 16, I = sigma",
          tr("Names the point that is found there.")},
         {"region G1: I < sigma", tr("Names a region.")},
         {"curve I = 2*S", tr("A curve to draw.")},
         {"translate zh \"rate\" \"速率\"", tr("Replaces a text while the interface is in that language.")}});
}

QString LanguagePage::claims() {
    return pageSection(
        tr("What the model claims (all optional)"),
        {{"regime R0 < 1 \"…\" \"…\"", tr("A caption and its source. The first regime that holds is shown.")},
         {"assume mu > 0 \"…\"", tr("Warns while the condition is broken.")},
         {"invariant S + I <= A/mu", tr("A region that no orbit leaves.")},
         {"lyapunov S - ln(S) + I\ndulac 1/(S*I)", tr("Candidates for the Lyapunov check.")},
         {"… where S > 0 when R0 < 1",
          tr("Limits a curve, an invariant region or a candidate: where on the state, when on the parameters.")}});
}

QString LanguagePage::pasting() {
    return pageSection(
        tr("What can be pasted or opened"),
        {{R"(\dot{S} = A - \beta S I)",
          tr("LaTeX, with cases, fractions and delays. You see the translation before it replaces anything.")},
         {"function dy = f(t, y)\nf = @(t, y) [ … ]", tr("A MATLAB right-hand side. Nothing is executed.")},
         {"def f(t, y):", tr("A Python right-hand side. Nothing is executed.")},
         {"x²  −  ×  ≤  β  （ ）", tr("Text from a PDF, a word processor or a Chinese keyboard.")},
         {".tex  .m  .py  .ode", tr("File ▸ Open reads these too; .ode is XPPAUT's.")}});
}

} // namespace switchplane
