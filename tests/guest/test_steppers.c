// Hosts whose steppers go wrong. The library must say so, and not blame the physics.
#include "guest/jobs.h"

#include <stdatomic.h>

typedef enum fault_kind {
    FAILS,
    NAN_STATE,
    NAN_ERROR,
    INFINITE_STATE,
    NEVER_ACCURATE,
    STANDS_STILL,
    WRITES_NOTHING,
    FAULT_COUNT
} fault_kind;

enum {
    CODE = -42
};

typedef struct script {
    fault_kind fault;
    long good_calls; // before the fault sets in
    atomic_long calls;
} script;

static void runge_kutta(sheath_rhs rhs, void *system, size_t dimension, double t, double h,
                        double *y)
{
    static const double node[] = {0, 0.5, 0.5, 1}, weight[] = {1, 2, 2, 1};
    double k[SHEATH_MAX_DIMENSION] = {0}, sum[SHEATH_MAX_DIMENSION] = {0};
    for (int stage = 0; stage < 4; stage++) {
        double at[SHEATH_MAX_DIMENSION];
        for (size_t i = 0; i < dimension; i++)
            at[i] = y[i] + node[stage] * h * k[i];
        rhs(t + node[stage] * h, at, k, system);
        for (size_t i = 0; i < dimension; i++)
            sum[i] += weight[stage] * k[i];
    }
    for (size_t i = 0; i < dimension; i++)
        y[i] += h / 6 * sum[i];
}

// Two half steps, against one whole step.
static void good_step(sheath_rhs rhs, void *system, size_t dimension, double t, double h, double *y,
                      double *y_error)
{
    memcpy(y_error, y, dimension * sizeof *y);
    runge_kutta(rhs, system, dimension, t, h, y_error);
    runge_kutta(rhs, system, dimension, t, h / 2, y);
    runge_kutta(rhs, system, dimension, t + h / 2, h / 2, y);
    for (size_t i = 0; i < dimension; i++)
        y_error[i] = (y[i] - y_error[i]) / 4;
}

static int scripted(sheath_rhs rhs, void *system, size_t dimension, double t, double h, double *y,
                    double *y_error, void *user)
{
    script *self = user;
    const bool faulty = atomic_fetch_add(&self->calls, 1) >= self->good_calls;
    if (faulty && self->fault == FAILS)
        return CODE;
    if (faulty && self->fault == STANDS_STILL)
        memset(y_error, 0, dimension * sizeof *y_error);
    if (faulty && (self->fault == STANDS_STILL || self->fault == WRITES_NOTHING))
        return 0;
    good_step(rhs, system, dimension, t, h, y, y_error);
    for (size_t i = 0; faulty && i < dimension; i++) {
        y[i] = self->fault == NAN_STATE ? NAN : self->fault == INFINITE_STATE ? INFINITY : y[i];
        y_error[i] = self->fault == NAN_ERROR ? NAN : self->fault == NEVER_ACCURATE ? 1e30 : 0;
    }
    return 0;
}

static outcome run_script(const job *work, script *plan)
{
    const sheath_options options = {
        .size = sizeof options, .tolerance = 1e-6, .stepper = scripted, .stepper_user = plan};
    return job_run(work, &options);
}

// A sweep survives its points' failures, and none of them may turn into "no sheath".
static bool is_reported(const outcome *seen, const outcome *good, fault_kind fault)
{
    if (fault == FAILS)
        return seen->status == SHEATH_STOPPED && seen->error.callback_code == CODE;
    return seen->status == SHEATH_NOT_CONVERGED ||
           (seen->status == SHEATH_OK && seen->points[SHEATH_NOT_CONVERGED] > 0 &&
            seen->points[SHEATH_NO_SHEATH] <= good->points[SHEATH_NO_SHEATH]);
}

static void assert_reported(const job *work, const outcome *good, fault_kind fault, long good_calls)
{
    script plan = {.fault = fault, .good_calls = good_calls};
    const outcome seen = run_script(work, &plan);
    const int left = good_calls ? good->points[SHEATH_OK] : 0;
    ck_assert_msg(is_reported(&seen, good, fault) && seen.points[SHEATH_OK] <= left,
                  "%s, fault %d after %ld calls: %s (%s); %d points solved, %d without a sheath",
                  work->name, (int)fault, good_calls, sheath_status_name((int)seen.status),
                  seen.error.message, seen.points[SHEATH_OK], seen.points[SHEATH_NO_SHEATH]);
}

START_TEST(faults_are_reported)
{
    const job *work = &jobs[_i];
    script sound = {.good_calls = INT32_MAX};
    const outcome good = run_script(work, &sound);
    ck_assert_msg(good.status == SHEATH_OK, "%s: %s", work->name, good.error.message);
    ck_assert_int_eq(good.points[SHEATH_NOT_CONVERGED], 0);
    const long calls = sound.calls;
    ck_assert_int_gt(calls, 0);
    for (fault_kind fault = FAILS; fault < FAULT_COUNT; fault++) {
        for (long quarter = 0; quarter < 4; quarter++)
            assert_reported(work, &good, fault, calls * quarter / 4);
    }
    assert_reported(work, &good, FAILS, calls - 1);
}
END_TEST

START_TEST(unused_stepper_does_no_harm)
{
    script plan = {.fault = FAILS};
    const sheath_options options = {
        .size = sizeof options, .stepper = scripted, .stepper_user = &plan};
    const outcome seen = job_run(&jobs[_i], &options), plain = plain_outcome(&jobs[_i]);
    assert_same(&jobs[_i], &seen, &plain);
}
END_TEST

void add_tests(TCase *tests)
{
    for (int i = 0; i < job_count; i++)
        tcase_add_loop_test(
            tests, jobs[i].steps ? faults_are_reported : unused_stepper_does_no_harm, i, i + 1);
}
