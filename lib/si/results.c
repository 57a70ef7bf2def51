// A solved wall's summary and profile in SI units.
#include "si/wall.h"

#include "base/constants.h"
#include "base/fp_guard.h"
#include "base/sized.h"
#include "core/solution.h"

#include <float.h>
#include <math.h>

enum {
    BLOCK = 256
};

double shi_wall_schottky_gain(const shi_wall *wall, double slope_wall)
{
    return wall->scaled.schottky * sqrt(fmax(slope_wall, 0));
}

static void add_currents(const shi_wall *wall, const sheath_summary *summary, double gain,
                         sheath_wall_result *out)
{
    const double unit = wall->current_a_per_m2;
    // With nothing turned back the two are one number, and the solver's has the lesser error.
    const bool all_escape =
        summary->slope_wall > 0 && summary->regime == SHEATH_TEMPERATURE_LIMITED;
    out->escaping_a_per_m2 = unit * summary->flux_escaping;
    out->emitted_a_per_m2 = all_escape && summary->model == SHEATH_MODEL_KINETIC
                                ? out->escaping_a_per_m2
                                : unit * exp(wall->scaled.log_emission + gain);
    out->plasma_a_per_m2 = unit * summary->flux_plasma;
    out->ion_a_per_m2 =
        unit * summary->flux_ion * sqrt(2 * SHI_PI / wall->scaled.params.mass_ratio);
    out->net_a_per_m2 = out->escaping_a_per_m2 - out->plasma_a_per_m2 + out->ion_a_per_m2;
}

// Every electron that crosses the surface, either way, crosses the same lowered barrier.
static void add_heat(const shi_wall *wall, const sheath_summary *summary, sheath_wall_result *out)
{
    const double volts = wall->potential_v;
    const double work = wall->si.work_function_ev - out->schottky_lowering_ev;
    const double ionization = wall->si.ionization_energy_ev;
    const double recombination = ionization > 0 ? ionization - work : 0;
    out->cooling_w_per_m2 = out->escaping_a_per_m2 * (work + volts * summary->energy_escaping);
    out->heating_electrons_w_per_m2 =
        out->plasma_a_per_m2 * (work + volts * summary->energy_plasma);
    out->heating_ions_w_per_m2 = out->ion_a_per_m2 * (recombination + volts * summary->energy_ion);
    out->heating_w_per_m2 = out->heating_electrons_w_per_m2 + out->heating_ions_w_per_m2;
}

sheath_status shi_wall_report(const shi_wall *wall, const sheath_summary *summary,
                              sheath_wall_result *result, sheath_error *error)
{
    const double volts = wall->potential_v;
    const double gain = shi_wall_schottky_gain(wall, summary->slope_wall);
    const double error_scale =
        summary->model == SHEATH_MODEL_ORBIT ? 1 : fmax(1, -summary->phi_min);
    sheath_wall_result out = {
        .regime = summary->regime,
        .model = summary->model,
        .debye_length_m = wall->length_m,
        .potential_unit_v = volts,
        .density_unit_per_m3 = wall->density_per_m3,
        .mach = summary->mach,
        .potential_wall_v = volts * summary->phi_wall,
        .potential_min_v = volts * summary->phi_min,
        .field_wall_v_per_m = -volts / wall->length_m * summary->slope_wall,
        .schottky_lowering_ev = gain * volts / wall->scaled.params.temperature_ratio,
        .error_estimate_v = volts * error_scale * summary->error_estimate,
    };
    if (out.schottky_lowering_ev >= wall->si.work_function_ev)
        return SHI_NO_SHEATH(error, SHEATH_REASON_NO_STEADY_STATE,
                             "a field of %.3g V/m would lower the work function to nothing, so the "
                             "emission is not thermionic",
                             -out.field_wall_v_per_m);
    add_currents(wall, summary, gain, &out);
    add_heat(wall, summary, &out);
    return SHI_WRITE(result, &out);
}

static sheath_status check_profile(const sheath_solution *solution, const sheath_wall_result *units,
                                   size_t count, const double *distance_m, sheath_error *error)
{
    SHI_REQUIRE(solution);
    if (!(units->debye_length_m > 0) ||
        units->potential_wall_v != units->potential_unit_v * solution->summary.phi_wall)
        return SHI_FAIL(error, SHEATH_BAD_ARGUMENT,
                        "result does not come from the sheath_wall_solve that made this solution");
    // The gap, typed again, must pass although it has been divided and multiplied.
    const double length_m =
        solution->summary.length * units->debye_length_m * (1 + 4 * DBL_EPSILON);
    return shi_check_array("distance_m", count, distance_m, 0, fmin(length_m, DBL_MAX), error);
}

static void multiply(size_t count, double *values, double factor)
{
    for (size_t i = 0; values && i < count; i++)
        values[i] *= factor;
}

sheath_status sheath_wall_profile(const sheath_solution *solution, const sheath_wall_result *result,
                                  size_t count, const double *distance_m, double *potential_v,
                                  double *field_v_per_m, double *emitted_per_m3,
                                  double *plasma_per_m3, double *ion_per_m3, sheath_error *error)
{
    SHI_QUIET_FP();
    sheath_wall_result units;
    SHI_TRY(SHI_READ(&units, result));
    SHI_TRY(check_profile(solution, &units, count, distance_m, error));
    double *const outputs[] = {potential_v, field_v_per_m, emitted_per_m3, plasma_per_m3,
                               ion_per_m3};
    const double factors[] = {
        units.potential_unit_v, -units.potential_unit_v / units.debye_length_m,
        units.density_unit_per_m3, units.density_unit_per_m3, units.density_unit_per_m3};
    const double reach = fmin(solution->summary.length, DBL_MAX);
    for (size_t first = 0; first < count; first += BLOCK) {
        const size_t length = count - first < BLOCK ? count - first : BLOCK;
        double distance[BLOCK], *out[5];
        for (size_t i = 0; i < length; i++)
            distance[i] = fmin(distance_m[first + i] / units.debye_length_m, reach);
        for (int k = 0; k < 5; k++)
            out[k] = outputs[k] ? outputs[k] + first : NULL;
        SHI_TRY(sheath_solution_profile(solution, length, distance, out[0], out[1], out[2], out[3],
                                        out[4], error));
        for (int k = 0; k < 5; k++)
            multiply(length, out[k], factors[k]);
    }
    return SHEATH_OK;
}
