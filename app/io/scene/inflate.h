#pragma once

#include <QString>

namespace steradian::app {

/// Unpacks a zlib stream. Unlike qUncompress, it does not follow a small file to gigabytes. Throws a Problem about
/// `subject` if the stream is damaged or holds too much.
[[nodiscard]] QByteArray inflated(QByteArrayView compressed, qint64 mostBytes, const QString& subject);

} // namespace steradian::app
