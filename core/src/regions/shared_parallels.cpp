#include "regions/shared_parallels.h"

#include <steradian/stop.h>

#include <algorithm>
#include <utility>

namespace steradian {
namespace {

/// Cuts that are closer than this, in degrees, are one.
constexpr double leastCutSpacing = 1e-12;

long long parallelKeyOf(Angle lat) {
    return std::llround(lat.inDegrees() * 1e12);
}

/// The equator is a great circle, and needs no chords.
bool isOnSmallCircle(const LonLatChord& chord) {
    return chord.isParallel() && chord.sagitta > 0;
}

/// Those strictly between the chord's ends, in its direction and near its own longitudes.
std::vector<Angle> cutsWithin(const LonLatChord& chord, const std::vector<double>& cuts) {
    const auto [west, east] = std::minmax({chord.from.lon.inDegrees(), chord.to.lon.inDegrees()});
    std::vector<Angle> within;
    for (auto turn = std::llround(west / 360); turn <= std::llround(east / 360); ++turn) {
        const double shift = 360 * static_cast<double>(turn);
        for (auto cut = std::upper_bound(cuts.begin(), cuts.end(), west - shift + leastCutSpacing);
             cut != cuts.end() && *cut < east - shift - leastCutSpacing; ++cut) {
            if (within.empty() || *cut + shift - within.back().inDegrees() > leastCutSpacing) {
                within.push_back(Angle::degrees(*cut + shift));
            }
        }
    }
    if (chord.to.lon < chord.from.lon) {
        std::reverse(within.begin(), within.end());
    }
    return within;
}

} // namespace

void SharedParallels::add(const LonLatChords& chords) {
    for (const LonLatChord& chord : chords) {
        if (isOnSmallCircle(chord)) {
            Parallel& parallel = m_parallels[chord.change][parallelKeyOf(chord.from.lat)];
            parallel.lat = chord.from.lat;
            parallel.cuts.push_back(wrapped(chord.from.lon).inDegrees());
            parallel.cuts.push_back(wrapped(chord.to.lon).inDegrees());
        }
    }
}

std::optional<LonLatChords> SharedParallels::rimOf(const Cone& narrowCone) const {
    for (const auto& [change, parallels] : m_parallels) {
        const Direction north = change(northPole());
        const double z = std::copysign(1.0, dot(narrowCone.axis.vector(), north.vector()));
        const auto found = parallels.find(parallelKeyOf(z * (quarterTurn - narrowCone.halfAngle)));
        // A cone that was converted from the frame of the parallels is off their pole by its rounding.
        const double miss = norm(narrowCone.axis.vector() - z * north.vector());
        if (miss > (change.turns() ? 4 * resolution : 0) || found == parallels.end()) {
            continue;
        }
        LonLatChords chords;
        const Angle lat = found->second.lat;
        for (int quarter = -2; quarter < 2; ++quarter) {
            appendChordsOf(chords, {{z * quarter * quarterTurn, lat}, {z * (quarter + 1) * quarterTurn, lat}}, 0,
                           change);
        }
        return chords.size() >= 3 ? std::optional(chords) : std::nullopt;
    }
    return std::nullopt;
}

std::optional<LonLatChords> SharedParallels::cutAlike(const LonLatChords& chords) {
    LonLatChords cut;
    for (const LonLatChord& chord : chords) {
        throwIfStopped();
        LonLat from = chord.from;
        if (isOnSmallCircle(chord)) {
            Parallel& parallel = m_parallels[chord.change][parallelKeyOf(from.lat)];
            if (!std::exchange(parallel.isSorted, true)) {
                std::sort(parallel.cuts.begin(), parallel.cuts.end());
                parallel.cuts.erase(std::unique(parallel.cuts.begin(), parallel.cuts.end()), parallel.cuts.end());
            }
            for (const Angle lon : cutsWithin(chord, parallel.cuts)) {
                cut.push_back(LonLatChord::between(from, {lon, from.lat}, chord.edge, chord.change));
                from.lon = lon;
            }
        }
        cut.push_back(from == chord.from ? chord : LonLatChord::between(from, chord.to, chord.edge, chord.change));
    }
    return cut.size() > chords.size() ? std::optional(std::move(cut)) : std::nullopt;
}

} // namespace steradian
