// What a release saved and printed, in its folder of tests/data/released, must keep opening and keep its values.

#include "lessons/lesson.h"
#include "support/near.h"
#include "support/program.h"
#include "support/released.h"
#include "text/files.h"

#include <QDir>

using namespace steradian;
using namespace steradian::test;

namespace {

/// The files of all releases that have one of these names.
QFileInfoList releasedFiles(const QStringList& patterns) {
    QFileInfoList files;
    for (const QFileInfo& release :
         QDir(QFINDTESTDATA("data/released")).entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot)) {
        files += QDir(release.filePath()).entryInfoList(patterns);
    }
    return files;
}

QTestData& newRowFor(const QFileInfo& file) {
    return QTest::newRow(qPrintable(file.dir().dirName() + u'/' + file.fileName())) << file.filePath();
}

/// The program's arguments, from the `calls.json` beside the table.
QStringList callThatPrinted(const QFileInfo& table) {
    const QDir folder = table.dir();
    const QJsonDocument calls = QJsonDocument::fromJson(app::readBytes(folder.filePath("calls.json")));
    QStringList call = calls[table.fileName()].toVariant().toStringList();
    for (QString& argument : call) {
        argument = folder.exists(argument) ? folder.filePath(argument) : argument;
    }
    return call;
}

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
    } else if (place.endsWith("errorBound", Qt::CaseInsensitive) && then.isDouble()) {
        // A later release may know a value better.
        QVERIFY2(now.toDouble() > 0 && now.toDouble() <= then.toDouble() + releasedRounding, qPrintable(place));
    } else {
        QVERIFY2(then.isDouble() ? std::abs(now.toDouble() - corrected(then.toDouble())) <= releasedRounding
                                 : now == then,
                 qPrintable(place));
    }
}

} // namespace

class ReleasedTest : public QObject {
    Q_OBJECT

private slots:
    void scenesAndPicturesGiveTheSameKeysAndValues_data() {
        const QFileInfoList files = releasedFiles({"*.steradian", "*.png", "*.svg"});
        QCOMPARE(files.size(), 14 + 20);
        QTest::addColumn<QString>("file");
        for (const QFileInfo& file : files) {
            newRowFor(file);
        }
    }

    void scenesAndPicturesGiveTheSameKeysAndValues() {
        QFETCH(const QString, file);
        const Outcome outcome = run({"values", file, "--format", "json"});
        QCOMPARE(outcome.status, 0);
        const QByteArray then = app::readBytes(file.section(u'.', 0, -2) + ".values.json");
        verifyKept(QJsonDocument::fromJson(outcome.output.toUtf8()).object(),
                   QJsonDocument::fromJson(then).object(), {});
        qsizetype warnings = 0;
        for (const QJsonValueRef shape : QJsonDocument::fromJson(then)["shapes"].toArray()) {
            warnings += shape.toObject().value("warnings").toArray().size();
        }
        QVERIFY2(outcome.errors.count(u'\n') == warnings, qPrintable(outcome.errors));
    }

    void tablesKeepTheirColumns_data() {
        const QFileInfoList tables = releasedFiles({"*.csv"});
        QCOMPARE(tables.size(), 3 + 4);
        QTest::addColumn<QString>("file");
        for (const QFileInfo& table : tables) {
            newRowFor(table);
        }
    }

    void tablesKeepTheirColumns() {
        QFETCH(const QString, file);
        const QStringList now = run(callThatPrinted(QFileInfo(file))).output.trimmed().split(u'\n');
        const QStringList then = QString(app::readBytes(file)).trimmed().split(u'\n');
        QCOMPARE(now.size(), then.size());
        for (qsizetype row = 0; row < then.size(); ++row) {
            const QStringList cells = now[row].split(u',');
            const QStringList releasedCells = then[row].split(u',');
            QVERIFY(cells.size() >= releasedCells.size());
            for (qsizetype column = 0; column < releasedCells.size(); ++column) {
                if (const double number = corrected(releasedCells[column].toDouble()); number != 0) {
                    VERIFY_NEAR(cells[column].toDouble(), number,
                                releasedRounding * std::max(1.0, std::abs(number)));
                } else {
                    QCOMPARE(cells[column], releasedCells[column]);
                }
            }
        }
    }

    void aLessonOpensWholeAndItsTasksCanBeSolved_data() {
        const QFileInfoList lessons = releasedFiles({"*.steradian-lesson"});
        QCOMPARE(lessons.size(), 4);
        QTest::addColumn<QString>("file");
        for (const QFileInfo& lesson : lessons) {
            newRowFor(lesson);
        }
    }

    void aLessonOpensWholeAndItsTasksCanBeSolved() {
        QFETCH(const QString, file);
        const QByteArray bytes = app::readBytes(file);
        const QJsonArray steps = QJsonDocument::fromJson(bytes)["steps"].toArray();
        const app::Lesson lesson = app::parseLesson(bytes);
        QCOMPARE(sentencesOf(lesson.warnings), {});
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
