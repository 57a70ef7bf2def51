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

sheath_summary summarize_kinetic(sheath_kinetic_params params)
{
    sheath_solution *solution = solve_kinetic(params);
    const sheath_summary summary = summary_of(solution);
    sheath_solution_free(solution);
    return summary;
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
