#include "io/scene/scene_file.h"
#include "kinds/polygon/polygon.h"
#include "support/near.h"
#include "support/scenes.h"

#include <QStringEncoder>

using namespace steradian;
using namespace steradian::app;

namespace {

/// Of the box from 10.5°, 10.25° to 20.5°, 20.75°, with great-circle edges; from 80-digit arithmetic.
constexpr double box = 0.03083948552415083;

double valueOf(const SceneFile& file) {
    return file.measured.of("P").solidAngle.value().value;
}

SceneFile sample(const QString& name) {
    return loadScene(QFINDTESTDATA("data/tables/" + name));
}

/// The box's corners, each as the pattern gives it: %1 is the longitude, %2 the latitude and %3 the row's number.
QString corners(const QString& pattern, QChar decimalMark = u'.') {
    QString text;
    for (const auto& [lon, lat, number] :
         {std::tuple("10.5", "10.25", 1), {"20.5", "10.25", 2}, {"20.5", "20.75", 3}, {"10.5", "20.75", 4}}) {
        text += QString(pattern)
                    .replace("%1", QString(lon).replace(u'.', decimalMark))
                    .replace("%2", QString(lat).replace(u'.', decimalMark))
                    .replace("%3", QString::number(number));
    }
    return text;
}

} // namespace

class TableTest : public QObject {
    Q_OBJECT

private slots:
    void theSamplesGiveWhatIsExpected() {
        for (const char* name : {"clean.csv", "lat-first.csv", "european.csv", "unicode-text.txt",
                                 "sexagesimal.csv", "compass.csv", "clockwise-closed.csv"}) {
            VERIFY_NEAR(valueOf(sample(name)), box, 1e-15);
            QCOMPARE(sentencesOf(sample(name).warnings), {});
        }
        VERIFY_NEAR(valueOf(sample("no-header.txt")), box, 1e-15);
        VERIFY_CONTAINS(sentencesOf(sample("no-header.txt").warnings).value(0),
                        "longitude, latitude in degrees; to say otherwise, use --columns and --angle-unit");
        VERIFY_NEAR(valueOf(sample("cube-face.txt")), 2 * pi / 3, 1e-15);
        QCOMPARE(sentencesOf(sample("cube-face.txt").warnings), {});
        VERIFY_CONTAINS(test::problemOf([] { sample("missing-cell.csv"); }),
                        "line 3, column 2: line 3 has no latitude");
        VERIFY_CONTAINS(
            test::problemOf([] { sample("swapped.csv"); }),
            "latitude 113.6 on line 2 is out of range, which is -90° to 90°; the columns may be swapped");
    }

    void tablesAsTheyAreReallySaved_data() {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("warning");
        const auto row = [](const char* name, const QString& text, const QString& warning = {}) {
            QTest::newRow(name) << text.toUtf8() << warning;
        };
        const QString clean = "lon,lat\n" + corners("%1,%2\n");
        row("mark and Windows line ends", QChar(0xFEFF) + QString(clean).replace("\n", "\r\n"));
        row("old Mac line ends", QString(clean).replace("\n", "\r"));
        row("Excel's hint", "sep=;\nlon;lat\n" + corners("%1;%2\n", u','));
        row("quoted decimal commas", "\"lon\",\"lat\"\n" + corners("\"%1\",\"%2\"\n", u','));
        row("decimal commas between spaces", "lon lat\n" + corners("%1 %2\n", u','));
        row("pandas", ",lon,lat\n" + corners("%3,%1,%2\n"));
        row("R", "\"lon\" \"lat\"\n" + corners("\"%3\" %1 %2\n"));
        row("numpy's header", "# lon lat\n" + corners("%1e+00,%2e+00\n"));
        row("numbered rows", "#,Long,Lat\n" + corners("%3,%1,%2\n"));
        row("Markdown", "| lon | lat |\n|---:|---:|\n" + corners("| %1 | %2 |\n"));
        row("titles, comments and gaps", "Survey 7, 2024\n\n# taken at night\nLat [deg]\tLon [deg]\tnote\n" +
                                             corners("%2\t%1\t\"two\nlines\"\n\t\t\n% checked\n"));
        row("units between spaces", "lon (deg)  lat (deg)\n" + corners("  %1 E   %2 N  # corner %3\n"));
        row("a height beside them", "latitude,longitude,altitude\n" + corners("%2,%1,1200\n"));
        row("catalogue names", "_RAJ2000;_DEJ2000\ndeg;deg\n" + corners("%1;+%2\n"));
        row("hours between spaces",
            "RA Dec\n00 42 00 -10 15 00\n01 22 00 -10 15 00\n01 22 00 -20 45 00\n00 42 00 -20 45 00\n");
        row("decimal hours",
            "ra_hours,dec_deg\n0.7,10.25\n1.3666666666666667,10.25\n1.3666666666666667,20.75\n0.7,20.75\n");
        row("polar angles", "theta,phi\n79.75,10.5\n79.75,20.5\n69.25,20.5\n69.25,10.5\n");
        row("arcminutes", "az (arcmin),el (arcmin)\n630,615\n1230,615\n1230,1245\n630,1245\n");
        row("a note beneath", clean + "Measured by the night shift\n", "from line 6");
        row("no header, with an index", corners("%3,%1,%2\n"), "(skipped), longitude, latitude");
        row("no header, north first", corners("%2N %1E\n"), "latitude, longitude");
        row("unnamed pandas", "0,1\n" + corners("%1,%2\n"), "only numbers the columns");
        row("small right ascension", "ra,dec\n" + corners("%1,%2\n"), "could be hours");
        row("two sets", "x,y,z,lon,lat\n" + corners("1,2,%3,%1,%2\n"), "several sets");
        for (const auto encoding :
             {QStringConverter::Utf16LE, QStringConverter::Utf16BE, QStringConverter::Utf32LE}) {
            QTest::newRow(QStringConverter::nameForEncoding(encoding))
                << QByteArray(QStringEncoder(encoding)(clean)) << QString();
        }
        QTest::newRow("Windows-1252") << ("lon (°);lat (°)\n" + corners("%1°;%2°\n", u',')).toLatin1() << QString();
    }

