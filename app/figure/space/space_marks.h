#pragma once

#include "figure/label_layout.h"
#include "figure/space/space_figure.h"

namespace steradian::app {

/// The unit vector of an arrow's grip.
[[nodiscard]] Vec3 worldAxis(qsizetype index);

/// Among the labels that the user has moved.
inline constexpr QLatin1StringView probeLabelKey(".probe");

/// Adds all that is flat to a frame of the space view: the grid, the edges, the observer, handles and names.
class SpaceMarks {
public:
    SpaceMarks(const Snapshot& snapshot, const std::optional<Feedback>& feedback, SpaceFrame& frame);

    void addGround();
    void addCompass();
    void addEdges(const std::vector<SolidsInView::Parts>& edges);
    void addObserver();
    void addHandles(const SizeHandleSource& sizeHandlesOf);
    /// The map's contours, its colour bar and its extremes. They keep clear of the probe, so they come after it.
    void addMap(const std::vector<Line>& curves);
    /// The handle of a slice, and the arrows on the side that counts. There is a mesh for each solid.
    void addSourceHandles(const std::vector<std::shared_ptr<const SurfaceMesh>>& meshes);
    /// Last, as they keep clear of all else.
    void addNames(const std::vector<SolidsInView::Parts>& edges);

private:
    [[nodiscard]] Layer& back() { return m_frame.drawing.layers[0]; }
    [[nodiscard]] Layer& front() { return m_frame.drawing.layers[1]; }
    [[nodiscard]] bool isHovered(const Grip& grip) const { return m_feedback && m_feedback->hovered == grip; }
    [[nodiscard]] bool isOffered(const Grip& grip, const Vec3& place) const;
    [[nodiscard]] bool standsOut(std::size_t solid) const;

    /// Whether the source is so small on the screen that words on it would hide its map.
    [[nodiscard]] bool hasSmallMap() const;
    [[nodiscard]] double groundLevel() const;
    /// Over the highest point of a solid that can be seen. Where another solid is there, it is on its own face.
    [[nodiscard]] std::optional<PixelLabel> placeOfName(std::size_t solid, const SolidsInView::Parts& edges) const;
    void addSegment(Layer& layer, const Vec3& from, const Vec3& to, const Pen& pen);
    /// It lies along two of the world's axes.
    void addGrid(const Vec3& middle, const std::array<qsizetype, 2>& axes);
    void addGridSize();
    void addPatches(const Camera& globe, double opacity);
    void addArrow(QPointF from, QPointF to, const Pen& pen, const std::optional<Grip>& grip);
    void addMoveArrows(const Grip& whole, const Vec3& middle, double fromPixels);
    /// An arc for each of the world's axes, which turns an assembly or several solids about it.
    void addTurnArcs(const ShapeId& id, const Vec3& pivot);
    void addHandlesOfSelection(const QList<ShapeId>& selected, const SizeHandleSource& sizeHandlesOf);
    void addHandlesOfSolid(const Shape& shape, const Solid& solid, const QList<SizeHandle>& sizes);
    void addHandle(const Vec3& place, Glyph::Form form, const QColor& colour, const Grip& grip);
    void addKeyStop(const Grip& grip, QPointF pixel);
    void addNormal(QPointF centre, double radius);
    void addExtreme(const SourceMap::Extreme& extreme, const QString& text, const QString& key);
    /// A halo alone does not set the words on a map off from a dark colour.
    void addPlatesOnMap();
    /// Nor does it set a name off from a solid. Grey names are made dark there too.
    void setOffFromSolids(std::span<Sprite> labels);
    void addPlate(const Sprite& label);
    void addSliceHandle(const SlicePlane& plane);
    void addSideArrows(std::size_t solid, const SurfaceMesh& mesh);

    const Snapshot& m_snapshot;
    const MeasuredScene& m_measured;
    const std::optional<Feedback>& m_feedback;
    SpaceFrame& m_frame;
    const SpaceCamera& m_camera;
    Observer m_observer;
    /// The index of the current shape, if that is a visible solid.
    std::optional<std::size_t> m_current;
    /// The solids of the selected shapes, in ascending order.
    std::vector<std::size_t> m_selected;
    std::vector<PixelLabel> m_labels;
};

} // namespace steradian::app
