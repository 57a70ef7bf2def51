// Checks a problem's parameters and fills in their defaults.
#include "slab/slab.h"

#include "base/fp_guard.h"
#include "base/sized.h"
#include "core/options.h"
#include "core/species.h"

#include <float.h>
#include <string.h>

static const double least_width = 5, most_width = 1e5, most_paths = 1e4, least_share = 1e-3;
static const double most_phi = 1e4, most_mass_ratio = 1e12;
// A limit that was typed again passes although it has been divided and multiplied.
static const double rounding = 1 + 1e-9;

const shi_model shi_slab_model = {.id = SHEATH_MODEL_SLAB,
                                  .name = "slab",
                                  .context_size = sizeof(shi_slab),
                                  .solve = shi_slab_solve,
                                  .default_tolerance = SHI_SLAB_TOLERANCE};

static sheath_status read_table(shi_slab *model, const shi_slab_choices *given, sheath_error *error)
{
    const char *name = *given->length_suffix ? "source_distances_m" : "source_distances";
    SHI_TRY(
        shi_check_range("source_count", (double)given->count, 2, SHEATH_MAX_SOURCE_POINTS, error));
    SHI_TRY(shi_check_array(name, given->count, given->distances, 0, rounding * given->half_width,
                            error));
    SHI_TRY(shi_check_array("source_rates", given->count, given->rates, 0, DBL_MAX, error));
    double highest = 0;
    for (size_t i = 0; i < given->count; i++)
        highest = fmax(highest, given->rates[i]);
    if (highest == 0)
        return SHI_FAIL(error, SHEATH_BAD_ARGUMENT, "source_rates are all zero, so no ion is born");
    for (size_t i = 0; i < given->count; i++) {
        const double distance = given->distances[i] / given->length_unit;
        model->distance[i] = distance * rounding < model->length ? distance : model->length;
        model->rate[i] = given->rates[i] / highest;
        if (i > 0 && !(model->distance[i] > rounding * model->distance[i - 1]))
            return SHI_FAIL(error, SHEATH_BAD_ARGUMENT,
                            "%s[%zu] = %.15g is not above the one before it; sort the table", name,
                            i, given->distances[i]);
    }
    model->count = given->count;
    return SHEATH_OK;
}

static sheath_status read_source(shi_slab *model, const shi_slab_choices *given,
                                 sheath_error *error)
{
    SHI_TRY(shi_check_range("source", given->source, 0, SHEATH_SOURCE_ELECTRONS, error));
    SHI_TRY(shi_check_range("births", given->births, 0, SHEATH_BIRTHS_EMMERT, error));
    SHI_TRY(shi_check_optional("source_share", given->source_share, least_share, 1, error));
    const bool tabulated = given->count || given->distances || given->rates;
    if (tabulated + (given->source_share != 0) + (given->source != 0) > 1)
        return SHI_FAIL(error, SHEATH_BAD_ARGUMENT, "%s and %s are both given; give one of them",
                        given->source ? "source" : "source_share",
                        tabulated ? "source_rates" : "source_share");
    model->follows_electrons = given->source == SHEATH_SOURCE_ELECTRONS;
    model->emmert = given->births == SHEATH_BIRTHS_EMMERT;
    if (tabulated)
        return read_table(model, given, error);
    model->count = 2;
    model->distance[0] = given->source_share != 0 ? (1 - given->source_share) * model->length : 0;
    model->distance[1] = model->length;
    model->rate[0] = model->rate[1] = 1;
    return SHEATH_OK;
}

static sheath_status read_gas(shi_slab *model, const shi_slab_choices *given, sheath_error *error)
{
    const char *path = *given->length_suffix ? "free_path_m" : "free_path";
    const char *frequency =
        *given->length_suffix ? "collision_frequency_hz" : "collision_frequency";
    const shi_ion *ion = model->problem.ions;
    SHI_TRY(shi_check_optional(path, given->free_path, given->half_width / most_paths / rounding,
                               DBL_MAX, error));
    SHI_TRY(shi_check_range(frequency, given->frequency, 0,
                            rounding * most_paths / model->length * given->frequency_unit, error));
    if (given->free_path != 0 && given->frequency != 0)
        return SHI_FAIL(error, SHEATH_BAD_ARGUMENT, "%s and %s are both given; give one of them",
                        path, frequency);
    model->temperature = ion->temperature / ion->charge;
    model->per_length = given->free_path != 0 ? given->length_unit / given->free_path : 0;
    model->frequency = given->frequency / given->frequency_unit / sqrt(ion->charge);
    return SHEATH_OK;
}

