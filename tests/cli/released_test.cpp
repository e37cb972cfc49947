// What a release saved and printed, in tests/data/released, must keep opening and keep its values.

#include "lessons/lesson.h"
#include "support/near.h"
#include "support/program.h"
#include "text/files.h"

#include <QDir>

using namespace steradian;
using namespace steradian::test;

namespace {

QDir released() {
    return {QFINDTESTDATA("data/released")};
}

/// The last digits may differ with the compiler and the mathematics library.
constexpr double rounding = 1e-13;

/// Keys may be added, but all that was there must be the same.
void verifyKept(const QJsonValue& now, const QJsonValue& then, const QString& place) {
    QVERIFY2(now.type() == then.type(), qPrintable(place));
    if (then.isObject()) {
        for (const QString& key : then.toObject().keys()) {
            verifyKept(now[key], then[key], place + u'.' + key);
        }
    } else if (then.isArray()) {
        QVERIFY2(now.toArray().size() == then.toArray().size(), qPrintable(place));
        for (qsizetype index = 0; index < then.toArray().size(); ++index) {
            verifyKept(now[index], then[index], place + u'.' + QString::number(index));
        }
    } else if (place.endsWith(".errorBound") && then.isDouble()) { // A release may know a value better.
        QVERIFY2(now.toDouble() > 0 && now.toDouble() <= then.toDouble() + rounding, qPrintable(place));
    } else {
        QVERIFY2(then.isDouble() ? std::abs(now.toDouble() - then.toDouble()) <= rounding : now == then,
                 qPrintable(place));
    }
}

} // namespace

class ReleasedTest : public QObject {
    Q_OBJECT

private slots:
    void scenesAndPicturesGiveTheSameKeysAndValues_data() {
        const QStringList files = released().entryList({"*.steradian", "*.png", "*.svg"});
        QCOMPARE(files.size(), 14);
        QTest::addColumn<QString>("file");
        for (const QString& file : files) {
            QTest::newRow(qPrintable(file)) << released().filePath(file);
        }
    }

    void scenesAndPicturesGiveTheSameKeysAndValues() {
        QFETCH(const QString, file);
        const Outcome outcome = run({"values", file, "--format", "json"});
        QCOMPARE(outcome.errors, "");
        const QByteArray then = app::readBytes(released().filePath(QFileInfo(file).baseName() + ".values.json"));
        verifyKept(QJsonDocument::fromJson(outcome.output.toUtf8()).object(),
                   QJsonDocument::fromJson(then).object(), {});
    }

    void tablesKeepTheirColumns_data() {
        QTest::addColumn<QStringList>("call");
        const QStringList values{"values", released().filePath("aperture.steradian"), "--format", "csv"};
        QTest::newRow("aperture.csv") << values;
        QTest::newRow("aperture.monte-carlo.csv") << values + QStringList{"--monte-carlo", "1000"};
        QTest::newRow("figure-1.sweep.csv")
            << QStringList{"sweep", released().filePath("figure-1.steradian"), "--vary", "I.alpha=0:90:4"};
    }

    void tablesKeepTheirColumns() {
        QFETCH(const QStringList, call);
        const QStringList now = run(call).output.trimmed().split(u'\n');
        const QStringList then =
            QString(app::readBytes(released().filePath(QTest::currentDataTag()))).trimmed().split(u'\n');
        QCOMPARE(now.size(), then.size());
        for (qsizetype row = 0; row < then.size(); ++row) {
            const QStringList cells = now[row].split(u',');
            const QStringList releasedCells = then[row].split(u',');
            QVERIFY(cells.size() >= releasedCells.size());
            for (qsizetype column = 0; column < releasedCells.size(); ++column) {
                if (const double number = releasedCells[column].toDouble(); number != 0) {
                    VERIFY_NEAR(cells[column].toDouble(), number, rounding * std::max(1.0, number));
                } else {
                    QCOMPARE(cells[column], releasedCells[column]);
                }
            }
        }
    }

    void theLessonOpensWholeAndItsTasksCanBeSolved() {
        const QByteArray bytes = app::readBytes(released().filePath("5-two-cones.steradian-lesson"));
        const QJsonArray steps = QJsonDocument::fromJson(bytes)["steps"].toArray();
        const app::Lesson lesson = app::parseLesson(bytes);
        QCOMPARE(lesson.warnings, {});
        QCOMPARE(lesson.steps.size(), steps.size());
        for (qsizetype index = 0; index < steps.size(); ++index) {
            const app::LessonStep& step = lesson.steps[index];
            QCOMPARE(step.title, steps[index]["title"].toString());
            QCOMPARE(step.task.has_value(), steps[index]["task"].isObject());
            if (step.task) {
                app::Scene scene = step.scene.measured.scene();
                QVERIFY(!step.task->isDoneIn(step.scene.measured, step.scene.angleUnit));
                step.task->solve(scene, step.scene.angleUnit);
                QVERIFY(step.task->isDoneIn(app::MeasuredScene(scene), step.scene.angleUnit));
            }
        }
    }
};

QTEST_GUILESS_MAIN(ReleasedTest)
#include "released_test.moc"
