#include "paper/cases.h"

sheath_context *create(sheath_paper_params params)
{
    sheath_context *context;
    params.size = sizeof params;
    ASSERT_OK(sheath_paper_create(&params, &context, LAST_ERROR));
    return context;
}

sheath_solution *solve(sheath_paper_params params, double tolerance)
{
    const sheath_options options = {.size = sizeof options, .tolerance = tolerance};
    sheath_context *context = create(params);
    sheath_solution *solution;
    ASSERT_OK(sheath_solve(context, &options, &solution, LAST_ERROR));
    sheath_context_free(context);
    return solution;
}

sheath_status try_solve(sheath_paper_params params, const sheath_options *options)
{
    sheath_context *context = create(params);
    sheath_solution *solution;
    const sheath_status status = sheath_solve(context, options, &solution, LAST_ERROR);
    ck_assert((status == SHEATH_OK) == (solution != NULL));
    sheath_solution_free(solution);
    sheath_context_free(context);
    return status;
}

sheath_conditions conditions_of(sheath_paper_params params)
{
    sheath_context *context = create(params);
    sheath_conditions conditions = {.size = sizeof conditions};
    ASSERT_OK(sheath_paper_conditions(context, &conditions, LAST_ERROR));
    sheath_context_free(context);
    return conditions;
}

swept sweep_point(sheath_paper_params params, double tolerance)
{
    const sheath_sweep_params fixed = {.size = sizeof fixed,
                                       .geometry = params.geometry,
                                       .radius = params.radius,
                                       .temperature_ratio = params.temperature_ratio,
                                       .phi_wall = params.phi_wall,
                                       .electron_temperature_ev = 1.75,
                                       .ion_mass_kg = 4 * 1.67e-27};
    const sheath_options options = {.size = sizeof options, .tolerance = tolerance};
    const double depth = params.phi_vc == 0 ? 0 : fmin(params.phi_wall - params.phi_vc, 1e4);
    swept point;
    ASSERT_OK(sheath_paper_sweep(&fixed, &options, 1, &params.gamma, 1, &depth, &point.status,
                                 &point.reason, &point.mach, &point.slope_wall, &point.net_current,
                                 NULL, LAST_ERROR));
    return point;
}

sheath_paper_params table_one(int geometry, double depth, double gamma, double mach)
{
    return (sheath_paper_params){.size = sizeof(sheath_paper_params),
                                 .geometry = geometry,
                                 .radius = 5000,
                                 .temperature_ratio = 10,
                                 .phi_wall = -2.57,
                                 .phi_vc = -2.57 - depth,
                                 .gamma = gamma,
                                 .mach = mach};
}

double residual_of(const sheath_solution *solution)
{
    sheath_trial trial = {.size = sizeof trial};
    sheath_residual residual = {.size = sizeof residual};
    ASSERT_OK(sheath_paper_trial(solution, summary_of(solution).length, &trial, LAST_ERROR));
    ASSERT_OK(
        sheath_paper_residual(sheath_solution_context(solution), &trial, &residual, LAST_ERROR));
    return residual.slope_sign_ok ? residual.total : INFINITY;
}
