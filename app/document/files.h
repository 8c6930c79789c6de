// Writes a file whole or not at all.
#pragma once

#include <memory>
#include <string>

class QFileDevice;

namespace switchplane {

/// Takes its contents piece by piece. A file that was there is unchanged until `commit`, even if the program is killed.
/// Pipes, devices and open descriptors such as /dev/stdout are written to as they are.
/// Every method throws `std::runtime_error` with the path and the cause.
class OutputFile {
public:
    explicit OutputFile(std::string path);
    ~OutputFile();

    void write(std::string_view contents);
    void commit();

private:
    void check(bool succeeded) const;

    std::string path_;
    std::unique_ptr<QFileDevice> file_;
};

void writeFile(const std::string& path, std::string_view contents);

/// Whether writing adds to what the path leads to, as with a pipe, rather than replacing it.
[[nodiscard]] bool isStream(const std::string& path);
/// Also through links, and for a file that does not exist yet.
[[nodiscard]] bool isSameFile(const std::string& first, const std::string& second);

/// In lower case, without the dot.
[[nodiscard]] std::string suffixOf(const std::string& path);

} // namespace switchplane
