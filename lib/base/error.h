// Reporting failures and checking arguments.
#ifndef SHI_ERROR_H
#define SHI_ERROR_H

#include <sheath/status.h>
#include <stdbool.h>

#define SHI_PRINTF(text, first) __attribute__((format(printf, text, first)))

// Returns from the calling function if `call` fails.
#define SHI_TRY(call)                                                                              \
    do {                                                                                           \
        const sheath_status tried = (call);                                                        \
        if (tried != SHEATH_OK)                                                                    \
            return tried;                                                                          \
    } while (0)

// Returns from the calling function, which has a parameter `error`, if `pointer` is null.
#define SHI_REQUIRE(pointer)                                                                       \
    do {                                                                                           \
        if (!(pointer))                                                                            \
            return SHI_FAIL(error, SHEATH_BAD_ARGUMENT, "%s is a null pointer", #pointer);         \
    } while (0)

// Macros, so that the compiler and the static analyser see which status comes back.
#define SHI_FAIL(error, status, ...)                                                               \
    (shi_report(error, status, SHEATH_REASON_NONE, 0, __VA_ARGS__), status)
#define SHI_NO_SHEATH(error, reason, ...)                                                          \
    (shi_report(error, SHEATH_NO_SHEATH, reason, 0, __VA_ARGS__), SHEATH_NO_SHEATH)
#define SHI_STOPPED(error, code, callback)                                                         \
    (shi_report(error, SHEATH_STOPPED, SHEATH_REASON_NONE, code, "the %s returned %d", callback,   \
                code),                                                                             \
     SHEATH_STOPPED)
#define SHI_NO_MEMORY(error) SHI_FAIL(error, SHEATH_OUT_OF_MEMORY, "out of memory")

// An error too short for a message keeps the status and reason, and costs no formatting.
#define SHI_TERSE_ERROR_SIZE offsetof(sheath_error, message)

void shi_report(sheath_error *error, sheath_status status, sheath_reason reason, int callback_code,
                const char *format, ...) SHI_PRINTF(5, 6);

// False for what is more likely a `size` that the caller forgot to set.
bool shi_is_struct_size(size_t size);

// The precision for "%.*g" that prints two unequal numbers differently, and at least `least`.
int shi_digits_apart(double a, double b, int least);

// Passes on a failure that was caught in an error of the library's own.
sheath_status shi_forward(sheath_error *error, const sheath_error *caught);

sheath_status shi_refuse_range(const char *name, double value, double low, double high,
                               sheath_error *error);

// Refuses NaN and anything outside [low, high]. It is inline because a wall has some thirty checks.
static inline __attribute__((unused)) sheath_status
shi_check_range(const char *name, double value, double low, double high, sheath_error *error)
{
    if (value >= low && value <= high)
        return SHEATH_OK;
    shi_refuse_range(name, value, low, high, error);
    return SHEATH_BAD_ARGUMENT;
}

// The same for a value whose zero means "the default".
static inline __attribute__((unused)) sheath_status
shi_check_optional(const char *name, double value, double low, double high, sheath_error *error)
{
    return value == 0 ? SHEATH_OK : shi_check_range(name, value, low, high, error);
}

// Refuses a count past SHEATH_MAX_COUNT, a null array, and elements outside [low, high].
sheath_status shi_check_array(const char *name, size_t count, const double *values, double low,
                              double high, sheath_error *error);

#endif
