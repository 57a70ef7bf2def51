// The exact sheath of the paper's model. Each solver sets the model's Mach number.
#ifndef SHI_PAPER_EXACT_H
#define SHI_PAPER_EXACT_H

#include "paper/paper.h"
#include "shooting/charge.h"

// The search ends here, at the largest Mach number that a context takes.
#define SHI_LEAST_MU 1e-18

// Closed forms. `trial` gets the wall slope.
sheath_status shi_planar_solve(shi_paper *paper, double tolerance, sheath_trial *trial,
                               sheath_error *error);

shi_charge shi_paper_charge(const shi_paper *paper);

// The first integral at phi_vc, and how it falls with mu.
double shi_paper_flat_integral(const shi_paper *paper);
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
