// Sends a context to its model's solver.
#include "base/fp_guard.h"
#include "core/options.h"
#include "core/solution.h"

sheath_status sheath_solve(const sheath_context *context, const sheath_options *options,
                           sheath_solution **solution, sheath_error *error)
{
    SHI_QUIET_FP();
    SHI_REQUIRE(solution);
    *solution = NULL;
    SHI_REQUIRE(context);
    sheath_options complete;
    SHI_TRY(shi_options_read(options, context->model, &complete, error));
    sheath_solution *filled;
    SHI_TRY(shi_solution_create(context, &filled, error));
    return shi_solution_deliver(filled, context->model->solve(&complete, filled, error), solution);
}
