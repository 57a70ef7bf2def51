// Vacuum diodes in SI units, against Langmuir's integral and the cold laws of Child, Langmuir and
// Blodgett. SHEATH_DRAWS sets the number of draws across the whole range.
#include "orbit/oracle.h"
#include "si/walls.h"
#include "support/wall_jobs.h"

#include <stdio.h>

static sheath_wall_params diode(double gap, double kelvin, double work_function, double bias)
{
    return (sheath_wall_params){.size = sizeof(sheath_wall_params),
                                .gap_m = gap,
                                .wall_temperature_kelvin = kelvin,
                                .work_function_ev = work_function,
                                .bias_v = bias};
}

// Langmuir's (1923) squared slope at a height eta above the minimum, on the cathode's side (1) or
// the anode's (-1).
static double squared_slope(double eta, int side)
{
    const double root = sqrt(eta), flow = 2 * root / sqrt(PI);
    if (eta < 1e-4)
        return eta * (1 + side * flow * (2.0 / 3 + 4 * eta / 15) + eta / 2);
    if (side < 0 && eta > 500)
        return flow - 1 + (1 - 0.5 / eta) / (root * sqrt(PI));
    return exp(eta) * erfc(-side * root) - 1 - side * flow;
}

// His distance xi, by Simpson's rule in the eighth root of eta.
static double langmuir_distance(double eta, int side)
{
    const int count = 2000;
    double sum = 0;
    for (int i = 1; i <= count && eta > 0; i++) {
        const double t = (double)i / count, weight = i == count ? 1 : 2 + 2 * (i % 2);
        sum += weight * 8 * eta * pow(t, 7) / sqrt(squared_slope(eta * pow(t, 8), side));
    }
    return sum / (3 * count);
}

// The planar gap in which space charge limits the current to that of this result.
static double langmuir_gap(const sheath_wall_params *params, const sheath_wall_result *result)
{
    const double energy = BOLTZMANN * params->wall_temperature_kelvin;
    const double density =
        result->escaping_a_per_m2 / CHARGE * sqrt(PI * ELECTRON_MASS / (2 * energy));
    const double cathode = log(result->emitted_a_per_m2 / result->escaping_a_per_m2);
    const double anode = cathode - CHARGE * params->bias_v / energy;
    return (langmuir_distance(cathode, 1) + langmuir_distance(anode, -1)) *
           sqrt(PERMITTIVITY * energy / (2 * density)) / CHARGE;
}

// The current of cold electrons from a cathode with no field. With s = log(distance), it follows
// Poisson's equation outward from Child's solution by Runge and Kutta's rule.
static double cold_current(const sheath_wall_params *params)
{
    const int count = 4000, n = params->geometry;
    const double curvature = n ? params->gap_m / params->radius_m : 0;
    const double first = 1e-7 / (1 + curvature), h = -log(first) / count;
    // The potential and the area times its slope, for a unit gap and a source of 4 / (9 sqrt(phi)).
    double y[2] = {pow(first, 4.0 / 3), 4 * cbrt(first) / 3};
    for (int i = 0; i < count; i++) {
        double rate[2] = {0, 0}, sum[2] = {0, 0};
        for (int stage = 0; stage < 4; stage++) {
            const double part = (double[]){0, 0.5, 0.5, 1}[stage], x = first * exp(h * (i + part));
            const double phi = y[0] + part * h * rate[0], flux = y[1] + part * h * rate[1];
            rate[0] = x * flux / pow(1 + curvature * x, n);
            rate[1] = x * 4 / (9 * sqrt(phi));
            for (int k = 0; k < 2; k++)
                sum[k] += (stage % 3 ? 2 : 1) * rate[k];
        }
        y[0] += h * sum[0] / 6;
        y[1] += h * sum[1] / 6;
    }
    return 4 * PERMITTIVITY / 9 * sqrt(2 * CHARGE / ELECTRON_MASS) *
           pow(-params->bias_v / y[0], 1.5) / (params->gap_m * params->gap_m);
}

// Langmuir and Blodgett's beta^2 = 0.9782 and alpha^2 = 1.7771, for ten cathode radii.
START_TEST(the_cold_law_is_that_of_the_tables)
{
    sheath_wall_params params = diode(9, 0, 0, -1);
    const double child = cold_current(&params) * 81;
    ASSERT_RELATIVE(child, 2.33395e-6, 1e-5);
    params.radius_m = 1;
    params.geometry = SHEATH_CYLINDRICAL;
    ASSERT_RELATIVE(cold_current(&params), child / (10 * 0.9782), 1e-4);
    params.geometry = SHEATH_SPHERICAL;
    ASSERT_RELATIVE(cold_current(&params), child / 1.7771, 1e-4);
}
END_TEST

