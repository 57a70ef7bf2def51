// What became of each seeded draw, one letter for each, so that none that was solved is lost.
#ifndef ORBIT_OUTCOMES_H
#define ORBIT_OUTCOMES_H

#include <sheath/status.h>
#include <stdbool.h>
#include <string.h>

// From the worst: not converged, no sheath, solved, and confirmed by a solve at a finer tolerance.
#define OUTCOMES "-nsc"

static inline char outcome_of(sheath_status status, bool confirmed)
{
    return OUTCOMES[status == SHEATH_OK ? 2 + confirmed : status == SHEATH_NO_SHEATH];
}

// A draw beyond the record's end has no past.
static inline bool is_worse(char outcome, const char *record, long index)
{
    return (size_t)index < strlen(record) &&
           strchr(OUTCOMES, outcome) < strchr(OUTCOMES, record[index]);
}

#endif
