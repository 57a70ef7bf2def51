// What one point of a curve leaves for the next to start from.
#ifndef SHI_TRACK_H
#define SHI_TRACK_H

#include "orbit/mesh/correction.h"

enum {
    SHI_TRACK_INPUTS = 7,
    SHI_TRACK_POINTS = 3
};

typedef struct shi_track_point {
    shi_state *state; // owned; its problem is gone, so only its potential and stage may be read
    double inputs[SHI_TRACK_INPUTS];
} shi_track_point;

// All zeros is an empty track.
typedef struct shi_orbit_track {
    shi_track_point point[SHI_TRACK_POINTS]; // the latest first
    shi_correction correction;
    shi_scheme scheme;
    shi_allowance allowed;
    bool too_fine; // the last mesh met the tolerance with much to spare
    double tolerance;
    const char *found_by; // the fallback that found the last point, for benchmarks
} shi_orbit_track;

void shi_track_clear(shi_orbit_track *track);

// Gives the solver a state, extrapolated along the track, and the mesh that went with it.
// SHEATH_NOT_CONVERGED if the track's last problem is too unlike the solver's.
sheath_status shi_track_start(const shi_orbit_track *track, shi_orbit_solver *solver,
                              double tolerance);

// Takes over the coarse state of a solver that has finished.
void shi_track_extend(shi_orbit_track *track, shi_orbit_solver *solver, double tolerance,
                      double estimate);

#endif
