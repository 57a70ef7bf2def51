// The densities over arrays: shi_population_density, as loops that vectorise.
#include "kinetic/kinetic.h"

#include "core/plasma.h"

// The height above the minimum is base + above[i].
typedef struct heights {
    const double *above;
    double base;
} heights;

SHI_INLINE double exp_or_infinity(double x)
{
    return x > 709 ? INFINITY : shi_exp(x);
}

// Electrons that have passed the minimum, and all move one way.
static void one_way(double at_minimum, double coldness, size_t count, heights height, double *out)
{
#pragma omp simd
    for (size_t i = 0; i < count; i++)
        out[i] = at_minimum * shi_erfcx(sqrt(coldness * (height.base + height.above[i])));
}

// A Maxwellian of density exp(log_whole + coldness potential[i]), less those that do not return.
static void two_way(double at_minimum, double coldness, double log_whole, heights potential,
                    size_t count, heights height, double *out)
{
#pragma omp simd
    for (size_t i = 0; i < count; i++)
        out[i] = exp_or_infinity(log_whole + coldness * (potential.base + potential.above[i])) -
                 at_minimum * shi_erfcx(sqrt(coldness * (height.base + height.above[i])));
}

static void boltzmann(double at_edge, size_t count, const double *phi, double *out)
{
#pragma omp simd
    for (size_t i = 0; i < count; i++)
        out[i] = at_edge * exp_or_infinity(phi[i]);
}

static void ions(double mu, size_t count, const double *phi, double *out)
{
#pragma omp simd
    for (size_t i = 0; i < count; i++)
        out[i] = shi_ion_density(mu, phi[i]);
}

static void emitted(const shi_kinetic *sheath, sheath_side side, size_t count, heights height,
                    double *out)
{
    const double at_minimum = sheath->share * sheath->emitted.at_minimum;
    if (side == SHEATH_SIDE_PLASMA || at_minimum == 0)
        one_way(at_minimum, sheath->temperature_ratio, count, height, out);
    else
        two_way(at_minimum, sheath->temperature_ratio, log(2 * at_minimum), height, count, height,
                out);
}

static void plasma(const shi_kinetic *sheath, sheath_side side, size_t count, const double *phi,
                   heights height, double *out)
{
    const double whole = shi_kinetic_plasma_density(sheath);
    const double at_minimum = (1 - sheath->share) * sheath->plasma.at_minimum;
    if (sheath->plasma.kind == SHI_POPULATION_BOLTZMANN)
        boltzmann(whole, count, phi, out);
    else if (side == SHEATH_SIDE_WALL)
        one_way(at_minimum, 1, count, height, out);
    else
        two_way(at_minimum, 1, log(whole), (heights){phi, 0}, count, height, out);
}

void SHI_KERNEL(shi_kinetic_densities)(const shi_kinetic *sheath, sheath_side side, size_t count,
                                       const double *phi, const double *height, shi_densities out)
{
    const heights from_minimum = height ? (heights){height, 0} : (heights){phi, sheath->depth};
    if (out.emitted)
        emitted(sheath, side, count, from_minimum, out.emitted);
    if (out.plasma)
        plasma(sheath, side, count, phi, from_minimum, out.plasma);
    if (out.ion)
        ions(sheath->mu, count, phi, out.ion);
}
