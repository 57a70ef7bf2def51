#include "support/solving.h"

sheath_status try_context(sheath_context *context, sheath_options options,
                          sheath_solution **solution)
{
    sheath_solution *own = NULL;
    const sheath_status status =
        sheath_solve(context, &options, solution ? solution : &own, LAST_ERROR);
    sheath_context_free(context);
    sheath_solution_free(own);
    return status;
}

sheath_status try_field(sheath_magnetised_params params, sheath_options options,
                        sheath_solution **solution)
{
    sheath_context *context;
    const sheath_status status = sheath_magnetised_create(&params, &context, LAST_ERROR);
    return status == SHEATH_OK ? try_context(context, options, solution) : status;
}

sheath_status try_slab(sheath_slab_params params, sheath_options options,
                       sheath_solution **solution)
{
    sheath_context *context;
    const sheath_status status = sheath_slab_create(&params, &context, LAST_ERROR);
    return status == SHEATH_OK ? try_context(context, options, solution) : status;
}

sheath_solution *solve_field(sheath_magnetised_params params, double tolerance)
{
    sheath_solution *solution = NULL;
    ASSERT_OK(try_field(params, OPTIONS(.tolerance = tolerance), &solution));
    return solution;
}

sheath_solution *solve_slab(sheath_slab_params params, double tolerance)
{
    sheath_solution *solution = NULL;
    ASSERT_OK(try_slab(params, OPTIONS(.tolerance = tolerance), &solution));
    return solution;
}

sheath_solution *solve_kinetic(sheath_kinetic_params params)
{
    sheath_context *context;
    sheath_solution *solution = NULL;
    params.size = sizeof params;
    ASSERT_OK(sheath_kinetic_create(&params, &context, LAST_ERROR));
    ASSERT_OK(try_context(context, OPTIONS(.tolerance = 0), &solution));
    return solution;
}

double largest_difference(const sheath_solution *a, const sheath_solution *b, double length)
{
    double largest = 0;
    for (int i = 0; i < 400; i++) {
        const double distance = length * exp(-0.04 * i);
        largest = fmax(largest, fabs(point_of(a, distance).phi - point_of(b, distance).phi));
    }
    return largest;
}

void mean_impact(const sheath_solution *solution, int species, double means[3])
{
    static double shares[400][90];
    ASSERT_OK(sheath_solution_impacts(solution, species, 40, 400, 90, *shares, LAST_ERROR));
    means[0] = means[1] = means[2] = 0;
    for (int row = 0; row < 400; row++) {
        for (int column = 0; column < 90; column++) {
            means[0] += shares[row][column] * (row + 0.5) / 10;
            means[1] += shares[row][column] * (column + 0.5);
            means[2] += shares[row][column];
        }
    }
}
