// The kinetic model's entry points that take parameters.
#include "kinetic/problem.h"

#include "base/sized.h"
#include "base/subnormal.h"
#include "core/species.h"

#include <stdlib.h>

// Without emission the wall's temperature matters only to a caller that gives no other species.
static bool needs_wall_temperature(const sheath_kinetic_params *p, const shi_problem *problem)
{
    return p->emission != 0 || (shi_problem_is_classic(problem) && p->ion_count == 0 &&
                                p->ion_temperature == 0 && p->edge == 0 && p->branch == 0);
}

static sheath_status read_ions(const sheath_kinetic_params *p, shi_problem *problem,
                               sheath_error *error)
{
    SHI_TRY(shi_check_optional("mass_ratio", p->mass_ratio, 1, INFINITY, error));
    SHI_TRY(shi_check_optional("ion_temperature", p->ion_temperature, SHI_MIN_ION_TEMPERATURE,
                               SHI_MAX_ION_TEMPERATURE, error));
    if (p->ion_count && (p->mass_ratio != 0 || p->ion_temperature != 0))
        return SHI_FAIL(error, SHEATH_BAD_ARGUMENT,
                        "%s and ion_species are both given; give one of them",
                        p->mass_ratio != 0 ? "mass_ratio" : "ion_temperature");
    shi_problem_set_ion(problem, p->mass_ratio, p->ion_temperature);
    return SHEATH_OK;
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
    SHI_TRY(shi_check_range("wall", p.wall, SHEATH_WALL_BIASED, SHEATH_WALL_CURRENT, error));
    SHI_TRY(shi_kinetic_check_choices(choices, error));
    shi_problem_start(problem, (sheath_wall_condition)p.wall, p.phi_wall, p.net_current);
    SHI_TRY(read_ions(&p, problem, error));
    SHI_TRY(shi_species_read(&SHI_SPECIES_FIELDS(&p), &shi_model_units, problem, error));
    if (p.temperature_ratio != 0 || at_limit || needs_wall_temperature(&p, problem))
        SHI_TRY(shi_check_range("temperature_ratio", p.temperature_ratio, SHI_MIN_TEMPERATURE_RATIO,
                                SHI_MAX_TEMPERATURE_RATIO, error));
    SHI_TRY(shi_check_range("emission", p.emission, 0, SHI_MAX_FLUX, error));
    shi_problem_set_thermionic(problem, p.emission, p.temperature_ratio);
    SHI_TRY(shi_check_wall_input("phi_wall", p.phi_wall, SHI_MAX_PHI, p.wall == SHEATH_WALL_BIASED,
                                 error));
    return shi_check_wall_input("net_current", p.net_current, SHI_MAX_FLUX,
                                p.wall == SHEATH_WALL_CURRENT, error);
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
