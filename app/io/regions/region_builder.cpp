#include "io/regions/region_builder.h"

#include "io/regions/import_frames.h"
#include "kinds/cone/cone.h"
#include "kinds/curve/curve.h"
#include "kinds/lonlat_box/lonlat_box.h"
#include "kinds/polygon/polygon.h"
#include "scene/validation.h"
#include "text/limits.h"
#include "text/number_text.h"

#include <steradian/outlines.h>
#include <steradian/stop.h>

#include <QVarLengthArray>

#include <charconv>

namespace steradian::app {
namespace {

QString reprojectionAdvice() {
    return Text::tr("convert the file to longitude and latitude (EPSG:4326), as ogr2ogr -t_srs does");
}

bool hasThreeDifferentVertices(const QList<Coordinates>& ring) {
    const auto second =
        std::find_if(ring.begin(), ring.end(), [&](const Coordinates& vertex) { return vertex != ring.first(); });
    return std::any_of(second, ring.end(),
                       [&](const Coordinates& vertex) { return vertex != ring.first() && vertex != *second; });
}

bool allHaveGreatCircles(const std::vector<RegionPart>& parts) {
    return std::all_of(parts.begin(), parts.end(), [](const RegionPart& part) {
        if (const auto* combined = std::get_if<RegionPart::Combined>(&part.content)) {
            return allHaveGreatCircles(combined->operands);
        }
        const auto* outline = std::get_if<RegionPart::Outline>(&part.content);
        return outline == nullptr || outline->hasGreatCircles;
    });
}

void requireSizeUnder(const QString& what, Angle size, Angle limit) {
    if (size < Angle() || size >= limit) {
        throw Problem(ProblemCode::OutOfRange, Text::tr("%1 must be from 0° to under %2, not %3")
                                                   .arg(what, exactAngleText(limit), exactAngleText(size)));
    }
}

/// At a pole, north is along the meridian that the centre's longitude names.
Angle rollAt(const LonLat& centre, Angle fromNorth) {
    if (magnitude(centre.lat) != quarterTurn) {
        return wrapped(fromNorth);
    }
    return wrapped(centre.lat > Angle() ? fromNorth + centre.lon + halfTurn : fromNorth - centre.lon);
}

Pose poseAt(const LonLat& centre, Angle fromNorth) {
    return Pose::facingNorth(Direction(centre)).turned(rollAt(centre, fromNorth));
}

} // namespace

std::optional<double> regionNumberIn(QStringView word) {
    // QStringView::toDouble would take most of the time that a large file needs.
    QVarLengthArray<char, 32> letters;
    for (const QChar character : word.startsWith(u'+') && !word.startsWith(u"+-") ? word.sliced(1) : word) {
        letters.append(character == u'−' ? '-' : character.toLatin1());
    }
    double number = 0;
    const auto [end, error] = std::from_chars(letters.cbegin(), letters.cend(), number);
    return error == std::errc() && end == letters.cend() && std::isfinite(number) ? std::optional(number)
                                                                                  : std::nullopt;
}

LonLat placeOnMap(double lon, double lat) {
    // Reprojected maps reach a rounding error past their borders.
    constexpr double rounding = 1e-9;
    if (std::abs(lon) > 360 + rounding || std::abs(lat) > 90 + rounding) {
        const bool mayBeSwapped = std::abs(lon) <= 90 && std::abs(lat) <= 180;
        throw Problem(ProblemCode::UnsupportedFormat,
                      Text::tr("%1, %2 is no longitude and latitude, so the coordinates are projected ones%3; %4")
                          .arg(QString::number(lon, 'g', 12), QString::number(lat, 'g', 12),
                               mayBeSwapped ? Text::tr(" or have the latitude first") : QString(),
                               reprojectionAdvice()));
    }
    const bool isOnBorder = std::abs(std::abs(lon) - 180) < rounding;
    return {Angle::degrees(isOnBorder ? std::copysign(180.0, lon) : lon),
            Angle::degrees(std::clamp(lat, -90.0, 90.0))};
}

LonLat placeOnSky(Angle lon, Angle lat) {
    if (magnitude(lon) > 2 * fullTurn) {
        throw Problem(ProblemCode::OutOfRange,
                      Text::tr("%1 is too large for a longitude").arg(exactAngleText(lon)));
    }
    validate(LonLat{lon, lat}, QString());
    return {lon, lat};
}

std::optional<qsizetype> rankAsName(const QString& property) {
    static const QStringList usual{"name", "title", "label", "name_en", "admin", "nom", "nombre", "nome", "naam"};
    static const QStringList codes{"id", "code", "fid"};
    const QString key = property.toLower();
    if (usual.contains(key)) {
        return usual.indexOf(key);
    }
    if (key.startsWith("name") || key.endsWith("name")) {
        return usual.size();
    }
    return codes.contains(key) ? std::optional(usual.size() + 1 + codes.indexOf(key)) : std::nullopt;
}

void requireNestingWithinLimit(int depth) {
    if (depth > limits::nesting) {
        throw Problem(ProblemCode::OverLimit,
                      Text::tr("shapes are nested deeper than the limit of %1").arg(limits::nesting));
    }
}

void RegionBuilder::add(MaybePart part, const QString& name, const QString& place) {
    if (part) {
        m_reading.parts.push_back({std::move(part->content), name, place});
    }
}

void RegionBuilder::exclude(MaybePart part, const QString& name, const QString& place) {
    if (part) {
        m_reading.excluded.push_back({std::move(part->content), name, place});
    }
}

void RegionBuilder::assume(const RegionFinding& finding, const Warning& warning) {
    constexpr qsizetype mostFindings = 100;
    QList<Assumption>& known = m_reading.assumptions;
    if (known.size() < mostFindings &&
        std::none_of(known.begin(), known.end(), [&](const Assumption& each) { return each.finding == finding; })) {
        known.append({warning, {}, finding});
    }
}

void RegionBuilder::useFrame(const NamedFrame& frame) {
    QList<NamedFrame>& frames = m_reading.frames;
    if (frame.sort == NamedFrame::Sort::Unknown) {
        m_reading.hasShapeWithoutFrame = true;
    } else {
        const NamedFrame first = frames.value(0, frame);
        if (frame != first && (!frame.frame || !first.frame)) {
            throw Problem(ProblemCode::UnsupportedFormat,
                          Text::tr("this is in %1, but earlier shapes are in %2, and %3 cannot be converted; save "
                                   "them all in ICRS, galactic or ecliptic coordinates")
                              .arg(frame.name, first.name, frame.frame ? first.name : frame.name));
        }
        if (!frames.contains(frame)) {
            frames << frame;
        }
        m_reading.change = frame.frame && first.frame ? FrameChange{*frame.frame, *first.frame} : FrameChange();
        m_reading.graticule = first.isEquatorial() ? Graticule::Equatorial : Graticule::LonLat;
    }
    if (frames.size() > 1 && frame.sort == NamedFrame::Sort::Sky &&
        std::any_of(frames.cbegin(), frames.cend(), std::mem_fn(&NamedFrame::isFk5))) {
        assume({RegionFinding::Topic::MixedFrames},
               Warning{
                   WarningCode::FrameAssumed,
                   frames.contains(NamedFrame::of(SkyFrame::Icrs))
                       ? Text::tr(
                             "the frames ICRS and FK5 are mixed, and were taken for one; they differ by under 0.1″")
                       : Text::tr("FK5 was taken for ICRS in converting it; they differ by under 0.1″")});
    }
    if (m_reading.hasShapeWithoutFrame && m_reading.change.turns()) {
        assume(
            {RegionFinding::Topic::ShapeWithoutFrame},
            Warning{WarningCode::FrameAssumed, Text::tr("frames are mixed, and a shape that names none was taken "
                                                        "to be in the one before it, or else in the first")});
    }
}

void RegionBuilder::useReferenceSystem(int code) {
    const auto isWithin = [&](int first, int last) { return code >= first && code <= last; };
    if (isWithin(2000, 3799) || code == 3857 || isWithin(20'000, 32'999) || code == 900'913) {
        throw Problem(ProblemCode::UnsupportedFormat,
                      Text::tr("EPSG:%1 has projected coordinates; %2").arg(code).arg(reprojectionAdvice()));
    }
    if (code > 0 && !isWithin(4120, 4326)) {
        assume(
            {RegionFinding::Topic::ReferenceSystem, code},
            Warning{WarningCode::FrameAssumed,
                    Text::tr("the reference system %1 was taken for longitude and latitude in degrees").arg(code)});
    }
}

void RegionBuilder::adoptOwnEdges() {
    if (!m_reading.parts.empty() && allHaveGreatCircles(m_reading.parts)) {
        m_reading.edges = EdgeRule::GreatCircle;
    }
}

MaybePart RegionBuilder::skip(Skipped what) {
    throwIfStopped();
    ++m_reading.skipped[what];
    return std::nullopt;
}

void RegionBuilder::addVertex(QList<Coordinates>& ring, const LonLat& vertex) const {
    throwIfStopped();
    // The ring's last vertex may yet prove to be its first again.
    if (const auto fault = vertexLimitFault(m_reading.vertexCount + ring.size())) {
        throw Problem(ProblemCode::OverLimit, *fault);
    }
    ring << vertex;
}

MaybePart RegionBuilder::outline(QList<Coordinates> ring) {
    if (!hasThreeDifferentVertices(ring)) {
        return skip(Skipped::EmptyShape);
    }
    if (ring.constFirst() == ring.constLast()) {
        ring.removeLast();
    }
    m_reading.vertexCount += ring.size();
    return counted({RegionPart::Outline{.vertices = std::move(ring), .change = m_reading.change}});
}

MaybePart RegionBuilder::combined(Operation operation, std::vector<MaybePart> operands) {
    if (operands.empty()) {
        return skip(Skipped::EmptyShape);
    }
    const bool lacksFirst = !operands.front();
    const bool lacksAny = std::any_of(operands.begin(), operands.end(), std::logical_not());
    if ((operation == Operation::Difference && lacksFirst) || (operation == Operation::Intersection && lacksAny)) {
        return std::nullopt;
    }
    RegionPart::Combined whole{operation, {}};
    for (MaybePart& operand : operands) {
        if (operand) {
            whole.operands.push_back(*std::move(operand));
        }
    }
    if (whole.operands.empty()) {
        return operation == Operation::Complement ? wholeSky() : std::nullopt;
    }
    if (whole.operands.size() == 1 && operation != Operation::Complement) {
        return std::move(whole.operands.front());
    }
    return counted({std::move(whole)});
}

void RegionBuilder::addHole(MaybePart& part, RegionPart hole) {
    if (!part) {
        return;
    }
    auto* combined = std::get_if<RegionPart::Combined>(&part->content);
    if (combined != nullptr && combined->operation == Operation::Difference) {
        combined->operands.push_back(std::move(hole));
    } else {
        const QString place = part->place;
        part =
            counted({RegionPart::Combined{Operation::Difference, {*std::move(part), std::move(hole)}}, {}, place});
    }
}

MaybePart RegionBuilder::range(const LonLat& southWest, const LonLat& northEast) {
    if (northEast.lat < southWest.lat) {
        throw Problem(ProblemCode::OutOfRange,
                      Text::tr("a range has its lower latitude first, but this runs from %1 to %2")
                          .arg(exactAngleText(southWest.lat), exactAngleText(northEast.lat)));
    }
    const LonLatBox box{southWest.lon, northEast.lon, southWest.lat, northEast.lat};
    if (box.east < box.west && widthOf(box) > halfTurn) {
        assume(
            {RegionFinding::Topic::LongRange},
            Warning{
                WarningCode::SideAssumed,
                Text::tr("a range whose first longitude is the greater was taken to run east from it, the long way "
                         "round; if it should not, swap its longitudes")});
    }
    return shape(BoxShape{box});
}

MaybePart RegionBuilder::circle(const LonLat& centre, Angle radius) {
    if (const auto fault = rangeFault(Text::tr("radius"), radius, Angle(), halfTurn)) {
        throw Problem(ProblemCode::OverLimit, *fault);
    }
    return radius == Angle() ? skip(Skipped::EmptyShape) : shape(ConeShape{centre, radius});
}

MaybePart RegionBuilder::ellipse(const LonLat& centre, Angle fromNorth, Angle firstRadius, Angle secondRadius) {
    for (const Angle radius : {firstRadius, secondRadius}) {
        requireSizeUnder(Text::tr("the semi-axes of an ellipse"), radius, quarterTurn);
    }
    if (firstRadius == secondRadius || std::min(firstRadius, secondRadius) == Angle()) {
        return circle(centre, std::min(firstRadius, secondRadius));
    }
    CurveShape curve{.formula = {{{"tan(a*deg)*cos(t)", "tan(b*deg)*sin(t)", "1", "0", "2*pi"}}},
                     .axis = centre,
                     .roll = rollAt(centre, fromNorth)};
    curve.addParameter("a", firstRadius.inDegrees(), std::nullopt);
    curve.addParameter("b", secondRadius.inDegrees(), std::nullopt);
    return shape(curve);
}

MaybePart RegionBuilder::rectangle(const LonLat& centre, Angle fromNorth, Angle length, Angle width) {
    for (const Angle size : {length, width}) {
        requireSizeUnder(Text::tr("the sides of a box"), size, halfTurn);
    }
    return polygon(rectangleCorners(poseAt(centre, fromNorth), length / 2, width / 2));
}

MaybePart RegionBuilder::wedge(const LonLat& centre, Angle fromNorth, Angle sweep, Angle radius) {
    requireSizeUnder(Text::tr("the radius of a sector"), radius, quarterTurn);
    return polygon(wedgeCorners(poseAt(centre, fromNorth), sweep, radius));
}

MaybePart RegionBuilder::polygon(std::span<const Direction> corners) {
    PolygonShape made;
    for (const Direction& corner : corners) {
        made.vertices << coordinatesFor(corner, AngleUnit::Degrees);
    }
    return hasThreeDifferentVertices(made.vertices) ? shape(made) : skip(Skipped::EmptyShape);
}

MaybePart RegionBuilder::wholeSky() {
    return counted({Geometry(ConeShape{LonLat{Angle(), quarterTurn}, halfTurn})});
}

MaybePart RegionBuilder::shape(const Geometry& geometry) {
    return counted({convertedGeometry(geometry, m_reading.change, m_reading.unit)});
}

RegionPart RegionBuilder::counted(RegionPart part) {
    throwIfStopped();
    requireShapesWithinLimit(++m_reading.shapeCount);
    return part;
}

} // namespace steradian::app
