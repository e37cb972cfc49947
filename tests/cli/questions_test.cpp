#include "support/near.h"
#include "support/program.h"
#include "support/scenes.h"
#include "text/files.h"
#include "text/uncertain_text.h"

#include <QTemporaryDir>

using namespace steradian;
using namespace steradian::test;

namespace {

QByteArray sceneInCentimetres(const QByteArray& variables, const QByteArray& shapes, const QByteArray& more = {}) {
    return sceneFile(shapes, "'lengthUnit': 'cm', 'variables': {" + variables + "}," + more)
        .replace("\"version\": 1", "\"version\": 3");
}

const QByteArray discAhead = "{'id': 'D', 'type': 'disc', 'centre': [0, 0, 'd'], 'radius': 'r'}";
const QByteArray exactDisc = sceneInCentimetres("'d': 10, 'r': 2", discAhead);

double discOnAxis(double distance, double radius) {
    return 2 * pi * (1 - distance / std::hypot(distance, radius));
}

/// The size of its slope against the distance. That against the radius is larger by distance / radius.
double slopeOfDisc(double distance, double radius) {
    return 2 * pi * radius * radius / std::pow(std::hypot(distance, radius), 3);
}

/// The distance at which a disc of radius 1 covers a share of the sphere.
double distanceFor(double share) {
    return (1 - 2 * share) / (2 * std::sqrt(share * (1 - share)));
}

/// A column of the rows under the header.
QList<double> columnOf(const QString& csv, int column) {
    QList<double> numbers;
    for (const QString& row : csv.trimmed().split(u'\n').mid(1)) {
        numbers << row.section(u',', column, column).toDouble();
    }
    return numbers;
}

Outcome runOnTable(const QString& flag, const QByteArray& table) {
    const QTemporaryDir folder;
    QFile file(folder.filePath("table.csv"));
    if (file.open(QIODevice::WriteOnly)) {
        file.write(table);
        file.close();
    }
    return run({"values", "-", flag, file.fileName()}, exactDisc);
}

} // namespace

class QuestionsTest : public QObject {
    Q_OBJECT

private slots:
    void solveGivesARowForEachSolution() {
        const Outcome outcome = run({"solve", "-", "--vary", "d=-50:100", "--for", "D=5%"}, exactDisc);
        QCOMPARE(outcome.output.section(u'\n', 0, 0), "d,D");
        const QList<double> distances = columnOf(outcome.output, 0);
        QCOMPARE(distances.size(), 2);
        VERIFY_NEAR(distances[0], -2 * distanceFor(0.05), 1e-13);
        VERIFY_NEAR(distances[1], 2 * distanceFor(0.05), 1e-13);
        VERIFY_NEAR(columnOf(outcome.output, 1)[1], 0.2 * pi, 1e-14);
    }

    void solveTakesTheMeasure() {
        const Outcome outcome =
            run({"solve", "-", "--vary=d=1:9", "--for=D=20%", "--measure=view-factor"}, exactDisc);
        VERIFY_NEAR(columnOf(outcome.output, 0).value(0), 4, 1e-13); // r² / (r² + d²)
    }

    void solveFindsATouchAndAnEnd() {
        const QString onAxis = "--for=D=" + app::exactText(discOnAxis(10, 2));
        const QList<double> touch = columnOf(run({"solve", "-", "--vary=D.x=-3:7.1", onAxis}, exactDisc).output, 0);
        QCOMPARE(touch.size(), 1);
        VERIFY_NEAR(touch[0], 0, 1e-8);
        QCOMPARE(columnOf(run({"solve", "-", "--vary=d=1:10", onAxis}, exactDisc).output, 0), QList{10.0});
    }

    void withNoSolutionTheLeastAndGreatestAreGiven() {
        const Outcome outcome = run({"solve", "-", "--vary=d=1.5:10", "--for=D=20"}, exactDisc);
        QCOMPARE(outcome.status, 1);
        QVERIFY(outcome.output.isEmpty());
        VERIFY_CONTAINS(outcome.errors, "least value is 0.1220152132 sr, at 10");
        VERIFY_CONTAINS(outcome.errors, "greatest is 2.513274123 sr, at 1.5");
    }

    void aJumpIsNoSolutionAndAPlateauIsSaidToBeOne() {
        const QByteArray ball =
            sceneInCentimetres("'d': 3", "{'id': 'B', 'type': 'ball', 'centre': [0, 0, 'd'], 'radius': 1}");
        const Outcome jump = run({"solve", "-", "--vary=d=0:5", "--for=B=75%"}, ball);
        QCOMPARE(jump.status, 1);
        VERIFY_CONTAINS(jump.errors, "It jumps from 12.56637061 sr");
        const Outcome plateau = run({"solve", "-", "--vary=d=0:5", "--for=B=100%"}, ball);
        VERIFY_CONTAINS(plateau.errors, "plateau");
        QCOMPARE(columnOf(plateau.output, 0).value(0, -1), 0.0);
        VERIFY_NEAR(columnOf(plateau.output, 0).value(1), 1, 1e-9);
    }

