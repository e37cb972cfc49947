#include "io/regions/import_frames.h"
#include "io/regions/scene_regions.h"
#include "io/tables/point_reader.h"
#include "kinds/lonlat_box/lonlat_box.h"
#include "kinds/polygon/polygon.h"
#include "scene/reframing.h"
#include "support/regions.h"
#include "text/files.h"

#include <QJsonDocument>

using namespace steradian;
using namespace steradian::app;
using namespace steradian::test;

namespace {

constexpr std::array allFrames{SkyFrame::Icrs, SkyFrame::Galactic, SkyFrame::Ecliptic};

/// A direction in one frame, and a position angle there, in degrees.
struct SkyPlace {
    double lon = 0;
    double lat = 0;
    double angle = 0;

    [[nodiscard]] Direction direction() const { return Direction({Angle::degrees(lon), Angle::degrees(lat)}); }
    [[nodiscard]] QString text() const { return exactText(lon) + u' ' + exactText(lat); }
};

/// What Astropy gives for each place, by frame.
QList<QMap<SkyFrame, SkyPlace>> astropyPlaces() {
    QList<QMap<SkyFrame, SkyPlace>> places;
    for (const QByteArray& line : readBytes(QFINDTESTDATA("data/frames/places.txt")).split('\n')) {
        if (const QList<QByteArray> words = line.split(' '); words.size() == 9 && !line.startsWith('#')) {
            QMap<SkyFrame, SkyPlace>& place = places.emplace_back();
            for (const SkyFrame frame : allFrames) {
                const qsizetype first = 3 * static_cast<qsizetype>(frame);
                place[frame] = {words[first].toDouble(), words[first + 1].toDouble(), words[first + 2].toDouble()};
            }
        }
    }
    return places;
}

QString wordOf(SkyFrame frame) {
    return skyFrameKeys[static_cast<qsizetype>(frame)];
}

SceneFile sceneWith(QByteArray members, int version = 3) {
    return parseScene(R"({"format": "steradian-scene", "version": )" + QByteArray::number(version) + ", " +
                      members.replace('`', '"') + "}");
}

MeasuredScene converted(const MeasuredScene& measured, std::optional<SkyFrame> frame) {
    Scene scene = measured.scene();
    convertScene(scene, frame, AngleUnit::Degrees);
    return MeasuredScene(scene, measured);
}

QString refusalIn(const std::function<void()>& action) {
    try {
        action();
    } catch (const Problem& problem) {
        return problem.message();
    }
    return {};
}

/// One of each kind, with regions in which lon–lat edges run along each other and along a box and a cone.
const QByteArray everyKind = R"(`frame`: `galactic`, `variables`: {`w`: 25}, `shapes`: [
    {`id`: `A`, `type`: `cone`, `axis`: {`lon`: `1h`, `lat`: 20}, `halfAngle`: `w`},
    {`id`: `N`, `type`: `cone`, `axis`: [0, 0, 1], `halfAngle`: 60},
    {`id`: `S`, `type`: `segment`, `of`: [`A`], `gamma`: 5, `roll`: 40},
    {`id`: `T`, `type`: `segment`, `of`: [`N`], `gamma`: 15, `roll`: 10},
    {`id`: `W`, `type`: `lonlat-box`, `lon`: [-10, `w`], `lat`: [30, 50]},
    {`id`: `P`, `type`: `polygon`, `vertices`: [[1, 0, 0], [0, 1, 0], {`lon`: 20, `lat`: 40}]},
    {`id`: `V`, `type`: `polygon`, `vertices`: [[1, 0, 0], [0, 1, 0], {`lon`: `w`, `lat`: -40}]},
    {`id`: `L`, `type`: `polygon`, `edges`: `lon-lat`,
     `vertices`: [{`lon`: 0, `lat`: 0}, {`lon`: 60, `lat`: 10}, {`lon`: 50, `lat`: 30}, {`lon`: 0, `lat`: 30}]},
    {`id`: `M`, `type`: `polygon`, `edges`: `lon-lat`,
     `vertices`: [{`lon`: 33, `lat`: 30}, {`lon`: 70, `lat`: 30}, {`lon`: 40, `lat`: 60}]},
    {`id`: `K`, `type`: `curve`, `axis`: {`lon`: 30, `lat`: 10}, `roll`: 20,
     `pieces`: [{`x`: `0.5*cos(t)`, `y`: `0.2*sin(t)`, `z`: 1, `from`: 0, `to`: `2*pi`}]},
    {`id`: `U`, `type`: `union`, `of`: [`L`, `M`, `W`]},
    {`id`: `D`, `type`: `union`, `of`: [`L`, `N`]},
    {`id`: `I`, `type`: `intersection`, `of`: [`S`, `K`, `L`, `P`]}])";

