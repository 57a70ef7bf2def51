// Seeded draws across the whole range. Each ends in a solution that passes a second method's
// checks, or in a failure that says why. SHEATH_DRAWS sets how many, and SHEATH_FIRST_DRAW where to
// start. The last line printed is the text for outcomes.inc.
#include "orbit/draws.h"
#include "orbit/oracle.h"
#include "orbit/outcomes.h"

#include <stdio.h>
#include <stdlib.h>
#include <time.h>

static const char *const families[DRAW_FAMILIES] = {"unbounded", "radial ions", "no ions",
                                                    "short gap", "long gap"};

static const char record[] =
#include "orbit/outcomes.inc"
    ;

typedef struct tally {
    long counts[DRAW_FAMILIES][SHEATH_NOT_CONVERGED + 1];
    long wrong;
    long lost; // that did better in the record
    long compared;
    double worst_error; // over the estimate
    double longest;
} tally;

static double current_misfit(const sheath_orbit_params *params, const sheath_summary *summary)
{
    const double loss = summary->flux_escaping + ion_current(params, summary);
    return params->wall == SHEATH_WALL_BIASED
               ? 0
               : fabs(loss - summary->flux_plasma - params->net_current) /
                     (1e-4 * (loss + summary->flux_plasma));
}

static bool passes(long index, const orbit_draw *drawn, const sheath_solution *solution)
{
    const sheath_summary summary = summary_of(solution);
    const double current = current_misfit(&drawn->params, &summary);
    const misfits worst = examine(&drawn->params, solution);
    const double allowed = drawn->tolerance * fmax(1, fabs(summary.phi_wall) / 990);
    if (worst_misfit(worst) < 1 && current < 1 && summary.error_estimate <= allowed)
        return true;
    char outcome[128];
    snprintf(outcome, sizeof outcome,
             "WRONG density %.2g flux %.2g poisson %.2g neutrality %.2g current %.2g",
             worst.density, worst.flux, worst.poisson, worst.neutrality, current);
    print_draw(index, drawn, outcome);
    return false;
}

// The difference from a solve that is ten times finer, over the sum of the estimates. NaN if there
// is no such solve.
static double error_over_estimate(const orbit_draw *drawn, const sheath_solution *solution)
{
    sheath_solution *finer;
    if (drawn->tolerance < 1e-5 ||
        try_orbit(drawn->params, drawn->tolerance / 10, &finer) != SHEATH_OK)
        return NAN;
    const sheath_orbit_params *params = &drawn->params;
    const double length = params->gap > 0 ? params->gap : 1e4 * (params->radius + 30);
    double largest = 0;
    for (int k = 0; k <= 2000; k++) {
        const double x = length * exp(-k / 50.0);
        largest = fmax(largest, fabs(phi_at(solution, x) - phi_at(finer, x)));
    }
    largest /= summary_of(solution).error_estimate + summary_of(finer).error_estimate;
    sheath_solution_free(finer);
    return largest;
}

// Only cold ions can be turned back, and only a given current can be out of reach.
static bool reason_fits(const sheath_orbit_params *params)
{
    return (last_error.reason == SHEATH_REASON_IONS_REFLECTED &&
            params->ions == SHEATH_IONS_COLD) ||
           (last_error.reason == SHEATH_REASON_CURRENT_UNREACHABLE &&
            params->wall != SHEATH_WALL_BIASED);
}

static void check_solution(long index, const orbit_draw *drawn, const sheath_solution *solution,
                           tally *sum)
{
    sum->wrong += !passes(index, drawn, solution);
    const double error = error_over_estimate(drawn, solution);
    sum->compared += !isnan(error);
    sum->worst_error = fmax(sum->worst_error, error);
    if (error > 1) {
        char outcome[64];
        snprintf(outcome, sizeof outcome, "WRONG by %.2g estimates", error);
        print_draw(index, drawn, outcome);
        sum->wrong++;
    }
}

