#include "paint/picture.h"

#include "figure/annotation_marks.h"
#include "figure/projections/view_camera.h"
#include "figure/space/framing.h"
#include "figure/space/space_figure.h"
#include "io/scene/embedded_scene.h"
#include "io/scene/scene_file.h"
#include "paint/drawing_painter.h"
#include "paint/legend.h"
#include "presenters/figure_builder.h"
#include "text/text.h"

#include <QPainter>

#include <numeric>

namespace steradian::app {
namespace {

QList<Projection> viewsOf(const PictureOptions& options) {
    return options.projections.isEmpty() ? QList{Projection::Globe} : options.projections;
}

double widthShareOf(Projection projection, const QList<Projection>& views) {
    return widthWeightOf(projection) /
           std::transform_reduce(views.begin(), views.end(), 0.0, std::plus(), widthWeightOf);
}

/// The height that the views can fill, side by side in so much width.
double heightOfViews(const PictureOptions& options, double width) {
    const QList<Projection> views = viewsOf(options);
    double height = 0;
    for (const Projection view : views) {
        const double aspect = view == Projection::Mollweide ? 1.9 : widthWeightOf(view);
        height = std::max(height, width * widthShareOf(view, views) / aspect);
    }
    return height;
}

Legend legendWithin(double tallest, const Snapshot& snapshot, const PictureOptions& options) {
    return {snapshot, options.varied, tallest, options.leastLegendWidth};
}

/// The legend goes under the views, unless they are still large with it beside them.
double heightOfPicture(const Snapshot& snapshot, const PictureOptions& options, double width) {
    constexpr double ampleHeight = 420;
    const double alone = heightOfViews(options, width);
    const QSizeF legend = options.legend ? legendWithin(alone, snapshot, options).size() : QSizeF(0, 0);
    const double beside = heightOfViews(options, width - legend.width());
    return beside >= ampleHeight ? beside : alone + legend.height();
}

/// Where the parts of a picture stand, on the page. The legend is beside the views or under them, never over them.
class PageLayout {
public:
    PageLayout(const Snapshot& snapshot, const PictureOptions& options, QSizeF page) {
        const QSizeF room = options.legend ? placeLegend(snapshot, options, page) : page;
        const QList<Projection> views = viewsOf(options);
        double left = 0;
        for (const Projection view : views) {
            const double width = room.width() * widthShareOf(view, views);
            panes.append({view, {std::exchange(left, left + width), 0, width, room.height()}});
        }
    }

    QList<std::pair<Projection, QRectF>> panes;
    std::optional<Legend> legend;
    QPointF legendCorner;
    double legendScale = 1;

private:
    /// Gives the room that is left for the views.
    QSizeF placeLegend(const Snapshot& snapshot, const PictureOptions& options, QSizeF page) {
        const Legend tall = legendWithin(page.height(), snapshot, options);
        const Legend low = legendWithin(page.height() / (options.paper ? 2 : 3), snapshot, options);
        // On paper it goes where it leaves the views larger.
        const bool isBeside = options.paper ? heightOfViews(options, page.width() - tall.size().width()) >
                                                  page.height() - low.size().height()
                                            : page.width() >= 1.2 * page.height();
        const QSizeF whole = legend.emplace(isBeside ? tall : low).size();
        const double shareBeside = options.paper ? 0.6 : 0.4;
        legendScale = std::min(1.0, (isBeside ? shareBeside : 1) * page.width() / std::max(1.0, whole.width()));
        const QSizeF block = legendScale * whole;
        const QSizeF room = page - (isBeside ? QSizeF(block.width(), 0) : QSizeF(0, block.height()));
        legendCorner = isBeside ? QPointF(room.width(), (page.height() - block.height()) / 2)
                                : QPointF((page.width() - block.width()) / 2, room.height());
        return room;
    }
};

void paintPage(QPainter& painter, const Snapshot& snapshot, const PictureOptions& options, QSizeF page) {
    const PageLayout layout(snapshot, options, page);
    if (layout.legend) {
        painter.save();
        painter.translate(layout.legendCorner);
        painter.scale(layout.legendScale, layout.legendScale);
        layout.legend->paint(painter);
        painter.restore();
    }
    for (const auto& [projection, area] : layout.panes) {
        painter.translate(area.topLeft());
        paintDrawing(painter, drawingOf(snapshot, projection, area.size()));
        painter.translate(-area.topLeft());
    }
}

} // namespace

Drawing drawingOf(const Snapshot& snapshot, Projection projection, QSizeF size, const QList<QPointF>& knobs) {
    if (projection == Projection::Space) {
        return SpaceDrafter().frameOf(snapshot, spaceCameraOf(snapshot, size), std::nullopt).drawing;
    }
    const Camera camera = cameraOf(snapshot.measured, snapshot.view, projection, size);
    const Glyph room{Glyph::Form::Ring, Qt::transparent};
    Drawing result = project(buildFigure(snapshot, camera, std::nullopt), camera, [&](Drawing& drawing) {
        addAnnotations(drawing, snapshot, projection, std::nullopt);
        for (const QPointF knob : knobs) {
            drawing.sprites.push_back({knob, room});
        }
    });
    std::erase_if(result.sprites, [&room](const Sprite& sprite) { return sprite.glyph == room; });
    return result;
}

Sheet sheetOf(const Snapshot& snapshot, const PictureOptions& options) {
    // Names and symbols are a little larger than this font size, and captions a little smaller.
    return {options, {.fontSize = 17, .shorterSide = 640, .heightForWidth = [&](double width) {
                          return heightOfPicture(snapshot, options, width);
                      }}};
}

double legendWidth(const Snapshot& snapshot, const PictureOptions& options) {
    const PageLayout layout(snapshot, options, sheetOf(snapshot, options).size());
    return layout.legend ? layout.legend->size().width() : 0;
}

std::optional<QSizeF> spaceViewSize(const Snapshot& snapshot, const PictureOptions& options) {
    const PageLayout layout(snapshot, options, sheetOf(snapshot, options).size());
    for (const auto& [projection, area] : layout.panes) {
        if (projection == Projection::Space) {
            return area.size();
        }
    }
    return std::nullopt;
}

QImage renderPicture(const Snapshot& snapshot, const PictureOptions& options) {
    const Sheet sheet = sheetOf(snapshot, options);
    return sheet.image([&](QPainter& painter) { paintPage(painter, snapshot, options, sheet.size()); });
}

QByteArray pictureFile(const Snapshot& snapshot, const PictureOptions& options) {
    const Sheet sheet = sheetOf(snapshot, options);
    const QByteArray file =
        sheet.file([&](QPainter& painter) { paintPage(painter, snapshot, options, sheet.size()); },
                   Text::tr("Solid angles on the unit sphere"));
    return options.format == PictureFormat::Pdf ? file : withScene(file, serializeScene(snapshot));
}

} // namespace steradian::app
