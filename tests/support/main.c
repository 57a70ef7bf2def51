// A strict host for the tests: GSL's error handler fails the test, and must stay installed.
#define _GNU_SOURCE // NOLINT(bugprone-reserved-identifier,cert-dcl*): for sched_getaffinity
#include "support/support.h"

#include <gsl/gsl_errno.h>
#include <sched.h>
#include <stdlib.h>

_Thread_local sheath_error last_error = {.size = sizeof last_error};

// Check logs every assertion that passes, which is slow, so these call it only to fail.
void assert_near(const char *name, double actual, double expected, double tolerance,
                 const char *file, int line)
{
    if (actual != expected && !(fabs(actual - expected) <= tolerance))
        ck_abort_msg("%s:%d: %s = %.17g, expected %.17g within %.3g (off by %.3g)", file, line,
                     name, actual, expected, tolerance, actual - expected);
}

void assert_status(sheath_status actual, sheath_status expected, const char *words,
                   const char *file, int line)
{
    const char *message = actual == SHEATH_OK ? "" : last_error.message;
    if (actual != expected || !strstr(message, words) ||
        (actual != SHEATH_OK && last_error.status != (int)actual))
        ck_abort_msg("%s:%d: got %s (%s), expected %s (%s)", file, line,
                     sheath_status_name((int)actual), message, sheath_status_name((int)expected),
                     words);
}

bool force_simd(int level)
{
    static const char *const names[] = {"portable", "avx2", "avx512"};
    setenv("SHEATH_SIMD", names[level], 1);
    return strcmp(sheath_simd_name(), names[level]) == 0;
}

bool has_two_processors(void)
{
#ifdef CPU_COUNT
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0)
        return CPU_COUNT(&allowed) > 1;
#endif
    return true;
}

static void fail_on_gsl_error(const char *reason, const char *file, int line, int code)
{
    ck_abort_msg("GSL's error handler was called: %s (%s:%d, code %d)", reason, file, line, code);
}

static void install_handler(void)
{
    gsl_set_error_handler(fail_on_gsl_error);
}

static void expect_handler(void)
{
    ck_assert(gsl_set_error_handler(NULL) == fail_on_gsl_error);
}

int main(int argc, char **argv)
{
    const char *slash = argc > 0 ? strrchr(argv[0], '/') : NULL;
    Suite *suite = suite_create(slash ? slash + 1 : "sheath");
    TCase *tests = tcase_create("tests");
    tcase_set_timeout(tests, 0); // Meson keeps the time
    tcase_add_checked_fixture(tests, install_handler, expect_handler);
    add_tests(tests);
    suite_add_tcase(suite, tests);
    SRunner *runner = srunner_create(suite);
    srunner_run_all(runner, CK_ENV);
    const int failed = srunner_ntests_failed(runner);
    srunner_free(runner);
    return failed ? EXIT_FAILURE : EXIT_SUCCESS;
}
