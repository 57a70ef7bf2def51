// The net density as the shooting takes it, and its integral over the potential, free of
// cancellation near the edge.
#include "core/plasma.h"
#include "paper/exact.h"

#include <float.h>

// The first integral's rounding error, over the size of the terms that cancel in it.
static const double integral_rounding = 8 * DBL_EPSILON;

double shi_paper_edge_quadratic(const shi_paper *paper)
{
    const shi_emitter *emitter = &paper->emitter;
    return paper->plasma / 2 - 1.5 * paper->mu * paper->mu +
           paper->emitted * emitter->edge[2] / (emitter->phi_vc * emitter->phi_vc);
}

static double integral_at(const shi_paper *paper, const shi_emitter_integrals *integrals, double mu,
                          double edge_linear)
{
    const double phi = integrals->phi;
    if (shi_paper_near_edge(paper, phi))
        return edge_linear * phi * phi / 2 + paper->plasma * integrals->boltzmann_remainder +
               paper->emitted * integrals->shape_remainder - shi_ion_remainder_integral(mu, phi);
    return paper->plasma * integrals->boltzmann + paper->emitted * integrals->shape -
           shi_ion_integral(mu, phi);
}

double shi_paper_integral(const shi_paper *paper, const shi_emitter_integrals *integrals)
{
    return integral_at(paper, integrals, paper->mu, paper->edge_linear);
}

double shi_paper_integral_rounding(const shi_paper *paper, const shi_emitter_integrals *integrals)
{
    const double phi = integrals->phi;
    const double terms = shi_paper_near_edge(paper, phi) ? paper->steepness * phi * phi
                                                         : fabs(shi_ion_integral(paper->mu, phi));
    return integral_rounding * terms;
}

double shi_paper_slope_behind_vc(const shi_paper *paper, double curvature)
{
    const shi_emitter *emitter = &paper->emitter;
    const double ions =
        2 * (emitter->phi_wall - emitter->phi_vc) /
        (shi_ion_speed(paper->mu, emitter->phi_wall) + shi_ion_speed(paper->mu, emitter->phi_vc));
    const double well_integral =
        paper->emitted * emitter->well_shape + paper->plasma * emitter->well_boltzmann - ions;
    return -sqrt(2 * (well_integral + curvature));
}

double shi_paper_slope_from_edge(const shi_paper *paper, double curvature)
{
    return -sqrt(2 * (shi_paper_integral(paper, &paper->emitter.at_wall) + curvature));
}

double shi_paper_mu_flat(const shi_paper *paper, double curvature)
{
    // Infinitely fast ions keep a density of 1, and leave this much field energy at the minimum.
    const double spare = integral_at(paper, &paper->emitter.at_vc, 0, paper->mu_bohm) + curvature;
    const double electrons = -paper->emitter.phi_vc - spare;
    return electrons > 0 ? 2 * spare / (electrons * electrons) : INFINITY;
}

double shi_paper_integral_per_mu(const shi_paper *paper)
{
    const double ions = shi_ion_integral(paper->mu, paper->emitter.phi_vc);
    return ions * ions / 2 * shi_ion_density(paper->mu, paper->emitter.phi_vc);
}

double shi_paper_integral_at_vc(const shi_paper *paper)
{
    return shi_paper_integral(paper, &paper->emitter.at_vc);
}

static double net(const void *model, double phi, double height)
{
    const shi_paper *paper = model;
    return SHI_KERNEL_PICK(shi_paper_net, paper->base.simd)(paper, phi, height);
}

static double integral(const void *model, double phi, double height)
{
    const shi_paper *paper = model;
    const shi_emitter_integrals integrals = shi_emitter_integrals_to(&paper->emitter, phi, height);
    return shi_paper_integral(paper, &integrals);
}

shi_charge shi_paper_charge(const shi_paper *paper)
{
    const shi_emitter *emitter = &paper->emitter;
    return (shi_charge){.model = paper,
                        .net = net,
                        .integral = integral,
                        .phi_min = emitter->phi_vc,
                        .depth = emitter->phi_wall - emitter->phi_vc,
                        .layer = shi_min(1 / emitter->temperature_ratio, 1),
                        .edge_linear = paper->edge_linear};
}
