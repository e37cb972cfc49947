#include "curves/curve_fit.h"

#include <steradian/stop.h>

#include <boost/math/tools/minima.hpp>

#include <algorithm>
#include <limits>

namespace steradian {
namespace {

using Fault = InvalidCurve::Fault;

constexpr double epsilon = std::numeric_limits<double>::epsilon();
/// Of the curve's extent: ends this close are joined by a straight line.
constexpr double widestGap = 1e-7;
/// The same, for ends at which the curve is so steep that the rounding of t explains the gap.
constexpr double widestPlay = 1e-4;

/// What the samples of a panel say of its place in space.
struct Spread {
    explicit Spread(const Chebyshev::Samples& samples) {
        for (const Vec3& sample : samples) {
            nearest = std::min(nearest, norm(sample));
            furthest = std::max(furthest, norm(sample));
            extent = std::max(extent, norm(sample - samples.front()));
        }
    }

    double nearest = std::numeric_limits<double>::infinity();
    double furthest = 0;
    double extent = 0;
};

double tOfNode(std::size_t index, double from, double to) {
    return std::lerp(from, to, (Chebyshev::node(index) + 1) / 2);
}

double nearestT(const Chebyshev::Samples& samples, double from, double to) {
    const auto* nearest = std::min_element(samples.begin(), samples.end(),
                                           [](const Vec3& a, const Vec3& b) { return norm(a) < norm(b); });
    return tOfNode(static_cast<std::size_t>(nearest - samples.begin()), from, to);
}

void findStops(Panel& panel) {
    constexpr std::size_t steps = 24;
    const auto xAt = [](std::size_t step) { return 2 * static_cast<double>(step) / steps - 1; };
    const auto speedAt = [&](double x) { return norm(panel.velocityAt(x)); };
    std::array<double, steps + 1> speeds{};
    for (std::size_t step = 0; step <= steps; ++step) {
        speeds.at(step) = speedAt(xAt(step));
    }
    const double fastest = *std::max_element(speeds.begin(), speeds.end());
    panel.leastSpeed = std::max({1e-5 * fastest, 1e7 * panel.noise, 1e-14});
    panel.stops = {-1};
    for (std::size_t step = 0; step <= steps && fastest > panel.leastSpeed; ++step) {
        const std::size_t before = step == 0 ? 0 : step - 1;
        const std::size_t after = std::min(step + 1, steps);
        if (speeds.at(step) < 0.3 * fastest && speeds.at(step) <= std::min(speeds.at(before), speeds.at(after))) {
            const double x = boost::math::tools::brent_find_minima(speedAt, xAt(before), xAt(after), 26).first;
            if (x - panel.stops.back() > 1e-6 && x < 1 - 1e-6) {
                panel.stops.push_back(x);
            }
        }
    }
    panel.stops.push_back(1);
}

/// A few roundings of a piece's t, with the sign of its direction.
double roundingOfT(const CurvePiece& piece) {
    return std::copysign(4 * epsilon * std::max(std::abs(piece.from), std::abs(piece.to)), piece.to - piece.from);
}

/// Where a root reaches 0 at the end of a piece, rounding can make its argument negative. Such an end is moved
/// inwards, by no more than rounding can explain.
CurvePiece withDefinedEnds(CurvePiece piece) {
    const auto defined = [&](double end, double step) {
        for (const double steps : {0.0, 0.25, 0.5, 1.0, 2.0, 4.0, 8.0}) {
            const Vec3 point = piece.at(end + steps * step);
            if (!std::isnan(point.x) && !std::isnan(point.y) && !std::isnan(point.z)) {
                return end + steps * step;
            }
        }
        return end;
    };
    const double step = roundingOfT(piece);
    if (std::abs(piece.to - piece.from) > 32 * std::abs(step)) {
        piece.from = defined(piece.from, step);
        piece.to = defined(piece.to, -step);
    }
    return piece;
}

class Fitter {
public:
    Fitter(std::span<const CurvePiece> pieces, std::size_t mostEvaluations) : m_evaluationsLeft(mostEvaluations) {
        std::transform(pieces.begin(), pieces.end(), std::back_inserter(m_pieces), withDefinedEnds);
    }

