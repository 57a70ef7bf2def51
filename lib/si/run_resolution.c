// The cell size, time step and duration that a particle run needs. doc/pic-benchmark.md gives the
// rules, and what runs with them reach.
#include "si/run.h"

// The least number of cells in the shortest screening length, in the domain and in a wall's radius.
#define CELLS_PER_LAYER 3
#define CELLS_PER_DOMAIN 64
#define CELLS_PER_RADIUS 16
// The most that the fastest plasma oscillation may advance in a step, in radians.
#define PHASE_PER_STEP 0.2
// The run's length in crossing times. An inverse sheath's flat end is slow to fill with ions.
#define CROSSINGS 24
#define INVERSE_CROSSINGS 96

enum {
    SAMPLES = 65, // of the profile; odd, so that one lies half way
    MAX_STREAMS = SHI_EMISSION_KINDS + SHI_PLASMA_KINDS + SHEATH_MAX_IONS
};

enum {
    AT_WALL,
    AT_END,
    BOUNDARIES
};

// One species as it enters.
typedef struct stream {
    int boundary;
    double charge;
    double mass;
    double temperature;
    double flux;
    double least_speed;
} stream;

// What the resolution depends on.
typedef struct scales {
    double screening; // the inverse square of the shortest screening length
    double frequency_squared;
    double speed;
    double crossing_time;
} scales;

typedef struct profile {
    double phi_low, phi_high, phi_middle;
    double densest; // of the electrons
} profile;

static size_t list_streams(const shi_run *run, stream streams[MAX_STREAMS])
{
    const sheath_run_setup *in = &run->boundaries;
    const shi_problem *problem = run->problem;
    const double emitted[] = {[SHI_THERMIONIC] = in->emitted_flux,
                              [SHI_PHOTO] = in->photo_flux,
                              [SHI_SECONDARY] = in->secondary_flux,
                              [SHI_ION_INDUCED] = in->ion_induced_flux};
    const double plasma[] = {[SHI_BULK] = in->plasma_flux, [SHI_HOT] = in->hot_flux};
    size_t count = 0;
    for (size_t k = 0; k < SHI_EMISSION_KINDS; k++)
        streams[count++] =
            (stream){AT_WALL, -1, 1, 1 / problem->emission[k].coldness, emitted[k], 0};
    for (size_t k = 0; k < SHI_PLASMA_KINDS; k++)
        streams[count++] =
            (stream){AT_END, -1, 1, 1 / problem->plasma[k].coldness, plasma[k], in->plasma_speed};
    for (size_t k = 0; k < problem->ion_count; k++) {
        const shi_ion *ion = &problem->ions[k];
        streams[count++] = (stream){AT_END,           ion->charge,         ion->mass_ratio,
                                    ion->temperature, in->species_flux[k], in->species_speed[k]};
    }
    return count;
}

static sheath_status survey(const shi_run *run, profile *seen, sheath_error *error)
{
    double distance[SAMPLES], phi[SAMPLES], emitted[SAMPLES], plasma[SAMPLES];
    for (int i = 0; i < SAMPLES; i++)
        distance[i] = run->boundaries.length * ((double)i / (SAMPLES - 1));
    SHI_TRY(sheath_solution_profile(run->solution, SAMPLES, distance, phi, NULL, emitted, plasma,
                                    NULL, error));
    *seen = (profile){run->solution->summary.phi_min, -INFINITY, phi[SAMPLES / 2], 0};
    for (int i = 0; i < SAMPLES; i++) {
        seen->phi_high = fmax(seen->phi_high, phi[i]);
        seen->densest = fmax(seen->densest, emitted[i] + plasma[i]);
    }
    return SHEATH_OK;
}

// Twice the kinetic energy of a typical particle that has gained `gain`, over its mass.
static double speed_squared(const stream *s, double gain)
{
    return s->least_speed * s->least_speed + (s->temperature + 2 * fmax(gain, 0)) / s->mass;
}

// At most: as if all of a Maxwellian came back. For a beam it is exact.
static double entering_density(const stream *s)
{
    return s->flux /
           sqrt(s->least_speed * s->least_speed + s->temperature / (2 * SHI_PI * s->mass));
}

static scales find_scales(const shi_run *run, const profile *seen)
{
    stream streams[MAX_STREAMS];
    const size_t count = list_streams(run, streams);
    const double phi[] = {run->boundaries.phi_wall, run->boundaries.phi_end};
    double screening[BOUNDARIES] = {0}, frequency_squared[BOUNDARIES] = {0};
    scales found = {.crossing_time = run->residence};
    for (const stream *s = streams; s < streams + count; s++) {
        if (s->flux == 0)
            continue;
        const double response = s->charge * s->charge * entering_density(s) / s->mass;
        frequency_squared[s->boundary] += response;
        screening[s->boundary] += response / speed_squared(s, 0);
        const double most_gain =
            s->charge * (phi[s->boundary] - (s->charge > 0 ? seen->phi_low : seen->phi_high));
        const double middle_gain = s->charge * (phi[s->boundary] - seen->phi_middle);
        found.speed = fmax(found.speed, sqrt(speed_squared(s, most_gain)));
        found.crossing_time =
            fmax(found.crossing_time, run->boundaries.length / sqrt(speed_squared(s, middle_gain)));
    }
    found.screening = fmax(screening[AT_WALL], screening[AT_END]);
    found.frequency_squared =
        fmax(seen->densest, fmax(frequency_squared[AT_WALL], frequency_squared[AT_END]));
    return found;
}

sheath_status shi_run_resolve(const shi_run *run, shi_resolution *resolution, sheath_error *error)
{
    profile seen;
    SHI_TRY(survey(run, &seen, error));
    const scales found = find_scales(run, &seen);
    if (found.speed == 0)
        return SHI_FAIL(error, SHEATH_BAD_ARGUMENT,
                        "solution has no particles to run: give the wall some emission");
    double cell_size = fmin(1 / (CELLS_PER_LAYER * sqrt(found.screening)),
                            run->boundaries.length / CELLS_PER_DOMAIN);
    if (run->solution->summary.geometry != SHEATH_CARTESIAN)
        cell_size = fmin(cell_size, run->solution->summary.radius / CELLS_PER_RADIUS);
    const bool inverse = run->solution->summary.shape == SHEATH_SHAPE_INVERSE_SHEATH;
    *resolution = (shi_resolution){
        .cell_size = cell_size,
        .time_step = fmin(PHASE_PER_STEP / sqrt(found.frequency_squared), cell_size / found.speed),
        .crossing_time = found.crossing_time,
        .duration = (inverse ? INVERSE_CROSSINGS : CROSSINGS) * found.crossing_time};
    return SHEATH_OK;
}
