#pragma once

#include <QtGlobal>

#include <functional>

namespace steradian::app {

/// Calls `work` with each index from 0 to `count` − 1, on all cores, and waits. If the calling thread's job is
/// stopped, the work on the other threads stops too, and this throws Stopped. What `work` throws is passed on.
void inParallel(qsizetype count, const std::function<void(qsizetype)>& work);

} // namespace steradian::app
