#ifndef SHI_KINETIC_ONE_EMITTER_H
#define SHI_KINETIC_ONE_EMITTER_H

#include "kinetic/physics/trial.h"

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

// Whether one given flux is all that the wall emits, to one Maxwellian and one species of ions.
SHI_INLINE bool shi_has_one_emitter(const shi_kinetic_problem *problem)
{
    const shi_problem *given = problem->given;
    return problem->emission_count == 1 && problem->emission_kinds[0] <= SHI_PHOTO &&
           given->ion_count == 1 && given->plasma[SHI_HOT].share == 0;
}

// And whether it floats, with ions of a given speed.
SHI_INLINE bool shi_floats_one_emitter(const shi_kinetic_problem *problem)
{
    return problem->edge == SHI_EDGE_GIVEN && problem->free_source > 0 && !shi_is_biased(problem) &&
           problem->given->net_current == 0 && shi_has_one_emitter(problem);
}

// Or whether it is biased below the plasma, with ions whose speed is given or that of a marginal
// beam.
SHI_INLINE bool shi_biases_one_emitter(const shi_kinetic_problem *problem)
{
    return problem->given->phi_wall < 0 && !shi_source_is_unknown(problem) &&
           shi_has_one_emitter(problem);
}

// Each sets the trial's unknowns and their Jacobian, or else leaves them as they were. The first
// starts from a rough depth and tells which it did, and the second starts from the trial's guess.
bool shi_solve_floating_emitter(shi_trial *trial, double depth);
void shi_solve_biased_emitter(shi_trial *trial);

#endif
