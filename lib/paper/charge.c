// The integral of the right side of Poisson's equation, free of cancellation near the edge.
#include "core/plasma.h"
#include "paper/paper.h"

#include <float.h>

double shi_paper_edge_quadratic(const shi_paper *paper)
{
    const shi_emitter *emitter = &paper->emitter;
    return paper->plasma / 2 - 1.5 * paper->mu * paper->mu +
           paper->emitted * emitter->edge[2] / (emitter->phi_vc * emitter->phi_vc);
}

static double integral_at(const shi_paper *paper, const shi_level *level, double mu,
                          double edge_linear)
{
    const double phi = level->phi;
    if (shi_paper_near_edge(paper, phi))
        return edge_linear * phi * phi / 2 + paper->plasma * level->boltzmann_remainder +
               paper->emitted * level->shape_remainder - shi_ion_remainder_integral(mu, phi);
    return paper->plasma * level->boltzmann + paper->emitted * level->shape -
           shi_ion_integral(mu, phi);
}

double shi_paper_integral(const shi_paper *paper, const shi_level *level)
{
    return integral_at(paper, level, paper->mu, paper->edge_linear);
}

double shi_paper_integral_rounding(const shi_paper *paper, const shi_level *level)
{
    const double phi = level->phi;
    const double terms = shi_paper_near_edge(paper, phi) ? paper->steepness * phi * phi
                                                         : fabs(shi_ion_integral(paper->mu, phi));
    return 8 * DBL_EPSILON * terms;
}

double shi_paper_well_integral(const shi_paper *paper)
{
    const shi_emitter *emitter = &paper->emitter;
    const double ions =
        2 * (emitter->phi_wall - emitter->phi_vc) /
        (shi_ion_speed(paper->mu, emitter->phi_wall) + shi_ion_speed(paper->mu, emitter->phi_vc));
    return paper->emitted * emitter->well_shape + paper->plasma * emitter->well_boltzmann - ions;
}

double shi_paper_mu_flat(const shi_paper *paper, double curvature)
{
    // Infinitely fast ions keep a density of 1, and leave this much field energy at the minimum.
    const double spare = integral_at(paper, &paper->emitter.at_vc, 0, paper->mu_bohm) + curvature;
    const double electrons = -paper->emitter.phi_vc - spare;
    return electrons > 0 ? 2 * spare / (electrons * electrons) : INFINITY;
}
