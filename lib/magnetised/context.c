// Checks a problem's parameters and fills in their defaults.
#include "magnetised/magnetised.h"

#include "base/fp_guard.h"
#include "base/sized.h"
#include "core/options.h"
#include "core/species.h"

#include <float.h>

static const double most_phi = 1e3, most_coldness = 1e6, most_speed = 1e3, most_mass_ratio = 1e12;

const shi_model shi_magnetised_model = {.id = SHEATH_MODEL_MAGNETISED,
                                        .name = "magnetised",
                                        .context_size = sizeof(shi_magnetised),
                                        .solve = shi_magnetised_solve,
                                        .default_tolerance = SHI_MAGNETISED_TOLERANCE};

static sheath_status read_speeds(shi_magnetised *model, const shi_magnetised_choices *given,
                                 sheath_error *error)
{
    const size_t count = given->speed_count;
    if (given->mach != 0 || model->problem.ion_count > 1)
        return SHI_FAIL(error, SHEATH_BAD_ARGUMENT, "%s and %s are both given; give one of them",
                        given->speeds_name, given->mach != 0 ? "mach" : "a mixture");
    SHI_TRY(shi_check_range("parallel_count", (double)count, 2, SHEATH_MAX_SPEEDS, error));
    SHI_TRY(shi_check_array(given->speeds_name, count, given->speeds, 0,
                            most_speed * given->speed_unit, error));
    SHI_TRY(shi_check_array("parallel_values", count, given->values, 0, DBL_MAX, error));
    double highest = 0;
    for (size_t i = 0; i < count; i++)
        highest = fmax(highest, given->speeds[i] > 0 ? given->values[i] : 0);
    if (highest == 0)
        return SHI_FAIL(error, SHEATH_BAD_ARGUMENT, "parallel_values holds no ions that move");
    for (size_t i = 0; i < count; i++) {
        model->speed[i] = given->speeds[i] / given->speed_unit;
        model->value[i] = given->values[i] / highest;
        if (i > 0 && !(model->speed[i] > model->speed[i - 1]))
            return SHI_FAIL(error, SHEATH_BAD_ARGUMENT,
                            "%s[%zu] = %.15g is not above the one before it; sort the table",
                            given->speeds_name, i, given->speeds[i]);
    }
    model->speed_count = count;
    return SHEATH_OK;
}

static sheath_status check_problem(const shi_problem *problem, sheath_error *error)
{
    for (int kind = 0; kind < SHI_EMISSION_KINDS; kind++) {
        if (problem->emission[kind].strength > 0)
            SHI_TRY(shi_check_range("the plasma electrons' temperature over the emitted ones'",
                                    problem->emission[kind].coldness, SHI_MIN_TEMPERATURE_RATIO,
                                    most_coldness, error));
    }
    SHI_TRY(shi_check_range("mass_ratio", problem->ions->mass_ratio, 1, most_mass_ratio, error));
    const shi_potential_unit unit = problem->unit;
    return shi_check_range(unit.per_te == 1 ? "phi_wall" : "bias_v",
                           problem->phi_wall * unit.per_te, -most_phi * unit.per_te,
                           most_phi * unit.per_te, error);
}

sheath_status shi_magnetised_complete(shi_magnetised *model, const shi_magnetised_choices *choices,
                                      sheath_error *error)
{
    if (choices->edge == SHEATH_EDGE_SOURCE)
        return SHI_FAIL(error, SHEATH_BAD_ARGUMENT,
                        "edge asks for a source sheath, which the magnetised model does not have; "
                        "give a Mach number, or leave it marginal");
    SHI_TRY(check_problem(&model->problem, error));
    const double complement = (choices->angle == 0 ? 0 : 90 - choices->angle) * SHI_PI / 180;
    model->base = (sheath_context){.model = &shi_magnetised_model, .simd = shi_simd_pick()};
    model->boltzmann = choices->electrons == SHEATH_ELECTRONS_BOLTZMANN;
    model->at_limit = false;
    model->mach = choices->mach;
    model->mach_is_least = choices->edge == SHEATH_EDGE_MACH_AT_LEAST;
    model->sine = cos(complement);
    model->cosine = sin(complement);
    model->gyroradius = choices->gyroradius;
    model->speed_count = 0;
    const bool tabulated = choices->speed_count || choices->speeds || choices->values;
    return tabulated ? read_speeds(model, choices, error) : SHEATH_OK;
}

static sheath_status read_model(const sheath_magnetised_params *params, bool at_limit,
                                shi_magnetised *model, sheath_error *error)
{
    sheath_magnetised_params p;
    SHI_TRY(SHI_READ(&p, params));
    SHI_TRY(shi_check_range("reserved", p.reserved, 0, 0, error));
    SHI_TRY(shi_check_entrance(p.electrons, p.edge, p.mach, error));
    SHI_TRY(shi_check_optional("angle", p.angle, 1, 90, error));
    SHI_TRY(shi_check_range("gyroradius", p.gyroradius, SHI_LEAST_GYRORADIUS, SHI_MOST_GYRORADIUS,
                            error));
    SHI_TRY(shi_plane_read(&SHI_PLANE_FIELDS(&p), at_limit, &model->problem, error));
    const shi_magnetised_choices choices = {p.electrons,       p.edge,           p.mach,
                                            p.angle,           p.gyroradius,     p.parallel_speeds,
                                            p.parallel_values, p.parallel_count, 1,
                                            "parallel_speeds"};
    SHI_TRY(shi_magnetised_complete(model, &choices, error));
    model->at_limit = at_limit;
    return SHEATH_OK;
}

sheath_status sheath_magnetised_create(const sheath_magnetised_params *params,
                                       sheath_context **context, sheath_error *error)
{
    SHI_QUIET_FP();
    SHI_REQUIRE(context);
    *context = NULL;
    shi_magnetised model;
    SHI_TRY(read_model(params, false, &model, error));
    return shi_context_copy(&model.base, context, error);
}

sheath_status sheath_magnetised_emission_limit(const sheath_magnetised_params *params,
                                               const sheath_options *options, double *emission,
                                               sheath_error *error)
{
    SHI_QUIET_FP();
    SHI_REQUIRE(emission);
    shi_magnetised model;
    sheath_options complete;
    sheath_summary summary;
    // Read first, as `emission` may point into `params`.
    const sheath_status status = read_model(params, true, &model, error);
    *emission = NAN;
    SHI_TRY(status);
    SHI_TRY(shi_options_read(options, &shi_magnetised_model, &complete, error));
    SHI_TRY(shi_magnetised_summarise(&model, &complete, NULL, &summary, error));
    *emission = summary.flux_thermionic;
    return SHEATH_OK;
}
