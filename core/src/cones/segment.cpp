#include <steradian/segment.h>

namespace steradian {

double segmentSolidAngle(Angle theta, Angle gamma) {
    // Eq 57, read backwards.
    return intersectionSolidAngle({theta, quarterTurn, quarterTurn + gamma});
}

double solidAngle(const Segment& segment) {
    return segmentSolidAngle(segment.cone.halfAngle, segment.gamma);
}

Pose poseOf(const Segment& segment) {
    return Pose::facingNorth(segment.cone.axis).turned(segment.roll);
}

ConePair asPair(const Segment& segment) {
    return {segment.cone, {poseOf(segment).ahead(quarterTurn + segment.gamma), quarterTurn}};
}

PairAngles anglesOf(const Segment& segment) {
    return {segment.cone.halfAngle, quarterTurn, quarterTurn + segment.gamma};
}

bool contains(const Segment& segment, const Direction& direction) {
    return contains(asPair(segment), direction);
}

Boundary boundary(const Segment& segment) {
    return boundary(asPair(segment));
}

} // namespace steradian
