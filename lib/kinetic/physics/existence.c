// A state is a sheath if the first integral stays positive from the edge to the minimum, and from
// there to the wall. Two bounds prove that for most states, and dips.c searches the rest.
#include "kinetic/physics/existence.h"

#include "kinetic/physics/dips.h"
#include "kinetic/physics/ions.h"

// An edge condition or a Mach number that is missed by more than this has no root.
#define EDGE_MISSED 1e-6
// An exponential of more than this overflows once it is weighted.
#define LOG_OVERFLOW 705.0
// Emission whose lead is under this does not end the potential's decay at any distance that
// matters.
#define NEGLIGIBLE_LEAD 1e-60

// Near the electrons' barrier, their density on the wall's side grows by 2 sqrt(height / pi) times
// this lead, and emitted electrons add at least `linear` times the height.
typedef struct electron_growth {
    double emitted_lead;
    double plasma_lead; // that they would have without reflection
    double linear;
} electron_growth;

static electron_growth growth_of(const shi_kinetic *sheath)
{
    electron_growth growth = {0};
    for (int i = 0; i < SHI_FIRST_ION; i++) {
        const shi_population *population = &sheath->populations[i];
        if (population->crossing == 0 || population->kind == SHI_BOLTZMANN_ELECTRONS)
            continue;
        *(i < SHI_FIRST_PLASMA ? &growth.emitted_lead : &growth.plasma_lead) +=
            population->crossing * sqrt(population->coldness);
        growth.linear += i < SHI_FIRST_PLASMA ? population->crossing * population->coldness : 0;
    }
    return growth;
}

static double wall_side_lead(const shi_problem *given, electron_growth growth)
{
    return growth.emitted_lead - (1 + given->reflection) * growth.plasma_lead;
}

static sheath_status check_edge(const shi_trial *trial, sheath_error *error)
{
    const shi_kinetic_problem *problem = trial->problem;
    shi_kinetic *sheath = trial->sheath;
    const bool met = fabs(trial->mismatch[SHI_EQUATION_EDGE]) < EDGE_MISSED;
    const bool solved =
        problem->edge != SHI_EDGE_GIVEN || sheath->shape == SHEATH_SHAPE_ELECTRON_SHEATH;
    if (solved && met && problem->edge != SHI_EDGE_SOURCE)
        sheath->bohm_margin = 0;
    if (solved && !(met && sheath->bohm_margin >= 0))
        return SHI_NO_SHEATH(error, SHEATH_REASON_NO_BOHM_SPEED,
                             "no speed of the ions meets the condition at the sheath edge with "
                             "this emission and wall");
    if (sheath->bohm_margin >= 0)
        return SHEATH_OK;
    const double bohm = error ? shi_kinetic_mach_bohm(sheath) : 0;
    const int digits = shi_digits_apart(problem->mach, bohm, 10);
    return SHI_NO_SHEATH(error, SHEATH_REASON_BELOW_BOHM,
                         "mach = %.*g is below the Bohm criterion's %.*g for this emission and "
                         "wall; leave it out to get the marginal value",
                         digits, problem->mach, digits, bohm);
}

static double net_at_end(const shi_kinetic *sheath, const shi_stretch *stretch, int end)
{
    shi_expansion expansion;
    shi_expand(sheath, stretch, end, &expansion);
    return expansion.net;
}

// The net density is a sum of exponentials in phi, so it has no more zeros than its weights have
// changes of sign. With one Maxwellian of plasma electrons and no hotter emission there are two, or
// three if the emitted electrons lead at the minimum. One zero is at the edge, and a dip needs two
// more below it. So there is none if the net density is positive at the minimum, or has another
// zero above the edge, as it must before cold ions stop.
static bool cannot_dip(const shi_trial *trial, const shi_stretch *outer)
{
    const shi_kinetic_problem *problem = trial->problem;
    const shi_kinetic *sheath = trial->sheath;
    if (problem->given->plasma[SHI_HOT].share > 0 || (problem->hottest > 1 && !problem->boltzmann))
        return false;
    const electron_growth growth = growth_of(sheath);
    if (problem->any_cold || problem->edge == SHI_EDGE_SOURCE || sheath->integral_min == 0 ||
        growth.emitted_lead <= (1 - problem->given->reflection) * growth.plasma_lead)
        return true;
    const shi_stretch source = shi_source_stretch(sheath);
    return net_at_end(sheath, &source, 1) < 0 || net_at_end(sheath, outer, 0) > 0;
}

static bool stays_positive(shi_kinetic *sheath, const shi_stretch *stretch, double safe)
{
    return safe >= stretch->width || (shi_half_stays_positive(sheath, stretch, 0, safe) &&
                                      shi_half_stays_positive(sheath, stretch, 1, 0));
}

