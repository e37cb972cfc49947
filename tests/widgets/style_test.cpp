#include "figure/theme.h"
#include "widgets/style.h"

#include <QApplication>
#include <QCheckBox>
#include <QImageReader>
#include <QTest>
#include <QTreeWidget>

using namespace steradian::app;

namespace {

int pixelsNear(const QColor& colour, const QImage& image) {
    int count = 0;
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x) {
            const QColor pixel = image.pixelColor(x, y);
            count += std::hypot(pixel.red() - colour.red(), pixel.green() - colour.green(),
                                pixel.blue() - colour.blue()) < 60
                         ? 1
                         : 0;
        }
    }
    return count;
}

} // namespace

/// Some systems ship Qt's SVG plugins apart from its SVG library.
class StyleTest : public QObject {
    Q_OBJECT

private slots:
    void coloursAreReadAsQColorReadsThem() {
        QStringList texts = QColor::colorNames();
        texts << "#0072b2" << "#0072B2" << "#07b" << "#ff0072b2" << "#800072b2" << "#123456789" << "#0123456789ab"
              << "#fffffffff" << "Steel Blue" << " red\t" << "" << "#" << "#12" << "#1234" << "#12345g" << "0072b2"
              << " #0072b2" << "#0072b2\n"
              << "#+12" << "reddish" << "#0123456789abcde";
        for (const QString& text : std::as_const(texts)) {
            const QColor expected(text);
            const auto colour = steradian::app::Colour::fromText(text);
            QVERIFY2(colour.isValid() == (expected.isValid() && expected.alpha() == 255), qPrintable(text));
            if (colour.isValid()) {
                QCOMPARE(colour.name(), expected.name());
                QCOMPARE(steradian::app::toQColor(colour).rgba(), expected.rgba());
            }
        }
    }

    void initTestCase() {
        QCoreApplication::setLibraryPaths({});
        QVERIFY(!QImageReader::supportedImageFormats().contains("svg"));
        applyStyle();
    }

    void aTickNeedsNoPlugin() {
        QCheckBox box;
        box.setChecked(true);
        const QImage inside = box.grab(QRect(3, box.sizeHint().height() / 2 - 4, 9, 9)).toImage();
        QVERIFY(pixelsNear(Qt::white, inside) > 4);
        QVERIFY(pixelsNear(QColor(0x0072B2), inside) > 30);
    }

    void anEyeNeedsNoPlugin() {
        QTreeWidget list;
        list.setObjectName("shapeList");
        list.setHeaderHidden(true);
        auto* item = new QTreeWidgetItem(&list);
        item->setCheckState(0, Qt::Checked);
        const QImage shown = list.viewport()->grab().toImage();
        QVERIFY(pixelsNear(QColor(0x768398), shown) > 15);
        item->setCheckState(0, Qt::Unchecked);
        QVERIFY(list.viewport()->grab().toImage() != shown);
    }

    void theWindowsIconNeedsNoPlugin() {
        QCOMPARE(QApplication::windowIcon().pixmap(32).toImage().pixelColor(16, 16).alpha(), 255);
    }
};

QTEST_MAIN(StyleTest)
#include "style_test.moc"
