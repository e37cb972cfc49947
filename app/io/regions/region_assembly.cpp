#include "io/regions/region_assembly.h"

#include "io/meshes/mesh_scene.h"
#include "io/regions/free_ids.h"
#include "io/regions/import_frames.h"
#include "kinds/polygon/polygon.h"
#include "scene/palette.h"
#include "scene/validation.h"
#include "text/limits.h"
#include "text/overloaded.h"
#include "text/progress.h"

#include <steradian/lon_lat_polygon.h>
#include <steradian/outlines.h>

namespace steradian::app {
namespace {

/// On one line, and as it will read back from a saved scene.
QString cleanPartName(const QString& name) {
    constexpr qsizetype longest = 200;
    return labelText(QString::fromUtf8(name.toUtf8()).remove(QChar::ByteOrderMark), longest).trimmed();
}

class RegionAssembler {
public:
    RegionAssembler(const RegionReading& reading, const OutlineOptions& options)
        : m_reading(reading), m_edges(options.edges), m_side(options.side), m_name(cleanPartName(options.name)),
          m_progress(readingStage, std::ssize(reading.parts) + std::ssize(reading.excluded)) {}

    RegionAssembly assemble() && {
        m_assembly.scene.frame = m_reading.frames.value(0).frame;
        const Role whole{wholeFileId, m_name.isEmpty() ? wholeFileId : m_name, nextColour()};
        if (m_reading.excluded.empty()) {
            addIncluded(whole);
        } else {
            const ShapeId id = m_ids.take(Text::tr("Included"));
            QList<ShapeId> operands{addIncluded({id, id, whole.colour, false})};
            for (const RegionPart& part : m_reading.excluded) {
                m_progress.step();
                const QString name = Text::tr("Excluded %1").arg(operands.size());
                operands << add(part,
                                roleOf(part, name, {.colour = whole.colour, .isShown = false, .isHole = true}));
            }
            append(whole, CombinedShape{Operation::Difference}, operands);
        }
        return std::move(m_assembly);
    }

private:
    /// What a part is to its scene.
    struct Role {
        ShapeId id;
        QString name;
        Colour colour;
        bool isShown = true;
        /// It is taken away from something, and so keeps its own inside whichever side the user asks for.
        bool isHole = false;
        /// In the file.
        QString place;
    };

    Colour nextColour() { return m_colours.next(PolygonShape::kind()); }

    Role roleOf(const RegionPart& part, const QString& ifUnnamed, Role role) {
        const QString name = cleanPartName(part.name);
        role.id = m_ids.take(name.isEmpty() ? ifUnnamed : name);
        role.name = name.isEmpty() ? role.id : name;
        return role;
    }

    ShapeId addIncluded(Role all) {
        const std::vector<RegionPart>& parts = m_reading.parts;
        if (parts.size() == 1) {
            const QString name = cleanPartName(parts.front().name);
            all.name = name.isEmpty() ? all.name : name;
            return add(parts.front(), all);
        }
        // The fields of a survey look best alike.
        const bool isSurvey = std::ssize(parts) > limits::shapesOffered;
        QList<ShapeId> operands;
        for (const RegionPart& part : parts) {
            m_progress.step();
            Role role = roleOf(part, wholeFileId + QString::number(operands.size() + 1), all);
            role.colour = isSurvey || operands.isEmpty() ? all.colour : nextColour();
            operands << add(part, role);
        }
        all.isShown = false;
        return append(all, CombinedShape{Operation::Union}, operands);
    }

    ShapeId add(const RegionPart& part, Role role) {
        role.place = part.place.isEmpty() ? role.place : part.place;
        return std::visit(
            Overloaded{[&](const RegionPart::Outline& outline) { return addOutline(outline, role); },
                       [&](const RegionPart::Combined& combined) { return addCombined(combined, role); },
                       [&](const Geometry& geometry) { return append(role, geometry); }},
            part.content);
    }

    /// A union is seen by its operands, which it would cover. Any other hides them, or its holes would be filled.
    ShapeId addCombined(const RegionPart::Combined& combined, Role role) {
        const bool isUnion = combined.operation == Operation::Union;
        if (isUnion && combined.operands.size() == 1) {
            return add(combined.operands.front(), role);
        }
        const bool hasHoles = combined.operation == Operation::Difference;
        QList<ShapeId> operands;
        for (const RegionPart& operand : combined.operands) {
            const qsizetype index = operands.size();
            QString word = Text::tr("part %1").arg(index + 1);
            if (hasHoles) {
                word = index == 0 ? Text::tr("outline") : Text::tr("hole %1").arg(index);
            }
            Role inner = roleOf(operand, role.name + u' ' + word, role);
            inner.isShown = role.isShown && isUnion;
            inner.isHole = role.isHole || (hasHoles && index > 0);
            operands << add(operand, inner);
        }
        if (hasHoles && m_reading.differencesAreHoles) {
            m_assembly.holed.append({role.id, role.place});
        }
        role.isShown = role.isShown && !isUnion;
        return append(role, CombinedShape{combined.operation}, operands);
    }

    ShapeId addOutline(const RegionPart::Outline& outline, const Role& role) {
        const EdgeRule edges = m_edges.value_or(outline.hasGreatCircles ? EdgeRule::GreatCircle : m_reading.edges);
        PolygonShape polygon{outline.vertices, Side::Smaller,
                             edges == EdgeRule::GreatCircle ? Edges::GreatCircle : Edges::LonLat};
        int windings = 0;
        if (edges == EdgeRule::Map) {
            const LonLatOutline inside = insideOnMap(lonLatsOf(outline.vertices));
            polygon.vertices = {inside.vertices.begin(), inside.vertices.end()};
            polygon.side = inside.side;
        } else if (m_reading.graticule == Graticule::Horizontal && !outline.vertices.isEmpty()) {
            windings = windingsOf(lonLatsOf(outline.vertices));
        }
        if (windings != 0) {
            polygon.side = windings > 0 ? Side::Left : Side::Right; // That of the zenith.
        }
        polygon.side = role.isHole ? polygon.side : m_side.value_or(polygon.side);
        m_assembly.outlines.append({role.id, outline.vertices, role.place, windings != 0, edges});
        return append(role, convertedGeometry(polygon, outline.change, m_reading.unit));
    }

    ShapeId append(const Role& role, const Geometry& geometry, const QList<ShapeId>& operands = {}) {
        requireShapesWithinLimit(m_assembly.scene.shapes.size() + 1);
        m_assembly.scene.append({role.id, role.name, role.colour, geometry, operands, role.isShown});
        return role.id;
    }

    const RegionReading& m_reading;
    std::optional<EdgeRule> m_edges;
    std::optional<Side> m_side;
    QString m_name;
    Progress m_progress;
    RegionAssembly m_assembly;
    FreeIds m_ids{{wholeFileId}};
    ColourChooser m_colours{Scene()};
};

} // namespace

RegionAssembly assemble(const RegionReading& reading, const OutlineOptions& options) {
    return RegionAssembler(reading, options).assemble();
}

std::vector<LonLat> lonLatsOf(const QList<Coordinates>& vertices) {
    std::vector<LonLat> places(static_cast<std::size_t>(vertices.size()));
    std::transform(vertices.begin(), vertices.end(), places.begin(), lonLatOf);
    return places;
}

} // namespace steradian::app
