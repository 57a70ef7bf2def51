// The calls of the paper's model.
#include "calls.h"

#include <math.h>
#include <stdio.h>

#define TE_EV 1.75
#define ION_MASS_KG 6.68e-27

static sheath_status create(sheath_context **context)
{
    sheath_paper_params *params = NEW(sheath_paper_params);
    READ_INT(params, geometry);
    READ_INT(params, reserved);
    READ(params, radius);
    READ(params, temperature_ratio);
    READ(params, phi_wall);
    READ(params, phi_vc);
    READ(params, gamma);
    READ(params, mach);
    return sheath_paper_create(params, context, failure());
}

static void print_currents(const sheath_context *context)
{
    sheath_currents *currents = NEW(sheath_currents);
    if (!row("currents", sheath_paper_currents(context, TE_EV, ION_MASS_KG, currents, failure())))
        return;
    PRINT(currents, escaping_a_m);
    PRINT(currents, plasma_a_m);
    PRINT(currents, ion_a_m);
    PRINT(currents, net_a_m);
}

static void print_residual(const sheath_context *context, const sheath_trial *trial)
{
    sheath_residual *residual = NEW(sheath_residual);
    if (!row("residual", sheath_paper_residual(context, trial, residual, failure())))
        return;
    PRINT(residual, slope_sign_ok);
    PRINT(residual, has_vc);
    PRINT(residual, left_wall);
    PRINT(residual, right_wall);
    PRINT(residual, left_vc);
    PRINT(residual, right_vc);
    PRINT(residual, phi_term);
    PRINT(residual, slope_term);
    PRINT(residual, total);
}

static void print_trial(const sheath_solution *solution, double length)
{
    sheath_trial *trial = NEW(sheath_trial);
    if (!row("trial", sheath_paper_trial(solution, length, trial, failure())))
        return;
    PRINT(trial, slope_wall);
    PRINT(trial, curvature_wall);
    PRINT(trial, curvature_vc);
    PRINT(trial, phi_end);
    PRINT(trial, slope_end);
    print_residual(sheath_solution_context(solution), trial);
}

static void report(sheath_solution *solution)
{
    if (!solution)
        return;
    const sheath_summary *summary = print_solution(solution);
    if (input("all") != 0) {
        print_trial(solution, fmin(4, summary->length));
        print_currents(sheath_solution_context(solution));
    }
    sheath_solution_free(solution);
}

void call_paper(void)
{
    sheath_context *context;
    const sheath_status created = create(&context);
    report(solve(created, context));
}

void call_paper_integrate(void)
{
    sheath_context *context;
    sheath_solution *solution = NULL;
    sheath_status status = create(&context);
    if (status == SHEATH_OK)
        status = sheath_paper_integrate(context, read_options(), input("slope_wall"),
                                        input("length"), &solution, failure());
    sheath_context_free(context);
    row("solve", status);
    report(solution);
}

static void print_conditions(const sheath_context *context)
{
    sheath_conditions *conditions = NEW(sheath_conditions);
    if (!row("conditions", sheath_paper_conditions(context, conditions, failure())))
        return;
    PRINT(conditions, mach_flat);
    PRINT(conditions, mach_bohm);
    PRINT(conditions, condition1);
    PRINT(conditions, condition2);
}

static void print_formula(sheath_status status, const double *value)
{
    if (row("formula", status))
        print("value", *value);
}

void call_paper_formulas(void)
{
    sheath_context *context;
    if (!row("create", create(&context)))
        return;
    double value;
    for (int factor = SHEATH_FACTOR_G; factor <= SHEATH_FACTOR_NE0; factor++)
        print_formula(sheath_paper_factor(context, factor, &value, failure()), &value);
    print_formula(sheath_paper_density_from_richardson(context, TE_EV, 2.5, 0, &value, failure()),
                  &value);
    print_formula(sheath_paper_density_from_radius(context, TE_EV, 0.01, &value, failure()),
                  &value);
    print_conditions(context);
    print_currents(context);
    print_residual(context, &(sheath_trial){sizeof(sheath_trial), -0.4, 0.03, 0.02, -0.1, 0.05});
    print_densities(context, input_or("phi_vc", input("phi_wall")), input("phi_wall"));
    sheath_context_free(context);
}

static int hear_progress(size_t done, size_t total, void *finished)
{
    *(bool *)finished = done == total;
    return (int)input("cancel_code");
}

static sheath_sweep_params *read_sweep(void)
{
    sheath_sweep_params *params = NEW(sheath_sweep_params);
    READ_INT(params, geometry);
    READ_INT(params, method);
    READ(params, radius);
    READ(params, temperature_ratio);
    READ(params, phi_wall);
    READ_INT(params, threads);
    READ_INT(params, trial_mach_count);
    READ_INT(params, trial_slope_count);
    READ(params, trial_mach_max);
    READ(params, trial_slope_max);
    READ(params, trial_length);
    READ(params, threshold_vc);
    READ(params, threshold_no_vc);
    params->electron_temperature_ev = TE_EV;
    params->ion_mass_kg = ION_MASS_KG;
    return params;
}

void call_paper_sweep(void)
{
    enum {
        GAMMAS = 4,
        DEPTHS = 3,
        POINTS = GAMMAS * DEPTHS
    };
    const double most = input("gamma"), deepest = input("depth");
    const double gamma[GAMMAS] = {0, 0.3 * most, 0.7 * most, most};
    const double depth[DEPTHS] = {0, 0.2 * deepest, deepest};
    int status[POINTS], reason[POINTS];
    double mach[POINTS], slope[POINTS], net[POINTS], residual[POINTS];
    bool finished = false;
    sheath_sweep_params *params = read_sweep();
    params->progress = hear_progress;
    params->progress_user = &finished;
    if (!row("sweep", sheath_paper_sweep(params, read_options(), GAMMAS, gamma, DEPTHS, depth,
                                         status, reason, mach, slope, net, residual, failure())))
        return;
    print("finished", finished);
    for (int i = 0; i < POINTS; i++) {
        printf("\ncell status=%s reason=%s", sheath_status_name(status[i]),
               sheath_reason_name(reason[i]));
        print("mach", mach[i]);
        print("slope_wall", slope[i]);
        print("net_a_m", net[i]);
        print("residual", residual[i]);
    }
}
