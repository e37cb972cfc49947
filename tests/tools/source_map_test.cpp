#include "io/safe_write.h"
#include "io/scene/scene_file.h"
#include "kinds/solid/solid.h"
#include "paint/picture.h"
#include "scene/observer.h"
#include "support/driver.h"
#include "support/near.h"
#include "support/scenes.h"

#include <QPainter>
#include <QRegularExpression>
#include <QSvgRenderer>

#include <set>

using namespace steradian;
using namespace steradian::test;
using app::Grip;

namespace {

/// A glass floor under a ball of radius 0.5, whose centre is 2 above the floor's middle.
const QByteArray floorAndBall = "{'id': 'S', 'type': 'rectangle', 'centre': [0, 0, 0], 'size': [4, 4], "
                                "'opaque': false}, {'id': 'B', 'type': 'ball', 'centre': [0, 0, 2], 'radius': 0.5}";
/// A cube of side 2 with the same ball 3 above its middle.
const QByteArray cubeAndBall = "{'id': 'S', 'type': 'box', 'centre': [0, 0, 0], 'size': [2, 2, 2]}, "
                               "{'id': 'B', 'type': 'ball', 'centre': [0, 0, 3], 'radius': 0.5}";

double ballFromFloor(const Vec3& place) {
    return ballAt(0.5, norm(place - Vec3{0, 0, 2}));
}

void openSource(Driver& user, const QByteArray& shapes, const QByteArray& observer = "'surface': ['S']") {
    const QByteArray members = "'observer': {" + observer + "}, 'view': {'hidden': ['rays', 'names'], " +
                               "'camera': {'lookFrom': {'lon': -80, 'lat': 35}}},";
    app::writeSafely(user.path("source.steradian"),
                     sceneFile(shapes, members).replace(R"("version": 1)", R"("version": 3)"));
    user.window().open(user.path("source.steradian"));
}

const app::SpaceFrame& frameIn(Driver& user) {
    return user.window().spaceController().frame();
}

bool hasFineMap(Driver& user) {
    const std::shared_ptr<const app::SourceMap> map = frameIn(user).map;
    const app::Workspace& workspace = user.window().workspace();
    return map && map->fineness == app::SourceMap::Fineness::Fine && !workspace.document().isMeasuring() &&
           map->subject.measured.means() == workspace.measured().means();
}

QStringList textsIn(Driver& user) {
    QStringList texts;
    for (const app::Sprite& sprite : frameIn(user).drawing.sprites) {
        texts << sprite.glyph.text;
    }
    return texts;
}

std::optional<QPointF> sideArrowIn(Driver& user) {
    for (const app::Line& line : frameIn(user).drawing.layers[1].lines) {
        if (line.grip && line.grip->part == Grip::Part::Side) {
            return user.viewOrigin("spaceView") + line.points[1];
        }
    }
    return std::nullopt;
}

int colourDistance(const QColor& a, const QColor& b) {
    return std::max({std::abs(a.red() - b.red()), std::abs(a.green() - b.green()), std::abs(a.blue() - b.blue())});
}

/// How far the floor's colours are from viridis's, at a quarter, a half and three quarters of the range.
int worstColourOnFloor(const QImage& picture, const app::SpaceCamera& camera) {
    const double least = ballFromFloor({2, 2, 0});
    const double greatest = ballFromFloor({});
    int worst = 0;
    for (const auto& [level, colour] : {std::pair(0.25, "#3b528b"), {0.5, "#21918c"}, {0.75, "#5ec962"}}) {
        const double cosine = 1 - std::lerp(least, greatest, level) / (2 * pi);
        const double radius = std::sqrt(0.25 / (1 - cosine * cosine) - 4);
        const QPointF pixel = picture.width() / camera.viewport().width() *
                              camera.toScreen(camera.toView({-radius * 0.96, -radius * 0.28, 0}));
        // A contour may pass through one of them.
        int best = 255;
        for (const int step : {-2, 0, 2}) {
            best = std::min(best, colourDistance(picture.pixelColor(pixel.toPoint() + QPoint(step, 0)), colour));
        }
        worst = std::max(worst, best);
    }
    return worst;
}

} // namespace

