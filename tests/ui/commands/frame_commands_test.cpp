#include "io/safe_write.h"
#include "kinds/lonlat_box/lonlat_box.h"
#include "support/driver.h"
#include "support/near.h"
#include "support/scenes.h"

#include <QClipboard>
#include <QDialog>
#include <QGuiApplication>
#include <QTableView>

using namespace steradian;
using namespace steradian::test;

namespace {

void openText(Driver& user, const QString& name, const QByteArray& text) {
    app::writeSafely(user.path(name), text);
    user.window().open(user.path(name));
}

void pasteText(Driver& user, const QString& text) {
    QGuiApplication::clipboard()->setText(text);
    user.trigger("paste");
}

bool showsHours(Driver& user) {
    return !user.sphereLabels().filter(QRegularExpression(R"(^\d+h)")).isEmpty();
}

} // namespace

class FrameCommandsTest : public QObject {
    Q_OBJECT

private slots:
    void init() { Driver::startAfresh(); }

    /// The galactic centre is at 266.4049883°, −28.93617776° in ICRS, by Astropy.
    void sayingAFrameMovesNothingAndChangingItConverts() {
        Driver user(cone("A", 0, 0, 20));
        const QList<app::Shape> shapes = user.scene().shapes;
        user.trigger("galacticFrame");
        QVERIFY(user.scene().shapes == shapes);
        QVERIFY(user.at(10, 0).x() < user.at(0, 0).x());
        const QPointF middle = user.at(0, 0);

        user.trigger("icrsFrame");
        VERIFY_NEAR(user.number("lon"), 266.4049883, 1e-9);
        VERIFY_NEAR(user.number("lat"), -28.93617776, 1e-9);
        QCOMPARE(user.label("lonValue"), "= 17h45m37.197s");
        QCOMPARE_LT((user.at(266.404988, -28.936178) - middle).manhattanLength(), 1.0);
        QVERIFY(showsHours(user));
        user.hover(middle);
        VERIFY_CONTAINS(user.label("statusLine"), "RA 17h4");

        user.undo();
        QVERIFY(user.scene().shapes == shapes);
        QVERIFY(!showsHours(user));
    }

    void colonsAreHoursOnlyInARightAscension() {
        Driver user(cone("A", 0, 0, 20));
        user.trigger("icrsFrame");
        user.type("lon", "05:30:00");
        QCOMPARE(app::lonLatOf(user.scene().get<app::ConeShape>("A").axis).lon.inDegrees(), 82.5);
        user.type("lon", "-10");
        QCOMPARE(user.number("lon"), 350.0);
        user.trigger("galacticFrame");
        user.type("lon", "05:30:00");
        QCOMPARE(app::lonLatOf(user.scene().get<app::ConeShape>("A").axis).lon.inDegrees(), 5.5);
    }

    void aConvertedBoxIsDraggedAlongItsOwnParallels() {
        Driver user;
        openText(user, "band.stcs", "PositionInterval GALACTIC 340 -10 20 10");
        user.trigger("icrsFrame");
        VERIFY_CONTAINS(user.label("frameNote"), "galactic");
        const auto at = [&](double l, double b) {
            const FrameChange change{SkyFrame::Galactic, SkyFrame::Icrs};
            const LonLat place = change(Direction({Angle::degrees(l), Angle::degrees(b)})).lonLat();
            return user.at(place.lon.inDegrees(), place.lat.inDegrees());
        };
        user.drag(at(8, 10), at(8, 15));
        user.drag(at(-8, -3), at(-3, -3));
        const LonLatBox box = user.scene().get<app::BoxShape>("P").box;
        QCOMPARE_LT(std::abs(box.north.inDegrees() - 15), 0.3);
        QCOMPARE_LT(std::abs(box.south.inDegrees() + 10), 0.3);
        QCOMPARE_LT(std::abs(box.east.inDegrees() - 25), 0.3);
    }

    void thePreviewNamesTheFramesAndAnUnknownOneCanBeGiven() {
        Driver user;
        openText(user, "field.reg", "icrs;circle(266.4,-28.9,3)");
        user.expectDialog([&](QDialog& dialog) {
            VERIFY_CONTAINS(user.label("importDoubts"), "names no frame");
            user.choose("importFrameChoice", 2);
            QCOMPARE(user.label("importFrame"), "It is in galactic coordinates. It is converted to ICRS.");
            dialog.accept();
        });
        pasteText(user, "lon,lat\n-1,-1\n1,-1\n0,1\n");
        const QAbstractItemModel& vertices = *user.find<QTableView>("vertexTable").model();
        QCOMPARE(vertices.headerData(0, Qt::Horizontal).toString(), "Right ascension");
        QVERIFY(vertices.index(0, 0).data().toString().startsWith("266.7"));
    }

    void placesOnTheEarthAreNeverMirrored() {
        Driver user;
        openText(user, "field.reg", "icrs;circle(10,20,3)");
        QVERIFY(showsHours(user));
        user.trigger("delete");
        user.expectDialog([](QDialog& dialog) { dialog.accept(); });
        pasteText(user, "POLYGON ((0 10, 20 10, 20 30, 0 30, 0 10))");
        QCOMPARE(user.scene().frame, std::nullopt);
        for (const char* view : {"globeView", "skyView", "mollweideView", "fisheyeView", "nusseltView"}) {
            user.trigger(view);
            QVERIFY2(!user.window().controller().camera().isMirrored(), view);
            QVERIFY(!showsHours(user));
        }
    }
};

QTEST_MAIN(FrameCommandsTest)
#include "frame_commands_test.moc"
