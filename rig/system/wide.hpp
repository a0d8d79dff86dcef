#pragma once

/// For a function whose loops the compiler can vectorise: it is compiled a second time for AVX2, and the processor
/// decides at the start. Neither copy fuses or reorders arithmetic, so both give the same result.
#if defined(__x86_64__) && !defined(__clang__)
#define DOTPROOF_WIDE __attribute__((target_clones("avx2", "default")))
#else
#define DOTPROOF_WIDE
#endif
