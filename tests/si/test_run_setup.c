// sheath_wall_run_setup against closed forms. tests/pic/test_setup.c runs particles with it.
#include "walls.h"

static sheath_status set_up(sheath_wall_params params, double end_v, sheath_wall_run *run)
{
    sheath_solution *solution;
    sheath_wall_result result = {.size = sizeof result};
    ASSERT_OK(sheath_wall_solve(&params, NULL, &solution, &result, LAST_ERROR));
    run->size = sizeof *run;
    const sheath_status status = sheath_wall_run_setup(solution, &result, end_v, run, LAST_ERROR);
    sheath_solution_free(solution);
    return status;
}

static sheath_wall_params cathode(void)
{
    sheath_wall_params params = tungsten(2500);
    params.wall = SHEATH_WALL_BIASED;
    params.bias_v = -30;
    params.mach = 1.5;
    return params;
}

static double thermal_speed(double temperature_ev, double mass_kg)
{
    return sqrt(CHARGE * temperature_ev / mass_kg);
}

// The beam keeps its flux and its energy, and Boltzmann electrons thin out as exp(V / Te).
START_TEST(a_plane_is_cut_at_the_given_potential)
{
    sheath_wall_params params = cathode();
    params.electrons = SHEATH_ELECTRONS_BOLTZMANN;
    params.thermionic = SHEATH_THERMIONIC_GIVEN;
    params.richardson_a_per_m2_k2 = 0;
    sheath_wall_run run;
    ASSERT_OK(set_up(params, _i ? -0.9 : 0, &run));
    const double end_v = _i ? -0.9 : -0.3, sound = thermal_speed(3, params.ion_mass_kg);
    ASSERT_RELATIVE(run.potential_end_v, end_v, 1e-14);
    ASSERT_RELATIVE(run.potential_wall_v, -30.0, 1e-14);
    ASSERT_RELATIVE(run.species_per_m2_s[0], 1e18 * 1.5 * sound, 1e-12);
    ASSERT_RELATIVE(run.net_species_per_m2_s[0], run.species_per_m2_s[0], 1e-12);
    ASSERT_RELATIVE(run.species_speed_m_per_s[0], sound * sqrt(2.25 - 2 * end_v / 3), 1e-12);
    ASSERT_RELATIVE(run.plasma_density_end_per_m3, 1e18 * exp(end_v / 3), 1e-12);
}
END_TEST

START_TEST(a_gap_injects_its_inputs)
{
    sheath_wall_params params = cathode();
    params.geometry = _i;
    params.radius_m = _i ? 4e-5 : 0;
    params.gap_m = 4e-5;
    params.schottky = 1;
    sheath_wall_run run;
    ASSERT_OK(set_up(params, 0, &run));
    const sheath_wall_result result = result_of(params);
    const double ions = 1e18 * 1.5 * thermal_speed(3, params.ion_mass_kg);
    ASSERT_RELATIVE(run.length_m, 4e-5, 1e-14);
    ck_assert(run.potential_end_v == 0);
    ASSERT_RELATIVE(run.thermionic_per_m2_s, richardson(params, result.field_wall_v_per_m) / CHARGE,
                    1e-6);
    ASSERT_RELATIVE(run.plasma_per_m2_s, 1e18 * thermal_speed(3, ELECTRON_MASS) / sqrt(2 * PI),
                    1e-12);
    ASSERT_RELATIVE(run.species_per_m2_s[0], ions, 1e-12);
    // Every ion of a radial beam reaches the wall, and the end's radius is twice the wall's.
    ASSERT_RELATIVE(run.net_species_per_m2_s[0], ions, 1e-6);
    ASSERT_RELATIVE(CHARGE * (ions - run.net_electron_per_m2_s), result.net_a_per_m2 / (1 << _i),
                    1e-6);
}
END_TEST

// Of the source's Maxwellian electrons, exp(V / Te) reach the wall.
START_TEST(a_floating_box_is_fed_with_pairs)
{
    sheath_wall_params params = tungsten(300);
    params.density_per_m3 = 0;
    params.ion_flux_per_m2_s = 1e21;
    params.ion_temperature_ev = 1;
    params.edge = SHEATH_EDGE_SOURCE;
    params.gap_m = 1e-3;
    sheath_wall_run run;
    ASSERT_OK(set_up(params, 0, &run));
    ASSERT_RELATIVE(run.length_m, 1e-3, 1e-12);
    ck_assert(run.potential_end_v == 0 && run.species_speed_m_per_s[0] == 0);
    ASSERT_RELATIVE(run.species_per_m2_s[0], 1e21, 1e-8);
    ASSERT_RELATIVE(run.net_electron_per_m2_s, 1e21, 1e-8);
    ASSERT_RELATIVE(run.plasma_per_m2_s * exp(run.potential_wall_v / 3), 1e21, 1e-8);
}
END_TEST

// The conditions that any text on particle codes gives, for the dense layer of a virtual cathode.
START_TEST(the_resolution_follows_the_emitted_electrons)
{
    sheath_wall_params params = cathode();
    params.wall_temperature_kelvin = 3400;
    sheath_wall_run run;
    ASSERT_OK(set_up(params, 0, &run));
    const double wall_ev = 3400 * BOLTZMANN / CHARGE, speed = thermal_speed(wall_ev, ELECTRON_MASS);
    const double density = richardson(params, 0) / CHARGE * sqrt(2 * PI) / speed;
    const double debye = sqrt(PERMITTIVITY * wall_ev / (CHARGE * density));
    ASSERT_RELATIVE(run.cell_size_m, debye / 3, 1e-9);
    ck_assert_double_le(run.time_step_s * speed / debye, 0.2);
    const double fastest = thermal_speed(2 * (run.potential_end_v + 30), ELECTRON_MASS);
    ck_assert_double_le(run.time_step_s * fastest, run.cell_size_m);
    ck_assert_double_ge(run.duration_s, 12 * run.length_m / run.species_speed_m_per_s[0]);
}
END_TEST

START_TEST(what_no_run_can_do_is_refused)
{
    sheath_wall_run run;
    sheath_wall_params params = cathode();
    const double ends[] = {1, -31, NAN};
    for (int i = 0; i < COUNT(ends); i++)
        ASSERT_FAILS(set_up(params, ends[i], &run), SHEATH_BAD_ARGUMENT, "from -30 V");
    params.gap_m = 1e-4;
    ASSERT_FAILS(set_up(params, -1, &run), SHEATH_BAD_ARGUMENT, "potential_end_v must be zero");
    params.density_per_m3 = params.work_function_ev = params.wall_temperature_kelvin = 0;
    ASSERT_FAILS(set_up(params, 0, &run), SHEATH_BAD_ARGUMENT, "no particles");
    params = tungsten(2000);
    params.geometry = SHEATH_SPHERICAL;
    params.radius_m = 1e-5;
    ASSERT_FAILS(set_up(params, 0, &run), SHEATH_BAD_ARGUMENT, "give gap_m");
    const sheath_wall_result result = result_of(params);
    ASSERT_FAILS(sheath_wall_run_setup(NULL, &result, 0, &run, LAST_ERROR), SHEATH_BAD_ARGUMENT,
                 "solution");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_plane_is_cut_at_the_given_potential, 0, 2);
    tcase_add_loop_test(tests, a_gap_injects_its_inputs, 0, 3);
    tcase_add_test(tests, a_floating_box_is_fed_with_pairs);
    tcase_add_test(tests, the_resolution_follows_the_emitted_electrons);
    tcase_add_test(tests, what_no_run_can_do_is_refused);
}
