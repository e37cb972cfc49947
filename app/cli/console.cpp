#include "cli/console.h"

#include "cli/progress_line.h"
#include "scene/observer.h"
#include "scene/variables.h"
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

Vec3 vectorOption(const QCommandLineParser& call, const QString& option, const Scene& scene) {
    const QStringList parts = call.value(option).split(u',');
    if (parts.size() != 3) {
        throw WrongCall(
            Text::tr("--%1 is X,Y,Z, such as 0,0,1.5, not %2").arg(option, inQuotes(call.value(option))));
    }
    try {
        const auto part = [&](qsizetype index) {
            return parseValue(parts[index], option == "observer" ? Dimension::Length : Dimension::Plain, {},
                              valuesOfVariables(scene), scene.lengthUnit);
        };
        return {part(0), part(1), part(2)};
    } catch (const Problem& problem) {
        throw WrongCall("--" + option + ": " + problem.message());
    }
}

MeasuredScene withRounding(const MeasuredScene& measured, const QCommandLineParser& call) {
    Scene scene = measured.scene();
    try {
        setRounding(scene, {parseValue(call.value("rounding"), Dimension::Length, {}, valuesOfVariables(scene),
                                       scene.lengthUnit)});
        scene.rounding.validate();
    } catch (const Problem& problem) {
        throw WrongCall("--rounding: " + problem.message());
    }
    return MeasuredScene(scene, measured);
}

MeasuredScene withObserver(const MeasuredScene& measured, const QCommandLineParser& call, QStringList& warnings) {
    Scene scene = measured.scene();
    if (call.isSet("observer")) {
        const std::array given{vectorOption(call, "observer", scene)};
        const Rounding rounding = roundingOfObservers(given, scene, call);
        placeObserver(scene, measured.space().settled(given[0], rounding));
        if (observerOf(scene).position != given[0]) {
            warnings << settledObserverWarning(rounding, scene);
        }
    }
    if (call.isSet("normal")) {
        const Vec3 normal = vectorOption(call, "normal", scene);
        if (!Direction::of(normal)) {
            throw WrongCall(Text::tr("--normal: a zero vector has no direction"));
        }
        aimObserver(scene, normal);
    }
    // A solid that is placed by its distance stays where the file has it.
    releaseDerivedPlaces(scene);
    return MeasuredScene(scene, measured);
}

QStringList farObserverWarnings(Scene scene, const QString& path) {
    const SolidBounds bounds = boundsOfSolids(scene).value_or(SolidBounds());
    if (observerOf(scene).position != Vec3{} || !isFarFromOrigin(bounds)) {
        return {};
    }
    standAmongSolids(scene);
    const auto [x, y, z] = observerOf(scene).position;
    return {
        Text::tr(
            "%1: the observer is at the origin, %2 from the model, which may be in map coordinates; to look from "
            "within it, use an option such as --observer=%3,%4,%5")
            .arg(sourceName(path), plainLengthText(norm(bounds.middle), scene.lengthUnit, 4), exactText(x),
                 exactText(y), exactText(z))};
}

/// Variables come first and all at once, since the scene may be valid only with all of them.
MeasuredScene withSettings(const SceneFile& file, const QStringList& settings) {
    const QStringList inOrder =
        settings.filter(QRegularExpression("^[^.=]*=")) + settings.filter(QRegularExpression(R"(^[^=]*\.)"));
    Scene scene = file.measured.scene();
    try {
        for (const QString& setting : inOrder) {
            const Quantity quantity = quantityNamed(scene, setting.section(u'=', 0, 0).trimmed());
            if (!quantity.isVariable()) {
                evaluateVariables(scene);
            }
            setText(scene, quantity, setting.section(u'=', 1), {.angleUnit = file.angleUnit});
        }
        return MeasuredScene(scene, file.measured);
    } catch (const Problem& problem) {
        throw problem.within(Text::tr("with --set %1").arg(labelText(settings.join(", "), 200)));
    }
}

} // namespace

void print(const QString& text) {
    const auto lock = ProgressLine::clear();
    const QByteArray bytes = text.toUtf8();
    const auto size = static_cast<std::size_t>(bytes.size());
    if (std::fwrite(bytes.constData(), 1, size, stdout) != size || std::fflush(stdout) != 0) {
        throw Problem(Text::tr("standard output cannot be written: %1")
                          .arg(QString::fromStdString(std::generic_category().message(errno))));
    }
}

