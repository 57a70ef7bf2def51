// Radau's rule gives the distance at eight nodes, none of them on the singular start. The slope,
// which is known exactly, is then interpolated against that distance and integrated. How well that
// returns the nodes' potentials measures both steps' errors.
#include "shooting/piece.h"

enum {
    NODES = SHI_INTEGRAL_BATCH
};

// weights[k][j] is node k's weight in the integral up to node j. tests/kinetic/make_radau.py prints
// both.
static const double nodes[NODES] = {
    0.022479386438712497, 0.11467905316090424, 0.26578982278458946, 0.45284637366944464,
    0.6473752828868303,   0.8197593082631076,  0.9437374394630779,  1.0};
static const double weights[NODES][NODES] = {
    {0.028802823892616743, 0.061680826212949943, 0.055285563267234654, 0.05830068605753936,
     0.05668200898480084, 0.05754303201724311, 0.057146971559234025, 0.0572544073721286},
    {-0.010821698052015636, 0.0633079054352858, 0.13457201985444417, 0.12047766147733864,
     0.12704316148341016, 0.12374099223938748, 0.12522069473806977, 0.12482395066493249},
    {0.008069010203851382, -0.016766167621301963, 0.08883018189912993, 0.18641428431849139,
     0.16808837041936572, 0.17595155228374013, 0.17264331318806794, 0.17350739781725064},
    {-0.006493073596535741, 0.011276575963180064, -0.02032248583700904, 0.10143090415741593,
     0.2092022487638381, 0.19081981374722284, 0.1974144361397373, 0.19578608372624678},
    {0.005300041017295122, -0.008575400848083276, 0.012631022220423707, -0.021196196398555057,
     0.099187005744833, 0.19945688894319688, 0.18521078469685745, 0.1882587726945593},
    {-0.004223309650009842, 0.006607056898423003, -0.008970025754042578, 0.012247274295397013,
     -0.019275308810543568, 0.08243702475750181, 0.15862128747389664, 0.15206531032339257},
    {0.003069413349140929, -0.004723817373991893, 0.0061809009170075415, -0.007798637777900809,
     0.010069646505165038, -0.014724795758020657, 0.05371248744655011, 0.09267907740148965},
    {-0.0012238207256304553, 0.0018720744944425464, -0.0024173537825988994, 0.0029703975397181405,
     -0.003621850204038951, 0.00453480003283603, -0.006232535779335354, 0.015625}};

// A stepper is sent this share of a piece past a start where dx/dt is 0/0.
#define PAST_START 1e-13

typedef struct mapped {
    double shift;
    double rate; // |d shift / dt|
} mapped;

SHI_INLINE mapped map(const shi_path *path, double t)
{
    const double size = fabs(path->scale);
    if (path->mapping == SHI_MAP_SQUARE)
        return (mapped){path->scale * t * t, 2 * size * t};
    if (path->mapping == SHI_MAP_FOURTH)
        return (mapped){path->scale * t * t * t * t, 4 * size * t * t * t};
    const double decay = shi_exp(-t);
    return (mapped){path->scale * decay, size * decay};
}

typedef struct stepped {
    const shi_path *path;
    double least_t;
} stepped;

static int pace(double t, const double *y, double *dydt, void *system)
{
    const stepped *s = system;
    const mapped at = map(s->path, shi_max(t, s->least_t));
    (void)y;
    dydt[0] = at.rate / sqrt(2 * shi_expansion_integral(s->path->expansion, at.shift, NULL));
    return 0;
}

static double error_ratio(void *system, const shi_step *from, const shi_step *trial)
{
    const stepped *s = system;
    if (!(trial->y[0] > from->y[0]))
        return INFINITY;
    return fabs(trial->y_error[0]) / (s->path->stepper_accuracy * trial->y[0]);
}

static sheath_status step_distances(const shi_path *path, double from, const double *t, double *x,
                                    sheath_error *error)
{
    const double width = t[NODES - 1] - from;
    stepped system = {path, PAST_START * width};
    shi_march march = {.stepper = path->stepper,
                       .rhs = pace,
                       .error_ratio = error_ratio,
                       .system = &system,
                       .now = {.t = from},
                       .size = width,
                       .largest = width};
    for (int j = 0; j < NODES; j++) {
        while (march.now.t != t[j])
            SHI_TRY(shi_march_step(&march, t[j], error));
        x[j] = march.now.y[0];
    }
    return SHEATH_OK;
}

// The polynomial through values at NODES + 1 points, of which the first is zero, lowest power
// first.
static void interpolate(const double *x, double *values)
{
    SHI_UNROLL
    for (int level = 1; level <= NODES; level++) {
        SHI_UNROLL
        for (int j = NODES; j >= level; j--)
            values[j] = (values[j] - values[j - 1]) / (x[j] - x[j - level]);
    }
    SHI_UNROLL
    for (int level = NODES - 1; level >= 1; level--) {
        SHI_UNROLL
        for (int j = level; j < NODES; j++)
            values[j] -= x[level] * values[j + 1];
    }
}

// `x` and `slope` begin with the start's.
static void fit(double start, const double *shift, double *x, double *slope,
                shi_fitted_piece *piece)
{
    const double width = piece->width = x[NODES], per_width = 1 / width;
    for (int j = 0; j <= NODES; j++)
        x[j] *= per_width;
    interpolate(x, slope);
    double *c = piece->coefficients;
    const double span = shift[NODES - 1] > start ? width : -width;
    c[0] = 0;
    SHI_UNROLL
    for (int k = 1; k < SHI_PIECE_TERMS; k++)
        c[k] = slope[k - 1] * span * (1.0 / k);
    piece->defect = 0;
    for (int j = 0; j < NODES; j++) {
        const double miss = shi_polynomial(c, SHI_PIECE_TERMS, x[j + 1]) - (shift[j] - start);
        piece->defect = shi_max(piece->defect, fabs(miss));
    }
    c[0] = start;
    double power = 1;
    for (int k = 1; k < SHI_PIECE_TERMS; k++)
        c[k] *= power *= per_width;
}

sheath_status shi_piece_fit(const shi_path *path, shi_path_point from, double to,
                            shi_fitted_piece *piece, sheath_error *error)
{
    double t[NODES], shift[NODES], rate[NODES], integral[NODES];
    double x[NODES + 1] = {0}, slope[NODES + 1] = {from.slope};
    for (int j = 0; j < NODES; j++) {
        t[j] = j + 1 < NODES ? from.t + (to - from.t) * nodes[j] : to;
        const mapped at = map(path, t[j]);
        shift[j] = at.shift;
        rate[j] = at.rate;
    }
    SHI_KERNEL_PICK(shi_expansion_integrals, path->simd)(path->expansion, shift, integral);
    for (int j = 0; j < NODES; j++) {
        slope[j + 1] = sqrt(2 * integral[j]);
        rate[j] *= (to - from.t) / slope[j + 1];
    }
    for (int k = 0; k < NODES; k++) {
        for (int j = 0; j < NODES; j++)
            x[j + 1] += weights[k][j] * rate[k];
    }
    if (path->stepper)
        SHI_TRY(step_distances(path, from.t, t, x + 1, error));
    piece->end = (shi_path_point){to, shift[NODES - 1], slope[NODES]};
    fit(from.shift, shift, x, slope, piece);
    return SHEATH_OK;
}