    void anInvalidStretchIsPassedOver() {
        const Outcome outcome = run({"solve", "-", "--vary=r=-9:9", "--for=D=5%"}, exactDisc);
        VERIFY_CONTAINS(outcome.errors, "between -9 and 0, which was passed over");
        VERIFY_NEAR(columnOf(outcome.output, 0).value(0), 10 / distanceFor(0.05), 1e-13);
    }

    void aCountIsSolvedInWholeNumbers() {
        const QByteArray ring = sceneInCentimetres(
            "'n': 3", "{'id': 'D', 'type': 'disc', 'centre': [10, 0, 0], 'axis': [1, 0, 0], 'radius': 1},"
                      "{'id': 'R', 'type': 'array', 'of': ['D'], 'count': 'n', 'turn': 20}");
        const QString seven = "--for=R=" + app::exactText(7 * discOnAxis(10, 1));
        QCOMPARE(columnOf(run({"solve", "-", "--vary=n=0.5:12", seven}, ring).output, 0), QList{7.0});
        VERIFY_CONTAINS(run({"solve", "-", "--vary=R.count=1:12", "--for=R=0.2"}, ring).errors, "at 6 to 0.218");
    }

    void aMeanIsSolvedForWithItsUncertainty() {
        const QByteArray discs = sceneInCentimetres("'d': 3, 'r': {'value': 1, 'uncertainty': 0.01}",
                                                    "{'id': 'S', 'type': 'disc', 'radius': 1}," + discAhead,
                                                    "'observer': {'surface': ['S']},");
        // Equal discs, one radius apart, have the view factor (3 − √5) / 2.
        const Outcome outcome =
            run({"solve", "-", "--vary=d=0.5:4", "--for=D=(3-sqrt(5))/2", "--measure=view-factor"}, discs);
        QCOMPARE(columnOf(outcome.output, 0).size(), 1);
        VERIFY_NEAR(columnOf(outcome.output, 0)[0], 1, 1e-5);
        // From F = (S − √(S² − 4r²)) / 2 with S = 1 + d² + r², the two slopes are as 1 − F to F.
        VERIFY_NEAR(columnOf(outcome.output, 3)[0], 0.01 * (1 + std::sqrt(5)) / 2, 2e-5);
    }

    void solveRefusesAWrongCall() {
        QCOMPARE(run({"solve", "-", "--vary=d=1:2:3", "--for=D=1"}, exactDisc).status, 2);
        QCOMPARE(run({"solve", "-", "--vary=d=1:1", "--for=D=1"}, exactDisc).status, 2);
        QCOMPARE(run({"solve", "-", "--vary=d=1:2"}, exactDisc).status, 2);
        QCOMPARE(run({"solve", "-", "--vary=d=1:2", "--for=D=1 cm"}, exactDisc).status, 2);
        VERIFY_CONTAINS(run({"solve", "-", "--vary=d=1:2", "--for=Z=1"}, exactDisc).errors, "\"Z\"");
    }

    void uncertaintiesAddAsSquaresThroughOtherVariables() {
        const QByteArray scene = sceneInCentimetres(
            "'d': {'value': 10, 'uncertainty': 0.05}, 'w': {'value': 4, 'uncertainty': 0.02}, 'r': 'w/2'",
            discAhead);
        const double expected = slopeOfDisc(10, 2) * std::hypot(0.05, 5 * 0.01);
        const QJsonValue shape = run({"values", "-", "--format=json"}, scene).shape(0);
        VERIFY_NEAR(shape["uncertainty"].toDouble(), expected, 1e-9 * expected);
        VERIFY_NEAR(shape["uncertaintyFrom"]["d"].toDouble(), 0.05 * slopeOfDisc(10, 2), 1e-9 * expected);
        const QString csv = run({"values", "-", "--format=csv"}, scene).output;
        QVERIFY(csv.section(u'\n', 0, 0).endsWith("unobstructedSolidAngle,uncertainty"));
        VERIFY_NEAR(csv.section(u',', -1).toDouble(), expected, 1e-9 * expected);
        VERIFY_CONTAINS(run({"values", "-"}, scene).output, "0.1220 ± 0.0017 sr");
        VERIFY_CONTAINS(run({"values", "-", "--format=latex"}, scene).output, "\\pm");
        QVERIFY(run({"values", "-", "--format=json"}, exactDisc).shape(0)["uncertainty"].isUndefined());
    }

