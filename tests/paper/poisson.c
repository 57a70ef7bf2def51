// Checks a profile against Gauss's law, using only what a user can read from it.
#include "paper/cases.h"

enum {
    NODES = 5
};

// The quadrature below cannot confirm a tighter tolerance than this.
static const double finest_check = 1e-8;

typedef struct totals {
    double charge; // the integral of (r / r_wall)^n times the net density
    double rise;   // the integral of the slope
} totals;

typedef struct audit {
    const sheath_solution *solution;
    sheath_summary summary;
    double tolerance;
    double steepest;
} audit;

static double area(const audit *check, double distance)
{
    const sheath_summary *summary = &check->summary;
    return summary->geometry ? pow(1 + distance / summary->radius, summary->geometry) : 1;
}

static totals gauss(const audit *check, double from, double to)
{
    static const double node[NODES] = {-0.9061798459386640, -0.5384693101056831, 0,
                                       0.5384693101056831, 0.9061798459386640};
    static const double weight[NODES] = {0.2369268850561891, 0.4786286704993665, 0.5688888888888889,
                                         0.4786286704993665, 0.2369268850561891};
    double x[NODES], slope[NODES], emitted[NODES], plasma[NODES], ion[NODES];
    const double half = (to - from) / 2;
    for (int i = 0; i < NODES; i++)
        x[i] = from + half * (1 + node[i]);
    ASSERT_OK(sheath_solution_profile(check->solution, NODES, x, NULL, slope, emitted, plasma, ion,
                                      LAST_ERROR));
    totals sum = {0};
    for (int i = 0; i < NODES; i++) {
        sum.charge += half * weight[i] * area(check, x[i]) * (emitted[i] + plasma[i] - ion[i]);
        sum.rise += half * weight[i] * slope[i];
    }
    return sum;
}

// Halves its panel until the quadrature settles.
static void accumulate(const audit *check, double from, double to, totals *sum)
{
    for (double width = to - from; from < to;) {
        const double end = fmin(from + width, to), middle = (from + end) / 2;
        const totals whole = gauss(check, from, end);
        const totals left = gauss(check, from, middle), right = gauss(check, middle, end);
        const double allowed = (1e-10 * check->steepest + 1e-15 * width) * area(check, end);
        // The edge of a deep sheath is narrow enough to slip between the nodes.
        const double outer = point_of(check->solution, end).phi - 1e-10;
        if (width > 1e-6 * (to - from) &&
            (point_of(check->solution, from).phi < 8 * outer ||
             fabs(whole.charge - left.charge - right.charge) > allowed ||
             fabs(whole.rise - left.rise - right.rise) > -1e-9 * check->summary.phi_min)) {
            width /= 2;
            continue;
        }
        sum->charge += left.charge + right.charge;
        sum->rise += left.rise + right.rise;
        from = end;
        width *= 2;
    }
}

// Panels that close in on the minimum from both sides, where a thin layer may hide.
static int lay_panels(const sheath_summary *summary, double *edges)
{
    int count = 0;
    edges[count++] = 0;
    for (int i = 1; summary->distance_min > 0 && i <= 12; i++)
        edges[count++] = summary->distance_min * (1 - (i < 12 ? pow(8, -i) : 0));
    for (int i = -13; i <= 5; i++)
        edges[count++] = summary->distance_min + pow(8, i);
    return count;
}

static const char *end_problem(const audit *check)
{
    const sheath_summary *summary = &check->summary;
    const sheath_point wall = point_of(check->solution, 0);
    const sheath_point lowest = point_of(check->solution, summary->distance_min);
    const sheath_point far = point_of(check->solution, 1e13);
    if (!(fabs(wall.phi - summary->phi_wall) <= -1e-12 * summary->phi_min))
        return "the profile misses the wall's potential";
    if (!(fabs(wall.slope - summary->slope_wall) <= check->tolerance * fmax(1, fabs(wall.slope))))
        return "the profile misses the wall's slope";
    if (!(fabs(lowest.phi - summary->phi_min) <= -1e-12 * summary->phi_min))
        return "the profile misses the minimum";
    if (!(fabs(far.phi) < 1e-14 && fabs(far.n_ion - 1) < 1e-11 &&
          fabs(far.n_emitted + far.n_plasma - 1) < 1e-11))
        return "the plasma is not neutral";
    return NULL;
}

const char *poisson_problem(const sheath_solution *solution, double tolerance)
{
    audit check = {solution, summary_of(solution), fmax(tolerance, finest_check), 0};
    const sheath_summary *summary = &check.summary;
    if (!(summary->error_estimate <= tolerance))
        return "the estimate is over the tolerance";
    const double allowed = 10 * check.tolerance;
    double edges[40];
    const int count = lay_panels(summary, edges);
    for (int i = 0; i < count; i++)
        check.steepest = fmax(check.steepest, fabs(point_of(solution, edges[i]).slope));
    totals sum = {0};
    for (int i = 1; i < count; i++) {
        accumulate(&check, edges[i - 1], edges[i], &sum);
        const sheath_point at = point_of(solution, edges[i]);
        const double slope = (summary->slope_wall + sum.charge) / area(&check, edges[i]);
        if (!(fabs(slope - at.slope) <= allowed * fmax(check.steepest, 1e-2) + 1e-14 * edges[i]))
            return "the field disagrees with the charge";
        if (!(fabs(summary->phi_wall + sum.rise - at.phi) <= -allowed * summary->phi_min))
            return "the potential disagrees with the field";
        if (at.phi > 0 || (at.slope < 0 && edges[i] > summary->distance_min))
            return "the potential does not rise monotonically";
    }
    return end_problem(&check);
}
