#include <steradian/polygon.h>

#include <iostream>

int main() {
    const double r = 1 / std::sqrt(3.0);
    const std::vector<steradian::Vec3> face{{r, -r, r}, {r, r, r}, {-r, r, r}, {-r, -r, r}};
    std::cout.precision(14);
    std::cout << steradian::polygonSolidAngle(face) << '\n';
}
