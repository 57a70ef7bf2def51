// One integration of Poisson's equation across a stretch on which the potential is monotonic.
//
// The independent variable is t = log(height / (ceiling - phi)), which spreads out both the thin
// layer at the minimum and the endless tail, and the unknowns are the distance and log |slope|.
// Each leg runs in the direction in which it is stable.
#ifndef SHI_SEGMENT_H
#define SHI_SEGMENT_H

#include "numerics/curve.h"
#include "numerics/march.h"
#include "shooting/charge.h"

// The dimension that a stepper for legs is opened with.
enum {
    SHI_SEGMENT_DIMENSION = 5
};

// What the legs of one sheath share.
typedef struct shi_course {
    shi_charge charge;
    sheath_geometry geometry;
    double radius; // 1 for a plane, where it does not matter
    const shi_stepper *stepper;
    double accuracy;    // the relative error allowed in a step
    bool record;        // keep a polynomial for each step
    bool exact_tangent; // hold the tangent to the accuracy too
} shi_course;

typedef enum shi_segment_kind {
    SHI_SEGMENT_WALL, // from the minimum in to the wall
    SHI_SEGMENT_RISE, // from the minimum outward
    SHI_SEGMENT_TAIL  // from near the edge inward
} shi_segment_kind;

typedef struct shi_place {
    double phi;
    double height; // phi - phi_min
    double rate;   // dphi/dt
} shi_place;

// A recorded step: offset + a polynomial in the distance from the step's start.
typedef struct shi_span {
    double width; // negative for a step inward
    double offset;
    double coefficients[SHI_PIECE_TERMS];
    double slope; // the larger of those at its ends
    double width_error;
    double fit_error;
} shi_span;

typedef struct shi_segment {
    const shi_course *course;
    shi_segment_kind kind;
    double t;
    shi_place place;
    shi_place goal;
    double distance;
    double slope;       // without its sign
    double first_slope; // at the minimum
    double curvature;   // the integral of (n/r) slope^2 dr so far
    // How the distance and slope^2/2 vary with the leg's free parameter: its starting distance or,
    // for a rise, its starting slope.
    double tangent_distance;
    double tangent_energy;
    double slope_error; // relative
    double curvature_error;
    // If set, slope^2/2 is taken from the first integral + anchor + curvature, which stays accurate
    // where the slope has fallen by orders of magnitude.
    bool anchored;
    double anchor;
    double anchor_error;
    shi_span *spans;
    size_t span_count;
    size_t span_capacity;
} shi_segment;

double shi_segment_time(const shi_charge *charge, shi_segment_kind kind, double height);
shi_place shi_segment_place(const shi_charge *charge, shi_segment_kind kind, double t);

// Clears a leg for a run from t to t_goal, and keeps its memory.
void shi_segment_reset(shi_segment *leg, const shi_course *course, shi_segment_kind kind, double t,
                       double t_goal);

// Stops early if the radius falls below `least_radius`.
sheath_status shi_segment_run(shi_segment *leg, double t_end, double least_radius,
                              sheath_error *error);

sheath_status shi_segment_record(shi_segment *leg, const shi_span *span, sheath_error *error);
void shi_segment_free(shi_segment *leg);

double shi_segment_net(const shi_segment *leg, shi_place place);

// dphi/dr has this sign.
static inline __attribute__((unused)) double shi_segment_sign(const shi_segment *leg)
{
    return leg->kind == SHI_SEGMENT_WALL ? -1 : 1;
}

#endif
