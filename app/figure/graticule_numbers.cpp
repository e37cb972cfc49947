#include "figure/graticule_numbers.h"

#include "figure/clipping.h"
#include "figure/graticule.h"
#include "figure/theme.h"
#include "figure/tracing.h"
#include "scene/sky_frames.h"

#include <QLineF>

namespace steradian::app {
namespace {

/// Of a value that is not negative, in degrees or hours.
QString sexagesimalText(double value, double step, const QStringList& marks) {
    const int decimals = std::max(0, static_cast<int>(std::ceil(-std::log10(3600 * step) - 1e-6)));
    const auto perSecond = static_cast<qint64>(std::llround(std::pow(10, decimals)));
    const qint64 count = std::llround(value * 3600 * static_cast<double>(perSecond));
    const qint64 seconds = count / perSecond;
    const auto padded = [](qint64 number, int width) { return QString("%1").arg(number, width, 10, QChar(u'0')); };
    QString text = QString::number(seconds / 3600) + marks[0];
    if (step < 0.999) {
        text += padded(seconds / 60 % 60, 2) + marks[1];
    }
    if (step < 0.999 / 60) {
        text += padded(seconds % 60, 2) + (decimals > 0 ? u'.' + padded(count % perSecond, decimals) : QString()) +
                marks[2];
    }
    return text;
}

QString degreesText(Angle angle, Angle step) {
    return (angle < -step / 2 ? "−" : "") +
           sexagesimalText(magnitude(angle).inDegrees(), step.inDegrees(), {"°", "′", "″"});
}

class NumberPlacer {
public:
    NumberPlacer(const Camera& camera, Graticule graticule)
        : m_camera(camera), m_graticule(graticule), m_grid(camera, graticule),
          m_frame(camera.viewport().adjusted(2, 2, -2, -2)),
          m_isWindow(camera.projection() == Projection::Sky || camera.viewpoint().zoom > 1.5) {}

    std::vector<PixelLabel> place() {
        // Where not all fit, the roundest are kept.
        for (const bool isRound : {true, false}) {
            for (const Angle longitude : m_grid.longitudes) {
                if (isMultiple(longitude, quarterTurn) == isRound) {
                    addMeridian(longitude);
                }
            }
        }
        for (const Angle latitude : m_grid.latitudes) {
            addParallel(latitude);
        }
        return m_labels;
    }

private:
    static constexpr QPointF down{0, 1};
    static constexpr QPointF rightwards{1, 0};

    static bool isMultiple(Angle angle, Angle step) {
        return std::abs(std::remainder(angle.inDegrees() / step.inDegrees(), 1)) < 1e-12;
    }

    [[nodiscard]] QPointF pixelOf(Angle lon, Angle lat) const {
        return m_camera.toScreen(Direction({lon, lat}).vector());
    }
    [[nodiscard]] bool shows(Angle lon, Angle lat) const {
        return m_camera.faceOf(Direction({lon, lat}).vector()) == Face::Near && m_frame.contains(pixelOf(lon, lat));
    }

    void add(QPointF anchor, QPointF away, const QString& text) {
        const bool isCompassPoint = text.front().isLetter();
        const Glyph glyph{isCompassPoint ? Glyph::Form::Caption : Glyph::Form::Number,
                          isCompassPoint ? theme().ink : theme().quiet, text};
        m_labels.push_back({.anchor = anchor, .away = away, .glyph = glyph, .isFixed = true});
    }

    /// Where a line leaves the view through the first of some edges that it does leave through. Each edge is given
    /// as the way inwards from it.
    bool addAtEdge(const Arc& line, std::initializer_list<QPointF> edges, const QString& text) {
        QList<QPointF> ends;
        for (const Run& run : trace({&line, 1}, m_camera)) {
            for (const QPolygonF& piece :
                 run.face == Face::Near ? clippedLine(run.points, m_frame) : std::vector<QPolygonF>()) {
                ends << piece.first() << piece.last();
            }
        }
        for (const QPointF inwards : edges) {
            const QPointF corner = inwards.x() + inwards.y() > 0 ? m_frame.topLeft() : m_frame.bottomRight();
            for (const QPointF end : ends) {
                if (QPointF::dotProduct(end - corner, inwards) < 0.5) {
                    add(end, inwards, text);
                    return true;
                }
            }
        }
        return false;
    }

    void addMeridian(Angle lon) {
        const QString text = longitudeText(lon, m_grid.lonStep, m_graticule);
        const Angle poleLat = m_camera.towardsViewer().z < 0 ? -quarterTurn : quarterTurn;
        const bool isRoundPole = std::abs(m_camera.towardsViewer().z) > 0.8 && shows(Angle(), poleLat);
        if (m_isWindow && !(hasCompass(m_graticule) && shows(lon, Angle()))) {
            if (!addAtEdge(Grid::meridianAt(lon), {-down}, text) && shows(Angle(), poleLat)) {
                addAtEdge(Grid::meridianAt(lon), {down, rightwards, -rightwards}, text);
            }
            return;
        }
        constexpr double roomPixels = 42;
        const QPointF anchor = pixelOf(lon, Angle());
        const auto roomFor = [&](Angle step) {
            return std::min(QLineF(anchor, pixelOf(lon + step, Angle())).length(),
                            QLineF(anchor, pixelOf(lon - step, Angle())).length());
        };
        const Angle wider = (hasCompass(m_graticule) ? 3 : 2) * m_grid.lonStep;
        const bool hasRoom =
            roomFor(m_grid.lonStep) > roomPixels || (isMultiple(lon, wider) && roomFor(wider) > roomPixels);
        const bool isOnSeam =
            !m_camera.isOrthographic() && m_camera.clearanceOf(Direction({lon, Angle()}).vector()) < 0;
        if (shows(lon, Angle()) && hasRoom && !isOnSeam) {
            add(anchor, isRoundPole ? anchor - pixelOf(Angle(), poleLat) : down, text);
        }
    }

