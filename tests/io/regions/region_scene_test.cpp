#include "support/regions.h"
#include "text/limits.h"

using namespace steradian;
using namespace steradian::app;
using namespace steradian::test;

namespace {

using Corners = QList<std::pair<double, double>>;

RegionPart outlineOf(const Corners& corners, const QString& name = {}) {
    RegionPart::Outline outline;
    for (const auto& [lon, lat] : corners) {
        outline.vertices << LonLat{Angle::degrees(lon), Angle::degrees(lat)};
    }
    return {outline, name, "line 7"};
}

RegionPart boxOf(double west, double east, double south, double north, const QString& name = {}) {
    return outlineOf({{west, south}, {east, south}, {east, north}, {west, north}}, name);
}

/// All round at one latitude, eastwards for a positive step.
RegionPart ringAt(double lat, int step) {
    Corners corners;
    for (int lon = 0; std::abs(lon) < 360; lon += step) {
        corners.emplace_back(lon, lat);
    }
    return outlineOf(corners);
}

/// As a table gives them.
SceneFile sceneOf(std::vector<RegionPart> parts, const OutlineOptions& options = {},
                  Graticule graticule = Graticule::LonLat) {
    QList<Assumption> assumptions;
    return sceneOfRegions({.parts = std::move(parts), .isAmbiguous = true, .graticule = graticule}, options,
                          assumptions);
}

QStringList shownIn(const Scene& scene) {
    QStringList ids;
    for (const Shape& shape : scene.shapes) {
        ids << (shape.visible ? QStringList(shape.id) : QStringList());
    }
    return ids;
}

const QByteArray ring = "POLYGON((0 0, 30 0, 30 30, 0 30), (10 10, 20 10, 20 20, 10 20))";

} // namespace

class RegionSceneTest : public QObject {
    Q_OBJECT

private slots:
    void aCleanOutlineIsOnePolygon() {
        const SceneFile file = sceneOf({outlineOf({{0, 0}, {90, 0}, {0, 90}})});
        QCOMPARE(file.measured.scene().shapes.size(), 1);
        QCOMPARE(file.measured.scene().shape("P").name, "P");
        QCOMPARE(file.view.selected, QStringList("P"));
        VERIFY_NEAR(areaIn(file), pi / 2, 1e-14);
        QCOMPARE(sentencesOf(file.warnings), QStringList());
    }

    void namesNeverClash() {
        const SceneFile file = sceneOf({boxOf(0, 1, 0, 1, "P"), boxOf(2, 3, 0, 1, "A"), boxOf(4, 5, 0, 1, "A"),
                                        boxOf(6, 7, 0, 1, "A 2"), boxOf(8, 9, 0, 1), boxOf(10, 11, 0, 1, "P5\n")},
                                       {EdgeRule::LonLat});
        QCOMPARE(shownIn(file.measured.scene()), (QStringList{"P 2", "A", "A 2", "A 2 2", "P5", "P5 2"}));
        QCOMPARE(file.measured.scene().shape("A 2").name, "A");
        VERIFY_NEAR(areaIn(file), zoneArea(6, 0, 1), 1e-14);
    }

    void partsAreToldApartAndHolesStayOpen() {
        const Scene few = sceneOf({boxOf(0, 1, 0, 1), boxOf(1, 2, 0, 1)}).measured.scene();
        QVERIFY(few.shape("P1").colour != few.shape("P2").colour);
        QCOMPARE(shownIn(pasted(ring + " POLYGON((50 0, 60 0, 60 9))").measured.scene()),
                 (QStringList{"P1", "P2"}));
        QCOMPARE(shownIn(pasted("fk5;circle(1,2,3);circle(9,2,3);-circle(1,2,1)").measured.scene()),
                 QStringList("P"));
        const Scene survey =
            pasted(QByteArray("Circle 1 2 3\n").repeated(limits::shapesOffered + 1)).measured.scene();
        QCOMPARE(survey.shape("P1").colour, survey.shape("P2").colour);
    }

    void parallelsAreSuggestedWithBothValues() {
        const SceneFile file = sceneOf({boxOf(20, 80, -70, -50)});
        QCOMPARE(file.warnings.size(), 1);
        VERIFY_CONTAINS(sentencesOf(file.warnings).first(), QString::number(areaIn(file), 'g', 5));
        VERIFY_CONTAINS(sentencesOf(file.warnings).first(), QString::number(zoneArea(60, -70, -50), 'g', 5));
        VERIFY_CONTAINS(sentencesOf(file.warnings).first(), "--edges lon-lat");
        VERIFY_NEAR(areaIn(sceneOf({boxOf(20, 80, -70, -50)}, {EdgeRule::LonLat})), zoneArea(60, -70, -50), 1e-14);
        QCOMPARE(sentencesOf(sceneOf({boxOf(20, 80, -70, -50)}, {EdgeRule::GreatCircle}).warnings), QStringList());
        QCOMPARE(sentencesOf(sceneOf({boxOf(20, 22, -70, -50)}).warnings), QStringList());
    }

