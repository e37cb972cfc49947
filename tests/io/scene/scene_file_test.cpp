#include "io/scene/scene_file.h"
#include "io/scene/scene_writer.h"
#include "io/value_table.h"
#include "kinds/cone/cone.h"
#include "kinds/curve/curve.h"
#include "scene/resolve.h"
#include "support/near.h"
#include "support/scenes.h"
#include "text/files.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QStringEncoder>
#include <QTemporaryFile>

using namespace steradian;
using namespace steradian::app;
using namespace steradian::test;

namespace {

QByteArray chainOfSegments(int length) {
    QByteArray shapes = cone("0", 0, 0, 10);
    for (int link = 1; link <= length; ++link) {
        shapes += ",{'id': '" + QByteArray::number(link) + "', 'type': 'segment', 'gamma': 0, 'of': ['" +
                  QByteArray::number(link - 1) + "']}";
    }
    return shapes;
}

QByteArray savedAgain(const SceneFile& file) {
    return serializeScene(file.measured.scene(), file.view, file.angleUnit);
}

} // namespace

class SceneFileTest : public QObject {
    Q_OBJECT

private slots:
    void givesTheReferenceValues_data() {
        QTest::addColumn<QJsonObject>("reference");
        for (const char* name :
             {"cones", "polygons", "curves", "regions", "fields", "solids", "edges", "contacts"}) {
            const QJsonArray cases =
                QJsonDocument::fromJson(readBytes(QFINDTESTDATA(QString("data/reference/%1.json").arg(name))))
                    .array();
            QVERIFY(!cases.isEmpty());
            for (const QJsonValue each : cases) {
                QTest::newRow(qPrintable(each["name"].toString())) << each.toObject();
            }
        }
    }

