#include "kinds/polygon/polygon.h"

#include "kinds/loops/loop_measurement.h"
#include "kinds/polygon/lon_lat_edges.h"
#include "kinds/polygon/vertices_field.h"
#include "scene/edits.h"
#include "scene/fields.h"
#include "scene/reframing.h"
#include "scene/variables.h"
#include "text/problem.h"

#include <steradian/corners.h>

namespace steradian::app {
namespace {

constexpr std::size_t mostCrossingsMarked = 100;

Problem problemOf(const InvalidPolygon& invalid, const Shape& shape) {
    if (invalid.fault() == InvalidPolygon::Fault::TooFewVertices) {
        return {ProblemCode::BadShape, placeOf(shape.id, "vertices"),
                Text::tr("a polygon needs at least three different vertices")};
    }
    const auto first = static_cast<qsizetype>(invalid.vertex());
    return {ProblemCode::BadShape, placeOf(shape.id, "vertices"),
            Text::tr("vertices %1 and %2 are antipodal, so no shortest arc joins them; put a vertex between them")
                .arg(first + 1)
                .arg((first + 1) % shape.geometry.get<PolygonShape>().vertices.size() + 1)};
}

Measurement measureWithGreatCircles(const PolygonShape& given, const ShapeId& id, FrameChange change) {
    std::vector<Direction> vertices = directionsOf(given.vertices);
    if (change.turns()) {
        std::transform(vertices.begin(), vertices.end(), vertices.begin(), change);
    }
    const auto polygon = std::make_shared<MeasuredPolygon>(Polygon(vertices, given.side));
    const auto where = [&](const SelfCrossing& crossing) {
        return crossingWords(polygon->shape.givenIndex(crossing.firstEdge),
                             polygon->shape.givenIndex(crossing.secondEdge));
    };
    return measureLoop(polygon, id, polygon->crossings.empty() ? QString() : where(polygon->crossings.front()));
}

Coordinates centreOf(const FieldOwner& owner) {
    const QList<Coordinates>& vertices = as<PolygonShape>(owner).vertices;
    if (vertices.isEmpty()) {
        throw Problem(ProblemCode::BadShape, Text::tr("a polygon needs at least three different vertices"));
    }
    if (as<PolygonShape>(owner).edges == Edges::LonLat) {
        return middleOnMap(as<PolygonShape>(owner));
    }
    return meanDirection(directionsOf(vertices)).vector();
}

void moveCentre(FieldOwner& owner, const Coordinates& to, AngleUnit unit) {
    validate(to, QString());
    auto& polygon = as<PolygonShape>(owner);
    if (polygon.edges == Edges::GreatCircle) {
        rotatePolygon(polygon, Rotation(directionOf(centreOf(owner)), directionOf(to)), unit);
        return;
    }
    const LonLat from = lonLatOf(centreOf(owner));
    shiftOnMap(polygon, wrapped(lonLatOf(to).lon - from.lon), lonLatOf(to).lat - from.lat, unit);
}

/// Expressions stay with their vertices when one comes (a `shift` of 1) or goes (−1) at an index.
void shiftExpressions(Shape& polygon, qsizetype index, qsizetype shift) {
    const QMap<QString, Expression> before = std::exchange(polygon.expressions, {});
    for (const auto& [key, expression] : before.asKeyValueRange()) {
        const auto named = vertexOfKey(key);
        if (!named || named->second < index) {
            polygon.expressions[key] = expression;
        } else if (named->second + shift >= index) {
            polygon.expressions[keyOf(named->first, named->second + shift + 1)] = expression;
        }
    }
}

class PolygonKind final : public Kind {
public:
    PolygonKind()
        : Kind({.type = "polygon",
                .name = Text::tr("Polygon"),
                .idLetters = "PQR",
                .fields = {sideField(&PolygonShape::side), edgesField(), ownFrameField(&PolygonShape::frame),
                           verticesField()}}) {}

    [[nodiscard]] Geometry blank() const override { return PolygonShape{}; }

    [[nodiscard]] Measurement measure(const MeasuredScene& measured, const Shape& shape,
                                      const MeasuredScene& /*earlier*/) const override {
        const auto& polygon = shape.geometry.get<PolygonShape>();
        try {
            return (polygon.edges == Edges::LonLat ? measureWithLonLatEdges : measureWithGreatCircles)(
                polygon, shape.id, changeToScene(measured.scene(), shape));
        } catch (const InvalidPolygon& invalid) {
            throw problemOf(invalid, shape).withPath(dataPathOf(shape.id, "vertices"));
        }
    }

