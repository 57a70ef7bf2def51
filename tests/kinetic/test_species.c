// Warm and mixed ions and the further kinds of electron: limits, other codes' numbers, bad input.
#include "kinetic/sheaths.h"

#include <gsl/gsl_integration.h>

#define FLOATING(...) KINETIC(.wall = SHEATH_WALL_FLOATING, __VA_ARGS__)

static const sheath_kinetic_params cold_walls[] = {
    {sizeof cold_walls[0], .temperature_ratio = 10, .wall = SHEATH_WALL_FLOATING},
    {sizeof cold_walls[0], .temperature_ratio = 10, .wall = SHEATH_WALL_FLOATING, .emission = 5},
    {sizeof cold_walls[0], .temperature_ratio = 10, .phi_wall = -2.57, .emission = 8, .mach = 1.5},
    {sizeof cold_walls[0], .temperature_ratio = 10, .phi_wall = 0.2, .emission = 1e3},
    {sizeof cold_walls[0], .temperature_ratio = 100, .wall = SHEATH_WALL_CURRENT, .emission = 5,
     .net_current = -0.3, .electrons = SHEATH_ELECTRONS_BOLTZMANN},
    {sizeof cold_walls[0], .temperature_ratio = 1e8, .phi_wall = -1e4, .emission = 1, .mach = 40},
};

static void assert_alike(sheath_kinetic_params first, sheath_kinetic_params second,
                         double tolerance)
{
    sheath_solution *solutions[] = {solve_kinetic(first), solve_kinetic(second)};
    const sheath_summary a = summary_of(solutions[0]), b = summary_of(solutions[1]);
    const double scale = fmax(1, -b.phi_min);
    ck_assert_int_eq(a.shape, b.shape);
    ASSERT_NEAR(a.phi_wall, b.phi_wall, tolerance * scale);
    ASSERT_NEAR(a.phi_min, b.phi_min, tolerance * scale);
    ASSERT_NEAR(a.energy_ion, b.energy_ion, tolerance * scale);
    ASSERT_RELATIVE(a.phi_source, b.phi_source, tolerance);
    ASSERT_RELATIVE(a.mach, b.mach, tolerance);
    ASSERT_RELATIVE(a.slope_wall, b.slope_wall, tolerance);
    ASSERT_RELATIVE(a.flux_escaping, b.flux_escaping, tolerance);
    ASSERT_RELATIVE(a.flux_plasma, b.flux_plasma, tolerance);
    ASSERT_RELATIVE(a.flux_ion, b.flux_ion, tolerance);
    ASSERT_NEAR(point_of(solutions[0], 0.7).phi, point_of(solutions[1], 0.7).phi,
                (tolerance + 2e-9) * scale);
    sheath_solution_free(solutions[0]);
    sheath_solution_free(solutions[1]);
}

// The first correction is linear in the temperature.
START_TEST(warm_ions_tend_to_cold_ones)
{
    sheath_kinetic_params warm = cold_walls[_i];
    for (int digits = 3; digits <= 12; digits += 3) {
        warm.ion_temperature = pow(10, -digits);
        assert_alike(warm, cold_walls[_i], 10 * warm.ion_temperature);
    }
}
END_TEST

START_TEST(mixture_of_equal_species_is_the_single_one)
{
    const sheath_kinetic_params singles[] = {
        FLOATING(.ion_temperature = 1, .edge = SHEATH_EDGE_SOURCE),
        FLOATING(.temperature_ratio = 10, .emission = 5),
        FLOATING(.ion_temperature = 0.2, .temperature_ratio = 10, .emission = 1e4),
        FLOATING(.ion_temperature = 0.5, .ion_induced_yield = 0.4, .ion_induced_temperature = 0.2,
                 .mach = 2),
        FLOATING(.ion_temperature = 0.2, .secondary_yield = 2, .secondary_temperature = 0.1,
                 .branch = SHEATH_BRANCH_INVERSE),
        KINETIC(.ion_temperature = 1, .phi_wall = 3),
    };
    sheath_kinetic_params single = singles[_i], mixed = single;
    sheath_ion ions[SHEATH_MAX_IONS];
    const double sum = SHEATH_MAX_IONS * (SHEATH_MAX_IONS + 1) / 2.0;
    for (int k = 0; k < SHEATH_MAX_IONS; k++)
        ions[k] = (sheath_ion){sizeof ions[0], (k + 1) / sum, 0, 3670, single.ion_temperature};
    single.mass_ratio = 3670;
    mixed.ion_temperature = 0;
    mixed.ion_species = ions;
    mixed.ion_count = SHEATH_MAX_IONS;
    assert_alike(mixed, single, 1e-12);
    const sheath_summary parts = summarize_kinetic(mixed), whole = summarize_kinetic(single);
    for (int k = 0; k < SHEATH_MAX_IONS; k++) {
        ASSERT_RELATIVE(parts.species_flux[k], ions[k].share * whole.flux_ion, 1e-12);
        ASSERT_RELATIVE(parts.species_energy[k], whole.energy_ion, 1e-12);
    }
}
END_TEST

