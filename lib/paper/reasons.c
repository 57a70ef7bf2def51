// Why the paper's model has no sheath.
#include "paper/exact.h"

#include <math.h>

// A given Mach number counts as a virtual cathode's own within this many tolerances.
static const double given_mach_slack = 10;

sheath_status shi_paper_check_bohm(const shi_paper *paper, sheath_error *error)
{
    if (paper->mu_bohm <= SHI_LEAST_MU)
        return SHI_NO_SHEATH(error, SHEATH_REASON_NO_BOHM_SPEED,
                             "condition 2 (Bohm) fails at every Mach number: at gamma = %.10g the "
                             "electron density falls towards the edge",
                             paper->gamma);
    if (!(paper->edge_linear < 0))
        return SHEATH_OK;
    const double mach = paper->base.mach, bohm = shi_mach_of(paper->mu_bohm);
    const int digits = shi_digits_apart(mach, bohm, 12);
    return SHI_NO_SHEATH(error, SHEATH_REASON_BELOW_BOHM,
                         "condition 2 (Bohm) fails: mach = %.*g is below %.*g", digits, mach,
                         digits, bohm);
}

sheath_status shi_paper_check_flat(const shi_paper *paper, double mach_given, double tolerance,
                                   sheath_error *error)
{
    if (mach_given == 0 || fabs(mach_given / paper->base.mach - 1) <= given_mach_slack * tolerance)
        return SHEATH_OK;
    const int digits = shi_digits_apart(paper->base.mach, mach_given, 12);
    return SHI_NO_SHEATH(error, SHEATH_REASON_NOT_FLAT,
                         "the virtual cathode condition fails: the field vanishes at phi_vc only "
                         "for mach = %.*g, not %.*g",
                         digits, paper->base.mach, digits, mach_given);
}

sheath_status shi_paper_excess_emission(const shi_paper *paper, sheath_error *error)
{
    return SHI_NO_SHEATH(error, SHEATH_REASON_EXCESS_EMISSION,
                         "condition 1 fails at every Mach number: gamma = %.10g is too much "
                         "emission for phi_vc = %.10g, and needs a deeper virtual cathode",
                         paper->gamma, paper->emitter.phi_vc);
}

sheath_status shi_paper_too_little_emission(const shi_paper *paper, sheath_error *error)
{
    return SHI_NO_SHEATH(error, SHEATH_REASON_BELOW_BOHM,
                         "condition 2 (Bohm) fails: a flat minimum at phi_vc = %.10g needs a Mach "
                         "number below %.10g; gamma = %.10g is too little emission for it",
                         paper->emitter.phi_vc, shi_mach_of(paper->mu_bohm), paper->gamma);
}

sheath_status shi_paper_mach_too_low(const shi_paper *paper, sheath_error *error)
{
    return SHI_NO_SHEATH(error, SHEATH_REASON_MACH_TOO_LOW,
                         "condition 1 fails at mach = %.12g: the field would vanish before the "
                         "potential reaches phi_wall; leave mach open to find the least that works",
                         paper->base.mach);
}
