#include "orbit/start/fallbacks.h"

static const shi_refinement by_newton = {.grading = 0.33, .work_share = 0.5};
static const shi_refinement relaxed = {.grading = 0.33, .work_share = 0.5, .relaxes = true};
// For standing waves too faint to show in the rough state.
static const shi_refinement even_mesh = {.grading = 0.12, .work_share = 0.7, .relaxes = true};
// For a nearly flat potential.
static const shi_refinement other_scheme = {
    .grading = 0.2, .work_share = 0.3, .relaxes = true, .other_scheme = true};

// A weak sheath that is crowded with emitted electrons has its phi_base between the first two, and
// its saturation above the third.
static const double weak_above = -0.9, weak_below = 0.03, crowded_saturation = 0.9;
// A wall that is not biased needs a weaker sheath, since an inverse one lets little current out.
static const double floating_weak_above = -0.45;
// Around a smaller wall, the presheath is too short for a second state.
static const double least_crowded_radius = 15;

bool shi_may_have_several_states(const shi_sketch *sketch)
{
    const bool biased = sketch->populations->orbit->problem.wall == SHEATH_WALL_BIASED;
    return sketch->phi_base > (biased ? weak_above : floating_weak_above) &&
           sketch->phi_base < weak_below && sketch->saturation > crowded_saturation &&
           shi_sketch_domain(sketch)->radius > least_crowded_radius &&
           !shi_populations_has_radial_ions(sketch->populations);
}

const shi_fallback *shi_fallbacks_in_gap(const shi_domain *domain)
{
    static const shi_fallback list[] = {
        {"thin plasma, smooth", shi_start_from_thin_plasma, {&relaxed}, .smooth = true},
        {"thin plasma", shi_start_from_thin_plasma, {&relaxed}, .fine = false},
        {"thin plasma, fine", shi_start_from_thin_plasma, {&relaxed}, .fine = true},
        {0}};
    return shi_domain_is_planar(domain) ? list : list + 1;
}

const shi_fallback *shi_fallbacks_in_plasma(const shi_sketch *sketch)
{
    static const shi_fallback radial[] = {
        {"sketch", shi_start_from_sketch, {&relaxed}, .fine = false},
        {"smaller wall", shi_start_from_smaller_wall, {&relaxed}, .fine = false},
        {"higher wall", shi_start_from_higher_wall, {&relaxed}, .fine = false},
        {0}};
    static const shi_fallback warm[] = {
        {"thin plasma", shi_start_from_thin_plasma, {&relaxed}, .fine = false},
        {"sketch", shi_start_from_sketch, {&by_newton}, .fine = false},
        {"lower wall", shi_start_from_lower_wall, {&by_newton}, .fine = false},
        {"higher wall", shi_start_from_higher_wall, {&by_newton, &even_mesh}, .fine = false},
        {"smaller wall", shi_start_from_smaller_wall, {&relaxed}, .fine = false},
        {"sketch, fine",
         shi_start_from_sketch,
         {&relaxed, &even_mesh, &other_scheme},
         .fine = true},
        {"thin plasma, fine", shi_start_from_thin_plasma, {&relaxed, &other_scheme}, .fine = true},
        {0}};
    if (shi_populations_has_radial_ions(sketch->populations))
        return radial;
    return shi_may_have_several_states(sketch) ? warm : warm + 1;
}
