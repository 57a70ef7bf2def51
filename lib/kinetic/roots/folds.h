// Where the outermost mismatch can fold, and so have several roots. The searches take short cuts
// only where it cannot.
#ifndef SHI_KINETIC_FOLDS_H
#define SHI_KINETIC_FOLDS_H

#include "kinetic/physics/trial.h"
#include "numerics/rising.h"

// Whether the ion branch's mismatch rises through zero at most once, but for the next case.
bool shi_has_one_rising_root(const shi_kinetic_problem *problem);

// Whether a rising root of this depth may be a second one, which the Schottky effect has made.
bool shi_may_rise_again(const shi_kinetic_problem *problem, double depth);

// Whether marginal ions and those of the given speed may each have a root where the other has none.
bool shi_speeds_may_differ_in_root(const shi_kinetic_problem *problem);

bool shi_inverse_branch_may_fold(const shi_kinetic_problem *problem);

// Whether the branch of a wall that is not biased may have a root beyond this one.
bool shi_may_have_further_root(const shi_kinetic_problem *problem, const shi_kinetic *sheath);

// Whether a scan's mismatch has risen so far that no root can follow.
bool shi_is_past_return(const shi_trial *trial, shi_sample here);

#endif
