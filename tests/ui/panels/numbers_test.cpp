// No number in the window is clipped, elided or painted over. These tests read what reaches the paint engine, and
// so hold for any widget.

#include "support/driver.h"
#include "support/near.h"
#include "support/scenes.h"
#include "text/files.h"
#include "widgets/fitted_text.h"

#include <QApplication>
#include <QDir>
#include <QPaintEngine>
#include <QPainter>
#include <QScrollArea>
#include <QScrollBar>
#include <QTabWidget>
#include <QTreeView>

using namespace steradian;
using namespace steradian::test;

namespace {

/// Notes each text with a number that is not all in sight from left to right. Scrolling cuts rows, not digits.
class NumberReader : public QPaintEngine {
public:
    NumberReader() : QPaintEngine(AllFeatures) {}

    bool begin(QPaintDevice* /*device*/) override { return true; }
    bool end() override { return true; }
    void updateState(const QPaintEngineState& /*state*/) override {}
    void drawPixmap(const QRectF& /*to*/, const QPixmap& /*pixmap*/, const QRectF& /*from*/) override {}
    void drawImage(const QRectF& /*to*/, const QImage& /*image*/, const QRectF& /*from*/,
                   Qt::ImageConversionFlags /*flags*/) override {}
    void drawPath(const QPainterPath& /*path*/) override {}
    void drawPolygon(const QPointF* /*points*/, int /*count*/, PolygonDrawMode /*mode*/) override {}
    void drawPolygon(const QPoint* /*points*/, int /*count*/, PolygonDrawMode /*mode*/) override {}
    [[nodiscard]] Type type() const override { return User; }

    void drawTextItem(const QPointF& start, const QTextItem& item) override {
        static const QRegularExpression digit(R"(\d)");
        static const QRegularExpression elided(R"([\d.]…|…\d)");
        const QString text = item.text().trimmed();
        const QTransform toWindow = painter()->deviceTransform();
        const QRectF area = toWindow.mapRect(
            QRectF(start - QPointF(0, 0.6 * item.ascent()), QSizeF(item.width(), 0.5 * item.ascent())));
        QRectF room = systemClip().boundingRect();
        room &= painter()->hasClipping() ? toWindow.mapRect(painter()->clipBoundingRect()) : room;
        if (text.isEmpty() || area.top() < room.top() || area.bottom() > room.bottom()) {
            return;
        }
        const QRectF ink = area.adjusted(1, 0, item.text().endsWith(u' ') ? -6 : -1, 0);
        for (const auto& [other, otherInk] : std::as_const(m_seen)) {
            if (otherInk.intersects(ink) && other != text && QString(other + text).contains(digit)) {
                faults << text + " lies over " + other;
            }
        }
        m_seen.append({text, ink});
        if (text.contains(digit)) {
            numbers << text;
            if (text.contains(elided) || ink.left() < room.left() || ink.right() > room.right()) {
                faults << text + " is cut";
            } else if (item.font().pixelSize() > 0 && item.font().pixelSize() < 8) {
                faults << text + " is too small";
            }
        }
    }

    QStringList numbers;
    QStringList faults;

private:
    QList<std::pair<QString, QRectF>> m_seen;
};

class Reading : public QPaintDevice {
public:
    explicit Reading(QWidget& widget) : m_size(widget.size()) { widget.render(this); }

    [[nodiscard]] QPaintEngine* paintEngine() const override { return &m_reader; }
    [[nodiscard]] const QStringList& numbers() const { return m_reader.numbers; }
    [[nodiscard]] const QStringList& faults() const { return m_reader.faults; }

protected:
    [[nodiscard]] int metric(PaintDeviceMetric metric) const override {
        switch (metric) {
        case PdmWidth:
            return m_size.width();
        case PdmHeight:
            return m_size.height();
        case PdmDevicePixelRatio:
            return 1;
        case PdmDevicePixelRatioScaled:
            return static_cast<int>(devicePixelRatioFScale());
        default:
            return 96;
        }
    }

private:
    QSize m_size;
    mutable NumberReader m_reader;
};

/// In the whole window, with every panel scrolled through.
QStringList faultsIn(Driver& user) {
    std::ignore = user.label("headline"); // All is laid out by then.
    QCoreApplication::processEvents();
    QStringList faults = Reading(user.window()).faults();
    for (QAbstractScrollArea* area : user.window().findChildren<QAbstractScrollArea*>()) {
        QScrollBar& bar = *area->verticalScrollBar();
        for (int top = 0; area->isVisible() && bar.maximum() > 0 && top < bar.maximum() + bar.pageStep();
             top += std::max(1, bar.pageStep() * 3 / 4)) {
            bar.setValue(top);
            faults += Reading(*area).faults();
        }
    }
    faults.removeDuplicates();
    return faults;
}

void shrink(Driver& user) {
    user.window().resize(user.window().minimumSize());
    QTRY_COMPARE(user.window().size(), QSize(800, 480));
}

} // namespace

class NumbersTest : public QObject {
    Q_OBJECT

private slots:
    void init() { Driver::startAfresh(); }

