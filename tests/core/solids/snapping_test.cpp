#include "support/near.h"

#include <steradian/rigid_motion.h>
#include <steradian/snapping.h>

using namespace steradian;

namespace {

constexpr Vec3 onMap{391'210.25, 5'819'400.5, 34};

Direction towards(double lon, double lat) {
    return Direction({Angle::degrees(lon), Angle::degrees(lat)});
}

/// Two houses in a row, of which only the fronts are there. The first has two bays.
ScaledMesh twoFronts() {
    FaceList faces;
    std::vector<Vec3> vertices;
    for (const auto& [left, right] : {std::pair(0.0, 2.0), {9.0, 12.0}, {2.0, 6.0}}) {
        const auto first = static_cast<std::uint32_t>(vertices.size());
        vertices.insert(vertices.end(), {{left, 0, 0}, {right, 0, 0}, {right, 0, 3}, {left, 0, 3}});
        faces.add(std::array{first, first + 1, first + 2, first + 3});
    }
    return {{vertices, faces}, 2};
}

} // namespace

class SnappingTest : public QObject {
    Q_OBJECT

private slots:
    void anExtentIsThatOfTheTrueSurface() {
        // Each leans 30° from upright, with its x axis up the slope.
        const auto heightOf = [](const SolidForm& form) {
            return extentAlong(Solid{form, onMap, towards(70, 60)}, onMap, {0, 0, 1}).greatest;
        };
        const double cosine = std::numbers::sqrt3 / 2;
        VERIFY_NEAR(heightOf(Ball{2}), 2, 1e-15);
        VERIFY_NEAR(heightOf(Disc{2}), 1, 1e-15);
        VERIFY_NEAR(heightOf(Rectangle{6, 50}), 1.5, 1e-14);
        VERIFY_NEAR(heightOf(Cuboid{{6, 50, 2}}), 1.5 + cosine, 1e-14);
        VERIFY_NEAR(heightOf(Cylinder{2, 6}), 1 + 3 * cosine, 1e-14);
        VERIFY_NEAR(heightOf(twoFronts()), 12 + 6 * cosine, 1e-14);
        const std::array balls{Solid{Ball{1}, {5, 0, 0}}, Solid{Ball{2}, {-1, 7, 0}}};
        QCOMPARE(extentAlong(balls, {1, 0, 0}, {1, 0, 0}).least, -4);
        QCOMPARE(extentAlong(balls, {1, 0, 0}, {1, 0, 0}).greatest, 5);
    }

    void theNearestEndsOrTheMiddlesAreAligned() {
        const ExtentAlignment beside = nearestAlignment({10.5, 12}, {0, 10});
        QVERIFY(beside.shift == -0.5 && beside.moving == ExtentPlace::Least &&
                beside.fixed == ExtentPlace::Greatest);
        const ExtentAlignment alike = nearestAlignment({1, 11}, {0, 10});
        QVERIFY(alike.shift == -1 && alike.fixed == ExtentPlace::Middle);
    }

    void aFaceIsExactFromARoughPoint() {
        const Solid box{Cuboid{{4, 10, 6}}, onMap, northPole(), Angle::degrees(37)};
        const Vec3 out = towards(37, 0).vector();
        const Vec3 rough = onMap + 2.0004 * out + 3 * towards(127, 0).vector() + Vec3{0, 0, 1};
        const SolidFace face = flatFaceAt(box, rough, towards(37.01, 0).vector(), 1e-3).value_or(SolidFace());
        VERIFY_NEAR(norm(face.middle - (onMap + 2 * out)), 0, 2e-9);
        VERIFY_NEAR(norm(face.axes.z - out) + norm(face.axes.x - Vec3{0, 0, 1}), 0, 1e-15);
        VERIFY_NEAR(face.halfX, 3, 1e-14);
        VERIFY_NEAR(face.halfY, 5, 1e-14);
        QVERIFY(!flatFaceAt(box, rough, out, 1e-4) && !flatFaceAt(box, rough + Vec3{0, 0, 2.1}, out, 1e-3));
        QVERIFY(!flatFaceAt({Cylinder{1, 4}}, {1, 0, 0}, {1, 0, 0}, 1e-3));
        QCOMPARE(flatFaceAt({Cylinder{1, 4}}, {0.5, 0, -2}, {0, 0, -1}, 1e-3).value_or(SolidFace()).middle.z, -2);
    }

    void theFaceOfAMeshIsAllThatAdjoinsInItsPlane() {
        const SolidFace face =
            flatFaceAt({twoFronts(), onMap}, onMap + Vec3{1, 1e-5, 1}, {0, -1, 0}, 1e-3).value_or(SolidFace());
        QVERIFY(face.middle == (onMap + Vec3{6, 0, 3}) && face.axes.z == (Vec3{0, -1, 0}));
        QVERIFY(face.halfX == 3 && face.halfY == 6);
        QVERIFY(!flatFaceAt({twoFronts()}, {15, 0, 1}, {0, -1, 0}, 1e-3));
    }

    void aPlateLiesSquarelyInAFace() {
        const Solid box{Cuboid{{4, 4, 4}}, {}, northPole(), Angle::degrees(30)};
        const Solid plate{Rectangle{2, 1}, {}, towards(-50, 20), Angle::degrees(10)};
        const auto poseAt = [&](const Solid& laid, const Vec3& out) {
            return poseInFace(laid, flatFaceAt(box, 2 * out, out, 1e-9).value_or(SolidFace()));
        };
        VERIFY_NEAR(poseAt(plate, towards(120, 0).vector()).forward().z, 1, 1e-15);
        VERIFY_NEAR(poseAt({Rectangle{2, 1}}, towards(120, 0).vector()).forward().z, 0, 1e-15);
        // Laid on its back, its x axis points to 140°, and the nearest edge of the top runs to 120°.
        VERIFY_NEAR(norm(poseAt(plate, {0, 0, 1}).forward() - towards(120, 0).vector()), 0, 1e-15);
    }
};

QTEST_GUILESS_MAIN(SnappingTest)
#include "snapping_test.moc"
