#include "app/export/pgfplots.h"

#include "app/export/latex_text.h"
#include "app/paint/look.h"
#include "app/paint/paint_markers.h"
#include "app/paint/sketch.h"

#include <QPainter>
#include <QPicture>
#include <fmt/core.h>
#include <span>

namespace switchplane {
namespace {

/// Curves are cut to the axes and thinned, and written in the axes' own coordinates from 0 to 1, since TeX's
/// arithmetic has only a few digits.
class PgfWriter {
public:
    PgfWriter(const Scene& scene, const FigureOptions& options)
        : whole_(scene), options_(options), look_{.unit = options.textSize / Look::textHeight, .grey = scene.isGrey} {}

    std::string write() {
        source_ = "% Made with Switchplane. Needs \\usepackage{pgfplots}, and for Chinese text the ctex package.\n";
        source_ += fmt::format(
            "\\begin{{tikzpicture}}[font=\\fontsize{{{0}}}{{{0}}}\\selectfont]\n\\pgfplotsset{{compat=1.16}}\n",
            options_.textSize);
        const std::span<const Scene> panels = whole_.panels.empty() ? std::span(&whole_, 1) : std::span(whole_.panels);
        std::array<int, 2> counts{1, 1};
        for (const Scene& panel : panels)
            counts = {std::max(counts[0], panel.cell[0] + 1), std::max(counts[1], panel.cell[1] + 1)};
        const Vec2 cell{options_.width / counts[1], (options_.height - 3 * options_.textSize / 2) / counts[0]};
        for (const Scene& panel : panels)
            addPanel(panel, cell);
        addLegend(cell.y - 1.2 * options_.textSize);
        return source_ + "\\end{tikzpicture}\n";
    }

private:
    static std::string colourOf(const QColor& colour) {
        return fmt::format("{{rgb,255:red,{};green,{};blue,{}}}", colour.red(), colour.green(), colour.blue());
    }

    static std::string styleOf(const QPen& pen) {
        std::string style =
            fmt::format("draw={}, line width={:.2f}pt, line join=round", colourOf(pen.color()), pen.widthF());
        for (qsizetype i = 0; i < pen.dashPattern().size(); ++i)
            style += fmt::format("{} {} {:.2f}pt", i == 0 ? ", dash pattern=" : "", i % 2 == 0 ? "on" : "off",
                                 pen.dashPattern()[i] * pen.widthF());
        return style;
    }

    static std::string at(QPointF position) {
        return fmt::format("(rel axis cs:{:.4f},{:.4f})", position.x() / 1e3, 1 - position.y() / 1e3);
    }

    static std::string pathOf(const QPolygonF& line) {
        std::string path;
        for (qsizetype i = 0; i < line.size(); ++i)
            path += (i == 0 ? "" : i % 4 == 0 ? " --\n" : " -- ") + at(line[i]);
        return path;
    }

    [[nodiscard]] std::string markOf(const Symbol& symbol, const std::string& place) const {
        constexpr std::array marks{"*", "diamond*", "diamond*", "triangle*", "x", "square*", ""};
        const QColor ink = symbol.isVirtual ? look_.faint()
                           : symbol.colour  ? look_.seriesColour(*symbol.colour)
                                            : look_.ink();
        const bool isHalf = symbol.stability == Stability::Undecided && !symbol.isVirtual;
        const std::string ring =
            symbol.shape == Symbol::Shape::RingedDiamond
                ? fmt::format("\\draw[fill=white] {} circle[radius={:.2f}pt];\n", place, 6.2 * look_.unit)
                : "";
        if (symbol.shape == Symbol::Shape::None)
            return "";
        return ring + fmt::format("\\node[draw=none, inner sep=0pt] at {} {{\\tikz\\draw[draw={}, fill={}{}] "
                                  "plot[mark={}, mark size={:.2f}pt] coordinates {{(0,0)}};}};\n",
                                  place, colourOf(ink),
                                  colourOf(isHalf                                  ? look_.faint()
                                           : symbol.stability == Stability::Stable ? ink
                                                                                   : look_.paper()),
                                  symbol.isVirtual ? ", dash pattern=on 1.1pt off 0.6pt" : "",
                                  marks.at(static_cast<std::size_t>(symbol.shape)), 4.2 * look_.unit);
    }

