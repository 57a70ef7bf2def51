// Solves one sheath with the default stepper, a hand-written one, and several of GSL's.
#include <gsl/gsl_errno.h>
#include <gsl/gsl_odeiv2.h>
#include <math.h>
#include <sheath/sheath.h>
#include <stdio.h>
#include <string.h>

// Kutta's third-order method. The midpoint rule, which it contains, gives the error.
static int kutta(sheath_rhs rhs, void *system, size_t dimension, double t, double h, double *y,
                 double *y_error, void *user)
{
    double k1[SHEATH_MAX_DIMENSION], k2[SHEATH_MAX_DIMENSION], k3[SHEATH_MAX_DIMENSION];
    double stage[SHEATH_MAX_DIMENSION];
    (void)user;
    rhs(t, y, k1, system);
    for (size_t i = 0; i < dimension; i++)
        stage[i] = y[i] + h / 2 * k1[i];
    rhs(t + h / 2, stage, k2, system);
    for (size_t i = 0; i < dimension; i++)
        stage[i] = y[i] + h * (2 * k2[i] - k1[i]);
    rhs(t + h, stage, k3, system);
    for (size_t i = 0; i < dimension; i++) {
        y_error[i] = h / 6 * (k1[i] - 2 * k2[i] + k3[i]);
        y[i] += h * k2[i] + y_error[i];
    }
    return 0;
}

typedef struct adapter {
    const gsl_odeiv2_step_type *type;
    sheath_rhs rhs;
    void *system;
    size_t dimension;
} adapter;

static int adapter_rhs(double t, const double *y, double *dydt, void *self)
{
    return ((adapter *)self)->rhs(t, y, dydt, ((adapter *)self)->system);
}

// GSL's implicit methods need a Jacobian, and central differences are good enough for them.
static int adapter_jacobian(double t, const double *y, double *dfdy, double *dfdt, void *self)
{
    const size_t n = ((adapter *)self)->dimension;
    const double step = 1e-6;
    for (size_t j = 0; j <= n; j++) {
        double sides[2][SHEATH_MAX_DIMENSION], moved[SHEATH_MAX_DIMENSION + 1];
        for (int side = 0; side < 2; side++) {
            memcpy(moved, y, n * sizeof *y);
            moved[n] = t;
            moved[j] += side ? step : -step;
            adapter_rhs(moved[n], moved, sides[side], self);
        }
        for (size_t i = 0; i < n; i++)
            *(j < n ? &dfdy[i * n + j] : &dfdt[i]) = (sides[1][i] - sides[0][i]) / (2 * step);
    }
    return GSL_SUCCESS;
}

// Any GSL step type. Calls are independent, so a multistep method stays at its first order.
static int any_gsl(sheath_rhs rhs, void *system, size_t dimension, double t, double h, double *y,
                   double *y_error, void *user)
{
    adapter self = {((const adapter *)user)->type, rhs, system, dimension};
    const gsl_odeiv2_system equations = {adapter_rhs, adapter_jacobian, dimension, &self};
    gsl_odeiv2_driver *driver =
        gsl_odeiv2_driver_alloc_y_new(&equations, self.type, h, 1e-10, 1e-10);
    if (!driver)
        return GSL_ENOMEM;
    // An implicit method that does not converge needs a shorter step, which NaN asks for.
    if (gsl_odeiv2_step_apply(driver->s, t, h, y, y_error, NULL, NULL, &equations) != GSL_SUCCESS)
        y_error[0] = NAN;
    gsl_odeiv2_driver_free(driver);
    return 0;
}

static sheath_status solve(const sheath_context *context, const char *name, sheath_stepper stepper,
                           void *user, int order)
{
    const sheath_options options = {.size = sizeof options,
                                    .tolerance = 1e-6,
                                    .stepper = stepper,
                                    .stepper_user = user,
                                    .stepper_order = order};
    sheath_error error = {.size = sizeof error};
    sheath_summary summary = {.size = sizeof summary};
    sheath_solution *solution;
    if (sheath_solve(context, &options, &solution, &error) ||
        sheath_solution_summary(solution, &summary, &error))
        fprintf(stderr, "%s: %s\n", name, error.message);
    else
        printf("%s,%.10f,%.10f\n", name, summary.mach, summary.distance_min);
    sheath_solution_free(solution);
    return (sheath_status)error.status;
}

int main(void)
{
    // This program owns GSL's handler; libsheath never touches it.
    gsl_set_error_handler_off();
    const sheath_paper_params params = {.size = sizeof params,
                                        .geometry = SHEATH_SPHERICAL,
                                        .radius = 30,
                                        .temperature_ratio = 10,
                                        .phi_wall = -2.57,
                                        .phi_vc = -2.62,
                                        .gamma = 4};
    sheath_context *context;
    if (sheath_paper_create(&params, &context, NULL))
        return 1;
    puts("stepper,mach,distance_vc");
    int failures = solve(context, "default", NULL, NULL, 0) != SHEATH_OK;
    failures += solve(context, "kutta", kutta, NULL, 2) != SHEATH_OK;
    const gsl_odeiv2_step_type *types[] = {gsl_odeiv2_step_rk4, gsl_odeiv2_step_rkf45,
                                           gsl_odeiv2_step_rkck, gsl_odeiv2_step_rk4imp,
                                           gsl_odeiv2_step_bsimp};
    for (size_t i = 0; i < sizeof types / sizeof(void *); i++)
        failures += solve(context, types[i]->name, any_gsl, &(adapter){.type = types[i]}, 4) != 0;
    sheath_context_free(context);
    return failures != 0;
}