void complain(const QString& message) {
    const auto lock = ProgressLine::clear();
    // Nothing can be done if standard error fails too.
    static_cast<void>(std::fputs(("steradian: " + message + u'\n').toUtf8().constData(), stderr));
}

SceneFile loadArgument(const QCommandLineParser& call) {
    const QStringList words = call.positionalArguments();
    if (words.size() != 2) {
        throw WrongCall(Text::tr("%1 takes one FILE, or - for standard input").arg(words[0]));
    }
    for (const QString& setting : call.values("set")) {
        if (setting.indexOf(u'=') < 1 || setting.endsWith(u'=')) {
            throw WrongCall(Text::tr("--set is NAME=VALUE, such as --set d=2.5, not %1").arg(inQuotes(setting)));
        }
    }
    SceneFile file = loadScene(words[1], {tableOptionsOf(call), meshOptionsOf(call), outlineOptionsOf(call)});
    if (call.isSet("set")) {
        file.measured = naming(words[1], [&] { return withSettings(file, call.values("set")); });
    }
    if (call.isSet("rounding")) {
        file.measured = naming(words[1], [&] { return withRounding(file.measured, call); });
    }
    QStringList warnings = file.warnings;
    if (call.isSet("observer") || call.isSet("normal")) {
        file.measured = naming(words[1], [&] { return withObserver(file.measured, call, warnings); });
    }
    if (file.kind == FileKind::Mesh && !call.isSet("observer") && !call.isSet("observers")) {
        warnings << farObserverWarnings(file.measured.scene(), words[1]);
    }
    // With a table of observers, where the scene's own stands is of no interest.
    for (const Shape& shape : call.isSet("observers") ? QList<Shape>() : file.measured.scene().shapes) {
        for (const QString& warning : file.measured.of(shape.id).warnings) {
            warnings.append(Text::tr("%1: shape %2: %3").arg(sourceName(words[1]), inQuotes(shape.id), warning));
        }
    }
    for (const QString& warning : warnings) {
        complain(Text::tr("warning: %1").arg(warning));
    }
    return file;
}

Rounding roundingOfObservers(std::span<const Vec3> positions, const Scene& scene, const QCommandLineParser& call) {
    if (roundingOf(scene).step == 0 || call.isSet("rounding")) {
        return {};
    }
    const Rounding own = roundingOf(positions, 2 * boundsOfSolids(scene).value_or(SolidBounds()).radius);
    return own.step > roundingOf(scene).step ? own : Rounding();
}

QString settledObserverWarning(Rounding rounding, const Scene& scene) {
    return Text::tr("the observer was put on a surface, since their coordinates are taken as rounded to %1; to say "
                    "otherwise, use --rounding")
        .arg(lengthText(rounding.step, scene.lengthUnit, 2));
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

VaryOption::VaryOption(const QCommandLineParser& call) {
    static const QRegularExpression form(R"(^(.+\.|)([^.=]+)=([^:=]+):([^:=]+):([^:=]+)$)");
    m_parts = form.match(call.value("vary"));
    if (!m_parts.hasMatch() || call.values("vary").size() != 1) {
        throw WrongCall(
            Text::tr("%1 needs one --vary NAME=FROM:TO:COUNT, such as --vary d=1:5:9 or --vary A.halfAngle=0:90:10")
                .arg(call.positionalArguments().first()));
    }
    m_count = wholeNumber(m_parts.captured(5), "COUNT", 1, limits::sweepSteps);
}

Sweep VaryOption::sweepOf(const SceneFile& file) const {
    const Quantity quantity = quantityNamed(file.measured.scene(), m_parts.captured(1) + m_parts.captured(2));
    const auto end = [&](int group) {
        try {
            return parseValue(file.measured.scene(), quantity, m_parts.captured(group), file.angleUnit);
        } catch (const Problem& problem) {
            throw WrongCall("--vary: " + problem.message());
        }
    };
    return {quantity, end(3), end(4), m_count, file.angleUnit};
}

QString valueCells(const MeasuredScene& measured, Measure measure) {
    QString cells;
    for (const Shape& shape : measured.scene().shapes) {
        const std::optional<Estimate> value = measured.valueOf(shape.id, measure);
        cells += u',' + (value ? exactText(value->value) : QString());
    }
    return cells;
}

QString idCells(const Scene& scene) {
    QString cells;
    for (const Shape& shape : scene.shapes) {
        cells += u',' + csvText(shape.id);
    }
    return cells;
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
