// Each caution is raised where it applies, and changes no number.
#include "si/walls.h"

// The wall without the slip has the same normalised problem, and so the same potentials over Te.
static void assert_only_caution(sheath_wall_params slipped, int caution, sheath_wall_params plain)
{
    const sheath_wall_result result = result_of(slipped), expected = result_of(plain);
    ck_assert_int_eq(result.cautions, caution);
    ck_assert_int_eq(expected.cautions, 0);
    ASSERT_RELATIVE(result.potential_wall_v / slipped.electron_temperature_ev,
                    expected.potential_wall_v / plain.electron_temperature_ev, 1e-12);
    ASSERT_RELATIVE(result.ion_a_per_m2 / result.plasma_a_per_m2,
                    expected.ion_a_per_m2 / expected.plasma_a_per_m2, 1e-11);
}

START_TEST(richardsons_constant_in_square_centimetres)
{
    sheath_wall_params slipped = tungsten(3500), given = slipped;
    slipped.richardson_a_per_m2_k2 = 60;
    given.richardson_a_per_m2_k2 = 0;
    given.emitted_current_a_per_m2 = richardson(slipped, 0);
    assert_only_caution(slipped, SHEATH_CAUTION_RICHARDSON_UNITS, given);
}
END_TEST

START_TEST(temperatures_in_kelvin)
{
    sheath_wall_params params = tungsten(300);
    params.electron_temperature_ev = 8000;
    assert_only_caution(params, SHEATH_CAUTION_TEMPERATURE_UNITS, tungsten(300));
    params = tungsten(300);
    params.ion_temperature_ev = 300;
    ck_assert_int_eq(result_of(params).cautions, SHEATH_CAUTION_TEMPERATURE_UNITS);
}
END_TEST

START_TEST(radius_of_a_plane)
{
    sheath_wall_params params = tungsten(2500);
    params.radius_m = 1e-3;
    assert_only_caution(params, SHEATH_CAUTION_RADIUS_IGNORED, tungsten(2500));
}
END_TEST

START_TEST(relativistic_voltage)
{
    sheath_wall_params params = tungsten(300);
    params.wall = SHEATH_WALL_BIASED;
    params.density_per_m3 = 1e12;
    params.bias_v = -5e4;
    ck_assert_int_eq(result_of(params).cautions, 0);
    params.bias_v = -5.2e4; // a tenth of the rest energy is 51.1 keV
    const sheath_wall_result result = result_of(params);
    ck_assert_int_eq(result.cautions, SHEATH_CAUTION_RELATIVISTIC);
    ASSERT_RELATIVE(result.species_energy_ev[0], 5.2e4 + 1.5, 1e-12);
}
END_TEST

START_TEST(mach_number_of_an_electron_sheath)
{
    sheath_wall_params params = wall_of_shape(SHEATH_SHAPE_ELECTRON_SHEATH), plain = params;
    params.mach = 0.01;
    assert_only_caution(params, SHEATH_CAUTION_MACH_IGNORED, plain);
}
END_TEST

// Murphy & Good (1956): tunnelling multiplies the current by x / sin(x), where in atomic units
// x = F^(3/4) / kT.
static double tunnelling_factor(double field_v_per_m, double kelvin)
{
    const double x = pow(field_v_per_m / 5.14220675e11, 0.75) / (kelvin / 315775.02);
    return x / sin(x);
}

// A copper arc spot, at densities up to one where tunnelling nearly doubles the current.
START_TEST(tunnelling_over_a_tenth)
{
    sheath_wall_params params =
        WALL(.electron_temperature_ev = 2, .ion_mass_kg = 63.5 * DALTON, .bias_v = -15,
             .wall_temperature_kelvin = 4000, .work_function_ev = 4.5, .schottky = 1,
             .richardson_a_per_m2_k2 = 1.20173e6);
    int raised = 0;
    for (int i = 0; i <= 100; i++) {
        params.density_per_m3 = pow(10, 24 + i / 50.0);
        const sheath_wall_result result = result_of(params);
        const double factor = tunnelling_factor(-result.field_wall_v_per_m, 4000);
        ck_assert_int_eq(result.cautions, factor > 1.1 ? SHEATH_CAUTION_TUNNELLING : 0);
        ASSERT_RELATIVE(result.emitted_a_per_m2, richardson(params, result.field_wall_v_per_m),
                        1e-9);
        raised += result.cautions != 0;
    }
    ck_assert(raised > 10 && raised < 90);
}
END_TEST

