#include "app/document/files.h"

#include "core/expr/words.h"

#include <QFileInfo>
#include <QSaveFile>

#include <stdexcept>

namespace switchplane {

void writeFile(const std::string& path, std::string_view contents) {
    const QString name = QFile::decodeName(path.c_str());
    const auto write = [&](QFileDevice& file) {
        const auto size = static_cast<qint64>(contents.size());
        return file.open(QIODevice::WriteOnly) && file.write(contents.data(), size) == size && file.flush();
    };
    const auto fail = [&](const QFileDevice& file) {
        throw std::runtime_error(worded("cannot write '{}': {}", path, file.errorString().toStdString()));
    };
    // A pipe or a device must be written to, not replaced.
    if (const QFileInfo target(name); target.exists() && !target.isFile() && !target.isDir()) {
        if (QFile device(name); !write(device))
            fail(device);
    } else if (QSaveFile file(name); !write(file) || !file.commit()) {
        fail(file);
    }
}

std::string suffixOf(const std::string& path) {
    return QFileInfo(QString::fromStdString(path)).suffix().toLower().toStdString();
}

} // namespace switchplane
