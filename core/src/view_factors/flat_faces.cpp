#include "view_factors/flat_faces.h"

#include "solids/sweep_triangles.h"
#include "view_factors/greedy_triangles.h"

#include <steradian/stop.h>

#include <numeric>

namespace steradian {
namespace {

using Ends = std::array<std::uint32_t, 2>;
using Interval = std::array<double, 2>;

/// A flat face in the mesh's frame.
struct FlatFace {
    std::uint32_t solid;
    std::uint32_t face;
    Axes axes;
    Vec3 origin;
    std::vector<Facet> facets;
    Box box;
    /// The first of the faces that lie on it, at any remove. Those are divided together.
    std::size_t sheet;
    /// Its outline, and where other faces meet it. One that has no length is a point of contact.
    std::vector<Ends> segments;

    [[nodiscard]] double heightOf(const Vec3& point) const { return dot(axes.z, point - origin); }
    [[nodiscard]] Vec3 flattened(const Vec3& point) const {
        return {dot(axes.x, point - origin), dot(axes.y, point - origin), 0};
    }
    [[nodiscard]] bool holds(const Vec3& point) const {
        // A point on a diagonal is in the face, whichever way it is rounded.
        constexpr double rounding = 1e-15;
        return std::any_of(facets.begin(), facets.end(), [&](const Facet& facet) {
            const auto turn = [&](std::size_t corner) {
                return dot(axes.z, cross(facet.after(corner) - facet.points[corner], point - facet.points[corner]));
            };
            return std::min({turn(0), turn(1), turn(2)}) >= -rounding;
        });
    }
};

double areaOfTriangle(const Vec3& a, const Vec3& b, const Vec3& c) {
    return norm(cross(b - a, c - a)) / 2;
}

class FaceJoiner {
public:
    FaceJoiner(const SourceRules& rules, const MatrixRows& rows)
        : m_rules(rules), m_rows(rows), m_solids(opaqueSolidsAndHoles(rules.space().data())) {
        Box all = emptyBox();
        double tolerance = 0;
        for (const std::uint32_t solid : m_solids) {
            all = placed(solid).extent().isEmpty ? all : all.joined(placed(solid).worldBox);
            tolerance = std::max(tolerance, placed(solid).tolerance);
        }
        const Vec3 half = (all.high - all.low) / 2;
        m_middle = all.low + half;
        m_mesh.scale = 1.01 * std::max({half.x, half.y, half.z, leastSize});
        // What stays apart must be far enough apart for the joggle not to bring it together.
        constexpr double leastGap = 1e-8;
        m_gap = std::max(leastGap, (4 * tolerance + rules.space().rounding().widestGap()) / m_mesh.scale);
    }

    std::optional<LabelledMesh> join(std::size_t mostFaces) {
        for (const std::uint32_t solid : m_solids) {
            if (!placed(solid).extent().isEmpty && !addFacesOf(solid, mostFaces)) {
                return std::nullopt;
            }
        }
        for (std::size_t one = 0; one < m_faces.size(); ++one) {
            throwIfStopped();
            for (std::size_t other = 0; other < one; ++other) {
                if (m_faces[one].box.meets(m_faces[other].box)) {
                    addMeeting(m_faces[one], m_faces[other]);
                }
            }
        }
        std::vector<std::vector<const FlatFace*>> sheets(m_faces.size());
        for (const FlatFace& face : m_faces) {
            sheets[face.sheet].push_back(&face);
        }
        std::erase_if(sheets, [](const auto& sheet) { return sheet.empty(); });
        for (const std::vector<const FlatFace*>& sheet : sheets) {
            addCrossings(sheet);
        }
        const bool isWhole =
            std::all_of(sheets.begin(), sheets.end(), [this](const auto& sheet) { return addTriangles(sheet); });
        // No error bound includes what its rounding has done to a model.
        m_mesh.mostShift = m_rules.space().rounding().widestGap() > m_gap * m_mesh.scale / 2 ? 0 : m_mesh.mostShift;
        return isWhole ? std::optional(std::move(m_mesh)) : std::nullopt;
    }

private:
    [[nodiscard]] const PlacedSolid& placed(std::uint32_t solid) const {
        return m_rules.space().data().placed[solid];
    }

