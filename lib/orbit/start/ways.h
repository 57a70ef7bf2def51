// The ways to a steady state on a mesh, in the order in which they are tried.
#ifndef SHI_WAYS_H
#define SHI_WAYS_H

#include "orbit/start/sketch.h"

// Where a rough steady state comes from.
typedef enum shi_start {
    SHI_FROM_SKETCH,
    SHI_FROM_CAREFUL_SKETCH,
    SHI_FROM_SMALLER_WALL,
    SHI_FROM_LOWER_BIAS,
    SHI_FROM_HIGHER_BIAS,
    SHI_BY_SMOOTH_CONTINUATION,
    SHI_BY_CONTINUATION,
    SHI_BY_CAREFUL_CONTINUATION
} shi_start;

// How it is refined. A state that is lost on one mesh may be kept on another.
typedef enum shi_finish {
    SHI_QUICKLY = 1, // serves nearly every state
    SHI_PATIENTLY = 2,
    SHI_GENTLY = 4,          // for standing waves too faint to show in the rough state
    SHI_BY_OTHER_SCHEME = 8, // for a nearly flat potential
    SHI_BY_FIT = 16          // if the equations hardly fix the potential; the start is fitted too
} shi_finish;

typedef struct shi_way {
    shi_start start;
    unsigned finishes; // tried in turn; none ends a list
} shi_way;

// Whether an inverse sheath, several virtual cathodes and wavy states may all exist at this wall.
bool shi_may_have_rivals(const shi_sketch *sketch);

const shi_way *shi_ways_in_gap(const shi_domain *domain);
const shi_way *shi_ways_in_plasma(const shi_sketch *sketch);

#endif
