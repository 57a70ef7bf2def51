// Velocity distributions against the densities and fluxes, and a particle run's boundary values.
#include "kinetic/moments.h"
#include "kinetic/sheaths.h"

static const sheath_kinetic_params cases[] = {
    {sizeof cases[0], .temperature_ratio = 10, .mass_ratio = 25, .phi_wall = -2},
    {sizeof cases[0], .temperature_ratio = 10, .mass_ratio = 25, .phi_wall = -2.57, .emission = 0.5,
     .mach = 1.5},
    {sizeof cases[0], .temperature_ratio = 10, .mass_ratio = 25, .phi_wall = -1, .emission = 3},
    {sizeof cases[0], .temperature_ratio = 300, .mass_ratio = 1836, .emission = 1e4,
     .wall = SHEATH_WALL_FLOATING},
    {sizeof cases[0], .temperature_ratio = 5, .mass_ratio = 1836, .phi_wall = -1, .emission = 3,
     .electrons = SHEATH_ELECTRONS_BOLTZMANN},
};

START_TEST(moments_give_densities_fluxes_and_force_balance)
{
    sheath_solution *solution = solve_kinetic(cases[_i]);
    const sheath_summary summary = summary_of(solution);
    const double unit = 1 / sqrt(2 * acos(-1));
    const double collected = cases[_i].electrons ? 0 : summary.flux_plasma;
    const double distances[] = {0, summary.distance_min / 2, summary.distance_min, 1, 4, 1e4};
    double total_at_wall = 0;
    for (int k = 0; k < COUNT(distances); k++) {
        const sheath_point point = point_of(solution, distances[k]);
        const sheath_distribution emitted =
            distribution_at(solution, SHEATH_SPECIES_EMITTED, distances[k]);
        const sheath_distribution plasma =
            distribution_at(solution, SHEATH_SPECIES_PLASMA, distances[k]);
        const sheath_distribution ions =
            distribution_at(solution, SHEATH_SPECIES_ION, distances[k]);
        ASSERT_RELATIVE(moment(&emitted, 0), point.n_emitted, 1e-11);
        ASSERT_RELATIVE(moment(&plasma, 0), point.n_plasma, 1e-11);
        ASSERT_RELATIVE(emitted.density, point.n_emitted, 1e-11);
        ASSERT_RELATIVE(plasma.density, point.n_plasma, 1e-11);
        ASSERT_RELATIVE(ions.density, point.n_ion, 1e-13);
        ASSERT_NEAR(moment(&emitted, 1), summary.flux_escaping * unit, 1e-10);
        ASSERT_NEAR(moment(&plasma, 1), -collected * unit, 1e-12);
        ASSERT_NEAR(moment(&emitted, 1), emitted.flux, 1e-10);
        ASSERT_NEAR(moment(&plasma, 1), plasma.flux, 1e-12);
        ASSERT_RELATIVE(ions.density * ions.velocity_peak, ions.flux, 1e-13);
        ASSERT_RELATIVE(ions.flux, -summary.mach / sqrt(cases[_i].mass_ratio), 1e-13);
        // The particles' pressure less the field's tension is the same everywhere.
        const double total = moment(&emitted, 2) + moment(&plasma, 2) +
                             cases[_i].mass_ratio * ions.flux * ions.velocity_peak -
                             point.slope * point.slope / 2;
        total_at_wall = k == 0 ? total : total_at_wall;
        ASSERT_NEAR(total, total_at_wall, 1e-8 * fmax(1, summary.slope_wall * summary.slope_wall));
    }
    sheath_solution_free(solution);
}
END_TEST

// Sideways motion adds one temperature to the normal energy.
START_TEST(moments_give_the_energies_at_the_wall)
{
    sheath_solution *solution = solve_kinetic(cases[_i]);
    const sheath_summary summary = summary_of(solution);
    const sheath_distribution emitted = distribution_at(solution, SHEATH_SPECIES_EMITTED, 0);
    const sheath_distribution plasma = distribution_at(solution, SHEATH_SPECIES_PLASMA, 0);
    const sheath_distribution ions = distribution_at(solution, SHEATH_SPECIES_ION, 0);
    ASSERT_NEAR(moment(&emitted, 3) / 2 / emitted.flux + emitted.temperature,
                summary.energy_escaping, 1e-8);
    ASSERT_NEAR(moment(&plasma, 3) / 2 / plasma.flux + 1, summary.energy_plasma, 1e-8);
    ASSERT_NEAR(cases[_i].mass_ratio * ions.velocity_peak * ions.velocity_peak / 2,
                summary.energy_ion, 1e-8);
    sheath_solution_free(solution);
}
END_TEST

