// Hosts with threads. CI runs this under ThreadSanitizer.
#include "guest/jobs.h"

#include <pthread.h>

enum {
    THREADS = 6,
    SMALL_STACK = 128 * 1024 // musl's default, the smallest in common use
};

typedef struct task {
    const job *work;
    const sheath_context *context;
    const sheath_solution *solution;
    outcome seen;
} task;

static void *run_task(void *argument)
{
    task *self = argument;
    self->seen = outcome_start();
    if (self->solution)
        probe_solution(self->solution, &self->seen);
    if (self->context)
        solve_and_probe(self->context, NULL, &self->seen);
    else
        self->seen = job_run(self->work, NULL);
    return NULL;
}

// Sanitizers enlarge every frame.
static void limit_stack(pthread_attr_t *attributes)
{
    if (!SANITIZED)
        ck_assert_int_eq(pthread_attr_setstacksize(attributes, SMALL_STACK), 0);
}

// The threads go first, so that anything made on first use is made in a race.
static void assert_threads_agree(task alone)
{
    task tasks[THREADS];
    pthread_t threads[THREADS];
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    limit_stack(&attributes);
    for (int i = 0; i < THREADS; i++) {
        tasks[i] = alone;
        ck_assert_int_eq(pthread_create(&threads[i], &attributes, run_task, &tasks[i]), 0);
    }
    for (int i = 0; i < THREADS; i++)
        ck_assert_int_eq(pthread_join(threads[i], NULL), 0);
    pthread_attr_destroy(&attributes);
    run_task(&alone);
    ck_assert_int_eq(alone.seen.status, alone.work->expected);
    for (int i = 0; i < THREADS; i++)
        assert_same(alone.work, &tasks[i].seen, &alone.seen);
}

START_TEST(threads_share_parameters)
{
    assert_threads_agree((task){.work = &jobs[_i]});
}
END_TEST

START_TEST(threads_share_a_context_and_a_solution)
{
    outcome made = outcome_start();
    sheath_context *context = job_context(&jobs[_i], &made);
    assert_threads_agree((task){.work = &jobs[_i], .context = context});
    sheath_solution *solution;
    ASSERT_OK(sheath_solve(context, NULL, &solution, LAST_ERROR));
    assert_threads_agree((task){.work = &jobs[_i], .context = context, .solution = solution});
    sheath_solution_free(solution);
    sheath_context_free(context);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, threads_share_parameters, 0, job_count);
    for (int i = 0; i < job_count; i++) {
        if (jobs[i].run == run_solve && jobs[i].expected == SHEATH_OK)
            tcase_add_loop_test(tests, threads_share_a_context_and_a_solution, i, i + 1);
    }
}
