#include "io/safe_write.h"
#include "io/scene/scene_file.h"
#include "paint/picture.h"
#include "support/driver.h"
#include "support/near.h"
#include "support/printed.h"
#include "support/survey_scenes.h"
#include "text/files.h"

#include <QCheckBox>
#include <QClipboard>
#include <QDialog>
#include <QDoubleSpinBox>
#include <QGuiApplication>
#include <QPainter>
#include <QProcess>
#include <QSvgRenderer>

#include <boost/crc.hpp>

#include <future>

using namespace steradian;
using namespace steradian::test;
using app::PictureFormat;

namespace {

QImage rasterised(Driver& user, PictureFormat format, QSize size) {
    const QByteArray file = app::pictureFile(user.window().workspace().snapshot(), {size, false, false, format});
    if (format == PictureFormat::Pdf) {
        app::writeSafely(user.path("page.pdf"), file);
        QProcess::execute("pdftoppm",
                          {"-png", "-singlefile", "-scale-to-x", QString::number(size.width()), "-scale-to-y",
                           QString::number(size.height()), user.path("page.pdf"), user.path("page")});
        return QImage(user.path("page.png"));
    }
    QImage image(size, QImage::Format_RGB32);
    QPainter painter(&image);
    QSvgRenderer(file).render(&painter);
    return image;
}

/// The lens of the cones A and B is drawn as two segments, in two shades.
bool isInFirstSegment(const app::MeasuredScene& measured, const Direction& place) {
    if (!measured.scene().has("I") || !measured.of("I").contains(place)) {
        return false;
    }
    const auto depthIn = [&](const Cone& cap) {
        return dot(place.vector(), cap.axis.vector()) / sinCos(cap.halfAngle).cos;
    };
    return depthIn(app::coneOf(measured.scene(), "A")) < depthIn(app::coneOf(measured.scene(), "B"));
}

/// Numbers the parts of the view that the shapes' insides and the two faces make.
unsigned regionAt(const app::MeasuredScene& measured, const app::Camera& camera, QPointF pixel) {
    if (!camera.isOnSphere(pixel)) {
        return 0;
    }
    unsigned region = isInFirstSegment(measured, camera.toSphere(pixel)) ? 3 : 2;
    for (const app::Shape& shape : measured.scene().shapes) {
        for (const app::Face face : {app::Face::Near, app::Face::Far}) {
            region = 2 * region + (measured.of(shape.id).contains(camera.toSphere(pixel, face)) ? 1 : 0);
        }
    }
    return region;
}

/// The median colour of each of them.
std::map<unsigned, QColor> coloursByRegion(Driver& user, const QImage& image) {
    const app::Camera camera = user.window().controller().camera();
    std::map<unsigned, std::vector<QRgb>> pixels;
    for (int y = 0; y < image.height(); y += 3) {
        for (int x = 0; x < image.width(); x += 3) {
            pixels[regionAt(user.window().workspace().measured(), camera, QPointF(x, y))].push_back(
                image.pixel(x, y));
        }
    }
    std::map<unsigned, QColor> colours;
    for (auto& [region, found] : pixels) {
        if (found.size() > 400) {
            const auto median = [&list = found](int (*channel)(QRgb)) {
                const auto middle = list.begin() + static_cast<std::ptrdiff_t>(list.size() / 2);
                std::nth_element(list.begin(), middle, list.end(),
                                 [&](QRgb a, QRgb b) { return channel(a) < channel(b); });
                return channel(*middle);
            };
            colours[region] = QColor(median(qRed), median(qGreen), median(qBlue));
        }
    }
    return colours;
}

} // namespace

class PicturesTest : public QObject {
    Q_OBJECT

private slots:
    void init() { Driver::startAfresh(); }

