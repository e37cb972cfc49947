#include <steradian/steradian.h>

#include <iostream>

int main() {
    const std::vector<steradian::Vec3> face{{1, -1, 1}, {1, 1, 1}, {-1, 1, 1}, {-1, -1, 1}};
    std::cout.precision(14);
    std::cout << checkedSolidAngle(steradian::polygonThrough(face)).solidAngle.value << '\n';
}
