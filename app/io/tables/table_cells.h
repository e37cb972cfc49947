#pragma once

#include "text/angle_units.h"

#include <QStringList>

#include <optional>

// What a table's headings and cells say, one at a time.

namespace steradian::app {

/// In the order of `columnKeys`.
enum class Column {
    Skip,
    X,
    Y,
    Z,
    Longitude,
    Latitude,
    RightAscension,
    Declination,
    Azimuth,
    Elevation,
    Theta,
    Phi,
    Radius,
    Diameter
};
inline const QStringList columnKeys{"skip", "x",  "y",  "z",     "lon", "lat",    "ra",
                                    "dec",  "az", "el", "theta", "phi", "radius", "diameter"};

/// "latitude", for messages.
[[nodiscard]] QString columnName(Column column);

struct ColumnHeading {
    Column column = Column::Skip;
    std::optional<WrittenUnit> unit;
    /// Its letters and digits in lower case, without the unit.
    QString word;
    /// What else it says in brackets, in lower case.
    QString remark;
    /// It counts westwards or southwards.
    bool isReversed = false;
    /// It is an azimuth that is 0 in the south.
    bool startsInTheSouth = false;
    /// It is an x or a y that was taken for a longitude or a latitude.
    bool isMapAxis = false;
    /// Its place in the footprint that each row has. Of a range, 0 is the lower end and 1 the upper.
    std::optional<int> corner;
};

/// "Latitude (°)", "lon_rad", "RAJ2000"
[[nodiscard]] ColumnHeading headingOf(const QString& text);

struct CellNumber {
    double value = 0;
    /// If the cell says so itself.
    std::optional<WrittenUnit> unit;
    /// Parts with colons or spaces between them: hours or degrees.
    bool isSexagesimal = false;
    /// N, S, E or W, if it had one. The value has its sign.
    QChar compass;
    /// Its decimal mark, and whether that could as well be a mark between thousands.
    QChar decimalMark;
    bool mayBeThousands = false;
};

/// Nothing unless the whole cell is one finite number or angle.
[[nodiscard]] std::optional<CellNumber> numberInCell(const QString& cell);

/// It is empty, or has a word such as null or n/a in place of a value.
[[nodiscard]] bool isNullCell(const QString& cell);

/// Matches whole cells, in any letter case.
[[nodiscard]] QRegularExpression cellPattern(const QString& pattern);

} // namespace steradian::app
