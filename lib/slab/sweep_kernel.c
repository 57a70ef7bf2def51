// Carries the ions' distribution around one orbit.
#include "slab/sweep.h"

#include "numerics/elementary.h"

// Its symmetric part is positive, so it needs no pivoting.
SHI_INLINE void invert(const shi_segment_rule *rule, size_t count, shi_segment *restrict g)
{
    static const double unit[2 * SHI_MAX_NODES] = {[SHI_MAX_NODES] = 1};
    const size_t parts = (count + 3) / 4;
    shi_quartet a[SHI_MAX_NODES][SHI_MAX_NODES / 4] = {{{0}}};
    for (size_t i = 0; i < count; i++) {
        for (size_t q = 0; q < parts; q++)
            a[i][q] = SHI_FOUR(rule->transport[i] + 4 * q) +
                      g->loss[i] * SHI_FOUR(unit + SHI_MAX_NODES - i + 4 * q);
    }
    SHI_UNROLL
    for (size_t k = 0; k < count; k++) {
        const double pivot = 1 / a[k][k / 4][k % 4];
        shi_quartet row[SHI_MAX_NODES / 4], rest[SHI_MAX_NODES / 4];
        for (size_t q = 0; q < parts; q++) {
            rest[q] = 1 - SHI_FOUR(unit + SHI_MAX_NODES - k + 4 * q);
            row[q] = (a[k][q] * rest[q] + (1 - rest[q])) * pivot;
        }
        SHI_UNROLL
        for (size_t i = 0; i < count; i++) {
            const double factor = a[i][k / 4][k % 4];
            for (size_t q = 0; q < parts; q++)
                a[i][q] = a[i][q] * rest[q] - factor * row[q];
        }
        for (size_t q = 0; q < parts; q++)
            a[k][q] = row[q];
    }
    for (size_t i = 0; i < count; i++) {
        for (size_t q = 0; q < parts; q++)
            SHI_FOUR(g->own_inverse[0][i] + 4 * q) = a[i][q];
        for (size_t k = 0; k < 4 * parts; k++)
            g->own_inverse[1][i][k] = k < count ? a[k][i / 4][i % 4] : 0;
    }
}

SHI_INLINE void find_rates(const shi_sweeper *w, size_t width, shi_segment *restrict g)
{
    const shi_plasma *plasma = w->orbit->plasma;
    const double temperature = w->model->temperature, spread = 2 * SHI_PI * temperature;
    const double per_length = w->model->per_length, constant = w->model->frequency;
    const double *source = plasma->source[g->cell], *scattering = plasma->scattering.piece[g->cell];
    double frequency[SHI_MAX_NODES];
#pragma omp simd
    for (size_t k = 0; k < width; k++) {
        frequency[k] = constant + per_length * sqrt(g->square[k] + spread);
        g->loss[k] = frequency[k] * g->time[k];
        g->born[k] = g->scattered[k] = 0;
        g->source[k] = shi_cubic(source, g->z[k]);
        g->scattering[k] = shi_cubic(scattering, g->z[k]);
    }
    if (!g->thermal)
        return;
#pragma omp simd
    for (size_t k = 0; k < width; k++) {
        g->born[k] = g->time[k] * w->peak * shi_exp(-g->square[k] * w->coldness / 2);
        g->scattered[k] = g->born[k] * frequency[k];
    }
    if (!w->model->emmert)
        return;
#pragma omp simd
    for (size_t k = 0; k < width; k++)
        g->born[k] *= sqrt(g->square[k] * spread) * w->coldness / 2;
}

SHI_INLINE void prepare(const shi_sweeper *w, size_t count, shi_arm *arm)
{
    for (shi_segment *g = arm->segment; g < arm->segment + arm->count; g++) {
        const double *basis = w->orbit->plasma->poisson.phi.basis[g->cell];
        find_rates(w, (count + 3) / 4 * 4, g);
        for (size_t k = 0; k < count; k++)
            shi_basis_values(basis, g->z[k], g->basis[k]);
    }
    for (shi_segment *g = arm->segment; g < arm->segment + arm->count; g++) {
        if (w->scattering || g == arm->segment)
            invert(&w->orbit->rule, count, g);
        g->inverse = (w->scattering ? g : arm->segment)->own_inverse;
    }
}

