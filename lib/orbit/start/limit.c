#include "orbit/start/limit.h"

#include "orbit/mesh/rough.h"

// The first flux tried, which is under the limit of any but a weak sheath.
static const double first_flux = 0.01;
// The flux grows by so many e-foldings in a step: while the wall keeps this share of its field,
// and after that.
static const double long_step = 2, idle_share = 0.8, short_step = 0.7;
// The search gives up at a step this short.
static const double stalled_step = 0.01;

// Raises the flux until the field has turned. The thermionic supply is the first unknown.
static sheath_status pass_limit(shi_orbit_solver *solver, double first_slope)
{
    double step = long_step;
    shi_stage stage = solver->state->stage;
    double done = log(first_flux) - SHI_LOG_IDLE_FLUX - step;
    for (double slope = first_slope; slope > 0;) {
        if (step < stalled_step || solver->work_left <= 0)
            return SHEATH_NOT_CONVERGED;
        stage.supply[0] = done + step;
        const sheath_status status = shi_rough_advance(solver, &stage, SHI_BY_NEWTON);
        if (status == SHEATH_NOT_CONVERGED) {
            step /= 2;
            continue;
        }
        SHI_TRY(status);
        stage = solver->state->stage;
        done = stage.supply[0];
        slope = shi_state_wall_slope(solver->state, NULL);
        step = fmin(2 * step, slope > idle_share * first_slope ? long_step : short_step);
    }
    return SHEATH_OK;
}

sheath_status shi_orbit_reach_limit(shi_orbit_solver *solver, sheath_error *error)
{
    const double slope = shi_state_wall_slope(solver->state, NULL);
    if (slope <= 0)
        return SHI_NO_SHEATH(error, SHEATH_REASON_NO_STEADY_STATE,
                             "the wall's field holds electrons back even without emission");
    SHI_TRY(pass_limit(solver, slope));
    shi_stage stage = solver->state->stage;
    stage.at_limit = true;
    return shi_rough_advance(solver, &stage, SHI_BY_NEWTON);
}
