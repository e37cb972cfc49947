#include "support/scenes.h"

#include <QDir>
#include <QProcess>
#include <QTemporaryDir>
#include <QTest>

class PackageTest : public QObject {
    Q_OBJECT

    /// Its output, or else what went wrong.
    QString run(const QString& program, const QStringList& arguments) {
        QProcess process;
        process.setWorkingDirectory(m_folder.path());
        process.setProcessChannelMode(QProcess::MergedChannels);
        process.start(program, arguments);
        const bool succeeded = process.waitForFinished(-1) && process.exitCode() == 0;
        const QString output = process.readAll();
        QTest::qVerify(succeeded, qPrintable(program), qPrintable(output), __FILE__, __LINE__);
        return output.trimmed();
    }

    /// The module must be the one under that prefix, and work there.
    void verifyModuleUnder(const QString& prefix) {
        const QString packages = m_folder.filePath(prefix + "/lib/python3/dist-packages");
        QVERIFY(QFile::exists(packages + "/steradian/py.typed"));
        QVERIFY(QFile::exists(packages + "/steradian/_steradian.pyi"));
        const QString script = "import steradian, sys; face = steradian.load(sys.argv[1]).values()['P']; "
                               "print(steradian.__file__, f'{face.solid_angle:.12f}')";
        QCOMPARE(run("env", {"PYTHONPATH=" + packages, "/usr/bin/python3", "-c", script,
                             QFINDTESTDATA("../../resources/examples/cube-face.steradian")}),
                 packages + "/steradian/__init__.py 2.094395102393");
    }

    QTemporaryDir m_folder;

private slots:
    void theDebianPackageIsWholeAndWorksAwayFromTheCheckout() {
        run("cpack", {"--config", STERADIAN_BUILD_FOLDER "/CPackConfig.cmake"});
        const QString package = QDir(m_folder.path()).entryList({"steradian_*.deb"}).value(0);
        const QString depends = run("dpkg-deb", {"--field", package, "Depends"});
        for (const char* needed : {"libqt6widgets6", "libqt63drender6", "libmuparser", "qt6-qpa-plugins",
                                   "libqt6svg6", "python3 (>= 3.", "python3 (<< 3.", "python3-numpy"}) {
            VERIFY_CONTAINS(depends, needed);
        }
        run("dpkg-deb", {"--extract", package, "root"});
        for (const char* file :
             {"applications/steradian.desktop", "mime/packages/steradian.xml", "man/man1/steradian.1.gz",
              "icons/hicolor/scalable/apps/steradian.svg", "doc/steradian/using.md"}) {
            QVERIFY2(QFile::exists(m_folder.filePath("root/usr/share/") + file), file);
        }
        verifyModuleUnder("root/usr");
        const QString copyright = run("cat", {"root/usr/share/doc/steradian/copyright"});
        for (const char* fact : {"No licence has been chosen", "Qt Charts", "libimagequant", "pybind11"}) {
            VERIFY_CONTAINS(copyright, fact);
        }
        const QString program = m_folder.filePath("root/usr/bin/steradian");
        QCOMPARE(
            run(program, {"render", "root/usr/share/steradian/examples/cube-face.steradian", "-o", "face.svg"}),
            "");
        VERIFY_CONTAINS(run(program, {"values", "face.svg"}), "2.09439510239");
        const QDir examples(m_folder.filePath("root/usr/share/steradian/examples"));
        QCOMPARE(examples.entryList(QDir::Files),
                 QDir(QFINDTESTDATA("../../resources/examples")).entryList(QDir::Files));
        for (const QFileInfo& example : examples.entryInfoList(QDir::Files)) {
            const QString said =
                run(program, {"render", example.filePath(), "-o", "example.png", "--size", "320x200"});
            if (example.baseName() == "room") { // Its observer lies on a table in it, which is rightly said.
                QCOMPARE(said.split(u'\n').size(), 2);
                VERIFY_CONTAINS(said, "The observer is inside it");
                VERIFY_CONTAINS(said, "The observer is on it");
            } else if (example.baseName() == "room-matrix") {
                QCOMPARE(said.split(u'\n').size(), 1);
                VERIFY_CONTAINS(said, "The observer is inside it");
            } else {
                QCOMPARE(said, "");
            }
        }
    }

    void thePythonModuleIsInstalledUnderThePrefix() {
        run("cmake", {"--install", STERADIAN_BUILD_FOLDER, "--prefix", "local", "--component", "python"});
        verifyModuleUnder("local");
    }

    void theLibraryBuildsWithoutQtAndAnOutsideProjectFindsIt() {
        const QString prefix = m_folder.filePath("prefix");
        run("cmake",
            {"-S", QFINDTESTDATA("../../core"), "-B", "core", "-GNinja", "-DCMAKE_DISABLE_FIND_PACKAGE_Qt6=ON",
             "-DCMAKE_BUILD_TYPE=None", "-DCMAKE_INSTALL_PREFIX=" + prefix});
        run("cmake", {"--build", "core", "--target", "install"});
        run("cmake", {"-S", QFINDTESTDATA("outside"), "-B", "outside", "-GNinja",
                      "-DCMAKE_DISABLE_FIND_PACKAGE_Boost=ON", "-DCMAKE_PREFIX_PATH=" + prefix});
        run("cmake", {"--build", "outside"});
        const QDir headers(prefix + "/include/steradian");
        const QString whole = run("cat", {headers.filePath("steradian.h")});
        for (const QString& header : headers.entryList(QDir::Files)) {
            QVERIFY2(header == "steradian.h" || whole.contains(u'/' + header), qPrintable(header));
        }
        QCOMPARE(run(m_folder.filePath("outside/cube_face"), {}), "2.0943951023932");
    }
};

QTEST_GUILESS_MAIN(PackageTest)
#include "package_test.moc"
