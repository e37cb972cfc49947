#include "io/scene/embedded_scene.h"
#include "io/scene/scene_file.h"
#include "io/tables/inside_rows.h"
#include "io/tables/point_reader.h"
#include "measure/point_counts.h"
#include "scene/point_table.h"
#include "support/dice.h"
#include "support/near.h"
#include "support/scenes.h"
#include "text/files.h"
#include "text/limits.h"

#include <QDir>
#include <QJsonDocument>

using namespace steradian;
using namespace steradian::app;
using namespace steradian::test;

namespace {

MeasuredScene sceneWith(const QByteArray& shapes, const QByteArray& otherMembers = {}) {
    return parseScene(sceneFile(shapes, otherMembers).replace("\"version\": 1", "\"version\": 3")).measured;
}

QStringList codesOf(const Warnings& warnings) {
    QStringList codes;
    for (const Warning& warning : warnings) {
        codes << codeName(warning.code);
    }
    return codes;
}

QByteArray scatteredRows(int count, const QByteArray& header = "lon,lat") {
    Dice dice(1);
    QByteArray text = header + '\n';
    for (int row = 0; row < count; ++row) {
        text += QByteArray::number(dice.uniform(0, 90), 'f', 6) + ',';
        text += QByteArray::number(dice.uniform(-40, 40), 'f', 6) + '\n';
    }
    return text;
}

} // namespace

class PointsTest : public QObject {
    Q_OBJECT

private slots:
    void thePositionIsFoundAmongOtherColumns_data() {
        QTest::addColumn<QByteArray>("table");
        QTest::addColumn<QString>("frame");
        const auto row = [](const char* name, const QByteArray& table, const QString& frame) {
            QTest::newRow(name) << table << frame;
        };
        row("errors first", "e_RAJ2000,e_DEJ2000,RAJ2000,DEJ2000\n1,2,37.5,-20.5\n", "icrs");
        row("Gaia", "source_id,ra,ra_error,dec,dec_error,pmra,pmdec,l,b\n7,37.5,1,-20.5,2,3,4,5,6\n", "icrs");
        row("radius", "RA_ICRS,DE_ICRS,radius (deg)\n37.5,-20.5,2\n", "icrs");
        row("old pair first", "RAB1950,DEB1950,_RAJ2000,_DEJ2000\n30,2,37.5,-20.5\n", "icrs");
        row("old pair alone", "RAB1950,DEB1950\n37.5,-20.5\n", "");
        row("site first", "lon,lat,ra,dec\n30,2,37.5,-20.5\n", "icrs");
        row("Pan-STARRS", "raMeanErr,decMeanErr,raMean,decMean\n1,2,37.5,-20.5\n", "icrs");
        row("SExtractor", "X_IMAGE,Y_IMAGE,ALPHA_J2000,DELTA_J2000\n1,2,37.5,-20.5\n", "icrs");
        row("dash before", "alias,ra,dec\n-,37.5,-20.5\n", "icrs");
        row("kind of galaxy", "kind,GLON,GLAT,class\nW,37.5,-20.5,N\n", "galactic");
        row("l and b", "name,l,b,x,y,z\nA,37.5,-20.5,1,2,3\n", "galactic");
        row("ecliptic", "ELON\tELAT\n37.5\t-20.5\n", "ecliptic");
        row("VizieR",
            "#Title\nHIP;RAJ2000;DEJ2000;Vmag\n ;\"h:m:s\";\"d:m:s\";mag\n---;-----;-----;---\n"
            "1;02 30 00.0;-20 30 00;5.1\n",
            "icrs");
        row("spread", "RAh,RAm,RAs,DE-,DEd,DEm,DEs,Vmag\n2,30,0,-,20,30,0,5\n", "icrs");
        row("decimal commas", "Name;Lon;Lat\nA;37,5;-20,5\n", "");
        row("IPAC", "|name |ra    |dec   |\n|char |double|double|\n a b   37.5   -20.5\n", "icrs");
        row("ECSV", "# %ECSV 1.0\n# ---\n# datatype:\n# - {name: ra, unit: hourangle}\nn ra dec\n\"\" 2.5 -20.5\n",
            "icrs");
        row("words at the end", "ra dec name\n37.5 -20.5 alf Cen\n", "icrs");
        row("no header", "Vega,37.5,-20.5\n", "");
    }
    void thePositionIsFoundAmongOtherColumns() {
        QFETCH(const QByteArray, table);
        QFETCH(const QString, frame);
        Scene scene;
        addCatalogue(scene, readCatalogue(table).catalogue);
        const Scene saved = parseScene(serializeScene(scene, {}, AngleUnit::Degrees)).measured.scene();
        for (const Scene& each : {scene, saved}) {
            const Catalogue& catalogue = each.catalogues.first();
            QCOMPARE(catalogue.table->rowCount(), 1);
            VERIFY_NEAR(catalogue.pointsIn(each)[0].lonLat().lon.inDegrees(), 37.5, 1e-12);
            VERIFY_NEAR(catalogue.pointsIn(each)[0].lonLat().lat.inDegrees(), -20.5, 1e-12);
            const QStringList frames{"icrs", "galactic", "ecliptic"};
            QCOMPARE(frames.value(catalogue.frame ? static_cast<int>(*catalogue.frame) : -1), frame);
        }
    }