const QByteArray someSolids = R"(`frame`: `icrs`, `observer`: {`position`: [0.1, 0.2, 0]}, `shapes`: [
    {`id`: `B`, `type`: `box`, `centre`: [3, 0, 1], `size`: [1, 2, 1]},
    {`id`: `C`, `type`: `cylinder`, `centre`: [5, 1, 1], `radius`: 1, `length`: 2},
    {`id`: `O`, `type`: `ball`, `centre`: [0, 4, 1], `radius`: 0.5},
    {`id`: `G`, `type`: `group`, `of`: [`C`], `centre`: [0, 0.5, 0]},
    {`id`: `R`, `type`: `array`, `of`: [`O`], `count`: 3, `turn`: 30, `step`: [0, 0, 0.3]},
    {`id`: `Y`, `type`: `sky`}])";

void compareShape(const MeasuredScene& before, const MeasuredScene& after, const ShapeId& id, FrameChange change) {
    for (const Measure measure : {Measure::SolidAngle, Measure::ViewFactor}) {
        VERIFY_NEAR(after.valueOf(id, measure).value_or(Estimate{-1}).value,
                    before.valueOf(id, measure).value_or(Estimate()).value, 1e-11);
    }
    QCOMPARE(after.of(id).boundary.size(), before.of(id).boundary.size());
    constexpr int count = 500;
    for (int index = 0; index < count; ++index) {
        const Direction direction = spreadDirection(index, count);
        QVERIFY2(after.of(id).contains(change(direction)) == before.of(id).contains(direction), qPrintable(id));
    }
}

} // namespace

class SkyFramesTest : public QObject {
    Q_OBJECT

private slots:
    void rotationsAgreeWithAstropy() {
        const auto places = astropyPlaces();
        QCOMPARE(places.size(), 16);
        for (const auto& place : places) {
            for (const SkyFrame from : allFrames) {
                for (const SkyFrame to : allFrames) {
                    const Direction turned = rotationBetween(from, to)(place[from].direction());
                    QCOMPARE_LT(angleBetween(turned, place[to].direction()).inRadians(), 3e-15);
                }
            }
        }
    }

    /// A shape less the same one in another frame leaves nothing.
    void shapesAndTheirAnglesAgreeWithAstropy_data() {
        QTest::addColumn<QString>("shape");
        QTest::addColumn<QString>("both");
        QTest::addColumn<double>("area");
        QTest::newRow("ds9 circle") << "@frame;%circle @place 2" << "%1\n%2" << capArea(2);
        QTest::newRow("ds9 box") << "@frame;%box @place 4 1 @ds9" << "%1\n%2" << boxArea(4, 1);
        QTest::newRow("stcs ellipse") << "Ellipse @frame @place 3 1 @angle" << "Difference (%1 %2)"
                                      << ellipseArea(3, 1);
    }
    void shapesAndTheirAnglesAgreeWithAstropy() {
        QFETCH(const QString, shape);
        QFETCH(const QString, both);
        QFETCH(const double, area);
        const auto places = astropyPlaces();
        for (std::size_t index = 0; index < 6; ++index) {
            const auto written = [&](SkyFrame frame, const char* sign) {
                const SkyPlace place = places[static_cast<qsizetype>(index)][frame];
                return QString(shape)
                    .replace("%", sign)
                    .replace("@frame", wordOf(frame))
                    .replace("@place", place.text())
                    .replace("@ds9", exactText(place.angle + 90))
                    .replace("@angle", exactText(place.angle));
            };
            const SkyFrame first = allFrames.at(index % 3);
            const SkyFrame second = allFrames.at((index + 1 + index / 3) % 3);
            const SceneFile file = pasted(both.arg(written(first, ""), written(second, "-")).toUtf8());
            QCOMPARE(file.measured.scene().frame, first);
            QCOMPARE(sentencesOf(file.warnings), QStringList());
            VERIFY_NEAR(areaIn(file, file.measured.scene().shapes[1].id), area, 1e-11);
            QCOMPARE_LT(std::abs(areaIn(file)), 1e-10);
        }
    }

