// The paper's brute-force search at one point.
#ifndef SHI_THRESHOLD_H
#define SHI_THRESHOLD_H

#include "paper/paper.h"

#include <sheath/sweep.h>

// Checks the search's fields and fills in their defaults.
sheath_status shi_threshold_complete(sheath_sweep_params *params, sheath_error *error);

// Sets the model's Mach number to the least trial that passes.
sheath_status shi_threshold_search(shi_paper *paper, const sheath_sweep_params *params,
                                   const sheath_options *options, double *slope_wall,
                                   double *residual, sheath_error *error);

#endif
