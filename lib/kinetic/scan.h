// Tries every root of the outermost equation, from the smallest, until one is a sheath.
#ifndef SHI_KINETIC_SCAN_H
#define SHI_KINETIC_SCAN_H

#include "kinetic/trial.h"
#include "numerics/rising.h"

// Below this depth the mismatch is linear in its square root, and needs hardly any samples.
#define SHI_SHALLOW_DEPTH 1e-6

// The verdict on the first root, unless a later one is a sheath.
typedef struct shi_verdict {
    bool has_root;
    double mach;     // of its first species
    double mismatch; // without a root, that at the scan's start

    sheath_error failure;
} shi_verdict;

// `error` only tells whether a message is wanted.
void shi_verdict_start(shi_verdict *verdict, const sheath_error *error);

// Judges the trial's state, which is at a root and finished. True if it is a sheath.
bool shi_verdict_take(shi_verdict *verdict, shi_trial *trial);

// True if it leaves a sheath in the trial's state.
bool shi_scan(shi_trial *trial, shi_function *mismatch, double low, double high,
              shi_verdict *verdict);

#endif
