#include "python/bindings.h"

#include "io/regions/region_reading.h"
#include "kinds/polygon/polygon.h"
#include "python/long_call.h"
#include "study/in_parallel.h"
#include "text/uncertain_text.h"

#include <steradian/crossings.h>
#include <steradian/segment.h>

namespace steradian::app {
namespace {

/// An angle in radians for each result, or one for all of them.
class AngleColumn {
public:
    AngleColumn(const py::buffer& array, std::size_t count)
        : m_array(array), m_step(m_array.items().size() == 1 ? 0 : 1),
          m_radians(m_array.items(m_step == 0 ? 1 : count)) {}

    [[nodiscard]] Angle operator[](std::size_t index) const { return Angle::radians(m_radians[index * m_step]); }

private:
    FlatArray<const double> m_array;
    std::size_t m_step;
    std::span<const double> m_radians;
};

template <typename Formula>
void fillWith(std::span<double> results, const Formula& formula) {
    constexpr std::size_t shareSize = 4096;
    const auto fillShare = [&](qsizetype share) {
        const std::size_t first = static_cast<std::size_t>(share) * shareSize;
        for (std::size_t index = first; index < std::min(first + shareSize, results.size()); ++index) {
            results[index] = formula(index);
        }
    };
    if (results.size() <= shareSize) {
        fillShare(0);
    } else {
        const std::size_t shares = 1 + (results.size() - 1) / shareSize;
        longCall([&] { inParallel(static_cast<qsizetype>(shares), fillShare); });
    }
}

void fillCones(const py::buffer& halfAngles, const py::buffer& out) {
    const FlatArray<double> results(out);
    const AngleColumn theta(halfAngles, results.items().size());
    fillWith(results.items(), [&](std::size_t index) { return coneSolidAngle(theta[index]); });
}

void fillSegments(const py::buffer& halfAngles, const py::buffer& gammas, const py::buffer& out) {
    const FlatArray<double> results(out);
    const AngleColumn theta(halfAngles, results.items().size());
    const AngleColumn gamma(gammas, results.items().size());
    fillWith(results.items(), [&](std::size_t index) { return segmentSolidAngle(theta[index], gamma[index]); });
}

void fillIntersections(const py::buffer& firsts, const py::buffer& seconds, const py::buffer& alphas,
                       const py::buffer& out) {
    const FlatArray<double> results(out);
    const AngleColumn theta1(firsts, results.items().size());
    const AngleColumn theta2(seconds, results.items().size());
    const AngleColumn alpha(alphas, results.items().size());
    fillWith(results.items(), [&](std::size_t index) {
        return intersectionSolidAngle({theta1[index], theta2[index], alpha[index]});
    });
}

Problem problemOfPolygon(const InvalidPolygon& invalid) {
    if (invalid.fault() == InvalidPolygon::Fault::TooFewVertices) {
        return {ProblemCode::BadShape, "vertices", Text::tr("a polygon needs at least three different vertices")};
    }
    return {
        ProblemCode::BadShape, QString("vertices[%1]").arg(invalid.vertex()),
        invalid.fault() == InvalidPolygon::Fault::NoDirection
            ? Text::tr("a zero vector has no direction")
            : Text::tr("the next vertex is antipodal, so no shortest arc joins them; put a vertex between them")};
}

/// A polygon that crosses itself gets the value and the warning that it would have in a scene.
std::pair<double, Warnings> crossedPolygonValue(std::span<const Vec3> vertices, Side side) {
    Scene scene;
    const ShapeId id = addPolygon(scene, QList<Coordinates>(vertices.begin(), vertices.end()));
    scene.get<PolygonShape>(id).side = side;
    const Measurement measurement = MeasuredScene(scene).of(id);
    if (!measurement.solidAngle) {
        throw Problem(ProblemCode::NoValue, "vertices", sentencesOf(measurement.warnings).join(u' '));
    }
    return {measurement.solidAngle->value, measurement.warnings};
}

std::pair<double, Warnings> solidAngleWithin(std::span<const Vec3> vertices, Side side) {
    try {
        const Polygon polygon = polygonThrough(vertices, {}, side);
        return selfCrossings(polygon, 1).empty() ? std::pair(solidAngle(polygon), Warnings())
                                                 : crossedPolygonValue(vertices, side);
    } catch (const InvalidPolygon& invalid) {
        throw problemOfPolygon(invalid);
    }
}

std::pair<double, std::string> polygonValue(const py::buffer& coordinates, const std::string& sideKey) {
    constexpr std::size_t mostQuickVertices = 50;
    const std::vector<Vec3> vertices = vectorsIn(FlatArray<const double>(coordinates).items());
    const auto side = choiceAmong<Side>("side", sideKey, sideKeys);
    const auto find = [&] { return solidAngleWithin(vertices, side); };
    const auto [value, warnings] = vertices.size() <= mostQuickVertices ? find() : resultOfLongCall(find);
    return {value, warningsJson(warnings)};
}

std::string numberText(double value, double error, double uncertainty) {
    constexpr int mostDigits = 13;
    return (uncertainty > 0 ? uncertainText({value, error}, uncertainty) : estimateText({value, error}, mostDigits))
        .toStdString();
}

} // namespace

void bindFormulas(py::module_& extension) {
    extension.def("cone", fillCones);
    extension.def("segment", fillSegments);
    extension.def("cone_intersection", fillIntersections);
    extension.def("polygon", polygonValue);
    extension.def("number_text", numberText);
}

} // namespace steradian::app