    [[nodiscard]] bool isQuickToMeasure(const Shape& shape) const override { return vertexCount(shape) <= 200; }
    [[nodiscard]] qsizetype vertexCount(const Shape& shape) const override {
        return shape.geometry.get<PolygonShape>().vertices.size();
    }

    void moveAside(Shape& shape, const Rotation& rotation, AngleUnit unit) const override {
        if (auto& polygon = shape.geometry.get<PolygonShape>(); polygon.edges == Edges::GreatCircle) {
            rotatePolygon(polygon, rotation, unit);
        } else {
            moveCentre(shape, rotation(directionOf(centreOf(shape))).lonLat(), unit);
        }
    }

    /// Lon–lat edges, and vertices that follow variables, have a meaning only in the frame that they were given in.
    [[nodiscard]] bool convert(Shape& shape, const Scene& before, FrameChange change,
                               AngleUnit unit) const override {
        auto& polygon = shape.geometry.get<PolygonShape>();
        polygon.frame = keptFrame(polygon.frame, change);
        if (polygon.frame && polygon.edges == Edges::GreatCircle && variablesOf(before, shape).isEmpty()) {
            const FrameChange fromOwn{*polygon.frame, change.to};
            for (Coordinates& vertex : polygon.vertices) {
                vertex = convertedPlace(vertex, fromOwn, unit);
            }
            polygon.frame.reset();
        }
        return true;
    }

    [[nodiscard]] std::optional<SkyFrame> ownFrame(const Shape& shape) const override {
        return shape.geometry.get<PolygonShape>().frame;
    }

    [[nodiscard]] QList<Number> derivedNumbers(const Scene& /*scene*/, const Shape& /*shape*/) const override {
        return {coordinateNumber(Component::Longitude, Text::tr("Centre"), centreOf, moveCentre),
                coordinateNumber(Component::Latitude, Text::tr("Centre"), centreOf, moveCentre)};
    }
};

} // namespace

const Kind& PolygonShape::kind() {
    static const PolygonKind kind;
    return kind;
}

MeasuredPolygon::MeasuredPolygon(Polygon polygon)
    : shape(std::move(polygon)), crossings(selfCrossings(shape, mostCrossingsMarked)) {}

std::optional<Angle> MeasuredPolygon::derivedAngle(const QString& key) const {
    if (key != "turns") {
        return std::nullopt;
    }
    if (!crossings.empty()) {
        throw Problem(ProblemCode::BadShape, Text::tr("the polygon crosses itself"));
    }
    return Angle::radians(totalTurn(shape).value);
}

QString crossingWords(std::size_t firstVertex, std::size_t secondVertex) {
    return Text::tr("The polygon crosses itself: the edges from vertices %1 and %2 meet.")
        .arg(firstVertex + 1)
        .arg(secondVertex + 1);
}

ShapeId addPolygon(Scene& scene, const QList<Coordinates>& vertices) {
    return addShape(scene, PolygonShape{vertices});
}

void rotatePolygon(PolygonShape& polygon, const Rotation& rotation, AngleUnit unit) {
    for (Coordinates& vertex : polygon.vertices) {
        vertex = coordinatesFor(rotation(directionOf(vertex)), unit);
    }
}

void insertVertex(Shape& polygon, qsizetype index, const Coordinates& vertex) {
    polygon.geometry.get<PolygonShape>().vertices.insert(index, vertex);
    shiftExpressions(polygon, index, 1);
}

void removeVertex(Shape& polygon, qsizetype index) {
    polygon.geometry.get<PolygonShape>().vertices.remove(index);
    shiftExpressions(polygon, index, -1);
}

qsizetype splitEdge(Shape& polygon, qsizetype vertex, AngleUnit unit) {
    const QList<Coordinates>& vertices = polygon.geometry.get<PolygonShape>().vertices;
    const Coordinates from = vertices[vertex];
    const Coordinates to = vertices[(vertex + 1) % vertices.size()];
    insertVertex(polygon, vertex + 1,
                 polygon.geometry.get<PolygonShape>().edges == Edges::LonLat
                     ? LonLatEdge::between(lonLatOf(from), lonLatOf(to)).at(0.5)
                     : coordinatesFor(midpoint(directionOf(from), directionOf(to)), unit));
    return vertex + 1;
}

Quantity vertexQuantity(const ShapeId& polygon, qsizetype vertex, Component component) {
    const Dimension ofAngle = component == Component::Longitude ? Dimension::Longitude : Dimension::Angle;
    return {polygon, keyOf(component, vertex + 1), component < Component::X ? ofAngle : Dimension::Plain};
}

} // namespace steradian::app
