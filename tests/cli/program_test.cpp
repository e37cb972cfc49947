#include "support/near.h"
#include "support/program.h"
#include "support/scenes.h"

#include <steradian/angle.h>

#include <QTemporaryDir>

#include <fcntl.h>
#include <unistd.h>

using namespace steradian;
using namespace steradian::test;

class ProgramTest : public QObject {
    Q_OBJECT

private slots:
    void aLongCommandShowsItsProgressOnATerminal() {
        const int terminal = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK);
        QVERIFY(terminal >= 0 && grantpt(terminal) == 0 && unlockpt(terminal) == 0);
        QProcess process;
        process.setStandardErrorFile(ptsname(terminal));
        process.start(STERADIAN_PROGRAM, {"values", "-", "--monte-carlo", "1e12"});
        process.write(sceneFile(octant));
        process.closeWriteChannel();
        QByteArray shown;
        const auto readOn = [&] {
            std::array<char, 256> bytes{};
            return shown.append(bytes.data(), std::max<qsizetype>(0, read(terminal, bytes.data(), bytes.size())));
        };
        QTRY_VERIFY_WITH_TIMEOUT(readOn().contains("\rsteradian: Sampling 0%"), 30'000);
        process.kill();
        process.waitForFinished();
        close(terminal);
    }

    void printsTheCubeFaceOfTheReadme() {
        const Outcome outcome = run({"values", QFINDTESTDATA("../../resources/examples/cube-face.steradian")});
        QCOMPARE(outcome.status, 0);
        QCOMPARE(outcome.errors, "");
        VERIFY_CONTAINS(outcome.output, "2.09439510239");
    }

    void printsTheConstructionWhereRimsCross() {
        // The axes and a crossing point make an equilateral triangle with sides of 60°, whose angles are acos(1/3).
        const Outcome outcome =
            run({"values", "-", "--format", "json"}, sceneFile(pair(cone("A", 0, 0, 60), cone("B", 60, 0, 60))));
        const QJsonValue construction = outcome.shape(2)["construction"];
        const double corner = std::acos(1.0 / 3);
        VERIFY_NEAR(outcome.shape(2)["solidAngle"].toDouble(), 2 * pi - 4 * corner, 1e-14);
        VERIFY_NEAR(outcome.shape(2)["union"].toDouble(), 4 * corner, 1e-14);
        VERIFY_NEAR(construction["alpha"].toDouble(), pi / 3, 1e-15);
        VERIFY_NEAR(construction["gamma"][1].toDouble(), pi / 6, 1e-15);
        VERIFY_NEAR(construction["phi"][0].toDouble(), corner, 1e-15);
        VERIFY_NEAR(construction["beta"][0].toDouble(), (pi - corner) / 2, 1e-15);
        VERIFY_NEAR(construction["segments"][1].toDouble(), pi - 2 * corner, 1e-14);
        VERIFY_NEAR(construction["points"][0][2].toDouble(), std::sqrt(2.0 / 3), 1e-15);

        const Outcome apart =
            run({"values", "-", "--format=json"}, sceneFile(pair(cone("A", 0, 0, 10), cone("B", 60, 0, 10))));
        QCOMPARE(apart.shape(2)["case"], "apart");
        QVERIFY(apart.shape(2)["construction"].isUndefined());
    }

    void aPolygonThatCrossesItselfHasItsEvenOddValueAndAWarning() {
        const Outcome outcome = run({"values", "-", "--format", "json"}, sceneFile(bowTie));
        QCOMPARE(outcome.status, 0);
        VERIFY_NEAR(outcome.shape(0)["solidAngle"].toDouble(), bowTieValue, 1e-14);
        VERIFY_CONTAINS(outcome.shape(0)["warnings"][0].toString(), "crosses itself");
        VERIFY_CONTAINS(outcome.errors, "crosses itself");
    }

    void jsonGivesTheCodesOfWarnings() {
        const Outcome crossed = run({"values", "-", "--format", "json"}, sceneFile(bowTie));
        QCOMPARE(crossed.shape(0)["warningCodes"][0]["code"], "crosses-itself");
        QCOMPARE(QJsonDocument::fromJson(crossed.output.toUtf8())["warningCodes"], QJsonArray());

        const Outcome table = run({"values", "-", "--format", "json"}, "lon,lat\n0,0\n40,0\n0,40\ntotal,40\n");
        const QJsonDocument document = QJsonDocument::fromJson(table.output.toUtf8());
        VERIFY_CONTAINS(document["warnings"][0].toString(), "line 5");
        QCOMPARE(document["warningCodes"][0]["code"], "skipped");
        QCOMPARE(document["warningCodes"][0]["arguments"]["line"], 5);
    }

