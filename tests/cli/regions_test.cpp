#include "support/near.h"
#include "support/program.h"
#include "support/scenes.h"
#include "text/files.h"

#include <QDir>
#include <QTemporaryDir>

using namespace steradian;
using namespace steradian::test;

namespace {

const QByteArray triangle = "POLYGON ((0 0, 90 0, 0 90, 0 0))";

double valueOf(const Outcome& outcome, const QString& id) {
    const QJsonArray shapes = QJsonDocument::fromJson(outcome.output.toUtf8())["shapes"].toArray();
    for (const auto& shape : shapes) {
        if (shape[u"id"] == id) {
            return shape[u"solidAngle"].toDouble();
        }
    }
    return -1;
}

} // namespace

class RegionsTest : public QObject {
    Q_OBJECT

private slots:
    void filesAreReadAsTheirAuthorsMeantThem_data() {
        QTest::addColumn<QJsonObject>("row");
        QTest::addColumn<QString>("path");
        for (const QDir& folder : {QDir(QFINDTESTDATA("data/inputs")), QDir(QFINDTESTDATA("data/exports"))}) {
            const QJsonArray rows =
                QJsonDocument::fromJson(app::readBytes(folder.filePath("expected.json"))).array();
            QVERIFY(!rows.isEmpty());
            for (const auto& row : rows) {
                const QStringList call =
                    row[u"file"].toVariant().toStringList() + row[u"flags"].toVariant().toStringList();
                QTest::newRow(qPrintable(call.join(u' '))) << row.toObject() << folder.filePath(call.first());
            }
        }
    }
    void filesAreReadAsTheirAuthorsMeantThem() {
        QFETCH(const QJsonObject, row);
        QFETCH(const QString, path);
        const Outcome outcome =
            run(QStringList{"values", path, "--format=json"} + row["flags"].toVariant().toStringList());
        const QString said = QString(outcome.errors).remove(path).toLower();
        QVERIFY2(outcome.status == (row.contains("refusal") ? 1 : 0), qPrintable(said));
        VERIFY_CONTAINS(said, row["refusal"].toString(row["warning"].toString()).toLower());
        QVERIFY2(!row["silent"].toBool() || said.isEmpty(), qPrintable(said));
        if (row.contains("solidAngle")) {
            VERIFY_NEAR(valueOf(outcome, row["shape"].toString("P")) / row["solidAngle"].toDouble(), 1,
                        row["tolerance"].toDouble(1e-8));
        }
    }

    void theFlagsOverruleAFormat() {
        const Outcome outcome =
            run({"values", "-", "--format=json", "--edges=great-circle", "--side=right"}, triangle);
        VERIFY_NEAR(valueOf(outcome, "P"), 3.5 * std::numbers::pi, 1e-13);
        QCOMPARE(outcome.errors, "");
    }

    void aWrongValueIsAWrongCall() {
        for (const char* flag : {"--edges=straight", "--side=inside", "--parts="}) {
            const Outcome outcome = run({"values", "-", flag}, triangle);
            QCOMPARE(outcome.status, 2);
            VERIFY_CONTAINS(outcome.errors, QString(flag).section(u'=', 0, 0));
        }
    }

    void aFlagWithNoEffectIsTold() {
        VERIFY_CONTAINS(run({"values", "-", "--edges=map"}, sceneFile(octant)).errors, "no effect");
        VERIFY_CONTAINS(run({"values", "-", "--side=larger"}, "Circle ICRS 1 2 3").errors, "no effect");
        VERIFY_CONTAINS(run({"values", "-", "--parts=blank"}, triangle).errors, "no effect");
    }

    void containsPrintsEachRowOfPoints() {
        const QTemporaryDir folder;
        QFile scene(folder.filePath("a.steradian"));
        QVERIFY(scene.open(QIODevice::WriteOnly));
        scene.write(sceneFile(pair(cone("A", 30, 0, 20), cone("B", 60, 0, 20))));
        scene.close();
        const QStringList call{"contains", scene.fileName(), "--points", "-"};
        const Outcome all = run(call, "name,lon,lat\na,30,1\nb,45,1\n");
        QCOMPARE(all.output, "name,lon,lat,A,B,I\na,30,1,1,0,0\nb,45,1,1,1,1\n");
        QCOMPARE(all.errors, "");
        const QStringList flags{"--shape", "B", "--columns", "lat,lon", "--angle-unit", "rad"};
        QCOMPARE(run(call + flags, "0 1 x\n1 0 y\n").output, "lat,lon,column3,B\n0,1,x,1\n1,0,y,0\n");

        const Outcome bad = run(call, "lon,lat\n30,1\n30,91\n");
        QCOMPARE(bad.status, 1);
        QCOMPARE(bad.output, "");
        VERIFY_CONTAINS(bad.errors, "standard input: line 3, column 2");
        VERIFY_CONTAINS(run(call + QStringList{"--shape", "Z"}).errors, "no shape with the id");
        QCOMPARE(run(call.first(2)).status, 2);
    }
};

QTEST_GUILESS_MAIN(RegionsTest)
#include "regions_test.moc"