    /// In millimetres.
    [[nodiscard]] Vec2 plotSize(const Scene& scene, Vec2 cell) const {
        const double margin = 1.7 * options_.textSize;
        return scene.hasAxes ? cell - Vec2{margin, margin} : (std::min(cell.x, cell.y) - margin) * Vec2{1, 1};
    }

    void addAxis(const Scene& scene, Vec2 cell) {
        const Vec2 size = plotSize(scene, cell);
        source_ += fmt::format("\\begin{{axis}}[at={{({:.1f}mm,{:.1f}mm)}}, scale only axis, width={:.1f}mm, "
                               "height={:.1f}mm, axis on top, tick align=outside, tick pos=left, clip=false,\n",
                               scene.cell[1] * cell.x, -scene.cell[0] * cell.y, size.x, size.y);
        for (std::size_t axis = 0; axis < 2; ++axis) {
            const Interval side = axis == 0 ? scene.view.x : scene.view.y;
            const bool isLog = scene.logarithmic.at(axis);
            source_ += fmt::format("  {0}mode={1}, {0}min={2}, {0}max={3}, {0}label={{{4}}},\n", axis == 0 ? 'x' : 'y',
                                   isLog ? "log" : "normal", isLog ? std::pow(10, side.lo) : side.lo,
                                   isLog ? std::pow(10, side.hi) : side.hi, toLatex(scene.axisLabels.at(axis)));
        }
        source_ += fmt::format("  title={{{}}}, title style={{yshift=-1.5ex}}{}]\n", toLatex(scene.title),
                               scene.hasAxes ? "" : ", hide axis");
    }

    void addArrowhead(const QPolygonF& line, const QPen& pen) {
        double length = 0;
        for (qsizetype i = 1; i < line.size(); ++i) {
            const QLineF segment(line[i - 1], line[i]);
            if (length += segment.length(); length > 90 && segment.length() > 1) {
                const QPointF tip = segment.pointAt(std::max(0.5, 1 - (length - 90) / segment.length()));
                source_ +=
                    fmt::format("\\draw[{}, solid, fill={}, -stealth] {} -- {};\n", styleOf(pen), colourOf(pen.color()),
                                at(tip - 2 * (line[i] - line[i - 1]) / segment.length()), at(tip));
                return;
            }
        }
    }

    void addStroke(const DeviceStroke& stroke) {
        const QPen pen = look_.pen(stroke.ink, stroke.colour, stroke.dash);
        for (const QPolygonF& line : stroke.lines) {
            source_ += fmt::format("\\draw[{}] {};\n", styleOf(pen), pathOf(line));
            if (stroke.ink == Ink::Orbit)
                addArrowhead(line, pen);
        }
    }

    void addPanel(const Scene& scene, Vec2 cell) {
        const Frame frame{scene.view, {0, 0, 1e3, 1e3}};
        const Sketch sketch(scene, frame, 0.3);
        addAxis(scene, cell);
        for (const Tint& tint : scene.tints) {
            Scene loops;
            loops.strokes.push_back({Ink::Frame, tint.loops});
            source_ += fmt::format("\\fill[even odd rule, fill={}]", colourOf(look_.tint(tint.fill)));
            const Sketch outline(loops, frame, 0.3);
            for (const QPolygonF& loop : outline.strokes.front().lines)
                source_ += " " + pathOf(loop) + " -- cycle";
            source_ += ";\n";
        }
        for (const Arrow& arrow : scene.field) {
            const Vec2 along{arrow.velocity.x / scene.view.x.width(), -arrow.velocity.y / scene.view.y.width()};
            if (const QPointF half = 16 / along.length() * QPointF(along.x, along.y);
                !arrow.isExtra && std::isfinite(half.x() + half.y()))
                source_ += fmt::format("\\draw[{}, ->] {} -- {};\n", styleOf(look_.pen(Ink::Field)),
                                       at(frame.toDevice(arrow.at) - half), at(frame.toDevice(arrow.at) + half));
        }
        std::vector<DeviceStroke> strokes = sketch.strokes;
        for (const auto& runs : sketch.tracks)
            std::ranges::copy(runs, std::back_inserter(strokes));
        std::ranges::stable_sort(strokes, {}, &DeviceStroke::ink);
        std::ranges::for_each(strokes, [this](const DeviceStroke& stroke) { addStroke(stroke); });
        addLabels(scene, frame, plotSize(scene, cell));
        source_ += "\\end{axis}\n";
    }