    void vectorDrawingsMatchTheScreenRegionByRegion_data() {
        QTest::addColumn<QByteArray>("shapes");
        QTest::newRow("lens") << pair(cone("A", -15, 10, 40), cone("B", 25, 0, 35));
        QTest::newRow("wider than a hemisphere") << cone("A", 150, 20, 125);
        QTest::newRow("ring") << cone("A", 20, 10, 50) + "," + cone("B", 20, 10, 25) +
                                     ", {'id': 'X', 'type': 'difference', 'of': ['A', 'B']}";
        QTest::newRow("across the horizon")
            << polygon("[1, 0.3, -0.5], [-1, 1, -0.6], [-1, 0.4, 0.7], [0.2, 1, 0.1], [1, 0.1, 0.8]");
        QTest::newRow("curve") << disc;
    }

    void vectorDrawingsMatchTheScreenRegionByRegion() {
        QFETCH(const QByteArray, shapes);
        Driver user(shapes);
        QTest::qWait(300);
        const QImage screen = user.grabView();
        const std::map<unsigned, QColor> expected = coloursByRegion(user, screen);
        QVERIFY(expected.size() >= 3);
        for (const PictureFormat format : {PictureFormat::Svg, PictureFormat::Pdf}) {
            const std::map<unsigned, QColor> found = coloursByRegion(user, rasterised(user, format, screen.size()));
            for (const auto& [region, colour] : expected) {
                VERIFY_NEAR(found.at(region).red(), colour.red(), 4);
                VERIFY_NEAR(found.at(region).green(), colour.green(), 4);
                VERIFY_NEAR(found.at(region).blue(), colour.blue(), 4);
            }
        }
    }

