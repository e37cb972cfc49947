#pragma once

#include "scene/sky_frames.h"

namespace steradian::app {

/// What a file says of the frame of its coordinates.
struct NamedFrame {
    enum class Sort { Unknown, Sky, Horizon, Earth };

    Sort sort = Sort::Unknown;
    /// Nothing unless it is one of those that are converted. FK5 at J2000 is taken for ICRS.
    std::optional<SkyFrame> frame;
    /// What follows "is in" in a sentence, such as "FK4 B1950" or "galactic coordinates".
    QString name;

    [[nodiscard]] static NamedFrame of(SkyFrame frame);
    [[nodiscard]] static NamedFrame horizon();
    [[nodiscard]] static NamedFrame earth();

    [[nodiscard]] bool isFk5() const { return frame && name.startsWith(u"FK5"); }
    /// Whether its longitude is a right ascension.
    [[nodiscard]] bool isEquatorial() const { return frame == SkyFrame::Icrs || name.startsWith(u"FK"); }

    friend bool operator==(const NamedFrame&, const NamedFrame&) = default;
};

/// Takes a word of DS9, STC-S or ADQL in capitals, such as "FK5" or "GALACTIC_II", and any equinox such as "J1975".
/// No word, or "UNKNOWNFRAME", gives an unknown frame.
[[nodiscard]] NamedFrame frameNamed(const QString& word, const QString& equinox = {});

} // namespace steradian::app