    void addLabels(const Scene& scene, const Frame& frame, Vec2 millimetres) {
        // The labels go where a painted figure of this size has them.
        const Vec2 points = 72.27 / 25.4 * millimetres;
        const Frame page{scene.view, {0, 0, points.x, points.y}};
        QPicture unseen;
        QPainter painter(&unseen);
        const std::vector<PlacedLabel> placed = paintMarkers(painter, scene, Sketch(scene, page, 0.3), look_);
        const auto write = [&](const RichText& text, QPointF centre, const QColor& colour) {
            source_ += fmt::format("\\node[text={}, inner sep=0pt] at {} {{{}}};\n", colourOf(colour),
                                   at(frame.toDevice(page.toData(centre))), toLatex(text));
        };
        const auto addLabel = [&](const RichText& text, Vec2 place, const QColor& colour) {
            for (const PlacedLabel& label : placed) {
                if (label.text != plainText(text) || label.anchor != page.toDevice(place))
                    continue;
                write(text, label.box.center(), colour);
                if (label.leader)
                    source_ += fmt::format("\\draw[very thin] {} -- {};\n",
                                           at(frame.toDevice(page.toData(label.leader->p1()))),
                                           at(frame.toDevice(page.toData(label.leader->p2()))));
            }
        };
        for (const Marker& marker : scene.markers) {
            if (frame.shows(marker.at))
                source_ += markOf(marker.symbol, at(frame.toDevice(marker.at)));
            addLabel(marker.label, marker.at, marker.symbol.isVirtual ? look_.faint() : look_.ink());
        }
        for (const Label& label : scene.regionLabels)
            addLabel(label.text, label.at, look_.faint());
        for (const Label& note : scene.notes)
            write(note.text, page.toDevice(note.at), look_.ink());
    }

    /// As a paragraph above the axes, so that it wraps.
    void addLegend(double height) {
        std::string text;
        for (const LegendEntry& entry : whole_.legend) {
            std::string key;
            if (const auto* const ink = std::get_if<Ink>(&entry.key))
                key = fmt::format("\\draw[{}] (0,0) -- (1.6em,0);", styleOf(look_.pen(*ink, entry.colour)));
            else if (const auto* const fill = std::get_if<Fill>(&entry.key))
                key = fmt::format("\\draw[very thin, fill={}] (0,-0.35em) rectangle (1em,0.35em);",
                                  colourOf(look_.tint(*fill)));
            else
                key = markOf(std::get<Symbol>(entry.key), "(0,0)");
            text += entry.text.empty() ? ""
                                       : fmt::format("\\mbox{{\\tikz[baseline=-0.55ex, every "
                                                     "node/.style={{anchor=center, text width=}}]{{{}}} {}}}\\quad\n",
                                                     key, toLatex(entry.text));
        }
        source_ +=
            fmt::format("\\node[anchor=south west, align=left, text width={:.1f}mm] at (-8mm,{:.1f}mm) {{{}{}}};\n",
                        options_.width - 5, height, text, toLatex(whole_.caption));
    }

    const Scene& whole_;
    const FigureOptions& options_;
    Look look_;
    std::string source_;
};

} // namespace

std::string pgfplotsOf(const Scene& scene, const FigureOptions& options) {
    return PgfWriter(scene, options).write();
}

} // namespace switchplane
