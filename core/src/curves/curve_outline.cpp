#include "curves/curve_outline.h"

#include <steradian/crossings.h>

#include <boost/math/quadrature/gauss.hpp>

#include <algorithm>

namespace steradian {
namespace {

constexpr std::size_t mostChords = 200'000;

bool areApart(const Direction& a, const Direction& b) {
    return norm(a.vector() - b.vector()) > 4 * resolution;
}

/// All but its sliver, which is dearer.
Chord roughChord(const CurveFit& fit, std::size_t panelIndex, double from, double to) {
    const Panel& panel = fit.panels[panelIndex];
    const Pose along = Pose::facing(panel.directionAt(from), panel.directionAt(to));
    const auto strayAt = [&](double share) {
        return std::abs(
            dot(panel.directionAt(std::lerp(from, to, share)).vector() - along.position().vector(), along.left()));
    };
    // A parabola is 9/8 as high in the middle as at a third.
    return {along.position(), panelIndex, from, to, 0, 1.125 * std::max(strayAt(1.0 / 3), strayAt(2.0 / 3))};
}

/// ∫ (x y′ − y x′) / (r (r + z)) dt, with the z axis through the chord's start. The chord itself adds nothing.
double sliverOf(const CurveFit& fit, const Chord& chord) {
    const Chebyshev& path = fit.panels[chord.panel].path;
    const Vec3& pole = chord.start.vector();
    const auto rate = [&](double x) {
        const Vec3 point = path.at(x);
        const double distance = norm(point);
        return dot(cross(pole, point), path.slopeAt(x)) / (distance * (distance + dot(pole, point)));
    };
    return boost::math::quadrature::gauss<double, 7>::integrate(rate, chord.from, chord.to);
}

void append(std::vector<Chord>& chords, const CurveFit& fit, Chord chord) {
    chord.sliver = sliverOf(fit, chord);
    if (!chords.empty() && !areApart(chords.back().start, chord.start)) {
        chords.pop_back();
    }
    chords.push_back(chord);
}

void appendCloseEnough(std::vector<Chord>& chords, const CurveFit& fit, std::size_t panelIndex, double from,
                       double to) {
    const Panel& panel = fit.panels[panelIndex];
    if (chords.size() > mostChords) {
        throw InvalidCurve(InvalidCurve::Fault::TooIntricate, panel.piece, panel.tAt(from));
    }
    const Chord chord = roughChord(fit, panelIndex, from, to);
    const double length = norm(panel.directionAt(to).vector() - chord.start.vector());
    const double excess = std::max({std::sqrt(chord.sagitta / (1e-5 * fit.size + 4 * resolution)),
                                    length / (0.05 * fit.size), (to - from) / 0.51});
    if (excess <= 1 || to - from < 1e-6) {
        append(chords, fit, chord);
        return;
    }
    const int parts = static_cast<int>(std::ceil(std::min(1.05 * excess, 16.0)));
    for (int part = 0; part < parts; ++part) {
        appendCloseEnough(chords, fit, panelIndex, std::lerp(from, to, 1.0 * part / parts),
                          std::lerp(from, to, (part + 1.0) / parts));
    }
}

void dropClosingRepeats(std::vector<Chord>& chords) {
    while (chords.size() > 1 && !areApart(chords.back().start, chords.front().start)) {
        chords.pop_back();
    }
}

/// Those that close more than a speck: chords near a cusp can cross where the curve does not.
std::vector<SelfCrossing> notableCrossings(const std::vector<Chord>& chords, double size, std::size_t limit) {
    const std::size_t count = chords.size();
    std::vector<double> distances(count + 1);
    for (std::size_t index = 0; index < count; ++index) {
        distances[index + 1] =
            distances[index] + norm(chords[(index + 1) % count].start.vector() - chords[index].start.vector());
    }
    std::vector<SelfCrossing> crossings = selfCrossings(Polygon(startsOf(chords), Side::Left), limit);
    std::erase_if(crossings, [&](const SelfCrossing& crossing) {
        const std::size_t first = crossing.firstEdge;
        const std::size_t second = crossing.secondEdge;
        const auto reach = [&](std::size_t vertex) {
            return norm(chords[vertex % count].start.vector() - crossing.point.vector());
        };
        const double between = reach(first + 1) + distances[second] - distances[first + 1] + reach(second);
        return std::min(between, distances[count] - between) < 1e-4 * size;
    });
    return crossings;
}

/// Chords that cross are divided again and again. A crossing that outlasts this is the curve's own.
void settleCrossings(Outline& outline, const CurveFit& fit) {
    constexpr std::size_t mostExamined = 2000;
    constexpr std::size_t mostRefined = 200;
    constexpr int rounds = 6;
    std::vector<SelfCrossing> crossings = notableCrossings(outline.chords, fit.size, mostExamined);
    for (int round = 0; round < rounds && !crossings.empty() && crossings.size() < mostRefined; ++round) {
        std::vector<bool> crossed(outline.chords.size());
        for (const SelfCrossing& crossing : crossings) {
            crossed[crossing.firstEdge] = true;
            crossed[crossing.secondEdge] = true;
        }
        std::vector<Chord> finer;
        for (std::size_t index = 0; index < crossed.size(); ++index) {
            appendParts(finer, fit, outline.chords[index], crossed[index] ? 4 : 1);
        }
        dropClosingRepeats(finer);
        outline.chords = std::move(finer);
        crossings = notableCrossings(outline.chords, fit.size, mostExamined);
    }
    for (std::size_t index = 0; index < std::min(crossings.size(), mostRefined); ++index) {
        outline.crossings.push_back(crossings[index].point);
    }
}

} // namespace

void appendParts(std::vector<Chord>& chords, const CurveFit& fit, const Chord& whole, std::size_t parts) {
    if (parts <= 1) {
        chords.push_back(whole);
        return;
    }
    const auto xAt = [&](std::size_t end) {
        return std::lerp(whole.from, whole.to, static_cast<double>(end) / static_cast<double>(parts));
    };
    for (std::size_t part = 0; part < parts; ++part) {
        append(chords, fit, roughChord(fit, whole.panel, xAt(part), xAt(part + 1)));
    }
}

std::vector<Direction> startsOf(std::span<const Chord> chords) {
    std::vector<Direction> starts(chords.size());
    std::transform(chords.begin(), chords.end(), starts.begin(), [](const Chord& chord) { return chord.start; });
    return starts;
}

Outline inscribe(const CurveFit& fit) {
    Outline outline;
    for (std::size_t index = 0; index < fit.panels.size(); ++index) {
        const std::vector<double>& stops = fit.panels[index].stops;
        for (std::size_t stop = 1; stop < stops.size(); ++stop) {
            appendCloseEnough(outline.chords, fit, index, stops[stop - 1], stops[stop]);
        }
        // This bridges the gap to the next panel, and is dropped if there is none.
        append(outline.chords, fit, {fit.panels[index].directionAt(1), index, 1, 1, 0, 0});
    }
    dropClosingRepeats(outline.chords);
    if (outline.chords.size() < 3) {
        throw InvalidCurve(InvalidCurve::Fault::NoExtent, 0, 0);
    }
    settleCrossings(outline, fit);
    return outline;
}

} // namespace steradian
