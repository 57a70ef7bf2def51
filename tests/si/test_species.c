// Real planar walls in SI units: other codes' numbers, the inputs that replace others, bad input.
#include "si/walls.h"

#define PROTON_MASS 1.67262192369e-27

// Zhao's lunar case without drift, with the Sun at this elevation.
static sheath_wall_params moon(double degrees)
{
    const double sine = sin(degrees * PI / 180);
    return WALL(.wall = SHEATH_WALL_FLOATING, .density_per_m3 = 8.7e6,
                .electron_temperature_ev = 12, .ion_mass_kg = PROTON_MASS,
                .mach = 468e3 * sine / sqrt(CHARGE * 12 / PROTON_MASS), .photo_temperature_ev = 2.2,
                .photo_current_a_per_m2 =
                    CHARGE * 64e6 * sine * sqrt(CHARGE * 2.2 / (2 * PI * ELECTRON_MASS)));
}

// The potentials are those of github.com/Nkzono99/sheath-model.
START_TEST(moon_meets_another_codes_potentials)
{
    ASSERT_NEAR(result_of(moon(60)).potential_wall_v, 3.8401891, 1e-7);
    ASSERT_NEAR(result_of(moon(10)).potential_wall_v, -4.2377557, 1e-7);
    sheath_wall_params params = moon(20);
    const sheath_wall_result first = result_of(params);
    params.branch = SHEATH_BRANCH_INVERSE;
    const sheath_wall_result second = result_of(params);
    ck_assert(first.shape == SHEATH_SHAPE_VIRTUAL_CATHODE && first.other_branch);
    ck_assert(second.shape == SHEATH_SHAPE_INVERSE_SHEATH && second.other_branch);
    ASSERT_NEAR(first.potential_wall_v, 0.022, 5e-4);
    ASSERT_NEAR(second.potential_wall_v, 1.6159581, 1e-7);
}
END_TEST

// HallThruster.jl's wall formula gives 62.22 V. It takes Mach 1 and leaves out the secondaries' own
// density, which together are worth under 1%.
START_TEST(thruster_wall_meets_a_fluid_codes_formula)
{
    const sheath_wall_params params =
        WALL(.wall = SHEATH_WALL_FLOATING, .electrons = SHEATH_ELECTRONS_BOLTZMANN,
             .density_per_m3 = 1e17, .electron_temperature_ev = 20, .ion_mass_kg = 131.293 * DALTON,
             .secondary_yield = 0.885, .secondary_temperature_ev = 2);
    sheath_wall_result result = {.size = sizeof result};
    sheath_solution *solution;
    ASSERT_OK(sheath_wall_solve(&params, NULL, &solution, &result, LAST_ERROR));
    const double left_out = 20 * log(summary_of(solution).plasma_density / result.mach);
    sheath_solution_free(solution);
    ASSERT_RELATIVE(-result.potential_wall_v, 62.22, 0.01);
    ASSERT_NEAR(-result.potential_wall_v - left_out, 62.22, 0.005);
}
END_TEST

START_TEST(given_current_stands_for_richardsons_law)
{
    sheath_wall_params law = wall_of_shape(_i), given = law;
    given.richardson_a_per_m2_k2 = 0;
    given.emitted_current_a_per_m2 = richardson(law, 0);
    const sheath_wall_result expected = result_of(law), result = result_of(given);
    ASSERT_RELATIVE(result.thermionic_a_per_m2, richardson(law, result.field_wall_v_per_m), 1e-11);
    ASSERT_RELATIVE(result.net_a_per_m2, expected.net_a_per_m2, 1e-11);
    ASSERT_RELATIVE(result.net_heating_w_per_m2, expected.net_heating_w_per_m2, 1e-11);
}
END_TEST

START_TEST(given_current_may_be_zero)
{
    sheath_wall_params params = tungsten(3000);
    params.richardson_a_per_m2_k2 = 0;
    params.thermionic = SHEATH_THERMIONIC_GIVEN;
    const sheath_wall_result result = result_of(params);
    ck_assert(result.emitted_a_per_m2 == 0);
    ASSERT_RELATIVE(result.potential_wall_v, result_of(tungsten(4)).potential_wall_v, 1e-13);
}
END_TEST

START_TEST(ion_flux_gives_back_its_density)
{
    sheath_wall_params params = wall_of_shape(_i / 2);
    if (_i % 2) {
        params.wall = SHEATH_WALL_FLOATING;
        params.bias_v = 0;
    }
    const sheath_wall_result expected = result_of(params);
    params.density_per_m3 = 0;
    for (size_t k = 0; k < params.ion_count; k++)
        params.ion_flux_per_m2_s += expected.species_flux_per_m2_s[k];
    const sheath_wall_result result = result_of(params);
    ASSERT_RELATIVE(result.density_unit_per_m3, expected.density_unit_per_m3, 1e-9);
    ASSERT_RELATIVE(result.ion_a_per_m2, expected.ion_a_per_m2, 1e-9);
    ASSERT_RELATIVE(result.potential_wall_v, expected.potential_wall_v, 1e-9);
}
END_TEST

