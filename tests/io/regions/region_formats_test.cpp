#include "support/regions.h"
#include "text/files.h"
#include "text/limits.h"

#include <QStringEncoder>

using namespace steradian;
using namespace steradian::app;
using namespace steradian::test;

namespace {

QByteArray sample(const QString& name) {
    return readBytes(QFINDTESTDATA("data/regions/" + name));
}

QByteArray kmlRing(const QByteArray& tuples) {
    return "<kml><Placemark><Polygon><outerBoundaryIs><LinearRing><coordinates>" + tuples +
           "</coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark></kml>";
}

const QByteArray squareJson = "{`type`: `Polygon`, `coordinates`: [[[0, 0], [30, 0], [30, 30], [0, 30], [0, 0]]]}";
const double square = zoneArea(30, 0, 30);
const double lakeShore = square - zoneArea(10, 10, 20);
const double parks = lakeShore + zoneArea(20, 0, 30) + zoneArea(360, -90, -60);
const double commonFields =
    capArea(2) - capArea(0.5) + capArea(3) - capArea(1) + boxArea(4, 2) + ellipseArea(3, 1) + pi / 2;

} // namespace

class RegionFormatsTest : public QObject {
    Q_OBJECT

private slots:
    void samplesGiveTheirAreasInAnyEncoding_data() {
        QTest::addColumn<QString>("name");
        QTest::addColumn<double>("area");
        QTest::addColumn<QString>("skipped");
        for (const char* name : {"parks.geojson", "parks.kml", "parks.wkt"}) {
            QTest::newRow(name) << name << parks << "1 point, 1 line";
        }
        QTest::newRow("ds9") << "fields.reg"
                             << commonFields + boxArea(4, 2) - boxArea(2, 1) + (capArea(2) - capArea(1)) / 4
                             << "1 point, 1 label";
        QTest::newRow("adql") << "fields.adql" << capArea(0.5) + boxArea(4, 2) + pi / 2 << "1 empty shape";
        QTest::newRow("stcs") << "fields.stcs" << commonFields + zoneArea(30, -60, -30) << "1 point";
    }
    void samplesGiveTheirAreasInAnyEncoding() {
        QFETCH(QString, name);
        QFETCH(double, area);
        QFETCH(QString, skipped);
        const QString text = QString::fromUtf8(sample(name));
        const QByteArray wide = QStringEncoder(QStringEncoder::Utf16BE)(QString(text).replace("\n", "\r\n"));
        for (const QByteArray& bytes :
             {text.toUtf8(), wide, "\xEF\xBB\xBF\n" + text.toUtf8().replace('\n', '\r')}) {
            const SceneFile file = parseFile(bytes, "-");
            QCOMPARE(file.kind, FileKind::Regions);
            VERIFY_NEAR(areaIn(file), area, 1e-11);
            QCOMPARE(sentencesOf(file.warnings),
                     QStringList("standard input: what has no area was skipped: " + skipped));
            QCOMPARE(areaIn(parseScene(serializeScene(file.measured.scene(), file.view, file.angleUnit))),
                     areaIn(file));
        }
    }

    void partsHaveTheFilesNames() {
        for (const char* name : {"parks.geojson", "parks.kml"}) {
            const SceneFile file = parseFile(sample(name), name);
            VERIFY_NEAR(areaIn(file, "Lake shore"), lakeShore, 1e-12);
            VERIFY_NEAR(areaIn(file, "Islands"), zoneArea(20, 0, 30), 1e-12);
            VERIFY_NEAR(areaIn(file, "Ice"), zoneArea(360, -90, -60), 1e-12);
        }
        const SceneFile file = parseFile(sample("fields.reg"), "-");
        VERIFY_NEAR(areaIn(file, "Source; bright"), capArea(2), 1e-14);
        VERIFY_NEAR(areaIn(file, "Chip"), boxArea(4, 2), 1e-14);
    }

