// The kinetic model's profile, from the wall to the plasma.
#include "core/solution.h"
#include "kinetic/physics/ions.h"
#include "kinetic/problem.h"
#include "kinetic/profile/layout.h"

// The shares of the tolerance that a plateau, and that and the potentials together, may take.
#define PLATEAU_SHARE 0.4
#define ALGEBRAIC_SHARE 0.9
// A profile that misses its tolerance is traced again with this much more accuracy, down to the
// least.
#define TIGHTENING 0.1
#define LEAST_ACCURACY 1e-14
// A layer at the wall must span this share of the drop, or rounding merges it with the rest.
#define THINNEST_LAYER (64 * DBL_EPSILON)

static sheath_status refuse_thin_layer(const shi_kinetic *sheath, sheath_error *error)
{
    return SHI_FAIL(
        error, SHEATH_UNREPRESENTABLE,
        "the electrons at a wall %.4g Te/e above the plasma make a layer too thin for a "
        "profile in doubles; the summary alone has no such limit",
        sheath->phi_wall);
}

static bool layer_is_resolved(const shi_kinetic *sheath)
{
    shi_stretch stretches[SHI_MAX_WALL_STRETCHES];
    const int count = shi_wall_stretches(sheath, stretches);
    if (!isfinite(sheath->integral_wall) || count == 0)
        return isfinite(sheath->integral_wall);
    const shi_stretch *last = &stretches[count - 1];
    return shi_stretch_reach(sheath, last, 1) >= THINNEST_LAYER * last->width;
}

static sheath_status check_rounding(const shi_kinetic *sheath, double tolerance,
                                    sheath_error *error)
{
    if (sheath->plateau_error > PLATEAU_SHARE * tolerance)
        return SHI_FAIL(
            error, SHEATH_NOT_CONVERGED,
            "the field nearly vanishes inside this sheath, which barely exists, so "
            "rounding blurs its profile by %.1g; tolerance = %.3g is too small for that",
            sheath->plateau_error, tolerance);
    if (sheath->error + sheath->plateau_error > ALGEBRAIC_SHARE * tolerance)
        return SHI_FAIL(error, SHEATH_NOT_CONVERGED,
                        "rounding fixes this sheath's potentials only to %.1g; tolerance = %.3g is "
                        "too small for that",
                        sheath->error + sheath->plateau_error, tolerance);
    return layer_is_resolved(sheath) ? SHEATH_OK : refuse_thin_layer(sheath, error);
}

static sheath_status trace_to_tolerance(shi_tracer *tracer, double tolerance,
                                        sheath_summary *summary, sheath_error *error)
{
    const double inherited = tracer->sheath->error + tracer->sheath->plateau_error;
    tracer->accuracy = tolerance - inherited;
    do {
        shi_layout layout;
        SHI_TRY(shi_lay_out(tracer, &layout, error));
        SHI_TRY(shi_end_at(tracer, summary->length, &layout, error));
        summary->distance_min = layout.distance_min;
        if (!shi_curve_is_finite(tracer->curve))
            return refuse_thin_layer(tracer->sheath, error);
        summary->error_estimate = inherited + tracer->error / shi_max(1, -summary->phi_min);
        if (summary->error_estimate <= tolerance)
            return SHEATH_OK;
        tracer->accuracy *= TIGHTENING;
    } while (tracer->accuracy >= LEAST_ACCURACY);
    return SHI_FAIL(
        error, SHEATH_NOT_CONVERGED,
        "rounding leaves this profile an error of %.1g; tolerance = %.3g is too small for that",
        summary->error_estimate, tolerance);
}

sheath_status shi_kinetic_solve(const sheath_options *options, sheath_solution *solution,
                                sheath_error *error)
{
    const shi_kinetic *sheath = shi_kinetic_of(solution->context);
    SHI_TRY(check_rounding(sheath, options->tolerance, error));
    shi_kinetic_summarize(sheath, &solution->summary);
    solution->summary.mach_bohm = shi_kinetic_mach_bohm(sheath);
    const shi_kinetic_context *context = (const shi_kinetic_context *)solution->context;
    SHI_TRY(shi_kinetic_find_others(&context->problem, &context->choices, sheath,
                                    &solution->summary, error));
    solution->summary.length =
        context->choices.box_length > 0 ? context->choices.box_length : INFINITY;
    shi_stepper stepper;
    // With the caller's own stepper, opening allocates nothing that would need closing.
    if (options->stepper)
        SHI_TRY(shi_stepper_open(&stepper, options, 1, error));
    shi_tracer tracer = {.sheath = sheath,
                         .simd = solution->context->simd,
                         .stepper = options->stepper ? &stepper : NULL,
                         .max_steps = options->max_steps,
                         .curve = &solution->potential};
    return trace_to_tolerance(&tracer, options->tolerance, &solution->summary, error);
}
