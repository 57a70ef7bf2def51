// What the planar and the curved solver of the paper's exact sheath share. Each of them sets the
// model's Mach number.
#ifndef SHI_PAPER_EXACT_H
#define SHI_PAPER_EXACT_H

#include "paper/paper.h"
#include "shooting/charge.h"

// Searches in mu = 1/mach^2 end here, at the largest Mach number that a context takes.
#define SHI_LEAST_MU 1e-18
// Two values of mu that differ by less than this share are equal but for rounding.
#define SHI_MU_ROUNDING 1e-14
// A search for the Mach number or the wall slope may use up this share of the tolerance.
#define SHI_SEARCH_SHARE 0.01

// Solves a plane in closed form, and sets the wall slope in `trial`.
sheath_status shi_planar_solve(shi_paper *paper, double tolerance, sheath_trial *trial,
                               sheath_error *error);

// The model as the shooting takes it. It points at `paper`.
shi_charge shi_paper_charge(const shi_paper *paper);

// The first integral at phi_vc, and minus its derivative by mu.
double shi_paper_integral_at_vc(const shi_paper *paper);
double shi_paper_integral_per_mu(const shi_paper *paper);

// The summary's fields that follow from the model alone.
void shi_paper_summarize(const shi_paper *paper, double slope_wall, sheath_summary *summary);

// The reasons why there is no sheath.
sheath_status shi_paper_check_bohm(const shi_paper *paper, sheath_error *error);
sheath_status shi_paper_check_flat(const shi_paper *paper, double mach_given, double tolerance,
                                   sheath_error *error);
sheath_status shi_paper_excess_emission(const shi_paper *paper, sheath_error *error);
sheath_status shi_paper_too_little_emission(const shi_paper *paper, sheath_error *error);
sheath_status shi_paper_mach_too_low(const shi_paper *paper, sheath_error *error);

#endif
