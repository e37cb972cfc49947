// The window against bare Qt 3D, each in the same run. It needs a display of its own, of at least 1280x800.
// With an argument it times only the frames whose names have that in them.

#include "benchmarks/bare_solids.h"
#include "benchmarks/timing.h"
#include "io/safe_write.h"
#include "io/scene/scene_file.h"
#include "kinds/assembly/assembly.h"
#include "kinds/solid/solid.h"
#include "scene/edits.h"
#include "scene/observer.h"
#include "support/catalogues.h"
#include "support/dice.h"
#include "support/driver.h"
#include "support/surveys.h"
#include "view3d/drawing_window.h"

#include <QApplication>
#include <QProcess>
#include <QScreen>
#include <QTest>

#include <ctime>

using namespace steradian;
using namespace steradian::app;
using namespace steradian::test;

namespace {

constexpr int framesARound = 40;

Scene wavyPolygon() {
    QList<Coordinates> vertices;
    const Pose centre = Pose::facingNorth(Direction({Angle::degrees(30), Angle::degrees(20)}));
    for (int vertex = 0; vertex < 10'000; ++vertex) {
        const Angle turn = Angle::degrees(0.036 * vertex);
        vertices.append(centre.turned(turn).ahead(Angle::degrees(35 + 5 * sinCos(9 * turn).sin)).lonLat());
    }
    Scene scene;
    addPolygon(scene, vertices);
    return scene;
}

Scene unionOfCones() {
    Dice dice(5);
    Scene scene;
    QList<ShapeId> cones;
    for (int cone = 0; cone < 50; ++cone) {
        cones << QString::number(cone);
        const Direction axis = cone == 0 ? Direction({Angle::degrees(30), Angle::degrees(20)}) : dice.direction();
        scene.shapes.append({cones.last(), cones.last(), Colour(0x0072B2),
                             ConeShape{axis.vector(), Angle::degrees(dice.uniform(8, 25))}});
    }
    addCombination(scene, Operation::Union, cones);
    return scene;
}

Scene unitedShapes(const std::vector<Geometry>& shapes) {
    Scene scene;
    QList<ShapeId> ids;
    for (const Geometry& geometry : shapes) {
        ids << QString::number(ids.size());
        scene.append({ids.last(), ids.last(), Colour(0x0072B2), geometry});
    }
    if (ids.size() > 1) {
        addCombination(scene, Operation::Union, ids);
    }
    return scene;
}

Scene sceneOf(const std::vector<Outline>& outlines) {
    std::vector<Geometry> polygons;
    for (const Outline& outline : outlines) {
        PolygonShape polygon;
        for (const Direction& vertex : outline) {
            polygon.vertices << vertex.vector();
        }
        polygons.emplace_back(polygon);
    }
    return unitedShapes(polygons);
}

Scene sceneOf(const std::vector<Cone>& cones) {
    std::vector<Geometry> shapes;
    shapes.reserve(cones.size());
    for (const Cone& cone : cones) {
        shapes.emplace_back(ConeShape{cone.axis.vector(), cone.halfAngle});
    }
    return unitedShapes(shapes);
}

QWindow& surfaceOfView() {
    const QWindowList windows = QGuiApplication::allWindows();
    return **std::find_if(windows.begin(), windows.end(),
                          [](QWindow* each) { return qobject_cast<DrawingWindow*>(each) != nullptr; });
}

/// A frame is a move of the pointer, the measuring and counting, the panels' painting and the view's drawing.
/// With no place to take hold of, the view is turned.
double raceFrames(const std::string& name, const Scene& scene, std::optional<QPointF> lonLat,
                  Projection projection = Projection::Globe) {
    if (name.find(QCoreApplication::arguments().value(1).toStdString()) == std::string::npos) {
        return 0;
    }
    Driver user;
    user.window().setGeometry(0, 0, 1280, 800);
    Workspace& workspace = user.window().workspace();
    workspace.open(MeasuredScene(scene), {.overlays = ~Overlays(), .projections = {projection}});
    QTest::qWait(500);
    QWindow& surface = surfaceOfView();
    BareScene bare(surface.size());
    bare.window().setPosition(1290, 0);
    const QPointF start = lonLat ? user.at(lonLat->x(), lonLat->y()) : user.emptySpace();
    const Coordinates lookFrom = user.window().controller().camera().viewpoint().lookFrom;
    user.press(start);
    int step = 0;
    const auto drag = [&] {
        for (int frame = 0; frame < framesARound; ++frame, ++step) {
            user.hover(start + QPointF(6 + step % 40, step % 7));
            while (workspace.document().isStale() || workspace.counts().isCounting()) {
                QCoreApplication::processEvents();
            }
            dynamic_cast<DrawingWindow&>(surface).drawIfChanged();
        }
    };
    const auto turn = [&] {
        for (int frame = 0; frame < framesARound; ++frame) {
            bare.drawFrame();
        }
    };
    const std::vector<double> times = race({drag, turn}, 8);
    user.release();
    if (lonLat ? user.scene() == scene : user.window().controller().camera().viewpoint().lookFrom == lookFrom) {
        throw std::runtime_error("the drag moved nothing");
    }
    report((lonLat ? "A frame while dragging " : "A frame while turning ") + name, 1e3 * times[0] / framesARound,
           "ms");
    report("  against a bare sphere", times[0] / times[1], "times its time");
    return times[1] / framesARound;
}

void raceAmongDots() {
    for (const int count : {100'000, 1'000'000}) {
        const std::string dots = countText(count).toStdString() + " dots";
        const Cone cone{Direction({Angle::degrees(30), Angle::degrees(20)}), Angle::degrees(25)};
        const Scene scene = withStars(sceneOf(std::vector{cone}), scatteredStars(count));
        raceFrames("a cone among " + dots, scene, QPointF(30, 20));
        raceFrames(dots, scene, std::nullopt);
        raceFrames("a cone among " + dots + " on Mollweide's map", scene, QPointF(30, 20), Projection::Mollweide);
        raceFrames(dots + " on Mollweide's map", scene, std::nullopt, Projection::Mollweide);
    }
}

/// Balls, boxes and cylinders on two rings round the origin, where some hide others.
Scene tenSolids() {
    Scene scene;
    for (int index = 0; index < 10; ++index) {
        const SinCos turn = sinCos(Angle::degrees(14 * index - 60));
        const double distance = index % 2 == 0 ? 4 : 6.5;
        addShape(scene, SolidShape{.type = std::array{SolidType::Ball, SolidType::Box, SolidType::Cylinder}.at(
                                       static_cast<std::size_t>(index % 3)),
                                   .centre = {distance * turn.cos, distance * turn.sin, 0.3 * (index % 4)},
                                   .radius = 0.8,
                                   .length = 2,
                                   .size = {1.2, 1.2, 2}});
    }
    return scene;
}

void drawViews() {
    for (QWindow* window : QGuiApplication::allWindows()) {
        if (auto* surface = qobject_cast<DrawingWindow*>(window)) {
            surface->drawIfChanged();
        }
    }
}

/// Waits for the values, and draws both views.
void showFrame(Driver& user) {
    while (user.window().workspace().document().isStale()) {
        QCoreApplication::processEvents();
    }
    drawViews();
}

/// One round of frames, with the button already down.
void dragInSpace(Driver& user, QPointF start) {
    for (int frame = 0; frame < framesARound; ++frame) {
        user.hover(start + QPointF(6 + frame % 40, -(frame % 37)));
        showFrame(user);
    }
}

/// The peer is the same drag with a point observer.
void raceOverSource() {
    if (!QString("a detector over a disc source").contains(QCoreApplication::arguments().value(1))) {
        return;
    }
    Scene scene;
    const ShapeId disc = addShape(scene, SolidShape{.type = SolidType::Disc, .radius = 2.35});
    const Vec3 centre{0, 0, 7};
    const ShapeId detector =
        addShape(scene, SolidShape{.type = SolidType::Cylinder, .centre = centre, .radius = 3.81, .length = 7.62});
    Driver user;
    user.window().setGeometry(0, 0, 1280, 800);
    std::array best{std::numeric_limits<double>::max(), std::numeric_limits<double>::max()};
    for (std::size_t round = 0; round < 8; ++round) {
        scene.observer.source = round % 2 == 0 ? std::optional(SceneSource{.shapes = {disc}}) : std::nullopt;
        user.window().workspace().open(MeasuredScene(scene), {});
        user.window().workspace().document().select({{detector}});
        QTest::qWait(500);
        const QPointF start = user.inSpace(centre);
        user.press(start);
        best.at(round % 2) = std::min(best.at(round % 2), secondsOf([&] { dragInSpace(user, start); }));
        user.release();
        if (user.scene().get<SolidShape>(detector).centre == centre) {
            throw std::runtime_error("the drag moved nothing");
        }
    }
    report("A frame while dragging a detector over a disc source", 1e3 * best[0] / framesARound, "ms");
    report("  against the same with a point", best[0] / best[1], "times its time");
}

/// The pointer drags a shape by an arrow, and no frame waits for the values. Those that arrive meanwhile are shown.
void raceLaggingDrag(Driver& user, const ShapeId& id) {
    user.window().workspace().document().select({{id}});
    QTest::qWait(1000);
    BareScene bare(user.find<QWidget>("spaceView").size());
    bare.window().setPosition(1290, 0);
    const Scene before = user.scene();
    const QPointF start = user.handleInSpace({id, Grip::Part::Arrow, 2});
    user.press(start);
    const auto drag = [&] {
        for (int frame = 0; frame < framesARound; ++frame) {
            user.hover(start - QPointF(0, 6 + frame));
            QCoreApplication::processEvents();
            drawViews();
        }
    };
    // The last move's values must not be found during the peer's turn.
    const auto rest = [&] { showFrame(user); };
    const auto turn = [&] {
        for (int frame = 0; frame < framesARound; ++frame) {
            bare.drawFrame();
        }
    };
    const std::vector<double> times = race({drag, rest, turn}, 4);
    user.release();
    if (user.scene() == before) {
        throw std::runtime_error("the drag moved nothing");
    }
    report("  A frame of dragging it while the values lag", 1e3 * times[0] / framesARound, "ms");
    report("    against a bare sphere", times[0] / times[2], "times its time");
}

/// The history must have two steps. The last is undone from memory, and the one before it is measured again.
void timeSavingAndUndo(Driver& user) {
    Workspace& workspace = user.window().workspace();
    const auto save = [&] { writeSafely(user.path("array.steradian"), serializeScene(workspace.snapshot())); };
    const auto undo = [&] {
        workspace.document().undoStack().undo();
        showFrame(user);
    };
    const auto redo = [&] {
        workspace.document().undoStack().setIndex(2);
        showFrame(user);
    };
    const std::vector<double> times = race({save, undo, undo, redo}, 4);
    report("  Saving it", 1e3 * times[0], "ms");
    report("  Undoing the last step, with its frame", 1e3 * times[1], "ms");
    report("  Undoing the step before that", 1e3 * times[2], "ms");
}

/// An array of 10,000 boxes is moved by its original, as in a drag. The peer is measuring the same solids in `core`
/// alone.
void raceArray(const std::string& name, const QList<ArrayShape>& arrays, const Vec3& centre) {
    if (name.find(QCoreApplication::arguments().value(1).toStdString()) == std::string::npos) {
        return;
    }
    Scene scene;
    const ShapeId box = addShape(scene, SolidShape{.type = SolidType::Box, .centre = centre, .size = {1, 1, 1}});
    for (const ArrayShape& array : arrays) {
        const ShapeId id = QString::number(scene.shapes.size());
        scene.append({id, id, Colour(0x0072B2), array, {scene.shapes.last().id}});
    }
    Driver user;
    user.window().setGeometry(0, 0, 1280, 800);
    Workspace& workspace = user.window().workspace();
    workspace.open(MeasuredScene(scene), {});
    QTest::qWait(1000);
    const auto move = [&] {
        std::ignore = workspace.document().previewSoon(
            "Move", [&box, z = workspace.scene().get<SolidShape>(box).centre.z](Scene& moved, Selection&) {
                moved.get<SolidShape>(box).centre.z = z + 0.1;
            });
        showFrame(user);
    };
    const auto measure = [&] {
        keep(Sight(Space(workspace.measured().space().solids()), Observer()).sky().solidAngle.value);
    };
    const std::vector<double> times = race({move, measure}, 8);
    workspace.document().commitPreview();
    if (user.scene() == scene) {
        throw std::runtime_error("the drag moved nothing");
    }
    report("A step of moving " + name, 1e3 * times[0], "ms");
    report("  against measuring its solids alone", times[0] / times[1], "times its time");
    raceLaggingDrag(user, scene.shapes.last().id);
    timeSavingAndUndo(user);
}

/// The peer has a window as large as the two views together, and as many samples to a pixel as the space view.
void raceAmongSolids() {
    if (!QString("the observer among ten solids").contains(QCoreApplication::arguments().value(1))) {
        return;
    }
    Driver user;
    user.window().setGeometry(0, 0, 1280, 800);
    user.window().workspace().open(MeasuredScene(tenSolids()), {});
    QTest::qWait(1000);
    const QSize size = user.find<QWidget>("viewArea").size();
    const SpaceCamera view = user.window().spaceController().camera();
    const auto fill = [&](Qt3DCore::QEntity* root, Qt3DRender::QCamera* camera) {
        addBareSolids(
            root, camera, user.window().workspace().measured().space().solids(), view.eye(),
            view.viewpoint().target,
            static_cast<float>(Angle::radians(2 * std::atan(size.height() / 2.0 / view.focalLength())).inDegrees()),
            static_cast<float>(size.width()) / static_cast<float>(size.height()));
    };
    BareScene smooth(size, 4, fill);
    BareScene jagged(size, 0, fill);
    smooth.window().setPosition(1290, 0);
    jagged.window().setPosition(1300 + size.width(), 0);
    const QPointF start = user.inSpace({});
    user.press(start);
    const auto drag = [&] { dragInSpace(user, start); };
    const auto turning = [](BareScene& bare) {
        return [&bare] {
            for (int frame = 0; frame < framesARound; ++frame) {
                bare.drawFrame();
            }
        };
    };
    const std::vector<double> times = race({drag, turning(smooth), turning(jagged)}, 8);
    user.release();
    if (observerOf(user.scene()).position == Vec3{}) {
        throw std::runtime_error("the drag moved nothing");
    }
    report("A frame while dragging the observer among ten solids", 1e3 * times[0] / framesARound, "ms");
    report("  against a bare scene of them", times[0] / times[1], "times its time");
    report("  against one without multisampling", times[0] / times[2], "times its time");
}

void timeIdling() {
    const Driver user;
    QTest::qWait(2000);
    const std::clock_t before = std::clock();
    QEventLoop loop;
    QTimer::singleShot(5000, &loop, &QEventLoop::quit);
    loop.exec();
    report("An idle window", 100.0 * static_cast<double>(std::clock() - before) / CLOCKS_PER_SEC / 5,
           "% of a core");
}

/// From starting the program until the screen shows what `isDrawn` looks for.
double secondsToStart(const QString& program, const std::function<bool(const QImage&)>& isDrawn) {
    const QTemporaryDir home;
    QProcess process;
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert("XDG_CONFIG_HOME", home.path());
    environment.insert("XDG_DATA_HOME", home.path());
    process.setProcessEnvironment(environment);
    const auto strip = [] { return QGuiApplication::primaryScreen()->grabWindow(0, 0, 300, 1280, 1).toImage(); };
    while (isDrawn(strip())) {
        QTest::qWait(20);
    }
    const double seconds = secondsOf([&] {
        process.start(program, {});
        while (!isDrawn(strip())) {
            QThread::msleep(4);
        }
    });
    process.kill();
    process.waitForFinished();
    return seconds;
}

void raceStarts() {
    const auto shows = [](bool (*isWanted)(const QColor&)) {
        return [isWanted](const QImage& strip) {
            int count = 0;
            for (int x = 400; x < 900; ++x) {
                count += isWanted(strip.pixelColor(x, 0)) ? 1 : 0;
            }
            return count > 40;
        };
    };
    double ours = 1e9;
    double bare = 1e9;
    for (int round = 0; round < 7; ++round) {
        ours = std::min(ours, secondsToStart(STERADIAN_PROGRAM, shows([](const QColor& colour) {
                                                 return colour.red() > colour.blue() + 30;
                                             })));
        bare = std::min(bare, secondsToStart(STERADIAN_BARE_WINDOW, shows([](const QColor& colour) {
                                                 return colour.value() > 30 && colour.value() < 230;
                                             })));
    }
    report("Start to the first full frame", 1e3 * ours, "ms");
    report("  against a bare Qt 3D window", ours / bare, "times its time");
}

} // namespace

int main(int argc, char* argv[]) try {
    const QApplication application(argc, argv);
    Driver::startAfresh();
    const double bareFrame = raceFrames("Figure 1, with all overlays", figureOne(), QPointF(78, 36));
    raceFrames("a polygon of 10,000 vertices", wavyPolygon(), QPointF(30, 20));
    raceFrames("a cone of a union of 50", unionOfCones(), QPointF(30, 20));
    raceFrames("a cone of a pile of 1,000", sceneOf(piledCones(1000)), QPointF(30, 20));
    raceFrames("a union of 10,000 scattered fields", sceneOf(scatteredSquares(10'000)), std::nullopt);
    raceFrames("a union of 10,000 fields in a grid", sceneOf(gridOfSquares(100)), std::nullopt);
    raceFrames("a star of 40,000 vertices", sceneOf(std::vector<Outline>(1, star(40'000))), std::nullopt);
    raceFrames("Figure 1 on Mollweide's map", figureOne(), QPointF(78, 36), Projection::Mollweide);
    raceFrames("a polygon of 10,000 vertices on that map", wavyPolygon(), QPointF(30, 20), Projection::Mollweide);
    raceFrames("a cone of a pile of 1,000 on that map", sceneOf(piledCones(1000)), QPointF(30, 20),
               Projection::Mollweide);
    raceAmongDots();
    raceAmongSolids();
    raceOverSource();
    raceArray("a grid of 100 by 100 boxes", {{.count = 100, .step = {2, 0, 0}}, {.count = 100, .step = {0, 2, 0}}},
              {-99, -99, 60});
    raceArray("a ring of 10,000 boxes", {{.count = 10'000, .turn = Angle::degrees(0.036)}}, {3000, 0, 500});
    if (QCoreApplication::arguments().size() > 1) {
        return 0;
    }
    const MeasuredScene cones(unionOfCones());
    const double measuring = race({[&] { keep(solidAngle(cones.of("U").region)); }}, 100).front();
    report("Measuring that union", 1e3 * measuring, "ms");
    report("  against a bare sphere's frame", measuring / bareFrame, "times its time");
    raceStarts();
    timeIdling();
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
