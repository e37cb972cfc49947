#include "solids/contours.h"

#include "solids/face_index.h"

#include <steradian/stop.h>

#include <algorithm>

namespace steradian {
namespace {

// How closely, in radians, the cut of two round surfaces is followed. The first is a tenth of a pixel in a wide
// view, and the second keeps seven digits of a value right.
constexpr double wallCutStrayInDrawing = 1e-4;
constexpr double wallCutStrayInValues = 2e-8;

/// A ring is cut as the square round it, so a cut may run wholly in its hole, in a well or outside its rim. That
/// changes no value, but a drawing must not show it.
bool missesRoundSolid(const SpaceData& space, const CutArc& cut, std::uint32_t solid) {
    const auto misses = [&](const Cylinder& round) {
        constexpr int steps = 16;
        bool isInHole = true;
        bool isOutside = true;
        for (int step = 0; step <= steps; ++step) {
            const Vec3 point =
                space.placed[solid].toLocal(space.placed[cut.solid].toWorld(cut.arc.at(1.0 * step / steps)));
            const bool isAtWell = point.z < 0.999 * round.wellDepth - round.length / 2;
            const double innerRadius = std::max(round.innerRadius, isAtWell ? round.wellRadius : 0);
            isInHole = isInHole && std::hypot(point.x, point.y) < 0.999 * innerRadius;
            isOutside = isOutside && std::hypot(point.x, point.y) > 1.001 * round.radius;
        }
        return isInHole || isOutside;
    };
    if (const auto* disc = std::get_if<Disc>(&space.solids[solid].form)) {
        return misses({disc->radius, 0, disc->innerRadius});
    }
    const auto* cylinder = std::get_if<Cylinder>(&space.solids[solid].form);
    return cylinder != nullptr && misses(*cylinder);
}

} // namespace

void Contours::find(const Viewpoint& viewpoint, const FaceIndex* faces) {
    const SpaceData& space = viewpoint.space();
    m_list.contours.clear();
    // A box has up to twelve. Growing the list step by step would touch twice as much fresh memory.
    m_list.contours.reserve(12 * space.placed.size());
    m_starts.assign(1, 0);
    for (std::uint32_t solid = 0; solid < space.placed.size(); ++solid) {
        throwIfStopped();
        const PlacedSolid& placed = space.placed[solid];
        const LocalEye eye = viewpoint.eyeIn(solid);
        if (!placed.extent().isEmpty &&
            (m_list.purpose == ContourPurpose::Drawing || !placed.form->isEdgeOn(eye))) {
            ContourWriter writer(m_list, placed, solid, eye,
                                 (faces != nullptr ? faces->partingEdges : space.contactEdges)[solid]);
            if (space.holes.isPierced(solid) || space.holes.piercesAny(solid)) {
                writer.allowForHoles();
            }
            placed.form->addContours(writer);
        }
        m_starts.push_back(all().size());
    }
    for (const std::shared_ptr<const SolidCut>& cut : space.cuts) {
        throwIfStopped();
        if (!cut->arcs.empty() || !cut->wallCuts.empty()) {
            addOfCut(viewpoint, *cut);
        }
    }
    for (const SolidCut& cut : faces != nullptr ? std::span(faces->ownCuts) : std::span<const SolidCut>()) {
        if (!cut.arcs.empty()) {
            addOfCut(viewpoint, cut);
        }
    }
}

std::vector<Contour> Contours::withRims(std::size_t solid, std::span<const Hole> holes) const {
    std::vector<Contour> contours(of(solid).begin(), of(solid).end());
    for (const Hole& hole : holes) {
        contours.insert(contours.end(), of(hole.opening).begin(), of(hole.opening).end());
    }
    return contours;
}

void Contours::addOfCut(const Viewpoint& viewpoint, const SolidCut& cut) {
    const std::array eyes{viewpoint.eyeIn(cut.solids[0]), viewpoint.eyeIn(cut.solids[1])};
    const auto writerOf = [&](std::size_t side) {
        // A curve that is in line with the eye on both solids separates nothing that is seen.
        const LocalEye eye{eyes[side].position, eyes[0].tolerance + eyes[1].tolerance,
                           std::min(eyes[0].tolerance, eyes[1].tolerance), eyes[0].shift + eyes[1].shift};
        return ContourWriter(m_list, viewpoint.space().placed[cut.solids[side]], cut.solids[side], eye);
    };
    std::array writers{writerOf(0), writerOf(1)};
    for (const CutArc& arc : cut.arcs) {
        ContourWriter& writer = writers[arc.solid == cut.solids[0] ? 0 : 1];
        if (writer.isDrawing() && (missesRoundSolid(viewpoint.space(), arc, cut.solids[0]) ||
                                   missesRoundSolid(viewpoint.space(), arc, cut.solids[1]))) {
            continue;
        }
        // A cut is kept for two tolerances past each side of a facet, so a scrap that is a few of them long can
        // remain at a corner. It has no direction from an eye on that corner.
        const LocalEye& eye = writer.eye();
        if (std::max(norm(arc.arc.from - eye.position), norm(arc.arc.to - eye.position)) > 8 * eye.tolerance) {
            writer.add(arc.arc, (arc.error + writer.error()) / arc.sine - writer.error());
        }
    }
    for (const auto& [wall, solid] : cut.wallCuts) {
        ContourWriter& writer = writers[solid == cut.solids[0] ? 0 : 1];
        wall.follow(writer.eye().position, writer.isDrawing() ? wallCutStrayInDrawing : wallCutStrayInValues,
                    [&](const ConicArc& arc, double error) { writer.add(arc, error); });
    }
}

} // namespace steradian
