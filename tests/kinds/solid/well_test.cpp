#include "io/scene/scene_file.h"
#include "kinds/solid/solid.h"
#include "study/view_factor_matrix.h"
#include "support/driver.h"
#include "support/near.h"
#include "support/scenes.h"

#include <QLineEdit>

using namespace steradian;
using namespace steradian::test;

namespace {

QByteArray crystal(const QByteArray& well) {
    return "{'id': 'C', 'type': 'cylinder', 'radius': 2, 'length': 4" + well + "}";
}

app::SceneFile fileOf(const QByteArray& well, const QByteArray& version = "3") {
    return app::parseScene(sceneFile(crystal(well)).replace("\"version\": 1", "\"version\": " + version));
}

QString savedText(const app::SceneFile& file) {
    return app::serializeScene(file.measured.scene(), file.view, file.angleUnit);
}

double solidAngleIn(const app::SceneFile& file) {
    return file.measured.of("C").solidAngle.value_or(Estimate()).value;
}

} // namespace

class WellTest : public QObject {
    Q_OBJECT

private slots:
    void init() { Driver::startAfresh(); }

    void onlyAWellIsSavedAndNeedsVersionThree() {
        const app::SceneFile file = fileOf(", 'wellRadius': 1, 'wellDepth': '300 cm'");
        VERIFY_NEAR(solidAngleIn(file), 4 * pi - discAt(2), 1e-13);
        VERIFY_CONTAINS(savedText(file), "\"version\": 3");
        QVERIFY(app::parseScene(savedText(file).toUtf8()).measured.scene() == file.measured.scene());
        VERIFY_CONTAINS(savedText(fileOf("")), "\"version\": 2");
        QVERIFY(!savedText(fileOf(", 'wellRadius': 0")).contains("well"));
    }

    void anOlderFileKeepsTheKeysAsUnknown() {
        const app::SceneFile file = fileOf(", 'wellRadius': 1, 'wellDepth': 3", "2");
        QCOMPARE(solidAngleIn(file), 4 * pi);
        VERIFY_CONTAINS(savedText(file), "\"version\": 2");
        VERIFY_CONTAINS(savedText(file), "\"wellDepth\": 3");
    }

    void aWellThatDoesNotFitIsRefused() {
        const auto problemWith = [](const QByteArray& well) {
            return problemOf([&] { std::ignore = fileOf(well); });
        };
        VERIFY_CONTAINS(problemWith(", 'wellRadius': 1, 'wellDepth': 5"), "wellDepth: the well cannot be deeper");
        VERIFY_CONTAINS(problemWith(", 'wellRadius': 3, 'wellDepth': 1"), "wellRadius: the well cannot be wider");
        VERIFY_CONTAINS(problemWith(", 'wellDepth': -1"), "wellDepth: a size cannot be negative");
    }

    void itsFacesHaveRowsInTheMatrix() {
        const auto idsOf = [](const QByteArray& well) {
            app::MatrixOptions options;
            options.grouping = FaceGrouping::Apart;
            options.tolerance = 1e-2;
            QStringList ids;
            for (const app::MatrixSurface& surface :
                 app::viewFactorTableOf(fileOf(well).measured, options).surfaces) {
                ids << surface.id;
            }
            return ids.mid(3).join(u' ');
        };
        QCOMPARE(idsOf(", 'wellRadius': 1, 'wellDepth': 3"), "C.wellWall C.wellBottom");
        QCOMPARE(idsOf(", 'wellRadius': 1, 'wellDepth': 3, 'innerRadius': 0.5"),
                 "C.innerWall C.wellWall C.wellBottom");
        QCOMPARE(idsOf(", 'wellRadius': 1, 'wellDepth': 4"), "C.innerWall");
    }

    void theFormShowsItsSizesOnlyWhileThereIsAWell() {
        Driver user(crystal(""));
        const auto hasSizes = [&] {
            std::ignore = user.find<QWidget>("well");
            return user.window().findChild<QLineEdit*>("wellDepth") != nullptr;
        };
        QVERIFY(!hasSizes());
        user.choose("well", 1);
        QVERIFY(hasSizes());
        user.type("wellRadius", "1");
        user.type("wellDepth", "3");
        VERIFY_NEAR(user.headline(), 4 * pi - discAt(2), 1e-4);
        user.type("wellDepth", "5");
        QCOMPARE(user.scene().get<app::SolidShape>("C").wellDepth, 3.0);
        user.choose("well", 0);
        QVERIFY(!hasSizes());
        VERIFY_NEAR(user.headline(), 4 * pi, 1e-4);
        user.undo();
        QCOMPARE(user.scene().get<app::SolidShape>("C").wellRadius, 1.0);
    }
};

QTEST_MAIN(WellTest)
#include "well_test.moc"