    void givesTheReferenceValues() {
        QFETCH(const QJsonObject, reference);
        const SceneFile file = parseScene(QJsonDocument(reference["scene"].toObject()).toJson());
        const SceneFile reopened = parseScene(savedAgain(file));
        QVERIFY(reopened.measured.scene() == file.measured.scene());
        const QJsonObject expected = reference["expected"].toObject();
        for (const QString& id : expected.keys()) {
            VERIFY_NEAR(file.measured.of(id).solidAngle.value().value, expected[id]["solidAngle"].toDouble(),
                        expected[id]["tolerance"].toDouble());
            const Measurement& measurement = file.measured.of(id);
            for (const auto& [key, value] :
                 {std::pair("unobstructedSolidAngle", measurement.unobstructedSolidAngle),
                  {"projectedSolidAngle", file.measured.valueOf(id, Measure::Projected)}}) {
                if (expected[id][key].isDouble()) {
                    VERIFY_NEAR(value.value().value, expected[id][key].toDouble(),
                                expected[id]["tolerance"].toDouble());
                }
            }
            const auto* curve = file.measured.of(id).detailAs<MeasuredCurve>();
            if (curve != nullptr) {
                const double value = expected[id]["solidAngle"].toDouble();
                const CurveTerms terms = curve->shape.terms();
                VERIFY_NEAR(2 * pi - terms.totalTurn.value - terms.curvatureIntegral.value, value, 1e-7);
                const auto shortfall = [&](std::size_t count) {
                    return std::abs(solidAngle(Polygon(inscribedVertices(curve->shape, count), Side::Left)) -
                                    value);
                };
                QVERIFY(shortfall(10'000) <= std::max(shortfall(100) / 2000, 1e-12 * value));
            }
        }
    }

    void namesThePlaceAndTheCause_data() {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QString>("place");
        QTest::addColumn<QString>("cause");
        const QByteArray a = cone("A", 0, 0, 10);
        const auto row = [](const char* name, const QByteArray& text, const char* place, const char* cause) {
            QTest::newRow(name) << text << QString(place).replace(u'\'', u'"') << cause;
        };
        row("empty", " ", "", "empty");
        row("broken JSON", "{\r\n\"format\":\r\n  oops}", "line 3", "not valid JSON");
        row("cut short", sceneFile(a).chopped(9), "line 1", "not valid JSON");
        row("deep JSON", QByteArray(5000, '['), "line 1", "nested");
        row("a list", "[]", "", "expected an object");
        row("another format", QByteArray("{'format': 'geojson'}").replace('\'', '"'), "format", "steradian-scene");
        row("newer", sceneFile("").replace("1,", "4,"), "version", "newer");
        row("unit", sceneFile("", "'angleUnit': 'grad',"), "angleUnit", "deg, rad");
        row("view", sceneFile("", "'view': {'lookFrom': [0, 0, 0]},"), "view, lookFrom", "zero");
        row("wide", sceneFile(cone("A", 0, 0, 200)), "shape 'A', halfAngle", "0° to 180°, not 200°");
        row("degrees as radians", sceneFile(a, "'angleUnit': 'rad',"), "shape 'A', halfAngle", "not 10 rad");
        row("latitude", sceneFile(cone("A", 0, 91, 20)), "shape 'A', axis", "latitude");
        row("zero axis", sceneFile("{'id': 'A', 'type': 'cone', 'axis': [0, 0, 0], 'halfAngle': 1}"),
            "shape 'A', axis", "zero");
        row("no number", sceneFile("{'id': 'A', 'type': 'cone', 'axis': [0, 0, 1], 'halfAngle': true}"),
            "shape 'A', halfAngle", "expected a number");
        row("missing key", sceneFile("{'id': 'A', 'type': 'cone', 'axis': [0, 0, 1]}"), "shape 'A', halfAngle",
            "missing");
        row("repeated key", sceneFile("{'id': 'A',\n'id': 'B'}"), "line 2", "twice");
        row("unknown type", sceneFile("{'id': 'A', 'type': 'blob'}"), "shape 'A', type", "blob");
        row("no id", sceneFile(a + ", {'type': 'cone'}"), "shapes, item 2, id", "missing");
        row("repeated id", sceneFile(a + "," + a), "shape 'A', id", "two shapes");
        row("missing operand", sceneFile(pair(a, cone("Z", 0, 0, 1))), "shape 'I', of", "\"B\"");
        row("cycle", sceneFile(pair(a, "{'id': 'B', 'type': 'intersection', 'of': ['A', 'I']}")), "shape 'B', of",
            "B → I → B");
        row("tilt", sceneFile(a + ", {'id': 'S', 'type': 'segment', 'of': ['A'], 'gamma': 91}"), "shape 'S', gamma",
            "-90° to 90°");
        row("segment of a polygon", sceneFile(octant + ", {'id': 'S', 'type': 'segment', 'of': ['P'], 'gamma': 1}"),
            "shape 'S', of", "not a cone");
        row("two vertices", sceneFile(polygon("[1, 0, 0], [0, 1, 0], [2, 0, 0]")), "shape 'P', vertices", "three");
        row("antipodal", sceneFile(polygon("[0, 0, 1], [1, 1, 0], [-2, -2, 0]")), "shape 'P', vertices",
            "2 and 3 are antipodal");
        row("short vertex", sceneFile(polygon("[0, 0, 1], [1, 1]")), "shape 'P', vertices, item 2", "[x, y, z]");
        row("side", sceneFile(polygon("", "inner")), "shape 'P', side", "smaller, left, right");
        row("too deep", sceneFile(chainOfSegments(65)), "shape '65', of", "limit of 64");
        row("too many shapes", sceneFile((a + ",").repeated(100'000) + a), "line 1", "100,000 shapes");
        row("too many vertices", sceneFile(polygon(QByteArray("[1,0,0],").repeated(1'000'000) + "[0,1,0]")),
            "line 1", "1,000,000");
        row("far too many", sceneFile(polygon(QByteArray("[],").repeated(2'000'000) + "[]")), "line 1",
            "1,000,000");
    }

    void namesThePlaceAndTheCause() {
        QFETCH(const QByteArray, text);
        QFETCH(const QString, place);
        QFETCH(const QString, cause);
        const QString message = problemOf([&] { std::ignore = parseScene(text); });
        QVERIFY2(message.startsWith(place), qPrintable(message));
        VERIFY_CONTAINS(message, cause);
    }

    void refusesOneVertexTooManyInAnyNumberOfPolygons() {
        const QByteArray half = "{'vertices': [" + QByteArray("[1,0,0],").repeated(500'000);
        VERIFY_CONTAINS(test::problemOf([&] {
                            std::ignore = parseScene(sceneFile(half + "[0,1,0]]}," + half.chopped(1) + "]}"));
                        }),
                        "limits of 1,000,000 vertices");
    }

    void aByteOrderMarkInsideAStringCannotSpoilASavedFile() {
        const QByteArray shapes = cone("A", 0, 0, 1) + "," + cone("\\ufeffA", 0, 0, 1);
        const SceneFile file = parseScene(sceneFile(shapes, "'\xEF\xBB\xBF"
                                                            "angleUnit': 'rad', '\\ufeffview': 1,"));
        QCOMPARE(file.angleUnit, AngleUnit::Radians);
        QVERIFY(parseScene(serializeScene(file.measured.scene(), file.view, file.angleUnit)).measured.scene() ==
                file.measured.scene());
    }

    void opensPicturesThatVersionOneExported() {
        for (const QString suffix : {"png", "svg"}) {
            const SceneFile file = loadScene(QFINDTESTDATA("data/pictures/cone." + suffix));
            QCOMPARE(file.measured.scene().get<ConeShape>("A").halfAngle.inDegrees(), 40.0);
        }
    }

    void anAngleVariableSurvivesAFileInTheOtherUnit() {
        // With b = 8° and n = 0, and then with n = 3.
        for (const auto& [text, degrees, later] :
             QList<std::tuple<QByteArray, double, double>>{{"b", 8, 8},
                                                           {"2*b", 16, 16},
                                                           {"10 + b", 18, 18},
                                                           {"b + 10", 18, 18},
                                                           {"n + b", 8, 11},
                                                           {"(b + 12)/2", 10, 10}}) {
            const QByteArray file =
                sceneFile("{'id': 'A', 'type': 'cone', 'axis': [1, 0, 0], 'halfAngle': '" + text + "'}",
                          "'variables': {'b': {'value': 8, 'unit': 'deg'}, 'n': 0},")
                    .replace("\"version\": 1", "\"version\": 3");
            const QByteArray saved =
                serializeSceneInUnit(parseScene(file).measured.scene(), {}, AngleUnit::Radians);
            Scene scene = parseScene(saved).measured.scene();
            VERIFY_NEAR(scene.get<ConeShape>("A").halfAngle.inDegrees(), degrees, 1e-13);
            setValueAndResolve(scene, Quantity::ofVariable("n"), 3, AngleUnit::Degrees);
            VERIFY_NEAR(scene.get<ConeShape>("A").halfAngle.inDegrees(), later, 1e-13);
        }
    }

    void openingLeavesWhatAVariableHasPlacedToTheLastDigit_data() {
        QTest::addColumn<QByteArray>("shapes");
        const QByteArray group = ", {'id': 'G', 'type': 'group', 'of': ['A'], 'centre': [2, 0.035, 0], 'roll': 20}";
        const QByteArray box =
            "{'id': 'A', 'type': 'box', 'size': [1, 1, 1], 'distance': 'n', 'lon': 'b', 'lat': 'b/3'}";
        const QByteArray disc =
            "{'id': 'A', 'type': 'disc', 'radius': 1, 'axis': [1, 2, 3], 'gap': 'n', 'offset': 'n/3'}";
        QTest::newRow("distance and direction") << box;
        QTest::newRow("in a group") << box + group;
        QTest::newRow("gap and offset") << disc + group;
        QTest::newRow("axes apart") << cone("A", 10, 20, 30) + ',' + cone("B", 40, 50, 30) +
                                           ", {'id': 'I', 'type': 'intersection', 'of': ['A', 'B'], 'alpha': 'b'}";
    }

    void openingLeavesWhatAVariableHasPlacedToTheLastDigit() {
        QFETCH(const QByteArray, shapes);
        for (int trial = 1; trial <= 20; ++trial) {
            const QByteArray keys = "'variables': {'n': " + QByteArray::number(1 + trial / 7.0) +
                                    ", 'b': " + QByteArray::number(trial * 4.3) +
                                    "}, 'observer': {'position': [5400123.4, 0.003, -7]},";
            const SceneFile file = parseScene(sceneFile(shapes, keys).replace("\"version\": 1", "\"version\": 3"));
            const QByteArray saved = savedAgain(file);
            QCOMPARE(savedAgain(parseScene(saved)), saved);
        }
    }

    void aBoundSolidFollowsASmallStepOfAFarObserver() {
        const QByteArray ball = "{'id': 'A', 'type': 'ball', 'radius': 1, 'distance': 'n', 'lon': 'b'}";
        const QByteArray keys = "'variables': {'n': 2, 'b': 350}, 'observer': {'position': [5400000, 0, 0]},";
        const SceneFile file = parseScene(sceneFile(ball, keys).replace("\"version\": 1", "\"version\": 3"));
        Scene scene = file.measured.scene();
        scene.observer.position = scene.observer.position + Vec3{4e-7, 4e-7, 0};
        resolve(scene);
        VERIFY_NEAR(MeasuredScene(scene).of("A").solidAngle.value().value, 2 * pi * (1 - std::sqrt(0.75)), 2e-9);
        const QByteArray saved = serializeScene(scene, file.view, file.angleUnit);
        QCOMPARE(savedAgain(parseScene(saved)), saved);
    }

    void aVariableThatIsChangedInTheFileMovesItsSolid() {
        const QByteArray file =
            sceneFile("{'id': 'A', 'type': 'ball', 'radius': 1, 'centre': [5400002, 0, 0], 'distance': 'n'}",
                      "'variables': {'n': 2.0000001}, 'observer': {'position': [5400000, 0, 0]},")
                .replace("\"version\": 1", "\"version\": 3");
        const Estimate value = parseScene(file).measured.of("A").solidAngle.value();
        VERIFY_NEAR(value.value, 2 * pi * (1 - std::sqrt(1 - 1 / (2.0000001 * 2.0000001))), 2e-9);
    }

    void opensTheSceneInAPage() {
        const SceneFile file = loadScene(QFINDTESTDATA("data/pictures/cone.html"));
        QCOMPARE(file.measured.scene().get<ConeShape>("A").halfAngle.inDegrees(), 60.0);
    }

    void refusesAFilePastTheSizeLimit() {
        QTemporaryFile file;
        QVERIFY(file.open() && file.resize((64 << 20) + 1));
        VERIFY_CONTAINS(problemOf([&] { std::ignore = loadScene(file.fileName()); }),
                        file.fileName() + ": the file is larger than the limit of 64 MB");
    }

    void readsEveryEncodingAlike() {
        const QString text = sceneFile(cone("Größe €", 0, 0, 60));
        for (const auto encoding :
             {QStringEncoder::Utf8, QStringEncoder::Utf16LE, QStringEncoder::Utf16BE, QStringEncoder::Utf32LE}) {
            for (const auto flag : {QStringEncoder::Flag::Default, QStringEncoder::Flag::WriteBom}) {
                const SceneFile file = parseScene(QStringEncoder(encoding, flag)(text));
                QVERIFY(file.measured.scene().has("Größe €"));
                QCOMPARE(sentencesOf(file.warnings), QStringList());
            }
        }
        const SceneFile windows = parseScene(sceneFile(cone("Gr\xF6\xDF\x65 \x80", 0, 0, 60)));
        QVERIFY(windows.measured.scene().has("Größe €"));
        VERIFY_CONTAINS(sentencesOf(windows.warnings).value(0), "Windows-1252");
    }

    void savesWhatWasTypedAndKeepsUnknownKeys() {
        const SceneFile file = parseScene(sceneFile(
            "{'id': 'A', 'type': 'cone', 'axis': [3, 0, 4], 'halfAngle': 40, 'note': [1, 'x'], 'visible': false}",
            "'author': 'me', 'view': {'zoom': 7, 'overlays': {'plane': true}},"));
        VERIFY_CONTAINS(sentencesOf(file.warnings).join(u'\n'), "shape \"A\": the key \"note\" is unknown");
        // Looking at the scene in radians must not rewrite its numbers.
        const QByteArray saved = serializeScene(file.measured.scene(), file.view, AngleUnit::Radians);
        VERIFY_CONTAINS(saved, "\"axis\": [3, 0, 4], \"halfAngle\": 40,");
        const SceneFile reopened = parseScene(saved);
        QVERIFY(reopened.measured.scene() == file.measured.scene());
        QCOMPARE(reopened.measured.scene().unknownKeys["author"], "me");
        QCOMPARE(reopened.view.viewpoint.zoom, 7);
        QVERIFY(reopened.view.overlays.testFlag(Overlay::Plane));
    }

    void eachCurveKeepsTheOrderOfItsParameters() {
        const QByteArray other = QByteArray(disc).replace("'K'", "'L'").replace("'d': 0, 'h': 2", "'h': 2, 'd': 0");
        const Scene scene = parseScene(savedAgain(parseScene(sceneFile(disc + "," + other)))).measured.scene();
        QCOMPARE(scene.get<CurveShape>("K").parameterNames, QStringList({"d", "h"}));
        QCOMPARE(scene.get<CurveShape>("L").parameterNames, QStringList({"h", "d"}));
    }

    void namesStayTextInCsv() {
        Scene scene = parseScene(sceneFile(cone("-A", 0, 0, 90))).measured.scene();
        scene.shapes[0].name = "=HYPERLINK(\"x\",1)";
        VERIFY_CONTAINS(valuesAsCsv(MeasuredScene(scene)),
                        "\n'-A,\"'=HYPERLINK(\"\"x\"\",1)\",cone,6.283185307179586,2,");
    }
};

QTEST_GUILESS_MAIN(SceneFileTest)
#include "scene_file_test.moc"
