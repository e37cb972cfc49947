#include "kinds/paper_figures.h"

#include "kinds/combination/combination.h"
#include "kinds/combination/cone_pair.h"
#include "kinds/cone/cone.h"
#include "scene/edits.h"

namespace steradian::app {

Scene figureOne() {
    Scene scene;
    const auto cone = [&](double lon, double lat, double halfAngle) {
        return addShape(scene,
                        ConeShape{LonLat{Angle::degrees(lon), Angle::degrees(lat)}, Angle::degrees(halfAngle)});
    };
    const ShapeId first = cone(14, 64, 36);
    const ShapeId second = cone(78, 36, 32);
    addShape(scene, CombinedShape{}, {first, second});
    return scene;
}

Scene figureThree() {
    Scene scene;
    const auto cone = [&](double lon, double share) {
        return addShape(scene, ConeShape{LonLat{Angle::degrees(lon), Angle()},
                                         halfAngleFor(share * wholeSphere).convertedTo(AngleUnit::Degrees)});
    };
    const ShapeId first = cone(-60, 0.6);
    const ShapeId second = cone(45, 0.2);
    addShape(scene, CombinedShape{}, {first, second});
    return scene;
}

PlotSpec figureThreePlot(AngleUnit unit) {
    return {"I", {alphaOf("I"), 0, halfTurn.in(unit), 2, unit}, 10'000, true, true};
}

} // namespace steradian::app
