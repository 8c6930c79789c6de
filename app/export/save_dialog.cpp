#include "app/export/save_dialog.h"

#include <QFileDialog>
#include <QRegularExpression>

namespace switchplane {

QString askForPath(QWidget* parent, const Document& document, const QString& kind, const QString& suffix,
                   const QString& nameEnding) {
    static const QRegularExpression separators("\\W+", QRegularExpression::UseUnicodePropertiesOption);
    const std::string& preset = document.settings().preset;
    const auto& origin = document.workspace().origin;
    const QFileInfo file(origin ? QString::fromStdString(origin->path) : "");
    const QString name =
        file.exists() ? file.completeBaseName()
                      : QString::fromStdString(preset.empty() ? document.model().title : preset).left(60).toLower();
    QFileDialog dialog(parent, Document::tr("Save %1").arg(kind), file.exists() ? file.path() : "",
                       QString("%1 (*.%2)").arg(kind, suffix));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(suffix);
    dialog.selectFile(name.split(separators, Qt::SkipEmptyParts).join('-') + nameEnding + "." + suffix);
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().front() : QString();
}

} // namespace switchplane
