// Hosts with floating-point modes of their own.
#define _GNU_SOURCE // NOLINT(bugprone-reserved-identifier,cert-dcl*): for feenableexcept
#include "guest/jobs.h"

#include <fenv.h>
#include <signal.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __SSE2__
#include <xmmintrin.h>
#endif

enum {
    TRAPS = FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW
};

// Without this, the next test would prove nothing.
START_TEST(traps_are_real)
{
    const pid_t child = fork();
    if (child == 0) {
        signal(SIGFPE, SIG_DFL);
        feenableexcept(TRAPS);
        volatile double zero = 0;
        _exit(1 / zero > 0);
    }
    int how;
    ck_assert_int_eq(waitpid(child, &how, 0), child);
    ck_assert(WIFSIGNALED(how) && WTERMSIG(how) == SIGFPE);
}
END_TEST

// Threads inherit the modes of the one that starts them, so the host sets them before any work.
START_TEST(trapping_host)
{
    for (int level = 0; level < 3 && force_simd(level); level++) {
        feclearexcept(FE_ALL_EXCEPT);
        feenableexcept(TRAPS);
        const outcome seen = job_run(&jobs[_i], NULL);
        const int raised = fetestexcept(FE_ALL_EXCEPT);
        ck_assert_int_eq(fedisableexcept(TRAPS), TRAPS);
        ck_assert_msg(raised == 0, "%s leaves the flags %#x raised", jobs[_i].name, raised);
        const outcome plain = plain_outcome(&jobs[_i]);
        assert_same(&jobs[_i], &seen, &plain);
    }
}
END_TEST

START_TEST(host_that_rounds_upward)
{
    volatile double one = 1, tiny = 1e-30;
    fesetround(FE_UPWARD);
    feraiseexcept(FE_DIVBYZERO);
    const outcome seen = job_run(&jobs[_i], NULL);
    ck_assert(one + tiny > one && fetestexcept(FE_DIVBYZERO));
    fesetround(FE_TONEAREST);
    const outcome plain = plain_outcome(&jobs[_i]);
    assert_same(&jobs[_i], &seen, &plain);
}
END_TEST

#ifdef __SSE2__
// A program linked with -ffast-math starts in these modes.
START_TEST(host_that_flushes_to_zero)
{
    const unsigned flush_to_zero = 0x8000, denormals_are_zero = 0x40;
    const unsigned usual = _mm_getcsr(), fast = usual | flush_to_zero | denormals_are_zero;
    _mm_setcsr(fast);
    const outcome seen = job_run(&jobs[_i], NULL);
    const unsigned after = _mm_getcsr();
    _mm_setcsr(usual);
    ck_assert_uint_eq(after, fast);
    const outcome plain = plain_outcome(&jobs[_i]);
    assert_same(&jobs[_i], &seen, &plain);
}
END_TEST
#endif

// Most ARM processors cannot trap.
static bool can_trap(void)
{
    const bool enabled = feenableexcept(TRAPS) != -1;
    fedisableexcept(TRAPS);
    return enabled;
}

void add_tests(TCase *tests)
{
    if (can_trap()) {
        tcase_add_test(tests, traps_are_real);
        tcase_add_loop_test(tests, trapping_host, 0, job_count);
    }
    tcase_add_loop_test(tests, host_that_rounds_upward, 0, job_count);
#ifdef __SSE2__
    tcase_add_loop_test(tests, host_that_flushes_to_zero, 0, job_count);
#endif
}
