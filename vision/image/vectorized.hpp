#pragma once

// Marks a function whose plain loops over pixels the compiler turns into vector code. A package is built for the
// oldest x86-64, so the function gets a second, wider version, which the loader picks where the processor has it.
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__)
#define SHAPELANG_VECTORIZED [[gnu::target_clones("avx2", "default")]]
#else
#define SHAPELANG_VECTORIZED
#endif
