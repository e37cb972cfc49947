#include "paint/picture.h"

#include "figure/figure_builder.h"
#include "figure/theme.h"
#include "io/scene/embedded_scene.h"
#include "io/scene/scene_file.h"
#include "paint/drawing_painter.h"
#include "paint/legend.h"
#include "text/limits.h"
#include "text/problem.h"
#include "text/text.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <QSvgGenerator>

namespace steradian::app {
namespace {

/// A picture is laid out as a view with a shorter side of this many pixels would be, and then scaled.
constexpr double layoutSide = 640;
constexpr double longestLayoutSide = 16 * layoutSide;

double scaleOf(QSize size) {
    const auto [shorter, longer] = std::minmax({size.width(), size.height()});
    return std::max(shorter / layoutSide, longer / longestLayoutSide);
}

QSizeF pageOf(const PictureOptions& options) {
    return QSizeF(options.size) / scaleOf(options.size);
}

/// The legend stands beside the sphere or under it, never over it.
bool hasLegendBeside(QSizeF page) {
    return page.width() >= 1.2 * page.height();
}

Legend legendOf(const Snapshot& snapshot, const PictureOptions& options) {
    const QSizeF page = pageOf(options);
    return {snapshot, options.varied, hasLegendBeside(page) ? page.height() : page.height() / 3,
            options.leastLegendWidth};
}

void paintPage(QPainter& painter, const Snapshot& snapshot, const PictureOptions& options) {
    const QSizeF page = pageOf(options);
    QSizeF view = page;
    if (options.legend) {
        const bool beside = hasLegendBeside(page);
        const Legend legend = legendOf(snapshot, options);
        const double room = beside ? 0.4 * page.width() : page.width();
        const double scale = std::min(1.0, room / std::max(1.0, legend.size().width()));
        const QSizeF block = scale * legend.size();
        view -= beside ? QSizeF(block.width(), 0) : QSizeF(0, block.height());
        painter.save();
        painter.translate(beside ? QPointF(view.width(), (page.height() - block.height()) / 2)
                                 : QPointF((page.width() - block.width()) / 2, view.height()));
        painter.scale(scale, scale);
        legend.paint(painter);
        painter.restore();
    }
    const Camera camera(snapshot.view.viewpoint, view);
    paintDrawing(painter, project(buildFigure(snapshot, camera, std::nullopt), camera));
}

void requireFitSize(QSize size) {
    if (size.isEmpty() || std::max(size.width(), size.height()) > limits::pixelsASide) {
        throw Problem(
            Text::tr("a picture has from 1 to the limit of %1 pixels a side").arg(countText(limits::pixelsASide)));
    }
}

void paintOn(QPaintDevice& device, const Snapshot& snapshot, const PictureOptions& options) {
    const double scale = scaleOf(options.size);
    QPainter painter(&device);
    if (!options.transparent) {
        painter.fillRect(QRect(QPoint(), options.size), theme().background);
    }
    painter.scale(scale, scale);
    paintPage(painter, snapshot, options);
}

QByteArray svgOf(const Snapshot& snapshot, const PictureOptions& options) {
    QBuffer buffer;
    QSvgGenerator generator;
    generator.setOutputDevice(&buffer);
    generator.setResolution(96);
    generator.setSize(options.size);
    generator.setViewBox(QRect(QPoint(), options.size));
    generator.setTitle("Steradian");
    generator.setDescription(Text::tr("Solid angles on the unit sphere"));
    paintOn(generator, snapshot, options);
    // Qt names one family only, and a viewer without it would fall back on a serif.
    return QByteArray(buffer.data())
        .replace(R"(font-family="Inter")", R"(font-family="Inter, 'DejaVu Sans', sans-serif")");
}

QByteArray pdfOf(const Snapshot& snapshot, const PictureOptions& options) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setCreator("Steradian");
    writer.setResolution(96);
    writer.setPageLayout({QPageSize(QSizeF(options.size) * 0.75, QPageSize::Point, {}, QPageSize::ExactMatch),
                          QPageLayout::Portrait, QMarginsF()});
    paintOn(writer, snapshot, options);
    return buffer.data();
}

} // namespace

double legendWidth(const Snapshot& snapshot, const PictureOptions& options) {
    return legendOf(snapshot, options).size().width();
}

QByteArray pictureFile(const Snapshot& snapshot, const PictureOptions& options) {
    requireFitSize(options.size);
    if (options.format == PictureFormat::Pdf) {
        return pdfOf(snapshot, options);
    }
    return withScene(options.format == PictureFormat::Svg ? svgOf(snapshot, options)
                                                          : encodePng(renderPicture(snapshot, options)),
                     serializeScene(snapshot));
}

QImage renderPicture(const Snapshot& snapshot, const PictureOptions& options) {
    requireFitSize(options.size);
    QImage image(options.size, options.transparent ? QImage::Format_ARGB32_Premultiplied : QImage::Format_RGB32);
    if (image.isNull()) {
        throw Problem(Text::tr("there is not enough memory for a picture of this size"));
    }
    image.fill(Qt::transparent);
    paintOn(image, snapshot, options);
    return image;
}

QByteArray encodePng(const QImage& image) {
    QBuffer buffer;
    if (!image.save(&buffer, "PNG")) {
        throw Problem(Text::tr("the picture could not be encoded as PNG"));
    }
    return buffer.data();
}

} // namespace steradian::app
