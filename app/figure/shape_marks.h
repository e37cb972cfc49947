#pragma once

#include "figure/name_places.h"

namespace steradian::app {

/// What a kind draws a shape with: its patch, name and handles.
class ShapeMarks {
public:
    /// A shape of its own has walls, and shows what lies under it. One that is made from others covers them.
    enum class Layering { Base, Over };

    /// For walls that cover much of the sphere, and would be taken for the patch.
    static constexpr double broadWallOpacity = 0.55;

    /// `explained` says that its overlays will be drawn too.
    ShapeMarks(const MarkContext& context, const Tile& shape, bool explained);

    [[nodiscard]] const MarkContext& context() const { return m_context; }
    [[nodiscard]] const Snapshot& snapshot() const { return m_context.snapshot; }
    [[nodiscard]] const Camera& camera() const { return m_context.camera; }
    [[nodiscard]] Figure& figure() { return m_figure; }
    [[nodiscard]] const Shape& shape() const { return m_shape; }
    [[nodiscard]] const Measurement& measurement() const { return m_measurement; }
    [[nodiscard]] const QColor& ink() const { return m_ink; }
    [[nodiscard]] bool isSelected() const { return m_selected; }
    [[nodiscard]] bool isExplained() const { return m_explained; }

    [[nodiscard]] Angle pixels(double count) const { return camera().pixels(count); }
    [[nodiscard]] Grip grip(Grip::Part part, std::size_t index = 0) const {
        return {m_shape.id, part, static_cast<qsizetype>(index)};
    }
    [[nodiscard]] bool isHovered(const Grip& candidate) const;
    /// False behind the sphere of a crowded scene.
    [[nodiscard]] bool isShownAt(const Direction& place) const;

    Patch& addPatch(Layering layering);
    /// From the apex.
    void addRay(const Direction& end, const Pen& pen);
    void addKeyStop(const Grip& taken, const Direction& place);
    /// It is a key stop too. False in an export, which has no handles.
    bool addHandle(const Direction& position, Glyph::Form form, const Grip& taken, bool selected = false);
    void addName(const std::optional<NamePlace>& place);

private:
    [[nodiscard]] bool showsDepth() const;

    const MarkContext& m_context;
    Figure& m_figure;
    const Shape& m_shape;
    const Measurement& m_measurement;
    QColor m_ink;
    bool m_selected;
    bool m_explained;
    bool m_isCovered;
};

/// A patch of any shape of `core`, as yet without colours.
template <typename CoreShape>
[[nodiscard]] Patch patchOf(const CoreShape& shape) {
    return {boundary(shape), [shape](const Direction& direction) { return contains(shape, direction); }};
}

} // namespace steradian::app
