// One integration of Poisson's equation across a segment of the sheath, in the direction in which
// it is stable. doc/shooting.md gives the variables and the equations.
#ifndef SHI_SEGMENT_H
#define SHI_SEGMENT_H

#include "numerics/curve.h"
#include "numerics/march.h"
#include "shooting/coordinate.h"

#include <sheath/context.h>

// The number of equations, which a stepper for segments is opened with.
enum {
    SHI_SEGMENT_DIMENSION = 5
};

// What the segments of one sheath share.
typedef struct shi_shooting_setup {
    shi_charge charge;
    sheath_geometry geometry;
    double radius; // the wall's; 1 for a plane, where it does not matter
    const shi_stepper *stepper;
    double step_tolerance;    // the relative error allowed in a step
    bool dense_output;        // keep a polynomial for each step
    bool control_sensitivity; // hold the sensitivities to the step tolerance too
} shi_shooting_setup;

// The potential across one step: offset + a polynomial in the distance from the step's start.
typedef struct shi_dense_step {
    double width; // negative for a step inward
    double offset;
    double coefficients[SHI_PIECE_TERMS];
    double slope; // the larger of those at its ends
    double width_error;
    double fit_error;
} shi_dense_step;

typedef struct shi_dense_output {
    shi_dense_step *steps;
    size_t count;
    size_t capacity;
} shi_dense_output;

// The state that a segment's integration has reached.
typedef struct shi_segment {
    const shi_shooting_setup *setup;
    shi_segment_kind kind;
    double t;
    shi_potential potential;
    shi_potential end;  // where the segment is to end
    double distance;    // from the wall
    double slope;       // |dphi/dr|
    double start_slope; // at the minimum
    double curvature;   // the curvature integral, of (n/r) slope^2 |dr|, since the start
    // The derivatives of the distance and of the field energy slope^2/2 by the shooting parameter.
    // That is the starting slope for the rise, and the starting distance for the other segments.
    double distance_sensitivity;
    double energy_sensitivity;
    double slope_error; // relative
    double curvature_error;
    // If set, the field energy is the first integral + outer_curvature + curvature. That stays
    // accurate where the slope has fallen by orders of magnitude, as an integrated slope does not.
    bool slope_from_energy;
    double outer_curvature; // the curvature integral from the minimum to infinity
    double outer_curvature_error;
    shi_dense_output dense;
} shi_segment;

// Clears a segment for a run from t to t_end, and keeps its memory.
void shi_segment_reset(shi_segment *segment, const shi_shooting_setup *setup, shi_segment_kind kind,
                       double t, double t_end);

// Goes back to a copy that was made earlier in the same run.
void shi_segment_rewind(shi_segment *segment, const shi_segment *earlier);

// Integrates up to t_stop. At a curved wall it stops early once the radius is below `least_radius`.
sheath_status shi_segment_run(shi_segment *segment, double t_stop, double least_radius,
                              sheath_error *error);

// Appends a step to the dense output, if the setup asks for one.
sheath_status shi_segment_record(shi_segment *segment, const shi_dense_step *step,
                                 sheath_error *error);

void shi_segment_free(shi_segment *segment);

// The sign of dphi/dr.
SHI_INLINE double shi_segment_sign(const shi_segment *segment)
{
    return segment->kind == SHI_SEGMENT_WALL ? -1 : 1;
}

SHI_INLINE double shi_segment_radius(const shi_segment *segment)
{
    return segment->setup->radius + segment->distance;
}

#endif
