#pragma once

#include <QColor>
#include <QString>

namespace steradian::app {

/// An element round some markup. `attributes` begin with a space, if there are any.
[[nodiscard]] inline QString element(const char* name, const QString& attributes, const QString& markup) {
    return QString("<%1%2>%3</%1>").arg(name, attributes, markup);
}

/// An attribute with a space before it. Its value is plain text.
[[nodiscard]] inline QString htmlAttribute(const char* name, const QString& value) {
    return QString(R"( %1="%2")").arg(name, value.toHtmlEscaped());
}

[[nodiscard]] inline QString ofClass(const QString& name) {
    return htmlAttribute("class", name);
}

[[nodiscard]] inline QString inColour(const QColor& colour) {
    return colour.isValid() ? htmlAttribute("style", "color:" + colour.name()) : QString();
}

/// An element round plain text, which runs in the direction of its script.
[[nodiscard]] inline QString textElement(const char* name, const QString& attributes, const QString& text) {
    return element(name, text.isRightToLeft() ? attributes + R"( dir="rtl")" : attributes, text.toHtmlEscaped());
}

} // namespace steradian::app
