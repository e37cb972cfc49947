#include "io/safe_write.h"
#include "io/scene/scene_file.h"
#include "measure/background.h"
#include "support/driver.h"
#include "support/near.h"
#include "support/survey_scenes.h"

#include <QLineEdit>
#include <QSemaphore>
#include <QTableView>
#include <QThreadPool>
#include <QTreeView>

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
        VERIFY_CONTAINS(user.label("operandRefusal"), "No shape is called \"nobody\"");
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
                shape.colour = Qt::red;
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
};

QTEST_MAIN(LargeScenesTest)
#include "large_scenes_test.moc"
