#pragma once

#include "support/dice.h"

#include <steradian/cone.h>

#include <vector>

// The work of surveys, at any size.

namespace steradian::test {

using Outline = std::vector<Direction>;

/// By the gnomonic projection about longitude 30° and latitude 20°, where the view begins.
inline Direction fromPlane(double x, double y) {
    static const Pose centre = Pose::facingNorth(Direction({Angle::degrees(30), Angle::degrees(20)}));
    return Direction::along(centre.position().vector() - x * centre.left() + y * centre.forward());
}

inline Outline squareAt(const Pose& pose, double halfDiagonal) {
    Outline corners;
    for (int corner = 0; corner < 4; ++corner) {
        corners.push_back(pose.turned(Angle::degrees(45 + 90 * corner)).ahead(Angle::radians(halfDiagonal)));
    }
    return corners;
}

/// Normal in both directions.
inline Direction placeInPile(Dice& dice, double sigma) {
    const double distance = sigma * std::sqrt(-2 * std::log(1 - dice.uniform(0, 1)));
    const double bearing = dice.uniform(-pi, pi);
    return fromPlane(distance * std::cos(bearing), distance * std::sin(bearing));
}

inline std::vector<Outline> piledSquares(int count, double sigma = 0.05) {
    Dice dice(1);
    std::vector<Outline> squares(static_cast<std::size_t>(count));
    for (Outline& square : squares) {
        const Pose pose = Pose::facingNorth(placeInPile(dice, sigma));
        square = squareAt(pose.turned(dice.angle(-pi, pi)), 0.05);
    }
    return squares;
}

/// Together they cover about a sixth of the sphere.
inline std::vector<Outline> scatteredSquares(int count) {
    Dice dice(2);
    std::vector<Outline> squares(static_cast<std::size_t>(count));
    for (Outline& square : squares) {
        square = squareAt(dice.pose(), 1 / std::sqrt(count));
    }
    return squares;
}

/// They share their edges, and fill the square from −1/2 to 1/2 of the plane.
inline std::vector<Outline> gridOfSquares(int side) {
    const auto at = [&](int column, int row) {
        return fromPlane(1.0 * column / side - 0.5, 1.0 * row / side - 0.5);
    };
    std::vector<Outline> squares;
    for (int row = 0; row < side; ++row) {
        for (int column = 0; column < side; ++column) {
            squares.push_back({at(column, row), at(column + 1, row), at(column + 1, row + 1), at(column, row + 1)});
        }
    }
    return squares;
}

inline std::vector<Cone> piledCones(int count, double sigma = 0.1) {
    Dice dice(3);
    std::vector<Cone> cones(static_cast<std::size_t>(count));
    for (Cone& cone : cones) {
        cone = {placeInPile(dice, sigma), Angle::degrees(dice.uniform(24, 26))};
    }
    return cones;
}

/// Round a point of the plane, at the distance that `radius` gives for a vertex and its bearing.
template <typename Radius>
Outline outlineRound(double x, double y, int vertices, Radius radius) {
    Outline outline;
    for (int vertex = 0; vertex < vertices; ++vertex) {
        const double bearing = 2 * pi * vertex / vertices;
        const double distance = radius(vertex, bearing);
        outline.push_back(fromPlane(x + distance * std::cos(bearing), y + distance * std::sin(bearing)));
    }
    return outline;
}

inline Outline star(int vertices) {
    return outlineRound(0, 0, vertices, [](int vertex, double) { return vertex % 2 == 0 ? 1 : 0.1; });
}

/// A horizon whose noise is the same however finely it is measured.
inline Outline noisySkyline(int vertices) {
    Dice dice(4);
    return outlineRound(0, 0, vertices, [&](int, double bearing) {
        return 1 + 0.1 * std::sin(7 * bearing) + dice.uniform(-0.1, 0.1);
    });
}

/// With waves, and with noise of about the length of an edge.
inline Outline coast(double x, int vertices) {
    Dice dice(5);
    return outlineRound(x, 0, vertices, [&](int, double bearing) {
        return 0.5 + 0.05 * std::sin(9 * bearing + x) + 0.01 * std::sin(101 * bearing) +
               dice.uniform(-2, 2) / vertices;
    });
}

} // namespace steradian::test
