// Seeded draws across the whole range. Each ends in a solution that passes a second method's
// checks, or in a failure that says why. SHEATH_DRAWS sets how many, and SHEATH_FIRST_DRAW where to
// start.
#include "orbit/oracle.h"

#include <stdio.h>
#include <stdlib.h>
#include <time.h>

typedef enum family {
    UNBOUNDED,
    NO_IONS,
    SHORT_GAP, // with ions, up to ten Debye lengths
    LONG_GAP,
    FAMILIES
} family;

static const char *const family_names[] = {"unbounded", "no ions", "short gap", "long gap"};

// One draw in ten lies on an edge of the range.
static double draw(uint64_t *seed, double low, double high)
{
    const int edge = random_below(seed, 20);
    return edge == 0 ? low : edge == 1 ? high : random_log(seed, low, high);
}

static void draw_wall(uint64_t *seed, sheath_orbit_params *params)
{
    params->temperature_ratio = draw(seed, 0.1, 1e4);
    params->emission = random_below(seed, 4) ? draw(seed, 1e-3, 1e6) : 0;
    params->mass_ratio = draw(seed, 1, 1e6);
    params->wall = (int[]){0, 0, 0, 0, 0, 0, 0, 1, 1, 2}[random_below(seed, 10)];
    const double sign = random_below(seed, 3) ? -1 : 1;
    if (params->wall == SHEATH_WALL_BIASED)
        params->phi_wall = sign * draw(seed, 1e-3, 1000);
    if (params->wall == SHEATH_WALL_CURRENT)
        params->net_current = random_uniform(seed, -1, fmin(params->emission, 10));
}

static sheath_orbit_params draw_problem(long index)
{
    uint64_t seed = 2502 + 7382 * (uint64_t)index;
    sheath_orbit_params params = {.radius = draw(&seed, 0.1, 1e4), .plasma_density = 1};
    params.outer = random_below(&seed, 3) == 0;
    params.geometry = params.outer ? 1 + random_below(&seed, 2) : random_below(&seed, 3);
    params.ions = params.outer ? SHEATH_IONS_MAXWELLIAN : random_below(&seed, 3);
    if (params.outer == SHEATH_OUTER_RESERVOIR) {
        params.gap = draw(&seed, 0.01, 1e4);
        params.plasma_density = random_below(&seed, 5) ? draw(&seed, 0.01, 100) : 0;
    }
    params.mach = params.ions == SHEATH_IONS_COLD ? draw(&seed, 0.1, 100) : 0;
    params.ion_temperature = params.ions == SHEATH_IONS_MAXWELLIAN ? draw(&seed, 0.01, 100) : 0;
    draw_wall(&seed, &params);
    return params;
}

static family family_of(const sheath_orbit_params *params)
{
    if (params->outer == SHEATH_OUTER_UNBOUNDED)
        return UNBOUNDED;
    if (params->ions == SHEATH_IONS_NONE)
        return NO_IONS;
    return params->gap <= 10 ? SHORT_GAP : LONG_GAP;
}

// As options of sheath-gap.
static void describe(long index, const sheath_orbit_params *p, const char *outcome)
{
    printf("%ld: %s: --geometry %s --radius %.17g --temperature-ratio %.17g --emission %.17g "
           "--mass-ratio %.17g --plasma-density %.17g",
           index, outcome, (const char *[]){"cartesian", "cylindrical", "spherical"}[p->geometry],
           p->radius, p->temperature_ratio, p->emission, p->mass_ratio, p->plasma_density);
    if (p->gap > 0)
        printf(" --gap %.17g", p->gap);
    else
        printf(" --gap unbounded");
    printf(" --%s %.17g", p->wall ? "net-current" : "phi-wall", p->phi_wall + p->net_current);
    if (p->ions == SHEATH_IONS_NONE)
        puts(" --ions none");
    else
        printf(" --%s %.17g\n", p->mach > 0 ? "mach" : "ion-temperature",
               p->mach + p->ion_temperature);
}