    void spellingsAreReadInSilence_data() {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<double>("area");
        const auto row = [](const char* name, const QByteArray& text, double area) {
            QTest::newRow(name) << text << area;
        };
        row("bare geometry", squareJson, square);
        row("a feature on each line", squareJson + "\n" + squareJson + "\n", square);
        row("list of geometries", "[" + squareJson + "]", square);
        row("the whole world", "POLYGON((-180 -90, 180 -90, 180 90, -180 90, -180 -90))", 4 * pi);
        row("a band all round", "POLYGON((-180 -20, -180 20, 180 20, 180 -20, -180 -20))", zoneArea(360, -20, 20));
        row("a rounding past the pole", "POLYGON((0 60, 30 60, 30 90.00000000000003, 0 90))", zoneArea(30, 60, 90));
        row("four numbers", "polygon zm ((0 0 1 2, 30 0 1 2, 3e1 +30 1 2, 0 30 1 2))", square);
        row("kml with spaces in tuples", kmlRing("0, 0 30 ,0\t30,30 0,30"), square);
        row("kml with a prefix", kmlRing("0,0 30,0 30,30 0,30").replace("<", "<k:").replace("<k:/", "</k:"),
            square);
        row("ds9 on one line", "J2000; circle 10 20 180'", capArea(3));
        row("ds9 in radians", "icrs\ncircle(1r, 0.5r, 0.1r)", capArea(18 / pi));
        row("ds9 with units and no frame", "circle(10:10:00,20:22:00,3d)", capArea(3));
        row("ds9 rings by count", "fk4\nannulus(10,20,1,3,n=4)", capArea(3) - capArea(1));
        row("ds9 rings from nothing", "fk4\nannulus(10,20,0,1,3)", capArea(3));
        row("ds9 elliptical rings", "fk5\nellipse(1,2,2,1,4,2,6,3,20)", ellipseArea(6, 3) - ellipseArea(2, 1));
        row("ds9 whole epanda", "fk5\nepanda(1,2,0,360,4,2,1,6,3,1,20)", ellipseArea(6, 3) - ellipseArea(2, 1));
        row("ds9 wide panda", "fk5\npanda(1,2,90,0,3,0,40,1)", 0.75 * capArea(40));
        row("ds9 include=0", "fk5\ncircle(1,2,3) # text={include=0}\ncircle(1,2,1) # include=0",
            capArea(3) - capArea(1));
        row("ds9 excluded first", "fk5\n-circle(1,2,1)\ncircle(1,2,3)", capArea(3) - capArea(1));
        const double ring = capArea(3) - capArea(1);
        for (const char* no : {"n", "OFF", "False"}) {
            row(no, "fk5\ncircle(1,2,3)\ncircle(1,2,1) # dashlist=8 3 font=`a; b` include=" + QByteArray(no), ring);
        }
        row("ds9 after properties", "fk5;circle(1,2,3) # color=#f00 background; -circle(1,2,1)", ring);
        row("ds9 after free text", "fk5;circle(1,2,3) # color=red Bob's; -circle(1,2,1)", capArea(3));
        row("ds9 intersection",
            "fk5\n# composite(1,2,0) && composite=1\ncircle(1,2,5) &&\ncircle(1,2,3) &&\n-circle(1,2,1)", ring);
        row("ds9 intersection on a line", "fk5;circle(1,2,5)&&circle(1,2,3);circle(50,2,1)",
            capArea(3) + capArea(1));
        row("ds9 composite excluded by a property",
            "fk5\ncircle(1,2,3)\ncomposite(1,2,0) || composite=1 include=0\ncircle(1,2,2) || # "
            "color=red\n-circle(1,2,1)",
            capArea(3) - capArea(2) + capArea(1));
        row("ds9 panda in six digits", "fk5\npanda(1,2,12.3457,372.346,4,1,3,1)", ring);
        row("adql polygon", "polygon('ICRS GEOCENTER', 0, 0, 90, 0, 0, 90)", pi / 2);
        row("adql points", "POLYGON(POINT(0, 0), POINT(90, 0), POINT(0, 90))", pi / 2);
        row("adql box", "BOX('', 10, 20, 4, 2)", boxArea(4, 2));
        row("adql quotient", "CIRCLE('J2000', 10, -20, 30./60)", capArea(0.5));
        row("adql region", "REGION('Circle ICRS 1 2 3')", capArea(3));
        row("dali range over 0", "POS=RANGE 350 20 0 30", square);
        row("dali open range", "RANGE -Inf +Inf 60 +Inf", capArea(30));
        row("stcs holes", "Circle ICRS 0 0 4 Circle 50 0 1 Not (Circle 0 2 1) Not (Circle 0 -2 1)",
            capArea(4) - capArea(1));
        row("kml in the air",
            kmlRing("0,0 90,0 0,90")
                .replace("</Polygon>", "<altitudeMode>relativeToGround</altitudeMode></Polygon>"),
            pi / 2);
        row("kml in the air and on the ground",
            "<kml>" + kmlRing("170,0 -100,0 170,90").replace("<coo", "<altitudeMode>absolute</altitudeMode><coo") +
                kmlRing("0,0 30,0 30,30 0,30") + "</kml>",
            pi / 2 + square);
        row("indented objects", squareJson.repeated(2).replace(",", ",\n"), square);
        for (const char* properties :
             {"{`a`: NaN, `name`: `x`, `name`: 1e999, `b`: {`c`: 1, `c`: -Infinity}}", "[1e-400]", "{}",
              "{`type`: `Topology`, `rings`: [[[1]]], `format`: `steradian-scene`, `title`: `} {\\``}"}) {
            row(properties,
                "{`type`: `Feature`, `properties`: " + QByteArray(properties) + ", `geometry`: " + squareJson + "}",
                square);
        }
        row("stcs with no frame", "circle 10 20 3", capArea(3));
        row("stcs clockwise", "Polygon J2000 0 0 0 90 90 0", pi / 2);
        row("stcs side by side", "CIRCLE ICRS 0 0 1 CIRCLE ICRS 9 0 1", 2 * capArea(1));
        row("stcs not", "Not (Circle GALACTIC 1 2 3)", 4 * pi - capArea(3));
        row("stcs all", "AllSky", 4 * pi);
        row("stcs with other axes",
            "Time TT MJD 50814\nCircle FK5 J2000.0 GEOCENTER 1 2 3 Error 0.1\nSpectral 1420.4 unit MHz",
            capArea(3));
    }
    void spellingsAreReadInSilence() {
        QFETCH(QByteArray, text);
        QFETCH(double, area);
        const SceneFile file = pasted(text);
        VERIFY_NEAR(areaIn(file), area, 1e-11);
        QCOMPARE(sentencesOf(file.warnings), QStringList());
    }

