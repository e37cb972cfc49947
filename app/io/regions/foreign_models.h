#pragma once

#include <QList>
#include <QString>

namespace steradian::app {

/// A format of things in space that is not read, and the ways to tell it. Those that do not apply are empty.
struct ForeignModel {
    QString name;
    QString advice;
    /// A regular expression for its first bytes, taken as Latin-1.
    QByteArray start;
    /// A regular expression for its text.
    QByteArray text;
    QByteArray xmlRoot;
    QByteArray zippedFile;
    /// With spaces between them.
    QByteArray suffixes;
};

/// The first that fits is the one.
[[nodiscard]] QList<ForeignModel> foreignModels();

} // namespace steradian::app
