#include "numerics/spline.h"

#include <math.h>
#include <string.h>

size_t shi_spline_bytes(size_t cells)
{
    return ((cells + 2) + (cells + 3) + 4 * cells + 16 * cells) * sizeof(double);
}

shi_spline shi_spline_in(void *memory, size_t cells)
{
    shi_spline spline = {.cells = cells, .knot = memory};
    spline.coefficient = spline.knot + cells + 2;
    spline.piece = (double(*)[4])(spline.coefficient + cells + 3);
    spline.basis = (double(*)[16])(spline.piece + cells);
    return spline;
}

// The knot sequence in which each end appears four times.
static double padded_knot(const shi_spline *spline, size_t index)
{
    const size_t inner = index < 3 ? 0 : index - 3;
    return spline->knot[inner < spline->cells ? inner : spline->cells];
}

// One step of the Cox-de Boor recurrence, on polynomials in z.
static void raise_degree(const shi_spline *spline, size_t cell, size_t degree, double basis[4][4])
{
    double raised[4][4] = {{0}};
    for (size_t k = 0; k < degree; k++) {
        const double left = padded_knot(spline, cell + 4 + k - degree);
        const double support = padded_knot(spline, cell + 4 + k) - left;
        const double offset = (spline->knot[cell] - left) / support;
        const double rate = shi_spline_width(spline, cell) / support;
        for (size_t j = 0; j <= degree; j++) {
            const double rising = offset * basis[k][j] + (j > 0 ? rate * basis[k][j - 1] : 0);
            raised[k][j] += basis[k][j] - rising;
            raised[k + 1][j] += rising;
        }
    }
    memcpy(basis, raised, sizeof raised);
}

void shi_spline_prepare(shi_spline *spline)
{
    for (size_t cell = 0; cell < spline->cells; cell++) {
        double basis[4][4] = {{1}};
        for (size_t degree = 1; degree <= 3; degree++)
            raise_degree(spline, cell, degree, basis);
        for (size_t i = 0; i < 16; i++)
            spline->basis[cell][i] = basis[i % 4][i / 4];
    }
}

void shi_spline_update(shi_spline *spline)
{
    for (size_t cell = 0; cell < spline->cells; cell++) {
        // Differences keep a large constant part from adding noise to the derivatives.
        const double *local = spline->coefficient + cell;
        for (size_t j = 0; j < 4; j++) {
            double term = 0;
            for (size_t k = 1; k < 4; k++)
                term += (local[k] - local[0]) * spline->basis[cell][4 * j + k];
            spline->piece[cell][j] = term;
        }
        spline->piece[cell][0] += local[0];
    }
}

shi_location shi_spline_locate(const shi_spline *spline, double position)
{
    size_t low = 0;
    size_t high = spline->cells;
    while (high - low > 1) {
        const size_t middle = (low + high) / 2;
        if (position < spline->knot[middle])
            high = middle;
        else
            low = middle;
    }
    return (shi_location){low, (position - spline->knot[low]) / shi_spline_width(spline, low)};
}

double shi_spline_centre(const shi_spline *spline, size_t index)
{
    return (padded_knot(spline, index + 1) + padded_knot(spline, index + 2) +
            padded_knot(spline, index + 3)) /
           3;
}

// The de Boor-Fix functional at the basis function's middle knot.
double shi_spline_area(const shi_spline *spline, size_t index)
{
    return (padded_knot(spline, index + 4) - padded_knot(spline, index)) / 4;
}

void shi_spline_copy_coefficient(shi_spline *spline, size_t index, const shi_spline *source)
{
    const double middle = padded_knot(spline, index + 2);
    const shi_location place = shi_spline_locate(source, middle);
    const double width = shi_spline_width(source, place.cell);
    const double before = (middle - padded_knot(spline, index + 1)) / width;
    const double after = (padded_knot(spline, index + 3) - middle) / width;
    const double *piece = source->piece[place.cell];
    spline->coefficient[index] = shi_cubic(piece, place.z) +
                                 (after - before) / 3 * shi_cubic_slope(piece, place.z) -
                                 after * before / 6 * shi_cubic_curvature(piece, place.z);
}

double shi_spline_jump(const shi_spline *spline, size_t knot, double weights[5])
{
    const double ratio = shi_spline_width(spline, knot) / shi_spline_width(spline, knot - 1);
    const double scale = ratio * sqrt(ratio); // refers both cubic terms to the mean width
    weights[0] = 0;
    for (size_t k = 0; k < 4; k++) {
        weights[k] -= 6 * spline->basis[knot - 1][12 + k] * scale;
        weights[k + 1] = 6 * spline->basis[knot][12 + k] / scale;
    }
    return 6 * (spline->piece[knot][3] / scale - spline->piece[knot - 1][3] * scale);
}

double shi_spline_roughness(const shi_spline *spline, size_t knot)
{
    double weights[5];
    return fabs(shi_spline_jump(spline, knot, weights)) / 384;
}

shi_location shi_spline_lowest(const shi_spline *spline)
{
    shi_location lowest = {0, 0};
    for (size_t cell = 0; cell < spline->cells; cell++) {
        // The root of the slope at which the curvature is positive, in its stable form.
        const double *term = spline->piece[cell];
        const double root = sqrt(term[2] * term[2] - 3 * term[1] * term[3]);
        const double turn =
            term[2] > 0 ? -term[1] / (term[2] + root) : (root - term[2]) / (3 * term[3]);
        const shi_location places[] = {{cell, turn > 0 && turn < 1 ? turn : 1}, {cell, 1}};
        for (int k = 0; k < 2; k++) {
            if (shi_spline_value(spline, places[k]) < shi_spline_value(spline, lowest))
                lowest = places[k];
        }
    }
    return lowest;
}

void shi_spline_copy(shi_spline *spline, const shi_spline *source)
{
    for (size_t i = 0; i < spline->cells + 3; i++) {
        if (padded_knot(spline, i + 2) <= source->knot[source->cells])
            shi_spline_copy_coefficient(spline, i, source);
        else
            spline->coefficient[i] = source->coefficient[source->cells + 2];
    }
    shi_spline_update(spline);
}
