// Sets the depth, gamma and the Mach number of the paper's model, and what follows from them.
#include "paper/paper.h"

#include <float.h>
#include <math.h>

// A mu within this share of Bohm's is marginal, so that a Mach number copied from mach_bohm is,
// whichever way it was rounded.
static const double marginal_rounding = 4 * DBL_EPSILON;
// Below this mu, which is Mach 100, the sheath hardly depends on the Mach number.
static const double fast_ion_mu = 1e-4;

double shi_mach_of(double mu)
{
    return mu > 0 ? 1 / sqrt(mu) : INFINITY;
}

// d n_emitted / d phi at the edge, which is never positive.
static double emitted_slope(const shi_paper *paper)
{
    return paper->emitted * paper->emitter.edge[1] / -paper->emitter.phi_vc;
}

void shi_paper_set_mu(shi_paper *paper, double mu)
{
    paper->mu = mu;
    paper->base.mach = mu > 0 ? shi_mach_of(mu) : 0;
    paper->edge_linear = paper->mu_bohm - mu;
    if (fabs(paper->edge_linear) <= marginal_rounding * mu)
        paper->edge_linear = 0;
    paper->steepness = paper->plasma - emitted_slope(paper) + mu;
}

void shi_paper_set_mach(shi_paper *paper, double mach)
{
    shi_paper_set_mu(paper, 1 / (mach * mach));
    paper->base.mach = mach;
}

void shi_paper_set_depth(shi_paper *paper, double depth)
{
    shi_emitter *emitter = &paper->emitter;
    paper->base.phi_min = emitter->phi_wall - depth;
    shi_emitter_init(emitter, emitter->geometry, emitter->temperature_ratio, emitter->phi_wall,
                     paper->base.phi_min, emitter->simd);
}

void shi_paper_set_gamma(shi_paper *paper, double gamma)
{
    const shi_emitter *emitter = &paper->emitter;
    const double strength = gamma * sqrt(emitter->temperature_ratio) * emitter->flux;
    paper->gamma = gamma;
    paper->plasma = 1 / (1 + strength * emitter->edge[0]);
    paper->emitted = strength * paper->plasma;
    paper->mu_bohm = paper->plasma + emitted_slope(paper);
    shi_paper_set_mu(paper, 0);
}

double shi_paper_mu_scale(const shi_paper *paper)
{
    return 2 * shi_max(paper->mu, fast_ion_mu);
}
