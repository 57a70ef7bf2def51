#include "kinetic/population.h"

#include "base/constants.h"
#include "core/plasma.h"

#include <math.h>

#define TWO_OVER_SQRT_PI (2 / SHI_SQRT_PI)

// The series serves out to this fraction of its unit. Beyond it, subtraction loses under 3 digits.
#define SERIES_REACH 0.125

// Taylor coefficients of erfcx(z (1 - x)) / erfcx(z) in x. They fall so fast for large z that
// their recurrence is stable only downwards, from an arbitrary start at a high order.
static void expand_downwards(double z, double *series)
{
    const double step = 0.5 / (z * z);
    double above = 0;
    double term = 1;
    for (int n = 56; n > 0; n--) {
        const double below = term + (n + 1) * step * above;
        above = term;
        term = below;
        if (n <= SHI_POPULATION_TERMS)
            series[n - 1] = term;
    }
    for (int n = SHI_POPULATION_TERMS - 1; n >= 0; n--)
        series[n] /= term;
}

// The same for erfcx(z - unit x) / erfcx(z), where `first` is the coefficient of x.
static void expand_upwards(double z, double unit, double first, double *series)
{
    series[0] = 1;
    series[1] = first;
    for (int n = 2; n < SHI_POPULATION_TERMS; n++)
        series[n] = 2 * unit / n * (unit * series[n - 2] - z * series[n - 1]);
}

// The term that erfcx' = 2 z erfcx - 2 / sqrt(pi) adds to a pure exponential's derivative.
static double source(const shi_population *population)
{
    return population->kind == SHI_POPULATION_BOLTZMANN ? 0
                                                        : TWO_OVER_SQRT_PI * population->at_minimum;
}

static double edge_rate(const shi_population *population)
{
    const double scale = population->scale;
    const double z = scale * population->root_edge;
    const double from_cut = source(population) / (2 * z);
    return scale * scale * (z > 1 ? -from_cut * shi_erfcx_deficit(z) : 1 - from_cut);
}

// The distance in root over which the density changes by a fair part of itself.
static double series_unit(const shi_population *population)
{
    if (population->kind == SHI_POPULATION_EMITTED)
        return fmax(population->root_edge, 2 / population->scale);
    return 2 / fmax(population->root_edge, 1);
}

void shi_population_expand(shi_population *population)
{
    if (population->kind == SHI_POPULATION_BOLTZMANN || population->unit > 0)
        return;
    const double unit = series_unit(population);
    const double z = population->scale * population->root_edge;
    if (z > 3)
        expand_downwards(z, population->series);
    else
        expand_upwards(z, population->scale * unit,
                       -2 * population->root_edge * unit * population->rate, population->series);
    // The tangent in phi is a parabola in root.
    population->series[2] -= population->rate * unit * unit;
    population->unit = unit;
}

void shi_population_init(shi_population *population, shi_population_kind kind,
                         double temperature_ratio, double depth)
{
    population->kind = kind;
    population->root_edge = sqrt(depth);
    population->unit = 0;
    if (kind == SHI_POPULATION_EMITTED) {
        population->scale = sqrt(temperature_ratio);
        population->norm = shi_erfcx(population->scale * population->root_edge) / 2;
        population->at_minimum = 0.5 / population->norm;
    } else {
        const double barrier = exp(-depth);
        const bool cut = kind == SHI_POPULATION_PLASMA;
        population->scale = -1;
        population->norm = cut ? 1 - barrier * shi_erfcx(population->root_edge) / 2 : 1;
        population->at_minimum = cut ? barrier / (2 * population->norm) : barrier;
    }
    population->rate = edge_rate(population);
    if (population->root_edge <= SERIES_REACH * series_unit(population))
        shi_population_expand(population);
}

double shi_population_density(const shi_population *population, shi_kinetic_level level)
{
    if (level.root == 0)
        return population->at_minimum;
    if (population->kind == SHI_POPULATION_BOLTZMANN)
        return exp(level.phi);
    const double z = population->scale * level.root;
    const double one_way = population->at_minimum * shi_erfcx(fabs(z));
    if (z > 0)
        return one_way;
    const double exponent = population->kind == SHI_POPULATION_EMITTED ? z * z : level.phi;
    return exp(exponent) / population->norm - one_way;
}

// root_edge - root.
static double gap_to_edge(const shi_population *population, shi_kinetic_level level)
{
    return level.root > 0 ? -level.phi / (population->root_edge + level.root)
                          : population->root_edge - level.root;
}

double shi_population_from_edge(const shi_population *population, shi_kinetic_level level)
{
    const double scale = population->scale;
    return (shi_population_density(population, level) - 1 -
            source(population) * scale * gap_to_edge(population, level)) /
           (scale * scale);
}

// erfcx(z) - 1 + 2 z / sqrt(pi), for |z| <= 1/2: the sum of (-z)^n / Gamma(n/2 + 1) from n = 2.
static double erfcx_less_tangent(double z)
{
    const double square = z * z;
    double even = 1;
    double odd = 1;
    for (int k = 12; k >= 2; k--) {
        even = 1 + square / k * even;
        odd = 1 + square / (k + 0.5) * odd;
    }
    return square * (even - 2 * TWO_OVER_SQRT_PI / 3 * z * odd);
}

double shi_population_from_minimum(const shi_population *population, shi_kinetic_level level)
{
    const double scale = population->scale;
    const double z = scale * level.root;
    if (population->kind == SHI_POPULATION_BOLTZMANN)
        return -expm1(-z * z) * shi_population_density(population, level);
    if (fabs(z) <= 0.5)
        return population->at_minimum * erfcx_less_tangent(z) / (scale * scale);
    return (shi_population_density(population, level) - population->at_minimum +
            source(population) * z) /
           (scale * scale);
}

static bool series_serves(const shi_population *population, double gap)
{
    return fabs(gap) <= SERIES_REACH * population->unit && population->unit > 0;
}

double shi_population_remainder(const shi_population *population, shi_kinetic_level level)
{
    if (population->kind == SHI_POPULATION_BOLTZMANN)
        return shi_boltzmann_remainder(level.phi);
    const double gap = gap_to_edge(population, level);
    if (!series_serves(population, gap))
        return shi_population_density(population, level) - 1 - population->rate * level.phi;
    const double x = gap / population->unit;
    double sum = 0;
    for (int n = SHI_POPULATION_TERMS - 1; n >= 2; n--)
        sum = sum * x + population->series[n];
    return sum * x * x;
}

double shi_population_remainder_from_edge(const shi_population *population, shi_kinetic_level level)
{
    if (population->kind == SHI_POPULATION_BOLTZMANN)
        return shi_boltzmann_remainder_integral(level.phi);
    const double gap = gap_to_edge(population, level);
    if (!series_serves(population, gap))
        return shi_population_from_edge(population, level) -
               level.phi * (1 + population->rate * level.phi / 2);
    const double x = gap / population->unit;
    double sum = 0;
    for (int n = SHI_POPULATION_TERMS - 1; n >= 2; n--)
        sum = sum * x + population->series[n] * (population->root_edge / (n + 1) - gap / (n + 2));
    return -2 * gap * sum * x * x;
}
