#include "kinetic/oracle/tail.h"

// From here the asymptotic series of erfcx is good to the last digit.
#define ASYMPTOTIC 50
// Below this, the closed form of the tail's integral cancels, and its power series is short.
#define SERIES 0.04L
// Over this share of the tail's own scale, four Gauss points are exact and a difference is not.
#define SHORT 0.02L

enum {
    GRID = 64, // points for each unit of sqrt(x)
    TERMS = 9
};

// 1 - sqrt(pi x) erfcx(sqrt(x)), by its asymptotic series.
static real deficit(real x)
{
    const real step = 1 / (2 * x);
    real term = step, sum = step;
    for (int k = 3; fabsl(term) > EPSILON * sum && k < 2 * ASYMPTOTIC; k += 2) {
        term *= -k * step;
        sum += term;
    }
    return sum;
}

// The C library's erfcl is slow, so it is called only on a grid. Between the points,
// y' = 2 z y - 2 / sqrt(pi) gives the Taylor series.
static real erfcx(real z)
{
    static real series[8 * GRID][TERMS];
    const int index = (int)((double)z * GRID + 0.5);
    const real centre = (real)index / GRID;
    real *c = series[index], sum = 0;
    if (c[0] == 0) {
        c[0] = expl(centre * centre) * erfcl(centre);
        c[1] = 2 * centre * c[0] - 2 / SQRT_PI;
        for (int n = 2; n < TERMS; n++)
            c[n] = 2 * (centre * c[n - 1] + c[n - 2]) / n;
    }
    for (int n = TERMS - 1; n >= 0; n--)
        sum = sum * (z - centre) + c[n];
    return sum;
}

real tail_at(real x)
{
    return x < ASYMPTOTIC ? erfcx(sqrtl(x)) / 2 : (1 - deficit(x)) / (2 * SQRT_PI * sqrtl(x));
}

real tail_slope(real x)
{
    const real peak = 1 / (2 * SQRT_PI * sqrtl(x));
    return x > ASYMPTOTIC ? -deficit(x) * peak : tail_at(x) - peak;
}

static real tail_integral_from_zero(real x)
{
    if (x > SERIES)
        return tail_at(x) - 0.5L + sqrtl(x) / SQRT_PI;
    real even = x / 2, odd = 2 * x * sqrtl(x) / (3 * SQRT_PI), sum = 0;
    for (int k = 2; even > EPSILON * sum; k++) {
        sum += even - odd;
        even *= x / k;
        odd *= x / (k + 0.5L);
    }
    return sum;
}

real tail_integral(real x, real length)
{
    static const real nodes[] = {0.3399810435848562648026658L, 0.8611363115940525752239465L};
    static const real weights[] = {0.6521451548625461426269361L, 0.3478548451374538573730639L};
    const real end = greater(x + length, 0);
    if (fabsl(length) < SHORT * lesser(x, 1)) {
        real sum = 0;
        for (int i = 0; i < 4; i++)
            sum += weights[i / 2] * tail_at(x + length * (1 + (i % 2 ? 1 : -1) * nodes[i / 2]) / 2);
        return sum * length / 2;
    }
    if (lesser(x, end) < 1)
        return tail_integral_from_zero(end) - tail_integral_from_zero(x);
    return tail_at(end) - tail_at(x) + length / (SQRT_PI * (sqrtl(x) + sqrtl(end)));
}
