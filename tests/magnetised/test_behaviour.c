// What the magnetised model gives beside the potential, and what it refuses.
#include "si/walls.h"
#include "support/solving.h"

#define TILTED FLOATS, .angle = 25, .gyroradius = 0.1, .ion_temperature = 0.5
#define ROUGH 0.1

static sheath_wall_params tile(void)
{
    sheath_wall_params params = tungsten(2900);
    params.magnetic_field_tesla = 3;
    params.field_angle_degrees = 25;
    params.ion_mass_kg = 2 * DALTON;
    params.tolerance = 0.03;
    return params;
}

START_TEST(threads_change_no_bit)
{
    sheath_solution *one, *several;
    const sheath_magnetised_params params =
        FIELD(TILTED, .emission = 0.05, .temperature_ratio = 10);
    ASSERT_OK(try_field(params, OPTIONS(.tolerance = ROUGH), &one));
    ASSERT_OK(try_field(params, OPTIONS(.tolerance = ROUGH, .threads = 3), &several));
    ASSERT_NEAR(largest_difference(one, several, 100), 0, 0);
    ASSERT_NEAR(summary_of(one).flux_escaping, summary_of(several).flux_escaping, 0);
    sheath_solution_free(one);
    sheath_solution_free(several);
}
END_TEST

START_TEST(every_instruction_set_agrees)
{
    sheath_solution *usual = solve_field(FIELD(TILTED), ROUGH);
    if (force_simd(_i)) {
        sheath_solution *forced = solve_field(FIELD(TILTED), ROUGH);
        ck_assert_double_le(largest_difference(usual, forced, 100),
                            summary_of(usual).error_estimate);
        sheath_solution_free(forced);
    }
    sheath_solution_free(usual);
}
END_TEST

static int listen(size_t done, size_t total, void *user)
{
    size_t *heard = user; // the last count, and the one to stop at
    ck_assert(done >= heard[0] && done <= total);
    heard[0] = done;
    return done >= heard[1] ? 7 : 0;
}

START_TEST(progress_rises_and_can_stop)
{
    size_t heard[] = {0, SIZE_MAX};
    const sheath_options options =
        OPTIONS(.tolerance = ROUGH, .progress = listen, .progress_user = heard);
    ASSERT_OK(try_field(FIELD(TILTED), options, NULL));
    ck_assert_uint_eq(heard[0], 100);
    heard[0] = 0;
    heard[1] = 5;
    ASSERT_FAILS(try_field(FIELD(TILTED), options, NULL), SHEATH_STOPPED, "progress");
    ck_assert_int_eq(last_error.callback_code, 7);
}
END_TEST

// The means come from the energy's conservation, and from another sample of orbits.
START_TEST(impacts_have_the_summarys_means)
{
    static const sheath_ion ions[] = {{sizeof ions[0], 0.8, 1, 1836, 0.5},
                                      {sizeof ions[0], 0.2, 2, 7300, 0.3}};
    sheath_solution *solution = solve_field(
        FIELD(FLOATS, .angle = 30, .gyroradius = 0.05, .ion_species = ions, .ion_count = 2), ROUGH);
    double means[3];
    mean_impact(solution, _i, means);
    ASSERT_RELATIVE(means[0], summary_of(solution).species_energy[_i], 0.005);
    ASSERT_NEAR(means[1], summary_of(solution).species_angle[_i], 0.3);
    ASSERT_NEAR(means[2], 1, 1e-4);
    ASSERT_FAILS(sheath_solution_impacts(solution, 2, 1, 1, 1, means, LAST_ERROR),
                 SHEATH_BAD_ARGUMENT, "species");
    sheath_solution_free(solution);
}
END_TEST

// Closed forms: with no moment the cut-off's energy is the drop, and the cut-offs carry the flux.
START_TEST(the_cutoff_carries_the_plasmas_flux)
{
    enum {
        MOMENTS = 40
    };
    sheath_solution *solution =
        solve_field(FIELD(FLOATS, .angle = 15, .gyroradius = 0.3, .mach = 1.2), ROUGH);
    const sheath_summary summary = summary_of(solution);
    double moment[MOMENTS + 1] = {0}, speed[MOMENTS + 1], flux = 0;
    for (int i = 1; i <= MOMENTS; i++)
        moment[i] = -log((i - 0.5) / MOMENTS);
    ASSERT_OK(sheath_magnetised_cutoff(solution, MOMENTS + 1, moment, speed, LAST_ERROR));
    for (int i = 1; i <= MOMENTS; i++)
        flux += exp(-speed[i] * speed[i] / 2) / MOMENTS;
    ASSERT_NEAR(speed[0] * speed[0] / 2, -summary.phi_wall, 0.1);
    ASSERT_RELATIVE(flux * summary.plasma_density * sin(15 * PI / 180), summary.flux_plasma, 0.02);
    sheath_solution_free(solution);
}
END_TEST