    void theReaderFindsWhatIsCut() {
        QLabel label("149597870.7");
        QCOMPARE(Reading(label).numbers(), {"149597870.7"});
        QCOMPARE(Reading(label).faults(), {});
        label.setFixedWidth(50);
        QCOMPARE(Reading(label).faults(), {"149597870.7 is cut"});
        label.setText("0.0…9");
        QCOMPARE(Reading(label).faults(), {"0.0…9 is cut"});
    }

    void everyExampleIsWholeInTheSmallestWindow_data() {
        QTest::addColumn<QString>("file");
        for (const QFileInfo& example : QDir(":/examples").entryInfoList()) {
            QTest::newRow(qPrintable(example.baseName())) << example.filePath();
        }
    }

    void everyExampleIsWholeInTheSmallestWindow() {
        QFETCH(const QString, file);
        Driver user;
        shrink(user);
        user.window().open(file);
        VERIFY_CONTAINS(Reading(user.window()).numbers().join(u' '), user.label("headline").section(u' ', 0, 0));
        const auto& description = user.find<QLabel>("description");
        QTRY_VERIFY(description.isVisible() &&
                    description.height() >= description.heightForWidth(description.width()));
        app::Workspace& workspace = user.window().workspace();
        QStringList faults;
        for (const app::Shape& shape : app::Scene(user.scene()).shapes) {
            workspace.document().select({{shape.id}});
            faults += faultsIn(user);
        }
        // The longest numbers that the window can show.
        workspace.display().setNotation({SolidAngleUnit::SquareDegrees, AngleUnit::Radians, 15});
        workspace.document().select({.shapes = workspace.selection().shapes, .hasObserver = true});
        faults += faultsIn(user);
        if (!workspace.view().showsPlot) {
            user.trigger("plot");
        }
        user.choose("plotPoints", 5);
        user.find<QTabWidget>("valuesTabs").setCurrentIndex(1);
        user.choose("monteCarloPoints", 8);
        faults += faultsIn(user);
        faults.removeDuplicates();
        QCOMPARE(faults.join("; "), "");
    }

    void everyLessonIsWholeInTheSmallestWindow() {
        Driver user;
        shrink(user);
        QStringList faults;
        for (const QFileInfo& lesson : QDir(":/lessons").entryInfoList()) {
            user.window().open(lesson.filePath());
            const qsizetype steps = app::parseLesson(app::readBytes(lesson.filePath())).steps.size();
            for (qsizetype step = 0; step < steps; ++step) {
                QCOMPARE(user.window().lessonPlayer().index(), step);
                faults += faultsIn(user);
                user.key(Qt::Key_PageDown);
            }
        }
        faults.removeDuplicates();
        QCOMPARE(faults.join("; "), "");
    }

    void aLongValueIsRoundedAndNeverCut() {
        Driver user("{'id': 'B', 'type': 'ball', 'centre': [4, 0, 0], 'radius': 1}");
        shrink(user);
        user.choose("lengthUnit", static_cast<int>(app::LengthUnit::Kilometres));
        user.type("x", "1 au");
        user.type("y", "5400123.456789");
        user.type("z", "1234567.5+1234567.5");
        user.type("radius", "0.1 au");
        QCOMPARE(faultsIn(user).join("; "), "");
        // 149,597,870.7 km
        QVERIFY2(QStringList({"= 149597871", "= 1.496e+08", "= 1.5e+08"}).contains(user.label("xValue")),
                 qPrintable(user.label("xValue")));
        user.type("distance", "2e8/3");
        VERIFY_NEAR(user.number("y"), 5400123.456789 / std::hypot(149597870.7, 5400123.456789, 2469135) * 2e8 / 3,
                    0.01);
        QCOMPARE(faultsIn(user).join("; "), "");
    }

    void aValueThatIsScrolledIntoTheListIsWhole() {
        QByteArrayList cones;
        for (int index = 0; index < 30; ++index) {
            cones << cone("C" + QByteArray::number(index), 10 * index, 0, index < 25 ? 60 : 1e-5);
        }
        Driver user(cones.join(','));
        user.window().workspace().document().select({{"C0"}});
        auto& list = user.find<QTreeView>("shapeList");
        list.scrollToBottom();
        QCOMPARE(Reading(list).faults().join("; "), "");
        VERIFY_CONTAINS(Reading(list).numbers().join(u' '), "9.56984");
    }

    void anEllipsisTakesAWholeNumberOrNone() {
        const QFontMetrics metrics(QApplication::font());
        const QString text = "up to 1.25e-07 km or 12,000";
        const QStringList allowed{text,
                                  "up to 1.25e-07 km or …",
                                  "up to 1.25e-07 km or…",
                                  "up to 1.25e-07 km o…",
                                  "up to 1.25e-07 km …",
                                  "up to …"};
        for (int width = metrics.horizontalAdvance("up to 1…"); width < 300; ++width) {
            const QString shown = app::elidedBetweenNumbers(metrics, text, width);
            QVERIFY2(allowed.contains(shown), qPrintable(shown));
        }
    }
};

QTEST_MAIN(NumbersTest)
#include "numbers_test.moc"