static sheath_status check_problem(const shi_problem *problem, sheath_error *error)
{
    if (problem->ion_count > 1)
        return SHI_FAIL(error, SHEATH_BAD_ARGUMENT,
                        "ion_species holds a mixture, but the slab has one species; give one");
    SHI_TRY(shi_check_range("mass_ratio", problem->ions->mass_ratio, 1, most_mass_ratio, error));
    const shi_potential_unit unit = problem->unit;
    if (problem->wall != SHEATH_WALL_BIASED ||
        (problem->phi_wall < 0 && problem->phi_wall >= -most_phi))
        return SHEATH_OK;
    return SHI_FAIL(error, SHEATH_BAD_ARGUMENT,
                    "%s = %.6g must lie below the midplane's potential, by at most %.6g %s",
                    unit.per_te == 1 ? "phi_wall" : "bias_v", problem->phi_wall * unit.per_te,
                    most_phi * unit.per_te, unit.name);
}

sheath_status shi_slab_complete(shi_slab *model, const shi_slab_choices *choices,
                                sheath_error *error)
{
    model->base = (sheath_context){.model = &shi_slab_model, .simd = shi_simd_pick()};
    model->boltzmann = choices->electrons == SHEATH_ELECTRONS_BOLTZMANN;
    model->at_limit = false;
    model->length = choices->half_width / choices->length_unit;
    if (!(model->length * rounding >= least_width && model->length <= most_width * rounding))
        return SHI_FAIL(error, SHEATH_BAD_ARGUMENT,
                        "half_width%s = %.6g is outside its range, %.6g to %.6g, which is %g to %g "
                        "Debye lengths",
                        choices->length_suffix, choices->half_width,
                        least_width * choices->length_unit, most_width * choices->length_unit,
                        least_width, most_width);
    SHI_TRY(check_problem(&model->problem, error));
    SHI_TRY(read_gas(model, choices, error));
    return read_source(model, choices, error);
}

static sheath_status read_model(const sheath_slab_params *params, bool at_limit, shi_slab *model,
                                sheath_error *error)
{
    sheath_slab_params p;
    SHI_TRY(SHI_READ(&p, params));
    SHI_TRY(shi_check_entrance(p.electrons, 0, 0, error));
    SHI_TRY(shi_plane_read(&SHI_PLANE_FIELDS(&p), at_limit, &model->problem, error));
    const shi_slab_choices choices = {p.electrons,
                                      p.source,
                                      p.births,
                                      p.half_width,
                                      p.source_share,
                                      p.source_distances,
                                      p.source_rates,
                                      p.source_count,
                                      p.free_path,
                                      p.collision_frequency,
                                      1,
                                      1,
                                      ""};
    SHI_TRY(shi_slab_complete(model, &choices, error));
    model->at_limit = at_limit;
    return SHEATH_OK;
}

sheath_status sheath_slab_create(const sheath_slab_params *params, sheath_context **context,
                                 sheath_error *error)
{
    SHI_QUIET_FP();
    SHI_REQUIRE(context);
    *context = NULL;
    shi_slab model;
    SHI_TRY(read_model(params, false, &model, error));
    return shi_context_copy(&model.base, context, error);
}

sheath_status sheath_slab_emission_limit(const sheath_slab_params *params,
                                         const sheath_options *options, double *emission,
                                         sheath_error *error)
{
    SHI_QUIET_FP();
    SHI_REQUIRE(emission);
    shi_slab model;
    sheath_options complete;
    sheath_summary summary;
    // Read first, as `emission` may point into `params`.
    const sheath_status status = read_model(params, true, &model, error);
    *emission = NAN;
    SHI_TRY(status);
    SHI_TRY(shi_options_read(options, &shi_slab_model, &complete, error));
    SHI_TRY(shi_slab_summarise(&model, complete.tolerance, &summary, error));
    *emission = summary.flux_thermionic;
    return SHEATH_OK;
}
