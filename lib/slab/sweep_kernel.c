// Carries the ions' distribution around one orbit, with its derivatives by the unknowns. Those hold
// the nodes still, so that the potential acts only through the speed at each.
#include "slab/orbits.h"

#include "numerics/elementary.h"

// A segment's own columns: the potential's coefficients at the top and in its cell, those of C, and
// the logarithm of the source's strength.
enum {
    TOP = 0,
    OWN = 4,
    SCATTERING = 8,
    STRENGTH = 12,
    COLUMNS = 16
};

typedef struct sweep {
    const shi_slab_orbit *orbit;
    const shi_slab *model;
    shi_orbit_sums *sums;
    bool deposits;
    size_t order, flux_column, scattering;
    size_t low, high; // the columns of each spline that `change` has
    double top_basis[4],
        top_weight[4]; // the derivatives of the energy, and of the weight's logarithm
    double f, survival;
    double change[SHI_SLAB_ORDER];
} sweep;

// Its symmetric part is positive, so it needs no pivoting.
SHI_INLINE void invert(size_t count, double (*a)[SHI_MAX_NODES])
{
    for (size_t k = 0; k < count; k++) {
        const double pivot = 1 / a[k][k];
        double row[SHI_MAX_NODES];
        for (size_t l = 0; l < SHI_MAX_NODES; l++)
            row[l] = (l == k ? 1 : a[k][l]) * pivot;
        for (size_t i = 0; i < count; i++) {
            const double factor = i == k ? -1 : a[i][k];
            for (size_t l = 0; l < SHI_MAX_NODES; l++)
                a[i][l] = (l == k || i == k ? 0 : a[i][l]) - factor * row[l];
        }
    }
}

static void prepare(const sweep *w, shi_segment *g)
{
    const shi_slab *model = w->model;
    const shi_plasma *plasma = w->orbit->plasma;
    const size_t count = w->orbit->rule.count;
    const double temperature = model->temperature, spread = 2 * SHI_PI * temperature;
    const double peak = g->thermal ? w->orbit->weight / sqrt(spread) : 0;
    memcpy(g->inverse, w->orbit->rule.transport, sizeof g->inverse);
    for (size_t k = 0; k < count; k++) {
        const double square = g->square[k];
        const double frequency =
            model->per_length > 0 ? model->per_length * sqrt(square + spread) : model->frequency;
        const double gas = g->thermal ? g->time[k] * peak * exp(-square / (2 * temperature)) : 0;
        shi_basis_values(plasma->poisson.phi.basis[g->cell], g->z[k], g->basis[k]);
        g->inverse[k][k] += g->loss[k] = frequency * g->time[k];
        g->loss_rate[k] = (model->per_length > 0 ? 1 / (square + spread) : 0) - 1 / square;
        g->born[k] =
            model->emmert && g->thermal ? gas * sqrt(square * spread) / (2 * temperature) : gas;
        g->scattered[k] = gas * frequency;
        g->source[k] = shi_cubic(plasma->source[g->cell], g->z[k]);
        g->scattering[k] = 0;
        for (size_t m = 0; plasma->scattering && m < 4; m++)
            g->scattering[k] += g->basis[k][m] * plasma->scattering[g->cell + m];
    }
    invert(count, g->inverse);
}

SHI_INLINE void add_columns(const sweep *w, size_t cell, const double own[COLUMNS], double *row)
{
    for (size_t m = 0; m < 4; m++)
        row[w->orbit->top.cell + m] += own[TOP + m];
    for (size_t m = 0; m < 4; m++)
        row[cell + m] += own[OWN + m];
    for (size_t m = 0; w->scattering && m < 4; m++)
        row[w->scattering + cell + m] += own[SCATTERING + m];
    row[w->flux_column] += own[STRENGTH];
}

// Sets a row to `kept` of itself, plus a multiple of what came in.
SHI_INLINE void add_inflow(const sweep *w, double kept, double factor, double *row)
{
#pragma omp simd
    for (size_t j = w->low; j < w->high; j++)
        row[j] = kept * row[j] + factor * w->change[j];
    if (w->scattering) {
#pragma omp simd
        for (size_t j = w->scattering + w->low; j < w->scattering + w->high; j++)
            row[j] = kept * row[j] + factor * w->change[j];
    }
    row[w->flux_column] = kept * row[w->flux_column] + factor * w->change[w->flux_column];
}

