#include "kinds/curve/curve_formula.h"
#include "kinds/curve/presenter/curve_presets.h"
#include "measure/measurement.h"
#include "measure/parallel_tally.h"
#include "scene/edits.h"
#include "support/near.h"
#include "support/scenes.h"

using namespace steradian;
using namespace steradian::app;

namespace {

QString problemWith(const PieceText& piece) {
    return test::problemOf([&] { std::ignore = curveOf("K", {{piece}, {{"a", 2}}}); });
}

} // namespace

class CurveFormulaTest : public QObject {
    Q_OBJECT

private slots:
    void expressionsMeanWhatTheyDoOnPaper_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<double>("expected");
        for (const auto& [text, value] : QList<std::pair<QString, double>>{{"-t^2", -9},
                                                                           {"2^t^2", 512},
                                                                           {"2^-1", 0.5},
                                                                           {"1/2*t", 1.5},
                                                                           {"t**2 − 2×a", 5},
                                                                           {"2π", 2 * pi},
                                                                           {"2 pi", 2 * pi},
                                                                           {"sin (30*deg)", 0.5},
                                                                           {"log(e)", 1},
                                                                           {"atan2(t, -t)", 0.75 * pi},
                                                                           {"abs(-t)+sqrt(a*2)", 5},
                                                                           {"t >= 3 ? 1 : 0", 1},
                                                                           {"a-t-1", -2}}) {
            QTest::newRow(qPrintable(text)) << text << value;
        }
    }

    void expressionsMeanWhatTheyDoOnPaper() {
        QFETCH(const QString, text);
        QFETCH(const double, expected);
        VERIFY_NEAR(Formula(text, {{"a", 2}}, Formula::Variable::T)(3), expected, 1e-15);
    }

    void arithmeticIsDoneAsWritten() {
        QVERIFY(Formula("1-((t-1)/5)^2", {}, Formula::Variable::T)(6) == 0);
        QVERIFY(Formula("(t+1e20)-1e20", {}, Formula::Variable::T)(1) == 0);
    }

    void inverseFunctionsKeepTheirDigits() {
        const auto valueOf = [](const char* text) { return Formula(text, {}, Formula::Variable::None)(); };
        VERIFY_NEAR(valueOf("asinh(-1e8)"), -std::log(2e8), 1e-14);
        VERIFY_NEAR(valueOf("asinh(1e-20)"), 1e-20, 1e-35);
        VERIFY_NEAR(valueOf("atanh(1e-20)"), 1e-20, 1e-35);
        VERIFY_NEAR(valueOf("acosh(1e200)"), std::log(2e200), 1e-13);
        VERIFY_NEAR(valueOf("log2(2^29)"), 29, 0);
    }

    void aRootMayReachZeroAtTheEndOfAPiece() {
        // Half of an ellipse, cut along an axis that passes under the origin, is half of the whole.
        for (const double centre : {1.0, -0.7, 12.3, 1000.1}) {
            for (const double radius : {5.0, 0.3, 0.07, 1.1}) {
                const QMap<QString, double> numbers{{"c", centre}, {"r", radius}};
                const double whole =
                    solidAngle(curveOf("K", {{{"c+r*cos(t)", "sin(t)", "10", "0", "2*pi"}}, numbers}));
                for (const char* height : {"sqrt(1-((t-c)/r)^2)", "(r^2-(t-c)^2)^0.5/r", "sin(acos((t-c)/r))"}) {
                    const Curve half = curveOf(
                        "K", {{{"t", height, "10", "c-r", "c+r"}, {"t", "0", "10", "c+r", "c-r"}}, numbers});
                    VERIFY_NEAR(solidAngle(half), whole / 2, 1e-9 * whole / 2);
                }
            }
        }
        const Curve half =
            curveOf("K", {{{"t", "sqrt(1-((t-1)/5)^2)", "10", "-4", "6"}, {"t", "0", "10", "6", "-4"}}});
        VERIFY_NEAR(solidAngle(half), 0.07111877132403001, 1e-10); // By quadrature.
        VERIFY_CONTAINS(problemWith({"t", "sqrt(1-t^2)", "a", "-1.000001", "1"}), "not finite");
    }

    void aMistakeIsPointedAt_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("marked");
        for (const QString marked : {"cos(t)+[b]*2", "a*[coss](t)", "(cos(t)[]", "1+[*]2", "2[t]", "t[=]1", "1[,]5",
                                     "π*[θ]", "[atan2](t)", "cos(t)[)]", "sin(t)+[]"}) {
            QTest::newRow(qPrintable(marked)) << QString(marked).remove(u'[').remove(u']') << marked;
        }
    }

    void aMistakeIsPointedAt() {
        QFETCH(QString, text);
        try {
            const Formula formula(text, {{"a", 2}}, Formula::Variable::T);
            QFAIL("it was accepted");
        } catch (const FormulaProblem& problem) {
            QTEST(text.insert(std::min(text.size(), problem.position() + problem.length()), u']')
                      .insert(problem.position(), u'['),
                  "marked");
        }
    }

    void aBadCurveNamesItsPieceAndT() {
        VERIFY_CONTAINS(problemWith({"cos(t)", "sin(t)", "a", "0", "6"}),
                        "not closed: it stops in piece 1 at t = 6,");
        VERIFY_CONTAINS(problemWith({"1+cos(t)", "sin(t)", "0", "0", "2*pi"}),
                        "through the origin in piece 1 at t = 3.14159");
        VERIFY_CONTAINS(problemWith({"cos(t)", "sin(t)", "log(t)", "0", "2*pi"}), "not finite in piece 1 at t = 0");
        VERIFY_CONTAINS(problemWith({"cos(t)", "sin(t)", "a", "0", "t"}), "piece 1, to, character 1");
        VERIFY_CONTAINS(problemWith({"cos(t)", "sin(t)", "a", "0", "1/0"}), "no finite value");
    }

    void noExpressionHangs() {
        VERIFY_CONTAINS(problemWith({"cos(t)", "sin(t)", "2+sin(1/(t-1.0001))", "0", "2*pi"}),
                        "limit of work, in piece 1 at t = 0.9999");
        VERIFY_CONTAINS(
            problemWith({"cos(t)", "sin(t)", "2000" + QString("+sin(1e9*t)").repeated(900), "0", "2*pi"}),
            "limit of work");
        VERIFY_CONTAINS(problemWith({"cos(t)", "sin(t)", "1", "0", "1e300"}), "piece 1");
        VERIFY_CONTAINS(problemWith({QString("(").repeated(9999), "sin(t)", "1", "0", "1"}), "piece 1, x");
        VERIFY_CONTAINS(problemWith({QString("1+").repeated(5001), "sin(t)", "1", "0", "1"}), "10,000");
    }

    void presetsHaveTheirKnownValues() {
        QHash<QString, double> values;
        for (const CurvePreset& preset : curvePresets({})) {
            Scene scene;
            const ShapeId id = addShape(scene, preset.curve);
            const MeasuredScene measured(scene);
            QVERIFY(measured.of(id).warnings.isEmpty());
            values[preset.key] = measured.of(id).solidAngle.value().value;
        }
        VERIFY_NEAR(values["circle"], 2 * pi * (1 - std::sqrt(0.75)), 1e-12);
        VERIFY_NEAR(values["halfDisc"], test::discAt(2 / 1.3) / 2, 1e-12);
    }

    void aBoxSavedAsACurveKeepsItsValue() {
        const auto along = [](const QString& lon, const QString& lat, const QString& from, const QString& to) {
            return PieceText{QString("cos(%2*deg)*cos(%1*deg)").arg(lon, lat),
                             QString("cos(%2*deg)*sin(%1*deg)").arg(lon, lat), QString("sin(%1*deg)").arg(lat),
                             from, to};
        };
        const CurveFormula box{{along("t", "south", "west", "east"), along("east", "t", "south", "north"),
                                along("t", "north", "east", "west"), along("west", "t", "north", "south")},
                               {{"west", 0}, {"east", 300}, {"south", -60}, {"north", 60}}};
        // It is a curve, and means the smaller side.
        VERIFY_NEAR(solidAngle(curveOf("K", box)), 4 * pi - 5 * pi / 3 * std::sqrt(3.0), 1e-12);
    }

    void aSeedGivesTheSameTallyOnAnyNumberOfThreads() {
        const Region region(Cone{Direction(), Angle::degrees(60)});
        for (const int threads : {1, 2, 7}) {
            QThreadPool pool;
            pool.setMaxThreadCount(threads);
            QCOMPARE(tallyInParallel(region, Seed{9}, 500'001, &pool).hits, countHits(region, Seed{9}, 0, 500'001));
        }
    }
};

QTEST_GUILESS_MAIN(CurveFormulaTest)
#include "curve_formula_test.moc"
