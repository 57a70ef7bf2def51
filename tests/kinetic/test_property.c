// Seeded draws across the kinetic model's range. Each ends in a solution or a reason, and the
// oracle checks either. SHEATH_DRAWS sets how many.
#include "kinetic/oracle.h"
#include "kinetic/sheaths.h"

#include <stdio.h>
#include <time.h>

typedef struct tally {
    long solved[2];   // by regime
    long reasons[16]; // by sheath_reason
    long unconverged, unrepresentable, wrong;
    double slowest_seconds;
} tally;

static double random_sign(uint64_t *seed)
{
    return random_below(seed, 2) ? 1 : -1;
}

// Log-uniform over the whole range, its ends and its usual part.
static double random_wide(uint64_t *seed, double low, double usual_low, double usual_high,
                          double high)
{
    const int kind = random_below(seed, 20);
    if (kind < 2)
        return kind ? low : high;
    return kind < 11 ? random_log(seed, low, high) : random_log(seed, usual_low, usual_high);
}

static sheath_kinetic_params draw_anywhere(uint64_t *seed)
{
    sheath_kinetic_params p = KINETIC(.wall = random_below(seed, 4) % 3);
    p.electrons = random_below(seed, 3) == 0;
    p.temperature_ratio = random_wide(seed, 0.1, 0.1, 100, 1e12);
    p.emission = random_below(seed, 20) ? random_wide(seed, 1e-12, 0.01, 100, 1e18) : 0;
    p.mass_ratio = random_below(seed, 20) ? random_wide(seed, 1, 25, 3e5, 1e12) : INFINITY;
    p.mach = random_below(seed, 2) ? random_wide(seed, 1e-3, 0.8, 3, 1e9) : 0;
    if (p.wall == SHEATH_WALL_BIASED)
        p.phi_wall = random_wide(seed, 1e-6, 1e-3, 30, 1e6) * (random_below(seed, 10) ? -1 : 1);
    if (p.wall == SHEATH_WALL_CURRENT)
        p.net_current = random_wide(seed, 1e-12, 0.01, 3, 1e18) * random_sign(seed);
    return p;
}

// A wall about as hot as the plasma, with a shallow minimum: here roots fold and fields die early.
static sheath_kinetic_params draw_hot_wall(uint64_t *seed)
{
    sheath_kinetic_params p = KINETIC(.wall = random_below(seed, 3));
    p.electrons = random_below(seed, 5) == 0;
    p.temperature_ratio = random_log(seed, 0.1, 3);
    p.emission = random_log(seed, 0.3, 10);
    p.mass_ratio = random_log(seed, 1, 1e4);
    p.mach = random_below(seed, 2) ? random_log(seed, 0.8, 2) : 0;
    if (p.wall == SHEATH_WALL_BIASED)
        p.phi_wall = random_log(seed, 1e-3, 1) * random_sign(seed);
    if (p.wall == SHEATH_WALL_CURRENT)
        p.net_current = random_log(seed, 0.1, 5);
    return p;
}

// Moves one input to where the sheath appears or vanishes, if there is such a place nearby.
static void move_to_edge(sheath_kinetic_params *p, double *input, double other, double offset)
{
    const double first = *input;
    const bool exists = try_kinetic(*p) == SHEATH_OK;
    double same = first;
    *input = other;
    if (first * other <= 0 || (try_kinetic(*p) == SHEATH_OK) == exists) {
        *input = first;
        return;
    }
    for (int i = 0; i < 48; i++) {
        *input = copysign(sqrt(same * other), first);
        *((try_kinetic(*p) == SHEATH_OK) == exists ? &same : &other) = *input;
    }
    *input *= 1 + offset;
    if (try_kinetic(*p) == SHEATH_BAD_ARGUMENT)
        *input = first;
}

// Half of the draws aim at the space-charge limit or at an edge of the valid set.
static sheath_kinetic_params draw(uint64_t *seed)
{
    sheath_kinetic_params p = random_below(seed, 5) ? draw_anywhere(seed) : draw_hot_wall(seed);
    const sheath_kinetic_params other = draw_anywhere(seed);
    const double offset = random_log(seed, 1e-9, 0.1) * random_sign(seed);
    double limit;
    switch (random_below(seed, 8)) {
    case 0:
        if (sheath_kinetic_emission_limit(&p, &limit, NULL) == SHEATH_OK)
            p.emission = limit * (1 + offset * random_log(seed, 1e-8, 1));
        break;
    case 1:
        move_to_edge(&p, &p.emission, p.emission < 1 ? 1e17 : 1e-3, offset);
        break;
    case 2:
        move_to_edge(&p, &p.mach, p.mach < 1.1 ? 100 : 0.01, offset);
        break;
    case 3:
        if (p.wall == SHEATH_WALL_CURRENT)
            move_to_edge(&p, &p.net_current, p.net_current * (other.mach > 0 ? 1e-3 : 1e3), offset);
        else
            move_to_edge(&p, &p.temperature_ratio, other.temperature_ratio, offset);
        break;
    default:
        break;
    }
    if (try_kinetic(p) == SHEATH_BAD_ARGUMENT)
        return other;
    return p;
}

