#pragma once

#include "kinds/curve/curve.h"

namespace steradian::app {

struct CurvePreset {
    const char* key;
    QString name;
    CurveShape curve;
};

/// Each is placed in sight.
[[nodiscard]] QList<CurvePreset> curvePresets(const VisibleArea& area);

} // namespace steradian::app
