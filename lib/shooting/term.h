// One term of the net density, seen from a base potential. `shift` is a potential less that base.
//
// Where densities nearly cancel, their sum keeps its digits only if the first terms of each one's
// Taylor series are left out and summed apart. `order` says how many are left out: 0, 1 or 2.
#ifndef SHI_TERM_H
#define SHI_TERM_H

#include "core/plasma.h"

#include <float.h>
#include <stdbool.h>

// With u = coldness (offset + shift), a term is its amplitude times:
typedef enum shi_term_kind {
    SHI_TERM_WHOLE,   // exp(u), a whole Maxwellian
    SHI_TERM_ONE_WAY, // erfcx(sqrt(u)), a half Maxwellian that has fallen through u from a barrier
    SHI_TERM_BEAM     // 1 / sqrt(u), the same in the cold limit
} shi_term_kind;

enum {
    SHI_SERIES_TERMS = 20
};

// The series serves out to this fraction of its unit. Beyond it, subtraction loses under 3 digits.
#define SHI_SERIES_REACH 0.125

// A shift is short below this share of the temperature, or of Te if that is more, and below its
// square of the fall from the barrier.
#define SHI_SHORT_SHIFT (1.0 / 128)

typedef struct shi_term {
    shi_term_kind kind;
    double amplitude;
    double coldness; // negative for ions
    double offset;
    double energy; // u at the base
    double root;   // its square root, unless the term is whole
    double value;  // at the base
    double slope;  // at the base; infinite on a barrier
    // A one-way term as a power series in (root - sqrt(u)) / unit. The unit is zero until
    // shi_term_expand is called. The series' first three coefficients are given for each order.
    double unit;
    double leading[3][3];
    double series[SHI_SERIES_TERMS];
} shi_term;

// Makes a term's remainders accurate at small shifts.
void shi_term_expand(shi_term *term);

SHI_INLINE double shi_exp_or_infinity(double x)
{
    return x > 709 ? INFINITY : shi_exp(x);
}

SHI_INLINE void shi_term_set(shi_term *term, shi_term_kind kind, double amplitude, double coldness,
                             double offset)
{
    const double energy = coldness * offset;

    term->kind = kind;
    term->amplitude = amplitude;
    term->coldness = coldness;
    term->offset = offset;
    term->energy = energy;
    term->unit = 0;
    if (kind == SHI_TERM_WHOLE) {
        term->root = 0;
        term->value = energy == 0 ? amplitude : amplitude * shi_exp_or_infinity(energy);
        term->slope = coldness * term->value;
        return;
    }
    const double z = term->root = sqrt(energy);
    if (kind == SHI_TERM_BEAM) {
        term->value = amplitude / z;
        term->slope = -coldness * term->value / (2 * energy);
    } else if (z == 0) {
        term->value = amplitude;
        term->slope = amplitude == 0 ? 0 : -coldness * amplitude * INFINITY;
    } else {
        const double erfcx = shi_erfcx(z);
        const double deficit = z > 1 ? shi_erfcx_deficit(z) : 1 - SHI_SQRT_PI * z * erfcx;
        term->value = amplitude * erfcx;
        term->slope = -coldness * amplitude / (SHI_SQRT_PI * z) * deficit;
    }
}

SHI_INLINE double shi_term_root_at(const shi_term *term, double shift)
{
    return sqrt(shi_max(term->coldness * (term->offset + shift), 0));
}

// `kind` is the term's own, passed apart so that a loop over many shifts holds no branch.
SHI_INLINE double shi_term_density(const shi_term *term, shi_term_kind kind, double shift)
{
    if (kind == SHI_TERM_WHOLE)
        return term->amplitude * shi_exp_or_infinity(term->coldness * (term->offset + shift));
    const double z = shi_term_root_at(term, shift);
    return kind == SHI_TERM_BEAM ? term->amplitude / z : term->amplitude * shi_erfcx(z);
}

// The part of the Taylor series that is left out, for a sum of terms or for one.
typedef struct shi_tangent {
    double value;
    double slope;
} shi_tangent;

SHI_INLINE shi_tangent shi_tangent_of(double value, double slope, int order)
{
    return (shi_tangent){order > 0 ? value : 0, order > 1 ? slope : 0};
}

SHI_INLINE double shi_tangent_at(shi_tangent tangent, double shift)
{
    return tangent.value + tangent.slope * shift;
}

SHI_INLINE double shi_tangent_integral(shi_tangent tangent, double shift)
{
    return shift * (tangent.value + tangent.slope * shift / 2);
}

// The part of the tangent that this order keeps.
SHI_INLINE shi_tangent shi_term_kept(const shi_term *term, int order)
{
    return (shi_tangent){order > 0 ? 0 : term->value, order > 1 ? 0 : term->slope};
}

