#include "kinetic/sheaths.h"

sheath_solution *solve_kinetic(sheath_kinetic_params params)
{
    sheath_context *context;
    sheath_solution *solution;
    ASSERT_OK(sheath_kinetic_create(&params, &context, LAST_ERROR));
    ASSERT_OK(sheath_solve(context, NULL, &solution, LAST_ERROR));
    sheath_context_free(context);
    return solution;
}

sheath_summary summary_of(const sheath_solution *solution)
{
    sheath_summary summary = {.size = sizeof summary};
    ASSERT_OK(sheath_solution_summary(solution, &summary, LAST_ERROR));
    return summary;
}

sheath_summary summarize_kinetic(sheath_kinetic_params params)
{
    sheath_solution *solution = solve_kinetic(params);
    const sheath_summary summary = summary_of(solution);
    sheath_solution_free(solution);
    return summary;
}

sheath_point point_of(const sheath_solution *solution, double distance)
{
    sheath_point point = {.size = sizeof point};
    ASSERT_OK(sheath_solution_point(solution, distance, &point, LAST_ERROR));
    return point;
}

double limit_of(sheath_kinetic_params params)
{
    double emission;
    ASSERT_OK(sheath_kinetic_emission_limit(&params, &emission, LAST_ERROR));
    return emission;
}

sheath_status try_kinetic(sheath_kinetic_params params)
{
    sheath_context *context;
    const sheath_status status = sheath_kinetic_create(&params, &context, LAST_ERROR);
    if ((context != NULL) != (status == SHEATH_OK))
        ck_abort_msg("the context does not match the status");
    sheath_context_free(context);
    return status;
}
