// Lays a mesh with a knot at each point of the source's table, and cells of a wanted width between.
#include "slab/state.h"

#include <stdlib.h>

// In the first mesh a cell spans this share of its distance from the wall or from a jump in the
// source, and at most the second of the half-width.
static const double first_growth = 0.45, widest_share = 0.17;
// Its cells at the wall, in Debye lengths or free paths; at a jump, as a share of the half-width,
// and without collisions at most a Debye length; and at the midplane.
static const double wall_width = 0.25, jump_share = 0.01, midplane_share = 0.05;
// A finer mesh narrows each cell by between these factors. Continuation may widen it by the third.
static const double least_narrowing = 1.35, most_narrowing = 4, most_widening = 1.3;
// At the midplane, where slow ions linger, and at a jump in the source, the potential is not smooth
// and its roughness understates the error. There each finer mesh narrows by this besides.
static const double singular_narrowing = 3;
// From one knot to the next the wanted width grows by at most this share of the distance.
static const double most_growth = 0.6;

enum {
    SUBSTEPS = 8 // for each cell, in counting them
};

typedef struct widths {
    const shi_slab *model;
    const shi_spline *old;             // null for the first mesh
    double wanted[SHI_SLAB_CELLS + 1]; // at its knots
} widths;

// The source is zero beyond its table.
static bool jumps_at(const shi_slab *model, double x)
{
    const size_t last = model->count - 1;
    return x > 0 && x < model->length &&
           ((x == model->distance[0] && model->rate[0] > 0) ||
            (x == model->distance[last] && model->rate[last] > 0));
}

static double first_width(const shi_slab *model, double x)
{
    const double path = 1 / (model->per_length + model->frequency);
    // In a cold gas the potential is a parabola only within a free path of the midplane.
    const double centre =
        fmin(midplane_share * model->length,
             fmax(1 / model->per_length, model->length * sqrt(model->temperature)));
    double width =
        fmin(wall_width * fmin(path, 1) + first_growth * x, widest_share * model->length);
    width = fmin(width, centre + first_growth * (model->length - x));
    for (size_t i = 0; i < model->count; i++) {
        if (jumps_at(model, model->distance[i]))
            width = fmin(width,
                         fmin(jump_share * model->length, shi_slab_collides(model) ? INFINITY : 1) +
                             first_growth * fabs(x - model->distance[i]));
    }
    return width;
}

static double width_at(const widths *w, double x)
{
    if (!w->old)
        return first_width(w->model, x);
    const shi_location place = shi_spline_locate(w->old, x);
    return (1 - place.z) * w->wanted[place.cell] + place.z * w->wanted[place.cell + 1];
}

// Goes from `*x` through so many cells, or to the end, and returns how many that was.
static double march(const widths *w, double *x, double end, double cells)
{
    double done = 0;
    while (*x < end && done < cells) {
        const double width = width_at(w, *x), share = fmin(1.0 / SUBSTEPS, cells - done);
        done += fmin(share, (end - *x) / width);
        *x = fmin(*x + share * width, end);
    }
    return done;
}

// Returns the number of cells, or zero if there are too many.
static size_t lay_knots(const widths *w, double knot[SHI_SLAB_CELLS + 1])
{
    size_t cells = 0;
    knot[0] = 0;
    for (size_t i = 0; i <= w->model->count; i++) {
        const double end = i < w->model->count ? w->model->distance[i] : w->model->length;
        double x = knot[cells];
        const double needed = march(w, &x, end, SHI_SLAB_CELLS + 1), count = ceil(needed);
        if ((double)cells + count > SHI_SLAB_CELLS)
            return 0;
        x = knot[cells];
        for (int k = 1; k <= (int)count; k++) {
            march(w, &x, end, needed / count);
            knot[++cells] = k < (int)count && x < end ? x : end;
        }
    }
    return cells;
}

