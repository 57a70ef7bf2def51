// The kinetic model's entry points that take parameters.
#include "kinetic/problem.h"

#include "base/constants.h"
#include "base/fp_guard.h"
#include "base/sized.h"

#include <math.h>

#define PROTON_MASS_RATIO 1836.15267343

sheath_status shi_kinetic_check_choices(int wall, int electrons, double mach, sheath_error *error)
{
    SHI_TRY(shi_check_range("wall", wall, SHEATH_WALL_BIASED, SHEATH_WALL_CURRENT, error));
    SHI_TRY(shi_check_range("electrons", electrons, SHEATH_ELECTRONS_KINETIC,
                            SHEATH_ELECTRONS_BOLTZMANN, error));
    return shi_check_optional("mach", mach, 1e-3, 1e9, error);
}

sheath_status shi_kinetic_check_wall_input(const char *name, double value, double most, bool used,
                                           sheath_error *error)
{
    if (!used && value != 0)
        return SHI_FAIL(error, SHEATH_BAD_ARGUMENT,
                        "%s = %.15g must be zero, as the wall's condition does not use it", name,
                        value);
    return shi_check_range(name, value, -most, most, error);
}

static sheath_status read_problem(const sheath_kinetic_params *params, shi_kinetic_problem *problem,
                                  sheath_error *error)
{
    *problem = (shi_kinetic_problem){0};
    sheath_kinetic_params *p = &problem->params;
    SHI_TRY(SHI_READ(p, params));
    SHI_TRY(shi_kinetic_check_choices(p->wall, p->electrons, p->mach, error));
    SHI_TRY(shi_check_range("temperature_ratio", p->temperature_ratio,
                            SHI_KINETIC_MIN_TEMPERATURE_RATIO, SHI_KINETIC_MAX_TEMPERATURE_RATIO,
                            error));
    SHI_TRY(shi_check_range("emission", p->emission, 0, SHI_KINETIC_MAX_FLUX, error));
    SHI_TRY(shi_check_optional("mass_ratio", p->mass_ratio, 1, INFINITY, error));
    if (p->mass_ratio == 0)
        p->mass_ratio = PROTON_MASS_RATIO;
    SHI_TRY(shi_kinetic_check_wall_input("phi_wall", p->phi_wall, SHI_KINETIC_MAX_PHI,
                                         p->wall == SHEATH_WALL_BIASED, error));
    return shi_kinetic_check_wall_input("net_current", p->net_current, SHI_KINETIC_MAX_FLUX,
                                        p->wall == SHEATH_WALL_CURRENT, error);
}

sheath_status shi_kinetic_context_create(const shi_kinetic *sheath, sheath_context **context,
                                         sheath_error *error)
{
    shi_kinetic_context made = {
        .base = {.model = &shi_kinetic_model,
                 .simd = shi_simd_pick(),
                 .phi_min = -sheath->depth,
                 .phi_wall = sheath->phi_wall,
                 .mach = 1 / sqrt(sheath->mu)},
        .sheath = *sheath,
    };
    shi_kinetic_expand(&made.sheath);
    return shi_context_copy(&made.base, context, error);
}

sheath_status sheath_kinetic_create(const sheath_kinetic_params *params, sheath_context **context,
                                    sheath_error *error)
{
    SHI_QUIET_FP();
    SHI_REQUIRE(context);
    *context = NULL;
    shi_kinetic_problem problem;
    shi_kinetic sheath;
    SHI_TRY(read_problem(params, &problem, error));
    SHI_TRY(shi_kinetic_search(&problem, &sheath, error));
    return shi_kinetic_context_create(&sheath, context, error);
}

sheath_status sheath_kinetic_emission_limit(const sheath_kinetic_params *params, double *emission,
                                            sheath_error *error)
{
    SHI_QUIET_FP();
    SHI_REQUIRE(emission);
    shi_kinetic_problem problem;
    shi_kinetic sheath;
    // Read first, as `emission` may point into `params`.
    const sheath_status status = read_problem(params, &problem, error);
    *emission = NAN;
    SHI_TRY(status);
    problem.params.emission = INFINITY;
    SHI_TRY(shi_kinetic_search(&problem, &sheath, error));
    *emission = sheath.flux_escaping;
    return SHEATH_OK;
}
