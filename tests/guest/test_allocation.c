// A host that runs out of memory. The linker sends the library's own allocations here.
#include "guest/jobs.h"

#include <stdatomic.h>
#include <time.h>

// NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl*): the linker sets these names
void *__real_malloc(size_t size), *__wrap_malloc(size_t size);
void *__real_calloc(size_t count, size_t size), *__wrap_calloc(size_t count, size_t size);
void *__real_realloc(void *old, size_t size), *__wrap_realloc(void *old, size_t size);
void *__real_aligned_alloc(size_t align, size_t size);
void *__wrap_aligned_alloc(size_t align, size_t size);
void __real_free(void *block), __wrap_free(void *block);

static atomic_long requests, live;
static long first_refused = -1, last_refused = -1;

static bool granted(void)
{
    const long index = requests++;
    return index < first_refused || index > last_refused;
}

static void *counted(void *block)
{
    live += block != NULL;
    return block;
}

void *__wrap_malloc(size_t size)
{
    return granted() ? counted(__real_malloc(size)) : NULL;
}

void *__wrap_calloc(size_t count, size_t size)
{
    return granted() ? counted(__real_calloc(count, size)) : NULL;
}

void *__wrap_aligned_alloc(size_t align, size_t size)
{
    return granted() ? counted(__real_aligned_alloc(align, size)) : NULL;
}

void *__wrap_realloc(void *old, size_t size)
{
    if (!granted())
        return NULL;
    return old ? __real_realloc(old, size) : counted(__real_realloc(old, size));
}

void __wrap_free(void *block)
{
    live -= block != NULL;
    __real_free(block);
}
// NOLINTEND(bugprone-reserved-identifier,cert-dcl*)

static bool starts_threads(const job *work)
{
    return work->sweep && work->sweep->threads > 1;
}

// A thread that begins after its call has returned frees its own record.
static void wait_for_late_threads(void)
{
    for (int waited_ms = 0; live != 0 && waited_ms < 10000; waited_ms++)
        nanosleep(&(struct timespec){.tv_nsec = 1000000}, NULL);
}

// Refuses the requests from `first` to `last`, and returns how many were made.
static long assert_survives(const job *work, long first, long last)
{
    requests = live = 0;
    first_refused = first;
    last_refused = last;
    const outcome seen = job_run(work, NULL);
    if (starts_threads(work))
        wait_for_late_threads();
    const long made = requests, leaked = live;
    first_refused = last_refused = -1;
    // Without the memory for a thread, a call goes on with fewer.
    const bool refused = first >= 0 && first < made && !starts_threads(work);
    if (leaked != 0 || refused != (seen.out_of_memory > 0) ||
        (seen.status != work->expected && seen.status != SHEATH_OUT_OF_MEMORY))
        ck_abort_msg("%s, with request %ld of %ld refused: %ld blocks leaked, %d calls said so, "
                     "and it ended %s (%s)",
                     work->name, first, made, leaked, seen.out_of_memory,
                     sheath_status_name((int)seen.status), seen.error.message);
    return made;
}

START_TEST(each_allocation_fails_in_turn)
{
    const job *work = &jobs[_i];
    const long count = assert_survives(work, -1, -1);
    if (work->expected == SHEATH_OK && !work->sweep)
        ck_assert_int_gt(count, 0);
    for (long i = 0; i < count; i++)
        assert_survives(work, i, i);
    assert_survives(work, 0, INT32_MAX);
    assert_survives(work, count / 2, INT32_MAX);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, each_allocation_fails_in_turn, 0, job_count);
}
