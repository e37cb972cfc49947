#pragma once

#include <QString>

#include <stdexcept>

namespace steradian::app {

/// An argument makes no sense. Unlike a Problem, this is no fault of a file, so the message names none.
class WrongCall : public std::runtime_error {
public:
    explicit WrongCall(const QString& message) : std::runtime_error(message.toStdString()) {}
};

} // namespace steradian::app
