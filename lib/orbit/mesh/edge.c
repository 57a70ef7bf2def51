#include "orbit/mesh/edge.h"

#include "numerics/elementary.h"

// The coefficient that is held is the last beyond this many temperatures.
static const double edge_level = 3;

shi_edge shi_edge_find(const shi_state *state, double least_ratio)
{
    const shi_spline *spline = &state->potential;
    const double low = shi_state_lowest(state).value, high = shi_state_highest(state).value;
    const double ions = state->populations.ion_energy;
    const bool positive = high / ions > -low && -low < ions;
    shi_edge edge = {.energy = positive ? ions : 1};
    const double sign = positive ? 1 : -1;
    if (!shi_domain_is_unbounded(&state->domain) ||
        (positive ? high : -low) < least_ratio * edge.energy)
        return edge;
    for (size_t i = 0; i < spline->cells; i++)
        if (sign * spline->coefficient[i] > edge_level * edge.energy)
            edge.index = i;
    edge.log_w = shi_domain_log_w(&state->domain, shi_spline_centre(spline, edge.index));
    return edge;
}

void shi_edge_stretch(const shi_edge *edge, const double *knots, double stretch, shi_state *state)
{
    const shi_domain *domain = &state->domain;
    const double shift = expm1(stretch) * shi_max(edge->log_w, -2);
    for (size_t k = 0; k <= state->potential.cells; k++) {
        const double share = shi_min(shi_domain_log_w(domain, knots[k]) / edge->log_w, 1);
        state->potential.knot[k] = knots[k] - shi_domain_w(domain, knots[k]) * expm1(share * shift);
    }
    shi_spline_prepare(&state->potential);
}
