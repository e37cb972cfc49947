#include "io/regions/outline_doubts.h"

#include "io/meshes/mesh_scene.h"
#include "kinds/polygon/polygon.h"
#include "text/number_text.h"

#include <steradian/lon_lat_polygon.h>
#include <steradian/outlines.h>

namespace steradian::app {
namespace {

/// Two readings that differ by a smaller share are as good as one.
constexpr double notableDifference = 0.005;

FlagAdvice mapAdvice() {
    return {FlagAdvice::Choice::MapEdges, Text::tr("; if it is drawn on a plain map, use --edges map")};
}

QString doubtedValueText(double steradians) {
    return QString::number(steradians, 'g', 5) + " sr";
}

/// With their longitudes as written. Vertices that were given as vectors have none.
std::vector<LonLatEdge> writtenEdgesOf(const AssembledOutline& outline) {
    std::vector<LonLatEdge> edges;
    for (qsizetype index = 0; index < outline.vertices.size(); ++index) {
        const auto* from = std::get_if<LonLat>(&outline.vertices[index]);
        const auto* to = std::get_if<LonLat>(&outline.vertices[(index + 1) % outline.vertices.size()]);
        if (from != nullptr && to != nullptr && *from != *to) {
            edges.push_back({*from, *to});
        }
    }
    return edges;
}

bool runsAlongParallel(const LonLatEdge& edge) {
    return edge.from.lat == edge.to.lat;
}

bool stepsOverHalfTurn(const LonLatEdge& edge) {
    return magnitude(edge.eastwards()) > halfTurn;
}

double areaOnMap(const AssembledOutline& outline) {
    const LonLatOutline inside = insideOnMap(lonLatsOf(outline.vertices));
    return lonLatSolidAngle(inside.vertices, inside.side);
}

/// An outline that merely passes from 359° to 0° makes no sense there: it is flat, or crosses itself.
bool mayBeDrawnOnMap(const AssembledOutline& outline) {
    const std::vector<LonLatEdge> edges = writtenEdgesOf(outline);
    const auto isWide = [](const LonLatEdge& edge) { return runsAlongParallel(edge) && stepsOverHalfTurn(edge); };
    if (outline.isHorizon || std::none_of(edges.begin(), edges.end(), isWide) || areaOnMap(outline) == 0) {
        return false;
    }
    const LonLatOutline inside = insideOnMap(lonLatsOf(outline.vertices));
    return LonLatPolygon(inside.vertices, inside.side).selfCrossings().empty();
}

/// Other than along a pole, or across the whole map between its two borders.
bool jumpsDateLine(const AssembledOutline& outline) {
    if (outline.edges != EdgeRule::Map) {
        return false;
    }
    const std::vector<LonLatEdge> edges = writtenEdgesOf(outline);
    const auto isMeridian = [&](std::size_t index) { return edges[index % edges.size()].eastwards() == Angle(); };
    for (std::size_t index = 0; index < edges.size(); ++index) {
        const LonLatEdge& edge = edges[index];
        const bool isAlongPole = runsAlongParallel(edge) && magnitude(edge.to.lat) == quarterTurn;
        const bool joinsBorders = magnitude(edge.eastwards()) == fullTurn && isMeridian(index + 1) &&
                                  isMeridian(index + edges.size() - 1);
        if (stepsOverHalfTurn(edge) && !isAlongPole && !joinsBorders) {
            return true;
        }
    }
    return false;
}

class OutlineDoubts {
public:
    OutlineDoubts(const RegionReading& reading, const OutlineOptions& options,
                  const QList<AssembledOutline>& outlines, const MeasuredScene& measured)
        : m_reading(reading), m_options(options), m_outlines(outlines), m_measured(measured),
          m_value(valueOf(wholeFileId)) {}

