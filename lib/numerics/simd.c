#include "numerics/simd.h"

#include <sheath/version.h>
#include <stdlib.h>
#include <string.h>

static const char *const names[] = {
    [SHI_SIMD_PORTABLE] = "portable",
    [SHI_SIMD_AVX2] = "avx2",
    [SHI_SIMD_AVX512] = "avx512",
};

static shi_simd best_available(void)
{
#if defined(__x86_64__)
    if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma"))
        return __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq") &&
                       __builtin_cpu_supports("avx512vl")
                   ? SHI_SIMD_AVX512
                   : SHI_SIMD_AVX2;
#endif
    return SHI_SIMD_PORTABLE;
}

shi_simd shi_simd_pick(void)
{
    const shi_simd best = best_available();
    const char *cap = getenv("SHEATH_SIMD");
    for (shi_simd level = SHI_SIMD_PORTABLE; cap && level < best; level++) {
        if (strcmp(cap, names[level]) == 0)
            return level;
    }
    return best;
}

const char *sheath_simd_name(void)
{
    return names[shi_simd_pick()];
}
