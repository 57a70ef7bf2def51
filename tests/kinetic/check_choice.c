// Which sheath the library chose, or why it gave none, against all the roots that the oracle finds.
#include "kinetic/checks.h"

// A pair of roots, or a dip in the field, can hide between the oracle's steps. So it looks again,
// this many times closer, before it objects.
#define SECOND_LOOK 30
// Only emission colder than this makes a layer under 64 roundings of the highest wall, 2e6.
#define THIN_EMISSION 3e-8

static const char *const sheath_of_family[] = {
    "there is an ion sheath", "there is an inverse sheath", "there is an electron sheath",
    "there is an electron sheath with fast ions"};

// Whether one of the roots, shallower than `depth`, is a sheath beyond doubt.
static bool has_clear_sheath(const oracle_roots *roots, double depth)
{
    for (int i = 0; i < roots->count; i++) {
        if (!roots->root[i].faults.possible && roots->root[i].depth < depth * (1 - 1e-6))
            return true;
    }
    return false;
}

static bool clearly_exists(const sheath_kinetic_params *p, oracle_family family, double depth)
{
    oracle_roots roots = oracle_search(p, family, depth, 1);
    if (has_clear_sheath(&roots, depth))
        roots = oracle_search(p, family, depth, SECOND_LOOK);
    return has_clear_sheath(&roots, depth);
}

static bool may_exist(const sheath_kinetic_params *p, oracle_family family)
{
    const oracle_roots roots = oracle_search(p, family, INFINITY, SECOND_LOOK);
    for (int i = 0; i < roots.count; i++) {
        if (!roots.root[i].faults.certain)
            return true;
    }
    return false;
}

// Asks the library for its sheath on the other branch, and judges that.
static bool confirms_claim(sheath_kinetic_params p, bool inverse)
{
    const sheath_options loose = {sizeof loose, .tolerance = 1e-2};
    sheath_context *context;
    sheath_solution *solution = NULL;
    p.branch = inverse ? SHEATH_BRANCH_INVERSE : SHEATH_BRANCH_ION;
    bool found = sheath_kinetic_create(&p, &context, NULL) == SHEATH_OK &&
                 sheath_solve(context, &loose, &solution, NULL) == SHEATH_OK;
    if (found) {
        const sheath_summary summary = summary_of(solution);
        oracle o;
        if (has_no_drop(&p, &summary)) {
            found = !check_no_drop(&p, solution);
        } else {
            const oracle_verdict verdict = oracle_confirm(&p, &summary, &o);
            found =
                verdict == CONFIRMED ? !oracle_judge(&o, 1).certain : verdict == BEYOND_PRECISION;
        }
    }
    sheath_solution_free(solution);
    sheath_context_free(context);
    return found;
}

static const char *check_other_branch(const sheath_kinetic_params *p, bool inverse, bool claimed)
{
    if (claimed && confirms_claim(*p, inverse))
        return NULL;
    const oracle_family first = inverse ? INVERSE_FAMILY : ION_FAMILY;
    const oracle_family end = inverse ? FAMILIES : INVERSE_FAMILY;
    for (oracle_family family = first; family < end; family++) {
        if (claimed ? may_exist(p, family) : clearly_exists(p, family, INFINITY))
            return claimed ? NULL : "the other branch has a sheath";
    }
    return claimed ? "the other branch has no sheath" : NULL;
}

static bool may_take(const sheath_kinetic_params *p, bool inverse)
{
    if (p->branch == SHEATH_BRANCH_AUTO)
        return !inverse || !oracle_is_classic(p) || p->edge != SHEATH_EDGE_MACH;
    return inverse == (p->branch == SHEATH_BRANCH_INVERSE);
}

const char *check_choice(const sheath_kinetic_params *params, const sheath_summary *summary)
{
    const bool inverse = summary->shape >= SHEATH_SHAPE_INVERSE_SHEATH;
    if (!may_take(params, inverse) ||
        (inverse && params->branch == SHEATH_BRANCH_AUTO && summary->other_branch))
        return "it is on the wrong branch";
    if (!inverse && clearly_exists(params, ION_FAMILY, -summary->phi_min))
        return "there is a shallower sheath";
    for (oracle_family family = INVERSE_FAMILY; family < FAMILIES; family++) {
        if (family < oracle_family_of(params, summary) && clearly_exists(params, family, INFINITY))
            return sheath_of_family[family];
    }
    if (has_no_drop(params, summary) && clearly_exists(params, FAST_ION_FAMILY, INFINITY))
        return sheath_of_family[FAST_ION_FAMILY];
    return check_other_branch(params, !inverse, summary->other_branch);
}

