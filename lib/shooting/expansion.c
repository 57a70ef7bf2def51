#include "shooting/expansion.h"

// The first integral may fall by about this many e-folds from the base of an expansion.
#define MOST_E_FOLDS 2.0
// The steps in which a reach is tried.
#define REACH_RATIO 2.0

void shi_expansion_total(shi_expansion *expansion, double phi, int count)
{
    expansion->phi = phi;
    expansion->count = count;
    expansion->integral = expansion->net = expansion->slope = expansion->magnitude =
        expansion->steepness = 0;
    for (int k = 0; k < count; k++) {
        expansion->net += expansion->terms[k].value;
        expansion->slope += expansion->terms[k].slope;
        expansion->magnitude += fabs(expansion->terms[k].value);
        expansion->steepness += fabs(expansion->terms[k].slope);
    }
    expansion->near = expansion->magnitude > SHI_NEUTRAL_MAGNITUDE ? -1 : SHI_NEAR_SHIFT;
    expansion->most_change = SHI_NEUTRAL_MAGNITUDE / 4;
}

void shi_expansion_complete(shi_expansion *expansion)
{
    for (int k = 0; k < expansion->count; k++)
        shi_term_expand(&expansion->terms[k]);
}

static shi_tangent tangent_at(const shi_expansion *expansion, int order)
{
    return shi_tangent_of(expansion->net, expansion->slope, order);
}

double shi_expansion_net(shi_expansion *expansion, double shift)
{
    if (shift == 0)
        return expansion->net;
    const int order = shi_expansion_order(expansion, shift);
    double sum = shi_tangent_at(tangent_at(expansion, order), shift);
    for (int k = 0; k < expansion->count; k++) {
        shi_term_prepare(&expansion->terms[k], shift);
        sum += shi_term_remainder(&expansion->terms[k], order, shift);
    }
    return sum;
}

double shi_expansion_integral(shi_expansion *expansion, double shift, double *noise)
{
    const int order = shi_expansion_order(expansion, shift);
    double sum = expansion->integral + shi_tangent_integral(tangent_at(expansion, order), shift);
    double size = fabs(expansion->integral);
    for (int k = 0; k < expansion->count && shift != 0; k++) {
        shi_term_prepare(&expansion->terms[k], shift);
        sum += shi_term_integral(&expansion->terms[k], order, shift, &size);
    }
    if (noise)
        *noise = SHI_INTEGRAL_ROUNDING * size;
    return sum;
}

double shi_expansion_layer(const shi_expansion *expansion)
{
    double layer = INFINITY;
    for (int k = 0; k < expansion->count; k++) {
        const shi_term *term = &expansion->terms[k];
        const double least = term->kind == SHI_TERM_BEAM ? 0 : 1;
        layer = shi_min(layer, (least + fabs(term->energy)) / fabs(term->coldness));
    }
    return layer;
}

// A thin layer at the base is taken in whole unless the integral falls in it. Its faint end would
// show only at the last node of a piece from the other side, where no defect tells of it.
double shi_expansion_reach(shi_expansion *expansion, double shift)
{
    const double sign = copysign(1, shift), most = fabs(shift), fall = -sign * expansion->net;
    if (!(fall > 0 && expansion->integral > 0))
        return shift;
    double reach = MOST_E_FOLDS * expansion->integral / fall;
    while (reach > 0 && reach < most &&
           shi_expansion_integral(expansion, sign * shi_min(REACH_RATIO * reach, most), NULL) >
               exp(-MOST_E_FOLDS) * expansion->integral)
        reach *= REACH_RATIO;
    return sign * shi_min(reach, most);
}
