#include "orbit/plane/trace.h"

#include "shooting/walk.h"

#include <stdlib.h>

enum {
    MOST_TRIES = 1000, // for half a leg
    MOST_PARTS = 4096,
    MOST_PIECES = 65000 // with every wave; they take 13 MB
};

// A first integral that doubles within this share of a layer is as good as zero.
static const double negligible_shift = 1e-34;
// A piece this thin would overflow its coefficients, and its neighbour stands in for it.
static const double thinnest_piece = 1e-28;

// A piece of the profile that has no place yet.
typedef struct part {
    double coefficients[SHI_PIECE_TERMS]; // in the distance from the end at which it was begun
    double base;
    double width;
    double slope; // the greatest
    double defect;
    int stretch;
    bool backward; // it was begun at its end nearer the reservoir
} part;

typedef struct tracer {
    const shi_gap *gap;
    const shi_gap_layout *layout;
    double accuracy;
    part *parts; // null if only lengths are wanted
    int count;
} tracer;

static bool keep(tracer *t, part kept)
{
    if (!t->parts)
        return true;
    if (t->count == MOST_PARTS)
        return false;
    t->parts[t->count++] = kept;
    return true;
}

static void reverse(part *parts, int count)
{
    for (int low = 0, high = count - 1; low < high; low++, high--) {
        const part kept = parts[low];
        parts[low] = parts[high];
        parts[high] = kept;
    }
}

// A plasma that is nearly neutral at the base changes the first integral's form within this shift.
static double neutral_layer(const shi_expansion *base)
{
    if (base->integral == 0)
        return shi_gap_steady_shift(base);
    return isfinite(base->slope) ? sqrt(base->integral / fabs(base->slope)) : INFINITY;
}

// Returns the length.
static double trace_half(tracer *t, int leg, int end, shi_expansion *expansion, double reach)
{
    const shi_gap_level level = t->layout->node[leg + end].level;
    const int first = t->count;
    shi_expansion_complete(expansion);
    if (expansion->integral <
        negligible_shift * shi_gap_steady_shift(expansion) * fabs(expansion->net))
        expansion->integral = 0;
    shi_walk walk = {.path = {expansion, t->gap->simd, SHI_MAP_SQUARE, reach, NULL, 0},
                     .max_steps = MOST_TRIES,
                     .absolute = INFINITY,
                     .relative = t->accuracy};
    shi_walk_start(&walk, neutral_layer(expansion));
    double length = 0;
    while (walk.here.t < 1) {
        const double slope = walk.here.slope;
        shi_fitted_piece piece;
        if (shi_walk_advance(&walk, 1, &piece, NULL) != SHEATH_OK)
            return NAN;
        length += piece.width;
        part kept = {{0},          level.base,
                     piece.width,  shi_max(slope, piece.end.slope),
                     piece.defect, t->layout->node[leg].stretch,
                     end};
        memcpy(kept.coefficients, piece.coefficients, sizeof kept.coefficients);
        kept.coefficients[0] += level.offset;
        if (!keep(t, kept))
            return NAN;
    }
    if (end && t->parts)
        reverse(t->parts + first, t->count - first);
    return length;
}

// Each half is traced from its own end, where that end's expansion keeps its digits.
static double trace_leg(tracer *t, int leg)
{
    const double rise = shi_gap_leg_rise(t->layout, leg);
    if (rise == 0)
        return 0;
    shi_expansion ends[2];
    double reach[2] = {rise / 2, -rise / 2};
    for (int end = 0; end < 2; end++) {
        shi_expansion *base = ends + end;
        shi_gap_expand_leg(t->layout, leg, end, base);
        base->integral = t->layout->node[leg + end].integral;
        const double most = shi_expansion_reach(base, reach[end]);
        if (most != reach[end]) {
            reach[end] = most;
            reach[!end] = most + (end ? rise : -rise);
        }
    }
    const double first = trace_half(t, leg, 0, ends, reach[0]);
    return first + trace_half(t, leg, 1, ends + 1, reach[1]);
}

static bool is_in_wave(const shi_gap_state *state, int stretch)
{
    return state->crest > 0 && (stretch == state->crest - 1 || stretch == state->crest);
}

