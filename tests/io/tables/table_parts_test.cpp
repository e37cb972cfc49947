#include "io/scene/scene_file.h"
#include "support/dice.h"
#include "support/regions.h"

using namespace steradian;
using namespace steradian::app;

namespace {

/// Between the equator and the great circle through two points at one latitude, all in degrees:
/// tan(Ω/2) = tan(width/2) sin(latitude).
double boxOnEquator(double width, double latitude) {
    return 2 * std::atan(std::tan(width * pi / 360) * std::sin(latitude * pi / 180));
}

const double box = boxOnEquator(10, 10);

/// The corners of that box from a longitude on, each as the pattern gives it: %1 is the longitude, and %2 the
/// latitude.
QString boxAt(int west, const QString& pattern = "%1 %2\n") {
    QString text;
    for (const auto& [lon, lat] : {std::pair(west, 0), {west + 10, 0}, {west + 10, 10}, {west, 10}}) {
        text += QString(pattern).replace("%1", QString::number(lon)).replace("%2", QString::number(lat));
    }
    return text;
}

SceneFile fileOf(const QString& text, const std::optional<QString>& parts = std::nullopt) {
    return parseFile(text.toUtf8(), "t.txt", {.table = {.parts = parts}});
}

double valueOf(const SceneFile& file) {
    return file.measured.of("P").solidAngle.value_or(Estimate()).value;
}

QStringList partNamesOf(const QString& text, const std::optional<QString>& parts = std::nullopt) {
    QStringList names;
    for (const RegionPart& part : readTable(text.toUtf8(), {.parts = parts}).regions.parts) {
        names << part.name;
    }
    return names;
}

const QString cornerHeader = "ra1,dec1,ra2,dec2,ra3,dec3,ra4,dec4";
const QString firstCorners = "40,0,50,0,50,10,40,10";
const QString secondCorners = "70,0,80,0,80,10,70,10";

} // namespace