    void whatCouldBeMisreadIsRefused_data() {
        QTest::addColumn<QByteArray>("table");
        QTest::addColumn<QString>("message");
        const auto row = [](const char* name, const QByteArray& table, const QString& message) {
            QTest::newRow(name) << table << message;
        };
        row("bad cell", "ra,dec\n30,2\n30,2x\n", "line 3, column 2");
        row("sentinel", "ra,dec\n30,2\n30,-999\n", "line 3, column 2");
        row("name of two words", "name ra dec\nVega 279 38\nM 31 10.7 41.3\n", "line 3: it has 4 cells");
        row("gap between spaces", "id ra dec mag\n1 279 38 0\n10.7 41.3 5\n", "line 3: it has 3 cells");
        row("decimal commas", "ra,dec\n30,2\n10,5,20,3\n", "line 3: it has 4 cells");
        row("angles or vectors", "279.2,38.8,0.03\n101.3,-16.7,-1.46\n", "--columns");
        row("ranges", "ra_min,ra_max,dec_min,dec_max\n1,2,3,4\n", "several positions");
        row("no rows", "RAJ2000,DEJ2000\n", "no points");
        row("no positions", "id,ra,dec\n1,,\n", "no row of the table has a position");
    }
    void whatCouldBeMisreadIsRefused() {
        QFETCH(const QByteArray, table);
        QFETCH(const QString, message);
        VERIFY_CONTAINS(problemOf([&] { std::ignore = readCatalogue(table); }), message);
    }

    void rowsStayAsTheyWereWritten() {
        const CatalogueReading reading =
            readCatalogue("name;ra;dec;A\n\"Smith; \"\"J\"\"\";02:00:00;-05:00:00;1,50\n"
                          "=1+1;90.000;+0.0\nlost;;;7\n@é;NaN;3;-x\nlast;31;-1;\n");
        QCOMPARE(codesOf(reading.warnings()), QStringList{"row-without-position"});
        QCOMPARE(reading.warnings().first().arguments, (QJsonObject{{"line", 4}, {"count", 2}}));
        const MeasuredScene measured = sceneWith(cone("A", 30, 0, 10) + ',' + cone("B", 90, 0, 10));
        QCOMPARE(insideRowsOf(measured, reading.catalogue, {"A", "B"}).csv,
                 "name,ra,dec,A,in_A,B\n\"Smith; \"\"J\"\"\",02:00:00,-05:00:00,\"1,50\",1,0\n"
                 "'=1+1,90.000,+0.0,,0,1\nlost,,,7,,\n'@é,NaN,3,'-x,,\nlast,31,-1,,1,0\n");
        const PointCount count = countPoints(measured, "A", reading.catalogue).value_or(PointCount());
        QCOMPARE(count.inside, 2);
        QCOMPARE(count.total, 3);
        VERIFY_NEAR(count.density.value_or(Estimate()).value, 2 / (2 * pi * (1 - std::cos(pi / 18))), 1e-12);
    }

    void pointsAreConvertedToTheScenesFrame() {
        // The galactic centre and north pole, as the Hipparcos catalogue gives them.
        Scene scene =
            sceneWith(cone("C", 266.40499, -28.93617, 1e-4) + ',' + cone("N", 192.85948, 27.12825, 1e-4)).scene();
        const Catalogue galactic = readCatalogue("l,b\n0,0\n77,90\n266.40499,-28.93617\n").catalogue;
        QCOMPARE(codesOf(frameWarningsOf(galactic, scene)), QStringList{"frame-assumed"});
        scene.frame = SkyFrame::Icrs;
        QCOMPARE(codesOf(addCatalogue(scene, galactic)), QStringList{"frame-converted"});
        QCOMPARE(insideRowsOf(MeasuredScene(scene), galactic, {"C", "N"}).csv,
                 "l,b,C,N\n0,0,1,0\n77,90,0,1\n266.40499,-28.93617,0,0\n");
        QCOMPARE(codesOf(frameWarningsOf(readCatalogue("lon,lat\n30,2\n").catalogue, scene)),
                 QStringList{"frame-assumed"});
    }

