#include "solids/tolerances.h"

#include <steradian/cylinder_faces.h>

namespace steradian {

Cylinder simplified(const Cylinder& cylinder) {
    const double rounding = toleranceOfSurface(cylinder.length);
    if (cylinder.wellRadius <= cylinder.innerRadius || cylinder.wellDepth <= rounding) {
        return {cylinder.radius, cylinder.length, cylinder.innerRadius};
    }
    return cylinder.length - cylinder.wellDepth <= rounding
               ? Cylinder{cylinder.radius, cylinder.length, cylinder.wellRadius}
               : cylinder;
}

Vec3 CylinderFace::normal() const {
    if (isFlat()) {
        return {0, 0, part == Part::Top ? 1.0 : -1};
    }
    return {part == Part::Wall ? 1.0 : -1, 0, 0};
}

std::vector<CylinderFace> facesOf(const Cylinder& cylinder) {
    using enum CylinderFace::Part;
    const Cylinder sizes = simplified(cylinder);
    const double outer = sizes.radius;
    const double bore = sizes.innerRadius;
    const double mouth = std::max(bore, sizes.wellRadius);
    const double top = sizes.length / 2;
    const double wellBottom = sizes.wellDepth - top;
    std::vector<CylinderFace> faces{{Bottom, {mouth, 0, -top}, {outer, 0, -top}},
                                    {Top, {outer, 0, top}, {bore, 0, top}},
                                    {Wall, {outer, 0, -top}, {outer, 0, top}}};
    if (bore > 0) {
        faces.push_back({InnerWall, {bore, 0, top}, {bore, 0, wellBottom}});
    }
    if (sizes.wellDepth > 0) {
        faces.push_back({WellWall, {mouth, 0, wellBottom}, {mouth, 0, -top}});
        faces.push_back({WellBottom, {bore, 0, wellBottom}, {mouth, 0, wellBottom}});
    }
    return faces;
}

} // namespace steradian
