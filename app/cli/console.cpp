#include "cli/console.h"

#include "cli/progress_line.h"
#include "measure/source_report.h"
#include "study/open_file.h"
#include "text/limits.h"
#include "text/number_text.h"
#include "text/plain_text.h"
#include "text/problem.h"
#include "text/text.h"

#include <QRegularExpression>

#include <cerrno>
#include <cstdio>
#include <system_error>

namespace steradian::app {
namespace {

TableOptions tableOptionsOf(const QCommandLineParser& call) {
    TableOptions options;
    for (const QString& word : call.isSet("columns") ? call.value("columns").split(u',') : QStringList()) {
        const qsizetype key = columnKeys.indexOf(word.trimmed().toLower());
        options.columns << (key < 0 ? headingOf(word).column : static_cast<Column>(key));
        if (options.columns.last() == Column::Skip &&
            !QStringList{"skip", "name", "index", "id", "-", "_", ""}.contains(word.trimmed().toLower())) {
            throw WrongCall(Text::tr("--columns lists, in order, some of %1; not %2")
                                .arg(columnKeys.join(", "), inQuotes(word)));
        }
    }
    if (call.isSet("angle-unit")) {
        options.angleUnit = unitNamed(call.value("angle-unit"));
        if (!options.angleUnit) {
            throw WrongCall(Text::tr("--angle-unit is one of %1, not %2")
                                .arg(writtenUnitKeys.join(", "), inQuotes(call.value("angle-unit"))));
        }
    }
    if (call.isSet("parts")) {
        if (call.value("parts").trimmed().isEmpty()) {
            throw WrongCall(Text::tr("--parts is blank, none or a column's heading"));
        }
        options.parts = call.value("parts");
    }
    return options;
}

OutlineOptions outlineOptionsOf(const QCommandLineParser& call) {
    OutlineOptions options;
    if (call.isSet("edges")) {
        options.edges = static_cast<EdgeRule>(choiceOf("edges", call.value("edges"), edgeRuleKeys));
    }
    if (call.isSet("side")) {
        options.side = static_cast<Side>(choiceOf("side", call.value("side"), sideKeys));
    }
    return options;
}

MeshOptions meshOptionsOf(const QCommandLineParser& call) {
    MeshOptions options;
    if (call.isSet("length-unit")) {
        options.unit = static_cast<LengthUnit>(choiceOf("length-unit", call.value("length-unit"), lengthUnitKeys));
    }
    if (call.isSet("up")) {
        options.up = static_cast<UpAxis>(choiceOf("up", call.value("up").toLower(), upAxisKeys));
    }
    return options;
}

std::optional<GivenVector> vectorOption(const QCommandLineParser& call, const QString& option) {
    if (!call.isSet(option)) {
        return std::nullopt;
    }
    const QStringList parts = call.value(option).split(u',');
    if (parts.size() != 3) {
        throw WrongCall(
            Text::tr("--%1 is X,Y,Z, such as 0,0,1.5, not %2").arg(option, inQuotes(call.value(option))));
    }
    return GivenVector{parts[0], parts[1], parts[2]};
}

std::optional<SceneSource> sourceOption(const QCommandLineParser& call) {
    const bool isSurface = call.isSet("observer-surface");
    const bool isVolume = call.isSet("observer-volume");
    if (!isSurface && !isVolume) {
        return std::nullopt;
    }
    if ((isSurface && isVolume) || call.isSet("observer") || call.isSet("observers")) {
        throw WrongCall(
            Text::tr("only one of --observer, --observers, --observer-surface and --observer-volume can "
                     "replace the observer"));
    }
    SceneSource source{isSurface ? SourceKind::Surface : SourceKind::Volume};
    source.shapes = call.values("observer-" + source.key()).join(u',').split(u',');
    if (source.shapes.contains(QString())) {
        throw WrongCall(Text::tr("--observer-%1 lists the ids of solids, such as A or A,B").arg(source.key()));
    }
    return source;
}

SceneChanges sceneChangesOf(const QCommandLineParser& call) {
    SceneChanges changes;
    for (const QString& setting : call.values("set")) {
        if (setting.indexOf(u'=') < 1 || setting.endsWith(u'=')) {
            throw WrongCall(Text::tr("--set is NAME=VALUE, such as --set d=2.5, not %1").arg(inQuotes(setting)));
        }
        changes.settings.append({setting.section(u'=', 0, 0), setting.section(u'=', 1)});
    }
    if (call.isSet("rounding")) {
        changes.rounding = call.value("rounding");
    }
    changes.observer = vectorOption(call, "observer");
    changes.normal = vectorOption(call, "normal");
    changes.source = sourceOption(call);
    changes.tolerance = toleranceOption(call);
    return changes;
}

} // namespace

void print(const QString& text) {
    const auto lock = ProgressLine::clear();
    const QByteArray bytes = text.toUtf8();
    const auto size = static_cast<std::size_t>(bytes.size());
    if (std::fwrite(bytes.constData(), 1, size, stdout) != size || std::fflush(stdout) != 0) {
        throw Problem(ProblemCode::WriteFailed,
                      Text::tr("standard output cannot be written: %1")
                          .arg(QString::fromStdString(std::generic_category().message(errno))));
    }
}

void printToErrors(const QString& text) {
    const auto lock = ProgressLine::clear();
    // Nothing can be done if standard error fails too.
    static_cast<void>(std::fputs(text.toUtf8().constData(), stderr));
}

void complain(const QString& message) {
    printToErrors("steradian: " + message + u'\n');
}

void warn(const Warnings& warnings) {
    for (const Warning& warning : warnings) {
        complain(Text::tr("warning: %1").arg(warning.sentence));
    }
}

void noteWhatIsLeftOut(const MeasuredScene& measured, Measure measure) {
    if (const QString sentence = leftOutSentence(measured, measure); !sentence.isEmpty()) {
        complain(Text::tr("note: %1").arg(sentence));
    }
}

SceneFile loadArgument(const QCommandLineParser& call) {
    const QStringList words = call.positionalArguments();
    if (words.size() != 2) {
        throw WrongCall(Text::tr("%1 takes one FILE, or - for standard input").arg(words[0]));
    }
    SceneFile file =
        openFile(words[1], {.file = {tableOptionsOf(call), meshOptionsOf(call), outlineOptionsOf(call)},
                            .changes = sceneChangesOf(call),
                            .warnsOfView = !call.isSet("observers") && words[0] != u"view-factors"});
    warn(file.warnings);
    return file;
}

qsizetype choiceOf(const QString& option, const QString& value, const QStringList& choices) {
    if (!choices.contains(value)) {
        throw WrongCall(Text::tr("--%1 is one of %2, not %3").arg(option, choices.join(", "), inQuotes(value)));
    }
    return choices.indexOf(value);
}

std::optional<Measure> measureOf(const QCommandLineParser& call) {
    return call.isSet("measure")
               ? std::optional(static_cast<Measure>(choiceOf("measure", call.value("measure"), measureKeys)))
               : std::nullopt;
}

double toleranceOption(const QCommandLineParser& call) {
    const double tolerance = call.value("tolerance").toDouble();
    const bool isInRange = tolerance >= 1e-14 && tolerance < 1;
    if (call.isSet("tolerance") && !isInRange) {
        throw WrongCall(Text::tr("--tolerance is a number from 1e-14 to below 1, such as 1e-4, not %1")
                            .arg(inQuotes(call.value("tolerance"))));
    }
    return tolerance;
}

VaryOption::VaryOption(const QCommandLineParser& call, Form form) : m_form(form) {
    static const QRegularExpression pattern(R"(^(.+\.|)([^.=]+)=([^:=]+):([^:=]+)(?::([^:=]+))?$)");
    m_parts = pattern.match(call.value("vary"));
    const bool hasCount = !m_parts.captured(5).isEmpty();
    if (!m_parts.hasMatch() || call.values("vary").size() != 1 || hasCount != (form == Form::Steps)) {
        const QString sentence =
            form == Form::Steps
                ? Text::tr("%1 needs one --vary NAME=FROM:TO:COUNT, such as --vary d=1:5:9 or --vary "
                           "A.halfAngle=0:90:10")
                : Text::tr("%1 takes one --vary NAME=FROM:TO, such as --vary d=1:5 or --vary A.halfAngle=0:90");
        throw WrongCall(sentence.arg(call.positionalArguments().first()));
    }
    if (hasCount) {
        m_count = wholeNumber(m_parts.captured(5), "COUNT", 1, limits::sweepSteps);
    }
}

Sweep VaryOption::sweepOf(const SceneFile& file) const {
    const Quantity quantity = quantityNamed(file.measured.scene(), m_parts.captured(1) + m_parts.captured(2));
    const auto end = [&](int group) {
        return parseValue(file.measured.scene(), quantity, m_parts.captured(group), file.angleUnit);
    };
    try {
        const Sweep sweep{quantity, end(3), end(4), m_count, file.angleUnit};
        if (m_form == Form::Range) {
            sweep.requireFitEnds();
        }
        return sweep;
    } catch (const Problem& problem) {
        throw WrongCall("--vary: " + problem.message());
    }
}

qint64 wholeNumber(const QString& text, const QString& what, qint64 least, qint64 most) {
    bool isNumber = false;
    const double number = text.toDouble(&isNumber);
    if (!isNumber || number != std::floor(number) || number < static_cast<double>(least) ||
        number > static_cast<double>(most)) {
        throw WrongCall(Text::tr("%1 is a whole number from %2 to the limit of %3, not %4")
                            .arg(what, countText(least), countText(most), inQuotes(text)));
    }
    return static_cast<qint64>(number);
}

} // namespace steradian::app