    void anglesTurnAsEachFormatSays() {
        // DS9 turns from west, where the longitude is less, through north.
        for (const char* text :
             {"fk5;ellipse(50,0,4,1,45)", "fk5;box(50,0,8,1,45)", "fk5;panda(50,0,30,60,1,1,4,1)"}) {
            QVERIFY2(holds(pasted(text), 48, 2) && !holds(pasted(text), 52, 2), text);
        }
        QVERIFY(!holds(pasted("fk5;panda(50,0,30,60,1,1,4,1)"), 52, -2));
        QVERIFY(holds(pasted("fk5;box(50,0,8,1)"), 53, 0));
        // The sector of an ellipse turns with it.
        QVERIFY(holds(pasted("fk5;epanda(50,0,0,30,1,0,0,4,3,1,90)"), 50.5, 3));
        QVERIFY(!holds(pasted("fk5;epanda(50,0,0,30,1,0,0,4,3,1,90)"), 49.5, 3));
        // STC turns from north through east.
        QVERIFY(holds(pasted("Ellipse ICRS 50 0 4 1 30"), 51.7, 3));
        QVERIFY(!holds(pasted("Ellipse ICRS 50 0 4 1 30"), 48.3, 3));
        QVERIFY(holds(pasted("Box ICRS 50 0 8 1"), 53, 0));
        // At a pole, as just beside it on the same meridian.
        QVERIFY(holds(pasted("fk5;box(30,90,8,1,0)"), 120, 87));
        QVERIFY(holds(pasted("fk5;box(30,-90,8,1,0)"), 120, -87));
    }

