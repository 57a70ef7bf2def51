// A host that calls from inside its own OpenMP region, with and without nested teams.
#include "guest/jobs.h"

#include <omp.h>

enum {
    THREADS = 3
};

static void assert_team_agrees(const job *work, int levels)
{
    outcome seen[THREADS];
    omp_set_dynamic(0);
    omp_set_num_threads(THREADS);
    omp_set_max_active_levels(levels);
    int team = 0;
#pragma omp parallel reduction(+ : team)
    {
        seen[omp_get_thread_num()] = job_run(work, NULL);
        team++;
    }
    ck_assert_int_eq(team, THREADS);
    const outcome plain = plain_outcome(work);
    for (int i = 0; i < THREADS; i++)
        assert_same(work, &seen[i], &plain);
    ck_assert_int_eq(omp_get_max_threads(), THREADS);
    ck_assert_int_eq(omp_get_max_active_levels(), levels);
}

START_TEST(inside_a_region)
{
    assert_team_agrees(&jobs[_i], 1);
    if (jobs[_i].sweep)
        assert_team_agrees(&jobs[_i], 2);
}
END_TEST

// A worksharing construct in the library would bind to the host's team, and wait for it for ever.
START_TEST(from_one_thread_of_a_region)
{
    outcome seen = outcome_start();
#pragma omp parallel num_threads(THREADS)
    if (omp_get_thread_num() == THREADS - 1)
        seen = job_run(&jobs[_i], NULL);
    const outcome plain = plain_outcome(&jobs[_i]);
    assert_same(&jobs[_i], &seen, &plain);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, inside_a_region, 0, job_count);
    tcase_add_loop_test(tests, from_one_thread_of_a_region, 0, job_count);
}