    void anUncertaintyIsFoundAtTheEdgeAndDoubtedAtACorner() {
        const QByteArray edge =
            sceneInCentimetres("'a': {'value': 0, 'uncertainty': 0.1}, 'd': '10 + sqrt(a)^2', 'r': 2", discAhead);
        const QJsonValue atEdge = run({"values", "-", "--format=json"}, edge).shape(0);
        VERIFY_NEAR(atEdge["uncertainty"].toDouble(), 0.1 * slopeOfDisc(10, 2), 1e-11);
        QVERIFY(atEdge["warnings"].toArray().isEmpty());
        const QJsonValue atCorner =
            run({"values", "-", "--format=json"}, QByteArray(edge).replace("sqrt(a)^2", "abs(a)")).shape(0);
        QCOMPARE(atCorner["warningCodes"][0]["code"].toString(), "not-smooth");
    }

    void roundedCoordinatesMakeNoCornerAndNoSecondSolution_data() {
        QTest::addColumn<QByteArray>("east");
        QTest::newRow("a national grid") << QByteArray("85000.123");
        QTest::newRow("a northing") << QByteArray("5400000.123");
        QTest::newRow("as far as the Moon") << QByteArray("384400000.123");
    }

    void roundedCoordinatesMakeNoCornerAndNoSecondSolution() {
        QFETCH(const QByteArray, east);
        for (int trial = 0; trial < 8; ++trial) {
            const double distance = 1.5 + trial / 1.7;
            const QByteArray scene = sceneInCentimetres(
                "'d': {'value': " + QByteArray::number(distance, 'g', 17) +
                    ", 'uncertainty': 0.003}, 'b': {'value': 31.3, 'uncertainty': 0.1}, "
                    "'r': {'value': 1, 'uncertainty': 0.01}",
                "{'id': 'B', 'type': 'ball', 'radius': 'r', 'distance': 'd', 'lon': 'b', 'lat': 20}",
                "'observer': {'position': [" + east + ", 28000.7, 2]},");
            const double cosine = std::sqrt(1 - 1 / (distance * distance));
            const double expected = 2 * pi / (distance * distance * cosine) * std::hypot(0.003 / distance, 0.01);
            const QJsonValue shape = run({"values", "-", "--format=json"}, scene).shape(0);
            QVERIFY(shape["warnings"].toArray().isEmpty());
            VERIFY_NEAR(shape["uncertainty"].toDouble(), expected, 5e-3 * expected); // Two digits are shown.

            const QString wanted = "--for=B=" + QString::number(2 * pi * (1 - cosine), 'g', 17);
            const QString csv = run({"solve", "-", "--vary=d=1.2:9", wanted}, scene).output;
            QCOMPARE(columnOf(csv, 0).size(), 1);
            VERIFY_NEAR(columnOf(csv, 0)[0], distance, 4e-15 * east.toDouble());
            VERIFY_NEAR(columnOf(csv, 2)[0], distance / 100, 5e-3 * distance / 100);
        }
    }

    void aSmallSolidBehindAnEdgeHasOneSolutionInMapCoordinates() {
        const QByteArray scene =
            sceneInCentimetres("'b': 31.3",
                               "{'id': 'B', 'type': 'ball', 'radius': 0.002, 'distance': 2, 'lon': 'b', 'lat': 0},"
                               "{'id': 'C', 'type': 'ball', 'radius': 0.001, 'distance': 1, 'lon': 31.3, 'lat': 0}",
                               "'observer': {'position': [5400000.123, 28000.7, 2]},");
        for (const double apart : {0.3, 0.5, 0.7, 1.1}) {
            // The two look alike, and are small enough to be flat discs to a part in a million.
            const double hidden = 2 * std::acos(apart / 2) - apart * std::sqrt(1 - apart * apart / 4);
            const QString wanted = "--for=B=" + QString::number((pi - hidden) * 1e-6, 'g', 17);
            const QList<double> found =
                columnOf(run({"solve", "-", "--vary=b=31.3:31.4", wanted}, scene).output, 0);
            QCOMPARE(found.size(), 1);
            VERIFY_NEAR(found[0], 31.3 + apart * 0.18 / pi, 3e-7);
        }
    }

    void aValueHasNoMoreDigitsThanItsUncertaintyAllows() {
        QCOMPARE(app::uncertainText({7.86668}, 0.10324), "7.87 ± 0.10");
        QCOMPARE(app::uncertainText({7.86668}, 0.0996), "7.87 ± 0.10");
        QCOMPARE(app::uncertainText({-0.001}, 2.5), "0.0 ± 2.5");
        QCOMPARE(app::uncertainText({12346}, 340), "(1.235 ± 0.034) × 10⁴");
        QCOMPARE(app::uncertainText({1.2204e-8}, 1.2e-10), "(1.220 ± 0.012) × 10⁻⁸");
        QCOMPARE(app::uncertainText({0.12222, 1e-4}, 1e-6), "0.122 ± 1.0 × 10⁻⁶");
    }

