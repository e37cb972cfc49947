#include "support/near.h"
#include "support/scenes.h"

#include <steradian/angle.h>

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>

using namespace steradian;
using namespace steradian::test;

namespace {

struct Outcome {
    int status;
    QString output;
    QString errors;

    [[nodiscard]] QJsonValue shape(int index) const {
        return QJsonDocument::fromJson(output.toUtf8())["shapes"][index];
    }
};

/// Runs the real program with no display, in a locale with decimal commas.
Outcome run(const QStringList& arguments, const QByteArray& input = {}, const QString& outputFile = {}) {
    QProcessEnvironment environment;
    environment.insert("LC_ALL", "de_DE.UTF-8");
    QProcess process;
    process.setProcessEnvironment(environment);
    process.setStandardOutputFile(outputFile);
    process.start(STERADIAN_PROGRAM, arguments);
    process.write(input);
    process.closeWriteChannel();
    const bool exited = process.waitForFinished() && process.exitStatus() == QProcess::NormalExit;
    return {exited ? process.exitCode() : -1, process.readAllStandardOutput(), process.readAllStandardError()};
}

} // namespace

class ProgramTest : public QObject {
    Q_OBJECT

private slots:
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

    void aPolygonThatCrossesItselfHasAWarningAndNoNumber() {
        const Outcome outcome = run({"values", "-", "--format", "json"}, sceneFile(bowTie));
        QCOMPARE(outcome.status, 0);
        QVERIFY(outcome.shape(0)["solidAngle"].isNull());
        VERIFY_CONTAINS(outcome.shape(0)["warnings"][0].toString(), "crosses itself");
        VERIFY_CONTAINS(outcome.errors, "crosses itself");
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