class SourceMapTest : public QObject {
    Q_OBJECT

private slots:
    void init() { Driver::startAfresh(); }

    void anArrayIsMappedLitAndNamedAsOne() {
        Driver user;
        openSource(user, "{'id': 'T', 'type': 'disc', 'centre': [-2, 0, 0], 'radius': 0.9}, "
                         "{'id': 'S', 'type': 'array', 'of': ['T'], 'count': 3, 'step': [2, 0, 0]}, "
                         "{'id': 'B', 'type': 'ball', 'centre': [-3, 0, 2], 'radius': 0.5}, "
                         "{'id': 'Row', 'type': 'array', 'of': ['B'], 'count': 5, 'step': [1.5, 0, 0]}");
        app::Workspace& workspace = user.window().workspace();
        const auto stage = [&] {
            const std::optional<app::SolidLayer>& layer = frameIn(user).drawing.solids;
            return layer ? layer->stage : app::Stage();
        };
        QTRY_COMPARE(stage().seen.size(), std::size_t{5});
        QTRY_COMPARE(stage().maps.size(), std::size_t{3});
        VERIFY_NEAR(norm(stage().solids.back().mesh->origin - Vec3{3, 0, 2}), 0, 1e-12);

        app::Snapshot named = workspace.snapshot();
        named.view = {};
        QStringList names;
        const app::SpaceFrame exported = app::SpaceDrafter().frameOf(named, frameIn(user).camera, std::nullopt);
        for (const app::Sprite& sprite : exported.drawing.sprites) {
            names += sprite.glyph.form == app::Glyph::Form::Name ? QStringList{sprite.glyph.text} : QStringList();
        }
        QCOMPARE(names, QStringList({"5 × B", "3 × T"}));

        workspace.document().select({{"S"}});
        QVERIFY(stage().seen.empty() && sideArrowIn(user).has_value());
    }

    void contoursAndExtremesFollowTheClosedForm() {
        Driver user;
        openSource(user, floorAndBall);
        QTRY_VERIFY(hasFineMap(user));
        const app::SourceMap& map = *frameIn(user).map;
        VERIFY_NEAR(map.greatest.value.value, ballFromFloor({}), map.greatest.value.error);
        VERIFY_NEAR(map.least.value.value, ballFromFloor({2, 2, 0}), map.least.value.error);
        std::set<long> hundredths;
        for (const app::SourceMap::Curve& curve : map.curves) {
            const long round = std::lround(100 * ballFromFloor(curve.points.front().position));
            hundredths.insert(round);
            for (const Observer& point : curve.points) {
                VERIFY_NEAR(ballFromFloor(point.position), 0.01 * static_cast<double>(round), 1e-4);
            }
        }
        QCOMPARE(hundredths, (std::set<long>{8, 10, 12, 14, 16, 18}));
        // They are 0.19953 and 0.06579.
        QVERIFY2(textsIn(user).filter(QRegularExpression("^max 0\\.20*$")).size() == 2 &&
                     textsIn(user).filter(QRegularExpression("^min 0\\.(066|0658)$")).size() == 2,
                 qPrintable(textsIn(user).join('|')));
        QVERIFY(textsIn(user).contains("Solid angle of B (sr)"));
    }

    void theScreenHasTheColoursOfTheScale_data() {
        QTest::addColumn<bool>("hasOpenGl");
        QTest::newRow("Qt 3D") << true;
        QTest::newRow("painter") << false;
    }
    void theScreenHasTheColoursOfTheScale() {
        QFETCH(bool, hasOpenGl);
        Driver user({}, hasOpenGl ? std::nullopt : std::optional<QString>("there is none"));
        openSource(user, floorAndBall);
        QTRY_VERIFY(hasFineMap(user));
        QTRY_VERIFY(worstColourOnFloor(user.grabView("spaceView"), frameIn(user).camera) <= 4);
    }

