// The derivatives of net current and net heat, from differences between sheaths of one shape.
#include "si/wall.h"

#include <math.h>

// Relative. It balances rounding against the curvature of Richardson's law, both near 1e-9.
#define STEP 3e-6
// In Te/e. Towards no sheath the current goes as the root of the drop, and differences fail.
#define LEAST_DROP 1e-9

typedef struct loads {
    double current;
    double heat;
} loads;

typedef struct variation {
    const shi_wall_solver *solver;
    const sheath_summary *summary;
    loads centre;
    shi_wall wall; // biased at the potential that was found
} variation;

// The loads with one input moved by `shift`. False if the sheath ends or changes shape on the way.
static bool loads_at(variation *v, double *input, double shift, loads *found)
{
    const double kept = *input;
    sheath_summary summary;
    sheath_wall_result result;
    *input += shift;
    const bool solved = shi_wall_scale(&v->wall, NULL) == SHEATH_OK &&
                        v->solver->nearby(&v->wall, v->summary, &summary) &&
                        shi_wall_convert(&v->wall, &summary, &result, NULL) == SHEATH_OK;
    *input = kept;
    if (solved)
        *found = (loads){result.net_a_per_m2, result.net_heating_w_per_m2};
    return solved;
}

// Central where the shape lasts on both sides, and else one-sided to the same order.
static bool differentiate(variation *v, double *input, double step, double *current, double *heat)
{
    loads above, below, far;
    const bool has_above = loads_at(v, input, step, &above);
    const bool has_below = loads_at(v, input, -step, &below);
    if (has_above && has_below) {
        *current = (above.current - below.current) / (2 * step);
        *heat = (above.heat - below.heat) / (2 * step);
        return true;
    }
    if (!has_above && !has_below)
        return false;
    const loads near = has_above ? above : below;
    const double span = has_above ? 2 * step : -2 * step;
    if (!loads_at(v, input, span, &far))
        return false;
    *current = (4 * near.current - 3 * v->centre.current - far.current) / span;
    *heat = (4 * near.heat - 3 * v->centre.heat - far.heat) / span;
    return true;
}

sheath_status shi_wall_add_derivatives(const shi_wall *wall, const sheath_summary *summary,
                                       sheath_wall_result *result, sheath_error *error)
{
    variation v;
    v.solver = wall->solver;
    v.summary = summary;
    v.centre = (loads){result->net_a_per_m2, result->net_heating_w_per_m2};
    sheath_wall_params *si = &v.wall.si;
    *si = wall->si;
    si->wall = SHEATH_WALL_BIASED;
    si->bias_v = result->potential_wall_v;
    si->net_current_a_per_m2 = 0;
    const double drop_v = fmax(fabs(result->potential_wall_v), -result->potential_min_v);
    const double drop = drop_v / wall->potential_v;
    // A small drop changes the loads little, so the same balance takes more of it.
    const double step_v = STEP * drop_v / cbrt(fmin(drop, 1));
    const bool found =
        drop >= LEAST_DROP &&
        differentiate(&v, &si->bias_v, step_v, &result->d_current_d_bias_v,
                      &result->d_heat_d_bias_v) &&
        (si->wall_temperature_kelvin == 0 ||
         differentiate(&v, &si->wall_temperature_kelvin, STEP * si->wall_temperature_kelvin,
                       &result->d_current_d_wall_temperature_kelvin,
                       &result->d_heat_d_wall_temperature_kelvin)) &&
        differentiate(&v, &si->density_per_m3, STEP * si->density_per_m3,
                      &result->d_current_d_density_per_m3, &result->d_heat_d_density_per_m3) &&
        differentiate(&v, &si->electron_temperature_ev, STEP * si->electron_temperature_ev,
                      &result->d_current_d_electron_temperature_ev,
                      &result->d_heat_d_electron_temperature_ev);
    if (found)
        return SHEATH_OK;
    return SHI_FAIL(error, SHEATH_NOT_CONVERGED,
                    "the sheath at %.6g V vanishes, or changes shape on both sides of these "
                    "inputs, so it has no "
                    "derivatives; move the bias a little, or do not ask for them",
                    result->potential_wall_v);
}
