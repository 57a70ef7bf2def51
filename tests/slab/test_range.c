// The slab model at the ends of its range, and the honesty of its error estimate.
#include "support/solving.h"

#include <stdio.h>

#define PI 3.14159265358979323846

// Computed from the published equations: Tonks & Langmuir (1929) and Harrison & Thompson (1959);
// Emmert et al. (1980); Bissell & Johnson (1987); Riemann (1981).
static const struct {
    double temperature;
    int source, births;
    double paths, drop, flux;
} neutral[] = {{0, 0, 0, 0, 0.854033, 0.487111},   {0, 1, 0, 0, 0.854033, 0.487111},
               {0.1, 0, 1, 0, 0.765747, 0.534494}, {1, 0, 1, 0, 0.404453, 0.881035},
               {0.25, 0, 0, 0, 0.7593, 0.54118},   {1, 0, 0, 0, 0.6249, 0.65643},
               {0, 1, 0, 1, 1.0390, 0.42190},      {0, 1, 0, 10, 1.6520, 0.23777}};

// At 1e5 Debye lengths the flux is still up to 3e-4 over the limit, and the edge's drop is passed
// between 10 and 300 Debye lengths from the wall.
START_TEST(a_wide_slab_nears_the_neutral_limit)
{
    sheath_solution *solution =
        solve_slab(SLAB(FLOATS, BOLTZMANN_ELECTRONS, .half_width = 1e5,
                        .ion_temperature = neutral[_i].temperature, .source = neutral[_i].source,
                        .births = neutral[_i].births,
                        .free_path = neutral[_i].paths != 0 ? 1e5 / neutral[_i].paths : 0),
                   0);
    ASSERT_RELATIVE(summary_of(solution).flux_ion, neutral[_i].flux, 3e-4);
    ck_assert_double_gt(-point_of(solution, 10).phi, neutral[_i].drop);
    ck_assert_double_lt(-point_of(solution, 300).phi, neutral[_i].drop);
    sheath_solution_free(solution);
}
END_TEST

// Closed form: the flux is -(1 + T) mobility dn/dx, where the mobility is the mean of v^2 / (T nu).
START_TEST(many_collisions_give_ambipolar_diffusion)
{
    const double temperature = 0.5, width = 1e5, rate = 0.05;
    double mobility = _i ? 0 : 1 / rate;
    for (int i = -800; _i && i < 800; i++) {
        const double speed = 0.01 * i;
        mobility += 0.01 * speed * speed * exp(-speed * speed / 2) /
                    (sqrt(2 * PI * temperature) * rate * sqrt(speed * speed + 2 * PI));
    }
    sheath_solution *solution = solve_slab(
        SLAB(FLOATS, BOLTZMANN_ELECTRONS, .half_width = width, .ion_temperature = temperature,
             .free_path = _i ? 1 / rate : 0, .collision_frequency = _i ? 0 : rate),
        0);
    const double fall = summary_of(solution).flux_ion * width / (8 * (1 + temperature) * mobility);
    ASSERT_RELATIVE(1 - point_of(solution, width / 2).n_ion, fall, 3e-4);
    sheath_solution_free(solution);
}
END_TEST

// At the most free paths in range the ions diffuse, so their flux goes as the free path.
START_TEST(the_thickest_gas_is_solved)
{
    double flux[2];
    for (int k = 0; k < 2; k++) {
        sheath_solution *solution = solve_slab(
            SLAB(FLOATS, .half_width = 1e4, .ion_temperature = _i ? 0.05 : 0.2, .free_path = 1 + k),
            0);
        flux[k] = summary_of(solution).flux_ion;
        sheath_solution_free(solution);
    }
    ASSERT_RELATIVE(flux[1], 2 * flux[0], 0.01);
}
END_TEST

// A thin source of Emmert's ions sends out half a Maxwellian, as the kinetic model's source does.
START_TEST(a_distant_source_gives_the_kinetic_model)
{
    const double width = 60;
    sheath_solution *slab = solve_slab(SLAB(FLOATS, .half_width = width, .source_share = 1e-3,
                                            .births = SHEATH_BIRTHS_EMMERT, .ion_temperature = 1),
                                       0);
    sheath_solution *box = solve_kinetic((sheath_kinetic_params){
        FLOATS, .temperature_ratio = 1, .ion_temperature = 1, .edge = SHEATH_EDGE_SOURCE});
    const sheath_summary ours = summary_of(slab), exact = summary_of(box);
    ASSERT_NEAR(ours.phi_wall, exact.phi_wall - exact.phi_source, 1e-3);
    ASSERT_NEAR(ours.energy_ion, exact.energy_ion, 1e-3);
    ASSERT_NEAR(point_of(slab, width / 2).phi, -exact.phi_source, 1e-3);
    sheath_solution_free(slab);
    sheath_solution_free(box);
}
END_TEST

