// The magnetised model against other codes.
#include "support/solving.h"

#define PI 3.14159265358979323846

// From a separate, scalar solver of the same equations, good to about 0.01 in the potential and 3%
// in a flux. Deuterium; the potentials are at 1, 3, 10, 30 and 100 Debye lengths.
static const struct {
    double angle, gyroradius, temperature, mach, bias, emission, yield, coldness;
    double phi_wall, phi_min, flux_plasma, flux_escaping, energy, impact_angle, phi[5];
} rows[] = {{30,
             0.5,
             1,
             1.6,
             0,
             0,
             0,
             10,
             -3.076,
             -3.076,
             0.0331,
             0,
             5.673,
             30.04,
             {-2.243, -1.252, -0.5125, -0.265, -0.05109}},
            {5,
             0.5,
             1,
             1.8,
             0,
             0,
             0,
             10,
             -2.767,
             -2.767,
             0.006491,
             0,
             5.658,
             59.73,
             {-2.503, -2.139, -1.563, -0.9784, -0.2439}},
            {10,
             1,
             1,
             1.6,
             -3,
             0.02,
             0,
             60,
             -3,
             -3,
             0.01173,
             0.01608,
             5.597,
             48.18,
             {-2.693, -2.212, -1.524, -1.086, -0.5314}},
            {10,
             1,
             1,
             1.6,
             -3,
             0.3,
             0,
             60,
             -3,
             -3.013,
             0.009657,
             0.03282,
             5.597,
             49.95,
             {-2.926, -2.573, -1.78, -1.213, -0.5873}},
            {5,
             0.3,
             0.3,
             1.3,
             0,
             0,
             0.8,
             10,
             -2.931,
             -2.931,
             0.00518,
             0.0004918,
             4.131,
             61.08,
             {-2.676, -2.29, -1.566, -0.7339, -0.07195}}};

static sheath_magnetised_params row(int i)
{
    return FIELD(.wall = rows[i].bias != 0 ? SHEATH_WALL_BIASED : SHEATH_WALL_FLOATING,
                 .angle = rows[i].angle, .gyroradius = rows[i].gyroradius, .mass_ratio = 3670,
                 .ion_temperature = rows[i].temperature, .mach = rows[i].mach,
                 .phi_wall = rows[i].bias, .emission = rows[i].emission,
                 .temperature_ratio = rows[i].coldness, .secondary_yield = rows[i].yield,
                 .secondary_temperature = rows[i].yield != 0 ? 1 / rows[i].coldness : 0);
}

START_TEST(a_second_solver_agrees)
{
    static const double distances[] = {1, 3, 10, 30, 100};
    sheath_solution *solution = solve_field(row(_i), 0);
    const sheath_summary summary = summary_of(solution);
    ASSERT_NEAR(summary.phi_wall, rows[_i].phi_wall, 0.01);
    ASSERT_NEAR(summary.phi_min, rows[_i].phi_min, 0.01);
    ASSERT_RELATIVE(summary.flux_plasma, rows[_i].flux_plasma, 0.03);
    ASSERT_RELATIVE(summary.flux_escaping, rows[_i].flux_escaping, 0.03);
    ASSERT_NEAR(summary.energy_ion, rows[_i].energy, 0.01);
    ASSERT_NEAR(summary.species_angle[0], rows[_i].impact_angle, 0.3);
    // That solver's knots are 0.4 apart in ln x. At the edge of the virtual cathode's sheath, 10
    // Debye lengths out, our own level with so coarse a mesh is off by 0.03.
    for (int k = 0; k < 5; k++)
        ASSERT_NEAR(point_of(solution, distances[k]).phi, rows[_i].phi[k],
                    distances[k] == 10 && summary.phi_min < summary.phi_wall ? 0.02 : 0.01);
    sheath_solution_free(solution);
}
END_TEST

START_TEST(the_estimate_covers_the_distance_to_a_finer_solve)
{
    static const int chosen[] = {0, 2, 4};
    sheath_solution *fine = solve_field(row(chosen[_i]), 0.002);
    ck_assert_double_le(summary_of(fine).error_estimate, 0.002);
    for (int loose = 0; loose < 2; loose++) {
        sheath_solution *rough = solve_field(row(chosen[_i]), loose ? 0.05 : 0.01);
        ck_assert_double_le(largest_difference(rough, fine, 3000),
                            summary_of(rough).error_estimate);
        ASSERT_RELATIVE(summary_of(rough).flux_escaping, summary_of(fine).flux_escaping,
                        loose ? 0.1 : 0.02);
        sheath_solution_free(rough);
    }
    sheath_solution_free(fine);
}
END_TEST