    /// The index of a point, which is an earlier one's if that is within the gap.
    std::uint32_t welded(const Vec3& point) {
        const auto near = std::find_if(m_mesh.points.begin(), m_mesh.points.end(), [&](const Vec3& other) {
            return dot(other - point, other - point) <= 4 * m_gap * m_gap;
        });
        if (near != m_mesh.points.end()) {
            m_mesh.mostShift = std::max(m_mesh.mostShift, norm(*near - point));
            return static_cast<std::uint32_t>(near - m_mesh.points.begin());
        }
        m_mesh.points.push_back(point);
        return static_cast<std::uint32_t>(m_mesh.points.size() - 1);
    }

    bool addFacesOf(std::uint32_t solid, std::size_t mostFaces) {
        const PlacedSolid& own = placed(solid);
        const auto brought = [&](const Vec3& local) {
            return (own.anchor - m_middle + own.axes.toWorld(local)) / m_mesh.scale;
        };
        for (SurfacePatch& patch : own.form->patches(m_rules.space().rounding())) {
            if (patch.isTurned() || m_faces.size() >= mostFaces || patch.outline.size() > mostFaces) {
                return false;
            }
            const Axes axes{own.axes.toWorld(patch.axes.x), own.axes.toWorld(patch.axes.y),
                            own.axes.toWorld(patch.axes.z)};
            FlatFace face{solid,      patch.face,    axes, brought(patch.origin), std::move(patch.facets),
                          emptyBox(), m_faces.size()};
            for (Facet& facet : face.facets) {
                std::transform(facet.points.begin(), facet.points.end(), facet.points.begin(), brought);
                facet.normal = axes.z;
                face.box = face.box.joined(boxAround(facet.corners(), m_gap));
            }
            for (const ConicArc& side : patch.outline) {
                face.segments.push_back({welded(brought(side.from)), welded(brought(side.to))});
            }
            m_faces.push_back(std::move(face));
        }
        return true;
    }

    [[nodiscard]] bool lieOnOneAnother(const FlatFace& one, const FlatFace& other) const {
        return std::any_of(one.facets.begin(), one.facets.end(), [&](const Facet& own) {
            return std::any_of(other.facets.begin(), other.facets.end(),
                               [&](const Facet& facet) { return lieOnEachOther(own, facet, m_gap); });
        });
    }

    /// The stretches of a line in another's plane that are in a face.
    [[nodiscard]] std::vector<std::array<Vec3, 2>> stretchesInPlane(const FlatFace& face, const FlatFace& plane,
                                                                    const Vec3& line) const {
        std::vector<std::array<Vec3, 2>> all;
        const auto isBefore = [&](const Vec3& a, const Vec3& b) { return dot(a - b, line) < 0; };
        for (const Facet& facet : face.facets) {
            std::vector<Vec3> points;
            for (std::size_t corner = 0; corner < facet.count; ++corner) {
                const double here = plane.heightOf(facet.points[corner]);
                const double next = plane.heightOf(facet.after(corner));
                if (std::abs(here) <= m_gap) {
                    points.push_back(facet.points[corner]);
                } else if (std::abs(next) > m_gap && here * next < 0) {
                    points.push_back(facet.points[corner] +
                                     here / (here - next) * (facet.after(corner) - facet.points[corner]));
                }
            }
            if (!points.empty()) {
                const auto [first, last] = std::minmax_element(points.begin(), points.end(), isBefore);
                all.push_back({*first, *last});
            }
        }
        std::sort(all.begin(), all.end(),
                  [&](const auto& a, const auto& b) { return dot(a[0], line) < dot(b[0], line); });
        std::vector<std::array<Vec3, 2>> joined;
        for (const std::array<Vec3, 2>& stretch : all) {
            if (joined.empty() || dot(stretch[0] - joined.back()[1], line) > m_gap) {
                joined.push_back(stretch);
            }
            joined.back()[1] = std::max(joined.back()[1], stretch[1], isBefore);
        }
        return joined;
    }

