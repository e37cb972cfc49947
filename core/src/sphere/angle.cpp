#include <steradian/angle.h>

#include <cmath>

namespace steradian {

SinCos sinCos(Angle angle) {
    const AngleUnit unit = angle.unit();
    int quadrant = 0;
    const double rest = std::remquo(angle.in(unit), quarterTurn.in(unit), &quadrant);
    // The double nearest π/2 is no period, so radians are reduced here only when nothing is left over.
    if (unit == AngleUnit::Radians && rest != 0) {
        return {std::sin(angle.inRadians()), std::cos(angle.inRadians())};
    }
    const double radians = Angle(rest, unit).inRadians();
    const double sine = std::sin(radians);
    const double cosine = std::cos(radians);
    // Subtracting from zero, unlike negating, never gives −0.
    switch (static_cast<unsigned>(quadrant) % 4) {
    case 0:
        return {sine, cosine};
    case 1:
        return {cosine, 0 - sine};
    case 2:
        return {0 - sine, -cosine};
    default:
        return {-cosine, sine};
    }
}

Angle wrapped(Angle angle) {
    const AngleUnit unit = angle.unit();
    return {std::remainder(angle.in(unit), fullTurn.in(unit)), unit};
}

} // namespace steradian
