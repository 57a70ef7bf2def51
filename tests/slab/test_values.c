// The slab model against published solutions and particle runs, and what it refuses.
#include "si/walls.h"
#include "support/solving.h"

#define PROTONS FLOATS, BOLTZMANN_ELECTRONS, .mass_ratio = 1836.15

// Self, Phys. Fluids 6, 1762 (1963), and its warm forms, computed from the published equations.
// They count from the electrons' density, and are good to about 1e-4.
static const struct {
    double width, temperature;
    int source, births;
    double drop, flux;
} floating[] = {{20, 0, 0, 0, 3.2399, 0.6696}, {100, 0, 0, 0, 3.4657, 0.5342},
                {20, 0, 1, 0, 3.4138, 0.5627}, {100, 0, 1, 0, 3.5219, 0.5050},
                {20, 1, 0, 1, 2.8282, 1.0106}, {100, 1, 0, 1, 2.9320, 0.9110},
                {20, 1, 0, 0, 3.0395, 0.8181}};

START_TEST(selfs_problem)
{
    sheath_slab_params params =
        SLAB(PROTONS, .half_width = floating[_i].width, .ion_temperature = floating[_i].temperature,
             .source = floating[_i].source, .births = floating[_i].births);
    sheath_solution *first = solve_slab(params, 0);
    params.half_width /= sqrt(summary_of(first).plasma_density);
    sheath_solution *solution = solve_slab(params, 1e-5);
    const sheath_summary summary = summary_of(solution);
    ASSERT_NEAR(-summary.phi_wall, floating[_i].drop, 2e-4);
    ASSERT_NEAR(summary.flux_ion / summary.plasma_density, floating[_i].flux, 2e-4);
    sheath_solution_free(first);
    sheath_solution_free(solution);
}
END_TEST

// Particle ions with Boltzmann electrons, good to about 0.01 and 1%, and to twice that with a
// virtual cathode. The potentials are at 1, 3, 10 and 20 Debye lengths.
static const struct {
    double share, path, frequency, emission, bias, phi_wall, phi_min, flux, escaping, phi[4];
} runs[] = {{0, 4, 0, 0, 0, -4.614, -4.614, 0.1692, 0, {-3.798, -2.557, -0.8751, -0.2873}},
            {0.5, 0, 0.1, 0.2, 0, -1.503, -1.505, 0.2431, 0.198, {-1.475, -1.315, -0.8168, -0.358}},
            {0, 2, 0, 2, -3, -2.998, -3.097, 0.1281, 1.219, {-3.047, -2.682, -1.386, -0.4583}}};

START_TEST(particle_runs_agree)
{
    static const double distances[] = {1, 3, 10, 20};
    sheath_solution *solution = solve_slab(
        SLAB(BOLTZMANN_ELECTRONS, .mass_ratio = 1836.15, .half_width = 40, .ion_temperature = 0.2,
             .wall = runs[_i].bias != 0 ? SHEATH_WALL_BIASED : SHEATH_WALL_FLOATING,
             .phi_wall = runs[_i].bias, .source_share = runs[_i].share, .free_path = runs[_i].path,
             .collision_frequency = runs[_i].frequency, .emission = runs[_i].emission,
             .temperature_ratio = 5),
        0);
    const sheath_summary summary = summary_of(solution);
    const double within = runs[_i].emission != 0 ? 0.02 : 0.01;
    ASSERT_NEAR(summary.phi_wall, runs[_i].phi_wall, within);
    ASSERT_NEAR(summary.phi_min, runs[_i].phi_min, within);
    ASSERT_RELATIVE(summary.flux_ion, runs[_i].flux, within);
    ASSERT_RELATIVE(summary.flux_escaping, runs[_i].escaping, within);
    for (int k = 0; k < 4; k++)
        ASSERT_NEAR(point_of(solution, distances[k]).phi, runs[_i].phi[k], within);
    sheath_solution_free(solution);
}
END_TEST