    void rangesAndLonLatEdgesKeepTheirOwnParallels() {
        for (const auto& place : astropyPlaces()) {
            const SkyPlace own = place[SkyFrame::Galactic];
            // The place is far along an edge, and 1e-7° inside it or outside it.
            for (const double margin : {1e-7, -1e-7}) {
                const QString range =
                    QString("Circle ICRS 0 -90 1e-9 PositionInterval GALACTIC %1 %2")
                        .arg(SkyPlace{own.lon - 20, own.lat - margin}.text(), SkyPlace{own.lon + 30, 90}.text());
                const SceneFile file = pasted(range.toUtf8());
                VERIFY_NEAR(areaIn(file), zoneArea(50, own.lat - margin, 90), 1e-11);
                QCOMPARE(file.measured.of(wholeFileId).contains(place[SkyFrame::Icrs].direction()), margin > 0);
            }
        }
        const SceneFile band =
            pasted("icrs;circle(0,-89,1)\ngalactic;polygon(0,-5,300,-5,300,5,0,5)", {EdgeRule::Map});
        VERIFY_NEAR(areaIn(band), capArea(1) + zoneArea(300, -5, 5), 1e-12);
        QVERIFY(holds(band, 83.63308, 26)); // In the galactic plane, north of the Crab.
        QVERIFY(!holds(band, 83.63308, 0));
    }

    void aShapeWithoutAFrameIsInThatOfItsOperation() {
        const SceneFile file = pasted("Union GALACTIC (Circle ICRS 10 20 1 Circle 0 0 1)");
        QCOMPARE(file.measured.scene().frame, SkyFrame::Icrs);
        QVERIFY(holds(file, 266.4, -28.9));
        QVERIFY(file.warnings.isEmpty());
        VERIFY_CONTAINS(
            sentencesOf(pasted("Circle ICRS 10 20 1 Circle GALACTIC 0 0 1 Circle 5 5 1").warnings).value(0),
            "names none");
        QVERIFY(holds(pasted("CIRCLE('ICRS', 1, 2, 1)\nPOLYGON('', POINT('', -1, -1), POINT('GALACTIC', 1, -1), "
                             "POINT('', 0, 1))"),
                      266.4, -28.9));
    }

    void framesThatAreNotConvertedAreNamed_data() {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QString>("name");
        QTest::addColumn<bool>("isRefused");
        const auto row = [](const QByteArray& text, const QString& name, bool isRefused) {
            QTest::newRow(text.left(30).replace('\n', ' ')) << text << name << isRefused;
        };
        const QByteArray vertices = "\n100,10\n110,10\n105,20\n";
        row("b1950;circle(1,2,3)", "FK4 B1950", true);
        row("Circle FK5 J1975 1 2 3", "FK5 J1975", true);
        row("Circle FK5 B1950 1 2 3", "FK5 B1950", true);
        row("CIRCLE('FK5 J1975', 1, 2, 3)", "FK5 J1975", true);
        row("Circle ECLIPTIC B1950 1 2 3", "ecliptic coordinates of B1950", true);
        row("Circle SUPER_GALACTIC 1 2 3", "supergalactic", true);
        row("RAB1950,DEB1950" + vertices, "FK4 B1950", true);
        row("RA (J1975),Dec (J1975)" + vertices, "FK5 J1975", true);
        row("SGL,SGB" + vertices, "supergalactic", true);
        row("az,alt" + vertices, "azimuth and altitude", true);
        row("POLYGON ((10 0, 70 0, 70 30, 10 0))", "on the Earth", false);
        row("lon,lat" + vertices, "names no frame", false);
        row("Circle 1 2 3", "names no frame", false);
    }
    void framesThatAreNotConvertedAreNamed() {
        QFETCH(const QByteArray, text);
        QFETCH(const QString, name);
        QFETCH(const bool, isRefused);
        QCOMPARE(pasted(text).measured.scene().frame, std::nullopt);
        QString warnings;
        const QString refusal = refusalIn([&] {
            warnings = sentencesOf(pasted(text, {.target = {false, SkyFrame::Galactic}}).warnings).join(u'\n');
        });
        VERIFY_CONTAINS(isRefused ? refusal : warnings, name);
    }

