// A solved wall's summary in SI units.
#include "si/wall.h"

#include <math.h>

static double ion_current_unit(const shi_wall *wall)
{
    const shi_problem *problem = &wall->problem;
    return problem->ion_count
               ? wall->current_a_per_m2 * shi_ion_flux_unit(problem->ions[0].mass_ratio)
               : 0;
}

double shi_wall_ions_per_m2_s(const shi_wall *wall, const sheath_summary *summary, size_t species)
{
    return ion_current_unit(wall) * summary->species_flux[species] /
           (SHI_CHARGE_C * wall->problem.ions[species].charge);
}

static void add_currents(const shi_wall *wall, const sheath_summary *summary,
                         sheath_wall_result *out)
{
    const double unit = wall->current_a_per_m2;
    const double photo = wall->problem.emission[SHI_PHOTO].strength;
    out->thermionic_a_per_m2 = unit * summary->flux_thermionic;
    out->secondary_a_per_m2 = unit * summary->flux_secondary;
    out->ion_induced_a_per_m2 = unit * summary->flux_ion_induced;
    out->emitted_a_per_m2 = unit * (summary->flux_thermionic + photo + summary->flux_secondary +
                                    summary->flux_ion_induced);
    out->escaping_a_per_m2 = unit * summary->flux_escaping;
    out->plasma_a_per_m2 = unit * summary->flux_plasma;
    out->ion_a_per_m2 = ion_current_unit(wall) * summary->flux_ion;
    out->net_a_per_m2 = out->escaping_a_per_m2 - out->plasma_a_per_m2 + out->ion_a_per_m2;
}

// An ion that recombines takes one electron out of the wall for each of its charges.
static void add_ions(const shi_wall *wall, const sheath_summary *summary, double work_ev,
                     sheath_wall_result *out)
{
    for (size_t i = 0; i < wall->problem.ion_count; i++) {
        const double ionization = wall->ionization_ev[i];
        const double recombination =
            ionization > 0 ? ionization - wall->problem.ions[i].charge * work_ev : 0;
        out->species_flux_per_m2_s[i] = shi_wall_ions_per_m2_s(wall, summary, i);
        out->species_energy_ev[i] = wall->potential_v * summary->species_energy[i];
        out->species_angle_degrees[i] = summary->species_angle[i];
        out->heating_ions_w_per_m2 += SHI_CHARGE_C * out->species_flux_per_m2_s[i] *
                                      (recombination + out->species_energy_ev[i]);
    }
}

// Every electron that crosses the surface, either way, crosses the same lowered barrier.
static void add_heat(const shi_wall *wall, const sheath_summary *summary, sheath_wall_result *out)
{
    const double volts = wall->potential_v;
    const double work_ev = fmax(wall->si.work_function_ev - out->schottky_lowering_ev, 0);
    add_ions(wall, summary, work_ev, out);
    out->cooling_w_per_m2 = out->escaping_a_per_m2 * (work_ev + volts * summary->energy_escaping);
    out->heating_electrons_w_per_m2 =
        out->plasma_a_per_m2 * (work_ev + volts * summary->energy_plasma);
    out->heating_w_per_m2 = out->heating_electrons_w_per_m2 + out->heating_ions_w_per_m2;
    out->net_heating_w_per_m2 = out->heating_w_per_m2 - out->cooling_w_per_m2;
}

sheath_status shi_wall_convert(const shi_wall *wall, const sheath_summary *summary,
                               sheath_wall_result *result, sheath_error *error)
{
    const double volts = wall->potential_v;
    const double field = -volts / wall->length_m * summary->slope_wall;
    const bool kinetic = summary->model == SHEATH_MODEL_KINETIC;
    const double error_scale = kinetic ? fmax(1, -summary->phi_min) : 1;
    const double edge_v = kinetic && wall->si.gap_m != 0 ? 0 - volts * summary->phi_source : 0;
    *result = (sheath_wall_result){
        .size = sizeof *result,
        .regime = summary->regime,
        .model = summary->model,
        .debye_length_m = wall->length_m,
        .potential_unit_v = volts,
        .density_unit_per_m3 = wall->density_per_m3,
        .mach = summary->mach,
        .potential_wall_v = volts * summary->phi_wall + edge_v,
        .potential_min_v = volts * summary->phi_min + edge_v,
        .potential_edge_v = edge_v,
        .field_wall_v_per_m = field,
        .schottky_lowering_ev =
            wall->si.schottky && field < 0 ? shi_schottky_lowering_ev(-field) : 0,
        .error_estimate_v = volts * error_scale * summary->error_estimate,
        .shape = summary->shape,
        .other_branch = summary->other_branch,
        .potential_source_v = volts * summary->phi_source,
        .edge_density_per_m3 = kinetic ? wall->density_per_m3 : 0,
    };
    if (wall->si.work_function_ev > 0 && result->schottky_lowering_ev >= wall->si.work_function_ev)
        return SHI_NO_SHEATH(error, SHEATH_REASON_NO_STEADY_STATE,
                             "a field of %.3g V/m would lower the work function to nothing, so the "
                             "emission is not thermionic",
                             -field);
    add_currents(wall, summary, result);
    add_heat(wall, summary, result);
    return SHEATH_OK;
}
