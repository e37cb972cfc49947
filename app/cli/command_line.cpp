#include "cli/command_line.h"

#include "io/scene_file.h"
#include "io/value_table.h"
#include "model/problem.h"
#include "model/text.h"

#include <QCommandLineParser>

#include <cerrno>
#include <cstdio>
#include <system_error>

namespace steradian::app {
namespace {

QString usage() {
    return Text::tr("Usage:\n"
                    "  steradian [FILE]                       Open the window\n"
                    "  steradian values FILE [--format F]     Print the solid angle of each shape\n"
                    "\n"
                    "FILE is a .steradian scene. For values, - is standard input.\n"
                    "\n"
                    "Options:\n"
                    "  --format F       text (the default), json or csv\n"
                    "  -h, --help       Print this help\n"
                    "  -v, --version    Print the version\n"
                    "\n"
                    "The exit status is 0, 1 for bad input or a failed write, and 2 for a wrong call.\n");
}

void complain(const QString& message) {
    // Nothing can be done if standard error fails too.
    static_cast<void>(std::fputs(("steradian: " + message + u'\n').toUtf8().constData(), stderr));
}

ExitStatus wrongCall(const QString& message) {
    complain(message + Text::tr("\nTry \"steradian --help\"."));
    return ExitStatus::WrongCall;
}

ExitStatus print(const QString& text) {
    const QByteArray bytes = text.toUtf8();
    const auto size = static_cast<std::size_t>(bytes.size());
    if (std::fwrite(bytes.constData(), 1, size, stdout) == size && std::fflush(stdout) == 0) {
        return ExitStatus::Success;
    }
    const QString reason = QString::fromStdString(std::generic_category().message(errno));
    complain(Text::tr("standard output cannot be written: %1").arg(reason));
    return ExitStatus::Failure;
}

void printWarnings(const SceneFile& file, const QString& path) {
    QStringList warnings = file.warnings;
    for (const Shape& shape : file.measured.scene().shapes) {
        for (const QString& warning : file.measured.of(shape.id).warnings) {
            warnings.append(Text::tr("%1: shape %2: %3").arg(sourceName(path), inQuotes(shape.id), warning));
        }
    }
    for (const QString& warning : warnings) {
        complain(Text::tr("warning: %1").arg(warning));
    }
}

ExitStatus runValues(const QStringList& files, const QString& format) {
    if (files.size() != 1) {
        return wrongCall(Text::tr("values takes one FILE, or - for standard input"));
    }
    if (!QStringList{"text", "json", "csv"}.contains(format)) {
        return wrongCall(Text::tr("--format is text, json or csv, not %1").arg(inQuotes(format)));
    }
    try {
        const SceneFile file = loadScene(files[0]);
        printWarnings(file, files[0]);
        if (format == "text") {
            return print(valuesAsText(file.measured, {.digits = 13}));
        }
        return print(format == "json" ? valuesAsJson(file.measured) : valuesAsCsv(file.measured));
    } catch (const Problem& problem) {
        complain(problem.message());
        return ExitStatus::Failure;
    }
}

} // namespace

std::variant<ExitStatus, WindowRequest> runCommandLine(const QStringList& arguments) {
    const QCommandLineOption help(QStringList{"h", "help"});
    const QCommandLineOption version(QStringList{"v", "version"});
    const QCommandLineOption format("format", QString(), "F", "text");
    QCommandLineParser parser;
    parser.addOptions({help, version, format});
    if (!parser.parse(arguments)) {
        return wrongCall(parser.errorText());
    }
    if (parser.isSet(help)) {
        return print(usage());
    }
    if (parser.isSet(version)) {
        return print("steradian " + QCoreApplication::applicationVersion() + u'\n');
    }
    const QStringList words = parser.positionalArguments();
    if (words.value(0) == "values") {
        return runValues(words.mid(1), parser.value(format));
    }
    if (words.size() > 1) {
        return wrongCall(Text::tr("%1 is no command, and the window opens one FILE").arg(inQuotes(words[0])));
    }
    if (parser.isSet(format)) {
        return wrongCall(Text::tr("--format belongs to the command values"));
    }
    return WindowRequest{words.value(0)};
}

} // namespace steradian::app