static sheath_status check_outer(const shi_trial *trial, sheath_error *error)
{
    const shi_problem *given = trial->problem->given;
    shi_kinetic *sheath = trial->sheath;
    if (trial->problem->at_limit && sheath->integral_min < 0 &&
        sheath->flux_escaping > 2 * sheath->emitted[SHI_THERMIONIC])
        return SHI_NO_SHEATH(error, SHEATH_REASON_NO_STEADY_STATE,
                             "the wall's other emission is over the space-charge limit already");
    const shi_stretch outer = shi_outer_stretch(sheath);
    const bool reaches = sheath->plasma_density > 0 &&
                         (sheath->rise > 0 ? sheath->integral_min == 0 : sheath->integral_min >= 0);
    if (reaches && (cannot_dip(trial, &outer) || stays_positive(sheath, &outer, 0)))
        return SHEATH_OK;
    return SHI_NO_SHEATH(error, SHEATH_REASON_MACH_TOO_LOW,
                         "at mach = %.10g electrons outweigh ions between the edge and the minimum "
                         "(%.6g %s), so the field cannot reach it; a larger mach may work",
                         sheath->mach[0], -sheath->depth * given->unit.per_te, given->unit.name);
}

static sheath_status check_source_sheath(const shi_trial *trial, sheath_error *error)
{
    shi_kinetic *sheath = trial->sheath;
    if (trial->problem->edge != SHI_EDGE_SOURCE || sheath->shape == SHEATH_SHAPE_INVERSE_SHEATH)
        return SHEATH_OK;
    const shi_kinetic_problem *problem = trial->problem;
    // Three zeros leave no room for a dip here either.
    if (!shi_shape_falls(sheath->shape) && problem->given->plasma[SHI_HOT].share == 0 &&
        problem->hottest <= 1)
        return SHEATH_OK;
    const shi_stretch source = shi_source_stretch(sheath);
    const bool below = sheath->phi_source < 0;
    if (shi_half_stays_positive(sheath, &source, below, 0) &&
        (problem->any_cold || shi_half_stays_positive(sheath, &source, !below, 0)))
        return SHEATH_OK;
    return SHI_NO_SHEATH(error, SHEATH_REASON_NO_STEADY_STATE,
                         "the field dies between the sheath edge and the source, so there is no "
                         "source sheath");
}

sheath_status shi_check_cold_ions(const shi_kinetic_problem *problem, double phi_wall,
                                  double phi_source, sheath_error *error)
{
    if (!problem->any_cold || phi_wall < phi_source)
        return SHEATH_OK;
    const shi_potential_unit unit = problem->given->unit;
    const int digits = shi_digits_apart(phi_wall, phi_source, 6);
    return SHI_NO_SHEATH(error, SHEATH_REASON_IONS_REFLECTED,
                         "a wall at %.*g %s would turn the ions back, since cold ones stop at %.*g",
                         digits, phi_wall * unit.per_te, unit.name, digits,
                         phi_source * unit.per_te);
}

// The most that the ions' density gains over the wall's first stretch. It is convex there, or
// falls.
static double ion_gain(const shi_expansion *lowest, const shi_stretch *stretch)
{
    double gain = 0;
    for (int k = 0; k < lowest->count && !stretch->region.above_source; k++) {
        const shi_term *term = &lowest->terms[k];
        if (term->coldness < 0 && term->amplitude < 0)
            gain += term->value - shi_term_density(term, term->kind, stretch->width);
    }
    return gain;
}

// The height up to which the net density is sure to be positive: it is at least
// net + lead 2 sqrt(height / pi) + linear height, less the ions' chord. Past the first stretch the
// ions only fall.
static double safe_height(const shi_trial *trial, const shi_expansion *lowest,
                          const shi_stretch *stretch)
{
    const electron_growth growth = growth_of(trial->sheath);
    const double lead = 2 / SHI_SQRT_PI * wall_side_lead(trial->problem->given, growth);
    if (lead < 0 || lowest->net < 0 || trial->sheath->shape == SHEATH_SHAPE_ELECTRON_SHEATH)
        return 0;
    const double loss = ion_gain(lowest, stretch) / stretch->width - growth.linear;
    if (loss <= 0)
        return INFINITY;
    const double root = (lead + sqrt(lead * lead + 4 * loss * lowest->net)) / (2 * loss);
    return root * root >= stretch->width ? INFINITY : root * root;
}

