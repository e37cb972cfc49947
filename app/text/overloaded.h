#pragma once

namespace steradian::app {

/// Lambdas joined into one visitor, so that the compiler finds each place that a new kind must be handled.
template <typename... Visitors>
struct Overloaded : Visitors... {
    using Visitors::operator()...;
};

template <typename... Visitors>
Overloaded(Visitors...) -> Overloaded<Visitors...>;

} // namespace steradian::app