START_TEST(run_injects_what_the_solution_has_at_its_ends)
{
    sheath_solution *solution = solve_kinetic(cases[_i]);
    const double ends[] = {0, -0.5, -1e-3};
    for (int k = 0; k < COUNT(ends); k++) {
        sheath_run_setup run = {.size = sizeof run};
        ASSERT_OK(sheath_kinetic_run_setup(solution, ends[k], &run, LAST_ERROR));
        const sheath_point wall = point_of(solution, 0), end = point_of(solution, run.length);
        ck_assert(run.phi_end == (k ? ends[k] : -0.1) && end.slope > 0);
        ASSERT_RELATIVE(end.phi, run.phi_end, 1e-12);
        ASSERT_NEAR(wall.phi, run.phi_wall, 1e-9);
        ASSERT_RELATIVE(run.emitted_flux, cases[_i].emission / sqrt(2 * acos(-1)), 1e-11);
        ASSERT_RELATIVE(run.emitted_temperature, 1 / cases[_i].temperature_ratio, 1e-15);
        const sheath_distribution plasma =
            distribution_at(solution, SHEATH_SPECIES_PLASMA, run.length);
        ASSERT_RELATIVE(run.plasma_flux, -moment_between(&plasma, 1, -INFINITY, 0), 1e-11);
        ASSERT_RELATIVE(run.plasma_density_end, 2 * moment_between(&plasma, 0, -INFINITY, 0),
                        1e-11);
        ASSERT_RELATIVE(run.ion_flux / run.ion_speed, end.n_ion, 1e-11);
        ASSERT_RELATIVE(run.ion_flux, summary_of(solution).mach / sqrt(run.mass_ratio), 1e-13);
        ASSERT_RELATIVE(run.wall_layer, fmin(sqrt(run.emitted_temperature / wall.n_emitted), 1),
                        1e-6);
    }
    sheath_solution_free(solution);
}
END_TEST

START_TEST(bad_requests_are_refused)
{
    sheath_solution *solution = solve_kinetic(cases[0]);
    sheath_run_setup run = {.size = sizeof run};
    sheath_distribution beam = distribution_at(solution, SHEATH_SPECIES_ION, 1);
    const sheath_distribution cut = distribution_at(solution, SHEATH_SPECIES_PLASMA, 0);
    double v = 0.1, f;
    ASSERT_OK(sheath_distribution_values(&cut, 1, &v, &f, LAST_ERROR));
    ck_assert(f == 0);
    const sheath_status bad = SHEATH_BAD_ARGUMENT;
    ASSERT_FAILS(sheath_distribution_values(&beam, 1, &v, &f, LAST_ERROR), bad, "beam");
    ASSERT_FAILS(sheath_distribution_values(&cut, 1, &v, NULL, LAST_ERROR), bad, "f is");
    ASSERT_FAILS(sheath_kinetic_distribution(solution, 3, 1, &beam, LAST_ERROR), bad, "species");
    ASSERT_FAILS(sheath_kinetic_distribution(solution, 0, -1, &beam, LAST_ERROR), bad, "distance");
    ASSERT_FAILS(sheath_kinetic_distribution(NULL, 0, 1, &beam, LAST_ERROR), bad, "solution");
    ASSERT_FAILS(sheath_kinetic_run_setup(solution, -2, &run, LAST_ERROR), bad, "phi_end");
    ASSERT_FAILS(sheath_kinetic_run_setup(solution, 0.1, &run, LAST_ERROR), bad, "phi_end");
    sheath_solution_free(solution);
    solution =
        solve_kinetic(KINETIC(.temperature_ratio = 1, .phi_wall = -1, .mass_ratio = INFINITY));
    ASSERT_FAILS(sheath_kinetic_run_setup(solution, 0, &run, LAST_ERROR), bad, "mass_ratio");
    sheath_solution_free(solution);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, moments_give_densities_fluxes_and_force_balance, 0, COUNT(cases));
    tcase_add_loop_test(tests, moments_give_the_energies_at_the_wall, 1, 4);
    tcase_add_loop_test(tests, run_injects_what_the_solution_has_at_its_ends, 0, COUNT(cases));
    tcase_add_test(tests, bad_requests_are_refused);
}
