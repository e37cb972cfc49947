// The space view as an editor: assemblies, snapping, parallel views and aligning.

#include "kinds/solid/solid.h"
#include "support/driver.h"
#include "support/near.h"
#include "support/scenes.h"

#include <QAction>

using namespace steradian;
using namespace steradian::test;
using app::Grip;

namespace {

const QByteArray twoBalls = "{'id': 'A', 'type': 'ball', 'centre': [5, -1.5, 0], 'radius': 0.7}, "
                            "{'id': 'B', 'type': 'ball', 'centre': [4, 1.5, 1.5], 'radius': 0.5}";
/// In the group's frame x is the world's y, so A is at (1.5, 5, 0) and B at (−1.5, 4, 1.5).
const QByteArray turnedGroup = twoBalls + ", {'id': 'G', 'type': 'group', 'of': ['A', 'B'], 'roll': 90}";

const Solid& placed(Driver& user, const app::ShapeId& id, std::size_t part = 0) {
    const app::MeasuredScene& measured = user.window().workspace().measured();
    return measured.space().solids()[measured.parts().indicesOf(id)[part]];
}

QString selected(Driver& user) {
    return user.window().workspace().selection().shapes.join(u' ');
}

void select(Driver& user, const QList<app::ShapeId>& ids) {
    user.window().workspace().document().select({ids});
}

/// Shows the space view alone, from a viewpoint that holds still.
void look(Driver& user, double lon, double lat, const Vec3& target, double reach) {
    user.key(Qt::Key_1);
    select(user, {});
    user.window().workspace().display().setSpaceViewpoint(
        {{Angle::degrees(lon), Angle::degrees(lat)}, target, reach, app::SpaceViewpoint::Chosen::All});
}

/// Returns the words that the view shows just before the drop.
QString dragAndRead(Driver& user, QPointF from, QPointF to) {
    user.press(from);
    user.hover((from + to) / 2);
    user.hover(to);
    QStringList words;
    for (const app::Sprite& sprite : user.window().spaceController().drawing().sprites) {
        words << sprite.glyph.text;
    }
    user.release();
    return words.join(u'|');
}

} // namespace

class EditorTest : public QObject {
    Q_OBJECT

private slots:
    void init() { Driver::startAfresh(); }

    void severalSolidsMoveAndTurnAsOne() {
        Driver user(twoBalls);
        look(user, -130, 30, {4, 0, 0}, 4);
        user.click(user.inSpace({5, -1.5, 0}));
        user.click(user.inSpace({4, 1.5, 1.5}), Qt::ShiftModifier);
        const QPointF start = user.inSpace({5, -1.5, 0});
        user.drag(start, start + QPointF(40, 30));
        QCOMPARE(selected(user), "A B");
        VERIFY_NEAR(QLineF(user.inSpace(placed(user, "A").centre), start + QPointF(40, 30)).length(), 0, 3);
        VERIFY_NEAR(norm(placed(user, "B").centre - placed(user, "A").centre - Vec3{-1, 3, 1.5}), 0, 1e-14);
        user.undo();

        user.find<QWidget>("spaceView").setFocus(Qt::TabFocusReason);
        for (int stop = 0; stop < 12 && !user.label("statusLine").contains("Move 2 shapes along z"); ++stop) {
            user.key(Qt::Key_Tab);
        }
        user.key(Qt::Key_Up);
        QVERIFY(placed(user, "A").centre.z > 0 && placed(user, "A").centre.x == 5);
        VERIFY_NEAR(placed(user, "B").centre.z - placed(user, "A").centre.z, 1.5, 1e-15);
        user.undo();

        // The handle is between −x and −y from their middle, and goes a quarter turn on.
        user.drag(user.handleInSpace({"B", Grip::Part::Turn, 2}), user.inSpace({5.5, -1, 0.75}),
                  Qt::ControlModifier);
        QVERIFY(placed(user, "A").centre == (Vec3{6, 0.5, 0}) && placed(user, "B").centre == (Vec3{3, -0.5, 1.5}));
    }

    void eachClickGoesOneLevelIn() {
        Driver user(turnedGroup + ", {'id': 'N', 'type': 'array', 'of': ['G'], 'count': 2, 'step': [0, 0, 4]}");
        look(user, -60, 15, {0, 4, 2}, 5);
        for (const char* level : {"N", "G", "A"}) {
            user.click(user.inSpace({1.5, 5, 4}));
            QCOMPARE(selected(user), level);
        }
        select(user, {});
        for (const char* level : {"G", "A"}) {
            user.click(user.inSpace({1.5, 5, 0}));
            QCOMPARE(selected(user), level);
        }
        user.click(user.inSpace({-1.5, 4, 1.5}));
        QCOMPARE(selected(user), "B");

        select(user, {});
        user.drag(user.inSpace({1.5, 5, 4}), user.inSpace({1.5, 5, 4}) + QPointF(50, 0));
        QVERIFY(selected(user) == "N" && placed(user, "A").centre.x > 1.8);
        QVERIFY(user.scene().get<app::SolidShape>("A").centre == (Vec3{5, -1.5, 0}));
    }

