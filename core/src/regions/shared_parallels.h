#pragma once

#include "lon_lat/lon_lat_chords.h"

#include <steradian/cone.h>

#include <map>

namespace steradian {

/// The places at which any of a region's loops has a chord's end on a parallel. Loops that are cut at all of them
/// have the very same chords where they run along one another, so that no gap opens between them.
class SharedParallels {
public:
    void add(const LonLatChords& chords);

    /// The rim of a cap about a pole, counter-clockwise, if it is one of the parallels.
    [[nodiscard]] std::optional<LonLatChords> rimOf(const Cone& narrowCone) const;

    /// Call it once all are added. Nothing if no chord has to be cut.
    [[nodiscard]] std::optional<LonLatChords> cutAlike(const LonLatChords& chords);

private:
    struct Parallel {
        Angle lat;
        /// In degrees, within ±180.
        std::vector<double> cuts;
        bool isSorted = false;
    };

    /// By their frames, and by their latitudes in 1e-12 of a degree.
    std::map<FrameChange, std::map<long long, Parallel>> m_parallels;
};

} // namespace steradian
