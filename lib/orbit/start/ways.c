#include "orbit/start/ways.h"

enum {
    THOROUGHLY = SHI_PATIENTLY | SHI_GENTLY | SHI_BY_OTHER_SCHEME
};

// A weak sheath that is crowded with emitted electrons has its phi_base between the first two, and
// its saturation above the third.
static const double rivals_above = -0.9, rivals_below = 0.03, rival_saturation = 0.9;
// A wall that is not biased needs a weaker sheath, since an inverse one lets little current out.
static const double floating_rivals_above = -0.45;
// The least radius that leaves room for a second state.
static const double rival_radius = 15;
// The ends of release 1.0's range.
static const double first_radius = 1e4, first_emission = 1e6, first_ion_temperature = 0.01;

const shi_way *shi_ways_in_gap(const shi_domain *domain)
{
    static const shi_way ways[] = {{SHI_BY_SMOOTH_CONTINUATION, SHI_PATIENTLY},
                                   {SHI_BY_CONTINUATION, SHI_PATIENTLY},
                                   {SHI_BY_CAREFUL_CONTINUATION, SHI_PATIENTLY},
                                   {0, 0}};
    return shi_domain_is_planar(domain) ? ways : ways + 1;
}

bool shi_may_have_rivals(const shi_sketch *sketch)
{
    const bool biased = sketch->populations->orbit->problem.wall == SHEATH_WALL_BIASED;
    return sketch->phi_base > (biased ? rivals_above : floating_rivals_above) &&
           sketch->phi_base < rivals_below && sketch->saturation > rival_saturation &&
           shi_sketch_domain(sketch)->radius > rival_radius &&
           !shi_populations_has_radial_ions(sketch->populations);
}

static bool was_in_first_release(const shi_orbit *orbit)
{
    const shi_problem *problem = &orbit->problem;
    return shi_problem_is_classic(problem) && orbit->domain.radius <= first_radius &&
           problem->emission[SHI_THERMIONIC].strength <= first_emission &&
           problem->ions[0].temperature >= first_ion_temperature;
}

const shi_way *shi_ways_in_plasma(const shi_sketch *sketch)
{
    static const shi_way radial[] = {{SHI_FROM_SKETCH, THOROUGHLY},
                                     {SHI_FROM_SMALLER_WALL, THOROUGHLY},
                                     {SHI_FROM_CAREFUL_SKETCH, THOROUGHLY},
                                     {SHI_FROM_HIGHER_BIAS, THOROUGHLY},
                                     {0, 0}};
    static const shi_way warm[] = {{SHI_BY_CONTINUATION, SHI_PATIENTLY},
                                   {SHI_FROM_SKETCH, SHI_QUICKLY},
                                   {SHI_FROM_LOWER_BIAS, SHI_QUICKLY},
                                   {SHI_FROM_HIGHER_BIAS, SHI_QUICKLY | SHI_BY_OTHER_SCHEME},
                                   {SHI_FROM_SMALLER_WALL, SHI_PATIENTLY},
                                   {SHI_FROM_SKETCH, THOROUGHLY},
                                   {SHI_FROM_CAREFUL_SKETCH, THOROUGHLY},
                                   {SHI_BY_CONTINUATION, THOROUGHLY},
                                   {SHI_BY_CAREFUL_CONTINUATION, THOROUGHLY},
                                   {SHI_FROM_LOWER_BIAS, SHI_BY_FIT},
                                   {SHI_FROM_SMALLER_WALL, SHI_BY_FIT},
                                   {SHI_FROM_HIGHER_BIAS, SHI_BY_FIT},
                                   {0, 0}};
    if (shi_populations_has_radial_ions(sketch->populations))
        return radial;
    // Continuation picks the state that release 1.0 gave.
    return shi_may_have_rivals(sketch) && was_in_first_release(sketch->populations->orbit)
               ? warm
               : warm + 1;
}
