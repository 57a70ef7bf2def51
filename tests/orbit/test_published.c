// The orbit model against published numbers and closed forms.
#include "orbit/cases.h"

#include "orbit/laframboise.inc"

START_TEST(laframboise_table)
{
    for (int k = 0; k < COUNT(laframboise_bias); k++) {
        const sheath_orbit_params params =
            probe(laframboise[_i].geometry, laframboise[_i].radius, -laframboise_bias[k]);
        if (laframboise[_i].current[k] > 0)
            ASSERT_RELATIVE(thermal_currents(params), laframboise[_i].current[k], 0.01);
    }
}
END_TEST

// With equal temperatures a positive wall attracts electrons as a negative one does ions.
START_TEST(laframboise_with_a_positive_wall)
{
    const sheath_summary summary = summarise_orbit(probe(_i, 5, 10));
    ASSERT_RELATIVE(summary.flux_plasma, _i == SHEATH_SPHERICAL ? 5.710 : 3.231, 0.001);
    ASSERT_RELATIVE(summary.flux_ion * sqrt(2 * PI), exp(-10), 1e-6);
    ck_assert(isinf(summary.distance_min) && summary.phi_min == 0);
}
END_TEST

static sheath_orbit_params diode(int geometry, double temperature_ratio, double phi_wall)
{
    return (sheath_orbit_params){.geometry = geometry,
                                 .ions = SHEATH_IONS_NONE,
                                 .temperature_ratio = temperature_ratio,
                                 .phi_wall = phi_wall};
}

// Langmuir (1923): eta = C (phi - phi_min) against xi, the distance from the minimum in units of
// 1 / sqrt(2 C n), where n is the density there.
START_TEST(langmuir_planar_diode)
{
    const double ratio = (double[]){1, 30, 1000}[_i];
    sheath_orbit_params params = diode(SHEATH_CARTESIAN, ratio, -20 / ratio);
    params.gap = 100 / sqrt(ratio);
    params.emission = 1e4;
    sheath_solution *solution = solve_orbit(params, 0);
    const sheath_summary summary = summary_of(solution);
    const double scale = sqrt(ratio * summary.flux_escaping * sqrt(ratio));
    const double published[][2] = {{1, -1.600}, {10, -2.544}};
    for (int k = 0; k < COUNT(published); k++) {
        const double near = summary.distance_min + (published[k][1] - 1e-3) / scale;
        ck_assert_double_gt(ratio * (phi_at(solution, near) - summary.phi_min), published[k][0]);
        ck_assert_double_lt(ratio * (phi_at(solution, near + 2e-3 / scale) - summary.phi_min),
                            published[k][0]);
    }
    // His first integral, at the anode.
    const double eta = -ratio * summary.phi_min;
    const double slope = ratio * point_of(solution, params.gap).slope / scale;
    ASSERT_RELATIVE(slope * slope, exp(eta) * erfc(sqrt(eta)) - 1 + 2 * sqrt(eta / PI), 1e-3);
    sheath_solution_free(solution);
}
END_TEST

// Langmuir and Blodgett's beta^2 and alpha^2. Warm electrons carry more, by about 1 / sqrt(C V).
START_TEST(langmuir_blodgett_as_the_emission_gets_cold)
{
    const int geometry = 1 + _i / 3;
    const double ratio = (double[]){2, 5, 10}[_i % 3];
    const double factor = (double[]){0.2793, 0.7666, 0.9782, 0.3260, 1.1413, 1.7771}[_i];
    const double radius = 30;
    const double cold = 8 * sqrt(PI) / 9 * pow(1000, 1.5) /
                        (radius * radius * factor * (geometry == SHEATH_CYLINDRICAL ? ratio : 1));
    for (int decade = 0; decade <= 4; decade += 2) {
        sheath_orbit_params params = diode(geometry, pow(10, decade), -1000);
        params.radius = radius;
        params.gap = radius * (ratio - 1);
        params.emission = 3 * cold;
        const double excess = summarise_orbit(params).flux_escaping / cold - 1;
        const double warmth = 1 / sqrt(1000 * params.temperature_ratio);
        ck_assert_msg(excess > warmth && excess < 6 * warmth, "excess %g", excess / warmth);
    }
}
END_TEST

// Bursian's limit: a cold beam crosses a shorted planar gap only if that is under 4 M / 3 long.
START_TEST(bursian_limit)
{
    const double mach = (double[]){0.3, 2, 30}[_i];
    sheath_orbit_params params = {.mach = mach, .gap = 0.995 * 4 * mach / 3};
    ASSERT_NEAR(summarise_orbit(params).flux_ion, mach, 1e-12);
    params.gap = 1.005 * 4 * mach / 3;
    sheath_solution *solution;
    ASSERT_FAILS(try_orbit(params, 0, &solution), SHEATH_NO_SHEATH, "no steady state");
    ck_assert_int_eq(last_error.reason, SHEATH_REASON_IONS_REFLECTED);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, laframboise_table, 0, COUNT(laframboise));
    tcase_add_loop_test(tests, laframboise_with_a_positive_wall, 1, 3);
    tcase_add_loop_test(tests, langmuir_planar_diode, 0, 3);
    tcase_add_loop_test(tests, langmuir_blodgett_as_the_emission_gets_cold, 0, 6);
    tcase_add_loop_test(tests, bursian_limit, 0, 3);
}
