// Lays stretches of a planar profile end to end, as pieces of a curve.
//
// A stretch is singular only at its ends, so each half is integrated from its own end, where that
// end's expansion keeps its digits. An edge at infinity is approached from the middle instead.
#ifndef SHI_KINETIC_TRACE_H
#define SHI_KINETIC_TRACE_H

#include "kinetic/profile/expansion.h"
#include "shooting/walk.h"

typedef struct shi_tracer {
    const shi_kinetic *sheath;
    shi_simd simd;
    const shi_stepper *stepper; // null for the built-in quadrature
    int max_steps;
    double accuracy; // asked of the potential, over max(1, |phi_min|)
    shi_curve *curve;
    // Start these at zero: how far the curve's end may be displaced, and the potential's error.
    double displacement;
    double error;
} shi_tracer;

// Appends a stretch from its end `first`, 0 or 1, to the other. If that other is an edge at
// infinity, it sets the curve's tail too.
sheath_status shi_trace_stretch(shi_tracer *tracer, const shi_stretch *stretch, int first,
                                sheath_error *error);

#endif
