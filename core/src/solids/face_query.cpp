#include "solids/face_index.h"
#include "solids/seen_parts.h"

#include <steradian/face_query.h>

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
        : m_faces(std::move(faces)), m_viewpoint(m_faces.index().space.data(), {}),
          m_parts(measure, &m_faces.index()) {}

    const SeenFaces& facesFrom(const Observer& observer) {
        const FaceIndex& index = m_faces.index();
        m_viewpoint.moveObserverTo(observer.position);
        m_parts.find(m_viewpoint, observer.normal.vector());
        m_seen.faces.clear();
        for (std::uint32_t part = 0; part < index.partCount(); ++part) {
            if (m_parts.isSeen(part)) {
                SeenFace& face = m_seen.faces.emplace_back(index.faceOf(part));
                face.value = m_parts.valueOf(part, m_viewpoint.perimeterOf(face.solid));
            }
        }
        m_seen.sky = m_parts.valueOf(index.partCount(), 2 * pi);
        return m_seen;
    }

private:
    SpaceFaces m_faces;
    Viewpoint m_viewpoint;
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
