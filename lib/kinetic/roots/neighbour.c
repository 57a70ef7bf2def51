// Starts each wall of an array from those before it.
#include "kinetic/physics/trial.h"

// A change is steady if it is under this share of its unknown, and grows by less than that of
// itself.
#define STEADY_SHARE 0.3

// The next change of an unknown that has been changing steadily, and else zero.
static double steady_change(const shi_kinetic_track *track, int unknown)
{
    const double last = track->change[unknown], growth = last - track->earlier_change[unknown];
    const bool steady =
        fabs(growth) < STEADY_SHARE * fabs(last) && fabs(last) < STEADY_SHARE * track->x[unknown];
    return steady ? last + growth : 0;
}

bool shi_neighbour_follow(const shi_kinetic_track *track, shi_trial *trial)
{
    const bool gains =
        track->shape == SHEATH_SHAPE_ION_SHEATH && trial->problem->given->schottky > 0;
    if (gains != (track->x[SHI_UNKNOWN_GAIN] > 0))
        return false;
    trial->sheath->shape = track->shape;
    trial->jacobian = track->jacobian;
    for (int i = 0; i < SHI_UNKNOWNS; i++)
        trial->x[i] = track->x[i] + steady_change(track, i);
    const shi_equations equations = shi_trial_equations(trial);
    return memcmp(&equations, &track->equations, sizeof equations) == 0 &&
           shi_trial_resume(trial, equations);
}

void shi_neighbour_record(shi_kinetic_track *track, const shi_trial *trial)
{
    const bool same_shape = track->set && track->shape == trial->sheath->shape;
    for (int i = 0; i < SHI_UNKNOWNS; i++) {
        track->earlier_change[i] = track->change[i];
        track->change[i] = same_shape ? trial->x[i] - track->x[i] : 0;
        track->x[i] = trial->x[i];
    }
    track->set = true;
    track->shape = trial->sheath->shape;
    track->equations = shi_trial_equations(trial);
    track->jacobian = trial->jacobian;
}
