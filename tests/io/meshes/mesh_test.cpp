#include "io/scene/scene_file.h"
#include "kinds/solid/solid.h"
#include "scene/observer.h"
#include "support/near.h"
#include "support/scenes.h"
#include "text/files.h"

#include <QTest>

using namespace steradian;
using namespace steradian::app;
using namespace steradian::test;

namespace {

QByteArray sample(const QString& name) {
    return readBytes(QFINDTESTDATA("../../data/meshes/" + name));
}

double valueIn(const SceneFile& file, const ShapeId& id, Measure measure = Measure::SolidAngle) {
    return file.measured.valueOf(id, measure).value_or(Estimate{-1}).value;
}

SceneFile savedAndOpened(const SceneFile& file) {
    return parseScene(serializeScene(file.measured.scene(), file.view, file.angleUnit));
}

} // namespace

class MeshTest : public QObject {
    Q_OBJECT

private slots:
    void eachFormatGivesTheSameCorner_data() {
        QTest::addColumn<QString>("name");
        for (const char* name : {"corner.obj", "corner.stl", "corner-binary.stl", "corner.ply", "corner-little.ply",
                                 "corner-big.ply"}) {
            QTest::newRow(name) << name;
        }
    }

    // Each has the three faces of the cube about the origin that meet at (1, 1, 1).
    void eachFormatGivesTheSameCorner() {
        QFETCH(const QString, name);
        const SceneFile file = parseFile(sample(name), "no suffix");
        QCOMPARE(file.warnings, QStringList());
        VERIFY_NEAR(valueIn(file, "P"), 2 * pi, 1e-13);
        VERIFY_NEAR(valueIn(file, "Sky"), 2 * pi, 1e-13);
        QVERIFY(savedAndOpened(file).measured.scene() == file.measured.scene());
    }

    void noCutOrChangedFileIsTakenForAWholeOne() {
        for (const char* name : {"corner.stl", "corner-binary.stl", "corner.ply", "corner-little.ply"}) {
            const QByteArray whole = sample(name);
            const qsizetype end =
                whole.contains("endsolid") ? whole.indexOf("endsolid") + 7 : whole.trimmed().size() - 1;
            for (qsizetype size = 0; size < end; ++size) {
                QVERIFY2(!problemOf([&] { std::ignore = parseFile(whole.left(size), name); }).isEmpty(),
                         qPrintable(QString("%1, %2 bytes").arg(name).arg(size)));
            }
        }
    }

    void namedObjectsBecomeSolids() {
        const SceneFile file = parseFile(sample("corner.obj"), "corner.obj");
        for (const char* name : {"Top", "Sides"}) {
            QCOMPARE(file.measured.scene().shape(name).name, name);
        }
        VERIFY_NEAR(valueIn(file, "Top"), 2 * pi / 3, 1e-13);
        VERIFY_NEAR(valueIn(file, "Sides"), 4 * pi / 3, 1e-13);
    }

    void aFaceNeedNotBeConvex() {
        // Three quarters of a face of the cube, from a corner from which a fan would cover the fourth.
        const QByteArray obj = "v 1 0 1\nv 0 0 1\nv 0 1 1\nv -1 1 1\nv -1 -1 1\nv 1 -1 1\nf 1 2 3 4 5 6\n";
        VERIFY_NEAR(valueIn(parseFile(obj, "l.obj"), "P"), pi / 2, 1e-13);
    }

    void upAndTheUnitAreTheUsersToSay() {
        const QByteArray roof = "v -1 1 -1\nv 1 1 -1\nv 1 1 1\nv -1 1 1\nf 1 2 3 4\n";
        const SceneFile file = parseFile(roof, "roof.obj", {.mesh = {LengthUnit::Millimetres, UpAxis::Y}});
        // The view factor of a square as far above as half its side.
        VERIFY_NEAR(valueIn(file, "P", Measure::ViewFactor), 2 * std::sqrt(2) / pi * std::atan(1 / std::sqrt(2)),
                    1e-13);
        Scene metres;
        const ShapeId added = addSolidsOf(file.measured.scene(), metres).first();
        VERIFY_NEAR(boundsOf(metres.get<SolidShape>(added).solid()).middle.z, 1e-3, 1e-18);
    }

