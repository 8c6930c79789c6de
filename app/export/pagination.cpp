#include "app/export/pagination.h"

#include "app/export/figure.h"
#include "app/paint/typeset.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>

namespace switchplane {
namespace {

/// Of this block and those that must stay with it.
double heightOfGroup(std::span<const PageBlock> blocks) {
    double height = 0;
    for (const PageBlock& block : blocks) {
        height += block.height;
        if (!block.staysWithNext)
            break;
    }
    return height;
}

void paintPageNumber(QPainter& painter, int number) {
    constexpr double size = 10.0 * unitsPerInch / 72;
    const QPointF centre(textAreaOfPage().center().x(), textAreaOfPage().bottom() + 3 * size);
    Typeset(prose(std::to_string(number)), size, {"serif"}).drawCentred(painter, centre, Qt::black);
}

} // namespace

QRectF textAreaOfPage() {
    // An inch all round.
    return QRectF(QPageSize(QPageSize::A4).rectPixels(unitsPerInch))
        .adjusted(unitsPerInch, unitsPerInch, -unitsPerInch, -unitsPerInch);
}

std::string paginatedPdf(const std::vector<PageBlock>& blocks, const QString& title) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setCreator("Switchplane " SWITCHPLANE_VERSION);
    writer.setTitle(title);
    writer.setResolution(unitsPerInch);
    writer.setPageSize(QPageSize(QPageSize::A4));
    writer.setPageMargins({});
    QPainter painter(&writer);
    const QRectF area = textAreaOfPage();
    int page = 1;
    double used = 0;
    for (std::size_t i = 0; i < blocks.size(); ++i) {
        const double together = heightOfGroup(std::span(blocks).subspan(i));
        const double needed = together <= area.height() ? together : blocks[i].height;
        if (used > 0 && blocks[i].paint && used + needed > area.height()) {
            paintPageNumber(painter, page++);
            writer.newPage();
            used = 0;
        }
        const PageBlock& block = used == 0 && blocks[i].atTopOfPage ? *blocks[i].atTopOfPage : blocks[i];
        if (block.paint) {
            const double scale = std::min(1.0, area.height() / block.height);
            painter.save();
            painter.translate(area.left(), area.top() + used);
            painter.scale(scale, scale);
            block.paint(painter);
            painter.restore();
        }
        used += block.paint || used > 0 ? block.height : 0;
    }
    paintPageNumber(painter, page);
    painter.end();
    return buffer.data().toStdString();
}

} // namespace switchplane
