// Polynomials are built in the fraction of the step, from 0 to 1, and in z = 2 fraction - 1. Adding
// a multiple of the bubble function (1 - z^2)^3 changes neither knot.
#include "numerics/hermite.h"

#include <math.h>
#include <string.h>

// The equation is imposed at plus and minus these z: at the first for degree 7, and then at the
// other two for degree 9. They keep clear of the points at which the conditions are singular.
static const double first_z = 0.3;
static const double inner_z = 0.25;
static const double outer_z = 0.75;
// The largest values of z^k times the bubble function, rounded up.
static const double bubble_peak[] = {1, 0.24, 0.11, 0.06};

shi_knot shi_hermite_at(const double coefficients[SHI_PIECE_TERMS], double x)
{
    shi_knot at = {coefficients[SHI_PIECE_TERMS - 1], 0, 0};
    for (int k = SHI_PIECE_TERMS - 2; k >= 0; k--) {
        at.second = at.second * x + 2 * at.slope;
        at.slope = at.slope * x + at.value;
        at.value = at.value * x + coefficients[k];
    }
    return at;
}

static void quintic(shi_knot from, shi_knot to, double width, double *c)
{
    memset(c, 0, SHI_PIECE_TERMS * sizeof *c);
    c[0] = from.value;
    c[1] = from.slope * width;
    c[2] = from.second * width * width / 2;
    const double value_defect = (to.value - from.value) - c[1] - c[2];
    const double slope_defect = (to.slope - from.slope) * width - 2 * c[2];
    const double second_defect = (to.second - from.second) * width * width;
    c[3] = 10 * value_defect - 4 * slope_defect + second_defect / 2;
    c[4] = -15 * value_defect + 7 * slope_defect - second_defect;
    c[5] = 6 * value_defect - 3 * slope_defect + second_defect / 2;
}

// Turns powers of the fraction into powers of the distance.
static void to_distance(double width, double *c)
{
    const double inverse = 1 / width;
    double scale = 1;
    for (int k = 1; k < SHI_PIECE_TERMS; k++)
        c[k] *= scale *= inverse;
}

void shi_hermite_join(shi_knot from, shi_knot to, double width,
                      double coefficients[SHI_PIECE_TERMS])
{
    quintic(from, to, width, coefficients);
    to_distance(width, coefficients);
}

// The second derivative, in the fraction, of z^power times the bubble.
SHI_INLINE double bubble_second(int power, double z)
{
    const double q = z * z;
    const double seconds[] = {-6 + q * (36 - 30 * q), z * (-18 + q * (60 - 42 * q)),
                              2 + q * (-36 + q * (90 - 56 * q)),
                              z * (6 + q * (-60 + q * (126 - 72 * q)))};
    return 4 * seconds[power];
}

// Adds the bubble function times the cubic in z whose coefficients are `e`.
static void add_bubble(const double e[4], double *c)
{
    const double cubic[] = {e[0] - e[1] + e[2] - e[3], 2 * e[1] - 4 * e[2] + 6 * e[3],
                            4 * e[2] - 12 * e[3], 8 * e[3]};
    static const double bubble[] = {64, -192, 192, -64};
    for (int i = 0; i < 4; i++) {
        for (int j = 0; j < 4; j++)
            c[3 + i + j] += cubic[i] * bubble[j];
    }
}

typedef struct equation {
    shi_second_derivative *second;
    void *system;
    double width;
} equation;

// The even and odd parts of what the polynomial's second derivative lacks at z and -z.
static void defect(const equation *ode, const double *c, double z, double parts[2])
{
    const double fraction[] = {(1 + z) / 2, (1 - z) / 2};
    const shi_knot at[] = {shi_hermite_at(c, fraction[0]), shi_hermite_at(c, fraction[1])};
    double lack[2];
    for (int i = 0; i < 2; i++)
        lack[i] = ode->width * ode->width *
                      ode->second(ode->system, fraction[i] * ode->width, at[i].value,
                                  at[i].slope / ode->width) -
                  at[i].second;
    parts[0] = (lack[0] + lack[1]) / 2;
    parts[1] = (lack[0] - lack[1]) / 2;
}

double shi_hermite_fit(shi_knot from, shi_knot to, double width, shi_second_derivative *second,
                       void *system, double coefficients[SHI_PIECE_TERMS])
{
    const equation ode = {second, system, width};
    double inner[2], outer[2], e[4] = {0};
    quintic(from, to, width, coefficients);
    defect(&ode, coefficients, first_z, inner);
    for (int k = 0; k < 2; k++)
        e[k] = inner[k] / bubble_second(k, first_z);
    add_bubble(e, coefficients);

    defect(&ode, coefficients, inner_z, inner);
    defect(&ode, coefficients, outer_z, outer);
    for (int k = 0; k < 2; k++) {
        const double a = bubble_second(k, inner_z), b = bubble_second(k + 2, inner_z);
        const double c = bubble_second(k, outer_z), d = bubble_second(k + 2, outer_z);
        e[k] = (d * inner[k] - b * outer[k]) / (a * d - b * c);
        e[k + 2] = (a * outer[k] - c * inner[k]) / (a * d - b * c);
    }
    add_bubble(e, coefficients);
    to_distance(width, coefficients);
    return bubble_peak[0] * fabs(e[0]) + bubble_peak[1] * fabs(e[1]) + bubble_peak[2] * fabs(e[2]) +
           bubble_peak[3] * fabs(e[3]);
}
