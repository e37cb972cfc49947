#include "io/scene/scene_file.h"
#include "io/tables/observer_table.h"
#include "kinds/solid/solid.h"
#include "scene/observer.h"
#include "support/near.h"
#include "support/scenes.h"
#include "text/files.h"

#include <QDir>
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
        QCOMPARE(sentencesOf(file.warnings), QStringList());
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

    void spellingsOfOtherProgramsGiveTheSameCorner_data() {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("warning");
        const auto row = [](const char* name, const QByteArray& bytes, const char* warning = "") {
            QTest::newRow(name) << bytes << warning;
        };
        const auto counting = [](const char* hex) {
            return sample("corner-binary.stl").replace(80, 4, QByteArray::fromHex(hex));
        };
        row("count of 0", counting("00000000"), "the file holds 6");
        row("count unset and padded", counting("ffffffff") + QByteArray(128, '\0'), "the file holds 6");
        row("padded", sample("corner-binary.stl").replace(0, 11, "solid facet") + QByteArray(640, ' '));
        for (const char* end : {"end solid", "END_SOLID", "endsolidpart"}) {
            row(end, sample("corner.stl").replace("endsolid", end) + QByteArray(9, '\0'));
        }
        row("spaced ends", sample("corner.stl").replace("end", "end ").replace("outer loop", "outerloop"));
        const QByteArray points = "1 1 1\n-1 1 1\n-1 -1 1\n1 -1 1\n1 -1 -1\n1 1 -1\n-1 1 -1\n";
        const QByteArray vertices = QByteArray("v " + points.chopped(1)).replace("\n", "\nv ") + '\n';
        row("continued lines",
            "# C:\\\n" + vertices + "g a \\\r\n b\nusemtl c\\\nf 1 2\\\n3 4\nf 1 4 \\ \n 5 6\nf 1 6 7 2");
        row("a face of two corners", vertices + "f 1 2\nf 1 2 3 4\nf 1 4 5 6\nf 1 6 7 2\n", "left out: 1");
        row("tabs and exponents",
            QByteArray(vertices + "v 1e-400 0 1.0D+00\nf 1 2 3 4\nf 1 4 5 6\nf 1 6 7 2\n").replace(' ', '\t'));
        const QByteArray header = "ply\nformat ascii 1.0\nMade by hand\nelement vertex 7\nproperty float x\n"
                                  "property float y\nproperty float z\nproperty float16 nx\n";
        const QByteArray data = "end_header\n" + QByteArray(points).replace("\n", " -1.#IND\n");
        row("strips", header + "element tristrips 1\nproperty list int int64 vertex_indices\n" + data +
                          "15 1 2 0 3 -1 3 4 0 5 5 5 5 6 0 1\n");
    }

    void spellingsOfOtherProgramsGiveTheSameCorner() {
        QFETCH(const QByteArray, bytes);
        QFETCH(const QString, warning);
        const SceneFile file = parseFile(bytes, "no suffix");
        QCOMPARE(file.warnings.isEmpty(), warning.isEmpty());
        VERIFY_CONTAINS(sentencesOf(file.warnings).join(u'\n'), warning);
        VERIFY_NEAR(valueIn(file, "P"), 2 * pi, 1e-13);
    }

    void aCommentMayNameTheUnit() {
        using enum LengthUnit;
        for (const auto& [comment, unit] :
             {std::pair("# File units = inches\n", Inches),
              {"# This file uses centimeters as units for coordinates.\n", Centimetres},
              {"#Units: in mm\n", Millimetres},
              {"# Four dwelling units in a row\n", Metres}}) {
            const QByteArray obj = comment + QByteArray(squareObj);
            QCOMPARE(parseFile(obj, "-").measured.scene().lengthUnit, unit);
            QCOMPARE(parseFile(obj, "-", {.mesh = {Feet}}).measured.scene().lengthUnit, Feet);
        }
        VERIFY_CONTAINS(
            sentencesOf(parseFile("# File units = yards\n" + QByteArray(squareObj), "-").warnings).value(0),
            "yards");
    }

    void otherModelsAreRefusedByName() {
        const QDir folder(QFINDTESTDATA("../../data/models"));
        for (const auto& [name, words] : {std::pair("plate.glb", "glTF"),
                                          {"plate.gltf", "glTF"},
                                          {"plate.3mf", "3MF"},
                                          {"plate.step", "STEP"},
                                          {"plate.off", "OFF"},
                                          {"plate.gdml", "GDML"},
                                          {"plate.dae", "COLLADA"},
                                          {"plate.city.json", "CityJSON"},
                                          {"plate.rad", "Radiance"},
                                          {"plate.vtk", "VTK"},
                                          {"plate.asc", "grid"},
                                          {"lamp.ies", "IES"}}) {
            for (const char* path : {name, "-", "renamed.stl"}) {
                const QByteArray bytes = readBytes(folder.filePath(name));
                const QString problem = problemOf([&] { std::ignore = parseFile(bytes, path); });
                VERIFY_CONTAINS(problem, words);
                VERIFY_CONTAINS(problem, "OBJ");
            }
        }
        VERIFY_CONTAINS(problemOf([] { std::ignore = parseFile("3 1 0\n1 0 2\n0 1 2\n1 1 2\n", "a.off"); }), "OFF");
        for (const char* path : {"outline.asc", "outline.rad"}) {
            QCOMPARE(kindOfFile("0 0\n1 0\n1 1\n", path), FileKind::Table);
        }
    }

    void observersAreReadAsProgramsWriteThem_data() {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<bool>("hasNormal");
        QTest::addColumn<QString>("warning");
        const auto row = [](const char* text, bool hasNormal, const char* warning = "") {
            QTest::newRow(text) << QByteArray(text) << hasNormal << warning;
        };
        row("x,y,z,dx,dy,dz\n1,2,3,0,1,0", true);
        row("VZ VY VX X Y Z\n0 1 0 1 2 3", true);
        row("x,y,z,x_dir,y_dir,z_dir\n1,2,3,0,7,0", true);
        row("Normals:0,Normals:1,Normals:2,Points:0,Points:1,Points:2\n0,1,0,1,2,3", true);
        row("x,y,z,dx,dy,dz,nx,ny,nz\n1,2,3,1,0,0,0,1,0", true);
        row("x,y,z,vx,vy,vz\n1,2,3,0,7,0", true, "taken for normals");
        row("x,y,z,dx,dy,dz\n1,2,3,0,0,0", false, "not taken for normals");
        row("x,y,z,dx\n1,2,3,1", false);
        row("x,y,z,dx,dy\n1,2,3,1,0", false, "only two");
        row("x,y,z,i,j,k\n1,2,3,0,1,0", false, "unit vectors");
        row("1 2 3 0 1 0", true);
        row("1 2 3 0 2 0", true, "if they are a colour");
        row("1 2 3 0 0 0\n4 5 6 140 96 60", false, "taken for a colour");
        row("1 2 3 0.549 0.376 0.235", false, "taken for a colour");
        row("{0;0}\r\n0. {1, 2, 3}\r\n1. {4, 5, 6}\r\n", false);
        row("{1, 2, 3};{0, 1, 0}", true);
        row("(1.0, 2.0, 3.0)", false);
    }

    void observersAreReadAsProgramsWriteThem() {
        QFETCH(const QByteArray, text);
        QFETCH(const bool, hasNormal);
        QFETCH(const QString, warning);
        const ObserverTable table = readObservers(text, LengthUnit::Metres);
        const ObserverRow& first = table.rows.first();
        QVERIFY(first.position == (Vec3{1, 2, 3}));
        QCOMPARE(first.normal.has_value(), hasNormal);
        const Vec3 normal = first.normal.value_or(Vec3{0, 1, 0});
        QVERIFY(normal.x == 0 && normal.y > 0 && normal.z == 0);
        QCOMPARE(table.warnings.isEmpty(), warning.isEmpty());
        VERIFY_CONTAINS(sentencesOf(table.warnings).join(u'\n'), warning);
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
        row("two.stl", sample("corner-binary.stl").repeated(2), {"byte 81", "more follows"});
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

QTEST_GUILESS_MAIN(MeshTest)
#include "mesh_test.moc"
