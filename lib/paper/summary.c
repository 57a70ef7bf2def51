// The summary's fluxes, energies and other fields that need no profile.
#include "paper/exact.h"

void shi_paper_summarize(const shi_paper *paper, double slope_wall, sheath_summary *summary)
{
    const shi_emitter *emitter = &paper->emitter;
    const double mach = paper->base.mach;
    const double depth = emitter->phi_wall - emitter->phi_vc;
    summary->geometry = (int)emitter->geometry;
    summary->regime = depth > 0 ? SHEATH_SPACE_CHARGE_LIMITED : SHEATH_TEMPERATURE_LIMITED;
    summary->radius = paper->radius;
    summary->mach = mach;
    summary->mach_bohm = paper->mu_bohm > 0 ? shi_mach_of(paper->mu_bohm) : 0;
    summary->phi_wall = emitter->phi_wall;
    summary->phi_min = emitter->phi_vc;
    summary->slope_wall = slope_wall;
    summary->plasma_density = paper->plasma;
    summary->flux_plasma = 2 * SHI_SQRT_PI * emitter->flux * paper->plasma;
    summary->flux_escaping = paper->gamma * summary->flux_plasma;
    summary->flux_ion = mach;
    summary->energy_escaping = depth + shi_mean_excess_energy(emitter->geometry, emitter->delta) /
                                           emitter->temperature_ratio;
    summary->energy_plasma = depth + shi_mean_excess_energy(emitter->geometry, -emitter->phi_vc);
    summary->energy_ion = mach * mach / 2 - emitter->phi_wall;
}
