// What a caller should know of a result that is right for the inputs as given.
#include "si/wall.h"

#include "numerics/elementary.h"

#include <math.h>

// Metals have 30 to 350 A/(cm^2 K^2), which is 1e4 times that in SI.
#define LEAST_PLAUSIBLE_RICHARDSON 1e3

// Only thin space plasmas are above a keV where they meet a wall, and those are below 10 keV or so.
#define HOTTEST_DENSE_PLASMA_EV 1e3
#define HOTTEST_THIN_PLASMA_EV 2e4
#define THIN_PLASMA_PER_M3 1e9

// Ions and emitted electrons are suspect from about room temperature in kelvin, ions only if that
// is also so many times Te. In a thin plasma they can be far hotter: a ring current has 30 keV
// beside electrons of 100 eV. A temperature in kelvin is some 1e4 times Te.
#define ROOM_KELVIN 250.0
#define MOST_PLAUSIBLE_ION_TEMPERATURE 20.0
#define HOTTEST_THIN_IONS 1e3

// Tunnelling multiplies the current by x / sin(x) (Murphy & Good 1956), which is 1.1 here.
#define TUNNELLING_ARGUMENT 0.7490

// A tenth of the electron's rest energy, which changes Child's law by about 1%.
#define RELATIVISTIC_V 51100.0

// A sheath is thin where the radius is this many times its thickness, by Child's law.
#define THIN_SHEATH_RADII 100.0

// In Te/e per Debye length.
#define PLATEAU_SLOPE 0.01

static bool looks_like_kelvin(const shi_wall *wall)
{
    const sheath_wall_params *si = &wall->si;
    const double emitted_ev =
        shi_max(si->photo_temperature_ev,
                shi_max(si->secondary_temperature_ev, si->ion_induced_temperature_ev));
    if (emitted_ev >= ROOM_KELVIN)
        return true;
    const bool thin = si->density_per_m3 < THIN_PLASMA_PER_M3;
    for (size_t i = 0; i < wall->problem.ion_count; i++) {
        const double temperature = wall->problem.ions[i].temperature;
        if (temperature > (thin ? HOTTEST_THIN_IONS : MOST_PLAUSIBLE_ION_TEMPERATURE) &&
            temperature * wall->potential_v >= ROOM_KELVIN)
            return true;
    }
    return !shi_wall_is_vacuum(si) &&
           si->electron_temperature_ev > (thin ? HOTTEST_THIN_PLASMA_EV : HOTTEST_DENSE_PLASMA_EV);
}

// That x is hbar omega / (2 k T), where omega is the frequency of the image barrier's top.
static bool tunnels(const shi_wall *wall, double field_v_per_m)
{
    if (field_v_per_m <= 0 || isinf(wall->problem.log_thermionic))
        return false;
    const double top_m = shi_schottky_lowering_ev(field_v_per_m) / (2 * field_v_per_m);
    const double omega_squared = 2 * SHI_CHARGE_C * field_v_per_m / (top_m * SHI_ELECTRON_MASS_KG);
    const double omega_limit = TUNNELLING_ARGUMENT * 4 * SHI_PI * SHI_BOLTZMANN_J_PER_K /
                               SHI_PLANCK_J_S * wall->si.wall_temperature_kelvin;
    return omega_squared > omega_limit * omega_limit;
}

static bool is_relativistic(const shi_wall *wall, const sheath_wall_result *result)
{
    const double span_v = shi_max(result->potential_wall_v, 0) - result->potential_min_v;
    const double thermal_v = shi_wall_is_vacuum(&wall->si) ? 0 : wall->potential_v;
    return shi_max(span_v, thermal_v) > RELATIVISTIC_V;
}

static bool has_thin_sheath(const shi_wall *wall, const sheath_wall_result *result)
{
    if (wall->si.geometry == SHEATH_CARTESIAN || wall->si.gap_m != 0)
        return false;
    const double drop =
        shi_max(result->potential_wall_v, -result->potential_min_v) / wall->potential_v;
    return wall->si.radius_m > THIN_SHEATH_RADII * wall->length_m * pow(1 + drop, 0.75);
}

