// A sheath's fluxes and the energies that they carry.
#include "kinetic/kinetic.h"

// A Maxwellian's flux carries twice its temperature past its barrier. Each flux is weighed against
// the hottest population's, so that the mean lasts where they all underflow.
static double electron_energy(const shi_kinetic *sheath, int first, int end, double barrier)
{
    const shi_population *populations = sheath->populations;
    double hottest = INFINITY, flux = 0, heat = 0;
    for (int i = first; i < end; i++)
        hottest = populations[i].whole > 0 ? shi_min(populations[i].coldness, hottest) : hottest;
    for (int i = first; i < end; i++) {
        const double coldness = populations[i].coldness;
        if (!(populations[i].whole > 0))
            continue;
        const double passing = coldness == hottest ? 1 : exp((hottest - coldness) * barrier);
        const double own = populations[i].whole / sqrt(coldness) * passing;
        flux += own;
        heat += own / coldness;
    }
    const double coldness = isinf(hottest) ? populations[first].coldness : hottest;
    return sheath->rise + 2 * (flux >= DBL_MIN ? heat / flux : 1 / coldness);
}

static void add_ions(const shi_kinetic *sheath, sheath_summary *summary)
{
    const double fall = shi_max(-sheath->wall_over_source, 0);
    double heat = 0;
    for (size_t i = 0; i < sheath->ion_count; i++) {
        const shi_ion *ion = &sheath->ions[i];
        const double speed_unit = i == 0 ? 1 : sqrt(sheath->ions[0].mass_ratio / ion->mass_ratio);
        summary->species_flux[i] = ion->share * sheath->mach[i] * speed_unit;
        summary->species_energy[i] = 2 * ion->temperature + ion->charge * fall;
        summary->flux_ion += summary->species_flux[i];
        heat += summary->species_flux[i] * summary->species_energy[i] / ion->charge;
    }
    summary->energy_ion = summary->flux_ion >= DBL_MIN
                              ? heat / summary->flux_ion
                              : summary->species_energy[0] / sheath->ions[0].charge;
}

void shi_kinetic_summarize(const shi_kinetic *sheath, sheath_summary *summary)
{
    const bool retards = sheath->rise > 0;
    *summary = (sheath_summary){
        .size = sizeof *summary,
        .model = SHEATH_MODEL_KINETIC,
        .geometry = SHEATH_CARTESIAN,
        .regime = retards ? SHEATH_SPACE_CHARGE_LIMITED : SHEATH_TEMPERATURE_LIMITED,
        .mach = sheath->mach[0],
        .phi_wall = sheath->phi_wall,
        .phi_min = shi_kinetic_phi_min(sheath),
        .slope_wall = (retards ? -1 : 1) * sqrt(2 * sheath->integral_wall),
        .plasma_density = sheath->plasma_density,
        .flux_escaping = sheath->flux_escaping,
        .flux_plasma = sheath->flux_plasma,
        .energy_escaping = electron_energy(sheath, 0, SHI_FIRST_PLASMA, sheath->rise),
        .energy_plasma = electron_energy(sheath, SHI_FIRST_PLASMA, SHI_FIRST_ION, sheath->depth),
        .error_estimate = sheath->error,
        .shape = (int)sheath->shape,
        .slope_edge =
            (shi_shape_falls(sheath->shape) ? -1 : 1) * sqrt(2 * sheath->integral_edge) + 0.0,
        .phi_source = sheath->phi_source,
        .flux_thermionic = sheath->emitted[SHI_THERMIONIC],
        .flux_secondary = sheath->emitted[SHI_SECONDARY],
        .flux_ion_induced = sheath->emitted[SHI_ION_INDUCED],
    };
    add_ions(sheath, summary);
}