    void colonsAreHoursOnlyInRightAscension() {
        QVERIFY(holds(pasted("fk5;circle(10:30:00,-0:30:00,1')"), 157.5, -0.5));
        QVERIFY(holds(pasted("galactic;circle(10:30:00,-0:30:00,1')"), 10.5, -0.5));
        QCOMPARE(pasted("fk5;circle(1,2,3)").view.graticule, Graticule::Equatorial);
        QCOMPARE(pasted("galactic;circle(1,2,3)").view.graticule, Graticule::LonLat);
    }

    void doubtsAreTold() {
        const auto said = [](const QByteArray& text) { return sentencesOf(pasted(text).warnings).join(u'\n'); };
        VERIFY_CONTAINS(said("fk5;circle(1,2,3);icrs;circle(4,5,6)"), "ICRS and FK5 are mixed");
        VERIFY_CONTAINS(said("Circle fillfactor 0.5 ICRS 1 2 3"), "fill factor");
        VERIFY_CONTAINS(said("SRID=7844;POLYGON((0 0,1 0,1 1))"), "7844");
        VERIFY_CONTAINS(said("MULTIPOLYGON(((0 0,1 0,1 1)),((0 0,1 1,0 0)),EMPTY)"), "2 empty shapes");
    }

    void whatWasAssumedIsToldWithTheValue_data() {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<double>("area");
        QTest::addColumn<QString>("words");
        const auto row = [](const char* text, double area, const char* words) {
            QTest::newRow(text) << QByteArray(text) << area << words;
        };
        row("fk5;epanda(1,2,0,90,1,2,1,6,3,1,20)", (ellipseArea(6, 3) - ellipseArea(2, 1)) / 4, "north up");
        row("fk5;bpanda(1,2,90,360,1,0,0,6,3,1,20)", 0.75 * boxArea(6, 3), "north up");
        row("fk5;circle(1,2,3) # once include=0", capArea(3), "free text");
        row("fk5\n# composite(1,2,0) ||\ncircle(1,2,3) ||\n# text(1,2) text={a}\n-circle(1,2,1)\ncircle(1,2,0.5)",
            capArea(3) - capArea(1), "1 label");
        row("Union ICRS (Circle 1 2 3 Not (Circle 1 2 2) Circle 1 2 1)", capArea(3) - capArea(2) + capArea(1),
            "for a hole");
        row("Union ICRS (Circle 1 2 1 Not (Circle 1 2 3))", 4 * pi - capArea(3) + capArea(1), "no hole");
        row("CIRCLE(1, 2, 3)", capArea(3), "taken for ADQL");
        row("SELECT * FROM t\nWHERE 1 = CONTAINS(POINT('ICRS', ra, dec), CIRCLE('ICRS', 1, 2, 3)) AND g < 9",
            capArea(3), "query");
        row("RANGE 30 0 0 30", 11 * square, "long way");
        row("POLYGON((0 0,30 0,30 30,0 30),(20 10,40 10,40 20,20 20))", lakeShore, "a hole lies outside");
    }
    void whatWasAssumedIsToldWithTheValue() {
        QFETCH(QByteArray, text);
        QFETCH(double, area);
        QFETCH(QString, words);
        const SceneFile file = pasted(text);
        VERIFY_NEAR(areaIn(file), area, 1e-11);
        VERIFY_CONTAINS(sentencesOf(file.warnings).join(u'\n'), words);
    }

