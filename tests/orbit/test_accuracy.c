// The error estimate, against the kinetic planar model and against much finer solves.
#include "orbit/cases.h"

static const sheath_kinetic_params planar[] = {
    {.temperature_ratio = 10, .emission = 0, .phi_wall = -3, .mach = 1.5},
    {.temperature_ratio = 10, .emission = 0.5, .phi_wall = -2.57, .mach = 1.5},
    {.temperature_ratio = 10, .emission = 8, .phi_wall = -2.57, .mach = 1.5},
    {.temperature_ratio = 10, .emission = 5, .wall = SHEATH_WALL_FLOATING},
    {.temperature_ratio = 1000, .emission = 100, .phi_wall = -5},
    {.temperature_ratio = 1000, .emission = 1, .phi_wall = -25},
};

// A kinetic sheath, cut off three Debye lengths from the wall, as a problem with a reservoir. The
// orbit model's Debye length and zero of potential are those at the cut.
typedef struct cut_sheath {
    sheath_solution *exact;
    sheath_orbit_params params;
    double phi_end;
    double stretch;
} cut_sheath;

static cut_sheath cut(sheath_kinetic_params kinetic)
{
    cut_sheath result;
    sheath_context *context;
    kinetic.size = sizeof kinetic;
    ASSERT_OK(sheath_kinetic_create(&kinetic, &context, LAST_ERROR));
    ASSERT_OK(sheath_solve(context, NULL, &result.exact, LAST_ERROR));
    sheath_context_free(context);
    const sheath_summary summary = summary_of(result.exact);
    const sheath_point end = point_of(result.exact, 3);
    result.phi_end = end.phi;
    result.stretch = sqrt(end.n_ion);
    result.params = (sheath_orbit_params){
        .wall = kinetic.wall,
        .gap = 3 * result.stretch,
        .temperature_ratio = kinetic.temperature_ratio,
        .emission = kinetic.emission / end.n_ion,
        .phi_wall = kinetic.wall == SHEATH_WALL_BIASED ? summary.phi_wall - end.phi : 0,
        .plasma_density = summary.plasma_density * exp(end.phi) / end.n_ion,
        .mach = summary.mach / end.n_ion};
    return result;
}

// Samples crowd towards the wall, where the layers are thin.
static double sample(int k, double length)
{
    return length * pow(k / 1000.0, 4);
}

static double distance_from_kinetic(const cut_sheath *sheath, const sheath_solution *solution)
{
    double largest = 0;
    for (int k = 0; k <= 1000; k++) {
        const double x = sample(k, 3);
        const double phi = phi_at(solution, x * sheath->stretch) + sheath->phi_end;
        largest = fmax(largest, fabs(phi - phi_at(sheath->exact, x)));
    }
    return largest;
}

START_TEST(estimate_bounds_the_error_in_a_plane)
{
    const cut_sheath sheath = cut(planar[_i]);
    for (int digits = 2; digits <= 6; digits++) {
        sheath_solution *solution = solve_orbit(sheath.params, pow(10, -digits));
        const double estimate = summary_of(solution).error_estimate;
        ck_assert_double_le(estimate, pow(10, -digits));
        ASSERT_NEAR(distance_from_kinetic(&sheath, solution), 0, estimate);
        sheath_solution_free(solution);
    }
    sheath_solution_free(sheath.exact);
}
END_TEST

START_TEST(summary_is_the_kinetic_one_in_a_plane)
{
    const cut_sheath sheath = cut(planar[_i]);
    const sheath_summary exact = summary_of(sheath.exact);
    const sheath_summary summary = summarise_orbit(sheath.params);
    const double density = sheath.stretch * sheath.stretch;
    ck_assert_int_eq(summary.regime, exact.regime);
    ASSERT_RELATIVE(summary.slope_wall * sheath.stretch, exact.slope_wall, 2e-3);
    ASSERT_RELATIVE(summary.distance_min / sheath.stretch, exact.distance_min, 1e-3);
    ASSERT_RELATIVE(summary.flux_escaping * density, exact.flux_escaping, 1e-4);
    ASSERT_RELATIVE(summary.flux_plasma * density, exact.flux_plasma, 1e-4);
    ASSERT_RELATIVE(summary.flux_ion * density, exact.flux_ion, 1e-12);
    ASSERT_RELATIVE(summary.energy_plasma, exact.energy_plasma, 1e-4);
    ASSERT_RELATIVE(summary.energy_ion, exact.energy_ion, 1e-4);
    if (exact.flux_escaping > 0)
        ASSERT_RELATIVE(summary.energy_escaping, exact.energy_escaping, 1e-4);
    sheath_solution_free(sheath.exact);
}
END_TEST

