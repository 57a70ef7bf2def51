#include "numerics/root.h"

#include "numerics/elementary.h"

#include <float.h>
#include <math.h>

shi_root shi_root_start(double a, double f_a, double b, double f_b)
{
    return (shi_root){.x = {a, b, b}, .f = {f_a, f_b, f_b}};
}

// The share of the bracket to cross, from the newest point towards the other end. The first step is
// a secant. Later ones interpolate if the inverse parabola through the three points is monotonic.
static double fraction(const shi_root *root)
{
    const double *x = root->x;
    const double *f = root->f;
    if (root->evaluations == 0)
        return isfinite(f[0] - f[1]) ? f[0] / (f[0] - f[1]) : 0.5;
    const double spacing = (x[0] - x[1]) / (x[2] - x[1]);
    const double rise = (f[0] - f[1]) / (f[2] - f[1]);
    if (!(rise * rise < spacing && (1 - rise) * (1 - rise) < 1 - spacing))
        return 0.5;
    return f[0] / (f[1] - f[0]) * f[2] / (f[1] - f[2]) +
           (x[2] - x[0]) / (x[1] - x[0]) * f[0] / (f[2] - f[0]) * f[1] / (f[2] - f[1]);
}

bool shi_root_next(const shi_root *root, double tolerance, double *x)
{
    const double width = root->x[1] - root->x[0];
    const double best = shi_root_best(root);
    // The next point keeps this share of the bracket from both ends, so that the bracket shrinks.
    const double margin = (tolerance / 2 + DBL_EPSILON * fabs(best) + DBL_MIN) / fabs(width);
    if (root->f[0] == 0 || root->f[1] == 0 || !(margin < 0.5))
        return false;
    *x = root->x[0] + width * shi_max(shi_min(fraction(root), 1 - margin), margin);
    return true;
}

void shi_root_update(shi_root *root, double x, double f)
{
    const int dropped = (f > 0) == (root->f[0] > 0) ? 0 : 1;
    root->x[2] = root->x[dropped];
    root->f[2] = root->f[dropped];
    root->x[1] = root->x[1 - dropped];
    root->f[1] = root->f[1 - dropped];
    root->x[0] = x;
    root->f[0] = f;
    root->evaluations++;
}

double shi_root_best(const shi_root *root)
{
    return fabs(root->f[0]) <= fabs(root->f[1]) ? root->x[0] : root->x[1];
}
