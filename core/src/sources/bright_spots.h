#pragma once

#include "sources/integrand.h"

namespace steradian {

/// A place that may be much brighter than the nodes round it.
struct Hint {
    std::size_t tile;
    TilePlace place;
};

/// Appends one for each tile that has the point, or is within `slack` of it.
void appendHintsAt(std::vector<Hint>& hints, const Integrand& integrand, const Vec3& point, double slack);

/// Places on the integrand's tiles where light may fall through small openings.
///
/// Whatever is seen from a part of the source also sees that part. So this looks back at the source from the
/// corners and rims of the solids, exactly, and takes points in each small piece of it that is seen.
[[nodiscard]] std::vector<Hint> hintsFor(const Integrand& integrand, unsigned threads);

} // namespace steradian
