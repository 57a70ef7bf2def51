#include "orbit/plane/particles.h"

// Densities cancel where the net density is under this share of them.
static const double nearly_neutral = 0.1;

// Positive where the potential is a higher barrier to this family at `to` than at `from`.
static double climb(shi_family family, shi_gap_level from, shi_gap_level to)
{
    return (family == SHI_IONS ? 1 : -1) * shi_gap_rise(from, to);
}

// Some turns are known to be no higher barrier than another. They may be just as high, and rounding
// must not then put a kink in the equations.
static bool is_outdone(const shi_gap_particles *particles, const shi_gap_state *state,
                       shi_family family, int turn, int last)
{
    // Minima get no deeper towards the wall.
    if (family != SHI_IONS)
        return turn + 2 <= last && turn + 2 < state->last;
    // Maxima get higher towards the wall only where emitted electrons return.
    return turn == state->crest || (!particles->thermal[SHI_EMITTED] && turn + 2 < state->last);
}

// The highest barrier among the levels from `first` to `last`, which include the family's entry.
static shi_gap_level highest(const shi_gap_particles *particles, const shi_gap_state *state,
                             shi_family family, int first, int last)
{
    shi_gap_level barrier = particles->entry[family];
    for (int i = first; i <= last; i++) {
        if (climb(family, barrier, state->level[i]) > 0 &&
            (i == 0 || !is_outdone(particles, state, family, i, last)))
            barrier = state->level[i];
    }
    return barrier;
}

// Its flux is left as the charge density of the Maxwellian that crosses the highest barrier.
static shi_gap_stream *add(shi_gap_particles *particles, shi_family family, size_t kind,
                           double whole, double coldness)
{
    shi_gap_stream *stream = particles->stream + particles->count++;
    const double barrier =
        coldness * shi_gap_rise(particles->top[family], particles->entry[family]);
    *stream =
        (shi_gap_stream){family, kind, coldness, whole, 1, barrier, whole * shi_exp(-barrier)};
    particles->thermal[family] |= coldness != 0;
    return stream;
}

static void add_plasma(const shi_gap *gap, shi_gap_particles *particles)
{
    const shi_problem *problem = gap->problem;
    const double gain = shi_gap_rise(particles->top[SHI_PLASMA], particles->entry[SHI_EMITTED]);
    for (size_t kind = 0; kind < SHI_PLASMA_KINDS; kind++) {
        const shi_plasma_electrons *electrons = problem->plasma + kind;
        if (gap->plasma_density * electrons->share == 0)
            continue;
        shi_gap_stream *stream = add(particles, SHI_PLASMA, kind,
                                     gap->plasma_density * electrons->share, electrons->coldness);
        stream->absorbed = 1 - problem->reflection;
        stream->flux /= sqrt(electrons->coldness);
        particles->emitted[SHI_SECONDARY] +=
            stream->flux * shi_mean_yield(problem, electrons->coldness, gain);
    }
}

static void add_ions(const shi_problem *problem, shi_gap_particles *particles)
{
    for (size_t kind = 0; kind < problem->ion_count; kind++) {
        const shi_ion *ion = problem->ions + kind;
        if (ion->share == 0)
            continue;
        const bool cold = ion->temperature == 0;
        shi_gap_stream *stream =
            add(particles, SHI_IONS, kind, ion->share, cold ? 0 : -ion->charge / ion->temperature);
        const double first_mass = problem->ions[0].mass_ratio;
        stream->flux *=
            sqrt(cold ? 2 * ion->charge * particles->stop : ion->temperature / (2 * SHI_PI));
        stream->flux *= kind == 0 ? 1 : sqrt(first_mass / ion->mass_ratio);
        particles->emitted[SHI_ION_INDUCED] += problem->emission[SHI_ION_INDUCED].strength *
                                               stream->flux / ion->charge *
                                               shi_ion_flux_unit(first_mass);
    }
}

static double thermionic_flux(const shi_gap *gap, const shi_gap_state *state)
{
    const shi_problem *problem = gap->problem;
    if (gap->find_limit)
        return exp(state->log_limit);
    if (shi_gap_has_schottky(gap, state))
        return exp(problem->log_thermionic + problem->schottky * state->root_slope);
    return problem->emission[SHI_THERMIONIC].strength;
}

static void add_emitted(const shi_problem *problem, shi_gap_particles *particles)
{
    for (size_t kind = 0; kind < SHI_EMISSION_KINDS; kind++) {
        const double coldness = problem->emission[kind].coldness;
        if (particles->emitted[kind] > 0)
            add(particles, SHI_EMITTED, kind, particles->emitted[kind] * sqrt(coldness), coldness)
                ->flux /= sqrt(coldness);
    }
}

