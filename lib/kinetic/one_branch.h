// The search on each branch. Both leave a confirmed sheath, or say why there is none.
#ifndef SHI_KINETIC_ONE_BRANCH_H
#define SHI_KINETIC_ONE_BRANCH_H

#include "kinetic/trial.h"

// The deepest minimum and the highest wall that are looked for.
#define SHI_MOST_DROP (2 * SHI_MAX_PHI)

// The shallowest ion sheath or virtual cathode.
sheath_status shi_find_ion_branch(const shi_kinetic_problem *problem, shi_kinetic *sheath,
                                  sheath_error *error);

// An inverse sheath, or else an electron sheath.
sheath_status shi_find_inverse_branch(const shi_kinetic_problem *problem, shi_kinetic *sheath,
                                      sheath_error *error);

#endif
