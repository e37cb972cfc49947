#include "scene/sky_frames.h"

#include "text/text.h"

namespace steradian::app {

QString nameOf(SkyFrame frame) {
    return QStringList{"ICRS", Text::tr("galactic"), Text::tr("ecliptic")}[static_cast<qsizetype>(frame)];
}

CoordinateWords longitudeWordsOf(SkyFrame frame) {
    if (frame == SkyFrame::Icrs) {
        return {Text::tr("Right ascension"), Text::tr("RA")};
    }
    const QString symbol = frame == SkyFrame::Galactic ? "l" : "λ";
    return {Text::tr("Longitude %1").arg(symbol), symbol};
}

CoordinateWords latitudeWordsOf(SkyFrame frame) {
    if (frame == SkyFrame::Icrs) {
        return {Text::tr("Declination"), Text::tr("Dec")};
    }
    const QString symbol = frame == SkyFrame::Galactic ? "b" : "β";
    return {Text::tr("Latitude %1").arg(symbol), symbol};
}

} // namespace steradian::app
