// Sweeps: against single solves, across threads, cancelled, and by the paper's thresholds.
#include "paper/cases.h"

enum {
    GAMMAS = 45,
    DEPTHS = 6,
    POINTS = GAMMAS * DEPTHS
};

typedef struct grid {
    double gamma[GAMMAS], depth[DEPTHS];
    int status[POINTS], reason[POINTS];
    double mach[POINTS], slope[POINTS], current[POINTS], residual[POINTS];
} grid;

static sheath_sweep_params fixed(int geometry, double radius)
{
    return (sheath_sweep_params){.size = sizeof(sheath_sweep_params),
                                 .geometry = geometry,
                                 .radius = radius,
                                 .temperature_ratio = 10,
                                 .phi_wall = -2.57,
                                 .electron_temperature_ev = 1.75,
                                 .ion_mass_kg = 6.68e-27};
}

static sheath_status run(const sheath_sweep_params *params, size_t stride, grid *out)
{
    const double top = (double[]){90, 30, 16}[params->geometry];
    for (size_t i = 0; i < GAMMAS; i++)
        out->gamma[i] = top * (double)(i * stride) / (GAMMAS - 1);
    for (int j = 0; j < DEPTHS; j++)
        out->depth[j] = 0.04 * j * j;
    return sheath_paper_sweep(params, NULL, GAMMAS / stride, out->gamma, DEPTHS, out->depth,
                              out->status, out->reason, out->mach, out->slope, out->current,
                              out->residual, LAST_ERROR);
}

// A single solve at a far tighter tolerance starts cold and traces the whole profile.
START_TEST(every_point_agrees_with_a_single_solve)
{
    static grid map;
    const sheath_sweep_params params = fixed(_i % 3, _i < 3 ? 5000 : _i < 6 ? 60 : 2);
    ASSERT_OK(run(&params, 1, &map));
    int solved = 0;
    for (int k = 0; k < POINTS; k++) {
        sheath_paper_params one =
            table_one(_i % 3, map.depth[k / GAMMAS], map.gamma[k % GAMMAS], 0);
        one.radius = params.radius;
        if (map.status[k] != SHEATH_OK) {
            ASSERT_FAILS(try_solve(one, NULL), SHEATH_NO_SHEATH, "condition");
            ck_assert(map.status[k] == SHEATH_NO_SHEATH && map.reason[k] == last_error.reason);
            ck_assert(isnan(map.mach[k]) && isnan(map.slope[k]) && isnan(map.current[k]));
            continue;
        }
        sheath_solution *solution = solve(one, 2e-10);
        sheath_currents currents = {.size = sizeof currents};
        ASSERT_OK(sheath_paper_currents(sheath_solution_context(solution), 1.75, 6.68e-27,
                                        &currents, LAST_ERROR));
        ASSERT_RELATIVE(map.mach[k], summary_of(solution).mach, 1e-8);
        ASSERT_NEAR(map.slope[k], summary_of(solution).slope_wall, 1e-8);
        ASSERT_NEAR(map.current[k], currents.net_a_m, 1e-8 * currents.ion_a_m);
        ASSERT_NEAR(map.residual[k], 0, 1e-7);
        ASSERT_NEAR(residual_of(solution), 0, 1e-8);
        sheath_solution_free(solution);
        solved++;
    }
    ck_assert(solved > POINTS / 5 && solved < POINTS);
}
END_TEST

static bool same(const double *a, const double *b)
{
    for (int k = 0; k < POINTS; k++) {
        if (a[k] != b[k] && !(isnan(a[k]) && isnan(b[k])))
            return false;
    }
    return true;
}

START_TEST(threads_give_identical_results)
{
    static grid one, many;
    sheath_sweep_params params = fixed(_i, 100);
    ASSERT_OK(run(&params, 1, &one));
    params.threads = 4;
    ASSERT_OK(run(&params, 1, &many));
    ck_assert_mem_eq(one.reason, many.reason, sizeof one.reason);
    ck_assert(same(one.mach, many.mach) && same(one.slope, many.slope) &&
              same(one.current, many.current) && same(one.residual, many.residual));
}
END_TEST

typedef struct watcher {
    size_t done;
    size_t cancel_at;
} watcher;

static int watch(size_t done, size_t total, void *user)
{
    watcher *seen = user;
    ck_assert(total == POINTS && done > seen->done && done <= total);
    seen->done = done;
    return done >= seen->cancel_at ? 9 : 0;
}

