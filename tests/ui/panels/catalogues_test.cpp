#include "io/safe_write.h"
#include "io/scene/scene_file.h"
#include "paint/mosaic_raster.h"
#include "paint/picture.h"
#include "support/catalogues.h"
#include "support/driver.h"
#include "support/near.h"
#include "support/scenes.h"
#include "text/files.h"

#include <QClipboard>
#include <QDialog>
#include <QDropEvent>
#include <QGuiApplication>
#include <QMenu>
#include <QMimeData>
#include <QPainter>
#include <QSvgRenderer>
#include <QTreeWidget>
#include <QWindow>

using namespace steradian;
using namespace steradian::test;

namespace {

/// Three lie within 15° of the x axis, and two within 15° of a longitude of 40°. The second has no position.
const QByteArray sevenStars = "name,ra,dec,mag\nAlpha,3,6,1\nLost,,,2\nBeta,355,-8,3\nGamma,9,-4,4\n"
                              "Delta,44,5,5\nEpsilon,36,-7,6\nZeta,320,35,7\n";

void addStars(Driver& user, const QByteArray& table = sevenStars) {
    user.window().workspace().document().edit(
        "Add", [&](app::Scene& scene, app::Selection&) { scene = withStars(scene, table); });
}

void acceptPreview(Driver& user) {
    user.expectDialog([](QDialog& dialog) { dialog.accept(); });
}

QString countIn(Driver& user) {
    return user.label("count1").replace(QChar::Nbsp, u' ');
}

int greyAt(Driver& user, double lon, double lat) {
    const QPointF pixel = user.at(lon, lat) - user.viewOrigin();
    return qGray(user.grabView().pixel(qFloor(pixel.x()), qFloor(pixel.y())));
}

app::Dots dotsOf(const std::vector<Direction>& points, const app::Camera& camera,
                 std::span<const app::Dots> earlier = {}) {
    return projectDots({.points = points, .colour = Qt::black, .insideColour = Qt::red}, camera, earlier);
}

std::vector<Direction> randomPoints(int count) {
    Dice dice(3);
    std::vector<Direction> points;
    std::generate_n(std::back_inserter(points), count, [&] { return dice.direction(); });
    return points;
}

} // namespace

class CataloguesTest : public QObject {
    Q_OBJECT

private slots:
    void init() { Driver::startAfresh(); }

    void aTableOfPointsOpensAsASceneInItsFrame() {
        Driver user;
        QVERIFY(!user.find<QWidget>("catalogueList").isVisible());
        QVERIFY(!user.find<QAction>("exportPoints").isVisible());
        app::writeSafely(user.path("bright.csv"), scatteredStars(300));
        user.expectDialog([&](QDialog& dialog) {
            QCOMPARE(user.label("importValue"), "300 points");
            VERIFY_CONTAINS(user.label("importContents"), R"("ra" and "dec")");
            VERIFY_CONTAINS(user.label("importContents"), "ICRS");
            dialog.accept();
        });
        user.window().open(user.path("bright.csv"));
        QVERIFY(user.scene().shapes.isEmpty());
        QVERIFY(user.scene().frame == SkyFrame::Icrs);
        QCOMPARE(user.find<QTreeWidget>("catalogueList").topLevelItem(0)->text(0), "bright");
        QCOMPARE(user.window().controller().drawing().mosaic.dots.at(0).places->dots().size(), 300U);
        VERIFY_CONTAINS(user.window().windowTitle(), "Untitled");
    }