    void aMemberOfATurnedGroupFollowsItsHandles() {
        Driver user("{'id': 'K', 'type': 'box', 'centre': [4, 0, 0], 'size': [2, 1, 1]}, "
                    "{'id': 'G', 'type': 'group', 'of': ['K'], 'centre': [1, 0, 0], 'roll': 90}");
        look(user, -30, 25, {1, 4, 0}, 3);
        select(user, {"K"});
        const QPointF tip = user.handleInSpace({"K", Grip::Part::Arrow, 1});
        user.drag(tip, tip + user.inSpace({1, 5, 0}) - user.inSpace({1, 4, 0}), Qt::ControlModifier);
        QVERIFY(user.scene().get<app::SolidShape>("K").centre == (Vec3{5, 0, 0}));
        user.undo();
        user.drag(user.handleInSpace({"K", Grip::Part::Size, 1}), user.inSpace({1, 2.5, 0}), Qt::ControlModifier);
        QVERIFY(user.scene().get<app::SolidShape>("K").size == (Vec3{3, 1, 1}));
        const QPointF diamond = user.handleInSpace({"K", Grip::Part::Tilt});
        user.drag(diamond, diamond + QPointF(30, 5));
        QVERIFY(user.handleInSpace({"K", Grip::Part::Tilt}).x() > diamond.x() + 20);
        QVERIFY(placed(user, "K").centre == (Vec3{1, 4, 0}));
    }

    void aPlateDroppedOnAWallLiesInIt_data() {
        QTest::addColumn<QByteArray>("wall");
        QTest::addColumn<double>("east");
        // Each has a face 6 wide and 3 high through (east, 0, 0), which looks towards 217°.
        const QByteArray plate = "'type': 'rectangle', 'axis': {'lon': 37, 'lat': 0}, 'size': [3, 6]";
        QTest::newRow("rectangle") << plate + ", 'centre': [0, 0, 0]" << 0.0;
        QTest::newRow("on a map") << plate + ", 'centre': [5819400.25, 0, 0]" << 5819400.25;
        QTest::newRow("box") << QByteArray("'type': 'box', 'roll': 37, 'size': [2, 6, 3], 'centre': "
                                           "['cos(37 * deg)', 'sin(37 * deg)', 0]")
                             << 0.0;
    }

    void aPlateDroppedOnAWallLiesInIt() {
        QFETCH(const QByteArray, wall);
        QFETCH(const double, east);
        const Vec3 middle{east, 0, 0};
        const Vec3 out = Direction({Angle::degrees(217), Angle()}).vector();
        // The window comes first in the list, and is askew in a turned group.
        Driver user("{'id': 'P', 'type': 'rectangle', 'centre': [0, 0, 3], 'axis': [-1, 0.5, 0.3], 'roll': 80, "
                    "'size': [1, 0.5]}, {'id': 'G', 'type': 'group', 'of': ['P'], 'roll': 11, 'centre': [" +
                    QByteArray::number(east, 'f') + ", 0, 0]}, {'id': 'W', " + wall + "}");
        user.window().workspace().document().edit(
            "Stand", [&](app::Scene& scene, app::Selection&) { scene.observer.position = middle + 4 * out; });
        look(user, 235, 25, middle, 4.5);
        select(user, {"P"});
        const Vec3 held = placed(user, "P").centre + 0.35 * axesOf(placed(user, "P")).x;
        const Vec3 aside = cross(out, {0, 0, 1});
        VERIFY_CONTAINS(dragAndRead(user, user.inSpace(held), user.inSpace(middle + 1.5 * aside + Vec3{0, 0, 0.6})),
                        "face of W");
        QVERIFY(user.scene().indexOf("P") > user.scene().indexOf("W"));
        VERIFY_NEAR(dot(placed(user, "P").centre - middle, out), 0, 1e-15 * (east + 2));
        VERIFY_NEAR(axesOf(placed(user, "P")).x.z, 0, 1e-15);

        // It slides on to the centre, where it is wholly seen.
        const Vec3 grip = Vec3{0, 0, -0.2} - 0.3 * aside;
        VERIFY_CONTAINS(dragAndRead(user, user.inSpace(placed(user, "P").centre + grip),
                                    user.inSpace(middle + grip) + QPointF(3, 2)),
                        "centre of W");
        VERIFY_NEAR(user.window().workspace().measured().of("P").solidAngle.value_or(Estimate()).value,
                    rectangleAt(1, 0.5, 4), 1e-14 + 1e-17 * east);
        user.undo();
        user.undo();
        QCOMPARE(user.scene().indexOf("P"), 0);
    }