    CurveFit fit() {
        survey();
        const std::size_t parts = std::max<std::size_t>(4, 32 / m_pieces.size());
        for (std::size_t piece = 0; piece < m_pieces.size(); ++piece) {
            for (std::size_t part = 0; part < parts && m_pieces[piece].from != m_pieces[piece].to; ++part) {
                const auto tAt = [&](std::size_t end) {
                    return std::lerp(m_pieces[piece].from, m_pieces[piece].to,
                                     static_cast<double>(end) / static_cast<double>(parts));
                };
                follow(piece, tAt(part), tAt(part + 1), 0);
            }
        }
        requireClosed();
        if (m_fit.size < 1e-11) {
            throw InvalidCurve(Fault::NoExtent, 0, m_pieces[0].from);
        }
        return std::move(m_fit);
    }

private:
    Vec3 evaluate(std::size_t piece, double t) {
        if (m_evaluationsLeft-- == 0) {
            throw InvalidCurve(Fault::TooIntricate, piece, t);
        }
        const Vec3 point = m_pieces[piece].at(t);
        if (!std::isfinite(t) || !Direction::of(point)) {
            throw InvalidCurve(point == Vec3{} ? Fault::ThroughOrigin : Fault::NotFinite, piece, t);
        }
        return point / m_fit.scale;
    }

    /// A first look, for the scales against which errors are judged.
    void survey() {
        constexpr int looks = 24;
        std::vector<Vec3> points;
        std::vector<double> distances;
        for (std::size_t piece = 0; piece < m_pieces.size(); ++piece) {
            for (int look = 0; look <= looks; ++look) {
                // Uneven steps, which no period can hide from.
                const double share = std::pow(static_cast<double>(look) / looks, 1.1);
                points.push_back(evaluate(piece, std::lerp(m_pieces[piece].from, m_pieces[piece].to, share)));
                distances.push_back(std::hypot(points.back().x, points.back().y, points.back().z));
            }
        }
        std::sort(distances.begin(), distances.end());
        m_fit.scale = std::ldexp(1, std::ilogb(distances[distances.size() / 2]));
        for (const Vec3& point : points) {
            m_extent = std::max(m_extent, std::min(1.0, norm(point / m_fit.scale - points.front() / m_fit.scale)));
            const double apart = norm(Direction::along(point).vector() - Direction::along(points.front()).vector());
            m_fit.size = std::clamp(apart, m_fit.size, 1.0);
        }
    }

    /// `earlierExtent` is that of a panel some thousands of times as wide as the narrowest, once there is one.
    void follow(std::size_t piece, double from, double to, double earlierExtent) {
        throwIfStopped();
        Chebyshev::Samples samples{};
        for (std::size_t index = 0; index < samples.size(); ++index) {
            samples.at(index) = evaluate(piece, tOfNode(index, from, to));
        }
        const Spread spread(samples);
        if (spread.nearest < 1e-12) {
            throw InvalidCurve(Fault::ThroughOrigin, piece, nearestT(samples, from, to));
        }
        const Chebyshev path(samples);
        const double largestT = std::max(std::abs(m_pieces[piece].from), std::abs(m_pieces[piece].to));
        const double width = std::abs(to - from) / largestT;
        if (isFollowed(path, spread, epsilon * std::max(std::abs(from), std::abs(to)) / std::abs(to - from))) {
            add({path, piece, from, to, path.tail() / spread.nearest}, spread);
        } else if (width > 1e-12) {
            const double middle = from + (to - from) / 2;
            const double extent = width > 1e-8 ? spread.extent : earlierExtent;
            follow(piece, from, middle, extent);
            follow(piece, middle, to, extent);
        } else {
            requireMerelySteep(spread, earlierExtent, piece, from + (to - from) / 2);
            add({{samples.front(), samples.back()}, piece, from, to, spread.extent / spread.nearest}, spread);
        }
    }

