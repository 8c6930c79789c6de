#include "app/document/files.h"
#include "tests/app/support.h"

#include <QDir>

#include <csignal>
#include <sys/resource.h>

namespace switchplane {
namespace {

TEST(Files, AWriteThatRunsOutOfRoomLeavesTheOldFileWhole) {
    const Folder folder;
    const std::string path = folder.write("figure.pdf", "old");
    rlimit usual{};
    getrlimit(RLIMIT_FSIZE, &usual);
    const rlimit small{100, usual.rlim_max};
    const auto handler = std::signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &small);
    bool refused = false;
    try {
        writeFile(path, std::string(1000, 'x'));
    } catch (const std::runtime_error&) {
        refused = true;
    }
    setrlimit(RLIMIT_FSIZE, &usual);
    std::signal(SIGXFSZ, handler);
    EXPECT_TRUE(refused);
    EXPECT_EQ(contentsOf(path), "old");
    EXPECT_EQ(QDir(QString::fromStdString(folder.path(""))).entryList(QDir::Files).size(), 1);
}

} // namespace
} // namespace switchplane