    void aMapIsSuggestedForAWideStep() {
        VERIFY_CONTAINS(sentencesOf(sceneOf({boxOf(40, 260, -10, 10)}).warnings).value(0), "--edges map");
        VERIFY_NEAR(areaIn(sceneOf({boxOf(40, 260, -10, 10)}, {EdgeRule::Map})), zoneArea(220, -10, 10), 1e-14);
        const QString refusal = problemOf([] { sceneOf({boxOf(0, 1, 0, 1), boxOf(-180, 180, -20, 20)}); });
        VERIFY_CONTAINS(refusal, "line 7");
        VERIFY_CONTAINS(refusal, "--edges map");
        VERIFY_CONTAINS(sentencesOf(sceneOf({boxOf(-180, 180, -20, 20)}, {EdgeRule::LonLat}).warnings).value(0),
                        "--edges map");
        // These only pass from 359° to 0°.
        QCOMPARE(sentencesOf(sceneOf({ringAt(70, 1)}).warnings), QStringList());
        QCOMPARE(sentencesOf(
                     sceneOf({outlineOf({{358, 0}, {359, 0}, {0, 0}, {1, 0}, {1, 1}, {0, 1}, {359, 1}, {358, 1}})})
                         .warnings),
                 QStringList());
    }

    void aJumpOverTheDateLineIsToldHoweverSmall() {
        const QByteArray text =
            "POLYGON((-180 20, 180 20, 180 90, -180 90)) POLYGON((179 0, -179 0, -179 0.01, 179 0.01))";
        VERIFY_CONTAINS(sentencesOf(pasted(text).warnings).value(0), "date line");
        VERIFY_NEAR(areaIn(pasted(text), "P2"), zoneArea(358, 0, 0.01), 1e-14);
        QCOMPARE(sentencesOf(pasted(text, {EdgeRule::Map}).warnings), QStringList());
    }

    void theSideIsDoubtedWhenTheOtherIsUnderTwiceAsLarge() {
        // A cap of a third of the sphere ends at the latitude asin(1/3), which is 19.47°.
        QCOMPARE(sentencesOf(sceneOf({ringAt(19.6, 1)}).warnings), QStringList());
        VERIFY_CONTAINS(sentencesOf(sceneOf({ringAt(19.4, 1)}).warnings).value(0), "--side larger");
        const SceneFile larger = sceneOf({ringAt(10, 30)}, {EdgeRule::LonLat, Side::Larger});
        VERIFY_NEAR(areaIn(larger), capArea(100), 1e-13);
        QCOMPARE(sentencesOf(larger.warnings), QStringList());
    }

    void aHoleKeepsItsInsideWhateverTheSide() {
        const SceneFile ocean =
            pasted("POLYGON((0 0, 30 0, 30 30, 0 30), (50 0, 60 0, 60 30, 50 30))", {.side = Side::Larger});
        VERIFY_NEAR(areaIn(ocean), 4 * pi - zoneArea(40, 0, 30), 1e-12);
    }

    void aHorizonMeansTheSky() {
        for (const int step : {30, -30}) {
            const SceneFile file = sceneOf({ringAt(-3, step)}, {EdgeRule::LonLat}, Graticule::Horizontal);
            VERIFY_NEAR(areaIn(file), capArea(93), 1e-13);
            QCOMPARE(sentencesOf(file.warnings), QStringList());
        }
        VERIFY_CONTAINS(sentencesOf(sceneOf({ringAt(-60, 1)}, {}, Graticule::Horizontal).warnings).value(0),
                        "--side");
        const RegionPart hills = outlineOf({{0, 30}, {90, 31}, {180, 32}, {270, 33}});
        VERIFY_CONTAINS(sentencesOf(sceneOf({hills}, {}, Graticule::Horizontal).warnings).value(0), "--edges");
        QCOMPARE(sentencesOf(sceneOf({hills}).warnings), QStringList());
        const SceneFile window = sceneOf({boxOf(10, 20, 5, 15)}, {EdgeRule::LonLat}, Graticule::Horizontal);
        VERIFY_NEAR(areaIn(window), zoneArea(10, 5, 15), 1e-14);
    }

    void aFileIsAddedUnderFreeIds() {
        const Scene source = pasted(ring).measured.scene();
        Scene scene = source;
        const ShapeId whole = addRegionsOf(source, scene);
        QCOMPARE(shownIn(scene), (QStringList{"P", whole}));
        QCOMPARE(scene.shape(whole).operands, (QStringList{"P outline 2", "P hole 1 2"}));
        QVERIFY(scene.shape(whole).colour != scene.shape("P").colour);
        VERIFY_NEAR(areaIn({MeasuredScene(scene)}, whole), zoneArea(30, 0, 30) - zoneArea(10, 10, 20), 1e-13);
    }

    void tooManyPartsAreRefusedByName() {
        const std::vector<RegionPart> parts(limits::shapes, boxOf(0, 1, 0, 1));
        VERIFY_CONTAINS(problemOf([&] { sceneOf(parts); }), "limit of 100,000 shapes");
    }
};

QTEST_GUILESS_MAIN(RegionSceneTest)
#include "region_scene_test.moc"
