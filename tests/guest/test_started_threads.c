// The threads that a call starts, as a host sees them.
#define _GNU_SOURCE // NOLINT(bugprone-reserved-identifier,cert-dcl*): for glibc's default
                    // attributes
#include "guest/jobs.h"

#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <sys/wait.h>
#include <unistd.h>

static const job *threaded_job(void)
{
    const job *work = jobs;
    while (!work->sweep || work->sweep->threads < 2)
        work++;
    return work;
}

static outcome outcome_on_one_thread(void)
{
    job work = *threaded_job();
    sheath_sweep_params params = *work.sweep;
    params.threads = 1;
    work.sweep = &params;
    return plain_outcome(&work);
}

static void assert_sweep_works(void)
{
    const outcome seen = job_run(threaded_job(), NULL), plain = outcome_on_one_thread();
    assert_same(threaded_job(), &seen, &plain);
}

START_TEST(a_child_sweeps_after_its_parent)
{
    const outcome parent = plain_outcome(threaded_job());
    const pid_t child = fork();
    if (child == 0) {
        signal(SIGALRM, SIG_DFL);
        alarm(60); // ends a child that hangs
        _exit(job_run(threaded_job(), NULL).digest != parent.digest);
    }
    int how;
    ck_assert_int_eq(waitpid(child, &how, 0), child);
    ck_assert(WIFEXITED(how) && WEXITSTATUS(how) == 0);
    assert_sweep_works();
}
END_TEST

static void *do_nothing(void *argument)
{
    return argument;
}

START_TEST(no_thread_can_start)
{
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, SIZE_MAX - (SIZE_MAX >> 8));
    ck_assert_int_eq(pthread_setattr_default_np(&attributes), 0);
    pthread_attr_destroy(&attributes);
    pthread_t thread;
    ck_assert_int_ne(pthread_create(&thread, NULL, do_nothing, NULL), 0);
    assert_sweep_works();
}
END_TEST

typedef struct meeting {
    pthread_t caller;
    atomic_bool met;
    sigset_t mask; // the started thread's
} meeting;

// A stepper that holds the caller until a started thread has called it too, and then fails.
// NOLINTNEXTLINE(readability-non-const-parameter): the signature is the library's
static int meet(sheath_rhs rhs, void *system, size_t dimension, double t, double step, double *y,
                double *y_error, void *user)
{
    (void)rhs, (void)system, (void)dimension, (void)t, (void)step, (void)y, (void)y_error;
    meeting *place = user;
    if (!pthread_equal(pthread_self(), place->caller)) {
        pthread_sigmask(SIG_BLOCK, NULL, &place->mask);
        place->met = true;
    }
    while (!place->met)
        usleep(1000);
    return 7;
}

START_TEST(signals_go_to_the_hosts_threads)
{
    meeting place = {.caller = pthread_self()};
    const sheath_options options = {
        .size = sizeof options, .stepper = meet, .stepper_user = &place, .stepper_order = 4};
    const outcome seen = job_run(threaded_job(), &options);
    ck_assert_msg(seen.error.callback_code == 7, "%s", seen.error.message);
    ck_assert(sigismember(&place.mask, SIGINT) && sigismember(&place.mask, SIGUSR1));
    ck_assert(!sigismember(&place.mask, SIGSEGV));
    sigset_t own;
    pthread_sigmask(SIG_BLOCK, NULL, &own);
    ck_assert(!sigismember(&own, SIGINT) && !sigismember(&own, SIGUSR1));
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, a_child_sweeps_after_its_parent);
    tcase_add_test(tests, no_thread_can_start);
    if (has_two_processors())
        tcase_add_test(tests, signals_go_to_the_hosts_threads);
}
