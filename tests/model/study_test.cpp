// The expected values are the closed forms of a ball and of a rectangle.

#include "io/safe_write.h"
#include "io/tables/observer_table.h"
#include "study/in_parallel.h"
#include "study/many_observers.h"
#include "study/open_file.h"
#include "study/shape_tallies.h"
#include "study/wrong_call.h"
#include "support/dice.h"
#include "support/near.h"
#include "support/scenes.h"
#include "text/progress.h"

#include <QTemporaryDir>
#include <QThread>

using namespace steradian;
using namespace steradian::app;
using namespace steradian::test;

namespace {

const QByteArray ballAndSky =
    "{'id': 'B', 'type': 'ball', 'centre': [0, 0, 'h'], 'radius': 3}, {'id': 'S', 'type': 'sky'}";

QByteArray ballFile(const QByteArray& moreShapes = {}) {
    return sceneFile(ballAndSky + moreShapes, "'variables': {'h': 5},");
}

double numberOf(const std::optional<Estimate>& value) {
    return value ? value->value : std::nan("");
}

double valueIn(const SceneFile& file, const ShapeId& id, Measure measure = Measure::SolidAngle) {
    return numberOf(file.measured.valueOf(id, measure));
}

QString wrongCallOf(const std::function<void()>& action) {
    try {
        action();
        return {};
    } catch (const WrongCall& wrong) {
        return wrong.what();
    }
}

ManyObservers observersBelow(int count) {
    ManyObservers observers;
    for (int index = 0; index < count; ++index) {
        observers.positions.push_back({0, 0, -0.01 * index});
    }
    return observers;
}

} // namespace

class StudyTest : public QObject {
    Q_OBJECT

private slots:
    void variablesAreSetBeforeTheNumbersThatUseThem() {
        const SceneFile file = open(ballFile(), {.settings = {{"B.radius", "h/4"}, {"h", "8"}}});
        VERIFY_NEAR(valueIn(file, "B"), ballAt(2, 8), 1e-13);
        QCOMPARE(sentencesOf(file.warnings), {});
    }

    void anObserverIsGivenInNumbersOrExpressions() {
        for (const GivenNumber& height : {GivenNumber(-1.0), GivenNumber("-100 cm"), GivenNumber("-h/5")}) {
            const SceneFile file =
                open(ballFile(), {.observer = GivenVector{0.0, 0.0, height}, .normal = GivenVector{0.0, 1.0, 1.0}});
            VERIFY_NEAR(valueIn(file, "B"), ballAt(3, 6), 1e-13);
            // A ball above the horizon has the view factor (R/d)² cos θ.
            VERIFY_NEAR(valueIn(file, "B", Measure::ViewFactor), 0.25 / std::sqrt(2), 1e-13);
        }
    }

    void badChangesAreRefused() {
        VERIFY_CONTAINS(problemOf([&] { open(ballFile(), {.settings = {{"B.radius", "-1"}}}); }),
                        "scene: with --set B.radius=-1: ");
        VERIFY_CONTAINS(wrongCallOf([&] { open(ballFile(), {.rounding = -1.0}); }), "--rounding: ");
        VERIFY_CONTAINS(wrongCallOf([&] { open(ballFile(), {.observer = GivenVector{0.0, 0.0, std::nan("")}}); }),
                        "--observer: ");
        VERIFY_CONTAINS(wrongCallOf([&] { open(ballFile(), {.normal = GivenVector{0.0, 0.0, 0.0}}); }),
                        "--normal: a zero vector");
    }

    void theWarningsOfShapesAreReturned() {
        const SceneFile file = open(ballFile(), {.observer = GivenVector{0.0, 0.0, 4.0}});
        VERIFY_NEAR(valueIn(file, "B"), 4 * pi, 1e-13);
        QCOMPARE(file.warnings.size(), 1);
        VERIFY_CONTAINS(sentencesOf(file.warnings)[0], "scene: shape \"B\": The observer is inside");
    }

