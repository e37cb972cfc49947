// This test links the whole model and no other part of the program. It shows that scenes can be opened, measured
// and saved without QtGui.

#include "io/scene/scene_file.h"
#include "io/value_table.h"
#include "study/view_factor_matrix.h"
#include "support/near.h"
#include "support/released.h"
#include "support/textbook_factors.h"
#include "text/files.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>

#include <numeric>

using namespace steradian::app;
using namespace steradian::test;

namespace {

QJsonArray shapesIn(const QByteArray& values) {
    return QJsonDocument::fromJson(values)["shapes"].toArray();
}

void verifyValues(const SceneFile& file, const QJsonArray& expected) {
    const QJsonArray shapes = shapesIn(valuesAsJson(file.measured).toUtf8());
    QVERIFY(!expected.isEmpty());
    QCOMPARE(shapes.size(), expected.size());
    for (qsizetype index = 0; index < shapes.size(); ++index) {
        QCOMPARE(shapes[index]["id"], expected[index]["id"]);
        for (const char* key : {"solidAngle", "projectedSolidAngle", "viewFactor", "unobstructedSolidAngle"}) {
            if (const QJsonValue value = expected[index][key]; value.isDouble()) {
                VERIFY_NEAR(shapes[index][key].toDouble(std::nan("")), corrected(value.toDouble()),
                            releasedRounding);
            }
        }
    }
}

} // namespace

class ExamplesTest : public QObject {
    Q_OBJECT

private slots:
    void qtGuiIsNotLinked() {
        QFile maps("/proc/self/maps");
        QVERIFY(maps.open(QIODevice::ReadOnly));
        const QByteArray libraries = maps.readAll();
        QVERIFY(libraries.contains("libQt6Core"));
        QVERIFY(!libraries.contains("libQt6Gui"));
    }

    void anExampleGivesItsReleasedValues_data() {
        QTest::addColumn<QString>("path");
        const QStringList released = QDir(QFINDTESTDATA("data/released/682985f")).entryList({"*.steradian"});
        const QFileInfoList examples = QDir(QFINDTESTDATA("../resources/examples")).entryInfoList(released);
        QVERIFY(!examples.isEmpty());
        for (const QFileInfo& example : examples) {
            QTest::newRow(qPrintable(example.baseName())) << example.filePath();
        }
    }

    void anExampleGivesItsReleasedValues() {
        QFETCH(const QString, path);
        const QJsonArray released = shapesIn(
            readBytes(QFINDTESTDATA("data/released/682985f/" + QFileInfo(path).baseName() + ".values.json")));
        const SceneFile file = loadScene(path);
        QCOMPARE(sentencesOf(file.warnings), {});
        verifyValues(file, released);
        verifyValues(parseScene(serializeScene(file.measured.scene(), file.view, file.angleUnit)), released);
    }

    void noExampleOpensWithAValueInRed() {
        for (const QFileInfo& example : QDir(QFINDTESTDATA("../resources/examples")).entryInfoList(QDir::Files)) {
            const MeasuredScene measured = loadScene(example.filePath()).measured;
            for (const Shape& shape : measured.scene().shapes) {
                QVERIFY2(std::ranges::all_of(measured.of(shape.id).warnings, &Warning::isNote),
                         qPrintable(example.baseName() + ": " + shape.id));
            }
        }
    }

    // A crystal's solid angle was integrated over the azimuth, and that over the source, by Gauss's rule in Python.
    // A courtyard's sky is the rectangle between its roofs.
    void anExampleWithASourceGivesItsMean_data() {
        QTest::addColumn<QString>("name");
        QTest::addColumn<double>("expected");
        QTest::addColumn<double>("tolerance");
        QTest::newRow("filter-paper") << "filter-paper" << 5.3187431392 << 1e-6;
        QTest::newRow("beaker") << "beaker" << 2.20027065 << 1e-5;
        QTest::newRow("courtyard") << "courtyard" << betweenParallelRectangles({24, 16}, {24, 16}, 6) << 1e-6;
    }

    void anExampleWithASourceGivesItsMean() {
        QFETCH(const QString, name);
        QFETCH(const double, expected);
        QFETCH(const double, tolerance);
        const SceneFile file = loadScene(QFINDTESTDATA("../resources/examples/" + name + ".steradian"));
        const double whole = traitsOf(file.view.measure).whole;
        const auto mean =
            file.measured.valueOf(file.view.selected.first(), file.view.measure).value_or(steradian::Estimate());
        // The expected values are themselves good to a hundredth of the tolerance.
        VERIFY_NEAR(mean.value, expected, mean.error + tolerance / 100);
        QVERIFY(mean.error <= tolerance * whole);
    }

    // The expected values are those of a reference scene with the same room and cupboard, whose walls are whole.
    void theRoomsFloorHasItsReferenceViewFactors() {
        const SceneFile file = loadScene(QFINDTESTDATA("../resources/examples/room-matrix.steradian"));
        const ViewFactorTable table = viewFactorTableOf(file.measured, {steradian::FaceGrouping::Apart});
        QCOMPARE(table.surfaces.at(4).label, "Room, floor");
        const std::vector<double>& factors = table.rows.at(4).factors;
        const auto sum = [&](int first, int end) {
            return std::accumulate(factors.begin() + first, factors.begin() + end, 0.0);
        };
        VERIFY_NEAR(table.rows.at(4).area, 19, 1e-9);
        VERIFY_NEAR(factors.at(5), 0.29695516462584126, 1e-6);
        VERIFY_NEAR(sum(6, 12), 0.06045033399002582, 1e-6);
        VERIFY_NEAR(sum(0, 4) + factors.at(12), 0.6425945013841257, 1e-6);
    }

    // The expected values were integrated over the azimuth with mpmath, in 40 digits. At each azimuth the trunk
    // reaches up to the circle in which it enters the tree, and hides the tree below that.
    void theStreetsTreeAndTrunkLieWithinTheirBounds_data() {
        QTest::addColumn<QString>("id");
        QTest::addColumn<double>("solidAngle");
        QTest::addColumn<double>("projected");
        QTest::newRow("tree") << "T" << 0.31153795224796853521 << 0.16282584173164492288;
        QTest::newRow("trunk") << "U" << 0.022378250728345308375 << 0.0029686416171103056456;
    }

    void theStreetsTreeAndTrunkLieWithinTheirBounds() {
        QFETCH(const QString, id);
        QFETCH(const double, solidAngle);
        QFETCH(const double, projected);
        const SceneFile file = loadScene(QFINDTESTDATA("../resources/examples/street.steradian"));
        for (const auto& [measure, expected] :
             {std::pair(Measure::SolidAngle, solidAngle), std::pair(Measure::Projected, projected)}) {
            const auto found = file.measured.valueOf(id, measure).value_or(steradian::Estimate());
            VERIFY_NEAR(found.value, expected, found.error);
            QVERIFY(found.error < 1e-13);
        }
    }
};

QTEST_GUILESS_MAIN(ExamplesTest)
#include "examples_test.moc"
