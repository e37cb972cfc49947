#pragma once

#include <QJsonObject>
#include <QStringList>

namespace steradian::app {

/// Leads to a part of a step's JSON, as "controls/0/label" does. Items of lists count from 0.
using KeyPath = QString;

/// Returns an undefined value if there is no such part.
[[nodiscard]] QJsonValue valueAt(const QJsonObject& object, const KeyPath& path);
/// An undefined value removes the part. An index that is past the end of its list adds an item.
void setValueAt(QJsonObject& object, const KeyPath& path, const QJsonValue& value);

[[nodiscard]] inline bool isWithin(const KeyPath& path, const KeyPath& wider) {
    return path == wider || path.startsWith(wider + u'/');
}

} // namespace steradian::app