    /// `tNoise` is the rounding of t, as a share of the panel.
    [[nodiscard]] bool isFollowed(const Chebyshev& path, const Spread& spread, double tNoise) const {
        if (!std::isfinite(spread.furthest) || spread.extent > spread.nearest / 2) {
            return false;
        }
        const double error = path.tail() / spread.nearest;
        const bool isNoise = path.hasLevelledOff() && (error < 1e-13 + 1e-11 * m_fit.size ||
                                                       path.tail() < 1e-14 + 8 * tNoise * spread.extent);
        const bool isTooShortToMatter = error * spread.extent / spread.nearest < 1e-17 * m_fit.size * m_fit.size;
        return error < 1e-15 * m_fit.size || isNoise || isTooShortToMatter;
    }

    /// No polynomial follows this, though t can hardly be halved again. √t is like that, and is allowed.
    void requireMerelySteep(const Spread& spread, double earlierExtent, std::size_t piece, double t) const {
        const bool hasShrunk = spread.extent < 0.9 * earlierExtent;
        if (spread.nearest < 1e-5 && (hasShrunk || spread.furthest < 1e-5)) {
            throw InvalidCurve(Fault::ThroughOrigin, piece, t);
        }
        if (!hasShrunk && spread.extent > widestGap * m_extent) {
            throw InvalidCurve(spread.furthest > 1e5 ? Fault::NotFinite : Fault::Jump, piece, t);
        }
        if (spread.extent > spread.nearest / 2) {
            throw InvalidCurve(Fault::ThroughOrigin, piece, t);
        }
    }

    void add(Panel panel, const Spread& spread) {
        const double travel = norm(panel.directionAt(-1).vector() - panel.directionAt(0).vector()) +
                              norm(panel.directionAt(1).vector() - panel.directionAt(0).vector());
        m_fit.error += 4 * panel.noise * std::min(2 * travel + panel.noise, spread.extent / spread.nearest);
        findStops(panel);
        m_fit.panels.push_back(std::move(panel));
    }

    /// How far the rounding of t can move an end. Under a root that is the root of a rounding error.
    double playAt(std::size_t piece, double end) {
        const auto [low, high] = std::minmax(m_pieces[piece].from, m_pieces[piece].to);
        const double step = 8 * std::abs(roundingOfT(m_pieces[piece]));
        const double inside = std::clamp(end == low ? end + step : end - step, low, high);
        return std::min(widestPlay * m_extent, 4 * norm(evaluate(piece, inside) - evaluate(piece, end)));
    }

    void requireClosed() {
        for (std::size_t piece = 0; piece < m_pieces.size(); ++piece) {
            const std::size_t next = (piece + 1) % m_pieces.size();
            const Vec3 end = evaluate(piece, m_pieces[piece].to);
            const double gap = norm(evaluate(next, m_pieces[next].from) - end);
            if (const double excess = gap - widestGap * m_extent - 1e-13 * norm(end);
                excess > 0 && excess > playAt(piece, m_pieces[piece].to) + playAt(next, m_pieces[next].from)) {
                throw InvalidCurve(Fault::NotClosed, piece, m_pieces[piece].to);
            }
            m_fit.error += gap * gap / dot(end, end);
        }
    }

    std::vector<CurvePiece> m_pieces;
    std::size_t m_evaluationsLeft;
    double m_extent = 0;
    CurveFit m_fit;
};

} // namespace

Vec3 Panel::velocityAt(double x) const {
    const Vec3 point = path.at(x);
    const Vec3 s = point / norm(point);
    return cross(cross(s, path.slopeAt(x)), s) / norm(point);
}

double Panel::turnRateAt(double x) const {
    const Vec3 point = path.at(x);
    const Vec3 s = point / norm(point);
    const Vec3 leftwards = cross(s, path.slopeAt(x));
    return dot(leftwards, path.bendAt(x)) / dot(leftwards, leftwards);
}

CurveFit fitCurve(std::span<const CurvePiece> pieces, std::size_t mostEvaluations) {
    if (pieces.empty()) {
        throw InvalidCurve(Fault::NoExtent, 0, 0);
    }
    return Fitter(pieces, mostEvaluations).fit();
}

} // namespace steradian
