#include "support/near.h"
#include "support/random_shapes.h"

#include <s2/s2polygon.h>

using namespace steradian;
using test::ShapeDice;

namespace {

struct Both {
    Region region;
    std::unique_ptr<S2Polygon> peer;
};

Both simplePolygon(ShapeDice& shapes) {
    for (;;) {
        const Polygon polygon = shapes.anyPolygon();
        if (selfCrossings(polygon, 1).empty() && std::abs(solidAngle(polygon) - 2 * pi) < 2 * pi - 1e-9) {
            std::vector<S2Point> points;
            for (const Direction& vertex : polygon.vertices()) {
                points.emplace_back(vertex.vector().x, vertex.vector().y, vertex.vector().z);
            }
            if (!polygon.insideIsLeft()) {
                std::reverse(points.begin(), points.end());
            }
            return {Region(polygon), std::make_unique<S2Polygon>(std::make_unique<S2Loop>(points))};
        }
    }
}

} // namespace

class AgainstS2Test : public QObject {
    Q_OBJECT

private slots:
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
