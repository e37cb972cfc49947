#pragma once

// Qt 6.4's moc trips over GCC's C++20 headers unless it has read this one first.
#include <cstddef>
