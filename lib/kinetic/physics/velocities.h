#ifndef SHI_KINETIC_VELOCITIES_H
#define SHI_KINETIC_VELOCITIES_H

#include "kinetic/kinetic.h"

// The distribution of the population with this index in the state.
sheath_distribution shi_kinetic_distribution(const shi_kinetic *sheath, size_t index,
                                             sheath_side side, shi_level level);

#endif
