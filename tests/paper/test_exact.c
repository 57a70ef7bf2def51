// The exact solver: the least Mach number, its reasons, its tails and its error estimate.
#include "paper/cases.h"

#include <gsl/gsl_sf_bessel.h>

static sheath_paper_params curved(int geometry, double radius, double depth, double gamma)
{
    sheath_paper_params params = table_one(geometry, depth, gamma, 0);
    params.radius = radius;
    return params;
}

// From make_folds.py, which shoots from the wall with SciPy.
START_TEST(least_mach_number_in_curved_geometry_is_at_a_fold)
{
    static const struct {
        double radius, gamma, mach, slope, mach_flat;
    } cases[] = {{10, 6, 4.1618105196, 0.01623, 4.1631070116},
                 {1, 10, 2.4452953087, 1.52998, 2.6780369617}};
    sheath_paper_params params = curved(SHEATH_SPHERICAL, cases[_i].radius, 0, cases[_i].gamma);
    sheath_solution *least = solve(params, 0);
    ASSERT_RELATIVE(summary_of(least).mach, cases[_i].mach, 1e-8);
    ASSERT_NEAR(summary_of(least).slope_wall, cases[_i].slope, 2e-5);

    params.mach = (cases[_i].mach + cases[_i].mach_flat) / 2;
    sheath_solution *between = solve(params, 0);
    ck_assert_double_gt(summary_of(between).slope_wall, cases[_i].slope);
    ck_assert_ptr_null(poisson_problem(between, 1e-8));
    sheath_solution_free(between);
    sheath_solution_free(least);
}
END_TEST

START_TEST(the_mach_number_found_is_the_least_and_can_be_given_back)
{
    const int geometry = _i % 3, kind = _i / 3;
    const double gamma[3][3] = {{1, 1, 1}, {20, 7, 4}, {20, 9, 6}};
    sheath_paper_params params = curved(geometry, 30, kind == 2 ? 0.5 : 0, gamma[kind][geometry]);
    sheath_solution *least = solve(params, 0);
    const sheath_summary summary = summary_of(least);
    ck_assert((summary.mach == summary.mach_bohm) == (kind == 0));
    params.mach = summary.mach;
    sheath_solution *again = solve(params, 0);
    ASSERT_NEAR(summary_of(again).slope_wall, summary.slope_wall, 1e-7);
    params.mach = summary.mach * (1 - 1e-6);
    ASSERT_FAILS(try_solve(params, NULL), SHEATH_NO_SHEATH, "mach");
    const int reasons[] = {SHEATH_REASON_BELOW_BOHM, SHEATH_REASON_MACH_TOO_LOW,
                           SHEATH_REASON_NOT_FLAT};
    ck_assert_int_eq(last_error.reason, reasons[kind]);
    params.mach = summary.mach * (1 + 1e-6);
    ck_assert_int_eq(try_solve(params, NULL), kind == 2 ? SHEATH_NO_SHEATH : SHEATH_OK);
    sheath_solution_free(least);
    sheath_solution_free(again);
}
END_TEST

START_TEST(no_sheath_names_the_condition)
{
    static const struct {
        double depth, gamma, mach;
        int reason;
        const char *words;
    } cases[] = {{0, 1e4, 0, SHEATH_REASON_NO_BOHM_SPEED, "condition 2"},
                 {0, 36, 0, SHEATH_REASON_EXCESS_EMISSION, "condition 1"},
                 {0, 24, 1.5, SHEATH_REASON_MACH_TOO_LOW, "condition 1"},
                 {0.01, 36, 0, SHEATH_REASON_EXCESS_EMISSION, "condition 1"},
                 {0.5, 0.5, 0, SHEATH_REASON_BELOW_BOHM, "too little emission"}};
    for (int i = 0; i < COUNT(cases); i++) {
        const double gamma = cases[i].gamma / (double[]){1, 3, 6}[_i];
        ASSERT_FAILS(try_solve(table_one(_i, cases[i].depth, gamma, cases[i].mach), NULL),
                     SHEATH_NO_SHEATH, cases[i].words);
        ck_assert_int_eq(last_error.reason, cases[i].reason);
    }
}
END_TEST

// The linearised equation's decaying solutions, in closed form.
static double linear_tail(int geometry, double k, double radius)
{
    if (geometry == SHEATH_CYLINDRICAL)
        return gsl_sf_bessel_K0(k * radius);
    return exp(-k * radius) / (geometry ? radius : 1);
}

START_TEST(the_tail_holds_at_any_distance)
{
    sheath_paper_params params = curved(_i, 4, 0, 0);
    params.mach = 2;
    const double k = sqrt(0.75);
    sheath_solution *solution = solve(params, 0);
    const double amplitude = point_of(solution, 18).phi / linear_tail(_i, k, 22);
    for (int distance = 20; distance < 400; distance *= 2)
        ASSERT_RELATIVE(point_of(solution, distance).phi,
                        amplitude * linear_tail(_i, k, 4 + distance), 1e-2);
    ck_assert(point_of(solution, 1e300).phi == 0);
    sheath_solution_free(solution);

    // Marginal: phi'' + (n/r) phi' = -phi^2 has the solution -(6 - 2n) / r^2, which a sphere's
    // tail approaches only as r^-0.56.
    params.mach = 1;
    solution = solve(params, 0);
    ASSERT_RELATIVE(point_of(solution, 5e4).phi, -(6 - 2 * _i) / 25e8, 2e-2);
    sheath_solution_free(solution);
}
END_TEST

