#pragma once

#include <cstddef>
#include <functional>

namespace steradian {

/// The number wanted, or one for each core if that is 0.
[[nodiscard]] unsigned threadCount(unsigned wanted);

/// Calls `work(index, thread)` for each index below `count`. The calling thread is number 0. When any call throws,
/// or the caller's work is stopped, all threads end and the exception is passed on.
void forEachInParallel(std::size_t count, unsigned threads, const std::function<void(std::size_t, unsigned)>& work);

} // namespace steradian