// The mean over a Maxwellian flux that has fallen through `fall`, by Gauss-Legendre quadrature on
// each of the table's intervals.
static double mean_of_table(const sheath_kinetic_params *p, double fall, double temperature)
{
    gsl_integration_glfixed_table *rule = gsl_integration_glfixed_table_alloc(100);
    const double *energies = p->yield_energies, *values = p->yield_values;
    double mean = 0;
    for (size_t k = 0; k <= p->yield_count; k++) {
        const bool inside = k > 0 && k < p->yield_count;
        const double low = fmax(k > 0 ? energies[k - 1] : 0, fall);
        const double high =
            fmin(k < p->yield_count ? energies[k] : INFINITY, fall + 50 * temperature);
        const double slope =
            inside ? (values[k] - values[k - 1]) / (energies[k] - energies[k - 1]) : 0;
        for (size_t i = 0; i < rule->n && low < high; i++) {
            double energy, weight;
            gsl_integration_glfixed_point(low, high, i, &energy, &weight, rule);
            const double x = (energy - fall) / temperature;
            const double yield =
                k > 0 ? values[k - 1] + slope * (energy - energies[k - 1]) : values[0];
            mean += weight * yield * x * exp(-x) / temperature;
        }
    }
    gsl_integration_glfixed_table_free(rule);
    return mean;
}

// A smooth yield that peaks at 15 Te, on the longest table. Each bias gives another shape.
START_TEST(table_yield_is_averaged_over_the_arriving_electrons)
{
    double energies[SHEATH_MAX_YIELDS], values[SHEATH_MAX_YIELDS];
    for (int k = 0; k < SHEATH_MAX_YIELDS; k++) {
        energies[k] = 0.3 * pow(1.05, k);
        values[k] = 1.2 * energies[k] / 15 * exp(2 - 2 * sqrt(energies[k] / 15));
    }
    const sheath_kinetic_params p =
        KINETIC(.phi_wall = (const double[]){-4, -0.2, 0.3, 12}[_i], .ion_temperature = 0.5,
                .temperature_ratio = 10, .emission = _i > 0 ? 8 : 0,
                .branch = _i == 2 ? SHEATH_BRANCH_INVERSE : SHEATH_BRANCH_AUTO, .hot_share = 0.05,
                .hot_temperature = 8, .reflection = 0.2, .secondary_temperature = 0.1,
                .yield_energies = energies, .yield_values = values,
                .yield_count = SHEATH_MAX_YIELDS);
    const sheath_summary summary = summarize_kinetic(p);
    ck_assert_int_eq(summary.shape, _i);
    const double barrier = fmin(summary.phi_min, summary.phi_source), fall = p.phi_wall - barrier;
    const double released = 0.95 * exp(barrier) * mean_of_table(&p, fall, 1) +
                            0.05 * sqrt(8) * exp(barrier / 8) * mean_of_table(&p, fall, 8);
    ASSERT_RELATIVE(summary.flux_secondary, summary.plasma_density * released, 1e-12);
}
END_TEST

// Hermes-3's boundary formula, for deuterium at Ti = Te, has a drop of 2.69 Te, and of 2.00 at a
// yield of 0.5. Its electrons are a whole Maxwellian; kinetic ones add about 0.01.
START_TEST(drop_meets_a_fluid_codes_formula)
{
    const double drops[] = {2.69, 2.00};
    sheath_kinetic_params params =
        FLOATING(.mass_ratio = 3670.5, .ion_temperature = 1, .mach = 1.633,
                 .secondary_yield = 0.5 * _i, .secondary_temperature = 0.01 * _i);
    ASSERT_NEAR(-summarize_kinetic(params).phi_wall, drops[_i] + 0.01, 0.005);
    // The formula leaves out the secondaries' share of the density, and is exact otherwise.
    params.electrons = SHEATH_ELECTRONS_BOLTZMANN;
    const sheath_summary whole = summarize_kinetic(params);
    ASSERT_NEAR(-whole.phi_wall - log(whole.plasma_density), drops[_i], 0.005);
}
END_TEST

// The sheath case of JAX-in-Cell.
START_TEST(fast_ions_meet_a_particle_codes_case)
{
    const sheath_summary summary =
        summarize_kinetic(FLOATING(.temperature_ratio = 1, .mass_ratio = 1836, .mach = 8.569714));
    ASSERT_NEAR(summary.phi_wall, -0.79926, 5e-6);
}
END_TEST

