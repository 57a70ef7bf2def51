// In a plane the Mach number and the wall slope have closed forms. doc/paper-model.md shows why the
// two conditions suffice.
#include "paper/exact.h"

#include <math.h>

static sheath_status with_vc(shi_paper *paper, double tolerance, sheath_trial *trial,
                             sheath_error *error)
{
    const double mach_given = paper->base.mach;
    const double mu = shi_paper_mu_flat(paper, 0);
    if (mu < SHI_LEAST_MU)
        return shi_paper_excess_emission(paper, error);
    shi_paper_set_mu(paper, shi_min(mu, paper->mu_bohm));
    if (mu > paper->mu_bohm * (1 + SHI_MU_ROUNDING))
        return shi_paper_too_little_emission(paper, error);
    // The field energy at the wall can be integrated from the minimum or from the edge. The shorter
    // range has less cancellation.
    const shi_emitter *emitter = &paper->emitter;
    trial->slope_wall = emitter->phi_wall - emitter->phi_vc < -emitter->phi_wall
                            ? shi_paper_slope_behind_vc(paper, 0)
                            : shi_paper_slope_from_edge(paper, 0);
    return shi_paper_check_flat(paper, mach_given, tolerance, error);
}

static sheath_status without_vc(shi_paper *paper, double tolerance, sheath_trial *trial,
                                sheath_error *error)
{
    const double mu = shi_paper_mu_flat(paper, 0);
    if (mu < SHI_LEAST_MU)
        return shi_paper_excess_emission(paper, error);
    if (paper->base.mach == 0) {
        shi_paper_set_mu(paper, shi_min(mu, paper->mu_bohm));
        if (mu <= paper->mu_bohm)
            return SHEATH_OK;
    }
    // A Mach number copied from the least one counts as it, whichever way it was rounded.
    const double slack = SHI_SEARCH_SHARE * tolerance * shi_paper_mu_scale(paper) *
                             shi_paper_integral_per_mu(paper) +
                         shi_paper_integral_rounding(paper, &paper->emitter.at_vc);
    const double energy = shi_paper_integral_at_vc(paper);
    if (energy < -slack)
        return shi_paper_mach_too_low(paper, error);
    trial->slope_wall = sqrt(2 * shi_max(energy, 0));
    return SHEATH_OK;
}

sheath_status shi_planar_solve(shi_paper *paper, double tolerance, sheath_trial *trial,
                               sheath_error *error)
{
    *trial = (sheath_trial){0};
    SHI_TRY(shi_paper_check_bohm(paper, error));
    if (shi_paper_has_vc(paper))
        return with_vc(paper, tolerance, trial, error);
    return without_vc(paper, tolerance, trial, error);
}
