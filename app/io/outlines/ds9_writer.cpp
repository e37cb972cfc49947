#include "io/outlines/outline_writers.h"
#include "scene/sky_frames.h"
#include "text/text.h"

#include <steradian/cone.h>

#include <QRegularExpression>

// A DS9 file is all that it includes, less all that it excludes. Few programs read composites, so none is written.

namespace steradian::app {
namespace {

/// DS9 has no escapes, and some readers end an entry at a semicolon even inside braces.
QString ds9TextOf(const Shape& shape) {
    static const QRegularExpression breaks(R"([\p{Cc}\p{Zl}\p{Zp}])");
    QString name = shape.displayName().replace(breaks, " ");
    for (const auto& [special, plain] : {std::pair{u'{', u'('}, {u'}', u')'}, {u';', u','}, {u'\\', u'/'}}) {
        name.replace(special, plain);
    }
    return " # text={" + name + u'}';
}

class Ds9Writer {
public:
    explicit Ds9Writer(ShapeTracer& tracer) : m_tracer(tracer) {}

    WrittenOutline write() && {
        addWithExclusions(m_tracer.whole());
        Warnings warnings;
        const SkyFrame frame = frameToWrite(m_tracer.measured().scene(), warnings);
        if (m_isWide) {
            warnings << Warning{WarningCode::SideAssumed,
                                Text::tr("a shape reaches 90° or more from its centre. DS9 draws on a flat image, "
                                         "and will not show it rightly; STC-S and GeoJSON have no such limit")};
        }
        return {"# Region file format: DS9 version 4.1\n" + skyFrameKeys[static_cast<qsizetype>(frame)] + u'\n' +
                    m_included + m_excluded,
                warnings};
    }

private:
    using Shapes = std::vector<const Shape*>;

    /// For a shape that is all that the file includes, so that its exclusions can cut nothing else.
    void addWithExclusions(const Shape& shape) {
        const std::optional<Operation> operation = m_tracer.operationOf(shape);
        const Shapes operands = operation ? m_tracer.operandsOf(shape) : Shapes();
        if (operation == Operation::Difference && !isRing(shape)) {
            addWithExclusions(*operands.front());
            excludeAll(std::span(operands).subspan(1));
        } else if (operation == Operation::Complement && !isCircle(shape)) {
            addRing(Cone{northPole(), halfTurn}, false, ds9TextOf(shape));
            excludeAll(operands);
        } else if (operation == Operation::Union) {
            addUnion(shape, membersOf(shape));
        } else {
            addTraced(shape, false, TracedHoles::Empty);
        }
    }

    /// The holes of its operands stay exclusions, unless one of those would cut another operand.
    void addUnion(const Shape& shape, std::span<const Shape* const> operands) {
        Shapes included;
        Shapes excluded;
        std::vector<Region> cuts;
        for (const Shape* operand : operands) {
            const bool hasCuts = m_tracer.operationOf(*operand) == Operation::Difference && !isRing(*operand);
            const Shapes parts = hasCuts ? m_tracer.operandsOf(*operand) : Shapes{operand};
            included.push_back(parts.front());
            for (const Shape* cut : std::span(parts).subspan(1)) {
                excluded.push_back(cut);
                cuts.push_back(regionOfShape(*cut));
            }
        }
        const Estimate lost =
            cuts.empty() ? Estimate() : measure(intersectionOf({unionOf(cuts), regionOfShape(shape)})).solidAngle;
        const bool mayExclude = lost.value <= lost.error;
        for (const Shape* operand : mayExclude ? included : operands) {
            addWithoutExclusions(*operand, false);
        }
        excludeAll(mayExclude ? excluded : Shapes());
    }

    void excludeAll(std::span<const Shape* const> shapes) {
        for (const Shape* shape : shapes) {
            addWithoutExclusions(*shape, true);
        }
    }

    void addWithoutExclusions(const Shape& shape, bool isExcluded) {
        for (const Shape* member : membersOf(shape)) {
            addTraced(*member, isExcluded, TracedHoles::None);
        }
    }

    /// The operands of a union and of the unions in it, or else the shape itself.
    Shapes membersOf(const Shape& shape) {
        if (m_tracer.operationOf(shape) != Operation::Union) {
            return {&shape};
        }
        Shapes members;
        for (const Shape* operand : m_tracer.operandsOf(shape)) {
            std::ranges::copy(membersOf(*operand), std::back_inserter(members));
        }
        return members;
    }

    void addTraced(const Shape& shape, bool isExcluded, TracedHoles holes) {
        for (const TracedPart& part : m_tracer.partsOf(shape, TracedCircles::Kept, holes)) {
            if (isAnnulus(part)) {
                const Cone& outer = std::get<Cone>(part.outline);
                const QString radii =
                    degreesText(std::get<Cone>(part.holes.front()).halfAngle) + u',' + degreesText(outer.halfAngle);
                addLine("annulus(" + skyPlaceText(outer.axis, u',') + u',' + radii + u')' + ds9TextOf(shape), outer,
                        isExcluded);
                continue;
            }
            addRing(part.outline, isExcluded, ds9TextOf(shape));
            for (const TracedRing& hole : part.holes) {
                addRing(hole, true, QString());
            }
        }
    }

    void addRing(const TracedRing& ring, bool isExcluded, const QString& properties) {
        if (const auto* cone = std::get_if<Cone>(&ring)) {
            addLine("circle(" + skyPlaceText(cone->axis, u',') + u',' + degreesText(cone->halfAngle) + u')' +
                        properties,
                    *cone, isExcluded);
            return;
        }
        const auto& vertices = std::get<std::vector<Direction>>(ring);
        QStringList places;
        for (const Direction& vertex : vertices) {
            places << skyPlaceText(vertex, u',');
        }
        addLine("polygon(" + places.join(u',') + u')' + properties, enclosingCone(vertices), isExcluded);
    }

    void addLine(const QString& line, const Cone& extent, bool isExcluded) {
        m_isWide = m_isWide || tidyDegrees(extent.halfAngle) >= 90;
        (isExcluded ? m_excluded += u'-' : m_included) += line + u'\n';
    }

    [[nodiscard]] const Region& regionOfShape(const Shape& shape) const {
        return m_tracer.measured().of(shape.id).region;
    }

    /// Whether its boundary is so many whole circles about one axis.
    [[nodiscard]] bool hasCircles(const Shape& shape, std::size_t count) const {
        const Boundary& loops = m_tracer.measured().of(shape.id).boundary;
        const auto axisOf = [](const Arc& arc) { return Direction::of(cross(arc.radial, arc.tangent)); };
        const auto isAboutFirst = [&](const Loop& loop) {
            const std::optional<Direction> first = axisOf(loops.front().front());
            const std::optional<Direction> own = axisOf(loop.front());
            return loop.size() == 1 && first && own &&
                   norm(cross(first->vector(), own->vector())) < regionTolerance;
        };
        return loops.size() == count && std::ranges::all_of(loops, isAboutFirst);
    }
    [[nodiscard]] bool isCircle(const Shape& shape) const { return hasCircles(shape, 1); }
    [[nodiscard]] bool isRing(const Shape& shape) const { return hasCircles(shape, 2); }

    ShapeTracer& m_tracer;
    QString m_included;
    /// DS9 goes by the last shape that holds a point, so these come last.
    QString m_excluded;
    bool m_isWide = false;
};

} // namespace

WrittenOutline writeDs9(ShapeTracer& tracer) {
    return Ds9Writer(tracer).write();
}

} // namespace steradian::app