    void addMeeting(FlatFace& one, FlatFace& other) {
        // Faces that are so nearly parallel meet only along their edges, if they do not lie on each other.
        constexpr double leastSine = 1e-4;
        const Vec3 meeting = cross(one.axes.z, other.axes.z);
        if (norm(meeting) < leastSine + 100 * m_gap) {
            const auto [first, later] = std::minmax({one.sheet, other.sheet});
            for (FlatFace& face :
                 first != later && lieOnOneAnother(one, other) ? std::span(m_faces) : std::span<FlatFace>()) {
                face.sheet = face.sheet == later ? first : face.sheet;
            }
            return;
        }
        const Vec3 line = meeting / norm(meeting);
        const auto isBefore = [&](const Vec3& a, const Vec3& b) { return dot(a - b, line) < 0; };
        const std::vector<std::array<Vec3, 2>> others = stretchesInPlane(other, one, line);
        for (const std::array<Vec3, 2>& own : stretchesInPlane(one, other, line)) {
            for (const std::array<Vec3, 2>& stretch : others) {
                const Vec3 from = std::max(own[0], stretch[0], isBefore);
                const Vec3 to = std::min(own[1], stretch[1], isBefore);
                if (dot(to - from, line) >= -m_gap) {
                    one.segments.push_back({welded(from), welded(to)});
                    other.segments.push_back(one.segments.back());
                }
            }
        }
    }

    [[nodiscard]] static std::vector<Ends> segmentsOf(std::span<const FlatFace* const> sheet) {
        std::vector<Ends> segments;
        for (const FlatFace* face : sheet) {
            for (const auto& [from, to] : face->segments) {
                segments.push_back({std::min(from, to), std::max(from, to)});
            }
        }
        std::sort(segments.begin(), segments.end());
        segments.erase(std::unique(segments.begin(), segments.end()), segments.end());
        return segments;
    }

    void addCrossings(std::span<const FlatFace* const> sheet) {
        const std::vector<Ends> segments = segmentsOf(sheet);
        // How far the ends of one are on either side of the other, if they are clearly so.
        const auto sidesOf = [&](const Ends& ends, const Ends& line) -> std::optional<Interval> {
            const auto flat = [&](std::uint32_t point) { return sheet.front()->flattened(m_mesh.points[point]); };
            const Interval sides{turnInPlane(flat(line[0]), flat(line[1]), flat(ends[0])),
                                 turnInPlane(flat(line[0]), flat(line[1]), flat(ends[1]))};
            const double least = clearance() * norm(flat(line[1]) - flat(line[0]));
            return sides[0] * sides[1] < 0 && std::min(std::abs(sides[0]), std::abs(sides[1])) > least
                       ? std::optional(sides)
                       : std::nullopt;
        };
        for (std::size_t one = 0; one < segments.size(); ++one) {
            throwIfStopped();
            for (std::size_t other = 0; other < one; ++other) {
                if (const auto sides = sidesOf(segments[one], segments[other]);
                    sides && sidesOf(segments[other], segments[one])) {
                    const Vec3 from = m_mesh.points[segments[one][0]];
                    welded(from +
                           (*sides)[0] / ((*sides)[0] - (*sides)[1]) * (m_mesh.points[segments[one][1]] - from));
                }
            }
        }
    }

    /// A point that is so close to a segment is on it.
    [[nodiscard]] double clearance() const { return 2 * m_gap; }

    /// Every point of the mesh counts, so that all the faces along a segment divide it alike.
    [[nodiscard]] std::vector<std::uint32_t> pointsAlong(const Ends& segment) {
        const Vec3& from = m_mesh.points[segment[0]];
        const Vec3& to = m_mesh.points[segment[1]];
        std::vector<std::pair<double, std::uint32_t>> along{{0, segment[0]}, {1, segment[1]}};
        for (std::uint32_t point = 0; segment[0] != segment[1] && point < m_mesh.points.size(); ++point) {
            if (const std::optional<double> share = sharePassing(from, to, m_mesh.points[point], clearance())) {
                along.emplace_back(*share, point);
                m_mesh.mostShift =
                    std::max(m_mesh.mostShift, norm(from + *share * (to - from) - m_mesh.points[point]));
            }
        }
        std::sort(along.begin(), along.end());
        std::vector<std::uint32_t> points(along.size());
        std::transform(along.begin(), along.end(), points.begin(), [](const auto& each) { return each.second; });
        return points;
    }

