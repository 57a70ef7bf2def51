// The source-and-collector box. The oracle's densities, integrated from the field-free source, must
// give the slope everywhere, and the slope must give the potential.
#include "kinetic/draws.h"
#include "kinetic/oracle/oracle.h"

#define BOX(...)                                                                                   \
    KINETIC(.edge = SHEATH_EDGE_SOURCE, .ion_temperature = 0.7, .mass_ratio = 400,                 \
            .temperature_ratio = 10, __VA_ARGS__)

enum {
    SAMPLES = 24
};

// The neutral state with the summary's three potentials.
static oracle state_of(const sheath_kinetic_params *params, const sheath_summary *summary)
{
    oracle o = oracle_start(params, oracle_family_of(params, summary));
    const real depth = -fmin(summary->phi_min, summary->phi_source);
    oracle_set_barrier(&o, depth, summary->phi_wall + depth, summary->phi_wall);
    oracle_set_source(&o, fmax(summary->phi_source, 0));
    return o;
}

static double integral_from_source(const oracle *o, double source, sheath_point at)
{
    const oracle_place here = {SHEATH_SIDE_WALL, at.phi, greater(at.phi + o->depth, 0)};
    const bool past_minimum = o->family == ION_FAMILY && at.slope < 0 && o->rise > 0;
    const oracle_probe probe = {{oracle_edge(o).side, source, source + o->depth},
                                INTEGRAL,
                                (past_minimum ? -o->depth : at.phi) - source};
    return (double)(oracle_all_electrons(o, probe) - oracle_all_ions(o, probe) +
                    (past_minimum ? oracle_integral(o, here) : 0));
}

static void check_fluxes(const oracle *o, const sheath_summary *summary)
{
    const sheath_summary own = oracle_summary(o);
    real gross;
    const double net = (double)oracle_net_current(o, &gross);
    ASSERT_RELATIVE(summary->plasma_density, own.plasma_density, 1e-9);
    ASSERT_RELATIVE(summary->flux_plasma, own.flux_plasma, 1e-9);
    ASSERT_NEAR(summary->flux_escaping, own.flux_escaping, 1e-9 * (double)gross);
    ASSERT_NEAR(summary->flux_ion, own.flux_ion, 1e-9 * (1 + own.flux_ion));
    if (o->params->wall == SHEATH_WALL_BIASED)
        ASSERT_NEAR(summary->phi_wall - summary->phi_source, o->params->phi_wall, 1e-9);
    else
        ASSERT_NEAR(net, o->params->net_current, 1e-9 * (double)gross);
}

static void check_box(const sheath_kinetic_params *params, const sheath_solution *solution)
{
    const sheath_summary summary = summary_of(solution);
    const oracle o = state_of(params, &summary);
    const double length = params->box_length, scale = fmax(1, -summary.phi_min);
    check_fluxes(&o, &summary);
    ck_assert(summary.length == length);
    ASSERT_NEAR(point_of(solution, 0).phi, summary.phi_wall, 1e-9 * scale);
    ASSERT_NEAR(point_of(solution, length).phi, summary.phi_source, 1e-9 * scale);
    ASSERT_NEAR(point_of(solution, length).slope, 0, 1e-7);
    // The samples crowd towards the wall, where the emission has its layer.
    for (int k = 1; k < SAMPLES; k++) {
        const double x = length * pow((double)k / SAMPLES, 4);
        const double step = 1e-5 * fmin(x, 1);
        const sheath_point at = point_of(solution, x);
        const double energy = at.slope * at.slope / 2;
        ASSERT_NEAR(energy, integral_from_source(&o, summary.phi_source, at),
                    1e-6 * energy + 1e-9 * scale);
        const double rise = point_of(solution, x + step).phi - point_of(solution, x - step).phi;
        ASSERT_NEAR(rise / (2 * step), at.slope,
                    1e-6 * fabs(at.slope) + 1e-14 * scale / step + 1e-8);
    }
}

static const struct {
    int shape, wall, branch;
    double phi_wall, emission;
} cases[] = {
    {SHEATH_SHAPE_ION_SHEATH, SHEATH_WALL_FLOATING, SHEATH_BRANCH_AUTO, 0, 0.1},
    {SHEATH_SHAPE_ION_SHEATH, SHEATH_WALL_BIASED, SHEATH_BRANCH_AUTO, -3, 0},
    {SHEATH_SHAPE_VIRTUAL_CATHODE, SHEATH_WALL_FLOATING, SHEATH_BRANCH_AUTO, 0, 5},
    {SHEATH_SHAPE_VIRTUAL_CATHODE, SHEATH_WALL_BIASED, SHEATH_BRANCH_AUTO, -1.5, 8},
    {SHEATH_SHAPE_INVERSE_SHEATH, SHEATH_WALL_FLOATING, SHEATH_BRANCH_INVERSE, 0, 5},
    {SHEATH_SHAPE_ELECTRON_SHEATH, SHEATH_WALL_BIASED, SHEATH_BRANCH_AUTO, 2, 0},
};

