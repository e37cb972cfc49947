#include "background/background.h"
#include "io/safe_write.h"
#include "io/scene/scene_file.h"
#include "kinds/assembly/assembly.h"
#include "kinds/solid/solid.h"
#include "scene/edits.h"
#include "support/catalogues.h"
#include "support/driver.h"
#include "support/near.h"
#include "support/solid_scenes.h"
#include "support/survey_scenes.h"
#include "ui/commands/file_commands.h"
#include "ui/working/monte_carlo_run.h"

#include <QLineEdit>
#include <QPushButton>
#include <QSemaphore>
#include <QTabWidget>
#include <QTableView>
#include <QThreadPool>
#include <QTreeView>

#include <sys/stat.h>

using namespace steradian;
using namespace steradian::test;

namespace {

/// Of `gridOfSquares`, and of its cells that meet at the middle when it is 20 a side.
const double wholeGrid = 4 * std::asin(0.2);
const double middleCell = std::asin(0.0025 / 1.0025);

/// Calls `action` once, as soon as the window waits for work.
class WhenWaiting : public QTimer {
public:
    explicit WhenWaiting(const std::function<void()>& action) {
        callOnTimeout([this, action] {
            if (app::Background::instance().isWaiting()) {
                stop();
                action();
            }
        });
        start(1);
    }
};

/// Keeps every thread of a pool busy, so that what is given to it stays undone for as long as a test likes. The
/// event loop can thus be watched through "endless" work, without a clock.
class FullPool {
public:
    explicit FullPool(QThreadPool& pool) : m_threads(pool.maxThreadCount()) {
        const auto started = std::make_shared<QSemaphore>();
        for (int thread = 0; thread < m_threads; ++thread) {
            pool.start([started, gate = m_gate] {
                started->release();
                gate->acquire();
            });
        }
        started->acquire(m_threads);
    }
    ~FullPool() { m_gate->release(m_threads); }
    Q_DISABLE_COPY_MOVE(FullPool)

private:
    int m_threads;
    std::shared_ptr<QSemaphore> m_gate = std::make_shared<QSemaphore>();
};

/// A row of 300 triangles that share no corner, with a ball in front of them.
QByteArray looseTriangles() {
    QByteArrayList vertices;
    QByteArrayList faces;
    for (int face = 0; face < 300; ++face) {
        const QByteArray y = QByteArray::number(face / 100.0 - 1.5);
        vertices << "[4, " + y + ", -1]" << "[4, " + y + ", 1]" << "[5, " + y + ", 0]";
        faces << QString("[%1, %2, %3]").arg(3 * face).arg(3 * face + 1).arg(3 * face + 2).toUtf8();
    }
    return "{'id': 'B', 'type': 'ball', 'centre': [2, 0.3, 0], 'radius': 0.2}, {'id': 'M', 'type': 'mesh', "
           "'vertices': [" +
           vertices.join(',') + "], 'faces': [" + faces.join(',') + "]}";
}

/// Whether a drag turns the sphere, and the screen shows that.
bool followsTheHand(Driver& user) {
    const QImage before = user.grabView();
    const QPointF front = user.at(0, 0);
    user.drag(user.emptySpace(), user.emptySpace() + QPointF(60, 0));
    return user.at(0, 0) != front && QTest::qWaitFor([&] { return user.grabView() != before; }, 60'000);
}

void pressEscape(Driver& user) {
    QTest::keyClick(user.window().windowHandle(), Qt::Key_Escape);
}

} // namespace

class LargeScenesTest : public QObject {
    Q_OBJECT

private slots:
    void init() { Driver::startAfresh(); }

    void theListFoldsOperandsAndIsFiltered() {
        Driver user;
        QVERIFY(!user.find<QLineEdit>("shapeFilter").isVisible());
        user.window().workspace().open(app::parseScene(sceneFile(unitedFields(gridOfSquares(20)))).measured, {});
        auto& list = user.find<QTreeView>("shapeList");
        const QAbstractItemModel& rows = *list.model();
        QCOMPARE(rows.rowCount(), 1);
        QCOMPARE(rows.rowCount(rows.index(0, 0)), 400);
        QVERIFY(!list.isExpanded(rows.index(0, 0)));

        QTest::keyClicks(&user.find<QLineEdit>("shapeFilter"), "F39");
        QCOMPARE(rows.rowCount(), 11);
        list.selectAll();
        QCOMPARE(user.window().workspace().selection().shapes.last(), "f399");
        user.trigger("hide");
        QVERIFY(!user.scene().shape("f39").visible && user.scene().shape("f38").visible);
        user.find<QLineEdit>("shapeFilter").clear();
        QCOMPARE(list.selectionModel()->selectedRows().size(), 11);
    }

