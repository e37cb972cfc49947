#include "solids/face_index.h"
#include "solids/open_values.h"
#include "solids/seen_parts.h"

#include <steradian/face_query.h>
#include <steradian/stop.h>

namespace steradian {

std::size_t faceCountOf(const SolidForm& form, Rounding rounding) {
    return std::visit([&](const auto& each) { return makeForm(each)->faces(rounding).count; }, form);
}

std::vector<std::uint32_t> facesOfTriangles(const ScaledMesh& mesh, Rounding rounding) {
    return makeForm(mesh)->faces(rounding).ofTriangles;
}

SpaceFaces::SpaceFaces(const Space& space, FaceGrouping grouping, std::vector<SolidSide> countedSides)
    : m_index(std::make_shared<const FaceIndex>(space, grouping, std::move(countedSides))) {}

class FaceQuery::Finder {
public:
    Finder(SpaceFaces faces, SeenMeasure measure)
        : m_faces(std::move(faces)), m_viewpoint(m_faces.index().space.data(), {}), m_open(measure),
          m_parts(measure, &m_faces.index()) {}

    const SeenFaces& facesFrom(const Observer& observer) {
        throwIfStopped();
        m_viewpoint.moveObserverTo(observer.position);
        if (!findInTheOpen(observer.normal.vector())) {
            findBySweep(observer.normal.vector());
        }
        return m_seen;
    }

private:
    /// It returns false unless each solid that is seen has one face, and plainly nothing hides it.
    bool findInTheOpen(const Vec3& normal) {
        const FaceIndex& index = m_faces.index();
        const std::size_t solids = index.space.solids().size();
        if (solids > OpenValues::mostSolids) {
            return false;
        }
        m_open.lookFrom(m_viewpoint, normal);
        m_seen.faces.clear();
        for (std::uint32_t solid = 0; solid < solids; ++solid) {
            const std::optional<OpenValues::Value> value = m_open.ofSolid(solid);
            const bool hasOneFace = index.firstParts[solid + 1] - index.firstParts[solid] == 2;
            if (!value || (value->estimate.value > 0 && !hasOneFace)) {
                return false;
            }
            if (value->estimate.value > 0) {
                m_seen.faces.push_back(
                    {solid, 0, value->showsBack ? SolidSide::Back : SolidSide::Front, value->estimate});
            }
        }
        m_seen.sky = m_open.ofSky().value_or(Estimate());
        return true;
    }

    void findBySweep(const Vec3& normal) {
        const FaceIndex& index = m_faces.index();
        m_parts.find(m_viewpoint, normal);
        m_seen.faces.clear();
        for (std::uint32_t part = 0; part < index.partCount(); ++part) {
            if (m_parts.isSeen(part)) {
                SeenFace& face = m_seen.faces.emplace_back(index.faceOf(part));
                face.value = m_parts.valueOf(part, m_viewpoint.perimeterOf(face.solid));
            }
        }
        m_seen.sky = m_parts.valueOf(index.partCount(), 2 * pi);
    }

    SpaceFaces m_faces;
    Viewpoint m_viewpoint;
    OpenValues m_open;
    SeenParts m_parts;
    SeenFaces m_seen;
};

FaceQuery::FaceQuery(const SpaceFaces& faces, SeenMeasure measure)
    : m_finder(std::make_unique<Finder>(faces, measure)) {}

FaceQuery::~FaceQuery() = default;
FaceQuery::FaceQuery(FaceQuery&& other) noexcept = default;
FaceQuery& FaceQuery::operator=(FaceQuery&& other) noexcept = default;

const SeenFaces& FaceQuery::facesFrom(const Observer& observer) {
    return m_finder->facesFrom(observer);
}

} // namespace steradian
