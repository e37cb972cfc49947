#include "figure/shape_marks.h"

#include "figure/overlaps.h"
#include "figure/theme.h"
#include "scene/kind.h"

#include <algorithm>

namespace steradian::app {

ShapeMarks::ShapeMarks(const MarkContext& context, const Tile& shape, bool explained)
    : m_context(context), m_figure(context.figure), m_shape(*shape.shape), m_measurement(*shape.measurement),
      m_ink(inkFor(m_shape.colour)), m_selected(shape.isSelected), m_explained(explained),
      m_isCovered(shape.cover != nullptr) {}

bool ShapeMarks::isHovered(const Grip& candidate) const {
    return m_context.feedback && m_context.feedback->hovered == candidate;
}

bool ShapeMarks::showsDepth() const {
    return !m_context.isCrowded || (m_selected && m_context.snapshot.selection.current() == m_shape.id) ||
           (m_context.feedback && m_context.feedback->hovered && m_context.feedback->hovered->shape == m_shape.id);
}

bool ShapeMarks::isShownAt(const Direction& place) const {
    return showsDepth() || m_context.camera.faceOf(place.vector()) == Face::Near;
}

Patch& ShapeMarks::addPatch(Layering layering) {
    const Symbol omega{"Omega", m_shape.id};
    // Under the pointer the tint says enough; it is from the working that the shape must be pointed out.
    const bool isLit = m_figure.highlight.matches(omega) && !(m_context.feedback && m_context.feedback->isOverView);
    constexpr std::size_t mostLoopsLit = 200;
    const std::size_t loops = m_measurement.boundary.size();
    for (std::size_t loop = 0; isLit && loops <= mostLoopsLit && loop < loops; ++loop) {
        m_figure.strokes.push_back({m_measurement.boundary[loop], {m_ink, 2.4}, Stroke::Role::Subject, omega});
    }
    const double hover = isLit || isHovered(grip(Grip::Part::Inside)) ? 0.14 : 0;
    Patch patch{m_measurement.boundary, [&measurement = m_measurement](const Direction& direction) {
                    return measurement.contains(direction);
                }};
    patch.insideGrip = grip(Grip::Part::Inside);
    if (layering == Layering::Base) {
        patch.tint = faded(tinted(toQColor(m_shape.colour), 0.62), 0.4 + hover);
        patch.outline = {outlineFor(toQColor(m_shape.colour)), m_selected ? 3.2 : 2.2};
        patch.wall = showsDepth() && snapshot().view.shows(Scenery::Rays) ? toQColor(m_shape.colour) : QColor();
        patch.isNearOnly = !showsDepth();
        patch.size = m_measurement.solidAngle.value_or(Estimate()).value;
        if (patch.isNearOnly && m_isCovered) {
            patch.tint = QColor(); // The union's would hide it.
        }
    } else {
        // Almost opaque: blue and orange showing through each other would be mud.
        patch.tint = faded(tinted(toQColor(m_shape.colour), 0.38 + hover), 0.92);
        patch.hatch = m_shape.kind().traits().isCombination ? faded(m_ink, 0.42) : QColor();

        patch.outline = {outlineFor(toQColor(m_shape.colour)), 2.2};
    }
    if (!m_selected && hover == 0 && isOpening(snapshot().measured, m_shape)) {
        patch.tint = QColor(); // Only the rim of a hole is drawn, so that what is behind it shows.
    }
    return m_figure.patches.emplace_back(std::move(patch));
}

void ShapeMarks::addRay(const Direction& end, const Pen& pen) {
    if (m_context.camera.showsInterior() && showsDepth() && snapshot().view.shows(Scenery::Rays)) {
        m_figure.rays.push_back({{0, 0, 0}, end.vector(), pen});
    }
}

void ShapeMarks::addKeyStop(const Grip& taken, const Direction& place) {
    m_figure.keyStops.push_back({taken, place});
    if (m_context.feedback && m_context.feedback->keyed == taken) {
        m_figure.markers.push_back({place.vector(), {Glyph::Form::Ring, theme().ink}});
    }
}

bool ShapeMarks::addHandle(const Direction& position, Glyph::Form form, const Grip& taken, bool selected) {
    if (!m_context.feedback || !m_context.feedback->offers(taken, camera().toScreen(position.vector()))) {
        return false;
    }
    if (isShownAt(position)) {
        m_figure.markers.push_back({position.vector(), {form, m_ink, {}, selected || isHovered(taken)}, taken});
    }
    addKeyStop(taken, position);
    return true;
}

void ShapeMarks::addName(const std::optional<NamePlace>& place) {
    if (!place || !isShownAt(place->anchor) || !snapshot().view.shows(Scenery::Names)) {
        return;
    }
    const Glyph name{Glyph::Form::Name, m_ink, labelText(m_shape.name)};
    // In a crowd, a name that is much wider than its shape would be taken for a neighbour's.
    const double side = std::sqrt(m_measurement.solidAngle.value_or(Estimate()).value) * camera().radius();
    if (showsDepth() ||
        (side > 0.7 * name.bounds().width() && camera().prominenceOf(place->anchor.vector()) > 0.15)) {
        m_figure.labels.push_back({place->anchor.vector(), place->away, name, {}, m_shape.id});
        if (!m_context.isCrowded) {
            m_figure.labels.back().misleadsAt = [measured = m_figure.measured,
                                                 id = m_shape.id](const Direction& at) {
                return belongsToAnother(*measured, id, at);
            };
        }
    }
}

} // namespace steradian::app
