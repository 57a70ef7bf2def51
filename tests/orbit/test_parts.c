// The orbit solver's parts, each against a brute-force method.
#include "numerics/dense.h"
#include "orbit/cases.h"
#include "orbit/state.h"

#include <stdlib.h>

enum {
    CELLS = 12,
    ORDER = CELLS + 3
};

// A bumpy potential on uneven knots, which gives the hulls many bridges.
static shi_state *random_state(uint64_t *seed, int geometry)
{
    sheath_orbit_params params = cathode_gap(geometry);
    params.ions = SHEATH_IONS_MAXWELLIAN;
    params.ion_temperature = 0.5;
    shi_state *state = shi_state_create(&params, shi_simd_pick(), CELLS);
    ck_assert_ptr_nonnull(state);
    for (int k = 0; k <= CELLS; k++) {
        const double shift = k % CELLS ? random_uniform(seed, -0.3, 0.3) : 0;
        state->potential.knot[k] = shi_orbit_coordinate(&params, params.gap * (k + shift) / CELLS);
    }
    shi_spline_prepare(&state->potential);
    for (int k = 0; k < ORDER - 1; k++)
        state->potential.coefficient[k] = random_uniform(seed, -0.5, 0.5);
    shi_state_update(state);
    return state;
}

static double height_over_line(const shi_hull *hull, shi_hull_point point, double slope)
{
    return point.value - slope * hull->direction * shi_spline_position(hull->spline, point.place);
}

START_TEST(hull_supports_the_spline_at_every_slope)
{
    uint64_t seed = (uint64_t)_i;
    shi_state *state = random_state(&seed, SHEATH_CARTESIAN);
    for (int k = 0; k < 60; k++) {
        const shi_maxwellian *maxwellian = &state->maxwellian[k % SHI_SPECIES_COUNT];
        const shi_hull *hull = &maxwellian->hull;
        const double slope = random_uniform(&seed, -1, 1);
        const shi_hull_node *node = maxwellian->crossing;
        while (node->slope < slope)
            node = node->parent;
        double highest = -INFINITY;
        for (int i = 0; i <= 10000; i++) {
            shi_hull_point point = shi_state_point(state, state->params.gap * i / 10000);
            point.value *= hull->sign;
            highest = fmax(highest, height_over_line(hull, point, slope));
        }
        ASSERT_NEAR(height_over_line(hull, shi_hull_touch(hull, node, slope), slope), highest,
                    1e-5);
    }
    free(state);
}
END_TEST

// The charge at a place and the logarithm of the emitted flux, with their gradients.
static void evaluate(shi_state *state, shi_location place, double value[2],
                     double gradient[2][ORDER])
{
    shi_state_update(state);
    value[0] = shi_state_load(state, place, gradient[0]).charge;
    value[1] = shi_state_crossing(state, SHI_EMITTED, 1, gradient[1]).log_flux;
}

START_TEST(gradients_match_finite_differences)
{
    uint64_t seed = (uint64_t)_i;
    shi_state *state = random_state(&seed, _i % 3);
    const shi_location place = {(size_t)random_below(&seed, CELLS),
                                random_uniform(&seed, 0.1, 0.9)};
    double value[2], above[2], below[2], gradient[2][ORDER] = {{0}}, unused[2][ORDER] = {{0}};
    evaluate(state, place, value, gradient);
    for (int k = 0; k < ORDER - 3; k++) {
        state->potential.coefficient[k] += 1e-6;
        evaluate(state, place, above, unused);
        state->potential.coefficient[k] -= 2e-6;
        evaluate(state, place, below, unused);
        state->potential.coefficient[k] += 1e-6;
        for (int j = 0; j < 2; j++)
            ASSERT_NEAR(gradient[j][k], (above[j] - below[j]) / 2e-6, 1e-3 * (1 + fabs(value[j])));
    }
    free(state);
}
END_TEST

START_TEST(dense_solver_inverts_a_product)
{
    uint64_t seed = 1;
    for (size_t order = 1; order <= ORDER && force_simd(_i); order++) {
        double matrix[ORDER * ORDER], x[ORDER] = {0};
        size_t pivot[ORDER];
        for (size_t i = 0; i < order * order; i++) {
            matrix[i] = random_uniform(&seed, -1, 1);
            x[i / order] += matrix[i] * (double)(i % order);
        }
        ck_assert(SHI_KERNEL_PICK(shi_dense_factor, shi_simd_pick())(order, matrix, pivot));
        SHI_KERNEL_PICK(shi_dense_solve, shi_simd_pick())(order, matrix, pivot, x);
        for (size_t i = 0; i < order; i++)
            ASSERT_NEAR(x[i], (double)i, 1e-10);
    }
    ck_assert(!shi_dense_factor_portable(2, (double[]){1, 2, 2, 4}, (size_t[2]){0}));
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, hull_supports_the_spline_at_every_slope, 0, 10);
    tcase_add_loop_test(tests, gradients_match_finite_differences, 0, 30);
    tcase_add_loop_test(tests, dense_solver_inverts_a_product, 0, 3);
}
