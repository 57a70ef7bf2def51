// A host whose locale writes 0,5. with_comma_locale.sh provides it.
#include "guest/jobs.h"

#include <locale.h>
#include <stdio.h>

static void assert_writes_commas(void)
{
    char text[8];
    snprintf(text, sizeof text, "%.1f", 0.5);
    ck_assert_str_eq(text, "0,5");
}

// The digest holds every message, and the probes' bad arguments put fractions in them.
START_TEST(comma_host)
{
    const outcome plain = plain_outcome(&jobs[_i]);
    ck_assert_ptr_nonnull(setlocale(LC_ALL, "de_DE"));
    assert_writes_commas();
    const outcome seen = job_run(&jobs[_i], NULL);
    assert_writes_commas();
    setlocale(LC_ALL, "C");
    assert_same(&jobs[_i], &seen, &plain);
}
END_TEST

START_TEST(messages_keep_the_point)
{
    ck_assert_ptr_nonnull(setlocale(LC_ALL, "de_DE"));
    const sheath_paper_params params = {.size = sizeof params, .temperature_ratio = 0.025};
    sheath_context *context;
    ASSERT_FAILS(sheath_paper_create(&params, &context, LAST_ERROR), SHEATH_BAD_ARGUMENT, "0.025");
    setlocale(LC_ALL, "C");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, comma_host, 0, job_count);
    tcase_add_test(tests, messages_keep_the_point);
}
