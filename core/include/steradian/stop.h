#pragma once

#include <stdexcept>
#include <stop_token>

namespace steradian {

class Stopped : public std::runtime_error {
public:
    Stopped() : std::runtime_error("the work was stopped") {}
};

/// While it lives, all long work of the library on its thread heeds the token, and ends by throwing Stopped.
/// Nothing is left half changed. Scopes nest, and any of their tokens stops the work.
class StopScope {
public:
    explicit StopScope(std::stop_token token);
    ~StopScope();
    StopScope(const StopScope&) = delete;
    StopScope& operator=(const StopScope&) = delete;

private:
    friend void throwIfStopped();

    std::stop_token m_token;
    const StopScope* m_outer;
};

/// For the caller's own loops. It takes a few nanoseconds.
void throwIfStopped();

} // namespace steradian
