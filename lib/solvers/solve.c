// Sends a context to its model's solver.
#include "base/fp_guard.h"
#include "solvers/options.h"
#include "solvers/solvers.h"

static shi_solver *const solvers[] = {
    [SHEATH_MODEL_PAPER] = shi_paper_solve,
    [SHEATH_MODEL_KINETIC] = shi_kinetic_solve,
    [SHEATH_MODEL_ORBIT] = shi_orbit_solve,
};

sheath_status sheath_solve(const sheath_context *context, const sheath_options *options,
                           sheath_solution **solution, sheath_error *error)
{
    SHI_QUIET_FP();
    SHI_REQUIRE(solution);
    *solution = NULL;
    SHI_REQUIRE(context);
    sheath_options complete;
    SHI_TRY(shi_options_read(options, context->model->id, &complete, error));
    sheath_solution *filled;
    SHI_TRY(shi_solution_create(context, &filled, error));
    return shi_solution_deliver(filled, solvers[context->model->id](&complete, filled, error),
                                solution);
}