// Closed forms: an ion born at rest arrives with the drop from its birthplace, and the flux is all
// that is born further out.
START_TEST(cold_ions_keep_their_energy_and_number)
{
    enum {
        POINTS = 2000
    };
    static const double distances[] = {0, 30}, triangle[] = {0, 1};
    sheath_solution *solution =
        solve_slab(SLAB(PROTONS, .half_width = 30, .source_distances = distances,
                        .source_rates = triangle, .source_count = 2),
                   0);
    const sheath_summary summary = summary_of(solution);
    double energy = 0, means[3], flux, speed;
    for (int i = 0; i < POINTS; i++)
        energy += 2 * (i + 0.5) / POINTS *
                  (point_of(solution, 30 * (i + 0.5) / POINTS).phi - summary.phi_wall) / POINTS;
    ASSERT_NEAR(summary.energy_ion, energy, 1e-4);
    mean_impact(solution, 0, means);
    ASSERT_NEAR(means[0], energy, 0.02);
    ASSERT_NEAR(means[2], 1, 1e-4);
    const double half_way = 15;
    ASSERT_OK(sheath_solution_quantity(solution, SHEATH_QUANTITY_ION_FLUX, 1, &half_way, &flux,
                                       LAST_ERROR));
    ASSERT_OK(sheath_solution_quantity(solution, SHEATH_QUANTITY_ION_SPEED, 1, &half_way, &speed,
                                       LAST_ERROR));
    ASSERT_RELATIVE(flux, 0.75 * summary.flux_ion, 1e-12);
    ASSERT_RELATIVE(speed * point_of(solution, half_way).n_ion, flux, 1e-12);
    ASSERT_NEAR(point_of(solution, 30).n_ion, 1, 1e-3);
    sheath_solution_free(solution);
}
END_TEST

// Twice the charge, mass and temperature is the same problem.
START_TEST(a_charge_scales_out)
{
    static const sheath_ion doubled = {sizeof doubled, 1, 2, 2000, 0.6};
    sheath_solution *one = solve_slab(
        SLAB(FLOATS, .half_width = 20, .free_path = 5, .mass_ratio = 1000, .ion_temperature = 0.3),
        0);
    sheath_solution *two = solve_slab(
        SLAB(FLOATS, .half_width = 20, .free_path = 5, .ion_species = &doubled, .ion_count = 1), 0);
    double means[3];
    mean_impact(two, 0, means);
    ASSERT_NEAR(largest_difference(one, two, 20), 0, 1e-6);
    ASSERT_RELATIVE(means[0], 2 * summary_of(one).species_energy[0], 0.002);
    sheath_solution_free(one);
    sheath_solution_free(two);
}
END_TEST

static sheath_wall_params in_gas(double kelvin)
{
    sheath_wall_params params = tungsten(kelvin);
    params.half_width_m = 3e-4;
    params.free_path_m = 5e-5;
    params.ion_temperature_ev = 0.5;
    params.schottky = 1;
    return params;
}

START_TEST(the_edge_density_and_the_ion_flux_give_each_other)
{
    const sheath_wall_result slab = result_of(in_gas(2300));
    sheath_wall_params plane = in_gas(2300), by_flux = plane;
    plane.half_width_m = plane.free_path_m = by_flux.density_per_m3 = 0;
    plane.density_per_m3 = slab.edge_density_per_m3;
    by_flux.ion_flux_per_m2_s = slab.species_flux_per_m2_s[0];
    ASSERT_RELATIVE(result_of(plane).ion_a_per_m2, slab.ion_a_per_m2, 1e-5);
    ASSERT_RELATIVE(result_of(by_flux).density_unit_per_m3, 1e18, 1e-3);
    ASSERT_RELATIVE(slab.thermionic_a_per_m2, richardson(in_gas(2300), slab.field_wall_v_per_m),
                    1e-6);
    ck_assert_int_eq(slab.cautions, 0);
}
END_TEST

