#include "kinetic/profile/trace.h"

// A piece may miss by this share of the accuracy. It is also held to the second share of the
// accuracy times its own change in potential, since the slope's relative error is about 20 times
// that.
#define ABSOLUTE_SHARE 0.025
#define RELATIVE_SHARE 0.2
#define MOST_RELATIVE 1e-4
// The share of that relative accuracy that a caller's stepper is held to.
#define STEPPER_SHARE 1e-2

// A long piece's true error can be a few times its defect.
#define MISFIT_SAFETY 8.0
// The relative step in slope where two halves meet shows what rounding has left of the first
// integral. The potential's error is under this times that step and the shorter half's reach.
#define JOINT_SAFETY 3.0

// The first step of a decay, in e-folds.
#define FIRST_DECAY 0.6

// The analytic tail takes over when its error is this share of the accuracy.
#define TAIL_SHARE 0.02
// Above this ratio of the local decay rate to the last one, the decay is a power law.
#define ALGEBRAIC_RATIO 1.5

typedef struct half {
    shi_tracer *tracer;
    shi_level base;
    shi_walk walk;
    shi_path_point before; // the start of the last piece
    bool backward;         // it is integrated against the curve's direction
    double displacement;   // of this half alone
    double steepest;
    double backward_error;
} half;

static double relative_accuracy(const shi_tracer *tracer)
{
    return shi_min(RELATIVE_SHARE * tracer->accuracy, MOST_RELATIVE);
}

// Near the minimum, pieces hold their height above it, which the densities need exactly.
static bool append(half *h, shi_fitted_piece *piece)
{
    shi_tracer *tracer = h->tracer;
    const shi_level base = h->base;
    const bool low = !shi_shape_falls(tracer->sheath->shape) && base.height < fabs(base.phi);
    double *c = piece->coefficients;
    c[0] += low ? base.height : base.phi;
    for (int k = 1; k < SHI_PIECE_TERMS && h->backward; k += 2)
        c[k] = -c[k];
    const double start = shi_curve_end(tracer->curve);
    // A backward piece keeps its width in its origin until it is put in its place.
    return shi_curve_append(tracer->curve, start + piece->width, h->backward ? piece->width : start,
                            low ? -tracer->sheath->depth : 0, SHI_PIECE_TERMS, c);
}

// A piece's error in width displaces all that follow it along the curve. In a backward half those
// are the pieces that came before it.
static void add_error(half *h, const shi_fitted_piece *piece)
{
    shi_tracer *tracer = h->tracer;
    const double slope = shi_max(h->before.slope, piece->end.slope);
    const double mean_slope = fabs(piece->end.shift - h->before.shift) / piece->width;
    const double rounding =
        2 * DBL_EPSILON * (h->backward ? piece->width : shi_curve_end(tracer->curve));
    const double displacement = piece->defect / mean_slope + rounding;
    h->displacement += displacement;
    h->steepest = shi_max(h->steepest, slope);
    h->backward_error += h->steepest * displacement;
    const double own = h->backward ? h->backward_error : slope * h->displacement;
    tracer->error =
        shi_max(tracer->error, MISFIT_SAFETY * piece->defect + own + slope * tracer->displacement);
}

// Appends the next piece, which goes at most to t = `end`.
static sheath_status advance(half *h, double end, sheath_error *error)
{
    shi_fitted_piece piece;
    h->before = h->walk.here;
    SHI_TRY(shi_walk_advance(&h->walk, end, &piece, error));
    if (!append(h, &piece))
        return SHI_NO_MEMORY(error);
    add_error(h, &piece);
    return SHEATH_OK;
}

// Turns the pieces from `first` on into their order along the curve.
static void reverse_pieces(shi_curve *curve, size_t first)
{
    double start = curve->pieces[first].start;
    for (size_t low = first, high = curve->count - 1; low < high; low++, high--) {
        const shi_piece kept = curve->pieces[low];
        curve->pieces[low] = curve->pieces[high];
        curve->pieces[high] = kept;
    }
    for (shi_piece *piece = curve->pieces + first; piece < curve->pieces + curve->count; piece++) {
        piece->start = start;
        start = piece->end = piece->origin = start + piece->origin;
    }
}

