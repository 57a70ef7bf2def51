// The densities over arrays, as loops that vectorise.
#include "kinetic/kinetic.h"

// Points, each at `offset` plus its entry from a term's base.
typedef struct shifts {
    const double *entries;
    double offset;
} shifts;

// The points that one region's formulas serve: those whose potential is in [low, high).
typedef struct selection {
    size_t count;
    const double *phi;
    double low;
    double high;
} selection;

SHI_INLINE void add_kind(const shi_term *given, shi_term_kind kind, const selection *points,
                         shifts from, double *out)
{
    // Copies, which the stores cannot change.
    const shi_term term = {
        .amplitude = given->amplitude, .coldness = given->coldness, .offset = given->offset};
    const selection chosen = *points;
#pragma omp simd
    for (size_t i = 0; i < chosen.count; i++) {
        const double density = shi_term_density(&term, kind, from.offset + from.entries[i]);
        out[i] += ((chosen.phi[i] >= chosen.low) & (chosen.phi[i] < chosen.high)) ? density : 0;
    }
}

static void add_term(const shi_term *term, const selection *points, shifts from, double *out)
{
    if (term->amplitude == 0)
        return;
    if (term->kind == SHI_TERM_WHOLE)
        add_kind(term, SHI_TERM_WHOLE, points, from, out);
    else if (term->kind == SHI_TERM_ONE_WAY)
        add_kind(term, SHI_TERM_ONE_WAY, points, from, out);
    else
        add_kind(term, SHI_TERM_BEAM, points, from, out);
}

// A term that changes fast near the lowest potential is measured from there, and the rest from the
// edge.
static void add_population(const shi_kinetic *sheath, size_t index, shi_region region,
                           const selection *points, shifts from_lowest, double *out)
{
    const shi_population *population = &sheath->populations[index];
    shi_term at_edge[SHI_POPULATION_TERMS], at_lowest[SHI_POPULATION_TERMS];
    const shi_kinetic_level lowest = shi_kinetic_level_at(sheath, shi_kinetic_phi_min(sheath), 0);
    const int count = shi_population_terms(population, region, lowest, at_lowest);
    for (int k = 0; k < count; k++) {
        const bool electrons_barrier =
            index < SHI_FIRST_ION && at_lowest[k].kind == SHI_TERM_ONE_WAY;
        if (electrons_barrier || index < SHI_FIRST_PLASMA) {
            add_term(&at_lowest[k], points, from_lowest, out);
        } else {
            shi_population_terms(population, region, shi_kinetic_edge(sheath), at_edge);
            add_term(&at_edge[k], points, (shifts){points->phi, 0}, out);
        }
    }
}

static void sum_populations(const shi_kinetic *sheath, size_t first, size_t end, sheath_side side,
                            selection points, shifts from_lowest, double *out)
{
    if (!out)
        return;
    for (size_t i = 0; i < points.count; i++)
        out[i] = 0;
    for (size_t index = first; index < end; index++) {
        if (sheath->populations[index].whole == 0)
            continue;
        const bool parted = sheath->populations[index].kind == SHI_REPELLED_IONS;
        selection part = points;
        part.high = parted ? sheath->phi_source : INFINITY;
        add_population(sheath, index, shi_kinetic_region(sheath, side, -INFINITY), &part,
                       from_lowest, out);
        if (!parted)
            continue;
        part = points;
        part.low = sheath->phi_source;
        add_population(sheath, index, shi_kinetic_region(sheath, side, INFINITY), &part,
                       from_lowest, out);
    }
}

void SHI_KERNEL(shi_kinetic_densities)(const shi_kinetic *sheath, sheath_side side, size_t count,
                                       const double *phi, const double *height, shi_densities out)
{
    const shifts from_lowest =
        height ? (shifts){height, 0} : (shifts){phi, -shi_kinetic_phi_min(sheath)};
    const selection all = {count, phi, -INFINITY, INFINITY};
    sum_populations(sheath, 0, SHI_FIRST_PLASMA, side, all, from_lowest, out.emitted);
    sum_populations(sheath, SHI_FIRST_PLASMA, SHI_FIRST_ION, side, all, from_lowest, out.plasma);
    sum_populations(sheath, SHI_FIRST_ION, shi_kinetic_count(sheath), side, all, from_lowest,
                    out.ion);
}
