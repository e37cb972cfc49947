#pragma once

#include <steradian/polygon.h>

#include <complex>

// Section 3 of the paper, corrected. 2π − Σδ cancels for a small polygon, so these routes are for showing and
// checking; `solidAngle(Polygon)` gives the value.

namespace steradian {

/// Eq 27 with atan2: the solid angle of a triangle of unit vectors, negative if they run clockwise.
[[nodiscard]] inline double triangleSolidAngle(const Vec3& first, const Vec3& second, const Vec3& third) {
    // Differences keep the digits of a small triangle. The second factor is 1 + a + b + c.
    return 2 * std::atan2(dot(first, cross(second - first, third - second)), dot(first + second, first + third));
}

/// Eq 18 at one vertex, with the loop walked so that the polygon is on the left.
struct Corner {
    double a; ///< previous · next
    double b; ///< previous · this
    double c; ///< this · next
    double d; ///< previous · (this × next)
    /// Eq 22's bc − a + id, computed without the cancellation.
    std::complex<double> z;
    /// δ in radians: positive where the polygon is convex, negative at a dent.
    Estimate turn;
};

[[nodiscard]] Corner cornerAt(const Polygon& polygon, std::size_t vertex);

/// Σδ of Eq 21, with signs and quadrants. The solid angle is 2π less this.
[[nodiscard]] Estimate totalTurn(const Polygon& polygon);

/// Eq 25's product, rescaled as it grows, and the windings that its principal argument forgets.
struct CornerProduct {
    std::complex<double> value{1, 0};
    int windings = 0;

    void multiplyBy(std::complex<double> factor);
    /// The principal argument plus 2π for each winding.
    [[nodiscard]] double argument() const;
};

[[nodiscard]] CornerProduct cornerProduct(const Polygon& polygon);

/// What the working shows of a polygon, found in one pass.
struct PolygonTerms {
    struct PartialArgument {
        std::size_t vertex;
        double argument;
    };

    /// As `totalTurn`, but from Eq 25's product.
    Estimate totalTurn;
    /// Whether some turn is beyond a right angle, where Eq 21's arctan fails.
    bool hasSharpTurn = false;
    /// The product's argument after the factors of evenly spaced vertices, and last after all.
    std::vector<PartialArgument> partialArguments;
};

[[nodiscard]] PolygonTerms termsOf(const Polygon& polygon, std::size_t mostPartialArguments);

/// Eq 21.
[[nodiscard]] double solidAngleByTurns(const Polygon& polygon);

/// Eq 25.
[[nodiscard]] double solidAngleByProduct(const Polygon& polygon);

} // namespace steradian
