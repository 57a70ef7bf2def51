// Whether the first integral, which is half the squared field, stays positive across a stretch.
#ifndef SHI_KINETIC_DIPS_H
#define SHI_KINETIC_DIPS_H

#include "kinetic/profile/expansion.h"

// Looks from one end of the stretch as far as that end reaches, leaving out shifts under `safe`.
// Adds to the sheath's plateau_error for each dip that stays positive.
bool shi_half_stays_positive(shi_kinetic *sheath, const shi_stretch *stretch, int end, double safe);

#endif
