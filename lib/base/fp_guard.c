#include "base/fp_guard.h"

#if defined(__x86_64__)
// The library does no x87 arithmetic, and MXCSR alone is many times cheaper than fenv.h.
#include <xmmintrin.h>

enum {
    FLAGS = 0x3f,
    DEFAULT_MODES = 0x1f80,
    FLUSH_TO_ZERO = 0x8000
};

shi_fp_state shi_fp_enter(void)
{
    const unsigned host = _mm_getcsr();
    if ((host & ~(unsigned)FLAGS) != DEFAULT_MODES)
        _mm_setcsr(DEFAULT_MODES);
    return host;
}

shi_fp_state shi_fp_enter_flushing(void)
{
    const unsigned host = _mm_getcsr();
    _mm_setcsr(DEFAULT_MODES | FLUSH_TO_ZERO | (host & FLAGS));
    return host;
}

void shi_fp_leave(const shi_fp_state *host)
{
    if (_mm_getcsr() != *host)
        _mm_setcsr(*host);
}
#else
shi_fp_state shi_fp_enter(void)
{
    fenv_t host;
    fegetenv(&host);
    fesetenv(FE_DFL_ENV);
    return host;
}

shi_fp_state shi_fp_enter_flushing(void)
{
    return shi_fp_enter();
}

void shi_fp_leave(const shi_fp_state *host)
{
    fesetenv(host);
}
#endif
