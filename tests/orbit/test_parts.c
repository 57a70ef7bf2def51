// The orbit solver's parts, each against a brute-force method.
#include "numerics/dense.h"
#include "orbit/cases.h"
#include "orbit/nonlinear/system.h"

enum {
    CELLS = 12,
    ORDER = CELLS + 3,
    MAX_ORDER = ORDER + SHI_MAX_SUPPLIES
};

// A floating wall with every kind of population and of supply that a reservoir allows.
static sheath_context *crowded_problem(int geometry)
{
    const sheath_ion ions[] = {{sizeof *ions, 0.6, 1, 400, 0.5}, {sizeof *ions, 0.4, 2, 900, 0}};
    sheath_orbit_params params = cathode_gap(geometry);
    params.size = sizeof params;
    params.wall = SHEATH_WALL_FLOATING;
    params.phi_wall = 0;
    params.mach = 3;
    params.ion_species = ions;
    params.ion_count = 2;
    params.hot_share = params.reflection = params.photo_flux = params.ion_induced_yield = 0.2;
    params.hot_temperature = 4;
    params.photo_temperature = params.secondary_temperature = params.ion_induced_temperature = 0.4;
    params.yield_energies = (const double[]){0.2, 1.5, 6};
    params.yield_values = (const double[]){0.1, 0.9, 0.5};
    params.yield_count = 3;
    sheath_context *context;
    ASSERT_OK(sheath_orbit_create(&params, &context, LAST_ERROR));
    shi_problem *problem = &((shi_orbit *)context)->problem;
    problem->schottky = 0.3;
    problem->log_thermionic = 0;
    return context;
}

// A bumpy potential on uneven knots, which gives the hulls many bridges.
static shi_state *random_state(uint64_t *seed, const sheath_context *context)
{
    const shi_orbit *orbit = (const shi_orbit *)context;
    const shi_stage stage = {.charge_scale = 1, .supply = {0.5, -0.5, -2}};
    shi_populations populations;
    shi_populations_list(orbit, &populations);
    shi_state *state = shi_state_create(&populations, &stage, CELLS);
    ck_assert_ptr_nonnull(state);
    for (int k = 0; k <= CELLS; k++) {
        const double shift = k % CELLS ? random_uniform(seed, -0.3, 0.3) : 0;
        state->potential.knot[k] =
            shi_domain_coordinate(&orbit->domain, orbit->domain.gap * (k + shift) / CELLS);
    }
    shi_spline_prepare(&state->potential);
    for (int k = 0; k < ORDER; k++)
        state->potential.coefficient[k] = k < ORDER - 1 ? random_uniform(seed, -0.5, 0.5) : 0;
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
    sheath_context *context = crowded_problem(SHEATH_CARTESIAN);
    shi_state *state = random_state(&seed, context);
    for (int k = 0; k < 60; k++) {
        const shi_hull *hull = state->hull + k % SHI_FAMILIES;
        const double slope = random_uniform(&seed, -1, 1);
        const shi_hull_node *node = hull->last;
        while (node->slope < slope)
            node = node->parent;
        double highest = -INFINITY;
        for (int i = 0; i <= 10000; i++) {
            shi_hull_point point = shi_state_point(state, state->domain.gap * i / 10000);
            point.value *= hull->sign;
            highest = fmax(highest, height_over_line(hull, point, slope));
        }
        ASSERT_NEAR(height_over_line(hull, shi_hull_touch(hull, node, slope), slope), highest,
                    1e-5);
    }
    free(state);
    sheath_context_free(context);
}
END_TEST

typedef struct fixture {
    sheath_context *context;
    shi_orbit_solver solver;
    shi_system system;
} fixture;

static void assemble_random_system(fixture *f, int index)
{
    uint64_t seed = (uint64_t)index;
    f->context = crowded_problem(index % 3);
    f->solver = (shi_orbit_solver){.orbit = (const shi_orbit *)f->context,
                                   .state = random_state(&seed, f->context),
                                   .scheme = SHI_UPWIND_SCHEME(0)};
    ck_assert_ptr_nonnull(shi_system_lay_out(&f->system, &f->solver, 0));
    ck_assert(shi_system_start(&f->system, &f->solver));
}

static void release(fixture *f)
{
    free(f->solver.workspace);
    free(f->solver.state);
    sheath_context_free(f->context);
}

static void residual_with(fixture *f, double *unknowns, size_t column, double shift,
                          double *residual)
{
    unknowns[column] += shift;
    shi_state_set(f->solver.state, unknowns);
    unknowns[column] -= shift;
    ck_assert(shi_system_assemble(&f->system, &f->solver));
    memcpy(residual, f->system.residual, f->system.order * sizeof *residual);
}

START_TEST(jacobian_matches_finite_differences)
{
    fixture f;
    assemble_random_system(&f, _i);
    const size_t order = f.system.order;
    double exact[MAX_ORDER * MAX_ORDER], unknowns[MAX_ORDER], above[MAX_ORDER], below[MAX_ORDER];
    ck_assert_uint_eq(order, ORDER + 3);
    memcpy(exact, f.system.jacobian, order * order * sizeof *exact);
    shi_state_get(f.solver.state, unknowns);
    for (size_t column = 0; column < order; column++) {
        if (column == ORDER - 1) // the reservoir's potential is the zero of energy
            continue;
        residual_with(&f, unknowns, column, 1e-6, above);
        residual_with(&f, unknowns, column, -1e-6, below);
        for (size_t row = 0; row < order; row++)
            ASSERT_NEAR(exact[row * order + column], (above[row] - below[row]) / 2e-6, 1e-3);
    }
    release(&f);
}
END_TEST

// The second has rules of its own for every band. On such bumps either is good to a few in 1e7.
START_TEST(shared_rules_give_the_densities_of_a_points_own)
{
    fixture f;
    assemble_random_system(&f, _i);
    const shi_state *state = f.solver.state;
    for (size_t k = 0; k < 5 * (size_t)CELLS; k++) {
        const shi_location place = {k / 5, 0.1 + 0.2 * (double)(k % 5)};
        const shi_hull_point at = {place, shi_spline_value(&state->potential, place)};
        double gradient[MAX_ORDER] = {0};
        const double electrons =
            shi_state_density(state, SHI_EMITTED, at) + shi_state_density(state, SHI_PLASMA, at);
        ASSERT_NEAR(shi_state_load(state, f.system.tables, place, gradient).charge,
                    electrons - shi_state_density(state, SHI_IONS, at), 1e-6 * electrons);
    }
    release(&f);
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
    tcase_add_loop_test(tests, jacobian_matches_finite_differences, 0, 12);
    tcase_add_loop_test(tests, shared_rules_give_the_densities_of_a_points_own, 0, 12);
    tcase_add_loop_test(tests, dense_solver_inverts_a_product, 0, 3);
}