START_TEST(progress_is_reported_and_can_cancel)
{
    static grid map;
    watcher seen = {.cancel_at = POINTS + 1};
    sheath_sweep_params params = fixed(SHEATH_SPHERICAL, 5000);
    params.progress = watch;
    params.progress_user = &seen;
    params.threads = _i;
    ASSERT_OK(run(&params, 1, &map));
    ck_assert_uint_eq(seen.done, POINTS);

    seen = (watcher){.cancel_at = 1};
    ASSERT_FAILS(run(&params, 1, &map), SHEATH_STOPPED, "progress");
    ck_assert_int_eq(last_error.callback_code, 9);
    // A second thread may finish everything before the first reports.
    if (params.threads == 1)
        ck_assert(map.status[0] == SHEATH_OK && map.status[POINTS - 1] == SHEATH_STOPPED &&
                  isnan(map.mach[POINTS - 1]));
}
END_TEST

// In a plane a trial passes without a virtual cathode just when it is above the exact least.
START_TEST(planar_thresholds_find_the_next_trial_mach_number)
{
    static grid exact, searched;
    sheath_sweep_params params = fixed(SHEATH_CARTESIAN, 0);
    ASSERT_OK(run(&params, 1, &exact));
    params.method = SHEATH_SWEEP_THRESHOLD;
    ASSERT_OK(run(&params, 1, &searched));
    for (int k = 0; k < POINTS; k++) {
        if (k < GAMMAS && exact.mach[k] <= 50)
            ASSERT_NEAR(searched.mach[k], ceil(exact.mach[k] * 100) / 100, 1e-12);
        else if (searched.status[k] == SHEATH_OK)
            ck_assert(searched.residual[k] < 1e-4 && searched.mach[k] >= exact.mach[k]);
        else
            ck_assert_int_eq(searched.reason[k], SHEATH_REASON_OVER_THRESHOLD);
    }
}
END_TEST

START_TEST(curved_thresholds_pass_trials_that_are_no_sheaths)
{
    static grid searched;
    sheath_sweep_params params = fixed(SHEATH_SPHERICAL, 5000);
    params.method = SHEATH_SWEEP_THRESHOLD;
    ASSERT_OK(run(&params, 3, &searched));
    int impostors = 0;
    for (int k = 0; k < POINTS / 3; k++) {
        if (searched.status[k] != SHEATH_OK)
            continue;
        const double depth = searched.depth[k / (GAMMAS / 3)];
        const sheath_paper_params one =
            table_one(2, depth, searched.gamma[k % (GAMMAS / 3)], searched.mach[k]);
        sheath_context *context = create(one);
        sheath_solution *curve;
        ASSERT_OK(sheath_paper_integrate(context, NULL, searched.slope[k], 20, &curve, LAST_ERROR));
        ASSERT_NEAR(residual_of(curve), searched.residual[k], 1e-12);
        ck_assert_double_lt(searched.residual[k], depth > 0 ? 0.3 : 0.15);
        impostors += try_solve(one, NULL) == SHEATH_NO_SHEATH;
        sheath_solution_free(curve);
        sheath_context_free(context);
    }
    ck_assert_int_gt(impostors, 0);
}
END_TEST

START_TEST(bad_sweeps_are_refused_at_once)
{
    sheath_sweep_params params = fixed(SHEATH_CARTESIAN, 0);
    const double values[] = {1, -1};
    double out[2];
#define SWEEP(gamma_count, depth_count)                                                            \
    sheath_paper_sweep(&params, NULL, gamma_count, values, depth_count, values, NULL, NULL, NULL,  \
                       NULL, out, NULL, LAST_ERROR)
    ASSERT_FAILS(SWEEP(2, 1), SHEATH_BAD_ARGUMENT, "gamma[1] = -1");
    ASSERT_FAILS(SWEEP(1, 2), SHEATH_BAD_ARGUMENT, "depth[1] = -1");
    ASSERT_FAILS(SWEEP(SIZE_MAX, SIZE_MAX), SHEATH_BAD_ARGUMENT, "gamma_count");
    ASSERT_OK(SWEEP(0, 1));
    params.ion_mass_kg = 0;
    ASSERT_FAILS(SWEEP(1, 1), SHEATH_BAD_ARGUMENT, "ion_mass_kg");
    params.threads = -1;
    ASSERT_FAILS(SWEEP(1, 1), SHEATH_BAD_ARGUMENT, "threads");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, every_point_agrees_with_a_single_solve, 0, 9);
    tcase_add_loop_test(tests, threads_give_identical_results, 0, 3);
    tcase_add_loop_test(tests, progress_is_reported_and_can_cancel, 1, 3);
    tcase_add_test(tests, planar_thresholds_find_the_next_trial_mach_number);
    tcase_add_test(tests, curved_thresholds_pass_trials_that_are_no_sheaths);
    tcase_add_test(tests, bad_sweeps_are_refused_at_once);
}