// root - sqrt(u), without cancellation.
SHI_INLINE double shi_term_root_fall(const shi_term *term, double shift)
{
    return -term->coldness * shift / (term->root + shi_term_root_at(term, shift) + DBL_MIN);
}

// Whether to use the two functions for near shifts, which never cancel, or those for far ones.
SHI_INLINE bool shi_term_is_near(const shi_term *term, shi_term_kind kind, double shift)
{
    if (kind == SHI_TERM_ONE_WAY)
        return fabs(shi_term_root_fall(term, shift)) < SHI_SERIES_REACH * term->unit;
    return fabs(term->coldness * shift) <=
           (kind == SHI_TERM_BEAM ? term->energy : SHI_BOLTZMANN_INTEGRAL_SERIES_RANGE);
}

// Sums the series, with its term n weighted by first / (n + 1) + second / (n + 2) + third.
SHI_INLINE double shi_term_series(const shi_term *term, int order, double x, double first,
                                  double second, double third)
{
    double sum = 0;
    SHI_UNROLL
    for (int n = SHI_SERIES_TERMS - 1; n >= 0; n--) {
        const double weight = first * (1.0 / (n + 1)) + second * (1.0 / (n + 2)) + third;
        sum = sum * x + (n < 3 ? term->leading[order][n] : term->series[n]) * weight;
    }
    return sum;
}

// The remainder's integral from the base, for a near shift.
SHI_INLINE double shi_term_integral_near(const shi_term *term, shi_term_kind kind, int order,
                                         double shift)
{
    if (kind == SHI_TERM_ONE_WAY) {
        const double fall = shi_term_root_fall(term, shift);
        return -2 * fall * term->value / term->coldness *
               shi_term_series(term, order, fall / term->unit, term->root, -fall, 0);
    }
    const double remainder =
        kind == SHI_TERM_WHOLE
            ? shi_boltzmann_integral_series(term->coldness * shift) / term->coldness
            : shi_beam_remainder_integral(-term->coldness / (2 * term->energy), shift,
                                          shi_term_root_at(term, shift) / term->root);
    return term->value * remainder + shi_tangent_integral(shi_term_kept(term, order), shift);
}

// The same for a far shift, given the density there. For a one-way term it follows from
// erfcx'(z) = 2 z erfcx(z) - 2 / sqrt(pi).
SHI_INLINE double shi_term_integral_far(const shi_term *term, shi_term_kind kind, int order,
                                        double shift, double density)
{
    const double change = kind == SHI_TERM_BEAM ? 0 : density - term->value;
    const double flow = kind == SHI_TERM_WHOLE
                            ? 0
                            : (kind == SHI_TERM_BEAM ? 2 : 2 / SHI_SQRT_PI) * term->amplitude *
                                  shi_term_root_fall(term, shift);
    return (change - flow) / term->coldness -
           shi_tangent_integral(shi_tangent_of(term->value, term->slope, order), shift);
}

// Also adds to `size` the size of the numbers that were rounded on the way.
SHI_INLINE double shi_term_integral(const shi_term *term, int order, double shift, double *size)
{
    const shi_term_kind kind = term->kind;
    if ((kind != SHI_TERM_ONE_WAY || term->unit > 0) && shi_term_is_near(term, kind, shift)) {
        const double integral = shi_term_integral_near(term, kind, order, shift);
        *size += fabs(integral);
        return integral;
    }
    // The density is not needed for a beam, and is known on the barrier, where most integrals end.
    const bool known = kind == SHI_TERM_BEAM || term->offset + shift == 0;
    const double density = known ? term->amplitude : shi_term_density(term, kind, shift);
    const double integral = shi_term_integral_far(term, kind, order, shift, density);
    *size += fabs(integral) + (kind == SHI_TERM_BEAM ? 0 : fabs(term->value / term->coldness)) +
             (order > 0 ? fabs(term->value * shift) : 0);
    return integral;
}

// The density less what this order leaves out.
double shi_term_remainder(const shi_term *term, int order, double shift);

// Whether an integral out to `shift` would lose over three digits or so without the term's series.
SHI_INLINE bool shi_term_needs_series(const shi_term *term, double shift)
{
    return term->kind == SHI_TERM_ONE_WAY &&
           fabs(term->coldness * shift) <
               SHI_SHORT_SHIFT * (1 + fabs(term->coldness) + SHI_SHORT_SHIFT * term->energy);
}

SHI_INLINE void shi_term_prepare(shi_term *term, double shift)
{
    if (shi_term_needs_series(term, shift))
        shi_term_expand(term);
}

typedef struct shi_rounded {
    double value;
    double size; // of the numbers that it was rounded from
} shi_rounded;

// The integral of a one-way term that needs its series only this once. Passing numbers lets the
// caller keep its own term in registers.
shi_rounded shi_one_way_integral(double amplitude, double coldness, double offset, int order,
                                 double shift);

#endif