    void casesSetEachColumn_data() {
        QTest::addColumn<QByteArray>("table");
        QTest::newRow("commas") << QByteArray("d,D.radius\n5,1.5\n20,2 in\n");
        QTest::newRow("a spreadsheet's")
            << QByteArray("\xEF\xBB\xBFRuns;\r\nd;D.radius (mm)\r\n5;15,0\r\n\r\n20;2 in\r\n");
        QTest::newRow("numpy's") << QByteArray("# d r\n5e0 1.5\n2e1 5.08\n");
    }

    void casesSetEachColumn() {
        QFETCH(const QByteArray, table);
        const QList<double> values = columnOf(runOnTable("--cases", table).output, 2);
        QCOMPARE(values.size(), 2);
        VERIFY_NEAR(values[0], discOnAxis(5, 1.5), 1e-14);
        VERIFY_NEAR(values[1], discOnAxis(20, 5.08), 1e-14);
    }

    void badCasesAreRefusedWithTheirPlace_data() {
        QTest::addColumn<QByteArray>("table");
        QTest::addColumn<QString>("message");
        QTest::newRow("heading") << QByteArray("d,q\n1,2\n") << "line 1, column 2";
        QTest::newRow("twice") << QByteArray("d,d\n1,2\n") << "two columns";
        QTest::newRow("cell") << QByteArray("d,r\n1,2\n3,wide\n") << "line 3, column 2";
        QTest::newRow("empty cell") << QByteArray("d,r\n,2\n") << "line 2, column 1";
        QTest::newRow("extra cell") << QByteArray("d,r\n1,2,3\n") << "line 2, column 3";
        QTest::newRow("variable") << QByteArray("d,r\n1,d/2\n") << "cannot use the variable d";
        QTest::newRow("invalid") << QByteArray("r\n1\n-1\n") << "line 3";
        QTest::newRow("conflict") << QByteArray("D.radius,D.diameter\n1,3\n") << "cannot keep its value";
        QTest::newRow("no rows") << QByteArray("d\n") << "no cases";
    }

    void badCasesAreRefusedWithTheirPlace() {
        QFETCH(const QByteArray, table);
        QFETCH(const QString, message);
        const Outcome outcome = runOnTable("--cases", table);
        QCOMPARE(outcome.status, 1);
        QVERIFY(outcome.output.isEmpty());
        VERIFY_CONTAINS(outcome.errors, message);
    }

    void observersWarnOfAVariableThatIsOnlyPassedThrough() {
        VERIFY_CONTAINS(runOnTable("--observers", "x,y,z,d\n0,0,0,5\n").errors, "\"d\" is named like a variable");
        QVERIFY(runOnTable("--observers", "x,y,z,name\n0,0,0,5\n").errors.isEmpty());
    }

    void plotWritesAFamilyWithoutADisplay() {
        const QTemporaryDir folder;
        const QByteArray scene = sceneInCentimetres("'d': 10, 'r': 2", discAhead,
                                                    "'view': {'plot': {'shape': 'D', 'against': 'd', 'from': 1, "
                                                    "'to': 19, 'family': {'over': 'r', 'values': [1, 3]}}},");
        QCOMPARE(run({"plot", "-", "-o", folder.filePath("a.csv")}, scene).status, 0);
        const QString csv = app::readBytes(folder.filePath("a.csv"));
        QCOMPARE(csv.section(u'\n', 0, 0), "d,D with r = 1 (sr),D with r = 3 (sr)");
        VERIFY_NEAR(columnOf(csv, 1).last(), discOnAxis(19, 1), 1e-14);
        VERIFY_NEAR(columnOf(csv, 2).first(), discOnAxis(1, 3), 1e-13);
        QCOMPARE(run({"plot", "-", "-o", folder.filePath("a.svg"), "--width=86mm"}, scene).status, 0);
        VERIFY_CONTAINS(QString(app::readBytes(folder.filePath("a.svg"))), "r = 3");
        VERIFY_CONTAINS(run({"plot", "-", "-o", folder.filePath("b.png")}, exactDisc).errors, "has no plot");
        QCOMPARE(run({"plot", "-", "-o", folder.filePath("b.png"), "--vary=d=1:5"}, exactDisc).status, 0);
    }
};

QTEST_GUILESS_MAIN(QuestionsTest)
#include "questions_test.moc"
