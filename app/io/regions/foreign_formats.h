#pragma once

#include <QString>

#include <optional>

namespace steradian::app {

/// For a file in a known format that is not read: which that is, and what to convert it to. It is told by its
/// content, or else by a suffix that no other format has.
[[nodiscard]] std::optional<QString> foreignFormatFault(const QByteArray& bytes, const QString& path);

} // namespace steradian::app
