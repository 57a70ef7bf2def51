// A bracketed root finder that the caller drives, so that evaluations can fail and need no
// callback. GSL's allocate, and reach its error handler on a non-finite value.
#ifndef SHI_ROOT_H
#define SHI_ROOT_H

#include <stdbool.h>

// Chandrupatla's method: inverse quadratic interpolation where it is safe, else bisection.
typedef struct shi_root {
    double x[3]; // the newest point, the bracket's other end, and the point dropped last
    double f[3];
    int evaluations;
} shi_root;

// f_a and f_b must differ in sign; either may be infinite.
shi_root shi_root_start(double a, double f_a, double b, double f_b);

// Gives the next point to try, or false once the root is known within `tolerance` or to rounding.
bool shi_root_next(const shi_root *root, double tolerance, double *x);

void shi_root_update(shi_root *root, double x, double f);

// The end of the bracket with the smaller residual.
double shi_root_best(const shi_root *root);

#endif