static sheath_status trace_from_end(half *h, sheath_error *error)
{
    shi_curve *curve = h->tracer->curve;
    const size_t first = curve->count;
    // At the edge of a box's sheath the first integral is a constant plus a parabola.
    const shi_expansion *base = h->walk.path.expansion;
    const bool neutral = base->net == 0 && base->integral > 0;
    shi_walk_start(&h->walk, neutral ? sqrt(base->integral / fabs(base->slope)) : INFINITY);
    while (h->walk.here.t < 1)
        SHI_TRY(advance(h, 1, error));
    if (h->backward)
        reverse_pieces(curve, first);
    return SHEATH_OK;
}

// The decay beyond the last piece, and the relative error that it may reach. It is exponential at
// the rate that the Bohm margin gives, and before that an inverse square.
static double fit_tail(const half *h, shi_tail *tail)
{
    const double last = sqrt(h->tracer->sheath->bohm_margin);
    const double rate = h->walk.here.slope / fabs(h->walk.here.shift);
    const bool algebraic = rate > ALGEBRAIC_RATIO * last;
    const double reach = algebraic ? 2 / (rate - last) : 1 / last;
    *tail = (shi_tail){.rate = last, .power = (rate - last) * reach, .reach = reach};
    if (!algebraic)
        return fabs(rate / last - 1);
    const double earlier = h->before.slope / fabs(h->before.shift);
    const double drift =
        fabs(rate * rate * h->before.shift / (earlier * earlier * h->walk.here.shift) - 1);
    return shi_min(last / rate + drift / (h->walk.here.t - h->before.t), 1);
}

// The walk starts where the halves meet.
static sheath_status trace_to_infinity(half *h, sheath_error *error)
{
    shi_tracer *tracer = h->tracer;
    const double allowed = TAIL_SHARE * tracer->accuracy * shi_min(fabs(h->walk.here.shift), 1);
    h->walk.step = FIRST_DECAY;
    double left, earlier = 1;
    do {
        SHI_TRY(advance(h, INFINITY, error));
        // One estimate can be small by chance.
        const double relative = fit_tail(h, &tracer->curve->tail);
        left = fabs(h->walk.here.shift) * shi_max(relative, earlier);
        earlier = relative;
    } while (!(left <= allowed));
    tracer->error = shi_max(tracer->error,
                            left + h->walk.here.slope * (tracer->displacement + h->displacement));
    return SHEATH_OK;
}

// What each half of a stretch finds where it meets the other.
typedef struct joint {
    double reach;
    double slope;
} joint;

static sheath_status trace_half(shi_tracer *tracer, const shi_stretch *stretch, int end,
                                bool second, joint *middle, sheath_error *error)
{
    shi_expansion expansion;
    shi_expand(tracer->sheath, stretch, end, &expansion);
    shi_expansion_complete(&expansion);
    const bool edge = expansion.phi == 0 && expansion.integral == 0;
    const shi_mapping mapping = !edge ? SHI_MAP_SQUARE
                                : tracer->sheath->shape == SHEATH_SHAPE_INVERSE_SHEATH
                                    ? SHI_MAP_FOURTH
                                    : SHI_MAP_DECAY;
    half h = {.tracer = tracer,
              .base = stretch->ends[end],
              .walk = {.path = {&expansion, tracer->simd, mapping,
                                (end ? -1 : 1) * shi_stretch_reach(tracer->sheath, stretch, end),
                                tracer->stepper, STEPPER_SHARE * relative_accuracy(tracer)},
                       .absolute = ABSOLUTE_SHARE * tracer->accuracy *
                                   shi_max(1, -shi_kinetic_phi_min(tracer->sheath)),
                       .relative = relative_accuracy(tracer),
                       .max_steps = tracer->max_steps},
              .backward = second && mapping != SHI_MAP_DECAY};
    *middle = (joint){fabs(h.walk.path.scale),
                      sqrt(2 * shi_expansion_integral(&expansion, h.walk.path.scale, NULL))};
    h.walk.here = (shi_path_point){0, h.walk.path.scale, middle->slope};
    SHI_TRY(mapping == SHI_MAP_DECAY ? trace_to_infinity(&h, error) : trace_from_end(&h, error));
    tracer->displacement += h.displacement;
    return SHEATH_OK;
}

sheath_status shi_trace_stretch(shi_tracer *tracer, const shi_stretch *stretch, int first,
                                sheath_error *error)
{
    joint near, far;
    SHI_TRY(trace_half(tracer, stretch, first, false, &near, error));
    SHI_TRY(trace_half(tracer, stretch, !first, true, &far, error));
    tracer->error +=
        JOINT_SAFETY * shi_min(near.reach, far.reach) * fabs(far.slope / near.slope - 1);
    return SHEATH_OK;
}
