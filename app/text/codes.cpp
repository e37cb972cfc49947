#include "text/codes.h"

// The names stand in switches, so that a code without one does not compile.

namespace steradian::app {

QString codeName(ProblemCode code) {
    switch (code) {
    case ProblemCode::UnreadableFile:
        return "unreadable-file";
    case ProblemCode::UnsupportedFormat:
        return "unsupported-format";
    case ProblemCode::NewerVersion:
        return "newer-version";
    case ProblemCode::MalformedFile:
        return "malformed-file";
    case ProblemCode::NoContent:
        return "no-content";
    case ProblemCode::MissingKey:
        return "missing-key";
    case ProblemCode::WrongType:
        return "wrong-type";
    case ProblemCode::OverLimit:
        return "over-limit";
    case ProblemCode::BadNumber:
        return "bad-number";
    case ProblemCode::BadExpression:
        return "bad-expression";
    case ProblemCode::OutOfRange:
        return "out-of-range";
    case ProblemCode::BadColumns:
        return "bad-columns";
    case ProblemCode::BadShape:
        return "bad-shape";
    case ProblemCode::UnknownName:
        return "unknown-name";
    case ProblemCode::BadName:
        return "bad-name";
    case ProblemCode::Conflict:
        return "conflict";
    case ProblemCode::NoValue:
        return "no-value";
    case ProblemCode::FailedCheck:
        return "failed-check";
    case ProblemCode::WriteFailed:
        return "write-failed";
    case ProblemCode::Stopped:
        return "stopped";
    case ProblemCode::WrongCall:
        return "wrong-call";
    case ProblemCode::UnfinishedLesson:
        return "unfinished-lesson";
    }
    return {};
}

QString codeName(WarningCode code) {
    switch (code) {
    case WarningCode::ObserverInside:
        return "observer-inside";
    case WarningCode::ObserverOnSurface:
        return "observer-on-surface";
    case WarningCode::ObserverSettled:
        return "observer-settled";
    case WarningCode::ObserverJustBehind:
        return "observer-just-behind";
    case WarningCode::ObserverFarAway:
        return "observer-far-away";
    case WarningCode::SolidsCoincide:
        return "solids-coincide";
    case WarningCode::SolidJustBehind:
        return "solid-just-behind";
    case WarningCode::OpeningPiercesNothing:
        return "opening-pierces-nothing";
    case WarningCode::OpeningIntoSolid:
        return "opening-into-solid";
    case WarningCode::FacesDivided:
        return "faces-divided";
    case WarningCode::SkyBelow:
        return "sky-below";
    case WarningCode::CrossesItself:
        return "crosses-itself";
    case WarningCode::TooManyCrossings:
        return "too-many-crossings";
    case WarningCode::UnknownKey:
        return "unknown-key";
    case WarningCode::IgnoredValue:
        return "ignored-value";
    case WarningCode::IdleOption:
        return "idle-option";
    case WarningCode::EncodingAssumed:
        return "encoding-assumed";
    case WarningCode::UnitAssumed:
        return "unit-assumed";
    case WarningCode::DecimalComma:
        return "decimal-comma";
    case WarningCode::ColumnsAssumed:
        return "columns-assumed";
    case WarningCode::PartsAssumed:
        return "parts-assumed";
    case WarningCode::ScatteredPoints:
        return "scattered-points";
    case WarningCode::Skipped:
        return "skipped";
    case WarningCode::WrongCount:
        return "wrong-count";
    case WarningCode::FrameAssumed:
        return "frame-assumed";
    case WarningCode::EdgesAssumed:
        return "edges-assumed";
    case WarningCode::SideAssumed:
        return "side-assumed";
    case WarningCode::StrayHole:
        return "stray-hole";
    case WarningCode::RowWithoutArea:
        return "row-without-area";
    case WarningCode::BacksMet:
        return "backs-met";
    case WarningCode::SheetFacesAway:
        return "sheet-faces-away";
    case WarningCode::ControlIgnored:
        return "control-ignored";
    case WarningCode::ExtraRows:
        return "extra-rows";
    case WarningCode::SurfaceMoved:
        return "surface-moved";
    case WarningCode::NoEndMark:
        return "no-end-mark";
    case WarningCode::SourceLeftOut:
        return "source-left-out";
    case WarningCode::ToleranceNotReached:
        return "tolerance-not-reached";
    case WarningCode::NotSmooth:
        return "not-smooth";
    case WarningCode::Plateau:
        return "plateau";
    case WarningCode::PassedOver:
        return "passed-over";
    case WarningCode::FromProbe:
        return "from-probe";
    case WarningCode::RowWithoutPosition:
        return "row-without-position";
    case WarningCode::FrameConverted:
        return "frame-converted";
    case WarningCode::ShapeWithoutValue:
        return "shape-without-value";
    }
    return {};
}

} // namespace steradian::app