    void tablesAsTheyAreReallySaved() {
        QFETCH(const QByteArray, bytes);
        QFETCH(const QString, warning);
        const SceneFile file = parseFile(bytes, "t.csv");
        VERIFY_NEAR(valueOf(file), box, 1e-15);
        QCOMPARE(file.warnings.isEmpty(), warning.isEmpty());
        VERIFY_CONTAINS(sentencesOf(file.warnings).join(u'\n'), warning);
    }

    void aNegativeAngleUnderOneDegreeKeepsItsSign() {
        QCOMPARE(numberInCell("-00:30:00").value().value, -0.5);
        QCOMPARE(numberInCell("0°30'00\"S").value().value, -0.5);
    }

    void nothingIsMisreadInSilence_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("message");
        const auto row = [](const char* name, const QString& text, const QString& message) {
            QTest::newRow(name) << text << message;
        };
        const QString rest = corners("%1,%2\n");
        row("a word", "lon,lat\n1,2\n3,four\n" + rest, "line 3, column 2");
        row("words between vertices", "lon,lat\n1,2\nn/a,n/a\n" + rest, "line 3, column 1");
        row("not a number", "lon,lat\n1,nan\n" + rest, "line 2, column 2");
        row("a bad first row", "10.5,1O\n" + rest, "line 1, column 2");
        row("decimal commas between commas", "lon,lat\n" + corners("%1,%2\n", u','), "line 2, column 3");
        row("sixty minutes", "lon,lat\n1,2:60:00\n" + rest, "line 2, column 2");
        row("25 hours", "ra,dec\n25:00:00,1\n" + rest, "line 2, column 1");
        row("north in a longitude", "lon,lat\n1 N,2 E\n" + rest, "swapped");
        row("two signs", "lon,lat\n1,-2 S\n" + rest, "line 2, column 2");
        row("a spreadsheet's error", "lon,lat\n#N/A,#N/A\n" + rest, "line 2, column 1");
        row("a spreadsheet's error last", "lon,lat\n" + rest + "#REF!,#REF!\n", "column 1");
        row("a bad hemisphere", "lon,EW,lat,NS\n1,E,1,N\n2,E,1,X\n2,E,2,N\n", "line 3, column 3");
        row("no z", "x (mm),y (mm)\n" + rest, "only: x, y");
        row("twice", "lon,lat,lat\n" + corners("%1,%2,%2\n"), "columns 2 and 3");
        row("mixed units", "x (mm),y (m),z (m)\n1,0,0\n0,1,0\n0,0,1\n", "one unit");
        row("thousands", "x;y;z\n1,200;0;0.5\n0;1;0\n0;0;1\n", "line 2, column 1");
        row("zero", "x,y,z\n1,0,0\n0,0,0\n0,0,1\n", "line 3");
        row("too wide", corners("%1,%2,5,6,7\n"), "--columns");
        row("prose", "Dear all,\nsee you soon\n", "neither a scene nor");
        row("two vertices", "lon,lat\n1,2\n3,4\n", "three");
        row("too many", "lon,lat\n" + QString("1,2\n").repeated(1'000'001), "1,000,000");
    }

    void nothingIsMisreadInSilence() {
        QFETCH(const QString, text);
        QFETCH(const QString, message);
        VERIFY_CONTAINS(test::problemOf([&] { std::ignore = parseFile(text.toUtf8(), "t.csv"); }), message);
    }

    void anAngleMayBeSpreadOverColumns_data() {
        QTest::addColumn<QByteArray>("text");
        const auto row = [](const char* name, const QByteArray& header, const QByteArray& vertex,
                            const QByteArray& others) {
            QTest::newRow(name) << QByteArray(header + '\n' + vertex + '\n' + others);
        };
        row("minutes and seconds", "lon_deg,lon_min,lon_sec,lat_deg,lat_min,lat_sec", "-22,30,0,-0,15,0",
            "7,0,0,50,0,0");
        row("decimal minutes", "Lat deg;Lat min;N/S;Lon deg;Lon min;E/W", "0;15,0;S;22;30,0;W", "50;0;N;7;0;E");
        row("a catalogue", "RAh,RAm,RAs,DE-,DEd,DEm,DEs", "22,30,0,-,0,15,0", "7,0,0,+,50,0,0");
        row("hemispheres first", "ns,lat,ew,lon", "South,0.25,West,22.5", "North,50,East,7");
        row("west in the heading", "lon (°W),lat (°S)", "22.5,0.25", "7,50");
        row("metres are no minutes", "lon,lat,elev_m", "-22.5,-0.25,30", "7,50,1");
        row("an index from pandas", ",0,1", "0,-22.5,-0.25", "1,7,50\n2,30,30");
    }

    void anAngleMayBeSpreadOverColumns() {
        QFETCH(const QByteArray, text);
        const RegionPart part = readTable(text).regions.parts.at(0);
        const LonLat first = lonLatOf(std::get<RegionPart::Outline>(part.content).vertices.first());
        VERIFY_NEAR(std::remainder(first.lon.inDegrees(), 360), -22.5, 1e-13);
        VERIFY_NEAR(first.lat.inDegrees(), -0.25, 1e-13);
    }

    void aCellTakesTheUnitsThatAFieldDoes() {
        for (const char* cell :
             {"90°", "6h", "6h00m00s", "5400'", "324000 arcsec", "1570.7963267948966 mrad", "89°60'"}) {
            const std::optional<CellNumber> number = numberInCell(cell);
            QCOMPARE(number.has_value(), QString(cell) != "89°60'");
            VERIFY_NEAR(number ? angleIn(number->unit.value(), number->value).inDegrees() : 90, 90, 1e-13);
        }
    }

    void whatMayNotBeMeantIsSaid() {
        const auto said = [](const char* text) {
            return readTable(text).regions.assumptions.value(0).warning.sentence;
        };
        VERIFY_CONTAINS(said("name,lon,lat\nA,0,0\n#2,45,10\nC,90,0\nD,0,90\n"), "line 3");
        VERIFY_CONTAINS(said("lon,lat\n0,0\n9,0\n0,9\n0,0\n20,20\n29,20\n"), "closes before line 6");
        VERIFY_CONTAINS(said("X,Y,Z\n10,10,0\n20,10,0\n20,20,0\n"), "every z is 0");
        VERIFY_CONTAINS(said("lon,lat,m\n10,10,0\n20,10,0\n20,20,0\n"), "column 3 was taken for the minutes");
    }

    void aRowOfTotalsIsNoVertex() {
        const SceneFile file = parseFile("name,lon,lat\nA,0,0\nB,90,0\nC,0,90\nTotal,90,90\nMean,30,30\n", "t");
        VERIFY_NEAR(valueOf(file), pi / 2, 1e-14);
        VERIFY_CONTAINS(sentencesOf(file.warnings).value(1), "line 6");
    }

    void smallAnglesMayBeRadiansAndTheUserCanSaySo() {
        const QByteArray octant = "lon,lat\n0,0\n1.570796326794897,0\n0,1.570796326794897\n";
        VERIFY_CONTAINS(sentencesOf(parseFile(octant, "t").warnings).value(0), "could be radians");
        VERIFY_NEAR(valueOf(parseFile(octant, "t", {.table = {{}, WrittenUnit::Radians}})), pi / 2, 1e-14);
    }
};

QTEST_GUILESS_MAIN(TableTest)
#include "table_test.moc"