    void aMeshWithAnObserverKeepsTheWarningsOfItsFile() {
        const QByteArray mesh = "# Units: mm\n" + squareObj;
        const SceneFile plain = open(mesh, {});
        const SceneFile moved = open(mesh, {.observer = GivenVector{-1.0, 0.0, 0.0}});
        VERIFY_NEAR(valueIn(moved, "P"), rectangleAt(1, 1, 1.5), 1e-13);
        QCOMPARE(plain.warnings.size(), 1);
        QCOMPARE(sentencesOf(moved.warnings), sentencesOf(plain.warnings));
        QCOMPARE(moved.kind, FileKind::Mesh);
        QCOMPARE(moved.view.selected, plain.view.selected);
    }

    void anObserverWithFewDigitsIsPutOnASurface() {
        // The observer is 3e-7 under a roof, and sees all of it above them unless they are put on it.
        const QByteArray roof =
            QByteArray(
                "{'format': 'steradian-scene', 'version': 3, 'rounding': 1e-9, 'shapes': [{'id': 'R', 'type': "
                "'rectangle', 'centre': [0, 0, 1.2345673], 'size': [20, 20]}]}")
                .replace('\'', '"');
        const GivenVector place{0.0, 0.0, 1.234567};
        const double fromUnder = rectangleAt(20, 20, 3e-7);
        const SceneFile settled = open(roof, {.observer = place});
        QCOMPARE(valueIn(settled, "R"), 0);
        VERIFY_CONTAINS(sentencesOf(settled.warnings).value(0), "the observer was put on a surface");
        // So near to 1, the arc sine of the closed form keeps only half of its digits.
        VERIFY_NEAR(valueIn(open(roof, {.rounding = 1e-9, .observer = place}), "R"), fromUnder, 1e-7);

        const MeasuredScene measured = parseScene(roof).measured;
        ManyObservers observers{.positions = {{0, 0, 1.234567}}};
        const ValueRows rows = valuesFromObservers(measured, observers, Measure::SolidAngle);
        QCOMPARE(numberOf(rows.row(0)[0]), 0);
        VERIFY_CONTAINS(sentencesOf(rows.warnings).value(0),
                        "first at observer 1: the observer was put on a surface");
        observers.isRoundingGiven = true;
        VERIFY_NEAR(numberOf(valuesFromObservers(measured, observers, Measure::SolidAngle).row(0)[0]), fromUnder,
                    1e-7);
    }

    void manyObserversGiveTheirRowsInOrder() {
        const int count = 2500 * QThread::idealThreadCount();
        const ValueRows rows =
            valuesFromObservers(parseScene(ballFile()).measured, observersBelow(count), Measure::SolidAngle);
        QCOMPARE(rows.count, count);
        for (int index = 0; index < count; ++index) {
            VERIFY_NEAR(numberOf(rows.row(index)[0]), ballAt(3, 5 + 0.01 * index), 1e-13);
            VERIFY_NEAR(numberOf(rows.row(index)[1]), 4 * pi - ballAt(3, 5 + 0.01 * index), 1e-13);
        }
        QCOMPARE(sentencesOf(rows.warnings), {});
    }

    void eachObserverHasItsOwnNormal() {
        // The cone makes each observer need a whole measurement. Its view factor is sin²(30°) cos θ.
        for (const QByteArray& more : {QByteArray(), ',' + cone("C", 0, 90, 30)}) {
            const ValueRows rows = valuesFromObservers(parseScene(ballFile(more)).measured,
                                                       {.positions = {{0, 0, 0}, {0, 0, -1}, {0, 0, 4}, {0, 0, 5}},
                                                        .normals = {{0, 0, 2}, {0, 1, 1}, {0, 0, 1}, {0, 0, 1}}},
                                                       Measure::ViewFactor);
            VERIFY_NEAR(numberOf(rows.row(0)[0]), 9.0 / 25, 1e-13);
            VERIFY_NEAR(numberOf(rows.row(1)[0]), 0.25 / std::sqrt(2), 1e-13);
            VERIFY_NEAR(numberOf(rows.row(1).back()),
                        more.isEmpty() ? 1 - 0.25 / std::sqrt(2) : 0.25 / std::sqrt(2), 1e-13);
            QCOMPARE(sentencesOf(rows.warnings).filter("inside").size(), 1);
            VERIFY_CONTAINS(sentencesOf(rows.warnings).last(),
                            "first at observer 3: shape \"B\": The observer is inside");
        }
    }

