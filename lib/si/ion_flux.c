// Finds the density at which a wall draws a given ion flux.
//
// The flux is the density times a speed that changes only through the emission's share of the
// plasma. So the logarithm of the flux rises with that of the density, mostly with a slope near 1.
#include "si/wall.h"

#include "numerics/root.h"

#include <math.h>

// For the flux's logarithm, in units of the model's own error estimate, at best and at worst.
#define MISMATCH_PER_ERROR 10.0
#define LEAST_MISMATCH 1e-13
#define MOST_MISMATCH 2e-3
// A step that goes this much further than a slope of 1 asks for usually crosses the root.
#define OVERSHOOT 1.3
// In the density's logarithm.
#define LONGEST_STEP 5.0

enum {
    MAX_RETREATS = 12,
    MAX_TRIALS = 40 // for a bracket, and again for the root
};

typedef struct trial {
    double log_density;
    double mismatch; // the logarithm of the flux over the one wanted
    bool met;
} trial;

static sheath_status try_density(shi_wall *wall, shi_wall_summarizer *summarize, double log_density,
                                 trial *made, sheath_error *error)
{
    wall->si.density_per_m3 =
        fmin(fmax(exp(log_density), SHI_MIN_DENSITY_PER_M3), SHI_MAX_DENSITY_PER_M3);
    sheath_summary summary;
    SHI_TRY(shi_wall_scale(wall, error));
    SHI_TRY(summarize(wall, &summary, error));
    double flux = 0;
    for (size_t i = 0; i < wall->problem.ion_count; i++)
        flux += shi_wall_ions_per_m2_s(wall, &summary, i);
    const double mismatch = log(flux / wall->si.ion_flux_per_m2_s);
    const double allowed =
        LEAST_MISMATCH + fmin(MISMATCH_PER_ERROR * summary.error_estimate, MOST_MISMATCH);
    *made = (trial){log_density, mismatch, fabs(mismatch) <= allowed};
    return SHEATH_OK;
}

// A density without a sheath is given up for one half way back to the last that had one.
static sheath_status try_step(shi_wall *wall, shi_wall_summarizer *summarize, double step,
                              trial *now, sheath_error *error)
{
    const double from = now->log_density;
    for (int i = 0; i < MAX_RETREATS; i++) {
        if (try_density(wall, summarize, from + ldexp(step, -i), now, NULL) == SHEATH_OK)
            return SHEATH_OK;
    }
    return try_density(wall, summarize, from + step, now, error);
}

// Looks ever further to either side for a density that has a sheath.
static sheath_status try_around(shi_wall *wall, shi_wall_summarizer *summarize, double log_density,
                                trial *made, sheath_error *error)
{
    for (int i = 0; i < MAX_TRIALS; i++) {
        const int distance = (i + 1) / 2;
        const sheath_status status =
            try_density(wall, summarize, log_density + (i % 2 ? distance : -distance), made, NULL);
        if (status == SHEATH_OK)
            return SHEATH_OK;
        if (status != SHEATH_NO_SHEATH)
            break;
    }
    return try_density(wall, summarize, log_density, made, error);
}

// The density at which ions at the sound speed, or the given Mach number, carry the flux.
static sheath_status guess_density(shi_wall *wall, double *log_density, sheath_error *error)
{
    // At the greatest density no current is too large to scale.
    wall->si.density_per_m3 = SHI_MAX_DENSITY_PER_M3;
    SHI_TRY(shi_wall_scale(wall, error));
    const shi_ion *ion = &wall->problem.ions[0];
    const double mach = fmax(wall->si.mach, sqrt(ion->charge + ion->temperature));
    const double angle = wall->si.field_angle_degrees != 0 ? wall->si.field_angle_degrees : 90;
    const double flux = wall->current_a_per_m2 / (SHI_CHARGE_C * ion->charge) * mach *
                        sin(angle * SHI_PI / 180) * shi_ion_flux_unit(ion->mass_ratio);
    *log_density = log(wall->si.density_per_m3 * wall->si.ion_flux_per_m2_s / flux);
    return SHEATH_OK;
}

sheath_status shi_wall_find_density(shi_wall *wall, shi_wall_summarizer *summarize,
                                    sheath_error *error)
{
    double x;
    trial now, before;
    SHI_TRY(guess_density(wall, &x, error));
    SHI_TRY(try_around(wall, summarize, x, &now, error));
    before = now;
    double reach = 1;
    for (int i = 0; i < MAX_TRIALS && !now.met && now.mismatch * before.mismatch > 0; i++) {
        before = now;
        const double step = fmax(fmin(-reach * now.mismatch, LONGEST_STEP), -LONGEST_STEP);
        SHI_TRY(try_step(wall, summarize, step, &now, error));
        reach *= OVERSHOOT;
    }
    if (now.mismatch * before.mismatch < 0) {
        shi_root root =
            shi_root_start(now.log_density, now.mismatch, before.log_density, before.mismatch);
        for (int i = 0; i < 2 * MAX_TRIALS && !now.met && shi_root_next(&root, 0, &x); i++) {
            SHI_TRY(try_density(wall, summarize, x, &now, error));
            shi_root_update(&root, x, now.mismatch);
        }
    }
    if (now.met)
        return SHEATH_OK;
    return SHI_FAIL(error, SHEATH_NOT_CONVERGED,
                    "no density was found at which ion_flux_per_m2_s = %.6g reaches this wall; "
                    "%.6g per m^3 gives %.6g. Give the density instead",
                    wall->si.ion_flux_per_m2_s, wall->si.density_per_m3,
                    wall->si.ion_flux_per_m2_s * exp(now.mismatch));
}
