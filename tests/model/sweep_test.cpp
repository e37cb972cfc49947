#include "io/scene/scene_file.h"
#include "study/sweep_values.h"
#include "support/dice.h"
#include "support/near.h"
#include "support/scenes.h"
#include "text/progress.h"

using namespace steradian;
using namespace steradian::app;
using namespace steradian::test;

namespace {

using Need = SweepMeasurer::Need;

const QByteArray unitDisc = "{'id': 'D', 'type': 'disc', 'centre': [0, 0, 'h'], 'radius': 1}";

MeasuredScene sceneOf(const QByteArray& shapes) {
    return parseScene(sceneFile(shapes, "'variables': {'h': 2},")).measured;
}

Sweep sweepOf(const MeasuredScene& measured, const QString& name, double from, double to, qsizetype count) {
    return {quantityNamed(measured.scene(), name), from, to, count};
}

Estimate estimateOf(const std::optional<Estimate>& value) {
    return value.value_or(Estimate{std::nan("")});
}

/// Four solids that may hide each other and cut into each other, a union of two of them, and the sky.
QByteArray randomSolids(Dice& dice) {
    const auto number = [&](double low, double high) {
        return QByteArray::number(dice.uniform(low, high), 'g', 17);
    };
    const auto triple = [&](double low, double high) {
        return '[' + QByteArrayList{number(low, high), number(low, high), number(low, high)}.join(", ") + ']';
    };
    QByteArrayList shapes{"{'id': 'A', 'type': 'ball', 'centre': [1, 0.5, 'h'], 'radius': " + number(0.3, 1) + '}'};
    for (const char* id : {"B", "C", "D"}) {
        const QByteArrayList forms{"'disc', 'radius': " + number(0.3, 2), "'box', 'size': " + triple(0.3, 2),
                                   "'cylinder', 'length': 1.5, 'radius': " + number(0.3, 1),
                                   "'rectangle', 'size': [1, " + number(0.3, 3) + ']'};
        QByteArray shape = QByteArray("{'id': '") + id + "', 'type': " + forms[dice.below(4)];
        shape += ", 'centre': " + triple(-2, 2);
        shape += ", 'axis': " + triple(-1, 1);
        shapes << shape + (*id == 'D' && dice.below(2) == 0 ? ", 'opaque': false}" : "}");
    }
    return shapes.join(", ") + ", {'id': 'U', 'type': 'union', 'of': ['A', 'B']}, {'id': 'S', 'type': 'sky'}";
}

void compareWithWholeScenes(const MeasuredScene& start, const Sweep& sweep, Measure measure) {
    const QList<ShapeId> ids = idsOfShapes(start.scene());
    SweepMeasurer measurer(start, sweep, ids, measure);
    const auto kindOf = [](const Warning& warning) {
        return codeName(warning.code) + u' ' + warning.arguments["shape"].toString();
    };
    QSet<QString> warned;
    for (const Warning& warning : warningsOfShapes(start)) {
        warned << kindOf(warning);
    }
    for (qsizetype index = 0; index < sweep.count; ++index) {
        const MeasuredScene whole = measuredAt(start, sweep.quantity, sweep.valueAt(index), sweep.unit);
        QVERIFY(!measurer.at(sweep.valueAt(index), Need::Nothing).measured);
        const SweepStep step = measurer.at(sweep.valueAt(index), Need::NewWarnings);
        for (qsizetype shape = 0; shape < ids.size(); ++shape) {
            const Estimate found = estimateOf(step.values[static_cast<std::size_t>(shape)]);
            const Estimate expected = estimateOf(whole.valueOf(ids[shape], measure));
            VERIFY_NEAR(found.value, expected.value, found.error + expected.error);
        }
        for (const Warning& warning : warningsOfShapes(whole)) {
            QVERIFY2(step.measured || warned.contains(kindOf(warning)), qPrintable(warning.sentence));
            warned << kindOf(warning);
        }
    }
}

} // namespace

class SweepTest : public QObject {
    Q_OBJECT

private slots:
    void aDiscFollowsItsClosedForm() {
        const MeasuredScene measured = sceneOf(unitDisc);
        const auto verify = [&](const QString& name, const std::function<double(double)>& height) {
            const Sweep sweep = sweepOf(measured, name, 0.25, 1.75, 7);
            const ValueRows rows = valuesOfSweep(measured, sweep, Measure::SolidAngle);
            QCOMPARE(rows.count, 7);
            for (int step = 0; step < 7; ++step) {
                VERIFY_NEAR(estimateOf(rows.row(step)[0]).value, discAt(height(0.25 * (step + 1))), 1e-13);
            }
        };
        verify("h", [](double height) { return height; });
        verify("observer.z", [](double z) { return 2 - z; });
        verify("D.radius", [](double radius) { return 2 / radius; });
    }