// The difference is the same multiple of geometry / radius at every large radius.
START_TEST(curved_walls_approach_the_kinetic_model)
{
    cut_sheath sheath = cut(planar[_i]);
    double first = 0;
    for (int k = 0; k < 6; k++) {
        sheath.params.geometry = 1 + k % 2;
        sheath.params.radius = (double[]){1e4, 2e3, 400}[k / 2];
        sheath_solution *solution = solve_orbit(sheath.params, 1e-6);
        const double scaled = distance_from_kinetic(&sheath, solution) * sheath.params.radius /
                              sheath.params.geometry;
        first = k == 0 ? scaled : first;
        ASSERT_RELATIVE(scaled, first, 0.05);
        sheath_solution_free(solution);
    }
    ck_assert(first > 0.1 && first < 20);
    sheath_solution_free(sheath.exact);
}
END_TEST

static sheath_orbit_params curved_case(int index)
{
    const int geometry = 1 + index % 2;
    sheath_orbit_params params = probe(geometry, (double[]){0.1, 3, 100, 1e4}[index / 2 % 4], -5);
    if (index >= 16)
        return cathode_gap(geometry);
    if (index >= 8) {
        params.emission = 30;
        params.temperature_ratio = 1000;
    }
    return params;
}

START_TEST(estimate_bounds_the_error_at_curved_walls)
{
    const sheath_orbit_params params = curved_case(_i);
    const double length = params.gap > 0 ? params.gap : 1000 * (1 + params.radius);
    sheath_solution *exact = solve_orbit(params, 1e-6);
    for (int digits = 3; digits <= 4; digits++) {
        sheath_solution *solution = solve_orbit(params, pow(10, -digits));
        const double estimate = summary_of(solution).error_estimate;
        ck_assert_double_le(estimate, pow(10, -digits));
        for (int k = 0; k <= 1000; k++)
            ASSERT_NEAR(phi_at(solution, sample(k, length)), phi_at(exact, sample(k, length)),
                        estimate);
        sheath_solution_free(solution);
    }
    sheath_solution_free(exact);
}
END_TEST

START_TEST(every_vector_path_matches_the_portable_one)
{
    const sheath_orbit_params params = _i < 3 ? cathode_gap(_i) : curved_case(7 + _i);
    ck_assert(force_simd(0));
    sheath_solution *portable = solve_orbit(params, 0);
    for (int level = 1; level <= 2 && force_simd(level); level++) {
        sheath_solution *solution = solve_orbit(params, 0);
        ASSERT_RELATIVE(summary_of(solution).flux_escaping, summary_of(portable).flux_escaping,
                        1e-8);
        for (int k = 50; k <= 1000; k += 50) {
            const sheath_point expected = point_of(portable, sample(k, 3));
            const sheath_point point = point_of(solution, sample(k, 3));
            ASSERT_NEAR(point.phi, expected.phi, 1e-8);
            ASSERT_RELATIVE(point.n_emitted, expected.n_emitted, 1e-7);
            ASSERT_RELATIVE(point.n_plasma, expected.n_plasma, 1e-7);
            ASSERT_RELATIVE(point.n_ion, expected.n_ion, 1e-7);
        }
        sheath_solution_free(solution);
    }
    sheath_solution_free(portable);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, estimate_bounds_the_error_in_a_plane, 0, COUNT(planar));
    tcase_add_loop_test(tests, summary_is_the_kinetic_one_in_a_plane, 0, COUNT(planar));
    tcase_add_loop_test(tests, curved_walls_approach_the_kinetic_model, 0, COUNT(planar) - 1);
    tcase_add_loop_test(tests, estimate_bounds_the_error_at_curved_walls, 0, 18);
    tcase_add_loop_test(tests, every_vector_path_matches_the_portable_one, 0, 5);
}
