#include "io/safe_write.h"
#include "support/near.h"
#include "support/program.h"
#include "support/scenes.h"
#include "text/files.h"

#include <steradian/angle.h>

#include <QImage>
#include <QRegularExpression>
#include <QTemporaryDir>

using namespace steradian;
using namespace steradian::test;

namespace {

const QByteArray ballScene = sceneFile("{'id': 'B', 'type': 'ball', 'centre': [0, 0, 5], 'radius': 3, 'colour': "
                                       "'#ff0000'}, {'id': 'S', 'type': 'sky', 'visible': false}");

double cellOf(const Outcome& outcome, qsizetype row, qsizetype column) {
    return outcome.output.split(u'\n').value(row).split(u',').value(column).toDouble();
}

QString model(const QString& name) {
    return QFINDTESTDATA("data/meshes/" + name + ".obj");
}

/// The observer is at the origin.
QByteArray sceneOfVersion(int version, const QByteArray& shapes) {
    return sceneFile(shapes).replace("\"version\": 1", "\"version\": " + QByteArray::number(version));
}

const QByteArray roundWall = "{'id': 'W', 'type': 'disc', 'centre': [0, 0, 3], 'radius': 4}";

QByteArray roundOpening(const QByteArray& id, const QByteArray& height) {
    return "{'id': '" + id + "', 'type': 'disc', 'centre': [0, 0, " + height + "], 'radius': 1, 'opening': true}";
}

} // namespace

class SolidsTest : public QObject {
    Q_OBJECT

private slots:
    void theObserverAndTheNormalReplaceTheScenes() {
        const Outcome outcome =
            run({"values", "-", "--format=json", "--observer", "0,0,-1", "--normal", "0,1,1"}, ballScene);
        VERIFY_NEAR(outcome.shape(0)["solidAngle"].toDouble(), ballAt(3, 6), 1e-13);
        VERIFY_NEAR(outcome.shape(0)["unobstructedSolidAngle"].toDouble(), ballAt(3, 6), 1e-13);
        // A ball above the horizon has the view factor (R/d)² cos θ.
        VERIFY_NEAR(outcome.shape(0)["viewFactor"].toDouble(), 0.25 / std::sqrt(2), 1e-13);
        VERIFY_NEAR(outcome.shape(1)["projectedSolidAngle"].toDouble(), pi * (1 - 0.25 / std::sqrt(2)), 1e-13);
    }

    void anOpeningIsAKeyOfVersion3() {
        const QByteArray shapes = roundWall + ", " + roundOpening("O", "3");
        const Outcome pierced = run({"values", "-", "--format=json"}, sceneOfVersion(3, shapes));
        VERIFY_NEAR(pierced.shape(0)["solidAngle"].toDouble(), 2 * pi * (3 / std::sqrt(10) - 0.6), 1e-13);
        QCOMPARE(pierced.errors, "");
        const QString picture = m_folder.filePath("opening.svg");
        QCOMPARE(run({"render", "-", "-o", picture}, sceneOfVersion(3, shapes)).status, 0);
        QCOMPARE(run({"values", picture, "--format=json"}).shape(0)["solidAngle"], pierced.shape(0)["solidAngle"]);

        const Outcome older = run({"values", "-", "--format=json"}, sceneOfVersion(2, shapes));
        VERIFY_NEAR(older.shape(0)["unobstructedSolidAngle"].toDouble(), 2 * pi * 0.4, 1e-13);
        VERIFY_CONTAINS(older.errors, "opening");

        const Outcome ball =
            run({"values", "-"}, sceneOfVersion(3, "{'id': 'B', 'type': 'ball', 'radius': 1, 'opening': true}"));
        QCOMPARE(ball.status, 1);
        VERIFY_CONTAINS(ball.errors, "only a disc or a rectangle can be an opening");
    }