    void aSurveyAgreesWithWholeScenes() {
        Dice dice(21);
        for (int round = 0; round < 9; ++round) {
            const MeasuredScene start = sceneOf(randomSolids(dice));
            const auto measure = static_cast<Measure>(round % 3);
            for (const Sweep& sweep :
                 {sweepOf(start, "h", -2.1, 1.9, 4), sweepOf(start, "observer.x", -2.1, 2.2, 4),
                  sweepOf(start, "A.radius", 0.2, 3.1, 4), sweepOf(start, "B.y", -2.1, 2.2, 4)}) {
                compareWithWholeScenes(start, sweep, measure);
            }
        }
    }

    void aShapeThatNeedsOutlinesIsMeasuredInFull() {
        // The cone is narrower than the disc at the height 1, and wider at the height 3.
        const MeasuredScene measured = sceneOf(unitDisc + ',' + cone("C", 0, 90, 30) +
                                               ", {'id': 'I', 'type': 'intersection', 'of': ['C', 'D']}");
        const Sweep sweep = sweepOf(measured, "h", 1, 3, 2);
        const ValueRows rows = valuesOfSweep(measured, sweep, Measure::SolidAngle);
        const Estimate narrower = estimateOf(rows.row(0)[2]);
        const Estimate wider = estimateOf(rows.row(1)[2]);
        VERIFY_NEAR(narrower.value, 2 * pi * (1 - std::sqrt(0.75)), narrower.error + 1e-14);
        VERIFY_NEAR(wider.value, discAt(3), wider.error + 1e-14);
        QVERIFY(SweepMeasurer(measured, sweep, {"I"}, Measure::SolidAngle).at(1, Need::Nothing).measured);
        QVERIFY(!SweepMeasurer(measured, sweep, {"C", "D"}, Measure::SolidAngle).at(1, Need::Nothing).measured);
    }

    void aConeBesideASolidFollowsTheSweep() {
        const MeasuredScene measured =
            sceneOf(unitDisc + ", {'id': 'C', 'type': 'cone', 'axis': [0, 0, 1], 'halfAngle': '15*h'}");
        const ValueRows wider = valuesOfSweep(measured, sweepOf(measured, "h", 1, 4, 2), Measure::SolidAngle);
        VERIFY_NEAR(estimateOf(wider.row(1)[1]).value, pi, 1e-13);
        // The view factor of a cone of 30° is sin²(30°) cos θ.
        const ValueRows turned =
            valuesOfSweep(measured, sweepOf(measured, "observer.normalLat", 90, 45, 2), Measure::ViewFactor);
        VERIFY_NEAR(estimateOf(turned.row(1)[1]).value, 0.25 / std::sqrt(2), 1e-13);
    }

    void aWarningComesOnceAtItsFirstStep() {
        const MeasuredScene measured = sceneOf("{'id': 'B', 'type': 'ball', 'centre': [0, 0, 'h'], 'radius': 1.5}");
        const ValueRows rows = valuesOfSweep(measured, sweepOf(measured, "h", 3, -3, 7), Measure::SolidAngle);
        QCOMPARE(sentencesOf(rows.warnings),
                 {"first with h = 1: shape \"B\": The observer is inside it, and sees its inner side."});
    }

    void anInvalidStepIsNamed() {
        const MeasuredScene measured = sceneOf(unitDisc);
        VERIFY_CONTAINS(problemOf([&] {
                            std::ignore = valuesOfSweep(measured, sweepOf(measured, "D.radius", 3, -1, 3),
                                                        Measure::SolidAngle);
                        }),
                        "with D.radius = -1: ");
    }

    void aSweepReportsProgressAndStops() {
        const MeasuredScene measured = sceneOf(unitDisc);
        Job job;
        QList<double> shares;
        job.run([&] {
            measureSweep(measured, sweepOf(measured, "h", 3, 6, 4), Measure::SolidAngle,
                         [&](const ValueRows& rows) {
                             shares << job.report().share;
                             if (rows.first > 0) {
                                 job.stop();
                             }
                         });
        });
        QCOMPARE(shares, (QList{0.0, 0.25}));
    }
};

QTEST_GUILESS_MAIN(SweepTest)
#include "sweep_test.moc"