// The wall against a refluxing source: each row has a particle run's value, its noise, and the
// value of a separate implementation of this model. The last two runs are EDIPIC's, whose walls
// emitted 8 and 2 electrons for each ion.
START_TEST(source_sheath_meets_particle_runs)
{
    const struct {
        sheath_kinetic_params params;
        double run, noise, separate;
    } rows[] = {
        {FLOATING(.mass_ratio = 40, .ion_temperature = 1), -1.033, 0.005, -1.0366},
        {FLOATING(.mass_ratio = 40, .ion_temperature = 1, .secondary_yield = 1.5,
                  .secondary_temperature = 0.2),
         -0.185, 0.005, -0.1810},
        {FLOATING(.mass_ratio = 400, .ion_temperature = 0.1, .ion_induced_yield = 8,
                  .ion_induced_temperature = 0.1),
         -1.114, 0.02, -1.1320},
        {FLOATING(.mass_ratio = 400, .ion_temperature = 1, .ion_induced_yield = 2,
                  .ion_induced_temperature = 0.1),
         -1.015, 0.02, -1.0063},
    };
    sheath_kinetic_params params = rows[_i].params;
    params.edge = SHEATH_EDGE_SOURCE;
    const sheath_summary summary = summarize_kinetic(params);
    ASSERT_NEAR(summary.phi_wall - summary.phi_source, rows[_i].run, rows[_i].noise);
    ASSERT_NEAR(summary.phi_wall - summary.phi_source, rows[_i].separate, 5e-5);
}
END_TEST

START_TEST(least_mach_number_is_raised_to_the_marginal_one)
{
    const sheath_kinetic_params marginal = FLOATING(.ion_temperature = 1);
    sheath_kinetic_params least = marginal, given = marginal;
    least.edge = SHEATH_EDGE_MACH_AT_LEAST;
    least.mach = 0.5;
    assert_alike(least, marginal, 1e-13);
    least.mach = given.mach = 2;
    assert_alike(least, given, 1e-13);
}
END_TEST

START_TEST(bad_species_are_named)
{
    const sheath_ion half[] = {{sizeof half[0], 0.5, 1, 1836, 1}};
    const sheath_ion light[] = {{sizeof light[0], 1, 1, 0.5, 1}};
    const double rising[] = {1, 2}, falling[] = {2, 1};
    const struct {
        sheath_kinetic_params params;
        const char *words;
    } cases[] = {
        {FLOATING(.ion_temperature = -1), "ion_temperature = -1"},
        {FLOATING(.edge = 3), "edge = 3"},
        {FLOATING(.branch = -1), "branch = -1"},
        {FLOATING(.edge = SHEATH_EDGE_SOURCE, .mach = 2), "mach"},
        {FLOATING(.ion_species = half, .ion_count = 1), "0.5"},
        {FLOATING(.ion_species = light, .ion_count = 1), "mass_ratio = 0.5"},
        {FLOATING(.ion_count = 1), "ion_species"},
        {FLOATING(.ion_species = half, .ion_count = SHEATH_MAX_IONS + 1), "ion_count = 17"},
        {FLOATING(.hot_share = 0.1), "hot_temperature = 0"},
        {FLOATING(.hot_share = NAN, .hot_temperature = 5), "hot_share = nan"},
        {FLOATING(.reflection = 1), "reflection = 1"},
        {FLOATING(.secondary_yield = 0.5), "secondary_temperature = 0"},
        {FLOATING(.ion_induced_yield = -1, .ion_induced_temperature = 1), "ion_induced_yield = -1"},
        {FLOATING(.photo_flux = 1, .photo_temperature = 11), "photo_temperature = 11"},
        {FLOATING(.ion_temperature = 1, .emission = 1), "temperature_ratio = 0"},
        {FLOATING(.yield_energies = falling, .yield_values = rising, .yield_count = 2,
                  .secondary_temperature = 0.1),
         "yield_energies"},
        {FLOATING(.yield_energies = rising, .yield_count = 2, .secondary_temperature = 0.1),
         "yield_values"},
        {FLOATING(.yield_energies = rising, .yield_values = rising, .yield_count = 2,
                  .secondary_yield = 1, .secondary_temperature = 0.1),
         "secondary_yield"},
    };
    for (int i = 0; i < COUNT(cases); i++)
        ASSERT_FAILS(try_kinetic(cases[i].params), SHEATH_BAD_ARGUMENT, cases[i].words);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, warm_ions_tend_to_cold_ones, 0, COUNT(cold_walls));
    tcase_add_loop_test(tests, mixture_of_equal_species_is_the_single_one, 0, 6);
    tcase_add_loop_test(tests, table_yield_is_averaged_over_the_arriving_electrons, 0, 4);
    tcase_add_loop_test(tests, drop_meets_a_fluid_codes_formula, 0, 2);
    tcase_add_test(tests, fast_ions_meet_a_particle_codes_case);
    tcase_add_loop_test(tests, source_sheath_meets_particle_runs, 0, 4);
    tcase_add_test(tests, least_mach_number_is_raised_to_the_marginal_one);
    tcase_add_test(tests, bad_species_are_named);
}
