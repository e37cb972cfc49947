#include "study/export_outline.h"
#include "study/wrong_call.h"
#include "support/regions.h"

#include <steradian/stop.h>

#include <QJsonArray>
#include <QJsonDocument>

#include <random>

using namespace steradian;
using namespace steradian::app;
using namespace steradian::test;

namespace {

constexpr std::array allFormats{OutlineFormat::Ds9, OutlineFormat::Stcs, OutlineFormat::GeoJson,
                                OutlineFormat::Csv};

/// Scenes are given by their shapes, of which P is the one to export.
SceneFile opened(const QByteArray& text) {
    return text.startsWith("{'id'") ? parseScene(sceneFile(text).replace("\"version\": 1", "\"version\": 3"))
                                    : pasted(text);
}

QString outlineIn(OutlineFormat format, const QByteArray& text, double tolerance = outlineTolerance) {
    return exportOutline(opened(text).measured, "P", format, tolerance).text;
}

/// What is wrong with the outline when it is read back, in its value or in the directions that it holds.
QString faultOfRoundTrip(const SceneFile& file, OutlineFormat format, double tolerance) {
    OutlineText outline;
    if (const QString problem = problemOf([&] { outline = exportOutline(file.measured, "P", format, tolerance); });
        !problem.isEmpty()) {
        return problem;
    }
    const SceneFile back = parseFile(outline.text.toUtf8(), "-");
    if (std::abs(areaIn(back) - areaIn(file)) > tolerance * areaIn(file)) {
        return QString("%1 sr came back as %2").arg(areaIn(file), 0, 'g', 12).arg(areaIn(back), 0, 'g', 12);
    }
    if (std::ranges::any_of(back.measured.scene().index.ids(),
                            [&](const ShapeId& id) { return !back.measured.of(id).warnings.isEmpty(); })) {
        return "a polygon crosses itself";
    }
    const Measurement& shape = file.measured.of("P");
    int misses = 0;
    for (int index = 0; index < 200; ++index) {
        // Half are all over the sphere, and half about the shape.
        const double spread = index % 2 == 0 ? 1e3 : 1.5 * shape.extent.halfAngle.inRadians();
        const Direction point =
            Direction::along(shape.extent.axis.vector() + spread * spreadDirection(index, 200).vector());
        misses += shape.contains(point) != back.measured.of("P").contains(point) ? 1 : 0;
    }
    return misses > 1 ? QString("%1 directions changed sides").arg(misses) : QString();
}

QByteArray randomRegion(std::mt19937& random, int depth) {
    // Round numbers make boundaries touch each other, the poles and the date line.
    const auto number = [&](int least, int most) {
        return ' ' + QByteArray::number(15 * (least + static_cast<int>(random() % (most - least + 1))));
    };
    const auto numbers = [&](std::initializer_list<std::pair<int, int>> ranges) {
        QByteArray text;
        for (const auto& [least, most] : ranges) {
            text += number(least, most);
        }
        return text;
    };
    if (depth > 0) {
        const QByteArray word = std::array{"Union", "Union", "Difference", "Intersection"}.at(random() % 4);
        const QByteArray first = randomRegion(random, depth - 1);
        return word + " (" + first + ' ' + randomRegion(random, depth - 1) + ')';
    }
    switch (random() % 4) {
    case 0:
        return "PositionInterval" + numbers({{0, 11}, {-6, 0}, {12, 24}, {1, 6}});
    case 1:
        return "Box" + numbers({{6, 18}, {-6, 6}, {2, 10}, {2, 10}});
    default:
        return "Circle" + numbers({{6, 18}, {-6, 6}, {1, 8}});
    }
}

} // namespace

