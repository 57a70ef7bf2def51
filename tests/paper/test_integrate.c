// The initial-value solver and the stepper callback.
#include "paper/cases.h"

static sheath_solution *integrate(sheath_paper_params params, const sheath_options *options,
                                  double slope, double length)
{
    sheath_context *context = create(params);
    sheath_solution *curve;
    ASSERT_OK(sheath_paper_integrate(context, options, slope, length, &curve, LAST_ERROR));
    sheath_context_free(context);
    return curve;
}

// The exact solver integrates other variables in other directions, so it is a second method.
START_TEST(exact_slope_retraces_the_exact_sheath)
{
    static const double gamma[] = {20, 9, 4};
    sheath_paper_params params = table_one(_i % 3, _i < 3 ? 0.5 : 0, _i < 3 ? gamma[_i] : 1, 0);
    params.radius = 20;
    params.mach = _i < 3 ? 0 : 1.3;
    sheath_solution *exact = solve(params, 1e-12);
    const sheath_summary truth = summary_of(exact);
    params.mach = truth.mach;
    for (int exponent = -6; exponent >= -10; exponent -= 2) {
        const sheath_options options = {.size = sizeof options, .tolerance = pow(10, exponent)};
        sheath_solution *curve = integrate(params, &options, truth.slope_wall, 12);
        const sheath_summary summary = summary_of(curve);
        ck_assert_int_eq(summary.end_reason, SHEATH_REASON_NONE);
        ASSERT_NEAR(summary.distance_min, truth.distance_min, 10 * options.tolerance);
        ASSERT_NEAR(summary.phi_min, params.phi_vc, options.tolerance);
        for (int i = 0; i <= 240; i++)
            ASSERT_NEAR(point_of(curve, i / 20.0).phi, point_of(exact, i / 20.0).phi,
                        -params.phi_vc * summary.error_estimate);
        // Near the wall no error has grown yet, so this checks the output between steps.
        for (int i = 0; i < 400; i++)
            ASSERT_NEAR(point_of(curve, pow(0.95, i)).slope, point_of(exact, pow(0.95, i)).slope,
                        options.tolerance);
        ck_assert_double_le(summary.error_estimate, 3e3 * options.tolerance);
        sheath_solution_free(curve);
    }
    sheath_solution_free(exact);
}
END_TEST

// For any curve, the balance at the wall misses by exactly what is left at its end.
START_TEST(curvature_integral_closes_the_energy_balance)
{
    sheath_paper_params params = table_one(_i, 0.5, 5, 1.5);
    params.radius = 3;
    sheath_solution *curve = integrate(params, NULL, -0.3, 6);
    const sheath_context *context = sheath_solution_context(curve);
    sheath_trial trial = {.size = sizeof trial};
    sheath_residual residual = {.size = sizeof residual};
    double at_end;
    ASSERT_OK(sheath_paper_trial(curve, 6, &trial, LAST_ERROR));
    ASSERT_OK(sheath_paper_residual(context, &trial, &residual, LAST_ERROR));
    ASSERT_OK(sheath_first_integral(context, 0, 1, &trial.phi_end, &at_end, LAST_ERROR));
    ck_assert(trial.curvature_wall > trial.curvature_vc && trial.curvature_vc > 0.01);
    ASSERT_NEAR(residual.left_wall - residual.right_wall,
                trial.slope_end * trial.slope_end / 2 - at_end, 1e-8);
    sheath_solution_free(curve);
}
END_TEST

START_TEST(leaving_the_range_is_named)
{
    static const struct {
        double depth, mach, slope, phi_end;
        int reason;
    } cases[] = {{0.5, 1.3, -1, -3.07, SHEATH_REASON_BELOW_MINIMUM},
                 {0, 1.3, -1, -2.57, SHEATH_REASON_BELOW_MINIMUM},
                 {0, 1.3, 0.3, -2.57, SHEATH_REASON_BELOW_MINIMUM},
                 {0, 1.3, 3, 1.3 * 1.3 / 2, SHEATH_REASON_IONS_REFLECTED},
                 {0, 50, 3, NAN, SHEATH_REASON_IONS_REFLECTED}};
    sheath_solution *curve =
        integrate(table_one(0, cases[_i].depth, 1, cases[_i].mach), NULL, cases[_i].slope, 20);
    const sheath_summary summary = summary_of(curve);
    ck_assert_int_eq(summary.end_reason, cases[_i].reason);
    ck_assert_double_lt(summary.length, 20);
    if (!isnan(cases[_i].phi_end))
        ASSERT_NEAR(point_of(curve, summary.length).phi, cases[_i].phi_end, 1e-8);
    sheath_point point = {.size = sizeof point};
    ASSERT_FAILS(sheath_solution_point(curve, 20, &point, LAST_ERROR), SHEATH_BAD_ARGUMENT,
                 sheath_reason_name(cases[_i].reason));
    sheath_solution_free(curve);
}
END_TEST

typedef struct counter {
    long calls;
    long fail_at;
} counter;

// Kutta's third-order method with the midpoint rule inside it, so its estimate is of order 2.
static int kutta(sheath_rhs rhs, void *system, size_t dimension, double t, double h, double *y,
                 double *y_error, void *user)
{
    static const double node[] = {0, 0.5, 1}, a[3][2] = {{0, 0}, {0.5, 0}, {-1, 2}};
    counter *count = user;
    if (++count->calls == count->fail_at)
        return -42;
    double k[3][SHEATH_MAX_DIMENSION] = {{0}}, stage[SHEATH_MAX_DIMENSION];
    for (int s = 0; s < 3; s++) {
        for (size_t i = 0; i < dimension; i++)
            stage[i] = y[i] + h * (a[s][0] * k[0][i] + a[s][1] * k[1][i]);
        rhs(t + node[s] * h, stage, k[s], system);
    }
    for (size_t i = 0; i < dimension; i++) {
        y_error[i] = h * (k[0][i] - 2 * k[1][i] + k[2][i]) / 6;
        y[i] += h * k[1][i] + y_error[i];
    }
    return 0;
}

