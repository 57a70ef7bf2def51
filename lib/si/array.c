// Solves many walls in one call.
#include "si/wall.h"

#include "base/fp_guard.h"
#include "base/sized.h"
#include "base/threads.h"

#include <string.h>

// Planes take microseconds each, and other walls milliseconds. Within a chunk each starts
// from the one before, so chunks must not depend on the threads.
enum {
    PLANES_PER_CHUNK = 128,
    PLANES_PER_THREAD = 256,
    LEAST_CHUNKS = 4
};

typedef struct walls {
    const char *params;
    size_t params_size;
    char *results;
    size_t result_size;
    int *status;
    int *reason;
    sheath_options options; // for each wall
} walls;

static void record(const walls *w, size_t index, sheath_status status, int reason)
{
    if (w->status)
        w->status[index] = (int)status;
    if (w->reason)
        w->reason[index] = status == SHEATH_OK ? SHEATH_REASON_NONE : reason;
    if (status == SHEATH_OK || !w->results)
        return;
    sheath_wall_result failed = {.size = sizeof failed};
    for (const shi_doubles *run = SHI_DOUBLES_OF(failed); run->count; run++) {
        for (size_t i = 0; i < run->count; i++)
            memcpy((char *)&failed + run->offset + i * sizeof(double), &(double){NAN},
                   sizeof(double));
    }
    sheath_wall_result *result = (void *)(w->results + index * w->result_size);
    result->size = w->result_size;
    sheath_error *error = NULL;
    (void)SHI_WRITE(result, &failed);
}

static void solve_one(const walls *w, size_t index, shi_wall_tracks *tracks)
{
    const sheath_wall_params *params = (const void *)(w->params + index * w->params_size);
    sheath_wall_result unwanted;
    sheath_wall_result *result =
        w->results ? (void *)(w->results + index * w->result_size) : &unwanted;
    sheath_error failure;
    result->size = w->results ? w->result_size : sizeof unwanted;
    failure.size = SHI_TERSE_ERROR_SIZE;
    failure.reason = SHEATH_REASON_NONE;
    const sheath_status status =
        params->size == w->params_size
            ? shi_wall_summary(params, w->options.threads > 1 ? &w->options : NULL, tracks, result,
                               &failure)
            : SHEATH_BAD_ARGUMENT;
    record(w, index, status, failure.reason);
}

static sheath_status work(void *data, shi_share *share, sheath_error *error)
{
    (void)error;
    for (shi_chunk chunk; shi_share_next(share, &chunk);) {
        shi_wall_tracks tracks = {0};
        for (size_t i = 0; i < chunk.count; i++)
            solve_one(data, chunk.first + i, &tracks);
        shi_wall_tracks_clear(&tracks);
    }
    return SHEATH_OK;
}

// By the first wall's model. Zero for planes.
static size_t slow_chunk(const sheath_wall_params *params, size_t count)
{
    shi_wall first;
    const size_t most = shi_wall_read(params, &first, NULL) ? 0 : first.solver->walls_per_chunk;
    const size_t share = (count + LEAST_CHUNKS - 1) / LEAST_CHUNKS;
    return share < most ? share : most;
}

sheath_status sheath_wall_array(size_t count, const sheath_wall_params *params,
                                const sheath_array_options *options, sheath_wall_result *results,
                                int *status, int *reason, sheath_error *error)
{
    SHI_QUIET_FP();
    sheath_array_options settings = {0};
    if (options)
        SHI_TRY(SHI_READ(&settings, options));
    SHI_TRY(shi_check_optional("threads", settings.threads, 1, SHI_MAX_THREADS, error));
    SHI_TRY(shi_check_range("reserved", settings.reserved, 0, 0, error));
    SHI_TRY(shi_check_range("count", (double)count, 0, SHEATH_MAX_COUNT, error));
    if (count == 0)
        return SHEATH_OK;
    SHI_TRY(shi_sized_check("params", params, error));
    if (results)
        SHI_TRY(shi_sized_check("results", results, error));
    walls w = {(const char *)params,
               params->size,
               (char *)results,
               results ? results->size : 0,
               status,
               reason,
               // One wall alone may use the threads itself.
               {sizeof w.options, .threads = count == 1 ? settings.threads : 1}};
    const size_t chunk = slow_chunk(params, count);
    const shi_job job = {.count = count,
                         .chunk_length = chunk ? chunk : PLANES_PER_CHUNK,
                         .threads = settings.threads,
                         .least_per_thread = chunk ? 1 : PLANES_PER_THREAD,
                         .work = work,
                         .data = &w,
                         .progress = settings.progress,
                         .progress_user = settings.progress_user};
    size_t reached;
    const sheath_status outcome = shi_job_run(&job, &reached, error);
    for (size_t i = reached; i < count; i++)
        record(&w, i, outcome, SHEATH_REASON_NONE);
    return outcome;
}