class OutlinesTest : public QObject {
    Q_OBJECT

private slots:
    void awkwardShapesReadBack_data() {
        QTest::addColumn<QByteArray>("text");
        const auto row = [](const char* name, const QByteArray& text) { QTest::newRow(name) << text; };
        row("an arcsecond", "Circle ICRS 359.9999 -41.3 0.0003");
        row("round a pole", "Circle ICRS 20 85 10");
        row("through a pole", "Circle ICRS 20 -80 10");
        row("a hair from a pole", "Circle ICRS 20 80 9.99999");
        row("touching the date line", "Circle ICRS 170 0 10");
        row("a hole touching the date line", "Not ICRS (Circle 170 0 10)");
        row("a hemisphere", "Circle ICRS 90 0 90");
        row("half of the sky less a bite", "Difference ICRS (Circle 0 90 90 Box 180 0 10 0.01)");
        row("all of the sky", "AllSky ICRS");
        row("all but a triangle", "Not ICRS (Polygon 170 0 190 0 180 20)");
        row("a band", "PositionInterval ICRS 0 -20 360 30");
        row("a box across 0", "PositionInterval ICRS 350 -20 10 30");
        row("a lune", "PositionInterval ICRS 100 -90 300 90");
        row("a box in another frame", "Circle ICRS 0 0 1 PositionInterval GALACTIC 100 -10 160 10");
        row("an octant", octant);
        row("a bow tie", bowTie);
        row("a crescent", "Difference ICRS (Circle 0 0 20 Circle 10 0 10)");
        row("a thin lens", "Intersection ICRS (Circle 170 10 10 Circle 190 10 9.86)");
        row("an island", "Union ICRS (Difference (Circle 180 0 30 Box 182 0 20 20) Circle 181 1 3)");
        row("an island in a cut", "Difference ICRS (Circle 0 0 30 Difference (Circle 2 0 20 Circle 1 1 3))");
        row("an ellipse less a circle", "Difference ICRS (Ellipse 180 60 20 8 30 Circle 185 62 9)");
        row("a hole that touches", "POLYGON((0 0, 30 0, 30 30, 0 30), (0 0, 20 10, 10 20))");
        row("a segment", cone("A", 170, 20, 30) + ", {'id': 'P', 'type': 'segment', 'of': ['A'], 'gamma': 10}");
        const QByteArray solids =
            "{'id': 'A', 'type': 'cylinder', 'centre': [-3, 0.2, 1], 'radius': 1, 'length': 2},"
            "{'id': 'B', 'type': 'ball', 'centre': [-1, 0, 0.3], 'radius': 0.1},";
        row("a hidden solid", solids + "{'id': 'P', 'type': 'ball', 'centre': [-6, 2, 2], 'radius': 2}");
        row("a group", solids + "{'id': 'P', 'type': 'group', 'of': ['A', 'B']}");
        row("the sky", solids + "{'id': 'P', 'type': 'sky'}");
    }
    void awkwardShapesReadBack() {
        QFETCH(QByteArray, text);
        const SceneFile file = opened(text);
        for (const OutlineFormat format : allFormats) {
            const QString fault = faultOfRoundTrip(file, format, outlineTolerance);
            QVERIFY2(fault.isEmpty(), qPrintable(outlineFormatKeys[static_cast<int>(format)] + ": " + fault));
        }
    }

    void randomRegionsReadBack() {
        const unsigned count = qEnvironmentVariableIsSet("STERADIAN_LONG_RUN") ? 400 : 12;
        QStringList faults;
        for (unsigned seed = 0; seed < count; ++seed) {
            std::mt19937 random(seed);
            const QByteArray text = randomRegion(random, 2);
            const SceneFile file = opened(text);
            for (const OutlineFormat format : allFormats) {
                if (const QString fault = areaIn(file) > 1e-12 ? faultOfRoundTrip(file, format, 1e-3) : QString();
                    !fault.isEmpty()) {
                    faults << outlineFormatKeys[static_cast<int>(format)] + ", " + text + ": " + fault.left(50);
                }
            }
        }
        QVERIFY2(faults.isEmpty(), qPrintable(faults.join(u'\n')));
    }

    void stcsKeepsCirclesAndBoxes_data() {
        QTest::addColumn<QByteArray>("text");
        for (const char* text :
             {"Intersection ICRS (Circle 10.1 20.2 3 Circle 12 20 0.5e1)", "PositionInterval GALACTIC 10 -5 20.5 5",
              "Difference ECLIPTIC (Circle 350 -89 3 Union (Circle 0 -90 1 Circle 350 -87 0.25))", "AllSky ICRS",
              "Not ICRS (AllSky)", "Not ICRS (Circle 10 20 0.0001)"}) {
            QTest::newRow(text) << QByteArray(text);
        }
    }
    void stcsKeepsCirclesAndBoxes() {
        QFETCH(QByteArray, text);
        QCOMPARE(outlineIn(OutlineFormat::Stcs, text), QString(text).replace("0.5e1", "5") + u'\n');
    }

