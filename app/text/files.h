#pragma once

#include "text/warning.h"

#include <QByteArray>
#include <QIODevice>
#include <QStringList>

namespace steradian::app {

/// All of a file, or of standard input for `-`. Throws a Problem if it cannot be read or is past the size limit.
[[nodiscard]] QByteArray readBytes(const QString& path);

/// From UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. Anything else is taken as Windows-1252,
/// and a warning says so.
[[nodiscard]] QString decodedText(const QByteArray& bytes, Warnings& warnings);
[[nodiscard]] QByteArray decodedUtf8(const QByteArray& bytes, Warnings& warnings);

} // namespace steradian::app
