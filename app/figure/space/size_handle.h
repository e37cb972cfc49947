#pragma once

#include "scene/scene.h"

#include <functional>

namespace steradian::app {

/// A handle on a solid in the space view, which sets one of its lengths.
struct SizeHandle {
    QString key;
    /// From the solid's middle, in its frame.
    Vec3 place;
    /// How far it moves, in that frame, for each unit of the length.
    Vec3 pace;
    /// A drag stops at these lengths, which the solid's other sizes set.
    double least = 0;
    double most = greatestLength;
};

/// Returns the size handles of a solid. Only the presenter of its kind knows them.
using SizeHandleSource = std::function<QList<SizeHandle>(const Shape&)>;

} // namespace steradian::app