// The reasons that the inputs show at a glance.
static unsigned evident_reasons(const sheath_kinetic_params *p, oracle_family family)
{
    const oracle o = oracle_start(p, family);
    const real source = (real)p->mach * p->mach / (2 * o.ions[0].charge);
    const bool too_slow =
        p->mach == 0 ? family != ION_FAMILY : p->phi_wall >= source * (1 - 1e-15L);
    const bool below_thermal = p->mach > 0 && p->edge == SHEATH_EDGE_MACH &&
                               p->mach * SQRT_PI < sqrtl(2 * o.ions[0].temperature);
    return (unsigned)(oracle_has_cold_ions(&o) && too_slow) << SHEATH_REASON_IONS_REFLECTED |
           (unsigned)below_thermal << SHEATH_REASON_BELOW_BOHM;
}

// Where there is no root, the reason may be what ails the states that the search passed.
static unsigned reasons_along_the_way(const sheath_kinetic_params *p, oracle_family family,
                                      const oracle_roots *roots)
{
    const bool classic = oracle_is_classic(p);
    return (unsigned)(roots->starves && p->mach > 0) << SHEATH_REASON_BELOW_BOHM |
           (unsigned)(roots->outweighed && family != ION_FAMILY) << SHEATH_REASON_EXCESS_EMISSION |
           (unsigned)(roots->turns_back && !classic) << SHEATH_REASON_IONS_REFLECTED |
           (unsigned)!classic << SHEATH_REASON_NO_STEADY_STATE;
}

// On the ion branch, the reason is the shallowest root's.
static unsigned true_reasons(const sheath_kinetic_params *p, oracle_family family,
                             const oracle_roots *roots)
{
    const unsigned no_root =
        1U << (p->wall == SHEATH_WALL_BIASED ? SHEATH_REASON_NO_STEADY_STATE
                                             : SHEATH_REASON_CURRENT_UNREACHABLE);
    unsigned reasons = evident_reasons(p, family);
    if (roots->hides_root)
        return ~0U;
    if (roots->count == 0)
        reasons |= no_root | reasons_along_the_way(p, family, roots);
    if (roots->count > 0 && roots->root[0].follows_gap)
        reasons |= reasons_along_the_way(p, family, roots);
    if (roots->has_gaps && family == ION_FAMILY)
        reasons |= 1U << SHEATH_REASON_NO_BOHM_SPEED;
    for (int i = 0; i < roots->count; i++) {
        const oracle_faults faults = roots->root[i].faults;
        // Where the field dies on leaving the plasma, there is not even a state to meet the wall's
        // condition.
        reasons |=
            faults.possible | (faults.certain >> SHEATH_REASON_MACH_TOO_LOW & 1 ? no_root : 0);
        // The library may or may not see a root at the very end of its range.
        if (family == ION_FAMILY && roots->root[i].depth > 1.001L * SHALLOW)
            break;
    }
    return reasons;
}

static const char *check_refusal_with(const sheath_kinetic_params *p, int reason, int fineness)
{
    unsigned reasons = 0;
    for (oracle_family family = ION_FAMILY; family < FAMILIES; family++) {
        if (!may_take(p, family != ION_FAMILY))
            continue;
        const oracle_roots roots = oracle_search(p, family, INFINITY, fineness);
        if (has_clear_sheath(&roots, INFINITY))
            return sheath_of_family[family];
        reasons |= true_reasons(p, family, &roots);
    }
    return reasons >> reason & 1 ? NULL : "the reason is not true";
}

const char *check_refusal(const sheath_kinetic_params *params, int reason)
{
    return check_refusal_with(params, reason, 1) ? check_refusal_with(params, reason, SECOND_LOOK)
                                                 : NULL;
}

static double coldest_emission(const sheath_kinetic_params *p)
{
    const double temperatures[] = {p->emission > 0 ? 1 / p->temperature_ratio : 0,
                                   p->photo_temperature, p->secondary_temperature,
                                   p->ion_induced_temperature};
    double coldest = INFINITY;
    for (int i = 0; i < COUNT(temperatures); i++)
        coldest = temperatures[i] > 0 ? fmin(coldest, temperatures[i]) : coldest;
    return coldest;
}

const char *check_overflow(const sheath_kinetic_params *params)
{
    if (strstr(last_error.message, "too thin") && coldest_emission(params) < THIN_EMISSION)
        return NULL;
    for (oracle_family family = ION_FAMILY; family < FAMILIES; family++) {
        if (oracle_search(params, family, INFINITY, 4).overflows)
            return NULL;
    }
    return "no density is too large";
}
