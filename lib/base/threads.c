// No thread is kept for a later call, so there is no state for a fork to break.
#define _GNU_SOURCE      // NOLINT(bugprone-reserved-identifier,cert-dcl*): for sched_getaffinity
#define _DARWIN_C_SOURCE // NOLINT(bugprone-reserved-identifier,cert-dcl*): for _SC_NPROCESSORS_ONLN
#include "base/threads.h"

#include "base/fp_guard.h"

#include <stdatomic.h>
#if SHI_THREADS
#include <pthread.h>
#include <sched.h>
#include <signal.h>
#include <stdlib.h>
#include <unistd.h>
#endif

// What a job's threads have in common. It lives on the calling thread's stack.
typedef struct team {
    const shi_job *job;
    size_t row_length;
    size_t chunks_per_row;
    size_t chunk_count;
    atomic_size_t next_chunk;
    atomic_size_t done;
    atomic_bool failed;
    sheath_error failure; // written by the first thread to set `failed`
} team;

struct shi_share {
    team *team;
    bool is_caller;
    size_t held; // the length of the chunk last taken; zero before the first
};

static size_t smaller(size_t a, size_t b)
{
    return a < b ? a : b;
}

static shi_chunk chunk_at(const team *all, size_t number)
{
    const size_t column = number % all->chunks_per_row * all->job->chunk_length;
    return (shi_chunk){number / all->chunks_per_row * all->row_length + column,
                       smaller(all->row_length - column, all->job->chunk_length)};
}

static void fail(team *all, const sheath_error *caught)
{
    if (!atomic_exchange(&all->failed, true))
        all->failure = *caught;
}

static void report_progress(team *all, size_t done)
{
    const shi_job *job = all->job;
    const int code = job->progress ? job->progress(done, job->count, job->progress_user) : 0;
    if (code) {
        sheath_error caught = {.size = sizeof caught};
        (void)SHI_STOPPED(&caught, code, "progress callback");
        fail(all, &caught);
    }
}

bool shi_share_next(shi_share *share, shi_chunk *chunk)
{
    team *all = share->team;
    const size_t done = atomic_fetch_add(&all->done, share->held) + share->held;
    // The last report waits until every thread has finished.
    if (share->is_caller && share->held && done < all->job->count)
        report_progress(all, done);
    if (atomic_load(&all->failed))
        return false;
    const size_t number = atomic_fetch_add(&all->next_chunk, 1);
    if (number >= all->chunk_count)
        return false;
    *chunk = chunk_at(all, number);
    share->held = chunk->count;
    return true;
}

static void do_share(team *all, bool is_caller)
{
    SHI_QUIET_FP(); // each thread has a floating-point state of its own
    shi_share share = {.team = all, .is_caller = is_caller};
    sheath_error caught = {.size = sizeof caught};
    if (all->job->work(all->job->data, &share, &caught) != SHEATH_OK && (is_caller || share.held))
        fail(all, &caught);
}

#if SHI_THREADS
// A started thread. It sets `claimed` when it begins, and the caller does when the work has run
// out. Whichever comes second frees this, so a thread that begins too late touches nothing else.
typedef struct worker {
    atomic_bool claimed;
    team *team;
    pthread_t thread;
    struct worker *next;
} worker;

static void *run_worker(void *argument)
{
    worker *self = argument;
    if (atomic_exchange(&self->claimed, true))
        free(self);
    else
        do_share(self->team, false);
    return NULL;
}

// A new thread inherits this mask, so the host's signals go to the host's threads. Faults stay
// open, because a blocked one would bypass the host's handler and kill the process.
static void block_signals(sigset_t *host)
{
    static const int faults[] = {SIGBUS, SIGFPE, SIGILL, SIGSEGV, SIGSYS, SIGTRAP};
    sigset_t blocked;
    sigfillset(&blocked);
    for (size_t i = 0; i < sizeof faults / sizeof *faults; i++)
        sigdelset(&blocked, faults[i]);
    pthread_sigmask(SIG_BLOCK, &blocked, host);
}

// A list of those that could be started.
static worker *start_workers(team *all, size_t count)
{
    sigset_t host;
    block_signals(&host);
    worker *list = NULL;
    for (size_t i = 0; i < count; i++) {
        worker *added = malloc(sizeof *added);
        if (!added)
            break;
        *added = (worker){.team = all, .next = list};
        if (pthread_create(&added->thread, NULL, run_worker, added) != 0) {
            free(added);
            break;
        }
        list = added;
    }
    pthread_sigmask(SIG_SETMASK, &host, NULL);
    return list;
}

static void finish_workers(worker *list)
{
    while (list) {
        worker *each = list;
        const pthread_t thread = each->thread;
        list = each->next;
        if (atomic_exchange(&each->claimed, true)) {
            pthread_join(thread, NULL);
            free(each);
        } else {
            pthread_detach(thread);
        }
    }
}

// Those that this thread may run on, as will any that it starts.
static size_t processor_count(void)
{
#ifdef CPU_COUNT
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0)
        return (size_t)CPU_COUNT(&allowed);
#endif
    const long online = sysconf(_SC_NPROCESSORS_ONLN);
    return online > 0 ? (size_t)online : 1;
}

static size_t thread_count(const team *all)
{
    const shi_job *job = all->job;
    size_t count = smaller((size_t)job->threads, all->chunk_count);
    if (job->least_per_thread)
        count = smaller(count, job->count / job->least_per_thread);
    return count > 1 ? smaller(count, processor_count()) : 1;
}

static void run_team(team *all)
{
    const size_t count = thread_count(all);
    if (count == 1) {
        do_share(all, true);
        return;
    }
    // If the host cancelled this thread now, the others would go on using its stack.
    int host_state;
    pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &host_state);
    worker *workers = start_workers(all, count - 1);
    do_share(all, true);
    finish_workers(workers);
    pthread_setcancelstate(host_state, &host_state);
}
#else
static void run_team(team *all)
{
    do_share(all, true);
}
#endif

sheath_status shi_job_run(const shi_job *job, size_t *reached, sheath_error *error)
{
    team all = {.job = job, .row_length = job->row_length ? job->row_length : job->count};
    all.chunks_per_row = (all.row_length + job->chunk_length - 1) / job->chunk_length;
    all.chunk_count = job->count ? job->count / all.row_length * all.chunks_per_row : 0;
    run_team(&all);
    const size_t next = atomic_load(&all.next_chunk);
    *reached = next < all.chunk_count ? chunk_at(&all, next).first : job->count;
    if (!atomic_load(&all.failed))
        report_progress(&all, job->count);
    return atomic_load(&all.failed) ? shi_forward(error, &all.failure) : SHEATH_OK;
}
