// Keeps the library and its host out of each other's floating-point state.
#ifndef SHI_FP_GUARD_H
#define SHI_FP_GUARD_H

#if defined(__FAST_MATH__) || __FINITE_MATH_ONLY__ || __FLT_EVAL_METHOD__ == 2
#error "libsheath needs IEEE doubles: compile it with ieee_args of its meson.build"
#endif

#if defined(__x86_64__)
typedef unsigned shi_fp_state;
#define SHI_PROCESSOR_FLUSHES 1
#else
#include <fenv.h>
typedef fenv_t shi_fp_state;
#define SHI_PROCESSOR_FLUSHES 0
#endif

// Until the enclosing block ends: no traps, round to nearest, and gradual underflow. Then the
// host's modes and flags come back. Every public function that touches a double starts with this.
#define SHI_QUIET_FP()                                                                             \
    __attribute__((cleanup(shi_fp_leave), unused)) const shi_fp_state host_fp = shi_fp_enter()

// The same, but with SHI_PROCESSOR_FLUSHES a result that would be subnormal is zero. It costs
// nothing, where a pass over the arrays of a fast loop would cost a tenth. Not for solvers.
#define SHI_FLUSHING_FP()                                                                          \
    __attribute__((cleanup(shi_fp_leave), unused)) const shi_fp_state host_fp =                    \
        shi_fp_enter_flushing()

shi_fp_state shi_fp_enter(void);
shi_fp_state shi_fp_enter_flushing(void);
void shi_fp_leave(const shi_fp_state *host);

#endif
