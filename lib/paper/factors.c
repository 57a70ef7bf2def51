// The paper's raw factors and its dimensional results. Logarithms carry what can overflow.
#include "base/fp_guard.h"
#include "base/sized.h"
#include "base/subnormal.h"
#include "paper/paper.h"

#include <float.h>
#include <math.h>

// Writes exp(exponent) if a double holds it at full precision.
static sheath_status from_log(const char *name, double exponent, double *value, sheath_error *error)
{
    const double result = exp(exponent);
    if (exponent != -INFINITY && !(result >= DBL_MIN && result <= DBL_MAX))
        return SHI_FAIL(error, SHEATH_UNREPRESENTABLE, "%s = exp(%.15g) does not fit in a double",
                        name, exponent);
    *value = result;
    return SHEATH_OK;
}

// The planar G_phi goes with exp(C phi) in the density, and the curved ones with exp(C (phi -
// phi_W)).
static double log_g_phi(const shi_emitter *emitter)
{
    const double ratio = emitter->temperature_ratio;
    const double barrier =
        emitter->geometry == SHEATH_CARTESIAN ? -ratio * emitter->phi_vc : emitter->delta;
    return (emitter->phi_vc + barrier) +
           log(sqrt(ratio) * shi_scaled_gamma(emitter->geometry, -emitter->phi_vc) *
               emitter->inverse_norm);
}

sheath_status sheath_paper_factor(const sheath_context *context, int factor, double *value,
                                  sheath_error *error)
{
    SHI_QUIET_FP();
    SHI_TRY(shi_context_check(context, &shi_paper_model, error));
    SHI_TRY(shi_check_range("factor", factor, SHEATH_FACTOR_G, SHEATH_FACTOR_NE0, error));
    SHI_REQUIRE(value);
    const shi_paper *paper = (const shi_paper *)context;
    const shi_emitter *emitter = &paper->emitter;
    const double ne0 = paper->gamma * paper->plasma;
    switch (factor) {
    case SHEATH_FACTOR_G:
        return from_log(
            "G", emitter->log_flux + log(sqrt(emitter->temperature_ratio) * emitter->edge[0]),
            value, error);
    case SHEATH_FACTOR_G_PHI:
        return from_log("G_phi", log_g_phi(emitter), value, error);
    case SHEATH_FACTOR_N0:
        return from_log("N0", log(ne0) + log_g_phi(emitter), value, error);
    default:
        *value = shi_flushed(ne0);
        return SHEATH_OK;
    }
}

static sheath_status check_temperature(double electron_temperature_ev, sheath_error *error)
{
    return shi_check_range("electron_temperature_ev", electron_temperature_ev, 1e-6, 1e9, error);
}

sheath_status shi_paper_check_scales(double electron_temperature_ev, double ion_mass_kg,
                                     sheath_error *error)
{
    SHI_TRY(check_temperature(electron_temperature_ev, error));
    return shi_check_range("ion_mass_kg", ion_mass_kg, 1e-31, 1e-15, error);
}

// The plasma electron current over n0 F.
static double electron_current_scale(const shi_paper *paper, double electron_temperature_ev)
{
    return SHI_CHARGE_C * paper->plasma *
           sqrt(electron_temperature_ev * (2 * SHI_CHARGE_C / SHI_ELECTRON_MASS_KG));
}

sheath_currents shi_paper_currents(const shi_paper *paper, double electron_temperature_ev,
                                   double ion_mass_kg)
{
    const double plasma =
        electron_current_scale(paper, electron_temperature_ev) * paper->emitter.flux;
    const double ion = SHI_CHARGE_C * paper->base.mach *
                       sqrt(SHI_CHARGE_C * electron_temperature_ev / ion_mass_kg);
    return (sheath_currents){.escaping_a_m = paper->gamma * plasma,
                             .plasma_a_m = plasma,
                             .ion_a_m = ion,
                             .net_a_m = (paper->gamma - 1) * plasma + ion};
}

sheath_status sheath_paper_currents(const sheath_context *context, double electron_temperature_ev,
                                    double ion_mass_kg, sheath_currents *currents,
                                    sheath_error *error)
{
    SHI_QUIET_FP();
    SHI_TRY(shi_context_check(context, &shi_paper_model, error));
    SHI_TRY(shi_context_check_mach(context, error));
    SHI_TRY(shi_paper_check_scales(electron_temperature_ev, ion_mass_kg, error));
    const sheath_currents result =
        shi_paper_currents((const shi_paper *)context, electron_temperature_ev, ion_mass_kg);
    return SHI_WRITE(currents, &result);
}

sheath_status sheath_paper_density_from_richardson(const sheath_context *context,
                                                   double electron_temperature_ev,
                                                   double work_function_ev,
                                                   double richardson_a_per_m2_k2,
                                                   double *density_per_m3, sheath_error *error)
{
    SHI_QUIET_FP();
    SHI_TRY(shi_context_check(context, &shi_paper_model, error));
    SHI_TRY(check_temperature(electron_temperature_ev, error));
    SHI_TRY(shi_check_range("work_function_ev", work_function_ev, 0, 100, error));
    SHI_TRY(
        shi_check_optional("richardson_a_per_m2_k2", richardson_a_per_m2_k2, 1e-3, 1e12, error));
    SHI_REQUIRE(density_per_m3);
    const shi_paper *paper = (const shi_paper *)context;
    if (paper->gamma == 0)
        return SHI_FAIL(error, SHEATH_BAD_ARGUMENT,
                        "gamma = 0 means no emission, which fixes no density; it must be above 0");
    const double constant =
        richardson_a_per_m2_k2 == 0 ? SHI_RICHARDSON_A_PER_M2_K2 : richardson_a_per_m2_k2;
    const double wall_ev = electron_temperature_ev / paper->emitter.temperature_ratio;
    const double wall_kelvin = wall_ev * SHI_KELVIN_PER_EV;
    const double prefactor = constant * wall_kelvin * wall_kelvin /
                             electron_current_scale(paper, electron_temperature_ev);
    return from_log("density_per_m3",
                    log(prefactor) - log(paper->gamma) - work_function_ev / wall_ev -
                        paper->emitter.delta - paper->emitter.log_flux,
                    density_per_m3, error);
}

sheath_status sheath_paper_density_from_radius(const sheath_context *context,
                                               double electron_temperature_ev, double radius_m,
                                               double *density_per_m3, sheath_error *error)
{
    SHI_QUIET_FP();
    SHI_TRY(shi_context_check(context, &shi_paper_model, error));
    SHI_TRY(check_temperature(electron_temperature_ev, error));
    SHI_TRY(shi_check_range("radius_m", radius_m, 1e-12, 1e12, error));
    SHI_REQUIRE(density_per_m3);
    const shi_paper *paper = (const shi_paper *)context;
    if (paper->emitter.geometry == SHEATH_CARTESIAN)
        return SHI_FAIL(error, SHEATH_BAD_ARGUMENT,
                        "geometry is Cartesian, and a plane has no radius to fix the density");
    const double debye_length_m = radius_m / paper->radius;
    *density_per_m3 = SHI_PERMITTIVITY_F_PER_M * electron_temperature_ev /
                      (SHI_CHARGE_C * debye_length_m * debye_length_m);
    return SHEATH_OK;
}