    void aBadFileGetsThePlaceAndTheCause_data() {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QStringList>("parts");
        const auto row = [](const char* name, const QByteArray& bytes, const QStringList& parts) {
            QTest::newRow(name) << name << bytes << parts;
        };
        const QByteArray header =
            "ply\nformat ascii 1.0\nelement vertex 3\nproperty float x\nproperty float y\nproperty float z\n";
        const QByteArray points = "end_header\n1 0 0\n0 1 0\n0 0 1\n";
        row("empty.stl", "", {"empty"});
        row("index.obj", QByteArray(squareObj).replace("3 4", "3 5"), {"line 5", "no vertex 5"});
        row("zero.obj", QByteArray(squareObj).replace("f 1", "f 0"), {"line 5", "counted from 1"});
        row("nan.obj", QByteArray(squareObj).replace("v .5 .5 .5", "v .5 nan .5"), {"line 3"});
        row("comma.obj", QByteArray(squareObj).replace("v .5 .5 .5", "v 0,5 0,5 0,5"), {"line 3", "0,5"});
        row("cloud.ply", header + points, {"3 points but no faces"});
        row("index.ply", header + "element face 1\nproperty list uchar int vertex_indices\n" + points + "3 0 1 3\n",
            {"line 13", "face 1 of 1", "found 3"});
        row("huge.ply", header + "element face 2000000\n", {"line 7", "1,000,000"});
        row("cut.stl", sample("corner-binary.stl").chopped(60), {"byte 81", "6 triangles", "room for 4"});
        row("word.stl", sample("corner.stl").replace("endloop", "end"), {"line 7", "endloop"});
    }

    void aBadFileGetsThePlaceAndTheCause() {
        QFETCH(const QString, name);
        QFETCH(const QByteArray, bytes);
        QFETCH(const QStringList, parts);
        for (const QString& part : parts) {
            VERIFY_CONTAINS(problemOf([&] { std::ignore = parseFile(bytes, name); }), part);
        }
    }

    void lengthsTakeUnitsAndKeepThemThroughSavingAndAnotherUnit_data() {
        QTest::addColumn<QByteArray>("distance");
        QTest::addColumn<double>("centimetres");
        for (const auto& [text, length] : {std::pair("2 in", 5.08),
                                           {"1/2 ft", 15.24},
                                           {"384400 km", 3.844e10},
                                           {"d + 30 mm", 7},
                                           {"2*d", 8},
                                           {"1 au", 1.495978707e13},
                                           {"1 ft + 3 in", 38.1}}) {
            QTest::newRow(text) << QByteArray(text) << length;
        }
    }

    void lengthsTakeUnitsAndKeepThemThroughSavingAndAnotherUnit() {
        QFETCH(const QByteArray, distance);
        QFETCH(const double, centimetres);
        const SceneFile file = parseScene(
            sceneFile("{'id': 'R', 'type': 'rectangle', 'size': [3, '1 in'], 'centre': [0, 0, '" + distance + "']}",
                      "'lengthUnit': 'cm', 'variables': {'d': 4},"));
        const double expected = rectangleAt(3, 2.54, centimetres);
        VERIFY_NEAR(valueIn(file, "R"), expected, 1e-9 * expected);
        QVERIFY(savedAndOpened(file).measured.scene() == file.measured.scene());
        Scene scene = file.measured.scene();
        changeLengthUnit(scene, LengthUnit::Feet);
        VERIFY_NEAR(valueIn(savedAndOpened({MeasuredScene(scene)}), "R"), expected, 1e-9 * expected);
    }

    void aBadSolidIsRefusedByItsKey() {
        for (const auto& [shape, words] :
             {std::pair("'type': 'ball', 'radius': -1", "radius"),
              {"'type': 'ball'", "radius"},
              {"'type': 'disc', 'radius': 1, 'innerRadius': 2", "innerRadius"},
              {"'type': 'box', 'size': [1, 2]", "size"},
              {"'type': 'ball', 'radius': '3 deg'", "radius"},
              {"'type': 'ball', 'radius': 1, 'axis': [0, 0, 0]", "axis"},
              {"'type': 'mesh', 'vertices': [[0, 0, 1]], 'faces': [[0, 1, 2]]", "faces"}}) {
            const QString problem = problemOf(
                [text = shape] { std::ignore = parseScene(sceneFile(QByteArray("{'id': 'X', ") + text + '}')); });
            VERIFY_CONTAINS(problem, words);
            VERIFY_CONTAINS(problem, "X");
        }
    }

    void onlyASceneThatNeedsItIsSavedInTheNewerVersion() {
        const auto saved = [](const QByteArray& shapes) {
            return serializeScene(parseScene(sceneFile(shapes)).measured.scene(), {}, AngleUnit::Degrees);
        };
        VERIFY_CONTAINS(saved(octant), "\"version\": 1");
        VERIFY_CONTAINS(saved("{'id': 'S', 'type': 'sky'}"), "\"version\": 2");
    }
};

QTEST_MAIN(MeshTest)
#include "mesh_test.moc"
