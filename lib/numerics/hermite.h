// Dense output for a second-order equation, whatever stepper solved it.
#ifndef SHI_HERMITE_H
#define SHI_HERMITE_H

#include "numerics/curve.h"

typedef struct shi_knot {
    double value;
    double slope;
    double second;
} shi_knot;

// The equation: the second derivative at `x` from the step's start.
typedef double shi_second_derivative(void *system, double x, double value, double slope);

// The coefficients are in powers of the distance from the first knot. `width` may be negative.

// The quintic through both knots.
void shi_hermite_join(shi_knot from, shi_knot to, double width,
                      double coefficients[SHI_PIECE_TERMS]);

// The polynomial of degree 9 that also satisfies the equation at four points inside. Returns the
// size of its correction to one of degree 7, as a bound on its error. Knots that do not lie on one
// solution make that large too, so it checks the stepper as well.
double shi_hermite_fit(shi_knot from, shi_knot to, double width, shi_second_derivative *second,
                       void *system, double coefficients[SHI_PIECE_TERMS]);

// The slope's error is at most this many times the value's, over the width.
#define SHI_HERMITE_SLOPE_GAIN 8.0

// Value and derivatives of such a polynomial.
shi_knot shi_hermite_at(const double coefficients[SHI_PIECE_TERMS], double x);

#endif
