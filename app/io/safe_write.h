#pragma once

#include <QByteArray>
#include <QString>

namespace steradian::app {

/// Writes a file, which keeps its owner, group, permissions and links if it exists. Throws a Problem that names it.
///
/// It is replaced in one step where that can keep all of those, and otherwise overwritten. Either way a full disk
/// leaves it as it was, and after a crash the old or the new content is whole.
///
/// A stream is written into. That waits for its reader, and throws Stopped if the thread's work is stopped.
void writeSafely(const QString& path, const QByteArray& bytes);

/// Whether it is a named pipe or a device.
[[nodiscard]] bool isStream(const QString& path);

} // namespace steradian::app
