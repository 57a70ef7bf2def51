// Seeded draws of planar gaps and diodes across the whole range, solved by first integrals alone.
// Each ends in a solution that passes a second method's checks, or in a failure that says why.
// SHEATH_DRAWS sets how many, and SHEATH_FIRST_DRAW where to start.
#include "orbit/gap_oracle.h"
#include "orbit/obstacles.h"
#include "orbit/outcomes.h"
#include "orbit/plane/gap.h"
#include "orbit/range.h"

#include <stdio.h>
#include <stdlib.h>
#include <time.h>

typedef enum family {
    NO_IONS,
    WARM_IONS,
    COLD_IONS,
    MIXTURE,
    FAMILIES
} family;

static const char *const family_names[] = {"no ions", "warm ions", "cold ions", "mixture"};

// One draw in ten lies on an edge of the range, and half lie in its middle third.
static double draw(uint64_t *seed, double low, double high)
{
    const int kind = random_below(seed, 20);
    const double third = kind < 10 ? 1 : cbrt(high / low);
    return kind == 0 ? low : kind == 1 ? high : random_log(seed, low * third, high / third);
}

static bool one_in(uint64_t *seed, int count)
{
    return random_below(seed, count) == 0;
}

static void draw_ions(uint64_t *seed, family kind, shi_problem *problem)
{
    problem->ion_count = kind == NO_IONS ? 0 : kind == MIXTURE ? 3 : 1;
    const bool all_warm = kind == WARM_IONS || (kind == MIXTURE && !one_in(seed, 3));
    for (size_t i = 0; i < problem->ion_count; i++) {
        shi_ion *ion = problem->ions + i;
        ion->share = kind == MIXTURE ? (double)(i + 1) / 6 : 1;
        ion->charge = kind == MIXTURE ? 1 + random_below(seed, 4) : 1;
        ion->mass_ratio = draw(seed, 1, 1e6);
        ion->temperature = all_warm || (i > 0 && one_in(seed, 2)) ? draw(seed, 1e-3, 100) : 0;
    }
}

static void draw_electrons(uint64_t *seed, shi_problem *problem)
{
    for (int kind = SHI_PHOTO; kind < SHI_EMISSION_KINDS; kind++) {
        if (!one_in(seed, 3))
            continue;
        problem->emission[kind].strength =
            kind == SHI_PHOTO ? draw(seed, 1e-4, 1e4) : random_uniform(seed, 0, 2);
        problem->emission[kind].coldness = draw(seed, 0.1, 1e3);
    }
    if (problem->emission[SHI_SECONDARY].strength > 0 && one_in(seed, 3)) {
        problem->yields = (shi_yield_table){3, {0, 5, 100}, {0, random_uniform(seed, 0, 3), 0.3}};
        problem->emission[SHI_SECONDARY].strength = 1;
    }
    const double hot = one_in(seed, 2) ? draw(seed, 1e-3, 0.5) : 0;
    problem->plasma[SHI_BULK].share = 1 - hot;
    problem->plasma[SHI_HOT] = (shi_plasma_electrons){hot, draw(seed, 0.01, 1)};
    problem->reflection = one_in(seed, 2) ? random_uniform(seed, 0, 0.9) : 0;
}

static void draw_wall(uint64_t *seed, shi_orbit *orbit)
{
    const sheath_wall_condition wall =
        (sheath_wall_condition)(int[]){0, 0, 0, 0, 0, 0, 1, 1, 1, 2}[random_below(seed, 10)];
    const double flux = one_in(seed, 4)   ? 0
                        : one_in(seed, 2) ? draw(seed, 1e-2, 1e3)
                                          : draw(seed, 1e-6, 1e12);
    const double size = one_in(seed, 40) ? 0 : draw(seed, 1e-4, 1e5);
    const double bias = one_in(seed, 3) ? size : -size;
    const double current = random_uniform(seed, -1, fmin(flux, 10));
    shi_problem_start(&orbit->problem, wall, wall == SHEATH_WALL_BIASED ? bias : 0,
                      wall == SHEATH_WALL_CURRENT ? current : 0);
    shi_problem_set_thermionic(&orbit->problem, flux,
                               one_in(seed, 2) ? draw(seed, 0.1, 1e3) : draw(seed, 0.1, 1e6));
    orbit->problem.log_thermionic = log(flux);
    if (flux > 0 && one_in(seed, 4))
        orbit->problem.schottky = draw(seed, 1e-3, 3);
}