int shi_wall_cautions(const shi_wall *wall, const sheath_summary *summary,
                      const sheath_wall_result *result)
{
    const sheath_wall_params *si = &wall->si;
    int cautions = 0;
    if (si->richardson_a_per_m2_k2 != 0 && si->richardson_a_per_m2_k2 < LEAST_PLAUSIBLE_RICHARDSON)
        cautions |= SHEATH_CAUTION_RICHARDSON_UNITS;
    if (looks_like_kelvin(wall))
        cautions |= SHEATH_CAUTION_TEMPERATURE_UNITS;
    if (si->geometry == SHEATH_CARTESIAN && si->radius_m != 0)
        cautions |= SHEATH_CAUTION_RADIUS_IGNORED;
    if (tunnels(wall, -result->field_wall_v_per_m))
        cautions |= SHEATH_CAUTION_TUNNELLING;
    if (is_relativistic(wall, result))
        cautions |= SHEATH_CAUTION_RELATIVISTIC;
    if (result->model == SHEATH_MODEL_KINETIC && si->mach != 0 && result->potential_source_v < 0)
        cautions |= SHEATH_CAUTION_MACH_IGNORED;
    if (has_thin_sheath(wall, result))
        cautions |= SHEATH_CAUTION_THIN_SHEATH;
    if (fabs(summary->slope_edge) > PLATEAU_SLOPE)
        cautions |= SHEATH_CAUTION_SHORT_BOX;
    if (summary->several_states)
        cautions |= SHEATH_CAUTION_SEVERAL_STATES;
    if (result->model == SHEATH_MODEL_SLAB && si->wall != SHEATH_WALL_BIASED &&
        summary->shape == SHEATH_SHAPE_VIRTUAL_CATHODE)
        cautions |= SHEATH_CAUTION_UNSETTLED;
    return cautions;
}

const char *sheath_caution_text(int caution)
{
    switch (caution) {
    case SHEATH_CAUTION_RICHARDSON_UNITS:
        return "Richardson's constant is taken in A/(m^2 K^2); if yours is in A/(cm^2 K^2), "
               "multiply it by 1e4";
    case SHEATH_CAUTION_TEMPERATURE_UNITS:
        return "the particles' temperatures are taken in eV; if one is in kelvin, divide it by "
               "11604.5";
    case SHEATH_CAUTION_RADIUS_IGNORED:
        return "the radius is ignored, because the geometry is a plane; choose a cylindrical or "
               "spherical geometry to use it";
    case SHEATH_CAUTION_TUNNELLING:
        return "at this field, tunnelling would add over 10% to the thermionic current; the model "
               "leaves it out";
    case SHEATH_CAUTION_RELATIVISTIC:
        return "electrons reach over a tenth of their rest energy, and the model is not "
               "relativistic";
    case SHEATH_CAUTION_MACH_IGNORED:
        return "an electron sheath repels the ions, so the Mach number that was given is not used";
    case SHEATH_CAUTION_THIN_SHEATH:
        return "the sheath is thin beside the radius, and the density is taken as the far "
               "plasma's; "
               "if it is the sheath edge's, use a plane";
    case SHEATH_CAUTION_SHORT_BOX:
        return "the box is too short for a plateau between its two sheaths, so the result depends "
               "on its length; lengthen it, or raise the flux";
    case SHEATH_CAUTION_INDETERMINATE:
        return "the equations hardly fix the potential here: this is one of many that nearly meet "
               "them, whose minima can differ by a tenth of Te or more; the error estimate leaves "
               "that out";
    case SHEATH_CAUTION_SEVERAL_STATES:
        return "these inputs can have another steady state, so a real wall's depends on its past; "
               "list the potentials of a wall that is not biased, or compare with nearby inputs";
    case SHEATH_CAUTION_UNSETTLED:
        return "this state is steady, but ions fill its virtual cathode, and far past the "
               "space-charge limit particle runs of a floating wall do not settle";
    default:
        return "unknown";
    }
}
