#pragma once

/// Compiles a function for each width of vector, and takes the widest that the processor has when the program
/// starts. Sanitizers are not yet set up when that choice is made, and a benchmark can make it beforehand.
#if !defined(__x86_64__) || !defined(__GLIBC__) || defined(__clang__) || defined(__SANITIZE_ADDRESS__) ||          \
    defined(__SANITIZE_THREAD__) || defined(STERADIAN_ONE_WIDTH)
#define STERADIAN_VECTORISED
#elif __GNUC__ >= 12
#define STERADIAN_VECTORISED [[gnu::target_clones("arch=x86-64-v4", "arch=x86-64-v3", "default")]]
#else // Earlier ones cannot choose by level.
#define STERADIAN_VECTORISED [[gnu::target_clones("avx512f", "avx2", "default")]]
#endif