    void aBallSeenThroughAWindowTakesElevenSteps() {
        Driver user;
        user.trigger("rectangle"); // Solid, and then Rectangle.
        user.type("sizeX", "3");
        user.type("sizeY", "2");
        user.trigger("rectangle");
        const Axes axes = axesOf(placed(user, "R2"));
        const Vec3 grip = 0.25 * axes.x - 0.3 * axes.y;
        user.drag(user.inSpace(placed(user, "R2").centre + grip), user.inSpace({2, 0.2, grip.z}));
        user.choose("opaque", 2); // The box, and then its entry.
        user.trigger("ball");
        QVERIFY(placed(user, "R2").centre.x == 2 && placed(user, "M").centre.x > 3.5);
        QVERIFY(user.headline() > 0.1);
        select(user, {"R2"});
        user.trigger("delete");
        QCOMPARE(user.window().workspace().measured().of("M").solidAngle.value_or(Estimate{1}).value, 0);
    }

    void aWindowComesWithAWallIfItHasNone() {
        Driver user;
        user.trigger("window");
        // The wall is 4 by 2.5 at a distance of 2, and the window 1 by 0.63.
        const auto onAxis = [](double a, double b) { return 4 * std::atan(a * b / (2 * std::hypot(a, b, 2))); };
        const auto seenOf = [&](const char* id) {
            return user.window().workspace().measured().of(id).solidAngle.value_or(Estimate()).value;
        };
        VERIFY_NEAR(seenOf("R2"), onAxis(0.5, 0.315), 1e-12);
        VERIFY_NEAR(seenOf("R"), onAxis(2, 1.25) - onAxis(0.5, 0.315), 1e-12);
        user.trigger("ball");
        QVERIFY(seenOf("M") > 0.05);
    }

    void aRoomInATurnedGroupIsFurnishedWhereItStands() {
        Driver user("{'id': 'H', 'type': 'box', 'centre': [1, 0, 0], 'size': [4, 4, 2]}, "
                    "{'id': 'G', 'type': 'group', 'of': ['H'], 'centre': [10, 0, 5], 'roll': 90}");
        select(user, {"H"});
        user.choose("side", 1);
        user.trigger("rectangle");
        VERIFY_NEAR(norm(placed(user, "R").centre - Vec3{10, 1, 5}), 2, 1e-14);
        select(user, {"H"});
        user.trigger("observeFloor");
        VERIFY_NEAR(norm(placed(user, "R2").centre - Vec3{10, 1, 4}), 0, 1e-14);
    }

    void aBoxComesToRestOnATableAndSlidesToItsCorner() {
        Driver user("{'id': 'T', 'type': 'box', 'centre': [5, 0, -1], 'size': [4, 4, 1]}, "
                    "{'id': 'K', 'type': 'box', 'centre': [5, 4, 1.5], 'size': [1, 1, 1]}");
        look(user, -160, 35, {5, 1, 0}, 4);
        const Vec3 grip{-0.5, 0.3, -0.3};
        VERIFY_CONTAINS(
            dragAndRead(user, user.inSpace(Vec3{5, 4, 1.5} + grip), user.inSpace(Vec3{5.7, 0.7, 0} + grip)),
            "face of T");
        QCOMPARE(placed(user, "K").centre.z, 0);
        VERIFY_CONTAINS(dragAndRead(user, user.inSpace(placed(user, "K").centre + grip),
                                    user.inSpace(Vec3{3.52, -1.47, 0} + grip)),
                        "corner of T");
        QVERIFY(placed(user, "K").centre == (Vec3{3.5, -1.5, 0}));

        // An arrow takes it off, and brings it back to the face.
        const auto liftBy = [&](double height) {
            const QPointF tip = user.handleInSpace({"K", Grip::Part::Arrow, 2});
            const Vec3 centre = placed(user, "K").centre;
            return dragAndRead(user, tip, tip + user.inSpace(centre + Vec3{0, 0, height}) - user.inSpace(centre));
        };
        QVERIFY(!liftBy(1).contains(" of T"));
        VERIFY_CONTAINS(liftBy(-0.96), "face of T");
        QCOMPARE(placed(user, "K").centre.z, 0);
    }

