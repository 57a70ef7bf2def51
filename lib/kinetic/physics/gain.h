// The Schottky effect multiplies the thermionic flux by exp(gain), for a gain that the wall's field
// sets.
#ifndef SHI_KINETIC_GAIN_H
#define SHI_KINETIC_GAIN_H

#include "core/problem.h"
#include "shooting/term.h"

// The first integral at the wall that gives this gain.
SHI_INLINE double shi_integral_of_gain(const shi_problem *given, double gain)
{
    if (gain == 0)
        return 0;
    const double root_slope = gain / given->schottky;
    return root_slope * root_slope * root_slope * root_slope / 2;
}

SHI_INLINE double shi_gain_of_integral(const shi_problem *given, double integral)
{
    return given->schottky * sqrt(sqrt(2 * integral));
}

// Roughly the gain, from the first integral without it and the thermionic flux's cost to that. With
// the ions held, the integral is linear in the flux.
SHI_INLINE double shi_guess_gain(const shi_problem *given, double integral, double cost)
{
    const int steps = 2;
    double gain = shi_gain_of_integral(given, integral);
    if (!(gain > 0) || !(cost > 0))
        return gain;
    gain = shi_min(gain, log(1 + integral / cost));
    for (int i = 0; i < steps; i++) {
        const double wanted = shi_integral_of_gain(given, gain),
                     spent = cost * shi_exp_or_infinity(gain);
        gain -= (wanted + spent - cost - integral) / (4 * wanted / gain + spent);
    }
    return gain;
}

#endif
