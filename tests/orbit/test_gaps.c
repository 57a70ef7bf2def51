// Planar gaps whose states are known: plateaus, hills and waves, and the limits to them.
#include "orbit/cases.h"
#include "si/walls.h"

static sheath_orbit_params floating_plateau(double gap)
{
    return (sheath_orbit_params){.wall = SHEATH_WALL_FLOATING,
                                 .gap = gap,
                                 .temperature_ratio = 5.454545,
                                 .emission = 1.077291,
                                 .mach = 4.72118,
                                 .plasma_density = 0.79};
}

// The wall's potential follows from the current, and the plateau's from neutrality, in closed form.
START_TEST(a_plateau_grows_with_the_gap)
{
    const double gap = (double[]){3, 7, 1e4}[_i];
    sheath_solution *solution = solve_orbit(floating_plateau(gap), 0);
    const sheath_summary summary = summary_of(solution);
    ASSERT_NEAR(summary.phi_wall, 0.135726, 1e-6);
    ASSERT_NEAR(summary.phi_min, 0, 0);
    ASSERT_NEAR(phi_at(solution, 0.8 * gap), 1.873e-5, _i ? 1e-8 : 1e-5);
    for (int k = 0; k <= 100; k++)
        ck_assert(point_of(solution, gap * k / 100).slope <= 0);
    sheath_solution_free(solution);
}
END_TEST

// Neutrality fixes the plateau: electrons that climb to the wall against ions that have fallen.
START_TEST(a_long_gap_at_weak_bias_is_solved)
{
    sheath_wall_params params = tungsten(300);
    params.wall = SHEATH_WALL_BIASED;
    params.gap_m = 1e-4 * pow(10, _i);
    params.bias_v = -1;
    params.ion_temperature_ev = 1;
    sheath_wall_result result = {.size = sizeof result};
    sheath_solution *solution;
    ASSERT_OK(sheath_wall_solve(&params, NULL, &solution, &result, LAST_ERROR));
    const sheath_summary summary = summary_of(solution);
    ck_assert(summary.error_estimate < 1e-4);
    ASSERT_NEAR(phi_at(solution, summary.length), 0, 1e-6);
    ASSERT_RELATIVE(summary.flux_plasma, exp(summary.phi_min), 1e-6);
    ck_assert(summary.phi_min < summary.phi_wall);
    sheath_solution_free(solution);
}
END_TEST

// In closed form, a beam that loses half its speed on a hill crosses Bursian's gap of 4 M / 3.
START_TEST(bursians_limit_is_sharp_and_proved)
{
    sheath_orbit_params params = {.mach = 2, .gap = 8.0 / 3 * (1 - 1e-8)};
    sheath_solution *solution = solve_orbit(params, 0);
    ASSERT_NEAR(phi_at(solution, params.gap / 2), 1.5, 1e-3);
    sheath_solution_free(solution);
    params.gap = 8.0 / 3 * (1 + 1e-6);
    ASSERT_FAILS(try_orbit(params, 0, &solution), SHEATH_NO_SHEATH, "first integrals allow no");
    params.gap *= 2;
    ASSERT_FAILS(try_orbit(params, 0, &solution), SHEATH_NO_SHEATH, "under 0.49 of this");
}
END_TEST

START_TEST(a_verdict_from_a_scan_says_so)
{
    const sheath_orbit_params params = {.gap = 50,
                                        .phi_wall = -3,
                                        .temperature_ratio = 10,
                                        .emission = 1,
                                        .mach = 1,
                                        .plasma_density = 0.3};
    sheath_solution *solution;
    ASSERT_FAILS(try_orbit(params, 0, &solution), SHEATH_NO_SHEATH, "evidence but no proof");
}
END_TEST

START_TEST(a_neutral_plasma_between_equal_potentials_is_flat)
{
    const sheath_orbit_params params = {
        .ions = SHEATH_IONS_MAXWELLIAN, .gap = 50, .plasma_density = 1};
    sheath_solution *solution = solve_orbit(params, 0);
    const sheath_point middle = point_of(solution, 25);
    ASSERT_NEAR(middle.phi, 0, 0);
    ASSERT_NEAR(middle.n_plasma, 0.5, 1e-15);
    ASSERT_NEAR(middle.n_ion, 0.5, 1e-15);
    sheath_solution_free(solution);
}
END_TEST

// Release 1.0 returned the virtual cathode, with these potentials. A state above the reservoir
// exists too.
START_TEST(of_two_states_the_first_releases_is_returned)
{
    const sheath_summary summary =
        summarise_orbit((sheath_orbit_params){.wall = SHEATH_WALL_FLOATING,
                                              .ions = SHEATH_IONS_MAXWELLIAN,
                                              .gap = 5.2563844,
                                              .plasma_density = 0.480807785,
                                              .temperature_ratio = 2.52801988,
                                              .emission = 1.95907065,
                                              .mass_ratio = 65546.5242,
                                              .ion_temperature = 0.102135719});
    ASSERT_NEAR(summary.phi_wall, 0.242972, 2e-4);
    ASSERT_NEAR(summary.phi_min, -0.517614, 2e-4);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_plateau_grows_with_the_gap, 0, 3);
    tcase_add_loop_test(tests, a_long_gap_at_weak_bias_is_solved, 0, 4);
    tcase_add_test(tests, bursians_limit_is_sharp_and_proved);
    tcase_add_test(tests, a_verdict_from_a_scan_says_so);
    tcase_add_test(tests, a_neutral_plasma_between_equal_potentials_is_flat);
    tcase_add_test(tests, of_two_states_the_first_releases_is_returned);
}