    void figureOneIsASmallTrueVectorDrawingWithText() {
        Driver user;
        user.type("name", "<b>&\"");
        const QByteArray svg =
            app::pictureFile(user.window().workspace().snapshot(), {.format = PictureFormat::Svg});
        QVERIFY(svg.size() < 500'000 && !svg.contains("<image") && QSvgRenderer(svg).isValid());
        for (const char* text : {">θ₁</text>", ">0.2232077 sr</text>", ">&lt;b&gt;&amp;&quot;</text>"}) {
            QVERIFY2(svg.contains(text), text);
        }
        const QByteArray pdf =
            app::pictureFile(user.window().workspace().snapshot(), {.format = PictureFormat::Pdf});
        QVERIFY(pdf.size() < 500'000 && !pdf.contains("/Subtype /Image"));
        app::writeSafely(user.path("one.pdf"), pdf);
        QProcess::execute("pdftotext", {user.path("one.pdf")});
        VERIFY_CONTAINS(QString(app::readBytes(user.path("one.txt"))), "0.2232077 sr");
    }

    void noViewOfAnSvgSpillsIntoTheNext_data() {
        QTest::addColumn<QByteArray>("shapes");
        QTest::addColumn<app::Projection>("spilling");
        QTest::newRow("a close-up") << pair(cone("A", -15, 10, 40), cone("B", 25, 0, 35)) << app::Projection::Globe;
        QTest::newRow("a mosaic") << unitedFields(gridOfSquares(20)) << app::Projection::Globe;
        QTest::newRow("a ground") << QByteArray(
                                         "{'id': 'B', 'type': 'ball', 'centre': [0, 0, 2], 'radius': 1}, "
                                         "{'id': 'G', 'type': 'box', 'centre': [0, 0, -2], 'size': [90, 90, 1]}")
                                  << app::Projection::Space;
    }

    void noViewOfAnSvgSpillsIntoTheNext() {
        QFETCH(const QByteArray, shapes);
        QFETCH(const app::Projection, spilling);
        Driver user(shapes);
        user.window().workspace().display().setViewpoint({.zoom = 2.5});
        const QByteArray svg = app::pictureFile(user.window().workspace().snapshot(), {.size = {640, 640},
                                                                                       .transparent = true,
                                                                                       .legend = false,
                                                                                       .format = PictureFormat::Svg,
                                                                                       .projections = {spilling}});
        // Qt's own renderer ignores clipping, as some others do. Here it is given room on every side, and three
        // pixels for each, since it paints a thin line a whole pixel wide.
        QSvgRenderer renderer(svg);
        renderer.setViewBox(QRect(-20, -20, 680, 680));
        QImage image(2040, 2040, QImage::Format_ARGB32_Premultiplied);
        image.fill(Qt::transparent);
        QPainter painter(&image);
        renderer.render(&painter);
        QRect inked;
        for (int y = 0; y < image.height(); ++y) {
            for (int x = 0; x < image.width(); ++x) {
                inked |= qAlpha(image.pixel(x, y)) > 8 ? QRect(x, y, 1, 1) : QRect();
            }
        }
        const QRect view(60, 60, 1920, 1920);
        QCOMPARE(inked | view, view);
        QCOMPARE(inked.bottom(), view.bottom());
    }

    void hiddenLinesAreDashed() {
        Driver user(cone("A", 180, 0, 30));
        QVERIFY(app::pictureFile(user.window().workspace().snapshot(), {.format = PictureFormat::Svg})
                    .contains("stroke-dasharray=\"5,4\""));
    }

    void theDialogsPdfIsAColumnOrTheWidthChosen() {
        Driver user;
        const auto exportedSize = [&](const QString& name, const std::function<void(QDialog&)>& choose) {
            user.expectDialog([&](QDialog& dialog) {
                choose(dialog);
                dialog.accept();
            });
            user.expectFileDialog(user.path(name));
            user.trigger("export");
            return pdfMillimetres(user.path(name));
        };
        VERIFY_NEAR(exportedSize("named.pdf", [](QDialog&) {}).width(), 178, 0.001);
        VERIFY_NEAR(exportedSize("column.pdf", [&](QDialog&) { user.choose("format", 2); }).width(), 86, 0.001);
        const QSizeF slide = exportedSize("slide.pdf", [&](QDialog&) { user.choose("size", 3); });
        VERIFY_NEAR(slide.width() / slide.height(), 16.0 / 9, 0.005);
        const auto widen = [](QDialog& dialog) {
            dialog.findChild<QDoubleSpinBox*>("paperWidth")->setValue(120.5);
        };
        VERIFY_NEAR(exportedSize("custom.pdf", widen).width(), 120.5, 0.001);
        VERIFY_NEAR(exportedSize("again.pdf", [](QDialog&) {}).width(), 120.5, 0.001);
    }

    void theDialogHidesSceneryUnlessItIsCancelled() {
        Driver user;
        for (const bool isAccepted : {false, true}) {
            user.expectDialog([&](QDialog& dialog) {
                dialog.findChild<QCheckBox*>("axes")->click();
                if (isAccepted) {
                    user.expectFileDialog(user.path("bare.svg"));
                }
                dialog.done(isAccepted ? QDialog::Accepted : QDialog::Rejected);
            });
            user.trigger("export");
            QCOMPARE(user.window().workspace().view().shows(app::Scenery::Axes), !isAccepted);
        }
        const QByteArray svg = app::readBytes(user.path("bare.svg"));
        QVERIFY(svg.contains(">A</text>") && !svg.contains(">z</text>"));
    }

    void anExportIsLightUnlessAskedOtherwise() {
        Driver user;
        const QImage light = app::renderPicture(user.window().workspace().snapshot(), {});
        user.trigger("darkTheme");
        user.trigger("copyPicture");
        QCOMPARE(QGuiApplication::clipboard()->image().convertToFormat(light.format()), light);
        QCOMPARE(app::themeName(), app::ThemeName::Dark);

        user.expectDialog([&](QDialog& dialog) {
            user.choose("theme", 1);
            dialog.accept();
        });
        user.expectFileDialog(user.path("dark.png"));
        user.trigger("export");
        QCOMPARE(QImage(user.path("dark.png")).pixelColor(0, 0), app::theme().background);
    }

    void aThemeIsOverriddenOnOneThreadOnly() {
        const app::ThemeOverride dark(app::ThemeName::Dark);
        QCOMPARE(std::async(std::launch::async, app::themeName).get(), app::ThemeName::Light);
        QVERIFY(app::theme().isDark());
    }

    void aPictureBringsItsSceneBack() {
        for (const auto& [index, name] : {std::pair(0, "picture.png"), std::pair(1, "picture.svg")}) {
            Driver user(disc + "," + octant);
            user.type("name", "]]></scene> & \\u");
            const app::Scene scene = user.scene();
            user.expectDialog([&, format = index](QDialog& dialog) {
                user.choose("format", format);
                dialog.accept();
            });
            user.expectFileDialog(user.path(name));
            user.trigger("export");

            Driver reader;
            reader.window().open(user.path(name));
            QVERIFY(reader.scene() == scene);
            VERIFY_CONTAINS(reader.window().windowTitle(), "Untitled");
        }
    }

    void aPngKeepsItsSceneInAnyKindOfText_data() {
        const QByteArray utf8 = sceneFile(cone("A", 0, 0, 30), "'title': 'Vélo',");
        const QByteArray latin = QString::fromUtf8(utf8).toLatin1();
        const QByteArray zero(1, 0);
        QTest::addColumn<QByteArray>("type");
        QTest::addColumn<QByteArray>("data");
        QTest::newRow("not compressed") << QByteArray("iTXt") << QByteArray(QByteArray(4, 0) + utf8);
        QTest::newRow("with a language")
            << QByteArray("iTXt")
            << QByteArray('\1' + zero + "en" + zero + "Scene" + zero + qCompress(utf8).sliced(4));
        QTest::newRow("Latin-1") << QByteArray("tEXt") << latin;
        QTest::newRow("UTF-8 for Latin-1") << QByteArray("tEXt") << utf8;
        QTest::newRow("compressed Latin-1") << QByteArray("zTXt") << QByteArray(zero + qCompress(latin).sliced(4));
    }

    void aPngKeepsItsSceneInAnyKindOfText() {
        QFETCH(const QByteArray, type);
        QFETCH(const QByteArray, data);
        const auto fourBytes = [](qint64 number) {
            return QByteArray::fromHex(QByteArray::number(number, 16).rightJustified(8, '0'));
        };
        const QByteArray chunk = type + "steradian-scene" + '\0' + data;
        boost::crc_32_type checksum;
        checksum.process_bytes(chunk.data(), static_cast<std::size_t>(chunk.size()));
        QByteArray png = app::encodePng(QImage(4, 4, QImage::Format_RGB32));
        png.insert(png.size() - 12,
                   QByteArray(fourBytes(chunk.size() - 4) + chunk + fourBytes(checksum.checksum())));
        QCOMPARE(app::parseFile(png, "p").measured.scene().title, "Vélo");
        png[png.size() - 20] ^= 1;
        VERIFY_CONTAINS(problemOf([&] { std::ignore = app::parseFile(png, "p"); }), "damaged");
    }

    void aPictureWithoutASceneOrWithADamagedOneSaysSo() {
        Driver user;
        const auto problemWith = [](const QByteArray& bytes) {
            return problemOf([&] { std::ignore = app::parseFile(bytes, "p"); });
        };
        VERIFY_CONTAINS(problemWith(app::encodePng(QImage(4, 4, QImage::Format_RGB32))), "holds no scene");
        VERIFY_CONTAINS(problemWith("<svg/>"), "holds no scene");
        QByteArray png = app::pictureFile(user.window().workspace().snapshot(), {{64, 64}});
        VERIFY_CONTAINS(problemWith(png.first(100)), "cut short");
        VERIFY_CONTAINS(problemWith(png.replace(90, 4, "oops")), "damaged");
    }
};

QTEST_MAIN(PicturesTest)
#include "pictures_test.moc"
