// Fills numbered A4 pages with blocks, from the top down. Lengths are in the units of a figure.
#pragma once

#include <QRectF>
#include <QString>

#include <functional>
#include <memory>

class QPainter;

namespace switchplane {

/// No page ends within it.
struct PageBlock {
    double height = 0;
    /// With the origin at its top left corner. Null for a space, which is dropped at the top of a page.
    std::function<void(QPainter&)> paint{};
    bool staysWithNext = false;
    /// What stands in for it there, such as a row with the head of its table.
    std::shared_ptr<const PageBlock> atTopOfPage{};
};

[[nodiscard]] QRectF textAreaOfPage();

/// The bytes of the file. A block that is higher than a page is shrunk.
[[nodiscard]] std::string paginatedPdf(const std::vector<PageBlock>& blocks, const QString& title);

} // namespace switchplane
