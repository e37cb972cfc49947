#pragma once

#include "io/regions/named_frame.h"
#include "kinds/combination/combination.h"
#include "text/warning.h"

#include <steradian/polygon.h>

// What a file of outlines or regions says, whatever its format, before it becomes a scene.

namespace steradian::app {

/// In the order of `edgeRuleKeys`. Map is LonLat with the longitudes as written, and means the inside on the map.
enum class EdgeRule { GreatCircle, LonLat, Map };
inline const QStringList edgeRuleKeys{"great-circle", "lon-lat", "map"};
/// In the order of `Side`.
inline const QStringList sideKeys{"smaller", "left", "right", "larger"};

/// The scene that a file is imported into. By default it is an empty one.
struct ImportTarget {
    bool isEmpty = true;
    std::optional<SkyFrame> frame;
    /// In a scene without a frame, this is all that tells places on the Earth from the sky.
    Graticule graticule = Graticule::Plain;
    QString otherFrame;
};

/// What the user says of a file's outlines, which overrules its format.
struct OutlineOptions {
    std::optional<EdgeRule> edges;
    std::optional<Side> side;
    /// Of the whole region, if the file gives it none. By default it is called by its id.
    QString name;
    /// The frame of a file that names none.
    std::optional<SkyFrame> frame;
    ImportTarget target;
};

/// What a reader of regions noticed, by which a repeat is known.
struct RegionFinding {
    enum class Topic {
        NoFrame,
        Query,
        EmptyComposite,
        IncludeInComment,
        SectorOrientation,
        NamedReferenceSystem,
        MixedFrames,
        ShapeWithoutFrame,
        ReferenceSystem,
        LongRange,
        FillFactor,
        LoneNot,
        NotAsHole
    };

    Topic topic;
    /// The line, code or name in the file, where each one gets a warning of its own.
    std::variant<qsizetype, QString> subject;

    friend bool operator==(const RegionFinding&, const RegionFinding&) = default;
};

/// What had to be assumed, and the command line's way to overrule it, if it has one.
struct Assumption {
    Warning warning;
    FlagAdvice flagAdvice;
    std::optional<RegionFinding> finding;
};

struct RegionPart {
    /// A closed chain of vertices, whose edges and side are settled when the whole file has been read.
    struct Outline {
        QList<Coordinates> vertices;
        /// Whatever its format's edges are, as for a ring of KML in the air.
        bool hasGreatCircles = false;
        /// From the frame of its vertices to the file's first.
        FrameChange change;
    };
    /// A polygon with holes is a difference.
    struct Combined {
        Operation operation;
        std::vector<RegionPart> operands;
    };

    /// A Geometry is a shape that needs no more settling, such as a cone. It is in the file's first frame.
    std::variant<Outline, Combined, Geometry> content;
    /// The file's own. It may be empty.
    QString name;
    /// For messages, such as "line 12".
    QString place;
};

/// What a file may hold that has no area.
enum class Skipped { Point, Line, Label, Overlay, Link, EmptyShape };

struct RegionReading {
    /// The file's region is their union, less the excluded ones.
    std::vector<RegionPart> parts;
    std::vector<RegionPart> excluded;
    /// What the format means.
    EdgeRule edges = EdgeRule::GreatCircle;
    /// The format says nothing of edges or sides, as a table of vertices does not, so other readings are likely.
    bool isAmbiguous = false;
    /// What a difference takes away should lie within its first operand.
    bool differencesAreHoles = false;
    /// The coordinates that it is in. With Horizontal, an outline round the zenith is a horizon.
    Graticule graticule = Graticule::LonLat;
    AngleUnit unit = AngleUnit::Degrees;
    QList<Assumption> assumptions;

    // The readers of formats keep these from one cell of a table to the next.
    QMap<Skipped, qsizetype> skipped;
    /// The frames that shapes have been in, from the first. If there are several, all are ones that are converted.
    QList<NamedFrame> frames;
    /// From the frame that was last named to the first.
    FrameChange change;
    bool hasShapeWithoutFrame = false;
    qsizetype shapeCount = 0;
    qsizetype vertexCount = 0;
};

} // namespace steradian::app