// A leading edge, a divertor, a thruster's channel and the Moon.
static sheath_wall_params draw_job(int job, uint64_t *seed)
{
    static const struct {
        double density[2], te[2], ti_over_te[2], mass;
    } ranges[] = {{{1e15, 1e21}, {0.15, 3}, {0.2, 1}, 30},
                  {{1e18, 1e21}, {2, 500}, {0.5, 3}, 2},
                  {{1e16, 1e19}, {5, 60}, {0.002, 1}, 131.3},
                  {{1e6, 3e7}, {5, 100}, {0.3, 1.5}, 1.007}};
    sheath_wall_params p =
        WALL(.wall = SHEATH_WALL_FLOATING, .ion_mass_kg = ranges[job].mass * DALTON);
    p.density_per_m3 = random_log(seed, ranges[job].density[0], ranges[job].density[1]);
    const double te = p.electron_temperature_ev =
        random_log(seed, ranges[job].te[0], ranges[job].te[1]);
    p.ion_temperature_ev =
        te * random_log(seed, ranges[job].ti_over_te[0], ranges[job].ti_over_te[1]);
    if (job < 2) {
        p.schottky = 1;
        p.wall_temperature_kelvin = random_uniform(seed, job ? 1000 : 1400, job ? 4200 : 3200);
        p.work_function_ev = job ? 4.54 : random_uniform(seed, 2, 4.5);
        p.wall = random_below(seed, 2);
        if (p.wall == SHEATH_WALL_BIASED)
            p.bias_v = random_uniform(seed, job ? -4 * te : -40, job ? 0 : 5);
    }
    if (job == 1 || job == 2) {
        p.secondary_yield = random_uniform(seed, 0.01, 1.5);
        p.secondary_temperature_ev = 2;
    }
    if (job == 3) {
        p.mach = random_uniform(seed, 4, 15);
        p.photo_current_a_per_m2 = random_log(seed, 1e-7, 4e-5);
        p.photo_temperature_ev = 2.2;
    }
    return p;
}

// The field in the densest divertors is enough for tunnelling from a cool wall.
START_TEST(ordinary_walls_get_no_false_caution)
{
    uint64_t seed = 11;
    for (long i = 0; i < draw_count(2000); i++) {
        const sheath_wall_params params = draw_job(_i, &seed);
        const sheath_wall_result result = result_of(params);
        const bool tunnels =
            params.schottky &&
            tunnelling_factor(-result.field_wall_v_per_m, params.wall_temperature_kelvin) > 1.1;
        ck_assert_int_eq(result.cautions & ~(tunnels ? SHEATH_CAUTION_TUNNELLING : 0),
                         result.other_branch ? SHEATH_CAUTION_SEVERAL_STATES : 0);
    }
}
END_TEST

START_TEST(each_caution_has_its_own_text)
{
    for (int flag = 1; flag <= SHEATH_CAUTION_SEVERAL_STATES; flag *= 2) {
        ck_assert_uint_gt(strlen(sheath_caution_text(flag)), 40);
        ck_assert_str_ne(sheath_caution_text(flag), sheath_caution_text(2 * flag));
    }
    ck_assert_str_eq(sheath_caution_text(0), "unknown");
    ck_assert_str_eq(sheath_caution_text(3), "unknown");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, richardsons_constant_in_square_centimetres);
    tcase_add_test(tests, temperatures_in_kelvin);
    tcase_add_test(tests, radius_of_a_plane);
    tcase_add_test(tests, relativistic_voltage);
    tcase_add_test(tests, mach_number_of_an_electron_sheath);
    tcase_add_test(tests, tunnelling_over_a_tenth);
    tcase_add_loop_test(tests, ordinary_walls_get_no_false_caution, 0, 4);
    tcase_add_test(tests, each_caution_has_its_own_text);
}