static sheath_kinetic_params params_of(int index, double length)
{
    return BOX(.wall = cases[index].wall, .branch = cases[index].branch,
               .phi_wall = cases[index].phi_wall, .emission = cases[index].emission,
               .box_length = length);
}

START_TEST(box_of_each_shape_solves_poissons_equation)
{
    const sheath_kinetic_params params = params_of(_i / 2, _i % 2 ? 60 : 14);
    sheath_solution *solution = solve_kinetic(params);
    ck_assert_int_eq(summary_of(solution).shape, cases[_i / 2].shape);
    check_box(&params, solution);
    sheath_solution_free(solution);
}
END_TEST

START_TEST(long_box_is_the_source_sheath)
{
    sheath_kinetic_params params = params_of(_i, 1000);
    const sheath_summary box = summarize_kinetic(params);
    params.box_length = 0;
    params.phi_wall = params.wall == SHEATH_WALL_BIASED ? box.phi_wall : 0;
    const sheath_summary open = summarize_kinetic(params);
    ASSERT_NEAR(box.slope_edge, 0, 1e-9);
    ASSERT_NEAR(box.phi_wall, open.phi_wall, 1e-10);
    ASSERT_NEAR(box.phi_min, fmin(open.phi_min, open.phi_source), 1e-10);
    ASSERT_NEAR(box.phi_source, open.phi_source, 1e-10);
    ASSERT_RELATIVE(box.slope_wall, open.slope_wall, 1e-9);
}
END_TEST

START_TEST(field_vanishes_at_the_boxs_emission_limit)
{
    sheath_kinetic_params params = params_of(_i, 16);
    const double limit = limit_of(params);
    for (int sign = -1; sign <= 1; sign += 2) {
        params.emission = limit * (1 + sign * 1e-6);
        const double slope = summarize_kinetic(params).slope_wall;
        ck_assert(slope * sign < 0 && fabs(slope) < 1e-2);
    }
}
END_TEST

START_TEST(run_spans_the_box)
{
    sheath_solution *solution = solve_kinetic(params_of(_i, 20));
    const sheath_summary summary = summary_of(solution);
    sheath_run_setup run = {.size = sizeof run};
    ASSERT_OK(sheath_kinetic_run_setup(solution, 0, &run, LAST_ERROR));
    sheath_solution_free(solution);
    ck_assert(run.length == 20 && run.phi_end == summary.phi_source);
    ASSERT_NEAR(run.ion_speed + run.plasma_speed, 0, 1e-7);
    ASSERT_RELATIVE(run.plasma_density_end, summary.plasma_density * exp(summary.phi_source),
                    1e-12);
}
END_TEST

START_TEST(impossible_boxes_are_refused)
{
    sheath_kinetic_params params = params_of(1, 0.5);
    ASSERT_FAILS(try_kinetic(params), SHEATH_NO_SHEATH, "box");
    params = params_of(0, 20);
    params.ion_temperature = 0;
    ASSERT_FAILS(try_kinetic(params), SHEATH_BAD_ARGUMENT, "box");
    params = params_of(0, 20);
    params.edge = SHEATH_EDGE_MACH;
    ASSERT_FAILS(try_kinetic(params), SHEATH_BAD_ARGUMENT, "box_length");
    ASSERT_FAILS(try_kinetic(params_of(0, -1)), SHEATH_BAD_ARGUMENT, "box_length = -1");
}
END_TEST

// The reasons for refusals are not checked here, only their number.
START_TEST(drawn_boxes_solve_poissons_equation)
{
    long tried = 0, solved = 0;
    for (long i = 0; i < draw_count(150); i++) {
        uint64_t seed = (uint64_t)i << 20;
        problem drawn;
        draw_problem(&seed, DRAW_ORDINARY, &drawn);
        sheath_kinetic_params *params = &drawn.params;
        params->edge = SHEATH_EDGE_SOURCE;
        params->mach = 0;
        params->box_length = random_log(&seed, 20, 100);
        const sheath_status status = try_kinetic(*params);
        tried += status != SHEATH_BAD_ARGUMENT;
        if (status != SHEATH_OK)
            continue;
        sheath_solution *solution = solve_kinetic(*params);
        check_box(params, solution);
        sheath_solution_free(solution);
        solved++;
    }
    ck_assert_int_ge(solved, tried * 6 / 10);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, box_of_each_shape_solves_poissons_equation, 0, 2 * COUNT(cases));
    tcase_add_loop_test(tests, long_box_is_the_source_sheath, 0, COUNT(cases));
    tcase_add_loop_test(tests, field_vanishes_at_the_boxs_emission_limit, 0, 2);
    tcase_add_loop_test(tests, run_spans_the_box, 0, COUNT(cases));
    tcase_add_test(tests, impossible_boxes_are_refused);
    tcase_add_test(tests, drawn_boxes_solve_poissons_equation);
}