    /// Of the faces that hold a point, a ray meets the last whose counted side faces it, or else the last of all.
    [[nodiscard]] SideLabel labelOf(std::span<const FlatFace* const> faces, const Vec3& point,
                                    const Vec3& normal) const {
        const auto last = std::find_if(faces.rbegin(), faces.rend(), [&](const FlatFace* face) {
            return counts(m_rules.sides()[face->solid],
                          dot(face->axes.z, normal) > 0 ? SolidSide::Front : SolidSide::Back);
        });
        if (last != faces.rend()) {
            const FlatFace& face = **last;
            const Vec3 place = m_middle + m_mesh.scale * (point - face.heightOf(point) * face.axes.z);
            const SideLabel row = m_rows.rowOf(face.solid, face.face);
            return m_rules.coverAt(face.solid, face.face, place, normal).coverage == Coverage::Counted
                       ? row
                       : m_rows.leftOutPartOf(row);
        }
        return m_rows.backOf(m_rows.rowOf(faces.back()->solid, faces.back()->face));
    }

    /// Of the faces that hold a point, those that are no opening and have no hole there.
    [[nodiscard]] std::vector<const FlatFace*> withoutHoles(std::span<const FlatFace* const> faces) const {
        const Holes& holes = m_rules.space().data().holes;
        std::vector<const FlatFace*> left;
        std::copy_if(faces.begin(), faces.end(), std::back_inserter(left), [&](const FlatFace* face) {
            return placed(face->solid).isOpaque &&
                   std::none_of(faces.begin(), faces.end(),
                                [&](const FlatFace* other) { return holes.pierces(other->solid, face->solid); });
        });
        return left;
    }

    /// False if the triangles do not make up the faces' area.
    bool addTriangles(std::span<const FlatFace* const> sheet) {
        std::vector<std::uint32_t> own;
        std::vector<Vec3> flat;
        std::vector<Ends> fixed;
        double perimeter = 0;
        for (const Ends& segment : segmentsOf(sheet)) {
            perimeter += norm(m_mesh.points[segment[1]] - m_mesh.points[segment[0]]);
            std::optional<std::uint32_t> last;
            for (const std::uint32_t point : pointsAlong(segment)) {
                const auto index =
                    static_cast<std::uint32_t>(std::find(own.begin(), own.end(), point) - own.begin());
                if (index == own.size()) {
                    own.push_back(point);
                    flat.push_back(sheet.front()->flattened(m_mesh.points[point]));
                }
                if (last && *last != index) {
                    fixed.push_back({*last, index});
                }
                last = index;
            }
        }
        double unfilled = 0;
        for (const FlatFace* face : sheet) {
            for (const Facet& facet : face->facets) {
                unfilled += areaOfTriangle(facet.points[0], facet.points[1], facet.points[2]);
            }
        }
        for (const auto& [a, b, c] : greedyTriangles(flat, std::move(fixed), clearance())) {
            const Vec3 middle = (m_mesh.points[own[a]] + m_mesh.points[own[b]] + m_mesh.points[own[c]]) / 3;
            std::vector<const FlatFace*> faces;
            std::copy_if(sheet.begin(), sheet.end(), std::back_inserter(faces),
                         [&](const FlatFace* face) { return face->holds(middle); });
            unfilled -= static_cast<double>(faces.size()) * areaOfTriangle(flat[a], flat[b], flat[c]);
            faces = withoutHoles(faces);
            if (!faces.empty()) {
                const Vec3& normal = sheet.front()->axes.z;
                m_mesh.triangles.push_back(
                    {{own[a], own[b], own[c]}, {labelOf(faces, middle, normal), labelOf(faces, middle, -normal)}});
            }
        }
        return std::abs(unfilled) <= clearance() * perimeter * static_cast<double>(sheet.size());
    }

    const SourceRules& m_rules;
    const MatrixRows& m_rows;
    /// An opening divides the faces that it lies on as any other face does, and then takes their triangles away.
    std::vector<std::uint32_t> m_solids;
    LabelledMesh m_mesh;
    Vec3 m_middle{};
    /// Surfaces that are so close touch.
    double m_gap = 0;
    std::vector<FlatFace> m_faces;
};

} // namespace

std::optional<LabelledMesh> meshOfFlatFaces(const SourceRules& rules, const MatrixRows& rows,
                                            std::size_t mostFaces) {
    return FaceJoiner(rules, rows).join(mostFaces);
}

} // namespace steradian
