// Checks a sweep, and shares its chunks among threads.
#include "base/fp_guard.h"
#include "base/sized.h"
#include "core/options.h"
#include "paper/chunk.h"
#include "paper/threshold.h"
#include "shooting/segment.h"

#include <stdint.h>

// Chunks are long enough to pay for their set-up, and short enough to share out evenly and to
// cancel soon. A planar point takes about 0.1 microseconds, and a curved one about 100.
enum {
    PLANAR_CHUNK = 1024,
    CURVED_CHUNK = 32,
    PLANAR_POINTS_PER_THREAD = 16384
};

static sheath_status take_chunks(void *data, shi_share *share, sheath_error *error)
{
    const shi_sweep *sweep = data;
    shi_worker worker = {.paper = sweep->paper, .row = SIZE_MAX};
    sheath_status status =
        shi_stepper_open(&worker.stepper, &sweep->options, SHI_SEGMENT_DIMENSION, error);
    for (shi_chunk chunk; status == SHEATH_OK && shi_share_next(share, &chunk);)
        status = shi_chunk_solve(sweep, chunk, &worker, error);
    shi_stepper_close(&worker.stepper);
    return status;
}

static sheath_status run(shi_sweep *sweep, size_t depth_count, sheath_error *error)
{
    const sheath_sweep_params *params = &sweep->params;
    const bool planar = params->geometry == SHEATH_CARTESIAN;
    const bool exact = params->method == SHEATH_SWEEP_EXACT;
    const shi_job job = {.count = depth_count * sweep->gamma_count,
                         .chunk_length = planar  ? PLANAR_CHUNK
                                         : exact ? CURVED_CHUNK
                                                 : 1,
                         .row_length = sweep->gamma_count,
                         .threads = params->threads,
                         .least_per_thread = planar && exact ? PLANAR_POINTS_PER_THREAD : 1,
                         .work = take_chunks,
                         .data = sweep,
                         .progress = params->progress,
                         .progress_user = params->progress_user};
    size_t reached;
    const sheath_status status = shi_job_run(&job, &reached, error);
    shi_chunk_abandon(sweep, (shi_chunk){reached, job.count - reached}, status);
    return status;
}

static sheath_status check_settings(shi_sweep *sweep, sheath_error *error)
{
    sheath_sweep_params *params = &sweep->params;
    SHI_TRY(shi_check_range("method", params->method, 0, SHEATH_SWEEP_THRESHOLD, error));
    SHI_TRY(shi_check_optional("threads", params->threads, 1, SHI_MAX_THREADS, error));
    if (sweep->net_current)
        SHI_TRY(
            shi_paper_check_scales(params->electron_temperature_ev, params->ion_mass_kg, error));
    return shi_threshold_complete(params, error);
}

sheath_status sheath_paper_sweep(const sheath_sweep_params *params, const sheath_options *options,
                                 size_t gamma_count, const double *gamma, size_t depth_count,
                                 const double *depth, int *status, int *reason, double *mach,
                                 double *slope_wall, double *net_current_a_m, double *residual,
                                 sheath_error *error)
{
    SHI_QUIET_FP();
    shi_sweep sweep = {.gamma_count = gamma_count,
                       .gamma = gamma,
                       .depth = depth,
                       .status = status,
                       .reason = reason,
                       .mach = mach,
                       .slope_wall = slope_wall,
                       .net_current = net_current_a_m,
                       .residual = residual};
    SHI_TRY(SHI_READ(&sweep.params, params));
    SHI_TRY(shi_options_read(options, &shi_paper_model, &sweep.options, error));
    const sheath_paper_params fixed = {.geometry = sweep.params.geometry,
                                       .reserved = sweep.params.reserved,
                                       .radius = sweep.params.radius,
                                       .temperature_ratio = sweep.params.temperature_ratio,
                                       .phi_wall = sweep.params.phi_wall};
    SHI_TRY(shi_paper_init(&sweep.paper, &fixed, error));
    SHI_TRY(check_settings(&sweep, error));
    SHI_TRY(shi_check_range("gamma_count * depth_count", (double)gamma_count * (double)depth_count,
                            0, SHEATH_MAX_COUNT, error));
    SHI_TRY(shi_check_array("gamma", gamma_count, gamma, 0, 1e12, error));
    SHI_TRY(shi_check_array("depth", depth_count, depth, 0, 1e4, error));
    return run(&sweep, depth_count, error);
}
