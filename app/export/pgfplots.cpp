#include "app/export/pgfplots.h"

#include "app/export/path_text.h"
#include "app/export/tex_capacity.h"
#include "app/paint/latex_text.h"

#include <QRegularExpression>
#include <fmt/format.h>

namespace switchplane {
namespace {

/// PGF's quick commands skip TikZ's parser, which would take minutes over a long orbit. A text is set in 10 pt, which
/// every font has, and scaled: to its size, or less if it would be wider than the room that the preview gave it.
constexpr std::string_view texMacros = R"(\def\spM#1 #2 {\pgfpathqmoveto{#1bp}{#2bp}}
\def\spL#1 #2 {\pgfpathqlineto{#1bp}{#2bp}}
\def\spC#1 #2 #3 #4 #5 #6 {\pgfpathqcurveto{#1bp}{#2bp}{#3bp}{#4bp}{#5bp}{#6bp}}
\def\spText[#1]#2#3#4{% node options, size, room, text
  \setbox0\hbox{\pgfinterruptpicture\spFont#4\endpgfinterruptpicture}\edef\spWidth{\the\wd0}%
  \pgfmathsetmacro\spScale{min(#2/10, #3/max(\spWidth, 1))}%
  \node[inner sep=0pt, outer sep=0pt, #1, scale=\spScale] {\spFont#4};}
)";
constexpr PathCommands pgfCommands{"\\spM {}", "\\spL {}", "\\spC {}", "\\pgfpathclose"};

/// pgfplots computes with about five digits, and overflows on numbers far from 1.
bool suitsPgfplots(Interval side, bool isLogarithmic) {
    constexpr double narrowestShare = 1e-3;
    constexpr Interval widths{1e-12, 1e12};
    constexpr double mostDecades = 100;
    return isLogarithmic ? side.width() > narrowestShare * (1 + side.magnitude()) && side.magnitude() < mostDecades
                         : side.width() > narrowestShare * side.magnitude() && widths.contains(side.width());
}

class PgfWriter {
public:
    explicit PgfWriter(QSizeF size) : size_(size) {}

    void operator()(const Drawing::Shape& shape) {
        std::vector<std::string> options;
        if (shape.fill.isValid())
            options.push_back("fill=" + nameOf(shape.fill));
        if (shape.fill.isValid() && shape.path.fillRule() == Qt::OddEvenFill)
            options.emplace_back("even odd rule");
        if (shape.pen.style() != Qt::NoPen)
            options.push_back(styleOf(shape.pen));
        body_ += fmt::format("\\path[{}] \\pgfextra{{\n{}}};\n", fmt::join(options, ", "),
                             pathText(shape.path, size_.height(), pgfCommands));
    }

    /// What the paper's preamble cannot set is drawn as outlines.
    void operator()(const Drawing::Lettering& lettering) {
        const auto [source, needs] = toLatex(lettering.text);
        if (needs == LatexText::Needs::Chinese)
            body_ += "\\ifdefined\\ctexset\n";
        if (needs != LatexText::Needs::OtherCharacters)
            addText(lettering, source);
        if (needs == LatexText::Needs::Chinese)
            body_ += "\\else\n";
        if (needs != LatexText::Needs::Nothing)
            std::ranges::for_each(lettering.outlines, std::ref(*this));
        if (needs == LatexText::Needs::Chinese)
            body_ += "\\fi\n";
    }

    void addAxis(const Plot& plot, double scale) {
        const auto& [view, area] = plot.sketch().frame;
        const std::array<bool, 2>& logarithmic = plot.scene().logarithmic;
        if (!plot.scene().hasAxes || !suitsPgfplots(view.x, logarithmic[0]) || !suitsPgfplots(view.y, logarithmic[1]))
            return;
        body_ += fmt::format(
            "\\begin{{axis}}[at={{{}}}, width={:.2f}bp, height={:.2f}bp, scale only axis, hide axis, overlay",
            at(scale * area.bottomLeft()), scale * area.width(), scale * area.height());
        for (std::size_t axis = 0; axis < 2; ++axis) {
            const Interval side = axis == 0 ? view.x : view.y;
            const auto valueAt = [&](double place) { return logarithmic.at(axis) ? std::pow(10, place) : place; };
            body_ += fmt::format(",\n  {0}mode={1}, {0}min={2}, {0}max={3}", axis == 0 ? 'x' : 'y',
                                 logarithmic.at(axis) ? "log" : "normal", valueAt(side.lo), valueAt(side.hi));
        }
        body_ += "]\n% Your own \\addplot goes here, in the units of the axes.\n\\end{axis}\n";
    }

    [[nodiscard]] std::string picture(const Typeface& typeface) const {
        std::string source = "% Made with Switchplane. Needs "
                             "\\usepackage{pgfplots}.\n\\begin{tikzpicture}\n\\pgfplotsset{compat=1.16}\n";
        static const QRegularExpression sansSerif("^$|sans|arial|helvetica|calibri|hei",
                                                  QRegularExpression::CaseInsensitiveOption);
        source += fmt::format("\\def\\spFont{{\\normalfont\\fontsize{{10}}{{10}}\\{}family}}\n",
                              typeface.family.contains(sansSerif) ? "sf" : "rm");
        source += texMacros;
        for (const auto& [colour, name] : colours_)
            source += fmt::format("\\definecolor{{{}}}{{RGB}}{{{},{},{}}}\n", name, qRed(colour), qGreen(colour),
                                  qBlue(colour));
        source += fmt::format("\\useasboundingbox (0,0) rectangle {};\n", at({size_.width(), 0}));
        return source + body_ + "\\end{tikzpicture}%\n";
    }

private:
    [[nodiscard]] std::string at(QPointF place) const {
        return fmt::format("({:.2f}bp,{:.2f}bp)", place.x(), size_.height() - place.y());
    }

    std::string nameOf(const QColor& colour) {
        return colours_.try_emplace(colour.rgb(), fmt::format("sp{}", colours_.size() + 1)).first->second;
    }

    std::string styleOf(const QPen& pen) {
        std::string style = fmt::format("draw={}, line width={:.2f}bp", nameOf(pen.color()), pen.widthF());
        style += pen.joinStyle() == Qt::MiterJoin ? "" : ", line join=round";
        const QList<qreal> dashes = pen.dashPattern();
        for (qsizetype i = 0; i < dashes.size(); ++i)
            style += fmt::format("{}{} {:.2f}bp", i == 0 ? ", dash pattern=" : " ", i % 2 == 0 ? "on" : "off",
                                 dashes[i] * pen.widthF());
        return style;
    }

    void addText(const Drawing::Lettering& lettering, const std::string& source) {
        // The gaps around a text can take this much more, which spares most texts a size of their own.
        const double room = 1.04 * lettering.width + 0.2 * lettering.size;
        const char* const side = lettering.fixed == Qt::AlignLeft    ? " west"
                                 : lettering.fixed == Qt::AlignRight ? " east"
                                                                     : "";
        const std::string turn = lettering.angle == 0 ? "" : fmt::format(", rotate={:.1f}", lettering.angle);
        body_ += fmt::format("\\spText[at={{{}}}, anchor=base{}, text={}{}]{{{:.2f}}}{{{:.2f}}}{{{}}}\n",
                             at(lettering.anchor), side, nameOf(lettering.outlines.front().fill), turn, lettering.size,
                             room, source);
    }

    QSizeF size_;
    std::map<QRgb, std::string> colours_;
    std::string body_;
};

} // namespace

std::string pgfplotsOf(const Page& page, const Drawing& drawing) {
    PgfWriter writer(drawing.size);
    for (const Drawing fitted = withinTexCapacity(drawing); const auto& item : fitted.items)
        std::visit(writer, item);
    for (const Plot& plot : page.plots())
        writer.addAxis(plot, drawing.size.width() / page.size().width());
    return writer.picture(page.look().typeface());
}

} // namespace switchplane
