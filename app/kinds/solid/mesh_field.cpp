#include "kinds/solid/mesh_field.h"

#include "kinds/solid/solid.h"
#include "scene/validation.h"
#include "text/json_text.h"
#include "text/limits.h"

#include <steradian/stop.h>

#include <charconv>

namespace steradian::app {
namespace {

// Naming a place costs more than reading a number, so it is left until there is something to say.

std::vector<Vec3> readMeshVertices(const JsonNode& node) {
    std::vector<Vec3> vertices;
    vertices.reserve(static_cast<std::size_t>(node.list().size()));
    for (const auto& item : node.list()) {
        throwIfStopped();
        const QJsonArray point = item.toArray();
        const auto isCoordinate = [](const QJsonValue& value) {
            return value.isDouble() && std::abs(value.toDouble()) <= greatestLength;
        };
        if (point.size() != 3 || !std::all_of(point.begin(), point.end(), isCoordinate)) {
            throw node.item(std::ssize(vertices))
                .mismatch(Text::tr("[x, y, z], three numbers within %1").arg(exactText(greatestLength)));
        }
        vertices.push_back({point[0].toDouble(), point[1].toDouble(), point[2].toDouble()});
    }
    return vertices;
}

FaceList readMeshFaces(const JsonNode& node, std::size_t vertexCount) {
    FaceList faces;
    std::vector<std::uint32_t> corners;
    for (const auto& item : node.list()) {
        throwIfStopped();
        corners.clear();
        for (const auto& corner : item.toArray()) {
            const double index = corner.toDouble(-1);
            if (index < 0 || index >= static_cast<double>(vertexCount) || index != std::floor(index)) {
                throw node.item(std::ssize(faces))
                    .item(std::ssize(corners))
                    .mismatch(Text::tr("the index of one of the %1 vertices, counted from 0")
                                  .arg(countText(static_cast<qint64>(vertexCount))));
            }
            corners.push_back(static_cast<std::uint32_t>(index));
        }
        if (corners.size() < 3) {
            throw node.item(std::ssize(faces)).mismatch(Text::tr("a list of three or more indices"));
        }
        faces.add(corners);
        if (const std::optional<QString> fault =
                triangleLimitFault(static_cast<qsizetype>(faces.triangleCount()))) {
            throw node.problem(ProblemCode::BadShape, *fault);
        }
    }
    return faces;
}

/// As a list of lists, without spaces: a mesh at the limit must fit in a file.
template <typename RowAt>
QString tightRows(std::size_t count, const RowAt& rowAt) {
    QByteArray text = "[";
    for (std::size_t row = 0; row < count; ++row) {
        throwIfStopped();
        char separator = '[';
        text += row > 0 ? "," : "";
        for (const auto number : rowAt(row)) {
            std::array<char, 32> digits{};
            text.append(std::exchange(separator, ','))
                .append(digits.data(),
                        std::to_chars(digits.data(), digits.data() + digits.size(), number).ptr - digits.data());
        }
        text += ']';
    }
    return QString::fromLatin1(text + ']');
}

class MeshField : public Field {
public:
    [[nodiscard]] QStringList keys() const override { return {"vertices", "faces"}; }

    void read(const JsonNode& object, const FieldReader& /*reader*/, FieldOwner& owner) const override {
        if (const std::optional<QString> fault = triangleLimitFault(object["faces"].list().size())) {
            throw object["faces"].problem(ProblemCode::OverLimit, *fault);
        }
        std::vector<Vec3> vertices = readMeshVertices(object["vertices"]);
        FaceList faces = readMeshFaces(object["faces"], vertices.size());
        if (faces.size() == 0) {
            throw object["faces"].problem(ProblemCode::NoContent, Text::tr("a mesh needs at least one face"));
        }
        as<SolidShape>(owner).mesh = {std::move(vertices), std::move(faces)};
    }

    [[nodiscard]] QStringList write(const FieldOwner& owner, const FieldWriter& /*writer*/) const override {
        const TriangleMesh& mesh = as<SolidShape>(owner).mesh;
        const auto vertexAt = [&](std::size_t index) {
            const auto& [x, y, z] = mesh.vertices()[index];
            return std::array{x + 0.0, y + 0.0, z + 0.0};
        };
        return {json::member("vertices", tightRows(mesh.vertices().size(), vertexAt)),
                json::member("faces",
                             tightRows(mesh.faces().size(), [&](std::size_t face) { return mesh.faces()[face]; }))};
    }

    void validate(const FieldOwner& /*owner*/) const override {}
    [[nodiscard]] QList<Number> numbers(const FieldOwner& /*owner*/) const override { return {}; }
    void forEachAngle(const FieldOwner& /*owner*/, const std::function<void(Angle)>& /*visit*/) const override {}
};

} // namespace

std::shared_ptr<const Field> meshField() {
    return std::make_shared<MeshField>();
}

} // namespace steradian::app
