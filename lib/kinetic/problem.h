// The kinetic model's algebraic solve, which outside a box needs no allocation and no profile.
#ifndef SHI_KINETIC_PROBLEM_H
#define SHI_KINETIC_PROBLEM_H

#include "kinetic/kinetic.h"

// Those of a struct of parameters, in either units.
#define SHI_KINETIC_CHOICES(p)                                                                     \
    ((shi_kinetic_choices){                                                                        \
        .electrons = (p)->electrons, .edge = (p)->edge, .branch = (p)->branch, .mach = (p)->mach})

#define SHI_SHORTEST_BOX 0.1
#define SHI_LONGEST_BOX 1e5

// choices.c

sheath_status shi_kinetic_check_choices(const shi_kinetic_choices *choices, sheath_error *error);

// find.c

// Finds the sheath on the branch that the choices ask for.
sheath_status shi_kinetic_find(const shi_problem *given, const shi_kinetic_choices *choices,
                               shi_kinetic *sheath, sheath_error *error);

// Sets the summary's other_branch and several_states. Only a box's memory can fail.
sheath_status shi_kinetic_find_others(const shi_problem *given, const shi_kinetic_choices *choices,
                                      const shi_kinetic *sheath, sheath_summary *summary,
                                      sheath_error *error);

// Finds the ion sheath whose thermionic emission just removes the wall's field.
sheath_status shi_kinetic_find_limit(const shi_problem *given, const shi_kinetic_choices *choices,
                                     shi_kinetic *sheath, sheath_error *error);

// branches.c

// Finds the next sheath on the same branch that carries the same current. False if there is none.
bool shi_kinetic_find_further(const shi_problem *given, const shi_kinetic_choices *choices,
                              const shi_kinetic *sheath, shi_kinetic *further);

// Finds a biased wall's sheath from that of a problem that differs little. False if it has none of
// the same shape.
bool shi_kinetic_find_nearby(const shi_problem *given, const shi_kinetic_choices *choices,
                             const sheath_summary *near, shi_kinetic *sheath);

// create.c

// Finds the sheath, and makes a context of it.
sheath_status shi_kinetic_context_create(const shi_problem *given,
                                         const shi_kinetic_choices *choices,
                                         sheath_context **context, sheath_error *error);

#endif
