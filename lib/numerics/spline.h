// Cubic splines in the B-spline basis, on any knots.
#ifndef SHI_SPLINE_H
#define SHI_SPLINE_H

#include <stddef.h>

// A position as a cell and the fraction z of its width. Distances between two of them keep their
// precision however narrow the cells are.
typedef struct shi_location {
    size_t cell;
    double z;
} shi_location;

typedef struct shi_spline {
    size_t cells;
    double *knot;        // cells + 1, and one spare with which a caller may add an outer cell
    double *coefficient; // cells + 3; the first and last are the end values
    double (*basis)[16]; // [cell][4 j + k]: the z^j term of basis function cell + k
    double (*piece)[4];  // [cell][j]: the z^j term of the spline
} shi_spline;

// Lays a spline out in the caller's memory. Fill in the knots next, and call shi_spline_prepare.
size_t shi_spline_bytes(size_t cells);
shi_spline shi_spline_in(void *memory, size_t cells);
void shi_spline_prepare(shi_spline *spline);

// Rebuilds the pieces from the coefficients.
void shi_spline_update(shi_spline *spline);

// Beyond the ends, z lies outside [0, 1].
shi_location shi_spline_locate(const shi_spline *spline, double position);

// Where coefficient `index` acts. Sampling a function there gives a spline of the same shape.
double shi_spline_centre(const shi_spline *spline, size_t index);

// The integral of basis function `index`.
double shi_spline_area(const shi_spline *spline, size_t index);

// Sets coefficient `index` from `source`: exact if the knots include the source's, and otherwise
// accurate to fourth order.
void shi_spline_copy_coefficient(shi_spline *spline, size_t index, const shi_spline *source);

// The jump in the third derivative at an inner knot, times the width cubed. `weights` gets its
// derivatives by the five coefficients from knot - 1 on.
double shi_spline_jump(const shi_spline *spline, size_t knot, double weights[5]);

// The interpolation error near an inner knot, judged by that jump.
double shi_spline_roughness(const shi_spline *spline, size_t knot);

// The lowest point.
shi_location shi_spline_lowest(const shi_spline *spline);

// Takes the shape of `source`, and beyond that one's end its last value.
void shi_spline_copy(shi_spline *spline, const shi_spline *source);

static inline double shi_cubic(const double term[4], double z)
{
    return term[0] + z * (term[1] + z * (term[2] + z * term[3]));
}

static inline double shi_cubic_slope(const double term[4], double z)
{
    return term[1] + z * (2 * term[2] + z * 3 * term[3]);
}

static inline double shi_cubic_curvature(const double term[4], double z)
{
    return 2 * term[2] + z * 6 * term[3];
}

static inline double shi_spline_width(const shi_spline *spline, size_t cell)
{
    return spline->knot[cell + 1] - spline->knot[cell];
}

static inline double shi_spline_value(const shi_spline *spline, shi_location place)
{
    return shi_cubic(spline->piece[place.cell], place.z);
}

static inline double shi_spline_slope(const shi_spline *spline, shi_location place)
{
    return shi_cubic_slope(spline->piece[place.cell], place.z) /
           shi_spline_width(spline, place.cell);
}

static inline double shi_spline_position(const shi_spline *spline, shi_location place)
{
    return spline->knot[place.cell] + place.z * shi_spline_width(spline, place.cell);
}

// How far a place lies before the end of the outer cell.
static inline double shi_spline_remainder(const shi_spline *spline, shi_location place)
{
    return (spline->knot[spline->cells + 1] - spline->knot[place.cell]) -
           place.z * shi_spline_width(spline, place.cell);
}

// The position of `to` less that of `from`.
static inline double shi_spline_span(const shi_spline *spline, shi_location from, shi_location to)
{
    return (spline->knot[to.cell] - spline->knot[from.cell]) +
           (to.z * shi_spline_width(spline, to.cell) -
            from.z * shi_spline_width(spline, from.cell));
}

// The values at z of a cell's four basis functions, from its 16 terms.
static inline void shi_basis_values(const double *restrict basis, double z, double *restrict values)
{
    for (size_t k = 0; k < 4; k++)
        values[k] = basis[k] + z * (basis[4 + k] + z * (basis[8 + k] + z * basis[12 + k]));
}

// Their derivatives by z.
static inline void shi_basis_slopes(const double *restrict basis, double z, double *restrict slopes)
{
    for (size_t k = 0; k < 4; k++)
        slopes[k] = basis[4 + k] + z * (2 * basis[8 + k] + z * 3 * basis[12 + k]);
}

// The value of the spline that has other coefficients.
static inline double shi_spline_combine(const shi_spline *spline, shi_location place,
                                        const double *coefficient)
{
    double values[4], sum = 0;
    shi_basis_values(spline->basis[place.cell], place.z, values);
    for (size_t k = 0; k < 4; k++)
        sum += values[k] * coefficient[place.cell + k];
    return sum;
}

// Adds `weight` times the derivative of one value by the coefficients to `gradient`. Places beyond
// the last cell do not depend on them.
static inline void shi_spline_scatter(const shi_spline *spline, shi_location place, double weight,
                                      double *gradient)
{
    if (place.cell >= spline->cells)
        return;
    double values[4];
    shi_basis_values(spline->basis[place.cell], place.z, values);
    for (size_t k = 0; k < 4; k++)
        gradient[place.cell + k] += weight * values[k];
}

#endif
