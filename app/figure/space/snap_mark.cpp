#include "figure/space/snap_mark.h"

#include "figure/theme.h"

namespace steradian::app {

void addSnapMark(Drawing& drawing, const SpaceCamera& camera, const SnapMark& mark) {
    const QColor ink = inkFor(theme().dent);
    Layer& layer = drawing.layers[1];
    for (const auto& [start, end] : mark.guides) {
        Vec3 from = camera.toView(start);
        Vec3 to = camera.toView(end);
        if (camera.clip(from, to)) {
            layer.lines.push_back(
                {{{camera.toScreen(from), camera.toScreen(to)}}, {ink, 1.6 * theme().lineWeight, true}});
        }
    }
    const std::optional<QPointF> pixel = camera.pixelOf(mark.point);
    if (!pixel) {
        return;
    }
    const Glyph caption{Glyph::Form::Caption, ink, mark.words};
    const QRectF bounds = caption.bounds().adjusted(-3, -1, 3, 1);
    const QRectF room =
        camera.viewport().adjusted(-bounds.left(), -bounds.top(), -bounds.right(), -bounds.bottom());
    // To the left of the point and above it, where the pointer's own arrow is not.
    const QPointF place(std::max(room.left(), std::min(pixel->x() - 12 - bounds.right(), room.right())),
                        std::max(room.top(), std::min(pixel->y() - 10 - bounds.bottom(), room.bottom())));
    const QRectF plate = bounds.translated(place);
    std::erase_if(drawing.sprites, [&](const Sprite& sprite) {
        return sprite.glyph.isText() && sprite.glyph.bounds().translated(sprite.position).intersects(plate);
    });
    layer.fills.push_back({{QPolygonF(plate)}, faded(theme().background, 0.92)});
    drawing.sprites.push_back({*pixel, {Glyph::Form::Dot, ink}});
    drawing.sprites.push_back({place, caption});
}

} // namespace steradian::app