// Against the same solver a hundred thousand times tighter; test_values.c and test_integrate.c hold
// that to other methods.
START_TEST(the_error_estimate_is_honest)
{
    uint64_t seed = 11;
    int compared = 0;
    for (long i = 0; i < draw_count(400); i++) {
        sheath_paper_params params =
            curved(1 + (int)(i % 2), random_log(&seed, 0.1, 1e4),
                   i % 3 ? random_log(&seed, 1e-3, 2) : 0, random_log(&seed, 1, 60));
        params.temperature_ratio = random_log(&seed, 0.1, 1e6);
        if (sweep_point(params, 0).status != SHEATH_OK || sweep_point(params, 0).mach > 10)
            continue;
        const double tolerance = random_log(&seed, 1e-6, 1e-2);
        sheath_solution *rough = solve(params, tolerance), *fine = solve(params, tolerance * 1e-5);
        const sheath_summary summary = summary_of(rough);
        ck_assert_double_le(summary.error_estimate, tolerance);
        ASSERT_RELATIVE(summary.mach, summary_of(fine).mach, summary.error_estimate);
        ASSERT_NEAR(summary.slope_wall, summary_of(fine).slope_wall,
                    summary.error_estimate * fmax(1, fabs(summary.slope_wall)));
        for (int k = -40; k < 40; k++)
            ASSERT_NEAR(point_of(rough, exp2(k / 4.0)).phi, point_of(fine, exp2(k / 4.0)).phi,
                        -params.phi_vc * summary.error_estimate);
        compared++;
        sheath_solution_free(rough);
        sheath_solution_free(fine);
    }
    ck_assert_int_gt(compared, draw_count(400) / 4);
}
END_TEST

// From make_small_cylinders.py, which shoots from the wall in 40 digits. At Mach 1 the tail is
// algebraic, and starts 1e7 Debye lengths from these walls.
START_TEST(small_cylinders_meet_the_tightest_tolerances)
{
    static const struct {
        double radius, slope;
    } cases[] = {{0.1, 7.816668092090809},
                 {0.2, 4.912975603068322},
                 {0.5, 2.878265049279685},
                 {1, 2.074208046167765}};
    const double tolerance = _i % 2 ? 1e-11 : 1e-12, radius = cases[_i / 2].radius;
    sheath_solution *cold = solve(curved(SHEATH_CYLINDRICAL, radius, 0, 0), tolerance);
    ASSERT_RELATIVE(summary_of(cold).slope_wall, cases[_i / 2].slope, tolerance);
    sheath_solution *emitting = solve(curved(SHEATH_CYLINDRICAL, radius, 0, 3), tolerance);
    ck_assert_ptr_null(poisson_problem(emitting, tolerance));
    sheath_solution_free(cold);
    sheath_solution_free(emitting);
}
END_TEST

// The field at this wall is a hundredth of the sheath's, and the tolerance leaves a mismatch of
// the same size as its energy. Gauss's law is the check.
START_TEST(a_weak_wall_field_behind_a_deep_virtual_cathode_meets_the_tolerance)
{
    const sheath_paper_params params = {.geometry = SHEATH_SPHERICAL,
                                        .radius = 1756202.1915088661,
                                        .temperature_ratio = 592634.8602517402,
                                        .phi_wall = -0.024201951506329932,
                                        .phi_vc = -9.0490352804355858,
                                        .gamma = 405.56876354942};
    sheath_solution *solution = solve(params, 9.3e-4);
    ck_assert_ptr_null(poisson_problem(solution, 9.3e-4));
    sheath_solution_free(solution);
}
END_TEST

// The densities cancel almost exactly across this shallow sheath.
START_TEST(steps_that_rounding_stalls_say_so)
{
    const sheath_paper_params params = {.geometry = SHEATH_SPHERICAL,
                                        .radius = 53.178529048350669,
                                        .temperature_ratio = 0.1,
                                        .phi_wall = -0.001,
                                        .phi_vc = -0.0010009398303499864,
                                        .gamma = 1.7429085101878838};
    const sheath_options options = {.size = sizeof options, .tolerance = 1e-12};
    ASSERT_FAILS(try_solve(params, &options), SHEATH_NOT_CONVERGED, "rounding");
}
END_TEST

START_TEST(comparison_gives_maximum_and_rms_error)
{
    sheath_solution *solution = solve(table_one(SHEATH_CARTESIAN, 0.5, 20, 0), 0);
    const double distance[] = {3, 0.5, 40, 7}, offset[] = {0.03, -0.04, 0, 0};
    double phi[4];
    for (int i = 0; i < 4; i++)
        phi[i] = point_of(solution, distance[i]).phi + offset[i];
    sheath_comparison result = {.size = sizeof result};
    ASSERT_OK(sheath_solution_compare(solution, 4, distance, phi, &result, LAST_ERROR));
    ASSERT_NEAR(result.max_error, 0.04, 1e-14);
    ASSERT_NEAR(result.rms_error, 0.025, 1e-14);
    ck_assert(result.distance_max_error == 0.5);
    sheath_solution_free(solution);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, least_mach_number_in_curved_geometry_is_at_a_fold, 0, 2);
    tcase_add_loop_test(tests, the_mach_number_found_is_the_least_and_can_be_given_back, 0, 9);
    tcase_add_loop_test(tests, no_sheath_names_the_condition, 0, 3);
    tcase_add_loop_test(tests, the_tail_holds_at_any_distance, 0, 3);
    tcase_add_test(tests, the_error_estimate_is_honest);
    tcase_add_loop_test(tests, small_cylinders_meet_the_tightest_tolerances, 0, 8);
    tcase_add_test(tests, a_weak_wall_field_behind_a_deep_virtual_cathode_meets_the_tolerance);
    tcase_add_test(tests, steps_that_rounding_stalls_say_so);
    tcase_add_test(tests, comparison_gives_maximum_and_rms_error);
}
