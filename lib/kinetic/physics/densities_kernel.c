// The densities over arrays, as loops that vectorise.
#include "kinetic/kinetic.h"

// A term, and the points' shifts from its base: `offset` plus each entry.
typedef struct placed_term {
    const shi_term *term;
    const double *entries;
    double offset;
} placed_term;

// A sum over the points whose potential is in [low, high), which one region's formulas serve.
typedef struct sum {
    size_t count;
    const double *phi;
    double low;
    double high;
    double *out;
    bool started; // until then `out` holds nothing, and the region is everything
} sum;

SHI_INLINE shi_term copy_of(const shi_term *term)
{
    return (shi_term){
        .amplitude = term->amplitude, .coldness = term->coldness, .offset = term->offset};
}

// A second term is always one-way. In one loop with the first, their latencies overlap.
SHI_INLINE void add_terms(const placed_term *placed, shi_term_kind kind, bool pair, bool started,
                          const sum *to)
{
    // Copies, which the stores cannot change.
    const placed_term a = placed[0], b = placed[pair];
    const shi_term first = copy_of(a.term), second = copy_of(b.term);
    const sum s = *to;
#pragma omp simd
    for (size_t i = 0; i < s.count; i++) {
        double density = shi_term_density(&first, kind, a.offset + a.entries[i]);
        if (pair)
            density += shi_term_density(&second, SHI_TERM_ONE_WAY, b.offset + b.entries[i]);
        if (started)
            density = s.out[i] + (((s.phi[i] >= s.low) & (s.phi[i] < s.high)) ? density : 0);
        s.out[i] = density;
    }
}

// Each case is compiled apart, so that its loop holds no branch.
SHI_INLINE void add_any_terms(const placed_term *placed, bool pair, bool started, const sum *to)
{
    const shi_term_kind kind = placed[0].term->kind;
    if (kind == SHI_TERM_BEAM)
        add_terms(placed, SHI_TERM_BEAM, false, started, to);
    else if (kind == SHI_TERM_WHOLE && pair)
        add_terms(placed, SHI_TERM_WHOLE, true, started, to);
    else if (kind == SHI_TERM_WHOLE)
        add_terms(placed, SHI_TERM_WHOLE, false, started, to);
    else if (pair)
        add_terms(placed, SHI_TERM_ONE_WAY, true, started, to);
    else
        add_terms(placed, SHI_TERM_ONE_WAY, false, started, to);
}

// A term that changes fast near the lowest potential is measured from there, and the rest from the
// edge.
static void add_population(const shi_kinetic *sheath, size_t index, shi_region region,
                           const double *height, sum *to)
{
    const shi_population *population = &sheath->populations[index];
    const double phi_min = shi_kinetic_phi_min(sheath);
    shi_term at_edge[SHI_POPULATION_TERMS], at_lowest[SHI_POPULATION_TERMS];
    placed_term placed[SHI_POPULATION_TERMS];
    const bool pair = shi_population_terms(population, region,
                                           shi_kinetic_level_at(sheath, phi_min, 0), at_lowest) > 1;
    shi_population_terms(population, region, shi_kinetic_edge(sheath), at_edge);
    for (int k = 0; k <= pair; k++) {
        const bool electrons_barrier =
            index < SHI_FIRST_ION && at_lowest[k].kind == SHI_TERM_ONE_WAY;
        placed[k] = !electrons_barrier && index >= SHI_FIRST_PLASMA
                        ? (placed_term){&at_edge[k], to->phi, 0}
                    : height ? (placed_term){&at_lowest[k], height, 0}
                             : (placed_term){&at_lowest[k], to->phi, -phi_min};
    }
    if (to->started)
        add_any_terms(placed, pair, true, to);
    else
        add_any_terms(placed, pair, false, to);
    to->started = true;
}

static void start_at_zero(sum *to)
{
    for (size_t i = 0; i < to->count && !to->started; i++)
        to->out[i] = 0;
    to->started = true;
}

static void sum_populations(const shi_kinetic *sheath, size_t first, size_t end, sheath_side side,
                            sum to, const double *height)
{
    if (!to.out)
        return;
    for (size_t index = first; index < end; index++) {
        if (sheath->populations[index].whole == 0)
            continue;
        const bool parted = sheath->populations[index].kind == SHI_REPELLED_IONS;
        if (parted)
            start_at_zero(&to);
        to.low = -INFINITY;
        to.high = parted ? sheath->phi_source : INFINITY;
        add_population(sheath, index, shi_kinetic_region(sheath, side, -INFINITY), height, &to);
        if (!parted)
            continue;
        to.low = sheath->phi_source;
        to.high = INFINITY;
        add_population(sheath, index, shi_kinetic_region(sheath, side, INFINITY), height, &to);
    }
    start_at_zero(&to);
}

void SHI_KERNEL(shi_kinetic_densities)(const shi_kinetic *sheath, sheath_side side, size_t count,
                                       const double *phi, const double *height, shi_densities out)
{
    sum_populations(sheath, 0, SHI_FIRST_PLASMA, side, (sum){count, phi, .out = out.emitted},
                    height);
    sum_populations(sheath, SHI_FIRST_PLASMA, SHI_FIRST_ION, side,
                    (sum){count, phi, .out = out.plasma}, height);
    sum_populations(sheath, SHI_FIRST_ION, shi_kinetic_count(sheath), side,
                    (sum){count, phi, .out = out.ion}, height);
}
