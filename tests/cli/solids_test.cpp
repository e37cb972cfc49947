#include "io/safe_write.h"
#include "support/near.h"
#include "support/program.h"
#include "support/scenes.h"
#include "text/files.h"

#include <steradian/angle.h>

#include <QImage>
#include <QTemporaryDir>

using namespace steradian;
using namespace steradian::test;

namespace {

const QByteArray ballScene = sceneFile("{'id': 'B', 'type': 'ball', 'centre': [0, 0, 5], 'radius': 3, 'colour': "
                                       "'#ff0000'}, {'id': 'S', 'type': 'sky', 'visible': false}");

double cellOf(const Outcome& outcome, qsizetype row, qsizetype column) {
    return outcome.output.split(u'\n').value(row).split(u',').value(column).toDouble();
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
