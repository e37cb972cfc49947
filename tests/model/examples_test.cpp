// This test links the whole model and no other part of the program. It shows that scenes can be opened, measured
// and saved without QtGui.

#include "io/scene/scene_file.h"
#include "io/value_table.h"
#include "support/near.h"
#include "text/files.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>

using namespace steradian::app;

namespace {

QJsonArray shapesIn(const QByteArray& values) {
    return QJsonDocument::fromJson(values)["shapes"].toArray();
}

void verifyValues(const SceneFile& file, const QJsonArray& expected) {
    // The last digits may differ with the compiler and the mathematics library.
    constexpr double rounding = 1e-13;

    const QJsonArray shapes = shapesIn(valuesAsJson(file.measured).toUtf8());
    QVERIFY(!expected.isEmpty());
    QCOMPARE(shapes.size(), expected.size());
    for (qsizetype index = 0; index < shapes.size(); ++index) {
        QCOMPARE(shapes[index]["id"], expected[index]["id"]);
        for (const char* key : {"solidAngle", "projectedSolidAngle", "viewFactor", "unobstructedSolidAngle"}) {
            if (const QJsonValue value = expected[index][key]; value.isDouble()) {
                VERIFY_NEAR(shapes[index][key].toDouble(std::nan("")), value.toDouble(), rounding);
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
        const QFileInfoList examples = QDir(QFINDTESTDATA("../resources/examples")).entryInfoList({"*.steradian"});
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
};

QTEST_GUILESS_MAIN(ExamplesTest)
#include "examples_test.moc"
