#include "io/meshes/vs3_file.h"

#include "kinds/solid/solid.h"
#include "scene/observer.h"
#include "scene/palette.h"
#include "text/number_text.h"
#include "text/text.h"

#include <steradian/stop.h>

#include <numeric>
#include <set>

// A scene has no subsurfaces, but where solids coincide the later one counts. So a surface is taken out of its base
// by lying exactly in that one's plane, and by coming after it.

namespace steradian::app {
namespace {

using Vs3Role = Vs3Surface::Role;
using Vs3Surfaces = std::vector<Vs3Surface>;

ShapeId idOfSurface(const Vs3Surface& surface) {
    return u'S' + QString::number(surface.number);
}

Problem surfaceProblem(const Vs3Surface& surface, const QString& cause) {
    return {ProblemCode::BadShape, Text::tr("line %1").arg(surface.line),
            Text::tr("surface %1 %2").arg(QString::number(surface.number), cause)};
}

bool hidesItsBase(const Vs3Surface& surface) {
    return surface.role == Vs3Role::Mask || surface.role == Vs3Role::Null;
}

/// Along the normal of the front, and twice as long as the area.
Vec3 areaVectorOf(const Vs3Surface& surface) {
    const std::vector<Vec3>& corners = surface.corners;
    return cross(corners[2] - corners[0], corners.back() - corners[1]);
}

Vec3 frontNormalOf(const Vs3Surface& surface) {
    return areaVectorOf(surface) / norm(areaVectorOf(surface));
}

/// How far a corner may be off this surface, and still be meant to lie in it. It allows for millimetres in a wall.
double slackOf(const Vs3Surface& base) {
    const std::vector<Vec3>& corners = base.corners;
    return 1e-3 * std::max(norm(corners[2] - corners[0]), norm(corners.back() - corners[1]));
}

double heightOver(const Vs3Surface& base, const Vec3& point) {
    // The plane of a warped quadrilateral is halfway between its diagonals.
    return dot(point - (base.corners[0] + base.corners[1]) / 2, frontNormalOf(base));
}

bool isWithinOutline(const Vs3Surface& base, const Vec3& point) {
    double turn = 0;
    for (std::size_t corner = 0; corner < base.corners.size(); ++corner) {
        const Vec3 from = base.corners[corner] - point;
        const Vec3 to = base.corners[(corner + 1) % base.corners.size()] - point;
        const Vec3 edge = to - from;
        const double share = dot(edge, edge) > 0 ? std::clamp(-dot(from, edge) / dot(edge, edge), 0.0, 1.0) : 0;
        if (norm(from + share * edge) <= 2 * slackOf(base)) {
            return true;
        }
        turn += std::atan2(dot(cross(from, to), frontNormalOf(base)), dot(from, to));
    }
    return turn > pi;
}

void checkAgainstBase(const Vs3Surface& surface, const Vs3Surface& base) {
    if (base.role != Vs3Role::Radiating) {
        throw surfaceProblem(surface, Text::tr("has the base %1, which is no S surface").arg(base.number));
    }
    for (const Vec3& corner : surface.corners) {
        if (std::abs(heightOver(base, corner)) > slackOf(base)) {
            throw surfaceProblem(surface, Text::tr("does not lie in the plane of its base, %1").arg(base.number));
        }
        if (!isWithinOutline(base, corner)) {
            throw surfaceProblem(surface, Text::tr("reaches outside its base, %1").arg(base.number));
        }
    }
    if (std::abs(heightOver(base, base.corners[0])) > slackOf(base)) {
        throw surfaceProblem(surface, Text::tr("has the base %1, which is not flat").arg(base.number));
    }
    if ((dot(frontNormalOf(surface), frontNormalOf(base)) < 0) != hidesItsBase(surface)) {
        throw surfaceProblem(surface,
                             (hidesItsBase(surface)
                                  ? Text::tr("is a mask or a null, and must face its base, %1; reverse its corners")
                                  : Text::tr("must face the same way as its base, %1; reverse its corners"))
                                 .arg(base.number));
    }
}

void checkSurface(const Vs3Surface& surface, const Vs3Surfaces& all) {
    if (norm(areaVectorOf(surface)) <= 1e-8 * slackOf(surface) * slackOf(surface)) {
        throw surfaceProblem(surface, Text::tr("has no area, or its corners are out of order"));
    }
    if (surface.role == Vs3Role::Obstruction && surface.base) {
        throw surfaceProblem(surface, Text::tr("is an obstruction, which cannot have a base"));
    }
    if (surface.base) {
        checkAgainstBase(surface, all[*surface.base]);
    } else if (hidesItsBase(surface)) {
        throw surfaceProblem(surface, Text::tr("is a mask or a null, and needs a base"));
    }
    if (surface.combinedWith &&
        (surface.role != Vs3Role::Radiating || all[*surface.combinedWith].role != Vs3Role::Radiating)) {
        throw surfaceProblem(surface, Text::tr("cannot be combined with %1, since only S surfaces can be combined")
                                          .arg(all[*surface.combinedWith].number));
    }
}

/// For each surface, the one at the end of its chain of bases or of combinations. That may be the surface itself.
std::vector<std::size_t> chainEndsOf(const Vs3Surfaces& surfaces, std::optional<std::size_t> Vs3Surface::* link) {
    std::vector<std::size_t> ends;
    ends.reserve(surfaces.size());
    for (const Vs3Surface& surface : surfaces) {
        const std::optional<std::size_t> earlier = surface.*link;
        ends.push_back(earlier ? ends[*earlier] : ends.size());
    }
    return ends;
}

/// Puts a base and all that lies in it into one plane, unless the rounding makes them coincide anyway.
Warnings flattenBases(Vs3Surfaces& surfaces, Rounding rounding, LengthUnit unit) {
    const Vs3Surfaces written = surfaces;
    const std::vector<std::size_t> roots = chainEndsOf(surfaces, &Vs3Surface::base);
    std::vector<double> gaps(surfaces.size());
    for (std::size_t index = 0; index < surfaces.size(); ++index) {
        const Vs3Surface& root = written[roots[index]];
        for (const Vec3& corner : roots[index] == index ? std::vector<Vec3>() : written[index].corners) {
            gaps[roots[index]] = std::max({gaps[roots[index]], std::abs(heightOver(root, corner)),
                                           std::abs(heightOver(root, root.corners[0]))});
        }
    }
    Warnings warnings;
    for (std::size_t index = 0; index < surfaces.size(); ++index) {
        const Vs3Surface& root = written[roots[index]];
        if (gaps[roots[index]] <= rounding.step / 8) {
            continue;
        }
        for (Vec3& corner : surfaces[index].corners) {
            corner = corner - heightOver(root, corner) * frontNormalOf(root);
        }
        if (gaps[index] > rounding.widestGap() + 1e-6 * slackOf(root) && warnings.size() < 10) {
            warnings << Warning{WarningCode::SurfaceMoved,
                                Text::tr(
                                    "surface %1 and those that lie in it were moved into one plane, by up to %2")
                                    .arg(QString::number(root.number), plainLengthText(gaps[index], unit, 2)),
                                {{"distance", gaps[index]}}}
                            .at(Text::tr("line %1").arg(root.line));
        }
    }
    return warnings;
}

/// The first surface of each solid, in the file's order as far as possible. Each comes after its bases.
/// Obstructions come first, since they often repeat surfaces that must not be lost under them.
std::vector<std::size_t> orderOfSolids(const Vs3Surfaces& surfaces, const std::vector<std::size_t>& firsts) {
    std::vector<std::vector<std::size_t>> followers(surfaces.size());
    std::vector<std::size_t> waits(surfaces.size());
    for (std::size_t index = 0; index < surfaces.size(); ++index) {
        if (const std::size_t under = firsts[surfaces[index].base.value_or(index)]; under != firsts[index]) {
            followers[under].push_back(firsts[index]);
            ++waits[firsts[index]];
        }
    }
    std::set<std::pair<bool, std::size_t>> ready;
    for (std::size_t index = 0; index < surfaces.size(); ++index) {
        if (firsts[index] == index && waits[index] == 0) {
            ready.emplace(surfaces[index].role != Vs3Role::Obstruction, index);
        }
    }
    std::vector<std::size_t> order;
    while (!ready.empty()) {
        order.push_back(ready.begin()->second);
        ready.erase(ready.begin());
        for (const std::size_t follower : followers[order.back()]) {
            if (--waits[follower] == 0) {
                ready.emplace(true, follower);
            }
        }
    }
    for (std::size_t index = 0; index < surfaces.size(); ++index) {
        if (surfaces[index].base && surfaces[index].combinedWith && waits[firsts[index]] > 0) {
            throw surfaceProblem(surfaces[index],
                                 Text::tr("cannot be combined with %1, since two combined surfaces would then each "
                                          "lie in the other; set its cmb to 0")
                                     .arg(surfaces[firsts[index]].number));
        }
    }
    return order;
}

/// Each is at the index of its first surface.
std::vector<MeshObject> combinedMeshes(const Vs3Surfaces& surfaces, const std::vector<std::size_t>& firsts,
                                       std::optional<UpAxis> up) {
    std::vector<MeshObject> meshes(surfaces.size());
    for (std::size_t index = 0; index < surfaces.size(); ++index) {
        const Vs3Surface& surface = surfaces[index];
        if (surface.base && firsts[*surface.base] == firsts[index]) {
            continue; // It is taken out of its base and put back.
        }
        MeshObject& mesh = meshes[firsts[index]];
        std::vector<std::uint32_t> face(surface.corners.size());
        std::iota(face.begin(), face.end(), static_cast<std::uint32_t>(mesh.vertices.size()));
        mesh.faces.add(face);
        for (const Vec3& corner : surface.corners) {
            mesh.vertices.push_back(up == UpAxis::Y ? Vec3{corner.x, -corner.z, corner.y} : corner);
        }
    }
    return meshes;
}

SolidSide countedSideOf(const Vs3Surface& surface) {
    if (surface.role == Vs3Role::Obstruction) {
        return SolidSide::Both;
    }
    return hidesItsBase(surface) ? SolidSide::Back : SolidSide::Front;
}

/// Says where the matrix differs from View3D's.
Warnings roleWarnings(const Vs3Surfaces& surfaces) {
    Warnings warnings;
    const auto note = [&](Vs3Role role, const QString& sentence) {
        const auto hasRole = [role](const Vs3Surface& surface) { return surface.role == role; };
        if (const auto first = std::find_if(surfaces.begin(), surfaces.end(), hasRole); first != surfaces.end()) {
            const qint64 count = std::count_if(first, surfaces.end(), hasRole);
            warnings << Warning{WarningCode::ExtraRows, sentence.arg(idOfSurface(*first)), {{"count", count}}}.at(
                Text::tr("line %1").arg(first->line));
        }
    };
    note(Vs3Role::Obstruction,
         Text::tr("an obstruction such as %1 has a row and a column of its own, in which both "
                  "of its sides count; the other entries are not changed by that"));
    note(Vs3Role::Mask, Text::tr("a mask such as %1 is taken out of its base, whose area and row are those of the "
                                 "rest; the mask's own row and column are those of the part that it hides"));
    note(Vs3Role::Null, Text::tr("a null such as %1 is taken out of its base, and has a row and a column of its "
                                 "own, which are those of the part that it hides"));
    return warnings;
}

SolidBounds boundsOfSurfaces(const Vs3Surfaces& surfaces) {
    Vec3 low = surfaces.front().corners.front();
    Vec3 high = low;
    for (const Vs3Surface& surface : surfaces) {
        for (const auto& [x, y, z] : surface.corners) {
            low = {std::min(low.x, x), std::min(low.y, y), std::min(low.z, z)};
            high = {std::max(high.x, x), std::max(high.y, y), std::max(high.z, z)};
        }
    }
    return {(low + high) / 2, (high - low) / 2, norm(high - low) / 2};
}

} // namespace

Vs3Scene sceneOfVs3(Vs3Reading reading, const MeshOptions& options) {
    Vs3Surfaces& surfaces = reading.surfaces;
    for (const Vs3Surface& surface : surfaces) {
        checkSurface(surface, surfaces);
    }
    Scene scene;
    scene.title = reading.title;
    scene.lengthUnit = options.unit.value_or(LengthUnit::Metres);
    const double radius = boundsOfSurfaces(surfaces).radius;
    setRounding(scene, roundingOf(reading.writtenPoints, 2 * radius));
    reading.warnings << flattenBases(surfaces, roundingOf(scene), scene.lengthUnit) << roleWarnings(surfaces);

    const std::vector<std::size_t> firsts = chainEndsOf(surfaces, &Vs3Surface::combinedWith);
    const std::vector<MeshObject> meshes = combinedMeshes(surfaces, firsts, options.up);
    ColourChooser colours(scene);
    for (const std::size_t first : orderOfSolids(surfaces, firsts)) {
        throwIfStopped();
        const Vs3Surface& surface = surfaces[first];
        SolidShape solid{.type = SolidType::Mesh};
        solid.side = countedSideOf(surface);
        try {
            solid.mesh = {meshes[first].vertices, meshes[first].faces};
        } catch (const std::invalid_argument&) {
            throw surfaceProblem(
                surface, Text::tr("reaches past the limit of %1 for a length").arg(exactText(greatestLength)));
        }
        const ShapeId id = idOfSurface(surface);
        scene.append({id, surface.name.isEmpty() ? id : surface.name, colours.next(solid.kind()), solid});
    }
    placeObserver(scene, roundedPoint(boundsOfSolids(scene).value_or(SolidBounds()).middle, radius));
    return {scene, reading.warnings};
}

} // namespace steradian::app
