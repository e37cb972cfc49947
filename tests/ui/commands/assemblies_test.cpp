#include "kinds/assembly/assembly.h"
#include "kinds/solid/solid.h"
#include "support/driver.h"
#include "support/near.h"
#include "support/scenes.h"

#include <QAction>
#include <QApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QRadioButton>
#include <QTreeView>

using namespace steradian;
using namespace steradian::test;

namespace {

const QByteArray twoBalls = "{'id': 'A', 'type': 'ball', 'centre': [5, -2, 0], 'radius': 1},"
                            "{'id': 'B', 'type': 'ball', 'centre': [5, 2, 0], 'radius': 1}";

void typeInDialog(QDialog& dialog, const char* name, const QString& text) {
    auto* field = dialog.findChild<QLineEdit*>(name);
    field->selectAll();
    QTest::keyClicks(field, text);
}

void selectBothBalls(Driver& user) {
    user.click(user.at(-22, 0));
    user.click(user.at(22, 0), Qt::ControlModifier);
}

} // namespace

class AssembliesTest : public QObject {
    Q_OBJECT

private slots:
    void init() { Driver::startAfresh(); }

    void twelveCrystalsInARingTakeFiveSteps() {
        Driver user;
        QVERIFY(!user.find<QAction>("repeat").isVisible());
        user.trigger("cylinder"); // Two clicks.
        const app::Scene before = user.scene();
        const auto crystal = before.shapes.last().geometry.get<app::SolidShape>();
        user.expectDialog([](QDialog& dialog) {
            QTest::keyClicks(dialog.focusWidget(), "12");
            QTest::keyClick(dialog.focusWidget(), Qt::Key_Return);
        });
        user.key(Qt::Key_R);

        // From its axis, only the near end of a cylinder is seen.
        const double one = discAt((norm(crystal.centre) - crystal.length / 2) / crystal.radius);
        VERIFY_NEAR(user.headline(), 12 * one, 1e-6);
        QCOMPARE(user.field("name"), "12 × T");
        VERIFY_CONTAINS(user.panelText(), "The total of 12 solids, each with");
        QCOMPARE(user.cell(11, 1), "T #11");
        VERIFY_NEAR(user.cell(11, 2).section(u' ', 0, 0).toDouble(), one, 1e-7);
        user.undo();
        QVERIFY(user.scene() == before);
    }

    void aRingStaysClosedWhenItsCountChanges() {
        Driver user(twoBalls);
        user.expectDialog([](QDialog& dialog) { dialog.accept(); });
        user.key(Qt::Key_R);
        user.window().workspace().document().edit("Set n", [](app::Scene& scene, app::Selection&) {
            setValue(scene, app::Quantity::ofVariable("count"), 5, {});
        });
        QCOMPARE(user.scene().get<app::ArrayShape>("N").turn.inDegrees(), 72);
        QCOMPARE(user.field("name"), "5 × B");
    }

    void aGridIsPreviewedAndCancellingLeavesNoTrace() {
        Driver user(twoBalls);
        selectBothBalls(user);
        app::Workspace& workspace = user.window().workspace();
        const app::Scene before = user.scene();
        user.expectDialog([&](QDialog& dialog) {
            QTimer::singleShot(0, &dialog, &QDialog::reject);
            dialog.findChild<QRadioButton*>("grid")->click();
            typeInDialog(dialog, "count2", "4");
            QCOMPARE(workspace.measured().space().solids().size(), 24U);
            QCOMPARE(workspace.currentShape()->name, "4 × 3 × (A + B)");
        });
        user.key(Qt::Key_R);
        QVERIFY(user.scene() == before);
        QCOMPARE(workspace.selection().shapes, (QList<app::ShapeId>{"A", "B"}));
        QVERIFY(!workspace.document().undoStack().canUndo());
    }

    void theDialogRefusesABadCountAndTakesANewVariable() {
        Driver user(twoBalls);
        QStringList verdicts;
        user.expectDialog([&](QDialog& dialog) {
            dialog.findChild<QRadioButton*>("row")->click();
            for (const char* count : {"2.5", "1e9", "k"}) {
                typeInDialog(dialog, "count1", count);
                const bool isOk = dialog.findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Ok)->isEnabled();
                verdicts << (isOk ? "ok" : dialog.findChild<QLabel*>("verdict")->text());
            }
            dialog.accept();
        });
        user.key(Qt::Key_R);
        VERIFY_CONTAINS(verdicts.value(0), "a count must be a whole number of at least 1, not 2.5");
        VERIFY_CONTAINS(verdicts.value(1), "past the limit");
        QCOMPARE(verdicts.value(2), "ok");
        QCOMPARE(user.field("count"), "k");
    }

    void aGroupIsListedOverItsMembersAndComesApartAgain() {
        Driver user(twoBalls);
        const app::Scene before = user.scene();
        selectBothBalls(user);
        user.key(Qt::Key_G, Qt::ControlModifier);
        VERIFY_NEAR(user.headline(), 2 * ballAt(1, std::sqrt(29)), 1e-7);
        const auto& list = user.find<QTreeView>("shapeList");
        const QModelIndex group = list.model()->index(0, 0);
        QCOMPARE(list.model()->rowCount(), 1);
        QCOMPARE(group.data().toString(), "A + B");
        QCOMPARE(list.model()->rowCount(group), 2);
        QVERIFY(list.isExpanded(group));
        user.key(Qt::Key_G, Qt::ControlModifier | Qt::ShiftModifier);
        QVERIFY(user.scene() == before);
        QCOMPARE(user.window().workspace().selection().shapes, (QList<app::ShapeId>{"A", "B"}));
    }

    void selectedSolidsSwingAsOne_data() {
        QTest::addColumn<bool>("isGrouped");
        QTest::newRow("loose") << false;
        QTest::newRow("grouped") << true;
    }

    void selectedSolidsSwingAsOne() {
        QFETCH(const bool, isGrouped);
        Driver user(twoBalls);
        selectBothBalls(user);
        if (isGrouped) {
            user.trigger("group");
        }
        user.drag(user.at(20, 0), user.at(50, 0));
        const std::vector<Solid>& solids = user.window().workspace().measured().space().solids();
        const auto turned = [](double y) {
            return Vec3{5 * std::cos(pi / 6) - y / 2, 2.5 + y * std::cos(pi / 6), 0};
        };
        VERIFY_NEAR(norm(solids[0].centre - turned(-2)), 0, 1e-9);
        VERIFY_NEAR(norm(solids[1].centre - turned(2)), 0, 1e-9);
    }

    void copiesAreDrawnInTheirOriginalsColourAndTakeTheirArray() {
        Driver user(
            "{'id': 'A', 'type': 'ball', 'colour': '#d55e00', 'centre': [5, -2, 0], 'radius': 1},"
            "{'id': 'N', 'type': 'array', 'colour': '#0072b2', 'of': ['A'], 'count': 2, 'step': [0, 4, 0]}");
        user.click(user.emptySpace());
        QList<QColor> tints;
        for (const app::Patch& patch : user.window().controller().frame().figure.patches) {
            tints += patch.insideGrip ? QList{patch.tint} : QList<QColor>();
        }
        QCOMPARE(tints.size(), 2);
        QCOMPARE(tints.first(), tints.last());
        user.click(user.at(22, 0));
        QCOMPARE(user.window().workspace().selection().current(), "N");
        user.click(user.at(-22, 0));
        QCOMPARE(user.window().workspace().selection().current(), "A");
    }
};

QTEST_MAIN(AssembliesTest)
#include "assemblies_test.moc"
