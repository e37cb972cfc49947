#pragma once

#include <QString>

class QPushButton;
class QWidget;

namespace steradian::app {

/// The style sheet gives each role its look.
enum class ButtonRole { Link, Plain, Leading, Choice };
void styleLessonButton(QPushButton& button, ButtonRole role);
[[nodiscard]] QPushButton* makeLessonButton(ButtonRole role, const char* name, const QString& text);

/// Sets a property on which the style sheet depends.
void setStyleFlag(QWidget& widget, const char* name, bool value);

} // namespace steradian::app
