// How a steady state is sought on a mesh, in the order in which that is tried.
#ifndef SHI_FALLBACKS_H
#define SHI_FALLBACKS_H

#include "orbit/start/start.h"

// How a rough state is refined. One that is lost on one mesh may be kept on another.
typedef struct shi_refinement {
    double grading;    // of the mesh
    double work_share; // of what a start may take
    // Relaxation takes over where Newton's method fails. Without it, a state with twin wells is
    // passed over too: Newton's method lands on those by chance, and the next start seldom does.
    bool relaxes;
    bool other_scheme; // than the start's
} shi_refinement;

enum {
    SHI_MAX_REFINEMENTS = 3
};

typedef struct shi_fallback {
    const char *name; // null ends a list
    shi_start *start;
    const shi_refinement *refinements[SHI_MAX_REFINEMENTS]; // tried in turn
    bool fine;                                              // see shi_orbit_solver
    bool smooth;                                            // see shi_stage
} shi_fallback;

// Whether an inverse sheath, several virtual cathodes and wavy states may all exist at this wall.
bool shi_may_have_several_states(const shi_sketch *sketch);

const shi_fallback *shi_fallbacks_in_gap(const shi_domain *domain);
const shi_fallback *shi_fallbacks_in_plasma(const shi_sketch *sketch);

#endif
