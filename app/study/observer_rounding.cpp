#include "study/observer_rounding.h"

#include "scene/observer.h"
#include "text/number_text.h"
#include "text/text.h"

namespace steradian::app {

Rounding roundingOfObservers(std::span<const Vec3> positions, const Scene& scene) {
    if (roundingOf(scene).step == 0) {
        return {};
    }
    const Rounding own = roundingOf(positions, 2 * boundsOfSolids(scene).value_or(SolidBounds()).radius);
    return own.step > roundingOf(scene).step ? own : Rounding();
}

Warning settledObserverWarning(Rounding rounding, const Scene& scene) {
    return Warning{
        WarningCode::ObserverSettled,
        Text::tr("the observer was put on a surface, since their coordinates are taken as rounded to %1; to say "
                 "otherwise, use --rounding")
            .arg(lengthText(rounding.step, scene.lengthUnit, 2)),
        {{"rounding", rounding.step}}};
}

} // namespace steradian::app
