#include "support/near.h"
#include "support/program.h"
#include "support/scenes.h"
#include "support/textbook_factors.h"
#include "text/files.h"

#include <QDir>
#include <QTemporaryFile>

using namespace steradian;
using namespace steradian::test;

namespace {

QByteArray sceneWithObserver(const QByteArray& observer, const QByteArray& shapes) {
    return sceneFile(shapes, "'observer': {" + observer + "},").replace("\"version\": 1", "\"version\": 3");
}

const QByteArray twoDiscs = "{'id': 'S', 'type': 'disc', 'radius': 1}, "
                            "{'id': 'D', 'type': 'disc', 'radius': 2, 'centre': [0, 0, 1]}";
const QByteArray discSource = sceneWithObserver("'surface': ['S'], 'position': [9, 9, 9]", twoDiscs);

QList<double> numbersInRow(const Outcome& outcome, qsizetype row) {
    QList<double> numbers;
    for (const QString& cell : outcome.output.split(u'\n').value(row).split(u',')) {
        numbers << cell.toDouble();
    }
    return numbers;
}

} // namespace

class SourcesTest : public QObject {
    Q_OBJECT

private slots:
    void givesTheReferenceMeans_data() {
        QTest::addColumn<QJsonObject>("reference");
        const QJsonArray cases =
            QJsonDocument::fromJson(app::readBytes(QFINDTESTDATA("data/reference/means.json"))).array();
        QVERIFY(!cases.isEmpty());
        for (const QJsonValue each : cases) {
            if (each["expected"].isObject()) {
                QTest::newRow(qPrintable(each["name"].toString())) << each.toObject();
            }
        }
    }

    void givesTheReferenceMeans() {
        QFETCH(const QJsonObject, reference);
        const Outcome outcome =
            run({"values", "-", "--format=json"}, QJsonDocument(reference["scene"].toObject()).toJson());
        QJsonObject shapes;
        for (const QJsonValue shape : QJsonDocument::fromJson(outcome.output.toUtf8())["shapes"].toArray()) {
            shapes[shape["id"].toString()] = shape;
        }
        const QJsonObject expected = reference["expected"].toObject();
        for (const QString& id : expected.keys()) {
            QJsonObject values = expected[id].toObject();
            const double tolerance = values.take("tolerance").toDouble();
            for (const QString& key : values.keys()) {
                VERIFY_NEAR(std::as_const(shapes)[id][key].toDouble(-1), values[key].toDouble(), tolerance);
            }
        }
    }

    void theOptionsReplaceTheObserver() {
        const double mean = betweenCoaxialDiscs(1, 2, 1);
        const Outcome chosen =
            run({"values", "-", "--format=json", "--observer-surface=S"}, sceneWithObserver("", twoDiscs));
        VERIFY_NEAR(chosen.shape(1)["viewFactor"].toDouble(), mean, 1e-6);
        QVERIFY(chosen.shape(1)["unobstructedSolidAngle"].isUndefined());
        const Outcome finer = run({"values", "-", "--format=json", "--tolerance=1e-10"}, discSource);
        VERIFY_NEAR(finer.shape(1)["viewFactor"].toDouble(), mean, 1e-10);

        // From its axis a disc has the view factor R²/(R² + h²).
        const Outcome point = run({"values", "-", "--format=json", "--observer=0,0,0"}, discSource);
        VERIFY_NEAR(point.shape(1)["viewFactor"].toDouble(), 0.8, 1e-13);
        QTemporaryFile table;
        QVERIFY(table.open() && table.write("0,0,0\n") > 0 && table.flush());
        const Outcome many =
            run({"values", "-", "--measure=view-factor", "--observers", table.fileName()}, discSource);
        VERIFY_NEAR(numbersInRow(many, 1).value(4), 0.8, 1e-13);
    }

    void aSweepTakesTheDistanceFromTheCentroid() {
        const Outcome outcome = run({"sweep", "-", "--measure=view-factor", "--vary=D.distance=2:3:2"}, discSource);
        VERIFY_NEAR(numbersInRow(outcome, 1).value(2), betweenCoaxialDiscs(1, 2, 2), 1e-6);
        VERIFY_NEAR(numbersInRow(outcome, 2).value(2), betweenCoaxialDiscs(1, 2, 3), 1e-6);
    }

    void cellsAddUpToTheAreaAndTheMean() {
        const Outcome outcome = run({"values", "-", "--measure=view-factor", "--cells=2000"}, discSource);
        QVERIFY(outcome.output.startsWith("x,y,z,nx,ny,nz,size,S,D\n"));
        double area = 0;
        double sum = 0;
        for (qsizetype row = 1; row < outcome.output.count(u'\n'); ++row) {
            const QList<double> cell = numbersInRow(outcome, row);
            area += cell.value(6);
            sum += cell.value(6) * cell.value(8);
        }
        VERIFY_NEAR(area, pi, 1e-3);
        VERIFY_NEAR(sum / area, betweenCoaxialDiscs(1, 2, 1), 1e-3);
    }

