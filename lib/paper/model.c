// The paper's model in the list of models, and the making of its contexts.
#include "base/fp_guard.h"
#include "base/sized.h"
#include "core/plasma.h"
#include "paper/paper.h"

static void densities(const sheath_context *context, sheath_side side, size_t count,
                      const double *phi, const double *height, shi_densities out)
{
    (void)side;
    SHI_KERNEL_PICK(shi_paper_densities, context->simd)
    ((const shi_paper *)context, count, phi, height, out);
}

static void first_integral(const sheath_context *context, sheath_side side, size_t count,
                           const double *phi, double *value)
{
    (void)side;
    const shi_paper *paper = (const shi_paper *)context;
    for (size_t i = 0; i < count; i++) {
        const shi_emitter_integrals integrals =
            shi_emitter_integrals_to(&paper->emitter, phi[i], phi[i] - context->phi_min);
        value[i] = shi_paper_integral(paper, &integrals);
    }
}

static double ceiling(const sheath_context *context)
{
    return context->mach > 0 ? shi_beam_ceiling(context->mach * context->mach / 2) : INFINITY;
}

const shi_model shi_paper_model = {
    .id = SHEATH_MODEL_PAPER,
    .name = "paper",
    .context_size = sizeof(shi_paper),
    .solve = shi_paper_solve,
    .default_tolerance = 1e-8,
    .densities = densities,
    .first_integral = first_integral,
    .ceiling = ceiling,
};

static sheath_status check(const sheath_paper_params *params, sheath_error *error)
{
    SHI_TRY(shi_check_range("geometry", params->geometry, 0, SHEATH_SPHERICAL, error));
    SHI_TRY(shi_check_range("reserved", params->reserved, 0, 0, error));
    if (params->geometry != SHEATH_CARTESIAN)
        SHI_TRY(shi_check_range("radius", params->radius, 0.1, 1e9, error));
    SHI_TRY(shi_check_range("temperature_ratio", params->temperature_ratio, 0.1, 1e8, error));
    SHI_TRY(shi_check_range("phi_wall", params->phi_wall, -1e4, -1e-3, error));
    if (params->phi_vc != 0 && params->phi_vc > params->phi_wall) {
        const int digits = shi_digits_apart(params->phi_vc, params->phi_wall, 15);
        return SHI_FAIL(error, SHEATH_BAD_ARGUMENT,
                        "phi_vc = %.*g is above phi_wall; its range is -20000 to %.*g", digits,
                        params->phi_vc, digits, params->phi_wall);
    }
    SHI_TRY(shi_check_optional("phi_vc", params->phi_vc, -2e4, params->phi_wall, error));
    SHI_TRY(shi_check_range("gamma", params->gamma, 0, 1e12, error));
    return shi_check_optional("mach", params->mach, 1e-3, 1e9, error);
}

sheath_status shi_paper_init(shi_paper *paper, const sheath_paper_params *params,
                             sheath_error *error)
{
    SHI_TRY(check(params, error));
    const double phi_vc = params->phi_vc == 0 ? params->phi_wall : params->phi_vc;
    paper->base = (sheath_context){.model = &shi_paper_model,
                                   .simd = shi_simd_pick(),
                                   .phi_min = phi_vc,
                                   .phi_wall = params->phi_wall};
    paper->radius = params->geometry == SHEATH_CARTESIAN ? 0 : params->radius;
    shi_emitter_init(&paper->emitter, (sheath_geometry)params->geometry, params->temperature_ratio,
                     params->phi_wall, phi_vc, paper->base.simd);
    shi_paper_set_gamma(paper, params->gamma);
    if (params->mach != 0)
        shi_paper_set_mach(paper, params->mach);
    return SHEATH_OK;
}

sheath_status sheath_paper_create(const sheath_paper_params *params, sheath_context **context,
                                  sheath_error *error)
{
    SHI_QUIET_FP();
    SHI_REQUIRE(context);
    *context = NULL;
    sheath_paper_params complete;
    SHI_TRY(SHI_READ(&complete, params));
    shi_paper paper;
    SHI_TRY(shi_paper_init(&paper, &complete, error));
    return shi_context_copy(&paper.base, context, error);
}