// At fixed f: the derivatives of the net gain by collisions, of the whole gain, and of the density.
SHI_INLINE void differentiate(const sweep *w, const shi_segment *g, size_t k, double f,
                              double collided[COLUMNS], double gained[COLUMNS],
                              double density[COLUMNS])
{
    const double coldness = g->thermal ? 1 / w->model->temperature : 0,
                 per_square = 1 / g->square[k];
    const double born = g->born[k] * g->source[k], scattered = g->scattered[k] * g->scattering[k];
    const double collided_rate =
        (scattered - g->loss[k] * f) * g->loss_rate[k] - scattered * coldness;
    const double born_rate = -born * (coldness + (w->model->emmert ? 0 : per_square));
    const double followed =
        g->born[k] * shi_cubic(w->orbit->plasma->source_slope[g->cell], g->z[k]);
    for (size_t m = 0; m < 4; m++) {
        // In the top's own cell the two changes of energy nearly cancel, so they are joined first.
        const double basis = g->basis[k][m], own = g->cell == w->orbit->top.cell ? 0 : basis;
        const double top = w->top_basis[m] - (basis - own);
        collided[TOP + m] = collided_rate * top + scattered * w->top_weight[m];
        collided[OWN + m] = -collided_rate * own;
        gained[SCATTERING + m] = collided[SCATTERING + m] = g->scattered[k] * basis;
        gained[TOP + m] = collided[TOP + m] + born_rate * top + born * w->top_weight[m];
        gained[OWN + m] = collided[OWN + m] + followed * basis - born_rate * own;
        gained[STRENGTH + m] = born;
        density[TOP + m] = -g->time[k] * f * per_square * top;
        density[OWN + m] = g->time[k] * f * per_square * own;
        collided[STRENGTH + m] = density[SCATTERING + m] = density[STRENGTH + m] = 0;
    }
}

SHI_INLINE void add_rows(const sweep *w, const shi_segment *g, size_t first, double sign,
                         const double *factor, const double *carried, double (*own)[COLUMNS])
{
    for (size_t m = 0; m < 4; m++) {
        double sum[COLUMNS] = {0}, inflow = 0,
               *row = w->sums->jacobian + (first + g->cell + m) * w->order;
        for (size_t k = 0; k < w->orbit->rule.count; k++) {
            const double test = sign * g->basis[k][m];
            inflow += test * factor[k] * carried[k];
#pragma omp simd
            for (size_t j = 0; j < COLUMNS; j++)
                sum[j] += test * own[k][j];
        }
        add_inflow(w, 1, inflow, row);
        add_columns(w, g->cell, sum, row);
    }
}

static void cross_changes(sweep *w, const shi_segment *g, bool down, const double *f,
                          const double *carried, double passes)
{
    const shi_segment_rule *rule = &w->orbit->rule;
    double collided[SHI_MAX_NODES][COLUMNS], gained[SHI_MAX_NODES][COLUMNS];
    double density[SHI_MAX_NODES][COLUMNS], out[COLUMNS] = {0};
    for (size_t k = 0; k < rule->count; k++)
        differentiate(w, g, k, f[k], collided[k], gained[k], density[k]);
    for (size_t k = 0; k < rule->count; k++) {
        double change[COLUMNS] = {0};
        for (size_t l = 0; l < rule->count; l++) {
            const double factor = down ? g->inverse[k][l] : g->inverse[l][k];
#pragma omp simd
            for (size_t j = 0; j < COLUMNS; j++)
                change[j] += factor * gained[l][j];
        }
        const double leaves = down ? rule->last[k] : rule->first[k];
#pragma omp simd
        for (size_t j = 0; j < COLUMNS; j++) {
            out[j] += leaves * change[j];
            density[k][j] += g->time[k] * change[j];
            collided[k][j] = g->loss[k] * change[j] - collided[k][j];
        }
    }
    if (w->deposits)
        add_rows(w, g, 0, -1, g->time, carried, density);
    if (w->deposits && w->scattering)
        add_rows(w, g, w->scattering, 1, g->loss, carried, collided);
    add_inflow(w, 0, passes, w->change);
    add_columns(w, g->cell, out, w->change);
}

