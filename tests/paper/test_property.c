// Draws across the whole range, the tolerance included. Each must end in a solution that satisfies
// Poisson's equation, or in a reason that a second method confirms. SHEATH_DRAWS sets how many, and
// SHEATH_FIRST_DRAW where they start, so that a long run can be shared among processes.
#include "paper/cases.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

// Near the edges of the band, rounding can put a tight tolerance out of reach. The solver may say
// so only below the default tolerance, and for one draw in this many.
static const double default_tolerance = 1e-8;
static const long draws_per_unconverged = 250;

typedef struct tally {
    long solved;
    long by_reason[16];
    long not_converged;
} tally;

static void describe(const sheath_paper_params *p, double tolerance, const char *problem)
{
    printf("%s: --geometry %s --radius %.17g --temperature-ratio %.17g --phi-wall %.17g "
           "--phi-vc %.17g --gamma %.17g --mach %.17g --tolerance %.17g\n",
           problem, (const char *[]){"cartesian", "cylindrical", "spherical"}[p->geometry],
           p->radius, p->temperature_ratio, p->phi_wall, p->phi_vc, p->gamma, p->mach, tolerance);
}

static double end_or_within(uint64_t *seed, double low, double high)
{
    const int choice = random_below(seed, 20);
    return choice == 0 ? low : choice == 1 ? high : random_log(seed, low, high);
}

static bool past_planar_edge(sheath_paper_params params, bool upper)
{
    const sheath_conditions conditions = conditions_of(params);
    return upper ? isinf(conditions.mach_flat) || isinf(conditions.mach_bohm)
                 : conditions.mach_flat >= conditions.mach_bohm;
}

static bool past_true_edge(sheath_paper_params params, bool upper)
{
    const swept point = sweep_point(params, 1e-6);
    if (point.status != SHEATH_OK)
        return point.reason != SHEATH_REASON_BELOW_BOHM;
    return !upper && point.mach > conditions_of(params).mach_bohm;
}

// The gamma at which the Mach number leaves Bohm's, or diverges. A curved wall's true edges are
// costly to find, so most draws take the planar ones, which are theirs at a large radius.
static double band_edge(sheath_paper_params params, bool upper, bool truly)
{
    double low = 1e-12, high = 1e12;
    for (int i = 0; i < (truly ? 26 : 56); i++) {
        params.gamma = sqrt(low * high);
        *((truly ? past_true_edge : past_planar_edge)(params, upper) ? &high : &low) = params.gamma;
    }
    return upper ? low : high;
}

// Most of the range has no sheath, so half of the draws aim at the band that has one.
static sheath_paper_params draw(uint64_t *seed)
{
    sheath_paper_params params = {.size = sizeof params, .geometry = random_below(seed, 3)};
    const int aim = random_below(seed, 16);
    params.radius = end_or_within(seed, 0.1, random_below(seed, 2) ? 1e9 : 100);
    params.temperature_ratio = end_or_within(seed, 0.1, 1e8);
    params.phi_wall = -end_or_within(seed, 1e-3, aim < 8 ? 25 : 1e4);
    params.phi_vc = params.phi_wall -
                    (random_below(seed, 2) ? 0 : end_or_within(seed, 1e-9, aim < 8 ? 20 : 1e4));
    params.gamma = random_below(seed, 20) ? end_or_within(seed, 1e-6, 1e12) : 0;
    if (aim < 2) {
        const double offset = random_below(seed, 2) ? 0 : random_log(seed, 1e-14, 0.1);
        const double edge = band_edge(params, aim, params.geometry && random_below(seed, 8) == 0);
        params.gamma = edge * (1 + (random_below(seed, 2) ? offset : -offset));
    } else if (aim < 8) {
        sheath_context *context = create(params);
        double g = 1e-300;
        sheath_paper_factor(context, SHEATH_FACTOR_G, &g, NULL);
        sheath_context_free(context);
        params.gamma = random_log(seed, 0.02, 3) * fmin(-params.phi_vc, 1) / g;
    }
    params.gamma = fmin(params.gamma, 1e12);
    if (params.phi_vc == params.phi_wall && random_below(seed, 2)) {
        const swept least = sweep_point(params, 1e-8);
        const double offset = random_below(seed, 8) ? random_log(seed, 1e-14, 1e3) : 0;
        const double mach = least.status == SHEATH_OK ? least.mach : 1;
        params.mach = random_below(seed, 4) ? fmin(mach * (1 + offset), 1e9)
                                            : fmax(mach / (1 + offset), 1e-3);
    }
    return params;
}

