// The search on each branch. Both leave a confirmed sheath, or say why there is none. Then only
// mach[0] has a meaning: that of the root which the reason is about, or zero.
#ifndef SHI_KINETIC_ONE_BRANCH_H
#define SHI_KINETIC_ONE_BRANCH_H

#include "kinetic/trial.h"

// The deepest minimum and the highest wall that are looked for.
#define SHI_MOST_DROP (2 * SHI_MAX_PHI)

// What the current may miss where a search can stop at an end: about the root of the least drop.
#define SHI_MET_AT_END 1e-11

// The shallowest ion sheath or virtual cathode.
sheath_status shi_find_ion_branch(const shi_kinetic_problem *problem, shi_kinetic *sheath,
                                  sheath_error *error);

// An inverse sheath, or else an electron sheath.
sheath_status shi_find_inverse_branch(const shi_kinetic_problem *problem, shi_kinetic *sheath,
                                      sheath_error *error);

#endif
