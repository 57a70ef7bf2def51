#include "numerics/march.h"

#include "numerics/elementary.h"

#include <math.h>
#include <stdbool.h>

// gsl_odeiv2_step_apply never reaches GSL's error handler.
static int gsl_step(sheath_rhs rhs, void *system, size_t dimension, double t, double h, double *y,
                    double *y_error, void *user)
{
    const gsl_odeiv2_system equations = {rhs, NULL, dimension, system};
    return gsl_odeiv2_step_apply(user, t, h, y, y_error, NULL, NULL, &equations);
}

sheath_status shi_stepper_open(shi_stepper *stepper, const sheath_options *options,
                               size_t dimension, sheath_error *error)
{
    *stepper = (shi_stepper){.step = options->stepper,
                             .user = options->stepper_user,
                             .dimension = dimension,
                             .order = options->stepper_order,
                             .max_steps = options->max_steps};
    if (options->stepper)
        return SHEATH_OK;
    stepper->step = gsl_step;
    stepper->order = 7;
    stepper->user = stepper->gsl = gsl_odeiv2_step_alloc(gsl_odeiv2_step_rk8pd, dimension);
    return stepper->gsl ? SHEATH_OK : SHI_NO_MEMORY(error);
}

void shi_stepper_close(shi_stepper *stepper)
{
    if (stepper->gsl)
        gsl_odeiv2_step_free(stepper->gsl);
    stepper->gsl = NULL;
}

static bool is_finite(const shi_step *step, size_t dimension)
{
    double sum = 0;
    for (size_t i = 0; i < dimension; i++)
        sum += step->y[i] + step->y_error[i];
    return isfinite(sum);
}

// By how much to scale a step whose error was `excess` times the allowed one.
static double resize(double excess, int order)
{
    if (!isfinite(excess))
        return 0.25;
    const double root = order == 7 ? sqrt(sqrt(sqrt(excess))) : pow(excess, 1.0 / (order + 1));
    return shi_max(0.1, shi_min(0.85 / root, 5));
}

// Near a singularity the ideal size changes by a steady factor, and last step's would lag behind.
static double follow_trend(const shi_march *march, double ideal)
{
    const double trend = march->last_ideal > 0 ? ideal / march->last_ideal : 1;
    return shi_min(ideal * shi_max(0.8, shi_min(trend, 1.4)), march->largest);
}

static double next_time(const shi_march *march, double t_end)
{
    const double left = t_end - march->now.t;
    if (fabs(left) <= 1.05 * march->size)
        return t_end;
    // Two even steps in place of a whole one and a sliver.
    return march->now.t + copysign(shi_min(march->size, fabs(left) / 2), left);
}

sheath_status shi_march_step(shi_march *march, double t_end, sheath_error *error)
{
    const shi_stepper *stepper = march->stepper;
    for (int rejected = 0; march->tries < stepper->max_steps; rejected++) {
        shi_step trial = march->now;
        trial.t = next_time(march, t_end);
        const double h = trial.t - march->now.t;
        if (h == 0 || rejected == 100)
            return SHI_FAIL(error, SHEATH_NOT_CONVERGED,
                            "the stepper gives no finite, accurate step, however short");
        // A stepper that forgets its error estimate must not pass for exact.
        for (size_t i = 0; i < stepper->dimension; i++)
            trial.y_error[i] = NAN;
        march->tries++;
        const int code = stepper->step(march->rhs, march->system, stepper->dimension, march->now.t,
                                       h, trial.y, trial.y_error, stepper->user);
        if (code != 0)
            return SHI_STOPPED(error, code, "stepper");
        const double excess = is_finite(&trial, stepper->dimension)
                                  ? march->judge(march->system, &march->now, &trial)
                                  : INFINITY;
        const double ideal = fabs(h) * resize(excess, stepper->order);
        march->size =
            rejected || !(excess <= 1) ? shi_min(ideal, fabs(h)) : follow_trend(march, ideal);
        if (excess <= 1) {
            march->last_ideal = ideal;
            march->now = trial;
            return SHEATH_OK;
        }
    }
    return SHI_FAIL(error, SHEATH_NOT_CONVERGED, "max_steps = %d steps were not enough",
                    stepper->max_steps);
}
