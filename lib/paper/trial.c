// Measures on a solution what the paper's residual needs: its end values and curvature integrals.
#include "base/fp_guard.h"
#include "base/sized.h"
#include "core/solution.h"
#include "numerics/curve_lookup.h"

#include <float.h>
#include <gsl/gsl_integration.h>
#include <sheath/paper.h>

// Tabulated in GSL, so that no call allocates or fails.
enum {
    NODES = 16
};

typedef struct integrand {
    const shi_piece *piece;
    double radius;
} integrand;

static double slope_squared_over_radius(double distance, void *parameters)
{
    const integrand *at = parameters;
    const double slope = shi_piece_at(at->piece, distance)[1];
    return slope * slope / (at->radius + distance);
}

// The analytic tail adds nothing that a double can see.
static double curvature_between(const sheath_solution *solution, double from, double to)
{
    const shi_curve *curve = &solution->potential;
    const int n = solution->summary.geometry;
    if (n == 0)
        return 0;
    gsl_integration_glfixed_table *table = gsl_integration_glfixed_table_alloc(NODES);
    double sum = 0;
    for (size_t i = 0; i < curve->count; i++) {
        integrand at = {&curve->pieces[i], solution->summary.radius};
        const gsl_function function = {slope_squared_over_radius, &at};
        const double low = shi_max(at.piece->start, from), high = shi_min(at.piece->end, to);
        if (low < high)
            sum += gsl_integration_glfixed(&function, low, high, table);
    }
    gsl_integration_glfixed_table_free(table);
    return n * sum;
}

sheath_status sheath_paper_trial(const sheath_solution *solution, double length,
                                 sheath_trial *trial, sheath_error *error)
{
    SHI_QUIET_FP();
    SHI_REQUIRE(solution);
    const sheath_summary *summary = &solution->summary;
    SHI_TRY(shi_check_range("length", length, 0, summary->length, error));
    const double minimum = shi_min(summary->distance_min, length);
    sheath_trial result = {.slope_wall = summary->slope_wall,
                           .curvature_vc = curvature_between(solution, minimum, length)};
    result.curvature_wall = curvature_between(solution, 0, minimum) + result.curvature_vc;
    if (length <= DBL_MAX)
        shi_curve_at(&solution->potential, length, 0, &result.phi_end, &result.slope_end);
    return SHI_WRITE(trial, &result);
}
