#include <steradian/region_measure.h>

#include "polygons/fan.h"
#include "regions/near_pairs.h"
#include "regions/region_loops.h"
#include "regions/region_terms.h"
#include "regions/seen_regions.h"

#include <steradian/stop.h>

#include <algorithm>

namespace steradian {
namespace {

/// The area between a counter-clockwise arc and the great-circle arc that joins its ends: a sector less a triangle.
double bulgeOf(const LeafArc& arc, double sweep) {
    const double halfTangent = arc.size.sin / (1 + arc.size.cos);
    const double square = halfTangent * halfTangent;
    return sweep * arc.size.sin * halfTangent -
           2 * std::atan2(square * std::sin(sweep), 1 + square * std::cos(sweep));
}

/// Where rims almost coincide their crossing is uncertain along them, so a gap there follows the rim.
std::optional<double> bulgeOfBridge(const LeafArc& rim, const Vec3& from, const Vec3& to) {
    const double sweep = std::remainder(rim.parameterOf(to) - rim.parameterOf(from), 2 * pi);
    const double stray = std::abs(rim.heightOf(from)) + std::abs(rim.heightOf(to));
    return rim.isRim && stray < 1e-6 * norm(to - from) ? std::optional(bulgeOf(rim, sweep)) : std::nullopt;
}

/// A boundary, and the solid angle on its left but for a multiple of 4π.
struct RegionOutline {
    std::vector<PieceLoop> loops;
    /// Of the smaller side of each loop: negative if that is on its right, as for a hole.
    std::vector<double> loopAreas;
    double area = 0;
    /// What the tolerance can do to the area, and what disputed pieces and gaps between pieces can.
    double toleranceError = 0;
    double gapError = 0;

