#pragma once

#include <steradian/pose.h>

#include <random>

namespace steradian::test {

/// Seeded random geometry.
class Dice {
public:
    explicit Dice(unsigned seed) : m_engine(seed) {}

    double uniform(double low, double high) { return std::uniform_real_distribution(low, high)(m_engine); }
    int below(int count) { return std::uniform_int_distribution(0, count - 1)(m_engine); }
    double logUniform(double low, double high) { return std::exp(uniform(std::log(low), std::log(high))); }
    double sign() { return below(2) == 0 ? -1 : 1; }
    Angle angle(double low, double high) { return Angle::radians(uniform(low, high)); }
    Direction direction() { return Direction({angle(-pi, pi), Angle::radians(std::asin(uniform(-1, 1)))}); }
    Pose pose() { return Pose::facingNorth(direction()).turned(angle(-pi, pi)); }

private:
    std::mt19937_64 m_engine;
};

} // namespace steradian::test