static sheath_options with_kutta(counter *count, double tolerance)
{
    return (sheath_options){sizeof(sheath_options), tolerance, kutta, count, .stepper_order = 2};
}

START_TEST(a_users_stepper_shows_its_order)
{
    const sheath_paper_params params = table_one(SHEATH_CARTESIAN, 0, 0, 1.3);
    sheath_solution *exact = solve(params, 1e-12);
    double steps[2], error[2];
    for (int i = 0; i < 2; i++) {
        counter count = {0};
        const sheath_options options = with_kutta(&count, i ? 1e-8 : 1e-6);
        sheath_solution *curve = integrate(params, &options, summary_of(exact).slope_wall, 8);
        steps[i] = (double)count.calls;
        error[i] = fabs(point_of(curve, 8).phi - point_of(exact, 8).phi);
        sheath_solution_free(curve);
    }
    ASSERT_NEAR(log(error[0] / error[1]) / log(steps[1] / steps[0]), 3, 0.15);
    sheath_solution_free(exact);
}
END_TEST

START_TEST(the_exact_solver_uses_a_users_stepper)
{
    const sheath_paper_params params = table_one(_i, 0.05, (double[]){12, 4, 1.8}[_i], 0);
    counter count = {0};
    const sheath_options options = with_kutta(&count, 1e-6);
    sheath_context *context = create(params);
    sheath_solution *own, *standard = solve(params, 1e-11);
    ASSERT_OK(sheath_solve(context, &options, &own, LAST_ERROR));
    ck_assert_int_gt(count.calls, 100);
    for (int i = 0; i < 100; i++)
        ASSERT_NEAR(point_of(own, i / 5.0).phi, point_of(standard, i / 5.0).phi,
                    -params.phi_vc * summary_of(own).error_estimate);
    sheath_solution_free(own);
    sheath_solution_free(standard);

    count = (counter){.fail_at = count.calls - 1};
    ASSERT_FAILS(sheath_solve(context, &options, &own, LAST_ERROR), SHEATH_STOPPED, "-42");
    ck_assert(last_error.callback_code == -42 && own == NULL);
    sheath_context_free(context);
}
END_TEST

START_TEST(a_failing_stepper_stops_the_integration)
{
    counter count = {.fail_at = 5};
    const sheath_options options = with_kutta(&count, 0);
    sheath_context *context = create(table_one(SHEATH_CYLINDRICAL, 0, 1, 1.3));
    sheath_solution *curve;
    ASSERT_FAILS(sheath_paper_integrate(context, &options, 0.8, 20, &curve, LAST_ERROR),
                 SHEATH_STOPPED, "stepper");
    ck_assert(last_error.callback_code == -42 && count.calls == 5 && curve == NULL);
    sheath_context_free(context);
}
END_TEST

// Wild slopes and lengths across the model's range: each curve ends, and conserves energy in a
// plane.
START_TEST(any_start_ends_cleanly)
{
    uint64_t seed = 3;
    for (long i = 0; i < draw_count(3000); i++) {
        sheath_paper_params params = {.geometry = random_below(&seed, 3),
                                      .radius = random_log(&seed, 0.1, 1e4),
                                      .temperature_ratio = random_log(&seed, 0.1, 1e8),
                                      .phi_wall = -random_log(&seed, 1e-3, i % 2 ? 1e4 : 5),
                                      .gamma = random_log(&seed, 1e-6, i % 3 ? 1e2 : 1e12),
                                      .mach = random_log(&seed, 0.5, i % 5 ? 3 : 1e9)};
        params.phi_vc = params.phi_wall - (i % 4 ? random_log(&seed, 1e-6, 5) : 0);
        // A gentler start can ring a million times inside the wall layer, and exhaust max_steps.
        const double gentlest = 1e-6 * sqrt(params.temperature_ratio);
        const double slope = random_log(&seed, gentlest, i % 7 ? 10 : 1e9) * (i % 11 < 5 ? -1 : 1);
        sheath_solution *curve = integrate(params, NULL, slope, random_log(&seed, 1e-2, 50));
        const sheath_point at = point_of(curve, summary_of(curve).length / 2);
        double energy[2];
        const double phi[] = {params.phi_wall, fmax(at.phi, params.phi_vc)};
        ck_assert(isfinite(at.phi + at.slope + at.n_emitted + at.n_plasma + at.n_ion));
        ASSERT_OK(
            sheath_first_integral(sheath_solution_context(curve), 0, 2, phi, energy, LAST_ERROR));
        if (params.geometry == SHEATH_CARTESIAN)
            ASSERT_NEAR(at.slope * at.slope / 2 - energy[1], slope * slope / 2 - energy[0],
                        1e-6 * (1 + slope * slope + at.slope * at.slope + at.n_emitted));
        sheath_solution_free(curve);
    }
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, exact_slope_retraces_the_exact_sheath, 0, 6);
    tcase_add_loop_test(tests, curvature_integral_closes_the_energy_balance, 1, 3);
    tcase_add_loop_test(tests, leaving_the_range_is_named, 0, 5);
    tcase_add_test(tests, a_users_stepper_shows_its_order);
    tcase_add_loop_test(tests, the_exact_solver_uses_a_users_stepper, 0, 3);
    tcase_add_test(tests, a_failing_stepper_stops_the_integration);
    tcase_add_test(tests, any_start_ends_cleanly);
}
