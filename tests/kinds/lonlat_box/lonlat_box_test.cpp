#include "io/scene/scene_file.h"
#include "support/driver.h"
#include "support/near.h"
#include "support/scenes.h"

using namespace steradian;
using namespace steradian::test;

namespace {

QByteArray box(const QByteArray& lon, const QByteArray& lat) {
    return "{'id': 'W', 'type': 'lonlat-box', 'lon': [" + lon + "], 'lat': [" + lat + "]}";
}

QString edges(Driver& user) {
    return QStringList{user.field("west"), user.field("east"), user.field("south"), user.field("north")}.join(u' ');
}

} // namespace

class LonLatBoxTest : public QObject {
    Q_OBJECT

private slots:
    void init() { Driver::startAfresh(); }

    void itIsDraggedByItsInsideEdgesAndCorners() {
        Driver user(box("340, 20", "0, 30"));
        user.drag(user.at(0, 15), user.at(10, 5));
        QCOMPARE(edges(user), "350° 30° -10° 20°");
        user.drag(user.at(30, 5), user.at(50, 12));
        user.drag(user.at(10, -10), user.at(15, -30));
        QCOMPARE(edges(user), "350° 50° -30° 20°");
        user.drag(user.at(-10, 20), user.at(-40, 30));
        QCOMPARE(edges(user), "320° 50° -30° 30°");
        VERIFY_NEAR(user.headline(), pi / 2, 1e-6);
        QCOMPARE(user.window().workspace().document().undoStack().count(), 4);
    }

    void anEdgeStopsAtTheOppositeOneFromEitherSide() {
        Driver user(box("20, -20", "0, 30"));
        user.drag(user.at(-20, 15), user.at(40, 15));
        VERIFY_NEAR(user.headline(), pi, 1e-6);
        user.type("east", "50");
        user.drag(user.at(50, 15), user.at(0, 15));
        QCOMPARE(user.label("headline"), "0 sr");
    }

    void oneDragOfAnEdgeGoesAllRound() {
        Driver user(box("330, 30", "30, 60"));
        user.window().workspace().display().setViewpoint({.lookFrom = Vec3{0, 0, 1}});
        user.press(user.at(30, 45));
        for (int lon = 60; lon <= 270; lon += 30) {
            user.hover(user.at(lon, 45), Qt::ControlModifier);
        }
        QCOMPARE(edges(user), "330° 270° 30° 60°");
        user.hover(user.at(350, 45));
        user.release();
        VERIFY_NEAR(user.headline(), pi * (std::sqrt(3) - 1), 1e-6);
    }

    void limitsCanBeTypedInEitherOrder() {
        Driver user(box("0, 10", "-30, 60"));
        user.type("south", "70");
        VERIFY_CONTAINS(user.label("southRefusal"), "must not lie north");
        user.type("north", "80");
        QCOMPARE(edges(user), "0° 10° 70° 80°");
    }

    void itsWorkingShowsTheClosedForm() {
        Driver user;
        user.key(Qt::Key_B);
        for (const auto& [field, text] :
             {std::pair("west", "0"), {"east", "20h"}, {"south", "-60"}, {"north", "60"}}) {
            user.type(field, text);
        }
        VERIFY_NEAR(user.headline() / (4 * pi), 0.722, 0.0005);
        VERIFY_CONTAINS(user.panelText(), "\\Delta\\lambda");
        VERIFY_NEAR(user.readout("Δλ"), 5 * pi / 3, 1e-6);
    }

    void itIsSavedAsVersionTwoAndItsFaultsAreNamed() {
        const app::Scene scene = app::parseScene(sceneFile(box("0, 10", "0, 10"))).measured.scene();
        VERIFY_CONTAINS(app::serializeScene(scene, {}, {}), "\"version\": 2");
        for (const auto& [shape, message] : {std::pair(box("0, 10", "30, 10"), "lat: the south edge, 30°"),
                                             {box("0", "0, 1"), "lon: expected [west, east]"},
                                             {box("0, 1", "0, 91"), "lat: the north must be from -90° to 90°"}}) {
            VERIFY_CONTAINS(problemOf([&, text = shape] { std::ignore = app::parseScene(sceneFile(text)); }),
                            message);
        }
    }
};

QTEST_MAIN(LonLatBoxTest)
#include "lonlat_box_test.moc"
