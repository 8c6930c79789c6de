#include "app/document/files.h"
#include "tests/app/support.h"

#include <QDir>

#include <csignal>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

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

TEST(Files, KillingTheProgramDuringASaveLeavesOneWholeVersion) {
    const Folder folder;
    const std::array<std::string, 2> versions{std::string(4 << 20, 'a'), std::string(3 << 20, 'b')};
    const std::string path = folder.write("work.plane", versions[0]);
    for (int delay = 1; delay < 40; delay += 3) {
        const pid_t saver = fork();
        ASSERT_GE(saver, 0);
        if (saver == 0) {
            for (std::size_t i = 1;; ++i)
                writeFile(path, versions.at(i % 2));
        }
        QTest::qSleep(delay);
        kill(saver, SIGKILL);
        waitpid(saver, nullptr, 0);
        EXPECT_EQ(std::ranges::count(versions, contentsOf(path)), 1) << delay;
    }
}

TEST(Files, AFullDiskIsNamed) {
    EXPECT_THAT([] { writeFile("/dev/full", "x"); },
                testing::ThrowsMessage<std::runtime_error>(HasSubstr("'/dev/full': No space left")));
}

/// Root may write anywhere, so it steps down first.
[[noreturn]] void saveAsAnOrdinaryUser(const std::string& path) {
    constexpr uid_t nobody = 65534;
    if (geteuid() == 0 && seteuid(nobody) != 0)
        std::_Exit(3);
    const Outcome outcome = command({"orbit", "threshold", "-o", path});
    std::cerr << outcome.err;
    std::_Exit(outcome.status);
}

TEST(Files, AReadOnlyFolderIsNamed) {
    const Folder folder;
    const QString name = QString::fromStdString(folder.path(""));
    const QFile::Permissions usual = QFile::permissions(name);
    QFile::setPermissions(name, QFile::ReadOwner | QFile::ExeOwner | QFile::ReadOther | QFile::ExeOther);
    EXPECT_EXIT(saveAsAnOrdinaryUser(folder.path("a.csv")), testing::ExitedWithCode(1), "a.csv': Permission denied");
    QFile::setPermissions(name, usual);
}

} // namespace
} // namespace switchplane
