// Seeded draws across the kinetic model's range. Each ends in a solution or a reason, and the
// oracle checks either. SHEATH_DRAWS sets how many there are of each kind, and SHEATH_FIRST_DRAW
// the number of the first, so that a long run can be split.
#include "kinetic/checks.h"
#include "kinetic/draws.h"

#include <stdio.h>
#include <stdlib.h>
#include <time.h>

// Draws that aim at an edge of the valid set make most of those that cannot meet their tolerance.
#define MOST_UNCONVERGED 0.02
// The oracle's quadrature must settle for this share of the solutions.
#define LEAST_MEASURED 0.9

typedef struct tally {
    long shapes[4];   // by sheath_shape
    long reasons[16]; // by sheath_reason
    long solved, measured, unresolved, unconverged, unrepresentable, wrong;
    double slowest_seconds;
} tally;

static sheath_status timed_solve(const problem *drawn, sheath_solution **solution, tally *counts)
{
    const clock_t start = clock();
    const sheath_options options = {sizeof options, .tolerance = drawn->tolerance};
    sheath_context *context;
    *solution = NULL;
    sheath_status status = sheath_kinetic_create(&drawn->params, &context, LAST_ERROR);
    if (status == SHEATH_OK)
        status = sheath_solve(context, &options, solution, LAST_ERROR);
    sheath_context_free(context);
    counts->slowest_seconds =
        fmax(counts->slowest_seconds, (double)(clock() - start) / CLOCKS_PER_SEC);
    return status;
}

static const char *check_solution(const problem *drawn, const sheath_solution *solution,
                                  uint64_t *seed, tally *counts)
{
    const sheath_summary summary = summary_of(solution);
    counts->solved++;
    counts->shapes[summary.shape]++;
    if (!(summary.error_estimate <= (drawn->tolerance > 0 ? drawn->tolerance : 1e-9)))
        return "the error estimate is over the tolerance";
    if (has_no_drop(&drawn->params, &summary)) {
        const char *fault = check_no_drop(&drawn->params, solution);
        return fault ? fault : check_choice(&drawn->params, &summary);
    }
    oracle o;
    const oracle_verdict verdict = oracle_confirm(&drawn->params, &summary, &o);
    counts->unresolved += verdict == BEYOND_PRECISION;
    if (verdict != CONFIRMED)
        return verdict == NO_SUCH_ROOT ? "the oracle has no such root" : NULL;
    bool measured = false;
    const char *fault = check_summary(&o, &summary);
    fault = fault ? fault : check_profile(&o, solution, drawn->tolerance <= 1e-9, seed, &measured);
    counts->measured += measured;
    return fault ? fault : check_choice(&drawn->params, &summary);
}

static const char *check_failure(const problem *drawn, sheath_status status, tally *counts)
{
    const char *message = last_error.message;
    if (status == SHEATH_NO_SHEATH) {
        counts->reasons[last_error.reason]++;
        return check_refusal(&drawn->params, last_error.reason);
    }
    if (status == SHEATH_UNREPRESENTABLE) {
        counts->unrepresentable++;
        return check_overflow(&drawn->params);
    }
    counts->unconverged++;

    const bool is_tight = drawn->tolerance > 0 && drawn->tolerance < 1e-9;
    const bool is_explained = strstr(message, "hardly changes") ||
                              strstr(message, "barely exists") ||
                              strstr(message, "rounding leaves this profile");
    return status == SHEATH_NOT_CONVERGED && (is_tight || is_explained) ? NULL : message;
}

static void check_draw(draw_kind kind, long number, tally *counts)
{
    uint64_t seed = (uint64_t)number << 20 | kind;
    problem drawn;
    draw_problem(&seed, kind, &drawn);
    sheath_solution *solution;
    const sheath_status status = timed_solve(&drawn, &solution, counts);
    const char *fault = status == SHEATH_OK ? check_solution(&drawn, solution, &seed, counts)
                                            : check_failure(&drawn, status, counts);
    if (fault && counts->wrong++ < 1000) {
        printf("%s; draw %ld, %s: ", fault, number,
               solution ? sheath_shape_name(summary_of(solution).shape)
                        : sheath_reason_name(last_error.reason));
        print_problem(&drawn);
        ck_assert_int_eq(fflush(stdout), 0);
    }
    sheath_solution_free(solution);
}

