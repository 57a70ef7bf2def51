// Follows a branch of solutions along one parameter, in steps that grow while they succeed.
#ifndef SHI_CONTINUATION_H
#define SHI_CONTINUATION_H

#include <stdbool.h>

// Steps are in the parameter's own unit.
typedef struct shi_pace {
    double first;
    double longest;
    double growth; // multiplies a step that was taken
    double cut;    // divides one that was too long
    // A step this short means that the branch has folded. One of length `jump` then tries to cross
    // the fold, unless that is zero.
    double shortest;
    double jump;
} shi_pace;

typedef struct shi_stride {
    double to; // the parameter at its end
    double length;
    bool jumps;
} shi_stride;

typedef enum shi_stride_outcome {
    SHI_STRIDE_TAKEN,
    SHI_STRIDE_TOO_LONG, // the solution is left where it was
    SHI_STRIDE_LAST      // the caller has found what it sought, or gives up
} shi_stride_outcome;

typedef shi_stride_outcome shi_advance(void *data, shi_stride stride);

// Takes the parameter from zero to `end`, which may be infinite. False if it stops before.
bool shi_continue(shi_advance *advance, void *data, double end, const shi_pace *pace);

#endif
