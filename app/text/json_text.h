#pragma once

#include <steradian/vec3.h>

#include <QJsonObject>
#include <QStringList>

// JSON laid out for people. QJsonDocument sorts keys and gives every number a line of its own.

namespace steradian::app::json {

[[nodiscard]] QString of(const QJsonValue& value);
[[nodiscard]] QString of(const Vec3& vector);

/// `"key": json`
[[nodiscard]] QString member(const QString& key, const QString& json);
[[nodiscard]] QStringList members(const QJsonObject& object);

/// On one line.
[[nodiscard]] QString list(const QStringList& items);
[[nodiscard]] QString object(const QStringList& members);

/// An item or member to a line, indented.
[[nodiscard]] QString tallList(const QStringList& items);
[[nodiscard]] QString tallObject(const QStringList& members);

} // namespace steradian::app::json
