#ifndef SHI_KINETIC_BOX_H
#define SHI_KINETIC_BOX_H

#include "kinetic/roots/branches.h"

// Runs a search at the field that makes the sheaths fill the choices' box. It allocates.
sheath_status shi_find_in_box(shi_kinetic_search *search, const shi_problem *given,
                              const shi_kinetic_choices *choices, shi_kinetic *sheath,
                              sheath_error *error);

#endif
