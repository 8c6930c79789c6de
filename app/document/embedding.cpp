#include "app/document/embedding.h"

#include "app/document/files.h"
#include "core/expr/error.h"
#include "core/expr/words.h"

#include <QFile>
#include <QImageReader>
#include <QXmlStreamReader>

namespace switchplane {
namespace {

constexpr const char* svgNamespace = "urn:switchplane:workspace";

QByteArray workspaceInSvg(QIODevice& file) {
    for (QXmlStreamReader svg(&file); !svg.atEnd(); svg.readNext()) {
        if (svg.isStartElement() && svg.namespaceUri() == QLatin1String(svgNamespace))
            return QByteArray::fromBase64(svg.readElementText().toLatin1());
    }
    return {};
}

} // namespace

bool canCarryWorkspace(const std::string& suffix) {
    return suffix == "svg" || suffix == "png";
}

std::string svgWithWorkspace(std::string svg, const std::string& workspace) {
    if (workspace.empty())
        return svg;
    const std::string element = "<metadata><workspace xmlns=\"" + std::string(svgNamespace) + "\">" +
                                QByteArray::fromStdString(workspace).toBase64().toStdString() +
                                "</workspace></metadata>\n";
    return svg.insert(svg.rfind("</svg>"), element);
}

std::string workspaceIn(const std::string& path) {
    QFile file(QString::fromStdString(path));
    if (!file.open(QIODevice::ReadOnly))
        throw InputError(worded("cannot read '{}': {}", path, file.errorString().toStdString()));
    const QByteArray text = suffixOf(path) == "svg"
                                ? workspaceInSvg(file)
                                : QByteArray::fromBase64(QImageReader(&file, "png").text(workspaceKey).toLatin1());
    if (text.isEmpty())
        throw InputError(worded(
            "'{}' carries no workspace: Switchplane did not export it, or another program has saved it since", path));
    return text.toStdString();
}

} // namespace switchplane
