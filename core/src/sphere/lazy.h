#pragma once

#include <memory>
#include <mutex>

namespace steradian {

/// A value that is made when it is first asked for, by whichever thread asks.
template <typename Value>
class Lazy {
public:
    template <typename Source>
    const Value& madeFrom(const Source& source) const {
        std::call_once(m_once, [&] { m_value = std::make_unique<const Value>(source); });
        return *m_value;
    }

private:
    mutable std::once_flag m_once;
    mutable std::unique_ptr<const Value> m_value;
};

} // namespace steradian