static shi_gap_lengths trace_legs(tracer *t, const shi_gap_state *state)
{
    const shi_gap_layout *layout = t->layout;
    shi_gap_lengths lengths = {0, 0};
    for (int i = 0; i <= layout->last; i++) {
        const shi_gap_node *node = layout->node + i;
        const part flat = {.coefficients = {node->level.offset},
                           .base = node->level.base,
                           .width = state->plateau.flat,
                           .stretch = node->stretch - (i == layout->last)};
        if (i == state->plateau.node && flat.width > 0)
            lengths.total += keep(t, flat) ? flat.width : NAN;
        if (i < layout->last)
            *(is_in_wave(state, node->stretch) ? &lengths.period : &lengths.total) +=
                trace_leg(t, i);
    }
    lengths.total += state->waves * lengths.period;
    return lengths;
}

shi_gap_lengths shi_gap_measure(const shi_gap *gap, const shi_gap_state *state,
                                const shi_gap_layout *layout, double accuracy)
{
    tracer t = {gap, layout, accuracy, NULL, 0};
    return trace_legs(&t, state);
}

typedef struct placer {
    const shi_gap *gap;
    shi_curve *curve;
    shi_gap_profile *profile;
    double factor;       // on every width
    double displacement; // relative
    double x;
} placer;

static bool place(placer *p, const part *kept)
{
    const double length = p->gap->length, start = p->x, end = p->x += p->factor * kept->width;
    const double from_an_end = shi_min(end, length - start);
    const double shifted = p->displacement * from_an_end + 2 * DBL_EPSILON * end;
    p->profile->error = shi_max(p->profile->error, 2 * kept->defect + kept->slope * shifted);
    if (end - start < thinnest_piece)
        return true;
    double c[SHI_PIECE_TERMS], power = 1;
    for (int k = 0; k < SHI_PIECE_TERMS; k++) {
        c[k] = kept->coefficients[k] * power;
        power /= kept->backward ? -p->factor : p->factor;
    }
    return shi_curve_append(p->curve, end, kept->backward ? end : start, kept->base,
                            SHI_PIECE_TERMS, c);
}

static bool place_stretch(placer *p, const tracer *t, int stretch)
{
    for (const part *kept = t->parts; kept < t->parts + t->count; kept++) {
        if (kept->stretch == stretch && !place(p, kept))
            return false;
    }
    return true;
}

static bool place_all(placer *p, const tracer *t, const shi_gap_state *state)
{
    for (int stretch = 0; stretch < state->last; stretch++) {
        p->profile->position[stretch] = p->x;
        if (!place_stretch(p, t, stretch))
            return false;
        for (int wave = 1; stretch == state->crest && wave < state->waves; wave++) {
            if (!place_stretch(p, t, stretch - 1) || !place_stretch(p, t, stretch))
                return false;
        }
    }
    p->profile->position[state->last] = p->gap->length;
    return true;
}

static double count_pieces(const tracer *t, const shi_gap_state *state)
{
    double count = 0;
    for (int i = 0; i < t->count; i++)
        count += is_in_wave(state, t->parts[i].stretch) ? state->waves : 1;
    return count;
}

static sheath_status trace_and_place(tracer *t, const shi_gap_state *state, shi_curve *curve,
                                     shi_gap_profile *profile, sheath_error *error)
{
    const double length = trace_legs(t, state).total, pieces = count_pieces(t, state);
    if (!(length > 0))
        return SHI_FAIL(error, SHEATH_NOT_CONVERGED, "the profile could not be integrated");
    if (pieces > MOST_PIECES)
        return SHI_FAIL(error, SHEATH_NOT_CONVERGED,
                        "the steady state has %.0f waves, too many for a profile; shorten the gap",
                        state->waves);
    *profile = (shi_gap_profile){.stretching = t->gap->length / length - 1};
    const double displacement =
        fabs(profile->stretching) + t->accuracy + sqrt(pieces) * DBL_EPSILON;
    placer p = {t->gap, curve, profile, 1 + profile->stretching, displacement, 0};
    return place_all(&p, t, state) ? SHEATH_OK : SHI_NO_MEMORY(error);
}

sheath_status shi_gap_trace(const shi_gap *gap, const shi_gap_state *state, double accuracy,
                            shi_curve *curve, shi_gap_profile *profile, sheath_error *error)
{
    shi_gap_layout layout;
    (void)shi_gap_lay_out(gap, state, &layout);
    tracer t = {gap, &layout, accuracy, malloc(MOST_PARTS * sizeof(part)), 0};
    if (!t.parts)
        return SHI_NO_MEMORY(error);
    const sheath_status status = trace_and_place(&t, state, curve, profile, error);
    free(t.parts);
    return status;
}
