#ifndef SHI_ORBIT_REPORT_H
#define SHI_ORBIT_REPORT_H

#include "core/solution.h"
#include "orbit/density/state.h"

void shi_orbit_report_summary(const shi_state *state, double estimate, bool several_states,
                              sheath_summary *summary);

// Fills in the solution from a steady state, which it takes over even if it fails.
sheath_status shi_orbit_report(shi_state *state, double estimate, bool several_states,
                               sheath_solution *solution, sheath_error *error);

#endif
