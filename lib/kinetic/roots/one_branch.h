// The search on each branch. Both leave a confirmed sheath, or say why there is none. Then only
// mach[0] has a meaning: that of the root which the reason is about, or zero.
#ifndef SHI_KINETIC_ONE_BRANCH_H
#define SHI_KINETIC_ONE_BRANCH_H

#include "kinetic/physics/trial.h"

// The shallowest ion sheath or virtual cathode.
sheath_status shi_find_ion_branch(const shi_kinetic_problem *problem, shi_kinetic *sheath,
                                  sheath_error *error);

// An inverse sheath, or else an electron sheath.
sheath_status shi_find_inverse_branch(const shi_kinetic_problem *problem, shi_kinetic *sheath,
                                      sheath_error *error);

#endif
