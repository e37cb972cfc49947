#include <steradian/stop.h>

#include <utility>

namespace steradian {
namespace {

thread_local const StopScope* innermostScope = nullptr;

} // namespace

StopScope::StopScope(std::stop_token token)
    : m_token(std::move(token)), m_outer(std::exchange(innermostScope, this)) {}

StopScope::~StopScope() {
    innermostScope = m_outer;
}

void throwIfStopped() {
    for (const StopScope* scope = innermostScope; scope != nullptr; scope = scope->m_outer) {
        if (scope->m_token.stop_requested()) {
            throw Stopped();
        }
    }
}

} // namespace steradian
