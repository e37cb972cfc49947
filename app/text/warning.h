#pragma once

#include "text/problem.h"

#include <QJsonObject>

namespace steradian::app {

/// Something that the user should know about a file or a value: a code and arguments for programs, and words.
struct Warning {
    WarningCode code;
    QString sentence;
    /// What a script would want of the sentence, by name. Lengths are in the scene's unit.
    QJsonObject arguments;

    /// The same warning, with the name of a wider place such as a file before its sentence.
    [[nodiscard]] Warning within(const QString& place) const;
    /// The same warning, found at a place in a file. An empty place changes nothing.
    [[nodiscard]] Warning at(const QString& place) const;

    /// Whether it only says how a contact was taken, and points to no fault.
    [[nodiscard]] bool isNote() const;
};

using Warnings = QList<Warning>;

[[nodiscard]] QStringList sentencesOf(const Warnings& warnings);

/// For a value that was refused, in a file that can do without it.
[[nodiscard]] Warning ignoredValueWarning(const Problem& problem, const QString& sentence);

} // namespace steradian::app
