#include "paint/svg_recorder.h"

#include "figure/simplify.h"
#include "paint/sheet.h"

#include <QPaintEngine>
#include <QPainterPath>

namespace steradian::app {
namespace {

/// Places are whole numbers of these, which are short to write and too fine to see.
constexpr int unitsPerPixel = 5;
constexpr double toleranceInUnits = 0.6;
constexpr int recordedDotsPerInch = 96;

QString attribute(const char* name, const QString& value) {
    return QString(R"( %1="%2")").arg(name, value);
}

QString attribute(const char* name, double value) {
    return attribute(name, QString::number(value, 'g', 4));
}

QString placeAttributes(const char* x, const char* y, QPointF place) {
    return attribute(x, QString::number(qRound(place.x()))) + attribute(y, QString::number(qRound(place.y())));
}

QString pathData(QList<QPolygonF> lines) {
    QString data;
    const auto append = [&data](int number) {
        data += (number >= 0 && data.back().isDigit() ? " " : "") + QString::number(number);
    };
    for (QPolygonF& line : lines) {
        simplify(line, toleranceInUnits);
        QPoint reached;
        for (qsizetype index = 0; index < line.size(); ++index) {
            const QPoint step = line[index].toPoint() - reached;
            if (index <= 1) {
                data += index == 0 ? u'M' : u'l';
            } else if (step.isNull()) {
                continue;
            }
            append(step.x());
            append(step.y());
            reached += step;
        }
    }
    return data;
}

} // namespace

class SvgRecorder::Engine : public QPaintEngine {
public:
    explicit Engine(QString name) : QPaintEngine(AllFeatures), m_name(std::move(name)) {}

    [[nodiscard]] const QStringList& elements() const { return m_elements; }

    bool begin(QPaintDevice* /*device*/) override { return true; }
    bool end() override { return true; }
    void updateState(const QPaintEngineState& /*state*/) override {} // Each mark asks the painter.
    [[nodiscard]] Type type() const override { return User; }

    void drawPath(const QPainterPath& path) override {
        addPath(path.toSubpathPolygons(toUnits()), painter()->brush(), path.fillRule());
    }

    using QPaintEngine::drawPolygon;
    void drawPolygon(const QPointF* points, int count, PolygonDrawMode mode) override {
        QPolygonF line = toUnits().map(QPolygonF(QList<QPointF>(points, points + count)));
        if (mode != PolylineMode && count > 0) {
            line << line.constFirst();
        }
        addPath({line}, mode == PolylineMode ? QBrush() : painter()->brush(),
                mode == WindingMode ? Qt::WindingFill : Qt::OddEvenFill);
    }

    using QPaintEngine::drawEllipse;
    void drawEllipse(const QRectF& area) override {
        if (!qFuzzyCompare(area.width(), area.height())) {
            QPaintEngine::drawEllipse(area);
            return;
        }
        addShape("circle" + placeAttributes("cx", "cy", toUnits().map(area.center())) +
                     attribute("r", scale() * area.width() / 2),
                 painter()->brush());
    }

    void drawPixmap(const QRectF& area, const QPixmap& pixmap, const QRectF& part) override {
        drawImage(area, pixmap.toImage(), part, Qt::AutoColor);
    }

    void drawImage(const QRectF& area, const QImage& image, const QRectF& part,
                   Qt::ImageConversionFlags /*flags*/) override {
        const QRectF place = toUnits().mapRect(area);
        const QByteArray png = encodePng(image.copy(part.toRect()));
        m_elements << "<image" + placeAttributes("x", "y", place.topLeft()) +
                          placeAttributes("width", "height", {place.width(), place.height()}) +
                          attribute("href", "data:image/png;base64," + QString::fromLatin1(png.toBase64())) + "/>";
    }

    void drawTextItem(const QPointF& start, const QTextItem& item) override {
        addText(start + QPointF(item.width() / 2, 0), item.text(), item.font(), item.width(), Qt::NoPen);
    }

    void addText(QPointF middle, const QString& text, const QFont& font, double width, const QPen& halo) {
        const QPointF place = toUnits().map(middle);
        QString tag = "<text" + placeAttributes("x", "y", place) +
                      attribute("font-size", scale() * QFontInfo(font).pixelSize()) +
                      attribute("font-weight", font.weight()) +
                      attribute("fill", colourText(painter()->pen().color()));
        tag += font.italic() ? attribute("font-style", "italic") : QString();
        tag += halo.style() == Qt::NoPen ? QString() : strokeAttributes(halo) + attribute("paint-order", "stroke");
        // The reader's typeface may be wider than the one for which the labels were placed.
        if (text.size() > 3) {
            tag += attribute("textLength", scale() * width) + attribute("lengthAdjust", "spacingAndGlyphs");
        }
        if (const int degrees = qRound(-toUnits().map(QLineF(0, 0, 1, 0)).angle()) % 360; degrees != 0) {
            tag +=
                attribute("transform",
                          QString("rotate(%1 %2 %3)").arg(degrees).arg(qRound(place.x())).arg(qRound(place.y())));
        }
        m_elements << tag + u'>' + text.toHtmlEscaped() + "</text>";
    }

private:
    [[nodiscard]] QTransform toUnits() const {
        return painter()->combinedTransform() * QTransform::fromScale(unitsPerPixel, unitsPerPixel);
    }
    [[nodiscard]] double scale() const { return std::sqrt(std::abs(toUnits().determinant())); }

