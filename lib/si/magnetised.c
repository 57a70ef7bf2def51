// A plane in a magnetic field, through the magnetised model.
#include "si/wall.h"

#include "core/options.h"

static sheath_status describe(const shi_wall *wall, shi_magnetised *model, sheath_error *error)
{
    const sheath_wall_params *si = &wall->si;
    const double speed = sqrt(SHI_CHARGE_C * wall->potential_v / SHI_ELECTRON_MASS_KG);
    // The field at which the electrons' gyroradius is one Debye length.
    const double unit = SHI_ELECTRON_MASS_KG * speed / (SHI_CHARGE_C * wall->length_m);
    const double tesla = si->magnetic_field_tesla;
    if (!(tesla >= unit / SHI_MOST_GYRORADIUS && tesla <= unit / SHI_LEAST_GYRORADIUS))
        return SHI_FAIL(error, SHEATH_BAD_ARGUMENT,
                        "magnetic_field_tesla = %.6g is outside its range at this density, %.3g to "
                        "%.3g, where the electrons' gyroradius is %g to %g Debye lengths",
                        tesla, unit / SHI_MOST_GYRORADIUS, unit / SHI_LEAST_GYRORADIUS,
                        SHI_MOST_GYRORADIUS, SHI_LEAST_GYRORADIUS);
    SHI_TRY(shi_check_optional("field_angle_degrees", si->field_angle_degrees, 1, 90, error));
    model->problem = wall->problem;
    const shi_magnetised_choices choices = {si->electrons,
                                            si->edge,
                                            si->mach,
                                            si->field_angle_degrees,
                                            unit / tesla,
                                            si->parallel_speeds_m_per_s,
                                            si->parallel_values,
                                            si->parallel_count,
                                            speed / sqrt(wall->problem.ions->mass_ratio),
                                            "parallel_speeds_m_per_s"};
    return shi_magnetised_complete(model, &choices, error);
}

static sheath_status find(const shi_wall *wall, bool at_limit, sheath_summary *summary,
                          sheath_error *error)
{
    shi_magnetised model;
    sheath_options options;
    SHI_TRY(describe(wall, &model, error));
    SHI_TRY(shi_options_read(&wall->options, &shi_magnetised_model, &options, error));
    model.at_limit = at_limit;
    shi_wall_tracks *tracks = shi_wall_tracks_for(wall);
    return shi_magnetised_summarise(
        &model, &options, tracks && !at_limit ? &tracks->magnetised : NULL, summary, error);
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
    shi_magnetised model;
    SHI_TRY(describe(wall, &model, error));
    return sheath_solve(&model.base, &wall->options, solution, error);
}

const shi_wall_solver shi_wall_magnetised = {summarize, at_limit, solve, .walls_per_chunk = 25};
