// Tries every root of the outermost equation, from the smallest, until one is a sheath.
#ifndef SHI_KINETIC_SCAN_H
#define SHI_KINETIC_SCAN_H

#include "kinetic/roots/root.h"

// Below this depth the mismatch is linear in its square root, and needs hardly any samples.
#define SHI_SHALLOW_DEPTH 1e-6

// True if it leaves a sheath in the trial's state.
bool shi_scan(shi_trial *trial, shi_function *mismatch, double low, double high,
              shi_verdict *verdict);

// The same for the roots beyond the problem's `after`, at a wall that is not biased.
bool shi_scan_further(shi_trial *trial, shi_verdict *verdict);

#endif
