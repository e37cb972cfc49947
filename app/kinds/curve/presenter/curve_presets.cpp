#include "kinds/curve/presenter/curve_presets.h"

#include "text/text.h"

namespace steradian::app {
namespace {

struct Parameter {
    const char* name;
    double value;
    Range range;
};

CurveShape curveWith(const QList<PieceText>& pieces, const QList<Parameter>& parameters) {
    CurveShape curve{{pieces}};
    for (const auto& [name, value, range] : parameters) {
        curve.addParameter(name, value, range);
    }
    return curve;
}

PieceText onceRound(const QString& x, const QString& y, const QString& z) {
    return {x, y, z, "0", "2*pi"};
}

PieceText atPolarAngle(const QString& theta) {
    return onceRound("sin(" + theta + ")*cos(t)", "sin(" + theta + ")*sin(t)", "cos(" + theta + ")");
}

double toFiveDegrees(Angle angle) {
    return 5 * std::round(angle.inDegrees() / 5);
}

} // namespace

QList<CurvePreset> curvePresets(const VisibleArea& area) {
    // Off the line of sight, so that the rays show.
    const LonLat place =
        Pose::facingNorth(area.centre).turned(Angle::degrees(-55)).ahead(0.33 * area.reach).lonLat();
    const double lon = toFiveDegrees(place.lon);
    const double lat = toFiveDegrees(place.lat);
    const auto aimed = [&](CurveShape curve) {
        curve.axis = LonLat{Angle::degrees(lon), Angle::degrees(lat)};
        curve.roll = -quarterTurn;
        return curve;
    };
    const Parameter distance{"distance", 2, {0.1, 5}};
    const Parameter radius{"radius", 1, {0.1, 3}};
    CurveShape circle = curveWith({atPolarAngle("degrees*deg")}, {{"degrees", 30, {1, 179}}});
    circle.formula.side = Side::Left;

    return {{"circle", Text::tr("&Circle"), aimed(circle)},
            {"offAxisDisc", Text::tr("&Disc off the Axis"),
             aimed(curveWith({onceRound("offset+radius*cos(t)", "radius*sin(t)", "distance")},
                             {distance, radius, {"offset", 0.5, {0, 4}}}))},
            {"ellipse", Text::tr("&Ellipse"),
             aimed(curveWith({onceRound("width/2*cos(t)", "height/2*sin(t)", "distance")},
                             {distance, {"width", 2.8, {0.2, 8}}, {"height", 1.4, {0.2, 8}}}))},
            {"halfDisc", Text::tr("&Half Disc"),
             aimed(curveWith({{"radius*cos(t)", "radius*sin(t)", "distance", "0", "pi"},
                              {"t", "0", "distance", "-radius", "radius"}},
                             {distance, {"radius", 1.3, radius.range}}))},
            {"flower", Text::tr("&Flower"),
             aimed(curveWith({atPolarAngle("size*(1+depth*cos(petals*t))")},
                             {{"size", 0.6, {0.1, 1.5}}, {"depth", 0.3, {0, 0.9}}, {"petals", 5, {1, 12, 1}}}))},
            {"cardioid", Text::tr("C&ardioid"),
             aimed(curveWith({onceRound("radius*((1-cos(t))*cos(t)+1)", "radius*(1-cos(t))*sin(t)", "distance")},
                             {distance, radius}))}};
}

} // namespace steradian::app
