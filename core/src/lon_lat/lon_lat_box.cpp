#include <steradian/lon_lat_box.h>

#include <algorithm>
#include <limits>

namespace steradian {
namespace {

/// On a meridian, facing north along it, even at a pole.
Pose northwardsAt(Angle lon, Angle lat) {
    return Pose::facingNorth(Direction({lon, Angle()})).advanced(lat);
}

Arc alongParallel(Angle lat, Angle fromLon, Angle eastwards) {
    return Arc::around(northwardsAt(fromLon, quarterTurn).turned(halfTurn), quarterTurn - lat, eastwards);
}

} // namespace

Angle widthOf(const LonLatBox& box) {
    const Angle apart = box.east - box.west;
    const Angle rest = wrapped(apart);
    // 360.1 − 0.1 is not 360 in doubles.
    const Angle rounding = 2 * std::numeric_limits<double>::epsilon() * (magnitude(box.west) + magnitude(box.east));
    if (magnitude(apart) > halfTurn && magnitude(rest) <= rounding) {
        return fullTurn;
    }
    return rest < Angle() ? rest + fullTurn : magnitude(rest);
}

double solidAngle(const LonLatBox& box) {
    // The difference of the sines, as a product, which does not cancel for a low box.
    return widthOf(box).inRadians() * 2 * sinCos((box.north + box.south) / 2).cos *
               sinCos((box.north - box.south) / 2).sin +
           0.0;
}

bool contains(const LonLatBox& box, const Direction& direction) {
    const LonLat place = direction.lonLat();
    const Angle offset = wrapped(place.lon - box.west);
    return place.lat >= box.south && place.lat <= box.north &&
           (offset < Angle() ? offset + fullTurn : offset) <= widthOf(box);
}

std::array<Arc, 4> edgesOf(const LonLatBox& box) {
    const Angle width = widthOf(box);
    const Angle height = box.north - box.south;
    return {alongParallel(box.south, box.west, width), Arc::ahead(northwardsAt(box.east, box.south), height),
            alongParallel(box.north, box.east, -width), Arc::ahead(northwardsAt(box.west, box.north), -height)};
}

Boundary boundary(const LonLatBox& box) {
    if (solidAngle(box) == 0) {
        return {};
    }
    const auto [south, east, north, west] = edgesOf(box);
    Boundary loops = widthOf(box) == fullTurn ? Boundary{{south}, {north}} : Boundary{{south, east, north, west}};
    for (Loop& loop : loops) {
        std::erase_if(loop, [](const Arc& edge) { return edge.length() == 0; }); // At a pole.
    }
    std::erase_if(loops, [](const Loop& loop) { return loop.empty(); });
    return loops;
}

Region regionOf(const LonLatBox& box, const std::string& label) {
    return regionOf(box, label, {});
}

Region regionOf(const LonLatBox& box, const std::string& label, FrameChange change) {
    if (solidAngle(box) == 0) {
        return unionOf({});
    }
    const auto hemisphereAbout = [&](Angle lon) {
        return Region(Cone{change(Direction({lon, Angle()})), quarterTurn}, label);
    };
    std::vector<Region> parts{Region(Cone{change(northPole()), quarterTurn - box.south}, label),
                              Region(Cone{-change(northPole()), quarterTurn + box.north}, label)};
    if (const Angle width = widthOf(box); width < fullTurn) {
        const std::vector sides{hemisphereAbout(box.west + quarterTurn), hemisphereAbout(box.east - quarterTurn)};
        parts.push_back(width <= halfTurn ? intersectionOf(sides) : unionOf(sides));
    }
    if (widthOf(box) <= quarterTurn && box.north - box.south <= quarterTurn) {
        // Its circles go all round the sphere. A cap well clear of it says where among many others it is.
        const Direction middle({box.west + widthOf(box) / 2, (box.south + box.north) / 2});
        const Angle reach = std::max(angleBetween(middle, Direction({box.west, box.south})),
                                     angleBetween(middle, Direction({box.west, box.north})));
        parts.emplace_back(Cone{change(middle), 1.1 * reach + Angle::radians(1e-6)}, label);
    }
    return intersectionOf(std::move(parts));
}

} // namespace steradian
