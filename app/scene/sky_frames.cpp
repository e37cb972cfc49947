#include "scene/sky_frames.h"

#include "text/text.h"

namespace steradian::app {

QString nameOf(SkyFrame frame) {
    return QStringList{"ICRS", Text::tr("galactic"), Text::tr("ecliptic")}[static_cast<qsizetype>(frame)];
}

} // namespace steradian::app