SHI_INLINE void cross(shi_sweeper *w, size_t count, const shi_segment *g, bool down)
{
    const shi_segment_rule *rule = &w->orbit->rule;
    const double *enters = down ? rule->first : rule->last,
                 *leaves = down ? rule->last : rule->first;
    double births[SHI_MAX_NODES], f[SHI_MAX_NODES], carried[SHI_MAX_NODES];
    double stayed[SHI_MAX_NODES], lost[SHI_MAX_NODES];
    shi_quartet out = {0}, passes = {0}, density = {0}, collided = {0};
    for (size_t k = 0; k < count; k += 4)
        SHI_FOUR(births + k) = SHI_FOUR(g->born + k) * SHI_FOUR(g->source + k) +
                               SHI_FOUR(g->scattered + k) * SHI_FOUR(g->scattering + k);
    for (size_t k = 0; k < count; k += 4) {
        shi_quartet made = {0}, share = {0};
        for (size_t l = 0; l < count; l++) {
            made += births[l] * SHI_FOUR(g->inverse[down][l] + k);
            share += enters[l] * SHI_FOUR(g->inverse[down][l] + k);
        }
        out += SHI_FOUR(leaves + k) * made;
        passes += SHI_FOUR(leaves + k) * share;
        SHI_FOUR(carried + k) = share;
        SHI_FOUR(f + k) = made + w->f * share;
        SHI_FOUR(stayed + k) = SHI_FOUR(g->time + k) * SHI_FOUR(f + k);
        SHI_FOUR(lost + k) = SHI_FOUR(g->loss + k) * SHI_FOUR(f + k) -
                             SHI_FOUR(g->scattered + k) * SHI_FOUR(g->scattering + k);
    }
    for (size_t k = 0; k < count; k++) {
        density += stayed[k] * SHI_FOUR(g->basis[k]);
        collided += lost[k] * SHI_FOUR(g->basis[k]);
    }
    if (w->deposits)
        SHI_FOUR(w->sums->residual + g->cell) -= density;
    if (w->deposits && w->scattering)
        SHI_FOUR(w->sums->residual + w->scattering + g->cell) += collided;
    const double passed = (passes[0] + passes[1]) + (passes[2] + passes[3]);
    if (w->differentiates)
        SHI_KERNEL(shi_cross_changes)(w, g, down, f, carried, passed);
    w->f = (out[0] + out[1]) + (out[2] + out[3]) + passed * w->f;
    w->survival *= passed;
}

SHI_INLINE void follow(shi_sweeper *w, size_t count, const shi_arm *arm, bool down)
{
    for (size_t i = 0; i < arm->count; i++) {
        const shi_segment *g = arm->segment + (down ? i : arm->count - 1 - i);
        if (g->thermal || w->f != 0 || down || w->orbit->trapped)
            cross(w, count, g, down);
    }
    if (down && arm->ends_early) {
        w->f = w->survival = 0;
        SHI_KERNEL(shi_scale_changes)(w, 0);
    }
}

// In a cold gas every ion is born at a turning point.
static void inject(shi_sweeper *w)
{
    const shi_plasma *plasma = w->orbit->plasma;
    const shi_location top = w->orbit->top;
    const double width = w->orbit->weight / shi_spline_slope(&plasma->poisson.phi, top);
    const double rate = width * (w->model->frequency + w->model->per_length);
    const double born = width * shi_cubic(plasma->source[top.cell], top.z);
    const double scattered = rate * shi_cubic(plasma->scattering.piece[top.cell], top.z);
    w->f = born + scattered;
    w->by_strength = born;
    for (size_t m = 0; m < 4; m++) {
        const size_t row = w->scattering + top.cell + m;
        w->change[top.cell + m] =
            width * shi_cubic(plasma->source_slope[top.cell], top.z) * w->top_basis[m];
        if (!w->scattering)
            continue;
        w->change[row] = rate * w->top_basis[m];
        w->sums->residual[row] -= scattered * w->top_basis[m];
        for (size_t l = 0; w->sums->jacobian && l < 4; l++)
            w->sums->jacobian[row * w->order + w->scattering + top.cell + l] -=
                rate * w->top_basis[m] * w->top_basis[l];
    }
}

