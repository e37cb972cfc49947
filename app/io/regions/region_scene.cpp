#include "io/regions/region_scene.h"

#include "io/regions/free_ids.h"
#include "io/regions/import_frames.h"
#include "io/regions/outline_doubts.h"
#include "measure/first_view.h"
#include "scene/palette.h"
#include "scene/reframing.h"
#include "scene/validation.h"
#include "text/number_text.h"

namespace steradian::app {
namespace {

/// "1 point, 2 lines"
QString skippedText(const QMap<Skipped, qsizetype>& skipped) {
    const std::array<std::pair<QString, QString>, 6> words{
        {{Text::tr("1 point"), Text::tr("%1 points")},
         {Text::tr("1 line"), Text::tr("%1 lines")},
         {Text::tr("1 label"), Text::tr("%1 labels")},
         {Text::tr("1 overlay"), Text::tr("%1 overlays")},
         {Text::tr("1 link to another file"), Text::tr("%1 links to other files")},
         {Text::tr("1 empty shape"), Text::tr("%1 empty shapes")}}};
    QStringList counts;
    for (const auto& [what, count] : skipped.asKeyValueRange()) {
        const auto& [one, several] = words.at(static_cast<std::size_t>(what));
        counts << (count == 1 ? one : several.arg(countText(count)));
    }
    return counts.join(", ");
}

void requireSomeArea(const RegionReading& reading) {
    if (!reading.parts.empty()) {
        return;
    }
    if (!reading.excluded.empty()) {
        throw Problem(ProblemCode::NoContent,
                      Text::tr("every shape is an exclusion, so there is no area to take them from; add the shape "
                               "that they lie in"));
    }
    throw Problem(
        ProblemCode::NoContent,
        reading.skipped.isEmpty()
            ? Text::tr("the file holds no shape with an area")
            : Text::tr("the file holds no shape with an area, only %1").arg(skippedText(reading.skipped)));
}

/// A frame of the sky that is not converted gives the scene none, so only its graticule can show it as the sky.
Graticule graticuleOfReading(const RegionReading& reading) {
    const NamedFrame named = reading.frames.value(0);
    const bool isOtherSky = named.sort == NamedFrame::Sort::Sky && !named.frame && !named.isEquatorial();
    return isOtherSky ? Graticule::Celestial : reading.graticule;
}

MeasuredScene measureAssembly(const RegionAssembly& assembly) {
    validateStructure(assembly.scene); // A limit is no fault of one outline.
    try {
        return MeasuredScene(assembly.scene);
    } catch (const Problem& problem) {
        throw tracedToOutline(problem, assembly);
    }
}

} // namespace

SceneFile sceneOfRegions(const RegionReading& reading, const OutlineOptions& options,
                         QList<Assumption>& assumptions) {
    assumptions = reading.assumptions;
    requireSomeArea(reading);
    if (!reading.skipped.isEmpty()) {
        assumptions.append({Warning{
            WarningCode::Skipped, Text::tr("what has no area was skipped: %1").arg(skippedText(reading.skipped))}});
    }
    RegionAssembly assembly = assemble(reading, options);
    assumptions += fitFrame(assembly.scene, reading, options);
    if (assembly.outlines.isEmpty() && (options.edges || options.side)) {
        assumptions.append(
            {Warning{WarningCode::IdleOption, Text::tr("no shape is given by its vertices")},
             FlagAdvice{FlagAdvice::Choice::Edges, Text::tr(", so --edges and --side have no effect")}});
    }
    SceneFile file{.measured = measureAssembly(assembly), .angleUnit = reading.unit, .kind = FileKind::Regions};
    assumptions += doubtsAbout(reading, options, assembly.outlines, file.measured);
    assumptions += doubtsAboutHoles(assembly, file.measured);
    for (const auto& [warning, flagAdvice, finding] : std::as_const(assumptions)) {
        file.warnings << Warning{warning.code, warning.sentence + flagAdvice.text, warning.arguments};
    }
    file.view = viewShowing(file.measured, graticuleOfReading(reading));
    file.view.selected = {wholeFileId};
    return file;
}

ShapeId addRegionsOf(Scene source, Scene& scene) {
    if (source.frame && scene.frame) {
        convertScene(source, scene.frame, AngleUnit::Degrees);
    } else if (source.frame || !source.otherFrame.isEmpty() || importTargetOf(scene, {}).isEmpty) {
        scene.frame = source.frame;
        scene.otherFrame = source.otherFrame;
    }
    scene.reindex();
    FreeIds ids(scene.index.ids());
    ColourChooser chooser(scene);
    QList<Colour> taken;
    for (const NamedColour& entry : shapePalette()) {
        const auto hasIt = [&](const Shape& shape) { return shape.colour == entry.colour; };
        if (std::any_of(scene.shapes.cbegin(), scene.shapes.cend(), hasIt)) {
            taken << entry.colour;
        }
    }
    QHash<ShapeId, ShapeId> newIds;
    QHash<std::uint32_t, Colour> newColours;
    for (const qsizetype index : source.operandsFirst()) {
        Shape shape = source.shapes.at(index);
        const ShapeId id = ids.take(shape.id);
        newIds.insert(shape.id, id);
        shape.name = shape.name == wholeFileId && shape.id == wholeFileId ? id : shape.name;
        shape.id = id;
        for (ShapeId& operand : shape.operands) {
            operand = newIds.value(operand);
        }
        // Those that were alike stay alike, and differ from what is there.
        Colour& colour = newColours[shape.colour.rgb()];
        colour = colour.isValid() ? colour : chooser.next(shape.kind(), taken);
        shape.colour = colour;
        scene.append(shape);
    }
    return newIds.value(wholeFileId);
}

} // namespace steradian::app