// In a plane the first integral must be positive on the way, and with a virtual cathode vanish at
// its end. Curvature can only help, which bounds the curved verdicts; the rest are checked by
// shooting outward from the wall, and against the least Mach number.
static bool reason_is_true(sheath_paper_params params, int reason)
{
    const double mach = params.mach;
    params.mach = mach == 0 || reason == SHEATH_REASON_EXCESS_EMISSION ? 1e9 : mach;
    sheath_context *context = create(params);
    sheath_conditions conditions = {.size = sizeof conditions};
    ASSERT_OK(sheath_paper_conditions(context, &conditions, LAST_ERROR));
    const double step = 1e-5 * fmin(-params.phi_vc, 1);
    double emitted[2], plasma[2];
    ASSERT_OK(sheath_densities(context, SHEATH_SIDE_PLASMA, 2, (double[]){-step, 0}, emitted,
                               plasma, NULL, LAST_ERROR));
    sheath_context_free(context);
    const double rise = (emitted[1] - emitted[0] + plasma[1] - plasma[0]) / step;
    switch (reason) {
    case SHEATH_REASON_NO_BOHM_SPEED:
        return rise < 1e-4;
    case SHEATH_REASON_EXCESS_EMISSION:
        params.gamma = fmin(params.gamma * 1.0001, 1e12);
        return conditions.condition1 < 1e-14 && (params.geometry == 0 || always_overshoots(params));
    case SHEATH_REASON_MACH_TOO_LOW:
        return conditions.condition1 < 0 && !(pow(sweep_point(params, 1e-8).mach, -2) >
                                              pow(mach, -2) + 2e-8 * fmax(pow(mach, -2), 1e-4));
    case SHEATH_REASON_BELOW_BOHM:
        if (mach != 0)
            return rise < 1 / (mach * mach) + 1e-4;
        if (conditions.mach_flat <= conditions.mach_bohm || params.geometry == 0)
            return params.phi_vc < params.phi_wall && conditions.mach_flat <= conditions.mach_bohm;
        params.gamma /= 1.0001;
        params.mach = conditions.mach_bohm;
        return !always_overshoots(params);
    default:
        return false;
    }
}

START_TEST(every_draw_ends_in_a_solution_or_a_true_reason)
{
    tally counts = {0};
    long wrong = 0;
    const long draws = draw_count(2000);
    const char *offset = getenv("SHEATH_FIRST_DRAW");
    const long first = offset ? strtol(offset, NULL, 10) : 0;
    for (long i = first; i < first + draws; i++) {
        uint64_t seed = 0x5eed0000U * (uint64_t)(i + 1);
        const sheath_paper_params params = draw(&seed);
        const sheath_options options = {.size = sizeof options,
                                        .tolerance = end_or_within(&seed, 1e-12, 1e-2)};
        sheath_context *context = create(params);
        sheath_solution *solution;
        const sheath_status status = sheath_solve(context, &options, &solution, LAST_ERROR);
        const sheath_error verdict = last_error;
        sheath_context_free(context);
        const char *problem = NULL;
        if (status == SHEATH_OK) {
            counts.solved++;
            problem = poisson_problem(solution, options.tolerance);
        } else if (status == SHEATH_NO_SHEATH) {
            counts.by_reason[verdict.reason]++;
            problem = reason_is_true(params, verdict.reason) ? NULL : verdict.message;
        } else {
            counts.not_converged++;
            const bool excused = status == SHEATH_NOT_CONVERGED &&
                                 options.tolerance < default_tolerance &&
                                 strstr(verdict.message, "rounding");
            problem = excused ? NULL : verdict.message;
        }
        if (problem && ++wrong <= 40)
            describe(&params, options.tolerance, problem);
        sheath_solution_free(solution);
    }
    printf("%ld draws: %ld solved, %ld not converged", draws, counts.solved, counts.not_converged);
    for (int reason = 0; reason < COUNT(counts.by_reason); reason++) {
        if (counts.by_reason[reason])
            printf(", %ld %s", counts.by_reason[reason], sheath_reason_name(reason));
    }
    printf("; %ld wrong\n", wrong);
    ck_assert_int_eq(fflush(stdout), 0);
    ck_assert_int_eq(wrong, 0);
    ck_assert_int_le(counts.not_converged, 1 + draws / draws_per_unconverged);
    ck_assert_int_gt(counts.solved, draws / 5);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, every_draw_ends_in_a_solution_or_a_true_reason);
}
