// What the sheath's equations need of a population's density.
#ifndef SHI_KINETIC_MOMENTS_H
#define SHI_KINETIC_MOMENTS_H

#include "shooting/population.h"

// Where to look at a density.
typedef struct shi_view {
    shi_region region;
    shi_level edge;
    bool integrates; // from the edge to the minimum
    int order;       // of that integral; see term.h
} shi_view;

typedef struct shi_moments {
    double density; // at the edge
    double slope;
    double integral;
    double size; // of the numbers that the integral was rounded from
} shi_moments;

SHI_INLINE void shi_moments_add_term(const shi_term *term, const shi_view *view, shi_moments *sum)
{
    const double shift = -view->edge.height;
    sum->density += term->value;
    sum->slope += term->slope;
    if (!view->integrates)
        return;
    if (shi_term_needs_series(term, shift)) {
        const shi_rounded integral =
            shi_one_way_integral(term->amplitude, term->coldness, term->offset, view->order, shift);
        sum->integral += integral.value;
        sum->size += integral.size;
    } else {
        sum->integral += shi_term_integral(term, view->order, shift, &sum->size);
    }
}

SHI_INLINE shi_moments shi_moments_of(const shi_population *population, const shi_view *view)
{
    shi_term terms[SHI_POPULATION_TERMS];
    shi_moments sum = {0};
    // Compilers cannot see that these are read only if they have been set.
    terms[1].value = terms[1].slope = 0;
    const int count = shi_population_terms(population, view->region, view->edge, terms);
    shi_moments_add_term(&terms[0], view, &sum);
    if (count > 1)
        shi_moments_add_term(&terms[1], view, &sum);
    return sum;
}

SHI_INLINE void shi_moments_add(shi_moments *sum, shi_moments part, double factor)
{
    sum->density += factor * part.density;
    sum->slope += factor * part.slope;
    sum->integral += factor * part.integral;
    sum->size += fabs(factor) * part.size;
}

// The integral of the density's change from the edge, whatever the view's order.
SHI_INLINE double shi_moments_change(shi_moments own, const shi_view *view)
{
    const shi_tangent tangent = shi_tangent_of(own.density, own.slope, view->order);
    return own.integral +
           shi_tangent_integral((shi_tangent){tangent.value - own.density, tangent.slope},
                                -view->edge.height);
}

// How much emitted electrons lower the first integral, by taking the place of the plasma's.
SHI_INLINE double shi_emission_cost(shi_moments emitted, shi_moments plasma, const shi_view *view)
{
    return shi_max(emitted.density * (shi_moments_change(plasma, view) / plasma.density) -
                       shi_moments_change(emitted, view),
                   0);
}

#endif
