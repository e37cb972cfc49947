#include "io/tables/table_outlines.h"

#include "text/text.h"

#include <steradian/cone.h>
#include <steradian/stop.h>

namespace steradian::app {
namespace {

/// The vertices from `first` to before `end`.
struct VertexRange {
    qsizetype first = 0;
    qsizetype end = 0;

    [[nodiscard]] qsizetype size() const { return end - first; }
};

QList<VertexRange> vertexRangesOf(const OutlineStarts& starts, qsizetype vertexCount) {
    QList<VertexRange> ranges;
    for (const qsizetype size : blockSizes(starts, vertexCount)) {
        const qsizetype first = ranges.isEmpty() ? 0 : ranges.constLast().end;
        ranges.append({first, first + size});
    }
    return ranges;
}

/// The vertex after the return to the first, and after any repeats of it. Nothing if the outline never returns.
std::optional<qsizetype> vertexAfterClosing(const QList<Coordinates>& places, VertexRange range) {
    const auto isElsewhere = [&](const Coordinates& place) { return place != places[range.first]; };
    const auto end = places.begin() + range.end;
    const auto away = std::find_if(places.begin() + range.first, end, isElsewhere);
    const auto back = std::find_if_not(away + std::min<qsizetype>(2, end - away), end, isElsewhere);
    if (back == end) {
        return std::nullopt;
    }
    return std::find_if(back, end, isElsewhere) - places.begin();
}

std::optional<Polygon> polygonOfRange(const QList<Coordinates>& places, VertexRange range) {
    try {
        return Polygon(directionsOf(places.sliced(range.first, range.size())), Side::Smaller);
    } catch (const InvalidPolygon&) {
        return std::nullopt; // It is reported when the scene is made.
    }
}

/// GIS programs write a hole after its outline, and run round it the other way.
bool isWoundAsHole(const std::optional<Polygon>& ring, const std::optional<Polygon>& outer) {
    if (!ring || !outer || ring->insideIsLeft() == outer->insideIsLeft() ||
        solidAngle(*ring) >= solidAngle(*outer)) {
        return false;
    }
    const std::vector<Direction>& corners = ring->vertices();
    // Corners may be shared with a neighbour, so the test is of points a little way in from them.
    const Vec3 middle = enclosingCone(corners).axis.vector();
    for (std::size_t corner = 0; corner < corners.size(); corner += 1 + corners.size() / 8) {
        const std::optional<Direction> place = Direction::of(corners[corner].vector() + 1e-3 * middle);
        if (!place || !contains(*outer, *place)) {
            return false;
        }
    }
    return true;
}

/// What is said once for a table, however many outlines it is true of.
struct ClosingDoubts {
    std::optional<qsizetype> openLine;
    std::optional<qsizetype> strayLine;
    std::optional<qsizetype> holeLine;
};

void splitAtClosings(VertexRange block, OutlineStarts& starts, const TableVertices& vertices,
                     ClosingDoubts& doubts) {
    const QList<Coordinates>& places = vertices.places;
    const auto note = [&](std::optional<qsizetype>& line, qsizetype vertex) {
        line = line.value_or(vertices.lines[vertex]);
    };
    std::optional<Polygon> outer;
    qsizetype end = vertexAfterClosing(places, block).value_or(block.end);
    if (end < block.end) {
        outer = polygonOfRange(places, {block.first, end});
    }
    while (end < block.end) {
        throwIfStopped();
        const qsizetype first = end;
        if (block.end - first < 3) {
            note(doubts.strayLine, first);
            return;
        }
        const std::optional<qsizetype> closed = vertexAfterClosing(places, {first, block.end});
        if (!closed) {
            note(doubts.openLine, first);
        }
        end = closed.value_or(block.end);
        std::optional<Polygon> ring = polygonOfRange(places, {first, end});
        starts[first].isHole = isWoundAsHole(ring, outer);
        if (starts[first].isHole) {
            note(doubts.holeLine, first);
        } else {
            outer = std::move(ring);
        }
        // After a hole, some programs go back to the first vertex of its outline.
        if (end < block.end && places[end] == places[block.first] && starts[first].isHole) {
            starts[end++].isLink = true;
            starts.try_emplace(end);
        }
    }
}

void addHole(RegionPart& part, RegionPart hole) {
    if (auto* outline = std::get_if<RegionPart::Outline>(&part.content)) {
        RegionPart outer{std::move(*outline), {}, part.place};
        part.content = RegionPart::Combined{Operation::Difference, {std::move(outer)}};
    }
    std::get<RegionPart::Combined>(part.content).operands.push_back(std::move(hole));
}

} // namespace

void addStartsAfterClosings(OutlineStarts& starts, const TableVertices& vertices, QList<Assumption>& assumptions) {
    ClosingDoubts doubts;
    for (const VertexRange block : vertexRangesOf(starts, vertices.places.size())) {
        splitAtClosings(block, starts, vertices, doubts);
    }
    starts.erase(vertices.places.size());
    const FlagAdvice advice{FlagAdvice::Choice::Parts, Text::tr("; for one outline, use --parts none")};
    if (doubts.openLine) {
        assumptions.append({Warning{WarningCode::PartsAssumed,
                                    Text::tr("an outline closes before line %1, so the rest was taken for another")
                                        .arg(*doubts.openLine),
                                    {{"line", *doubts.openLine}}},
                            advice});
    }
    if (doubts.holeLine) {
        assumptions.append(
            {Warning{WarningCode::PartsAssumed,
                     Text::tr("the outline from line %1 runs the other way inside the one before it, so it "
                              "and any like it were taken for holes")
                         .arg(*doubts.holeLine),
                     {{"line", *doubts.holeLine}}},
             advice});
    }
    if (doubts.strayLine) {
        assumptions.append(
            {Warning{WarningCode::PartsAssumed,
                     Text::tr("an outline closes before line %1 and goes on for too few vertices to make "
                              "another, so they were kept in it")
                         .arg(*doubts.strayLine),
                     {{"line", *doubts.strayLine}}}});
    }
}

std::vector<RegionPart> partsOfTable(const OutlineStarts& starts, const TableVertices& vertices,
                                     QList<Assumption>& assumptions) {
    std::vector<RegionPart> parts;
    std::vector<RegionPart> tooShort;
    QString name;
    for (const VertexRange range : vertexRangesOf(starts, vertices.places.size())) {
        const OutlineStart start = starts.contains(range.first) ? starts.at(range.first) : OutlineStart();
        name = start.name.value_or(name);
        RegionPart part{RegionPart::Outline{vertices.places.mid(range.first, range.size())},
                        start.isHole ? QString() : name, Text::tr("line %1").arg(vertices.lines[range.first])};
        if (start.isLink) {
            continue;
        }
        if (range.size() < 3) {
            tooShort.push_back(std::move(part));
        } else if (start.isHole && !parts.empty()) {
            addHole(parts.back(), std::move(part));
        } else {
            parts.push_back(std::move(part));
        }
    }
    if (parts.empty()) {
        return tooShort;
    }
    if (!tooShort.empty()) {
        assumptions.append(
            {Warning{WarningCode::Skipped,
                     Text::tr("parts with fewer than three vertices were skipped: %1, the first on %2")
                         .arg(QString::number(tooShort.size()), tooShort.front().place),
                     {{"place", tooShort.front().place}, {"count", static_cast<qint64>(tooShort.size())}}}});
    }
    return parts;
}

} // namespace steradian::app