static const char *check_summary(const sheath_kinetic_params *p, const sheath_summary *summary,
                                 const oracle *o)
{
    const real scale = fmaxl(1, o->depth);
    if (!(fabsl(oracle_electrons(o, SHEATH_SIDE_PLASMA, o->depth) - 1) < 1e-12L))
        return "the edge is not neutral";
    const real margin = oracle_bohm_mu(o) - o->mu;
    if (!(margin > -1e-11L && (p->mach > 0 ? fabs(summary->mach / p->mach - 1) < 1e-15
                                           : margin < 1e-11L * fmaxl(1, o->mu))))
        return "the Mach number is wrong";
    if (!(fabsl(summary->phi_wall + o->depth - o->rise) < 1e-11L * scale) ||
        (o->rise == 0 && fabs(summary->flux_escaping - p->emission) > 1e-13 * p->emission))
        return "the barrier does not pass the escaping flux";
    if (p->wall == SHEATH_WALL_BIASED
            ? summary->phi_wall != p->phi_wall
            : !(fabsl(oracle_net_current(o, p->mass_ratio) - p->net_current) <
                1e-11 * (summary->flux_plasma + fabs(p->net_current))))
        return "the wall's condition is not met";
    const int side = o->rise > 0 ? SHEATH_SIDE_WALL : SHEATH_SIDE_PLASMA;
    const real energy = (real)summary->slope_wall * summary->slope_wall / 2;
    // The ions' density turns an error in the wall's potential into one in the integral.
    const real size = energy + (o->depth + o->rise) * fmaxl(1, oracle_ions(o, o->rise));
    if (!(fabsl(oracle_integral(o, side, o->rise) - energy) < 1e-11L * size) ||
        (o->rise > 0 && !(fabsl(oracle_integral(o, SHEATH_SIDE_PLASMA, 0)) < 1e-11L * o->depth)))
        return "the field at the wall or the minimum is wrong";
    return NULL;
}

// Poisson's equation by central differences. The step moves the potential by a thousandth of its
// distance from the edge or the minimum.
static const char *check_poisson(const sheath_solution *solution, const oracle *o, double x)
{
    const sheath_point at = point_of(solution, x);
    const int side = at.slope < 0 ? SHEATH_SIDE_WALL : SHEATH_SIDE_PLASMA;
    const real height = at.phi + o->depth;
    if (height < 1e-6L * o->depth)
        return NULL; // a double that holds phi cannot resolve the layer at the minimum
    const real electrons = oracle_electrons(o, side, height), ions = oracle_ions(o, height);
    const double net = (double)(electrons - ions);
    if (!(fabsl(at.n_emitted + at.n_plasma - electrons) < 1e-7L * electrons + 1e-300L))
        return "the electron density is wrong";
    const double energy = at.slope * at.slope / 2;
    if (!(fabsl(oracle_integral(o, side, height) - energy) < 1e-6 * energy + 1e-12L * o->depth))
        return "the slope is not the first integral's";
    double span = fmin(fabs(at.phi), (double)fminl(height, 0.5L / o->mu - at.phi));
    if (side == SHEATH_SIDE_WALL || at.phi > -30)
        span = fmin(span, side == SHEATH_SIDE_WALL ? 1 / (double)fmaxl(o->coldness, 1) : 1);
    // On a plateau both the slope and the charge vanish, and the Debye length is the scale.
    const double longest = side == SHEATH_SIDE_WALL || o->coldness < 1 ? fmin(x, 0.01) : x;
    const double step = fmin(1e-3 * fmin(span / fabs(at.slope), sqrt(span / fabs(net))), longest);
    if (step < 1e-9 * x || step * fabs(at.slope) < 1e-11 * fmax(at.phi, (double)o->depth))
        return NULL;
    const sheath_point left = point_of(solution, x - step), right = point_of(solution, x + step);
    if (!(fabs((right.phi - left.phi) / (2 * step) - at.slope) < 1e-4 * fabs(at.slope)))
        return "the slope is not the potential's derivative";
    const double residual = (right.slope - left.slope) / (2 * step) - net;
    return fabs(residual) < 1e-4 * (fabs(net) + energy / span) + 1e-14 ? NULL
                                                                       : "Poisson's equation fails";
}

static const char *check_solution(const sheath_kinetic_params *p, const sheath_solution *solution,
                                  uint64_t *seed)
{
    const sheath_summary summary = summary_of(solution);
    const oracle o = oracle_from_summary(p, &summary);
    const char *fault = check_summary(p, &summary, &o);
    const double tolerance = 1e-9 * fmax(1, -summary.phi_min);
    if (!(fabs(point_of(solution, 0).phi - summary.phi_wall) <= tolerance &&
          fabs(point_of(solution, summary.distance_min).phi - summary.phi_min) <= tolerance &&
          fabs(point_of(solution, 1e300).phi) <= tolerance))
        return "the profile misses the wall, the minimum or the plasma";
    const double width = pow(-summary.phi_min, summary.phi_min < -1 ? 0.75 : -0.25);
    for (int k = 0; k < 6 && !fault; k++) {
        const double x = k < 2 && summary.distance_min > 0
                             ? summary.distance_min * random_uniform(seed, 0.01, 1)
                             : summary.distance_min + width * random_log(seed, 0.01, 30);
        fault = check_poisson(solution, &o, x);
    }
    return fault;
}