    void anOpeningThatLeadsNowhereIsWarnedOf_data() {
        QTest::addColumn<QByteArray>("shapes");
        QTest::addColumn<QString>("words");
        const QByteArray thick = "{'id': 'W', 'type': 'box', 'centre': [0, 0, 3.5], 'size': [6, 6, 1]}, ";
        const QByteArray room = "{'id': 'W', 'type': 'box', 'size': [6, 6, 6], 'side': 'back'}, ";
        const auto add = [](const char* name, const QByteArray& shapes, const QString& words) {
            QTest::newRow(name) << shapes << words;
        };
        add("too early", roundOpening("O", "3") + ", " + roundWall, "comes before");
        add("off the wall", roundWall + ", " + roundOpening("O", "2.99"), "0.01");
        add("on nothing", roundWall + ", " + roundOpening("O", "1"), "lies on no flat face");
        add("on one face", thick + roundOpening("O", "3"), "from outside");
        add("on both faces", thick + roundOpening("O", "3") + ", " + roundOpening("P", "4"), {});
        add("a skylight", room + roundOpening("O", "3"), {});
    }

    void anOpeningThatLeadsNowhereIsWarnedOf() {
        QFETCH(QByteArray, shapes);
        QFETCH(QString, words);
        for (const char* command : {"values", "view-factors"}) {
            const Outcome outcome = run({command, "-"}, sceneOfVersion(3, shapes));
            QCOMPARE(outcome.status, 0);
            QCOMPARE(outcome.errors.contains("This opening"), !words.isEmpty());
            VERIFY_CONTAINS(outcome.errors, words);
        }
    }

    void aWindowWithSixDecimalsLiesInItsWall() {
        constexpr double window = 0.28299268005085554;
        const QStringList call{"values", model("window-in-turned-wall"), "--format=json", "--observer=0,0,0.8"};
        const Outcome assumed = run(call);
        VERIFY_NEAR(assumed.shape(1)["solidAngle"].toDouble(), window, 1e-5 * window);
        VERIFY_CONTAINS(assumed.errors, "taken as rounded to");
        const Outcome exact = run(call + QStringList{"--rounding=0"});
        QCOMPARE(exact.shape(1)["solidAngle"].toDouble(), 0);
        VERIFY_CONTAINS(exact.errors, "just behind a surface of an earlier solid");
        QCOMPARE(run(call + QStringList{"--rounding=0.01 mm"}).shape(1)["solidAngle"],
                 assumed.shape(1)["solidAngle"]);
        QCOMPARE(run(call + QStringList{"--rounding=-1"}).status, 2);

        const QString picture = m_folder.filePath("window.svg");
        QCOMPARE(run({"render", call[1], call[3], "-o", picture}).status, 0);
        QCOMPARE(run({"values", picture, "--format=json"}).shape(1)["solidAngle"], assumed.shape(1)["solidAngle"]);
    }

    void aSensorWithSixDecimalsIsOnItsRoof() {
        constexpr double sign = 0.1403429413685069;
        const auto from = [](const QString& height, const QByteArray& mesh) {
            return run({"values", "-", "--format=json", "--observer=2.75,2.5," + height, "--normal=-3,0,7"}, mesh);
        };
        const QByteArray roof = app::readBytes(model("sensor-on-roof"));
        // A speck with all its digits leaves only the observer's own rounding.
        const QByteArray exactRoof = roof + "o speck\nv 7 6 5.123456789012345\nv 7 5.9 5\nv 6.9 6 5\nf 9 10 11\n";
        for (const QByteArray& mesh : {roof, exactRoof}) {
            VERIFY_NEAR(from("4.178571", mesh).shape(1)["solidAngle"].toDouble(), sign, 1e-5 * sign);
            VERIFY_CONTAINS(from("4.178571", mesh).errors, "taken as rounded to");
            QCOMPARE(from("4.177571", mesh).shape(1)["solidAngle"].toDouble(), 0);
            VERIFY_CONTAINS(from("4.177571", mesh).errors, "just behind a surface");
            app::writeSafely(m_folder.filePath("sensors.txt"), "2.75 2.5 4.178571\n");
            const Outcome table = run({"values", "-", "--observers", m_folder.filePath("sensors.txt")}, mesh);
            VERIFY_NEAR(cellOf(table, 1, 4), sign, 1e-5 * sign);
        }
    }