static shi_orbit draw_gap(long index, family kind, double *tolerance)
{
    uint64_t seed = 1104 + 7382 * (uint64_t)index;
    shi_orbit orbit = {0};
    const shi_domain domain = {SHEATH_CARTESIAN, 0, draw(&seed, 0.01, 1e4)};
    const double density = one_in(&seed, kind == NO_IONS ? 2 : 10) ? 0
                           : one_in(&seed, 3)                      ? 1
                                                                   : draw(&seed, 0.01, 100);
    shi_orbit_start(&orbit, domain, density, 0);
    draw_wall(&seed, &orbit);
    draw_ions(&seed, kind, &orbit.problem);
    if (kind == MIXTURE || one_in(&seed, 4))
        draw_electrons(&seed, &orbit.problem);
    if (kind != NO_IONS && orbit.problem.ions[0].temperature == 0)
        orbit.base.mach = one_in(&seed, 10) ? 1 : draw(&seed, 0.1, 100);
    orbit.find_limit =
        orbit.problem.phi_wall < 0 && density == 0 && orbit.base.mach == 0 && one_in(&seed, 4);
    *tolerance = draw(&seed, 1e-6, 1e-2);
    return orbit;
}

static sheath_status solve_gap(const shi_orbit *orbit, double tolerance, sheath_solution **solution)
{
    shi_populations populations;
    sheath_solution *filled;
    *solution = NULL;
    shi_populations_list(orbit, &populations);
    SHI_TRY(shi_orbit_check_obstacles(&populations, LAST_ERROR));
    SHI_TRY(shi_solution_create(&orbit->base, &filled, LAST_ERROR));
    return shi_solution_deliver(filled, shi_gap_solve(&populations, tolerance, filled, LAST_ERROR),
                                solution);
}

// The difference from a solve at a far smaller tolerance, over the two estimates. NaN if there is
// none, as for a plasma that enters neutral only to within the first tolerance.
static double true_error(const shi_orbit *orbit, double tolerance, const sheath_solution *solution)
{
    sheath_solution *finer;
    if (solve_gap(orbit, tolerance / 1000, &finer) != SHEATH_OK)
        return NAN;
    double worst = 0;
    for (int i = 0; i <= 400; i++) {
        const double x = orbit->domain.gap * (1 + tanh(i / 20.0 - 10)) / 2;
        worst = fmax(worst, fabs(point_of(solution, x).phi - point_of(finer, x).phi));
    }
    const sheath_summary summary = summary_of(finer);
    sheath_solution_free(finer);
    return worst / (summary_of(solution).error_estimate + summary.error_estimate +
                    1e-15 * (1 + fabs(summary.phi_wall)));
}

static void describe(long index, const shi_orbit *orbit, const char *outcome)
{
    const shi_problem *p = &orbit->problem;
    printf("%ld: gap %.3g wall %d at %.3g, emission %.3g ratio %.3g schottky %.2g, density %.3g "
           "mach %.3g ti %.3g%s%s: %s\n",
           index, orbit->domain.gap, p->wall, p->phi_wall + p->net_current, p->emission[0].strength,
           p->emission[0].coldness, p->schottky, orbit->plasma_density, orbit->base.mach,
           p->ions[0].temperature, orbit->find_limit ? ", limit" : "",
           shi_problem_is_classic(p) ? "" : ", species", outcome);
}

// `confirmed` becomes whether a finer solve could be compared.
static bool passes(long index, const shi_orbit *orbit, double tolerance,
                   const sheath_solution *solution, bool *confirmed)
{
    const gap_misfits m = examine_gap(orbit, solution);
    const double error = true_error(orbit, tolerance, solution);
    *confirmed = !isnan(error);
    if (m.ends < 1 && m.slope < 1 && m.density < 1 && m.poisson < 1 && m.fluxes < 1 &&
        !(error > 1) && summary_of(solution).error_estimate <= tolerance)
        return true;
    char outcome[160];
    snprintf(outcome, sizeof outcome,
             "WRONG with %d turns: ends %.2g slope %.2g density %.2g poisson %.2g fluxes %.2g "
             "error %.2g",
             m.turns, m.ends, m.slope, m.density, m.poisson, m.fluxes, error);
    describe(index, orbit, outcome);
    return false;
}

// Only a cold beam can be turned back, and only a given current can be out of reach.
static bool reason_fits(const shi_orbit *orbit)
{
    return (last_error.reason == SHEATH_REASON_IONS_REFLECTED && orbit->base.mach > 0) ||
           (last_error.reason == SHEATH_REASON_CURRENT_UNREACHABLE &&
            orbit->problem.wall != SHEATH_WALL_BIASED);
}

