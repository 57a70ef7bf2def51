// All of the paper's model that depends on neither gamma nor the Mach number, so that a row of a
// sweep computes it once. S is the emitted density's shape, as in doc/paper-model.md.
#ifndef SHI_PAPER_EMITTER_H
#define SHI_PAPER_EMITTER_H

#include "numerics/elementary.h"
#include "paper/rule.h"

#include <sheath/context.h>

enum {
    SHI_EDGE_TERMS = 16
};

// Integrals over potential from the edge to phi, whole and less their first two Taylor terms.
typedef struct shi_emitter_integrals {
    double phi;
    double shape;
    double shape_remainder;
    double boltzmann;
    double boltzmann_remainder;
} shi_emitter_integrals;

typedef struct shi_emitter {
    sheath_geometry geometry;
    shi_simd simd;
    double temperature_ratio;
    double phi_wall;
    double phi_vc;
    double delta;
    double root_delta;
    double inverse_norm;         // 1 over the denominator of S
    double log_flux;             // log F, which is finite where F underflows
    double flux;                 // F
    double edge[SHI_EDGE_TERMS]; // Taylor coefficients of S in phi / |phi_vc|
    shi_emitter_integrals at_wall;
    shi_emitter_integrals at_vc;
    double well_shape; // the integrals from phi_vc to phi_wall
    double well_boltzmann;
    shi_gauss gauss;
    shi_cylinder cylinder;
} shi_emitter;

void shi_emitter_init(shi_emitter *emitter, sheath_geometry geometry, double temperature_ratio,
                      double phi_wall, double phi_vc, shi_simd simd);

// exp(x) Gamma(n/2 + 1, x), with n the geometry.
double shi_scaled_gamma(sheath_geometry geometry, double x);

// The mean of the energy above a barrier x, for the geometry's flux distribution.
double shi_mean_excess_energy(sheath_geometry geometry, double x);

// `height` is phi - phi_vc.
shi_emitter_integrals shi_emitter_integrals_to(const shi_emitter *emitter, double phi,
                                               double height);

// S less its first two Taylor terms, by quadrature: slow, but free of cancellation.
double shi_emitter_summed_remainder(const shi_emitter *emitter, double phi, double height);

// The numerator of S in the two geometries where it has a closed form.
SHI_INLINE double shi_plane_integral(double root_eta)
{
    return SHI_SQRT_PI * shi_erfcx(root_eta);
}

SHI_INLINE double shi_sphere_integral(double delta, double root_eta)
{
    return root_eta * shi_erfcx_deficit(root_eta) + (0.5 + delta) * shi_plane_integral(root_eta);
}

#endif