static shi_plasma *create(const widths *w)
{
    const shi_slab *model = w->model;
    double knot[SHI_SLAB_CELLS + 1];
    const size_t cells = lay_knots(w, knot);
    shi_plasma *plasma = calloc(1, sizeof *plasma + 2 * shi_spline_bytes(cells));
    if (!plasma || !cells)
        return plasma;
    plasma->model = model;
    plasma->poisson.boltzmann = model->boltzmann;
    plasma->poisson.ions_per_charge = 1 / model->problem.ions->charge;
    shi_poisson_start(&plasma->poisson, plasma->memory, cells);
    memcpy(plasma->poisson.phi.knot, knot, (cells + 1) * sizeof *knot);
    shi_spline_prepare(&plasma->poisson.phi);
    plasma->scattering = shi_spline_in((char *)plasma->memory + shi_spline_bytes(cells), cells);
    plasma->scattering.knot = plasma->poisson.phi.knot;
    plasma->scattering.basis = plasma->poisson.phi.basis;
    plasma->order =
        shi_first_scattering(plasma) + (shi_slab_collides(model) ? plasma->poisson.rows : 0);
    return plasma;
}

shi_plasma *shi_plasma_first(const shi_slab *model)
{
    return create(&(widths){.model = model});
}

// Emitted electrons that are colder than the plasma's feel smaller errors, within their own layer.
static double sensitivity(const shi_poisson *poisson, size_t knot)
{
    const double height = poisson->phi.piece[knot][0] - poisson->input[SHI_PHI_MIN];
    double most = 1;
    for (int kind = 0; kind < SHI_EMISSION_KINDS; kind++) {
        const shi_population *own = poisson->supply.population + kind;
        if (own->whole > 0 && knot <= poisson->lowest.cell + 1)
            most = fmax(most, own->coldness / (1 + own->coldness * height));
    }
    return most;
}

static void want_widths(const shi_plasma *old, int level, double error, widths *w)
{
    const shi_spline *phi = w->old;
    for (size_t k = 0; k <= phi->cells; k++) {
        const size_t inner = k < 1 ? 1 : k < phi->cells ? k : phi->cells - 1;
        const double width = sqrt(shi_spline_width(phi, k ? k - 1 : 0) *
                                  shi_spline_width(phi, k < phi->cells ? k : k - 1));
        const double narrowing = sqrt(
            sqrt(sensitivity(&old->poisson, inner) * shi_spline_roughness(phi, inner) / error));
        w->wanted[k] =
            fmin(width / fmin(fmax(narrowing, level ? least_narrowing : 1 / most_widening),
                              most_narrowing),
                 first_width(w->model, phi->knot[k]));
        if (level && (k == phi->cells || jumps_at(w->model, phi->knot[k])))
            w->wanted[k] /= singular_narrowing;
    }
    for (size_t k = 0; k < phi->cells; k++)
        w->wanted[k + 1] =
            fmin(w->wanted[k + 1], w->wanted[k] + most_growth * shi_spline_width(phi, k));
    for (size_t k = phi->cells; k-- > 0;)
        w->wanted[k] =
            fmin(w->wanted[k], w->wanted[k + 1] + most_growth * shi_spline_width(phi, k));
}

void shi_plasma_add(shi_plasma *plasma, double factor, const shi_plasma *old)
{
    shi_spline *phi = &plasma->poisson.phi;
    const size_t rows = plasma->poisson.rows;
    shi_spline_copy(phi, &old->poisson.phi);
    for (size_t i = 0; i + 2 < rows; i++)
        plasma->x[i] += factor * phi->coefficient[i];
    for (size_t i = 0; i < SHI_SCALARS; i++)
        plasma->x[rows + i] += factor * old->x[old->poisson.rows + i];
    if (!shi_slab_collides(old->model))
        return;
    shi_spline_copy(phi, &old->scattering);
    for (size_t i = 0; i < rows; i++)
        plasma->x[shi_first_scattering(plasma) + i] += factor * phi->coefficient[i];
}

shi_plasma *shi_plasma_remesh(const shi_plasma *old, int level, double error)
{
    widths w = {.model = old->model, .old = &old->poisson.phi};
    want_widths(old, level, error, &w);
    shi_plasma *plasma = create(&w);
    if (!plasma || !plasma->order)
        return plasma;
    plasma->level = level;
    plasma->conditions = old->conditions;
    shi_plasma_add(plasma, 1, old);
    shi_plasma_set(plasma, plasma->x, false);
    return plasma;
}
