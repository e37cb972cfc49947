#include "paint/sheet.h"

#include "text/limits.h"
#include "text/problem.h"
#include "text/text.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <QSvgGenerator>

namespace steradian::app {
namespace {

constexpr int screenDotsPerInch = 96;
constexpr double pointsPerPixel = pointsPerInch / screenDotsPerInch;

void requireFitSize(QSize size) {
    if (size.isEmpty() || std::max(size.width(), size.height()) > limits::pixelsASide) {
        throw Problem(ProblemCode::OverLimit,
                      Text::tr("a picture has from 1 to the limit of %1 pixels a side, not %2 × %3")
                          .arg(countText(limits::pixelsASide), countText(size.width()), countText(size.height())));
    }
}

/// Qt rounds a page to whole points, which would make a figure overhang its column. The number is overwritten in
/// place, since a PDF lists the offsets of its parts.
QByteArray withPageWidth(QByteArray pdf, double points) {
    const QByteArray key = "/MediaBox [0 0 ";
    if (const qsizetype found = pdf.indexOf(key); found >= 0) {
        const qsizetype start = found + key.size();
        const qsizetype length = pdf.indexOf(' ', start) - start;
        pdf.replace(start, length, QByteArray::number(points, 'f').leftJustified(length, '0', true));
    }
    return pdf;
}

} // namespace

Sheet::Sheet(PictureOptions options, const Content& content) : m_options(std::move(options)) {
    if (std::optional<Paper>& printed = m_options.paper) {
        printed->requireFit();
        const double scale = printed->fontSize / content.fontSize;
        m_points = {printed->width,
                    printed->height ? *printed->height : scale * content.heightForWidth(printed->width / scale)};
        printed->height = m_points.height();
        printed->requireFit();
        m_size = m_points / scale;
        m_options.size = (m_points * printed->dotsPerInch / pointsPerInch).toSize();
    } else {
        constexpr double mostElongation = 16;
        requireFitSize(m_options.size);
        const auto [shorter, longer] = std::minmax({m_options.size.width(), m_options.size.height()});
        m_size = QSizeF(m_options.size) * content.shorterSide / std::max(1.0 * shorter, longer / mostElongation);
        m_points = QSizeF(m_options.size) * pointsPerPixel;
    }
}

void Sheet::paintOn(QPaintDevice& device, QSizeF extent, const Painting& painting) const {
    const ThemeOverride colours(m_options.theme);
    QPainter painter(&device);
    if (!m_options.transparent) {
        painter.fillRect(QRectF(QPointF(), extent), theme().background);
    }
    const double scale = extent.width() / m_size.width();
    painter.scale(scale, scale);
    painting(painter);
}

QImage Sheet::image(const Painting& painting) const {
    requireFitSize(m_options.size);
    QImage result(m_options.size,
                  m_options.transparent ? QImage::Format_ARGB32_Premultiplied : QImage::Format_RGB32);
    if (result.isNull()) {
        throw Problem(ProblemCode::OverLimit, Text::tr("there is not enough memory for a picture of this size"));
    }
    result.fill(Qt::transparent);
    paintOn(result, m_options.size, painting);
    const int dotsPerMetre = qRound((m_options.paper ? m_options.paper->dotsPerInch : screenDotsPerInch) / 0.0254);
    result.setDotsPerMeterX(dotsPerMetre);
    result.setDotsPerMeterY(dotsPerMetre);
    return result;
}

QByteArray Sheet::svg(const Painting& painting, const QString& description) const {
    // Qt takes the size in whole dots, so on paper a dot is a hundredth of a millimetre.
    const int resolution = m_options.paper ? 2540 : screenDotsPerInch;
    const QSizeF extent = m_options.paper ? m_points : QSizeF(m_options.size);
    QBuffer buffer;
    QSvgGenerator generator;
    generator.setOutputDevice(&buffer);
    generator.setResolution(resolution);
    generator.setSize((m_points * resolution / pointsPerInch).toSize());
    generator.setViewBox(QRectF(QPointF(), extent));
    generator.setTitle("Steradian");
    generator.setDescription(description);
    paintOn(generator, extent, painting);
    // Qt names one family only, and a viewer without it would fall back on a serif.
    return QByteArray(buffer.data())
        .replace(R"(font-family="Inter")", R"(font-family="Inter, 'DejaVu Sans', sans-serif")");
}

QByteArray Sheet::pdf(const Painting& painting) const {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setCreator("Steradian");
    writer.setResolution(screenDotsPerInch);
    writer.setPageLayout(
        {QPageSize(m_points, QPageSize::Point, {}, QPageSize::ExactMatch), QPageLayout::Portrait, QMarginsF()});
    paintOn(writer, m_points / pointsPerPixel, painting);
    return withPageWidth(buffer.data(), m_points.width());
}

QByteArray Sheet::file(const Painting& painting, const QString& description) const {
    if (m_options.format == PictureFormat::Png) {
        return encodePng(image(painting));
    }
    return m_options.format == PictureFormat::Svg ? svg(painting, description) : pdf(painting);
}

QByteArray encodePng(const QImage& image) {
    QBuffer buffer;
    if (!image.save(&buffer, "PNG")) {
        throw Problem(ProblemCode::WriteFailed, Text::tr("the picture could not be encoded as PNG"));
    }
    return buffer.data();
}

} // namespace steradian::app
