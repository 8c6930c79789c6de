#include "app/export/tex_capacity.h"

#include "app/paint/latex_text.h"
#include "core/expr/error.h"
#include "core/expr/words.h"
#include "core/numeric/plane.h"

#include <utility>

namespace switchplane {
namespace {

/// TeX Live gives pdfLaTeX five million words, of which LaTeX and pgfplots take one. Costs are counted in points of a
/// path, which take about 25 words each; this many leave over a third of the whole to the paper.
constexpr int mostCost = 80'000;
constexpr int costOfShape = 10;
constexpr int costOfLettering = 40;
/// While a path is built, each of its points takes several times as much.
constexpr std::size_t longestPath = 1000;
/// How far a line may stray. The last is a fifth of an orbit's width, or 0.07 mm.
constexpr std::array strayings{0.02, 0.05, 0.1, 0.2};

bool isBareLine(const Drawing::Shape& shape) {
    for (int i = 0; i < shape.path.elementCount(); ++i) {
        if (shape.path.elementAt(i).isCurveTo())
            return false;
    }
    return !shape.fill.isValid();
}

void addThinned(const QPolygonF& polygon, const QPen& pen, double straying, Drawing& drawing) {
    Polyline line;
    for (const QPointF point : polygon)
        line.push_back({point.x(), point.y()});
    line = simplified(line, straying);
    for (std::size_t from = 0; from + 1 < line.size(); from += longestPath) {
        auto* last = drawing.items.empty() ? nullptr : std::get_if<Drawing::Shape>(&drawing.items.back());
        if (last == nullptr || last->fill.isValid() || last->pen != pen ||
            std::cmp_greater(last->path.elementCount(), longestPath))
            last = &std::get<Drawing::Shape>(drawing.items.emplace_back(Drawing::Shape{{}, pen, {}}));
        last->path.moveTo(line[from].x, line[from].y);
        for (std::size_t i = from + 1; i < line.size() && i <= from + longestPath; ++i)
            last->path.lineTo(line[i].x, line[i].y);
    }
}

Drawing thinnedDrawing(const Drawing& drawing, double straying) {
    Drawing result{drawing.size};
    for (const auto& item : drawing.items) {
        const auto* const shape = std::get_if<Drawing::Shape>(&item);
        if (shape == nullptr || !isBareLine(*shape)) {
            result.items.push_back(item);
            continue;
        }
        for (const QPolygonF& polygon : shape->path.toSubpathPolygons())
            addThinned(polygon, shape->pen, straying, result);
    }
    return result;
}

int costOf(const Drawing& drawing) {
    int cost = 0;
    for (const auto& item : drawing.items) {
        if (const auto* const shape = std::get_if<Drawing::Shape>(&item)) {
            cost += costOfShape + shape->path.elementCount();
            continue;
        }
        const auto& lettering = std::get<Drawing::Lettering>(item);
        cost += costOfLettering;
        if (toLatex(lettering.text).needs == LatexText::Needs::Nothing)
            continue;
        for (const Drawing::Shape& outline : lettering.outlines)
            cost += costOfShape + outline.path.elementCount();
    }
    return cost;
}

} // namespace

Drawing withinTexCapacity(const Drawing& drawing) {
    for (const double straying : strayings) {
        if (Drawing result = thinnedDrawing(drawing, straying); costOf(result) <= mostCost)
            return result;
    }
    throw InputError(worded("this figure has more points than TeX can hold; save it as PDF and use \\includegraphics, "
                            "or draw fewer or shorter orbits"));
}

} // namespace switchplane
