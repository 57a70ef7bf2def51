// Cold ions and Boltzmann electrons. `mu` is 1/mach^2, and zero for infinitely fast ions.
//
// Near the sheath edge the densities cancel to first or second order, so each comes also as its
// remainder after the terms up to first order in phi, and as that remainder's integral from 0.
#ifndef SHI_PLASMA_H
#define SHI_PLASMA_H

#include "numerics/elementary.h"

#include <float.h>
#include <math.h>

// Below these |phi|, the Boltzmann remainder and its integral come from series, since subtracting
// would lose digits. The first is the range of shi_exp_remainder.
#define SHI_BOLTZMANN_SERIES_RANGE 0.34
#define SHI_BOLTZMANN_INTEGRAL_SERIES_RANGE 0.5

// The highest potential at which a beam that stops at `stop` has a finite density.
SHI_INLINE double shi_beam_ceiling(double stop)
{
    return stop * (1 - 2 * DBL_EPSILON);
}

// The ions' speed over that at the edge.
SHI_INLINE double shi_ion_speed(double mu, double phi)
{
    return sqrt(1 - 2 * mu * phi);
}

SHI_INLINE double shi_ion_density(double mu, double phi)
{
    return 1 / shi_ion_speed(mu, phi);
}

// The ion density's integral from 0 to phi.
SHI_INLINE double shi_ion_integral(double mu, double phi)
{
    return 2 * phi / (1 + shi_ion_speed(mu, phi));
}

// The density less 1 + mu phi, for any cold beam whose speed at phi is known. mu is negative for
// one that the sheath slows.
SHI_INLINE double shi_beam_remainder(double mu, double phi, double speed)
{
    const double sum = 1 + speed;
    return 2 * (mu * phi) * (mu * phi) * (speed + 2) / (speed * sum * sum);
}

SHI_INLINE double shi_ion_remainder(double mu, double phi)
{
    return shi_beam_remainder(mu, phi, shi_ion_speed(mu, phi));
}

SHI_INLINE double shi_beam_remainder_integral(double mu, double phi, double speed)
{
    const double sum = 1 + speed;
    return (mu * phi) * (mu * phi) * phi * (speed + 3) / (sum * sum * sum);
}

SHI_INLINE double shi_ion_remainder_integral(double mu, double phi)
{
    return shi_beam_remainder_integral(mu, phi, shi_ion_speed(mu, phi));
}

// exp(phi) less 1 + phi.
SHI_INLINE double shi_boltzmann_remainder(double phi)
{
    return fabs(phi) < SHI_BOLTZMANN_SERIES_RANGE ? phi * phi * shi_exp_remainder(phi)
                                                  : exp(phi) - 1 - phi;
}

// That remainder's integral within its series' range: the sum of phi^n / n! from n = 3.
SHI_INLINE double shi_boltzmann_integral_series(double phi)
{
    static const double c[] = {1.0 / 6,
                               1.0 / 24,
                               1.0 / 120,
                               1.0 / 720,
                               1.0 / 5040,
                               1.0 / 40320,
                               1.0 / 362880,
                               1.0 / 3628800,
                               1.0 / 39916800,
                               1.0 / 479001600,
                               1.0 / 6227020800,
                               1.0 / 87178291200,
                               1.0 / 1307674368000,
                               1.0 / 20922789888000};
    return phi * phi * phi * shi_polynomial(c, 14, phi);
}

SHI_INLINE double shi_boltzmann_remainder_integral(double phi)
{
    if (fabs(phi) > SHI_BOLTZMANN_INTEGRAL_SERIES_RANGE)
        return shi_boltzmann_remainder(phi) - phi * phi / 2;
    return shi_boltzmann_integral_series(phi);
}

#endif