    void badObserversAreRefused() {
        const MeasuredScene measured = parseScene(ballFile()).measured;
        const auto measure = [&](const std::vector<Vec3>& positions, const std::vector<Vec3>& normals) {
            return [=] { std::ignore = valuesFromObservers(measured, {positions, normals}, Measure::SolidAngle); };
        };
        VERIFY_CONTAINS(problemOf(measure({{0, 0, 0}, {0, std::nan(""), 0}}, {})), "observer 2: each coordinate");
        VERIFY_CONTAINS(problemOf(measure({{0, 0, 0}}, {{0, 0, 0}})), "observer 1: the normal has no direction");
        VERIFY_CONTAINS(wrongCallOf(measure({{0, 0, 0}, {0, 0, 1}}, {{0, 0, 1}})), "2 positions but 1 normals");
    }

    void manyObserversReportProgressAndStop() {
        const MeasuredScene measured = parseScene(ballFile()).measured;
        Job job;
        QList<double> shares;
        job.run([&] {
            measureFromObservers(measured, observersBelow(4096 * QThread::idealThreadCount()), Measure::SolidAngle,
                                 [&](const ValueRows& rows) {
                                     shares << job.report().share;
                                     if (rows.first > 0) {
                                         job.stop();
                                     }
                                 });
        });
        QCOMPARE(shares, (QList{0.0, 0.25}));
    }

    void stoppingAJobStopsItsOtherThreads() {
        Job job;
        const bool hasFinished = job.run([&] {
            inParallel(100, [&](qsizetype) {
                job.stop();
                while (true) {
                    throwIfStopped();
                    QThread::yieldCurrentThread();
                }
            });
            return true;
        });
        QVERIFY(!hasFinished);
    }

    void eachShapeIsCheckedWithRandomPoints() {
        const Tallies tallies =
            talliesOfShapes(parseScene(ballFile()).measured, Measure::SolidAngle, Seed{1}, 10'000);
        VERIFY_NEAR(tallies["B"].estimate(), ballAt(3, 5), 4 * tallies["B"].standardError());
        VERIFY_NEAR(tallies["S"].estimate(), 4 * pi - ballAt(3, 5), 4 * tallies["S"].standardError());
    }

    void exactNumbersAreWrittenAsQtWritesThem() {
        Dice dice(3);
        for (int round = 0; round < 20'000; ++round) {
            const double size = round == 0 ? 0 : dice.logUniform(1e-25, 1e25);
            const double value =
                (round == 0 ? -1 : dice.sign()) * QString::number(size, 'g', 1 + dice.below(17)).toDouble();
            QCOMPARE(exactText(value), QString::number(value + 0.0, 'g', QLocale::FloatingPointShortest));
        }
    }

    void aLongTableOfObserversIsReadWhole_data() {
        QTest::addColumn<QByteArray>("head");
        QTest::addColumn<QByteArray>("row");
        QTest::newRow("spaces") << QByteArray() << QByteArray("@ 1.234 2\n");
        QTest::newRow("Windows") << QByteArray("x,y,z\r\n") << QByteArray("@,1.234,2\r\n");
        QTest::newRow("decimal commas") << QByteArray("x;y;z\n") << QByteArray("@;1,234;2\n");
        QTest::newRow("comments") << QByteArray("# note\n").repeated(110) << QByteArray("@\t1.234\t2\n");
        QTest::newRow("more comments") << QByteArray("# note\n").repeated(200) << QByteArray("@ 1.234 2\n");
    }

    void aLongTableOfObserversIsReadWhole() {
        QFETCH(QByteArray, head);
        QFETCH(const QByteArray, row);
        for (int index = 0; index < 300; ++index) {
            head += QByteArray(row).replace('@', QByteArray::number(3 * index));
        }
        const ObserverTable table = readObservers(head, LengthUnit::Metres);
        QCOMPARE(table.rows.size(), 300);
        QVERIFY(table.rows.last().position == (Vec3{897, 1.234, 2}));
        QCOMPARE(table.rows.last().csv, "897,1.234,2");
        QCOMPARE(table.rows.last().line, head.count('\n'));
    }

private:
    SceneFile open(const QByteArray& bytes, const SceneChanges& changes) {
        writeSafely(m_folder.filePath("scene"), bytes);
        return openFile(m_folder.filePath("scene"), {.changes = changes});
    }

    QTemporaryDir m_folder;
};

QTEST_GUILESS_MAIN(StudyTest)
#include "study_test.moc"
