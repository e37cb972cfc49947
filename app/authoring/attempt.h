#pragma once

#include <QString>

#include <functional>

class QWidget;

namespace steradian::app {

/// Carries out a command, and shows any Problem that it throws under this summary. Returns false after that, and
/// if the command was stopped.
bool attempt(QWidget* parent, const QString& summary, const std::function<void()>& command);

} // namespace steradian::app
