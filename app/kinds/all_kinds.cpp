#include "kinds/all_kinds.h"

#include "kinds/combination/combination.h"
#include "kinds/cone/cone.h"
#include "kinds/curve/curve.h"
#include "kinds/lonlat_box/lonlat_box.h"
#include "kinds/polygon/polygon.h"
#include "kinds/segment/segment.h"

namespace steradian::app {

const QList<const Kind*>& allKinds() {
    static const QList<const Kind*> kinds{
        &ConeShape::kind(),
        &SegmentShape::kind(),
        &PolygonShape::kind(),
        &CurveShape::kind(),
        &BoxShape::kind(),
        &CombinedShape{Operation::Intersection}.kind(),
        &CombinedShape{Operation::Union}.kind(),
        &CombinedShape{Operation::Difference}.kind(),
        &CombinedShape{Operation::Complement}.kind(),
    };
    return kinds;
}

} // namespace steradian::app