    void topFrontAndSideHaveNoPerspectiveAndAreSaved() {
        Driver user(twoBalls +
                    ", {'id': 'W', 'type': 'rectangle', 'centre': [2, 0, 0], 'axis': [1, 0, 0], 'size': [1, 2]}");
        for (const auto& [key, right, up] : {std::tuple(Qt::Key_X, Vec3{0, 1, 0}, Vec3{0, 0, 1}),
                                             {Qt::Key_Y, {1, 0, 0}, {0, 0, 1}},
                                             {Qt::Key_Y, {-1, 0, 0}, {0, 0, 1}},
                                             {Qt::Key_Z, {1, 0, 0}, {0, 1, 0}}}) {
            user.key(key);
            const Vec3 corner = 3 * right + 3 * up;
            const QPointF step = user.inSpace(corner) - user.inSpace({});
            QVERIFY(step.x() > 50);
            VERIFY_NEAR(step.y(), -step.x(), 1e-2);
            VERIFY_NEAR(QLineF(user.inSpace(corner), user.inSpace(corner + 100 * cross(right, up))).length(), 0,
                        0.05);
        }
        select(user, {});
        user.click(user.inSpace({2, 0.6, 0}) + QPointF(2, 0)); // It is seen edge on.
        QCOMPARE(selected(user), "W");
        const QPointF start = user.inSpace({5, -1.5, 0});
        VERIFY_CONTAINS(dragAndRead(user, start, user.inSpace({4.02, -0.6, 0})), "centre of B");
        QVERIFY(placed(user, "A").centre.x == 4 && placed(user, "A").centre.z == 0);

        user.key(Qt::Key_G, Qt::ShiftModifier);
        user.trigger("save");
        const app::SpaceViewpoint saved = user.window().spaceController().camera().viewpoint();
        user.key(Qt::Key_O);
        QVERIFY(user.inSpace({4, 1.5, 1.5}) != user.inSpace({4, 1.5, -1.5}));
        user.key(Qt::Key_G, Qt::ShiftModifier);
        user.window().open(user.path("given.steradian"));
        QVERIFY(saved.isParallel && user.window().spaceController().camera().viewpoint() == saved);
        QVERIFY(user.window().workspace().view().hasGridAtZero);
        const QPointF empty = user.viewOrigin("spaceView") + QPointF(20, 20);
        user.drag(empty, empty + QPointF(30, -30));
        QVERIFY(!user.window().spaceController().camera().viewpoint().isParallel);
    }

    void theSelectionIsAlignedGroundedAndTurnedToTheObserver() {
        Driver user(turnedGroup +
                    ", {'id': 'D', 'type': 'disc', 'centre': [4, 0, 3], 'axis': [0, 1, 0], 'radius': 1}");
        select(user, {"B", "D"});
        user.key(Qt::Key_Z, Qt::ShiftModifier);
        user.key(Qt::Key_G);
        QVERIFY(placed(user, "B").centre == (Vec3{-1.5, 4, 3.5}) && placed(user, "D").centre.z == 3);
        user.trigger("alignLeastX");
        QVERIFY(placed(user, "D").centre == (Vec3{-1, 0, 3}));
        user.undo();
        user.undo();
        select(user, {"G", "A", "D"});
        user.key(Qt::Key_End);
        QVERIFY(placed(user, "A").centre.z == 0.7 && placed(user, "B").centre.z == 2.2 &&
                placed(user, "D").centre.z == 1);
        user.undo();
        select(user, {"D"});
        user.key(Qt::Key_F, Qt::ShiftModifier);
        VERIFY_NEAR(user.headline(), 2 * pi * (1 - 5 / std::sqrt(26)), 1e-7);
        VERIFY_NEAR(norm(placed(user, "D").axis.vector() - Vec3{-0.8, 0, -0.6}), 0, 1e-15);
        QVERIFY(!user.find<QAction>("alignLeastX").isEnabled());
    }

    void whatIsRoundTheObserverCannotFaceThem() {
        Driver user("{'id': 'K', 'type': 'box', 'size': [1, 2, 3]}");
        user.trigger("faceObserver");
        VERIFY_CONTAINS(user.label("statusLine"), "cannot face the observer");
        QVERIFY(!user.window().isWindowModified());
    }

    void theCommandsComeWithTheFirstSolid() {
        Driver user;
        QVERIFY(!user.find<QAction>("topView").isVisible() && !user.find<QAction>("ontoGround").isVisible());
        user.trigger("ball");
        QVERIFY(user.find<QAction>("topView").isVisible() && user.find<QAction>("ontoGround").isEnabled());
    }
};

QTEST_MAIN(EditorTest)
#include "editor_test.moc"
