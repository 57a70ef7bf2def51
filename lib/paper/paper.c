// Sets the depth, gamma and the Mach number of the paper's model, and what follows from them.
#include "paper/paper.h"

#include <float.h>
#include <math.h>

double shi_mach_of(double mu)
{
    return mu > 0 ? 1 / sqrt(mu) : INFINITY;
}

// Each electron density's slope at the edge has one sign, and the emitted one's is negative.
static double emitted_slope(const shi_paper *paper)
{
    return paper->emitted * paper->emitter.edge[1] / -paper->emitter.phi_vc;
}

void shi_paper_set_mu(shi_paper *paper, double mu)
{
    paper->mu = mu;
    paper->base.mach = mu > 0 ? shi_mach_of(mu) : 0;
    paper->edge_linear = paper->mu_bohm - mu;
    // A Mach number copied from mach_bohm is marginal, whichever way it was rounded.
    if (fabs(paper->edge_linear) <= 4 * DBL_EPSILON * mu)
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

bool shi_paper_has_vc(const shi_paper *paper)
{
    return paper->emitter.phi_vc < paper->emitter.phi_wall;
}

double shi_paper_mu_scale(const shi_paper *paper)
{
    return 2 * shi_max(paper->mu, 1e-4);
}
