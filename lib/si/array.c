// Solves many walls in one call.
#include "si/wall.h"

#include "base/fp_guard.h"
#include "base/sized.h"
#include "base/threads.h"
#include "kinetic/roots/unknowns.h"
#include "orbit/start/track.h"

#include <string.h>

// Planes take microseconds each, and orbit solves milliseconds. Within a chunk each starts
// from the one before, so chunks must not depend on the threads.
enum {
    PLANES_PER_CHUNK = 128,
    PLANES_PER_THREAD = 256,
    ORBITS_PER_CHUNK = 50,
    LEAST_ORBIT_CHUNKS = 4
};

typedef struct walls {
    const char *params;
    size_t params_size;
    char *results;
    size_t result_size;
    int *status;
    int *reason;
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

static void solve_one(const walls *w, size_t index, shi_orbit_track *track,
                      shi_kinetic_track *planar_track)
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
            ? shi_wall_summary(params, track, planar_track, result, &failure)
            : SHEATH_BAD_ARGUMENT;
    record(w, index, status, failure.reason);
}

static sheath_status work(void *data, shi_share *share, sheath_error *error)
{
    (void)error;
    for (shi_chunk chunk; shi_share_next(share, &chunk);) {
        shi_orbit_track track = {0};
        shi_kinetic_track planar_track = {0};
        for (size_t i = 0; i < chunk.count; i++)
            solve_one(data, chunk.first + i, &track, &planar_track);
        shi_track_clear(&track);
    }
    return SHEATH_OK;
}

static bool starts_with_plane(const sheath_wall_params *params)
{
    sheath_wall_params first;
    return shi_wall_read(params, &first, NULL) != SHEATH_OK || !shi_wall_needs_orbits(&first);
}

static size_t orbit_chunk(size_t count)
{
    const size_t share = (count + LEAST_ORBIT_CHUNKS - 1) / LEAST_ORBIT_CHUNKS;
    return share < ORBITS_PER_CHUNK ? share : ORBITS_PER_CHUNK;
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
    walls w = {(const char *)params,        params->size, (char *)results,
               results ? results->size : 0, status,       reason};
    const bool planes = starts_with_plane(params);
    const shi_job job = {.count = count,
                         .chunk_length = planes ? PLANES_PER_CHUNK : orbit_chunk(count),
                         .threads = settings.threads,
                         .least_per_thread = planes ? PLANES_PER_THREAD : 1,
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
