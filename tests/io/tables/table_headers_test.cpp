#include "io/scene/scene_file.h"
#include "support/near.h"
#include "support/scenes.h"

using namespace steradian;
using namespace steradian::app;

namespace {

/// Of the corners 45°, 10°; 60°, 10°; and 52.5°, 25°. From 80-digit arithmetic.
constexpr double triangle = 0.033792538589616714;

const QString inRadians = "0.7853981633974483 0.17453292519943295\n1.0471975511965976 0.17453292519943295\n"
                          "0.9162978572970231 0.4363323129985824\n";

/// Each corner as the pattern gives it: %1 is the longitude and %2 the latitude.
QString corners(const QString& pattern) {
    return pattern.arg("45.0", "10") + pattern.arg("60.0", "10") + pattern.arg("52.5", "25");
}

double valueOf(const SceneFile& file) {
    return file.measured.of("P").solidAngle.value_or(Estimate()).value;
}

LonLat firstVertexOf(const QByteArray& text, const TableOptions& options = {}) {
    return lonLatOf(
        std::get<RegionPart::Outline>(readTable(text, options).regions.parts.at(0).content).vertices[0]);
}

} // namespace

class TableHeadersTest : public QObject {
    Q_OBJECT

private slots:
    void headersAndHoursAreRead_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<Graticule>("graticule");
        QTest::addColumn<QString>("warning");
        const auto row = [](const char* name, const QString& text, Graticule graticule,
                            const QString& warning = {}) { QTest::newRow(name) << text << graticule << warning; };
        using enum Graticule;
        row("IPAC",
            "\\fixlen = T\n\\ ra and dec of 3 stars, 2024\n| star   | note | ra   | dec|\n| char   | char | real | "
            "real|\n"
            "|        |      | deg  | deg|\n| null   | null | null | null|\n" +
                corners("  HD 1 2          %1    %2\n"),
            Equatorial);
        row("IPAC in radians",
            "|ra                |dec                 |\n|double            |double              |\n"
            "|radians           |rad                 |\n" +
                QString(inRadians).replace(u' ', "  "),
            Equatorial);
        row("IPAC with dashes", "|--ra--|-dec-|\n" + corners("  %1    %2\n"), Equatorial);
        row("IPAC out of line", "| ra | dec |\n| d  | d   |\n" + corners("   %1 %2\n"), Equatorial);
        row("ECSV",
            "# %ECSV 1.0\n# ---\n# datatype:\n# - {name: ra, unit: rad, datatype: float64}\n"
            "# - {name: dec, datatype: float64,\n#   unit: rad}\n# schema: astropy-2.0\nra dec\n" +
                inRadians,
            Equatorial);
        row("ECSV with a key to a line",
            "# %ECSV 1.0\n# ---\n# delimiter: ','\n# datatype:\n# -\n#   name: at.ra\n#   unit: 'rad'\n"
            "# - name: at.dec\n#   description: x y\n#   unit: rad\n# meta: {name: at.ra, unit: "
            "deg}\nat.ra,at.dec\n" +
                QString(inRadians).replace(u' ', u','),
            Equatorial);
        row("galactic", "l,b\n" + corners("%1,%2\n"), LonLat);
        row("galactic beside equatorial", "l,b,ra,dec\n" + corners("1,2,%1,%2\n"), Equatorial);
        row("a map's axes", "Y,X\n" + corners("%2,%1\n"), LonLat, "taken for longitude and latitude");
        row("height first", "height,azimuth\n" + corners("%2,%1\n"), Horizontal);
        row("prose above the header", "# ra and dec of three stars\n# dec ra\n" + corners("%2 %1\n"), Equatorial);
        row("dotted declinations", "ra,dec\n03:00:00,+010.00.00.0\n04:00:00,+10.00.00\n03:30:00,25.00.00.00\n",
            Equatorial);
        row("colons", "03:00:00 +10:00:00\n04:00:00 +10:00:00\n03:30:00 +25:00:00\n", Equatorial, "in hours");
        row("constellation boundaries", "03 00 00.0| 10.0|ARI\n04 00 00.0| 10.0|ARI\n03 30 00.0| 25.0|ARI\n",
            Equatorial, "in hours");
        row("spaces between tabs", "03 00 00\t10\tARI\n04 00 00\t10\tARI\n03 30 00\t25\tARI\n", Equatorial,
            "in hours");
        row("spaces everywhere", "03 00 00 +10 00 00\n04 00 00 +10 00 00\n03 30 00 +25 00 00\n", Equatorial,
            "in hours");
        row("colons past 24", "15:00:00 10:00:00\n30:00:00 10:00:00\n22:30:00 25:00:00\n", LonLat, "in degrees");
        row("decimals under 24", "3 10\n18 10\n10.5 25\n", LonLat, "--angle-unit hours");
    }

    void headersAndHoursAreRead() {
        QFETCH(const QString, text);
        QFETCH(const Graticule, graticule);
        QFETCH(const QString, warning);
        const SceneFile file = parseFile(text.toUtf8(), "t.txt");
        VERIFY_NEAR(valueOf(file), triangle, 1e-15);
        QCOMPARE(file.view.graticule, graticule);
        VERIFY_CONTAINS(sentencesOf(file.warnings).join(u'\n'), warning);
        QVERIFY2(!warning.isEmpty() || readTable(text.toUtf8()).regions.assumptions.isEmpty(),
                 qPrintable(sentencesOf(file.warnings).join(u'\n')));
    }

    void theUserMaySayWhetherTheyAreHours() {
        QCOMPARE(firstVertexOf("3 10\n4 10\n3.5 25\n", {.angleUnit = WrittenUnit::Hours}).lon.inDegrees(), 45.0);
        QCOMPARE(firstVertexOf("3:30 10\n4:00 10\n3:30 25\n", {.angleUnit = WrittenUnit::Degrees}).lon.inDegrees(),
                 3.5);
    }

    void aDottedAngleKeepsItsSignAndADateIsNone() {
        QCOMPARE(numberInCell("-000.30.00.0").value_or(CellNumber()).value, -0.5);
        QVERIFY(!numberInCell("12.05.24"));
        QVERIFY(!numberInCell("-10.5.3"));
    }

    void aHorizonFromPvgisCountsFromTheSouth() {
        QByteArray text =
            "Latitude (deg.): 45.000\nLongitude (deg.): 8.000\n\nA\t\tH_hor\t\tA_sun(w)\t\tH_sun(w)\n";
        for (int azimuth = -90; azimuth < 270; azimuth += 10) {
            text += QByteArray::number(azimuth) + "\t\t30.0\t\t-180.0\t\t0.0\n";
        }
        text += "\nA: Azimuth (0 = S, 90 = W, -90 = E) (degree)\nH_hor: Horizon height (degree)\n";
        QCOMPARE(firstVertexOf(text).lon.inDegrees(), 90.0);
        VERIFY_NEAR(valueOf(parseFile(text, "t", {.outlines = {EdgeRule::LonLat}})), pi, 1e-13);
    }

    void anOutlineThatGoesOnceRoundMayBeAHorizon() {
        VERIFY_CONTAINS(sentencesOf(parseFile("0 5\n90 8\n180 4\n270 9\n", "t").warnings).join(u'\n'),
                        "--columns az,el");
    }

    void whatCannotBeReadIsNamed_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("message");
        QTest::newRow("projected") << "X,Y\n500100,4649776\n500200,4649776\n500100,4649876\n" << "projected";
        QTest::newRow("a null vertex") << "|ra  |dec |\n|d   |d   |\n|deg |deg |\n|-9  |-9  |\n 1    2\n -9   5\n"
                                       << "line 6, column 1";
        QTest::newRow("across a bar") << "|ra  |dec |name|\n 10.12345 5\n" << "line 2: its values do not stand";
    }

    void whatCannotBeReadIsNamed() {
        QFETCH(const QString, text);
        QFETCH(const QString, message);
        VERIFY_CONTAINS(test::problemOf([&] { std::ignore = parseFile(text.toUtf8(), "t.txt"); }), message);
    }
};

QTEST_GUILESS_MAIN(TableHeadersTest)
#include "table_headers_test.moc"
