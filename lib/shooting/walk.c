#include "shooting/walk.h"

#define MISFIT_ROUNDING (64 * DBL_EPSILON)
// The defect falls as this power of the step, or the second at a kink in the density.
#define SMOOTH_ORDER 8.0
#define KINK_ORDER 3.0
#define SAFETY 0.9
#define LEAST_FACTOR 0.02
#define MOST_FACTOR 2.0
// The first step, as a share of the thinnest layer's t.
#define FIRST_STEP 0.5
// A step that would leave less than this share of itself is stretched to the end.
#define STRETCH 0.1
// The factor by which the relative defect may grow where rounding keeps it from being met, the most
// that it may become, and how often it may then still fail.
#define NOISE_ALLOWANCE 4.0
#define MOST_NOISE 5e-8
#define MOST_NOISY_TRIES 30

void shi_walk_start(shi_walk *walk, double layer)
{
    const shi_expansion *base = walk->path.expansion;
    // A weak field at the base makes a layer too, in which the first integral doubles.
    const double doubling = base->integral > 0 ? base->integral / fabs(base->net) : INFINITY;
    layer = shi_min(layer, shi_min(shi_expansion_layer(base), doubling));
    const double root = sqrt(shi_min(layer / fabs(walk->path.scale), 1));
    walk->here = (shi_path_point){0, 0, sqrt(2 * base->integral)};
    walk->step = FIRST_STEP * (walk->path.mapping == SHI_MAP_FOURTH ? sqrt(root) : root);
}

static double allowed_defect(const shi_walk *walk, const shi_fitted_piece *piece)
{
    return shi_min(walk->absolute, walk->relative * fabs(piece->end.shift - walk->here.shift)) +
           MISFIT_ROUNDING * fabs(piece->end.shift);
}

static sheath_status refuse_noise(sheath_error *error)
{
    return SHI_FAIL(
        error, SHEATH_NOT_CONVERGED,
        "rounding leaves this profile's slope open, as the charges in it all but cancel");
}

static sheath_status allow_for_noise(shi_walk *walk, sheath_error *error)
{
    if (walk->relative < MOST_NOISE)
        walk->relative = shi_min(NOISE_ALLOWANCE * walk->relative, MOST_NOISE);
    else if (++walk->noisy_tries > MOST_NOISY_TRIES)
        return refuse_noise(error);
    return SHEATH_OK;
}

sheath_status shi_walk_advance(shi_walk *walk, double end, shi_fitted_piece *piece,
                               sheath_error *error)
{
    const shi_path_point here = walk->here;
    double last_spare = 0;
    for (;;) {
        const bool stuck = !(here.t + walk->step > here.t);
        if (stuck && !walk->path.stepper)
            return refuse_noise(error);
        if (++walk->tries > walk->max_steps || stuck)
            return SHI_FAIL(
                error, SHEATH_NOT_CONVERGED,
                "the profile did not meet its tolerance within max_steps = %d; raise that, "
                "or check the stepper",
                walk->max_steps);
        const double to = here.t + walk->step * (1 + STRETCH) < end ? here.t + walk->step : end;
        SHI_TRY(shi_piece_fit(&walk->path, here, to, piece, error));
        const double spare = allowed_defect(walk, piece) / piece->defect;
        const bool at_kink =
            here.t == 0 && walk->path.mapping != SHI_MAP_DECAY && here.slope > 0 && spare < 1;
        const double factor =
            SAFETY * (at_kink ? pow(spare, 1 / KINK_ORDER) : pow(spare, 1 / SMOOTH_ORDER));
        walk->step = (to - here.t) * shi_min(shi_max(factor, LEAST_FACTOR), MOST_FACTOR);
        if (spare >= 1 && piece->width > 0) {
            walk->here = piece->end;
            return SHEATH_OK;
        }
        // A shorter piece that fits no better, or one with no field, has met the first integral's
        // rounding.
        if (!isfinite(piece->width) || (spare < last_spare && piece->defect < walk->absolute))
            SHI_TRY(allow_for_noise(walk, error));
        last_spare = spare;
    }
}
