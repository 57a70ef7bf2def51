// A solution's life and its summary.
#include "core/solution.h"

#include "base/sized.h"

#include <stdlib.h>

sheath_status shi_solution_create(const sheath_context *context, sheath_solution **solution,
                                  sheath_error *error)
{
    sheath_context *copy;
    SHI_TRY(shi_context_copy(context, &copy, error));
    *solution = calloc(1, sizeof **solution);
    if (!*solution) {
        free(copy);
        return SHI_NO_MEMORY(error);
    }
    (*solution)->context = copy;
    return SHEATH_OK;
}

sheath_status shi_solution_deliver(sheath_solution *filled, sheath_status status,
                                   sheath_solution **solution)
{
    if (status != SHEATH_OK) {
        sheath_solution_free(filled);
        return status;
    }
    filled->summary.model = (int)filled->context->model->id;
    if (filled->summary.shape == 0 && filled->summary.regime == SHEATH_SPACE_CHARGE_LIMITED)
        filled->summary.shape = SHEATH_SHAPE_VIRTUAL_CATHODE;
    shi_curve_finish(&filled->potential, filled->context->simd);
    *solution = filled;
    return SHEATH_OK;
}

void sheath_solution_free(sheath_solution *solution)
{
    if (!solution)
        return;
    shi_curve_free(&solution->potential);
    free(solution->storage);
    free(solution->context);
    free(solution);
}

const sheath_context *sheath_solution_context(const sheath_solution *solution)
{
    return solution ? solution->context : NULL;
}

sheath_status sheath_solution_summary(const sheath_solution *solution, sheath_summary *summary,
                                      sheath_error *error)
{
    SHI_REQUIRE(solution);
    return SHI_WRITE(summary, &solution->summary);
}

const char *sheath_shape_name(int shape)
{
    static const char *const names[] = {
        [SHEATH_SHAPE_ION_SHEATH] = "ion_sheath",
        [SHEATH_SHAPE_VIRTUAL_CATHODE] = "virtual_cathode",
        [SHEATH_SHAPE_INVERSE_SHEATH] = "inverse_sheath",
        [SHEATH_SHAPE_ELECTRON_SHEATH] = "electron_sheath",
        [SHEATH_SHAPE_RETARDING] = "retarding",
    };
    return shape >= 0 && shape <= SHEATH_SHAPE_RETARDING ? names[shape] : "unknown";
}