    QList<Assumption> find() && {
        const EdgeRule edges = m_options.edges.value_or(m_reading.edges);
        if (!m_options.edges && edges == EdgeRule::Map) {
            doubtDateLine();
        } else if (!m_options.edges && m_reading.isAmbiguous && m_measured.of(wholeFileId).solidAngle) {
            doubtShortWay();
            doubtGreatCircles();
        } else if (edges == EdgeRule::LonLat && m_value == 0) {
            doubtShortWay();
        }
        if (!m_options.side && edges != EdgeRule::Map) {
            doubtSide();
        }
        return std::move(m_doubts);
    }

private:
    double valueOf(const ShapeId& id) const { return m_measured.of(id).solidAngle.value_or(Estimate()).value; }

    template <typename Test>
    const AssembledOutline* firstOutline(const Test& test) const {
        const auto found = std::find_if(m_outlines.begin(), m_outlines.end(), test);
        return found == m_outlines.end() ? nullptr : &*found;
    }

    /// Of the whole, if it has one with those edges that differs by more than a share of it.
    std::optional<double> otherValue(EdgeRule edges, double share = 0) const {
        try {
            const MeasuredScene other(assemble(m_reading, {edges, m_options.side}).scene, m_measured);
            const double value = other.of(wholeFileId).solidAngle.value_or(Estimate{m_value}).value;
            return std::abs(value - m_value) > share * std::min(value, m_value) ? std::optional(value)
                                                                                : std::nullopt;
        } catch (const Problem&) {
            return std::nullopt;
        }
    }

    void doubt(const QString& place, const Warning& warning, const FlagAdvice& flagAdvice) {
        m_doubts.append({warning.at(m_outlines.size() > 1 ? place : QString()), flagAdvice});
    }

    void doubtDateLine() {
        const AssembledOutline* outline = firstOutline(jumpsDateLine);
        if (const auto other = outline != nullptr ? otherValue(EdgeRule::LonLat) : std::nullopt) {
            doubt(outline->place,
                  Warning{
                      WarningCode::EdgesAssumed,
                      Text::tr(
                          "an edge spans over 180° of longitude and was drawn across the map, which gives %1; the "
                          "short way, over the date line, gives %2")
                          .arg(doubtedValueText(m_value), doubtedValueText(*other)),
                      {{"otherSolidAngle", *other}}},
                  FlagAdvice{
                      FlagAdvice::Choice::Edges,
                      Text::tr(
                          "; for that use --edges lon-lat, or --edges great-circle for data from d3 or TopoJSON")});
        }
    }

    void doubtShortWay() {
        const AssembledOutline* outline = firstOutline(mayBeDrawnOnMap);
        if (const auto other = outline != nullptr ? otherValue(EdgeRule::Map) : std::nullopt) {
            doubt(outline->place,
                  Warning{
                      WarningCode::EdgesAssumed,
                      Text::tr(
                          "an edge along a parallel steps over 180° and was taken the short way round, which gives "
                          "%1; with the longitudes as written the outline holds %2")
                          .arg(doubtedValueText(m_value), doubtedValueText(*other)),
                      {{"otherSolidAngle", *other}}},
                  mapAdvice());
        }
    }

    bool suggestsParallels() const {
        qsizetype parallels = 0;
        for (const AssembledOutline& outline : m_outlines) {
            const std::vector<LonLatEdge> edges = writtenEdgesOf(outline);
            parallels += std::count_if(edges.begin(), edges.end(), runsAlongParallel);
        }
        return parallels >= 2 || firstOutline(std::mem_fn(&AssembledOutline::isHorizon)) != nullptr;
    }

    /// By how much the outlines would change, all told. It spares measuring most large files twice.
    double changeWithLonLatEdges() const {
        double change = 0;
        for (const AssembledOutline& outline : m_outlines) {
            const Side side = m_measured.scene().get<PolygonShape>(outline.id).side;
            change += std::abs(lonLatSolidAngle(lonLatsOf(outline.vertices), side) - valueOf(outline.id));
        }
        return change;
    }

