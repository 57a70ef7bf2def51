// Branch-free exp and erfcx that the compiler can vectorise, good to a few units in the last place.
// tests/numerics/fit_elementary.py prints their coefficients.
#ifndef SHI_ELEMENTARY_H
#define SHI_ELEMENTARY_H

#include "base/constants.h"
#include "numerics/simd.h"

#include <stdint.h>
#include <string.h>

SHI_INLINE uint64_t shi_bits(double x)
{
    uint64_t bits;
    memcpy(&bits, &x, sizeof bits);
    return bits;
}

SHI_INLINE double shi_from_bits(uint64_t bits)
{
    double x;
    memcpy(&x, &bits, sizeof x);
    return x;
}

// Unlike fmin and fmax these are single instructions. They give `b` if either is NaN.
SHI_INLINE double shi_min(double a, double b)
{
    return a < b ? a : b;
}

SHI_INLINE double shi_max(double a, double b)
{
    return a > b ? a : b;
}

// Defines a polynomial with an even number of terms, lowest first, as two chains that run side by
// side. `type` is double, or a vector of them for several polynomials at one x.
// NOLINTBEGIN(bugprone-macro-parentheses): the argument is a type
#define SHI_DEFINE_POLYNOMIAL(name, type)                                                          \
    SHI_INLINE type name(const type *c, int terms, double x)                                       \
    {                                                                                              \
        const double square = x * x;                                                               \
        type even = c[terms - 2];                                                                  \
        type odd = c[terms - 1];                                                                   \
        SHI_UNROLL                                                                                 \
        for (int k = terms - 4; k >= 0; k -= 2) {                                                  \
            even = even * square + c[k];                                                           \
            odd = odd * square + c[k + 1];                                                         \
        }                                                                                          \
        return even + x * odd;                                                                     \
    }
// NOLINTEND(bugprone-macro-parentheses)

SHI_DEFINE_POLYNOMIAL(shi_polynomial, double)

// The same with a multiple of four terms, as four chains, for where latency counts.
SHI_INLINE double shi_long_polynomial(const double *c, int terms, double x)
{
    const double square = x * x;
    double chain[] = {c[terms - 4], c[terms - 3], c[terms - 2], c[terms - 1]};
    SHI_UNROLL
    for (int k = terms - 5; k >= 0; k--)
        chain[k % 4] = chain[k % 4] * (square * square) + c[k];
    return (chain[0] + x * chain[1]) + square * (chain[2] + x * chain[3]);
}

// (exp(r) - 1 - r) / r^2 for |r| up to ln(2)/2.
SHI_INLINE double shi_exp_remainder(double r)
{
    static const double c[] = {0.5000000000000001,     0.16666666666666669,
                               0.041666666666624164,   0.008333333333330065,
                               0.0013888888917196719,  0.00019841269863040545,
                               2.4801521322368692e-05, 2.7557268480310024e-06,
                               2.7620075879983367e-07, 2.5100375832561234e-08};
    return shi_polynomial(c, 10, r);
}

// exp(x) for x up to 709. Below -708 it gives zero.
SHI_INLINE double shi_exp(double x)
{
    const double round_to_integer = 0x1.8p52;
    const double ln2_high = 0x1.62e42feep-1;
    const double ln2_low = 0x1.a39ef35793c76p-33;
    const double shifted = shi_max(-708, x) * 0x1.71547652b82fep0 + round_to_integer;
    const double k = shifted - round_to_integer;
    const double r = (shi_max(-708, x) - k * ln2_high) - k * ln2_low;
    const double scale = shi_from_bits((shi_bits(shifted) + 1023) << 52);
    const double value = scale * (1 + (r + r * r * shi_exp_remainder(r)));
    return x < -708 ? 0 : value;
}

// q in sqrt(pi) erfcx(y) = u + 3 u^2 + q u^3, where u = 1 / (y + 3).
SHI_INLINE double shi_erfcx_remainder(double u)
{
    static const double c[] = {
        14.530596421242617,      -9.30673957153795,       4.517415316342307,
        -1.4688299774640163,     0.17179259694713356,     0.10061389984184406,
        -0.047927088014863915,   -0.002869619867366333,   0.007201118256355905,
        -0.0003888821371452962,  -0.0011155659422053374,  9.743020789602695e-05,
        0.00019567174704114776,  -9.216511769830667e-06,  -3.7684098080211325e-05,
        -2.1915828386803116e-06, 7.326101714062741e-06,   1.5806744758100987e-06,
        -1.2860429446868886e-06, -5.452334381373109e-07,  1.7368695153720803e-07,
        1.1946661058509016e-07,  -1.3001559283114237e-08, -1.3080769147618625e-08};
    return shi_long_polynomial(c, 24, 1 - 6 * u);
}

// exp(y^2) erfc(y) for y >= 0.
SHI_INLINE double shi_erfcx(double y)
{
    const double u = 1 / (y + 3);
    return (1 / SHI_SQRT_PI) * u * (1 + u * (3 + u * shi_erfcx_remainder(u)));
}

// 1 - sqrt(pi) y erfcx(y) for y >= 0, without the cancellation at large y. Good to 1e-14.
SHI_INLINE double shi_erfcx_deficit(double y)
{
    const double u = 1 / (y + 3);
    return u * u * (9 - y * u * shi_erfcx_remainder(u));
}

#endif
