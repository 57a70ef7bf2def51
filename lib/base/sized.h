// Structs that carry their size, so that callers built against other releases keep working.
#ifndef SHI_SIZED_H
#define SHI_SIZED_H

#include "base/doubles.h"
#include "base/error.h"

// Copies the caller's struct into `local`. Fields that it lacks become zero, their default; fields
// that this release lacks must be zero.
#define SHI_READ(local, given) shi_sized_read(#given, local, sizeof *(local), given, error)

// Copies as much of `local` as the caller's struct holds, and zeroes fields that this release
// lacks. A subnormal number is written as zero.
#define SHI_WRITE(given, local)                                                                    \
    shi_sized_write(#given, given, local, sizeof *(local), SHI_DOUBLES_OF(*(local)), error)

// Refuses a null pointer or an impossible size; use it before long work that ends in SHI_WRITE.
sheath_status shi_sized_check(const char *name, const void *given, sheath_error *error);

sheath_status shi_sized_read(const char *name, void *local, size_t local_size, const void *given,
                             sheath_error *error);
sheath_status shi_sized_write(const char *name, void *given, const void *local, size_t local_size,
                              const shi_doubles *doubles, sheath_error *error);

#endif
