#include "core/context.h"

#include "base/fp_guard.h"
#include "base/subnormal.h"
#include "numerics/within.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

// exp(phi) overflows soon after this.
#define HIGHEST_PHI 700.0

sheath_status shi_context_copy(const sheath_context *source, sheath_context **copy,
                               sheath_error *error)
{
    *copy = malloc(source->model->context_size);
    if (!*copy)
        return SHI_NO_MEMORY(error);
    memcpy(*copy, source, source->model->context_size);
    return SHEATH_OK;
}

void sheath_context_free(sheath_context *context)
{
    free(context);
}

sheath_status shi_context_check(const sheath_context *context, const shi_model *model,
                                sheath_error *error)
{
    SHI_REQUIRE(context);
    if (context->model != model)
        return SHI_FAIL(error, SHEATH_BAD_ARGUMENT,
                        "context is of the %s model, and this function needs the %s model",
                        context->model->name, model->name);
    return SHEATH_OK;
}

sheath_status shi_context_check_mach(const sheath_context *context, sheath_error *error)
{
    if (context->mach == 0)
        return SHI_FAIL(error, SHEATH_BAD_ARGUMENT,
                        "mach is left open in this context; give it, or solve and use "
                        "sheath_solution_context");
    return SHEATH_OK;
}

static sheath_status check_potentials(const sheath_context *context, int side, size_t count,
                                      const double *phi, sheath_error *error)
{
    SHI_REQUIRE(context);
    if (!context->model->densities)
        return SHI_FAIL(error, SHEATH_BAD_ARGUMENT,
                        "context is of the %s model, whose densities depend on the whole profile; "
                        "use sheath_solution_profile",
                        context->model->name);
    SHI_TRY(shi_check_range("side", side, SHEATH_SIDE_PLASMA, SHEATH_SIDE_WALL, error));
    const double wall =
        context->phi_wall + SHI_WALL_ROUNDING * (fabs(context->phi_wall) - context->phi_min);
    const double high = fmin(fmin(context->model->ceiling(context), HIGHEST_PHI),
                             side == SHEATH_SIDE_WALL ? wall : INFINITY);
    const double low = context->phi_min;
    if (phi && count <= SHEATH_MAX_COUNT &&
        SHI_KERNEL_PICK(shi_within, context->simd)(count, phi, low, high))
        return SHEATH_OK;
    return shi_check_array("phi", count, phi, low, high, error);
}

sheath_status sheath_densities(const sheath_context *context, int side, size_t count,
                               const double *phi, double *n_emitted, double *n_plasma,
                               double *n_ion, sheath_error *error)
{
    SHI_FLUSHING_FP();
    SHI_TRY(check_potentials(context, side, count, phi, error));
    if (n_ion)
        SHI_TRY(shi_context_check_mach(context, error));
    context->model->densities(context, (sheath_side)side, count, phi, NULL,
                              (shi_densities){n_emitted, n_plasma, n_ion});
    shi_flush_computed(count, n_emitted);
    shi_flush_computed(count, n_plasma);
    shi_flush_computed(count, n_ion);
    return SHEATH_OK;
}

sheath_status sheath_first_integral(const sheath_context *context, int side, size_t count,
                                    const double *phi, double *value, sheath_error *error)
{
    SHI_QUIET_FP();
    SHI_TRY(check_potentials(context, side, count, phi, error));
    SHI_TRY(shi_context_check_mach(context, error));
    if (count)
        SHI_REQUIRE(value);
    context->model->first_integral(context, (sheath_side)side, count, phi, value);
    shi_flush(count, value);
    return SHEATH_OK;
}