static void print_tally(draw_kind kind, long draws, const tally *counts)
{
    printf("%ld %s draws:", draws, (const char *[]){"classic", "ordinary", "extreme"}[kind]);
    for (int shape = 0; shape < COUNT(counts->shapes); shape++)
        printf(" %ld %s,", counts->shapes[shape], sheath_shape_name(shape));
    for (int reason = 0; reason < COUNT(counts->reasons); reason++) {
        if (counts->reasons[reason])
            printf(" %ld %s,", counts->reasons[reason], sheath_reason_name(reason));
    }
    printf(" %ld not_converged, %ld unrepresentable; %ld measured, %ld unresolved; %ld wrong; "
           "slowest %.2g s\n",
           counts->unconverged, counts->unrepresentable, counts->measured, counts->unresolved,
           counts->wrong, counts->slowest_seconds);
    ck_assert_int_eq(fflush(stdout), 0);
}

START_TEST(every_draw_ends_in_a_solution_or_a_true_reason)
{
    const char *text = getenv("SHEATH_FIRST_DRAW");
    const long first = text ? strtol(text, NULL, 10) : 0;
    const long draws = draw_count(_i == DRAW_CLASSIC ? 4000 : 1500);
    tally counts = {0};
    for (long i = first; i < first + draws; i++)
        check_draw((draw_kind)_i, i, &counts);
    print_tally((draw_kind)_i, draws, &counts);
    ck_assert_int_eq(counts.wrong, 0);
    ck_assert_double_le((double)counts.unconverged, 2 + MOST_UNCONVERGED * (double)draws);
    ck_assert_double_ge((double)counts.measured + 2, LEAST_MEASURED * (double)counts.solved);
}
END_TEST

static const struct {
    draw_kind kind;
    long number;
} rare_draws[] = {
    {DRAW_CLASSIC, 16995},   // a profile that a weak field at the wall displaces
    {DRAW_CLASSIC, 243252},  // an inverse sheath that only just has too much emission
    {DRAW_ORDINARY, 33922},  // the mean energy of emission that all underflows
    {DRAW_ORDINARY, 40180},  // too much emission for a flat potential at zero bias
    {DRAW_ORDINARY, 28137},  // a current that is nearly met at the end of the search
    {DRAW_ORDINARY, 25882},  // a wall that floats with no drop
    {DRAW_ORDINARY, 7660},   // a profile whose first integral is mostly rounding
    {DRAW_ORDINARY, 33421},  // a tail whose estimated error is small by chance
    {DRAW_ORDINARY, 110487}, // a root past a jump of the inner equations
    {DRAW_ORDINARY, 124788}, // a mixture that a high wall speeds up
    {DRAW_ORDINARY, 125001}, // two halves of a profile that do not quite meet
    {DRAW_ORDINARY, 157800}, // Boltzmann electrons at next to no bias
    {DRAW_ORDINARY, 310884}, // a current of secondaries that rises with the wall
    {DRAW_EXTREME, 28136},   // a change of sign where the field's root ends
    {DRAW_EXTREME, 5287},    // an electron sheath in very fast ions
    {DRAW_EXTREME, 43215},   // a given speed of ions that turn back within rounding of the wall
    {DRAW_EXTREME, 33390},   // a current that is met within that rounding
    {DRAW_EXTREME, 9477},    // a layer at the wall that rounding hides
    {DRAW_EXTREME, 291576},  // one that is thin and faint
    {DRAW_EXTREME, 203969},  // a field that dies just under such a layer
    {DRAW_EXTREME, 3179},    // ions that release more electrons as the sheath deepens
    {DRAW_EXTREME, 17111},   // secondaries that underflow before they are scaled
    {DRAW_EXTREME, 22916},   // a flat minimum that nothing escapes through
    {DRAW_EXTREME, 63046},   // a least Mach number with a shallower sheath than the marginal one
    {DRAW_EXTREME, 79383},   // an ion sheath and a virtual cathode of one depth
    {DRAW_EXTREME, 438501},  // a wall whose charge is rounding in a plain sum
    {DRAW_EXTREME, 1035961}, // a least Mach number that speeds a mixture up
    {DRAW_EXTREME, 85500},   // an electron sheath with several barriers
};

START_TEST(rare_draws_are_right_too)
{
    tally counts = {0};
    check_draw(rare_draws[_i].kind, rare_draws[_i].number, &counts);
    ck_assert_int_eq(counts.wrong, 0);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, rare_draws_are_right_too, 0, COUNT(rare_draws));
    tcase_add_loop_test(tests, every_draw_ends_in_a_solution_or_a_true_reason, 0, DRAW_KINDS);
}
