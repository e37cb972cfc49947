#pragma once

#include "io/scene/scene_file.h"
#include "study/scene_changes.h"

#include <QMap>

// The command line's flags are also Python's keywords, so both have them checked here. A bad one is a WrongCall.

namespace steradian::app {

struct Flags {
    /// The values of each flag that was given, under its name without the dashes.
    QMap<QString, QStringList> given;

    [[nodiscard]] bool isSet(const QString& name) const { return given.contains(name); }
    [[nodiscard]] QStringList values(const QString& name) const { return given.value(name); }
    /// The last that was given.
    [[nodiscard]] QString value(const QString& name) const { return values(name).value(values(name).size() - 1); }
};

/// The index of an option's value among `choices`.
[[nodiscard]] qsizetype choiceOf(const QString& option, const QString& value, const QStringList& choices);
/// What --tolerance gives, or else 0.
[[nodiscard]] double toleranceOf(const Flags& flags);
[[nodiscard]] FileOptions fileOptionsOf(const Flags& flags);
[[nodiscard]] SceneChanges sceneChangesOf(const Flags& flags);

} // namespace steradian::app
