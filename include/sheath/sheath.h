/** libsheath: the plasma sheath at an electron-emitting wall. This header includes the rest.
 *
 * Unless a name carries a unit, potentials are over Te/e and zero at the sheath edge, lengths are
 * in Debye lengths, and densities are over the plasma density n0.
 *
 * Each struct that a caller allocates starts with its own `size`, and a field left at zero takes
 * its default: `sheath_options options = {.size = sizeof options};`.
 */
#ifndef SHEATH_SHEATH_H
#define SHEATH_SHEATH_H

#include <sheath/context.h>
#include <sheath/kinetic.h>
#include <sheath/magnetised.h>
#include <sheath/orbit.h>
#include <sheath/paper.h>
#include <sheath/run.h>
#include <sheath/slab.h>
#include <sheath/solution.h>
#include <sheath/species.h>
#include <sheath/status.h>
#include <sheath/stepper.h>
#include <sheath/sweep.h>
#include <sheath/version.h>
#include <sheath/wall.h>

#endif
