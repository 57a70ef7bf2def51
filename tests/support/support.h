// What the Check tests share.
#ifndef SUPPORT_H
#define SUPPORT_H

#include <check.h>
#include <math.h>
#include <sheath/sheath.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>

// Each test file defines this, and support/main.c runs what it adds.
void add_tests(TCase *tests);

#define COUNT(array) ((int)(sizeof(array) / sizeof *(array)))

// |actual - expected| <= tolerance.
#define ASSERT_NEAR(actual, expected, tolerance)                                                   \
    assert_near(#actual, actual, expected, tolerance, __FILE__, __LINE__)

// |actual - expected| <= tolerance |expected|.
#define ASSERT_RELATIVE(actual, expected, tolerance)                                               \
    assert_near(#actual, actual, expected, fabs(expected) * (tolerance), __FILE__, __LINE__)

// `call` passes LAST_ERROR as its error.
#define ASSERT_OK(call) assert_status(call, SHEATH_OK, "", __FILE__, __LINE__)

// `call` passes LAST_ERROR as its error, and fails with a message that holds `words`.
#define ASSERT_FAILS(call, status, words) assert_status(call, status, words, __FILE__, __LINE__)

#define LAST_ERROR (&last_error)
extern _Thread_local sheath_error last_error;

void assert_near(const char *name, double actual, double expected, double tolerance,
                 const char *file, int line);
void assert_status(sheath_status actual, sheath_status expected, const char *words,
                   const char *file, int line);

// These fail the test if the library fails.
sheath_summary summary_of(const sheath_solution *solution);
sheath_point point_of(const sheath_solution *solution, double distance);

// Makes contexts created from now on use one path: 0 portable, 1 AVX2, 2 AVX-512. False if the
// processor lacks it.
bool force_simd(int level);

// With one, the library starts no thread.
bool has_two_processors(void);

// The same draws on every machine. `state` is the seed at first.
double random_uniform(uint64_t *state, double low, double high);
double random_log(uint64_t *state, double low, double high);
int random_below(uint64_t *state, int count);

// SHEATH_DRAWS from the environment, else `fallback`.
long draw_count(long fallback);

#endif