    void ds9KeepsCirclesAndNames() {
        const QByteArray text = "# Region file format: DS9 version 4.1\ngalactic\n"
                                "circle(10.5,20,3) # text={Deep field}\nannulus(200,-5,1,2) # text={Ring}\n"
                                "circle(200,-5,0.5) # text={Core}\n-circle(12,20,2) # text={Star}\n";
        QCOMPARE(outlineIn(OutlineFormat::Ds9, text), text);
        VERIFY_CONTAINS(
            outlineIn(OutlineFormat::Ds9, "{'id': 'P', 'type': 'ball', 'centre': [0, 2, 0], 'radius': 1}"),
            "circle(90,0,30)");
    }

    void geoJsonKeepsItsOwnVertices() {
        const QByteArray text = outlineIn(OutlineFormat::GeoJson, "POLYGON((-3 50, 7.5 52, 1 58, -3 58))").toUtf8();
        const QJsonArray ring =
            QJsonDocument::fromJson(text)["features"][0]["geometry"]["coordinates"][0].toArray();
        QCOMPARE(ring.size(), 5);
        QVERIFY(ring.contains(QJsonArray{7.5, 52}));
    }

    void namesStayText() {
        Scene scene = opened("Circle ICRS 10 20 3").measured.scene();
        scene.shape("P").name = "α} include=0;\"\ncircle(1,2,30) # \\";
        const MeasuredScene measured(scene);
        QCOMPARE(exportOutline(measured, "P", OutlineFormat::Ds9).text.count(u'\n'), 3);
        const QString geoJson = exportOutline(measured, "P", OutlineFormat::GeoJson, 1e-2).text;
        QCOMPARE(QJsonDocument::fromJson(geoJson.toUtf8())["features"][0]["properties"]["name"].toString(),
                 scene.shape("P").name);
    }

    void assumptionsAreSaid() {
        const auto codesOf = [](const MeasuredScene& measured, OutlineFormat format) {
            QStringList codes;
            for (const Warning& warning : exportOutline(measured, "P", format, 1e-2).warnings) {
                codes << codeName(warning.code);
            }
            return codes.join(u' ');
        };
        Scene scene = opened(octant).measured.scene();
        QCOMPARE(codesOf(MeasuredScene(scene), OutlineFormat::Ds9), "frame-assumed");
        QCOMPARE(codesOf(MeasuredScene(scene), OutlineFormat::GeoJson), "");
        scene.frame = SkyFrame::Galactic;
        QCOMPARE(codesOf(MeasuredScene(scene), OutlineFormat::Stcs), "");
        QCOMPARE(codesOf(MeasuredScene(scene), OutlineFormat::GeoJson), "frame-assumed");
        scene = opened("{'id': 'S', 'type': 'disc', 'centre': [0, 0, 0], 'radius': 1},"
                       "{'id': 'P', 'type': 'ball', 'centre': [0, 0, 5], 'radius': 1}")
                    .measured.scene();
        scene.observer.source = SceneSource{SourceKind::Surface, {"S"}};
        QCOMPARE(codesOf(MeasuredScene(scene), OutlineFormat::Csv), "from-probe");
    }

    void whatCannotBeWrittenIsRefused() {
        const QByteArray nothing = "Intersection ICRS (Circle 0 0 1 Circle 9 0 1)";
        VERIFY_CONTAINS(problemOf([&] { outlineIn(OutlineFormat::Ds9, nothing); }), "empty region; STC-S has one");
        VERIFY_CONTAINS(problemOf([&] { outlineIn(OutlineFormat::Csv, "Circle ICRS 0 0 1", 1e-13); }),
                        "allow a greater tolerance");
        VERIFY_CONTAINS(problemOf([&] { outlineIn(OutlineFormat::Ds9, "Circle FK4 0 0 1"); }), "is in FK4 B1950");
        QVERIFY_THROWS_EXCEPTION(WrongCall, outlineIn(OutlineFormat::Csv, nothing, 0));
    }

    void itCanBeStopped() {
        const SceneFile file = opened("Circle ICRS 0 0 1");
        std::stop_source source;
        source.request_stop();
        const StopScope scope(source.get_token());
        QVERIFY_THROWS_EXCEPTION(Stopped, static_cast<void>(exportOutline(file.measured, "P", OutlineFormat::Csv)));
    }
};

QTEST_GUILESS_MAIN(OutlinesTest)
#include "outlines_test.moc"