    [[nodiscard]] double error() const { return toleranceError + gapError; }
};

void addArea(RegionOutline& outline, const PieceLoop& loop, double tolerance) {
    std::vector<Vec3> corners;
    double area = 0;
    const BoundaryPiece* previous = &loop.back();
    for (const BoundaryPiece& piece : loop) {
        const LeafArc& arc = *piece.arc;
        throwIfStopped();
        const double sweep = std::abs(piece.to - piece.from);
        const int parts = arc.isRim ? 1 + static_cast<int>(sweep / 1.6) : 1;
        const Vec3 start = arc.at(piece.from);
        const Vec3 arrival = previous->arc->at(previous->to);
        if (const double gap = norm(start - arrival); gap > 0) {
            corners.push_back(arrival);
            area += bulgeOfBridge(arc, arrival, start)
                        .value_or(bulgeOfBridge(*previous->arc, arrival, start).value_or(0));
            // A short gap between edges that almost coincide is bridged along them. A long one may be a lost part.
            const auto offset = [&](const LeafArc& along, const Vec3& point) {
                return !along.isRim && gap < 1e-3 ? std::abs(along.heightOf(point)) + tolerance : 1;
            };
            outline.gapError += gap * std::min({gap, offset(arc, arrival), offset(*previous->arc, start)});
        }
        corners.push_back(start);
        for (int part = 1; part < parts; ++part) {
            corners.push_back(arc.at(std::lerp(piece.from, piece.to, 1.0 * part / parts)));
        }
        area += arc.size.cos == 0 ? piece.sliver() : piece.sense() * parts * bulgeOf(arc, sweep / parts);
        outline.toleranceError += tolerance * sweep * arc.size.sin;
        previous = &piece;
    }
    area += Fan(corners).sum;
    outline.area += area;
    outline.loopAreas.push_back(std::remainder(area, wholeSphere));
}

RegionOutline outlineAt(double tolerance, const RegionCircuit& circuit, const RegionLeaves& leaves,
                        const ExposedSpans& exposed) {
    const BoundaryPieces found = boundaryPieces(circuit, leaves, exposed, tolerance);
    RegionOutline outline{.loops = joinedIntoLoops(found.pieces),
                          .gapError = found.disputedLength * found.disputedLength};
    for (const PieceLoop& loop : outline.loops) {
        addArea(outline, loop, tolerance);
    }
    return outline;
}

/// Of boundaries about one tolerance apart, A can coincide with B and B with C, but not A with C. Pieces are then
/// lost. At another tolerance they are plainly apart, or plainly the same.
RegionOutline closedOutline(const RegionCircuit& circuit, const RegionLeaves& leaves, const ExposedSpans& exposed) {
    RegionOutline best = outlineAt(regionTolerance, circuit, leaves, exposed);
    for (const double factor :
         {4.0, 0.25, 2.0, 0.5, 8.0, 16.0, 32.0, 64.0, 256.0, coarsestTolerance / regionTolerance}) {
        if (best.gapError <= 10 * best.toleranceError) {
            break;
        }
        if (RegionOutline other = outlineAt(factor * regionTolerance, circuit, leaves, exposed);
            other.error() < best.error()) {
            best = std::move(other);
        }
    }
    return best;
}

/// The boundary gives the value but for a multiple of 4π, which is in gapError only next to nothing and to all.
double withinSphere(double signedSum, const Region& region) {
    const double rest = std::remainder(signedSum, wholeSphere);
    if (std::abs(rest) > 1e-6) {
        return rest < 0 ? rest + wholeSphere : rest;
    }
    int votes = 0;
    for (int index = 0; index < 3; ++index) {
        votes += contains(region, spreadDirection(index, 3)) ? 1 : 0;
    }
    return votes >= 2 ? wholeSphere + std::min(rest, 0.0) : std::max(0.0, rest);
}

/// The smaller sides of loops that do not cross are nested or apart, so some point lies outside all of them. Seen
/// from there each loop goes round a part or round a hole, and the largest says whether that point is in the
/// region.
int eulerCharacteristicOf(const std::vector<double>& loopAreas, const Region& region) {
    if (loopAreas.empty()) {
        return withinSphere(0, region) > 0 ? 2 : 0;
    }
    const auto holes = std::count_if(loopAreas.begin(), loopAreas.end(), [](double area) { return area < 0; });
    const double largest = *std::max_element(loopAreas.begin(), loopAreas.end(),
                                             [](double a, double b) { return std::abs(a) < std::abs(b); });
    return static_cast<int>(std::ssize(loopAreas) - 2 * holes) + (largest < 0 ? 2 : 0);
}

} // namespace

Region smallerPartOf(const Region& region) {
    return solidAngle(region) <= 2 * pi ? region : complement(region);
}

RegionMeasure measure(const Region& region) {
    if (region.node().hasSolids) {
        const OutlinedRegion outlined = withSolidsOutlined(region);
        RegionMeasure result = measure(outlined.region);
        result.solidAngle.error += outlined.error;
        return result;
    }
    const RegionCircuit& circuit = region.node().circuit();
    RegionLeaves leaves(circuit);
    while (leaves.mayDivideChords()) {
        leaves.divideChords(crowdedChords(leaves, ExposedSpans(circuit, leaves)));
    }
    RegionMeasure result;
    RegionOutline outline = closedOutline(circuit, leaves, ExposedSpans(circuit, leaves));
    for (PieceLoop& loop : outline.loops) {
        describeLoop(std::move(loop), leaves, result);
    }
    result.solidAngle = withPromisedError(withinSphere(outline.area, region), 0);
    result.solidAngle.error += outline.error() + leaves.curveError();
    result.eulerCharacteristic = eulerCharacteristicOf(outline.loopAreas, region);
    addUpTerms(result);
    return result;
}

double solidAngle(const Region& region) {
    return measure(region).solidAngle.value;
}

Boundary boundary(const Region& region) {
    return measure(region).boundary;
}

CheckedSolidAngle checkedSolidAngle(const Polygon& polygon) {
    const std::vector<SelfCrossing> crossings = selfCrossings(polygon, 1);
    if (crossings.empty()) {
        return {estimateSolidAngle(polygon), std::nullopt};
    }
    return {measure(evenOddRegion(polygon)).solidAngle, crossings.front()};
}

Region evenOddRegion(const Polygon& polygon, const std::string& label) {
    return smallerPartOf(regionOf(LoopLeaf{polygon, std::nullopt, true}, label));
}

Region evenOddRegion(const Curve& curve, const std::string& label) {
    return smallerPartOf(regionOf(LoopLeaf{curve.outline(), curve, true}, label));
}

} // namespace steradian