    void aCombinationHasAMean() {
        const Outcome outcome = run(
            {"values", "-", "--format=json", "--monte-carlo=100000"},
            sceneWithObserver("'surface': ['S']", twoDiscs + ", {'id': 'N', 'type': 'complement', 'of': ['D']}"));
        const double mean = betweenCoaxialDiscs(1, 2, 1);
        VERIFY_NEAR(outcome.shape(2)["viewFactor"].toDouble(), 1 - mean, 1e-6);
        QVERIFY(outcome.shape(2)["monteCarlo"].isUndefined());
        const Outcome rays =
            run({"values", "-", "--format=json", "--monte-carlo=100000", "--measure=view-factor"}, discSource);
        const double error = rays.shape(1)["monteCarlo"]["standardError"].toDouble();
        QVERIFY(error < 0.01);
        VERIFY_NEAR(rays.shape(1)["monteCarlo"]["estimate"].toDouble(), mean, 4 * error);
    }

    void aToleranceThatIsNotReachedIsWarnedOf() {
        // So far from the origin, the points of the line are rounded too coarsely for 14 digits.
        const QByteArray line = sceneWithObserver(
            "'volume': ['S']", "{'id': 'S', 'type': 'cylinder', 'radius': 0, 'length': 2, 'centre': [0, 0, 1e5]}, "
                               "{'id': 'D', 'type': 'disc', 'radius': 1, 'centre': [0, 0, 100002]}");
        const Outcome outcome = run({"values", "-", "--tolerance=1e-14"}, line);
        VERIFY_CONTAINS(outcome.errors, "shape \"D\": The mean of Ω did not reach the tolerance");
        VERIFY_CONTAINS(outcome.output, QString::number(pi * (2 - std::sqrt(10) + std::sqrt(2)), 'f', 14).left(11));
        QCOMPARE(run({"values", "-"}, line).errors, QString());
    }

    void aSheetUnderTwoBodiesHasNoViewFactor() {
        const Outcome outcome =
            run({"values", "-", "--format=json"},
                sceneWithObserver("'surface': ['S']",
                                  "{'id': 'S', 'type': 'rectangle', 'size': [2, 2]}, "
                                  "{'id': 'A', 'type': 'box', 'size': [4, 4, 2], 'centre': [-1.5, 0, 1]}, "
                                  "{'id': 'B', 'type': 'box', 'size': [4, 4, 2], 'centre': [2.5, 0, 1]}"));
        VERIFY_NEAR(outcome.shape(1)["solidAngle"].toDouble() + outcome.shape(2)["solidAngle"].toDouble(), 2 * pi,
                    1e-5);
        QVERIFY(outcome.shape(1)["viewFactor"].isNull());
        QCOMPARE(QJsonDocument::fromJson(outcome.output.toUtf8())["source"]["leftOut"].toDouble(), 1);
        VERIFY_CONTAINS(outcome.errors, "flip \"A\"");
    }

    void whatIsNoSourceIsRefusedWithTheCause() {
        const QByteArray scene =
            sceneWithObserver("", twoDiscs + ", {'id': 'Z', 'type': 'disc', 'radius': 0}, {'id': 'O', "
                                             "'type': 'sky'}, {'id': 'M', 'type': 'mesh', 'vertices': [[0, 0, 3], "
                                             "[1, 0, 3], [0, 1, 3]], 'faces': [[0, 1, 2]]}");
        for (const auto& [option, cause] : {std::pair("--observer-surface=Z", "no area"),
                                            {"--observer-surface=O", "is no solid"},
                                            {"--observer-surface=Q", "no shape with the id"},
                                            {"--observer-volume=M", "is not closed"},
                                            {"--observer-volume=S", "has no volume"},
                                            {"--cells=10", "is a point"}}) {
            const Outcome outcome = run({"values", "-", option}, scene);
            QCOMPARE(outcome.status, 1);
            VERIFY_CONTAINS(outcome.errors, cause);
        }
        QCOMPARE(run({"values", "-", "--observer-surface=S", "--observer=0,0,0"}, scene).status, 2);
        QCOMPARE(run({"values", "-", "--tolerance=0"}, scene).status, 2);
    }

    void anOlderFileKeepsTheNewKeysAsItsOwn() {
        const QByteArray older = sceneWithObserver("'surface': ['S']", "{'id': 'B', 'type': 'ball', 'radius': 1, "
                                                                       "'centre': [5, 0, 0], 'side': 'left'}, " +
                                                                           twoDiscs)
                                     .replace("\"version\": 3", "\"version\": 2");
        VERIFY_NEAR(run({"values", "-", "--format=json"}, older).shape(2)["viewFactor"].toDouble(), 0.8, 1e-13);
        QTemporaryFile picture(QDir::temp().filePath("XXXXXX.svg"));
        QVERIFY(picture.open());
        QCOMPARE(run({"render", "-", "--observer-surface=D", "-o", picture.fileName()}, older).status, 0);
        VERIFY_CONTAINS(QString(app::readBytes(picture.fileName())), "surface (version 2)");
        VERIFY_CONTAINS(QString(app::readBytes(picture.fileName())), "side (version 2)");
    }
};

QTEST_GUILESS_MAIN(SourcesTest)
#include "sources_test.moc"
