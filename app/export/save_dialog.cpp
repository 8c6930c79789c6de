#include "app/export/save_dialog.h"

#include <QFileDialog>
#include <QRegularExpression>

namespace switchplane {

QString askForPath(QWidget* parent, const Document& document, const QString& kind, const QString& suffix,
                   const QString& nameEnding) {
    return askForPathAmong(parent, document, Document::tr("Save %1").arg(kind), {{kind, suffix}}, nameEnding);
}

QString askForPathAmong(QWidget* parent, const Document& document, const QString& title,
                        const std::vector<FileKind>& kinds, const QString& nameEnding) {
    static const QRegularExpression separators("\\W+", QRegularExpression::UseUnicodePropertiesOption);
    const std::string& preset = document.settings().preset;
    const auto& origin = document.workspace().origin;
    const QFileInfo file(origin ? QString::fromStdString(origin->path) : "");
    const QString name =
        file.exists() ? file.completeBaseName()
                      : QString::fromStdString(preset.empty() ? document.model().title : preset).left(60).toLower();
    QStringList filters;
    for (const FileKind& kind : kinds)
        filters << QString("%1 (*.%2)").arg(kind.name, kind.suffix);
    QFileDialog dialog(parent, title, file.exists() ? file.path() : "", filters.join(";;"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(kinds.front().suffix);
    dialog.selectFile(name.split(separators, Qt::SkipEmptyParts).join('-') + nameEnding + "." + kinds.front().suffix);
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog, [&](const QString& filter) {
        if (const qsizetype index = filters.indexOf(filter); index >= 0)
            dialog.setDefaultSuffix(kinds[static_cast<std::size_t>(index)].suffix);
    });
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().front() : QString();
}

} // namespace switchplane
