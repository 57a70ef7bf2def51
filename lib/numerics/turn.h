// Two roots can hide between samples where a function turns back close to zero.
#ifndef SHI_TURN_H
#define SHI_TURN_H

#include "numerics/rising.h"

#include <stdbool.h>

bool shi_samples_straddle(shi_sample a, shi_sample b);

// The samples are in rising order of x.
bool shi_may_hide_roots(shi_sample a, shi_sample b, shi_sample c);

// Searches from b by golden section, to within `width`, and stops early if the sign changes.
shi_sample shi_turning_point(shi_function *f, void *data, shi_sample a, shi_sample b, shi_sample c,
                             double width);

#endif