// No sheath may be shallower than `depth`. With a reason, the shallowest root must have that fault.
static const char *check_against_roots(const sheath_kinetic_params *p, double depth, int reason,
                                       double ratio)
{
    oracle_root roots[ORACLE_MAX_ROOTS];
    const int count = oracle_roots(p, depth, ratio, roots);
    for (int i = 0; i < count; i++) {
        if (roots[i].clearly_a_sheath && roots[i].depth < depth * (1 - 1e-6))
            return reason ? "there is a sheath" : "there is a shallower sheath";
    }
    if (reason == SHEATH_REASON_NONE)
        return NULL;
    if (p->mach > 0 && p->phi_wall >= p->mach * p->mach / 2 * (1 - 1e-15))
        return reason == SHEATH_REASON_IONS_REFLECTED ? NULL : "the wall turns the ions back";
    const int no_root = p->wall == SHEATH_WALL_BIASED ? SHEATH_REASON_NO_STEADY_STATE
                                                      : SHEATH_REASON_CURRENT_UNREACHABLE;
    // The library may or may not see a root at the very end of its range.
    if (count > 1 && roots[0].depth < 1.001e-6)
        roots[0].possible_faults |= roots[1].possible_faults;
    const bool holds = count ? roots[0].possible_faults >> reason & 1 : reason == no_root;
    return holds ? NULL : "the reason is not true";
}

static sheath_status timed_solve(const sheath_kinetic_params *p, sheath_solution **solution,
                                 tally *counts)
{
    const clock_t start = clock();
    sheath_context *context;
    *solution = NULL;
    sheath_status status = sheath_kinetic_create(p, &context, LAST_ERROR);
    if (status == SHEATH_OK)
        status = sheath_solve(context, NULL, solution, LAST_ERROR);
    sheath_context_free(context);
    counts->slowest_seconds =
        fmax(counts->slowest_seconds, (double)(clock() - start) / CLOCKS_PER_SEC);
    return status;
}

static const char *check_draw(const sheath_kinetic_params *p, uint64_t *seed, tally *counts)
{
    sheath_solution *solution;
    const sheath_status status = timed_solve(p, &solution, counts);
    if (status == SHEATH_NO_SHEATH) {
        counts->reasons[last_error.reason]++;
        // A pair of roots can hide between the oracle's steps, so it looks again before it objects.
        const int reason = last_error.reason;
        return check_against_roots(p, INFINITY, reason, 1.3)
                   ? check_against_roots(p, INFINITY, reason, 1.002)
                   : NULL;
    }
    if (status == SHEATH_UNREPRESENTABLE) {
        counts->unrepresentable++;
        return p->electrons == SHEATH_ELECTRONS_BOLTZMANN && p->mach > 16 ? NULL
                                                                          : last_error.message;
    }
    if (status != SHEATH_OK) {
        counts->unconverged++;
        const char *message = last_error.message;
        return strstr(message, "hardly changes") || strstr(message, "barely exists") ? NULL
                                                                                     : message;
    }
    const sheath_summary summary = summary_of(solution);
    counts->solved[summary.regime]++;
    const char *fault = check_solution(p, solution, seed);
    sheath_solution_free(solution);
    return fault ? fault : check_against_roots(p, -summary.phi_min, SHEATH_REASON_NONE, 1.3);
}

static void print_tally(long draws, const tally *counts)
{
    printf("%ld draws: %ld temperature-limited, %ld space-charge-limited, %ld ill-conditioned, %ld "
           "unrepresentable",
           draws, counts->solved[0], counts->solved[1], counts->unconverged,
           counts->unrepresentable);
    for (int reason = 0; reason < COUNT(counts->reasons); reason++) {
        if (counts->reasons[reason])
            printf(", %ld %s", counts->reasons[reason], sheath_reason_name(reason));
    }
    printf("; %ld wrong; slowest %.2g s\n", counts->wrong, counts->slowest_seconds);
    ck_assert_int_eq(fflush(stdout), 0);
}

START_TEST(every_draw_ends_in_a_solution_or_a_true_reason)
{
    const long draws = draw_count(4000);
    uint64_t seed = 3;
    tally counts = {0};
    for (long i = 0; i < draws; i++) {
        const sheath_kinetic_params p = draw(&seed);
        uint64_t check_seed = seed;
        const char *fault = check_draw(&p, &check_seed, &counts);
        if (fault && counts.wrong++ < 1000)
            printf("%s: {%d, %d, %.17g, %.17g, %.17g, %.17g, %.17g, %.17g}\n", fault, p.wall,
                   p.electrons, p.temperature_ratio, p.emission, p.phi_wall, p.net_current,
                   p.mass_ratio, p.mach);
    }
    print_tally(draws, &counts);
    ck_assert_int_eq(counts.wrong, 0);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, every_draw_ends_in_a_solution_or_a_true_reason);
}
