#pragma once

#include <QString>

// Scripts tell warnings and problems apart by the names of these codes, so a name never changes. The manual's page
// on files says what each means.

namespace steradian::app {

enum class ProblemCode {
    UnreadableFile,
    UnsupportedFormat,
    NewerVersion,
    MalformedFile,
    NoContent,
    MissingKey,
    WrongType,
    OverLimit,
    BadNumber,
    BadExpression,
    OutOfRange,
    BadColumns,
    BadShape,
    UnknownName,
    BadName,
    Conflict,
    NoValue,
    FailedCheck,
    WriteFailed,
    Stopped,
    WrongCall,
    UnfinishedLesson,
};

enum class WarningCode {
    ObserverInside,
    ObserverOnSurface,
    ObserverSettled,
    ObserverJustBehind,
    ObserverFarAway,
    SolidsCoincide,
    SolidJustBehind,
    OpeningPiercesNothing,
    OpeningIntoSolid,
    FacesDivided,
    SkyBelow,
    CrossesItself,
    TooManyCrossings,
    UnknownKey,
    IgnoredValue,
    IdleOption,
    EncodingAssumed,
    UnitAssumed,
    DecimalComma,
    ColumnsAssumed,
    PartsAssumed,
    ScatteredPoints,
    Skipped,
    WrongCount,
    FrameAssumed,
    EdgesAssumed,
    SideAssumed,
    StrayHole,
    RowWithoutArea,
    BacksMet,
    SheetFacesAway,
    ControlIgnored,
    ExtraRows,
    SurfaceMoved,
    NoEndMark,
    SourceLeftOut,
    ToleranceNotReached,
    NotSmooth,
    Plateau,
    PassedOver,
    FromProbe,
    RowWithoutPosition,
    FrameConverted,
    ShapeWithoutValue,
};

/// The stable name, such as "bad-number". A number that is no code has an empty one.
[[nodiscard]] QString codeName(ProblemCode code);
[[nodiscard]] QString codeName(WarningCode code);

} // namespace steradian::app