    void aSceneRemembersAFrameThatIsNotConverted() {
        const SceneFile opened = pasted("fk4;circle(1,2,3)");
        Scene scene = parseScene(serializeScene(opened.measured.scene(), {}, AngleUnit::Degrees)).measured.scene();
        const OutlineOptions into{.target = importTargetOf(scene, {})};
        QVERIFY(pasted("b1950;circle(4,5,1)", into).warnings.isEmpty());
        VERIFY_CONTAINS(refusalIn([&] { pasted("icrs;circle(4,5,1)", into); }), "the scene's FK4 B1950");
        VERIFY_CONTAINS(sentencesOf(pasted("Circle 4 5 1", into).warnings).join(u' '), "the scene's FK4 B1950");
        VERIFY_CONTAINS(refusalIn([&] { converted(opened.measured, SkyFrame::Icrs); }), "FK4 B1950");
        QCOMPARE(converted(converted(opened.measured, std::nullopt), SkyFrame::Icrs).scene().frame, SkyFrame::Icrs);

        const auto points = [](const QByteArray& header) {
            return readCatalogue(header + "\n1,2\n", {}).catalogue;
        };
        VERIFY_CONTAINS(refusalIn([&] { addCatalogue(scene, points("RAJ2000,DEJ2000")); }), "FK4 B1950");
        QVERIFY(addCatalogue(scene, points("RAB1950,DEB1950")).isEmpty());
        Scene ofPoints;
        addCatalogue(ofPoints, points("RAB1950,DEB1950"));
        VERIFY_CONTAINS(refusalIn([&] { pasted("icrs;circle(4,5,1)", {.target = importTargetOf(ofPoints, {})}); }),
                        "the scene's FK4 B1950");
    }

    void aFileThatMixesThemIsRefused() {
        VERIFY_CONTAINS(refusalIn([] { pasted("fk4;circle(1,2,3)\nicrs;circle(1,2,3)"); }),
                        "line 2: this is in ICRS, but earlier shapes are in FK4 B1950");
        VERIFY_CONTAINS(refusalIn([] { pasted("CIRCLE('ICRS', POINT('GALACTIC', 1, 2), 3)"); }), "one frame");
    }

    void headingsNameTheirFrame() {
        const auto frameOf = [](const QByteArray& header) {
            return pasted(header + "\n100,10\n110,10\n105,20\n").measured.scene().frame;
        };
        for (const char* header : {"ra,dec", "RAJ2000,DEJ2000", "RA_ICRS,DE_ICRS", "RA (Ep=2016),Dec (Ep=2016)"}) {
            QCOMPARE(frameOf(header), SkyFrame::Icrs);
        }
        for (const char* header : {"l,b", "GLON,GLAT", "Galactic longitude (deg),Galactic latitude (deg)"}) {
            QCOMPARE(frameOf(header), SkyFrame::Galactic);
        }
        for (const char* header : {"elon,elat", "ecl_lon,ecl_lat", "lambda,beta"}) {
            QCOMPARE(frameOf(header), SkyFrame::Ecliptic);
        }
        QCOMPARE(frameOf("glon,elat"), std::nullopt);
    }

    void anImportIsConvertedToTheScenesFrame() {
        const auto place = astropyPlaces().first();
        Scene scene = pasted("icrs;circle " + place[SkyFrame::Icrs].text().toUtf8() + " 3").measured.scene();
        const QByteArray inner = "galactic;circle " + place[SkyFrame::Galactic].text().toUtf8() + " 1";
        const ShapeId id = addRegionsOf(pasted(inner).measured.scene(), scene);
        const ShapeId both = addCombination(scene, Operation::Intersection, {wholeFileId, id});
        VERIFY_NEAR(MeasuredScene(scene).of(both).solidAngle.value_or(Estimate()).value, capArea(1), 1e-13);
        QVERIFY(pasted(inner, {.target = importTargetOf(scene, {})}).warnings.isEmpty());
        VERIFY_CONTAINS(sentencesOf(pasted(inner, {.target = {.isEmpty = false}}).warnings).value(0),
                        "galactic coordinates, but what the scene holds is in no known frame");
    }

