#include "io/safe_write.h"
#include "support/scenes.h"
#include "text/files.h"
#include "text/progress.h"

#include <QDir>
#include <QTemporaryDir>
#include <QTest>

#include <csignal>
#include <filesystem>
#include <fstream>
#include <future>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

using namespace steradian::app;
using namespace steradian::test;

namespace {

struct stat statusOf(const QString& path) {
    struct stat status{};
    stat(QFile::encodeName(path), &status);
    return status;
}

} // namespace

class SafeWriteTest : public QObject {
    Q_OBJECT

    [[nodiscard]] QString path(const char* name) const { return m_folder->filePath(name); }
    void link() const { std::filesystem::create_hard_link(path("a").toStdString(), path("b").toStdString()); }

    std::optional<QTemporaryDir> m_folder;

private slots:
    void init() {
        m_folder.emplace();
        writeSafely(path("a"), "the old text");
    }

    void hardLinksStayOneFile() {
        link();
        for (const QByteArray text : {"a text that is longer", "short"}) {
            writeSafely(path("a"), text);
            QCOMPARE(readBytes(path("b")), text);
        }
        QCOMPARE(QDir(m_folder->path()).entryList(QDir::Files), QStringList({"a", "b"}));
    }

    void aSymbolicLinkStaysALink() {
        QVERIFY(QFile::link(path("a"), path("b")));
        writeSafely(path("b"), "new");
        QCOMPARE(readBytes(path("a")), "new");
    }

    void theOwnerGroupAndModeAreKept() {
        // Only root can give a file away. Anyone else tries another of their groups, if they have one.
        std::array<gid_t, 256> groups{getegid()};
        const int count = getgroups(groups.size(), groups.data());
        const uid_t owner = geteuid() == 0 ? 4321 : geteuid();
        const gid_t group = geteuid() == 0 ? 4322 : groups.at(static_cast<std::size_t>(std::max(0, count - 1)));
        QVERIFY(chown(QFile::encodeName(path("a")), owner, group) == 0 &&
                chmod(QFile::encodeName(path("a")), 0664) == 0);

        writeSafely(path("a"), "new");
        const struct stat status = statusOf(path("a"));
        QCOMPARE(std::tuple(status.st_uid, status.st_gid, status.st_mode & 0777U), std::tuple(owner, group, 0664U));

        if (geteuid() == 0) { // A colleague, who may write the file and cannot give a new one away.
            QVERIFY(chmod(QFile::encodeName(m_folder->path()), 0777) == 0 &&
                    chmod(QFile::encodeName(path("a")), 0666) == 0);
            QVERIFY(seteuid(4323) == 0);
            writeSafely(path("a"), "newer");
            QVERIFY(seteuid(0) == 0);
            QCOMPARE(readBytes(path("a")), "newer");
            QCOMPARE(statusOf(path("a")).st_uid, owner);
        }
    }

    void aFullDiskLeavesALinkedFileWhole() {
        link();
        rlimit usual{};
        getrlimit(RLIMIT_FSIZE, &usual);
        const rlimit tight{100, usual.rlim_max};
        std::ignore = std::signal(SIGXFSZ, SIG_IGN);
        setrlimit(RLIMIT_FSIZE, &tight);
        const QString message = problemOf([&] { writeSafely(path("a"), QByteArray(200, 'x')); });
        setrlimit(RLIMIT_FSIZE, &usual);
        VERIFY_CONTAINS(message, "cannot be written");
        QCOMPARE(readBytes(path("b")), "the old text");
    }

    void aNamedPipeIsWrittenInto() {
        QVERIFY(mkfifo(QFile::encodeName(path("pipe")), 0600) == 0);
        const QByteArray text(1'000'000, 'x'); // More than a pipe holds.
        const auto readAtMost = [this](std::size_t most) {
            std::string bytes(most, 0);
            std::ifstream pipe(path("pipe").toStdString());
            return pipe.read(bytes.data(), std::ssize(bytes)).gcount();
        };
        auto received = std::async(std::launch::async, readAtMost, 2'000'000);
        writeSafely(path("pipe"), text);
        QCOMPARE(received.get(), text.size());
        QVERIFY(S_ISFIFO(statusOf(path("pipe")).st_mode));

        auto start = std::async(std::launch::async, readAtMost, 10);
        VERIFY_CONTAINS(problemOf([&] { writeSafely(path("pipe"), text); }), "cannot be written: Broken pipe");
        QCOMPARE(start.get(), 10);
    }

    void theWaitForAPipesReaderCanBeStopped() {
        QVERIFY(mkfifo(QFile::encodeName(path("pipe")), 0600) == 0);
        Job job;
        job.stop();
        const Job::Scope scope(job);
        QVERIFY_THROWS_EXCEPTION(steradian::Stopped, writeSafely(path("pipe"), "text"));
    }

    void aFailedWriteSaysWhy() {
        VERIFY_CONTAINS(problemOf([&] { writeSafely(path("missing/a"), "x"); }),
                        path("missing/a") + ": cannot be written");
    }
};

QTEST_GUILESS_MAIN(SafeWriteTest)
#include "safe_write_test.moc"