// The last line printed is the text for this.
static const char record[] =
#include "orbit/gap_outcomes.inc"
    ;

START_TEST(every_draw_is_solved_or_explained)
{
    const char *start = getenv("SHEATH_FIRST_DRAW");
    const long first = start ? strtol(start, NULL, 10) : 0, draws = draw_count(200);
    long counts[FAMILIES][SHEATH_NOT_CONVERGED + 1] = {{0}}, unproved[FAMILIES] = {0};
    long wrong = 0, lost = 0;
    char *outcomes = calloc((size_t)draws + 1, 1);
    ck_assert_ptr_nonnull(outcomes);
    double longest = 0, all = 0;
    for (long index = first; index < first + draws; index++) {
        const family kind = (family)(index % FAMILIES);
        double tolerance;
        const shi_orbit orbit = draw_gap(index, kind, &tolerance);
        sheath_solution *solution;
        const clock_t before = clock();
        const sheath_status status = solve_gap(&orbit, tolerance, &solution);
        const double seconds = (double)(clock() - before) / CLOCKS_PER_SEC;
        longest = fmax(longest, seconds);
        all += seconds;
        bool confirmed = false;
        if (status == SHEATH_OK)
            wrong += !passes(index, &orbit, tolerance, solution, &confirmed);
        else if (status == SHEATH_NOT_CONVERGED)
            describe(index, &orbit, last_error.message);
        else
            ck_assert_msg(status == SHEATH_NO_SHEATH && reason_fits(&orbit), "%ld: %s", index,
                          last_error.message);
        counts[kind][status]++;
        outcomes[index - first] = outcome_of(status, confirmed);
        if (is_worse(outcomes[index - first], record, index)) {
            describe(index, &orbit, "LOST");
            lost++;
        }
        unproved[kind] += status == SHEATH_NO_SHEATH && strstr(last_error.message, "evidence");
        sheath_solution_free(solution);
    }
    for (int k = 0; k < FAMILIES; k++)
        printf("%s: %ld solved, %ld with no sheath (%ld by evidence), %ld not converged\n",
               family_names[k], counts[k][SHEATH_OK], counts[k][SHEATH_NO_SHEATH], unproved[k],
               counts[k][SHEATH_NOT_CONVERGED]);
    printf("%ld wrong; a solve took %.2g s on average, and at most %.2g s\n", wrong,
           all / (double)draws, longest);
    puts(outcomes);
    free(outcomes);
    ck_assert_int_eq(fflush(stdout), 0);
    ck_assert_int_eq(wrong, 0);
    ck_assert_int_eq(lost, 0);
}
END_TEST

// A long step would land on a parallel branch, or across a sharp bend; or the branch is a loop.
static const long winding[] = {6265, 9627, 650};

START_TEST(a_winding_branch_is_not_lost)
{
    double tolerance;
    const shi_orbit orbit = draw_gap(winding[_i], (family)(winding[_i] % FAMILIES), &tolerance);
    sheath_solution *solution;
    ASSERT_OK(solve_gap(&orbit, tolerance, &solution));
    bool confirmed;
    ck_assert(passes(winding[_i], &orbit, tolerance, solution, &confirmed) && confirmed);
    sheath_solution_free(solution);
}
END_TEST

START_TEST(the_checks_notice_another_problem)
{
    shi_orbit orbit = {0};
    shi_orbit_start(&orbit, (shi_domain){SHEATH_CARTESIAN, 0, 3}, 1, 1.5);
    shi_problem_start(&orbit.problem, SHEATH_WALL_BIASED, -1.5, 0);
    shi_problem_set_thermionic(&orbit.problem, 14, 4);
    shi_problem_set_ion(&orbit.problem, 0, 0);
    orbit.problem.log_thermionic = log(14);
    sheath_solution *solution;
    ASSERT_OK(solve_gap(&orbit, 1e-4, &solution));
    bool confirmed;
    ck_assert(passes(0, &orbit, 1e-4, solution, &confirmed) && confirmed);
    orbit.plasma_density *= 1.001;
    const gap_misfits worst = examine_gap(&orbit, solution);
    ck_assert(worst.density > 1 && worst.poisson > 1 && worst.fluxes > 1);
    sheath_solution_free(solution);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, the_checks_notice_another_problem);
    tcase_add_loop_test(tests, a_winding_branch_is_not_lost, 0, COUNT(winding));
    tcase_add_test(tests, every_draw_is_solved_or_explained);
}
