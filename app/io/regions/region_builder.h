#pragma once

#include "io/regions/region_reading.h"
#include "text/problem.h"

// What the readers of all formats share. Its Problems have no place, which is for the reader to give.

namespace steradian::app {

/// Nothing for what has no area.
using MaybePart = std::optional<RegionPart>;

/// Finite, and with a decimal point in any locale.
[[nodiscard]] std::optional<double> regionNumberIn(QStringView word);

/// From degrees. Throws a Problem for coordinates that can only be projected ones.
[[nodiscard]] LonLat placeOnMap(double lon, double lat);
/// Throws a Problem for one that is out of range.
[[nodiscard]] LonLat placeOnSky(Angle lon, Angle lat);

/// Lower for a property that is likelier to hold a feature's name. Nothing if it is none of the usual ones.
[[nodiscard]] std::optional<qsizetype> rankAsName(const QString& property);

/// Throws a Problem past the limit.
void requireNestingWithinLimit(int depth);

/// Makes parts for a reading, counts what is skipped, and throws a Problem as soon as a limit is passed.
class RegionBuilder {
public:
    explicit RegionBuilder(RegionReading& reading) : m_reading(reading) {}

    void add(MaybePart part, const QString& name, const QString& place);
    void exclude(MaybePart part, const QString& name, const QString& place);
    /// Each finding is kept once.
    void assume(const RegionFinding& finding, const Warning& warning);

    /// The next shape is in that frame, and is converted to the first that was used. If it is unknown, the shape is
    /// in the last one. Throws a Problem if frames are mixed and one of them is not converted.
    void useFrame(const NamedFrame& frame);
    /// Throws a Problem for a code of the EPSG that is known to be projected.
    void useReferenceSystem(int code);

    /// Makes great circles the format's edges if every outline has them of its own.
    void adoptOwnEdges();

    MaybePart skip(Skipped what);
    void addVertex(QList<Coordinates>& ring, const LonLat& vertex) const;
    /// The ring may end on its first vertex.
    [[nodiscard]] MaybePart outline(QList<Coordinates> ring);
    /// A difference takes the others from the first. A complement is of one.
    [[nodiscard]] MaybePart combined(Operation operation, std::vector<MaybePart> operands);

    void addHole(MaybePart& part, RegionPart hole);

    /// Eastwards from one corner to the other, between their parallels.
    [[nodiscard]] MaybePart range(const LonLat& southWest, const LonLat& northEast);

    // Sizes are true angles. The first lies along `fromNorth`, which turns from north towards west.
    [[nodiscard]] MaybePart circle(const LonLat& centre, Angle radius);
    [[nodiscard]] MaybePart ellipse(const LonLat& centre, Angle fromNorth, Angle firstRadius, Angle secondRadius);
    [[nodiscard]] MaybePart rectangle(const LonLat& centre, Angle fromNorth, Angle length, Angle width);
    /// What cuts a sector from a circle, on from `fromNorth` by less than a whole turn.
    [[nodiscard]] MaybePart wedge(const LonLat& centre, Angle fromNorth, Angle sweep, Angle radius);
    [[nodiscard]] MaybePart wholeSky();
    [[nodiscard]] MaybePart shape(const Geometry& geometry);

private:
    [[nodiscard]] MaybePart polygon(std::span<const Direction> corners);
    [[nodiscard]] RegionPart counted(RegionPart part);

    RegionReading& m_reading;
};

// Each adds all that the text holds, and throws a Problem with the place. Lines end in a line feed alone.
void readGeoJson(const QString& text, RegionBuilder& builder);
void readKml(const QString& text, RegionBuilder& builder);
void readAdql(const QString& text, RegionBuilder& builder);
void readWkt(const QString& text, RegionBuilder& builder);
void readDs9(const QString& text, RegionBuilder& builder);
void readStcs(const QString& text, RegionBuilder& builder);

// Whether a text begins as one in that format does. It has no comment lines.
[[nodiscard]] bool startsAsGeoJson(const QString& text);
[[nodiscard]] bool startsAsKml(const QString& text);
[[nodiscard]] bool startsAsAdql(const QString& text);
[[nodiscard]] bool startsAsWkt(const QString& text);
[[nodiscard]] bool startsAsDs9(const QString& text);
[[nodiscard]] bool startsAsStcs(const QString& text);

} // namespace steradian::app
