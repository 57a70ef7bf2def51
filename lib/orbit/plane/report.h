// Turns a planar gap's state into the solution type that all models share.
#ifndef SHI_GAP_REPORT_H
#define SHI_GAP_REPORT_H

#include "core/solution.h"
#include "orbit/plane/trace.h"

// All but the curve and the error estimate.
sheath_status shi_gap_report(const shi_gap *gap, const shi_gap_state *state,
                             const shi_gap_profile *profile, sheath_solution *solution,
                             sheath_error *error);

#endif
