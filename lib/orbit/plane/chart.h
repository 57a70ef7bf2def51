// Coordinates around one state of a planar gap. The states of one shape, whatever their length,
// lie on a curve in them: there is one equation less than there are unknowns.
#ifndef SHI_GAP_CHART_H
#define SHI_GAP_CHART_H

#include "orbit/plane/layout.h"

enum {
    SHI_GAP_MAX_UNKNOWNS = SHI_GAP_MAX_LEVELS
};

typedef enum shi_gap_unknown_kind {
    SHI_GAP_WALL_POTENTIAL,
    SHI_GAP_TURN_FROM_WALL, // a turn's offset from the wall, with which it moves
    SHI_GAP_TURN_OFFSET,    // from a fixed base
    SHI_GAP_ROOT_SLOPE,
    SHI_GAP_LOG_LIMIT
} shi_gap_unknown_kind;

// Its coordinate is asinh(value / scale), less that at the origin.
typedef struct shi_gap_unknown {
    shi_gap_unknown_kind kind;
    int level;
    double scale;
} shi_gap_unknown;

typedef struct shi_gap_chart {
    const shi_gap *gap;
    shi_gap_state origin;
    int count;
    shi_gap_unknown unknown[SHI_GAP_MAX_UNKNOWNS];
    double tangent[SHI_GAP_MAX_UNKNOWNS]; // of unit length
    double behind;                        // how far along it the state before lies; negative
    // The sign of the determinant of the equations' Jacobian with the tangent as its last row. It
    // stays the same along a curve.
    int handedness;
} shi_gap_chart;

// The tangent points away from `before`, which may be null. False if there is none.
bool shi_gap_chart_open(const shi_gap *gap, const shi_gap_state *origin,
                        const shi_gap_state *before, shi_gap_chart *chart);

void shi_gap_chart_reverse(shi_gap_chart *chart);

// The state that lies `step` along the tangent, by Newton's method. Returns the error that is left
// in its levels, or NaN if it found none near the tangent.
double shi_gap_chart_move(const shi_gap_chart *chart, double step, shi_gap_state *state);

// The least change in potential that matters much to any species.
double shi_gap_coldest(const shi_gap_particles *particles);

#endif
