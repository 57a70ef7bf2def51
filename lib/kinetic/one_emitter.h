#ifndef SHI_KINETIC_ONE_EMITTER_H
#define SHI_KINETIC_ONE_EMITTER_H

#include "kinetic/trial.h"

typedef struct shi_fluxes {
    double arriving; // from the plasma
    double escaping;
} shi_fluxes;

// The fluxes that make the edge neutral, if a unit of each gives it the densities `plasma` and
// `emitted`, and if what escapes is `surplus` more than the share of the arriving that is `kept`.
SHI_INLINE shi_fluxes shi_balanced_fluxes(double plasma, double emitted, double kept,
                                          double surplus)
{
    const double arriving = (1 - emitted * surplus) / (plasma + emitted * kept);
    return (shi_fluxes){arriving, arriving * kept + surplus};
}

// Whether the wall floats, and one given flux is all that it emits to ions of a given speed.
SHI_INLINE bool shi_has_one_emitter(const shi_kinetic_problem *problem)
{
    const shi_problem *given = problem->given;
    return problem->edge == SHI_EDGE_GIVEN && problem->free_source > 0 &&
           problem->emission_count == 1 && given->ion_count == 1 &&
           given->plasma[SHI_HOT].share == 0 && !problem->boltzmann &&
           given->wall != SHEATH_WALL_BIASED && given->net_current == 0 &&
           given->emission[SHI_SECONDARY].strength == 0 &&
           given->emission[SHI_ION_INDUCED].strength == 0;
}

// From a rough depth, sets the trial's unknowns and their Jacobian. False leaves them as they were.
bool shi_solve_one_emitter(shi_trial *trial, double depth);

#endif
