// Where segments begin. The minimum and the sheath edge are singular points of the equations, so
// each segment starts a little way off from a local solution, whose error then fades.
#ifndef SHI_SEGMENT_START_H
#define SHI_SEGMENT_START_H

#include "shooting/segment.h"

// How far from a singular point to start, as a share of the potential over which things change.
double shi_start_offset(const shi_shooting_setup *setup);

// The t at which a segment from the minimum to `t_end` should start.
double shi_minimum_start_t(const shi_shooting_setup *setup, double t_end);

// Starts a segment that was just reset. The minimum is at `distance`, and has `slope` >= 0.
sheath_status shi_start_at_minimum(shi_segment *segment, double distance, double slope,
                                   sheath_error *error);

// The t at which a tail that ends at `t_end` should start, and roughly its length in a plane.
double shi_tail_start_t(const shi_shooting_setup *setup, double t_end, double *length);

// Starts a tail that was just reset, at `distance`. Returns the law of its decay farther out.
shi_tail shi_start_in_tail(shi_segment *segment, double distance);

#endif
