// Draws each of the users' jobs, and prints how many are answered and what they cost.
//
// Arguments choose the jobs whose names start with them. SHEATH_DRAWS sets how many draws of each.
// Then it lists the starts that solved the orbit model's draws. A draw that is not answered is
// printed as options for sheath-wall.
#include "base/fp_guard.h"
#include "measure.h"
#include "si/wall.h"
#include "support/support.h"
#include "support/wall_jobs.h"

#include <stdio.h>
#include <stdlib.h>

enum {
    // A plane is solved this often in a row, so that the clock's own cost does not show.
    PLANAR_REPEATS = 4,
    MOST_PRINTED = 1000,
    MOST_STARTS = 16
};

static sheath_status timed(const sheath_wall_params *params, int repeats, double *seconds,
                           sheath_wall_result *result, sheath_error *error)
{
    sheath_status status = SHEATH_OK;
    const double start = thread_seconds();
    for (int i = 0; i < repeats; i++)
        status = sheath_wall_summary(params, result, error);
    *seconds = (thread_seconds() - start) / repeats;
    return status;
}

// Solves each draw again, with a track that hears which start won.
static void count_starts(const wall_job *job)
{
    SHI_QUIET_FP();
    const char *names[MOST_STARTS] = {0};
    size_t wins[MOST_STARTS] = {0};
    uint64_t seed = 1;
    for (long i = 0; i < draw_count(job->draws); i++) {
        const sheath_wall_params params = job->draw(&seed);
        sheath_wall_result result = {.size = sizeof result};
        shi_wall_tracks tracks = {0};
        const char *name = shi_wall_summary(&params, NULL, &tracks, &result, NULL) ? "none"
                           : tracks.orbits.found_by ? tracks.orbits.found_by
                                                    : "first integrals";
        shi_wall_tracks_clear(&tracks);
        size_t k = 0;
        while (names[k] && strcmp(names[k], name) != 0)
            k++;
        names[k] = name;
        wins[k]++;
    }
    printf("| %s |", job->name);
    for (size_t k = 0; names[k]; k++)
        printf(" %s: %zu%s", names[k], wins[k], names[k + 1] ? ";" : " |\n");
}

// It floats past the space-charge limit, where a slab need have no steady state.
static bool is_unsettled(const sheath_wall_params *params, const sheath_wall_result *result,
                         const sheath_error *error)
{
    return params->half_width_m != 0 && params->wall == SHEATH_WALL_FLOATING &&
           ((result->cautions & SHEATH_CAUTION_UNSETTLED) ||
            strstr(error->message, "past the space-charge limit"));
}

static void run_job(const wall_job *job)
{
    const size_t draws = (size_t)draw_count(job->draws);
    double *seconds = doubles(draws), total = 0;
    const double unit = exp_seconds();
    uint64_t seed = 1;
    size_t failed = 0, several = 0, unsettled[2] = {0};
    for (size_t i = 0; i < draws; i++) {
        const sheath_wall_params params = job->draw(&seed);
        sheath_error error = {.size = sizeof error};
        sheath_wall_result result = {.size = sizeof result};
        if (timed(&params, job->model == SHEATH_MODEL_KINETIC ? PLANAR_REPEATS : 1, &seconds[i],
                  &result, &error) &&
            failed++ < MOST_PRINTED) {
            printf("%s: %s\n    ", sheath_status_name(error.status), error.message);
            print_wall_options(&params);
        }
        several += (result.cautions & SHEATH_CAUTION_SEVERAL_STATES) != 0;
        unsettled[error.status != SHEATH_OK] += is_unsettled(&params, &result, &error);
        total += seconds[i];
    }
    sort_doubles(draws, seconds);
    printf("| %s | %zu of %zu | %zu | %.3g | %.3g | %.3g | %.3g |\n", job->name, draws - failed,
           draws, several, seconds[draws / 2] / unit, total / (double)draws / unit,
           seconds[draws * 99 / 100] / unit, seconds[draws - 1] / unit);
    if (unsettled[0] + unsettled[1])
        printf("Of those, %zu answered and %zu refused walls float past the space-charge limit.\n",
               unsettled[0], unsettled[1]);
    free(seconds);
    require(fflush(stdout) == 0 ? SHEATH_OK : SHEATH_STOPPED);
}

static bool is_chosen(const wall_job *job, int argc, char **argv)
{
    for (int i = 1; i < argc; i++) {
        if (strncmp(job->name, argv[i], strlen(argv[i])) == 0)
            return true;
    }
    return argc < 2;
}

int main(int argc, char **argv)
{
    printf("One exp takes %.2f ns.\n\n", exp_seconds() * 1e9);
    puts("| Job | Answered | Several states | Median, exp | Mean | 99th percentile | Slowest "
         "|\n|---|---|---|---|---|---|---|");
    for (int i = 0; i < WALL_JOB_COUNT; i++) {
        if (is_chosen(&wall_jobs[i], argc, argv))
            run_job(&wall_jobs[i]);
    }
    print_memory();
    puts("\n| Job | Solved from |\n|---|---|");
    for (int i = 0; i < WALL_JOB_COUNT; i++) {
        if (wall_jobs[i].model == SHEATH_MODEL_ORBIT && is_chosen(&wall_jobs[i], argc, argv))
            count_starts(&wall_jobs[i]);
    }
    return EXIT_SUCCESS;
}