    void faultsAreNamedWithTheirPlace_data() {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QString>("words");
        const auto row = [](const char* name, const QByteArray& text, const char* words) {
            QTest::newRow(name) << text << words;
        };
        row("metres", "POLYGON((0 0,\n500100 4000000, 1 1))\n",
            "line 2, column 15: 500100, 4000000 is no longitude");
        row("latitude first", "POLYGON((40 120, 41 120, 41 121))", "latitude first");
        row("projected srid", "SRID=3857;POLYGON((5 4, 6 4, 6 5))", "EPSG:3857 has projected");
        row("projected crs",
            "{`crs`: {`properties`: {`name`: `urn:ogc:def:crs:EPSG::27700`}}, " + squareJson.mid(1), "EPSG:27700");
        row("lost comma", "POLYGON((1 2, 3 4 5 6, 7 8))", "comma missing");
        row("cut short", "POLYGON((1 2, 3 4, 5 1", "the text ends");
        row("open bracket", "POINT(1 2, 3 4\nPOLYGON((1 2, 3 4, 5 1)))", "line 2, column 1");
        row("curved", "CURVEPOLYGON(CIRCULARSTRING(0 0, 1 1, 0 0))", "CURVEPOLYGON");
        row("only points", "POINT(1 2)\nPOINT(3 4)", "no shape with an area, only 2 points");
        row("ring too shallow", "{`type`: `Polygon`, `coordinates`: [[45, 10], [60, 10]]}",
            "item 1, item 1: expected a position");
        row("unknown geometry", "{`type`: `Circle`, `coordinates`: [1, 2]}", "type: expected one of");
        row("bad tuple", kmlRing("\n1,2\n3;4\n5,6\n"), "line 3: expected longitude,latitude");
        row("decimal commas", kmlRing("1,5,2,5 3,4 5,1"), "1,5,2,5");
        row("kml cut short", "<kml><Placemark>", "not valid KML");
        row("entities", "<!DOCTYPE kml [<!ENTITY a `aa`><!ENTITY b `&a;&a;`>]><kml>&b;</kml>", "entities");
        row("no frame", "circle(512,512,40)", "line 1: with no line that names a frame, the numbers are pixels");
        row("size in pixels", "fk5\ncircle(1,2,3i)", "line 2: \"3i\" is in pixels");
        row("mixed frames", "fk5;circle(1,2,3)\nfk4;circle(1,2,3)", "line 2: this is in FK4 B1950");
        row("ds9 cut short", "fk5\npolygon(1,2,3,4,5,1", "line 2");
        row("odd count", "fk5\npolygon(1,2,3,4,5,1,2)", "count of numbers is 7");
        row("sixty minutes", "fk5\ncircle(1:60:00,2,3)", "is no angle");
        row("negative radius", "fk5\ncircle(1,2,-3)", "radius");
        row("query of two regions",
            "SELECT a FROM t WHERE 1=CONTAINS(p, CIRCLE('',1,2,3)) AND 0=CONTAINS(p, CIRCLE('',1,2,1))",
            "just one region");
        row("adql with a column", "CIRCLE('ICRS', ra, 2, 3)", "found \"ra\"");
        row("range upside down", "RANGE 10 20 30 5", "lower latitude first");
        row("only exclusions", "fk5\n-circle(1,2,3)", "exclusion");
        row("antipodes", "fk5\n\npolygon(0,0,180,0,90,40)", "line 3");
        row("stcs frames", "Union (Circle ICRS 1 2 3 Circle FK4 1 2 3)", "FK4 B1950 cannot be converted");
        row("stcs unit", "Circle ICRS 1 2 3 unit arcsec", "arcsec");
        row("stcs cartesian", "Circle UNKNOWNFRAME CARTESIAN2 1 2 3", "CARTESIAN2");
        row("stcs number too many", "Circle ICRS 1 2 3 4", "found \"4\"");
        row("stcs latitude", "Circle ICRS 1 92 3", "latitude");

        const char* tooDeep = "deeper than the limit of 64";
        constexpr int deep = 300;
        row("deep wkt", QByteArray("GEOMETRYCOLLECTION(").repeated(deep), tooDeep);
        row("deep stcs", QByteArray("Not (").repeated(deep), tooDeep);
        row("deep kml", QByteArray("<Folder>").repeated(deep), tooDeep);
        row("deep geojson",
            QByteArray("{`type`: `GeometryCollection`, `geometries`: [").repeated(deep) +
                QByteArray("]}").repeated(deep),
            tooDeep);
        row("many shapes", QByteArray("Circle 1 2 3\n").repeated(limits::shapes + 1), "limit of 100,000 shapes");
        row("many vertices", "POLYGON((" + QByteArray("1 2,").repeated(limits::vertices + 2),
            "limit of 1,000,000 vertices");

        row("casa", "circle [[10deg, 20deg], 1deg]", "CASA");
        row("spice", "Notes\n\\begindata\nA = 1", "SPICE");
        row("mangle", "1 polygons\npolygon 0 ( 1 caps, 1 weight, 0.1 str):\n 0 0 1 1\n", "mangle");
        row("fits", "SIMPLE  =                    T", "FITS");
        row("moc", "3/1-4 5\n4/22 25\n", "MOC");
        row("shapefile", QByteArray::fromHex("0000270a00000000"), "shapefile");
        row("kmz", "PK\x03\x04....doc.kml", "KMZ");
        row("workbook", "PK\x03\x04....xl/workbook.xml", "workbook");
        row("topojson", "{`type`: `Topology`, `objects`: {`a`: {`geometries`: []}}}", "TopoJSON");
        row("osmosis", "town\n1\n  1.0E+01  2.0E+01\n  11 20\n  11 21\nEND\nEND\n", "Osmosis");
        row("osmosis with a hole", "town\nland\n  0 0\n  9 0\n  0 9\nEND\n!lake\n  1 1\n  2 1\n  1 2\nEND\nEND\n",
            "Osmosis");
        row("votable", "<?xml version='1.0'?><!-- <kml> --><VOTABLE/>", "VOTable");
    }
    void faultsAreNamedWithTheirPlace() {
        QFETCH(QByteArray, text);
        QFETCH(QString, words);
        VERIFY_CONTAINS(problemOf([&] { pasted(text); }), words);
    }

