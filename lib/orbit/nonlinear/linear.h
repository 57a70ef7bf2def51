// The part of Poisson's equation that is linear in the spline's coefficients, as a band matrix.
#ifndef SHI_LINEAR_H
#define SHI_LINEAR_H

#include "orbit/density/state.h"

// A cubic B-spline overlaps three others on each side, and the penalty on ripples reaches two more.
enum {
    SHI_REACH = 5,
    SHI_BAND = 2 * SHI_REACH + 1
};

typedef double shi_band_row[SHI_BAND];

// A row has the columns from the first of these to before the second.
static inline size_t shi_band_start(size_t row)
{
    return row < SHI_REACH ? 0 : row - SHI_REACH;
}

static inline size_t shi_band_end(size_t row, size_t order)
{
    return row + SHI_REACH < order ? row + SHI_REACH + 1 : order;
}

// A Gauss rule on [0, 1].
typedef struct shi_cell_rule {
    size_t points;
    double abscissa[4];
    double weight[4];
} shi_cell_rule;

// There are rules of 2, 3 and 4 points.
const shi_cell_rule *shi_cell_rule_of(size_t points);

// The area at a place, and dr/dz there.
typedef struct shi_metric {
    double area;
    double length;
} shi_metric;

shi_metric shi_metric_at(const shi_state *state, shi_location place);

// Unless `gas` is null, it gets the charge of a gas with each cell's inverse square screening
// length.
void shi_add_laplacian(const shi_state *state, const double *screening, shi_band_row *band,
                       shi_band_row *gas);

// Ions slower than sound support standing waves. Where cells are too wide for them, the shortest
// ripple that the mesh can hold would resonate in their place. A penalty on the jump of the third
// derivative stiffens that ripple, and vanishes faster than the error as the mesh is refined.
// `stiffness` is, for each cell, the inverse square length that the penalty must outweigh.
//
// With `upwind`, ripples also die away towards the wall, as in schemes for transonic flow. That
// ties the ion flux to the place where the ions reach the speed of sound.
void shi_add_ripple_penalty(const shi_state *state, const double *stiffness, bool upwind,
                            shi_band_row *band);

#endif
