#include "app/export/postscript.h"

#include "app/export/path_text.h"

#include <cmath>
#include <fmt/format.h>

namespace switchplane {
namespace {

constexpr PathCommands postScriptCommands{"{} m", "{} l", "{} c", "h"};

/// A press would print a grey that is given as a colour with all of its inks.
std::string colourCommand(const QColor& colour) {
    if (colour.red() == colour.green() && colour.red() == colour.blue())
        return fmt::format("{:.3f} setgray", colour.redF());
    return fmt::format("{:.3f} {:.3f} {:.3f} setrgbcolor", colour.redF(), colour.greenF(), colour.blueF());
}

std::string shapeCommands(const Drawing::Shape& shape, double pageHeight) {
    std::string text = pathText(shape.path, pageHeight, postScriptCommands) + "\n";
    if (shape.fill.isValid())
        text += fmt::format("gsave {} {} grestore\n", colourCommand(shape.fill),
                            shape.path.fillRule() == Qt::OddEvenFill ? "eofill" : "fill");
    const QPen& pen = shape.pen;
    if (pen.style() == Qt::NoPen)
        return text + "newpath\n";
    QList<qreal> dashes = pen.dashPattern();
    for (qreal& dash : dashes)
        dash *= pen.widthF();
    return text + fmt::format("{} {:.2f} setlinewidth {} setlinejoin [{:.2f}] 0 setdash stroke\n",
                              colourCommand(pen.color()), pen.widthF(), pen.joinStyle() == Qt::MiterJoin ? 0 : 1,
                              fmt::join(dashes, " "));
}

} // namespace

std::string postScriptOf(const Drawing& drawing) {
    const double width = drawing.size.width();
    const double height = drawing.size.height();
    std::string text =
        fmt::format("%!PS-Adobe-3.0 EPSF-3.0\n"
                    "%%BoundingBox: 0 0 {} {}\n"
                    "%%HiResBoundingBox: 0 0 {:.2f} {:.2f}\n"
                    "%%Creator: Switchplane " SWITCHPLANE_VERSION "\n"
                    "%%LanguageLevel: 2\n"
                    "%%EndComments\n"
                    "save 4 dict begin\n"
                    "/m /moveto load def /l /lineto load def /c /curveto load def /h /closepath load def\n",
                    std::ceil(width), std::ceil(height), width, height);
    for (const auto& item : drawing.items) {
        const auto* const lettering = std::get_if<Drawing::Lettering>(&item);
        for (const Drawing::Shape& shape :
             lettering != nullptr ? std::span(lettering->outlines) : std::span(&std::get<Drawing::Shape>(item), 1))
            text += shapeCommands(shape, height);
    }
    return text + "end restore showpage\n%%EOF\n";
}

} // namespace switchplane
