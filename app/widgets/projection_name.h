#pragma once

#include "scene/view_state.h"
#include "text/text.h"

namespace steradian::app {

[[nodiscard]] inline QString projectionName(Projection projection) {
    const QStringList names{Text::tr("Globe"),     Text::tr("Space"),   Text::tr("Sky"),
                            Text::tr("Mollweide"), Text::tr("Fisheye"), Text::tr("Nusselt")};
    return names[static_cast<qsizetype>(projection)];
}

} // namespace steradian::app
