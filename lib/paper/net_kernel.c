// The right side of Poisson's equation, free of cancellation near the edge. The steppers wait on
// it, so it is a kernel for the sake of fused multiply-adds.
#include "core/plasma.h"
#include "paper/paper.h"

// The Taylor series of S converges out to |phi_vc|, and is exact to rounding within this share.
static const double series_reach = 0.1;
// In a sheath shallower than this many wall temperatures, S hardly changes. Subtracting its first
// Taylor terms would leave noise, so its remainder is found by quadrature.
static const double shallow_sheath = 0.01;
// Below this phi / |phi_vc|, that quadrature is less accurate than the subtraction.
static const double near_minimum = -0.999;

SHI_INLINE double shape(const shi_emitter *emitter, double height)
{
    const double root_eta = sqrt(emitter->temperature_ratio * height);
    switch (emitter->geometry) {
    case SHEATH_CARTESIAN:
        return shi_plane_integral(root_eta);
    case SHEATH_CYLINDRICAL:
        return emitter->inverse_norm *
               SHI_KERNEL(shi_cylinder_integral)(&emitter->gauss, &emitter->cylinder, root_eta);
    default:
        return emitter->inverse_norm * shi_sphere_integral(emitter->delta, root_eta);
    }
}

SHI_INLINE double shape_remainder(const shi_emitter *emitter, double phi, double height)
{
    const double u = phi * (-1 / emitter->phi_vc);
    if (fabs(u) < series_reach)
        return u * u * shi_polynomial(emitter->edge + 2, SHI_EDGE_TERMS - 2, u);
    if (-emitter->temperature_ratio * emitter->phi_vc < shallow_sheath && u > near_minimum)
        return shi_emitter_summed_remainder(emitter, phi, height);
    return shape(emitter, height) - (emitter->edge[0] + emitter->edge[1] * u);
}

double SHI_KERNEL(shi_paper_net)(const shi_paper *paper, double phi, double height)
{
    const shi_emitter *emitter = &paper->emitter;
    const bool emits = paper->emitted > 0;
    if (shi_paper_near_edge(paper, phi))
        return paper->edge_linear * phi + paper->plasma * shi_boltzmann_remainder(phi) -
               shi_ion_remainder(paper->mu, phi) +
               (emits ? paper->emitted * shape_remainder(emitter, phi, height) : 0);
    return paper->plasma * exp(phi) - shi_ion_density(paper->mu, phi) +
           (emits ? paper->emitted * shape(emitter, height) : 0);
}
