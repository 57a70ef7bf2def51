// Follows the outermost equation to one root, and judges whether that is a sheath.
#ifndef SHI_KINETIC_ROOT_H
#define SHI_KINETIC_ROOT_H

#include "kinetic/physics/trial.h"
#include "numerics/rising.h"

// The verdict on the first root, unless a later one is a sheath.
typedef struct shi_verdict {
    bool has_root;
    double mach;     // of that root's first species
    double mismatch; // without a root, that at a scan's start
    sheath_error failure;
} shi_verdict;

// `error` only tells whether a message is wanted.
void shi_verdict_start(shi_verdict *verdict, const sheath_error *error);

// Judges the trial's state, which is at a root and finished. True if it is a sheath. The verdict
// may be null.
bool shi_verdict_take(shi_verdict *verdict, shi_trial *trial);

// The same for an unfinished root that nested searches have left. False also if it is no root.
bool shi_verdict_take_nested(shi_verdict *verdict, shi_trial *trial);

// Each is true if it leaves a sheath in the trial's state. See rising.h for the ranges.
bool shi_try_root_between(shi_trial *trial, shi_function *mismatch, shi_sample a, shi_sample b,
                          shi_verdict *verdict);
bool shi_try_root_outward(shi_trial *trial, shi_function *mismatch, double start, double least,
                          double most, shi_verdict *verdict);

#endif
