#pragma once

#include "io/scene/scene_file.h"

#include <QCommandLineParser>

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

/// Loads the one FILE that follows the subcommand, applies each --set, and prints its warnings.
[[nodiscard]] SceneFile loadArgument(const QCommandLineParser& call);

/// A whole number such as 1000 or 1e6. Throws a WrongCall that names `what`.
[[nodiscard]] qint64 wholeNumber(const QString& text, const QString& what, qint64 least, qint64 most);

void runValues(const QCommandLineParser& call);
void runSweep(const QCommandLineParser& call);
void runRender(const QCommandLineParser& call);

} // namespace steradian::app
