#include "io/regions/import_frames.h"

#include "scene/reframing.h"

namespace steradian::app {
namespace {

/// What the user says counts only if the file names no frame of the sky.
NamedFrame frameOfFile(const RegionReading& reading, const OutlineOptions& options) {
    const NamedFrame named = reading.frames.value(0);
    return options.frame && named.sort != NamedFrame::Sort::Sky ? NamedFrame::of(*options.frame) : named;
}

QString whereItIs(const NamedFrame& named) {
    return named.sort == NamedFrame::Sort::Unknown ? Text::tr("this names no frame")
                                                   : Text::tr("this is in %1").arg(named.name);
}

QList<Assumption> assumedFrame(const QString& sentence) {
    return {{Warning{WarningCode::FrameAssumed, sentence}}};
}

QList<Assumption> takenFor(const NamedFrame& named, const QString& own) {
    return assumedFrame(Text::tr("%1, so its numbers were taken for the scene's %2").arg(whereItIs(named), own));
}

Problem notConverted(const NamedFrame& named, const QString& own) {
    return {ProblemCode::UnsupportedFormat,
            Text::tr("%1, which cannot be converted to the scene's %2; have both in ICRS, galactic or ecliptic "
                     "coordinates, or open it by itself")
                .arg(whereItIs(named), own)};
}

QList<Assumption> fitToFramedScene(Scene& scene, const NamedFrame& named, const RegionReading& reading,
                                   const ImportTarget& target, SkyFrame frame) {
    const QString own = NamedFrame::of(frame).name;
    if (named.frame) {
        convertScene(scene, frame, reading.unit);
        scene.observer = {}; // A file of regions has none.
        return {};
    }
    const bool isUnconverted = named.sort == NamedFrame::Sort::Sky || named.sort == NamedFrame::Sort::Horizon;
    if (target.isEmpty && (isUnconverted || reading.graticule == Graticule::LonLat)) {
        return assumedFrame(Text::tr("%1, so the empty scene will no longer be in %2").arg(whereItIs(named), own));
    }
    if (isUnconverted) {
        throw notConverted(named, own);
    }
    scene.frame = frame;
    return takenFor(named, own);
}

QList<Assumption> doubtsInOtherFrame(const NamedFrame& named, const QString& own) {
    if (named.name == own) {
        return {};
    }
    if (named.sort == NamedFrame::Sort::Sky || named.sort == NamedFrame::Sort::Horizon) {
        throw notConverted(named, own);
    }
    return takenFor(named, own);
}

QList<Assumption> doubtsInUnframedScene(const NamedFrame& named, Graticule graticule, const ImportTarget& target) {
    if (named.sort == NamedFrame::Sort::Sky) {
        return assumedFrame(
            Text::tr("%1, but what the scene holds is in no known frame, and was taken to be in the same")
                .arg(whereItIs(named)));
    }
    const bool areKnown = graticule != Graticule::Plain && target.graticule != Graticule::Plain &&
                          target.graticule != Graticule::Compass;
    if (!areKnown || graticule == target.graticule) {
        return {};
    }
    return assumedFrame(Text::tr("%1, and the scene's graticule is of other coordinates, but nothing was converted")
                            .arg(whereItIs(named)));
}

} // namespace

ImportTarget importTargetOf(const Scene& scene, const ViewState& view) {
    return {scene.shapes.isEmpty() && scene.catalogues.isEmpty(), scene.frame, view.graticule, scene.otherFrame};
}

Geometry convertedGeometry(const Geometry& geometry, FrameChange change, AngleUnit unit) {
    if (!change.turns()) {
        return geometry;
    }
    Shape shape({}, {}, {}, geometry);
    if (!shape.kind().convert(shape, {}, change, unit)) {
        throw std::logic_error("a region's shape cannot be converted");
    }
    return shape.geometry;
}

QList<Assumption> fitFrame(Scene& scene, const RegionReading& reading, const OutlineOptions& options) {
    const NamedFrame named = frameOfFile(reading, options);
    const ImportTarget& target = options.target;
    scene.frame = named.frame;
    scene.otherFrame = named.sort == NamedFrame::Sort::Sky && !named.frame ? named.name : QString();
    if (target.frame) {
        return fitToFramedScene(scene, named, reading, target, *target.frame);
    }
    if (target.isEmpty) {
        return {};
    }
    return target.otherFrame.isEmpty() ? doubtsInUnframedScene(named, reading.graticule, target)
                                       : doubtsInOtherFrame(named, target.otherFrame);
}

QString frameSentenceOf(const RegionReading& reading, const OutlineOptions& options,
                        std::optional<SkyFrame> frame) {
    const NamedFrame first = frameOfFile(reading, options);
    if (first.sort == NamedFrame::Sort::Unknown) {
        return {};
    }
    QStringList names;
    bool isConverted = false;
    for (const NamedFrame& each : QList{first} + reading.frames.mid(1)) {
        names << (each.isFk5() ? Text::tr("%1, taken for ICRS").arg(each.name) : each.name);
        isConverted = isConverted || (each.frame && each.frame != frame);
    }
    const QString sentence = Text::tr("It is in %1.").arg(names.join(Text::tr(" and ")));
    if (isConverted && frame) {
        return sentence + u' ' + Text::tr("It is converted to %1.").arg(NamedFrame::of(*frame).name);
    }
    return first.sort == NamedFrame::Sort::Sky && !first.frame
               ? sentence + u' ' + Text::tr("That frame is not converted to any other.")
               : sentence;
}

} // namespace steradian::app