// Closed form: a beam that has fallen from the minimum has the density flux / speed, and its mean
// energy at the start is one wall temperature. At an emission of 30 that would be twice the ions'.
START_TEST(a_biased_virtual_cathode_lasts_until_its_beam_fills_the_midplane)
{
    sheath_slab_params params =
        SLAB(.phi_wall = -19, .half_width = 13, .free_path = 0.1, .ion_temperature = 0.09,
             .temperature_ratio = 9, .mass_ratio = 55000, .emission = 12);
    sheath_solution *solution = solve_slab(params, 0);
    const sheath_summary summary = summary_of(solution);
    const double beam =
        summary.flux_escaping / sqrt(4 * PI * (1 / params.temperature_ratio - summary.phi_min));
    ck_assert_int_eq(summary.shape, SHEATH_SHAPE_VIRTUAL_CATHODE);
    ck_assert_double_gt(beam, 0.5);
    ASSERT_RELATIVE(point_of(solution, params.half_width).n_emitted, beam, 1e-4);
    sheath_solution_free(solution);
    params.emission = 30;
    ASSERT_FAILS(try_slab(params, OPTIONS(.tolerance = 0), NULL), SHEATH_NO_SHEATH, "as dense");
}
END_TEST

static sheath_slab_params draw(uint64_t *seed)
{
    sheath_slab_params p =
        SLAB(FLOATS, .half_width = random_log(seed, 5, 3000), .temperature_ratio = 10);
    p.ion_temperature = random_below(seed, 4) ? random_log(seed, 0.01, 3) : 0;
    p.source = random_below(seed, 2);
    p.source_share = !p.source && random_below(seed, 2) ? random_uniform(seed, 0.2, 0.8) : 0;
    p.births = random_below(seed, 2);
    const int gas = random_below(seed, 3);
    p.free_path = gas == 1 ? p.half_width / random_log(seed, 0.1, 1000) : 0;
    p.collision_frequency = gas == 2 ? random_log(seed, 0.1, 1000) / p.half_width : 0;
    p.emission = random_below(seed, 2) ? random_log(seed, 1e-3, 0.3) : 0;
    return p;
}

START_TEST(the_estimate_covers_the_distance_to_a_finer_solve)
{
    uint64_t seed = 1;
    const long draws = draw_count(8);
    long solved = 0, compared = 0;
    double worst = 0;
    for (long i = 0; i < draws; i++) {
        const sheath_slab_params params = draw(&seed);
        sheath_solution *usual = NULL, *fine = NULL;
        solved += try_slab(params, OPTIONS(.tolerance = 0), &usual) == SHEATH_OK;
        if (usual && try_slab(params, OPTIONS(.tolerance = 1e-6), &fine) == SHEATH_OK) {
            worst = fmax(worst, largest_difference(usual, fine, params.half_width) /
                                    summary_of(usual).error_estimate);
            compared++;
        }
        sheath_solution_free(usual);
        sheath_solution_free(fine);
    }
    printf("Of %ld draws %ld are solved, and %ld at 1e-6 too. The worst error is %.2f estimates.\n",
           draws, solved, compared, worst);
    ck_assert_double_le(worst, 1);
    ck_assert_int_ge(4 * compared, 3 * draws);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_wide_slab_nears_the_neutral_limit, 0, COUNT(neutral));
    tcase_add_loop_test(tests, many_collisions_give_ambipolar_diffusion, 0, 2);
    tcase_add_loop_test(tests, the_thickest_gas_is_solved, 0, 2);
    tcase_add_test(tests, a_distant_source_gives_the_kinetic_model);
    tcase_add_test(tests, a_biased_virtual_cathode_lasts_until_its_beam_fills_the_midplane);
    tcase_add_test(tests, the_estimate_covers_the_distance_to_a_finer_solve);
}
