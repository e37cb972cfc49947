#include "support/near.h"
#include "support/scenes.h"
#include "text/expression.h"
#include "text/number_text.h"

using namespace steradian;
using namespace steradian::app;

class TextTest : public QObject {
    Q_OBJECT

private slots:
    void readsAngles_data() {
        QTest::addColumn<double>("degrees");
        const std::initializer_list<std::pair<const char*, double>> cases{{"40", 40},
                                                                          {" 40° ", 40},
                                                                          {"12,5", 12.5},
                                                                          {"−12.5 deg", -12.5},
                                                                          {"30'", 0.5},
                                                                          {"36\"", 0.01},
                                                                          {"36''", 0.01},
                                                                          {"-12°30'36\"", -12.51},
                                                                          {"12° 30′", 12.5},
                                                                          {"pi/3 rad", 60},
                                                                          {"π rad", 180},
                                                                          {"2π/3 RAD", 120},
                                                                          {"acos(0.5) rad", 60},
                                                                          {"acos(0,5) rad", 60},
                                                                          {"atan2(1,1) rad", 45},
                                                                          {"1e-3", 0.001},
                                                                          {"2^3^2/8", 64},
                                                                          {"-2^2", -4},
                                                                          {"90/4 arcmin", 0.375},
                                                                          {"pi*1000 mrad", 180},
                                                                          {"3600 mas", 0.001},
                                                                          {"sqrt (4)", 2},
                                                                          {"8h", 120},
                                                                          {"5h34m30s", 83.625},
                                                                          {"-0h 30m", -7.5},
                                                                          {"12d30m", 12.5},
                                                                          {"12:30:36", 12.51},
                                                                          {"30'36\"", 0.51},
                                                                          {"12°36\"", 12.01},
                                                                          {"(1+1)h", 30}};
        for (const auto& [text, degrees] : cases) {
            QTest::newRow(text) << degrees;
        }
    }

    void readsAngles() {
        QFETCH(const double, degrees);
        VERIFY_NEAR(parseLongitude(QTest::currentDataTag(), AngleUnit::Degrees).inDegrees(), degrees,
                    2.3e-16 * std::abs(degrees));
    }

    void variablesAreToldFromUnits() {
        const NamedValues variables{{"h", 2}, {"R", 3}, {"r", 4}, {"depth", 5}, {"d", 6}, {"api", 7}, {"x1", 8}};
        for (const auto& [text, degrees] : {std::pair("h", 2),
                                            {"2*h", 4},
                                            {"2h", 30},
                                            {"h h", 30},
                                            {"R-r", -1},
                                            {"depth", 5},
                                            {"d°", 6},
                                            {"60*d'", 6},
                                            {"api", 7},
                                            {"x1", 8},
                                            {"x1 deg", 8},
                                            {"MAX(R, r)", 4},
                                            {"1e1+R", 13}}) {
            VERIFY_NEAR(parseLongitude(text, AngleUnit::Degrees, variables).inDegrees(), degrees, 0);
        }
        VERIFY_CONTAINS(test::problemOf([&] { std::ignore = parseAngle("2d", AngleUnit::Degrees, variables); }),
                        "degrees or a product");
        QCOMPARE(withNameReplaced("h*depth + 1e1*sinh(h) h", Dimension::Longitude, "h", "k"),
                 "k*depth + 1e1*sinh(k) h");
        QCOMPARE(unknownNamesIn("atan(a/R) + e*b rad", Dimension::Angle, variables), QStringList({"a", "b"}));
    }

    void piHasAllItsDigits() {
        QVERIFY(parseNumber("pi") == 3.141592653589793);
        QVERIFY(parseAngle("pi/3 rad", AngleUnit::Degrees).inDegrees() == 60);
        QVERIFY(parseAngle("0.7", AngleUnit::Radians).inRadians() == 0.7);
    }

    void refusesWithTheCause_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("cause");
        QTest::newRow("empty") << "" << "missing";
        QTest::newRow("a word") << "forty" << "forty";
        QTest::newRow("an unknown name") << "2*tau" << "tau";
        QTest::newRow("an open bracket") << "(1+2" << "bracket";
        QTest::newRow("cut short") << "1+" << "stops short";
        QTest::newRow("division by zero") << "1/0" << "finite";
        QTest::newRow("not a number") << "acos(2) rad" << "finite";
        QTest::newRow("overflow in conversion") << "1e308 rad" << "too large";
        QTest::newRow("two commas") << "1,2,3" << "1,2,3";
        QTest::newRow("hours") << "2h" << "only for longitudes";
        QTest::newRow("degrees twice") << "30*deg" << "needs its unit";
        QTest::newRow("61 minutes") << "1°61'" << "less than 60";
        QTest::newRow("too long") << QString("1+").repeated(5000) + "1" << "10,000";
    }

    void refusesWithTheCause() {
        QFETCH(const QString, text);
        QFETCH(const QString, cause);
        VERIFY_CONTAINS(test::problemOf([&] { std::ignore = parseAngle(text, AngleUnit::Degrees); }), cause);
    }

    void readsSolidAngles() {
        using enum SolidAngleUnit;
        VERIFY_NEAR(parseSolidAngle("25 %", Steradians), pi, 0);
        VERIFY_NEAR(parseSolidAngle("0.5", MultiplesOfPi), pi / 2, 0);
        VERIFY_NEAR(parseSolidAngle("0.5 π sr", MultiplesOfPi), pi / 2, 0);
        VERIFY_NEAR(parseSolidAngle("1 deg²", Steradians), pi * pi / 180 / 180, 1e-19);
        VERIFY_CONTAINS(test::problemOf([] { std::ignore = parseSolidAngle("13", Steradians); }), "4π");
    }

    void showsOnlyDigitsThatAreRight() {
        QCOMPARE(estimateText({pi, 1e-13}, 7), "3.141593");
        QCOMPARE(estimateText({pi, 1e-4}, 7), "3.14");
        QCOMPARE(estimateText({0.99999999, 1e-13}, 4), "1.000");
        QCOMPARE(estimateText({-7.3841e-11, 1e-22}, 4), "−7.384 × 10⁻¹¹");
        QCOMPARE(estimateText({41252.96, 1e-9}, 4), "4.125 × 10⁴");
        QCOMPARE(estimateText({88, 6}, 3), "≈ 90");
        QCOMPARE(estimateText({91, 2}, 3), "≈ 90");
        QCOMPARE(estimateText({99.7, 0.1}, 2), "100");
        QCOMPARE(estimateText({-3695.2, 1e-9}, 3), "≈ −3700");
        QCOMPARE(estimateText({1200, 1e-9}, 2), "1200");
        QCOMPARE(estimateText({0, 1e-22}, 7), "0");
        QCOMPARE(estimateText({1e-17, 1e-15}, 7), "≈ 0");
        QCOMPARE(angleText(typedEstimate(Angle::degrees(1.0 / 3600)), {.digits = 4}), "1.000″");
        QCOMPARE(editableText({40, 1e-13}, AngleUnit::Degrees), "40°");
    }
};

QTEST_APPLESS_MAIN(TextTest)
#include "expression_test.moc"