void shi_gap_particles_of(const shi_gap *gap, const shi_gap_state *state,
                          shi_gap_particles *particles)
{
    const shi_problem *problem = gap->problem;
    particles->count = 0;
    particles->stop = gap->stop;
    particles->emitted[SHI_THERMIONIC] = thermionic_flux(gap, state);
    particles->emitted[SHI_PHOTO] = problem->emission[SHI_PHOTO].strength;
    particles->emitted[SHI_SECONDARY] = particles->emitted[SHI_ION_INDUCED] = 0;
    particles->thermal[SHI_PLASMA] = particles->thermal[SHI_IONS] = false;
    particles->thermal[SHI_EMITTED] = particles->emitted[SHI_THERMIONIC] > 0;
    for (size_t kind = 0; kind < SHI_EMISSION_KINDS; kind++)
        particles->thermal[SHI_EMITTED] |= problem->emission[kind].strength > 0;
    for (shi_family family = 0; family < SHI_FAMILIES; family++) {
        particles->entry[family] = state->level[family == SHI_EMITTED ? 0 : state->last];
        particles->top[family] = highest(particles, state, family, 0, state->last);
    }
    add_plasma(gap, particles);
    add_ions(problem, particles);
    add_emitted(problem, particles);
}

double shi_gap_current_mismatch(const shi_gap *gap, const shi_gap_particles *particles)
{
    const shi_problem *problem = gap->problem;
    double electrons = shi_max(problem->net_current, 0), others = shi_max(-problem->net_current, 0);
    for (const shi_gap_stream *s = particles->stream; s < particles->stream + particles->count;
         s++) {
        if (s->family == SHI_PLASMA)
            electrons += s->absorbed * s->flux;
        else
            others += s->flux *
                      (s->family == SHI_IONS ? shi_ion_flux_unit(problem->ions[0].mass_ratio) : 1);
    }
    return log(others + DBL_MIN) - log(electrons + DBL_MIN);
}

shi_gap_region shi_gap_region_at(const shi_gap_particles *particles, const shi_gap_state *state,
                                 int stretch, shi_gap_level level)
{
    shi_gap_region region;
    for (shi_family family = 0; family < SHI_FAMILIES; family++) {
        region.barrier[family] = family == SHI_EMITTED
                                     ? highest(particles, state, family, 0, stretch)
                                     : highest(particles, state, family, stretch + 1, state->last);
        region.climbs[family] =
            particles->thermal[family] && climb(family, region.barrier[family], level) > 0;
    }
    return region;
}

// A half Maxwellian that has come over a barrier.
static int set_one_way(const shi_gap_stream *stream, double amplitude, shi_gap_level barrier,
                       shi_gap_level level, shi_term *term)
{
    const double offset = shi_gap_rise(barrier, level);
    shi_term_set(term, SHI_TERM_ONE_WAY, amplitude, stream->coldness,
                 stream->coldness * offset > 0 ? offset : 0);
    return amplitude != 0;
}

// Twice all that arrives, less what crosses the gap and is lost. Returns how many terms it wrote.
static int set_terms(const shi_gap_particles *particles, const shi_gap_stream *stream,
                     const shi_gap_region *region, shi_gap_level level, shi_term *terms)
{
    const shi_family family = stream->family;
    const double whole = family == SHI_IONS ? -stream->whole : stream->whole;
    if (stream->coldness == 0) {
        shi_term_set(terms, SHI_TERM_BEAM, whole * sqrt(particles->stop), -1,
                     shi_gap_rise((shi_gap_level){particles->stop, 0}, level));
        return 1;
    }
    const shi_gap_level entry = particles->entry[family], top = particles->top[family];
    const shi_gap_level barrier = region->barrier[family];
    const double crossing = whole * shi_exp(-stream->barrier) / 2;
    int count = 1;
    const bool crossed = shi_gap_rise(barrier, top) == 0;
    if (region->climbs[family]) {
        // Only a turn that is outdone can lie above the top, and only by rounding.
        shi_term_set(terms, SHI_TERM_WHOLE, crossed ? whole * (1 - stream->absorbed / 2) : whole,
                     stream->coldness, shi_gap_rise(entry, level));
        if (crossed)
            return 1;
    } else if (crossed) {
        return set_one_way(stream, (2 - stream->absorbed) * crossing, top, level, terms);
    } else {
        count =
            set_one_way(stream, whole * shi_exp(stream->coldness * shi_gap_rise(entry, barrier)),
                        barrier, level, terms);
    }
    return count + set_one_way(stream, -stream->absorbed * crossing, top, level, terms + count);
}

void shi_gap_expand(const shi_gap_particles *particles, const shi_gap_region *region,
                    shi_gap_level level, shi_expansion *expansion)
{
    int count = 0;
    for (int i = 0; i < particles->count; i++)
        count +=
            set_terms(particles, particles->stream + i, region, level, expansion->terms + count);
    shi_expansion_total(expansion, shi_gap_phi(level), count);
    // Densities here may be of any size.
    expansion->near =
        fabs(expansion->net) < nearly_neutral * expansion->magnitude ? SHI_NEAR_SHIFT : -1;
    expansion->most_change = 2 * expansion->magnitude;
}

double shi_gap_density(const shi_gap_particles *particles, const shi_gap_region *region,
                       shi_family family, shi_gap_level level)
{
    double sum = 0;
    for (const shi_gap_stream *s = particles->stream; s < particles->stream + particles->count;
         s++) {
        shi_term terms[2];
        for (int k = s->family == family ? set_terms(particles, s, region, level, terms) : 0;
             k-- > 0;)
            sum += terms[k].value;
    }
    return fabs(sum);
}
