// Plain shooting in distance with GSL, which shares nothing with the solver but the densities.
#include "paper/cases.h"

#include <gsl/gsl_odeiv2.h>

typedef struct problem {
    sheath_context *context;
    sheath_paper_params params;
    double start; // radius
} problem;

static int poisson(double x, const double *y, double *dydx, void *self)
{
    const problem *p = self;
    const double phi = fmin(p->params.phi_vc + fmax(y[0], 0), 0);
    double emitted, plasma, ion;
    ASSERT_OK(sheath_densities(p->context, SHEATH_SIDE_PLASMA, 1, &phi, &emitted, &plasma, &ion,
                               LAST_ERROR));
    dydx[0] = y[1];
    dydx[1] = emitted + plasma - ion - p->params.geometry * y[1] / (p->start + x);
    return 0;
}

// From the minimum towards `x_end`: whether the curve climbs `height` before it turns or ends.
static bool climbs(problem *p, double slope, double x_end, double height)
{
    const gsl_odeiv2_system system = {poisson, NULL, 2, p};
    gsl_odeiv2_driver *driver = gsl_odeiv2_driver_alloc_y_new(&system, gsl_odeiv2_step_rkck, 1e-6,
                                                              1e-11 * fmin(height, 1), 1e-9);
    double x = 0, h = copysign(1e-9, x_end), y[2] = {0, slope};
    while (x != x_end && y[0] < height && y[1] * x_end >= 0)
        gsl_odeiv2_evolve_apply(driver->e, driver->c, driver->s, &system, &x, x_end, &h, y);
    gsl_odeiv2_driver_free(driver);
    return y[0] >= height;
}

static void place_minimum(problem *p)
{
    double low = 1e-9, high = 1e5;
    for (int i = 0; i < 24; i++) {
        const double distance = sqrt(low * high);
        p->start = p->params.radius + distance;
        *(climbs(p, 0, -distance, p->params.phi_wall - p->params.phi_vc) ? &high : &low) = distance;
    }
}

bool always_overshoots(sheath_paper_params params)
{
    problem p = {create(params), params, params.radius};
    const bool has_vc = params.phi_vc < params.phi_wall;
    if (has_vc)
        place_minimum(&p);
    bool overshoots = climbs(&p, 0, 1e9, -params.phi_vc);
    for (int i = -12; !has_vc && i <= 4; i++)
        overshoots &=
            climbs(&p, -params.phi_vc / params.radius * exp2(i / 2.0), 1e9, -params.phi_vc);
    sheath_context_free(p.context);
    return overshoots;
}
