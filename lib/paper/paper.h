// The paper's model at one gamma and Mach number.
#ifndef SHI_PAPER_H
#define SHI_PAPER_H

#include "core/context.h"
#include "paper/emitter.h"

#include <math.h>
#include <sheath/paper.h>
#include <stdbool.h>

typedef struct shi_paper {
    sheath_context base;
    double radius; // zero for a plane
    double gamma;
    double plasma;      // n_plasma = plasma exp(phi)
    double emitted;     // n_emitted = emitted S
    double mu_bohm;     // d(n_emitted + n_plasma)/dphi at the edge
    double mu;          // 1/mach^2; zero while the Mach number is open
    double edge_linear; // mu_bohm - mu
    double steepness;   // the densities' slopes at the edge, summed without their signs
    shi_emitter emitter;
} shi_paper;

extern const shi_model shi_paper_model;
shi_solver shi_paper_solve;

// Checks the parameters, and fills in a context of the caller's own.
sheath_status shi_paper_init(shi_paper *paper, const sheath_paper_params *params,
                             sheath_error *error);

// Sets phi_vc to phi_wall - depth. Set gamma next.
void shi_paper_set_depth(shi_paper *paper, double depth);

// These three are cheap. Setting gamma leaves the Mach number open.
void shi_paper_set_gamma(shi_paper *paper, double gamma);
void shi_paper_set_mu(shi_paper *paper, double mu);
void shi_paper_set_mach(shi_paper *paper, double mach);

// Whether there is a virtual cathode.
SHI_INLINE bool shi_paper_has_vc(const shi_paper *paper)
{
    return paper->emitter.phi_vc < paper->emitter.phi_wall;
}

// The change in mu that counts as a relative error of 1 in the Mach number. Above Mach 100 it stops
// shrinking, since the sheath then hardly depends on the Mach number.
double shi_paper_mu_scale(const shi_paper *paper);

// The Mach number 1/sqrt(mu), or infinity where mu is not positive.
double shi_mach_of(double mu);

// The net density n_emitted + n_plasma - n_ion. `height` is phi - phi_vc.
SHI_KERNEL_DECLARE(double, shi_paper_net, (const shi_paper *paper, double phi, double height));

// Where the terms up to first order are no larger than the densities, they are cancelled exactly.
SHI_INLINE bool shi_paper_near_edge(const shi_paper *paper, double phi)
{
    return fabs(phi) * shi_max(paper->steepness, 1) < 1;
}

// The coefficient of phi^2 in the net density at the edge.
double shi_paper_edge_quadratic(const shi_paper *paper);

// The first integral: that of the net density from the edge to the potential of `integrals`.
double shi_paper_integral(const shi_paper *paper, const shi_emitter_integrals *integrals);

// The wall slope behind a virtual cathode, given the curvature integral between the two.
double shi_paper_slope_behind_vc(const shi_paper *paper, double curvature);

// The same from the other side, given the curvature integral from the wall to infinity.
double shi_paper_slope_from_edge(const shi_paper *paper, double curvature);

// A bound on the rounding error of shi_paper_integral.
double shi_paper_integral_rounding(const shi_paper *paper, const shi_emitter_integrals *integrals);

// The mu at which the field vanishes at phi_vc, given the curvature integral from there outward.
double shi_paper_mu_flat(const shi_paper *paper, double curvature);

sheath_currents shi_paper_currents(const shi_paper *paper, double electron_temperature_ev,
                                   double ion_mass_kg);
sheath_status shi_paper_check_scales(double electron_temperature_ev, double ion_mass_kg,
                                     sheath_error *error);

sheath_residual shi_paper_residual(const shi_paper *paper, const sheath_trial *trial);

SHI_KERNEL_DECLARE(void, shi_paper_densities,
                   (const shi_paper *paper, size_t count, const double *phi, const double *height,
                    shi_densities out));

#endif