// Down the inner arm and up the outer, and then back. As a loop, `follow` is inlined only once.
SHI_INLINE void go_round(shi_sweeper *w, size_t count)
{
    const shi_arm *inner = &w->orbit->inner, *outer = &w->orbit->outer;
    const shi_arm *arms[] = {inner, outer, outer, inner};
    for (int leg = 0; leg < 4; leg++) {
        const bool down = leg % 2 == 0;
        if (down && arms[leg] == outer && w->model->temperature == 0)
            inject(w);
        follow(w, count, arms[leg], down);
    }
}

static void begin(shi_sweeper *w, shi_slab_orbit *orbit, shi_orbit_sums *sums)
{
    const shi_plasma *plasma = orbit->plasma;
    const shi_spline *phi = &plasma->poisson.phi;
    w->orbit = orbit;
    w->model = plasma->model;
    w->sums = sums;
    w->coldness = w->model->temperature > 0 ? 1 / w->model->temperature : 0;
    w->peak = orbit->weight * sqrt(w->coldness / (2 * SHI_PI));
    w->order = plasma->order;
    w->flux_column = plasma->poisson.rows + SHI_LOG_ION_FLUX;
    w->scattering = shi_slab_collides(w->model) ? shi_first_scattering(plasma) : 0;
    w->low = orbit->inner.count || !orbit->outer.count
                 ? 0
                 : orbit->outer.segment[orbit->outer.count - 1].cell;
    w->span = (orbit->top.cell + 7 - w->low) / 4 * 4;
    w->f = w->by_strength = 0;
    memset(w->change, 0, w->order * sizeof *w->change);
    shi_basis_values(phi->basis[orbit->top.cell], orbit->top.z, w->top_basis);
    shi_basis_slopes(phi->basis[orbit->top.cell], orbit->top.z, w->top_weight);
    for (size_t m = 0; m < 4; m++)
        w->top_weight[m] =
            orbit->turns
                ? w->top_weight[m] / shi_cubic_slope(phi->piece[orbit->top.cell], orbit->top.z)
                : 0;
}

// What one round of a trapped orbit gains makes up for what it loses. So a first round gives f, and
// a second its derivatives.
SHI_INLINE double sweep_with(size_t count, shi_slab_orbit *orbit, shi_orbit_sums *sums)
{
    shi_sweeper w;
    begin(&w, orbit, sums);
    for (int arm = 0; arm < 2; arm++)
        prepare(&w, count, arm ? &orbit->inner : &orbit->outer);
    for (int left = orbit->trapped ? 1 + (sums->jacobian != NULL) : 0; left >= 0; left--) {
        const double start = w.f;
        w.deposits = left == 0;
        w.differentiates = sums->jacobian && left < 2;
        w.survival = 1;
        go_round(&w, count);
        if (left > 0) {
            w.f = start + (w.f - start) / (1 - w.survival);
            SHI_KERNEL(shi_scale_changes)(&w, 1 / (1 - w.survival));
        }
    }
    return orbit->trapped ? 0 : w.f;
}

// The number of nodes is a constant in each copy, so that its loops unroll.
double SHI_KERNEL(shi_sweep)(shi_slab_orbit *orbit, shi_orbit_sums *sums)
{
    const size_t count = orbit->rule.count;
    return count == 4   ? sweep_with(4, orbit, sums)
           : count == 5 ? sweep_with(5, orbit, sums)
           : count == 6 ? sweep_with(6, orbit, sums)
           : count == 7 ? sweep_with(7, orbit, sums)
                        : sweep_with(SHI_MAX_NODES, orbit, sums);
}
