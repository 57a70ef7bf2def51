#include "paper/chunk.h"

#include "base/subnormal.h"
#include "paper/curved.h"
#include "paper/threshold.h"

#include <math.h>

typedef struct point {
    sheath_status status;
    sheath_reason reason;
    double mach;
    double slope_wall;
    double net_current;
    double residual;
} point;

static point failed(sheath_status status, int reason)
{
    return (point){status, (sheath_reason)reason, NAN, NAN, NAN, NAN};
}

SHI_INLINE void store(const shi_sweep *sweep, size_t index, point result)
{
    if (sweep->status)
        sweep->status[index] = (int)result.status;
    if (sweep->reason)
        sweep->reason[index] = (int)result.reason;
    if (sweep->mach)
        sweep->mach[index] = result.mach;
    if (sweep->slope_wall)
        sweep->slope_wall[index] = shi_flushed(result.slope_wall);
    if (sweep->net_current)
        sweep->net_current[index] = shi_flushed(result.net_current);
    if (sweep->residual)
        sweep->residual[index] = shi_flushed(result.residual);
}

void shi_chunk_abandon(const shi_sweep *sweep, shi_chunk chunk, sheath_status status)
{
    for (size_t i = 0; i < chunk.count; i++)
        store(sweep, chunk.first + i, failed(status, SHEATH_REASON_NONE));
}

static sheath_status solve_exactly(const shi_sweep *sweep, shi_curved *curved, point *result,
                                   sheath_error *error)
{
    if (sweep->params.geometry == SHEATH_CARTESIAN)
        SHI_TRY(shi_planar_solve(curved->paper, curved->tolerance, &curved->trial, error));
    else
        SHI_TRY(shi_curved_solve(curved, NULL, error));
    result->slope_wall = curved->trial.slope_wall;
    if (sweep->residual)
        result->residual = shi_paper_residual(curved->paper, &curved->trial).total;
    return SHEATH_OK;
}

static point solve_point(const shi_sweep *sweep, shi_curved *curved, sheath_error *caught)
{
    const sheath_sweep_params *params = &sweep->params;
    point result = {0};
    const sheath_status status =
        params->method == SHEATH_SWEEP_EXACT
            ? solve_exactly(sweep, curved, &result, caught)
            : shi_threshold_search(curved->paper, params, &sweep->options, &result.slope_wall,
                                   &result.residual, caught);
    if (status != SHEATH_OK)
        return failed(status, caught->reason);
    result.mach = curved->paper->base.mach;
    if (sweep->net_current)
        result.net_current =
            shi_paper_currents(curved->paper, params->electron_temperature_ev, params->ion_mass_kg)
                .net_a_m;
    return result;
}

sheath_status shi_chunk_solve(const shi_sweep *sweep, shi_chunk chunk, shi_worker *worker,
                              sheath_error *error)
{
    const size_t row = chunk.first / sweep->gamma_count;
    if (worker->row != row)
        shi_paper_set_depth(&worker->paper, sweep->depth[row]);
    worker->row = row;
    shi_curved curved =
        shi_curved_start(&worker->paper, &worker->stepper, sweep->options.tolerance);
    sheath_error caught = {.size = SHI_TERSE_ERROR_SIZE};
    const double *gamma = sweep->gamma + chunk.first % sweep->gamma_count;
    for (size_t i = 0; i < chunk.count; i++) {
        shi_paper_set_gamma(&worker->paper, gamma[i]);
        const point result = solve_point(sweep, &curved, &caught);
        store(sweep, chunk.first + i, result);
        if (result.status == SHEATH_STOPPED || result.status == SHEATH_OUT_OF_MEMORY) {
            while (++i < chunk.count)
                store(sweep, chunk.first + i, result);
            return result.status == SHEATH_STOPPED
                       ? SHI_STOPPED(error, caught.callback_code, "stepper")
                       : SHI_NO_MEMORY(error);
        }
    }
    return SHEATH_OK;
}
