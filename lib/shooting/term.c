#include "shooting/term.h"

// Above this root the series' coefficients fall so fast that their recurrence is stable only
// downwards, from an arbitrary start at a high order.
#define STABLE_UPWARDS 3.0
#define LEAST_UNIT 2.0

enum {
    DOWNWARD_START = 56
};

// Taylor coefficients of erfcx(z (1 - x)) / erfcx(z) in x.
static void expand_downwards(double z, double *series)
{
    const double step = 0.5 / (z * z);
    double above = 0;
    double term = 1;
    for (int n = DOWNWARD_START; n > 0; n--) {
        const double below = term + (n + 1) * step * above;
        above = term;
        term = below;
        if (n <= SHI_SERIES_TERMS)
            series[n - 1] = term;
    }
    const double scale = 1 / term;
    for (int n = 0; n < SHI_SERIES_TERMS; n++)
        series[n] *= scale;
}

// The same for erfcx(z - unit x) / erfcx(z).
static void expand_upwards(double z, double unit, double *series)
{
    series[0] = 1;
    series[1] = 2 * unit * shi_erfcx_deficit(z) / (SHI_SQRT_PI * shi_erfcx(z));
    SHI_UNROLL
    for (int n = 2; n < SHI_SERIES_TERMS; n++)
        series[n] = 2.0 / n * unit * (unit * series[n - 2] - z * series[n - 1]);
}

static void expand_one_way(shi_term *term)
{
    const double z = term->root;
    const double unit = term->unit = shi_max(z, LEAST_UNIT);
    double *series = term->series;
    if (z > STABLE_UPWARDS)
        expand_downwards(z, series);
    else
        expand_upwards(z, unit, series);
    for (int order = 0; order < 3; order++) {
        for (int n = 0; n < 3; n++)
            term->leading[order][n] = n < order ? 0 : series[n];
    }
    // The tangent in potential is a parabola in the root.
    term->leading[2][2] += series[1] * unit / (2 * z);
}

void shi_term_expand(shi_term *term)
{
    if (term->kind == SHI_TERM_ONE_WAY && term->unit == 0)
        expand_one_way(term);
}

double shi_term_remainder(const shi_term *term, int order, double shift)
{
    const shi_term_kind kind = term->kind;
    if (!shi_term_is_near(term, kind, shift))
        return shi_term_density(term, kind, shift) -
               shi_tangent_at(shi_tangent_of(term->value, term->slope, order), shift);
    if (kind == SHI_TERM_ONE_WAY)
        return term->value *
               shi_term_series(term, order, shi_term_root_fall(term, shift) / term->unit, 0, 0, 1);
    const double remainder = kind == SHI_TERM_WHOLE
                                 ? shi_boltzmann_remainder(term->coldness * shift)
                                 : shi_beam_remainder(-term->coldness / (2 * term->energy), shift,
                                                      shi_term_root_at(term, shift) / term->root);
    return term->value * remainder + shi_tangent_at(shi_term_kept(term, order), shift);
}

shi_rounded shi_one_way_integral(double amplitude, double coldness, double offset, int order,
                                 double shift)
{
    shi_term term;
    shi_rounded integral = {0};
    shi_term_set(&term, SHI_TERM_ONE_WAY, amplitude, coldness, offset);
    expand_one_way(&term);
    integral.value = shi_term_integral(&term, order, shift, &integral.size);
    return integral;
}
