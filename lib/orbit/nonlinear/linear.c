#include "orbit/nonlinear/linear.h"

#include <string.h>

// Makes the shortest ripple about 14 times stiffer than screening alone would.
static const double ripple_penalty = 3e-3;
// The part of the penalty that depends on direction, over the rest.
static const double upwind_share = 1;
// The upwind penalty fades where the square of a cell's width in screening lengths is below this,
// since the Laplacian then does its work.
static const double resolved_width = 4;

const shi_cell_rule *shi_cell_rule_of(size_t points)
{
    static const shi_cell_rule rules[] = {
        {2, {0.21132486540518713, 0.7886751345948129}, {0.5, 0.5}},
        {3, {0.1127016653792583, 0.5, 0.8872983346207417}, {5.0 / 18, 8.0 / 18, 5.0 / 18}},
        {4, SHI_GAUSS_FOUR_ABSCISSAS, SHI_GAUSS_FOUR_WEIGHTS}};
    return rules + points - 2;
}

shi_metric shi_metric_at(const shi_state *state, shi_location place)
{
    const shi_domain *domain = &state->domain;
    const shi_spline *spline = &state->potential;
    const double nearness = shi_state_nearness(state, place);
    return (shi_metric){shi_domain_area(domain, nearness),
                        shi_spline_width(spline, place.cell) / shi_domain_dy_dr(domain, nearness)};
}

// Adds `weight` times the outer product of two vectors, from the given row and column.
static inline void add_product(shi_band_row *band, size_t row, size_t column, size_t count,
                               double weight, const double *left, const double *right)
{
    for (size_t k = 0; k < count; k++)
        for (size_t j = 0; j < count; j++)
            band[row + k][SHI_REACH + (column + j) - (row + k)] += weight * left[k] * right[j];
}

void shi_add_laplacian(const shi_state *state, const double *screening, shi_band_row *band,
                       shi_band_row *gas)
{
    const shi_cell_rule *rule = shi_cell_rule_of(3);
    for (size_t cell = 0; cell < state->potential.cells; cell++) {
        for (size_t point = 0; point < rule->points; point++) {
            const shi_metric metric =
                shi_metric_at(state, (shi_location){cell, rule->abscissa[point]});
            double slopes[4], values[4];
            shi_basis_slopes(state->potential.basis[cell], rule->abscissa[point], slopes);
            add_product(band, cell, cell, 4, rule->weight[point] * metric.area / metric.length,
                        slopes, slopes);
            if (!gas)
                continue;
            shi_basis_values(state->potential.basis[cell], rule->abscissa[point], values);
            const double volume = rule->weight[point] * metric.area * metric.length;
            add_product(gas, cell, cell, 4, state->stage.charge_scale * screening[cell] * volume,
                        values, values);
        }
    }
}

// The penalty at a knot is the square of the sum of these times the five coefficients around it.
static void weigh_jump(const shi_state *state, const double *stiffness, bool upwind, size_t knot,
                       double jump[5])
{
    const shi_metric metric = shi_metric_at(state, (shi_location){knot, 0});
    const double mean = state->stage.charge_scale * (stiffness[knot - 1] + stiffness[knot]) / 2;
    const double width = mean * metric.length * metric.length;
    const double fading = upwind ? width / (width + resolved_width) : 1;
    const double root = sqrt(ripple_penalty * fading * mean * metric.area * metric.length);
    shi_spline_jump(&state->potential, knot, jump);
    for (size_t k = 0; k < 5; k++)
        jump[k] *= root;
}

void shi_add_ripple_penalty(const shi_state *state, const double *stiffness, bool upwind,
                            shi_band_row *band)
{
    double before[5] = {0}, jump[5];
    for (size_t knot = 1; knot < state->potential.cells; knot++) {
        weigh_jump(state, stiffness, upwind, knot, jump);
        add_product(band, knot - 1, knot - 1, 5, 1, jump, jump);
        if (upwind && knot > 1) {
            add_product(band, knot - 2, knot - 1, 5, upwind_share, before, jump);
            add_product(band, knot - 1, knot - 2, 5, -upwind_share, jump, before);
        }
        memcpy(before, jump, sizeof before);
    }
}
