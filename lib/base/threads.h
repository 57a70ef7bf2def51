// Shares a range of indices, chunk by chunk, among threads that are started for one call.
#ifndef SHI_THREADS_H
#define SHI_THREADS_H

#include "base/error.h"

#include <stdbool.h>

enum {
    SHI_MAX_THREADS = 4096 // the most that a caller may ask for
};

// The indices from `first` to `first + count - 1`.
typedef struct shi_chunk {
    size_t first;
    size_t count;
} shi_chunk;

// One thread's part in a job.
typedef struct shi_share shi_share;

typedef struct shi_job {
    size_t count;        // the indices run from 0 to count - 1
    size_t chunk_length; // at least 1; the chunks are the same on any number of threads
    size_t row_length;   // no chunk spans two rows; it divides `count`, and zero means one row
    int threads;         // the most to use, the caller's included; zero means one
    // A thread is started only for this many indices: enough for about a millisecond's work.
    size_t least_per_thread;
    // Runs once on each thread, in the library's floating-point state, and keeps that thread's
    // scratch in its own variables. It calls shi_share_next until that is false. Its failure ends
    // the job, unless it is that of a started thread which has taken no chunk.
    sheath_status (*work)(void *data, shi_share *share, sheath_error *error);
    void *data;
    // May be null. Called only on the calling thread; a code other than zero ends the job.
    int (*progress)(size_t done, size_t total, void *user);
    void *progress_user;
} shi_job;

// Counts the thread's previous chunk as done and takes another. False if the job is at its end.
bool shi_share_next(shi_share *share, shi_chunk *chunk);

// Works on the calling thread and on as many more as are wanted and can start. It never waits for
// one that has not begun. On one thread it allocates nothing. Returns the first failure, and sets
// `reached` to the first index that no thread took; later ones were not taken either.
sheath_status shi_job_run(const shi_job *job, size_t *reached, sheath_error *error);

#endif
