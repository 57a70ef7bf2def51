// Work that reaches every solver and every public function, for hosts of each kind to run.
// A host must get, bit for bit, what a plain one gets.
#ifndef JOBS_H
#define JOBS_H

#include "support/support.h"

typedef struct outcome {
    sheath_status status; // of the solve
    sheath_error error;   // of the solve
    uint64_t digest;      // of every status, message and output
    int out_of_memory;    // calls that said so
    int points[8];        // a sweep's points, counted by status
} outcome;

typedef struct job job;
struct job {
    const char *name;
    void (*run)(const job *work, const sheath_options *options, outcome *seen);
    sheath_status expected;
    bool steps; // it calls the stepper
    // One of these.
    const sheath_paper_params *paper;
    const sheath_kinetic_params *kinetic;
    const sheath_orbit_params *orbit;
    const sheath_sweep_params *sweep;
    const sheath_wall_params *wall;
};

extern const job jobs[];
extern const int job_count;

// None of these does any floating-point arithmetic of its own, or asserts.
outcome job_run(const job *work, const sheath_options *options);
// Null for a job that has none, or whose parameters are refused.
sheath_context *job_context(const job *work, outcome *seen);
void run_solve(const job *work, const sheath_options *options, outcome *seen);
void run_integrate(const job *work, const sheath_options *options, outcome *seen);
void run_sweep(const job *work, const sheath_options *options, outcome *seen);
void run_wall(const job *work, const sheath_options *options, outcome *seen);

// Call every function that takes one, with good and bad arguments, whatever the model.
void probe_context(const sheath_context *context, outcome *seen);
void probe_solution(const sheath_solution *solution, outcome *seen);
void solve_and_probe(const sheath_context *context, const sheath_options *options, outcome *seen);

outcome outcome_start(void);
// Adds a call's status to the digest, with its output or its message.
void note(outcome *seen, sheath_status status, const sheath_error *error, const void *output,
          size_t size);
// Makes a call whose error argument is &error, and notes `output`.
#define NOTE(seen, output, call)                                                                   \
    do {                                                                                           \
        sheath_error error = {.size = sizeof error};                                               \
        const sheath_status returned = (call);                                                     \
        note(seen, returned, &error, &(output), sizeof(output));                                   \
    } while (0)

// The job's outcome in a plain host, which must have the expected status.
outcome plain_outcome(const job *work);
void assert_same(const job *work, const outcome *seen, const outcome *plain);

#endif
