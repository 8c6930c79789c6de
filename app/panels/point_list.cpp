#include "app/panels/point_list.h"

#include "app/document/shared_edits.h"
#include "app/paint/typeset.h"
#include "core/numeric/open_box.h"
#include "core/scene/legend.h"
#include "core/scene/markers.h"
#include "core/scene/sliding_rows.h"

namespace switchplane {
namespace {

constexpr qsizetype mostRowsInView = 40;
constexpr qsizetype mostRowsOutside = 8;

QString coordinates(const Vector& state) {
    constexpr std::size_t mostShown = 6;
    QStringList values;
    for (std::size_t i = 0; i < std::min(state.size(), mostShown); ++i)
        values << shown(state[i]);
    return "(" + values.join(", ") + (state.size() > mostShown ? ", …)" : ")");
}

QString pointRow(const RichText& name, const QString& place, const QString& what, const QString& details) {
    return QString(
               "<tr><td style='padding: 0 8px 4px 0'>%1</td><td style='padding: 2px 0 4px 0'>%2 &nbsp;%3%4</td></tr>")
        .arg(name.empty() ? "•" : toHtml(name), place, what, details.isEmpty() ? "" : "<br>" + quiet(details));
}

QString tableOf(const QStringList& rows, qsizetype most) {
    const QString rest = rows.size() > most ? PointList::tr("%1 more are not listed.").arg(rows.size() - most) : "";
    return "<table cellspacing=0>" + rows.mid(0, most).join("") + "</table>" + rest;
}

/// The view's ranges of the variables that are drawn. The others hide nothing.
Box drawnBox(const Settings& settings) {
    Box box(settings.view.begin(), settings.view.end() - 1);
    const bool hasAxes = settings.layout == Layout::Plane || settings.layout == Layout::Space;
    for (std::size_t i = 0; i < box.size() && hasAxes; ++i) {
        const bool isVertical = settings.layout == Layout::Space && i == settings.camera.axis;
        box[i] = isVertical || std::ranges::count(settings.section.axes, i) > 0 ? box[i] : wholeLine;
    }
    return box;
}

} // namespace

PointList::PointList(Document& document) {
    setObjectName("equilibria");
    setTextFormat(Qt::RichText);
    setWordWrap(true);
    setAlignment(Qt::AlignTop | Qt::AlignLeft);
    setTextInteractionFlags(Qt::TextBrowserInteraction);
    connect(this, &QLabel::linkActivated, this, [this, &document](const QString& link) {
        // The list may still be that of the model before an edit.
        const std::vector<Vector> states =
            link.toULong() < targets_.size() ? targets_[link.toULong()] : std::vector<Vector>{};
        if (!states.empty() && states.front().size() == document.model().dimension())
            bringIntoView(document, states);
    });
}

QString PointList::rowOf(const Portrait& portrait, const Equilibrium& point, const QString& link) {
    constexpr qsizetype longestSpectrum = 90;
    QStringList details;
    if (!point.eigenvalues.empty() && point.kind != Equilibrium::Kind::Virtual)
        details << "λ = " + QString::fromStdString(eigenvalueText(point, 3)).left(longestSpectrum);
    for (std::size_t k = 0; k < point.sides.size() && point.extent.empty(); ++k) {
        if (!isFree(point.sides[k]))
            details << tr("held by %1 = %2")
                           .arg(toHtml(controlName(*portrait.model, portrait.system->atRest(), k)),
                                shown(point.controls[k], 4));
    }
    QString place = coordinates(point.state);
    if (!point.extent.empty())
        place = (point.goesOn ? tr("%1 to %2 and beyond") : tr("%1 to %2"))
                    .arg(coordinates(point.extent.front()), coordinates(point.extent.back()));
    return pointRow(labelOf(point), place, toHtml(prose(describe(point))) + link, details.join("; "));
}

QString PointList::coverageOf(const Portrait& portrait) {
    const Equilibria& found = portrait.survey.equilibria;
    if (!found.complete)
        return {};
    const QString box = QString::fromStdString(boxText(*portrait.model, found.box)).toHtmlEscaped();
    const bool isEmpty = found.list.empty() && portrait.survey.outside.empty();
    if (found.completeOutside || box.isEmpty())
        return isEmpty ? tr("There is no equilibrium.") : tr("There is no other equilibrium.");
    return tr("There is no other equilibrium with %1. Beyond that, some may be missing.").arg(box);
}

QString PointList::outsideHtml(const Portrait& portrait, const std::vector<Equilibrium>& points) {
    const auto linkTo = [this](std::vector<Vector> states, const QString& text) {
        targets_.push_back(std::move(states));
        return QString(" &nbsp;<a href='%1'>%2</a>").arg(targets_.size() - 1).arg(text);
    };
    targets_.clear();
    if (points.empty())
        return {};
    QStringList rows;
    std::vector<Vector> listed;
    for (const Equilibrium& point : points) {
        if (rows.size() < mostRowsOutside)
            listed.push_back(point.state);
        rows << rowOf(portrait, point, linkTo({point.state}, tr("Show")));
    }
    const QString all = points.size() > 1 ? linkTo(listed, tr("Show all")) : "";
    return "<p style='margin: 6px 0 2px 0'><b>" + tr("Outside the view") + "</b>" + all + "</p>" +
           tableOf(rows, mostRowsOutside);
}

QString PointList::slidingHtml(const Portrait& portrait) {
    constexpr int digits = 4;
    constexpr qsizetype mostRows = 12;
    QStringList rows;
    for (const SlidingRow& row : slidingRows(*portrait.model, *portrait.system, portrait.survey.slidingSets, digits))
        rows << QString("<tr><td style='padding: 2px 0 4px 0'>%1 &nbsp;%2<br>%3</td></tr>")
                    .arg(toHtml(prose(row.what)), quiet(toHtml(row.owner)), quiet(toHtml(prose(row.place))));
    return rows.empty() ? ""
                        : "<p style='margin: 8px 0 2px 0'><b>" + tr("Sliding regions and fold lines") + "</b></p>" +
                              tableOf(rows, mostRows);
}

void PointList::list(const Portrait& portrait) {
    const auto view = drawnBox(portrait.settings);
    const Vector centre = middleOf(portrait.settings.searchBox());
    std::vector<Equilibrium> points = portrait.survey.everyEquilibrium();
    std::ranges::stable_sort(points, {}, [&](const Equilibrium& point) {
        const double distance = liesIn(point, view) ? 0 : scaledDistance(point.state, centre, portrait.system->scale());
        return std::tuple(point.kind == Equilibrium::Kind::Virtual, point.stability != Stability::Stable, distance);
    });
    QStringList rows;
    std::vector<Equilibrium> outside;
    for (const Equilibrium& point : points) {
        if (liesIn(point, view))
            rows << rowOf(portrait, point, {});
        else
            outside.push_back(point);
    }
    QString remark = toHtml(prose(caveatFor(portrait.survey, *portrait.system)));
    if (!portrait.system->atRest().equations().autonomous)
        remark += " " + tr("Freeze time, above the picture, to see those of one instant.");
    if (rows.empty() && !outside.empty() && remark.isEmpty())
        remark = tr("There is no equilibrium in the view.");
    for (const Tangency& point : portrait.survey.tangencies)
        rows << pointRow(point.name.empty() ? RichText{} : typesetName(point.name), coordinates(point.state),
                         toHtml(prose(describe(point))), {});
    setText(remark + tableOf(rows, mostRowsInView) + outsideHtml(portrait, outside) + "<p style='margin: 2px 0 0 0'>" +
            quiet(coverageOf(portrait) + " " + toHtml(prose(invarianceText(*portrait.model, portrait.survey)))) +
            "</p>" + slidingHtml(portrait));
}

} // namespace switchplane
