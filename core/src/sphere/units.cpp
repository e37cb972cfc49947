#include <steradian/units.h>

#include <steradian/estimate.h>

namespace steradian {
namespace {

double wholeSphereIn(SolidAngleUnit unit) {
    switch (unit) {
    case SolidAngleUnit::MultiplesOfPi:
        return 4;
    case SolidAngleUnit::SquareDegrees:
        return 360.0 * 360.0 / pi;
    case SolidAngleUnit::PercentOfSphere:
        return 100;
    case SolidAngleUnit::Steradians:
        break;
    }
    return wholeSphere;
}

} // namespace

double fromSteradians(double steradians, SolidAngleUnit unit) {
    return unit == SolidAngleUnit::Steradians ? steradians : steradians / wholeSphere * wholeSphereIn(unit);
}

double toSteradians(double value, SolidAngleUnit unit) {
    return unit == SolidAngleUnit::Steradians ? value : value / wholeSphereIn(unit) * wholeSphere;
}

} // namespace steradian