// Sets the first integral at the top of each of the wall's stretches, and tells if it stays
// positive. A rough search wants only the latter.
static bool climbs_to_wall(const shi_trial *trial)
{
    shi_kinetic *sheath = trial->sheath;
    shi_stretch stretches[SHI_MAX_WALL_STRETCHES];
    const int count = shi_wall_stretches(sheath, stretches);
    double safe = 0;
    sheath->integral_wall = sheath->integral_min;
    for (int i = 0; i < count; i++) {
        shi_stretch *stretch = &stretches[i];
        shi_expansion low;
        stretch->integrals[0] = sheath->integral_source = sheath->integral_wall;
        shi_expand(sheath, stretch, 0, &low);
        if (i == 0)
            safe = safe_height(trial, &low, stretch);
        else if (isfinite(safe))
            safe = 0;
        if (isinf(safe) && trial->problem->rough)
            return true;
        stretch->integrals[1] = sheath->integral_wall =
            shi_expansion_integral(&low, stretch->width, &stretch->top_noise);
        if (!(sheath->integral_wall > 0 && stays_positive(sheath, stretch, safe)))
            return false;
    }
    return true;
}

static sheath_status check_wall_side(const shi_trial *trial, sheath_error *error)
{
    const shi_kinetic *sheath = trial->sheath;
    const shi_potential_unit unit = trial->problem->given->unit;
    SHI_TRY(shi_check_cold_ions(trial->problem, sheath->phi_wall, sheath->phi_source, error));
    if (trial->problem->boltzmann && sheath->phi_wall > LOG_OVERFLOW)
        return SHI_FAIL(error, SHEATH_UNREPRESENTABLE,
                        "no double can hold the density of Boltzmann electrons at a wall %.6g %s "
                        "above the plasma",
                        sheath->phi_wall * unit.per_te, unit.name);
    if (climbs_to_wall(trial))
        return SHEATH_OK;
    return SHI_NO_SHEATH(error, SHEATH_REASON_NO_STEADY_STATE,
                         "ions outweigh electrons between the minimum (%.6g %s) and the wall "
                         "(%.6g %s), so the potential cannot climb to the wall",
                         shi_kinetic_phi_min(sheath) * unit.per_te, unit.name,
                         sheath->phi_wall * unit.per_te, unit.name);
}

// Boltzmann electrons screen a positive wall by themselves, with no barrier at the source.
static void make_boltzmann_sheath(shi_kinetic *sheath)
{
    sheath->shape = SHEATH_SHAPE_ELECTRON_SHEATH;
    sheath->electron_slope = 0;
    for (int i = 0; i < SHI_FIRST_ION; i++) {
        shi_population *population = &sheath->populations[i];
        if (i < SHI_FIRST_PLASMA)
            population->crossing = 0;
        else
            sheath->electron_slope += population->whole * population->coldness;
    }
    sheath->bohm_margin = sheath->electron_slope - sheath->ion_slope;
}

// What a potential that falls all the way from the wall needs at the edge.
static sheath_status check_falling(const shi_trial *trial, sheath_error *error)
{
    const shi_kinetic_problem *problem = trial->problem;
    const shi_kinetic *sheath = trial->sheath;
    if (!(sheath->plasma_density > 0))
        return SHI_NO_SHEATH(error, SHEATH_REASON_EXCESS_EMISSION,
                             "the electrons that escape from this wall outweigh the ions by "
                             "themselves, so there is no inverse sheath");
    if (problem->edge != SHI_EDGE_GIVEN || sheath->mach[0] <= problem->mach * (1 + EDGE_MISSED))
        return SHEATH_OK;
    return SHI_NO_SHEATH(error, SHEATH_REASON_BELOW_BOHM,
                         "mach = %.10g is below the %.10g that these ions have from their "
                         "temperature alone; leave it out",
                         problem->mach, sheath->mach[0]);
}

static sheath_status check_inverse(const shi_trial *trial, sheath_error *error)
{
    const shi_kinetic_problem *problem = trial->problem;
    shi_kinetic *sheath = trial->sheath;
    const double lead = wall_side_lead(problem->given, growth_of(sheath));
    if (sheath->phi_wall > 0 && problem->boltzmann && lead < NEGLIGIBLE_LEAD)
        make_boltzmann_sheath(sheath);
    else if (sheath->phi_wall > 0 && !(lead > 0))
        return SHI_NO_SHEATH(error, SHEATH_REASON_NO_STEADY_STATE,
                             "too few electrons escape from this wall for an inverse sheath");
    return check_wall_side(trial, error);
}

sheath_status shi_trial_confirm(shi_trial *trial, sheath_error *error)
{
    const shi_kinetic *sheath = trial->sheath;
    trial->sheath->plateau_error = 0;
    const bool falls = shi_shape_falls(sheath->shape);
    if (falls)
        SHI_TRY(check_falling(trial, error));
    if (sheath->shape == SHEATH_SHAPE_INVERSE_SHEATH)
        return check_inverse(trial, error);
    // A wall with no drop has no edge.
    if (falls && sheath->phi_wall == 0)
        return check_wall_side(trial, error);
    SHI_TRY(check_edge(trial, error));
    if (!falls)
        SHI_TRY(check_outer(trial, error));
    SHI_TRY(check_source_sheath(trial, error));
    return check_wall_side(trial, error);
}