    void aRegionsFormReachesEveryOperand() {
        Driver user(unitedFields(gridOfSquares(20)));
        QAbstractItemModel& operands = *user.find<QTableView>("operandList").model();
        QCOMPARE(operands.index(399, 0).data(), "f399");
        operands.setData(operands.index(210, 0), "");
        VERIFY_NEAR(user.headline(), wholeGrid - middleCell, 1e-6);
        user.type("addOperand", "nobody");
        VERIFY_CONTAINS(user.label("operandRefusal"), "no shape is called \"nobody\"");
        user.type("addOperand", "f210");
        VERIFY_NEAR(user.headline(), wholeGrid, 1e-6);
    }

    void aLargeUnionOutlivesTheFieldsThatAreDeleted() {
        Driver user(unitedFields(gridOfSquares(20)));
        user.window().workspace().document().select({{"f189", "f210"}});
        user.trigger("delete");
        VERIFY_NEAR(user.headline(), wholeGrid - 2 * middleCell, 1e-6);
    }

    void aSlowPlotShowsItsProgressAndIsStopped() {
        Driver user(rosette(400));
        user.trigger("plot");
        QTRY_VERIFY(user.label("plotMessage").contains("Esc stops"));
        user.key(Qt::Key_Escape);
        QCOMPARE(user.label("plotMessage"), "The plot was stopped.");
        QTRY_COMPARE(app::Background::pool().activeThreadCount(), 0);
    }

    void oneOfManyIsDraggedAndUndone() {
        Driver user(unitedFields(gridOfSquares(20)));
        const app::Scene before = user.scene();
        QCOMPARE(user.window().controller().frame().figure.tiles.size(), 400);
        user.window().workspace().display().setViewpoint({.zoom = 3});
        user.drag(user.at(31.5, 21.5), user.at(20, 10));
        VERIFY_NEAR(user.headline(), wholeGrid - middleCell, 1e-6);
        QVERIFY(user.scene().shape("f210") != before.shape("f210"));
        user.undo();
        QVERIFY(user.scene() == before);
    }

    void theScreenShowsTheMosaicWhereTheShapesAre() {
        std::vector<Outline> squares = gridOfSquares(20);
        squares.erase(squares.begin() + 210);
        Driver user(unitedFields(squares));
        user.window().workspace().document().edit("Recolour", [](app::Scene& scene, app::Selection&) {
            for (app::Shape& shape : scene.shapes) {
                shape.colour = app::Colour(0xFF0000);
                shape.visible = shape.operands.isEmpty();
            }
        });
        const auto isRed = [&](double lon, double lat) {
            const QColor colour = user.grabView().pixelColor((user.at(lon, lat) - user.viewOrigin()).toPoint());
            return colour.red() > colour.blue() + 20;
        };
        QTRY_VERIFY(isRed(28.5, 21.5));
        QVERIFY(!isRed(31.5, 21.5) && !isRed(-20, 5));
    }

    void escapeStopsAnOpeningAndItsWork() {
        Driver user;
        app::writeSafely(user.path("slow.steradian"), sceneFile(rosette(4000)));
        const WhenWaiting escape([&] { pressEscape(user); });
        user.window().open(user.path("slow.steradian"));
        QVERIFY(user.scene() == app::figureOne());
        QCOMPARE(user.label("statusLine"), "Stopped. Nothing was opened.");
        QTRY_COMPARE(app::Background::pool().activeThreadCount(), 0);
    }

    void aStoppedEditOrUndoLeavesTheSceneAndItsHistory() {
        Driver user(rosette(400));
        app::Document& document = user.window().workspace().document();
        const auto dropOne = [](app::Scene& scene, app::Selection&) { scene.shape("U").operands.removeLast(); };
        for (int edits = 0; edits < 2; ++edits) {
            QVERIFY(!document.edit("Drop", dropOne));
        }
        user.undo();
        const app::Scene before = user.scene();
        {
            const WhenWaiting escape([&] { pressEscape(user); });
            user.undo();
        }
        QTRY_COMPARE(document.undoStack().index(), 1);
        {
            const WhenWaiting escape([&] { pressEscape(user); });
            VERIFY_CONTAINS(document.edit("Drop", dropOne).value_or(QString()), "was stopped");
        }
        QVERIFY(user.scene() == before);
        user.undo();
        QCOMPARE(user.scene().shape("U").operands.size(), 400);
    }

