#include "io/safe_write.h"
#include "support/driver.h"
#include "support/near.h"
#include "support/scenes.h"

#include <QClipboard>
#include <QDialog>
#include <QGuiApplication>
#include <QLabel>
#include <QTranslator>

using namespace steradian;
using namespace steradian::test;

namespace {

/// A language in which no English word is left as it was.
class Capitals : public QTranslator {
public:
    [[nodiscard]] bool isEmpty() const override { return false; }
    QString translate(const char* /*context*/, const char* text, const char* /*disambiguation*/,
                      int /*count*/) const override {
        return QString(text).toUpper();
    }
};

} // namespace

class ImportTest : public QObject {
    Q_OBJECT

private slots:
    void init() { Driver::startAfresh(); }

    void aCleanTableOpensAtOnceAndIsNeverSavedOver() {
        Driver user;
        user.window().open(QFINDTESTDATA("data/tables/european.csv"));
        QCOMPARE(user.label("headline"), "0.03083949 sr");
        VERIFY_CONTAINS(user.window().windowTitle(), "Untitled");
    }

    void aPastedTableJoinsTheScene() {
        Driver user;
        QGuiApplication::clipboard()->setText("x\ty\tz\n1\t0\t0\n0\t1\t0\n0\t0\t1\n");
        user.key(Qt::Key_V, Qt::ControlModifier);
        QCOMPARE(user.label("headline"), "1.570796 sr");
        user.undo();
        QCOMPARE(user.scene().shapes.size(), 3);
    }

    void thePreviewMendsSwappedColumns() {
        Driver user;
        user.expectDialog([&](QDialog& dialog) {
            VERIFY_CONTAINS(user.label("importError"), "columns may be swapped.");
            user.choose("importColumn1", 5);
            VERIFY_CONTAINS(user.label("importOutcome"), "3 vertices");
            dialog.accept();
        });
        user.window().open(QFINDTESTDATA("data/tables/swapped.csv"));
        const auto first = std::get<LonLat>(user.scene().get<app::PolygonShape>("P").vertices.first());
        QCOMPARE(first.lon.inDegrees(), 113.6);
    }

    void thePreviewStatesAnAssumptionAndCancelLosesNothing() {
        Driver user;
        user.expectDialog([&](QDialog& dialog) {
            VERIFY_CONTAINS(user.label("importDoubts"), "longitude, latitude in degrees.");
            dialog.reject();
        });
        user.window().open(QFINDTESTDATA("data/tables/no-header.txt"));
        QCOMPARE(user.scene().shapes.size(), 3);
    }

    void thePreviewLeavesOutFlagsInAnyLanguage() {
        Driver user;
        Capitals language;
        QCoreApplication::installTranslator(&language);
        for (const auto& [table, label] :
             {std::pair("no-header.txt", "importDoubts"), {"swapped.csv", "importError"}}) {
            user.expectDialog([&, name = label](QDialog& dialog) {
                dialog.reject();
                QVERIFY2(user.label(name).contains("COLUMNS") && !user.label(name).contains("--"),
                         qPrintable(user.label(name)));
            });
            user.window().open(QFINDTESTDATA(QString("data/tables/") + table));
        }
    }

    void aHundredThousandVerticesStayEditable() {
        constexpr int count = 100'000;
        QByteArray table = "x,y,z\n";
        for (int vertex = 0; vertex < count; ++vertex) {
            const double turn = 2 * pi * vertex / count;
            table += "2," + QByteArray::number(std::cos(turn), 'g', 17) + "," +
                     QByteArray::number(std::sin(turn), 'g', 17) + "\n";
        }
        Driver user;
        app::writeSafely(user.path("big.csv"), table);
        user.window().open(user.path("big.csv"));
        VERIFY_NEAR(user.headline(), discAt(2), 1e-7);
        const auto handles = [&] {
            const auto& sprites = user.window().controller().frame().drawing.sprites;
            return std::count_if(sprites.begin(), sprites.end(),
                                 [](const auto& each) { return each.grip.has_value(); });
        };
        QCOMPARE(handles(), 0);

        user.window().workspace().display().setViewpoint({Vec3{2, 1, 0}, 5000});
        QVERIFY(handles() > 3 && handles() < 60);
        const QPointF vertex = user.handle(app::Grip::Part::Vertex);
        user.drag(vertex, vertex + QPointF(40, 0));
        QTRY_COMPARE(user.window().workspace().document().undoStack().count(), 1);
    }
};

QTEST_MAIN(ImportTest)
#include "import_dialog_test.moc"