// Electrons then bring only the 2 Te of a Maxwellian flux.
START_TEST(cold_wall_needs_no_work_function)
{
    sheath_wall_params params = tungsten(_i ? 300 : 0);
    params.work_function_ev = params.richardson_a_per_m2_k2 = 0;
    const sheath_wall_result result = result_of(params);
    ASSERT_RELATIVE(result.potential_wall_v, result_of(tungsten(4)).potential_wall_v, 1e-13);
    ASSERT_RELATIVE(result.heating_electrons_w_per_m2, result.plasma_a_per_m2 * 2 * 3, 1e-13);
    params.wall_temperature_kelvin = 2000;
    ASSERT_FAILS(try_wall(params), SHEATH_BAD_ARGUMENT, "work_function_ev = 0");
}
END_TEST

// At zero bias, half of each Maxwellian is absorbed and there is no field. The current leaves that
// value as the root of the bias, on both sides.
START_TEST(current_is_continuous_through_zero_bias)
{
    sheath_wall_params params = tungsten(300);
    params.wall = SHEATH_WALL_BIASED;
    params.ion_temperature_ev = 1.5;
    params.edge = _i;
    const double flat = CHARGE * 2e18 * sqrt(CHARGE / (2 * PI)) *
                        (sqrt(1.5 / params.ion_mass_kg) - sqrt(3 / ELECTRON_MASS));
    ASSERT_RELATIVE(result_of(params).net_a_per_m2, flat, 1e-13);
    for (int digits = 1; digits <= 30; digits++) {
        for (int sign = -1; sign <= 1; sign += 2) {
            params.bias_v = sign * pow(10, -digits);
            const double excess = result_of(params).net_a_per_m2 / flat - 1;
            ck_assert_double_gt(excess * sign, -1e-13);
            ASSERT_NEAR(excess, 0, 2 * sqrt(fabs(params.bias_v)) + 1e-13);
        }
    }
}
END_TEST

// Bisects for where the curve leaves `shape`, and returns the step of the current there,
// relatively.
static double step_at_end_of(sheath_wall_params params, int shape, double low, double high)
{
    sheath_wall_result ends[2];
    for (int i = 0; i < 45; i++) {
        params.bias_v = i == 0 ? low : i == 1 ? high : (low + high) / 2;
        const sheath_wall_result result = result_of(params);
        const bool is_past = result.shape != shape;
        ck_assert(result.shape == shape + is_past && (i > 1 || is_past == i));
        ends[is_past] = result;
        *(is_past ? &high : &low) = params.bias_v;
    }
    return ends[1].net_a_per_m2 / ends[0].net_a_per_m2 - 1;
}

START_TEST(current_is_continuous_where_a_branch_changes_shape)
{
    sheath_wall_params params = tungsten(2800);
    params.wall = SHEATH_WALL_BIASED;
    params.ion_temperature_ev = 1;
    ASSERT_NEAR(step_at_end_of(params, SHEATH_SHAPE_ION_SHEATH, -10, -1), 0, 1e-9);
    params.branch = SHEATH_BRANCH_INVERSE;
    params.wall_temperature_kelvin = 2650;
    ASSERT_NEAR(step_at_end_of(params, SHEATH_SHAPE_INVERSE_SHEATH, 1e-3, 3), 0, 1e-6);
}
END_TEST

// Two runs of EDIPIC (github.com/PrincetonUniversity/EDIPIC), good to about 0.04 V.
static sheath_wall_params edipic_box(bool is_cool)
{
    return WALL(.wall = SHEATH_WALL_FLOATING, .edge = SHEATH_EDGE_SOURCE,
                .gap_m = is_cool ? 3.147023e-3 : 3.140828e-3, .electron_temperature_ev = 2,
                .ion_temperature_ev = is_cool ? 0.2 : 2, .ion_mass_kg = 400 * ELECTRON_MASS,
                .ion_flux_per_m2_s = is_cool ? 1.833368e20 : 2.466958e20,
                .emitted_current_a_per_m2 = is_cool ? 234.99032 : 79.05005,
                .wall_temperature_kelvin = 0.2 * CHARGE / BOLTZMANN);
}

// The longer numbers are from a separate implementation, for an endless box.
START_TEST(box_counts_from_its_source)
{
    sheath_wall_params params = edipic_box(_i);
    sheath_wall_result result = {.size = sizeof result};
    sheath_solution *solution;
    ASSERT_OK(sheath_wall_solve(&params, NULL, &solution, &result, LAST_ERROR));
    const double x[] = {0, params.gap_m / 2, params.gap_m};
    double volts[3];
    ASSERT_OK(
        sheath_wall_profile(solution, &result, 3, x, volts, NULL, NULL, NULL, NULL, LAST_ERROR));
    sheath_solution_free(solution);
    ASSERT_NEAR(result.potential_wall_v, 2 * (_i ? -1.114 : -1.015), 0.04);
    ASSERT_NEAR(result.potential_wall_v, 2 * (_i ? -1.1320 : -1.0063), 2e-4);
    ASSERT_NEAR(volts[0], result.potential_wall_v, 1e-8);
    ASSERT_NEAR(volts[1], result.potential_edge_v, 1e-2);
    ASSERT_NEAR(volts[2], 0, 1e-8);
    ck_assert_int_eq(result.cautions, result.other_branch ? SHEATH_CAUTION_SEVERAL_STATES : 0);
    params.wall = SHEATH_WALL_BIASED;
    params.bias_v = result.potential_wall_v;
    ASSERT_NEAR(result_of(params).net_a_per_m2, 0, 1e-8 * result.plasma_a_per_m2);
}
END_TEST

