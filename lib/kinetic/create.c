// The kinetic model's entry points that take parameters.
#include "kinetic/problem.h"

#include "base/sized.h"
#include "base/subnormal.h"
#include "core/species.h"

#include <stdlib.h>

// The classic sheath needs the wall's temperature even without emission.
static bool is_classic(const sheath_kinetic_params *p, const shi_problem *problem)
{
    return shi_problem_is_classic(problem) && p->ion_count == 0 && p->ion_temperature == 0 &&
           p->edge == 0 && p->branch == 0;
}

static sheath_status read_problem(const sheath_kinetic_params *params, bool at_limit,
                                  shi_problem *problem, shi_kinetic_choices *choices,
                                  sheath_error *error)
{
    sheath_kinetic_params p;
    SHI_TRY(SHI_READ(&p, params));
    *choices = SHI_KINETIC_CHOICES(&p);
    choices->box_length = p.box_length;
    SHI_TRY(
        shi_check_optional("box_length", p.box_length, SHI_SHORTEST_BOX, SHI_LONGEST_BOX, error));
    SHI_TRY(shi_kinetic_check_choices(choices, error));
    SHI_TRY(shi_plane_read(&SHI_PLANE_FIELDS(&p), at_limit, problem, error));
    return is_classic(&p, problem) ? shi_check_temperature_ratio(p.temperature_ratio, error)
                                   : SHEATH_OK;
}

sheath_status shi_kinetic_context_create(const shi_problem *given,
                                         const shi_kinetic_choices *choices,
                                         sheath_context **context, sheath_error *error)
{
    shi_kinetic sheath;
    SHI_TRY(shi_kinetic_find(given, choices, &sheath, error));
    // Filled in place, as it is too large to copy twice.
    shi_kinetic_context *made = malloc(sizeof *made);
    if (!made)
        return SHI_NO_MEMORY(error);
    // A Mach number of zero would mean that it is left open.
    made->base = (sheath_context){.model = &shi_kinetic_model,
                                  .simd = shi_simd_pick(),
                                  .phi_min = shi_kinetic_phi_min(&sheath),
                                  .phi_wall = sheath.phi_wall,
                                  .mach = shi_max(sheath.mach[0], DBL_MIN)};
    made->sheath = sheath;
    made->choices = *choices;
    made->choices.track = NULL;
    made->problem = *given;
    *context = &made->base;
    return SHEATH_OK;
}

sheath_status sheath_kinetic_create(const sheath_kinetic_params *params, sheath_context **context,
                                    sheath_error *error)
{
    SHI_QUIET_FP();
    SHI_REQUIRE(context);
    *context = NULL;
    shi_problem problem;
    shi_kinetic_choices choices;
    SHI_TRY(read_problem(params, false, &problem, &choices, error));
    return shi_kinetic_context_create(&problem, &choices, context, error);
}

sheath_status sheath_kinetic_emission_limit(const sheath_kinetic_params *params, double *emission,
                                            sheath_error *error)
{
    SHI_QUIET_FP();
    SHI_REQUIRE(emission);
    shi_problem problem;
    shi_kinetic_choices choices;
    shi_kinetic sheath;
    // Read first, as `emission` may point into `params`.
    const sheath_status status = read_problem(params, true, &problem, &choices, error);
    *emission = NAN;
    SHI_TRY(status);
    SHI_TRY(shi_kinetic_find_limit(&problem, &choices, &sheath, error));
    *emission = shi_flushed(sheath.emitted[SHI_THERMIONIC]);
    return SHEATH_OK;
}
