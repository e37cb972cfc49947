#include "io/safe_write.h"
#include "support/driver.h"
#include "support/near.h"
#include "support/scenes.h"

#include <QClipboard>
#include <QComboBox>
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

/// Two boxes of 10° by 10° on the equator, with an empty row between them.
const QByteArray twoBlocks = "lon lat\n50 10\n40 10\n40 0\n50 0\n\n70 0\n80 0\n80 10\n70 10\n";

/// From 10° to 70° in longitude, and from the equator to 30°, where the sine is a half.
const QByteArray boxInWkt = "POLYGON ((10 0, 70 0, 70 30, 10 30, 10 0))";

QString written(const Driver& user, const QString& name, const QByteArray& text) {
    app::writeSafely(user.path(name), text);
    return user.path(name);
}

QStringList shownChoices(const QDialog& dialog) {
    QStringList names;
    for (const QComboBox* box : dialog.findChildren<QComboBox*>(QRegularExpression("^import(?!Column)"))) {
        names += box->isVisible() ? QStringList(box->objectName()) : QStringList();
    }
    return names;
}

QImage pictureIn(Driver& user) {
    return user.find<QLabel>("importPicture").pixmap().toImage();
}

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
            VERIFY_CONTAINS(user.label("importContents"), "3 vertices");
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

    void thePreviewDrawsThePartsAsTheyAreChosen() {
        Driver user;
        user.expectDialog([&](QDialog& dialog) {
            VERIFY_CONTAINS(user.label("importDoubts"), "You can change that under Parts.");
            QVERIFY(dialog.width() <= 1280 && dialog.height() <= 680);
            const QImage joined = pictureIn(user);
            user.choose("importParts", 2);
            QCOMPARE(user.label("importValue"), "0.06076431 sr");
            QCOMPARE(user.label("importContents"), "2 parts, 8 vertices");
            QCOMPARE(user.label("importDoubts"), "");
            QVERIFY(!joined.isNull() && pictureIn(user) != joined);
            dialog.accept();
        });
        user.window().open(written(user, "two.txt", twoBlocks));
        QCOMPARE(user.label("headline"), "0.06076431 sr");
    }

    void thePreviewOffersHoursEdgesAndSide() {
        Driver user;
        user.expectDialog([&](QDialog& dialog) {
            QCOMPARE(shownChoices(dialog), (QStringList{"importUnit", "importEdges", "importSide"}));
            user.choose("importUnit", 3);
            user.choose("importEdges", 1);
            QCOMPARE(user.label("importValue"), "0.5235988 sr");
            user.choose("importSide", 2);
            dialog.accept();
        });
        user.window().open(written(user, "box.txt", "1 0\n5 0\n5 30\n1 30\n"));
        VERIFY_NEAR(user.headline(), 4 * pi - pi / 6, 1e-5);
    }

    void thePreviewMendsABandThatGoesAllRound() {
        Driver user;
        user.expectDialog([&](QDialog& dialog) {
            VERIFY_CONTAINS(user.label("importError"), "choose Map under Edges.");
            user.choose("importEdges", 2);
            dialog.accept();
        });
        user.window().open(written(user, "band.csv", "lon,lat\n-180,-30\n180,-30\n180,30\n-180,30\n"));
        VERIFY_NEAR(user.headline(), 2 * pi, 1e-6);
    }

    void tabReachesEveryChoiceOfThePreview() {
        Driver user;
        QStringList reached;
        user.expectDialog([&](QDialog& dialog) {
            for (int press = 0; press < 12; ++press) {
                reached << dialog.focusWidget()->objectName();
                QTest::keyClick(dialog.focusWidget(), Qt::Key_Tab);
            }
            QTest::keyClick(&dialog, Qt::Key_Escape);
        });
        user.window().open(written(user, "two.txt", twoBlocks));
        VERIFY_CONTAINS(reached.join(u' '), "importColumn1 importColumn2");
        QCOMPARE(reached.mid(0, 4), (QStringList{"importUnit", "importParts", "importEdges", "importSide"}));
        QCOMPARE(user.scene().shapes.size(), 3);
    }

    void regionsOpenAndPasteAsTablesDo() {
        Driver user;
        user.window().open(written(user, "box.wkt", boxInWkt));
        QCOMPARE(user.label("headline"), "0.5235988 sr");
        QCOMPARE(user.scene().shape("P").name, "box");
        VERIFY_CONTAINS(user.window().windowTitle(), "Untitled");
        QGuiApplication::clipboard()->setText("Circle ICRS 200 -10 60");
        user.expectDialog([&](QDialog& dialog) {
            VERIFY_CONTAINS(user.label("importDoubts"), "this is in ICRS, but what the scene holds is in no known");
            dialog.accept();
        });
        user.key(Qt::Key_V, Qt::ControlModifier);
        QCOMPARE(user.label("headline"), "3.141593 sr");
        QCOMPARE(user.scene().shapes.size(), 2);
    }

    void thePreviewShowsCirclesInTheChosenUnit() {
        Driver user;
        user.window().workspace().display().setNotation({.solidAngleUnit = SolidAngleUnit::SquareDegrees});
        user.expectDialog([](QDialog& dialog) {
            // Two caps of π sr.
            VERIFY_CONTAINS(dialog.findChild<QLabel*>("importValue")->text().remove(u','), "626.48");
            QCOMPARE(dialog.findChild<QComboBox*>("importColumn3")->currentText(), "radius");
            dialog.accept();
        });
        user.window().open(written(user, "fields.csv", "lon,lat,radius\n0,0,60\n180,0,60\n"));
        QCOMPARE(user.scene().shapes.size(), 3);
    }

    void importingRegionsOffersOnlyWhatAppliesAndIsOneStep() {
        Driver user;
        const app::Scene before = user.scene();
        const auto import = [&](const QString& path, const QStringList& choices) {
            user.expectFileDialog(path);
            user.expectDialog([=](QDialog& dialog) {
                QVERIFY(dialog.findChild<QWidget*>("importTable") == nullptr);
                QCOMPARE(shownChoices(dialog), choices);
                dialog.accept();
            });
            user.trigger("import");
        };
        import(written(user, "two.reg", "icrs\ncircle(10,0,60)\ncircle(190,0,60)\n"), {});
        QCOMPARE(user.label("headline"), "6.283185 sr");
        QCOMPARE(user.window().workspace().display().view().graticule, app::Graticule::Equatorial);
        user.undo();
        QVERIFY(user.scene() == before);
        import(written(user, "box.wkt", boxInWkt), {"importEdges", "importSide"});
        QCOMPARE(user.label("headline"), "0.5235988 sr");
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
