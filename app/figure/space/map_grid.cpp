#include "figure/space/map_grid.h"

#include <map>

namespace steradian::app {
namespace {

/// A little more than the points' own, so that neighbouring pieces overlap.
constexpr double gridInset = 1.2 * SourceGrid::inset;

/// The end that is below a contour, and the end that is not.
using GridEdge = std::pair<std::uint32_t, std::uint32_t>;

/// For each edge by which a contour enters a triangle, the edge by which it leaves.
std::map<GridEdge, GridEdge> crossingsOf(const MapGrid& grid, double value) {
    std::map<GridEdge, GridEdge> onwards;
    for (const TriangleMesh::Triangle& triangle : grid.triangles()) {
        std::optional<GridEdge> rising;
        std::optional<GridEdge> falling;
        for (std::size_t corner = 0; corner < 3; ++corner) {
            const std::uint32_t from = triangle[corner];
            const std::uint32_t to = triangle[(corner + 1) % 3];
            const bool startsBelow = grid.values[from].value < value;
            if (startsBelow && grid.values[to].value >= value) {
                rising = {from, to};
            } else if (!startsBelow && grid.values[to].value < value) {
                falling = {to, from};
            }
        }
        if (rising && falling) {
            onwards[*rising] = *falling;
        }
    }
    return onwards;
}

} // namespace

std::vector<TriangleMesh::Triangle> MapGrid::triangles() const {
    const auto width = static_cast<std::uint32_t>(columns);
    std::vector<TriangleMesh::Triangle> all;
    for (std::uint32_t here = 0; here + width < points.size(); ++here) {
        if ((here + 1) % width != 0) {
            all.push_back({here, here + 1, here + width + 1});
            all.push_back({here, here + width + 1, here + width});
        }
    }
    return all;
}

std::vector<Vec3> MapGrid::placesToTheEdge() const {
    std::vector<Vec3> places(points.size());
    std::transform(points.begin(), points.end(), places.begin(), std::mem_fn(&Observer::position));
    const auto lengthen = [&](std::size_t first, std::size_t stride, std::size_t count) {
        if (count < 2) {
            return;
        }
        const double inset = gridInset * static_cast<double>(count - 1);
        const double share = inset / std::max(0.5, 1 - inset);
        const std::size_t last = first + (count - 1) * stride;
        places[first] = places[first] + share * (places[first] - places[first + stride]);
        places[last] = places[last] + share * (places[last] - places[last - stride]);
    };
    for (std::size_t row = 0; row < rows(); ++row) {
        lengthen(row * columns, 1, columns);
    }
    for (std::size_t column = 0; column < columns; ++column) {
        lengthen(column, columns, rows());
    }
    return places;
}

std::vector<std::size_t> MapGrid::rim() const {
    std::vector<std::size_t> indices;
    indices.reserve(2 * (rows() + columns));
    for (std::size_t row = 0; row < rows(); ++row) {
        indices.push_back(row * columns);
    }
    for (std::size_t column = 1; column < columns; ++column) {
        indices.push_back(points.size() - columns + column);
    }
    for (std::size_t row = 1; row < rows(); ++row) {
        indices.push_back(points.size() - 1 - row * columns);
    }
    for (std::size_t column = 2; column < columns; ++column) {
        indices.push_back(columns - column);
    }
    return indices;
}

std::vector<std::vector<Observer>> MapGrid::contoursAt(double value) const {
    std::map<GridEdge, GridEdge> onwards = crossingsOf(*this, value);
    const auto pointOn = [&](const GridEdge& edge) {
        const auto [low, high] = edge;
        const double share = (value - values[low].value) / (values[high].value - values[low].value);
        return Observer{points[low].position + share * (points[high].position - points[low].position),
                        points[low].normal};
    };
    std::vector<std::vector<Observer>> lines;
    const auto follow = [&](GridEdge edge) {
        lines.push_back({pointOn(edge)});
        while (const auto step = onwards.extract(edge)) {
            edge = step.mapped();
            lines.back().push_back(pointOn(edge));
        }
    };
    // Open lines are followed from their starts, and what is then left is closed.
    std::map<GridEdge, GridEdge> starts = onwards;
    for (const auto& [entry, exit] : onwards) {
        starts.erase(exit);
    }
    for (const auto& [entry, exit] : starts) {
        follow(entry);
    }
    while (!onwards.empty()) {
        follow(onwards.begin()->first);
    }
    return lines;
}

Estimate MapGrid::extremeAt(std::size_t point) const {
    const double value = values[point].value;
    const auto doubtAlong = [&](std::size_t step, std::size_t count, std::size_t stride) {
        if (count < 2) {
            return 0.0;
        }
        const auto changeTo = [&](std::size_t other) {
            return values[point - step * stride + other * stride].value - value;
        };
        if (step > 0 && step + 1 < count) {
            return std::max(std::abs(changeTo(step - 1)), std::abs(changeTo(step + 1))) / 2;
        }
        const double first = changeTo(step == 0 ? 1 : step - 1);
        const double bend = count > 2 ? changeTo(step == 0 ? 2 : step - 2) - 2 * first : first;
        return 2 * gridInset * static_cast<double>(count) * std::abs(first) + std::abs(bend) / 2;
    };
    return {value, values[point].error + doubtAlong(point % columns, columns, 1) +
                       doubtAlong(point / columns, rows(), columns)};
}

} // namespace steradian::app