    void exportsHaveTheColoursOfTheScale() {
        Driver user;
        openSource(user, floorAndBall);
        app::Snapshot snapshot = user.window().workspace().snapshot();
        const app::SpaceViewpoint viewpoint{
            {Angle::degrees(-80), Angle::degrees(35)}, {}, 3, app::SpaceViewpoint::Chosen::All};
        snapshot.view.spaceViewpoint = viewpoint;
        app::PictureOptions options{.size = {640, 640}, .legend = false, .projections = {app::Projection::Space}};
        const app::SpaceCamera camera(viewpoint, options.size);
        VERIFY_NEAR(worstColourOnFloor(app::renderPicture(snapshot, options), camera), 0, 4);
        options.format = app::PictureFormat::Svg;
        QImage vector(options.size, QImage::Format_RGB32);
        QPainter painter(&vector);
        QSvgRenderer(app::pictureFile(snapshot, options)).render(&painter);
        painter.end();
        VERIFY_NEAR(worstColourOnFloor(vector, camera), 0, 5);
    }

    void aConstantValueHasOneColourAndNoContours() {
        Driver user;
        openSource(user, "{'id': 'S', 'type': 'ball', 'centre': [0, 0, 0], 'radius': 1}, "
                         "{'id': 'K', 'type': 'sky'}");
        QTRY_VERIFY(hasFineMap(user));
        const app::SourceMap& map = *frameIn(user).map;
        QVERIFY(map.curves.empty());
        const std::vector<double>& levels = map.pieces.at(0).coloured->levels;
        QCOMPARE(std::set(levels.begin(), levels.end()), std::set{0.5});
        QVERIFY2(textsIn(user).contains("6.283 at every point"), qPrintable(textsIn(user).join('|')));
    }

    void whatLiesUnderABodyIsNoPartOfTheMap() {
        Driver user;
        openSource(user,
                   "{'id': 'S', 'type': 'rectangle', 'centre': [0, 0, 0], 'size': [4, 4]}, "
                   "{'id': 'B', 'type': 'box', 'centre': [0, 0, 0], 'size': [1, 2, 1]}",
                   "'surface': ['S'], 'position': [1, 0, 0]");
        QTRY_VERIFY(hasFineMap(user));
        const auto areaOf = [](const app::SurfaceMesh& mesh) {
            double area = 0;
            for (const auto& [a, b, c] : mesh.triangles) {
                area += norm(cross(mesh.points[b] - mesh.points[a], mesh.points[c] - mesh.points[a])) / 2;
            }
            return area;
        };
        VERIFY_NEAR(areaOf(*frameIn(user).map->pieces.at(0).coloured), 14, 0.01);
        VERIFY_NEAR(areaOf(*frameIn(user).map->pieces.at(0).leftOut), 2, 0.01);
    }

    void theProbeStaysOnTheSourceAndKeepsTheMap() {
        Driver user;
        openSource(user, floorAndBall, "'surface': ['S'], 'position': [0, 0, 1], 'normal': [1, 0, 0]");
        QTRY_VERIFY(hasFineMap(user));
        const std::shared_ptr<const app::SourceMap> map = frameIn(user).map;
        user.drag(user.inSpace({0, 0, 1}), user.inSpace({1, -0.5, 0}));
        const Observer probe = app::observerOf(user.scene());
        VERIFY_NEAR(norm(probe.position - Vec3{1, -0.5, 0}), 0, 0.03);
        VERIFY_NEAR(probe.position.z, 0, 1e-15);
        VERIFY_NEAR(probe.normal.vector().z, 1, 1e-15);
        VERIFY_NEAR(user.window().workspace().measured().sight().seen(1).solidAngle.value,
                    ballFromFloor(probe.position), 1e-12);
        user.drag(user.inSpace(probe.position), user.inSpace({0, -2.3, 0}));
        VERIFY_NEAR(user.scene().observer.position.y, -2, 0.01);
        user.wheel(user.inSpace({}), -1);
        QCOMPARE(frameIn(user).map, map);
    }

