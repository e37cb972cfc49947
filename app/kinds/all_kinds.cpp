#include "kinds/all_kinds.h"

#include "kinds/combination/combination.h"
#include "kinds/cone/cone.h"
#include "kinds/curve/curve.h"
#include "kinds/lonlat_box/lonlat_box.h"
#include "kinds/polygon/polygon.h"
#include "kinds/segment/segment.h"
#include "kinds/sky/sky.h"
#include "kinds/solid/solid.h"

namespace steradian::app {

const QList<const Kind*>& allKinds() {
    static const QList<const Kind*> kinds{
        &ConeShape::kind(),
        &SegmentShape::kind(),
        &PolygonShape::kind(),
        &CurveShape::kind(),
        &BoxShape::kind(),
        &SolidShape{SolidType::Ball}.kind(),
        &SolidShape{SolidType::Disc}.kind(),
        &SolidShape{SolidType::Rectangle}.kind(),
        &SolidShape{SolidType::Box}.kind(),
        &SolidShape{SolidType::Cylinder}.kind(),
        &SolidShape{SolidType::Mesh}.kind(),
        &SkyShape::kind(),
        &CombinedShape{Operation::Intersection}.kind(),
        &CombinedShape{Operation::Union}.kind(),
        &CombinedShape{Operation::Difference}.kind(),
        &CombinedShape{Operation::Complement}.kind(),
    };
    return kinds;
}

} // namespace steradian::app
