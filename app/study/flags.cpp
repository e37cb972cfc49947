#include "study/flags.h"

#include "study/wrong_call.h"
#include "text/problem.h"
#include "text/text.h"

namespace steradian::app {
namespace {

TableOptions tableOptionsOf(const Flags& flags) {
    TableOptions options;
    for (const QString& word : flags.isSet("columns") ? flags.value("columns").split(u',') : QStringList()) {
        const qsizetype key = columnKeys.indexOf(word.trimmed().toLower());
        options.columns << (key < 0 ? headingOf(word).column : static_cast<Column>(key));
        if (options.columns.last() == Column::Skip &&
            !QStringList{"skip", "name", "index", "id", "-", "_", ""}.contains(word.trimmed().toLower())) {
            throw WrongCall(Text::tr("--columns lists, in order, some of %1; not %2")
                                .arg(columnKeys.join(", "), inQuotes(word)));
        }
    }
    if (flags.isSet("angle-unit")) {
        options.angleUnit = unitNamed(flags.value("angle-unit"));
        if (!options.angleUnit) {
            throw WrongCall(Text::tr("--angle-unit is one of %1, not %2")
                                .arg(writtenUnitKeys.join(", "), inQuotes(flags.value("angle-unit"))));
        }
    }
    if (flags.isSet("parts")) {
        if (flags.value("parts").trimmed().isEmpty()) {
            throw WrongCall(Text::tr("--parts is blank, none or a column's heading"));
        }
        options.parts = flags.value("parts");
    }
    return options;
}

OutlineOptions outlineOptionsOf(const Flags& flags) {
    OutlineOptions options;
    if (flags.isSet("edges")) {
        options.edges = static_cast<EdgeRule>(choiceOf("edges", flags.value("edges"), edgeRuleKeys));
    }
    if (flags.isSet("side")) {
        options.side = static_cast<Side>(choiceOf("side", flags.value("side"), sideKeys));
    }
    return options;
}

MeshOptions meshOptionsOf(const Flags& flags) {
    MeshOptions options;
    if (flags.isSet("length-unit")) {
        options.unit = static_cast<LengthUnit>(choiceOf("length-unit", flags.value("length-unit"), lengthUnitKeys));
    }
    if (flags.isSet("up")) {
        options.up = static_cast<UpAxis>(choiceOf("up", flags.value("up").toLower(), upAxisKeys));
    }
    return options;
}

std::optional<GivenVector> vectorOption(const Flags& flags, const QString& option) {
    if (!flags.isSet(option)) {
        return std::nullopt;
    }
    const QStringList parts = flags.value(option).split(u',');
    if (parts.size() != 3) {
        throw WrongCall(
            Text::tr("--%1 is X,Y,Z, such as 0,0,1.5, not %2").arg(option, inQuotes(flags.value(option))));
    }
    return GivenVector{parts[0], parts[1], parts[2]};
}

std::optional<SceneSource> sourceOption(const Flags& flags) {
    const bool isSurface = flags.isSet("observer-surface");
    const bool isVolume = flags.isSet("observer-volume");
    if (!isSurface && !isVolume) {
        return std::nullopt;
    }
    if ((isSurface && isVolume) || flags.isSet("observer") || flags.isSet("observers")) {
        throw WrongCall(
            Text::tr("only one of --observer, --observers, --observer-surface and --observer-volume can "
                     "replace the observer"));
    }
    SceneSource source{isSurface ? SourceKind::Surface : SourceKind::Volume};
    source.shapes = flags.values("observer-" + source.key()).join(u',').split(u',');
    if (source.shapes.contains(QString())) {
        throw WrongCall(Text::tr("--observer-%1 lists the ids of solids, such as A or A,B").arg(source.key()));
    }
    return source;
}

} // namespace

qsizetype choiceOf(const QString& option, const QString& value, const QStringList& choices) {
    if (!choices.contains(value)) {
        throw WrongCall(Text::tr("--%1 is one of %2, not %3").arg(option, choices.join(", "), inQuotes(value)));
    }
    return choices.indexOf(value);
}

double toleranceOf(const Flags& flags) {
    const double tolerance = flags.value("tolerance").toDouble();
    const bool isInRange = tolerance >= 1e-14 && tolerance < 1;
    if (flags.isSet("tolerance") && !isInRange) {
        throw WrongCall(Text::tr("--tolerance is a number from 1e-14 to below 1, such as 1e-4, not %1")
                            .arg(inQuotes(flags.value("tolerance"))));
    }
    return tolerance;
}

FileOptions fileOptionsOf(const Flags& flags) {
    return {tableOptionsOf(flags), meshOptionsOf(flags), outlineOptionsOf(flags)};
}

SceneChanges sceneChangesOf(const Flags& flags) {
    SceneChanges changes;
    for (const QString& setting : flags.values("set")) {
        if (setting.indexOf(u'=') < 1 || setting.endsWith(u'=')) {
            throw WrongCall(Text::tr("--set is NAME=VALUE, such as --set d=2.5, not %1").arg(inQuotes(setting)));
        }
        changes.settings.append({setting.section(u'=', 0, 0), setting.section(u'=', 1)});
    }
    if (flags.isSet("rounding")) {
        changes.rounding = flags.value("rounding");
    }
    changes.observer = vectorOption(flags, "observer");
    changes.normal = vectorOption(flags, "normal");
    changes.source = sourceOption(flags);
    changes.tolerance = toleranceOf(flags);
    return changes;
}

} // namespace steradian::app
