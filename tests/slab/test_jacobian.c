// The orbits' derivatives against central differences of their residual.
#include "slab/orbits.h"
#include "support/solving.h"

#include <stdlib.h>

static void add_orbits(shi_plasma *plasma, const double *x, double *residual, double *jacobian)
{
    static shi_slab_orbit orbit;
    bool traps;
    shi_plasma_set(plasma, x, false);
    ck_assert(shi_add_orbits(
        plasma, &orbit, &(shi_orbit_sums){.residual = residual, .jacobian = jacobian}, &traps));
}

// Without collisions; in a cold gas; with ions trapped in a virtual cathode; and in a thick gas,
// whose segments have a node more.
START_TEST(the_jacobian_is_the_residuals)
{
    const sheath_slab_params walls[] = {
        SLAB(FLOATS, .half_width = 30, .ion_temperature = 0.5, .births = SHEATH_BIRTHS_EMMERT),
        SLAB(FLOATS, .half_width = 30, .collision_frequency = 0.1),
        SLAB(.phi_wall = -3, .half_width = 40, .ion_temperature = 0.2, .free_path = 4,
             .emission = 1, .temperature_ratio = 5),
        SLAB(FLOATS, .half_width = 500, .ion_temperature = 0.2, .free_path = 0.2)};
    sheath_solution *solution = solve_slab(walls[_i], 0.01);
    ck_assert_int_eq(summary_of(solution).shape == SHEATH_SHAPE_VIRTUAL_CATHODE, _i == 2);
    shi_plasma *plasma = solution->storage;
    const size_t order = plasma->order, rows = plasma->poisson.rows;
    double *jacobian = calloc(order * order, sizeof *jacobian), unused[SHI_SLAB_ORDER] = {0};
    ck_assert_ptr_nonnull(jacobian);
    plasma->level = 0; // whose quadrature the Jacobian has
    add_orbits(plasma, plasma->x, unused, jacobian);
    // Each unknown changes by a smoothly varying share of itself, which keeps the profile's shape.
    const double step = 1e-6;
    double move[SHI_SLAB_ORDER], residual[2][SHI_SLAB_ORDER] = {{0}};
    for (size_t j = 0; j < order; j++)
        move[j] = plasma->x[j] * cos(5.0 * (double)j / (double)rows);
    for (int side = 0; side < 2; side++) {
        double x[SHI_SLAB_ORDER];
        for (size_t j = 0; j < order; j++)
            x[j] = plasma->x[j] + (side ? step : -step) * move[j];
        add_orbits(plasma, x, residual[side], NULL);
    }
    for (size_t i = 0; i < order; i++) {
        double change = 0, size = 0;
        for (size_t j = 0; j < order; j++) {
            change += jacobian[i * order + j] * move[j];
            size += fabs(jacobian[i * order + j] * move[j]);
        }
        ASSERT_NEAR((residual[1][i] - residual[0][i]) / (2 * step), change, 1e-3 * size);
    }
    free(jacobian);
    sheath_solution_free(solution);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, the_jacobian_is_the_residuals, 0, 4);
}
