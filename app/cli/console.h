#pragma once

#include "io/scene/scene_file.h"
#include "scene/sweep.h"
#include "study/flags.h"
#include "study/wrong_call.h"
#include "text/warning.h"

#include <QCommandLineParser>
#include <QRegularExpression>

// What the subcommands share. They throw a Problem for bad input or a failed write, and a WrongCall for the rest.

namespace steradian::app {

/// Writes to standard output.
void print(const QString& text);
/// These three write to standard error.
void printToErrors(const QString& text);
void complain(const QString& message);
void warn(const Warnings& warnings);
/// For output that has no place of its own to say how much of a source is left out.
void noteWhatIsLeftOut(const MeasuredScene& measured, Measure measure);

/// Opens the one FILE that follows the subcommand with the options that all subcommands share, and prints its
/// warnings.
[[nodiscard]] SceneFile loadArgument(const QCommandLineParser& call);
/// The same, for a call whose options for tables are meant for another file.
[[nodiscard]] SceneFile loadArgument(const QCommandLineParser& call, const TableOptions& table);
/// The two halves of `loadArgument`, for a call that looks at the bytes first.
[[nodiscard]] QByteArray readArgument(const QCommandLineParser& call);
[[nodiscard]] SceneFile openArgument(const QCommandLineParser& call, const QByteArray& bytes);
/// What --columns, --angle-unit and --parts say.
[[nodiscard]] TableOptions tableOptionsOf(const QCommandLineParser& call);

/// Reads a whole number such as 1000 or 1e6. Throws a WrongCall that names `what`.
[[nodiscard]] qint64 wholeNumber(const QString& text, const QString& what, qint64 least, qint64 most);

/// The measure that --measure names, if it is given.
[[nodiscard]] std::optional<Measure> measureOf(const QCommandLineParser& call);
/// What --tolerance gives, or else 0.
[[nodiscard]] double toleranceOption(const QCommandLineParser& call);

/// The parts of --vary, checked as far as they can be without the scene.
class VaryOption {
public:
    /// NAME=FROM:TO:COUNT, or NAME=FROM:TO with ends that are apart.
    enum class Form { Steps, Range };

    explicit VaryOption(const QCommandLineParser& call, Form form = Form::Steps);
    [[nodiscard]] Sweep sweepOf(const SceneFile& file) const;

private:
    QRegularExpressionMatch m_parts;
    Form m_form;
    qint64 m_count = 2;
};

/// Runs `values --observers`.
void runObservers(const QCommandLineParser& call);
/// Runs `values --cells`.
void runCells(const QCommandLineParser& call);
/// Runs `values --cases`.
void runCases(const QCommandLineParser& call);
void runValues(const QCommandLineParser& call);
void runSweep(const QCommandLineParser& call);
void runSolve(const QCommandLineParser& call);
void runRender(const QCommandLineParser& call);
/// Runs `render -o OUT.html`.
void runPage(const QCommandLineParser& call);
void runPlot(const QCommandLineParser& call);
void runViewFactors(const QCommandLineParser& call);

} // namespace steradian::app
