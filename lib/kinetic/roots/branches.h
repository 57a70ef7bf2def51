// The searches for a sheath in front of a plasma without end.
#ifndef SHI_KINETIC_BRANCHES_H
#define SHI_KINETIC_BRANCHES_H

#include "kinetic/kinetic.h"

typedef sheath_status shi_kinetic_search(const shi_problem *given,
                                         const shi_kinetic_choices *choices, shi_kinetic *sheath,
                                         sheath_error *error);

// On the branch that the choices ask for.
shi_kinetic_search shi_search_branches;

// The ion sheath whose thermionic emission just removes the wall's field.
shi_kinetic_search shi_search_limit;

// Whether this branch has a sheath.
bool shi_branch_exists(const shi_problem *given, const shi_kinetic_choices *choices,
                       sheath_branch branch);

#endif
