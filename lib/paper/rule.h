// A fixed quadrature rule for the emitted electrons' integrals over t >= 0 with weight exp(-t).
//
// Their integrands hold a = sqrt(t + delta) and c = sqrt(t + eta), whose branch points can be
// anywhere up to t = 0. In rho = a + c both are rational and dt = 2 a c drho / rho, so
// Gauss-Legendre panels converge for every delta and eta.
#ifndef SHI_PAPER_RULE_H
#define SHI_PAPER_RULE_H

#include "numerics/simd.h"

enum {
    SHI_GAUSS_NODES = 32,
    SHI_RULE_CAPACITY = 6 * SHI_GAUSS_NODES
};

// Gauss-Legendre on [0, 1].
typedef struct shi_gauss {
    double node[SHI_GAUSS_NODES];
    double weight[SHI_GAUSS_NODES];
} shi_gauss;

// The integral of g(t) exp(-t) is the sum of weight * a * c * g.
typedef struct shi_rule {

    _Alignas(64) double a[SHI_RULE_CAPACITY];
    double c[SHI_RULE_CAPACITY];
    double weight[SHI_RULE_CAPACITY];
    int count;
} shi_rule;

// Also good for integrands with a third branch point, at any t below both -eta and -delta.
SHI_KERNEL_DECLARE(void, shi_rule_make,
                   (const shi_gauss *gauss, double root_delta, double root_eta, shi_rule *rule));

// The cylindrical density needs the integral of a / c, which has no closed form. For eta >= 1 one
// set of nodes serves, and it is the sum of weight / sqrt(t + eta).
typedef struct shi_cylinder {
    double root_delta;
    double t[SHI_GAUSS_NODES];
    double weight[SHI_GAUSS_NODES];
} shi_cylinder;

SHI_KERNEL_DECLARE(void, shi_cylinder_init,
                   (const shi_gauss *gauss, double root_delta, shi_cylinder *cylinder));
SHI_KERNEL_DECLARE(double, shi_cylinder_integral,
                   (const shi_gauss *gauss, const shi_cylinder *cylinder, double root_eta));

#endif
