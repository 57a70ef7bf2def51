// Checks a sweep, and shares its chunks among threads.
#include "base/fp_guard.h"
#include "base/sized.h"
#include "core/options.h"
#include "paper/chunk.h"
#include "paper/threshold.h"
#include "shooting/segment.h"

#include <stdatomic.h>
#include <stdint.h>
#ifdef _OPENMP
#include <omp.h>
#endif

typedef struct team {
    const shi_sweep *sweep;
    const shi_paper *model;
    size_t chunk_count;
    size_t point_count;
    atomic_size_t next_chunk;
    atomic_size_t done;
    atomic_bool failed;
    sheath_error failure; // written by the first thread to set `failed`
} team;

static sheath_status report(const team *work, size_t done, sheath_error *error)
{
    const sheath_sweep_params *params = &work->sweep->params;
    const int code =
        params->progress ? params->progress(done, work->point_count, params->progress_user) : 0;
    return code ? SHI_STOPPED(error, code, "progress callback") : SHEATH_OK;
}

static sheath_status take_chunks(team *work, shi_worker *worker, bool reports, sheath_error *error)
{
    while (!atomic_load(&work->failed)) {
        const size_t chunk = atomic_fetch_add(&work->next_chunk, 1);
        if (chunk >= work->chunk_count)
            break;
        SHI_TRY(shi_chunk_solve(work->sweep, chunk, worker, error));
        const size_t size = shi_chunk_size(work->sweep, chunk);
        const size_t done = atomic_fetch_add(&work->done, size) + size;
        if (reports && done < work->point_count)
            SHI_TRY(report(work, done, error));
    }
    return SHEATH_OK;
}

static void run_worker(team *work, bool reports)
{
    SHI_QUIET_FP(); // each thread has a floating-point state of its own
    sheath_error caught = {.size = sizeof caught};
    shi_worker worker = {.paper = *work->model, .row = SIZE_MAX};
    sheath_status status =
        shi_stepper_open(&worker.stepper, &work->sweep->options, SHI_SEGMENT_DIMENSION, &caught);
    if (status == SHEATH_OK)
        status = take_chunks(work, &worker, reports, &caught);
    shi_stepper_close(&worker.stepper);
    if (status != SHEATH_OK && !atomic_exchange(&work->failed, true))
        work->failure = caught;
}

static void run_team(team *work)
{
#ifdef _OPENMP
    // OpenMP ends the process if it cannot start a thread, so ask for no more than can run.
    const int wanted = work->sweep->params.threads;
    if (wanted > 1 && work->chunk_count > 1) {
#pragma omp parallel num_threads(wanted < omp_get_num_procs() ? wanted : omp_get_num_procs())
        run_worker(work, omp_get_thread_num() == 0);
        return;
    }
#endif
    run_worker(work, true);
}

static sheath_status run(const shi_sweep *sweep, const shi_paper *model, size_t depth_count,
                         sheath_error *error)
{
    team work = {.sweep = sweep,
                 .model = model,
                 .chunk_count = depth_count * sweep->chunks_per_row,
                 .point_count = depth_count * sweep->gamma_count};
    run_team(&work);
    if (!atomic_load(&work.failed))
        return report(&work, work.point_count, error);
    for (size_t chunk = atomic_load(&work.next_chunk); chunk < work.chunk_count; chunk++)
        shi_chunk_abandon(sweep, chunk, (sheath_status)work.failure.status);
    return shi_forward(error, &work.failure);
}

static sheath_status check_settings(shi_sweep *sweep, sheath_error *error)
{
    sheath_sweep_params *params = &sweep->params;
    SHI_TRY(shi_check_range("method", params->method, 0, SHEATH_SWEEP_THRESHOLD, error));
    SHI_TRY(shi_check_optional("threads", params->threads, 1, 4096, error));
    if (sweep->net_current)
        SHI_TRY(
            shi_paper_check_scales(params->electron_temperature_ev, params->ion_mass_kg, error));
    return shi_threshold_complete(params, error);
}

// Long enough to pay for its set-up, and short enough to share out evenly and to cancel soon.
static size_t chunk_length(const sheath_sweep_params *params)
{
    if (params->geometry == SHEATH_CARTESIAN)
        return 1024;
    return params->method == SHEATH_SWEEP_EXACT ? 32 : 1;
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
    shi_paper model;
    SHI_TRY(shi_paper_init(&model, &fixed, error));
    SHI_TRY(check_settings(&sweep, error));
    SHI_TRY(shi_check_range("gamma_count * depth_count", (double)gamma_count * (double)depth_count,
                            0, SHEATH_MAX_COUNT, error));
    SHI_TRY(shi_check_array("gamma", gamma_count, gamma, 0, 1e12, error));
    SHI_TRY(shi_check_array("depth", depth_count, depth, 0, 1e4, error));
    sweep.chunk_length = chunk_length(&sweep.params);
    sweep.chunks_per_row = (gamma_count + sweep.chunk_length - 1) / sweep.chunk_length;
    return run(&sweep, &model, depth_count, error);
}