    void aDroppedTableJoinsTheSceneAndIsUndone() {
        Driver user(cone("A", 0, 0, 15));
        app::writeSafely(user.path("bright.csv"), scatteredStars(300));
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(user.path("bright.csv"))});
        QDragEnterEvent enter(user.at(30, 0).toPoint(), Qt::CopyAction, &data, Qt::LeftButton, {});
        QDropEvent drop(user.at(30, 0), Qt::CopyAction, &data, Qt::LeftButton, {});
        acceptPreview(user);
        QCoreApplication::sendEvent(user.window().windowHandle(), &enter);
        QCoreApplication::sendEvent(user.window().windowHandle(), &drop);
        QTRY_COMPARE(user.scene().catalogues.size(), 1);
        QVERIFY(user.scene().has("A") && user.window().isWindowModified());
        user.undo();
        QVERIFY(user.scene().catalogues.isEmpty() && !user.window().isWindowModified());
        QVERIFY(!user.find<QWidget>("counts").isVisible());
    }

    void theUserSaysWhetherRowsAreOutlinesOrPoints() {
        Driver user(cone("A", 0, 0, 15));
        const QByteArray square = "lon,lat\n0,0\n10,0\n10,10\n0,10\n";
        app::writeSafely(user.path("square.csv"), square);
        user.expectFileDialog(user.path("square.csv"));
        user.expectDialog([&](QDialog&) { user.choose("tableRows", 1); });
        acceptPreview(user);
        user.trigger("import");
        QCOMPARE(user.scene().shapes.size(), 1);
        QCOMPARE(countIn(user), "square: 4 inside");

        QGuiApplication::clipboard()->setText(square);
        user.expectDialog([&](QDialog&) { user.choose("tableRows", 0); });
        acceptPreview(user);
        user.trigger("pastePoints");
        QCOMPARE(user.scene().shapes.size(), 2);
        QCOMPARE(user.scene().catalogues.size(), 1);
    }

    void pointsWhoseHeadingsNameNoFrameCanBeGivenOne() {
        Driver user(cone("A", 266.405, -28.936, 0.01)); // The origin of galactic coordinates.
        user.window().workspace().document().edit(
            "Frame", [](app::Scene& scene, app::Selection&) { scene.frame = SkyFrame::Icrs; });
        QGuiApplication::clipboard()->setText("lon,lat\n0,0\n10,0\n");
        user.expectDialog([&](QDialog& dialog) {
            VERIFY_CONTAINS(user.label("importDoubts"), "taken to be in the scene's ICRS frame");
            user.choose("importFrameChoice", 2);
            VERIFY_CONTAINS(user.label("importContents"), "converted from the galactic frame");
            dialog.accept();
        });
        user.trigger("pastePoints");
        QTRY_COMPARE(countIn(user), "Points: 1 inside");
    }

    void theCountAndTheDensityFollowADrag() {
        Driver user(cone("A", 0, 0, 15));
        addStars(user);
        QTRY_COMPARE(countIn(user), "Stars: 3 inside");
        VERIFY_CONTAINS(user.label("density1"), QString::number(3 / capOf(15), 'f', 2) + " per steradian");
        user.choose("solidAngleUnit", 2);
        VERIFY_CONTAINS(user.label("density1"), "0.004268 per square degree");
        user.press(user.at(0, 0));
        user.hover(user.at(40, 0));
        QTRY_COMPARE(countIn(user), "Stars: 2 inside");
        user.key(Qt::Key_Escape);
        QTRY_COMPARE(countIn(user), "Stars: 3 inside");
    }

    void dotsInsideAreDarker_data() {
        QTest::addColumn<bool>("hasOpenGl");
        QTest::newRow("Qt 3D") << true;
        QTest::newRow("painted") << false;
    }

    void dotsInsideAreDarker() {
        QFETCH(const bool, hasOpenGl);
        Driver user(cone("A", 0, 0, 15), hasOpenGl ? std::nullopt : std::optional<QString>("a test"));
        addStars(user);
        QTRY_VERIFY(greyAt(user, 355, -8) < 60);
        VERIFY_NEAR(greyAt(user, 320, 35), 140, 30);
        QVERIFY(greyAt(user, 322, 37) > 200);
    }

    void pointingAtADotNamesItsRow() {
        Driver user(cone("A", 0, 0, 15));
        addStars(user);
        user.hover(user.at(44, 5));
        VERIFY_CONTAINS(user.window().controller().hint(), "Stars, row 5: Delta, 44, 5, 5");
        user.hover(user.at(44, 15));
        QVERIFY(!user.window().controller().hint().contains("Stars"));
    }

    void theListHidesRenamesRecoloursAndDeletes() {
        Driver user(cone("A", 0, 0, 15));
        addStars(user);
        auto& list = user.find<QTreeWidget>("catalogueList");
        const QRect row = list.visualItemRect(list.topLevelItem(0));
        user.click(user.pixelIn(*list.viewport(), QPointF(12, row.center().y())));
        QVERIFY(!user.scene().catalogues[0].visible && !user.find<QWidget>("counts").isVisible());
        QVERIFY(user.window().controller().drawing().mosaic.isEmpty());
        list.setFocus();
        user.key(Qt::Key_H);
        QVERIFY(user.scene().catalogues[0].visible && user.scene().shape("A").visible);
        user.key(Qt::Key_F2);
        user.typeKeys("<b>Hosts\n");
        QTRY_COMPARE(countIn(user), "<b>Hosts: 3 inside");
        user.find<QMenu>("catalogueColourMenu").actions().at(1)->trigger();
        QVERIFY(user.scene().catalogues[0].colour.isValid());
        user.key(Qt::Key_Delete);
        QVERIFY(user.scene().catalogues.isEmpty() && user.scene().has("A") && !list.isVisible());
        user.undo();
        QCOMPARE(list.topLevelItem(0)->text(0), "<b>Hosts");
    }

    void theRowsExportWithAColumnForTheSelectedShape() {
        Driver user(cone("A", 0, 0, 15));
        addStars(user);
        user.expectFileDialog(user.path("rows.csv"));
        user.trigger("exportPoints");
        const QByteArray rows = app::readBytes(user.path("rows.csv"));
        QVERIFY(rows.startsWith("name,ra,dec,mag,inside A\n"));
        for (const char* row : {"Alpha,3,6,1,1", "Lost,,,2,", "Delta,44,5,5,0"}) {
            VERIFY_CONTAINS(rows, row);
        }
    }

    void dotsAreWhereTheCameraSeesThemAndAreKeptWhileItStandsStill() {
        const std::vector<Direction> points = randomPoints(500);
        using enum app::Projection;
        for (const app::Projection projection : {Globe, Sky, Fisheye, Mollweide}) {
            std::vector<app::Dots> last;
            for (const double lon : {0.0, 100.0, -170.0}) {
                const app::Camera camera({LonLat{Angle::degrees(lon), Angle::degrees(20)}}, {600, 400}, projection,
                                         lon > 0 ? app::EastIs::Left : app::EastIs::Right);
                last = {dotsOf(points, camera, last)};
                QVERIFY(last[0].places->dots().size() > 50);
                for (const auto& [x, y, index] : last[0].places->dots()) {
                    QVERIFY((camera.toScreen(points[index].vector()) - QPointF(x, y)).manhattanLength() < 1e-3);
                }
                QCOMPARE(dotsOf(points, camera, last).places, last[0].places);
            }
        }
    }

    void aBandOfAPictureHasTheSameDotsAsTheWhole() {
        const std::vector<Direction> points = randomPoints(2000);
        const app::Mosaic mosaic{.dots = {dotsOf(points, app::Camera({.zoom = 2}, {200, 200}))}};
        const QRect band(0, 201, 600, 97);
        QCOMPARE(app::MosaicRaster().render(mosaic, 3, band),
                 app::MosaicRaster().render(mosaic, 3, {0, 0, 600, 600}).copy(band));
    }

    void anSvgLooksAsThePngDoes_data() {
        QTest::addColumn<int>("count");
        QTest::newRow("as paths") << 2000;
        QTest::newRow("as an image") << 31'000;
    }

    void anSvgLooksAsThePngDoes() {
        QFETCH(const int, count);
        const app::Snapshot snapshot =
            app::Snapshot::of(app::MeasuredScene(withStars(app::figureOne(), scatteredStars(count))), {});
        const app::PictureOptions options{.size = {960, 640},
                                          .legend = false,
                                          .format = app::PictureFormat::Svg,
                                          .projections = {app::Projection::Mollweide}};
        const QByteArray svg = pictureFile(snapshot, options);
        QCOMPARE(svg.contains("<image"), count > 30'000);
        const QImage png = renderPicture(snapshot, options);
        QImage drawn(png.size(), png.format());
        QPainter painter(&drawn);
        QSvgRenderer(svg).render(&painter);
        const auto meanGrey = [](const QImage& image) {
            return qGray(image.copy(150, 270, 200, 100).scaled(1, 1, {}, Qt::SmoothTransformation).pixel(0, 0));
        };
        QVERIFY(meanGrey(png) < 243);
        VERIFY_NEAR(meanGrey(drawn), meanGrey(png), 3);
        QCOMPARE(app::parseFile(svg, "stars.svg").measured.scene().catalogues.size(), 1);
    }
};

QTEST_MAIN(CataloguesTest)
#include "catalogues_test.moc"
