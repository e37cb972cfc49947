#include "figure/theme.h"
#include "kinds/solid/solid.h"
#include "support/driver.h"
#include "support/near.h"
#include "support/scenes.h"
#include "text/files.h"

#include <QCheckBox>
#include <QClipboard>
#include <QDockWidget>
#include <QGuiApplication>
#include <QPushButton>
#include <QScopeGuard>
#include <QTableView>

using namespace steradian;
using namespace steradian::test;

namespace {

constexpr int patience = 120'000;

bool awaitMatrix(Driver& user) {
    return QTest::qWaitFor([&] { return user.find<QPushButton>("matrixCopy").isEnabled(); }, patience);
}

bool openRoomWithFaces(Driver& user) {
    user.window().open(":/examples/room-matrix.steradian");
    user.trigger("matrix");
    user.find<QCheckBox>("matrixFaces").click();
    return awaitMatrix(user);
}

QModelIndex matrixCell(Driver& user, int row, int column) {
    return user.find<QTableView>("matrixTable").model()->index(row, column);
}

/// As WCAG 2 defines it.
double luminanceOf(const QVariant& variant) {
    const auto linear = [](double value) {
        return value <= 0.04045 ? value / 12.92 : std::pow((value + 0.055) / 1.055, 2.4);
    };
    const auto colour = variant.value<QColor>();
    return 0.2126 * linear(colour.redF()) + 0.7152 * linear(colour.greenF()) + 0.0722 * linear(colour.blueF());
}

bool isReadable(const QTableView& table, const QModelIndex& cell) {
    const double ratio =
        (luminanceOf(cell.data(Qt::ForegroundRole)) + 0.05) / (luminanceOf(cell.data(Qt::BackgroundRole)) + 0.05);
    return std::max(ratio, 1 / ratio) >= 4.5 &&
           table.fontMetrics().horizontalAdvance(cell.data().toString()) + 8 <= table.columnWidth(cell.column());
}

} // namespace

class MatrixTest : public QObject {
    Q_OBJECT

private slots:
    void init() { Driver::startAfresh(); }

    void aView3DFileOpensWithItsMatrix() {
        Driver user;
        QVERIFY(user.find<QDockWidget>("matrixDock").isHidden());
        user.window().open(QFINDTESTDATA("data/meshes/shed.vs3"));
        QVERIFY(user.find<QDockWidget>("matrixDock").isVisible());
        QVERIFY(awaitMatrix(user));
        QCOMPARE(matrixCell(user, 0, 2).data(), "0.316320"); // The textbook's 0.3163198.

        user.find<QPushButton>("matrixCopy").click();
        const QStringList lines = QGuiApplication::clipboard()->text().split(u'\n');
        QCOMPARE(lines[0].section(u'\t', 2, 3), "floor\tceiling");
        VERIFY_NEAR(lines[1].section(u'\t', 3, 3).toDouble(), 0.3163197941696319, 1e-6);

        user.expectFileDialog(user.path("shed.idf"));
        user.trigger("matrixEnergyPlus");
        VERIFY_CONTAINS(QString(app::readBytes(user.path("shed.idf"))), "floor, ceiling, 0.316319");
    }

    void theMatrixFollowsAnEditAndCanBeStopped() {
        Driver user;
        QVERIFY(openRoomWithFaces(user));
        QCOMPARE(matrixCell(user, 4, 0).data(), "19.0000");
        auto& copy = user.find<QPushButton>("matrixCopy");
        QVERIFY(!user.window().workspace().document().edit(
            "Widen", [](app::Scene& scene, app::Selection&) { scene.get<app::SolidShape>("C").size.x = 2; }));
        QVERIFY(!copy.isEnabled());
        QKeyEvent escape(QEvent::KeyPress, Qt::Key_Escape, {});
        QCoreApplication::sendEvent(&user.window(), &escape);
        QCOMPARE(user.label("matrixCaption"), "Stopped.");
        user.find<QPushButton>("matrixResume").click();
        QVERIFY(awaitMatrix(user));
        QCOMPARE(matrixCell(user, 4, 0).data(), "18.0000");
    }

    void pointingAtACellLightsItsTwoFaces() {
        Driver user;
        QVERIFY(openRoomWithFaces(user));
        const auto isLit = [&](const Vec3& point, const QColor& colour) {
            const QPointF pixel = user.inSpace(point) - user.viewOrigin("spaceView");
            const auto covers = [&](const QPolygonF& contour) {
                return contour.containsPoint(pixel, Qt::OddEvenFill);
            };
            return std::ranges::any_of(
                user.window().spaceController().frame().drawing.layers[1].fills, [&](const app::Fill& fill) {
                    return fill.colour == app::faded(colour, 0.3) && std::ranges::any_of(fill.contours, covers);
                });
        };
        auto& table = user.find<QTableView>("matrixTable");
        user.hover(user.pixelIn(*table.viewport(), table.visualRect(matrixCell(user, 4, 1)).center()));
        QCOMPARE(user.label("matrixCaption").simplified(), "Room, floor → Room, west wall");
        const Vec3 onFloor{4.5, 1, 0};
        const Vec3 onWestWall{0, 1, 2.5};
        QVERIFY(isLit(onFloor, app::theme().dent));
        QVERIFY(!isLit(onWestWall, app::theme().dent));
        QVERIFY(isLit(onWestWall, app::theme().convex));
        user.trigger("matrix");
        QVERIFY(!isLit(onFloor, app::theme().dent));
    }

    void everyNumberFitsAndStandsOutInEveryTheme() {
        Driver user;
        QVERIFY(openRoomWithFaces(user));
        const auto restore = qScopeGuard([] { app::setTheme(app::ThemeName::Light); });
        const auto& table = user.find<QTableView>("matrixTable");
        const int columns = table.model()->columnCount();
        QCOMPARE(columns, 16);
        for (const auto name : {app::ThemeName::Light, app::ThemeName::Dark, app::ThemeName::HighContrast}) {
            app::setTheme(name);
            for (int cell = 0; cell < table.model()->rowCount() * columns; ++cell) {
                QVERIFY(isReadable(table, table.model()->index(cell / columns, cell % columns)));
            }
        }
    }
};

QTEST_MAIN(MatrixTest)
#include "matrix_test.moc"