    void solidsHideEachOtherAndTheSky() {
        // The ball is 30° in radius, and the disc in front of it about 5.7°.
        const QByteArray shapes = "{'id': 'B', 'type': 'ball', 'centre': [0, 0, 4], 'radius': 2},"
                                  "{'id': 'D', 'type': 'disc', 'centre': [0, 0, 1], 'radius': 0.1},"
                                  "{'id': 'S', 'type': 'sky'}";
        const Catalogue points = readCatalogue("az,el\n0,90\n70,84\n200,60.001\n200,59.999\n").catalogue;
        const InsideRows rows = insideRowsOf(sceneWith(shapes), points, {"D", "B", "S"});
        QCOMPARE(rows.csv, "az,el,D,B,S\n0,90,1,0,0\n70,84,0,1,0\n200,60.001,0,1,0\n200,59.999,0,0,1\n");
        QVERIFY(rows.warnings.isEmpty());
        const MeasuredScene withSource = sceneWith(shapes, "'observer': {'surface': ['D']},");
        QCOMPARE(codesOf(insideRowsOf(withSource, points, {"B"}).warnings), QStringList{"from-probe"});
    }

    void aCatalogueIsToldFromOutlines() {
        const auto isCatalogue = [](const QByteArray& text) { return looksLikeCatalogue(layoutOf(text)); };
        QVERIFY(isCatalogue(scatteredRows(3000)));
        QVERIFY(isCatalogue(scatteredRows(15)));
        QVERIFY(isCatalogue("name,ra,dec,Vmag,radius\nA,30,2,5,1\nB,40,2,6,1\nC,40,9,7,1\n"));
        QVERIFY(isCatalogue("ra,dec\n30,2\n"));
        QVERIFY(!isCatalogue("ra,dec,radius\n30,2,1\n40,9,1\n"));
        QVERIFY(!isCatalogue("lon,lat\n0,10\n6,-8\n-10,3\n10,3\n-6,-8\n"));
        QVERIFY(!isCatalogue("lon,lat,z\n0,10,5\n6,-8,6\n-10,3,7\n"));
        const QDir tables(QFINDTESTDATA("data/tables"));
        for (const QString& name : tables.entryList(QDir::Files)) {
            QVERIFY2(isCatalogue(readBytes(tables.filePath(name))) == name.startsWith("stars"), qPrintable(name));
        }
    }

    void aLongTableIsSavedWhole() {
        Catalogue catalogue =
            readCatalogue(scatteredRows(5000), {.columns = {Column::RightAscension, Column::Declination}})
                .catalogue;
        catalogue.name = "Stars";
        catalogue.colour = Colour(0x123456);
        catalogue.visible = false;
        Scene scene;
        addCatalogue(scene, catalogue);
        const QByteArray saved = serializeScene(scene, {}, AngleUnit::Degrees);
        QCOMPARE(QJsonDocument::fromJson(saved)["version"].toInt(), 3);
        QVERIFY(saved.contains("packedTable"));
        const SceneFile file = parseFile(withScene("<svg></svg>", saved), "a.svg");
        QVERIFY(file.warnings.isEmpty());
        Catalogue read = file.measured.scene().catalogues.first();
        QCOMPARE(read.table->source().text, scatteredRows(5000));
        QVERIFY(std::ranges::equal(read.table->points(), catalogue.table->points()));
        read.table = catalogue.table;
        QVERIFY(read == catalogue);

        const QByteArray damaged = QByteArray(saved).remove(saved.size() / 2, 4);
        VERIFY_CONTAINS(problemOf([&] { std::ignore = parseScene(damaged); }), "packedTable: the table is damaged");
    }

    void theKeyIsUnknownInAnOlderFile() {
        const SceneFile file = parseScene(sceneFile(octant, "'catalogues': 'mine',"));
        QCOMPARE(codesOf(file.warnings), QStringList{"unknown-key"});
        Scene scene = file.measured.scene();
        addCatalogue(scene, readCatalogue("lon,lat\n30,2\n").catalogue);
        const QJsonDocument saved = QJsonDocument::fromJson(serializeScene(scene, {}, AngleUnit::Degrees));
        QCOMPARE(saved["catalogues (version 2)"].toString(), "mine");
    }

    void aScenePastALimitIsLeftAsItWas() {
        Scene scene;
        scene.catalogues.fill(readCatalogue("ra,dec\n30,2\n").catalogue, limits::catalogues);
        const Scene before = scene;
        VERIFY_CONTAINS(problemOf([&] { addCatalogue(scene, before.catalogues.first()); }), "100 catalogues");
        QVERIFY(scene == before);
    }
};

QTEST_GUILESS_MAIN(PointsTest)
#include "points_test.moc"