static void cross(sweep *w, const shi_segment *g, bool down)
{
    const shi_segment_rule *rule = &w->orbit->rule;
    const double *enters = down ? rule->first : rule->last,
                 *leaves = down ? rule->last : rule->first;
    double gain[SHI_MAX_NODES], f[SHI_MAX_NODES], carried[SHI_MAX_NODES], passes = 0, out = 0;
    double density[4] = {0}, collided[4] = {0};
    for (size_t k = 0; k < rule->count; k++)
        gain[k] = g->born[k] * g->source[k] + g->scattered[k] * g->scattering[k] + enters[k] * w->f;
    for (size_t k = 0; k < rule->count; k++) {
        double value = 0, share = 0;
        for (size_t l = 0; l < rule->count; l++) {
            const double factor = down ? g->inverse[k][l] : g->inverse[l][k];
            value += factor * gain[l];
            share += factor * enters[l];
        }
        out += leaves[k] * (f[k] = value);
        passes += leaves[k] * (carried[k] = share);
        for (size_t m = 0; m < 4; m++) {
            density[m] += g->basis[k][m] * g->time[k] * value;
            collided[m] +=
                g->basis[k][m] * (g->loss[k] * value - g->scattered[k] * g->scattering[k]);
        }
    }
    for (size_t m = 0; w->deposits && m < 4; m++) {
        w->sums->residual[g->cell + m] -= density[m];
        w->sums->residual[w->scattering + g->cell + m] += collided[m]; // zero without a gas
    }
    if (w->sums->jacobian)
        cross_changes(w, g, down, f, carried, passes);
    w->f = out;
    w->survival *= passes;
}

static void scale(sweep *w, double factor)
{
    w->f *= factor;
    w->survival *= factor;
    if (w->sums->jacobian)
        add_inflow(w, 0, factor, w->change);
}

static void follow(sweep *w, const shi_arm *arm, bool down)
{
    for (size_t i = 0; i < arm->count; i++) {
        const shi_segment *g = arm->segment + (down ? i : arm->count - 1 - i);
        if (g->thermal || w->f != 0 || down || w->orbit->trapped)
            cross(w, g, down);
    }
    if (down && arm->ends_early)
        scale(w, 0);
}

// In a cold gas every ion is born at a turning point.
static void inject(sweep *w)
{
    const shi_plasma *plasma = w->orbit->plasma;
    const shi_location top = w->orbit->top;
    const double width = w->orbit->weight / shi_spline_slope(&plasma->poisson.phi, top);
    const double rate = width * (w->model->frequency + w->model->per_length);
    const double born = width * shi_cubic(plasma->source[top.cell], top.z);
    const double scattered =
        w->scattering ? rate * shi_spline_combine(&plasma->poisson.phi, top, plasma->scattering)
                      : 0;
    w->f = born + scattered;
    w->change[w->flux_column] = born;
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

static void go_round(sweep *w)
{
    follow(w, &w->orbit->inner, true);
    follow(w, &w->orbit->outer, false);
    if (w->model->temperature == 0)
        inject(w);
    follow(w, &w->orbit->outer, true);
    follow(w, &w->orbit->inner, false);
}

static void begin(sweep *w, shi_slab_orbit *orbit, shi_orbit_sums *sums)
{
    const shi_plasma *plasma = orbit->plasma;
    const shi_spline *phi = &plasma->poisson.phi;
    w->orbit = orbit;
    w->model = plasma->model;
    w->sums = sums;
    w->deposits = !orbit->trapped;
    w->order = plasma->order;
    w->flux_column = plasma->poisson.rows + SHI_LOG_ION_FLUX;
    w->scattering = plasma->scattering ? shi_first_scattering(plasma) : 0;
    w->low = orbit->inner.count || !orbit->outer.count
                 ? 0
                 : orbit->outer.segment[orbit->outer.count - 1].cell;
    w->high = orbit->top.cell + 4;
    w->f = 0;
    w->survival = 1;
    memset(w->change, 0, w->order * sizeof *w->change);
    shi_basis_values(phi->basis[orbit->top.cell], orbit->top.z, w->top_basis);
    shi_basis_slopes(phi->basis[orbit->top.cell], orbit->top.z, w->top_weight);
    for (size_t m = 0; m < 4; m++)
        w->top_weight[m] =
            orbit->turns
                ? w->top_weight[m] / shi_cubic_slope(phi->piece[orbit->top.cell], orbit->top.z)
                : 0;
    for (size_t i = 0; i < orbit->outer.count; i++)
        prepare(w, orbit->outer.segment + i);
    for (size_t i = 0; i < orbit->inner.count; i++)
        prepare(w, orbit->inner.segment + i);
}

double SHI_KERNEL(shi_sweep)(shi_slab_orbit *orbit, shi_orbit_sums *sums)
{
    sweep w;
    begin(&w, orbit, sums);
    go_round(&w);
    if (!orbit->trapped)
        return w.f;
    // What one round gains makes up for what it loses.
    scale(&w, 1 / (1 - w.survival));
    w.deposits = true;
    go_round(&w);
    return 0;
}
