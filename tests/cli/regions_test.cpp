#include "support/near.h"
#include "support/program.h"
#include "support/scenes.h"
#include "text/files.h"

#include <QDir>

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
};

QTEST_GUILESS_MAIN(RegionsTest)
#include "regions_test.moc"
