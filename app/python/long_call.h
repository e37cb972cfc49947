#pragma once

#include <functional>

namespace steradian::app {

/// Does the work on a thread of its own, and waits without the interpreter's lock. The work must touch no object of
/// Python's. If a signal's handler raises meanwhile, as that of Ctrl+C does, this stops the work and passes that
/// on.
void longCall(const std::function<void()>& work);

/// Makes Python's exit stop the calls of daemon threads and wait for them, since their work uses static objects.
void endLongCallsAtExit();

template <typename Work>
auto resultOfLongCall(const Work& work) {
    decltype(work()) result{};
    longCall([&] { result = work(); });
    return result;
}

} // namespace steradian::app
