#include "cli/outline_command.h"

#include "cli/console.h"
#include "study/export_outline.h"
#include "text/text.h"

namespace steradian::app {
namespace {

/// The one shape that no other is made from.
ShapeId onlyResultOf(const MeasuredScene& measured) {
    constexpr qsizetype mostListed = 10;
    QList<ShapeId> results = measured.scene().index.ids();
    results.removeIf([&](const ShapeId& id) { return !measured.usersOf(id).empty(); });
    if (results.isEmpty()) {
        throw Problem(ProblemCode::NoContent, Text::tr("the scene has no shape"));
    }
    if (results.size() > 1) {
        throw WrongCall(
            Text::tr("outline needs --shape ID, such as %1").arg(results.mid(0, mostListed).join(", ")));
    }
    return results.first();
}

} // namespace

void runOutline(const QCommandLineParser& call) {
    if (!call.isSet("format")) {
        throw WrongCall(Text::tr("outline needs --format, which is one of %1").arg(outlineFormatKeys.join(", ")));
    }
    if (call.values("shape").size() > 1) {
        throw WrongCall(Text::tr("outline takes one --shape; to write several, make their union"));
    }
    const auto format = static_cast<OutlineFormat>(choiceOf("format", call.value("format"), outlineFormatKeys));
    const double tolerance = call.isSet("tolerance") ? toleranceOption(call) : outlineTolerance;
    const SceneFile file = loadArgument(call);
    const QString path = call.positionalArguments().at(1);
    const OutlineText outline = naming(path, [&] {
        const ShapeId id = call.isSet("shape") ? call.value("shape") : onlyResultOf(file.measured);
        return exportOutline(file.measured, id, format, tolerance);
    });
    for (const Warning& warning : outline.warnings) {
        warn({warning.within(sourceName(path))});
    }
    print(outline.text);
}

} // namespace steradian::app
