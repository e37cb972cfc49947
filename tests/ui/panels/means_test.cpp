#include "scene/observer.h"
#include "support/driver.h"
#include "support/near.h"
#include "support/scenes.h"
#include "support/textbook_factors.h"

#include <QAction>
#include <QClipboard>
#include <QGuiApplication>
#include <QJsonDocument>
#include <QTabWidget>

using namespace steradian;
using namespace steradian::test;

namespace {

const QByteArray facingDiscs = "{'id': 'D', 'type': 'disc', 'radius': 2, 'centre': [0, 0, 2]}, "
                               "{'id': 'S', 'type': 'disc', 'radius': 1, 'centre': [0, 0, 1]}";

void observeFromTheSmallDisc(Driver& user) {
    user.window().workspace().display().setMeasure(app::Measure::ViewFactor);
    user.trigger("observeSurface");
}

} // namespace

class MeansTest : public QObject {
    Q_OBJECT

private slots:
    void init() { Driver::startAfresh(); }

    void aSceneWithoutSolidsOffersNoSource() {
        Driver user;
        for (const char* name : {"observeSurface", "observeVolume", "observePoint"}) {
            QVERIFY(!user.find<QAction>(name).isVisible());
        }
    }

    void aSolidBecomesTheSourceInOneStep() {
        Driver user(facingDiscs);
        QVERIFY(!user.find<QAction>("observeVolume").isEnabled());
        observeFromTheSmallDisc(user);
        QTRY_COMPARE(user.label("summary").section(u'\n', 0, 0), "The mean over the surface of S.");
        QCOMPARE(user.label("title"), "D");
        const double lastDigit = std::pow(10, 2 - user.label("headline").size());
        QVERIFY(lastDigit < 2e-5);
        VERIFY_NEAR(user.headline(), betweenCoaxialDiscs(1, 2, 1), lastDigit / 2);
        VERIFY_NEAR(user.readout("F₂₁"), betweenCoaxialDiscs(2, 1, 1), 1e-5);
        VERIFY_CONTAINS(user.panelText(), "Discs on one axis");

        user.find<QTabWidget>("valuesTabs").setCurrentIndex(1);
        QTRY_VERIFY_WITH_TIMEOUT(user.termText("n").endsWith("of 1,000,000"), 60'000);
        VERIFY_NEAR(user.readout("≈"), betweenCoaxialDiscs(1, 2, 1), 0.002);

        user.choose("source", 0);
        QVERIFY(!user.scene().observer.source);
    }

    void movingTheProbeKeepsTheMeans() {
        Driver user(facingDiscs);
        observeFromTheSmallDisc(user);
        app::Document& document = user.window().workspace().document();
        const app::MeasuredScene before = document.measured();
        document.edit("Move", [](app::Scene& scene, app::Selection&) { app::placeObserver(scene, {0, 0, 1}); });
        QCOMPARE(document.measured().means(), before.means());
        VERIFY_CONTAINS(user.label("summary"), "From the probe: 0.8000000");
    }

    void aCopyHasTheFullMeanAtOnce() {
        Driver user(facingDiscs);
        observeFromTheSmallDisc(user);
        user.trigger("copyJson");
        const QJsonValue disc = QJsonDocument::fromJson(QGuiApplication::clipboard()->text().toUtf8())["shapes"][0];
        VERIFY_NEAR(disc["viewFactor"].toDouble(), betweenCoaxialDiscs(1, 2, 1), 1e-6);
        QVERIFY(disc["projectedErrorBound"].toDouble() <= 1e-6 * pi);
    }

    void deletingTheSourceLeavesAPoint() {
        Driver user(facingDiscs);
        observeFromTheSmallDisc(user);
        user.window().workspace().document().select({{"S"}});
        user.trigger("delete");
        QCOMPARE(user.scene().shapes.size(), 1);
        QVERIFY(!user.scene().observer.source);
        user.trigger("undo");
        QVERIFY(user.scene().observer.hasInSource("S"));
    }
};

QTEST_MAIN(MeansTest)
#include "means_test.moc"
