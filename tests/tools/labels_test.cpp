#include "io/scene/scene_file.h"
#include "scene/edits.h"
#include "support/driver.h"
#include "support/near.h"
#include "support/scenes.h"

#include <QLineF>

using namespace steradian;
using namespace steradian::test;

namespace {

QPointF placeOfLabel(Driver& user, const QString& text) {
    for (const app::Sprite& sprite : user.window().controller().frame().drawing.sprites) {
        if (sprite.glyph.text == text) {
            return user.viewOrigin() + sprite.position;
        }
    }
    throw std::runtime_error("there is no label " + text.toStdString());
}

} // namespace

class LabelsTest : public QObject {
    Q_OBJECT

private slots:
    void init() { Driver::startAfresh(); }

    void aLabelIsDraggedAndItsPlaceIsSaved() {
        Driver user(cone("A", 0, 0, 5));
        const QPointF goal = placeOfLabel(user, "A") + QPointF(70, -40);
        user.drag(placeOfLabel(user, "A"), goal);
        VERIFY_NEAR(QLineF(placeOfLabel(user, "A"), goal).length(), 0, 1e-6);
        QVERIFY(!user.window().isWindowModified());

        const app::SceneFile saved = app::parseScene(serializeScene(user.window().workspace().snapshot()));
        user.trigger("resetLabels");
        QVERIFY(QLineF(placeOfLabel(user, "A"), goal).length() > 50);
        user.window().workspace().open(saved.measured, saved.view);
        VERIFY_NEAR(QLineF(placeOfLabel(user, "A"), goal).length(), 0, 1);
    }

    void overItsShapeALabelTakesAlt() {
        Driver user(cone("A", 0, 0, 50));
        const QPointF start = placeOfLabel(user, "A");
        user.drag(start, start + QPointF(30, 0), Qt::AltModifier);
        QCOMPARE(user.number("lon"), 0);
        VERIFY_NEAR(placeOfLabel(user, "A").x(), start.x() + 30, 1e-6);
        user.drag(placeOfLabel(user, "A"), start + QPointF(60, 0));
        QVERIFY(user.number("lon") > 3);
    }

    void sceneryAndSingleLabelsAreHiddenAndStaySo() {
        Driver user(cone("A", 0, 0, 40) + "," + cone("B", 70, 0, 10));
        user.window().workspace().display().placeLabel(app::Projection::Globe, "B",
                                                       app::LabelPlacing{.isHidden = true});
        for (const char* action : {"showAxes", "showGraticule", "showRays"}) {
            user.trigger(action);
        }
        const app::SceneFile saved = app::parseScene(serializeScene(user.window().workspace().snapshot()));
        QCOMPARE(sentencesOf(saved.warnings), {});
        user.window().workspace().open(saved.measured, saved.view);
        const QStringList labels = user.sphereLabels();
        QVERIFY(labels.contains("A") && !labels.contains("B") && !labels.contains("z"));
        const app::Figure& figure = user.window().controller().frame().figure;
        QVERIFY(figure.rays.empty());
        QVERIFY(std::none_of(figure.strokes.begin(), figure.strokes.end(),
                             [](const app::Stroke& stroke) { return stroke.role == app::Stroke::Role::Grid; }));
    }

    void aNameStandsWhereOnlyItsOwnShapeIs() {
        Driver user(cone("A", 0, 0, 50) + "," + cone("B", 0, 0, 32));
        const app::Camera camera = user.window().controller().camera();
        const double degrees =
            angleBetween(camera.toSphere(placeOfLabel(user, "A") - user.viewOrigin()), Direction()).inDegrees();
        QVERIFY(degrees > 32 && degrees < 50);
    }

    void whereBlueAndOrangeOverlapThereIsNoKhaki() {
        Driver user(cone("A", -15, 0, 40) + "," + cone("B", 25, 0, 30));
        user.hover(user.emptySpace());
        const auto hueAt = [&](double lon) {
            return user.grabView().pixelColor((user.at(lon, 11) - user.viewOrigin()).toPoint()).hslHue();
        };
        QTRY_VERIFY(std::abs(hueAt(12) - QColor(user.scene().shape("B").colour.name()).hslHue()) < 8);
    }

    void aCombinationNeverTakesAnOperandsColourAndFollowsItsName() {
        app::Scene scene;
        for (int count = 0; count < 6; ++count) {
            app::addShape(scene, app::ConeShape{Vec3{1, 0, 0}, quarterTurn});
        }
        const QList<app::ShapeId> cones = scene.idsOf<app::ConeShape>();
        const app::ShapeId whole = app::addCombination(scene, app::Operation::Union, cones.last(3));
        for (const app::ShapeId& id : cones.last(3)) {
            QVERIFY(scene.shape(id).colour != scene.shape(whole).colour);
        }
        const app::ShapeId shared = app::addCombination(scene, app::Operation::Intersection, {cones[0], whole});
        app::renameShape(scene, whole, "Survey");
        QCOMPARE(scene.shape(shared).name, "A ∩ Survey");
    }
};

QTEST_MAIN(LabelsTest)
#include "labels_test.moc"
