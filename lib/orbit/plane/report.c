#include "orbit/plane/report.h"

#include "orbit/shape.h"

#include <stdlib.h>

typedef struct storage {
    shi_gap_state state;
    shi_gap_particles particles;
    shi_gap_profile profile;
} storage;

static double density_at(const storage *kept, shi_family family, int stretch, shi_gap_level level)
{
    const shi_gap_region region = shi_gap_region_at(&kept->particles, &kept->state, stretch, level);
    return shi_gap_density(&kept->particles, &region, family, level);
}

// The potential from the base of its stretch's nearer end, and never beyond that end.
static shi_gap_level level_at(const sheath_solution *solution, const shi_gap_state *state,
                              int stretch, double distance, double phi)
{
    const shi_gap_level *ends = state->level + stretch;
    const int end = fabs(phi - shi_gap_phi(ends[1])) < fabs(phi - shi_gap_phi(ends[0]));
    shi_gap_level level = ends[end];
    double slope;
    shi_curve_at(&solution->potential, distance, level.base, &level.offset, &slope);
    const double inward = (end ? -1 : 1) * shi_gap_direction(state, stretch);
    return inward * shi_gap_rise(ends[end], level) > 0 ? level : ends[end];
}

static void densities(const sheath_solution *solution, size_t count, const double *distance,
                      const double *phi, shi_densities out)
{
    const storage *kept = solution->storage;
    double *const outputs[SHI_FAMILIES] = {out.emitted, out.plasma, out.ion};
    for (size_t i = 0; i < count; i++) {
        int stretch = kept->state.last - 1;
        while (stretch > 0 && distance[i] < kept->profile.position[stretch])
            stretch--;
        const shi_gap_level level = level_at(solution, &kept->state, stretch, distance[i], phi[i]);
        for (shi_family family = 0; family < SHI_FAMILIES; family++) {
            if (outputs[family])
                outputs[family][i] = density_at(kept, family, stretch, level);
        }
    }
}

// The mean kinetic energy at the wall of one particle that crosses.
static double energy_of(const shi_problem *problem, const shi_gap_particles *particles,
                        const shi_gap_stream *stream)
{
    const shi_gap_level wall = particles->entry[SHI_EMITTED];
    const double fall = fabs(shi_gap_rise(particles->top[stream->family], wall));
    if (stream->family != SHI_IONS)
        return 2 / stream->coldness + fall;
    const shi_ion *ion = problem->ions + stream->kind;
    return 2 * ion->temperature +
           ion->charge * (ion->temperature > 0 ? fall : particles->stop - wall.base);
}

// Where a family's fluxes all underflow, the mean energy is that of its least hindered stream.
static void add_fluxes(const shi_problem *problem, const shi_gap_particles *particles,
                       sheath_summary *summary)
{
    double *const flux[] = {&summary->flux_escaping, &summary->flux_plasma, &summary->flux_ion};
    double *const mean[] = {&summary->energy_escaping, &summary->energy_plasma,
                            &summary->energy_ion};
    double least_barrier[] = {INFINITY, INFINITY, INFINITY};
    for (const shi_gap_stream *s = particles->stream; s < particles->stream + particles->count;
         s++) {
        double energy = energy_of(problem, particles, s);
        if (s->family == SHI_IONS) {
            summary->species_flux[s->kind] = s->flux;
            summary->species_energy[s->kind] = energy;
            energy /= problem->ions[s->kind].charge;
        }
        const double total = *flux[s->family] += s->absorbed * s->flux;
        const double share =
            total > 0 ? s->absorbed * s->flux / total : s->barrier < least_barrier[s->family];
        *mean[s->family] += share * (energy - *mean[s->family]);
        least_barrier[s->family] = shi_min(least_barrier[s->family], s->barrier);
    }
    summary->flux_thermionic = particles->emitted[SHI_THERMIONIC];
    summary->flux_secondary = particles->emitted[SHI_SECONDARY];
    summary->flux_ion_induced = particles->emitted[SHI_ION_INDUCED];
}

static sheath_summary summarise(const shi_gap *gap, const storage *kept, double wall_integral)
{
    const shi_gap_state *state = &kept->state;
    int lowest = 0;
    for (int i = 1; i <= state->last; i++)
        lowest = shi_gap_rise(state->level[lowest], state->level[i]) < 0 ? i : lowest;
    const double phi_min = shi_gap_phi(state->level[lowest]);
    const shi_gap_level wall = state->level[0];
    const bool dips = lowest > 0 && phi_min < -SHI_LEAST_DIP;
    const bool vacuum = gap->problem->ion_count == 0 && gap->plasma_density == 0;
    const double excess =
        density_at(kept, SHI_EMITTED, 0, wall) - density_at(kept, SHI_PLASMA, 0, wall);
    sheath_summary summary = {
        .size = sizeof summary,
        .model = SHEATH_MODEL_ORBIT,
        .regime = dips && kept->particles.thermal[SHI_EMITTED] ? SHEATH_SPACE_CHARGE_LIMITED
                                                               : SHEATH_TEMPERATURE_LIMITED,
        .length = gap->length,
        .mach = gap->mach,
        .phi_wall = shi_gap_wall(state),
        .phi_min = phi_min,
        .slope_wall = wall_integral > 0 ? shi_gap_direction(state, 0) * sqrt(2 * wall_integral) : 0,
        .distance_min = kept->profile.position[lowest],
        .plasma_density = gap->plasma_density,
        .shape = (int)shi_orbit_shape(dips, wall.base, vacuum, excess)};
    add_fluxes(gap->problem, &kept->particles, &summary);
    return summary;
}

sheath_status shi_gap_report(const shi_gap *gap, const shi_gap_state *state,
                             const shi_gap_profile *profile, sheath_solution *solution,
                             sheath_error *error)
{
    storage *kept = solution->storage = malloc(sizeof *kept);
    if (!kept)
        return SHI_NO_MEMORY(error);
    shi_gap_layout layout;
    (void)shi_gap_lay_out(gap, state, &layout);
    *kept = (storage){*state, layout.particles, *profile};
    solution->densities = densities;
    solution->summary = summarise(gap, kept, layout.node[0].integral);
    return SHEATH_OK;
}