class TablePartsTest : public QObject {
    Q_OBJECT

private slots:
    void twoOutlinesAreTwoParts_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("names");
        QTest::addColumn<QString>("warning");
        const auto row = [](const char* name, const QString& text, const QString& names,
                            const QString& warning = {}) { QTest::newRow(name) << text << names << warning; };
        const QString first = boxAt(40);
        const QString second = boxAt(70);
        row("a column of names", "field,ra,dec\n" + boxAt(40, "A,%1,%2\n") + boxAt(70, "B,%1,%2\n"), "A|B");
        row("a column of numbers", "#RA DEC POLY\n" + boxAt(40, "%1 %2 1\n") + boxAt(70, "%1 %2 2\n"),
            "POLY 1|POLY 2");
        row("a name on the first row only", "tile,lon,lat\nA" + boxAt(40, ",%1,%2\n") + "B" + boxAt(70, ",%1,%2\n"),
            "A|B");
        row("names before numbers", "id,name,lon,lat\n" + boxAt(40, "1,A,%1,%2\n") + boxAt(70, "2,B,%1,%2\n"),
            "A|B");
        row("pieces of one feature",
            "name,vertex_part,lon,lat\n" + boxAt(40, "Fiji,0,%1,%2\n") + boxAt(70, "Fiji,1,%1,%2\n"), "Fiji|Fiji");
        row("an unknown heading", "survey,lon,lat\n" + boxAt(40, "A,%1,%2\n") + boxAt(70, "B,%1,%2\n"), "A|B",
            "\"survey\" was taken to separate 2 outlines; for one outline, use --parts none");
        row("numbers last with no header", boxAt(40, "%1 %2 1\n") + boxAt(70, "%1 %2 2\n"), "Part 1|Part 2",
            "be longitude, latitude in degrees");
        row("numbers first with no header", boxAt(40, "0 %1 %2\n") + boxAt(70, "1 %1 %2\n"), "Part 0|Part 1",
            "(skipped), longitude, latitude");
        row("GMT", "# lon lat\n> west 1 2\n" + first + "> -Z5 -L\"far east\"\n" + second, "west 1 2|far east");
        row("GMT with no names", "lon lat\n" + first + ">\n" + second + ">\n", "|");
        row("a name and an end line",
            "NA\n" + boxAt(40, "%1,%2\n") + "*** end ***\nEU\n" + boxAt(70, "%1,%2\n") + "*** end ***\n", "NA|EU",
            "no header");
        row("numbered lines", "Polygon 1\n" + first + "Polygon 2\n" + second, "Polygon 1|Polygon 2", "no header");
        row("lines of words", "lon lat\nWest wing\n" + first + "East wing\n" + second, "West wing|East wing",
            "line 2 has no coordinates");
        row("words with numbers", "ra dec\nStripe 82\n" + first + "Stripe 83\n" + second, "Stripe 82|Stripe 83",
            "line 2 has no coordinates");
        row("points of the compass as names", "lon lat field\n" + boxAt(40, "%1 %2 E\n") + boxAt(70, "%1 %2 S\n"),
            "E|S");
        row("hemispheres as names", "lon,lat,name\n" + boxAt(40, "%1,-%2,North\n") + boxAt(70, "%1,-%2,South\n"),
            "North|South");
        row("GMT with heights", "> a\n" + boxAt(40, "%1 %2 0\n") + "> b\n" + boxAt(70, "%1 %2 0\n"), "a|b",
            "no header");
        row("NaN", "lon lat\n" + first + "NaN NaN\n" + second, "|", "line 6 has no coordinates");
        row("a repeated header", "lon lat\n" + first + "lon lat\n" + second, "|", "line 6 has no coordinates");
        row("closed outlines", "lon lat\n" + first + "40 0\n\n" + second + "70 0\n", "|");
        row("only the first is closed", "lon lat\n" + first + "40 0\n" + second, "|", "closes before line 7");
        row("a line among them", "lon lat\n>a\n" + first + ">b\n1 1\n2 2\n>c\n" + second, "a|c",
            "fewer than three vertices were skipped: 1, the first on line 8");
        row("corners and centres",
            "id,ra,dec," + cornerHeader + "\n1,45,5," + firstCorners + "\n2,75,5," + secondCorners, "id 1|id 2");
        row("corners from 0, out of order",
            "name,ra0,ra2,ra1,ra3,dec0,dec1,dec2,dec3\nA,40,50,50,40,0,0,10,10\nB,70,80,80,70,0,0,10,10\n", "A|B");
        row("corners by the compass",
            "UL_LON,UL_LAT,UR_LON,UR_LAT,LL_LON,LL_LAT,LR_LON,LR_LAT\n40,10,50,10,40,0,50,0\n70,10,80,10,70,0,80,0",
            "|");
        row("a row with no corners",
            "name," + cornerHeader + "\nA," + firstCorners + "\nB,null\nC," + secondCorners, "A|C",
            "no region were skipped: 1, the first on line 3");
        row("a row of totals",
            "name," + cornerHeader + "\nA," + firstCorners + "\nB," + secondCorners +
                "\nTotal,110,0,130,0,130,20,110,20",
            "A|B", "line 4 says");
        row("STC-S",
            "# A query\nobs_id,s_ra,s_dec,s_region\nA,45,5,POLYGON ICRS " + boxAt(40, "%1 %2 ") +
                "\nB,75,5,POLYGON " + boxAt(70, "%1 %2 "),
            "A|B");
    }

    void twoOutlinesAreTwoParts() {
        QFETCH(const QString, text);
        QFETCH(const QString, names);
        QFETCH(const QString, warning);
        const SceneFile file = fileOf(text);
        VERIFY_NEAR(valueOf(file), 2 * box, 1e-14);
        QCOMPARE(partNamesOf(text).join(u'|'), names);
        VERIFY_CONTAINS(sentencesOf(file.warnings).join(u'\n'), warning);
        QCOMPARE(file.warnings.isEmpty(), warning.isEmpty());
    }

    void theSampleFilesHoldTwoBoxes() {
        for (const QString name : {"parts.gmt", "footprints.tbl", "fields.ecsv", "observations.csv", "rings.csv"}) {
            VERIFY_NEAR(valueOf(loadScene(QFINDTESTDATA("data/tables/" + name))), 2 * box, 1e-14);
        }
    }

    void otherColumnsLeaveOneOutline_data() {
        QTest::addColumn<QString>("heading");
        QTest::addColumn<QString>("cells");
        QTest::newRow("a name for each vertex") << "name" << "a b c d e f";
        QTest::newRow("a number for each vertex") << "segment" << "1 2 3 4 5 6";
        QTest::newRow("a constant") << "part" << "1 1 1 1 1 1";
        QTest::newRow("a height") << "height" << "1 1 1 2 2 2";
        QTest::newRow("what the outline is made of") << "material" << "brick brick brick glass glass glass";
        QTest::newRow("a name here and there") << "name" << "door   window  ";
    }

    void otherColumnsLeaveOneOutline() {
        QFETCH(const QString, heading);
        QFETCH(const QString, cells);
        const QStringList vertices{"40,0", "45,0", "50,0", "50,2", "45,3", "40,2"};
        QString text = "lon,lat," + heading + u'\n';
        for (qsizetype index = 0; index < vertices.size(); ++index) {
            text += vertices[index] + u',' + cells.section(u' ', index, index) + u'\n';
        }
        QCOMPARE(partNamesOf(text).size(), 1);
        QCOMPARE(sentencesOf(fileOf(text).warnings), {});
    }

    void aColumnThatMayBeOfPartsIsNotIgnoredInSilence() {
        const auto said = [](const QByteArray& text) { return readTable(text).regions.assumptions; };
        const QByteArray halves = "40,0,1,A\n45,0,1,A\n50,0,1,A\n50,2,2,B\n45,3,2,B\n40,2,2,B\n";
        VERIFY_CONTAINS(said("lon,lat,height,name\n" + halves).value(0).flagAdvice.text, "--parts \"name\"");
        VERIFY_CONTAINS(said("lon,lat,segment,note\n" + halves).value(0).flagAdvice.text, "--parts none");
        QVERIFY(said("lon,lat,poly,name\n" + halves).isEmpty());
        VERIFY_CONTAINS(said("lon,lat,part\n40,0,1\n50,0,1\n50,9,1\n70,0,2\n80,0,2\n").value(0).warning.sentence,
                        "too few of them have three vertices");
    }

    void aRowMayBeACircleOrARange_data() {
        using test::capArea;
        using test::zoneArea;
        QTest::addColumn<QString>("text");
        QTest::addColumn<double>("area");
        QTest::addColumn<QString>("warning");
        const auto row = [](const char* text, double area, const char* warning = "") {
            QTest::newRow(text) << QString(text) << area << warning;
        };
        row("ra,dec,radius\n40,5,1\n70,6,2", capArea(1) + capArea(2), "assumed to be in degrees");
        row("RA;Dec;Radius (')\n40;5;30", capArea(0.5));
        row("ra dec r_arcsec\n03 00 00 +10 00 00 3600", capArea(1));
        row("az,el,radius\n40,5,90'", capArea(1.5));
        row("x,y,z,half_angle_deg\n0,0,1,60", pi);
        row("s_ra,s_dec,s_fov\n40,5,3", capArea(1.5), "diameter");
        row("lon,lat,radius_km\n40,5,6371.0088", capArea(180 / pi), "Earth");
        row("lon,lat,radius\n40,0,6371\n50,0,6371\n50,10,6371\n40,10,6371", box, "each row is a field");
        row("ra,dec,r\n40,0,17\n50,0,17\n50,10,18\n40,10,19", box, "each row is a field");
        row("Centre lat,Centre lon,radius_deg\n40,100,2", capArea(2));
        row("ra,dec,DecMax,DecMin,RAmax,RAmin\n0,0,30,0,20,350", zoneArea(30, 0, 30));
        row("west,south,east,north\n170,-10,-170,10", zoneArea(20, -10, 10));
        row("minx,miny,maxx,maxy\n-180,60,180,90", capArea(30), "x and y");
        row("theta_lo,theta_hi,phi_lo,phi_hi\n0,60,0,90", pi / 4);
    }
    void aRowMayBeACircleOrARange() {
        QFETCH(const QString, text);
        QFETCH(const double, area);
        QFETCH(const QString, warning);
        const SceneFile file = fileOf(text);
        VERIFY_NEAR(valueOf(file), area, 1e-13);
        VERIFY_CONTAINS(sentencesOf(file.warnings).join(u'\n'), warning);
        QCOMPARE(file.warnings.isEmpty(), warning.isEmpty());
    }

    void theUserSaysWhetherRowsAreCirclesOrVertices() {
        using enum Column;
        const auto valueWith = [](const QString& text, const QList<Column>& columns) {
            return valueOf(parseFile(text.toUtf8(), "t.txt", {.table = {.columns = columns}}));
        };
        VERIFY_NEAR(valueWith("lon lat radius\n" + boxAt(40, "%1 %2 1\n"), {Longitude, Latitude}), box, 1e-14);
        VERIFY_NEAR(valueWith(boxAt(40, "%1 %2 2\n"), {Longitude, Latitude, Diameter}), 4 * test::capArea(1),
                    1e-14);
        VERIFY_NEAR(valueWith("0 90 0 90", {Longitude, Longitude, Latitude, Latitude}), pi / 2, 1e-14);
        QCOMPARE(partNamesOf("name, ra, dec, radius\nM31, 10, 41, 1\nM33, 23, 30, 1"), (QStringList{"M31", "M33"}));
        VERIFY_CONTAINS(test::problemOf([] { fileOf("ra,dec,radius\n40,5,1\n70,6,\n"); }), "line 3 has no radius");
    }

    void scatteredPointsAreSaidToBeACatalogue() {
        const auto isCatalogue = [](const QString& text) {
            return readTable(text.toUtf8()).regions.assumptions.value(0).warning.sentence.contains("catalogue");
        };
        test::Dice dice(5);
        QString scattered;
        QString sorted;
        QString coast;
        QString star;
        for (int row = 0; row < 1000; ++row) {
            const auto around = [&](double radius) {
                return QString("%1,%2,1\n")
                    .arg(50 + radius * std::cos(row * pi / 500))
                    .arg(radius * std::sin(row * pi / 500));
            };
            scattered += QString("%1,%2,17\n").arg(dice.uniform(40, 50)).arg(dice.uniform(0, 10));
            sorted += QString("%1,%2,17\n").arg(0.36 * row).arg(dice.uniform(-60, 60));
            coast += around(dice.uniform(9, 10));
            star += around(row % 2 == 0 ? 1 : 10);
        }
        for (const char* header : {"ra,dec,Vmag\n", "ra,dec,other\n"}) {
            QVERIFY(isCatalogue(header + scattered));
            QVERIFY(isCatalogue(header + sorted));
        }
        QVERIFY(!isCatalogue("ra,dec,other\n" + coast));
        QVERIFY(!isCatalogue("ra,dec,other\n" + star));
    }

    void aCellThatIsEmptyOrALetterShiftsNothing() {
        const QString ecsv = "# %ECSV 1.0\n# ---\n";
        for (const QString& text :
             {ecsv + "note lon lat camp\n" + boxAt(40, "\"a \"\"b\"\"\nc\" %1 %2 S\n").replace(" 10 S", " 10 N"),
              ecsv + "# delimiter: ','\nnote,lon,lat,flag\n" + boxAt(40, ",%1, %2,\n"),
              "id camp note ra dec\n" + boxAt(40, "7 N \"\" %1 %2\n")}) {
            VERIFY_NEAR(valueOf(fileOf(text)), box, 1e-14);
        }
        const QString southern = ecsv + "lon lat camp\n" + boxAt(40, "%1 %2 S\n");
        QVERIFY(test::holds(fileOf(southern), 45, 5));
        QVERIFY(test::holds(fileOf(QString(southern).replace("camp", "NS")), 45, -5));
        VERIFY_CONTAINS(test::problemOf([&] { fileOf(southern + "1 2\n"); }), "line 8: it has 2 cells");
    }

    void anEmptyRowSeparatesOnlyIfTheUserSaysSo() {
        const QString text = "lon lat\n# West\n" + boxAt(40) + "\n# East\n" + boxAt(70);
        QCOMPARE(partNamesOf(text).size(), 1);
        VERIFY_CONTAINS(sentencesOf(fileOf(text).warnings).join(u'\n'), "2 blocks that could be outlines");
        VERIFY_CONTAINS(sentencesOf(fileOf(QString(text).replace("\n\n", "\n")).warnings).join(u'\n'),
                        "comments divide");
        VERIFY_NEAR(valueOf(fileOf(text, "blank")), 2 * box, 1e-14);
        QCOMPARE(sentencesOf(fileOf(text, "blank").warnings), {});
        QCOMPARE(partNamesOf(text, "blank"), (QStringList{"West", "East"}));
        QVERIFY(readTable(text.toUtf8(), {.parts = "none"}).regions.assumptions.isEmpty());
        QCOMPARE(sentencesOf(fileOf("lon lat\n40 0\n50 0\n\n50 10\n40 10\n").warnings), {});
    }

    void theUserMayChooseTheColumn() {
        const QString rows = boxAt(40, "%1 %2 5\n") + boxAt(70, "%1 %2 8\n");
        const QString text = "lon lat height\n" + rows;
        QCOMPARE(partNamesOf(text, "Height"), (QStringList{"height 5", "height 8"}));
        QCOMPARE(partNamesOf(text, "3").size(), 2);
        QCOMPARE(partNamesOf("lon lat part\n" + rows, "none").size(), 1);
        VERIFY_CONTAINS(test::problemOf([&] { fileOf(text, "tile"); }), "one of lon, lat, height");
        VERIFY_CONTAINS(test::problemOf([&] { fileOf(text, "lat"); }), "\"lat\" cannot separate outlines");
    }

    void footprintsCanBeGroupedOrNamedByTheUser() {
        const QString text =
            "visit," + cornerHeader + "\n1," + firstCorners + "\n2," + firstCorners + "\n1," + secondCorners;
        QCOMPARE(partNamesOf(text, "visit"), (QStringList{"visit 1", "visit 2"}));
        VERIFY_NEAR(valueOf(fileOf(text, "visit")), 2 * box, 1e-14);

        const QList<Column> corner{Column::Longitude, Column::Latitude};
        const SceneFile file = parseFile((firstCorners + u'\n' + secondCorners).toUtf8(), "t",
                                         {.table = {corner + corner + corner + corner}});
        VERIFY_NEAR(valueOf(file), 2 * box, 1e-14);
    }

    void holesAreTakenOut_data() {
        QTest::addColumn<QString>("text");
        // The hole has the outline's southern edge, so that the same formula gives it.
        const QString hole = "44 0\n44 2\n46 2\n46 0\n";
        QTest::newRow("a column of rings")
            << "lon lat vertex_part_ring\n" + boxAt(40, "%1 %2 0\n") + QString(hole).replace("\n", " 1\n");
        QTest::newRow("GMT") << "> a\n" + boxAt(40) + "> -Ph\n" + hole;
        QTest::newRow("wound the other way") << "lon lat\n" + boxAt(40) + "40 0\n" + hole + "44 0\n";
        QTest::newRow("and back to the start") << "lon lat\n" + boxAt(40) + "40 0\n" + hole + "44 0\n40 0\n";
    }

    void holesAreTakenOut() {
        QFETCH(const QString, text);
        VERIFY_NEAR(valueOf(fileOf(text)), box - boxOnEquator(2, 2), 1e-14);
    }

    void wellKnownTextIsReadFromAColumn_data() {
        QTest::addColumn<QString>("text");
        const QString first = "POLYGON ((" + boxAt(40, "%1 %2, ") + "40 0))";
        const QString second = "MULTIPOLYGON (((" + boxAt(70, "%1 %2,") + "70 0)))";
        QTest::newRow("quoted") << "WKT,name\n\"" + first + "\",A\n\"" + second + "\",B\n";
        QTest::newRow("unquoted") << "name,geometry\nA," + first + "\nB," + second;
        QTest::newRow("semicolons") << "name;geom;area\nA;" + first + ";1,5\nB;" + second + ";2,5\n";
        QTest::newRow("with no header") << "A\t" + first + "\nB\t" + second;
        QTest::newRow("long") << "name,wkt\nA,\"POLYGON ((" + QString("40 0,").repeated(50'000) + first.mid(10) +
                                     "\"\nB,\"" + second + u'"';
    }

    void wellKnownTextIsReadFromAColumn() {
        QFETCH(const QString, text);
        // Its edges are parallels.
        VERIFY_NEAR(valueOf(fileOf(text)), 2 * pi / 18 * std::sin(pi / 18), 1e-14);
        QCOMPARE(partNamesOf(text), (QStringList{"A", "B"}));
        QCOMPARE(sentencesOf(fileOf(text).warnings), {});
    }

    void aMistakeIsNoSeparator_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("message");
        const auto row = [](const char* name, const QString& text, const QString& message) {
            QTest::newRow(name) << text << message;
        };
        const auto between = [](const QString& line) {
            return "lon,lat\n" + boxAt(40, "%1,%2\n") + line + u'\n' + boxAt(70, "%1,%2\n");
        };
        for (const char* line : {"6O,1O", "six,ten", "n/a,n/a", "60;10", "60", "nan,10", ">60,10", "****,10"}) {
            row(line, between(line), "line 6, column");
        }
        row("a name with no place", "name,lon,lat\n" + boxAt(40, "v,%1,%2\n") + "w,,\n" + boxAt(70, "v,%1,%2\n"),
            "line 6 has no longitude");
        row("a word too soon", "lon,lat\n1,2\noops\n" + boxAt(40, "%1,%2\n"), "line 3, column 1");
        row("after a separator", "> a\n" + boxAt(40) + "> b\nsix ten\n" + boxAt(70), "line 7, column 1");
        row("a corner missing", cornerHeader + "\n" + firstCorners + "\n70,0,,,80,10,70,10\n", "line 3, column 3");
        row("a word for a number", "lon lat\n" + boxAt(40) + "sixty 10\n" + boxAt(70), "line 6, column 1");
        row("words with none above the first outline", "lon lat\n" + boxAt(40) + "East wing\n" + boxAt(70),
            "put > before it");
        row("a heading missing", "ra,dec,ra1,dec1,ra2,dec2,ra3\n45,5,40,0,50,0,50\n", "every corner needs");
        row("no region at first", "id,s_region\nA,see below\nB,CIRCLE 10 20 1\n", "line 2, column 2");
        row("no region", "id,s_region\n1,CIRCLE 10 20 1\n2,see above\n", "line 3, column 2");
    }

    void aMistakeIsNoSeparator() {
        QFETCH(const QString, text);
        QFETCH(const QString, message);
        VERIFY_CONTAINS(test::problemOf([&] { fileOf(text); }), message);
    }
};

QTEST_GUILESS_MAIN(TablePartsTest)
#include "table_parts_test.moc"
