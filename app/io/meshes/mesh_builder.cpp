#include "io/meshes/mesh_builder.h"

#include "scene/validation.h"
#include "text/limits.h"
#include "text/number_text.h"

#include <steradian/stop.h>

#include <QRegularExpression>

#include <unordered_map>

namespace steradian::app {
namespace {

struct PlaceHash {
    std::size_t operator()(const Vec3& place) const {
        return qHashMulti(0, place.x + 0.0, place.y + 0.0, place.z + 0.0);
    }
};

/// Its faces come with indices into `all`.
void takeOwnVertices(MeshObject& object, const std::vector<Vec3>& all) {
    std::unordered_map<Vec3, std::uint32_t, PlaceHash> indices;
    indices.reserve(object.faces.size());
    FaceList faces;
    std::vector<std::uint32_t> corners;
    for (std::size_t face = 0; face < object.faces.size(); ++face) {
        throwIfStopped();
        corners.clear();
        for (const std::uint32_t corner : object.faces[face]) {
            const auto [entry, isNew] =
                indices.try_emplace(all.at(corner), static_cast<std::uint32_t>(indices.size()));
            if (isNew) {
                object.vertices.push_back(entry->first);
            }
            corners.push_back(entry->second);
        }
        faces.add(corners);
    }
    object.faces = std::move(faces);
}

} // namespace

void MeshBuilder::addVertex(const Vec3& vertex) {
    for (const double coordinate : {vertex.x, vertex.y, vertex.z}) {
        if (!std::isfinite(coordinate)) {
            throw Problem(ProblemCode::BadNumber, Text::tr("a coordinate is not a finite number"));
        }
        if (std::abs(coordinate) > greatestLength) {
            throw Problem(ProblemCode::OverLimit, Text::tr("%1 is past the limit of %2 for a length")
                                                      .arg(exactText(coordinate), exactText(greatestLength)));
        }
    }
    m_vertices.push_back(vertex);
}

void MeshBuilder::expectTriangles(quint64 count) {
    if (const std::optional<QString> fault =
            triangleLimitFault(static_cast<qsizetype>(std::min<quint64>(count, limits::triangles + 1)))) {
        throw Problem(ProblemCode::OverLimit, *fault);
    }
}

void MeshBuilder::addFace(std::span<const std::uint32_t> corners) {
    if (corners.size() < 3) {
        skip();
        return;
    }
    m_triangles += corners.size() - 2;
    expectTriangles(m_triangles);
    if (m_current < 0) {
        m_current = m_objects.value(m_name, m_objects.size());
        m_objects.insert(m_name, m_current);
    }
    if (m_current == std::ssize(m_reading.objects)) {
        if (constexpr qsizetype unionAndSky = 2; m_objects.size() + unionAndSky > limits::shapes) {
            throw Problem(
                ProblemCode::OverLimit,
                Text::tr("a scene holds no more than the limit of %1 shapes").arg(countText(limits::shapes)));
        }
        m_reading.objects.push_back({m_name});
    }
    m_reading.objects[static_cast<std::size_t>(m_current)].faces.add(corners);
}

void MeshBuilder::readComment(const QString& comment) {
    // "File units = inches" is SketchUp's, "This file uses centimeters as units" Maya's, and "UNITS=MM" CAD's.
    static const QRegularExpression statement(
        R"((?|(?:(?:^\W*|\b(?:file|length|model)[ _])units?\b\s*(?:[=:]|are\b|is\b)?|\bunits\s*[=:])\s*(?:in +)?(\pL+)|)"
        R"(\buses (\pL+) as units))",
        QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression otherUnit("^(?:yards?|yd|miles?|decimet(?:re|er)s?|dm)$");
    if (!m_vertices.empty() || m_reading.unit) {
        return;
    }
    const QString word = statement.match(comment.left(200)).captured(1).toLower();
    m_reading.unit = lengthUnitNamed(word);
    if (word.contains(otherUnit) && warnings().size() < 10) {
        warnings() << Warning{
            WarningCode::UnitAssumed,
            Text::tr("the file gives its unit as %1, which is not one of %2, so nothing was converted")
                .arg(inQuotes(word), lengthUnitKeys.join(", "))};
    }
}

MeshReading MeshBuilder::finish() {
    if (m_reading.objects.empty()) {
        throw Problem(ProblemCode::NoContent,
                      m_vertices.empty()
                          ? Text::tr("the mesh has no faces")
                          : Text::tr("the mesh has %1 points but no faces, and only a surface has a solid angle")
                                .arg(countText(std::ssize(m_vertices))));
    }
    if (m_skipped > 0) {
        warnings() << Warning{
            WarningCode::Skipped,
            Text::tr("points, lines and free-form surfaces are not faces, and were left out: %1 of them")
                .arg(countText(m_skipped))};
    }
    for (MeshObject& object : m_reading.objects) {
        takeOwnVertices(object, m_vertices);
    }
    return std::move(m_reading);
}

} // namespace steradian::app