// In the first the ions' gyroradius is far over a Debye length, so the flow at the sheath's edge is
// sonic. In the second a virtual cathode turns a few ions back into the nearly neutral far plasma.
START_TEST(the_estimate_covers_a_sensitive_plasma)
{
    const sheath_magnetised_params walls[] = {FIELD(FLOATS, .angle = 38.5, .gyroradius = 0.9,
                                                    .mass_ratio = 73000, .ion_temperature = 0.68),
                                              FIELD(FLOATS, .angle = 11.6, .gyroradius = 0.1,
                                                    .mass_ratio = 3670, .ion_temperature = 0.6,
                                                    .emission = 1, .temperature_ratio = 18)};
    sheath_solution *fine = solve_field(walls[_i], 0.004), *rough = solve_field(walls[_i], 0);
    ck_assert_double_le(largest_difference(rough, fine, 3000), summary_of(rough).error_estimate);
    sheath_solution_free(fine);
    sheath_solution_free(rough);
}
END_TEST

// Komm et al.'s fit to particle runs is 0.43 e n sqrt(Te / me) sin^2. The separate solver, which
// leaves the fit at steep angles too, gives these in place of 0.43, to 3%; ours are good to 2%.
// They are for a wall well past the limit, as in its fourth row above, which has 0.434 at 10
// degrees.
START_TEST(the_limit_scales_as_komms)
{
    static const double angles[] = {5, 10, 20, 45}, factors[] = {0.42, 0.44, 0.45, 0.53};
    sheath_magnetised_params params =
        FIELD(.angle = angles[_i], .gyroradius = 1.07, .mass_ratio = 3670, .ion_temperature = 1,
              .mach = 1.6, .temperature_ratio = 60, .phi_wall = -3);
    double limit;
    ASSERT_OK(sheath_magnetised_emission_limit(&params, NULL, &limit, LAST_ERROR));
    params.emission = limit;
    sheath_solution *solution = solve_field(params, 0);
    ASSERT_NEAR(summary_of(solution).slope_wall, 0, 0.03);
    sheath_solution_free(solution);
    params.emission = 3 * limit;
    solution = solve_field(params, 0);
    ASSERT_RELATIVE(summary_of(solution).flux_escaping / sqrt(2 * PI) /
                        pow(sin(angles[_i] * PI / 180), 2),
                    factors[_i], 0.05);
    sheath_solution_free(solution);
}
END_TEST

// GYRAZE (Geraldini, Ewart, Brunner & Parra), which expands in the angle, and then the separate
// solver: the potential at the wall and at 1 and 4 sound gyroradii, and the ions' angle. A floating
// wall's potential takes that solver's 3% in the electrons' flux as well.
START_TEST(gyraze_agrees_at_grazing_angles)
{
    static const double angles[] = {5, 3}, gyroradii[] = {0.830, 0.959}, within[] = {0.06, 0.01};
    static const double expected[2][2][4] = {
        {{-2.886, -1.047, -0.232, 57.7}, {-2.906, -1.054, -0.232, 58.9}},
        {{-2.838, -1.196, -0.261, 63.6}, {-2.880, -1.220, -0.265, 65.2}}};
    double speeds[121], values[121];
    for (int i = 0; i < COUNT(speeds); i++) {
        speeds[i] = 0.05 * i;
        values[i] = speeds[i] * speeds[i] * exp(-speeds[i] * speeds[i] / 2);
    }
    sheath_solution *solution =
        solve_field(FIELD(FLOATS, .angle = angles[_i], .gyroradius = gyroradii[_i],
                          .mass_ratio = 3600, .ion_temperature = 1, .parallel_speeds = speeds,
                          .parallel_values = values, .parallel_count = 121),
                    0);
    for (int code = 0; code < 2; code++) {
        for (int k = 0; k < 3; k++)
            ASSERT_NEAR(point_of(solution, 60 * gyroradii[_i] * k * k).phi, expected[_i][code][k],
                        within[code] + (code && !k ? 0.03 : 0));
        ASSERT_NEAR(summary_of(solution).species_angle[0], expected[_i][code][3],
                    40 * within[code]);
    }
    sheath_solution_free(solution);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_second_solver_agrees, 0, COUNT(rows));
    tcase_add_loop_test(tests, the_estimate_covers_the_distance_to_a_finer_solve, 0, 3);
    tcase_add_loop_test(tests, the_estimate_covers_a_sensitive_plasma, 0, 2);
    tcase_add_loop_test(tests, the_limit_scales_as_komms, 0, 4);
    tcase_add_loop_test(tests, gyraze_agrees_at_grazing_angles, 0, 2);
}
