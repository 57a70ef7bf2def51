// Keeps the library and its host out of each other's floating-point state.
#ifndef SHI_FP_GUARD_H
#define SHI_FP_GUARD_H

#if defined(__x86_64__)
typedef unsigned shi_fp_state;
#else
#include <fenv.h>
typedef fenv_t shi_fp_state;
#endif

// Until the enclosing block ends: no traps, round to nearest, and gradual underflow. Then the
// host's modes and flags come back. Every public function that touches a double starts with this.
#define SHI_QUIET_FP()                                                                             \
    __attribute__((cleanup(shi_fp_leave), unused)) const shi_fp_state host_fp = shi_fp_enter()

shi_fp_state shi_fp_enter(void);
void shi_fp_leave(const shi_fp_state *host);

#endif