START_TEST(box_without_a_plateau_gets_a_caution)
{
    sheath_wall_params params = edipic_box(false);
    params.gap_m = 12 * result_of(params).debye_length_m;
    ck_assert_int_eq(result_of(params).cautions, SHEATH_CAUTION_SHORT_BOX);
}
END_TEST

#define ASSERT_REFUSED(field, value, words)                                                        \
    do {                                                                                           \
        sheath_wall_params bad = wall_of_shape(0);                                                 \
        bad.field = value;                                                                         \
        ASSERT_FAILS(try_wall(bad), SHEATH_BAD_ARGUMENT, words);                                   \
    } while (0)

// Te is 8 eV, so a limit of 10 Te must be given as 80.
START_TEST(bad_input_is_named_in_the_callers_units)
{
    ASSERT_REFUSED(secondary_temperature_ev, 300, "secondary_temperature_ev = 300");
    ASSERT_REFUSED(secondary_temperature_ev, 300, " 80");
    ASSERT_REFUSED(ion_induced_temperature_ev, 0, "ion_induced_temperature_ev = 0");
    ASSERT_REFUSED(photo_temperature_ev, -2, "photo_temperature_ev = -2");
    ASSERT_REFUSED(photo_current_a_per_m2, -5, "photo_current_a_per_m2 = -5");
    ASSERT_REFUSED(hot_temperature_ev, 4, "hot_temperature_ev = 4");
    ASSERT_REFUSED(hot_share, 2, "hot_share = 2");
    ASSERT_REFUSED(reflection, NAN, "reflection = nan");
    ASSERT_REFUSED(yield_energies_ev, ((const double[]){0, 20, 10, 400}), "yield_energies_ev");
    ASSERT_REFUSED(ion_mass_kg, 1e-26, "ion_mass_kg");
    ASSERT_REFUSED(ion_flux_per_m2_s, 1e22, "ion_flux_per_m2_s");
    ASSERT_REFUSED(emitted_current_a_per_m2, 5, "emitted_current_a_per_m2");
    ASSERT_REFUSED(derivatives, 2, "derivatives = 2");
    ASSERT_REFUSED(thermionic, 2, "thermionic = 2");
    const sheath_wall_ion in_daltons[] = {{sizeof in_daltons[0], 0.5, 1, 2, 10, 0},
                                          {sizeof in_daltons[0], 0.5, 1, 4, 10, 0}};
    ASSERT_REFUSED(ion_species, in_daltons, "mass_kg = 2");
}
END_TEST

// In this fast wind the current jumps at zero bias. More light must still raise the wall steadily,
// with its current balanced, and hold it at zero across the jump.
START_TEST(wall_floats_through_the_jump_at_zero_bias)
{
    sheath_wall_params params =
        WALL(.wall = SHEATH_WALL_FLOATING, .density_per_m3 = 4.03e6, .electron_temperature_ev = 5.3,
             .ion_mass_kg = PROTON_MASS, .ion_temperature_ev = 2.1, .mach = 14.46,
             .photo_temperature_ev = 2.2);
    double last = -INFINITY;
    int at_zero = 0;
    for (int i = 0; i <= 400; i++) {
        params.photo_current_a_per_m2 = 1e-7 + 5e-11 * i;
        const sheath_wall_result r = result_of(params);
        ASSERT_NEAR(r.net_a_per_m2, 0, 1e-12 * r.plasma_a_per_m2);
        ck_assert(r.potential_wall_v >= last);
        last = r.potential_wall_v;
        at_zero += last == 0;
    }
    ck_assert(at_zero > 0 && last > 0);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, wall_floats_through_the_jump_at_zero_bias);
    tcase_add_test(tests, moon_meets_another_codes_potentials);
    tcase_add_test(tests, thruster_wall_meets_a_fluid_codes_formula);
    tcase_add_loop_test(tests, given_current_stands_for_richardsons_law, 0, SHAPES);
    tcase_add_test(tests, given_current_may_be_zero);
    tcase_add_loop_test(tests, ion_flux_gives_back_its_density, 0, 2 * SHAPES);
    tcase_add_loop_test(tests, cold_wall_needs_no_work_function, 0, 2);
    tcase_add_loop_test(tests, current_is_continuous_through_zero_bias, 0, 2);
    tcase_add_test(tests, current_is_continuous_where_a_branch_changes_shape);
    tcase_add_loop_test(tests, box_counts_from_its_source, 0, 2);
    tcase_add_test(tests, box_without_a_plateau_gets_a_caution);
    tcase_add_test(tests, bad_input_is_named_in_the_callers_units);
}