    void convertingChangesNoValueAndIsSaved() {
        for (const QByteArray& members : {everyKind, someSolids}) {
            const MeasuredScene first = sceneWith(members).measured;
            MeasuredScene now = first;
            for (const SkyFrame frame : {SkyFrame::Ecliptic, SkyFrame::Icrs, SkyFrame::Galactic}) {
                now = converted(now, frame);
                const MeasuredScene reopened =
                    parseScene(serializeScene(now.scene(), {}, AngleUnit::Degrees)).measured;
                for (const Shape& shape : first.scene().shapes) {
                    const FrameChange change{first.scene().frame.value_or(frame), frame};
                    compareShape(first, now, shape.id, change);
                    compareShape(first, reopened, shape.id, change);
                }
            }
        }
    }

    void thereAndBackGivesTheTypedNumbers() {
        const MeasuredScene first =
            pasted("Ellipse ICRS 83.63308 22.0145 3 1 30 Polygon ICRS 0 0 350.1 5 10.5 90").measured;
        const MeasuredScene back = converted(converted(first, SkyFrame::Galactic), SkyFrame::Icrs);
        QVERIFY(back.scene().shape("P1").geometry == first.scene().shape("P1").geometry);
        QVERIFY(back.scene().get<PolygonShape>("P2").vertices.first(2) ==
                first.scene().get<PolygonShape>("P2").vertices.first(2));
    }

    void aSceneIsImportedAsTheUnionOfItsResults() {
        Scene scene = converted(sceneWith(everyKind).measured, SkyFrame::Ecliptic).scene();
        QList<Assumption> assumptions;
        const SceneFile file = sceneOfRegions(regionsOfScene(MeasuredScene(scene), Graticule::Plain),
                                              {.target = {false, SkyFrame::Icrs}}, assumptions);
        QCOMPARE(file.measured.scene().frame, SkyFrame::Icrs);
        VERIFY_CONTAINS(sentencesOf(file.warnings).value(0), "variables were left out");
        const ShapeId whole = addCombination(scene, Operation::Union, {"T", "V", "U", "D", "I"});
        const MeasuredScene original(scene);
        VERIFY_NEAR(areaIn(file), original.valueOf(whole, Measure::SolidAngle).value_or(Estimate()).value, 1e-10);
        const FrameChange change{SkyFrame::Ecliptic, SkyFrame::Icrs};
        for (int index = 0; index < 500; ++index) {
            const Direction direction = spreadDirection(index, 500);
            QCOMPARE(file.measured.of(wholeFileId).contains(change(direction)),
                     original.of(whole).contains(direction));
        }
    }

    void whatCannotFollowIsNamed() {
        const MeasuredScene bound = sceneWith(R"(`frame`: `icrs`, `variables`: {`x`: 5},
            `shapes`: [{`id`: `A`, `type`: `cone`, `axis`: {`lon`: `2*x`, `lat`: 0}, `halfAngle`: 9}])")
                                        .measured;
        VERIFY_CONTAINS(refusalIn([&] { converted(bound, SkyFrame::Galactic); }),
                        "Right ascension of A is \"2*x\"");
        const MeasuredScene turned = converted(sceneWith(everyKind).measured, SkyFrame::Icrs);
        VERIFY_CONTAINS(refusalIn([&] { converted(turned, std::nullopt); }), "W keeps its own frame, galactic");
        QVERIFY(!converted(turned, SkyFrame::Galactic).scene().get<BoxShape>("W").frame);
        VERIFY_CONTAINS(
            refusalIn([] {
                sceneWith(
                    "`shapes`: [{`id`: `W`, `type`: `lonlat-box`, `frame`: `icrs`, `lon`: [0, 1], `lat`: [0, 1]}]");
            }),
            "only in a scene that has one");
    }

    void inAnOlderFileTheKeyIsUnknown() {
        const SceneFile file = sceneWith("`frame`: `oak`, `shapes`: []", 2);
        QCOMPARE(file.measured.scene().frame, std::nullopt);
        QCOMPARE(file.warnings.size(), 1);
        const QJsonObject saved =
            QJsonDocument::fromJson(
                serializeScene(converted(file.measured, SkyFrame::Icrs).scene(), {}, AngleUnit::Degrees))
                .object();
        QCOMPARE(saved["version"].toInt(), 3);
        QCOMPARE(saved["frame"].toString(), "icrs");
        QCOMPARE(saved["frame (version 2)"].toString(), "oak");
    }
};

QTEST_GUILESS_MAIN(SkyFramesTest)
#include "sky_frames_test.moc"
