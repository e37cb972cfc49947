#include "support/driver.h"
#include "support/near.h"
#include "support/scenes.h"

#include <QMessageBox>

using namespace steradian;
using namespace steradian::test;

namespace {

constexpr double shown = 1e-6;

} // namespace

class RegionsTest : public QObject {
    Q_OBJECT

private slots:
    void init() { Driver::startAfresh(); }

    void selectedShapesCombineInTheOrderOfSelection() {
        Driver user(octant + "," + cone("A", 0, 0, 30));
        const auto combine = [&](Qt::Key key) {
            user.click(user.at(60, 20));
            user.click(user.at(-15, -10), Qt::ControlModifier);
            user.key(key);
            const double value = user.headline();
            user.undo();
            return value;
        };
        VERIFY_NEAR(combine(Qt::Key_I), capOf(30) / 4, shown);
        VERIFY_NEAR(combine(Qt::Key_U), pi / 2 + 0.75 * capOf(30), shown);
        VERIFY_NEAR(combine(Qt::Key_D), pi / 2 - capOf(30) / 4, shown);
        user.key(Qt::Key_D);
        QCOMPARE(user.label("title"), "P − A");
        user.key(Qt::Key_N);
        QCOMPARE(user.label("title"), "not (P − A)");
        VERIFY_NEAR(user.headline(), 3.5 * pi + capOf(30) / 4, 10 * shown);
    }

    void theResultFollowsAnOperandThroughItsChangesOfTopology() {
        Driver user(cone("A", 0, 0, 40) + "," + cone("B", 0, 0, 10) + "," + cone("C", 0, 25, 5) +
                    ", {'id': 'X', 'type': 'difference', 'of': ['A', 'B', 'C']}");
        QCOMPARE(user.readout("χ"), -1);
        VERIFY_NEAR(user.headline(), capOf(40) - capOf(10) - capOf(5), shown);
        user.press(user.at(4, -4));
        user.hover(user.at(42, -4));
        QCOMPARE(user.readout("χ"), 0);
        VERIFY_CONTAINS(user.panelText(), "2 corners");
        VERIFY_NEAR(-user.readout("Σδ") - user.readout("∮κ"), user.headline(), 3 * shown);
        user.hover(user.at(65, -4));
        VERIFY_NEAR(user.headline(), capOf(40) - capOf(5), shown);
        user.release();
        QCOMPARE(user.cell(0, 1) + user.cell(1, 1), "AC");
    }

    void twoConesKeepThePapersWorking() {
        Driver user(pair(cone("A", 0, 0, 60), cone("B", 60, 0, 60)));
        user.choose("operation", 1);
        VERIFY_NEAR(user.headline(), 4 * std::acos(1.0 / 3), shown);
        user.choose("operation", 0);
        VERIFY_CONTAINS(user.panelText(), "Eq 45");
        QVERIFY(user.sphereLabels().contains("γ₁"));
    }

    void tooFewSelectedShapesGetAdvice() {
        Driver user(octant);
        user.key(Qt::Key_U);
        VERIFY_CONTAINS(user.label("statusLine"), "Ctrl-click");
    }
};

QTEST_MAIN(RegionsTest)
#include "regions_test.moc"
