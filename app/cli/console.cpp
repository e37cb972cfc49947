#include "cli/console.h"

#include "cli/progress_line.h"
#include "measure/source_report.h"
#include "study/open_file.h"
#include "text/files.h"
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

Flags flagsOf(const QCommandLineParser& call) {
    Flags flags;
    for (const QString& name : call.optionNames()) {
        flags.given[name] = call.values(name);
    }
    return flags;
}

QString fileArgumentOf(const QCommandLineParser& call) {
    const QStringList words = call.positionalArguments();
    if (words.size() != 2) {
        throw WrongCall(Text::tr("%1 takes one FILE, or - for standard input").arg(words[0]));
    }
    return words[1];
}

OpenOptions openOptionsOf(const QCommandLineParser& call, const TableOptions& table) {
    const Flags flags = flagsOf(call);
    FileOptions options = fileOptionsOf(flags);
    options.table = table;
    return {.file = options,
            .changes = sceneChangesOf(flags),
            .warnsOfView = !call.isSet("observers") && call.positionalArguments().first() != u"view-factors"};
}

SceneFile warnedOf(SceneFile file) {
    warn(file.warnings);
    return file;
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

TableOptions tableOptionsOf(const QCommandLineParser& call) {
    return fileOptionsOf(flagsOf(call)).table;
}

SceneFile loadArgument(const QCommandLineParser& call) {
    return loadArgument(call, tableOptionsOf(call));
}

SceneFile loadArgument(const QCommandLineParser& call, const TableOptions& table) {
    const QString path = fileArgumentOf(call);
    return warnedOf(openFile(path, openOptionsOf(call, table)));
}

QByteArray readArgument(const QCommandLineParser& call) {
    const QString path = fileArgumentOf(call);
    return naming(path, [&] { return readBytes(path); });
}

SceneFile openArgument(const QCommandLineParser& call, const QByteArray& bytes) {
    return warnedOf(openBytes(bytes, fileArgumentOf(call), openOptionsOf(call, tableOptionsOf(call))));
}

std::optional<Measure> measureOf(const QCommandLineParser& call) {
    return call.isSet("measure")
               ? std::optional(static_cast<Measure>(choiceOf("measure", call.value("measure"), measureKeys)))
               : std::nullopt;
}

double toleranceOption(const QCommandLineParser& call) {
    return toleranceOf(flagsOf(call));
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
