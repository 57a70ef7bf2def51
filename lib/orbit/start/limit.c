#include "orbit/mesh/rough.h"
#include "orbit/start/start.h"

// The first flux tried, which is under the limit of any but a weak sheath.
static const double first_flux = 0.01;
// In e-foldings of the flux: while the wall keeps the share `idle_field` of its field, and after.
static const shi_pace idle_pace = {2, 2, .growth = 2, .cut = 2, .shortest = 0.01};
static const shi_pace final_pace = {0.7, 0.7, .growth = 2, .cut = 2, .shortest = 0.01};
static const double idle_field = 0.8;

typedef struct rise {
    double first_supply;
    double last_slope;
} rise;

// The thermionic supply is the first unknown.
static sheath_status raise_flux(shi_orbit_solver *solver, void *data, double progress,
                                shi_iteration iteration)
{
    shi_stage stage = solver->state->stage;
    stage.supply[0] = ((const rise *)data)->first_supply + progress;
    return shi_rough_advance(solver, &stage, iteration);
}

static bool has_weakened(const shi_state *state, const void *data)
{
    return shi_state_wall_slope(state, NULL) <= ((const rise *)data)->last_slope;
}

static sheath_status weaken_field(shi_orbit_solver *solver, rise goal, const shi_pace *pace)
{
    if (has_weakened(solver->state, &goal))
        return SHEATH_OK;
    return shi_rough_follow(solver, &(shi_path){raise_flux, &goal, INFINITY, pace, has_weakened});
}

sheath_status shi_orbit_reach_limit(shi_orbit_solver *solver, sheath_error *error)
{
    const double slope = shi_state_wall_slope(solver->state, NULL);
    if (slope <= 0)
        return SHI_NO_SHEATH(error, SHEATH_REASON_NO_STEADY_STATE,
                             "the wall's field turns electrons back even without emission");
    const double first_supply = log(first_flux) - SHI_LOG_IDLE_FLUX - idle_pace.first;
    SHI_TRY(weaken_field(solver, (rise){first_supply, idle_field * slope}, &idle_pace));
    SHI_TRY(weaken_field(solver, (rise){solver->state->stage.supply[0], 0}, &final_pace));
    shi_stage stage = solver->state->stage;
    stage.at_limit = true;
    return shi_rough_advance(solver, &stage, SHI_BY_NEWTON);
}
