#include "app/document/files.h"

#include "core/expr/words.h"

#include <QFileInfo>
#include <QSaveFile>

#include <filesystem>
#include <stdexcept>
#include <sys/stat.h>

namespace switchplane {
namespace {

/// Such as /dev/fd/1 and /proc/7/fd/1. Opening one anew would empty the file behind it.
bool namesDescriptor(const std::filesystem::path& path) {
    const std::string folder = path.parent_path().string();
    return folder == "/dev/fd" || (folder.starts_with("/proc/") && folder.ends_with("/fd"));
}

/// Follows links, also those that lead to nothing yet, but stops at a descriptor.
std::filesystem::path targetOf(const std::string& name) {
    constexpr int mostLinks = 40;
    std::error_code error;
    std::filesystem::path path = std::filesystem::absolute(name, error);
    for (int link = 0; link < mostLinks; ++link) {
        path = std::filesystem::weakly_canonical(path.parent_path(), error) / path.filename();
        if (namesDescriptor(path) || !std::filesystem::is_symlink(path, error))
            break;
        path = path.parent_path() / std::filesystem::read_symlink(path, error);
    }
    return path;
}

/// The number of this program's own descriptor that the path names, or −1.
int ownDescriptorOf(const std::string& name) {
    const std::filesystem::path path = targetOf(name);
    bool isNumber = false;
    const int number = QString::fromStdString(path.filename().string()).toInt(&isNumber);
    return isNumber && path.parent_path() == targetOf("/dev/fd/0").parent_path() ? number : -1;
}

} // namespace

OutputFile::OutputFile(std::string path) : path_(std::move(path)) {
    const QString name = QFile::decodeName(path_.c_str());
    if (!isStream(path_)) {
        file_ = std::make_unique<QSaveFile>(name);
        check(file_->open(QIODevice::WriteOnly));
        return;
    }
    auto stream = std::make_unique<QFile>(name);
    const int descriptor = ownDescriptorOf(path_);
    // Another program's descriptor may lead to a plain file.
    const QIODevice::OpenMode mode = QFileInfo(name).isFile() ? QIODevice::Append : QIODevice::WriteOnly;
    const bool opened = descriptor >= 0 ? stream->open(descriptor, QIODevice::WriteOnly) : stream->open(mode);
    file_ = std::move(stream);
    check(opened);
}

OutputFile::~OutputFile() = default;

void OutputFile::check(bool succeeded) const {
    if (!succeeded)
        throw std::runtime_error(worded("cannot write '{}': {}", path_, file_->errorString().toStdString()));
}

void OutputFile::write(std::string_view contents) {
    const auto size = static_cast<qint64>(contents.size());
    check(file_->write(contents.data(), size) == size && file_->flush());
}

void OutputFile::commit() {
    if (auto* const saved = qobject_cast<QSaveFile*>(file_.get()))
        check(saved->commit());
}

void writeFile(const std::string& path, std::string_view contents) {
    OutputFile file(path);
    file.write(contents);
    file.commit();
}

bool isStream(const std::string& path) {
    std::error_code error;
    return namesDescriptor(targetOf(path)) || std::filesystem::is_other(path, error);
}

bool isSameFile(const std::string& first, const std::string& second) {
    // std::filesystem::equivalent refuses to compare pipes.
    struct stat a {};
    struct stat b {};
    if (stat(first.c_str(), &a) == 0 && stat(second.c_str(), &b) == 0)
        return a.st_dev == b.st_dev && a.st_ino == b.st_ino;
    return targetOf(first) == targetOf(second);
}

std::string suffixOf(const std::string& path) {
    return QFileInfo(QString::fromStdString(path)).suffix().toLower().toStdString();
}

} // namespace switchplane
