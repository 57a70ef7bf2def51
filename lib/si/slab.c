// A plasma between two walls, through the slab model.
#include "si/wall.h"

#include "core/options.h"
#include "slab/slab.h"

static sheath_status describe(const shi_wall *wall, shi_slab *model, sheath_error *error)
{
    const sheath_wall_params *si = &wall->si;
    const double speed = sqrt(SHI_CHARGE_C * wall->potential_v /
                              (SHI_ELECTRON_MASS_KG * wall->problem.ions->mass_ratio));
    const shi_slab_choices choices = {si->electrons,
                                      si->source,
                                      si->births,
                                      si->half_width_m,
                                      si->source_share,
                                      si->source_distances_m,
                                      si->source_rates,
                                      si->source_count,
                                      si->free_path_m,
                                      si->collision_frequency_hz,
                                      wall->length_m,
                                      speed / wall->length_m,
                                      "_m"};
    model->problem = wall->problem;
    return shi_slab_complete(model, &choices, error);
}

static sheath_status find(const shi_wall *wall, bool at_limit, sheath_summary *summary,
                          sheath_error *error)
{
    shi_slab model;
    sheath_options options;
    SHI_TRY(describe(wall, &model, error));
    SHI_TRY(shi_options_read(&wall->options, &shi_slab_model, &options, error));
    model.at_limit = at_limit;
    return shi_slab_summarise(&model, options.tolerance, summary, error);
}

static sheath_status summarize(const shi_wall *wall, sheath_summary *summary, sheath_error *error)
{
    return find(wall, false, summary, error);
}

static sheath_status at_limit(const shi_wall *wall, sheath_summary *summary, sheath_error *error)
{
    return find(wall, true, summary, error);
}

static sheath_status solve(const shi_wall *wall, sheath_solution **solution, sheath_error *error)
{
    shi_slab model;
    SHI_TRY(describe(wall, &model, error));
    return sheath_solve(&model.base, &wall->options, solution, error);
}

const shi_wall_solver shi_wall_slab = {summarize, at_limit, solve, .walls_per_chunk = 4};
