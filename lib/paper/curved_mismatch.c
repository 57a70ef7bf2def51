// Measures the mismatch between the rise and the tail, and says when it is small enough.
#include "paper/curved.h"

#include <math.h>

// The rounding error of a difference of field energies, over the slope squared.
static const double energy_rounding = 2e-15;

// The mismatch has two forms, and the more accurate is taken. The paper's energy balance has errors
// only in the curvature integral, which wins at a large radius. The direct difference wins where
// that integral is large.
sheath_status shi_curved_measure_mismatch(shi_curved *curved, sheath_error *error)
{
    SHI_TRY(shi_shoot_outward(&curved->shooter, curved->slope_min, error));
    const shi_paper *paper = curved->paper;
    const shi_segment *rise = &curved->shooter.rise;
    const shi_segment *tail = &curved->shooter.tail;
    shi_mismatch *mismatch = &curved->mismatch;
    const double rise_square = rise->slope * rise->slope;
    const double tail_square = tail->slope * tail->slope;
    const double direct_error = rise_square * rise->slope_error + tail_square * tail->slope_error;
    mismatch->step_error = rise->curvature_error + tail->curvature_error;
    mismatch->rounding = shi_paper_integral_rounding(paper, &paper->emitter.at_vc);
    if (shi_mismatch_noise(mismatch) < direct_error) {
        mismatch->value = curved->slope_min * curved->slope_min / 2 -
                          shi_paper_integral_at_vc(paper) - (rise->curvature + tail->curvature);
    } else {
        mismatch->value = (rise_square - tail_square) / 2;
        mismatch->step_error = direct_error;
        mismatch->rounding = energy_rounding * tail_square;
    }
    // A steeper rise ends closer in, and the tail must follow it there.
    mismatch->per_slope = rise->energy_sensitivity - tail->energy_sensitivity /
                                                         tail->distance_sensitivity *
                                                         rise->distance_sensitivity;
    return SHEATH_OK;
}

void shi_curved_prepare(shi_curved *curved)
{
    const shi_charge charge = shi_paper_charge(curved->paper);
    shi_shooter_prepare(&curved->shooter, &charge);
}

sheath_status shi_curved_shoot(shi_curved *curved, double outer_curvature,
                               double outer_curvature_error, sheath_error *error)
{
    shi_curved_prepare(curved);
    if (shi_paper_has_vc(curved->paper)) {
        curved->slope_min = 0;
        SHI_TRY(shi_shoot_wall(&curved->shooter, outer_curvature, outer_curvature_error, error));
    }
    return shi_curved_measure_mismatch(curved, error);
}

double shi_curved_negligible_mismatch(const shi_curved *curved, double per_unit_error)
{
    // A mismatch also puts a kink into the profile. This one would move the potential by about
    // phi_vc, since the effect is in proportion to phi at the matching point.
    const shi_segment *tail = &curved->shooter.tail;
    const double per_unit_phi_error =
        tail->slope * tail->slope / 2 * curved->paper->emitter.phi_vc / tail->potential.phi;
    return shi_max(shi_mismatch_noise(&curved->mismatch) / 2,
                   SHI_SEARCH_SHARE * curved->tolerance *
                       shi_min(per_unit_phi_error, per_unit_error));
}

double shi_mismatch_bound(const shi_mismatch *mismatch, double remaining)
{
    return shi_max(fabs(remaining) - mismatch->rounding, 0) + mismatch->step_error;
}

bool shi_curved_has_tail(const shi_paper *paper)
{
    return paper->edge_linear > 0 || shi_paper_edge_quadratic(paper) < 0;
}
