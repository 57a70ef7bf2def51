// Carries the distribution's derivatives by the unknowns across a segment of four or five nodes.
// They hold the nodes still, so that the potential acts only through the speed at each.
#include "slab/sweep.h"

// Derivatives by a segment's own unknowns: the potential's coefficients at the top and in its cell,
// those of C, and the logarithm of the source's strength.
typedef struct columns {
    shi_quartet top, own, scattering;
    double strength;
} columns;

SHI_INLINE void add_scaled(columns *sum, double factor, const columns *other)
{
    sum->top += factor * other->top;
    sum->own += factor * other->own;
    sum->scattering += factor * other->scattering;
    sum->strength += factor * other->strength;
}

SHI_INLINE void add_columns(const shi_sweeper *w, size_t cell, const columns *own, double *row)
{
    SHI_FOUR(row + w->orbit->top.cell) += own->top;
    SHI_FOUR(row + cell) += own->own;
    if (w->scattering)
        SHI_FOUR(row + w->scattering + cell) += own->scattering;
}

// The two runs of columns that `change` has. What they take in beyond those is zero.
SHI_INLINE size_t run_start(const shi_sweeper *w, int run)
{
    return run ? w->scattering + w->orbit->top.cell + 4 - w->span : w->low;
}

void SHI_KERNEL(shi_scale_changes)(shi_sweeper *w, double factor)
{
    for (int run = 0; run <= (w->scattering > 0); run++) {
        for (size_t j = run_start(w, run), end = j + w->span; j < end; j += 4)
            SHI_FOUR(w->change + j) *= factor;
    }
    w->by_strength *= factor;
}

// For up to four nodes, at fixed f: the derivatives of the net gain by collisions, of the whole
// gain, and of the density.
SHI_INLINE void differentiate(const shi_sweeper *w, const shi_segment *g, size_t first,
                              size_t count, const double *f, columns *collided, columns *gained,
                              columns *density)
{
    const double *slope = w->orbit->plasma->source_slope[g->cell];
    const shi_quartet square = SHI_FOUR(g->square + first), per_square = 1 / square,
                      z = SHI_FOUR(g->z + first);
    const shi_quartet born = SHI_FOUR(g->born + first) * SHI_FOUR(g->source + first),
                      scattered = SHI_FOUR(g->scattered + first) * SHI_FOUR(g->scattering + first);
    const shi_quartet loss_rate =
        (w->model->per_length > 0) / (square + 2 * SHI_PI * w->model->temperature) - per_square;
    const shi_quartet collided_rate =
        (scattered - SHI_FOUR(g->loss + first) * SHI_FOUR(f + first)) * loss_rate -
        scattered * w->coldness;
    const shi_quartet gained_rate =
        collided_rate - born * (w->coldness + (double)!w->model->emmert * per_square);
    const shi_quartet followed =
        SHI_FOUR(g->born + first) * (slope[0] + z * (slope[1] + z * (slope[2] + z * slope[3])));
    const shi_quartet thinning = SHI_FOUR(g->time + first) * SHI_FOUR(f + first) * per_square;
    // In the top's own cell the two changes of energy nearly cancel, so they are joined first.
    const double apart = g->cell != w->orbit->top.cell;
    const size_t nodes = count - first < 4 ? count - first : 4;
    SHI_UNROLL
    for (size_t k = 0; k < nodes; k++) {
        const shi_quartet basis = SHI_FOUR(g->basis[first + k]), own = apart * basis,
                          top = SHI_FOUR(w->top_basis) - (basis - own);
        collided[first + k] =
            (columns){collided_rate[k] * top + scattered[k] * SHI_FOUR(w->top_weight),
                      -collided_rate[k] * own, g->scattered[first + k] * basis, 0};
        gained[first + k] = (columns){
            gained_rate[k] * top + (scattered[k] + born[k]) * SHI_FOUR(w->top_weight),
            followed[k] * basis - gained_rate[k] * own, collided[first + k].scattering, born[k]};
        density[first + k] = (columns){-thinning[k] * top, thinning[k] * own, .strength = 0};
    }
}

// Adds to a cell's four rows, from the nodes' own derivatives and their shares of what came in.
SHI_INLINE void add_rows(const shi_sweeper *w, size_t count, const shi_segment *g, size_t first,
                         double sign, const double *shares, const columns *own)
{
    double *rows = w->sums->jacobian + (first + g->cell) * w->order;
    const size_t order = w->order;
    shi_quartet inflow = {0};
    for (size_t k = 0; k < count; k++)
        inflow += sign * shares[k] * SHI_FOUR(g->basis[k]);
    for (int run = 0; run <= (w->scattering > 0); run++) {
        for (size_t j = run_start(w, run), end = j + w->span; j < end; j += 4) {
            const shi_quartet change = SHI_FOUR(w->change + j);
            SHI_UNROLL
            for (size_t m = 0; m < 4; m++)
                SHI_FOUR(rows + m * order + j) += inflow[m] * change;
        }
    }
    SHI_UNROLL
    for (size_t m = 0; m < 4; m++) {
        columns sum = {.strength = inflow[m] * w->by_strength};
        SHI_UNROLL
        for (size_t k = 0; k < count; k++)
            add_scaled(&sum, sign * g->basis[k][m], own + k);
        add_columns(w, g->cell, &sum, rows + m * order);
        rows[m * order + w->flux_column] += sum.strength;
    }
}

SHI_INLINE void cross_with(size_t count, shi_sweeper *w, const shi_segment *g, bool down,
                           const double *f, const double *carried, double passes)
{
    const shi_segment_rule *rule = &w->orbit->rule;
    columns collided[SHI_MAX_NODES], gained[SHI_MAX_NODES], density[SHI_MAX_NODES],
        out = {.strength = 0};
    double stays[SHI_MAX_NODES], gains[SHI_MAX_NODES];
    SHI_UNROLL
    for (size_t first = 0; first < count; first += 4)
        differentiate(w, g, first, count, f, collided, gained, density);
    SHI_UNROLL
    for (size_t k = 0; k < count; k++) {
        columns change = {.strength = 0};
        SHI_UNROLL
        for (size_t l = 0; l < count; l++)
            add_scaled(&change, g->inverse[down][l][k], gained + l);
        add_scaled(&out, down ? rule->last[k] : rule->first[k], &change);
        add_scaled(density + k, g->time[k], &change);
        add_scaled(collided + k, -g->loss[k], &change);
        stays[k] = g->time[k] * carried[k];
        gains[k] = -g->loss[k] * carried[k];
    }
    if (w->deposits)
        add_rows(w, count, g, 0, -1, stays, density);
    if (w->deposits && w->scattering)
        add_rows(w, count, g, w->scattering, -1, gains, collided);
    SHI_KERNEL(shi_scale_changes)(w, passes);
    add_columns(w, g->cell, &out, w->change);
    w->by_strength += out.strength;
}

void SHI_KERNEL(shi_cross_changes)(shi_sweeper *w, const shi_segment *g, bool down, const double *f,
                                   const double *carried, double passes)
{
    if (w->orbit->rule.count == 4)
        cross_with(4, w, g, down, f, carried, passes);
    else
        cross_with(5, w, g, down, f, carried, passes);
}
