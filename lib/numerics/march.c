#include "numerics/march.h"

#include "numerics/elementary.h"

#include <math.h>
#include <stdbool.h>

enum {
    RK8PD_ERROR_ORDER = 7, // the order of the solution whose error rk8pd estimates
    MAX_REJECTIONS = 100   // of one step, by when no shorter one will do better
};

// A step is this share of the size whose error would just be allowed, so that few are rejected.
static const double safety = 0.85;
// The least and the most by which one error estimate scales the step.
static const double least_scaling = 0.1;
static const double most_scaling = 5;
// The scaling after a step that gave no finite error estimate.
static const double scaling_after_failure = 0.25;
// The least and the most by which the trend of the last two steps scales the next.
static const double least_trend = 0.8;
static const double most_trend = 1.4;
// A step is stretched by up to this factor if it then reaches the end.
static const double most_stretch = 1.05;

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
    stepper->order = RK8PD_ERROR_ORDER;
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

// By how much to scale a step whose error was `ratio` times the allowed one.
static double resize(double ratio, int order)
{
    if (!isfinite(ratio))
        return scaling_after_failure;
    const double root =
        order == RK8PD_ERROR_ORDER ? sqrt(sqrt(sqrt(ratio))) : pow(ratio, 1.0 / (order + 1));
    return shi_max(least_scaling, shi_min(safety / root, most_scaling));
}

// Near a singularity the ideal size changes by a steady factor, so the next step anticipates it.
static double follow_trend(const shi_march *march, double ideal)
{
    const double trend = march->last_ideal > 0 ? ideal / march->last_ideal : 1;
    return shi_min(ideal * shi_max(least_trend, shi_min(trend, most_trend)), march->largest);
}

static double next_t(const shi_march *march, double t_end)
{
    const double left = t_end - march->now.t;
    if (fabs(left) <= most_stretch * march->size)
        return t_end;
    // Two even steps are better than a whole one and a sliver.
    return march->now.t + copysign(shi_min(march->size, fabs(left) / 2), left);
}

sheath_status shi_march_step(shi_march *march, double t_end, sheath_error *error)
{
    const shi_stepper *stepper = march->stepper;
    for (int rejected = 0; march->tries < stepper->max_steps; rejected++) {
        shi_step trial = march->now;
        trial.t = next_t(march, t_end);
        const double h = trial.t - march->now.t;
        if (h == 0 || rejected == MAX_REJECTIONS)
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
        const double ratio = is_finite(&trial, stepper->dimension)
                                 ? march->error_ratio(march->system, &march->now, &trial)
                                 : INFINITY;
        const double ideal = fabs(h) * resize(ratio, stepper->order);
        march->size =
            rejected || !(ratio <= 1) ? shi_min(ideal, fabs(h)) : follow_trend(march, ideal);
        if (ratio <= 1) {
            march->last_ideal = ideal;
            march->now = trial;
            return SHEATH_OK;
        }
    }
    return SHI_FAIL(error, SHEATH_NOT_CONVERGED, "max_steps = %d steps were not enough",
                    stepper->max_steps);
}
