#pragma once

#include "io/scene/scene_file.h"
#include "scene/sweep.h"

#include <QCommandLineParser>
#include <QRegularExpression>

// What the subcommands share. They throw a Problem for bad input or a failed write, and a WrongCall for the rest.

namespace steradian::app {

class WrongCall : public std::runtime_error {
public:
    explicit WrongCall(const QString& message) : std::runtime_error(message.toStdString()) {}
};

/// To standard output.
void print(const QString& text);
/// To standard error.
void complain(const QString& message);

/// Loads the one FILE that follows the subcommand, applies each --set, --rounding, --observer and --normal, and
/// prints its warnings.
[[nodiscard]] SceneFile loadArgument(const QCommandLineParser& call);

/// What their own digits show, if that is coarser than the rounding of a scene that has one. Otherwise, and with
/// --rounding, there is none.
[[nodiscard]] Rounding roundingOfObservers(std::span<const Vec3> positions, const Scene& scene,
                                           const QCommandLineParser& call);
[[nodiscard]] QString settledObserverWarning(Rounding rounding, const Scene& scene);

/// A whole number such as 1000 or 1e6. Throws a WrongCall that names `what`.
[[nodiscard]] qint64 wholeNumber(const QString& text, const QString& what, qint64 least, qint64 most);

/// The index of an option's value among `choices`. Throws a WrongCall.
[[nodiscard]] qsizetype choiceOf(const QString& option, const QString& value, const QStringList& choices);
/// That of --measure, if it is given.
[[nodiscard]] std::optional<Measure> measureOf(const QCommandLineParser& call);

/// The parts of --vary, checked as far as they can be without the scene.
class VaryOption {
public:
    explicit VaryOption(const QCommandLineParser& call);
    [[nodiscard]] Sweep sweepOf(const SceneFile& file) const;

private:
    QRegularExpressionMatch m_parts;
    qint64 m_count = 0;
};

/// A cell for each shape, each after a comma.
[[nodiscard]] QString valueCells(const MeasuredScene& measured, Measure measure);
[[nodiscard]] QString idCells(const Scene& scene);

/// For `values --observers`.
void runObservers(const QCommandLineParser& call);
void runValues(const QCommandLineParser& call);
void runSweep(const QCommandLineParser& call);
void runRender(const QCommandLineParser& call);

} // namespace steradian::app
