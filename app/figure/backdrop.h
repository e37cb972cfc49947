#pragma once

#include "figure/camera.h"
#include "figure/figure.h"

namespace steradian::app {

/// The round angle, in degrees, minutes or seconds, that is at least `least`, up to 30°.
[[nodiscard]] Angle roundStep(Angle least);

/// The spacing of the graticule's parallels.
[[nodiscard]] Angle graticuleStep(const Camera& camera);

void addGraticule(Figure& figure, const Camera& camera);
void addAxes(Figure& figure, const Camera& camera);

} // namespace steradian::app
