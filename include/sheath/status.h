/** Statuses, reasons and messages. Their numbers never change; later releases may add more. */
#ifndef SHEATH_STATUS_H
#define SHEATH_STATUS_H

#include <sheath/version.h>
#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

/** What became of a call. A failed call leaves nothing to free. */
typedef enum sheath_status {
    /** The call succeeded. */
    SHEATH_OK = 0,
    /** An argument is null, not a number or outside its range. */
    SHEATH_BAD_ARGUMENT = 1,
    /** The inputs are valid, but the model has no sheath for them. */
    SHEATH_NO_SHEATH = 2,
    /** The solver could not meet its tolerance. */
    SHEATH_NOT_CONVERGED = 3,
    /** A callback returned a code other than zero. */
    SHEATH_STOPPED = 4,
    /** An allocation failed. */
    SHEATH_OUT_OF_MEMORY = 5,
    /** The result exists, but no double can hold it. */
    SHEATH_UNREPRESENTABLE = 6
} sheath_status;

/** Why there is no sheath, or why a trajectory ends. */
typedef enum sheath_reason {
    /** No physical reason applies. */
    SHEATH_REASON_NONE = 0,
    /** Electron density does not rise with potential at the edge, so no Mach number is enough. */
    SHEATH_REASON_NO_BOHM_SPEED = 1,
    /** The Mach number, given or required, is below the Bohm criterion's. */
    SHEATH_REASON_BELOW_BOHM = 2,
    /** Electrons outweigh ions at every Mach number: the field cannot reach the minimum. */
    SHEATH_REASON_EXCESS_EMISSION = 3,
    /** The same at the given Mach number, although a larger one may work. */
    SHEATH_REASON_MACH_TOO_LOW = 4,
    /** The field does not vanish at the virtual cathode. */
    SHEATH_REASON_NOT_FLAT = 5,
    /** The potential rises far enough to turn cold ions back. */
    SHEATH_REASON_IONS_REFLECTED = 6,
    /** The potential falls below the minimum that the densities assume. */
    SHEATH_REASON_BELOW_MINIMUM = 7,
    /** No wall potential carries the net current asked for. */
    SHEATH_REASON_CURRENT_UNREACHABLE = 8,
    /** No trial of a threshold search had a small enough residual. */
    SHEATH_REASON_OVER_THRESHOLD = 9,
    /** The model has no steady state with these boundary conditions. */
    SHEATH_REASON_NO_STEADY_STATE = 10
} sheath_reason;

/** The largest count that an array function takes. */
#define SHEATH_MAX_COUNT 2000000000

/** Bytes in a message, with its terminating zero. */
#define SHEATH_MESSAGE_SIZE 256

/** Details of a failure. Every function takes one last, or null, and writes it only on failure. */
typedef struct sheath_error {
    /** The size of this struct, set by the caller [bytes]. */
    size_t size;
    /** The sheath_status that the call returned. */
    int status;
    /** A sheath_reason. */
    int reason;
    /** With SHEATH_STOPPED, the code that the callback returned. */
    int callback_code;
    /** Zero. */
    int reserved;
    /** Names the parameter, its value and its range, or the physical reason. */
    char message[SHEATH_MESSAGE_SIZE];
} sheath_error;

/** A status as one word, such as "not_converged". The string is static.
 *
 * Units: none.
 * Range: any int; one that is no sheath_status gives "unknown".
 * Errors: none.
 */
SHEATH_API const char *sheath_status_name(int status);

/** A reason as one word, such as "below_bohm". The string is static.
 *
 * Units: none.
 * Range: any int; one that is no sheath_reason gives "unknown".
 * Errors: none.
 */
SHEATH_API const char *sheath_reason_name(int reason);

#ifdef __cplusplus
}
#endif
#endif
