#include "cli/console.h"

#include "cli/progress_line.h"
#include "scene/variables.h"
#include "text/number_text.h"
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
        options.columns << headingOf(word).column;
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
    return options;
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
    SceneFile file = loadScene(words[1], tableOptionsOf(call));
    if (call.isSet("set")) {
        file.measured = naming(words[1], [&] { return withSettings(file, call.values("set")); });
    }
    QStringList warnings = file.warnings;
    for (const Shape& shape : file.measured.scene().shapes) {
        for (const QString& warning : file.measured.of(shape.id).warnings) {
            warnings.append(Text::tr("%1: shape %2: %3").arg(sourceName(words[1]), inQuotes(shape.id), warning));
        }
    }
    for (const QString& warning : warnings) {
        complain(Text::tr("warning: %1").arg(warning));
    }
    return file;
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
