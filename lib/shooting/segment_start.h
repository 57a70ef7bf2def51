// Where legs begin. The minimum and the edge are singular points, so each leg starts a little way
// off from a local solution, whose error then fades.
#ifndef SHI_SEGMENT_START_H
#define SHI_SEGMENT_START_H

#include "shooting/segment.h"

// The time at which a leg from the minimum to `t_goal` should start.
double shi_minimum_start_time(const shi_course *course, shi_segment_kind kind, double t_goal);

// For a leg that was just reset: the minimum is at `distance`, with `slope` >= 0.
sheath_status shi_start_at_minimum(shi_segment *leg, double distance, double slope,
                                   sheath_error *error);

// The time at which a tail to `t_goal` should start, and roughly its length in a plane.
double shi_tail_start_time(const shi_course *course, double t_goal, double *length);

// For a tail that was just reset. Returns the decay beyond its start.
shi_tail shi_start_in_tail(shi_segment *leg, double distance);

#endif
