// Turns a steady state into the solution type that all models share.
#include "orbit/report.h"

#include "numerics/elementary.h"
#include "orbit/shape.h"

// Over this fraction of r, a series of SHI_PIECE_TERMS terms holds a cubic in y to about 1e-13.
static const double widest_piece = 0.05;

static void multiply(double series[SHI_PIECE_TERMS], const double factor[SHI_PIECE_TERMS])
{
    for (int k = SHI_PIECE_TERMS - 1; k >= 0; k--) {
        double sum = 0;
        for (int j = 0; j <= k; j++)
            sum += series[j] * factor[k - j];
        series[k] = sum;
    }
}

// The Taylor series of a cell's z about a distance.
static void expand_z(const shi_state *state, size_t cell, double distance,
                     double z[SHI_PIECE_TERMS])
{
    const shi_domain *domain = &state->domain;
    const double width = shi_spline_width(&state->potential, cell);
    const double r = domain->radius + distance;
    z[0] = (shi_domain_coordinate(domain, distance) - state->potential.knot[cell]) / width;
    z[1] = shi_domain_dy_dr(domain, domain->radius / r) / width;
    for (int k = 2; k < SHI_PIECE_TERMS; k++)
        z[k] = shi_domain_is_planar(domain) ? 0 : -z[k - 1] * (k + 1) / (k * r);
}

static bool append_piece(const shi_state *state, size_t cell, double start, double end,
                         shi_curve *curve)
{
    const double *piece = state->potential.piece[cell];
    const double origin = (start + end) / 2;
    double z[SHI_PIECE_TERMS];
    expand_z(state, cell, origin, z);
    double series[SHI_PIECE_TERMS] = {0};
    for (int j = 3; j > 0; j--) {
        series[0] += piece[j];
        multiply(series, z);
    }
    return shi_curve_append(curve, end, origin, piece[0], SHI_PIECE_TERMS, series);
}

static bool fill_curve(const shi_state *state, shi_curve *curve)
{
    const shi_domain *domain = &state->domain;
    const size_t cells = state->potential.cells;
    double start = 0;
    for (size_t cell = 0; cell < cells; cell++) {
        const double end = cell + 1 == cells && !shi_domain_is_unbounded(domain)
                               ? domain->gap
                               : shi_domain_distance(domain, state->potential.knot[cell + 1]);
        while (start < end) {
            const double widest =
                shi_domain_is_planar(domain) ? INFINITY : widest_piece * (domain->radius + start);
            const double next = shi_min(start + widest, end);
            if (!append_piece(state, cell, start, next, curve))
                return false;
            start = next;
        }
    }
    if (shi_domain_is_unbounded(domain))
        curve->tail =
            (shi_tail){.power = shi_state_tail_power(state), .reach = domain->radius + start};
    return true;
}

static double distance_of(const shi_state *state, shi_location place)
{
    const double y = shi_spline_position(&state->potential, place);
    return shi_min(shi_domain_distance(&state->domain, y), state->domain.gap);
}

// A mean energy over populations whose fluxes may all underflow.
typedef struct mean_energy {
    double log_flux;
    double energy;
} mean_energy;

static void include(mean_energy *mean, double log_flux, double energy)
{
    const double share = 1 / (1 + exp(mean->log_flux - log_flux));
    mean->energy += share * (energy - mean->energy);
    mean->log_flux = shi_log_sum(mean->log_flux, log_flux);
}

// Ions count by their charge, in the first species' unit of flux.
static void add_ions(const shi_state *state, size_t index, shi_crossing crossing, mean_energy *mean,
                     sheath_summary *summary)
{
    const shi_orbit_population *member = state->populations.member + index;
    const double first_mass = state->populations.orbit->problem.ions[0].mass_ratio;
    const double lightness = member->kind == 0 ? 1 : first_mass / member->mass_ratio;
    const double log_flux =
        crossing.log_flux + log(member->charge * sqrt(lightness / (2 * SHI_PI)));
    summary->species_flux[member->kind] = exp(log_flux);
    summary->species_energy[member->kind] = crossing.energy;
    include(mean, log_flux, crossing.energy / member->charge);
}