    void doubtGreatCircles() {
        if (!suggestsParallels() || changeWithLonLatEdges() < notableDifference / 2 * m_value) {
            return;
        }
        if (const std::optional<double> other = otherValue(EdgeRule::LonLat, notableDifference)) {
            doubt({},
                  Warning{
                      WarningCode::EdgesAssumed,
                      Text::tr("the edges were taken for great circles, which gives %1; edges that are straight in "
                               "longitude and latitude, as parallels are, give %2")
                          .arg(doubtedValueText(m_value), doubtedValueText(*other)),
                      {{"otherSolidAngle", *other}}},
                  FlagAdvice{FlagAdvice::Choice::Edges,
                             Text::tr("; to say which, use --edges great-circle or --edges lon-lat")});
        }
    }

    void doubtSide() {
        // A horizon means the sky, unless it lies so low that it is hardly a horizon. An outline that crosses
        // itself has no sides, and a warning of its own.
        const AssembledOutline* outline = firstOutline([&](const AssembledOutline& each) {
            return valueOf(each.id) > (each.isHorizon ? 2 : 1) * wholeSphere / 3 &&
                   m_measured.of(each.id).warnings.isEmpty();
        });
        if (outline == nullptr) {
            return;
        }
        const double value = valueOf(outline->id);
        const QString finding =
            outline->isHorizon
                ? Text::tr("the outline was taken for a horizon, with %1 of sky above it and %2 below")
                : Text::tr("the smaller side of the outline was taken, which is %1; the other is %2");
        doubt(outline->place,
              {WarningCode::SideAssumed,
               finding.arg(doubtedValueText(value), doubtedValueText(wholeSphere - value)),
               {{"otherSolidAngle", wholeSphere - value}}},
              FlagAdvice{FlagAdvice::Choice::Side,
                         Text::tr("; to say which side, use --side smaller or --side larger")});
    }

    const RegionReading& m_reading;
    const OutlineOptions& m_options;
    const QList<AssembledOutline>& m_outlines;
    const MeasuredScene& m_measured;
    double m_value;
    QList<Assumption> m_doubts;
};

} // namespace

QList<Assumption> doubtsAbout(const RegionReading& reading, const OutlineOptions& options,
                              const QList<AssembledOutline>& outlines, const MeasuredScene& measured) {
    return OutlineDoubts(reading, options, outlines, measured).find();
}

QList<Assumption> doubtsAboutHoles(const RegionAssembly& assembly, const MeasuredScene& measured) {
    for (const auto& [id, place] : assembly.holed) {
        const auto valueOf = [&](const ShapeId& shape) {
            return measured.of(shape).solidAngle.value_or(Estimate());
        };
        const QList<ShapeId>& rings = measured.scene().shape(id).operands;
        double excess = valueOf(id).value - valueOf(rings.first()).value;
        double error = valueOf(id).error + valueOf(rings.first()).error;
        double smallest = wholeSphere;
        for (const ShapeId& hole : rings.sliced(1)) {
            excess += valueOf(hole).value;
            error += valueOf(hole).error;
            smallest = std::min(smallest, valueOf(hole).value);
        }
        if (excess > error + notableDifference * smallest) {
            return {{Warning{WarningCode::StrayHole,
                             Text::tr("a hole lies outside its outline, wholly or in part, or overlaps another "
                                      "hole; it adds nothing, so if it is an area, make it a polygon of its own")}
                         .at(place)}};
        }
    }
    return {};
}

Problem tracedToOutline(const Problem& problem, const RegionAssembly& assembly) {
    for (const AssembledOutline& outline : assembly.outlines) {
        if (problem.liesIn(dataPathOf(outline.id, "vertices"))) {
            const bool mapMendsIt = assembly.scene.get<PolygonShape>(outline.id).edges == Edges::GreatCircle &&
                                    !writtenEdgesOf(outline).empty() && areaOnMap(outline) > 0;
            return problem.within(outline.place).withFlagAdvice(mapMendsIt ? mapAdvice() : FlagAdvice());
        }
    }
    return problem;
}

} // namespace steradian::app