    void otherFilesAreLeftToTheirReaders() {
        for (const char* table :
             {"Polygon 1\n10 20\n11 21\n12 20\n", "box 10 20\nbox 11 21\nbox 12 20\n", "galactic\n1 2\n3 4\n",
              "Point (name),lon,lat\n", "WKT,name\n\"POLYGON((0 0,1 0,1 1))\",A\n", "s_region\nCircle ICRS 1 2 3\n",
              "POLYGON((0 0,1 0,1 1))\tA\n", "Circle ICRS 1 2 3,A\n"}) {
            QVERIFY2(kindOfFile(table, "-") == FileKind::Table, table);
        }
        QCOMPARE(kindOfFile("WKT\nPOLYGON((0 0,1 0,1 1))\n", "plots.wkt"), FileKind::Table);
        QCOMPARE(kindOfFile(sceneFile(octant, "'features': [],"), "scene.json"), FileKind::Scene);
        QCOMPARE(kindOfFile("<svg><polygon/></svg>", "-"), FileKind::Picture);
        VERIFY_CONTAINS(problemOf([] { static_cast<void>(parseFile("circle 5 6 7", "a.reg")); }), "pixels");
    }

    void eachCellIsOnePart() {
        QCOMPARE(formatOfCell(u"POLYGON ((0 0, 1 0, 1 1))"), RegionFormat::Wkt);
        QCOMPARE(formatOfCell(u"POLYGON 0 0 1 0 1 1"), RegionFormat::Stcs);
        QVERIFY(!formatOfCell(u"Box 2"));
        RegionReading reading;
        for (const QString& cell : QStringList{"Circle 0 0 1 Circle 9 0 1", "Position 1 2", "Position 3 4"}) {
            readRegionCell(cell, RegionFormat::Stcs, "Pair", "line 2", reading);
        }
        QList<Assumption> assumptions;
        const SceneFile file = sceneOfRegions(reading, {}, assumptions);
        QCOMPARE(file.measured.scene().shape("P").name, "Pair");
        VERIFY_NEAR(areaIn(file), 2 * capArea(1), 1e-14);
        QCOMPARE(sentencesOf(file.warnings), QStringList("what has no area was skipped: 2 points"));
        VERIFY_CONTAINS(
            problemOf([&] { readRegionCell(u"Circle 1 x", RegionFormat::Stcs, "", "line 9", reading); }),
            "line 9: character 10");
    }
};

QTEST_GUILESS_MAIN(RegionFormatsTest)
#include "region_formats_test.moc"
