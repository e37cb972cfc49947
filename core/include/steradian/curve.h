#pragma once

#include <steradian/polygon.h>

#include <functional>
#include <memory>

// Section 2 of the paper: the solid angle of a closed curve in space, seen from the origin.

namespace steradian {

/// L(t) for t from `from` to `to`, either way round. It must be continuous, and may have corners and cusps.
struct CurvePiece {
    std::function<Vec3(double)> at;
    double from;
    double to;
};

class InvalidCurve : public std::invalid_argument {
public:
    enum class Fault {
        NotFinite,
        ThroughOrigin,
        Jump,
        NotClosed,    ///< The piece does not end where the next begins.
        TooIntricate, ///< Following it would take more evaluations than are allowed.
        NoExtent,     ///< From the origin it looks like a point.
    };

    InvalidCurve(Fault fault, std::size_t piece, double t);

    [[nodiscard]] Fault fault() const { return m_fault; }
    [[nodiscard]] std::size_t piece() const { return m_piece; }
    [[nodiscard]] double t() const { return m_t; }

private:
    Fault m_fault;
    std::size_t m_piece;
    double m_t;
};

/// Eq 1 at one point. Signs are for a walk with the inside on the left.
struct CurvePoint {
    std::size_t piece = 0;
    double t = 0;
    Vec3 inSpace{}; ///< L
    Direction s;
    Vec3 tau{};
    Vec3 u{};
    /// The integrand of Eq 3 with its sign: negative in a dent. It is 0, and so are τ and u, where the curve rests.
    double curvature = 0;
    /// Of τ's components. Those of u and the curvature are less certain.
    double tauError = 0;
    double uError = 0;
};

struct CurveCorner {
    Pose arrival;
    /// δ in radians: negative at a dent, and ±π at a cusp.
    Estimate turn;
};

/// The terms of Eq 3 and Eq 15, with signs: Ω = 2π − `totalTurn` − `curvatureIntegral`. They are found apart from
/// the value. They cancel, so they check it only to about 1e-7 sr.
struct CurveTerms {
    std::vector<CurveCorner> corners;
    Estimate totalTurn;
    Estimate curvatureIntegral;
    /// The integral as printed, of the curvature's magnitude.
    double unsignedIntegral = 0;
};

struct CurveData;

/// One side of a closed chain of pieces. The pieces are called only while it is made. Copies are cheap.
class Curve {
public:
    static constexpr std::size_t defaultEvaluations = 400'000;

    /// Throws InvalidCurve.
    Curve(std::span<const CurvePiece> pieces, Side side, std::size_t mostEvaluations = defaultEvaluations);

    [[nodiscard]] Curve rotated(const Rotation& rotation) const;

    /// Inscribed in the projection on the sphere, from which it strays by at most 1e-5 of the curve's size.
    [[nodiscard]] const Polygon& outline() const { return *m_outline; }
    /// The length of the projection, a little short as the outline is.
    [[nodiscard]] double length() const;

    /// At a share of that length from the start of the first piece.
    [[nodiscard]] CurvePoint pointAt(double share) const;
    /// The share at which the outline comes nearest to a direction, and that at which it has a vertex.
    [[nodiscard]] double shareNearest(const Direction& direction) const;
    [[nodiscard]] double shareOf(std::size_t vertex) const;

    [[nodiscard]] CurveTerms terms() const;
    /// Some of the places where the projection crosses itself. If there are any, the value and the terms mean
    /// nothing: see `evenOddRegion`.
    [[nodiscard]] std::vector<Direction> selfCrossings() const;

    /// For the library's own use.
    [[nodiscard]] const CurveData& data() const { return *m_data; }
    /// The name that earlier releases gave it.
    [[nodiscard]] const CurveData& body() const { return data(); }
    [[nodiscard]] const Rotation& rotation() const { return m_rotation; }

private:
    std::shared_ptr<const CurveData> m_data;
    Rotation m_rotation = Rotation::none();
    std::shared_ptr<const Polygon> m_outline;
};

/// Within 1e-9 relative, and mostly far better; the estimate says how much.
[[nodiscard]] Estimate estimateSolidAngle(const Curve& curve);
[[nodiscard]] double solidAngle(const Curve& curve);

/// Both are those of the outline.
[[nodiscard]] bool contains(const Curve& curve, const Direction& direction);
[[nodiscard]] Boundary boundary(const Curve& curve);

/// `count` points of the projection at equal steps, except that those nearest to its corners are moved onto them.
[[nodiscard]] std::vector<Direction> inscribedVertices(const Curve& curve, std::size_t count);

} // namespace steradian
