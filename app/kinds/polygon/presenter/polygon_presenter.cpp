#include "kinds/polygon/presenter/polygon_presenter.h"

namespace steradian::app {
namespace {

void dragPolygon(const Drag& drag, Scene& scene, Selection& selection) {
    const Grip& grip = drag.grip;
    auto& polygon = scene.get<PolygonShape>(grip.shape);
    if (grip.part == Grip::Part::Vertex) {
        polygon.vertices[grip.index] = drag.snapper.place(drag.to);
    } else if (grip.part == Grip::Part::EdgeMiddle) {
        insertVertex(scene.shape(grip.shape), grip.index + 1, drag.snapper.place(drag.to));
        selection = {{grip.shape}, grip.index + 1};
    } else if (polygon.edges == Edges::LonLat) {
        const LonLat first = lonLatOf(polygon.vertices.constFirst());
        const Angle rise = drag.to.lonLat().lat - drag.from.lonLat().lat;
        shiftOnMap(polygon, drag.snapper.arc(first.lon + drag.eastwards) - first.lon,
                   drag.snapper.arc(first.lat + rise) - first.lat, drag.unit);
    } else {
        // Rounding each vertex would change the polygon, so it is the whole that snaps, by its first vertex.
        const Rotation rotation(drag.from, drag.to);
        const Direction first = directionOf(polygon.vertices.constFirst());
        rotatePolygon(polygon,
                      drag.snapper.snaps() ? Rotation(first, Direction(drag.snapper.place(rotation(first))))
                                           : rotation,
                      drag.unit);
    }
}

class PolygonPresenter final : public DetailPresenter<MeasuredPolygon, MeasuredLonLatPolygon> {
public:
    [[nodiscard]] AddCommand addCommand() const override {
        return {"polygon", Text::tr("&Polygon"), Qt::Key_P, Text::tr("Draw a polygon by clicking its vertices")};
    }

    void drag(const Drag& drag, Scene& scene, Selection& selection) const override {
        dragPolygon(drag.inFrame(scene.get<PolygonShape>(drag.grip.shape).frame), scene, selection);
    }

    [[nodiscard]] GripWords wordsFor(const Grip& grip, const QString& name) const override {
        if (grip.part == Grip::Part::Vertex) {
            return {Text::tr("Move a Vertex of %1").arg(name),
                    Text::tr("Drag vertex %1 of %2, or click it and press Delete")
                        .arg(QString::number(grip.index + 1), name)};
        }
        return grip.part == Grip::Part::EdgeMiddle
                   ? GripWords{Text::tr("Add a Vertex to %1").arg(name),
                               Text::tr("Click or drag to add a vertex to %1").arg(name)}
                   : wordsForMoving(name);
    }
};

} // namespace

const Presenter& presenterFor(const PolygonShape& /*blank*/) {
    static const PolygonPresenter presenter;
    return presenter;
}

} // namespace steradian::app
