#pragma once

#include "kinds/assembly/assembly.h"
#include "kinds/combination/combination.h"
#include "kinds/cone/cone.h"
#include "kinds/curve/curve.h"
#include "kinds/lonlat_box/lonlat_box.h"
#include "kinds/polygon/polygon.h"
#include "kinds/segment/segment.h"
#include "kinds/sky/sky.h"
#include "kinds/solid/solid.h"

#include <tuple>

namespace steradian::app {

/// Returns a blank shape of each kind, in the order of the Add menu. Both `allKinds` and `presenterOf` are made
/// from this list, so a kind that lacks its model or its presenter does not compile.
[[nodiscard]] inline auto blankOfEachKind() {
    return std::tuple{
        ConeShape{},
        SegmentShape{},
        PolygonShape{},
        CurveShape{},
        BoxShape{},
        SolidShape{SolidType::Ball},
        SolidShape{SolidType::Disc},
        SolidShape{SolidType::Rectangle},
        SolidShape{SolidType::Box},
        SolidShape{SolidType::Cylinder},
        SolidShape{SolidType::Mesh},
        SkyShape{},
        GroupShape{},
        ArrayShape{},
        CombinedShape{Operation::Intersection},
        CombinedShape{Operation::Union},
        CombinedShape{Operation::Difference},
        CombinedShape{Operation::Complement},
    };
}

} // namespace steradian::app