    [[nodiscard]] QString colourText(const QColor& colour) const {
        const int alpha = qRound(colour.alpha() * painter()->opacity());
        return colour.name() + (alpha < 255 ? QString("%1").arg(alpha, 2, 16, QChar(u'0')) : QString());
    }

    [[nodiscard]] QString strokeAttributes(const QPen& pen) const {
        if (pen.style() == Qt::NoPen) {
            return {};
        }
        const double width =
            pen.isCosmetic() ? unitsPerPixel * std::max(1.0, pen.widthF()) : scale() * pen.widthF();
        QString text = attribute("stroke", colourText(pen.color())) + attribute("stroke-width", width);
        text += pen.capStyle() == Qt::FlatCap ? attribute("stroke-linecap", "butt") : QString();
        QStringList dashes;
        for (const double dash : pen.dashPattern()) {
            dashes << QString::number(dash * width, 'g', 3);
        }
        return dashes.isEmpty() ? text : text + attribute("stroke-dasharray", dashes.join(u' '));
    }

    [[nodiscard]] QString gradientElement(const QRadialGradient& gradient, const QString& id) const {
        QString text = "<radialGradient" + attribute("id", id) + attribute("gradientUnits", "userSpaceOnUse") +
                       placeAttributes("cx", "cy", toUnits().map(gradient.center())) +
                       attribute("r", scale() * gradient.radius()) + u'>';
        for (const auto& [offset, colour] : gradient.stops()) {
            text += "<stop" + attribute("offset", offset) + attribute("stop-color", colourText(colour)) + "/>";
        }
        return text + "</radialGradient>";
    }

    void addPath(const QList<QPolygonF>& lines, const QBrush& brush, Qt::FillRule rule) {
        const bool winds = rule == Qt::WindingFill && brush.style() != Qt::NoBrush;
        if (const QString data = pathData(lines); !data.isEmpty()) {
            addShape("path" + attribute("d", data) + (winds ? attribute("fill-rule", "nonzero") : QString()),
                     brush);
        }
    }

    void addShape(const QString& geometry, const QBrush& brush) {
        const QString start = u'<' + geometry + strokeAttributes(painter()->pen());
        if (brush.style() == Qt::RadialGradientPattern) {
            const QString id = m_name + u'-' + QString::number(++m_gradients);
            // NOLINTNEXTLINE(*-static-cast-downcast): gradients are not polymorphic, and the style tells the type.
            const auto& gradient = static_cast<const QRadialGradient&>(*brush.gradient());
            m_elements << "<g>" + gradientElement(gradient, id) + start + attribute("fill", "url(#" + id + u')') +
                              "/></g>";
        } else if (brush.style() != Qt::NoBrush) {
            m_elements << start + attribute("fill", colourText(brush.color())) + "/>";
        } else if (painter()->pen().style() != Qt::NoPen) {
            m_elements << start + "/>";
        }
    }

    QString m_name;
    int m_gradients = 0;
    QStringList m_elements;
};

SvgRecorder::SvgRecorder(QSize size, const QString& name)
    : m_size(size), m_engine(std::make_unique<Engine>(name)) {}

SvgRecorder::~SvgRecorder() = default;

QString SvgRecorder::rootAttributes(QSize size) {
    return attribute("viewBox",
                     QString("0 0 %1 %2").arg(unitsPerPixel * size.width()).arg(unitsPerPixel * size.height())) +
           R"( fill="none" fill-rule="evenodd" stroke-linecap="round" stroke-linejoin="round")"
           R"( text-anchor="middle")";
}

QStringList SvgRecorder::elements() const {
    return m_engine->elements();
}

void SvgRecorder::addLabel(QPointF middle, const QString& text, const QPen& halo) {
    const QFont& font = m_engine->painter()->font();
    m_engine->addText(middle, text, font, QFontMetricsF(font).horizontalAdvance(text), halo);
}

QPaintEngine* SvgRecorder::paintEngine() const {
    return m_engine.get();
}

int SvgRecorder::metric(PaintDeviceMetric metric) const {
    switch (metric) {
    case PdmWidth:
        return m_size.width();
    case PdmHeight:
        return m_size.height();
    case PdmDpiX:
    case PdmDpiY:
    case PdmPhysicalDpiX:
    case PdmPhysicalDpiY:
        return recordedDotsPerInch;
    case PdmDevicePixelRatioScaled:
        return static_cast<int>(devicePixelRatioFScale());
    default:
        return 1;
    }
}

} // namespace steradian::app
