#include "scene/scene_observer.h"

#include "scene/length_fields.h"
#include "text/text.h"

namespace steradian::app {

QString SceneObserver::displayName() const {
    return Text::tr("the observer");
}

const Fields& SceneObserver::fields() const {
    static const Fields all{pointField("position", Text::tr("Position"), &SceneObserver::position),
                            directionField("normal", Text::tr("Normal"), &SceneObserver::normal, Presence::Optional,
                                           {"normal"}, Text::tr("normal"))};
    return all;
}

QString SceneRounding::displayName() const {
    return Text::tr("the observer");
}

const Fields& SceneRounding::fields() const {
    static const Fields all{settingField({key, Text::tr("Rounding"), &SceneRounding::step, Presence::Optional})};
    return all;
}

} // namespace steradian::app
