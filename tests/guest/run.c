#include "guest/jobs.h"

// The status that the job as a whole reports.
static bool succeeded(outcome *seen, sheath_status status)
{
    seen->status = status;
    note(seen, status, &seen->error, NULL, 0);
    return status == SHEATH_OK;
}

// A failed call must leave nothing to free, so only a successful one's solution is freed.
static void probe_and_free(sheath_status status, sheath_solution *solution, outcome *seen)
{
    if (succeeded(seen, status)) {
        probe_solution(solution, seen);
        sheath_solution_free(solution);
    }
}

sheath_context *job_context(const job *work, outcome *seen)
{
    sheath_context *context = NULL;
    if (work->paper)
        succeeded(seen, sheath_paper_create(work->paper, &context, &seen->error));
    if (work->kinetic)
        succeeded(seen, sheath_kinetic_create(work->kinetic, &context, &seen->error));
    if (work->orbit)
        succeeded(seen, sheath_orbit_create(work->orbit, &context, &seen->error));
    return context;
}

void solve_and_probe(const sheath_context *context, const sheath_options *options, outcome *seen)
{
    probe_context(context, seen);
    sheath_solution *solution;
    const sheath_status status = sheath_solve(context, options, &solution, &seen->error);
    probe_and_free(status, solution, seen);
}

void run_solve(const job *work, const sheath_options *options, outcome *seen)
{
    double limit;
    NOTE(seen, limit, sheath_kinetic_emission_limit(work->kinetic, &limit, &error));
    sheath_context *context = job_context(work, seen);
    if (context)
        solve_and_probe(context, options, seen);
    sheath_context_free(context);
}

void run_integrate(const job *work, const sheath_options *options, outcome *seen)
{
    sheath_context *context = job_context(work, seen);
    if (!context)
        return;
    sheath_solution *solution;
    const sheath_status status =
        sheath_paper_integrate(context, options, -0.3, 20, &solution, &seen->error);
    sheath_context_free(context);
    probe_and_free(status, solution, seen);
}

void run_sweep(const job *work, const sheath_options *options, outcome *seen)
{
    static const double gamma[] = {2, 9, 20}, depth[] = {0.05, 0.2, 0.5};
    int status[9], reason[9];
    double y[4][9];
    if (!succeeded(seen, sheath_paper_sweep(work->sweep, options, 3, gamma, 3, depth, status,
                                            reason, y[0], y[1], y[2], y[3], &seen->error)))
        return;
    note(seen, SHEATH_OK, NULL, reason, sizeof reason);
    note(seen, SHEATH_OK, NULL, y, sizeof y);
    for (int i = 0; i < COUNT(status); i++)
        seen->points[status[i]]++;
}

void run_wall(const job *work, const sheath_options *options, outcome *seen)
{
    const double distance[] = {0, 1e-7, 1e-5};
    double y[5][3];
    sheath_wall_result result = {.size = sizeof result};
    NOTE(seen, y[0][0], sheath_wall_emission_limit(work->wall, &y[0][0], &error));
    NOTE(seen, result, sheath_wall_summary(work->wall, &result, &error));
    size_t count;
    NOTE(seen, result, sheath_wall_states(work->wall, 1, &result, NULL, &count, &error));
    sheath_solution *solution;
    const sheath_status status =
        sheath_wall_solve(work->wall, options, &solution, &result, &seen->error);
    NOTE(seen, y,
         sheath_wall_profile(solution, &result, 3, distance, y[0], y[1], y[2], y[3], y[4], &error));
    const double end_v[] = {0, -0.5, NAN};
    for (int i = 0; i < COUNT(end_v); i++) {
        sheath_wall_run run = {.size = sizeof run};
        NOTE(seen, run, sheath_wall_run_setup(solution, &result, end_v[i], &run, &error));
    }
    for (int wall_at = SHEATH_WALL_AT_LEFT; wall_at <= SHEATH_WALL_AT_POSITION; wall_at++) {
        const sheath_run_frame frame = {.size = sizeof frame, .wall_at = wall_at};
        sheath_wall_comparison comparison = {.size = sizeof comparison};
        NOTE(seen, comparison,
             sheath_wall_compare(solution, &result, &frame, 3, distance, distance, distance,
                                 distance, distance, &comparison, &error));
    }
    probe_and_free(status, solution, seen);
}

outcome job_run(const job *work, const sheath_options *options)
{
    outcome seen = outcome_start();
    work->run(work, options, &seen);
    return seen;
}

outcome plain_outcome(const job *work)
{
    const outcome plain = job_run(work, NULL);
    ck_assert_msg(plain.status == work->expected, "%s: %s (%s)", work->name,
                  sheath_status_name((int)plain.status), plain.error.message);
    return plain;
}

void assert_same(const job *work, const outcome *seen, const outcome *plain)
{
    ck_assert_msg(seen->status == plain->status && seen->digest == plain->digest,
                  "%s differs from the plain host's: %s (%s)", work->name,
                  sheath_status_name((int)seen->status), seen->error.message);
}
