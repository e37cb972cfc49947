#include "support/near.h"
#include "support/random_shapes.h"
#include "support/surveys.h"

#include <s2/s2polygon.h>

using namespace steradian;
using test::ShapeDice;

namespace {

struct Both {
    Region region;
    std::unique_ptr<S2Polygon> peer;
};

Both inBoth(const Polygon& polygon) {
    std::vector<S2Point> points;
    for (const Direction& vertex : polygon.vertices()) {
        points.emplace_back(vertex.vector().x, vertex.vector().y, vertex.vector().z);
    }
    if (!polygon.insideIsLeft()) {
        std::reverse(points.begin(), points.end());
    }
    return {Region(polygon), std::make_unique<S2Polygon>(std::make_unique<S2Loop>(points))};
}

Both simplePolygon(ShapeDice& shapes) {
    for (;;) {
        const Polygon polygon = shapes.anyPolygon();
        if (selfCrossings(polygon, 1).empty() && std::abs(solidAngle(polygon) - 2 * pi) < 2 * pi - 1e-9) {
            return inBoth(polygon);
        }
    }
}

} // namespace

class AgainstS2Test : public QObject {
    Q_OBJECT

private slots:
    void pilesAgree() {
        test::Dice dice(12);
        std::vector<test::Outline> noisy(60);
        for (test::Outline& outline : noisy) {
            const double x = dice.uniform(-0.3, 0.3);
            outline = test::outlineRound(x, x * x, 150, [&](int, double) { return dice.uniform(0.1, 0.13); });
        }
        for (const std::vector<test::Outline>& pile :
             {test::piledSquares(500),
              test::piledSquares(100, 1e-6),
              noisy,
              {test::star(400), test::coast(0.2, 5000), test::noisySkyline(999)}}) {
            std::vector<Region> regions;
            std::vector<std::unique_ptr<S2Polygon>> peers;
            for (const test::Outline& outline : pile) {
                Both both = inBoth(Polygon(outline, Side::Smaller));
                regions.push_back(both.region);
                peers.push_back(std::move(both.peer));
            }
            VERIFY_NEAR(solidAngle(unionOf(regions)), S2Polygon::DestructiveUnion(std::move(peers))->GetArea(),
                        1e-10);
        }
    }

    void setOperationsOnPolygonsAgree() {
        for (const auto placing : {ShapeDice::Placing::Anywhere, ShapeDice::Placing::OnGrid}) {
            ShapeDice shapes(11, placing);
            for (int trial = 0; trial < 2000; ++trial) {
                const Both a = simplePolygon(shapes);
                const Both b = simplePolygon(shapes);
                S2Polygon result;
                result.InitToIntersection(*a.peer, *b.peer);
                VERIFY_NEAR(solidAngle(intersectionOf({a.region, b.region})), result.GetArea(), 1e-10);
                result.InitToUnion(*a.peer, *b.peer);
                VERIFY_NEAR(solidAngle(unionOf({a.region, b.region})), result.GetArea(), 1e-10);
                result.InitToDifference(*a.peer, *b.peer);
                VERIFY_NEAR(solidAngle(differenceOf(a.region, {b.region})), result.GetArea(), 1e-10);
            }
        }
    }
};

QTEST_APPLESS_MAIN(AgainstS2Test)
#include "against_s2_test.moc"