static void add_fluxes(const shi_state *state, sheath_summary *summary)
{
    mean_energy mean[SHI_FAMILIES] = {{-INFINITY, 0}, {-INFINITY, 0}, {-INFINITY, 0}};
    double emitted[SHI_EMISSION_KINDS] = {0};
    for (size_t i = 0; i < state->populations.count; i++) {
        const shi_orbit_population *member = state->populations.member + i;
        const shi_crossing crossing = shi_state_crossing(state, i, NULL, NULL);
        if (member->family == SHI_IONS)
            add_ions(state, i, crossing, mean + SHI_IONS, summary);
        else
            include(mean + member->family, crossing.log_flux + log(member->absorbed),
                    crossing.energy);
        if (member->family == SHI_EMITTED)
            emitted[member->kind] =
                exp(state->maxwellian[i].log_density) * sqrt(member->temperature);
    }
    summary->flux_escaping = exp(mean[SHI_EMITTED].log_flux);
    summary->flux_plasma = exp(mean[SHI_PLASMA].log_flux);
    summary->flux_ion = exp(mean[SHI_IONS].log_flux);
    summary->energy_escaping = mean[SHI_EMITTED].energy;
    summary->energy_plasma = mean[SHI_PLASMA].energy;
    summary->energy_ion = mean[SHI_IONS].energy;
    summary->flux_thermionic = emitted[SHI_THERMIONIC];
    summary->flux_secondary = emitted[SHI_SECONDARY];
    summary->flux_ion_induced = emitted[SHI_ION_INDUCED];
}

static sheath_shape shape_of(const shi_state *state, bool dips)
{
    const shi_orbit *orbit = state->populations.orbit;
    const shi_hull_point wall = {{0, 0}, state->potential.coefficient[0]};
    const double excess =
        shi_state_density(state, SHI_EMITTED, wall) - shi_state_density(state, SHI_PLASMA, wall);
    return shi_orbit_shape(dips, wall.value,
                           orbit->problem.ion_count == 0 && orbit->plasma_density == 0, excess);
}

void shi_orbit_report_summary(const shi_state *state, double estimate, bool several_states,
                              sheath_summary *summary)
{
    const shi_orbit *orbit = state->populations.orbit;
    const shi_hull_point lowest = shi_state_lowest(state);
    const double phi_wall = state->potential.coefficient[0];
    const bool dips = lowest.value < shi_min(phi_wall, -SHI_LEAST_DIP);
    const bool emits =
        state->populations.count > 0 && state->populations.member->family == SHI_EMITTED;
    *summary = (sheath_summary){.size = sizeof *summary,
                                .model = SHEATH_MODEL_ORBIT,
                                .error_estimate = estimate,
                                .geometry = (int)orbit->domain.geometry,
                                .regime = emits && dips ? SHEATH_SPACE_CHARGE_LIMITED
                                                        : SHEATH_TEMPERATURE_LIMITED,
                                .radius = orbit->domain.radius,
                                .length = orbit->domain.gap,
                                .mach = orbit->base.mach,
                                .phi_wall = phi_wall,
                                .phi_min = lowest.value,
                                .slope_wall = shi_state_wall_slope(state, NULL),
                                .distance_min = distance_of(state, lowest.place),
                                .plasma_density = orbit->plasma_density,
                                .shape = (int)shape_of(state, dips),
                                .several_states = several_states};
    add_fluxes(state, summary);
}

static void densities(const sheath_solution *solution, size_t count, const double *distance,
                      const double *phi, shi_densities out)
{
    (void)phi; // the hulls need the spline's own value, to the last bit
    const shi_state *state = solution->storage;
    double *const outputs[SHI_FAMILIES] = {out.emitted, out.plasma, out.ion};
    for (size_t i = 0; i < count; i++) {
        const shi_hull_point at =
            shi_state_point(state, shi_domain_coordinate(&state->domain, distance[i]));
        for (shi_family family = 0; family < SHI_FAMILIES; family++)
            if (outputs[family])
                outputs[family][i] = shi_state_density(state, family, at);
    }
}

sheath_status shi_orbit_report(shi_state *state, double estimate, bool several_states,
                               sheath_solution *solution, sheath_error *error)
{
    solution->storage = state;
    solution->densities = densities;
    shi_orbit_report_summary(state, estimate, several_states, &solution->summary);
    return fill_curve(state, &solution->potential) ? SHEATH_OK : SHI_NO_MEMORY(error);
}