    void theMapIsFineAgainWhenTheHandRests() {
        Driver user;
        openSource(user, floorAndBall);
        QTRY_VERIFY(hasFineMap(user));
        user.press(user.inSpace({0.25, 0, 2.25}));
        user.hover(user.inSpace({0.25, 0, 1.75}));
        const auto ball = [&] { return user.scene().get<app::SolidShape>("B").centre; };
        QTRY_VERIFY(ball().z < 1.9 && hasFineMap(user));
        const Estimate greatest = frameIn(user).map->greatest.value;
        VERIFY_NEAR(greatest.value, ballAt(0.5, ball().z), greatest.error);
        user.release();
    }

    void aSliceMovesAndHoldsTheProbe() {
        Driver user;
        openSource(user, cubeAndBall, "'volume': ['S']");
        QTRY_VERIFY(hasFineMap(user));
        QVERIFY(!app::serializeScene(user.window().workspace().snapshot()).contains("slice"));
        VERIFY_NEAR(frameIn(user).map->greatest.value.value, ballAt(0.5, 2), 1e-3);
        user.drag(user.inSpace({}), user.inSpace({0.5, 0, 0.5}));
        VERIFY_NEAR(norm(user.scene().observer.position - Vec3{0.5, 0, 0.5}), 0, 0.03);
        VERIFY_NEAR(user.scene().observer.position.y, 0, 1e-12);

        const QPointF handle = user.handleInSpace(Grip::ofObserver(Grip::Part::Slice));
        user.drag(handle, handle + user.inSpace({1.1, -0.6, 1.1}) - user.inSpace({1.1, 0, 1.1}));
        QTRY_VERIFY(hasFineMap(user));
        const double y = frameIn(user).map->grids.at(0).points.at(0).position.y;
        VERIFY_NEAR(y, -0.6, 0.1);
        VERIFY_NEAR(frameIn(user).map->greatest.value.value, ballAt(0.5, std::hypot(2, y)), 1e-3);
        VERIFY_NEAR(norm(user.scene().observer.position - Vec3{0.5, y, 0.5}), 0, 0.03);

        app::writeSafely(user.path("moved.steradian"), app::serializeScene(user.window().workspace().snapshot()));
        Driver other;
        other.window().open(user.path("moved.steradian"));
        QTRY_VERIFY(hasFineMap(other));
        VERIFY_NEAR(frameIn(other).map->grids.at(0).points.at(0).position.y, y, 1e-12);
    }

    void theProbeFollowsTheSliceWithoutLeavingTheSource() {
        Driver user;
        openSource(user,
                   "{'id': 'S', 'type': 'ball', 'centre': [0, 0, 0], 'radius': 1}, "
                   "{'id': 'B', 'type': 'ball', 'centre': [0, 0, 3], 'radius': 0.5}",
                   "'volume': ['S'], 'position': [0, 0, 0.95]");
        QTRY_VERIFY(hasFineMap(user));
        const QPointF handle = user.handleInSpace(Grip::ofObserver(Grip::Part::Slice));
        user.drag(handle, handle + user.inSpace({1.1, -0.8, 1.1}) - user.inSpace({1.1, 0, 1.1}));
        QTRY_VERIFY(hasFineMap(user));
        const Vec3 probe = user.scene().observer.position;
        VERIFY_NEAR(probe.y, frameIn(user).map->grids.at(0).points.at(0).position.y, 1e-3);
        VERIFY_NEAR(norm(probe), 1, 0.01);
        user.undo();
        VERIFY_NEAR(user.scene().observer.position.z, 0.95, 0);
    }

