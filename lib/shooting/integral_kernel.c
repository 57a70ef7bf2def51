// The first integral at a batch of shifts: shi_expansion_integral, as loops that vectorise.
#include "shooting/expansion.h"

enum {
    BATCH = SHI_INTEGRAL_BATCH
};

SHI_INLINE void add_term(const shi_term *term, shi_term_kind kind, int order, const double *shift,
                         double *integral)
{
    // The shifts are in order, so the first and the last tell which forms are needed.
    const bool first = shi_term_is_near(term, kind, shift[0]);
    const bool last = shi_term_is_near(term, kind, shift[BATCH - 1]);
    double near[BATCH] = {0}, far[BATCH] = {0};
    if (first || last) {
#pragma omp simd
        for (int i = 0; i < BATCH; i++)
            near[i] = shi_term_integral_near(term, kind, order, shift[i]);
    }
    if (!first || !last) {
#pragma omp simd
        for (int i = 0; i < BATCH; i++)
            far[i] = shi_term_integral_far(term, kind, order, shift[i],
                                           shi_term_density(term, kind, shift[i]));
    }
#pragma omp simd
    for (int i = 0; i < BATCH; i++)
        integral[i] += shi_term_is_near(term, kind, shift[i]) ? near[i] : far[i];
}

void SHI_KERNEL(shi_expansion_integrals)(const shi_expansion *expansion, const double shift[BATCH],
                                         double integral[BATCH])
{
    const int order =
        shi_expansion_order(expansion, shi_min(fabs(shift[0]), fabs(shift[BATCH - 1])));
    const shi_tangent tangent = shi_tangent_of(expansion->net, expansion->slope, order);
    for (int i = 0; i < BATCH; i++)
        integral[i] = expansion->integral + shi_tangent_integral(tangent, shift[i]);
    for (int k = 0; k < expansion->count; k++) {
        const shi_term *term = &expansion->terms[k];
        if (term->kind == SHI_TERM_WHOLE)
            add_term(term, SHI_TERM_WHOLE, order, shift, integral);
        else if (term->kind == SHI_TERM_ONE_WAY)
            add_term(term, SHI_TERM_ONE_WAY, order, shift, integral);
        else
            add_term(term, SHI_TERM_BEAM, order, shift, integral);
    }
}