START_TEST(a_virtual_cathode_forms_at_the_limit)
{
    sheath_wall_params params = in_gas(2800);
    double limit;
    params.schottky = 0;
    params.richardson_a_per_m2_k2 = 0;
    ASSERT_OK(sheath_wall_emission_limit(&params, &limit, LAST_ERROR));
    params.emitted_current_a_per_m2 = 0.99 * limit;
    ck_assert_int_eq(result_of(params).shape, SHEATH_SHAPE_ION_SHEATH);
    params.emitted_current_a_per_m2 = 1.01 * limit;
    ck_assert_int_eq(result_of(params).cautions, SHEATH_CAUTION_UNSETTLED);
    params.emitted_current_a_per_m2 = 20 * limit;
    params.ion_temperature_ev = 0;
    ASSERT_FAILS(try_wall(params), SHEATH_NO_SHEATH, "cold gas");
    const sheath_slab_params cold = SLAB(FLOATS, .half_width = 20, .temperature_ratio = 10);
    ASSERT_FAILS(sheath_slab_emission_limit(&cold, NULL, &limit, LAST_ERROR), SHEATH_NOT_CONVERGED,
                 "infinite density");
}
END_TEST

START_TEST(what_it_cannot_take_is_refused_by_name)
{
    static const double backwards[] = {2, 1};
    static const sheath_ion two[] = {{sizeof two[0], 0.5, 1, 100, 0},
                                     {sizeof two[0], 0.5, 1, 200, 0}};
    const struct {
        sheath_slab_params params;
        const char *name;
    } bad[] = {{SLAB(FLOATS, .half_width = 4), "half_width"},
               {SLAB(FLOATS, .half_width = 50, .free_path = 1e-3), "free_path"},
               {SLAB(FLOATS, .half_width = 50, .free_path = 1, .collision_frequency = 1),
                "collision_frequency"},
               {SLAB(FLOATS, .half_width = 50, .source = 1, .source_share = 0.5), "source_share"},
               {SLAB(FLOATS, .half_width = 50, .source_distances = backwards,
                     .source_rates = backwards, .source_count = 2),
                "source_distances[1]"},
               {SLAB(FLOATS, .half_width = 50, .ion_species = two, .ion_count = 2), "ion_species"},
               {SLAB(.half_width = 50, .phi_wall = 1), "phi_wall"}};
    for (int i = 0; i < COUNT(bad); i++)
        ASSERT_FAILS(try_slab(bad[i].params, OPTIONS(.tolerance = 0), NULL), SHEATH_BAD_ARGUMENT,
                     bad[i].name);
    ASSERT_FAILS(try_slab(SLAB(.half_width = 5, .phi_wall = -30), OPTIONS(.tolerance = 0), NULL),
                 SHEATH_NO_SHEATH, "fills the slab");
    sheath_wall_params params = in_gas(2000);
    params.mach = 2;
    ASSERT_FAILS(try_wall(params), SHEATH_BAD_ARGUMENT, "mach");
    params.half_width_m = 0;
    ASSERT_FAILS(try_wall(params), SHEATH_BAD_ARGUMENT, "free_path_m");
    params.mach = 0;
    ASSERT_FAILS(try_wall(params), SHEATH_BAD_ARGUMENT, "or give half_width_m");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, selfs_problem, 0, COUNT(floating));
    tcase_add_loop_test(tests, particle_runs_agree, 0, COUNT(runs));
    tcase_add_test(tests, cold_ions_keep_their_energy_and_number);
    tcase_add_test(tests, a_charge_scales_out);
    tcase_add_test(tests, the_edge_density_and_the_ion_flux_give_each_other);
    tcase_add_test(tests, a_virtual_cathode_forms_at_the_limit);
    tcase_add_test(tests, what_it_cannot_take_is_refused_by_name);
}
