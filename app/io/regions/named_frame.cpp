#include "io/regions/named_frame.h"

#include "text/text.h"

#include <QRegularExpression>

namespace steradian::app {

NamedFrame NamedFrame::of(SkyFrame frame) {
    return {Sort::Sky, frame,
            frame == SkyFrame::Icrs ? nameOf(frame) : Text::tr("%1 coordinates").arg(nameOf(frame))};
}

NamedFrame NamedFrame::horizon() {
    return {Sort::Horizon, std::nullopt, Text::tr("azimuth and altitude")};
}

NamedFrame NamedFrame::earth() {
    return {Sort::Earth, std::nullopt, Text::tr("longitude and latitude on the Earth")};
}

NamedFrame frameNamed(const QString& word, const QString& equinox) {
    using enum NamedFrame::Sort;
    static const QRegularExpression zeros(R"(\.0*$)");
    const QString year = QString(equinox).remove(zeros);
    const bool isUsual = year.isEmpty() || year == u"J2000";
    if (word.isEmpty() || word == u"NULL" || word.startsWith(u"UNKNOWN")) {
        return {};
    }
    // These two have no equinox.
    if (word == u"ICRS" || word == u"GALACTIC" || word == u"GALACTIC_II") {
        return NamedFrame::of(word == u"ICRS" ? SkyFrame::Icrs : SkyFrame::Galactic);
    }
    if (word == u"ECLIPTIC") {
        return isUsual ? NamedFrame::of(SkyFrame::Ecliptic)
                       : NamedFrame{Sky, {}, Text::tr("ecliptic coordinates of %1").arg(year)};
    }
    if (word == u"FK5" || word == u"J2000") {
        return isUsual ? NamedFrame{Sky, SkyFrame::Icrs, "FK5 J2000"} : NamedFrame{Sky, {}, "FK5 " + year};
    }
    if (word == u"FK4" || word == u"B1950") {
        return {Sky, {}, "FK4 " + (year.isEmpty() ? QString("B1950") : year)};
    }
    if (word.startsWith(u"GEO")) {
        return NamedFrame::earth();
    }
    return {Sky, {}, word == u"SUPER_GALACTIC" ? Text::tr("supergalactic coordinates") : labelText(word)};
}

} // namespace steradian::app