static bool passes(long index, const sheath_orbit_params *params, const sheath_solution *solution)
{
    const sheath_summary summary = summary_of(solution);
    const double loss =
        summary.flux_escaping + summary.flux_ion * sqrt(2 * PI / params->mass_ratio);
    const double current = params->wall == SHEATH_WALL_BIASED
                               ? 0
                               : fabs(loss - summary.flux_plasma - params->net_current) /
                                     (1e-4 * (loss + summary.flux_plasma));
    const misfits worst = examine(params, solution);
    if (worst.density < 1 && worst.poisson < 1 && worst.neutrality < 1 && current < 1 &&
        summary.error_estimate <= 1e-4)
        return true;
    char outcome[128];
    snprintf(outcome, sizeof outcome,
             "WRONG density %.2g poisson %.2g neutrality %.2g current %.2g", worst.density,
             worst.poisson, worst.neutrality, current);
    describe(index, params, outcome);
    return false;
}

// Only a cold beam can be turned back, and only a given current can be out of reach.
static bool reason_fits(const sheath_orbit_params *params)
{
    return (last_error.reason == SHEATH_REASON_IONS_REFLECTED &&
            params->ions == SHEATH_IONS_COLD) ||
           (last_error.reason == SHEATH_REASON_CURRENT_UNREACHABLE &&
            params->wall != SHEATH_WALL_BIASED);
}

START_TEST(every_draw_is_solved_or_explained)
{
    const char *start = getenv("SHEATH_FIRST_DRAW");
    const long first = start ? strtol(start, NULL, 10) : 0;
    const long draws = draw_count(40);
    long counts[FAMILIES][SHEATH_NOT_CONVERGED + 1] = {{0}};
    long wrong = 0;
    double longest = 0;
    for (long index = first; index < first + draws; index++) {
        const sheath_orbit_params params = draw_problem(index);
        sheath_solution *solution;
        const clock_t before = clock();
        const sheath_status status = try_orbit(params, 0, &solution);
        longest = fmax(longest, (double)(clock() - before) / CLOCKS_PER_SEC);
        if (status == SHEATH_OK)
            wrong += !passes(index, &params, solution);
        else if (status == SHEATH_NOT_CONVERGED)
            describe(index, &params, last_error.message);
        else
            ck_assert_msg(status == SHEATH_NO_SHEATH && reason_fits(&params), "%s",
                          last_error.message);
        counts[family_of(&params)][status]++;
        sheath_solution_free(solution);
    }
    for (int k = 0; k < FAMILIES; k++)
        printf("%s: %ld solved, %ld with no sheath, %ld not converged\n", family_names[k],
               counts[k][SHEATH_OK], counts[k][SHEATH_NO_SHEATH], counts[k][SHEATH_NOT_CONVERGED]);
    printf("%ld wrong; the longest solve took %.2f s\n", wrong, longest);
    ck_assert_int_eq(fflush(stdout), 0);
    ck_assert_int_eq(wrong, 0);
    // Giving up must stay rare, except in long gaps, where the potential is often flat or wavy.
    for (int k = 0; k < LONG_GAP; k++)
        ck_assert_int_le(counts[k][SHEATH_NOT_CONVERGED], 1 + counts[k][SHEATH_OK] / 15);
}
END_TEST

START_TEST(the_checks_notice_another_problem)
{
    sheath_orbit_params params = cathode_gap(SHEATH_SPHERICAL);
    sheath_solution *solution = solve_orbit(params, 0);
    ck_assert(passes(0, &params, solution));
    params.radius *= 1.1;
    const misfits worst = examine(&params, solution);
    ck_assert(worst.density > 1 && worst.poisson > 1 && worst.neutrality > 1);
    sheath_solution_free(solution);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, the_checks_notice_another_problem);
    tcase_add_test(tests, every_draw_is_solved_or_explained);
}
