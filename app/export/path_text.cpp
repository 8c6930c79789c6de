#include "app/export/path_text.h"

#include <fmt/core.h>

namespace switchplane {

std::string pathText(const QPainterPath& path, double pageHeight, const PathCommands& commands) {
    constexpr std::size_t lineLength = 100;
    const auto pointAt = [&](int i) {
        return fmt::format("{:.2f} {:.2f}", path.elementAt(i).x, pageHeight - path.elementAt(i).y);
    };
    std::string text;
    std::size_t lineStart = 0;
    const auto add = [&](std::string_view command, const std::string& coordinates) {
        text += fmt::format(fmt::runtime(command), coordinates);
        const bool isFull = text.size() - lineStart > lineLength;
        text += isFull ? '\n' : ' ';
        lineStart = isFull ? text.size() : lineStart;
    };
    QPointF start;
    for (int i = 0; i < path.elementCount(); ++i) {
        const QPainterPath::Element element = path.elementAt(i);
        if (element.isMoveTo()) {
            start = element;
            add(commands.move, pointAt(i));
            continue;
        }
        if (element.isCurveTo()) {
            add(commands.curve, fmt::format("{} {} {}", pointAt(i), pointAt(i + 1), pointAt(i + 2)));
            i += 2;
        } else {
            add(commands.line, pointAt(i));
        }
        // Qt marks a closed path only by its return to the start.
        const bool isLast = i + 1 == path.elementCount() || path.elementAt(i + 1).isMoveTo();
        if (isLast && QPointF(path.elementAt(i)) == start)
            add(commands.close, "");
    }
    return text;
}

} // namespace switchplane
