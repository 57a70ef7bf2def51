// Zeros of functions of one variable, whose values are scaled to be of order 1 or less.
#include "kinetic/oracle/oracle.h"

// A value this small is rounding.
#define NOISE (4 * EPSILON)
// A change of sign that ends on a greater value is a jump.
#define JUMP 1e-7L
#define LEAST 1e-40L
#define GREATEST 1e20L

// Chandrupatla's method: inverse parabolas where they are safe, and else bisection.
real oracle_zero_between(oracle_function f, void *data, real a, real f_a, real b, real f_b)
{
    real t = lesser(greater(f_a / (f_a - f_b), 1e-3L), 1 - 1e-3L);
    for (int i = 0; i < 300; i++) {
        const real x = a + t * (b - a), value = f(x, data);
        if (isnan(value))
            return NAN;
        real c = a, f_c = f_a;
        if ((value > 0) != (f_a > 0)) {
            c = b, f_c = f_b;
            b = a, f_b = f_a;
        }
        a = x, f_a = value;
        const real least = 4 * EPSILON * fabsl(a) / fabsl(b - a);
        if (fabsl(f_a) <= NOISE || least > 0.5L)
            break;
        const real xi = (a - b) / (c - b), eta = (f_a - f_b) / (f_c - f_b);
        t = eta * eta < xi && (1 - eta) * (1 - eta) < 1 - xi
                ? f_a / (f_b - f_a) * f_c / (f_b - f_c) +
                      (c - a) / (b - a) * f_a / (f_c - f_a) * f_b / (f_c - f_b)
                : 0.5L;
        t = lesser(greater(t, least), 1 - least);
    }
    return fabsl(f_a) < JUMP ? a : NAN;
}

real oracle_zero_near(oracle_function f, void *data, real guess, real stride)
{
    real x = guess, value = f(x, data), factor = 1.1L;
    while (!isnan(value) && x > LEAST && x < GREATEST) {
        if (fabsl(value) <= NOISE)
            return x;
        const real next = value > 0 ? x / factor : x * factor, next_value = f(next, data);
        if ((next_value > 0) != (value > 0))
            return oracle_zero_between(f, data, next, next_value, x, value);
        x = next;
        value = next_value;
        factor = lesser(factor * factor * factor, stride);
    }
    return NAN;
}

real oracle_zero_beside(oracle_function f, void *data, real x, real scale)
{
    const real value = f(x, data);
    if (isnan(value) || fabsl(value) <= NOISE)
        return isnan(value) ? NAN : x;
    for (int i = 0; i < 20; i++) {
        const real other = greater(x + (i % 2 ? -1e-14L : 1e-14L) * scale * powl(10, i >> 1), 0);
        const real other_value = f(other, data);
        if (!isnan(other_value) && (value > 0) != (other_value > 0))
            return oracle_zero_between(f, data, x, value, other, other_value);
    }
    return NAN;
}
