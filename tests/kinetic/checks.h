// The oracle's checks of what the library returns. Each gives null, or says what is wrong.
#ifndef KINETIC_CHECKS_H
#define KINETIC_CHECKS_H

#include "kinetic/oracle/oracle.h"

// `o` is the oracle's own root, from oracle_confirm.
const char *check_summary(const oracle *o, const sheath_summary *summary);
// Slopes are checked if the tolerance `is_accurate`, that is no looser than the default.
// `measured` is set if the oracle's quadrature settled, so that a distance was checked.
const char *check_profile(const oracle *o, const sheath_solution *solution, bool is_accurate,
                          uint64_t *seed, bool *measured);

// A wall that floats inside the current's jump at zero bias is no root of the oracle's.
bool has_no_drop(const sheath_kinetic_params *params, const sheath_summary *summary);
const char *check_no_drop(const sheath_kinetic_params *params, const sheath_solution *solution);

// That no sheath comes before this one, and that `other_branch` is right.
const char *check_choice(const sheath_kinetic_params *params, const sheath_summary *summary);
// That there is no sheath, and that the reason is true.
const char *check_refusal(const sheath_kinetic_params *params, int reason);

// That some root has a density too large for a profile in doubles.
const char *check_overflow(const sheath_kinetic_params *params);

#endif