    void aRefusalEndsWithALineOfJson() {
        const Outcome outcome = run({"values", "-", "--format", "json"}, sceneFile(cone("B", 0, 0, 200)));
        QCOMPARE(outcome.status, 1);
        QCOMPARE(outcome.output, "");
        const QStringList lines = outcome.errors.split(u'\n', Qt::SkipEmptyParts);
        QCOMPARE(lines.size(), 2);
        const QJsonValue problem = QJsonDocument::fromJson(lines[1].toUtf8())["problem"];
        QCOMPARE(problem["code"], "out-of-range");
        QCOMPARE(problem["place"], "standard input: shape \"B\", halfAngle");
        QCOMPARE("steradian: " + problem["sentence"].toString(), lines[0]);
    }

    void monteCarloChecksEachShape() {
        const QByteArray scene = sceneFile(pair(cone("A", 0, 0, 60), cone("B", 180, 0, 10)));
        const QStringList call{"values", "-", "--format", "json", "--monte-carlo", "1e5", "--seed", "4"};
        const Outcome outcome = run(call, scene);
        const QJsonValue check = outcome.shape(0)["monteCarlo"];
        QCOMPARE(check["samples"], 100'000);
        VERIFY_NEAR(check["standardError"].toDouble(), 4 * pi * std::sqrt(0.25 * 0.75 / 1e5), 2e-4);
        VERIFY_NEAR(check["estimate"].toDouble(), pi, 4 * check["standardError"].toDouble());
        VERIFY_NEAR(outcome.shape(2)["monteCarlo"]["upperBound"].toDouble(), 4 * pi * 3e-5, 1e-6);
        QCOMPARE(run(call, scene).output, outcome.output);
        VERIFY_CONTAINS(run({"values", "-", "--monte-carlo", "1000"}, scene).output, "below 0.038 sr");
    }

    void sweepPrintsAColumnForEachShape() {
        const QStringList rows = run({"sweep", "-", "--vary", "I.alpha=0:180:5"},
                                     sceneFile(pair(cone("A", 0, 0, 90), cone("B", 10, 20, 90))))
                                     .output.split(u'\n');
        QCOMPARE(rows.size(), 7);
        QCOMPARE(rows[0], "I.alpha,A,B,I");
        for (int step = 0; step < 5; ++step) {
            QCOMPARE(rows[step + 1].section(u',', 0, 0).toDouble(), 45 * step);
            VERIFY_NEAR(rows[step + 1].section(u',', 3).toDouble(), 2 * pi - step * pi / 2, 1e-14); // Eq 56
        }
        const QString last =
            run({"sweep", "-", "--vary", "K.h=1:3:3"}, sceneFile(disc)).output.section(u'\n', 3, 3);
        VERIFY_NEAR(last.section(u',', 1).toDouble(), discAt(3), 1e-12);
        const Outcome bad = run({"sweep", "-", "--vary", "A.halfAngle=0:200:3"}, sceneFile(cone("A", 0, 0, 1)));
        QCOMPARE(bad.status, 1);
        QCOMPARE(bad.output, "");
        VERIFY_CONTAINS(bad.errors, "A.halfAngle = 200");
    }

    void variablesAreSetAndSwept() {
        const QByteArray scene =
            sceneFile("{'id': 'A', 'type': 'cone', 'axis': [1, 0, 0], 'halfAngle': 'asin(r/d) rad'}",
                      "'variables': {'r': 1, 'd': 2},");
        const auto capOfBall = [](double radius, double distance) {
            return 2 * pi * (1 - std::sqrt(1 - std::pow(radius / distance, 2)));
        };
        // Between the two, the radius is larger than the distance.
        const Outcome set = run({"values", "-", "--format", "json", "--set", "r=3", "--set", "d=r+2"}, scene);
        VERIFY_NEAR(set.shape(0)["solidAngle"].toDouble(), capOfBall(3, 5), 1e-14);

        const QStringList rows =
            run({"sweep", "-", "--set", "r=2", "--vary", "d=2*r:8:3"}, scene).output.split(u'\n');
        QCOMPARE(rows[0], "d,A");
        VERIFY_NEAR(rows.value(2).section(u',', 1).toDouble(), capOfBall(2, 6), 1e-14);
        VERIFY_NEAR(run({"sweep", "-", "--vary", "A.halfAngle=60:60:1"}, scene).output.section(u',', -1).toDouble(),
                    pi, 1e-14);

        VERIFY_CONTAINS(run({"values", "-", "--set", "q=1"}, scene).errors,
                        "no variable \"q\"; the scene has d, r");
        VERIFY_CONTAINS(run({"values", "-", "--set", "r=3"}, scene).errors,
                        "has no finite value (A uses r = 3, d = 2)");
        QCOMPARE(run({"values", "-", "--set", "r"}, scene).status, 2);
    }

    void aTableIsOnePolygonAndItsReadingCanBeOverruled() {
        const QByteArray table = "0 0\n0 1.5707963267948966\n1.5707963267948966 0\n";
        const Outcome outcome =
            run({"values", "-", "--format", "json", "--columns", "lat,lon", "--angle-unit", "rad"}, table);
        QCOMPARE(outcome.errors, "");
        QCOMPARE(outcome.shape(0)["id"], "P");
        VERIFY_NEAR(outcome.shape(0)["solidAngle"].toDouble(), pi / 2, 1e-15);
        VERIFY_CONTAINS(run({"values", "-"}, table).errors, "longitude, latitude in degrees");
    }

    void renderWritesEachFormatWithoutADisplay() {
        const QTemporaryDir folder;
        for (const auto& [suffix, start] :
             {std::pair("png", "\x89PNG"), std::pair("svg", "<?xml"), std::pair("pdf", "%PDF")}) {
            QFile file(folder.filePath("out.") + suffix);
            const Outcome outcome =
                run({"render", "-", "-o", file.fileName(), "--size", "400x300"}, sceneFile(octant));
            QCOMPARE(outcome.errors + outcome.output, "");
            QVERIFY(file.open(QIODevice::ReadOnly) && file.readAll().startsWith(start));
        }
        VERIFY_CONTAINS(run({"values", folder.filePath("out.png")}).output, "1.57079632679");
        const Outcome failed = run({"render", "-", "-o", folder.filePath("none/out.png")}, sceneFile(octant));
        QCOMPARE(failed.status, 1);
        VERIFY_CONTAINS(failed.errors, "none/out.png: cannot be written");
    }

    void failsWithTheRightStatus_data() {

        QTest::addColumn<QStringList>("arguments");
        QTest::addColumn<int>("status");
        QTest::addColumn<QString>("message");
        QTest::newRow("no such file") << QStringList{"values", "nowhere.steradian"} << 1
                                      << "nowhere.steradian: cannot be read";
        QTest::newRow("a folder") << QStringList{"values", "."} << 1 << "folder";
        QTest::newRow("empty input") << QStringList{"values", "-"} << 1 << "standard input";
        QTest::newRow("no display") << QStringList{} << 1 << "no usable display";
        QTest::newRow("no file") << QStringList{"values"} << 2 << "FILE";
        QTest::newRow("format") << QStringList{"values", "-", "--format", "xml"} << 2 << "xml";
        QTest::newRow("no points") << QStringList{"values", "-", "--monte-carlo", "0"} << 2 << "--monte-carlo";
        QTest::newRow("a lone seed") << QStringList{"values", "-", "--seed", "1"} << 2 << "--seed";
        QTest::newRow("no range") << QStringList{"sweep", "-", "--vary", "A.halfAngle"} << 2 << "FROM:TO:COUNT";
        QTest::newRow("another's option") << QStringList{"sweep", "-", "--size", "1x1"} << 2 << "--size";
        QTest::newRow("no picture") << QStringList{"render", "-", "-o", "a.jpg"} << 2 << ".svg";
        QTest::newRow("too large") << QStringList{"render", "-", "-o", "a.png", "--size", "16385x9"} << 2
                                   << "16,384";
        QTest::newRow("column") << QStringList{"values", "-", "--columns", "lon,latt"} << 2 << "latt";
        QTest::newRow("option") << QStringList{"--fast"} << 2 << "fast";
        QTest::newRow("command") << QStringList{"valeus", "a"} << 2 << "valeus";
    }

    void failsWithTheRightStatus() {
        QFETCH(const QStringList, arguments);
        QFETCH(const QString, message);
        const Outcome outcome = run(arguments);
        QTEST(outcome.status, "status");
        QCOMPARE(outcome.output, "");
        VERIFY_CONTAINS(outcome.errors, message);
    }

    void aFullDiskIsAFailure() {
        const Outcome outcome = run({"values", "-"}, sceneFile(octant), "/dev/full");
        QCOMPARE(outcome.status, 1);
        VERIFY_CONTAINS(outcome.errors, "cannot be written");
    }

    void helpAndVersionNeedNoDisplay() {
        VERIFY_CONTAINS(run({"--help"}).output, "steradian values FILE");
        VERIFY_CONTAINS(run({"--version"}).output, "steradian 0.");
    }
};

QTEST_GUILESS_MAIN(ProgramTest)
#include "program_test.moc"