// At 1 MV, emission at 100 K is cold enough to carry only some 0.03% more.
START_TEST(cold_emission_follows_child_langmuir_and_blodgett)
{
    sheath_wall_params params = diode((double[]){1e-6, 1e-3, 1}[_i / 3 % 3], 100, 0, -1e6);
    params.geometry = _i % 3;
    params.radius_m =
        params.geometry ? params.gap_m * (double[]){1e-3, 0.2, 100}[(_i / 3 + _i / 9) % 3] : 0;
    params.emitted_current_a_per_m2 = 3 * cold_current(&params);
    const sheath_wall_result result = result_of(params);
    ASSERT_RELATIVE(result.escaping_a_per_m2, cold_current(&params), 1e-3);
    ck_assert_int_eq(result.shape, SHEATH_SHAPE_VIRTUAL_CATHODE);
}
END_TEST

START_TEST(strong_emission_follows_langmuirs_integral)
{
    const sheath_wall_params params = diode(1e-2, 1500, 1.4, -10);
    const sheath_wall_result result = result_of(params);
    ASSERT_RELATIVE(result.escaping_a_per_m2, 1.4153, 5e-5);
    ASSERT_RELATIVE(langmuir_gap(&params, &result), params.gap_m, 1e-6);
}
END_TEST

// The thermionic emission test of the particle code PICLas expects 14,675 A/m^2 at 1e7 V/m, which
// is the current before there is any space charge. So it holds where the same field spans a short
// gap.
START_TEST(half_a_megavolt_with_the_schottky_effect)
{
    sheath_wall_params params = diode(0.05, 2635.24, 4.54, -5e5);
    params.richardson_a_per_m2_k2 = 6e5;
    params.schottky = 1;
    const sheath_wall_result result = result_of(params);

    ASSERT_RELATIVE(result.emitted_a_per_m2, richardson(params, result.field_wall_v_per_m), 1e-8);
    ck_assert(result.cautions & SHEATH_CAUTION_RELATIVISTIC);
    // In closed form, a cold electron's acceleration grows linearly with its time of flight.
    const double first = -CHARGE / ELECTRON_MASS * result.field_wall_v_per_m;
    const double growth = CHARGE / ELECTRON_MASS * result.escaping_a_per_m2 / PERMITTIVITY;
    const double time =
        (sqrt(first * first + 2 * growth * sqrt(2 * CHARGE / ELECTRON_MASS * 5e5)) - first) /
        growth;
    ASSERT_RELATIVE(time * time * (first / 2 + growth * time / 6), params.gap_m, 1e-4);
    ASSERT_RELATIVE(result.escaping_a_per_m2, 14578.0, 1e-4);
    params.gap_m /= 1000;
    params.bias_v /= 1000;
    ASSERT_RELATIVE(result_of(params).escaping_a_per_m2, 14675.0, 1e-3);
}
END_TEST

// A plane lets out Boltzmann's share. Curvature adds to that, as angular momentum helps outward.
START_TEST(a_retarding_diode_says_so)
{
    sheath_wall_params params = diode(1e-5, 950, 1.4, 1);
    params.richardson_a_per_m2_k2 = 1e5;
    params.geometry = _i;
    params.radius_m = _i ? 1 : 0;
    const sheath_wall_result result = result_of(params);
    ck_assert_int_eq(result.shape, SHEATH_SHAPE_RETARDING);
    ck_assert_int_eq(result.regime, SHEATH_TEMPERATURE_LIMITED);
    ASSERT_RELATIVE(result.escaping_a_per_m2,
                    richardson(params, 0) * exp(-CHARGE / (BOLTZMANN * 950)), _i ? 1e-3 : 1e-10);
}
END_TEST

START_TEST(the_emission_limit_is_where_the_minimum_reaches_the_cathode)
{
    const sheath_wall_params params = diode(1e-3, 1200, 2, -pow(10, 2 * _i - 2));
    sheath_wall_result result = {0};
    ASSERT_OK(sheath_wall_emission_limit(&params, &result.emitted_a_per_m2, LAST_ERROR));
    result.escaping_a_per_m2 = result.emitted_a_per_m2;
    ASSERT_RELATIVE(langmuir_gap(&params, &result), params.gap_m, 1e-6);
}
END_TEST