    void aRoomOfSeparateMeshesIsCutAwayButItsFurnitureIsNot() {
        Driver user;
        user.window().open(QFINDTESTDATA("data/reference/room-4-5.vs3"));
        const std::vector<Solid>& solids = user.window().workspace().measured().space().solids();
        QVERIFY(solids.size() > 30);
        for (std::size_t index = 0; index < solids.size(); ++index) {
            const Vec3 fromMiddle = boundsOf(solids[index]).middle - Vec3{2.5, 2, 1.5};
            const double outwards =
                std::max({std::abs(fromMiddle.x) / 2.5, std::abs(fromMiddle.y) / 2, std::abs(fromMiddle.z) / 1.5});
            QCOMPARE(static_cast<bool>(frameIn(user).cutAway.solids[index]), outwards > 1 - 1e-9);
        }
    }

    void aBeakerDrawsNoLineOnTheCrystalInItsHole() {
        const app::SceneFile file = app::loadScene(QFINDTESTDATA("../resources/examples/beaker.steradian"));
        const Vec3 eye{0, -400, 100};
        int rims = 0;
        for (const auto& [arc, solid] : file.measured.space().edgesFrom(eye)) {
            if (solid == 2 && !arc.isStraight()) {
                VERIFY_NEAR(std::abs((eye + arc.at(0.5)).z + 38.1), 38.1, 1e-9);
                ++rims;
            }
        }
        QVERIFY(rims >= 2);
    }

    void aClickOnTheArrowsFlipsTheSide() {
        Driver user;
        openSource(user, floorAndBall);
        user.click(user.inSpace({1.5, 1, 0}));
        QTRY_VERIFY(hasFineMap(user));
        QVERIFY(sideArrowIn(user));
        user.click(sideArrowIn(user).value_or(QPointF()));
        QCOMPARE(user.scene().get<app::SolidShape>("S").side, SolidSide::Back);
        VERIFY_NEAR(app::observerOf(user.scene()).normal.vector().z, -1, 1e-15);
        user.undo();
        QCOMPARE(user.scene().get<app::SolidShape>("S").side, SolidSide::Front);
    }

    void eachMarkCanBeHidden_data() {
        QTest::addColumn<QString>("key");
        QTest::addColumn<QString>("words");
        QTest::newRow("normal") << "normal" << "n";
        QTest::newRow("gridSize") << "gridSize" << "grid .*";
        QTest::newRow("colourScale") << "colourScale" << "Solid angle of .*";
        QTest::newRow("extremes") << "extremes" << "(min|max) .*";
        QTest::newRow("sides") << "sides" << "";
    }

    void eachMarkCanBeHidden() {
        QFETCH(const QString, key);
        QFETCH(const QString, words);
        Driver user;
        openSource(user, floorAndBall);
        QTRY_VERIFY(hasFineMap(user));
        const auto isDrawn = [&] {
            return words.isEmpty() ? sideArrowIn(user).has_value()
                                   : textsIn(user).indexOf(QRegularExpression(words)) >= 0;
        };
        QTRY_VERIFY(isDrawn());
        user.window().workspace().display().setHiddenScenery(
            static_cast<app::Scenery>(1 << app::sceneryKeys.indexOf(key)));
        QTRY_VERIFY(!isDrawn());
    }

    void aNamedObserverFitsTheSentence() {
        Driver user;
        openSource(user, cubeAndBall, "'name': 'You'");
        QCOMPARE(app::sentencesOf(user.window().workspace().measured().of("S").warnings),
                 {"The observer (You) is inside it, and sees its inner side."});
    }

    void aPointObserverHasNoneOfIt() {
        Driver user(floorAndBall);
        user.click(user.inSpace({0, 0, 2}));
        QVERIFY(!frameIn(user).map && !sideArrowIn(user));
        QVERIFY(textsIn(user).filter("Solid angle").isEmpty());
    }
};

QTEST_MAIN(SourceMapTest)
#include "source_map_test.moc"