    void theWindowWorksWhileAMeshsWorkingIsFound() {
        Driver user;
        app::Workspace& workspace = user.window().workspace();
        app::writeSafely(user.path("loose.steradian"), sceneFile(looseTriangles()));
        std::optional<FullPool> endless;
        const QObject scope;
        connect(&workspace, &app::Workspace::closing, &scope, [&] { endless.emplace(app::Background::pool()); });
        user.window().open(user.path("loose.steradian"));
        QVERIFY(user.headline() > 0 && followsTheHand(user));
        VERIFY_CONTAINS(user.panelText(), "still being found");
        workspace.document().select({{"B"}});
        QCOMPARE(user.label("summary"), "Finding what is in the way…");
        workspace.document().select({{"M"}});
        QVERIFY(!workspace.measured().of("M").detail->isWorkingReady());

        endless.reset();
        QTRY_VERIFY_WITH_TIMEOUT(user.panelText().contains("The estimate from far away"), 60'000);
        VERIFY_CONTAINS(user.label("summary"), "hidden by B");
    }

    void theSeenPartOfALargeMeshIsDrawnWhenItHasBeenFound() {
        Driver user;
        app::Scene scene;
        app::addShape(
            scene, app::SolidShape{.type = app::SolidType::Mesh, .centre = {4, 0, 0}, .mesh = wavyTorus(32'000)});
        const app::MeasuredScene measured(scene);
        const auto seenParts = [&] {
            const std::optional<app::SolidLayer>& solids = user.window().spaceController().drawing().solids;
            return solids ? std::ssize(solids->stage.seen) : -1;
        };
        {
            const FullPool endless(app::Background::pool());
            user.window().workspace().open(measured, {});
            QVERIFY(followsTheHand(user));
            QCOMPARE(seenParts(), 0);
        }
        QTRY_COMPARE_WITH_TIMEOUT(seenParts(), 1, 60'000);
    }

    void anOutlineFollowsADragWhoseValuesLag() {
        Driver user;
        app::Workspace& workspace = user.window().workspace();
        app::Scene scene;
        const app::ShapeId ball = app::addShape(scene, app::SolidShape{.centre = {-23, -23, 20}, .radius = 0.5});
        scene.append({"X", "X", {}, app::ArrayShape{.count = 24, .step = {2, 0, 0}}, {ball}});
        scene.append({"Y", "Y", {}, app::ArrayShape{.count = 24, .step = {0, 2, 0}}, {"X"}});
        workspace.open(app::MeasuredScene(scene), {.projections = {app::Projection::Space}});
        const app::SpaceController& view = user.window().spaceController();
        const auto markedPivot = [&] {
            const app::Sprite& last = view.drawing().sprites.back();
            return last.glyph.form == app::Glyph::Form::Ring ? last.position : QPointF();
        };
        const QPointF start = user.handleInSpace({"Y", app::Grip::Part::Arrow, 2});
        const QPointF rest = user.inSpace({0, 0, 20}) - user.viewOrigin("spaceView");
        QPointF promised;
        {
            const FullPool endless(app::Background::pool());
            const QImage before = user.grabView("spaceView");
            user.press(start);
            for (const int pixels : {20, 40}) {
                user.hover(start - QPointF(0, pixels));
                QVERIFY(workspace.document().isStale() && user.scene() == scene);
                promised = markedPivot();
                VERIFY_NEAR(rest.y() - promised.y(), pixels, 3);
                // The box has twelve edges, and each has a halo.
                QVERIFY(view.drawing().layers[1].lines.size() > view.frame().drawing.layers[1].lines.size() + 12);
            }
            QTRY_VERIFY_WITH_TIMEOUT(user.grabView("spaceView") != before, 60'000);
        }
        QTRY_VERIFY_WITH_TIMEOUT(!workspace.document().isStale(), 60'000);
        QCOMPARE(view.drawing().layers[1].lines.size(), view.frame().drawing.layers[1].lines.size());
        user.release();
        const Vec3 middle = user.scene().get<app::SolidShape>(ball).centre + Vec3{23, 23, 0};
        VERIFY_NEAR((user.inSpace(middle) - user.viewOrigin("spaceView") - promised).manhattanLength(), 0, 1e-6);
    }

    void monteCarloLeavesThePoolThatDrawsAlone() {
        {
            const FullPool drawing(*QThreadPool::globalInstance());
            app::MonteCarloRun run;
            run.start(Region(Cone{{}, Angle::degrees(60)}), Seed{1}, 100'000, app::MonteCarloRun::Pace::Full);
            QTRY_VERIFY_WITH_TIMEOUT(!run.isRunning(), 60'000);
        }
        Driver user(octant);
        user.find<QTabWidget>("valuesTabs").setCurrentIndex(1);
        user.choose("monteCarloPoints", 8);
        QVERIFY(followsTheHand(user));
        QCOMPARE(user.find<QPushButton>("monteCarloButton").text(), "Stop");
    }

    void escapeStopsPlayWhereItIs() {
        Driver user(unitedFields(gridOfSquares(6)));
        app::Document& document = user.window().workspace().document();
        document.select({{"f0"}});
        const app::Scene start = user.scene();
        user.trigger("play");
        const FullPool endless(app::Background::pool());
        {
            // In the first frame, which is waited for.
            const WhenWaiting escape([&] { pressEscape(user); });
            QTRY_VERIFY(!user.find<QAction>("play").isChecked());
        }
        QVERIFY(user.scene() == start && !document.isPreviewing());

        // In a later one, which is not.
        user.trigger("play");
        QTRY_VERIFY(document.isMeasuring());
        pressEscape(user);
        QVERIFY(!user.find<QAction>("play").isChecked() && !document.isMeasuring() && !document.isPreviewing());
        QVERIFY(user.scene() == start);
    }

    void escapeEndsTheWaitForAPipesReader() {
        Driver user;
        QVERIFY(mkfifo(QFile::encodeName(user.path("pipe.csv")), 0600) == 0);
        const WhenWaiting escape([&] { pressEscape(user); });
        QVERIFY_THROWS_EXCEPTION(Stopped, app::writeFromWindow(user.path("pipe.csv"), "text"));
        QTRY_COMPARE(app::Background::pool().activeThreadCount(), 0);
    }

    void otherKeysWaitTheirTurn() {
        Driver user;
        const auto gate = std::make_shared<QSemaphore>();
        qsizetype shapesMeanwhile = 0;
        const WhenWaiting typing([&] {
            QTest::keyClick(user.window().windowHandle(), 'c');
            shapesMeanwhile = user.scene().shapes.size();
            gate->release();
        });
        app::Background::await([gate] { gate->acquire(); });
        QCOMPARE(shapesMeanwhile, 3);
        QTRY_COMPARE(user.scene().shapes.size(), 4);
    }

    void theWindowClosesThoughWorkDoesNotHeedTheStop() {
        Driver user;
        const auto gate = std::make_shared<QSemaphore>();
        const WhenWaiting closing([&] { user.window().close(); });
        QVERIFY_THROWS_EXCEPTION(Stopped, app::Background::await([gate] { gate->acquire(); }));
        QTRY_VERIFY(!user.window().isVisible());
        gate->release();
    }

    void aCountThatIsLateIsGreyAndNeverAnotherShapes() {
        Driver user(cone("A", 0, 0, 180) + "," + cone("B", 0, 0, 20));
        app::Document& document = user.window().workspace().document();
        document.select({{"A"}});
        document.edit("Add",
                      [](app::Scene& scene, app::Selection&) { scene = withStars(scene, scatteredStars(6000)); });
        QTRY_VERIFY(user.label("count1").contains("6,000"));
        {
            const FullPool busy(app::Background::pool());
            document.select({{"B"}});
            QCOMPARE(user.label("count1"), "Stars: counting…");
            QVERIFY(!user.find<QWidget>("count1").isEnabled());
        }
        QTRY_VERIFY(user.find<QWidget>("count1").isEnabled());
        VERIFY_CONTAINS(user.label("count1"), "inside");
    }
};

QTEST_MAIN(LargeScenesTest)
#include "large_scenes_test.moc"