START_TEST(a_given_current_finds_the_bias_that_drives_it)
{
    sheath_wall_params params = diode(1e-3, 1400, 2.4, (double[]){1.5, 0.2, -30, -1e5}[_i]);
    params.schottky = 1;
    const double bias = params.bias_v;
    params.net_current_a_per_m2 = result_of(params).net_a_per_m2;
    params.wall = SHEATH_WALL_CURRENT;
    params.bias_v = 0;
    ASSERT_RELATIVE(result_of(params).potential_wall_v, bias, 1e-5);
}
END_TEST

static sheath_wall_params draw_diode(uint64_t *seed, int geometry)
{
    sheath_wall_params params = diode(random_log(seed, 1e-6, 1), 0, 0, 0);
    params.geometry = geometry;
    params.radius_m = geometry ? random_log(seed, 1e-6, 1) : 0;
    params.wall_temperature_kelvin = random_uniform(seed, 300, 3500);
    params.work_function_ev = random_uniform(seed, 1, 5);
    params.schottky = random_below(seed, 3) == 0;
    const int kind = random_below(seed, 6);
    params.bias_v =
        kind < 2 ? random_uniform(seed, -3, 3) : (kind == 2 ? 1 : -1) * random_log(seed, 1, 1e6);
    return params;
}

// By the orbit model's second method, in the solution's own units.
static bool curved_diode_is_right(const sheath_wall_params *si, const sheath_wall_result *result,
                                  const sheath_solution *solution)
{
    const sheath_summary summary = summary_of(solution);
    const sheath_orbit_params params = {.geometry = si->geometry,
                                        .ions = SHEATH_IONS_NONE,
                                        .radius = summary.radius,
                                        .gap = summary.length,
                                        .emission = summary.flux_thermionic,
                                        .temperature_ratio =
                                            result->potential_unit_v * CHARGE /
                                            (BOLTZMANN * si->wall_temperature_kelvin),
                                        .mass_ratio = 1,
                                        .phi_wall = summary.phi_wall};
    return worst_misfit(examine(&params, solution)) < 1;
}

// Nothing is held back but by the lowest potential, and no more than Langmuir's integral allows.
static bool planar_diode_is_right(const sheath_wall_params *params,
                                  const sheath_wall_result *result)
{
    if (result->shape == SHEATH_SHAPE_VIRTUAL_CATHODE)
        return fabs(langmuir_gap(params, result) / params->gap_m - 1) < 1e-5;
    const double barrier =
        CHARGE * fmax(params->bias_v, 0) / (BOLTZMANN * params->wall_temperature_kelvin);
    if (barrier > 300)
        return result->escaping_a_per_m2 < 1e-100;
    return fabs(result->escaping_a_per_m2 / result->emitted_a_per_m2 * exp(barrier) - 1) < 1e-9 &&
           langmuir_gap(params, result) > params->gap_m;
}

START_TEST(every_diode_is_solved)
{
    long faults = 0;
    for (long index = 0; index < draw_count(_i ? 15 : 300); index++) {
        uint64_t seed = 1923 + 7382 * (uint64_t)index;
        const sheath_wall_params params = draw_diode(&seed, _i);
        sheath_wall_result result = {.size = sizeof result};
        sheath_solution *solution;
        const bool solved =
            sheath_wall_solve(&params, NULL, &solution, &result, LAST_ERROR) == SHEATH_OK;
        if (!solved || !(_i ? curved_diode_is_right(&params, &result, solution)
                            : planar_diode_is_right(&params, &result))) {
            printf("%ld: %s: ", index, solved ? "WRONG" : last_error.message);
            print_wall_options(&params);
            faults++;
        }
        sheath_solution_free(solution);
    }
    ck_assert_int_eq(fflush(stdout), 0);
    ck_assert_int_eq(faults, 0);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, the_cold_law_is_that_of_the_tables);
    tcase_add_loop_test(tests, cold_emission_follows_child_langmuir_and_blodgett, 0, 27);
    tcase_add_test(tests, strong_emission_follows_langmuirs_integral);
    tcase_add_test(tests, half_a_megavolt_with_the_schottky_effect);
    tcase_add_loop_test(tests, a_retarding_diode_says_so, 0, 3);
    tcase_add_loop_test(tests, the_emission_limit_is_where_the_minimum_reaches_the_cathode, 0, 5);
    tcase_add_loop_test(tests, a_given_current_finds_the_bias_that_drives_it, 0, 4);
    tcase_add_loop_test(tests, every_diode_is_solved, 0, 3);
}
