#include "kinds/polygon/lon_lat_edges.h"

#include "kinds/loops/loop_measurement.h"
#include "scene/fields.h"
#include "text/json_text.h"

namespace steradian::app {
namespace {

class EdgesField : public ChoiceField {
public:
    [[nodiscard]] QStringList keys() const override { return {"edges"}; }
    [[nodiscard]] int firstFileVersion() const override { return 2; }
    [[nodiscard]] int fileVersionFor(const FieldOwner& owner) const override { return chosen(owner) == 0 ? 1 : 2; }

    void read(const JsonNode& object, const FieldReader& /*reader*/, FieldOwner& owner) const override {
        if (object["edges"].exists()) {
            choose(owner, static_cast<int>(object["edges"].choice(m_edgeKeys)));
        }
    }

    [[nodiscard]] QStringList write(const FieldOwner& owner, const FieldWriter& /*writer*/) const override {
        return chosen(owner) == 0 ? QStringList() : QStringList(json::member("edges", json::of(m_edgeKeys[1])));
    }

    [[nodiscard]] Words words() const override {
        return {"edges",
                Text::tr("Edges"),
                {Text::tr("Great circles"), Text::tr("Straight in lon–lat")},
                Text::tr("An edge is the shortest arc, or is straight in longitude and latitude as a parallel is."),
                Text::tr("Choose the Edges")};
    }

    [[nodiscard]] int chosen(const FieldOwner& owner) const override {
        return static_cast<int>(as<PolygonShape>(owner).edges);
    }
    void choose(FieldOwner& owner, int option) const override {
        as<PolygonShape>(owner).edges = static_cast<Edges>(option);
    }

private:
    /// In the order of `Edges`.
    const QStringList m_edgeKeys{"great-circle", "lon-lat"};
};

std::vector<LonLat> placesOf(const PolygonShape& polygon) {
    std::vector<LonLat> places(static_cast<std::size_t>(polygon.vertices.size()));
    std::transform(polygon.vertices.begin(), polygon.vertices.end(), places.begin(), lonLatOf);
    return places;
}

} // namespace

MeasuredLonLatPolygon::MeasuredLonLatPolygon(LonLatPolygon polygon) : shape(std::move(polygon)) {
    const std::vector<LonLat>& vertices = shape.vertices();
    for (std::size_t index = 0; index < vertices.size(); ++index) {
        const bool closes = index + 1 == vertices.size() && vertices[index] == vertices.front();
        if (index == 0 || (vertices[index] != vertices[index - 1] && !closes)) {
            corners.push_back(shape.frameChange()(Direction(vertices[index])));
            givenIndices.push_back(index);
        }
    }
}

std::shared_ptr<const Field> edgesField() {
    return std::make_shared<EdgesField>();
}

Measurement measureWithLonLatEdges(const PolygonShape& polygon, const ShapeId& id, FrameChange change) {
    const auto detail =
        std::make_shared<MeasuredLonLatPolygon>(LonLatPolygon(placesOf(polygon), polygon.side, change));
    const LonLatPolygon& shape = detail->shape;
    const auto region = [&] { return regionOf(shape, id.toStdString()); };
    if (!shape.selfCrossings().empty()) {
        const SelfCrossing& first = shape.selfCrossings().front();
        return measureCrossedLoop({detail, unionOf({})}, region, crossingWords(first.firstEdge, first.secondEdge));
    }
    return {.detail = detail,
            .region = region(),
            .solidAngle = estimateSolidAngle(shape),
            .boundary = boundary(shape),
            .slivers = sliversOf(shape)};
}

LonLat middleOnMap(const PolygonShape& polygon) {
    const std::vector<LonLat> places = placesOf(polygon);
    LonLat reached = places.front();
    LonLat sum;
    for (const LonLat& place : places) {
        reached = LonLatEdge::between(reached, place).to;
        sum = {sum.lon + reached.lon, sum.lat + reached.lat};
    }
    const auto count = static_cast<double>(places.size());
    return {sum.lon / count, std::clamp(sum.lat / count, -quarterTurn, quarterTurn)};
}

void shiftOnMap(PolygonShape& polygon, Angle east, Angle north, AngleUnit unit) {
    const std::vector<LonLat> places = placesOf(polygon);
    Angle rise = north;
    for (const LonLat& place : places) {
        rise = std::clamp(rise, -quarterTurn - place.lat, quarterTurn - place.lat);
    }
    std::transform(places.begin(), places.end(), polygon.vertices.begin(), [&](const LonLat& place) {
        return LonLat{cleanSum(place.lon, east, unit),
                      std::clamp(cleanSum(place.lat, rise, unit), -quarterTurn, quarterTurn)};
    });
}

} // namespace steradian::app