    void addParallel(Angle lat) {
        const QString text = latitudeText(lat, m_grid.latStep, m_graticule);
        if (m_isWindow && addAtEdge(Grid::parallelAt(lat), {rightwards}, text)) {
            return;
        }
        const Angle middle = lonLatOf(m_camera.viewpoint().lookFrom).lon;
        if (m_camera.projection() == Projection::Mollweide) {
            const QPointF onAxis = pixelOf(middle, lat);
            const double height = (onAxis.y() - m_camera.origin().y()) / m_camera.semiAxes().y();
            const QPointF outwards(-std::sqrt(1 - height * height), height);
            // It stays level with its parallel, and so must stand further off where the outline is flat.
            const double clearance = 12 * std::abs(height / outwards.x());
            add(onAxis + QPointF(m_camera.semiAxes().x() * outwards.x() - clearance, 0), -rightwards, text);
            return;
        }
        // Between two meridians, so that it stands on its parallel alone.
        const Angle lon = (std::floor(middle.inDegrees() / m_grid.lonStep.inDegrees()) + 0.5) * m_grid.lonStep;
        if (lat != Angle() && shows(lon, lat) && m_camera.prominenceOf(Direction({lon, lat}).vector()) > 0.2) {
            add(pixelOf(lon, lat), {}, text);
        }
    }

    const Camera& m_camera;
    Graticule m_graticule;
    Grid m_grid;
    QRectF m_frame;
    /// Only a part of the picture is in sight.
    bool m_isWindow;
    std::vector<PixelLabel> m_labels;
};

} // namespace

QString longitudeText(Angle longitude, Angle step, Graticule graticule) {
    const Angle turned = wrapped(graticule == Graticule::Compass ? quarterTurn - longitude : longitude);
    const Angle positive = turned < -step / 2 ? turned + fullTurn : magnitude(turned);
    if (graticule == Graticule::Equatorial) {
        return sexagesimalText(positive.inDegrees() / 15, step.inDegrees() / 15, {"h", "m", "s"});
    }
    if (graticule == Graticule::Celestial) {
        return degreesText(positive, step);
    }
    if (!hasCompass(graticule)) {
        return degreesText(turned == -halfTurn ? halfTurn : turned, step);
    }
    const double quarters = std::round(positive.inDegrees() / 90);
    const QStringList points{Text::tr("N"), Text::tr("E"), Text::tr("S"), Text::tr("W")};
    return magnitude(positive - quarters * quarterTurn) < step / 4 ? points[static_cast<qsizetype>(quarters) % 4]
                                                                   : degreesText(positive, step);
}

QString latitudeText(Angle latitude, Angle step, Graticule graticule) {
    return (isOfStars(graticule) && latitude > Angle() ? "+" : "") + degreesText(latitude, step);
}

QString hoursText(Angle rightAscension) {
    return longitudeText(rightAscension, Angle::degrees(0.015 / 3600), Graticule::Equatorial);
}

QString placeText(const Direction& direction, Angle step, SkyFrame frame) {
    const Graticule graticule = frame == SkyFrame::Icrs ? Graticule::Equatorial : Graticule::Celestial;
    // A graticule's numbers are multiples of their last part, so these are rounded to it first.
    const auto lastPart = [step](double degreesPerUnit) {
        const double seconds = std::max(step.inDegrees() * 3600 / degreesPerUnit, 1e-6);
        const double part = seconds >= 30 ? 60 : std::min(1.0, std::pow(10, std::floor(std::log10(2 * seconds))));
        return Angle::degrees(part * degreesPerUnit / 3600);
    };
    const auto rounded = [](Angle angle, Angle part) {
        return std::round(angle.inDegrees() / part.inDegrees()) * part;
    };
    const LonLat place = direction.lonLat();
    const Angle lonPart = lastPart(frame == SkyFrame::Icrs ? 15 : 1);
    const Angle latPart = lastPart(1);
    return QString("%1 %2  %3 %4")
        .arg(longitudeWordsOf(frame).symbol, longitudeText(rounded(place.lon, lonPart), lonPart, graticule),
             latitudeWordsOf(frame).symbol, latitudeText(rounded(place.lat, latPart), latPart, graticule));
}

std::vector<PixelLabel> graticuleNumbers(const Camera& camera, Graticule graticule) {
    return graticule == Graticule::Plain ? std::vector<PixelLabel>() : NumberPlacer(camera, graticule).place();
}

} // namespace steradian::app