static char try_draw(long index, tally *sum)
{
    orbit_draw drawn;
    sheath_solution *solution;
    draw_problem(index, &drawn);
    const long compared = sum->compared;
    const clock_t before = clock();
    const sheath_status status = try_orbit(drawn.params, drawn.tolerance, &solution);
    sum->longest = fmax(sum->longest, (double)(clock() - before) / CLOCKS_PER_SEC);
    if (status == SHEATH_OK)
        check_solution(index, &drawn, solution, sum);
    else if (status == SHEATH_NOT_CONVERGED)
        print_draw(index, &drawn, last_error.message);
    else
        ck_assert_msg(status == SHEATH_NO_SHEATH && reason_fits(&drawn.params), "%ld: %s", index,
                      last_error.message);
    sum->counts[drawn.family][status]++;
    sheath_solution_free(solution);
    const char outcome = outcome_of(status, sum->compared > compared);
    if (is_worse(outcome, record, index)) {
        print_draw(index, &drawn, "LOST");
        sum->lost++;
    }
    ck_assert_int_eq(fflush(stdout), 0);
    return outcome;
}

START_TEST(every_draw_is_solved_or_explained)
{
    const char *start = getenv("SHEATH_FIRST_DRAW");
    const long first = start ? strtol(start, NULL, 10) : 0;
    tally sum = {0};
    const long draws = draw_count(40);
    char *outcomes = calloc((size_t)draws + 1, 1);
    ck_assert_ptr_nonnull(outcomes);
    for (long i = 0; i < draws; i++)
        outcomes[i] = try_draw(first + i, &sum);
    for (int k = 0; k < DRAW_FAMILIES; k++)
        printf("%s: %ld solved, %ld with no sheath, %ld not converged\n", families[k],
               sum.counts[k][SHEATH_OK], sum.counts[k][SHEATH_NO_SHEATH],
               sum.counts[k][SHEATH_NOT_CONVERGED]);
    printf(
        "%ld wrong; in %ld the error was at most %.2f estimates; the longest solve took %.2f s\n",
        sum.wrong, sum.compared, sum.worst_error, sum.longest);
    puts(outcomes);
    free(outcomes);
    ck_assert_int_eq(fflush(stdout), 0);
    ck_assert_int_eq(sum.wrong, 0);
    ck_assert_int_eq(sum.lost, 0);
}
END_TEST

// One's secondary emission runs away, and the other's sketch has a sheath of no thickness. Both
// ask for a mesh of endless cells.
START_TEST(a_start_that_goes_astray_ends)
{
    tally sum = {0};
    try_draw((long[]){626, 751}[_i], &sum);
    ck_assert_int_eq(sum.wrong, 0);
}
END_TEST

static const long delicate[] = {
    1980, // at a radius of 1e4, cool ions make the sheath's edge very sensitive to the densities
    3276, // the same at 1e5
    955,  // far from a tiny wire, all barriers lie within a few roundings of one place
    698}; // far from a strong emitter, radial ions must still follow the thinning electrons

START_TEST(a_delicate_draw_is_within_its_estimate)
{
    tally sum = {0};
    try_draw(delicate[_i], &sum);
    ck_assert_int_eq(sum.compared, 1);
    ck_assert_int_eq(sum.wrong, 0);
}
END_TEST

// Emitted electrons set the ions' flux here, which probe theory leaves out.
START_TEST(radial_ions_reach_a_small_strong_emitter)
{
    sheath_orbit_params params = probe(SHEATH_SPHERICAL, 0.02542, -2290);
    params.ions = SHEATH_IONS_COLD;
    params.ion_temperature = 0;
    params.mass_ratio = 1836;
    params.emission = 5.095e7;
    params.temperature_ratio = 34.44;
    sheath_solution *solution = solve_orbit(params, 0);
    ck_assert_double_lt(worst_misfit(examine(&params, solution)), 1);
    sheath_solution_free(solution);
}
END_TEST

START_TEST(the_checks_notice_another_problem)
{
    sheath_orbit_params params = cathode_gap(SHEATH_SPHERICAL);
    params.mass_ratio = 400;
    sheath_solution *solution = solve_orbit(params, 0);
    ck_assert_double_lt(worst_misfit(examine(&params, solution)), 1);
    params.radius *= 1.1;
    const misfits worst = examine(&params, solution);
    ck_assert(worst.density > 1 && worst.flux > 1 && worst.poisson > 1 && worst.neutrality > 1);
    sheath_solution_free(solution);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, the_checks_notice_another_problem);
    tcase_add_loop_test(tests, a_start_that_goes_astray_ends, 0, 2);
    tcase_add_loop_test(tests, a_delicate_draw_is_within_its_estimate, 0, COUNT(delicate));
    tcase_add_test(tests, radial_ions_reach_a_small_strong_emitter);
    tcase_add_test(tests, every_draw_is_solved_or_explained);
}
