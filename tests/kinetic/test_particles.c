// The calls for particle codes: what a run takes from one species of cold ions, and bad requests.
#include "kinetic/moments.h"
#include "kinetic/sheaths.h"

static sheath_solution *cathode(void)
{
    return solve_kinetic(
        KINETIC(.temperature_ratio = 10, .mass_ratio = 25, .phi_wall = -2, .emission = 3));
}

START_TEST(run_has_the_plasmas_density_the_beam_and_the_walls_layer)
{
    sheath_solution *solution = cathode();
    sheath_run_setup run = {.size = sizeof run};
    ASSERT_OK(sheath_kinetic_run_setup(solution, 0, &run, LAST_ERROR));
    const sheath_point wall = point_of(solution, 0), end = point_of(solution, run.length);
    const sheath_distribution plasma = distribution_at(solution, SHEATH_SPECIES_PLASMA, run.length);
    ck_assert(run.phi_end == -0.1 && end.slope > 0);
    ASSERT_RELATIVE(run.emitted_flux, 3 / sqrt(2 * acos(-1)), 1e-11);
    ASSERT_RELATIVE(run.emitted_temperature, 0.1, 1e-15);
    ASSERT_RELATIVE(run.plasma_density_end, 2 * moment_between(&plasma, 0, -INFINITY, 0), 1e-11);
    ASSERT_RELATIVE(run.ion_flux / run.ion_speed, end.n_ion, 1e-11);
    ASSERT_RELATIVE(run.ion_flux, summary_of(solution).mach / sqrt(run.mass_ratio), 1e-13);
    ASSERT_RELATIVE(run.wall_layer, sqrt(run.emitted_temperature / wall.n_emitted), 1e-6);
    sheath_solution_free(solution);
}
END_TEST

START_TEST(bad_requests_are_refused)
{
    sheath_solution *solution =
        solve_kinetic(KINETIC(.temperature_ratio = 10, .mass_ratio = 25, .phi_wall = -2));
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
    tcase_add_test(tests, run_has_the_plasmas_density_the_beam_and_the_walls_layer);
    tcase_add_test(tests, bad_requests_are_refused);
}