    void aSceneWithoutARoundingKeepsItsValues() {
        const QByteArray scene = R"({"format": "steradian-scene", "version": 2, "rounding": 0.01, "shapes": [
            {"id": "R", "type": "rectangle", "centre": [0, 0, 1e-7], "size": [2, 2]}]})";
        const Outcome older = run({"values", "-", "--format=json", "--observer=0,0,0"}, scene);
        VERIFY_NEAR(older.shape(0)["solidAngle"].toDouble(), rectangleAt(2, 2, 1e-7), 1e-7);
        VERIFY_CONTAINS(older.errors, "just behind a surface");
        const QByteArray newer = QByteArray(scene).replace(R"("version": 2)", R"("version": 3)");
        QCOMPARE(run({"values", "-", "--format=json"}, newer).shape(0)["solidAngle"].toDouble(), 0);

        const QString picture = m_folder.filePath("older.svg");
        QCOMPARE(run({"render", "-", "--rounding=1e-9", "-o", picture}, scene).status, 0);
        VERIFY_CONTAINS(QString(app::readBytes(picture)), "rounding (version 2)");
    }

    void anObserverFarFromAMapIsToldWhereToStand() {
        const Outcome outcome = run({"values", model("town-in-utm")});
        const QString option = QRegularExpression(R"(--observer=\S+)").match(outcome.errors).captured();
        const Outcome within = run({"values", model("town-in-utm"), "--format=json", option});
        QCOMPARE(within.errors, "");
        // The ground is 80 m by 60 m and 1.5 m below, so the model fills most of the lower half.
        QVERIFY(within.shape(2)["solidAngle"].toDouble() > 5);
    }

    void eachWarningOfATableComesAtItsFirstRow() {
        const QByteArray scene = sceneFile("{'id': 'B', 'type': 'ball', 'centre': [0, 0, 5], 'radius': 3}, {'id': "
                                           "'R', 'type': 'rectangle', 'centre': [0, 0, -5], "
                                           "'size': [2, 2]}, {'id': 'U', 'type': 'union', 'of': ['B', 'R']}, "
                                           "{'id': 'C', 'type': 'cone', 'axis': [1, 0, 0], "
                                           "'halfAngle': 90}");
        app::writeSafely(m_folder.filePath("rows.txt"), "0 0 0\n0 0 -1\n0 0 4\n0 0 5\n0 0 -5\n0 0 -5.0001\n");
        const Outcome outcome = run({"values", "-", "--observers", m_folder.filePath("rows.txt")}, scene);
        VERIFY_NEAR(cellOf(outcome, 2, 3), ballAt(3, 6), 1e-13);
        VERIFY_NEAR(cellOf(outcome, 2, 5), ballAt(3, 6) + rectangleAt(2, 2, 4), 1e-13);
        VERIFY_NEAR(cellOf(outcome, 4, 5), 4 * pi, 1e-13);
        VERIFY_NEAR(cellOf(outcome, 6, 6), 2 * pi, 1e-13);
        VERIFY_CONTAINS(outcome.errors, R"(line 3: shape "B": The observer is inside)");
        VERIFY_CONTAINS(outcome.errors, R"(line 5: shape "R": The observer is on it)");
        VERIFY_CONTAINS(outcome.errors, R"(line 6: shape "R": The observer is just behind)");
        QCOMPARE(outcome.errors.count(u'\n'), 3);
    }

    void aFirstRowThatLacksItsNumbersIsNotSkipped() {
        for (const char* row : {",0,1", "NaN,NaN,NaN"}) {
            app::writeSafely(m_folder.filePath("rows.csv"), QByteArray("x,y,z\n") + row + "\n0,0,0\n");
            const Outcome outcome = run({"values", "-", "--observers", m_folder.filePath("rows.csv")}, ballScene);
            QCOMPARE(outcome.status, 1);
            VERIFY_CONTAINS(outcome.errors, "line 2, column 1");
        }
    }

    void aSpeckIsRefused() {
        const Outcome outcome = run({"values", "-"}, sceneFile("{'id': 'B', 'type': 'ball', 'radius': 1e-200}"));
        QCOMPARE(outcome.status, 1);
        VERIFY_CONTAINS(outcome.errors,
                        R"(shape "B", radius: a solid that is less than 1e-60 across is too small)");
    }

    void aMeshIsAFile() {
        const Outcome outcome = run({"values", "-", "--format=json", "--observer=-1,0,0"}, squareObj);
        QCOMPARE(outcome.shape(0)["id"], "P");
        VERIFY_NEAR(outcome.shape(0)["solidAngle"].toDouble(), rectangleAt(1, 1, 1.5), 1e-13);
    }

    void aTableOfObserversGivesARowForEachInOrder() {
        QByteArray table = "x,y,z\n";
        for (int row = 0; row < 300; ++row) {
            table += "0,0," + QByteArray::number(-row) + '\n';
        }
        app::writeSafely(m_folder.filePath("places.csv"), table);
        const Outcome outcome = run(
            {"values", "-", "--observers", m_folder.filePath("places.csv"), "--measure", "view-factor"}, ballScene);
        QCOMPARE(outcome.output.section(u'\n', 0, 0), "x,y,z,B,S");
        for (int row = 0; row < 300; ++row) {
            QCOMPARE(cellOf(outcome, row + 1, 2), -row);
            VERIFY_NEAR(cellOf(outcome, row + 1, 3), 9.0 / (row + 5) / (row + 5), 1e-13);
        }
        app::writeSafely(m_folder.filePath("places.csv"), "0 0 0 0 0 1\n0 0 0 0 0 0\n");
        const Outcome refused = run({"values", "-", "--observers", m_folder.filePath("places.csv")}, ballScene);
        QCOMPARE(refused.status, 1);
        QCOMPARE(refused.output, "");
        VERIFY_CONTAINS(refused.errors, "line 2");
    }

    void aSweepTakesLengthsAndAMeasure() {
        const Outcome outcome =
            run({"sweep", "-", "--vary", "B.distance=400 cm:6:3", "--measure", "projected"}, ballScene);
        for (int step = 0; step < 3; ++step) {
            VERIFY_NEAR(cellOf(outcome, step + 1, 1), pi * 9 / (step + 4) / (step + 4), 1e-13);
        }
    }

    void aConeHasAProjectedValueAndRaysCheckIt() {
        const Outcome outcome = run({"values", "-", "--format=json", "--measure=projected", "--monte-carlo=1e5"},
                                    sceneFile(cone("A", 0, 90, 30)));
        VERIFY_NEAR(outcome.shape(0)["projectedSolidAngle"].toDouble(), pi / 4, 1e-14);
        const QJsonValue check = outcome.shape(0)["monteCarlo"];
        VERIFY_NEAR(check["estimate"].toDouble(), pi / 4, 4 * check["standardError"].toDouble());
        VERIFY_NEAR(check["standardError"].toDouble(), pi * std::sqrt(0.25 * 0.75 / 1e5), 1e-4);
    }

    void aWrongCallIsRefused() {
        for (const QString& option :
             QStringList{"--observer=1,2", "--normal=0,0,0", "--measure=area", "--up=x", "--observer=1,2,nan"}) {
            const Outcome outcome = run({"values", "-", option}, ballScene);
            QCOMPARE(outcome.status, 2);
            VERIFY_CONTAINS(outcome.errors, option.section(u'=', 0, 0));
        }
    }

    void bothViewsAreRenderedAndAnimated() {
        const auto render = [&](const QString& name, const QStringList& more) {
            return run(QStringList{"render", "-", "-o", m_folder.filePath(name), "--size=600x300",
                                   "--projection=space,globe"} +
                           more,
                       ballScene)
                .status;
        };
        for (const char* name : {"a.png", "a.svg", "a.pdf"}) {
            QCOMPARE(render(name, {}), 0);
        }
        const QImage picture(m_folder.filePath("a.png"));
        std::array<int, 2> red{};
        for (int pixel = 0; pixel < 600 * 300; ++pixel) {
            const QColor colour = picture.pixelColor(pixel % 600, pixel / 600);
            red.at(pixel % 600 < 300 ? 0 : 1) += colour.red() > colour.green() + 25 ? 1 : 0;
        }
        QVERIFY(red[0] > 10'000 && red[1] > 2000);
        QVERIFY(!app::readBytes(m_folder.filePath("a.svg")).contains("<image"));
        VERIFY_NEAR(run({"values", m_folder.filePath("a.svg"), "--format=json"}).shape(0)["solidAngle"].toDouble(),
                    ballAt(3, 5), 1e-13);
        QCOMPARE(render("b.png", {"--vary", "observer.z=-3:0:2"}), 0);
        QVERIFY(QImage(m_folder.filePath("b-001.png")) != QImage(m_folder.filePath("b-002.png")));
    }

private:
    QTemporaryDir m_folder;
};

QTEST_GUILESS_MAIN(SolidsTest)
#include "solids_test.moc"
