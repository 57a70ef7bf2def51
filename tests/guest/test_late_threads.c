// A machine so busy that a started thread does not run. The linker sends pthread_create here.
#include "base/threads.h"
#include "support/support.h"

#include <pthread.h>
#include <stdatomic.h>
#include <time.h>

typedef void *routine(void *argument);

static routine *held_routine;
static atomic_int started;
static atomic_bool released, ended;

static void wait_for(const atomic_bool *flag)
{
    while (!*flag)
        nanosleep(&(struct timespec){.tv_nsec = 1000000}, NULL);
}

static void *run_when_released(void *argument)
{
    wait_for(&released);
    held_routine(argument);
    ended = true;
    return NULL;
}

// NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl*): the linker sets these names
typedef int creator(pthread_t *thread, const pthread_attr_t *attributes, routine *run, void *data);
creator __real_pthread_create, __wrap_pthread_create;

int __wrap_pthread_create(pthread_t *thread, const pthread_attr_t *attributes, routine *run,
                          void *data)
{
    started++;
    held_routine = run;
    return __real_pthread_create(thread, attributes, run_when_released, data);
}
// NOLINTEND(bugprone-reserved-identifier,cert-dcl*)

enum {
    ROW = 10,
    INDICES = 7 * ROW
};

typedef struct tally {
    atomic_int shares;
    atomic_int visits[INDICES];
} tally;

static sheath_status visit(void *data, shi_share *share, sheath_error *error)
{
    tally *seen = data;
    seen->shares++;
    for (shi_chunk chunk; shi_share_next(share, &chunk);) {
        if (chunk.first % ROW + chunk.count > ROW)
            return SHI_FAIL(error, SHEATH_BAD_ARGUMENT, "a chunk spans two rows");
        for (size_t i = 0; i < chunk.count; i++)
            seen->visits[chunk.first + i]++;
    }
    return SHEATH_OK;
}

static void assert_visits_each_once(tally *seen,
                                    sheath_status (*work)(void *, shi_share *, sheath_error *))
{
    const shi_job job = {.count = INDICES,
                         .chunk_length = 4,
                         .row_length = ROW,
                         .threads = 2,
                         .work = work,
                         .data = seen};
    size_t reached;
    ASSERT_OK(shi_job_run(&job, &reached, LAST_ERROR));
    ck_assert_uint_eq(reached, INDICES);
    for (int i = 0; i < INDICES; i++)
        ck_assert_int_eq(seen->visits[i], 1);
}

START_TEST(a_call_does_not_wait_for_a_thread_that_has_not_begun)
{
    tally seen = {0};
    assert_visits_each_once(&seen, visit);
    ck_assert_int_eq(started, 1);
    released = true;
    wait_for(&ended);
    ck_assert_int_eq(seen.shares, 1);
}
END_TEST

// The caller lets the other thread in, and waits until that has failed.
static sheath_status visit_or_fail(void *data, shi_share *share, sheath_error *error)
{
    if (atomic_exchange(&released, true))
        return SHI_NO_MEMORY(error);
    wait_for(&ended);
    return visit(data, share, error);
}

START_TEST(a_thread_without_scratch_leaves_the_work_to_others)
{
    tally seen = {0};
    assert_visits_each_once(&seen, visit_or_fail);
}
END_TEST

START_TEST(only_a_large_planar_sweep_starts_a_thread)
{
    static const double zeros[256];
    const sheath_sweep_params params = {
        .size = sizeof params, .temperature_ratio = 10, .phi_wall = -2.57, .threads = 2};
    for (size_t side = 32; side <= 256; side *= 2) {
        ASSERT_OK(sheath_paper_sweep(&params, NULL, side, zeros, side, zeros, NULL, NULL, NULL,
                                     NULL, NULL, NULL, LAST_ERROR));
        ck_assert_int_eq(started, side == 256);
    }
    released = true;
    wait_for(&ended);
}
END_TEST

void add_tests(TCase *tests)
{
    if (!has_two_processors())
        return;
    tcase_add_test(tests, a_call_does_not_wait_for_a_thread_that_has_not_begun);
    tcase_add_test(tests, a_thread_without_scratch_leaves_the_work_to_others);
    tcase_add_test(tests, only_a_large_planar_sweep_starts_a_thread);
}