START_TEST(a_curve_agrees_with_single_calls)
{
    enum {
        POINTS = 4
    };
    sheath_wall_params params[POINTS];
    sheath_wall_result results[POINTS] = {{.size = sizeof *results}};
    for (int i = 0; i < POINTS; i++) {
        params[i] = tile();
        params[i].wall_temperature_kelvin += 100 * (_i ? -i : i);
    }
    ASSERT_OK(sheath_wall_array(POINTS, params, NULL, results, NULL, NULL, LAST_ERROR));
    for (int i = 0; i < POINTS; i++) {
        const sheath_wall_result alone = result_of(params[i]);
        ck_assert_int_eq(alone.model, SHEATH_MODEL_MAGNETISED);
        ASSERT_NEAR(results[i].potential_wall_v, alone.potential_wall_v, alone.error_estimate_v);
    }
}
END_TEST

// These secondaries count as too few to follow until the plasma's electrons have been followed. A
// wall that starts from its own solution ends after one pass, and must follow them all the same.
START_TEST(faint_emission_is_followed_in_the_end)
{
    enum {
        POINTS = 5 // so that the second starts from the first
    };
    sheath_wall_params params[POINTS];
    sheath_wall_result results[POINTS] = {{.size = sizeof *results}};
    params[0] =
        WALL(.density_per_m3 = 1e19, .electron_temperature_ev = 8.7, .ion_temperature_ev = 3.8,
             .ion_mass_kg = 4 * DALTON, .wall_temperature_kelvin = 300, .work_function_ev = 4.54,
             .magnetic_field_tesla = 0.6, .field_angle_degrees = 7, .bias_v = -97.7,
             .secondary_yield = 0.53, .secondary_temperature_ev = 2, .tolerance = ROUGH);
    for (int i = 1; i < POINTS; i++)
        params[i] = params[0];
    ASSERT_OK(sheath_wall_array(POINTS, params, NULL, results, NULL, NULL, LAST_ERROR));
    ASSERT_RELATIVE(results[1].escaping_a_per_m2, results[0].escaping_a_per_m2, 0.02);
}
END_TEST

START_TEST(what_it_cannot_take_is_refused_by_name)
{
    static const double speeds[] = {0, 1, 2}, slow[] = {1, 1, 0};
    const sheath_options rough = OPTIONS(.tolerance = ROUGH);
    ASSERT_FAILS(try_field(FIELD(.angle = 0.5, .gyroradius = 1), rough, NULL), SHEATH_BAD_ARGUMENT,
                 "angle");
    ASSERT_FAILS(try_field(FIELD(.gyroradius = 40), rough, NULL), SHEATH_BAD_ARGUMENT,
                 "gyroradius");
    ASSERT_FAILS(try_field(FIELD(.gyroradius = 1, .phi_wall = 1), rough, NULL), SHEATH_BAD_ARGUMENT,
                 "bias");
    ASSERT_FAILS(try_field(FIELD(TILTED), OPTIONS(.tolerance = 1e-3), NULL), SHEATH_BAD_ARGUMENT,
                 "tolerance");
    ASSERT_FAILS(try_field(FIELD(TILTED, .mach = 0.8), rough, NULL), SHEATH_NO_SHEATH, "Chodura");
    ASSERT_FAILS(try_field(FIELD(TILTED, .parallel_speeds = speeds, .parallel_values = slow,
                                 .parallel_count = 3),
                           rough, NULL),
                 SHEATH_NO_SHEATH, "Chodura");
    ASSERT_FAILS(try_field(FIELD(.wall = SHEATH_WALL_CURRENT, .net_current = 1, .gyroradius = 1),
                           rough, NULL),
                 SHEATH_NO_SHEATH, "net current");
    sheath_wall_params walls[] = {tile(), tile(), tile(), tile(), tile()};
    walls[0].geometry = SHEATH_SPHERICAL;
    walls[1].gap_m = 1;
    walls[2].half_width_m = 1;
    walls[3].magnetic_field_tesla = 0;
    walls[4].magnetic_field_tesla = 1e-4;
    static const char *const names[] = {"geometry", "gap_m", "half_width_m", "field_angle_degrees",
                                        "magnetic_field_tesla"};
    for (int i = 0; i < COUNT(walls); i++)
        ASSERT_FAILS(try_wall(walls[i]), SHEATH_BAD_ARGUMENT, names[i]);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, threads_change_no_bit);
    tcase_add_loop_test(tests, every_instruction_set_agrees, 0, 2);
    tcase_add_test(tests, progress_rises_and_can_stop);
    tcase_add_loop_test(tests, impacts_have_the_summarys_means, 0, 2);
    tcase_add_test(tests, the_cutoff_carries_the_plasmas_flux);
    tcase_add_loop_test(tests, a_curve_agrees_with_single_calls, 0, 2);
    tcase_add_test(tests, faint_emission_is_followed_in_the_end);
    tcase_add_test(tests, what_it_cannot_take_is_refused_by_name);
}
